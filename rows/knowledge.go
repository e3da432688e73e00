package rows

import (
	"fmt"
	"maps"
	"slices"
	"strings"
)

// Knowledge returns what is known about the operation's replies beyond their
// shape, as plain lines for --explain and --help. Most operations have none.
func (l *Layout) Knowledge() []string {
	return slices.Concat(l.aboutRequest(), l.aboutGaps(), l.aboutPages(), l.aboutEncodings())
}

func (l *Layout) aboutRequest() (lines []string) {
	for _, asked := range l.rules.Asks.Fields {
		lines = append(lines, fmt.Sprintf("adds %s=%s, since AWS otherwise sends only a part", asked.Name, asked.Text))
	}
	if len(l.rules.URLEncoded) > 0 {
		lines = append(lines, "adds EncodingType=url and decodes the keys, since XML cannot carry every character")
	}
	return lines
}

func (l *Layout) aboutGaps() (lines []string) {
	if rest := l.rules.Rest; rest != nil {
		lines = append(lines, rest.describe(l))
	}
	if len(l.failures) > 0 {
		lines = append(lines, "items under "+inWords(l.failures)+" are reported as failures")
	}
	if job := l.rules.Job; job != nil {
		lines = append(lines, "a note if "+job.Status+" shows that AWS is still working, and a failure if it stopped early")
	}
	for _, gap := range l.rules.Gaps {
		line := "a failure if " + gap.Why
		if gap.Note {
			line = "a note if " + gap.Why
		}
		lines = append(lines, line)
	}
	for _, hint := range slices.Compact(slices.Sorted(maps.Values(l.rules.NotReady))) {
		lines = append(lines, "if AWS has no result to give, "+hint)
	}
	return slices.Compact(lines)
}

func (r *restRule) describe(l *Layout) string {
	return fmt.Sprintf("AWS stops at %d %s, so the rest come from %s",
		r.Holds, l.Resource(), l.FurtherCall().Action())
}

func (l *Layout) aboutPages() (lines []string) {
	if len(l.rules.Joins) > 0 {
		lines = append(lines, "joins the text of "+inWords(l.rules.Joins)+" over all pages")
	}
	if len(l.rules.Adds) > 0 {
		lines = append(lines, "adds up "+inWords(l.rules.Adds)+" over all pages")
	}
	for _, list := range slices.Sorted(maps.Keys(l.rules.Series)) {
		lines = append(lines, "merges "+list+" with the same "+inWords(l.rules.Series[list])+" over all pages")
	}
	if len(l.rules.Repeats) > 0 {
		lines = append(lines, "keeps one copy of "+inWords(l.rules.Repeats)+", which every page repeats")
	}
	if l.rules.Separate {
		lines = append(lines, "each page is a row of its own")
	}
	return lines
}

func (l *Layout) aboutEncodings() (lines []string) {
	for _, steps := range l.rewrites.steps {
		for _, s := range steps {
			if s.encoding != "" {
				lines = append(lines, "decodes "+s.member.Name+" from "+encodingNames[s.encoding])
			}
		}
	}
	slices.Sort(lines)
	lines = slices.Compact(lines)
	if natural := l.rules.Natural; natural != nil {
		lines = append(lines, "--each "+natural.Name+" "+natural.describe())
	}
	return lines
}

func (n *naturalRule) describe() string {
	switch {
	case len(n.Text) > 0:
		return "decodes " + inWords(n.Text) + " from base64"
	case len(n.Zip) > 0:
		return "gives a row for each data point"
	case n.Pairs:
		return "gives a row for each tag"
	case n.Costs:
		return "gives a row for each period and group, with plain amounts"
	}
	return "gives a row for each record, with its cells under their column names"
}

// inWords joins names as a sentence does: "a, b and c".
func inWords(names []string) string {
	last := len(names) - 1
	if last == 0 {
		return names[0]
	}
	return strings.Join(names[:last], ", ") + " and " + names[last]
}
