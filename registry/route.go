package registry

import (
	"context"
	"errors"
	"reflect"
	"slices"
	"sync/atomic"

	"github.com/aws/aws-sdk-go-v2/aws"
	"github.com/aws/smithy-go/auth/bearer"
	"github.com/aws/smithy-go/middleware"
	smithyhttp "github.com/aws/smithy-go/transport/http"

	"github.com/awsq/awsq/internal/base/guard"
	"github.com/awsq/awsq/internal/base/pace"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry/internal/binding"
	"github.com/awsq/awsq/registry/internal/decode"
	"github.com/awsq/awsq/registry/internal/model"
	"github.com/awsq/awsq/value"
)

// connection reaches one service in one region, by either of two routes: its linked SDK client,
// or the catalog's model of it. Both get the same configuration, and so the same middleware.
type connection struct {
	// linked is nil if the service's client is not in the program.
	linked *binding.Client
	model  func() *model.Client
	// spoken is the index, among the service's protocols, of the one that the endpoint last answered in.
	spoken atomic.Int32
}

// exchange is the state of one call that its middleware needs.
type exchange struct {
	op       *Operation
	input    value.Value
	protocol model.Protocol
	// hasFallback is set while the service has another protocol to try.
	hasFallback bool
	// result converts a reply of the Answer option to what the route's client returns.
	result func(reply value.Value) (any, error)
}

type exchangeKey struct{}

// configFor adds awsq's middleware to the client's configuration.
func (c *Client) configFor(service *Service, region string) aws.Config {
	config := c.config.Copy()
	config.Region = region
	if config.BearerAuthTokenProvider == nil {
		config.BearerAuthTokenProvider = bearer.TokenProviderFunc(func(context.Context) (bearer.Token, error) {
			return bearer.Token{}, problem.Failf("%s takes a Builder ID sign-in, which awsq cannot use", service.Name).
				Hintf("use the AWS CLI for it")
		})
	}
	config.APIOptions = append(slices.Clone(config.APIOptions), c.addMiddleware, guard.Only(func(_, name string) bool {
		op := service.Operation(name)
		return op != nil && op.Permit(value.Value{}, c.options.Reveal) == nil
	}))
	return config
}

func (c *Client) addMiddleware(stack *middleware.Stack) error {
	return errors.Join(
		pace.EachAttempt(stack),
		stack.Initialize.Add(middleware.InitializeMiddlewareFunc("awsq:dispatch", c.dispatch), middleware.After),
		stack.Deserialize.Add(middleware.DeserializeMiddlewareFunc("awsq:check-reply", checkReply), middleware.After),
	)
}

// dispatch sends a validated call on to AWS, or to the Answer option.
func (c *Client) dispatch(ctx context.Context, in middleware.InitializeInput, next middleware.InitializeHandler) (
	out middleware.InitializeOutput, metadata middleware.Metadata, err error,
) {
	current := ctx.Value(exchangeKey{}).(*exchange)
	if c.options.Answer == nil {
		// An IP address cannot take the host prefixes that some operations add.
		isAddress := model.IsAddress(current.op.Service.model.CustomEndpoint(c.config))
		return next.HandleInitialize(smithyhttp.DisableEndpointHostPrefix(ctx, isAddress), in)
	}
	reply, err := c.options.Answer(current.op, current.input)
	if call := pace.CallIn(ctx); call != nil {
		err = call.End(err)
	}
	if err == nil {
		out.Result, err = current.result(value.OfObject(reply.Fields...))
	}
	return out, metadata, err
}

// call asks in the service's preferred protocol. If the endpoint does not speak that, it tries the others in turn.
func (c *connection) call(ctx context.Context, op *Operation, input value.Value) (reply value.Value, err error) {
	protocols := op.Service.model.Protocols
	for i := c.spoken.Load(); ; i++ {
		current := &exchange{op: op, input: input, protocol: protocols[i], hasFallback: int(i+1) < len(protocols)}
		ctx := context.WithValue(ctx, exchangeKey{}, current)
		if i == 0 && c.linked != nil {
			reply, err = c.callLinked(ctx, current)
		} else {
			reply, err = c.callFromModel(ctx, current)
		}
		if err == nil {
			c.spoken.Store(i)
		}
		if !errors.Is(err, errOtherProtocol) {
			return reply, err
		}
	}
}

func (c *connection) callFromModel(ctx context.Context, current *exchange) (value.Value, error) {
	op := current.op
	input, err := conform(value.OfObject(current.input.Fields...), op.Input())
	if err != nil {
		return value.Value{}, problem.Usagef("%s: %w", op, err)
	}
	if err := op.checkRequired(input); err != nil {
		return value.Value{}, err
	}
	current.result = func(reply value.Value) (any, error) { return conform(reply, op.Output()) }
	reply, err := c.model().Call(ctx, op.model, current.protocol, input)
	if err == nil && op.Service.model.HasTypedReplies() {
		arrange(&reply, op.Output())
	}
	return reply, err
}

func (c *connection) callLinked(ctx context.Context, current *exchange) (value.Value, error) {
	op := current.op
	method := reflect.ValueOf(c.linked.Operation(op.Name))
	typedInput := reflect.New(method.Type().In(1)).Elem()
	if err := fill(typedInput, value.OfObject(current.input.Fields...), *c.linked); err != nil {
		return value.Value{}, problem.Usagef("%s: %w", op, err)
	}
	current.result = func(reply value.Value) (any, error) {
		typed := reflect.New(method.Type().Out(0)).Elem()
		err := fill(typed, reply, *c.linked)
		return typed.Interface(), err
	}
	ctx, captured := decode.Capture(ctx, op.Name)
	results := method.Call([]reflect.Value{reflect.ValueOf(ctx), typedInput})
	if err, failed := results[1].Interface().(error); failed {
		return value.Value{}, err
	}
	if captured.Kind != value.Absent {
		return *captured, nil
	}
	return extract(results[0], op.Output())
}
