package tail

import (
	"cmp"
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/base/awserr"
	"github.com/awsq/awsq/internal/base/lazy"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/query"
	"github.com/awsq/awsq/registry"
)

// place is an account and region that was entered.
type place struct {
	query.Target
	caller registry.Caller
	// accounts gave the caller its credentials.
	accounts *query.Accounts
	groups   map[string]*group
}

type placeKey struct{ account, profile, region string }

func keyOf(t query.Target) placeKey { return placeKey{t.Account, t.Profile, t.Region} }

// match is a group that a name stands for.
type match struct {
	name string
	// region is set if the group is not in the region of its owner.
	region string
	// owner names the function or the service that logs there, or is "".
	owner   string
	streams streams
	// mustExist is true if it is a failure that the group is not there.
	mustExist bool
}

// group is a log group that is being read.
type group struct {
	*place
	name, owner string
	mustExist   bool
	// streams holds the choice of each name that stands for the group.
	streams []streams
	// index breaks the ties between events of one millisecond.
	index int

	following
}

// streams chooses the streams of one function or container, in a group that others may share.
// The zero value chooses all.
type streams struct{ prefix, function string }

// functionStream matches the names that Lambda gives to streams in a group other than the function's own.
var functionStream = lazy.Regexp(`^\d{4}/\d\d/\d\d/([\w-]+)\[`)

func (s streams) has(stream string) bool {
	if s.function == "" {
		return strings.HasPrefix(stream, s.prefix)
	}
	parts := functionStream().FindStringSubmatch(stream)
	return parts == nil || parts[1] == s.function
}

// commonPrefix returns what the name of every chosen stream starts with.
func commonPrefix(choices []streams) string {
	prefix := choices[0].prefix
	for _, choice := range choices {
		for !strings.HasPrefix(choice.prefix, prefix) {
			prefix = prefix[:len(prefix)-1]
		}
	}
	return prefix
}

// add makes a match one of the groups that are read. A group that several names stand for is read once.
func (t *Tail) add(at *place, m match) {
	g := at.groups[m.name]
	if g == nil {
		g = &group{place: at, name: m.name, index: len(t.groups)}
		g.position = newPosition(t.Since.UnixMilli())
		at.groups[m.name], t.groups = g, append(t.groups, g)
	}
	g.owner, g.mustExist = cmp.Or(g.owner, m.owner), g.mustExist || m.mustExist
	if !slices.Contains(g.streams, m.streams) {
		// A reader may be using the old list.
		g.streams = append(slices.Clip(g.streams), m.streams)
	}
	if g.name != t.groups[0].name {
		t.isSeveral.Store(true)
	}
}

func (g *group) failure(err error) problem.Failure {
	f := failureIn(g.Target, g.name, problem.StageCall, err)
	if f.Kind == problem.NotFound {
		f.Hint = listingHint
	}
	return f
}

const listingHint = "check the region; awsq logs describe-log-groups lists the groups"

func failureIn(at query.Target, resource string, stage problem.Stage, err error) problem.Failure {
	return problem.Failure{
		Account: at.Account, AccountName: at.AccountName, Profile: at.Profile, Region: at.Region,
		Resource: resource, Stage: stage, Reason: awserr.Describe(err), Err: err,
	}
}
