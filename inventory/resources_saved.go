package inventory

import (
	"context"
	"slices"
	"sync"

	"github.com/awsq/awsq/inventory/types"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/query"
)

// savedResources answers a subquery from a snapshot. It reads the file once, however many places ask.
type savedResources struct {
	*Resources

	once sync.Once
	err  error
	// byAccount holds the resources and the coverage. That of an aggregator has no account.
	byAccount map[string]*savedAccount
}

type savedAccount struct {
	resources []Resource
	coverage  []Coverage
}

func (s *savedResources) load(ctx context.Context, q query.Query) error {
	s.byAccount = map[string]*savedAccount{"": {}}
	of := func(place Place) *savedAccount {
		if s.byAccount[place.Account] == nil {
			s.byAccount[place.Account] = &savedAccount{}
		}
		return s.byAccount[place.Account]
	}
	snapshot := chooseTypes(s.Estate.Snapshot, s.Types())
	s.Narrow(snapshot, q)
	return snapshot.Read(ctx, Receiver{
		Resources: each(func(r Resource) error {
			of(r.Place).resources = append(of(r.Place).resources, r)
			return nil
		}),
		Covered: func(c Coverage) error {
			of(c.Place).coverage = append(of(c.Place).coverage, c)
			return nil
		},
	})
}

func (s *savedResources) read(ctx context.Context, q query.Query, to query.Receiver) error {
	if s.once.Do(func() { s.err = s.load(ctx, q) }); s.err != nil {
		return s.err
	}
	return s.Serve(ctx, q, sourceFunc(func(ctx context.Context, receiver Receiver) error {
		return q.Targets.Each(ctx, func(target query.Target) error { return s.give(target, receiver) })
	}), nil, to, func(c Coverage) error { return report(c, to) })
}

// sourceFunc is a Source that is a function.
type sourceFunc func(context.Context, Receiver) error

func (read sourceFunc) Read(ctx context.Context, to Receiver) error { return read(ctx, to) }

// chooseTypes returns a snapshot that gives only some types of another's places.
func chooseTypes(whole *Snapshot, chosen []*types.Type) *Snapshot {
	isChosen := map[string]bool{AnyType: true}
	for _, t := range chosen {
		isChosen[t.Name] = true
	}
	snapshot := *whole
	snapshot.Keep = func(place Place, typeName string) bool {
		return isChosen[typeName] && (whole.Keep == nil || whole.Keep(place, typeName))
	}
	return &snapshot
}

// savedTypes returns a source of some types in a snapshot. One that the snapshot does not cover is a failure.
func savedTypes(whole *Snapshot, chosen []*types.Type, needs func(field string) bool) Source {
	return sourceFunc(func(ctx context.Context, to Receiver) error {
		snapshot := chooseTypes(whole, chosen)
		snapshot.Needs = needs
		err := snapshot.Read(ctx, to)
		for i := 0; i < len(chosen) && err == nil; i++ {
			if whole.Summary.types[chosen[i].Name] == nil {
				err = to.Covered(notCovered(whole, chosen[i], Place{}))
			}
		}
		return err
	})
}

func notCovered(snapshot *Snapshot, t *types.Type, place Place) Coverage {
	c := Coverage{Place: place, Type: t.Name}
	c.fail(problem.Failure{Resource: t.Name, Stage: problem.StageList, Reason: problem.Reason{
		Code: "NotCovered", Message: "not covered by " + snapshot.Name, Hint: "save a snapshot that has these types too",
	}})
	return c
}

// give passes on what the snapshot has for a target. A type that it does not cover there is a failure.
func (s *savedResources) give(target query.Target, to Receiver) error {
	reaches := func(place Place, typeName string) bool {
		return target.IsGlobal || target.Region == GlobalRegion || s.Estate.Snapshot.globalTypes[typeName] ||
			place.Region == "" || place.Region == GlobalRegion || place.Region == target.Region
	}
	var account savedAccount
	if s.byAccount[target.Account] != nil && target.Account != "" {
		account = *s.byAccount[target.Account]
	}
	coverage := slices.DeleteFunc(slices.Concat(account.coverage, s.byAccount[""].coverage), func(c Coverage) bool {
		return !reaches(c.Place, c.Type)
	})
	for _, t := range s.Types() {
		if !slices.ContainsFunc(coverage, func(c Coverage) bool { return c.Type == t.Name && c.Reason != NotRecorded }) {
			coverage = append(coverage, notCovered(s.Estate.Snapshot, t, placeOf(target)))
		}
	}
	for _, c := range coverage {
		if err := to.Covered(c); err != nil {
			return err
		}
	}
	return to.Resources(slices.DeleteFunc(slices.Concat(account.resources, s.byAccount[""].resources), func(r Resource) bool {
		return !reaches(r.Place, r.Type)
	}))
}
