// Package demo answers operations from a built-in sample organization, in place of AWS.
//
// Each file in estate/ holds one service: its resources, and rules that say how
// each operation narrows them and shapes its reply. The service type explains
// the format. A parameter that no rule covers is refused, never ignored.
package demo

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/aws/smithy-go"

	"github.com/awsq/awsq/internal/base/names"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/value"
)

const managementAccount = "111111111111"

// Answer is a registry.ClientOptions.Answer for one account ("" is the management account) and region.
func Answer(account, region string) func(op *registry.Operation, input value.Value) (value.Value, error) {
	at := place{cmp.Or(account, managementAccount), region}
	return func(op *registry.Operation, input value.Value) (value.Value, error) {
		if err := Check(op); err != nil {
			return value.Value{}, err
		}
		s := load(op.Service.Name)
		if err := at.check(s, s.Operations[op.Name]); err != nil {
			return value.Value{}, err
		}
		c := call{op: op, service: s, rule: s.Operations[op.Name], at: at, input: input}
		return c.answer()
	}
}

// ErrNoData is in the error for an operation or a type that the demo lacks.
var ErrNoData = errors.New("the demo has no data")

// Check returns a usage error if the demo lacks op. Its hint names the operations that the demo has.
func Check(op *registry.Operation) error {
	s := load(op.Service.Name)
	if s != nil && s.Operations[op.Name] != nil {
		return nil
	}
	err := problem.Usagef("%w for %s", ErrNoData, op)
	if s != nil {
		return err.Hintf("for %s it has %s", op.Service.Name, s.actions())
	}
	return err.Hintf("try ec2 describe-instances, or another of its services: %s", strings.Join(serviceNames(), ", "))
}

func (s *service) actions() string {
	var actions []string
	for name := range s.Operations {
		actions = append(actions, names.Kebab(name))
	}
	slices.Sort(actions)
	return strings.Join(actions, ", ")
}

// place is where a call is made.
type place struct{ account, region string }

// check refuses a place outside the organization, where an empty reply would mislead.
func (p place) check(s *service, r *rule) error {
	home := place{account: managementAccount}
	var accounts, regions []string
	for _, account := range load("organizations").records(home, "accounts") {
		if account.Get("State").Text == "ACTIVE" {
			accounts = append(accounts, account.Get("Id").Text)
		}
	}
	if !slices.Contains(accounts, p.account) {
		return problem.Usagef("the demo has no active account %s", p.account).
			Hintf("it has %s", strings.Join(accounts, ", "))
	}
	if s.ManagementOnly && !r.AnyAccount && p.account != managementAccount {
		return apiError("AccessDeniedException", "only the management account may call this operation")
	}
	if s.Global {
		return nil
	}
	for _, region := range load("ec2").records(home, "regions") {
		regions = append(regions, region.Get("RegionName").Text)
	}
	if !slices.Contains(regions, p.region) {
		return problem.Usagef("the demo has no region %s", p.region).Hintf("it has %s", strings.Join(regions, ", "))
	}
	return nil
}

func apiError(code, message string) error {
	return &smithy.GenericAPIError{Code: code, Message: message, Fault: smithy.FaultClient}
}
