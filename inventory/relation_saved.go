package inventory

import (
	"context"
	"slices"
	"sync"

	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/query"
)

// savedResources answers a subquery from a snapshot. It reads the file once, however many places ask.
type savedResources struct {
	Resources

	once sync.Once
	err  error
	// byAccount holds the resources and the coverage. That of an aggregator has no account.
	byAccount map[string]*savedAccount
}

type savedAccount struct {
	resources []Resource
	coverage  []Coverage
}

// Serve makes Read leave out the large fields that a query does not use.
func (s *Snapshot) Serve(q query.Query) {
	uses := q.Uses()
	s.Needs = func(field string) bool { return uses.IsWhole || reads(uses.Paths, field) }
}

func (s *savedResources) load(ctx context.Context, q query.Query) error {
	s.byAccount = map[string]*savedAccount{"": {}}
	of := func(place Place) *savedAccount {
		if s.byAccount[place.Account] == nil {
			s.byAccount[place.Account] = &savedAccount{}
		}
		return s.byAccount[place.Account]
	}
	isChosen := map[string]bool{AnyType: true}
	for _, t := range s.Types() {
		isChosen[t.Name] = true
	}
	snapshot := *s.Snapshot
	snapshot.Keep = func(place Place, typeName string) bool {
		return isChosen[typeName] && (s.Snapshot.Keep == nil || s.Snapshot.Keep(place, typeName))
	}
	snapshot.Serve(q)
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
	receiver := s.Receiver(q, nil, to, func(c Coverage) error { return report(c, to) })
	return q.Targets.Each(ctx, func(target query.Target) (err error) {
		if target.Account == "" && target.Owner != nil {
			if target.Account, _, err = target.Owner(ctx); err != nil {
				return err
			}
		}
		return s.give(target, receiver)
	})
}

// give passes on what the snapshot has for a target. A type that it does not cover there is a failure.
func (s *savedResources) give(target query.Target, to Receiver) error {
	reaches := func(place Place, typeName string) bool {
		return target.IsGlobal || target.Region == GlobalRegion || s.Snapshot.globalTypes[typeName] ||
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
			c := Coverage{Place: placeOf(target), Type: t.Name}
			c.fail(problem.Failure{Resource: t.Name, Stage: problem.StageList, Reason: problem.Reason{
				Code: "NotCovered", Message: "not covered by " + s.Snapshot.Name, Hint: "save a snapshot that has this type too",
			}})
			coverage = append(coverage, c)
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
