package resources

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/cli/command"
	"github.com/awsq/awsq/inventory"
	"github.com/awsq/awsq/query"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

// Inventory is awsq inventory.
var Inventory = &command.Command{
	Syntax: syntax("inventory"),
	Usage:  []command.Form{{Line: "inventory [FILTER...]", Summary: "list every resource, a row each"}},
	Run:    inEstate((*estate).runInventory),
}

func resourceTable() table {
	return table{
		columns:    []string{"Type", "Id", "Name", "Arn", "State", "Created", "Tags.", "Details."},
		kinds:      map[string]registry.Kind{"Created": registry.Time},
		onTerminal: []string{"Type", "Id", "Name", "State", "Created"},
		piped:      []string{"Type", "Id", "Name", "Arn", "State", "Created"},
		keep:       []string{"Type", "Id", "Name"},
		identifier: "Id",
	}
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
	t, to := resourceTable(), inventory.Receiver{Resources: e.giveResources, Covered: e.cover}
	if e.Flags.Coverage {
		t, to = coverageTable(), inventory.Receiver{
			Resources: func([]inventory.Resource) error { return nil },
			Covered:   e.giveCoverage,
		}
		e.labels = mergeLabels(e.labels, []string{query.RegionLabel})
	}
	q, err := e.compile(t, 0)
	if err != nil {
		return 0, err
	}
	isWhole := false
	return e.answer(q, func(ctx context.Context) error {
		err := e.source.Read(ctx, to)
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

// giveResources passes on the rows of a batch, those of one place together.
func (e *estate) giveResources(resources []inventory.Resource) error {
	var batch []value.Value
	for i, r := range resources {
		if !r.IsDefault || e.Flags.IncludeDefaults {
			batch = append(batch, r.Row())
		}
		if isLastOfPlace := i+1 == len(resources) || resources[i+1].Place != r.Place; isLastOfPlace && len(batch) > 0 {
			if err := e.give(r.Place, batch...); err != nil {
				return err
			}
			batch = nil
		}
	}
	return nil
}

func (e *estate) giveCoverage(c inventory.Coverage) error {
	err := e.give(c.Place, c.Row(e.Flags.IncludeDefaults))
	_ = e.cover(c)
	return err
}

// noteListed prints the closing note: what was listed, hidden and not read.
func (e *estate) noteListed() {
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
