package auth

import (
	"context"
	"fmt"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/aws/aws-sdk-go-v2/aws"
	"github.com/aws/smithy-go/middleware"

	"github.com/awsq/awsq/internal/base/awserr"
	"github.com/awsq/awsq/internal/iam"
)

// AssumeReadOnly is Assume with session policies that allow only reads, in place of those of the role's terms.
//
// They are ReadOnlyAccess, and an inline policy with the inventory's other reads. STS has no room for every read, so
// a call that neither allows is signed by a further session, whose inline policy has just that call's actions.
func (b *Broker) AssumeReadOnly(config aws.Config, source *Session, role Role, partition string) *Session {
	role.PolicyARNs = []string{"arn:" + partition + ":iam::aws:policy/" + iam.ReadOnlyAccess}
	with := func(policy string) *Session {
		role := role
		role.Policy = policy
		return b.Assume(config, source, role)
	}
	// isBare is true once STS has found the inline policy too large. What else it packs into a token, such as the
	// caller's session tags, counts too, so that cannot be known beforehand.
	var isBare atomic.Bool
	key := digest(source.key, fmt.Sprint(role), "read-only")
	session := b.newSession(key, func(ctx context.Context) (aws.Credentials, error) {
		if !isBare.Load() {
			credentials, err := with(iam.SessionPolicy()).Retrieve(ctx)
			if err == nil || !strings.HasPrefix(awserr.Describe(err).Code, "PackedPolicyTooLarge") {
				return credentials, err
			}
			isBare.Store(true)
		}
		return with("").Retrieve(ctx)
	})
	var further shared[*Session]
	session.portal = source.portal
	session.forCall = func(ctx context.Context) *Session {
		needed := policyOfCall(ctx)
		if needed.text == "" || needed.isShared && !isBare.Load() {
			return nil
		}
		return further.keep(needed.text, with(needed.text))
	}
	return session
}

// callPolicy holds the results of iam.SessionPolicyFor.
type callPolicy struct {
	text     string
	isShared bool
}

// callPolicies maps a service ID and an operation's name to their callPolicy.
var callPolicies sync.Map

// policyOfCall returns the policy for the call that the SDK is about to sign. It is empty outside a call.
func policyOfCall(ctx context.Context) (policy callPolicy) {
	key := [2]string{middleware.GetServiceID(ctx), middleware.GetOperationName(ctx)}
	if known, ok := callPolicies.Load(key); ok {
		return known.(callPolicy)
	}
	if op := iam.OperationOf(key[0], key[1]); op != nil {
		policy.text, policy.isShared = iam.SessionPolicyFor(op)
	}
	callPolicies.Store(key, policy)
	return policy
}
