// Package costs is awsq ce compare: what a period has cost, beside the period before it.
package costs

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/awsq/awsq/internal/base/fanout"
	"github.com/awsq/awsq/internal/base/timeexpr"
	"github.com/awsq/awsq/internal/cli/cmdline"
	"github.com/awsq/awsq/internal/cli/command"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/query"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
)

// Compare is awsq ce compare, which @cost runs.
var Compare = &command.Command{
	Syntax: cmdline.Syntax{
		Name: "ce compare", Groups: command.QueryFlags(),
		Except: []string{
			"input", "keep-empty", "defaults", "query", "max-items", "starting-token", "page-size", "no-paginate",
			"cli-input-json", "cli-input-yaml",
		},
	},
	Usage: []command.Form{
		{Line: "ce compare [FILTER...]", Summary: "compare costs with the period before", IsRare: true},
	},
	Details: func() string {
		return `The period is the last 30 whole days, unless --since and --until say otherwise.
-p takes get-cost-and-usage's GroupBy, Filter and Metrics. AWS bills the call.

  awsq ce compare --since 7d -p GroupBy=Type=TAG,Key=Team
`
	},
	Run: run,
}

const day = 24 * time.Hour

// comparison is one run of the command. It asks for both periods in one request, and adds up their days.
type comparison struct {
	*command.Context
	// The earlier period lasts from before to start, and the later one from start to end.
	before, start, end time.Time
	// daily gives the natural rows of get-cost-and-usage, in which keys are the columns that name a group.
	daily  query.Query
	keys   []string
	metric string
}

func run(context *command.Context) (int, error) {
	c := &comparison{Context: context}
	if err := cmp.Or(c.LoadConfig(), c.choosePeriods()); err != nil {
		return 0, err
	}
	request, err := c.Request(1)
	if err != nil {
		return 0, err
	}
	accounts, err := c.Accounts()
	if err != nil {
		return 0, err
	}
	if err := c.compileDaily(accounts, request.Parameters); err != nil {
		return 0, err
	}
	request.Filters, request.Labels, request.Since, request.Until = c.Line.Operands(), accounts.Labels(), "", ""
	q, err := query.CompileRows(request, c.table())
	if err != nil {
		return 0, err
	}
	if c.Flags.AsksForPolicy() {
		return command.ExitComplete, c.PrintPolicy(slices.Concat(c.daily.Operations(), q.Operations()))
	}
	writer, err := c.NewWriter()
	if err = cmp.Or(err, c.CheckCallable(c.daily), c.CheckCallable(q)); err != nil {
		return 0, err
	}
	c.PrintNotes(c.daily)
	c.PrintNotes(q)
	if c.Console.Note(c.describePeriods()); c.Flags.Explain {
		c.PrintSection("Plan", append(c.daily.Explain(), "add up each period"))
		c.PrintSection("Targets", accounts.Explain(c.daily.TargetOperation()))
		return command.ExitComplete, nil
	}
	if err := cmp.Or(c.ConfirmPrice(c.daily), c.ConfirmPrice(q)); err != nil {
		return 0, err
	}
	q.Source = c.read
	outcome, err := c.RunInto(q, writer)
	if err != nil {
		return command.ExitFailed, err
	}
	if outcome.Answered {
		c.Remark(q, outcome)
	}
	c.ReportFailures(outcome, len(request.Labels) > 0)
	return c.ExitCode(outcome), nil
}

// choosePeriods takes whole days in UTC, as AWS bills them. Today is not over, so it counts only if it is all there is.
func (c *comparison) choosePeriods() error {
	since, sinceErr := timeexpr.ReadFlag("--since", c.Flags.Since, c.Now)
	until, untilErr := timeexpr.ReadFlag("--until", c.Flags.Until, c.Now)
	if err := cmp.Or(sinceErr, untilErr); err != nil {
		return err
	}
	if until.IsZero() || until.After(c.Now) {
		until = c.Now
	}
	if since = cmp.Or(since, until.Add(-30*day)); !since.Before(until) {
		return problem.Usagef("the period from %s to %s is empty", date(since), date(until)).
			Hintf("--since must be the earlier time, and in the past, as in --since 7d")
	}
	if c.start, c.end = since.UTC().Truncate(day), until.UTC().Truncate(day); c.start.Equal(c.end) {
		c.end = c.end.Add(day)
	}
	c.before = c.start.Add(-c.end.Sub(c.start))
	return nil
}

func date(at time.Time) string { return at.UTC().Format(time.DateOnly) }

func (c *comparison) describePeriods() string {
	text := fmt.Sprintf("Cost is %s to %s, and Before %s to %s",
		date(c.start), date(c.end.Add(-day)), date(c.before), date(c.start.Add(-day)))
	if c.end.After(c.Now) {
		text += "; today is not over"
	}
	return text
}

// compileDaily fills in the parameters that the user has not given.
func (c *comparison) compileDaily(accounts *query.Accounts, parameters []registry.Parameter) error {
	op, err := registry.Find("ce", "get-cost-and-usage")
	if err != nil {
		return err
	}
	typed, err := op.ParseParameters(parameters, c.Now)
	if err != nil {
		return err
	}
	for _, own := range []string{"TimePeriod", "Granularity"} {
		if !typed.Get(own).IsEmpty() {
			return problem.Usagef("ce compare sets %s itself", own).Hintf("choose the period with --since and --until")
		}
	}
	// Months make fewer pages, each of which is billed, but AWS divides them only at the first.
	granularity := map[bool]string{true: "MONTHLY", false: "DAILY"}[c.start.Day() == 1]
	for _, usual := range []registry.Parameter{
		{Key: "Granularity", Text: granularity}, {Key: "Metrics", Text: "UnblendedCost"},
		{Key: "GroupBy", Text: "Type=DIMENSION,Key=SERVICE"},
	} {
		if typed.Get(usual.Key).IsEmpty() {
			parameters = append(parameters, usual)
		}
	}
	input, err := op.ParseParameters(parameters, c.Now)
	if err != nil {
		return err
	}
	if len(input.Get("Metrics").Fields) != 1 {
		return problem.Usagef("ce compare takes one metric").Hintf("write it like: -p Metrics=AmortizedCost")
	}
	c.metric = input.Get("Metrics").Fields[0].Text
	for _, key := range input.Exactly("GroupBy.Key").Scalars() {
		c.keys = append(c.keys, key.Text)
	}
	c.daily, err = accounts.Compile(query.Request{
		Service: "ce", Action: op.Action(), Parameters: parameters, Each: "Costs",
		Since: date(c.before), Until: date(c.end), Now: c.Now,
	})
	c.daily.MaxCalls, c.daily.Timeout = c.Flags.MaxCalls, c.Flags.Timeout
	return err
}

func (c *comparison) table() (table query.Table) {
	for _, path := range slices.Concat(c.keys, amountColumns, []string{"Unit"}) {
		column := rows.Column{Path: path, Kind: registry.String}
		if slices.Contains(amountColumns, path) {
			column.Kind = registry.Float
		}
		table.Columns, table.Defaults = append(table.Columns, column), append(table.Defaults, "^"+path+"$")
	}
	table.Identifier, table.Keep = table.Columns[0].Path, slices.Concat(c.keys, amountColumns[:3])
	return table
}

// read is the Source of the comparison. An account that was read in part gives no rows: its sums would be wrong.
func (c *comparison) read(ctx context.Context, to query.Receiver) (listErr error) {
	targets := func(yield func(query.Target) bool) {
		listErr = c.daily.Targets.Each(ctx, func(target query.Target) error {
			yield(target)
			return ctx.Err()
		})
	}
	type answer struct {
		query.Target
		query.Outcome
		*sums
		err error
	}
	options := fanout.Options[answer]{Workers: c.Flags.Concurrency, Backlog: c.Flags.Concurrency}
	err := fanout.Run(ctx, options, targets, func(ctx context.Context, target query.Target, emit func(answer) error) {
		daily, a := c.daily, answer{Target: target, sums: &sums{comparison: c, byKeys: map[string]*group{}}}
		daily.Targets = oneTarget(target)
		a.Outcome, a.err = query.Run(ctx, daily, a.add)
		_ = emit(a) // fanout.Run returns that error itself.
	}, func(a answer) error {
		for _, failure := range a.Failures {
			to.Fail(failure)
		}
		if a.err != nil || len(a.Failures) > 0 {
			return a.err
		}
		return to.Rows(a.Target, a.rows())
	})
	return cmp.Or(err, listErr)
}

type oneTarget query.Target

func (oneTarget) Labels() []string { return nil }

func (t oneTarget) Each(_ context.Context, yield func(query.Target) error) error {
	return yield(query.Target(t))
}
