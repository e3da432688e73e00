package inventory

import (
	"cmp"
	"fmt"
	"strings"
	"unique"
)

// side is what a diff knows of the coverage of its old or its new resources.
type side struct {
	name string
	// outcomes is nested and interned, since a large organization has millions.
	outcomes map[accountRegion]map[unique.Handle[string]]outcome
	// unread has an Unknown change for each account and type with a failure, and unreadOf finds them.
	unread   []*Change
	unreadOf map[accountType]*Change
	// sighted holds the types and places of which the side has a resource, and latest the last of them.
	sighted map[typeInPlace]bool
	latest  typeInPlace
	// staleAccounts are those that do not reach an aggregator from some region. "" stands for all.
	staleAccounts map[string]Status
}

type typeInPlace struct{ account, region, typeName string }

type accountRegion struct{ account, region string }

type accountType struct{ account, typeName string }

type outcome struct {
	status unique.Handle[Status]
	// hasAll is true if a resource that the side lacks did not exist.
	hasAll bool
	// doubt is the reason that a coverage gives although it is Listed.
	doubt unique.Handle[string]
}

// recorder returns a function that records a coverage, and passes it on.
func (s *side) recorder(next func(Coverage) error) func(Coverage) error {
	s.outcomes, s.unreadOf = map[accountRegion]map[unique.Handle[string]]outcome{}, map[accountType]*Change{}
	s.sighted, s.staleAccounts = map[typeInPlace]bool{}, map[string]Status{}
	return func(c Coverage) error {
		place := accountRegion{c.Account, c.Region}
		if s.outcomes[place] == nil {
			s.outcomes[place] = map[unique.Handle[string]]outcome{}
		}
		// NotOffered and NotEnabled do not count. AWS refused to list, so what the other side has may well exist.
		o := outcome{status: unique.Make(c.Status), hasAll: c.Status == Listed || c.LacksDetailsOnly}
		if c.Status == Listed && c.Reason != "" {
			o.doubt = unique.Make(c.Reason)
		}
		s.outcomes[place][unique.Make(c.Type)] = o
		if c.Type == AnyType {
			s.staleAccounts[c.Account] = c.Status
		}
		if c.Status.IsFailure() {
			s.recordUnread(c)
		}
		return next(c)
	}
}

func (s *side) recordUnread(c Coverage) {
	key := accountType{c.Account, c.Type}
	if change := s.unreadOf[key]; change != nil {
		// It now stands for several regions.
		change.Region = ""
		return
	}
	change := &Change{Place: c.Place, Kind: Unknown, Type: c.Type, Reason: s.explain(c.Status)}
	s.unread, s.unreadOf[key] = append(s.unread, change), change
}

func (s *side) explain(status Status) string { return fmt.Sprintf("%s in %s", status, s.name) }

// sight notes that the side has a resource.
func (s *side) sight(r *Resource) {
	if now := (typeInPlace{r.Account, r.Region, r.Type}); now != s.latest {
		s.latest = typeInPlace{strings.Clone(r.Account), strings.Clone(r.Region), strings.Clone(r.Type)}
		s.sighted[s.latest] = true
	}
}

// judgeAbsence takes the change for a resource that this side lacks. It makes it Unknown unless the side has all
// resources of that type and place.
func (s *side) judgeAbsence(c Change) Change {
	// The listing was for the region, for the whole account, or in an aggregator for all accounts.
	places := []accountRegion{{c.Account, c.Region}, {c.Account, GlobalRegion}, {c.Account, ""}, {"", c.Region}, {}}
	for _, place := range places {
		for _, typeName := range []string{c.Type, AnyType} {
			o, isCovered := s.outcomes[place][unique.Make(typeName)]
			switch {
			case !isCovered:
				continue
			case !o.hasAll:
				c.Reason = s.explain(o.status.Value())
			case place == accountRegion{} && c.Place != Place{}:
				c.Reason = s.doubtAggregator(c, o)
			}
			if c.Reason != "" {
				c.Kind = Unknown
			}
			return c
		}
	}
	c.Kind, c.Reason, c.IsOutOfScope = Unknown, "not covered by "+s.name, true
	return c
}

// doubtAggregator says why a resource that an aggregator lacks may exist all the same, or returns "".
//
// An aggregator does not tell which types each account and region records. Only another resource of the same type and
// place shows that the place still feeds it, and still records the type.
func (s *side) doubtAggregator(c Change, o outcome) string {
	if everywhere, isStale := s.outcomes[accountRegion{}][unique.Make(AnyType)]; isStale {
		return s.explain(everywhere.status.Value())
	}
	// A global resource reaches the aggregator through one of the regions, and does not say which.
	if status := cmp.Or(s.staleAccounts[c.Account], s.staleAccounts[""]); status != "" && c.Region == GlobalRegion {
		return s.explain(status)
	}
	if !s.sighted[typeInPlace{c.Account, c.Region, c.Type}] {
		return s.name + " has none of this type there, so AWS Config may not record it"
	}
	if o.doubt != (unique.Handle[string]{}) {
		return "in " + s.name + ", " + o.doubt.Value()
	}
	return ""
}
