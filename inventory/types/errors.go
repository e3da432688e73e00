package types

import (
	"slices"

	"github.com/awsq/awsq/internal/base/awserr"
	"github.com/awsq/awsq/problem"
)

// errorRules add a service's own wordings to those that package awserr knows for all.
type errorRules struct {
	NotEnabled awserr.Rules `yaml:"notEnabled"`
	NotOffered awserr.Rules `yaml:"notOffered"`
}

func (r errorRules) and(more errorRules) errorRules {
	return errorRules{slices.Concat(r.NotEnabled, more.NotEnabled), slices.Concat(r.NotOffered, more.NotOffered)}
}

// unmetCode is the code of the failure that List reports when an account does not meet a type's needs.
const unmetCode = "NotEnabled"

// IsNotEnabled reports whether a failure of the type's listing means that the account never switched the feature on,
// and so has no such resources. Ask before looking at the reason's kind: some services say so with a denial's code.
func (t *Type) IsNotEnabled(reason problem.Reason) bool {
	return reason.Code == unmetCode || t.errors.NotEnabled.Match(reason) || awserr.IsNotEnabled(t.Service, reason)
}

// ExpectsError reports whether the type's own file has a rule for a failure. Such a rule may be about one parent, while
// the rules for all types are about a whole service.
func (t *Type) ExpectsError(reason problem.Reason) bool {
	return reason.Code == unmetCode || t.errors.NotEnabled.Match(reason) || t.errors.NotOffered.Match(reason)
}

// IsNotOffered reports whether a failure of the type's listing means that the region has the service, but not this
// part of it. A host that does not exist is for the caller to judge.
func (t *Type) IsNotOffered(reason problem.Reason) bool {
	return t.errors.NotOffered.Match(reason) || awserr.IsNotOffered(reason)
}
