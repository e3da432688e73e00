package types

import (
	"slices"
	"strings"
	"testing"

	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/resolve"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

func TestGatheringsMatchTheCatalog(t *testing.T) {
	for _, typ := range All() {
		for name, g := range typ.entry.Gathers {
			for _, c := range g.From {
				plan, _ := typ.Plan()
				known := plan.Columns()
				check := func(paths ...string) {
					for _, path := range paths {
						isIn := func(c rows.Column) bool { return c.Path == path || c.Path == headOf(path) }
						if !slices.ContainsFunc(known, isIn) {
							t.Errorf("%s, %s: no call so far gives %s", typ, name, path)
						}
					}
				}
				for _, next := range c.Calls {
					check(part{call: next}.inputs()...)
					op, err := next.operation(typ.Service)
					if err != nil || op.Permit(value.Value{}, false) != nil || op.Price() != "" {
						t.Fatalf("%s, %s: %s is no free, plain read: %v", typ, name, next.action, err)
					}
					known = slices.Concat(known, rows.For(op).Columns())
				}
				check(c.Items)
				for field, text := range c.Set {
					if check(text.fields()...); !slices.Contains(g.Fields, field) {
						t.Errorf("%s, %s: %s is set, and not among the fields", typ, name, field)
					}
				}
			}
		}
	}
}

// statementsOf lists two users who have the same attached policy, and of whom the second is in a group.
func statementsOf(t *testing.T, changes map[string]string, maxCalls int) (byUser map[string]string, aws *scripted, failures int) {
	t.Helper()
	aws = &scripted{replies: map[string]string{
		"ListUsers":                `{"Users":[{"UserName":"ann"},{"UserName":"bob"}]}`,
		"ListUserPolicies ann":     `{"PolicyNames":["own"]}`,
		"GetUserPolicy":            `{"PolicyName":"own","PolicyDocument":"%7B%22Statement%22%3A%7B%22Action%22%3A%22a%22%7D%7D"}`,
		"ListAttachedUserPolicies": `{"AttachedPolicies":[{"PolicyName":"all","PolicyArn":"arn:aws:iam::aws:policy/all"}]}`,
		"GetPolicy":                `{"Policy":{"PolicyName":"all","DefaultVersionId":"v2"}}`,
		"GetPolicyVersion":         `{"PolicyVersion":{"Document":"{\"Statement\":[{\"Action\":\"b\"},{\"Action\":\"c\"}]}"}}`,
		"ListGroupsForUser bob":    `{"Groups":[{"GroupName":"ops"}]}`,
		"ListGroupPolicies":        `{"PolicyNames":["team"]}`,
		"GetGroupPolicy":           `{"PolicyName":"team","PolicyDocument":"{\"Statement\":[{\"Action\":\"d\"}]}"}`,
	}}
	for call, reply := range changes {
		aws.replies[call] = reply
	}
	byUser = map[string]string{}
	err := Find("iam:user").List(t.Context(), Listing{
		Caller: aws, Place: testPlace, Concurrency: 2, MaxCalls: maxCalls,
		Uses: &resolve.Uses{Paths: []string{"Details.Statements"}}, Fail: func(problem.Failure) { failures++ },
		Resources: func(resources []Resource) error {
			for _, r := range resources {
				byUser[r.ID] = strings.Join(textsOf(r.Details.Get("Statements")), " ")
				if r.Unknown.Get("Details.Statements").Text != "" {
					byUser[r.ID] += "unknown"
				}
			}
			return nil
		},
	})
	if err != nil {
		t.Fatal(err)
	}
	return byUser, aws, failures
}

func TestStatementsAreWholeOrUnknown(t *testing.T) {
	const ann, bob = "inline/own a attached/all b attached/all c", "attached/all b attached/all c group/ops/inline/team d"
	got, aws, failures := statementsOf(t, nil, 0)
	if got["ann"] != ann || got["bob"] != bob || failures > 0 {
		t.Errorf("%q, %d failures", got, failures)
	}
	if distinct := slices.Compact(slices.Sorted(slices.Values(aws.calls))); len(distinct) != len(aws.calls) {
		t.Errorf("a call was repeated: %q", aws.calls)
	}
	for _, reply := range []string{"!AccessDenied no", "!NoSuchEntity gone", `{"PolicyDocument":"%7B"}`, "{}"} {
		got, _, failures = statementsOf(t, map[string]string{"GetGroupPolicy": reply}, 0)
		if got["ann"] != ann || got["bob"] != "unknown" || failures != 1 {
			t.Errorf("after %s: %q, %d failures", reply, got, failures)
		}
	}
	const firstCalls = 6
	if got, aws, _ = statementsOf(t, nil, firstCalls); got["ann"] != "unknown" || len(aws.calls) != 1+firstCalls {
		t.Errorf("without room for further calls: %q after %q", got, aws.calls)
	}
}
