package resources

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/aws/smithy-go"

	"github.com/awsq/awsq/internal/base/awserr"
	"github.com/awsq/awsq/internal/base/names"
	"github.com/awsq/awsq/internal/cli/console"
	"github.com/awsq/awsq/internal/iam"
	"github.com/awsq/awsq/inventory"
	"github.com/awsq/awsq/inventory/types"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/query"
	"github.com/awsq/awsq/registry"
)

// explainPolicy prints the IAM policy for reading the chosen types, and for the query's subqueries.
func (e *estate) explainPolicy(q query.Query) error {
	ops, err := operationsOf(e.callsBesideTypes())
	if err != nil {
		return err
	}
	isBeyond := func(op *registry.Operation) bool { return len(iam.BeyondReadOnlyAccess(op)) > 0 }
	var beyond []*types.Type
	for i := 0; i < len(e.types) && e.noun == nil; i++ {
		own, err := e.operationsFor(e.types[i])
		if err != nil {
			return err
		}
		if ops = append(ops, own...); slices.ContainsFunc(own, isBeyond) {
			beyond = append(beyond, e.types[i])
		}
	}
	if err := e.PrintPolicy(append(ops, q.Operations()...)); err != nil {
		return err
	}
	if len(e.Flags.Type) == 0 && len(beyond) > 0 {
		e.Console.Say(
			fmt.Sprintf("awsq: AWS's ReadOnlyAccess covers all but %s; this prints the policy to attach beside it:",
				counted(len(beyond), "type")),
			"  "+policyLine(beyond),
		)
	}
	return nil
}

// callsBesideTypes returns what the source calls whatever the types.
func (e *estate) callsBesideTypes() []inventory.Call {
	switch e.source.(type) {
	case *inventory.Sweep:
		return []inventory.Call{{Service: "sts", Action: "get-caller-identity"}}
	case aggregatorSource:
		resources, sources := inventory.AggregatorCalls()
		return []inventory.Call{resources, sources}
	}
	return nil
}

func policyLine(chosen []*types.Type) string {
	return "awsq inventory --explain -o policy --type " + typeWords(chosen)
}

// typeWords returns a value of --type that names exactly these types. A service's name stands for all of its own.
func typeWords(chosen []*types.Type) string {
	var words []string
	isLeftOut := func(t *types.Type) bool { return !slices.Contains(chosen, t) }
	for _, t := range chosen {
		all, err := types.Match(t.Service)
		if err != nil || slices.ContainsFunc(all, isLeftOut) {
			words = append(words, t.Name)
		} else {
			words = append(words, t.Service)
		}
	}
	slices.Sort(words)
	return strings.Join(slices.Compact(words), ",")
}

// readOnlyGap holds the denials of a sweep that credentials with AWS's ReadOnlyAccess would get.
type readOnlyGap struct {
	types []*types.Type
	// example is one of the actions that were denied.
	example string
}

// findReadOnlyGap takes those denials out of the failures. It finds none if more types were denied something else,
// since the credentials then have some other policy.
func findReadOnlyGap(failures []query.Failure) (gap readOnlyGap, others []query.Failure) {
	deniedOtherwise := map[*types.Type]bool{}
	for _, f := range failures {
		name, _, _ := strings.Cut(f.Resource, " ")
		t := types.Find(name)
		if t == nil || !isUnallowed(f) {
			others = append(others, f)
		} else if missing := beyondReadOnlyAccess(f.Err); len(missing) == 0 {
			others, deniedOtherwise[t] = append(others, f), true
		} else if gap.example = max(gap.example, missing[0]); !slices.Contains(gap.types, t) {
			gap.types = append(gap.types, t)
		}
	}
	if len(deniedOtherwise) > len(gap.types) {
		return readOnlyGap{}, failures
	}
	return gap, others
}

// isUnallowed reports whether a failure is a denial that allowing the action could end.
func isUnallowed(f query.Failure) bool {
	policy := awserr.DenyingPolicy(f.Message)
	return f.Kind == problem.Denied && (policy == "" || policy == "identity-based policy") &&
		!strings.Contains(f.Message, "explicit deny") && !awserr.IsServiceOff(f.Message)
}

// beyondReadOnlyAccess returns the actions of a failed call that ReadOnlyAccess lacks.
func beyondReadOnlyAccess(err error) []string {
	if call, ok := errors.AsType[*smithy.OperationError](err); ok {
		if op := iam.OperationOf(call.ServiceID, call.OperationName); op != nil {
			return iam.BeyondReadOnlyAccess(op)
		}
	}
	return nil
}

// noteReadOnlyGap names the cause, and gives the lines that end it. Skipping is offered if it leaves a type.
func (e *estate) noteReadOnlyGap(gap readOnlyGap) {
	if len(gap.types) == 0 {
		return
	}
	// Flags go before the column words.
	end := slices.Index(append(slices.Clip(e.Args), "--"), "--")
	var again []string
	for _, word := range slices.Concat(e.Args[:end], []string{"--skip-type", typeWords(gap.types)}, e.Args[end:]) {
		again = append(again, names.ShellQuote(word))
	}
	cause := fmt.Sprintf("awsq: %s not read: they need actions that AWS's ReadOnlyAccess lacks, such as %s",
		counted(len(gap.types), "type"), gap.example)
	if len(gap.types) == 1 {
		cause = fmt.Sprintf("awsq: %s not read: it needs %s, which AWS's ReadOnlyAccess lacks",
			gap.types[0], gap.example)
	}
	hint := "print the policy to attach beside it:\n  " + policyLine(gap.types)
	if len(gap.types) < len(e.types) {
		hint += "\nor leave the types out:\n  awsq " + strings.Join(again, " ")
	}
	e.Console.Say(append([]string{cause}, console.HintLines(hint)...)...)
}
