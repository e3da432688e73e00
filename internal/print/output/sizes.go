package output

import (
	"slices"
	"strings"

	"github.com/awsq/awsq/value"
)

const (
	// leastText is the width below which a sentence is not worth showing.
	leastText = 20
	// shortValue is the width up to which a value always stays whole, on its row's line.
	shortValue = 26
	// longValue is the width beyond which a rare long name or ID does not widen its column.
	longValue = 40
	// longestWord is the width beyond which a word of a sentence is broken rather than given room.
	longestWord = 48
	// longestToken is the length beyond which text without spaces is taken for data, unless it is an ID.
	longestToken = 72
)

// sizes says how narrow a column can become on a terminal.
type sizes struct {
	// forms are the cells, and then ever shorter ways to write them that keep every ID whole.
	forms []form
	// title is the path, and shortTitle a shorter name for it. foldedWidth fits that on several lines.
	title, shortTitle string
	foldedWidth       int
	// wrappedWidth is the least width for the cells that may wrap, or 0 if there are none.
	wrappedWidth int
	// wholeWidths are the widths, in rising order, of the cells that may not, in their shortest form.
	wholeWidths []int
	// limit is the room that those cells get. A wider one is printed on a line of its own.
	limit        int
	isIdentifier bool
}

type form struct {
	cells []string
	width int
}

// measure works out the ways in which the column can become narrower.
func (c *column) measure(screenWidth int) {
	c.title, c.isIdentifier = value.Printable(c.Path), identifierColumn().MatchString(c.Path)
	c.forms = []form{{c.cells, c.widestCell(c.cells)}}
	for _, shorten := range c.shorteners() {
		cells := mapLines(c.cells, shorten)
		// A shorter form must not make different values look the same.
		if c.kind == value.Time || countDistinct(cells) == countDistinct(c.cells) {
			c.forms = append(c.forms, form{cells, c.widestCell(cells)})
		}
	}
	least := leastText
	if c.reader.isMessage && c.isRequired() {
		least = screenWidth / 2
	}
	for _, cell := range c.shortest().cells {
		switch {
		case c.Lines:
			c.wrappedWidth = max(c.wrappedWidth, min(screenWidth, c.shortest().width))
		case c.kind == value.List:
			c.measureList(strings.Split(cell, "\n"))
		case c.wraps(cell):
			c.wrappedWidth = max(c.wrappedWidth, leastWrapped(cell, least))
		default:
			c.wholeWidths = append(c.wholeWidths, widthOf(cell))
		}
	}
	slices.Sort(c.wholeWidths)
	c.limit = c.usualLimit()
}

func mapLines(cells []string, change func(string) string) []string {
	changed := make([]string, len(cells))
	for i, cell := range cells {
		lines := strings.Split(cell, "\n")
		for j, line := range lines {
			lines[j] = change(line)
		}
		changed[i] = strings.Join(lines, "\n")
	}
	return changed
}

// measureList gives room for each item to have one line, unless it is a long sentence.
func (c *column) measureList(items []string) {
	whole := 0
	for _, item := range items {
		if c.wraps(item) {
			c.wrappedWidth = max(c.wrappedWidth, leastWrapped(item, longValue))
		} else {
			whole = max(whole, widthOf(item))
		}
	}
	if len(items) > 1 {
		c.wrappedWidth = max(c.wrappedWidth, min(len("+100 more"), c.shortest().width))
	}
	c.wholeWidths = append(c.wholeWidths, whole)
}

// leastWrapped returns the width that a sentence needs: the given one, or that of its longest word.
func leastWrapped(sentence string, least int) int {
	width := widest(strings.Split(sentence, "\n"))
	if width <= shortValue {
		return width
	}
	for word := range strings.FieldsFuncSeq(sentence, func(r rune) bool { return r == '\n' || r == ' ' || r == ',' }) {
		if needed := widthOf(word); needed <= longestWord {
			least = max(least, needed)
		}
	}
	return min(width, least)
}

// wraps is true for a sentence, a document, or other long text that is no identifier.
func (c *column) wraps(cell string) bool {
	switch {
	case cell == "" || c.kind == value.Number || c.kind == value.Time:
		return false
	case c.reader.isMessage || strings.ContainsAny(cell, " \n") || strings.HasPrefix(cell, "{"):
		return true
	}
	isAddress := isARN(cell) || strings.Contains(cell, "://") || strings.EqualFold(c.leaf(), "image")
	return len(cell) > longestToken && !isAddress && !c.isIdentifier
}

// usualLimit is room for every value, except that long ones get none if they are fewer than one in ten.
func (c *column) usualLimit() int {
	count := len(c.wholeWidths)
	if c.widestWhole() <= longValue {
		return c.widestWhole()
	}
	isLong := func(width int) bool { return width > longValue }
	lastKept := max(count-1-count/10, slices.IndexFunc(c.wholeWidths, isLong)-1)
	return c.wholeWidths[lastKept]
}

func (c *column) widestWhole() int {
	if len(c.wholeWidths) == 0 {
		return 0
	}
	return c.wholeWidths[len(c.wholeWidths)-1]
}

// widestCell measures a list on one line, and a message by its longest line.
func (c *column) widestCell(cells []string) int {
	width := len(noValue)
	for _, cell := range cells {
		if c.kind == value.List && !c.Lines {
			cell = strings.ReplaceAll(cell, "\n", ", ")
		}
		for line := range strings.SplitSeq(cell, "\n") {
			width = max(width, widthOf(line))
		}
	}
	return width
}

// fullWidth is the width at which nothing is shortened.
func (c *column) fullWidth() int { return max(c.forms[0].width, widthOf(c.title)) }

// leastCellWidth is the least width at which every cell stays in the column.
func (c *column) leastCellWidth() int { return max(c.wrappedWidth, c.widestWhole(), len(noValue)) }

// leastWidth is the width after every way of shortening the column.
func (c *column) leastWidth() int { return max(c.wrappedWidth, c.limit, c.foldedWidth, len(noValue)) }

// formFor returns the longest form of the cells that fits a width, or else the shortest.
func (c *column) formFor(width int) form {
	for _, f := range c.forms {
		if f.width <= width {
			return f
		}
	}
	return c.shortest()
}

func (c *column) shortest() form { return c.forms[len(c.forms)-1] }
