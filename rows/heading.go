package rows

import "time"

// Heading is a column of a printed result. All but Path, Word and Typed matter only on a terminal.
type Heading struct {
	Path string
	// Word is shared by the columns that one word picked, and Typed is true if the user typed it.
	Word  int
	Typed bool
	// Priority says whether the column stays when the terminal is too narrow for all of them.
	Priority Priority
	// Bytes is true for a number of bytes, which is shown as a size.
	Bytes bool
	// Measure is true for a count or a total, which gets a bar.
	Measure bool
	// Of is the path of the column that a minimum, maximum or average was taken from. It tells a time from a number.
	Of string
	// Lines is true for a list of phrases, such as a policy's statements, each of which starts a line.
	Lines bool
	// List is set for one of several fields of a list's items. Each item's fields start on one line.
	List string
	// Series is the column's part in a series over time, which gets a sparkline.
	Series SeriesPart
	// Scale is that of the column. Its trend matters in every grid.
	Scale *Scale
}

// Scale says what the numbers of a column measure.
type Scale struct {
	// Unit is "", count, percent, bytes, bytes/s, or what follows the number, such as ms.
	Unit string
	// Step is 0 unless each cell is a trend: a list of points, each with Timestamp and Value, from Start to End.
	Step       time.Duration
	Start, End time.Time
}

// IsTrend is false for a nil scale.
func (s *Scale) IsTrend() bool { return s != nil && s.Step > 0 }

// Priority orders the columns of a table. Those below Context may be left out, the lowest first.
type Priority int

// The priorities. The zero value is Usual, which for a Typed column counts as Asked.
const (
	// Loose is for a column that a word matched although it names another, as KeyName for the word Name.
	Loose Priority = iota - 2
	// Spare is for the further matches of a word that names no column exactly, and for a default of little interest.
	Spare
	// Usual is for a default column.
	Usual
	// Context is for where a row came from: its account, its region, or a parameter that
	// awsq looked up. It may move to a line above its rows.
	Context
	// Answer is for what the operation exists to tell, and for what identifies the row.
	Answer
	// Asked is for what the user named, sorted by or filtered by.
	Asked
)

// SeriesPart is what a column holds of a series over time.
type SeriesPart int

// The parts of a series. Rows belong to one series if they agree in their other columns of text.
const (
	NoSeries SeriesPart = iota
	SeriesTime
	SeriesValue
)
