package resources

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/awsq/awsq/internal/cli/command"
	"github.com/awsq/awsq/internal/cli/console"
	"github.com/awsq/awsq/inventory"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/query"
)

// progressLine says how far a sweep is, and which services in which regions it has waited for longest.
func progressLine(p inventory.Progress, width int) string {
	if p.Listings == 0 {
		return "awsq: signing in"
	}
	line := fmt.Sprintf("awsq: %s of %s listings, %s found", grouped(p.Done), grouped(p.Listings), grouped(p.Resources))
	if p.Failed > 0 {
		line += fmt.Sprintf(", %s failed", grouped(p.Failed))
	}
	separator := "; "
	for i, activity := range p.Running {
		next := separator + activity.Service + " " + activity.Region
		if !slices.Contains(p.Running[:i], activity) && (i == 0 || len(line)+len(next) < width) {
			line, separator = line+next, ", "
		}
	}
	return line
}

// printTypeSummary shows a terminal how many resources each type has, if the rows are the whole inventory.
func (e *estate) printTypeSummary() {
	const mostLines = 15
	f := e.Flags
	isNarrowed := len(e.words)+len(f.Where)+len(f.Not) > 0 || len(e.Line.Groups) > 2 || len(f.CountBy)+len(f.By) > 0
	present := slices.DeleteFunc(e.summary.Types(), func(t inventory.TypeSummary) bool { return e.shownCount(t) == 0 })
	if e.StderrWidth == 0 || isNarrowed || f.Coverage || len(present) < 2 {
		return
	}
	slices.SortStableFunc(present, func(a, b inventory.TypeSummary) int { return e.shownCount(b) - e.shownCount(a) })
	cells, cellWidth := make([]string, len(present)), 0
	for i, t := range present {
		cells[i] = fmt.Sprintf("%*s %s", len(grouped(e.shownCount(present[0])))+2, grouped(e.shownCount(t)), t.Type)
		cellWidth = max(cellWidth, len(cells[i]))
	}
	columns := max(1, (e.StderrWidth-1)/cellWidth)
	lines := make([]string, min(mostLines, (len(cells)+columns-1)/columns))
	shown := min(len(cells), columns*len(lines))
	for i, cell := range cells[:shown] {
		lines[i%len(lines)] += fmt.Sprintf("%-*s", cellWidth, cell)
	}
	for i := range lines {
		lines[i] = strings.TrimRight(lines[i], " ")
	}
	if shown < len(cells) {
		lines = append(lines, fmt.Sprintf("  and %s; --count-by Type shows all", counted(len(cells)-shown, "more type")))
	}
	e.Console.Say(slices.Concat([]string{"awsq: resources by type:"}, lines)...)
}

// reportUnread prints each cause of failure once, with the types and places that it struck. A sweep may have
// thousands of failures, so the lists are cut; the JSON document and --coverage have them all.
func (e *estate) reportUnread(failures []query.Failure) {
	const mostCauses = 10
	type sharedCause struct {
		code, message string
		isSignIn      bool
	}
	groups := map[sharedCause][]query.Failure{}
	for _, f := range failures {
		key := sharedCause{code: f.Code, isSignIn: f.Stage == problem.StageCredentials}
		if f.Code == problem.GenericCode || f.Code == "NotCovered" {
			key.message = f.Message
		}
		groups[key] = append(groups[key], f)
	}
	var ordered [][]query.Failure
	for _, group := range groups {
		slices.SortStableFunc(group, func(a, b query.Failure) int {
			return cmp.Or(cmp.Compare(a.Account, b.Account), cmp.Compare(a.Resource, b.Resource), cmp.Compare(a.Region, b.Region))
		})
		ordered = append(ordered, group)
	}
	slices.SortFunc(
		ordered,
		func(a, b []query.Failure) int {
			return cmp.Or(len(b)-len(a), cmp.Compare(command.Cause(a[0]), command.Cause(b[0])))
		},
	)
	for _, group := range ordered[:min(len(ordered), mostCauses)] {
		e.Console.Say(e.describeUnread(group)...)
	}
	if rest := ordered[min(len(ordered), mostCauses):]; len(rest) > 0 {
		e.Console.Say(
			"awsq: and also " + someOf(slices.Concat(rest...), func(f query.Failure) string { return f.Code }, len(rest)),
		)
	}
}

func (e *estate) describeUnread(group []query.Failure) []string {
	const mostTypes, mostPlaces = 8, 4
	lines := []string{"awsq: " + command.Cause(group[0])}
	if list := someOf(group, func(f query.Failure) string { return f.Resource }, mostTypes); list != "" {
		lines = append(lines, "  for "+list)
	}
	showsAccount := slices.Contains(e.labels, query.AccountLabel)
	list := someOf(group, func(f query.Failure) string {
		if !showsAccount {
			return f.Region
		}
		return strings.TrimSpace(cmp.Or(f.Account, f.Profile) + " " + f.Region)
	}, mostPlaces)
	if list != "" && len(e.labels) > 0 {
		lines = append(lines, "  in "+list)
	}
	hint := group[0].Hint
	if f := group[0]; isUnallowed(f) && f.Resource != "" {
		hint = "--explain -o policy prints what to allow, and --skip-type leaves types out"
	}
	return append(lines, console.HintLines(hint)...)
}

// someOf joins the first distinct texts of some failures, and counts the rest.
func someOf(failures []query.Failure, text func(query.Failure) string, most int) string {
	var texts []string
	seen := map[string]bool{"": true}
	for _, f := range failures {
		if next := text(f); !seen[next] {
			seen[next], texts = true, append(texts, next)
		}
	}
	if len(texts) <= most {
		return strings.Join(texts, ", ")
	}
	return fmt.Sprintf("%s, and %s more", strings.Join(texts[:most], ", "), grouped(len(texts)-most))
}

// grouped writes a count with commas between the thousands.
func grouped(count int) string {
	if count < 1000 {
		return strconv.Itoa(count)
	}
	return fmt.Sprintf("%s,%03d", grouped(count/1000), count%1000)
}

// counted writes a count and a noun whose plural ends in s.
func counted(count int, noun string) string {
	if count != 1 {
		noun += "s"
	}
	return grouped(count) + " " + noun
}
