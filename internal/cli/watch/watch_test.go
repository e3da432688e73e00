package watch

import (
	"strings"
	"testing"
	"time"
)

func TestMarks(t *testing.T) {
	height := 0
	screen := &Screen{Title: "every 5s", Color: true, Height: func() int { return height }}
	draw := func(round Round) string {
		return strings.TrimPrefix(screen.draw(round, time.Time{}), "00:00:00  every 5s\n\n")
	}
	for _, step := range []struct {
		name   string
		round  Round
		height int
		want   string
	}{
		{"the first round has no marks", Round{Output: "Id State\na  up\nb  up\n"}, 0, "  Id State\n  a  up\n  b  up\n"},
		{
			"a failure loses no row", Round{Remarks: "awsq: denied\n", Failed: true}, 0,
			"? Id State\n? a  up\n? b  up\n? marks what is stale: it was last read at 00:00:00\nawsq: denied\n",
		},
		{
			"wider columns are no change", Round{Output: "Id    State\na     \x1b[31mdown\x1b[0m\nlong  up\n"}, 0,
			"  Id    State\n~ a     \x1b[31m\x1b[7mdown\x1b[27m\x1b[0m\n+ long  up\n- b  up\n",
		},
		{
			"what does not fit is counted", Round{Output: "Id State\na down\nlong up\nz up\n"}, 5,
			"  Id State\n  … 3 more lines, 1 of them changed\n",
		},
	} {
		height = step.height
		if got := draw(step.round); got != step.want {
			t.Errorf("%s: got %q, want %q", step.name, got, step.want)
		}
	}
}

func TestRowsOfAFailedPartAreStaleAndNotGone(t *testing.T) {
	screen := &Screen{Height: func() int { return 0 }}
	denied, down := Part{Region: "sa-east-1"}, Part{Region: "eu-west-1"}
	const legend = "? marks what is stale: it was last read at 00:00:00\n"
	for i, step := range []struct {
		output string
		unread []Part
		want   string
	}{
		{
			"1 us-east-1 a\n1 us-east-1 b\n1 eu-west-1 c\nd\n", []Part{denied},
			"  1 us-east-1 a\n  1 us-east-1 b\n  1 eu-west-1 c\n  d\n",
		},
		// What has failed all along explains no missing row.
		{
			"1 us-east-1 a\n1 us-east-1 b\n1 eu-west-1 c\n", []Part{denied},
			"  1 us-east-1 a\n  1 us-east-1 b\n  1 eu-west-1 c\n- d\n",
		},
		{"1 us-east-1 a\n", []Part{denied, down}, "  1 us-east-1 a\n- 1 us-east-1 b\n? 1 eu-west-1 c\n" + legend},
		{
			"1 us-east-1 a\n1 us-east-1 e\n", []Part{denied, down},
			"  1 us-east-1 a\n+ 1 us-east-1 e\n? 1 eu-west-1 c\n" + legend,
		},
		{"1 us-east-1 a\n1 us-east-1 e\n1 eu-west-1 c\n", nil, "  1 us-east-1 a\n  1 us-east-1 e\n  1 eu-west-1 c\n"},
	} {
		_, got, _ := strings.Cut(screen.draw(Round{Output: step.output, Unread: step.unread}, time.Time{}), "\n\n")
		if got != step.want {
			t.Errorf("round %d: got %q, want %q", i+1, got, step.want)
		}
	}
}
