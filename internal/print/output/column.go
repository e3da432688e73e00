package output

import (
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/base/lazy"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

// column is the text of one column of a table.
type column struct {
	Heading
	// cells are printable. On a terminal, a newline separates the items of a list and the lines of a message.
	cells []string
	// kind is the kind of the last cell that has one.
	kind  value.Kind
	width int
	// hasValues is false if every cell is empty.
	hasValues bool

	// The rest is set only on a terminal.

	reader reader
	// isRepeat is true for the rows in which the cell only continues the one above. It is nil if there are none.
	isRepeat []bool
	sizes
	// numbers are the values of a measure, and barWidth is the room for the bar of the largest.
	numbers  []float64
	largest  float64
	barWidth int
}

var (
	identifierColumn = lazy.Regexp(`(?i)^_|(ids?|arns?|name|identifier|ur[il]|address|ip|cidr\w*|key|bucket|digest)$`)
	messageColumn    = lazy.Regexp(
		`(?i)(^_unknown|message|reason|error|cause|output|outputcontent|userdata(\.value)?)s?$`)
)

// terminalColumn writes each value for a person to read.
func terminalColumn(heading Heading, all []value.Value) *column {
	c := &column{Heading: heading, cells: make([]string, len(all)), reader: newReader(heading)}
	if c.Typed && c.Priority == rows.Usual {
		c.Priority = rows.Asked
	}
	c.reader.showsDecimals = slices.ContainsFunc(all, func(row value.Value) bool {
		return hasFraction(row.Get(heading.Path).Text)
	})
	c.reader.hasLongFractions = c.reader.showsDecimals && !coordinateColumn().MatchString(heading.Path) &&
		slices.ContainsFunc(all, func(row value.Value) bool { return isLongFraction(row.Get(heading.Path)) })
	for i, row := range all {
		cell := row.Get(heading.Path)
		if cell.Kind != value.Absent {
			text, kind := c.reader.text(cell)
			if c.cells[i] = text; c.kind != value.List || c.List == "" {
				c.kind = kind
			}
		}
		if c.Measure {
			number, _ := numberIn(cell)
			c.numbers, c.largest = append(c.numbers, number), max(c.largest, number)
		}
	}
	c.hasValues = c.filledCells() > 0
	return c
}

func (c *column) repeatsAt(row int) bool { return c.isRepeat != nil && c.isRepeat[row] }

func (c *column) isEmpty() bool { return !c.hasValues }

func (c *column) filledCells() int {
	count := 0
	for row, cell := range c.cells {
		if cell != "" && !c.repeatsAt(row) {
			count++
		}
	}
	return count
}

func (c *column) varies() bool {
	return slices.ContainsFunc(c.cells, func(cell string) bool { return cell != c.cells[0] })
}

func (c *column) isConstant() bool { return !c.varies() }

// isOptional is true for a column that may be left out to make the table fit.
func (c *column) isOptional() bool { return c.Priority < rows.Context }

func (c *column) isRequired() bool { return !c.isOptional() }

func (c *column) isContext() bool { return c.Priority == rows.Context }

// leaf returns the last segment of the path.
func (c *column) leaf() string { return c.Path[strings.LastIndexByte(c.Path, '.')+1:] }

func only(columns []*column, keeps func(*column) bool) []*column {
	return slices.DeleteFunc(slices.Clone(columns), func(c *column) bool { return !keeps(c) })
}

func without(columns []*column, removed ...*column) []*column {
	return only(columns, func(c *column) bool { return !slices.Contains(removed, c) })
}

func countDistinct(cells []string) int {
	return len(slices.Compact(slices.Sorted(slices.Values(cells))))
}
