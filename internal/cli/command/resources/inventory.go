package resources

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/awsq/awsq/internal/cli/cmdline"
	"github.com/awsq/awsq/internal/cli/command"
	"github.com/awsq/awsq/inventory"
	"github.com/awsq/awsq/inventory/types"
	"github.com/awsq/awsq/query"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
)

// Inventory is awsq inventory.
var Inventory = &command.Command{
	Syntax:   syntax("inventory"),
	Usage:    []command.Form{{Line: "inventory [FILTER...]", Summary: "list every resource, a row each"}},
	Run:      inEstate((*estate).runInventory),
	Relation: asSubquery,
}

func coverageTable() table {
	return table{
		columns:    []string{"Type", "Status", "Count", "Defaults", "Reason"},
		kinds:      map[string]registry.Kind{"Count": registry.Int, "Defaults": registry.Int},
		onTerminal: []string{"Type", "Status", "Count", "Reason"},
		piped:      []string{"Type", "Status", "Count", "Reason"},
		identifier: "Type",
	}
}

func explainHeadings() []rows.Heading {
	return []rows.Heading{{Path: "Type", Priority: rows.Asked}, {Path: "Calls", Word: 1}}
}

func (e *estate) runInventory() (int, error) {
	if err := e.openSource(); err != nil {
		return 0, err
	}
	if e.Flags.Coverage {
		return e.runCoverage()
	}
	e.resources = &inventory.Resources{
		Types: sync.OnceValue(e.typesOfSource), IncludeDefaults: e.Flags.IncludeDefaults, IsNoun: e.noun != nil,
	}
	var err error
	if e.resources.Estate, err = estateOf(e.Context, e.Flags); err != nil {
		return 0, err
	}
	e.resources.Estate.IsAggregated = e.aggregatorName() != ""
	relation := e.resources.Relation()
	onTerminal := exactly([]string{"Type", "Id", "Name", "State", "Created"})
	if e.noun != nil {
		onTerminal = relation.Defaults
	}
	q, err := e.compileRelation(relation, onTerminal, 0)
	if err != nil {
		return 0, err
	}
	if q.Concurrency, q.Timeout, q.MaxCalls = e.Flags.Concurrency, e.Flags.Timeout, 0; e.noun != nil {
		q.MaxCalls = e.Flags.MaxCalls
	}
	if e.sweep != nil {
		e.sweep.MaxCalls = q.MaxCalls
	}
	if e.Flags.Save == "" {
		e.resources.Narrow(e.source, q)
	}
	return e.list(q, func(ctx context.Context) error { return e.resources.Serve(ctx, q, e.source, e.sweep, e.to, e.cover) })
}

// estateOf returns where a line's resources and their links are read. The flags are those of the line or of a subquery.
func estateOf(c *command.Context, flags cmdline.Flags) (e inventory.Estate, err error) {
	e = inventory.Estate{Snapshot: c.Snapshot, Now: c.Now, Note: c.Console.Note, AvoidsBills: c.AvoidsBills()}
	e.ConfirmBill = func(op *registry.Operation) error { return c.ConfirmCalls(op) }
	// A word that is a type only in a snapshot names none that links read.
	skipped, _ := types.Match(slices.Concat(c.Flags.SkipType, flags.SkipType)...)
	isDemo := c.Flags.Demo
	if c.Snapshot != nil {
		e.IsAggregated, isDemo = c.Snapshot.Header.Aggregator != "", c.Snapshot.Header.Targets.Demo
	} else {
		e.Accounts, err = c.Accounts()
	}
	if isDemo {
		e.Lacks = demoLacks
	}
	e.Skips = func(t *types.Type) bool { return slices.Contains(skipped, t) || isDemo && !demoHas(t) }
	return e, err
}

func (e *estate) runCoverage() (int, error) {
	e.labels = mergeLabels(e.labels, []string{query.RegionLabel})
	q, err := e.compile(coverageTable(), 0)
	if err != nil {
		return 0, err
	}
	ignore := func([]inventory.Resource) error { return nil }
	return e.list(q, func(ctx context.Context) error {
		return e.source.Read(ctx, inventory.Receiver{Resources: ignore, Covered: e.giveCoverage})
	})
}

// list reads the source into a query, and closes with what was listed.
func (e *estate) list(q query.Query, read func(context.Context) error) (int, error) {
	isWhole := false
	return e.answer(q, func(ctx context.Context) error {
		err := read(ctx)
		isWhole = err == nil
		return err
	}, func() {
		// After --limit or --fail-fast the counts would be those of a part.
		if isWhole {
			if e.noun == nil {
				e.printTypeSummary()
			}
			e.noteListed()
		}
	})
}

// typesOfSource returns the chosen types. Those of a snapshot are looked up only now, since that takes time.
func (e *estate) typesOfSource() []*types.Type {
	if e.snapshot == nil {
		return e.types
	}
	return slices.DeleteFunc(types.All(), func(t *types.Type) bool { return !e.keepsType(t.Name) })
}

// asSubquery returns the resources of a noun or of inventory in brackets. They include AWS's defaults, or "not in" would
// take a default VPC for one that is gone.
func asSubquery(c *command.Context, line cmdline.Line, flags cmdline.Flags) (_ *query.Relation, err error) {
	var chosen []*types.Type
	isNoun := line.Command.Name == ""
	if isNoun {
		chosen, err = typesOfNoun(line, flags)
	} else {
		chosen, err = chosenTypes(flags, c.Flags.Demo && c.Snapshot == nil)
	}
	if err != nil {
		return nil, err
	}
	if c.Snapshot != nil && len(flags.Type) == 0 && !isNoun {
		chosen = slices.DeleteFunc(chosen, func(t *types.Type) bool {
			return !slices.ContainsFunc(c.Snapshot.Summary.Types(), func(s inventory.TypeSummary) bool { return s.Type == t.Name })
		})
	}
	resources := &inventory.Resources{Types: func() []*types.Type { return chosen }, IncludeDefaults: true, IsNoun: isNoun}
	if resources.Estate, err = estateOf(c, flags); err != nil {
		return nil, err
	}
	return resources.Relation(), nil
}

func (e *estate) giveCoverage(c inventory.Coverage) error {
	err := e.give(c.Place, c.Row(e.Flags.IncludeDefaults))
	_ = e.cover(c)
	return err
}

// noteListed prints the closing note: what was listed, hidden and not read.
func (e *estate) noteListed() {
	if len(e.summary.Statuses) == 0 && len(e.Flags.Where) > 0 {
		e.Console.Note("nothing was listed: no type, account and region meets the conditions")
		return
	}
	listed, hidden, present := 0, 0, 0
	for _, t := range e.summary.Types() {
		if count := e.shownCount(t); count > 0 {
			listed, present = listed+count, present+1
		}
		hidden += t.Count + t.Defaults - e.shownCount(t)
	}
	switch {
	case e.noun == nil:
		e.Console.Note(fmt.Sprintf("listed %s in %s of %s, %s", counted(listed, "resource"), grouped(present),
			counted(len(e.summary.Types()), "type"), e.describeScope()))
	case listed == 0 && !e.summary.IsPartial() && len(e.Flags.Where) > 0:
		e.Console.Note("no rows: nothing meets the conditions, " + e.describeScope())
	case listed == 0 && !e.summary.IsPartial():
		e.Console.Note("no rows: there are none, " + e.describeScope())
	}
	if hidden > 0 {
		e.Console.Note(fmt.Sprintf("hid %s of AWS's own; --include-defaults shows them", counted(hidden, "default")))
	}
	e.noteCoverage()
}

func (e *estate) shownCount(t inventory.TypeSummary) int {
	if e.Flags.IncludeDefaults {
		return t.Count + t.Defaults
	}
	return t.Count
}

// describeScope says where the resources were looked for.
func (e *estate) describeScope() string {
	var parts []string
	if accounts := e.summary.Accounts(); len(accounts) > 1 {
		parts = append(parts, counted(len(accounts), "account"))
	}
	switch regions := e.summary.Regions(); {
	case len(regions) > 2:
		parts = append(parts, counted(len(regions), "region"))
	case len(regions) > 0:
		parts = append(parts, strings.Join(regions, ", "))
	}
	scope := "in " + strings.Join(parts, " and ")
	switch aggregator := e.aggregatorName(); {
	case aggregator != "":
		scope = "in the aggregator " + aggregator
	case len(parts) == 0:
		scope = "all global"
	}
	if e.snapshot != nil {
		scope += ", as of " + e.snapshot.Header.Taken.Format("2006-01-02 15:04 MST")
	}
	return scope
}

func (e *estate) aggregatorName() string {
	if e.snapshot != nil {
		return e.snapshot.Header.Aggregator
	}
	return e.Flags.FromAggregator
}

func isEmptyType(t inventory.TypeSummary) bool { return t.Count+t.Defaults == 0 }

// noteCoverage counts the listings that gave nothing, by their status.
func (e *estate) noteCoverage() {
	statuses := e.summary.Statuses
	describe := func(chosen ...inventory.Status) string {
		var parts []string
		for _, status := range chosen {
			if statuses[status] > 0 {
				parts = append(parts, grouped(statuses[status])+" "+string(status))
			}
		}
		return strings.Join(parts, ", ")
	}
	absent, unread := describe(inventory.NotOffered, inventory.NotEnabled), describe(inventory.Denied, inventory.Failed)
	switch {
	case e.aggregatorName() != "" && absent != "":
		e.Console.Note(fmt.Sprintf("AWS Config does not record %s of these types, and others only where it is set to; "+
			"inventory --coverage names them", grouped(statuses[inventory.NotOffered])))
	case e.aggregatorName() != "" && slices.ContainsFunc(e.summary.Types(), isEmptyType):
		e.Console.Note("a type without resources may be one that AWS Config is not set to record")
	case absent != "":
		e.Console.Note("nothing to list: " + absent)
	}
	if unread != "" {
		e.Console.Note("the result is partial; not read: " + unread + " (inventory --coverage shows each)")
	}
}
