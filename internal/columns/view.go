package columns

import (
	"cmp"
	"math"
	"slices"

	"github.com/awsq/awsq/filters"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

// View flattens rows to the chosen columns. It is not safe for concurrent use.
type View struct {
	Choice
	entry     Entry
	selection *filters.Selection
	// words are the defaults and what was added to them, and from firstTyped on the user's.
	words      []string
	firstTyped int
	asked      []string
	// leading are the labels and the leading columns.
	leading []string
	// fallback picks the cells of a row that has none of the default columns.
	fallback *filters.Selection
	// isAutomatic is true if a terminal shows automatic columns.
	isAutomatic bool
	combined    []combined
	// troubled are the columns that have held a bad state or its reason. isStructure caches trouble.isOwn.
	troubled    []string
	isStructure map[string]bool
	// hasPhrases holds the columns in which phrases stand for a policy, and listOf the list of each item's field.
	hasPhrases map[string]bool
	listOf     map[string]string
	// matches has an item for each filter word, on a terminal.
	matches []*match
	// rowCount counts the rows so far, and rowsInBytes those that are a metric's values in bytes.
	rowCount, rowsInBytes int
	// used holds the paths that some row has had, and filled those that have had a value.
	used, filled map[string]bool
	// isTyped caches whether a typed word picks a path.
	isTyped map[string]bool
	// chosenNames caches chosenName.
	chosenNames map[string]string
	hidSecrets  bool
	// order holds, for natural rows, the place of each column in the rows. It is nil for others.
	order map[string]int
}

// NewView resolves the words.
func NewView(c Choice) *View {
	v := &View{
		Choice: c, entry: entryFor(c.Operation),
		used: map[string]bool{}, filled: map[string]bool{},
		isTyped: map[string]bool{}, chosenNames: map[string]string{},
		isStructure: map[string]bool{}, hasPhrases: map[string]bool{}, listOf: map[string]string{},
	}
	if hasOwnColumns(c.Operation, c.Each) {
		v.order = map[string]int{}
	}
	if c.ShowsDefaults() {
		v.asked = askedFor(c.Operation, c.Params, c.Known)
		v.words = slices.Concat(c.Defaults, v.asked)
	}
	if c.OnTerminal {
		v.prepareForTerminal()
	}
	v.firstTyped, v.Typed = len(v.words), Plain(c.Typed)
	v.words = append(v.words, v.Typed...)
	v.selection = filters.Select(v.words, c.Known)
	for _, pick := range v.selection.Picks() {
		if pick.Word >= v.firstTyped {
			v.Leading = slices.DeleteFunc(slices.Clone(v.Leading), func(path string) bool { return path == pick.Path })
		}
	}
	if c.OnTerminal {
		v.combined = v.findCombined()
	}
	v.leading = slices.Concat(v.Labels, v.Leading)
	return v
}

// prepareForTerminal adds the default columns that only a terminal gets.
func (v *View) prepareForTerminal() {
	var series []string
	if v.entry.Series.Time == nil {
		v.entry.Series = guessSeries(v.Operation, v.Known)
		series = slices.Concat(v.entry.Series.Time, v.entry.Series.Values)
	}
	if !v.ShowsDefaults() {
		return
	}
	if v.isAutomatic = v.hasAutomaticDefaults(); v.isAutomatic {
		v.Defaults = slices.Concat(automaticOnTerminal(v.Operation, v.Defaults), series)
	}
	v.words = slices.Concat(v.Defaults, v.asked, exactWords(v.Keep), exactWords(v.Important))
	v.matches = newMatches(v.Filters)
}

// hasAutomaticDefaults is true if neither defaults.yaml nor the user's own file names the columns.
func (v *View) hasAutomaticDefaults() bool {
	if v.Operation == nil || v.entry.Columns != nil || v.order != nil || v.hasFreeFormRows() {
		return false
	}
	return startsWith(v.Defaults, automatic(v.Operation))
}

// startsWith compares default words, which those of --each and --join may follow.
func startsWith(words, first []string) bool {
	return slices.Equal(first, words[:min(len(first), len(words))])
}

// Unmatched returns the typed words that name no column, as far as the rows so far tell.
func (v *View) Unmatched() []string {
	unmatched := v.selection.Unmatched()
	return slices.DeleteFunc(slices.Clone(v.Typed), func(word string) bool { return !slices.Contains(unmatched, word) })
}

// Project returns the flat row.
func (v *View) Project(row value.Value) value.Value {
	var cells []value.Field
	add := func(cell value.Field) {
		cells, v.used[cell.Name] = append(cells, cell), true
		if !v.filled[cell.Name] && !cell.IsEmpty() {
			v.filled[cell.Name] = true
		}
	}
	for _, path := range v.leading {
		if cell := row.Get(path); cell.Kind != value.Absent {
			add(value.Field{Name: path, Value: cell})
		}
	}
	row = v.learnOrder(row)
	own := v.ownCells(v.selection, row)
	if len(own) == 0 && len(v.Typed) == 0 {
		if v.fallback == nil {
			v.fallback = filters.Select([]string{everything}, v.Known)
		}
		own = v.ownCells(v.fallback, row)
	}
	own = v.hideSecrets(v.withMatches(own, row), row)
	if v.OnTerminal {
		own = slices.DeleteFunc(own, func(cell value.Field) bool { return v.isCovered(cell.Name) })
		v.withStatements(own)
		v.alignItems(own, row)
	}
	for _, cell := range own {
		add(cell)
	}
	for _, column := range v.combined {
		if cell := v.combinedCell(column, row); !cell.IsEmpty() {
			add(cell)
		}
	}
	if v.rowCount++; v.OnTerminal && row.Get("Unit").Text == "Bytes" {
		v.rowsInBytes++
	}
	return value.OfObject(cells...)
}

// learnOrder records the places of a natural row's fields. For the default columns it returns the row with empty
// text in place of nulls, so that a column of nulls keeps its place.
func (v *View) learnOrder(row value.Value) value.Value {
	if v.order == nil {
		return row
	}
	for _, field := range row.Fields {
		if v.order[field.Name] == 0 {
			v.order[field.Name] = len(v.order) + 1
		}
		if field.Kind == value.Absent && len(v.Typed) == 0 {
			row = row.With(field.Name, value.OfString(""))
		}
	}
	return row
}

// picks returns the picked columns. Those of one word keep the order of a query's results or a report.
func (v *View) picks() []filters.Pick {
	picks := v.selection.Picks()
	place := func(pick filters.Pick) int { return cmp.Or(v.order[pick.Path], math.MaxInt) }
	slices.SortStableFunc(picks, func(a, b filters.Pick) int {
		return cmp.Or(a.Word-b.Word, cmp.Compare(place(a), place(b)))
	})
	return picks
}

func (v *View) ownCells(selection *filters.Selection, row value.Value) []value.Field {
	isLeading := func(cell value.Field) bool { return slices.Contains(v.leading, cell.Name) }
	return slices.DeleteFunc(selection.Project(row).Fields, isLeading)
}

// typedPicks reports whether one of the user's words picks a path, even if a default word picked it first.
func (v *View) typedPicks(path string) bool {
	picks, isKnown := v.isTyped[path]
	if !isKnown && len(v.Typed) > 0 {
		picks = v.firstTyped == 0 || len(filters.Select(v.Typed, []rows.Column{{Path: path}}).Picks()) > 0
		v.isTyped[path] = picks
	}
	return picks
}
