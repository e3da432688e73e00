package registry

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"sync"
	"time"

	"github.com/aws/aws-sdk-go-v2/aws"
	"golang.org/x/sync/semaphore"

	"github.com/awsq/awsq/internal/base/awserr"
	"github.com/awsq/awsq/internal/base/pace"
	"github.com/awsq/awsq/internal/base/share"
	"github.com/awsq/awsq/registry/internal/binding"
	"github.com/awsq/awsq/registry/internal/model"
	"github.com/awsq/awsq/value"
)

// ClientOptions adjust a Client. The zero value is usable.
type ClientOptions struct {
	// Reveal allows secret operations and parameters, and turns masking off.
	Reveal bool
	// Slots bounds the calls in flight. Clients may share one.
	Slots *semaphore.Weighted
	// Debug receives a line for each call. It never gets a value of a parameter or reply.
	Debug func(string)
	// Answer, if set, replies in place of AWS, once the input has been validated.
	Answer func(op *Operation, input value.Value) (value.Value, error)
	// FromModel calls every service from the catalog's model of it, even one whose SDK client is linked.
	FromModel bool
}

// Client calls read operations in one account and region.
type Client struct {
	config  aws.Config
	options ClientOptions

	mu            sync.Mutex
	connections   map[connectionKey]*connection
	bucketRegions map[string]string
}

type connectionKey struct {
	service *Service
	region  string
}

// NewClient returns a client. It contacts nothing until it is used.
func NewClient(config aws.Config, options ClientOptions) *Client {
	return &Client{
		config: config, options: options,
		connections: map[connectionKey]*connection{}, bucketRegions: map[string]string{},
	}
}

// in returns a client for another region, or c itself for "".
func (c *Client) in(region string) *Client {
	if region == "" {
		return c
	}
	config := c.config.Copy()
	config.Region = region
	return NewClient(config, c.options)
}

// page returns one page, from the context's round if another request has asked for it. repeats counts the earlier
// pages of the request that gave a token which was sent before.
func (c *Client) page(ctx context.Context, request Request, input value.Value, repeats int) (value.Value, error) {
	op := request.Operation
	round := share.RoundOf(ctx, op)
	if round == nil {
		return c.call(ctx, request, input)
	}
	byName := func(a, b value.Field) int { return cmp.Compare(a.Name, b.Name) }
	key := share.Key{
		Identity: cmp.Or(share.IdentityOf(ctx), any(c)), Operation: op, Region: cmp.Or(request.Region, c.config.Region),
		Input: value.OfObject(slices.SortedFunc(slices.Values(input.Fields), byName)...).JSON(), Repeat: repeats,
	}
	return round.Get(ctx, key, func() (value.Value, bool, error) {
		reply, err := c.call(ctx, request, input)
		// An API that gives the same token again keeps the position itself, and would not give this page again.
		next, more := op.Paging.next(reply)
		isSameToken := more && len(next.Fields) > 0 && op.Paging.advance(input, next).Equal(input)
		return reply, repeats > 0 || isSameToken, err
	})
}

// call fetches one page, and masks its secrets.
func (c *Client) call(ctx context.Context, request Request, input value.Value) (value.Value, error) {
	op := request.Operation
	invoke := c.invoke
	if input.Get("Bucket").Text != "" {
		invoke = c.invokeForBucket
	}
	reply, err := invoke(ctx, op, cmp.Or(request.Region, c.config.Region), input)
	if op.masks && !c.options.Reveal {
		mask(&reply, op.Output())
	}
	return reply, err
}

// invoke sends one request, with retries, by whichever route the service has.
func (c *Client) invoke(
	ctx context.Context, op *Operation, region string, input value.Value,
) (_ value.Value, err error) {
	if op.Verdict == Refused {
		return value.Value{}, op.refusal()
	}
	// The first attempt's turn comes before its request is built, so that a waiting call takes little memory.
	call := pace.NewCall(ctx, op.Service.Name, op.Name, region, c.slots()...)
	if err := call.Begin(ctx); err != nil {
		return value.Value{}, err
	}
	defer call.Abandon()
	defer c.log(op, region, input, time.Now(), &err)
	// The SDK's decoders index into what they read; a strange reply must cost one call, not the run.
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("the SDK could not handle the reply: %v", cause)
		}
	}()
	return c.connect(op.Service, region).call(pace.WithCall(ctx, call), op, input)
}

func (c *Client) slots() []pace.Slot {
	slots := c.options.Slots
	if slots == nil {
		return nil
	}
	return []pace.Slot{{
		Acquire: func(ctx context.Context) error { return slots.Acquire(ctx, 1) },
		Release: func() { slots.Release(1) },
	}}
}

func (c *Client) log(op *Operation, region string, input value.Value, start time.Time, err *error) {
	if c.options.Debug == nil {
		return
	}
	var parameters []string
	for _, field := range input.Fields {
		parameters = append(parameters, field.Name)
	}
	outcome := "ok"
	if response := awserr.Response(*err); response != nil && response.StatusCode != 0 {
		outcome = fmt.Sprint("HTTP ", response.StatusCode)
	} else if *err != nil {
		outcome = "failed"
	}
	c.options.Debug(fmt.Sprintf("%s %s in %s, parameters %v: %s after %s",
		op.Service.Name, op.Name, region, parameters, outcome, time.Since(start).Round(time.Millisecond)))
}

func (c *Client) connect(service *Service, region string) *connection {
	c.mu.Lock()
	defer c.mu.Unlock()
	key := connectionKey{service, region}
	if known, ok := c.connections[key]; ok {
		return known
	}
	config := c.configFor(service, region)
	made := &connection{model: sync.OnceValue(func() *model.Client { return model.NewClient(service.model, config) })}
	if construct := binding.Lookup(service.Name); construct != nil && !c.options.FromModel {
		made.linked = new(construct(config))
	}
	c.connections[key] = made
	return made
}
