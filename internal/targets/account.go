package targets

import (
	"context"
	"slices"
	"sync/atomic"

	"github.com/awsq/awsq/internal/base/awserr"
	"github.com/awsq/awsq/internal/targets/auth"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry"
)

// Labels say which account a target is in. A field is "" if it is not known.
type Labels struct{ Account, AccountName, Profile string }

// Target is one account and region.
type Target struct {
	Labels
	// Region is GlobalRegion for a global service, and "" if the account's regions are not known.
	Region string
	// Home is the region that is called, also for a global service.
	Home string
	// Discovered is true for a region that came from "all" or a pattern.
	Discovered bool
	// Connect gets the credentials. Its error is a failure of this target alone.
	Connect func(context.Context) (registry.Caller, error)

	account *account
	// entry is nil if the account could not be entered.
	entry *entry
}

// enterFunc gets an account's credentials, and may complete its labels.
type enterFunc func(ctx context.Context, labels *Labels) (identity, error)

// account is a listed account. It is entered, and asked for its regions, once for all plans.
type account struct {
	*Accounts
	labels Labels
	enter  enterFunc

	entry             memo[entry]
	enabledRegions    memo[[]string]
	owner             memo[Owner]
	mayNotListRegions atomic.Bool
}

// entry is an account that was entered.
type entry struct {
	identity
	labels Labels
}

// Owner is the account and partition that a target's credentials belong to.
type Owner struct{ Account, Partition string }

// bounded applies the Timeout option to one step of entering an account.
func (c *account) bounded(ctx context.Context) (context.Context, context.CancelFunc) {
	if c.options.Timeout == 0 {
		return ctx, func() {}
	}
	return context.WithTimeout(ctx, c.options.Timeout)
}

func (c *account) entered(ctx context.Context) (entry, error) {
	e, err := c.entry.get(ctx, func() (e entry, err error) {
		ctx, cancel := c.bounded(ctx)
		defer cancel()
		e.labels = c.labels
		e.identity, err = c.enter(ctx, &e.labels)
		e.entered, e.accountID = c, e.labels.Account
		return e, err
	})
	if e.labels == (Labels{}) {
		e.labels = c.labels
	}
	return e, err
}

// targets returns where a service is called in the account. One that cannot be entered is a single target, whose
// Connect fails.
func (c *account) targets(ctx context.Context, global *globalService) []Target {
	e, err := c.entered(ctx)
	if err == nil {
		err = c.missingRegion(e.identity, global)
	}
	if err != nil {
		return []Target{
			{Labels: e.labels, account: c, Connect: func(context.Context) (registry.Caller, error) { return nil, err }},
		}
	}
	if global != nil {
		target := c.target(e, e.home(global))
		target.Region = GlobalRegion
		return []Target{target}
	}
	regions := c.regionsOf(e.identity)
	named := regions.named
	if len(named)+len(regions.patterns) == 0 {
		named = []string{e.configured}
	}
	var targets []Target
	for _, region := range named {
		targets = append(targets, c.target(e, region))
	}
	if len(regions.patterns) > 0 {
		targets = c.withDiscovered(ctx, e, targets)
	}
	return slices.DeleteFunc(targets, func(t Target) bool { return t.Region != "" && c.regions.isSkipped(t.Region) })
}

func (c *account) target(e entry, region string) Target {
	return Target{
		Labels:  e.labels,
		Region:  region,
		Home:    region,
		account: c,
		entry:   &e,
		Connect: func(ctx context.Context) (registry.Caller, error) {
			if _, err := e.open(ctx); err != nil {
				return nil, err
			}
			return &router{identity: e.identity, region: region}, nil
		},
	}
}

// withDiscovered adds the enabled regions that a pattern asks for.
func (c *account) withDiscovered(ctx context.Context, e entry, targets []Target) []Target {
	enabled, err := c.enabledRegions.get(ctx, func() ([]string, error) {
		ctx, cancel := c.bounded(ctx)
		defer cancel()
		return e.enabledRegions(ctx)
	})
	if err != nil {
		failed := Target{Labels: e.labels, account: c, Connect: func(context.Context) (registry.Caller, error) {
			return failingCaller{auth.Explain("cannot list the account's regions", err)}, nil
		}}
		switch awserr.Describe(err).Kind {
		case problem.BadCredentials, problem.Expired:
			return []Target{failed}
		case problem.Denied, problem.DeniedBySCP:
			c.mayNotListRegions.Store(true)
		default:
			// The default regions are still worth their rows, and the failure says that others may be missing.
			targets = append(targets, failed)
		}
		enabled = defaultRegions(e.partition)
	}
	for _, region := range c.regionsOf(e.identity).discover(enabled) {
		target := c.target(e, region)
		target.Discovered = true
		targets = append(targets, target)
	}
	return targets
}

// Related returns the targets in which another operation is called for this one: itself, or the account's global
// target for a global operation, or each of the account's regions for a regional operation beside a global target.
func (t Target) Related(ctx context.Context, op *registry.Operation) []Target {
	global := globalServiceOf(op)
	if global == nil && t.Region != GlobalRegion {
		return []Target{t}
	}
	return t.account.targets(ctx, global)
}

// Regions returns the account's target in each region that is selected.
func (t Target) Regions(ctx context.Context) []Target { return t.account.targets(ctx, nil) }

// In returns a target of the same account in another region. If t cannot be connected to, neither can that one.
func (t Target) In(region string) Target {
	if t.entry == nil {
		return t
	}
	return t.account.target(*t.entry, region)
}

// Owner returns the target's account and partition. It asks AWS once, and only if the credentials do not tell.
func (t Target) Owner(ctx context.Context) (Owner, error) {
	return t.account.owner.get(ctx, func() (Owner, error) {
		e, err := t.account.entered(ctx)
		if err == nil && e.labels.Account == "" {
			e.labels.Account, err = e.account(ctx)
		}
		return Owner{e.labels.Account, e.partition}, err
	})
}
