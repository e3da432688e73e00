package targets

import (
	"context"
	"sync"

	"github.com/awsq/awsq/internal/base/awserr"
	"github.com/awsq/awsq/internal/base/pace"
	"github.com/awsq/awsq/internal/base/share"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/value"
)

// router is a target's caller. It sends an operation to the target's region, unless its service lives in another.
type router struct {
	identity
	region string

	mu      sync.Mutex
	callers map[string]registry.Caller
}

// Pages implements registry.Caller.
func (r *router) Pages(ctx context.Context, request registry.Request, yield func(value.Value) error) error {
	region := r.region
	if global := globalServiceOf(request.Operation); global != nil && global.Home[r.partition] != "" {
		region = global.Home[r.partition]
	}
	return r.explain(r.callerIn(region).Pages(ctx, request, yield))
}

// explain corrects the description of a failure whose cause may lie in this identity's own settings.
func (id identity) explain(err error) error {
	if err == nil || id.env.Sandbox != nil {
		return err
	}
	switch reason := awserr.Describe(err); {
	case reason.Kind == problem.NoSuchHost && id.profile.UsesFIPS():
		return awserr.WithReason(err, awserr.NoFIPSHost(reason))
	case reason.Kind == problem.NoSuchHost && id.profile.UsesDualStack():
		return awserr.WithReason(err, awserr.NoDualStackHost(reason))
	case reason.Kind == problem.Denied && id.isNarrowed && mayBlameSessionPolicy(reason.Message):
		reason.Hint = "awsq narrows the roles that it assumes to " + defaultPolicy + ", which lacks some reads; " +
			"--policy-arn none uses the role's own permissions"
		return awserr.WithReason(err, reason)
	}
	return err
}

// mayBlameSessionPolicy is false for a denial whose message gives another cause.
func mayBlameSessionPolicy(message string) bool {
	policy := awserr.DenyingPolicy(message)
	return (policy == "" || policy == awserr.SessionPolicy) && !awserr.IsServiceOff(message)
}

func (r *router) callerIn(region string) registry.Caller {
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.callers == nil {
		r.callers = map[string]registry.Caller{}
	}
	if r.callers[region] == nil {
		r.callers[region] = r.caller(region)
	}
	return r.callers[region]
}

// accountCaller tells a client whose rate limit its calls use up, and with whom it may share their replies.
type accountCaller struct {
	registry.Caller
	env       *Env
	entered   *account
	accountID string
}

// Pages implements registry.Caller.
func (c accountCaller) Pages(ctx context.Context, request registry.Request, yield func(value.Value) error) error {
	global := globalServiceOf(request.Operation)
	ctx = pace.WithAccount(ctx, pace.Account{
		Pacer: c.env.Pacer, ID: c.accountID, IsGlobal: global != nil && len(global.Home) > 0,
		IsUnpaced: c.env.Sandbox != nil,
	})
	if c.entered != nil {
		ctx = share.WithIdentity(ctx, c.entered)
	}
	return c.Caller.Pages(ctx, request, yield)
}

// failingCaller reports a failure that is not one of credentials.
type failingCaller struct{ err error }

func (f failingCaller) Pages(context.Context, registry.Request, func(value.Value) error) error {
	return f.err
}
