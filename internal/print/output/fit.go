package output

import (
	"slices"

	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

// layout says where each column goes on a terminal.
type layout struct {
	width int
	// beside are the columns of the table proper.
	beside []*column
	// above are printed on a line above each run of rows that share them, and below under each row.
	above, below []*column
	// isRecords is true if the columns cannot stand side by side, so that each row is a block.
	isRecords bool
	dropped   []*column
}

// continuesAt reports whether a row holds only further items of the lists in the row above.
func (l *layout) continuesAt(row int) bool {
	return slices.ContainsFunc(l.beside, func(c *column) bool { return c.repeatsAt(row) })
}

// fit arranges columns for a terminal. It first finds room for those that must stay, then
// adds the others from the left while they fit, and shortens no more than it has to.
func fit(all []*column, width int) *layout {
	if !slices.ContainsFunc(all, func(c *column) bool { return c.Priority >= rows.Answer }) {
		if i := slices.IndexFunc(all, (*column).isOptional); i >= 0 {
			all[i].Priority = rows.Answer
		}
	}
	for _, c := range all {
		c.measure(width)
	}
	columns := all
	if whole := (layout{width: width, beside: all}); whole.excess((*column).fullWidth) > 0 {
		columns = only(all, func(c *column) bool { return c.Priority != rows.Loose })
	}
	setShortTitles(columns)
	under := phrasesBelow(columns, width)
	columns = without(columns, under...)
	l := arrange(only(columns, (*column).isRequired), width)
	l.below = append(l.below, under...)
	if l.isRecords {
		l.beside = columns
	} else {
		l.admit(columns)
		l.squeeze()
	}
	l.dropped = without(all, slices.Concat(l.above, l.beside, l.below)...)
	return l
}

// phrasesBelow returns the columns of phrases, if they cannot stand whole beside the other columns that must stay.
// Under its row, a phrase has the whole width. So phrases that end the table push no usual column out either.
func phrasesBelow(columns []*column, width int) []*column {
	required := only(columns, (*column).isRequired)
	phrases, side := only(required, func(c *column) bool { return c.Lines }), layout{width: width, beside: required}
	if columns[len(columns)-1].Lines {
		side.beside = only(columns, func(c *column) bool { return c.Priority >= rows.Usual })
	}
	if len(phrases) == 0 || side.excess((*column).leastWidth) <= 0 {
		return nil
	}
	if len(phrases) == len(required) {
		return phrases[1:]
	}
	return phrases
}

// admit adds the optional columns that fit, each in its place among all. Of one priority, those
// that are the same in every row get their turn last. A spare column may not make the answer wrap.
func (l *layout) admit(all []*column) {
	for _, priority := range []rows.Priority{rows.Usual, rows.Spare, rows.Loose} {
		width := (*column).leastWidth
		if priority < rows.Usual {
			width = unwrappedAnswerWidth
		}
		candidates := only(all, func(c *column) bool { return c.Priority == priority })
		for _, c := range slices.Concat(only(candidates, (*column).varies), only(candidates, (*column).isConstant)) {
			wider := *l
			wider.beside = only(all, func(other *column) bool { return other == c || slices.Contains(l.beside, other) })
			if wider.excess(width) <= 0 {
				l.beside = wider.beside
			}
		}
	}
}

func unwrappedAnswerWidth(c *column) int {
	if c.isRequired() && c.wrappedWidth > 0 && c.kind != value.List {
		return max(c.leastWidth(), c.shortest().width)
	}
	return c.leastWidth()
}

// excess returns how much too wide the table is when its columns have the given widths.
func (l *layout) excess(width func(*column) int) int {
	excess := len(columnGap)*(len(l.beside)-1) - l.width
	for _, c := range l.beside {
		if excess += width(c); l.hasBar(c) {
			excess += len(columnGap) + leastBar
		}
	}
	return excess
}

// squeeze sets the widths. It takes each step, from the right, only until the table fits.
func (l *layout) squeeze() {
	current := func(c *column) int { return c.width }
	inForm := func(n int) func(*column) int {
		return func(c *column) int { return max(c.forms[min(n, len(c.forms)-1)].width, widthOf(c.shortTitle)) }
	}
	for _, c := range l.beside {
		c.width = c.fullWidth()
	}
	for _, step := range []func(*column) int{
		inForm(0), inForm(1), inForm(2), inForm(3),
		func(c *column) int { return max(c.leastCellWidth(), widthOf(c.shortTitle)) },
		func(c *column) int { return max(c.leastCellWidth(), c.foldedWidth) },
		(*column).leastWidth,
	} {
		for _, c := range slices.Backward(l.beside) {
			if l.excess(current) > 0 {
				c.width = min(c.width, step(c))
			}
		}
	}
	l.share(-l.excess(current))
}

// share gives spare room to the columns whose cells do not fit, and then to bars.
func (l *layout) share(spare int) {
	for spare > 0 {
		short := only(l.beside, func(c *column) bool { return c.width < c.shortest().width })
		if len(short) == 0 {
			break
		}
		for _, c := range short[:min(spare, len(short))] {
			c.width++
			spare--
		}
	}
	measures := only(l.beside, l.hasBar)
	for _, c := range measures {
		c.barWidth = min(mostBar, leastBar+spare/len(measures))
	}
}
