package types

import (
	"cmp"
	"context"
	"slices"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/awsq/awsq/internal/base/unknown"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/resolve"
	"github.com/awsq/awsq/value"
)

// Listing is one run of a type, in one account and region.
type Listing struct {
	Caller registry.Caller
	Place  Place
	// Concurrency bounds the listing's calls under way, and separately the detail calls. It is 1 at least.
	Concurrency int

	// Resources gets the live resources, defaults included, in a fixed order. Its error ends the run.
	// Resources and Fail are called by one goroutine at a time.
	Resources func([]Resource) error
	// Fail gets each part that could not be read. A failure without a Resource is about the listing as a whole;
	// IsNotEnabled and IsNotOffered tell whether it only means that there is nothing to list.
	Fail func(problem.Failure)

	// Uses, if set, says what is read of the resources, so that only those parts are fetched. Its paths are the
	// inventory's columns: Id, Name, Tags.Owner, Details.Size.
	Uses *resolve.Uses
	// MayMatch, if set, reports whether a resource of which only some columns are known can still be wanted. One that
	// cannot is passed on without further parts.
	MayMatch func(partial Resource, isKnown func(path string) bool) bool
	// MaxCalls, unless it is 0, refuses a listing that needs more calls with a usage error, before any resource.
	MaxCalls int
}

// List reads the type's resources: it runs the listing, leaves out dead rows, and makes the detail calls.
// It returns the error of l.Resources or of the context; what AWS refuses goes to l.Fail.
func (t *Type) List(ctx context.Context, l Listing) error {
	l.Concurrency = max(1, l.Concurrency)
	run := &lister{Listing: l, t: t, needs: t.needsOf(l.Uses)}
	run.spend = func(calls int) bool { return run.calls.Add(int64(calls)) <= int64(l.MaxCalls) || l.MaxCalls == 0 }
	if isMet, err := run.meetsNeeds(ctx); err != nil || !isMet {
		return err
	}
	plan, err := t.Plan()
	if err == nil && t.entry.List.dependsOnPlace() {
		plan, err = t.entry.List.plan(t.Service, value.Value{}, l.Place)
	}
	if err == nil && len(run.needs.required) > 0 {
		plan, err = plan.For(resolve.Uses{Required: run.needs.required})
	}
	if err != nil {
		return err
	}
	execution := resolve.Execution{
		Caller: l.Caller, Region: l.Place.Region, Concurrency: l.Concurrency, Fail: l.Fail, MaxCalls: l.MaxCalls,
		Rows: func(rows []value.Value) error { return run.add(ctx, rows, plan.Leading()) },
	}
	run.completer = resolve.Completer{Parts: run.activeParts(), Concurrency: l.Concurrency, Reserve: run.reserve}
	if l.MayMatch != nil {
		execution.MayMatch, run.completer.MayMatch = run.mayMatchParent, run.mayMatch
	}
	err = plan.Run(ctx, execution)
	if err != nil {
		return err
	}
	return run.flush(ctx)
}

func (c call) dependsOnPlace() bool {
	return slices.ContainsFunc(c.parameters, func(p parameter) bool { return len(p.text.fields()) > 0 })
}

// lister is the state of a Listing.
type lister struct {
	Listing
	t         *Type
	needs     needs
	completer resolve.Completer
	// pending are rows that wait for their parts, and calls counts those parts' calls.
	pending []value.Value
	calls   atomic.Int64
	// spend counts the further calls of a gathering, and answers holds a func() answer for each.
	spend   func(calls int) bool
	answers sync.Map
	// isPrepared is set before the first rows are read, so that a type without rows costs a single call.
	isPrepared bool
}

// detailBatch is how many rows wait, so that the children of several parents get their details at the same time.
const detailBatch = 100

// add takes a page of rows. Leading are the columns that hold the parents' identifiers.
func (l *lister) add(ctx context.Context, rows []value.Value, leading []string) error {
	isOwn := func(field value.Field) bool { return !slices.Contains(leading, field.Name) }
	for _, row := range rows {
		// A plan gives a row of parameters alone for a parent that has the feature switched off.
		if slices.ContainsFunc(row.Fields, isOwn) && !l.t.isDead(row, l.Place) {
			l.pending = append(l.pending, row)
		}
	}
	if len(l.completer.Parts) > 0 && (len(l.pending) < detailBatch || l.MaxCalls > 0) {
		return nil
	}
	return l.flush(ctx)
}

func (l *lister) flush(ctx context.Context) error {
	if len(l.pending) == 0 {
		return nil
	}
	if err := l.prepare(ctx); err != nil {
		return err
	}
	var resources []Resource
	pass := func() (err error) {
		if len(resources) > 0 {
			err, resources = l.Resources(resources), nil
		}
		return err
	}
	batch := l.pending
	l.pending = nil
	err := l.completer.Complete(ctx, batch, func(completed resolve.Completed) error {
		if r, isLive := l.resourceOf(completed); isLive {
			resources = append(resources, r)
		}
		// A whole listing waits here, and its reader may want only the first rows.
		if l.MaxCalls > 0 && len(l.completer.Parts) > 0 {
			return pass()
		}
		return nil
	})
	if err != nil {
		return cmp.Or(ctx.Err(), err)
	}
	return pass()
}

func (l *lister) reserve(op *registry.Operation, calls int) error {
	if total := int(l.calls.Add(int64(calls))); l.MaxCalls > 0 && total > l.MaxCalls {
		return problem.Usagef("%s needs at least %d calls, %d of them to %s, and --max-calls is %d",
			l.t, total, calls, op.Action(), l.MaxCalls).
			Hintf("narrow it with -w, name fewer columns, or allow it with --max-calls 0")
	}
	return nil
}

// resourceOf makes a resource of a row with its parts, and reports their failures.
func (l *lister) resourceOf(completed resolve.Completed) (r Resource, isLive bool) {
	r = l.t.Resource(unknown.Strip(completed.Row), l.Place)
	for _, failure := range completed.Failures {
		if failure.Resource != "" {
			l.Fail(failure)
		}
	}
	if r.IsDead {
		return r, false
	}
	for _, failure := range slices.Concat(completed.Failures, completed.Repeated) {
		if r.IsPartial = true; failure.Resource == "" {
			failure.Resource = r.ID
			l.Fail(failure)
		}
	}
	r.Unknown = l.t.unknownColumns(r, unknown.Marks(completed.Row))
	if r.ID == "" {
		l.Fail(problem.Failure{Stage: problem.StageList, Reason: problem.Reason{
			Code: "BadReply", Message: "a row of " + l.t.entry.List.action + " has no identifier",
		}})
	}
	return r, r.ID != ""
}

// meetsNeeds makes the call that tells whether the account can have the type at all.
func (l *lister) meetsNeeds(ctx context.Context) (bool, error) {
	needs := l.t.entry.Needs
	if !needs.isSet() {
		return true, nil
	}
	a, err := l.ask(ctx, needs, value.Value{})
	if err != nil {
		return false, err
	}
	for _, failure := range a.failures {
		l.Fail(failure)
	}
	isMet := slices.ContainsFunc(a.rows, func(row value.Value) bool { return needs.when.holds(row, l.Place) })
	if !isMet && len(a.failures) == 0 {
		l.Fail(problem.Failure{Stage: problem.StageList, Reason: problem.Reason{
			Code: unmetCode, Message: needs.action + " shows that the account keeps no such resources here",
		}})
	}
	return isMet, nil
}

// vpcType is the type whose default row templates name as defaultVpc.
const vpcType = "ec2:vpc"

func (t *Type) needsDefaultVPC() bool {
	return slices.ContainsFunc(t.entry.Default.fields(), func(field string) bool {
		return strings.HasPrefix(field, defaultVPCPrefix)
	})
}

func (l *lister) prepare(ctx context.Context) error {
	if l.isPrepared {
		return nil
	}
	l.isPrepared = true
	if l.t.needsDefaultVPC() && l.Place.DefaultVPC.Kind == value.Absent {
		// If this fails, nothing is lost: the default VPC's parts show like any others.
		vpcs := Find(vpcType)
		a, err := l.ask(ctx, vpcs.entry.List.in(vpcs.Service), value.Value{})
		if err != nil {
			return err
		}
		for _, row := range a.rows {
			if vpcs.entry.Default.hold(row, l.Place) {
				l.Place.DefaultVPC = row
			}
		}
	}
	return nil
}
