package inventory

import (
	"context"

	"github.com/awsq/awsq/internal/base/pace"
	"github.com/awsq/awsq/inventory/internal/fair"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/value"
)

// Call is an operation that the inventory needs beside the listings of its types.
type Call struct{ Service, Action string }

// TagsCall gives the tags of a region's resources by ARN.
func TagsCall() Call { return Call{"resourcegroupstaggingapi", "get-resources"} }

// probeCall needs no permission, and every region has it.
func probeCall() Call { return Call{"sts", "get-caller-identity"} }

// AggregatorCalls give an aggregator's resources, and the state of the accounts and regions that feed it.
func AggregatorCalls() (resources, sources Call) {
	return Call{"config", "select-aggregate-resource-config"},
		Call{"config", "describe-configuration-aggregator-sources-status"}
}

// String returns the call as it is typed.
func (c Call) String() string { return c.Service + " " + c.Action }

// request returns a request for all pages, of the largest size.
func (c Call) request(input fields) (registry.Request, error) {
	op, err := registry.Find(c.Service, c.Action)
	return registry.Request{Operation: op, Input: input.object(), LargestPage: true}, err
}

// pages makes the call, and gives yield each reply.
func (c Call) pages(ctx context.Context, caller registry.Caller, input fields, yield func(value.Value) error) error {
	request, err := c.request(input)
	if err != nil {
		return err
	}
	return caller.Pages(ctx, request, yield)
}

// fairCaller sends each request in one of its service's slots.
type fairCaller struct {
	registry.Caller
	slots *fair.User
	rank  int
	// lacks may be nil.
	lacks func(*registry.Operation) bool
}

// Pages leaves the slot to the client, which holds it only while a request is in flight.
func (c fairCaller) Pages(ctx context.Context, request registry.Request, yield func(value.Value) error) error {
	if c.lacks != nil && c.lacks(request.Operation) {
		return nil
	}
	acquire := func(ctx context.Context) error { return c.slots.Acquire(ctx, c.rank) }
	return c.Caller.Pages(pace.WithSlot(ctx, pace.Slot{Acquire: acquire, Release: c.slots.Release}), request, yield)
}
