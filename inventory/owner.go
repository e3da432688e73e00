package inventory

import (
	"fmt"
	"slices"
	"strings"

	"github.com/awsq/awsq/inventory/types"
	"github.com/awsq/awsq/query"
)

// sharedResources counts a resource that several accounts list once, as its owner's. It holds back what an account
// lists and does not own, until it is known whether the owner lists it too.
type sharedResources struct {
	isOn  bool
	owned map[sharedKey]bool
	held  []Resource
}

type sharedKey struct{ owner, region, typeName, id string }

// ownerOf returns the account that owns a resource. That is its own, unless the type says otherwise.
func ownerOf(t *types.Type, r *Resource) string {
	if t != nil {
		if owner := t.Owner(r.Details); owner != "" {
			return owner
		}
	}
	return r.Account
}

// isForeign reports whether another account owns the resource, and shares it.
func (r *resourceRow) isForeign() bool {
	return r.t != nil && r.t.MayBeShared() && r.Account != "" && ownerOf(r.t, r.Resource) != r.Account
}

// hold returns the resources that need not wait.
func (s *sharedResources) hold(resources []Resource) []Resource {
	if !s.isOn {
		return resources
	}
	var t *types.Type
	return slices.DeleteFunc(slices.Clone(resources), func(r Resource) bool {
		if t == nil || t.Name != r.Type {
			t = types.Find(r.Type)
		}
		switch {
		case t == nil || !t.MayBeShared():
			return false
		case ownerOf(t, &r) != r.Account:
			s.held = append(s.held, r)
			return true
		case s.owned == nil:
			s.owned = map[sharedKey]bool{}
		}
		s.owned[sharedKey{strings.Clone(r.Account), strings.Clone(r.Region), t.Name, strings.Clone(r.ID)}] = true
		return false
	})
}

// release returns the held resources that their owner did not list.
func (s *sharedResources) release(note func(string)) []Resource {
	before := len(s.held)
	s.held = slices.DeleteFunc(s.held, func(r Resource) bool {
		return s.owned[sharedKey{ownerOf(types.Find(r.Type), &r), r.Region, r.Type, r.ID}]
	})
	if repeats := before - len(s.held); repeats > 0 {
		note(fmt.Sprintf("shared resources count once, in their owner's account; rows of other accounts left out: %d", repeats))
	}
	return s.held
}

func (r *Resources) hasSeveralAccounts() bool {
	if r.depth > 0 {
		return false
	}
	if r.Estate.Snapshot != nil {
		return hasSharedResources(r.Estate.Snapshot)
	}
	return r.Estate.Accounts != nil && slices.Contains(r.Estate.Accounts.Labels(), query.AccountLabel)
}

// hasSharedResources reports whether two accounts of a snapshot may list the same resource.
func hasSharedResources(s *Snapshot) bool {
	return len(s.Summary.Accounts()) > 1 && slices.ContainsFunc(s.Summary.Types(), func(summary TypeSummary) bool {
		if summary.Count+summary.Defaults == 0 {
			return false
		}
		t := types.Find(summary.Type)
		return t != nil && t.MayBeShared()
	})
}
