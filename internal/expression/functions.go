package expression

import (
	"maps"
	"math/big"
	"slices"
	"strings"
	"time"

	"github.com/awsq/awsq/filters"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/value"
)

// function is what an expression can call. To add one, give it a line in functions.
type function struct {
	// form shows how it is called, with least to most arguments.
	form        string
	least, most int
	// kind is the type of the result. If it is "", the result is of the first argument's type.
	kind  registry.Kind
	apply func(e *evaluation, arguments []term) result
}

const anyCount = 100

var functions = map[string]function{
	"count": {"count({LIST})", 1, 1, registry.Int, count},
	"sum":   {"sum({LIST})", 1, anyCount, registry.Float, sum},
	"min":   {"min({LIST})", 1, anyCount, "", extreme(false)},
	"max":   {"max({LIST})", 1, anyCount, "", extreme(true)},
	"keys":  {"keys({MAP})", 1, 1, registry.String, keys},
	"first": {"first(A, B)", 1, anyCount, "", first},
	"round": {"round(X, DIGITS)", 1, 2, registry.Float, forEachValue(round)},
	"split": {"split(TEXT, '/', -1)", 3, 3, registry.String, forEachValue(split)},
	"date":  {"date(TIME)", 1, 1, registry.String, forEachValue(formatTime(time.DateOnly))},
	"month": {"month(TIME)", 1, 1, registry.String, forEachValue(formatTime("2006-01"))},

	"principals": {"principals({POLICY})", 1, 1, registry.String, principals},
}

// Form shows how a function is called.
func Form(name string) string { return functions[name].form }

// Functions returns the names of the functions, in order.
func Functions() []string { return slices.Sorted(maps.Keys(functions)) }

// count gives the number of a list's items or a map's keys. A single value is one, and a missing one none.
func count(e *evaluation, arguments []term) result {
	r := arguments[0].evaluate(e)
	n := len(r.Decoded().Fields)
	if r.exact != nil || r.Decoded().IsScalar() && r.Text != "" {
		n = 1
	}
	return ofNumber(big.NewRat(int64(n), 1))
}

// valuesOf returns every value of the arguments that is not blank.
func valuesOf(e *evaluation, arguments []term) (all []result) {
	for _, argument := range arguments {
		r := argument.evaluate(e)
		if r.exact != nil {
			all = append(all, r)
		}
		for _, scalar := range r.Scalars() {
			if scalar.Kind == value.Masked {
				e.complain("a value is masked", result{})
			} else if scalar.Text != "" {
				all = append(all, result{Value: scalar})
			}
		}
	}
	return all
}

func sum(e *evaluation, arguments []term) result {
	total := new(big.Rat)
	for _, r := range valuesOf(e, arguments) {
		number, ok := r.number()
		if !ok {
			return e.complain(notANumber, r)
		}
		total.Add(total, number)
	}
	return ofNumber(total)
}

// extreme returns min or max, which order values as --sort does.
func extreme(isMax bool) func(*evaluation, []term) result {
	return func(e *evaluation, arguments []term) result {
		all := valuesOf(e, arguments)
		if len(all) == 0 {
			return result{}
		}
		return slices.MinFunc(all, func(a, b result) int {
			return filters.SortKeyFor("", a.cell()).Compare(filters.SortKeyFor("", b.cell()), isMax)
		})
	}
}

// keys gives the keys of a map, or of all the maps in a list, each once.
func keys(e *evaluation, arguments []term) result {
	r := arguments[0].evaluate(e)
	holders := []value.Field{{Value: r.Decoded()}}
	if holders[0].Kind == value.List {
		holders = holders[0].Fields
	}
	var names []value.Value
	for _, holder := range holders {
		if r.exact != nil || holder.IsScalar() && holder.Text != "" {
			return e.complain("keys takes a map, and got a single value", result{})
		}
		for _, field := range holder.Fields {
			if name := value.OfString(field.Name); !slices.ContainsFunc(names, name.Equal) {
				names = append(names, name)
			}
		}
	}
	return result{Value: value.OfList(names...)}
}

// first evaluates no more than it needs, so a later argument that is unknown does no harm.
func first(e *evaluation, arguments []term) result {
	for _, argument := range arguments {
		if r := argument.evaluate(e); !r.isEmpty() {
			return r
		}
	}
	return result{}
}

// forEachValue makes a function of one value work on a list too. The other arguments are single values.
func forEachValue(apply func(e *evaluation, r result, others []result) result) func(*evaluation, []term) result {
	return func(e *evaluation, arguments []term) result {
		subject := arguments[0].evaluate(e)
		var others []result
		for _, argument := range arguments[1:] {
			others = append(others, e.single(argument.evaluate(e)))
		}
		if subject.isEmpty() || slices.ContainsFunc(others, result.isAbsent) {
			return result{}
		}
		if subject.Kind != value.List {
			return apply(e, e.single(subject), others)
		}
		var items []value.Value
		for _, r := range valuesOf(e, []term{constant("", subject)}) {
			if item := apply(e, r, others); !item.isAbsent() {
				items = append(items, item.cell())
			}
		}
		return result{Value: value.OfList(items...)}
	}
}

// whole returns a small whole number.
func (r result) whole() (int, bool) {
	const most = 1000
	number, ok := r.number()
	if !ok || !number.IsInt() || number.Num().CmpAbs(big.NewInt(most)) > 0 {
		return 0, false
	}
	return int(number.Num().Int64()), true
}

// round takes halves away from zero. Negative digits round to tens, hundreds and so on.
func round(e *evaluation, r result, others []result) result {
	number, ok := r.number()
	if !ok {
		return e.complain(notANumber, r)
	}
	digits := 0
	if len(others) > 0 {
		if digits, ok = others[0].whole(); !ok {
			return e.complain("round takes a whole number of digits", others[0])
		}
	}
	scale := new(big.Rat).SetInt(new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(max(digits, -digits))), nil))
	if digits < 0 {
		scale.Inv(scale)
	}
	rounded, _ := new(big.Rat).SetString(new(big.Rat).Mul(number, scale).FloatString(0))
	return ofNumber(rounded.Quo(rounded, scale))
}

// split counts the parts from 1, or with a negative number from the end.
func split(e *evaluation, r result, others []result) result {
	position, ok := others[1].whole()
	if !ok || position == 0 {
		return e.complain("split counts from 1, or from -1 at the end", others[1])
	}
	parts := strings.Split(r.cell().Text, others[0].cell().Text)
	if position < 0 {
		position += len(parts) + 1
	}
	if position < 1 || position > len(parts) {
		return result{}
	}
	return result{Value: value.OfString(parts[position-1])}
}

func formatTime(layout string) func(*evaluation, result, []result) result {
	return func(e *evaluation, r result, _ []result) result {
		moment, ok := r.time()
		if !ok {
			return e.complain("a value is no time", r)
		}
		return result{Value: value.OfString(moment.UTC().Format(layout))}
	}
}
