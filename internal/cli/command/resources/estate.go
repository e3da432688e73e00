// Package resources holds the commands that read resources of many types: inventory, find and diff.
package resources

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/cli/cmdline"
	"github.com/awsq/awsq/internal/cli/command"
	"github.com/awsq/awsq/inventory"
	"github.com/awsq/awsq/inventory/types"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/query"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

// estate is one run of a noun, inventory, find or diff.
type estate struct {
	*command.Context
	// name is the command's.
	name string
	// words follow the command, up to the first "--".
	words []string

	// types are those chosen, and source gives their resources. At most one of sweep and snapshot is set.
	types    []*types.Type
	source   inventory.Source
	sweep    *inventory.Sweep
	snapshot *inventory.Snapshot
	labels   []string
	// noun holds the types of a line that starts with a noun or a type. resources is set for it, and for inventory.
	noun      []*types.Type
	resources *inventory.Resources
	// typeFlags has the --type and --skip-type that choose the rows' types.
	typeFlags cmdline.Flags
	// keepsType chooses among a snapshot's types.
	keepsType func(name string) bool
	// isTerminalTable is true if the rows go to a terminal as a table.
	isTerminalTable bool

	// to takes the rows and failures, once the query runs.
	to      query.Receiver
	hasRows bool
	summary inventory.Summary
	// reported holds the failures that are about a whole place, which every type there repeats.
	reported map[problem.Failure]bool
	// savedTo names the snapshot that was written.
	savedTo string
}

// syntax returns what the lines of inventory, find and diff share. They take neither the flags that only make sense
// for a single action, nor those in except.
func syntax(name string, except ...string) cmdline.Syntax {
	return cmdline.Syntax{
		Name: name, Groups: command.QueryFlags(cmdline.Inventory),
		Except: append(except,
			"parameter", "input", "max-calls", "defaults", "watch", "query", "max-items", "starting-token",
			"page-size", "no-paginate", "cli-input-json", "cli-input-yaml", "no-sign-request",
		),
		FlagHint: "leave it out; --type chooses what is listed, and -w keeps rows",
	}
}

// inEstate returns the Run of a command that works on an estate.
func inEstate(run func(*estate) (int, error)) func(*command.Context) (int, error) {
	return func(c *command.Context) (int, error) {
		e := &estate{Context: c, name: c.Line.Command.Name, words: c.Line.Operands(), reported: map[problem.Failure]bool{}}
		e.typeFlags = c.Flags
		if err := cmp.Or(c.LoadConfig(), e.checkSources()); err != nil {
			return 0, err
		}
		code, err := run(e)
		if e.snapshot != nil {
			_ = e.snapshot.Close()
		}
		return code, err
	}
}

// checkSources checks the flags that say where resources come from, and where they are saved.
func (e *estate) checkSources() error {
	f := e.Flags
	if f.From != "" && f.FromAggregator != "" {
		return problem.Usagef("--from does not go with --from-aggregator").Hintf("keep one of them")
	}
	for flag, text := range map[string]string{"save": f.Save, "from": f.From, "from-aggregator": f.FromAggregator} {
		// An unset shell variable must not turn into a listing of AWS, or one that is not saved.
		if e.Line.Has(flag) && text == "" {
			return problem.Usagef("--%s is empty", flag).Hintf("give it a name, or leave it out")
		}
	}
	return nil
}

// table describes a command's rows.
type table struct {
	// columns are paths. One that ends in a dot holds any keys.
	columns []string
	kinds   map[string]registry.Kind
	// onTerminal and piped are the default columns.
	onTerminal, piped []string
	// keep are the columns that a narrow terminal must show.
	keep       []string
	identifier string
}

// compile applies the line's words and flags to a command's rows. The first operands words are no filters.
func (e *estate) compile(t table, operands int) (query.Query, error) {
	relation := &query.Relation{Table: query.Table{Identifier: t.identifier, Keep: t.keep}}
	for _, column := range t.columns {
		path, isOpen := strings.CutSuffix(column, ".")
		kind := cmp.Or(t.kinds[path], registry.String)
		relation.Columns = append(relation.Columns, rows.Column{Path: path, Kind: kind, Open: isOpen})
	}
	relation.Defaults = exactly(t.piped)
	return e.compileRelation(relation, exactly(t.onTerminal), operands)
}

func exactly(paths []string) (words []string) {
	for _, path := range paths {
		words = append(words, "^"+path+"$")
	}
	return words
}

// compileRelation is compile for a relation, whose default columns on a terminal are given.
func (e *estate) compileRelation(relation *query.Relation, onTerminal []string, operands int) (query.Query, error) {
	request, err := e.Request(1)
	if err != nil {
		return query.Query{}, err
	}
	request.Filters = e.words[operands:]
	request.Relation, request.Labels = relation, e.labels
	request.Reveal = e.Flags.Reveal
	if e.isTerminalTable = request.Layout == query.TerminalTable; e.isTerminalTable {
		relation.Defaults = onTerminal
	}
	q, err := query.Compile(request)
	if err != nil {
		return q, err
	}
	return q, e.CheckCallable(q)
}

// answer runs a command's query, and prints its rows, its failures and then what conclude has to say.
func (e *estate) answer(q query.Query, produce func(context.Context) error, conclude func()) (int, error) {
	if e.Flags.AsksForPolicy() {
		return command.ExitComplete, e.explainPolicy(q)
	}
	if e.Flags.Explain {
		return command.ExitComplete, e.explain(q)
	}
	writer, err := e.NewWriter()
	if err != nil {
		return 0, err
	}
	e.PrintNotes(q)
	if err := e.ConfirmPrice(q); err != nil {
		return 0, err
	}
	if e.Flags.Save != "" {
		saver, err := e.startSaving()
		if err != nil {
			return 0, err
		}
		defer saver.Discard()
	}
	var fatal error
	q.Source = func(ctx context.Context, to query.Receiver) error {
		e.to = to
		err := produce(ctx)
		if _, isOwn := errors.AsType[*problem.Error](err); isOwn && !errors.Is(err, context.Cause(ctx)) {
			fatal = err
		}
		if err == nil && !e.hasRows && e.summary.HasAnswer() {
			return to.Rows(query.Target{}, nil)
		}
		return err
	}
	if e.sweep != nil {
		e.Console.SetStatus(func(width int) string { return progressLine(e.sweep.Progress(), width) })
	}
	outcome, err := e.RunInto(q, writer)
	if i := slices.IndexFunc(outcome.Failures, isRefusal); i >= 0 && outcome.Fetched == 0 && e.noun != nil {
		fatal = outcome.Failures[i].Err
	}
	if err = cmp.Or(fatal, err); err != nil {
		return command.ExitFailed, err
	}
	if outcome.Answered {
		e.Remark(q, outcome)
	}
	gap, others := findReadOnlyGap(outcome.Failures)
	e.reportUnread(others)
	if outcome.Answered && e.Ctx.Err() == nil {
		conclude()
	}
	e.noteSaved()
	e.noteReadOnlyGap(gap)
	return e.ExitCode(outcome), nil
}

// isRefusal reports whether a failure is awsq's own refusal, as that of --max-calls is.
func isRefusal(f query.Failure) bool { return problem.IsUsage(f.Err) }

// give passes on rows of one place.
func (e *estate) give(place inventory.Place, rows ...value.Value) error {
	e.hasRows = true
	if e.sweep != nil {
		return e.to.Rows(e.sweep.Target(place), rows)
	}
	return e.to.Rows(place.Target(), rows)
}

// cover counts a coverage, and reports its failures.
func (e *estate) cover(c inventory.Coverage) error {
	e.summary.Add(c)
	e.fail(c.Failures)
	return nil
}

func (e *estate) fail(failures []problem.Failure) {
	for _, f := range failures {
		key := f
		key.Err = nil
		if f.Resource != "" || !e.reported[key] {
			e.to.Fail(f)
		}
		if f.Resource == "" {
			e.reported[key] = true
		}
	}
}
