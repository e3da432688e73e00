// Package logs is awsq logs tail: the events of log groups, as lines or as rows.
package logs

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"
	"sync/atomic"
	"time"

	"github.com/awsq/awsq/filters"
	"github.com/awsq/awsq/internal/base/awserr"
	"github.com/awsq/awsq/internal/base/secrets"
	"github.com/awsq/awsq/internal/base/timeexpr"
	"github.com/awsq/awsq/internal/cli/cmdline"
	"github.com/awsq/awsq/internal/cli/command"
	"github.com/awsq/awsq/internal/tail"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/query"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

// Tail is awsq logs tail.
var Tail = &command.Command{
	Syntax: cmdline.Syntax{
		Name: "logs tail", Groups: command.QueryFlags(), Options: options{},
		Except: []string{
			"parameter", "input", "keep-empty", "defaults", "query", "max-items", "starting-token", "page-size",
			"cli-input-json", "cli-input-yaml",
		},
		FlagHint: "leave it out; awsq logs filter-log-events takes every parameter of that call",
	},
	Usage: []command.Form{
		{Line: "logs tail GROUP [FILTER]", Summary: "print the latest log events, or follow with -f"},
	},
	Details: func() string { return details },
	Complete: func(operands []string) command.Completion {
		if len(operands) > 0 {
			return command.Completion{}
		}
		return command.Completion{Operation: tail.Operation(), Parameter: tail.GroupColumn}
	},
	Run: run,
}

const details = `GROUP is a log group, a pattern such as '/ecs/prod/*', a function, or an ECS
service, also as CLUSTER/SERVICE. Commas separate several. A FILTER keeps the
events whose message or stream contains it. The window is the last ten minutes,
unless --since and --until say otherwise, and --limit N gives the newest N.

  awsq logs tail orders-api ERROR --since 15m -f
  awsq logs tail '/ecs/prod/*' -w message.level=error --count-by message.msg
`

type options struct {
	Follow              bool     `short:"f" rare:"" help:"Keep polling, and print new events as they arrive."`
	Format              string   `rare:"" choices:"detailed,short,json" placeholder:"FORMAT" help:"Print detailed lines, short ones, or JSON messages indented."`
	FilterPattern       string   `rare:"" placeholder:"PATTERN" help:"Have AWS filter the events, in CloudWatch's syntax."`
	LogStreamNames      []string `rare:"" many:"" sep:"none" placeholder:"NAME" help:"Read only these streams."`
	LogStreamNamePrefix string   `rare:"" placeholder:"PREFIX" help:"Read only the streams that start so."`
}

const usualWindow = 10 * time.Minute

// tailing is one run of the command.
type tailing struct {
	*command.Context
	options
	*tail.Tail
	// request is what becomes of the events, once they are rows.
	request  query.Request
	accounts *query.Accounts
	// dropped counts the events that the filter words have left out.
	dropped atomic.Int64
}

func run(c *command.Context) (int, error) {
	t := &tailing{Context: c}
	c.Flags.Fill(&t.options)
	if err := cmp.Or(c.LoadConfig(), t.checkFlags()); err != nil {
		return 0, err
	}
	if err := t.prepare(); err != nil {
		return 0, err
	}
	q, err := t.compile()
	switch {
	case err != nil:
		return 0, err
	case c.Flags.Explain:
		return command.ExitComplete, t.explain(q)
	}
	if err := cmp.Or(c.CheckCallable(q), c.ConfirmPrice(q)); err != nil {
		return 0, err
	}
	c.PrintNotes(q)
	if t.Follow {
		return t.follow(q)
	}
	return t.print(q)
}

func (t *tailing) checkFlags() error {
	switch {
	case len(t.Line.Operands()) == 0:
		return problem.Usagef("logs tail needs a log group, a pattern, a function or an ECS service").
			Hintf("write it like: awsq logs tail '/aws/lambda/*'\nawsq logs describe-log-groups lists the groups")
	case len(t.LogStreamNames) > 0 && t.LogStreamNamePrefix != "":
		return problem.Usagef("--log-stream-names does not go with --log-stream-name-prefix").Hintf("keep one of them")
	case t.Format != "" && !t.printsLines():
		return problem.Usagef("--format shapes lines, and this command prints rows").
			Hintf("leave out --format, or else -o, the columns and the totals")
	case !t.Follow:
		return nil
	}
	if flag := t.Line.FlagOutside(worksWithoutEnd); flag != "" {
		hint := "leave one of them out; without --follow, --watch 5s repeats the answer on a terminal"
		if flag == "jq" {
			hint = "pipe -o jsonl into jq"
		}
		return problem.Usagef("--%s does not go with --follow, which has no last event", flag).Hintf("%s", hint)
	}
	return nil
}

func worksWithoutEnd(d cmdline.Definition) bool {
	return d.Group != cmdline.Totals &&
		!slices.Contains([]string{"sort", "keys", "jq", "until", "watch", "fail-if", "wait-for"}, d.Name)
}

// prepare reads the line into the requests for events and for rows.
func (t *tailing) prepare() (err error) {
	// The line is read as one with a name of one word, since "logs tail" is no action.
	if t.request, err = t.Context.Request(1); err != nil {
		return err
	}
	if t.accounts, err = t.Accounts(); err != nil {
		return err
	}
	since, until, err := t.window()
	if err != nil {
		return err
	}
	operands := t.Line.Operands()
	keep := filters.NewPatterns(slices.Concat(operands[1:], t.request.RowFilters))
	drop := filters.NewPatterns(t.Flags.Not)
	t.request.Filters, t.request.RowFilters, t.request.Not = nil, nil, nil
	t.request.Since, t.request.Until = "", ""
	if t.request.Labels, t.request.Reveal = t.accounts.Labels(), t.Flags.Reveal; t.printsLines() {
		t.request.Layout = query.WholeRows
	}
	t.Tail, err = tail.New(tail.Request{
		Names: strings.Split(operands[0], ","), Since: since, Until: until, Keep: t.chooser(keep, drop),
		FilterPattern: t.FilterPattern, Streams: t.LogStreamNames, StreamPrefix: t.LogStreamNamePrefix,
		MaxGroups: t.Flags.MaxCalls, Timeout: t.Flags.Timeout, Concurrency: t.Flags.Concurrency, Note: t.Console.Note,
	}, t.accounts)
	return err
}

// chooser applies the filter words to the message and the stream. In a whole row, 500 would also match IDs and times.
func (t *tailing) chooser(keep, drop filters.Patterns) func(stream, message string) bool {
	if len(keep)+len(drop) == 0 {
		return nil
	}
	return func(stream, message string) bool {
		if t.Flags.Lock {
			// The query hides these only later, and a word must not tell whether a guess at one is right.
			message = secrets.HideEncoded(value.OfString(message)).Text
		}
		matches := func(p filters.Pattern) bool {
			return p.MatchText(strings.TrimSpace(message)) || p.MatchText(stream)
		}
		misses := func(p filters.Pattern) bool { return !matches(p) }
		if slices.ContainsFunc(keep, misses) || slices.ContainsFunc(drop, matches) {
			t.dropped.Add(1)
			return false
		}
		return true
	}
}

func (t *tailing) window() (since, until time.Time, err error) {
	since, sinceErr := timeexpr.ReadFlag("--since", t.Flags.Since, t.Now)
	until, untilErr := timeexpr.ReadFlag("--until", t.Flags.Until, t.Now)
	since = cmp.Or(since, cmp.Or(until, t.Now).Add(-usualWindow))
	if err = cmp.Or(sinceErr, untilErr); err == nil && !until.IsZero() && !since.Before(until) {
		err = problem.Usagef("the window from %s to %s is empty", moment(since), moment(until)).
			Hintf("--since must be the earlier time, as in --since 2h --until 1h")
	}
	return since, until, err
}

func moment(at time.Time) string { return at.UTC().Format(time.RFC3339) }

func (t *tailing) compile() (query.Query, error) {
	request := t.request
	if t.wantsNewest() {
		request.Limit = 0
	}
	group := rows.Column{Path: tail.GroupColumn, Kind: registry.String}
	return query.CompileRows(request, query.Table{
		Columns:    append([]rows.Column{group}, rows.For(tail.Operation()).Columns()...),
		Defaults:   []string{"^timestamp$", "^" + tail.GroupColumn + "$", "^logStreamName$", "^message$"},
		Keep:       []string{"timestamp", tail.GroupColumn, "message"},
		Identifier: "eventId",
	})
}

// wantsNewest reports whether --limit counts events. Beside a sort or a total, it counts the rows of those.
func (t *tailing) wantsNewest() bool {
	keepsOrder := func(d cmdline.Definition) bool {
		return d.Group != cmdline.Totals && d.Name != "sort" && d.Name != "keys"
	}
	return t.Flags.Limit != nil && t.Line.FlagOutside(keepsOrder) == ""
}

// print reads the window once.
func (t *tailing) print(q query.Query) (int, error) {
	writer, err := t.writerFor(q)
	if err != nil {
		return 0, err
	}
	last := t.newLimit()
	if q.Source = t.Oldest; t.wantsNewest() {
		q.Source = last.from(t.Newest(last.limit))
	}
	outcome, err := t.RunThrough(q, last.before, writer)
	if err != nil {
		return command.ExitFailed, err
	}
	if outcome.Answered {
		t.Remark(q, outcome)
	}
	if last.wasFull {
		t.Console.Note(fmt.Sprintf("showing the newest %d (--limit); there may be older events", last.limit))
	}
	if outcome.Answered && outcome.Fetched == 0 && len(outcome.Failures) == 0 {
		t.noteNoEvents()
	}
	t.ReportFailures(outcome, len(t.request.Labels) > 0)
	return t.ExitCode(outcome), nil
}

func (t *tailing) noteNoEvents() {
	if dropped := t.dropped.Load(); dropped > 0 {
		t.Console.Note(fmt.Sprintf("no events: AWS returned %d, and the filters dropped them all", dropped))
	} else {
		t.Console.Note("no events since " + moment(t.Since) + "; --since looks further back")
	}
}

// follow prints events until it is interrupted, or until no group can be read.
func (t *tailing) follow(q query.Query) (int, error) {
	hasLabels := len(t.request.Labels) > 0
	follower := &tail.Follower{
		Tail: t.Tail, SignIn: t.SignInAgain, Say: func(text string) { t.Console.Say("awsq: " + text) },
		Report: func(failures []problem.Failure) { t.ReportFailures(query.Outcome{Failures: failures}, hasLabels) },
	}
	t.Console.SetStatus(func(int) string { return "awsq: waiting for events" })
	writer, err := t.writerFor(q)
	if err != nil {
		return 0, err
	}
	last := t.newLimit()
	q.Source = func(ctx context.Context, to query.Receiver) (err error) {
		if !last.isDone {
			err = last.from(follower.Backlog(last.limit))(ctx, to)
		}
		if err == nil && last.err == nil {
			err = follower.Follow(ctx, to)
		}
		// The follower has reported every failure but this one.
		if err != nil && ctx.Err() == nil && !problem.IsUsage(err) {
			follower.Report([]problem.Failure{{Stage: problem.StageCredentials, Reason: awserr.Describe(err)}})
		}
		return err
	}
	outcome, err := t.RunThrough(q, last.before, writer)
	if err == nil && outcome.Fetched > 0 {
		t.Remark(q, outcome)
	}
	return t.ExitCode(outcome), err
}

// explain prints what the command would call. It calls nothing.
func (t *tailing) explain(q query.Query) error {
	ops := slices.Concat(t.Tail.Operations(), q.Operations())
	if t.Flags.AsksForPolicy() {
		return t.PrintPolicy(ops)
	}
	if _, err := t.writerFor(q); err != nil {
		return err
	}
	plan := []string{"find the log groups of " + strings.Join(t.Names, ", ")}
	if t.wantsNewest() {
		plan = append(plan, fmt.Sprintf("read each backwards, until %d events are kept", t.request.Limit))
	} else {
		plan = append(plan, "read each from "+moment(t.Since)+", and merge the events by time")
	}
	if t.Follow {
		plan = append(plan, "poll each for new events, until interrupted")
	}
	var calls []string
	for _, op := range ops {
		calls = append(calls, op.Service.Name+":"+op.Name)
	}
	t.PrintSection("Plan", plan)
	t.PrintSection("Targets", t.accounts.Explain(tail.Operation()))
	t.PrintSection("API operations", calls)
	return nil
}
