package pace

import (
	"context"
	"strings"

	awsmiddleware "github.com/aws/aws-sdk-go-v2/aws/middleware"
	"github.com/aws/smithy-go/middleware"
	smithyhttp "github.com/aws/smithy-go/transport/http"

	"github.com/awsq/awsq/internal/base/awserr"
)

type callKey struct{}

// WithCall returns the context in which an SDK client makes the call.
func WithCall(ctx context.Context, call *Call) context.Context {
	return context.WithValue(ctx, callKey{}, call)
}

// CallIn returns the call that a middleware is part of. It is nil in the calls that a client makes on the way, such
// as one that renews the credentials.
func CallIn(ctx context.Context) *Call {
	if call, ok := ctx.Value(callKey{}).(*Call); ok && call.op.name == middleware.GetOperationName(ctx) {
		return call
	}
	return nil
}

// EachAttempt is an API option that begins and ends each attempt of the context's call. So a retry is paced like any
// request, and the delay before it holds no slot.
func EachAttempt(stack *middleware.Stack) error {
	return aroundAttempts(stack, "awsq:pace", CallIn)
}

// CountOthers is an API option that counts the requests which belong to no Call, such as those of a sign-in.
func (p *Pacer) CountOthers(stack *middleware.Stack) error {
	return aroundAttempts(stack, "awsq:count", func(ctx context.Context) *Call {
		if CallIn(ctx) != nil {
			return nil
		}
		service := strings.ToLower(strings.ReplaceAll(middleware.GetServiceID(ctx), " ", "-"))
		return &Call{op: operation{service, middleware.GetOperationName(ctx)}, pacer: p}
	})
}

func aroundAttempts(stack *middleware.Stack, id string, callOf func(context.Context) *Call) error {
	attempt := func(ctx context.Context, in middleware.FinalizeInput, next middleware.FinalizeHandler) (
		out middleware.FinalizeOutput, metadata middleware.Metadata, err error,
	) {
		call := callOf(ctx)
		if call == nil {
			return next.HandleFinalize(ctx, in)
		}
		if err := call.Begin(ctx); err != nil {
			return out, metadata, err
		}
		out, metadata, err = next.HandleFinalize(ctx, in)
		response, _ := awsmiddleware.GetRawResponse(metadata).(*smithyhttp.Response)
		if response == nil {
			response = awserr.Response(err)
		}
		if call != CallIn(ctx) && response != nil && response.Response != nil {
			// Nothing else sees the body of such a reply.
			call.Received(int(max(0, response.ContentLength)))
		}
		return out, metadata, call.End(err)
	}
	return stack.Finalize.Insert(middleware.FinalizeMiddlewareFunc(id, attempt), "Retry", middleware.After)
}
