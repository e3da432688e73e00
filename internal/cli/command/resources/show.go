package resources

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/awsq/awsq/internal/base/names"
	"github.com/awsq/awsq/internal/base/timeexpr"
	"github.com/awsq/awsq/internal/base/unknown"
	"github.com/awsq/awsq/internal/cli/cmdline"
	"github.com/awsq/awsq/internal/cli/command"
	"github.com/awsq/awsq/internal/cli/console"
	"github.com/awsq/awsq/inventory"
	"github.com/awsq/awsq/inventory/types"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/query"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/value"
)

// Show is awsq show.
var Show = &command.Command{
	Syntax: showSyntax(),
	Usage:  []command.Form{{Line: "show NAME|ID|ARN|URL", Summary: "one resource: problems, neighbours, changes"}},
	Complete: func(operands []string) command.Completion {
		return command.Completion{IsResource: len(operands) == 0}
	},
	Run: inEstate((*estate).runShow),
}

func showSyntax() cmdline.Syntax {
	s := syntax("show", "coverage", "save", "from-aggregator")
	s.Except = slices.DeleteFunc(s.Except, func(flag string) bool { return flag == "watch" })
	s.FlagHint = "leave it out; --type chooses among several matches"
	return s
}

// shownTable has the columns of a match as a row. Each section has its list, and the members of its items.
func shownTable() table {
	defaults := []string{"Type", "Id", "Name", "State", "Problems"}
	t := table{
		columns: []string{"Type", "Id", "Name", "Arn", "State", "Created", "Tags.", "Details."},
		kinds: map[string]registry.Kind{
			"Created": registry.Time,
		},
		onTerminal: defaults,
		piped:      defaults,
		identifier: "Id",
	}
	for _, section := range pageSections {
		t.columns = append(t.columns, section.name+".")
	}
	return t
}

// shower is one run of show.
type shower struct {
	*estate
	show inventory.Show
	// ctx is that of the round in which all calls are shared.
	ctx context.Context

	mu       sync.Mutex
	failures []problem.Failure
}

func (e *estate) runShow() (int, error) {
	s := &shower{estate: e, ctx: e.Ctx}
	if err := s.open(); err != nil {
		return 0, err
	}
	q, err := e.compile(shownTable(), 1)
	if err != nil {
		return 0, err
	}
	if uses := q.Uses(); !s.printsPage() && !uses.IsWhole {
		s.show.Wants = func(section string) bool {
			return slices.ContainsFunc(uses.Paths, func(path string) bool { return unknown.Overlap(path, section) })
		}
	}
	if e.Flags.Explain {
		return command.ExitComplete, s.explain(q)
	}
	e.Console.SetStatus(func(int) string { return "awsq: looking for " + s.show.Value })
	e.Console.StartProgress()
	found, err := s.show.Find(s.ctx)
	e.Console.StopProgress()
	if e.Ctx.Err() != nil {
		return command.ExitInterrupted, nil //nolint:nilerr // The exit code says it.
	}
	if err != nil {
		return 0, err
	}
	e.summary = found.Summary
	for _, failure := range found.Failures {
		s.fail(failure)
	}
	switch {
	case len(found.Matches) == 0:
		return s.reportNoMatch(q, found)
	case !s.printsPage():
		return s.giveRows(q, found.Matches)
	case len(found.Matches) > 1:
		err = s.listMatches(found.Matches)
	default:
		err = s.printPage(found.Matches[0])
	}
	e.SetAnswer(len(found.Matches), s.failures)
	e.reportUnread(s.failures)
	return e.ExitCode(query.Outcome{Failures: s.failures, Answered: true}), err
}

// open reads the value and the flags. It calls nothing.
func (s *shower) open() (err error) {
	switch {
	case len(s.words) == 0 || strings.TrimSpace(s.words[0]) == "":
		return problem.Usagef("show needs a value").
			Hintf("give a name, an ID, an ARN, an address or a URL: awsq show prod-web-2")
	case len(s.words) > 1:
		return problem.Usagef("show takes one value, and got %d", len(s.words)).
			Hintf("quote a name that has spaces; --type chooses among several matches")
	}
	s.show = inventory.Show{
		Value:       strings.TrimSpace(s.words[0]),
		Concurrency: s.Flags.Concurrency,
		Timeout:     s.Flags.Timeout,
	}
	followsRegions := len(s.Flags.Region)+len(s.Flags.SkipRegion) == 0
	if region := inventory.NewSought(s.show.Value).Region(); region != "" && followsRegions && s.Flags.From == "" {
		s.Flags.Region = []string{region}
	}
	if s.Flags.From != "" {
		// --type is about the value, and the links need every type.
		s.typeFlags = cmdline.Flags{}
		err = s.openSource()
	}
	if err == nil && len(s.Flags.Type) > 0 {
		s.show.Types, err = types.Match(s.Flags.Type...)
	}
	if err != nil {
		return err
	}
	where := &s.show.Estate
	if *where, err = estateOf(s.Context, s.Flags); err != nil {
		return err
	}
	if where.FollowsRegions = followsRegions; where.Accounts != nil {
		s.labels, s.ctx = where.Accounts.Labels(), where.Accounts.NewRound(s.Ctx)
	}
	return s.readWindow()
}

// readWindow takes --since and --until, which are about the changes and not about the rows.
func (s *shower) readWindow() error {
	since, sinceErr := timeexpr.ReadFlag("--since", s.Flags.Since, s.Now)
	until, untilErr := timeexpr.ReadFlag("--until", s.Flags.Until, s.Now)
	if err := cmp.Or(sinceErr, untilErr); err != nil {
		return err
	}
	if !since.Before(cmp.Or(until, s.Now)) {
		return problem.Usagef("the window of --since and --until is empty").
			Hintf("--since must be the earlier time, as in --since 2h --until 1h")
	}
	s.show.Estate.Since, s.show.Estate.Until, s.Flags.Since, s.Flags.Until = since, until, "", ""
	return nil
}

// printsPage reports whether the line asks for no format, and for nothing that only rows have.
func (s *shower) printsPage() bool {
	return (s.Flags.Output == "table" || s.Flags.AsksForPolicy()) && !s.Flags.Quiet && len(s.Line.Groups) == 1 &&
		!s.Flags.Keys &&
		s.Line.FlagOutside(func(d cmdline.Definition) bool {
			return d.Group != cmdline.Rows && d.Group != cmdline.Totals
		}) == ""
}

// fail records each distinct failure once. It is safe for concurrent use.
func (s *shower) fail(failure problem.Failure) {
	key := failure
	key.Err = nil
	s.mu.Lock()
	defer s.mu.Unlock()
	if !s.reported[key] {
		s.reported[key], s.failures = true, append(s.failures, failure)
	}
}

// checkWhole makes sure that a failure stands for what is unknown, as none does for a part that a snapshot lacks.
func (s *shower) checkWhole(what, whyUnknown string) {
	s.mu.Lock()
	hasFailure := len(s.failures) > 0
	s.mu.Unlock()
	if whyUnknown != "" && (!hasFailure || s.snapshot != nil) {
		reason := problem.Reason{Code: problem.GenericCode, Message: whyUnknown}
		s.fail(problem.Failure{Resource: what, Stage: problem.StageCall, Reason: reason})
	}
}

// giveRows prints each match as a row with its sections.
func (s *shower) giveRows(q query.Query, matches []inventory.Resource) (int, error) {
	return s.answer(q, func(context.Context) error {
		all, err := s.show.Read(s.ctx, matches, s.fail)
		var made []value.Value
		for _, shown := range all {
			made = append(made, s.rowOf(shown))
		}
		for _, failure := range s.failures {
			s.to.Fail(failure)
		}
		for i := 0; i < len(made) && err == nil; i++ {
			err = s.give(all[i].Place, made[i])
		}
		return err
	}, func() {})
}

// rowOf returns a whole row. A section that is not known to be empty never has an empty list.
func (s *shower) rowOf(shown inventory.Shown) value.Value {
	row, unread := shown.Row(), value.OfObject()
	s.checkWhole("Details", shown.WhyUnknown)
	for _, read := range shown.Sections {
		section := read()
		if s.checkWhole(section.Name, section.WhyUnknown); section.WhyUnknown != "" {
			unread = unread.With(section.Name, value.OfString(section.WhyUnknown))
		}
		if section.WhyUnknown == "" || len(section.Items.Fields) > 0 {
			row = row.With(section.Name, section.Items)
		}
		if section.Remark != "" {
			s.Console.Note(section.Name + ": " + section.Remark)
		}
	}
	for _, section := range unread.Fields {
		s.Console.Note(section.Name + " could not be read in full: " + section.Text)
		row = unknown.Mark(row, section.Text, section.Name)
	}
	return row
}

// reportNoMatch says where the value was looked for, and whether it was deleted.
func (s *shower) reportNoMatch(q query.Query, found inventory.Found) (int, error) {
	code := command.ExitFailed
	if !s.printsPage() {
		if _, err := s.giveRows(q, nil); err != nil {
			return 0, err
		}
	} else {
		s.reportUnread(s.failures)
	}
	s.SetAnswer(0, s.failures)
	if len(s.failures) > 0 && !found.Summary.HasAnswer() {
		return code, nil
	}
	text := fmt.Sprintf(
		"awsq: nothing is %s, of %s %s",
		s.show.Value,
		counted(len(s.summary.Types()), "type"),
		s.describeScope(),
	)
	if len(s.summary.Types()) == 0 {
		text = "awsq: no type that can be read here has such a value: " + s.show.Value
	}
	if len(s.failures) > 0 {
		text = fmt.Sprintf("awsq: %s was not found, but may be among what could not be read", s.show.Value)
	}
	if found.MayExist {
		code = command.ExitPartial
	}
	if deletion := s.show.Deletion(s.ctx); deletion != "" {
		s.Console.Say(text, "awsq: "+deletion)
		return code, nil
	}
	hint := "for what refers to it:\n  awsq find " + names.ShellQuote(s.show.Value)
	if wider := s.widerSearch(); wider != "" {
		hint = wider + "\n" + hint
	}
	s.Console.Say(append([]string{text}, console.HintLines(hint)...)...)
	return code, nil
}

func (s *shower) explain(q query.Query) error {
	ops, lines, err := s.show.Plan()
	if err != nil {
		return err
	}
	if s.snapshot == nil {
		identity, err := registry.Find("sts", "get-caller-identity")
		if err != nil {
			return err
		}
		ops = append(ops, identity)
	}
	if ops = append(ops, q.Operations()...); s.Flags.AsksForPolicy() {
		return s.PrintPolicy(ops)
	}
	s.PrintSection("Plan", append(lines, q.ExplainSteps()...))
	if s.snapshot == nil {
		s.PrintSection("Targets", s.show.Estate.Accounts.Explain(nil))
	}
	var calls []string
	for _, op := range ops {
		calls = append(calls, op.Service.Name+":"+op.Name)
	}
	s.PrintSection("API operations", slices.Compact(slices.Sorted(slices.Values(calls))))
	return nil
}
