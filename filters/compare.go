package filters

import (
	"slices"
	"strings"
	"time"

	"github.com/awsq/awsq/internal/base/timeexpr"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

// test is a comparison without its negation, of a cell. Other is the cell that {KEY} names.
type test = func(cell, other value.Value) bool

func exists(cell, _ value.Value) bool { return cell.Kind != value.Absent }

func isEmpty(cell, _ value.Value) bool { return cell.IsEmpty() }

func matching(column rows.Column, operand string) test {
	pattern := NewPattern(operand)
	return func(cell, _ value.Value) bool { return pattern.match(&cell, column.Leaf() == rows.TagsColumn) }
}

func anyScalar(holds func(value.Value) bool) test {
	isReadableAndHolds := func(v value.Value) bool { return v.Kind != value.Masked && holds(v) }
	return func(cell, _ value.Value) bool {
		if cell.IsScalar() {
			return isReadableAndHolds(cell)
		}
		return slices.ContainsFunc(cell.Scalars(), isReadableAndHolds)
	}
}

// equality compares numbers and times by their meaning, and other text in any letter case.
func equality(column rows.Column, operand string, now time.Time) func(value.Value) bool {
	folded := fold(operand)
	compare, _ := numberOrTimeComparer(column, operand, now)
	_, isNumber := parseNumber(operand)
	return func(v value.Value) bool {
		isTyped := v.Kind == value.Number || v.Kind == value.Time
		// A time sent as text is a time. A number sent as text is not, as 007 and 1.10 show.
		if compare != nil && (isTyped || !isNumber) {
			if order, ok := compare(v); ok || isTyped {
				return ok && order == 0
			}
		}
		return fold(v.Text) == folded
	}
}

// membership is equality with any item. An item in CIDR form also holds its addresses.
func membership(column rows.Column, items []string, now time.Time) test {
	// Numbers are looked up by their value, since a file may hold very many.
	texts, numbers := NewSet(), map[string]bool{}
	var times []func(value.Value) bool
	for _, item := range items {
		texts.add(fold(item), -1)
		if number, ok := parseNumber(item); ok && column.Kind != registry.Time {
			numbers[number.RatString()] = true
		} else if _, _, isTime := timeexpr.Parse(item, now); isTime {
			times = append(times, equality(column, item, now))
		}
	}
	return anyScalar(func(v value.Value) bool {
		if v.Kind == value.Number && len(numbers) > 0 {
			if number, ok := Number(v); ok && numbers[number.RatString()] {
				return true
			}
		}
		isEqual := func(equals func(value.Value) bool) bool { return equals(v) }
		return texts.has(fold(v.Text)) || slices.ContainsFunc(times, isEqual)
	})
}

func meets(operator string, order int) bool {
	return order < 0 && operator[0] == '<' || order > 0 && operator[0] == '>' || order == 0 && strings.HasSuffix(operator, "=")
}

func ordering(column rows.Column, operator, operand string, now time.Time) (test, error) {
	operand = strings.TrimSpace(operand)
	compare, err := numberOrTimeComparer(column, operand, now)
	if wanted, ok := versionOperand(column, operand, now); ok {
		plain := compare
		compare, err = func(cell value.Value) (int, bool) {
			if cell.Kind == value.Number && plain != nil {
				return plain(cell)
			}
			return wanted.orderOf(cell.Text)
		}, nil
	}
	return anyScalar(func(v value.Value) bool {
		order, ok := compare(v)
		return ok && meets(operator, order)
	}), err
}

// comparer orders a cell against an operand, and reports false for a cell of another type.
type comparer func(cell value.Value) (order int, ok bool)

func numberOrTimeComparer(column rows.Column, operand string, now time.Time) (comparer, error) {
	if number, ok := parseNumber(operand); ok && column.Kind != registry.Time {
		return func(cell value.Value) (int, bool) {
			if n, ok := parseNumber(strings.TrimSpace(cell.Text)); ok {
				return n.Cmp(number), true
			}
			return 0, false
		}, nil
	}
	moment, wholeDay, isTime := timeexpr.Parse(operand, now)
	switch {
	case isTime && column.Kind != registry.Bool && column.Kind != registry.Int:
		return func(cell value.Value) (int, bool) {
			t, ok := cellTime(strings.TrimSpace(cell.Text))
			if wholeDay {
				t = t.Truncate(24 * time.Hour)
			}
			return t.Compare(moment), ok
		}, nil
	case column.Kind == registry.Time:
		return nil, problem.Usagef("--where: %s is a time, and %q is not", column.Path, operand).Hintf("write %s", timeexpr.Forms)
	}
	return nil, problem.Usagef("--where: %s cannot be ordered against %q", column.Path, operand).
		Hintf("< and > take a number, a version, another column as {KEY}, or a time: %s\nuse = or ~ for text", timeexpr.Forms)
}

func cellTime(cell string) (time.Time, bool) {
	if t, ok := timeexpr.Absolute(cell); ok {
		return t, true
	}
	if n, ok := parseNumber(cell); ok {
		count, _ := n.Float64()
		return timeexpr.Epoch(int64(count))
	}
	return time.Time{}, false
}

// againstColumn compares a cell with another of its row. A cell that holds the braces as text matches too, as an API
// Gateway path such as {id} does.
func againstColumn(c Comparison, other rows.Column, literal string) test {
	isPattern, isEquality := strings.HasSuffix(c.Operator, "~"), c.Operator == "=" || c.Operator == "!="
	asText := func(_, _ value.Value) bool { return false }
	if isPattern {
		asText = matching(c.Column, literal)
	} else if isEquality {
		asText = anyScalar(equality(c.Column, literal, time.Time{}))
	}
	holds := func(left, right value.Value) bool {
		if isPattern {
			return right.Text != "" && strings.Contains(fold(left.Text), fold(right.Text))
		}
		a, b := SortKeyFor(c.Column.Path, left), SortKeyFor(other.Path, right)
		if a.class != b.class && isEquality {
			return fold(left.Text) == fold(right.Text)
		}
		return a.class == b.class && a.class != classMissing && meets(c.Operator, a.Compare(b, false))
	}
	return func(cell, rights value.Value) bool {
		// Two columns that are both empty agree. In a free-form row, {KEY} may be plain text and name nothing.
		if isEquality && cell.IsEmpty() && rights.IsEmpty() {
			return !isFreeKey(other)
		}
		return asText(cell, rights) || anyScalar(func(right value.Value) bool {
			return anyScalar(func(left value.Value) bool { return holds(left, right) })(cell, rights)
		})(rights, cell)
	}
}

func isFreeKey(column rows.Column) bool {
	return column.Kind == registry.Document && column.Depth() == 0
}
