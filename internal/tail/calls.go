package tail

import (
	"context"
	"sync"

	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/value"
)

// Operation returns the read that gives the events.
var Operation = operation("logs", "FilterLogEvents")

var (
	describeGroups         = operation("logs", "DescribeLogGroups")
	getFunction            = operation("lambda", "GetFunctionConfiguration")
	listClusters           = operation("ecs", "ListClusters")
	describeServices       = operation("ecs", "DescribeServices")
	describeTaskDefinition = operation("ecs", "DescribeTaskDefinition")
)

// operation loads its service's catalog only when it is needed.
func operation(service, action string) func() *registry.Operation {
	return sync.OnceValue(func() *registry.Operation {
		op, err := registry.Find(service, action)
		if err != nil {
			panic(err)
		}
		return op
	})
}

func withText(input value.Value, parameter, text string) value.Value {
	if text == "" {
		return input
	}
	return input.With(parameter, value.OfString(text))
}

func inputOf(parameter, text string) value.Value { return withText(value.OfObject(), parameter, text) }

// collect returns what the pages of a reply have in one member: a list's items, or else the member itself.
func collect(
	ctx context.Context, caller registry.Caller, request registry.Request, member string,
) (items []value.Value, err error) {
	err = caller.Pages(ctx, request, func(reply value.Value) error {
		if found := reply.Get(member); found.Kind == value.Object {
			items = append(items, found)
		} else {
			for _, item := range found.Fields {
				items = append(items, item.Value)
			}
		}
		return nil
	})
	return items, err
}
