package output

import (
	"bufio"
	"fmt"
	"slices"
	"strings"
)

// tablePrinter prints the format "table".
type tablePrinter struct {
	Terminal
	note func(string)
}

func (t tablePrinter) render(out *bufio.Writer, g grid) error {
	s := screen{out: out, Terminal: t.Terminal}
	if t.Width == 0 {
		return s.drawPiped(g)
	}
	// Only a very long table has several parts. Each is fitted by itself, under a header of its own.
	for part := range g.rows.parts() {
		columns := worthShowing(terminalColumns(g.headings, part), repeatsOnTerminal)
		l := fit(columns, t.Width)
		s.drawFitted(l)
		if g.rows.partCount() == 1 {
			s.drawSeries(findSeries(columns, part))
		}
		// The note belongs below the table.
		if err := out.Flush(); err != nil {
			return err
		}
		if len(l.dropped) > 0 {
			t.note(droppedNote(l.dropped))
		}
	}
	return nil
}

// worthShowing leaves out columns that are empty, or that repeat an earlier one.
// A word that the user typed keeps at least one.
func worthShowing(all []*column, repeats func(c, earlier *column) bool) []*column {
	var shown []*column
	for _, c := range all {
		sameWord := func(other *column) bool { return other.Word == c.Word }
		if c.isEmpty() {
			hasOthers := slices.ContainsFunc(all, func(other *column) bool { return sameWord(other) && !other.isEmpty() })
			if !c.Typed || hasOthers || slices.ContainsFunc(shown, sameWord) {
				continue
			}
		}
		isCopyOf := func(earlier *column) bool { return repeats(c, earlier) }
		if i := slices.IndexFunc(shown, isCopyOf); i >= 0 {
			shown[i].Priority = max(shown[i].Priority, c.Priority)
		} else {
			shown = append(shown, c)
		}
	}
	if len(shown) == 0 {
		return all[:1]
	}
	return shown
}

// repeatsOnTerminal is true only for the same field in another place, such as an instance's address on its interface.
func repeatsOnTerminal(c, earlier *column) bool {
	isSameField := c.leaf() == earlier.leaf() && !vagueLeaf().MatchString(c.leaf())
	isNeedless := c.isOptional() && (c.Word == earlier.Word || identifierColumn().MatchString(c.Path))
	return isSameField && isNeedless && slices.Equal(earlier.cells, c.cells)
}

func droppedNote(columns []*column) string {
	const most = 8
	var paths []string
	for _, c := range columns[:min(most, len(columns))] {
		paths = append(paths, c.Path)
	}
	list := strings.Join(paths, ", ")
	if len(columns) > most {
		list += fmt.Sprintf(" and %d more", len(columns)-most)
	}
	return "left out to fit: " + list + " (see -o record)"
}
