package targets

import (
	"cmp"

	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/value"
)

// URL returns where a call would be sent, or "" unless the flags and the profile name exactly one region for it. It
// calls nothing.
func (a *Accounts) URL(op *registry.Operation, input value.Value) string {
	global := globalServiceOf(op)
	if a.options.namesProfiles() || global == nil && (a.regions.isSeveral() || a.usesListedRegions()) ||
		a.open() != nil {
		return ""
	}
	id, err := a.settings(a.onlyProfile())
	if err != nil || a.missingRegion(id, global) != nil {
		return ""
	}
	if global != nil {
		id.config.Region = id.home(global)
	} else {
		id.config.Region = cmp.Or(cmp.Or(a.regions.named...), id.configured)
	}
	url, err := op.URL(id.config, input)
	if err != nil {
		return ""
	}
	return url
}
