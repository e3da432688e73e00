package filters

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/awsq/awsq/internal/base/names"
	"github.com/awsq/awsq/internal/base/timeexpr"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

// mostSamples bounds the distinct values and keys that are remembered for each comparison.
const mostSamples = 200

// Slips watches rows for conditions that cannot mean what they say, such as State.Name=started. A value that some row
// has is never doubted. Slips are not safe for concurrent use.
type Slips struct {
	known []rows.Column
	// identifier is the path that names a row in a note, or "".
	identifier string
	watches    []*watch
}

// watch is what the rows have shown of one comparison.
type watch struct {
	*Comparison
	// key is the column as it was typed.
	key string
	// unmet are the compared values that no row has met so far.
	unmet []comparedValue
	// values and keys are samples of the column's values, and of the keys beside it in its map.
	values, keys []string
	// hasValue is true once a row has the column, and isComparable once a value of it could be ordered.
	hasValue, isComparable bool
	// parentHasText is true if the path goes on into text that holds no JSON, and parentHasKeys if it ever led to keys.
	parentHasText, parentHasKeys bool
	// mayBeText is true if another alternative tests a parent of the column, as in Principal=* or Principal.AWS=*.
	// The user then knows that the path does not always go on.
	mayBeText bool
	// isStructure is true if the column is the parent of known ones. That no row has it is then no sign of a slip.
	isStructure bool
	// needsTimes is true if a column of text is ordered against a time. notTime is its first value that is none, and
	// notTimeCount counts those.
	needsTimes   bool
	notTime      string
	notTimeCount int
	// blank names the rows whose tag has an empty value.
	blank      []string
	blankCount int
}

type comparedValue struct {
	text string
	test test
}

// NewSlips prepares to watch conditions over the known columns. A note names a row by its column at identifier.
func NewSlips(conditions []Condition, known []rows.Column, identifier string, now time.Time) *Slips {
	s := &Slips{known: known, identifier: identifier}
	for _, condition := range conditions {
		comparisons := condition.root.leaves(nil)
		for _, comparison := range comparisons {
			w := &watch{Comparison: comparison, key: comparison.left.key}
			w.isStructure = slices.ContainsFunc(known, func(c rows.Column) bool {
				return strings.HasPrefix(c.Path, w.Column.Path+".")
			})
			w.mayBeText = slices.ContainsFunc(comparisons, func(other *Comparison) bool {
				return strings.HasPrefix(w.Column.Path, other.Column.Path+".")
			})
			for _, text := range w.Values[:min(len(w.Values), mostSamples)] {
				met := w.test
				if strings.HasSuffix(w.Operator, "in") {
					met = membership(w.Column, []string{text}, now)
				}
				w.unmet = append(w.unmet, comparedValue{text, met})
			}
			w.needsTimes = ordersTextByTime(comparison, now)
			s.watches = append(s.watches, w)
		}
	}
	return s
}

func ordersTextByTime(c *Comparison, now time.Time) bool {
	if len(c.Values) != 1 || !strings.ContainsAny(c.Operator, "<>") || c.Column.Kind == registry.Time {
		return false
	}
	_, isNumber := parseNumber(c.Values[0])
	_, isVersion := versionOperand(c.Column, c.Values[0], now)
	_, _, isTime := timeexpr.Parse(c.Values[0], now)
	return isTime && !isNumber && !isVersion
}

// observeTime counts text that a comparison with a time cannot read.
func (w *watch) observeTime(v value.Value) {
	text := strings.TrimSpace(v.Text)
	if _, isTime := cellTime(text); isTime || text == "" || v.Kind != value.String {
		return
	}
	if w.notTimeCount++; w.notTime == "" {
		w.notTime = strings.Clone(text)
	}
}

// Observe looks at a row, before any condition is applied to it.
func (s *Slips) Observe(row value.Value) {
	for _, w := range s.watches {
		isTagTest := w.testsEmptiness() && isTagKey(w.Column.Path)
		if w.hasValue && len(w.unmet) == 0 && !isTagTest && !w.needsTimes {
			continue
		}
		cell := row.At(w.Column.Path)
		w.unmet = slices.DeleteFunc(w.unmet, func(o comparedValue) bool { return o.test(cell, value.Value{}) })
		if cell.Kind == value.Absent && !w.hasValue && w.Column.Kind == registry.Document {
			w.observeParent(row)
		}
		for _, v := range cell.Scalars() {
			w.hasValue, w.values = true, withSample(w.values, v.Text)
			w.isComparable = w.isComparable ||
				strings.ContainsFunc(v.Text, isDigit) && SortKeyFor(w.Column.Path, v).class != classText
			if w.needsTimes {
				w.observeTime(v)
			}
		}
		w.hasValue = w.hasValue || cell.Kind != value.Absent
		if isTagTest && cell.Kind == value.String && cell.Text == "" {
			if w.blankCount++; len(w.blank) < 5 && s.identifier != "" {
				w.blank = append(w.blank, strings.Clone(row.At(s.identifier).Text))
			}
		}
	}
}

func isTagKey(path string) bool {
	return strings.HasPrefix(path, rows.TagsColumn+".") || strings.Contains(path, "."+rows.TagsColumn+".")
}

func withSample(samples []string, text string) []string {
	const longest = 100
	if len(samples) < mostSamples && len(text) <= longest && !slices.Contains(samples, text) {
		return append(samples, strings.Clone(text))
	}
	return samples
}

// observeParent records the keys at the deepest part of the path that the row has.
func (w *watch) observeParent(row value.Value) {
	for path := w.Column.Path; path != ""; {
		path = path[:max(0, strings.LastIndexByte(path, '.'))]
		parent := row.At(path).Decoded()
		if parent.Kind == value.Absent && path != "" || path == "" && w.Column.Depth() > 0 {
			continue
		}
		holders := []value.Field{{Value: parent}}
		if parent.Kind == value.List {
			holders = parent.Fields
		}
		for _, holder := range holders {
			w.parentHasText = w.parentHasText || holder.Kind == value.String
			for _, field := range holder.Fields {
				w.parentHasKeys, w.keys = true, withSample(w.keys, strings.TrimPrefix(path+"."+field.Name, "."))
			}
		}
		return
	}
}

// Warnings returns a warning, with the likely fix as its hint, for each comparison that looks like a slip.
func (s *Slips) Warnings() (warnings []error) {
	for _, w := range s.watches {
		if warning := cmp.Or(w.doubtKey(), w.doubtTimes(), s.doubtValues(w)); warning != nil {
			warnings = append(warnings, warning)
		}
	}
	return warnings
}

// Notes names the rows that KEY= and KEY!= take for untagged, though they have the tag with an empty value.
func (s *Slips) Notes() (notes []string) {
	for _, w := range s.watches {
		if w.blankCount == 0 {
			continue
		}
		which := fmt.Sprint(w.blankCount, " of the rows")
		if len(w.blank) > 0 {
			which = strings.Join(w.blank, ", ")
		}
		if len(w.blank) > 0 && w.blankCount > len(w.blank) {
			which += fmt.Sprintf(" and %d more", w.blankCount-len(w.blank))
		}
		operator := map[string]string{"=": " not exists", "!=": " exists"}[w.Operator]
		notes = append(
			notes,
			fmt.Sprintf("%s is set to an empty value on %s, which counts as not set; to ask for the key alone, write -w %s",
				w.key, which, names.ShellQuote(w.key+operator)),
		)
	}
	return notes
}
