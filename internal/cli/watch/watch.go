// Package watch redraws a command's output on a terminal, and marks what changed.
package watch

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"time"

	"github.com/awsq/awsq/internal/base/lazy"
)

// Margin is the number of columns that the marks take from the output.
const Margin = 2

const (
	clearScreen = "\x1b[H\x1b[2J"
	inverse     = "\x1b[7m"
	endInverse  = "\x1b[27m"
)

// Screen is where the rounds are drawn.
type Screen struct {
	Out io.Writer
	// Title heads each round.
	Title string
	// Color also highlights the words that changed.
	Color bool
	// Height returns the terminal's number of lines, or 0 if that is unknown.
	Height func() int

	// before holds the lines of the last round, and the stale ones. It is nil until a round has answered.
	before []shown
}

// Round is the result of one run.
type Round struct {
	Output, Remarks string
	// Failed is true if the run gave no answer, so that its output says nothing of what changed.
	Failed bool
	// Unread names the parts that a partial answer lacks.
	Unread []Part
}

// Draw replaces what the screen shows by a round.
func (s *Screen) Draw(round Round) error {
	_, err := io.WriteString(s.Out, clearScreen+s.draw(round, time.Now()))
	return err
}

func (s *Screen) draw(round Round, now time.Time) string {
	lines, remarks := splitLines(round.Output), splitLines(round.Remarks)
	if round.Failed {
		lines = nil
	}
	marked, stale := s.mark(lines, round)
	if len(stale) > 0 {
		oldest := slices.MinFunc(stale, func(a, b shown) int { return a.at.Compare(b.at) })
		remarks = slices.Insert(remarks, 0, "? marks what is stale: it was last read at "+oldest.at.Format(time.TimeOnly))
	}
	if !round.Failed {
		s.before = make([]shown, 0, len(lines)+len(stale))
		for _, line := range lines {
			s.before = append(s.before, shown{line, now, round.Unread})
		}
		s.before = append(s.before, stale...)
	}
	// The title, the line under it and the cursor's line take three.
	if room := max(2, s.Height()-3-len(remarks)); s.Height() > 0 && len(marked) > room {
		hidden := marked[room-1:]
		changed := len(slices.DeleteFunc(slices.Clone(hidden), func(line string) bool { return line[0] == ' ' }))
		marked = append(marked[:room-1], fmt.Sprintf("  … %d more lines, %d of them changed", len(hidden), changed))
	}
	title := []string{now.Format(time.TimeOnly) + "  " + s.Title, ""}
	return strings.Join(slices.Concat(title, marked, remarks), "\n") + "\n"
}

func splitLines(text string) []string {
	if text == "" {
		return nil
	}
	return strings.Split(strings.TrimSuffix(text, "\n"), "\n")
}

// mark leads a new line with +, a changed one with ~, one that is gone with -, and one that may only be unread with ?.
// It also returns the last kind. Lines are compared by their words, since the widths of columns move.
func (s *Screen) mark(lines []string, round Round) (marked []string, stale []shown) {
	unseen := map[string]int{}
	for _, line := range s.before {
		unseen[content(line.text)]++
	}
	isNew := make([]bool, len(lines))
	for i, line := range lines {
		text := content(line)
		isNew[i] = s.before != nil && text != "" && unseen[text] <= 0
		unseen[text]--
	}
	var missing []shown
	for _, line := range s.before {
		if text := content(line.text); text != "" && unseen[text] > 0 {
			missing, unseen[text] = append(missing, line), unseen[text]-1
		}
	}
	for i, line := range lines {
		if !isNew[i] {
			marked = append(marked, "  "+line)
		} else if j := earlierForm(line, missing); j >= 0 {
			marked = append(marked, "~ "+s.highlight(line, missing[j].text))
			missing = slices.Delete(missing, j, j+1)
		} else {
			marked = append(marked, "+ "+line)
		}
	}
	for _, line := range missing {
		if round.Failed || line.mayBeIn(round.Unread) {
			marked, stale = append(marked, "? "+line.text), append(stale, line)
		} else {
			marked = append(marked, "- "+line.text)
		}
	}
	return marked, stale
}

var (
	style = lazy.Regexp("\x1b\\[[0-9;]*m")
	// A word is no style, space or part of a table's lines and bars.
	styleOrWord = lazy.Regexp(`\x1b\[[0-9;]*m|[^\s\x1b\x{2500}-\x{259f}]+`)
)

func words(line string) []string {
	return styleOrWord().FindAllString(style().ReplaceAllString(line, ""), -1)
}

func content(line string) string { return strings.Join(words(line), " ") }

// earlierForm returns the index of the line among gone that starts as line does and shares most words with it, or -1.
func earlierForm(line string, gone []shown) int {
	// Pairing costs the product of the two counts, and beyond this many nobody reads the marks.
	const mostCompared = 200
	own, best, most := words(line), -1, 0
	for i, candidate := range gone[:min(len(gone), mostCompared)] {
		other := words(candidate.text)
		if other[0] != own[0] || !slices.Equal(regionsIn(other), regionsIn(own)) {
			continue
		}
		shared := 1 + len(slices.DeleteFunc(other, func(word string) bool { return !slices.Contains(own, word) }))
		if shared > most {
			best, most = i, shared
		}
	}
	return best
}

func (s *Screen) highlight(line, earlier string) string {
	if !s.Color {
		return line
	}
	known := words(earlier)
	return styleOrWord().ReplaceAllStringFunc(line, func(word string) string {
		if i := slices.Index(known, word); i >= 0 {
			known = slices.Delete(known, i, i+1)
		} else if word[0] != '\x1b' {
			return inverse + word + endInverse
		}
		return word
	})
}
