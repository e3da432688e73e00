package inventory

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/awsq/awsq/internal/base/awserr"
	"github.com/awsq/awsq/inventory/types"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/query"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/value"
)

// This file asks CloudTrail for the writes to a resource.
//
// CloudTrail can be asked for a resource's name, but lists none for many calls, and for any that failed. So the
// region's latest writes are read too, and their parameters searched.

const (
	changesColumn = "Changes"
	// mostChanges is how many writes a row gets.
	mostChanges = 10
	// mostEventPages bounds each lookup unless a window is given, as CloudTrail answers two calls a second.
	mostEventPages = 3
	// eventRetention is how long CloudTrail keeps events.
	eventRetention = 90 * 24 * time.Hour
)

func eventsCall() Call { return Call{"cloudtrail", "lookup-events"} }

// trail is CloudTrail's history in one account and region.
type trail struct {
	estate Estate
	target query.Target
	limits query.Query
}

// history is what some lookups gave.
type history struct {
	// writes come newest first.
	writes []event
	// byName and unnamed say since when the events that list a resource, and the others, were searched.
	byName, unnamed time.Time
	err             error
}

var errEnoughPages = errors.New("enough pages")

// read returns the latest writes, and those that list one of some names.
func (t trail) read(ctx context.Context, names []string) history {
	if t.limits.Timeout > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, t.limits.Timeout)
		defer cancel()
	}
	caller, err := t.target.Connect(ctx)
	if err != nil {
		return history{err: err}
	}
	found := make([]history, 1+len(names))
	var reading sync.WaitGroup
	for i, name := range names {
		reading.Go(func() { found[i+1] = t.lookUp(ctx, caller, "ResourceName", name) })
	}
	found[0] = t.lookUp(ctx, caller, "ReadOnly", "false")
	reading.Wait()
	all := history{unnamed: found[0].byName}
	for i, one := range found {
		all.writes, all.err = append(all.writes, one.writes...), cmp.Or(all.err, one.err)
		if i > 0 && one.byName.After(all.byName) {
			all.byName = one.byName
		}
	}
	if all.unnamed.Before(all.byName) || len(names) == 0 {
		all.byName = all.unnamed
	}
	slices.SortFunc(
		all.writes,
		func(a, b event) int { return cmp.Or(b.time().Compare(a.time()), cmp.Compare(a.id(), b.id())) },
	)
	all.writes = slices.CompactFunc(all.writes, func(a, b event) bool { return a.id() != "" && a.id() == b.id() })
	return all
}

// lookUp returns the writes that have an attribute. The history's byName says how far back it got.
func (t trail) lookUp(ctx context.Context, caller registry.Caller, key, text string) (h history) {
	since, until := t.estate.Since, t.estate.Until
	if h.byName = t.estate.Now.Add(-eventRetention); since.After(h.byName) {
		h.byName = since
	}
	attribute := fields(nil).addText("AttributeKey", key).addText("AttributeValue", text).object()
	input := fields(nil).add("LookupAttributes", value.OfList(attribute))
	if !since.IsZero() {
		input = input.add("StartTime", value.OfTime(h.byName))
	}
	if !until.IsZero() {
		input = input.add("EndTime", value.OfTime(until))
	}
	pages, oldest := 0, cmp.Or(until, t.estate.Now)
	h.err = eventsCall().pages(ctx, caller, input, func(reply value.Value) error {
		for _, item := range reply.Get("Events").Fields {
			e := event{item.Value, item.Get("CloudTrailEvent").Decoded()}
			if oldest = e.time(); e.isWrite() {
				h.writes = append(h.writes, e)
			}
		}
		if pages++; pages >= mostEventPages && since.IsZero() && reply.Get("NextToken").Text != "" {
			return errEnoughPages
		}
		return nil
	})
	if errors.Is(h.err, errEnoughPages) {
		h.byName, h.err = oldest, nil
	}
	return h
}

// window says what was searched.
func (h history) window(e Estate) string {
	since := func(start time.Time) string {
		if start.Equal(e.Now.Add(-eventRetention)) && e.Until.IsZero() {
			return "of the last 90 days"
		}
		return "since " + start.UTC().Format(time.RFC3339)
	}
	text := "searched the writes " + since(h.byName)
	if !e.Until.IsZero() {
		text += " until " + e.Until.UTC().Format(time.RFC3339)
	}
	if h.unnamed.After(h.byName) {
		text += ", but those that list no resource only " + since(h.unnamed)
	}
	if e.Since.IsZero() && h.unnamed.After(e.Now.Add(-eventRetention)) {
		text += "; --since searches further"
	}
	return text
}

func (t trail) failure(err error) problem.Failure {
	return problem.Failure{
		Account:     t.target.Account,
		AccountName: t.target.AccountName,
		Profile:     t.target.Profile,
		Region:      t.target.Region,
		Resource:    changesColumn,
		Stage:       problem.StageCall,
		Reason:      awserr.Describe(err),
		Err:         err,
	}
}

// trailRegion returns the region whose history has the writes to a type, if that is not the resource's own.
func trailRegion(ctx context.Context, t *types.Type, target query.Target) string {
	if t.Home == types.AnyRegion || target.Owner == nil {
		return cmp.Or(target.Home, target.Region)
	}
	_, partition, _ := target.Owner(ctx) // The target has been signed in to.
	first := map[string]string{
		"aws":        cmp.Or(t.Home, "us-east-1"),
		"aws-us-gov": "us-gov-west-1",
		"aws-cn":     "cn-north-1",
	}
	return cmp.Or(first[partition], target.Home, target.Region)
}

// changesMaker gives a resource's latest writes. searched is told the window.
type changesMaker struct {
	estate   Estate
	searched func(window string)
}

func (r *Resources) addChanges() (*addedColumn, error) {
	if r.Estate.Snapshot != nil || r.Estate.IsAggregated {
		return nil, problem.Usagef("%s asks CloudTrail, and these rows do not come from AWS's listings", changesColumn).
			Hintf("leave --from and --from-aggregator out, or use awsq diff")
	}
	m := &changesMaker{r.Estate, func(window string) { r.Estate.note(changesColumn + ": " + window) }}
	return listColumn(changesColumn, []string{"Time", "Who", "Action", "Error"}, m), nil
}

func (*changesMaker) needs(*types.Type) []string { return []string{"Arn", types.OwnName} }

func (*changesMaker) describe() ([]*registry.Operation, []string, error) {
	op, err := registry.Find(eventsCall().Service, eventsCall().Action)
	// Rows share the lookup of their region's latest writes.
	return []*registry.Operation{op, op}, []string{"for " + changesColumn + ":", "  call " + eventsCall().String()}, err
}

func (m *changesMaker) cells(from reader, batch []*resourceRow) [][]cell {
	return eachCell(batch, func(r *resourceRow) cell {
		t := trail{m.estate, from.sweep.Target(r.Place), from.limits}
		if t.target.Connect == nil {
			return cell{path: changesColumn, whyUnknown: errNotReadAgain.Error()}
		}
		if r.Region == GlobalRegion && t.target.In != nil {
			t.target = t.target.In(trailRegion(from.ctx, r.t, t.target))
		}
		h := t.read(from.ctx, r.namesInTrail())
		c := cell{path: changesColumn, Value: value.OfList()}
		for _, e := range h.writes {
			if len(c.Fields) < mostChanges && e.concerns(r) {
				c.Fields = append(c.Fields, value.Field{Value: e.asChange()})
			}
		}
		if h.err != nil {
			from.fail(t.failure(h.err))
			c.whyUnknown = eventsCall().Action + " failed: " + awserr.Describe(h.err).Code
		} else {
			m.searched(h.window(m.estate))
		}
		return c
	})
}

// namesInTrail returns what CloudTrail may list a resource as.
func (r *resourceRow) namesInTrail() []string {
	if prefixedID().MatchString(r.ID) {
		return []string{r.ID}
	}
	name := r.ID
	if strings.Contains(strings.TrimPrefix(name, "/"), "/") {
		name = cmp.Or(r.t.OwnName(r.Details), name)
	}
	return slices.Compact(
		slices.DeleteFunc([]string{name, strings.TrimSuffix(r.Arn, ":*")}, func(n string) bool { return n == "" }),
	)
}
