package resources

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/cli/cmdline"
	"github.com/awsq/awsq/internal/demo"
	"github.com/awsq/awsq/inventory"
	"github.com/awsq/awsq/inventory/types"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/query"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/resolve"
	"github.com/awsq/awsq/value"
)

// openSource sets where the resources of inventory and find come from. It calls nothing.
func (e *estate) openSource() (err error) {
	if e.Flags.From != "" {
		if e.snapshot, err = e.openSnapshot(e.Flags.From); err != nil {
			return err
		}
		e.source, e.labels = e.snapshot, e.snapshot.Header.Labels
		return e.narrow(e.snapshot)
	}
	if e.types, err = chosenTypes(e.typeFlags, e.Flags.Demo); err != nil {
		return err
	}
	return e.openLive()
}

// chosenTypes returns the types that the flags choose. In the demo they are those that it has data for.
func chosenTypes(flags cmdline.Flags, isDemo bool) (chosen []*types.Type, err error) {
	if len(flags.Type) == 0 {
		chosen = types.All()
	} else if chosen, err = types.Match(flags.Type...); err != nil {
		return nil, err
	}
	skipped, err := types.Match(flags.SkipType...)
	if err != nil {
		return nil, err
	}
	if chosen = slices.DeleteFunc(chosen, func(t *types.Type) bool { return slices.Contains(skipped, t) }); len(chosen) == 0 {
		return nil, problem.Usagef("--skip-type leaves no type").Hintf("awsq inventory --explain lists the types")
	}
	if !isDemo {
		return chosen, nil
	}
	if chosen = slices.DeleteFunc(chosen, func(t *types.Type) bool { return !demoHas(t) }); len(chosen) == 0 {
		return nil, problem.Usagef("%w for %s", demo.ErrNoData, strings.Join(flags.Type, ", ")).
			Hintf("awsq inventory --demo --explain lists the types that it has")
	}
	return chosen, nil
}

func demoLacks(op *registry.Operation) bool { return demo.Check(op) != nil }

func demoHas(t *types.Type) bool {
	if !demo.HasService(t.Service) {
		return false
	}
	plan, err := t.Plan()
	return err == nil && !slices.ContainsFunc(plan.Operations(), demoLacks)
}

// openLive sets the source to a sweep of e.types, or to the aggregator.
func (e *estate) openLive() error {
	if e.Flags.Reveal && (e.Flags.Save != "" || e.name == "diff") {
		e.Console.Note("a snapshot never holds secrets, so they stay masked in spite of --reveal")
		e.Flags.Reveal = false
	}
	accounts, err := e.Accounts()
	if err != nil {
		return err
	}
	if e.Flags.FromAggregator != "" {
		return e.openAggregator(accounts)
	}
	e.sweep = &inventory.Sweep{
		Targets: accounts.Targets(inventory.GlobalOperation(e.types)), Types: e.types, Concurrency: e.Flags.Concurrency,
		Timeout: e.Flags.Timeout, FailFast: e.Flags.FailFast,
		AsArrived: e.Flags.Output == "jsonl" && e.Flags.Limit == nil && len(e.Flags.Sort) == 0,
	}
	if e.Flags.Demo {
		e.sweep.Lacks = demoLacks
	}
	e.source, e.labels = e.sweep, accounts.Labels()
	if e.Flags.Explain && e.Terminal.Width > 0 {
		e.Console.Note("targets: " + strings.Join(accounts.Explain(inventory.GlobalOperation(e.types)), "; "))
	}
	return nil
}

func (e *estate) openAggregator(accounts *query.Accounts) error {
	switch {
	case e.Flags.Demo:
		return problem.Usagef("the demo has no aggregator").Hintf("try awsq inventory --demo --org --region all")
	case len(accounts.Labels()) > 0:
		return problem.Usagef("an aggregator lives in one account and region, and the flags name several").
			Hintf("name the aggregator's own, and choose among its rows with -w _Account=… or -w _Region=…")
	}
	e.labels = []string{query.AccountLabel, query.RegionLabel}
	e.source = aggregatorSource{accounts.Targets(nil), inventory.Aggregator{
		Name: e.Flags.FromAggregator, Types: e.types, Note: e.Console.Note,
		WithOthers: len(e.Flags.Type)+len(e.Flags.SkipType) == 0,
	}}
	return nil
}

// aggregatorSource signs in to its one target when it is read.
type aggregatorSource struct {
	targets    query.Targets
	aggregator inventory.Aggregator
}

func (s aggregatorSource) Read(ctx context.Context, to inventory.Receiver) error {
	err := s.targets.Each(ctx, func(target query.Target) (err error) {
		s.aggregator.Caller, err = target.Connect(ctx)
		return err
	})
	if err != nil {
		return err
	}
	return s.aggregator.Read(ctx, to)
}

// explain prints the types. What the query does with their rows goes to stderr, as scripts read the list.
func (e *estate) explain(q query.Query) error {
	for _, warning := range q.Warnings() {
		e.Console.Warn(warning)
	}
	if e.noun != nil {
		return e.explainNoun(q)
	}
	if err := e.explainTypes(); err != nil {
		return err
	}
	steps := q.Explain()
	if i := slices.IndexFunc(steps, func(line string) bool { return !strings.HasPrefix(line, "list ") }); i >= 0 && e.snapshot == nil {
		steps = steps[i:]
	} else {
		steps = q.ExplainSteps()
	}
	if len(steps) > 0 {
		e.Console.Say(append([]string{"awsq: and then:"}, steps...)...)
	}
	return nil
}

// explainTypes prints the chosen types, one a line. A terminal also gets their calls, and a format gets them as rows.
func (e *estate) explainTypes() error {
	writer, err := e.NewWriter()
	if err != nil {
		return err
	}
	var all []value.Value
	for _, t := range e.types {
		if !e.Flags.HasFormat && (e.Terminal.Width == 0 || e.Flags.Quiet) {
			fmt.Fprintln(e.Stdout, t.Name)
			continue
		}
		calls, err := e.callsFor(t)
		if err != nil {
			return err
		}
		all = append(all, value.OfObject().With("Type", value.OfString(t.Name)).With("Calls", value.OfList(calls...)))
	}
	if len(all) == 0 {
		return nil
	}
	if err := writer.Write(all); err != nil {
		return err
	}
	return writer.Close(explainHeadings(), nil)
}

// callsFor returns the operations that reading a type may call, as SERVICE:Operation.
func (e *estate) callsFor(t *types.Type) (calls []value.Value, err error) {
	operations, err := e.operationsFor(t)
	for _, op := range operations {
		calls = append(calls, value.OfString(op.Service.Name+":"+op.Name))
	}
	return calls, err
}

// operationsFor returns the operations that reading a type from the source may call.
func (e *estate) operationsFor(t *types.Type) (operations []*registry.Operation, err error) {
	var others []inventory.Call
	switch {
	case e.sweep != nil:
		return cmp.Or(e.resources, &inventory.Resources{}).Operations(t, resolve.Uses{IsWhole: true})
	case e.Flags.FromAggregator != "":
		resources, _ := inventory.AggregatorCalls()
		others = append(others, resources)
	}
	further, err := operationsOf(others)
	return slices.Concat(operations, further), err
}

func operationsOf(calls []inventory.Call) (operations []*registry.Operation, err error) {
	for _, call := range calls {
		op, err := registry.Find(call.Service, call.Action)
		if err != nil {
			return nil, err
		}
		operations = append(operations, op)
	}
	return operations, nil
}
