package inventory

import (
	"cmp"
	"slices"

	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/value"
)

// Status says how the listing of one type in one place ended.
type Status string

// The statuses. Only Denied and Failed mean that something is missing.
const (
	Listed     Status = "listed"
	NotOffered Status = "not offered"
	NotEnabled Status = "not enabled"
	Denied     Status = "denied"
	Failed     Status = "failed"
)

// IsFailure reports whether something is missing.
func (s Status) IsFailure() bool { return s != Listed && s != NotOffered && s != NotEnabled }

// AnyType is the type of a coverage that holds for all types, as when the list of accounts is incomplete.
const AnyType = "*"

// Coverage says whether one type was read in one place.
type Coverage struct {
	Place
	Type   string
	Status Status
	// Count is the number of the account's own resources, and Defaults that of those which AWS put there.
	Count, Defaults int
	// Reason explains any status but Listed in one line. With Listed, it says why resources may be missing all the same.
	Reason string
	// LacksDetailsOnly is true if, in spite of the failures, every resource was listed.
	LacksDetailsOnly bool
	// Failures are set if the status is a failure. Their places are filled in.
	Failures []problem.Failure
}

// Row returns the columns that --coverage prints, without those of the place.
func (c Coverage) Row(includeDefaults bool) value.Value {
	count := c.Count
	if includeDefaults {
		count += c.Defaults
	}
	row := fields(nil).addText("Type", c.Type).addText("Status", string(c.Status)).add("Count", value.OfInt(int64(count)))
	return row.add("Defaults", value.OfInt(int64(c.Defaults))).addText("Reason", c.Reason).object()
}

// count adds a resource to the totals.
func (c *Coverage) count(r Resource) {
	if r.IsDefault {
		c.Defaults++
	} else {
		c.Count++
	}
}

// fail records a failure. The status is Denied as long as every failure is a denial.
func (c *Coverage) fail(f problem.Failure) {
	f.Account, f.AccountName, f.Profile, f.Region = c.Account, c.AccountName, c.Profile, c.Region
	isDenial := f.Kind == problem.Denied || f.Kind == problem.DeniedBySCP
	switch {
	case isDenial && len(c.Failures) == 0:
		c.Status, c.Reason = Denied, describe(f.Reason)
	case !isDenial && c.Status != Failed:
		c.Status, c.Reason = Failed, describe(f.Reason)
	}
	c.Failures = append(c.Failures, f)
}

func describe(reason problem.Reason) string {
	if reason.Code == problem.GenericCode || reason.Code == reason.Message {
		return reason.Message
	}
	return reason.Code + ": " + reason.Message
}

// Summary adds up coverage. The zero value is empty.
type Summary struct {
	// Statuses counts the listings, one for each type and place, that ended in each status.
	Statuses map[Status]int
	types    map[string]*TypeSummary
	accounts map[string]bool
	regions  map[string]bool
	// hasAnswer is true once a listing got past the sign-in.
	hasAnswer bool
}

// TypeSummary is the coverage of one type in all places.
type TypeSummary struct {
	Type            string
	Count, Defaults int
	// Listed and Unread count the places in which the type was listed whole, and those with a failure.
	Listed, Unread int
}

// Add counts a coverage.
func (s *Summary) Add(c Coverage) {
	if s.types == nil {
		s.Statuses, s.types = map[Status]int{}, map[string]*TypeSummary{}
		s.accounts, s.regions = map[string]bool{}, map[string]bool{}
	}
	s.Statuses[c.Status]++
	if c.Account != "" {
		s.accounts[c.Account] = true
	}
	if c.Region != "" && c.Region != GlobalRegion {
		s.regions[c.Region] = true
	}
	if c.Type == AnyType {
		return
	}
	wasNotAsked := c.Status == NotOffered || len(c.Failures) > 0 && c.Failures[0].Stage == problem.StageCredentials
	s.hasAnswer = s.hasAnswer || !wasNotAsked
	t := s.types[c.Type]
	if t == nil {
		t = &TypeSummary{Type: c.Type}
		s.types[c.Type] = t
	}
	t.Count, t.Defaults = t.Count+c.Count, t.Defaults+c.Defaults
	if c.Status == Listed {
		t.Listed++
	} else if c.Status.IsFailure() {
		t.Unread++
	}
}

// Types returns each type's totals, the most numerous first.
func (s *Summary) Types() []TypeSummary {
	all := make([]TypeSummary, 0, len(s.types))
	for _, t := range s.types {
		all = append(all, *t)
	}
	slices.SortFunc(all, func(a, b TypeSummary) int { return cmp.Or(b.Count-a.Count, cmp.Compare(a.Type, b.Type)) })
	return all
}

// Accounts returns the accounts that were covered, in order.
func (s *Summary) Accounts() []string { return sortedKeys(s.accounts) }

// Regions returns the regions that were covered, in order and without GlobalRegion.
func (s *Summary) Regions() []string { return sortedKeys(s.regions) }

// IsPartial reports whether anything is missing.
func (s *Summary) IsPartial() bool { return s.Statuses[Denied]+s.Statuses[Failed] > 0 }

// HasAnswer reports whether any account was reached, be it only to be denied.
func (s *Summary) HasAnswer() bool { return s.hasAnswer || !s.IsPartial() }

func sortedKeys[V any](set map[string]V) []string {
	keys := make([]string, 0, len(set))
	for key := range set {
		keys = append(keys, key)
	}
	slices.Sort(keys)
	return keys
}
