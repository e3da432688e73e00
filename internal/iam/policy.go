package iam

import (
	"encoding/json"
	"slices"

	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry"
)

// The most characters, white space aside, that IAM takes in one managed policy and in a role's inline policies.
const (
	managedLimit = 6144
	inlineLimit  = 10240
)

// Policy is an IAM policy document.
type Policy struct {
	Version   string
	Statement []Statement
}

// Statement allows some actions.
type Statement struct {
	Sid      string `json:",omitempty"`
	Effect   string
	Action   []string
	Resource []string
}

// Access is how a command finds its accounts and enters them. The zero value stays in the caller's own.
type Access struct {
	// Finding are the reads that list the accounts.
	Finding []*registry.Operation
	// Roles are the ARNs of the roles that are assumed. They may have wildcards.
	Roles []string
}

// NewPolicy returns the policy that allows some reads, and a warning for each thing that it lacks or that IAM would
// refuse. Its one action that IAM classes as a write is sts:AssumeRole, for the roles of access.
func NewPolicy(reads []*registry.Operation, access Access) (policy Policy, warnings []error) {
	policy = emptyPolicy()
	policy.allow("Read", readActions(reads), "*")
	policy.allow("FindAccounts", readActions(access.Finding), "*")
	policy.allow("EnterAccounts", []string{"sts:AssumeRole"}, access.Roles...)
	for i, op := range reads {
		if !slices.Contains(reads[:i], op) {
			warnings = append(warnings, gapsOf(op)...)
		}
	}
	if size := len(policy.String()); size > managedLimit {
		warnings = append(warnings, sizeWarning(size))
	}
	return policy, warnings
}

func emptyPolicy() Policy { return Policy{Version: "2012-10-17", Statement: []Statement{}} }

// allow adds a statement, unless it would be empty.
func (p *Policy) allow(sid string, actions []string, resources ...string) {
	if len(actions) > 0 && len(resources) > 0 {
		p.Statement = append(p.Statement, Statement{sid, "Allow", sortedSet(actions), sortedSet(resources)})
	}
}

func sortedSet(texts []string) []string { return slices.Compact(slices.Sorted(slices.Values(texts))) }

func readActions(ops []*registry.Operation) (actions []string) {
	for _, op := range ops {
		actions = append(actions, NeedsOf(op).Reads...)
	}
	return actions
}

// gapsOf says what an operation needs that a policy is not given.
func gapsOf(op *registry.Operation) (warnings []error) {
	name, needs := op.Service.Name+":"+op.Name, NeedsOf(op)
	if needs.Unlisted != "" {
		warnings = append(warnings,
			problem.Failf("the policy lacks %s: awsq cannot map that operation to an IAM action", name).
				Hintf("the action is probably %s; check AWS's Service Authorization Reference", needs.Unlisted))
	}
	for _, action := range needs.Writes {
		warnings = append(warnings,
			problem.Failf("the policy lacks %s, which %s needs: IAM classes that action as a write", action, op).
				Hintf("add it yourself if you accept what it allows"))
	}
	if needs.Depends != "" {
		warnings = append(warnings, problem.Failf("%s also needs %s", name, needs.Depends).
			Hintf("add that to the policy yourself"))
	}
	return warnings
}

func sizeWarning(size int) error {
	hint := "split its actions among several policies"
	if size <= inlineLimit {
		hint = "put it inline in a role, which takes 10,240, or " + hint
	}
	return problem.Failf("the policy has %d characters, and IAM's limit for a managed policy is 6,144", size).
		Hintf("%s", hint)
}

// String returns the policy as JSON without white space, which is how IAM and STS measure it.
func (p Policy) String() string {
	text, _ := json.Marshal(p) // Strings can always be encoded.
	return string(text)
}
