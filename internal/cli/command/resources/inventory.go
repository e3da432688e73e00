package resources

import (
	"context"
	"fmt"
	"slices"
	"strings"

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
	resources := inventory.Resources{
		Types: e.typesOfSource, IncludeDefaults: e.Flags.IncludeDefaults, Snapshot: e.snapshot,
		HasOtherFields: e.aggregatorName() != "",
	}
	if e.Flags.Demo {
		resources.Lacks = demoLacks
	}
	q, err := e.compileRelation(resources.Relation(), exactly([]string{"Type", "Id", "Name", "State", "Created"}), 0)
	if err != nil {
		return 0, err
	}
	switch {
	case e.snapshot != nil:
		e.snapshot.Serve(q)
	case e.sweep != nil && e.Flags.Save == "":
		e.sweep.Query = &q
	}
	return e.list(q, func() inventory.Receiver { return resources.Receiver(q, e.sweep, e.to, e.cover) })
}

func (e *estate) runCoverage() (int, error) {
	e.labels = mergeLabels(e.labels, []string{query.RegionLabel})
	q, err := e.compile(coverageTable(), 0)
	if err != nil {
		return 0, err
	}
	return e.list(q, func() inventory.Receiver {
		return inventory.Receiver{Resources: func([]inventory.Resource) error { return nil }, Covered: e.giveCoverage}
	})
}

// list reads the source into a query, and closes with what was listed.
func (e *estate) list(q query.Query, receiver func() inventory.Receiver) (int, error) {
	isWhole := false
	return e.answer(q, func(ctx context.Context) error {
		err := e.source.Read(ctx, receiver())
		isWhole = err == nil
		return err
	}, func() {
		// After --limit or --fail-fast the counts would be those of a part.
		if isWhole {
			e.printTypeSummary()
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

// asSubquery returns the resources of an inventory line in brackets. They include AWS's defaults, or "not in" would
// take a default VPC for one that is gone.
func asSubquery(c *command.Context, _ cmdline.Line, flags cmdline.Flags) (*query.Relation, error) {
	chosen, err := chosenTypes(flags, c.Flags.Demo && c.Snapshot == nil)
	if err != nil {
		return nil, err
	}
	if c.Snapshot != nil && len(flags.Type) == 0 {
		chosen = slices.DeleteFunc(chosen, func(t *types.Type) bool {
			return !slices.ContainsFunc(c.Snapshot.Summary.Types(), func(s inventory.TypeSummary) bool { return s.Type == t.Name })
		})
	}
	resources := inventory.Resources{Types: func() []*types.Type { return chosen }, IncludeDefaults: true, Snapshot: c.Snapshot}
	if c.Snapshot != nil {
		resources.HasOtherFields = c.Snapshot.Header.Aggregator != ""
	} else if c.Flags.Demo {
		resources.Lacks = demoLacks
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
	e.Console.Note(fmt.Sprintf("listed %s in %s of %s, %s", counted(listed, "resource"), grouped(present),
		counted(len(e.summary.Types()), "type"), e.describeScope()))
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
