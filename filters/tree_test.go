package filters

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/awsq/awsq/internal/base/unknown"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/test/testenv"
	"github.com/awsq/awsq/value"
)

// This file checks the parser and the evaluator against a model: random trees, each with its own truth in plain Go.

var modelColumns = []rows.Column{
	{Path: "A", Kind: registry.Int},
	{Path: "B", Kind: registry.Int},
	{Path: "Note", Kind: registry.String},
	{Path: "Items.A", Kind: registry.Int, InList: true},
	{Path: "Items.B", Kind: registry.Int, InList: true},
}

// notes are values that hold the words and signs of the grammar.
var notes = []string{"a", "this and that", "to be or not", "f(x)", "(x) and (y)", "it's", "a, b", "all in", "x=y"}

// record is a row of the model. A number that is not in the map is missing, and so is an empty note.
type record struct {
	numbers map[string]int
	note    string
	items   []record
}

func drawRecord(t *rapid.T, isItem bool) record {
	r := record{numbers: map[string]int{}}
	for _, key := range []string{"A", "B"} {
		if n := rapid.IntRange(-1, 2).Draw(t, key); n >= 0 {
			r.numbers[key] = n
		}
	}
	if !isItem {
		r.note = rapid.SampledFrom(append([]string{""}, notes...)).Draw(t, "note")
		for range rapid.IntRange(0, 2).Draw(t, "items") {
			r.items = append(r.items, drawRecord(t, true))
		}
	}
	return r
}

func (r record) row() value.Value {
	row := value.OfObject()
	for key, n := range r.numbers {
		row = row.With(key, value.OfInt(int64(n)))
	}
	if r.note != "" {
		row = row.With("Note", value.OfString(r.note))
	}
	var items []value.Value
	for _, item := range r.items {
		items = append(items, item.row())
	}
	return row.With("Items", value.OfList(items...))
}

// model is a condition as it is typed, as Explain shows it, and as Go evaluates it.
type model struct {
	text, explained string
	kind            nodeKind
	holds           func(record) bool
}

func leaf(holds func(record) bool, format string, args ...any) model {
	text := fmt.Sprintf(format, args...)
	return model{text, "[" + text + "]", comparisonNode, holds}
}

func drawLeaf(t *rapid.T, isItem bool) model {
	key, n := rapid.SampledFrom([]string{"A", "B"}).Draw(t, "key"), rapid.IntRange(0, 2).Draw(t, "n")
	meets := func(test func(int) bool) func(record) bool {
		return func(r record) bool { cell, ok := r.numbers[key]; return ok && test(cell) }
	}
	not := func(holds func(record) bool) func(record) bool { return func(r record) bool { return !holds(r) } }
	equals, isThere := meets(func(c int) bool { return c == n }), meets(func(int) bool { return true })
	isListed := meets(func(c int) bool { return c == n || c == 2 })
	forms := []model{
		leaf(equals, "%s=%d", key, n), leaf(not(equals), "%s != %d", key, n),
		leaf(meets(func(c int) bool { return c < n }), "%s<%d", key, n),
		leaf(meets(func(c int) bool { return c >= n }), "%s >= %d", key, n),
		leaf(isListed, "%s in %d, 2", key, n), leaf(not(isListed), "%s not in (%d,2)", key, n),
		leaf(isThere, "%s exists", key), leaf(not(isThere), "%s not exists", key),
		leaf(isThere, "%s!=", key), leaf(not(isThere), "%s=", key),
		leaf(isListed, "%s matches ^(%d|2)$", key, n), leaf(not(equals), `%s not matches '^\(?%d'`, key, n),
		leaf(func(r record) bool {
			other, ok := r.numbers["B"]
			return ok && meets(func(c int) bool { return c > other })(r)
		}, "%s>{B}", key),
	}
	if !isItem {
		note := rapid.SampledFrom(notes).Draw(t, "note")
		is := func(r record) bool { return r.note == note }
		forms = append(forms, leaf(is, "Note=%s", note), leaf(is, `Note="%s"`, note), leaf(not(is), `Note!="%s"`, note),
			leaf(func(r record) bool { return strings.Contains(r.note, note) }, "Note~%s", note),
			leaf(func(r record) bool { return is(r) || r.note == "a" }, `Note in "%s",a`, note),
			leaf(func(r record) bool { return slices.ContainsFunc(r.items, equals) }, "Items.%s=%d", key, n))
	}
	return forms[rapid.IntRange(0, len(forms)-1).Draw(t, "form")]
}

func (m model) within(before, after string, kind nodeKind) model {
	return model{before + m.text + after, before + m.explained + after, kind, m.holds}
}

func drawModel(t *rapid.T, depth int, isItem bool) model {
	kind := nodeKind(rapid.IntRange(0, int(allNode)).Draw(t, "kind"))
	if depth == 0 || kind == comparisonNode || isItem && kind >= anyNode {
		return drawLeaf(t, isItem)
	}
	// operand puts brackets only where the order of the operators needs them.
	operand := func() model {
		m := drawModel(t, depth-1, isItem || kind >= anyNode)
		if kind <= orNode && (m.kind == orNode || m.kind == andNode && kind != orNode) {
			return m.within("(", ")", bracketsNode)
		} else if kind == orNode && m.kind == andNode {
			m.explained = "(" + m.explained + ")"
		}
		return m
	}
	a := operand()
	m := a.within(keywords[kind]+" Items (", ")", kind)
	switch kind {
	case notNode:
		m = a.within("not ", "", kind)
		m.holds = func(r record) bool { return !a.holds(r) }
	case andNode, orNode:
		b, word := operand(), " "+keywords[kind]+" "
		m = model{a.text + word + b.text, a.explained + word + b.explained, kind, func(r record) bool {
			return a.holds(r) && b.holds(r) || kind == orNode && (a.holds(r) || b.holds(r))
		}}
	case anyNode:
		m.holds = func(r record) bool { return slices.ContainsFunc(r.items, a.holds) }
	case allNode:
		m.holds = func(r record) bool { return !slices.ContainsFunc(r.items, func(r record) bool { return !a.holds(r) }) }
	default:
		m = a.within("(", ")", kind)
	}
	return m
}

func TestAPrintedTreeReadsBackWithItsTruth(t *testing.T) {
	testenv.Property(t, func(t *rapid.T) {
		m := drawModel(t, 4, false)
		condition := mustParse(t, m.text, modelColumns)
		if condition.Explain() != m.explained || condition.String() != m.text {
			t.Fatalf("%s\nis read as %s\nand not as %s", m.text, condition.Explain(), m.explained)
		}
		for range 4 {
			if r := drawRecord(t, false); condition.Holds(r.row()) != m.holds(r) {
				t.Fatalf("%s on %s: want %v", m.text, r.row().JSON(), m.holds(r))
			}
		}
	})
}

// Whatever a condition says of a row that was read in part, it says of the whole row too.
func TestWhatIsUnreadNeverChangesAVerdict(t *testing.T) {
	testenv.Property(t, func(t *rapid.T) {
		m, r := drawModel(t, 3, false), drawRecord(t, false)
		condition, want := mustParse(t, m.text, modelColumns), m.holds(r)
		for _, path := range []string{"A", "B", "Note", "Items"} {
			lacking := r.row().Without(path)
			if !condition.MayHold(lacking, Answers{}, func(p string) bool { return !unknown.Overlap(p, path) }) && want {
				t.Fatalf("%s rules out %s before it has %s", m.text, r.row().JSON(), path)
			}
			if path == "Items" && len(r.items) > 1 {
				lacking = lacking.With(path, value.OfList(r.items[0].row()))
			}
			truth, reason := condition.Test(unknown.Mark(lacking, "denied", path), Answers{})
			if truth != Unknown && (truth == True) != want || (truth == Unknown) != (reason == "denied") {
				t.Fatalf("%s on %s without %s: truth %d, reason %q", m.text, r.row().JSON(), path, truth, reason)
			}
		}
	})
}

func TestThreeValuedLogic(t *testing.T) {
	row := unknown.Mark(parse(`{"A":1}`), "denied", "B")
	sides := map[Truth]string{False: "A=0", Unknown: "B=0", True: "A=1"}
	for a, left := range sides {
		for b, right := range sides {
			for text, want := range map[string]Truth{
				left + " and " + right: min(a, b), left + " or " + right: max(a, b), "not " + left: True - a,
				"not " + left + " and " + right + " or " + left: max(min(True-a, b), a),
			} {
				if got, _ := mustParse(t, text, modelColumns).Test(row, Answers{}); got != want {
					t.Errorf("%s: got %d, want %d", text, got, want)
				}
			}
		}
	}
}

// A planner widens a listing by Comparisons and narrows it by Required. It sees only their exported fields.
func TestAKeptRowMeetsEveryRequiredComparisonAndSomeOther(t *testing.T) {
	testenv.Property(t, func(t *rapid.T) {
		m, r := drawModel(t, 3, false), drawRecord(t, false)
		if !m.holds(r) {
			m = m.within("not (", ")", notNode)
		}
		meets := func(c Comparison, row value.Value) bool {
			operand := strings.Join(c.Values, ",")
			if c.Other != "" {
				operand = "{" + c.Other + "}"
			} else if strings.HasSuffix(c.Operator, "in") {
				operand = `"` + strings.Join(c.Values, `","`) + `"`
			}
			return mustParse(t, c.Column.Path+" "+c.Operator+" "+operand, modelColumns).Holds(row)
		}
		condition := mustParse(t, m.text, modelColumns)
		for _, c := range condition.Required() {
			if !meets(c, r.row()) {
				t.Fatalf("%s keeps %s, and requires %+v", m.text, r.row().JSON(), c)
			}
		}
		// A comparison within any or all is about one item.
		views := []value.Value{r.row()}
		for _, item := range r.items {
			views = append(views, r.row().With("Items", value.OfList(item.row())))
		}
		if !slices.ContainsFunc(condition.Comparisons(), func(c Comparison) bool {
			return slices.ContainsFunc(views, func(row value.Value) bool { return meets(c, row) })
		}) {
			t.Fatalf("%s keeps %s, which meets none of its comparisons", m.text, r.row().JSON())
		}
	})
}

func FuzzTree(f *testing.F) {
	for _, seed := range []string{
		"not (A=1 or B in 1,2) and any Items (A<{B} and not B exists)", `Note="a and b" or Note matches ^(a|b)\)$`,
		"all Items (A in (ec2 describe-vpcs -w 'a=(b)' -- X))", "A in file://x or(B not in (1))", "Note='a' and ",
	} {
		f.Add(seed)
	}
	row := record{numbers: map[string]int{"A": 1}, note: "a", items: []record{{numbers: map[string]int{"B": 2}}}}.row()
	f.Fuzz(func(t *testing.T, text string) {
		if e := scopeOf("", modelColumns, now).Expect(text); !strings.HasSuffix(text, e.Typed) {
			t.Fatalf("completion would replace %q", e.Typed)
		}
		condition, err := ParseCondition(text, modelColumns, now)
		if err != nil {
			if !problem.IsUsage(err) || problem.HintOf(err) == "" {
				t.Fatalf("%v is no usage error with a hint", err)
			}
			return
		}
		condition.Required()
		if truth, reason := condition.Test(row, Answers{}); (truth == Unknown) != (reason != "") {
			t.Fatalf("truth %d with the reason %q", truth, reason)
		}
	})
}
