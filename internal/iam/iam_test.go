package iam_test

import (
	"encoding/json"
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/awsq/awsq/internal/iam"
	"github.com/awsq/awsq/inventory"
	"github.com/awsq/awsq/inventory/types"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/resolve"
)

func must[T any](result T, err error) T {
	if err != nil {
		panic(err)
	}
	return result
}

// find takes operations as they are typed, with commas between them.
func find(typed string) (ops []*registry.Operation) {
	for one := range strings.SplitSeq(typed, ", ") {
		service, action, _ := strings.Cut(one, " ")
		ops = append(ops, must(registry.Find(service, action)))
	}
	return ops
}

// table returns the cells of each line of a file that is no comment.
func table(path string) (lines [][]string) {
	for line := range strings.Lines(string(must(os.ReadFile(path)))) {
		if line[0] != '#' {
			lines = append(lines, strings.Split(strings.TrimSpace(line), "\t"))
		}
	}
	return lines
}

// isReadByAction has every action of IAM's list, and tells whether its level is Read or List.
func isReadByAction() map[string]bool {
	isRead := map[string]bool{}
	for _, cells := range table("../../registry/policy/iam-levels.tsv") {
		for name := range strings.FieldsSeq(cells[2]) {
			isRead[cells[0]+":"+name] = cells[1] == "Read" || cells[1] == "List"
		}
	}
	return isRead
}

func actionsOf(t *testing.T, document string) (actions []string) {
	var policy iam.Policy
	if err := json.Unmarshal([]byte(document), &policy); err != nil {
		t.Fatal(err)
	}
	for _, statement := range policy.Statement {
		actions = append(actions, statement.Action...)
	}
	return actions
}

// matcher is a second implementation of IAM's wildcards.
func matcher(patterns ...string) func(action string) bool {
	quoted := regexp.QuoteMeta(strings.Join(patterns, " "))
	return regexp.MustCompile("(?i)^(?:" + strings.NewReplacer(`\*`, ".*", " ", "|").Replace(quoted) + ")$").MatchString
}

// readOnlyAccess returns a function that tells whether AWS's policy allows an action.
func readOnlyAccess() func(action string) bool {
	byPrefix := map[string]func(string) bool{}
	for _, cells := range table("read-only-access.tsv") {
		byPrefix[cells[0]] = matcher(strings.Fields(cells[1])...)
	}
	return func(action string) bool {
		prefix, name, _ := strings.Cut(action, ":")
		return byPrefix[prefix] != nil && byPrefix[prefix](name)
	}
}

func TestActionsThatDifferFromTheOperation(t *testing.T) {
	for typed, want := range map[string]string{
		"ec2 describe-vpcs":                 "ec2:DescribeVpcs",
		"s3 list-buckets":                   "s3:ListAllMyBuckets",
		"s3 list-objects-v2":                "s3:ListBucket",
		"s3 get-bucket-cors":                "s3:GetBucketCORS",
		"s3 get-public-access-block":        "s3:GetBucketPublicAccessBlock",
		"s3control get-public-access-block": "s3:GetAccountPublicAccessBlock",
		"s3 list-directory-buckets":         "s3express:ListAllMyDirectoryBuckets",
		"apigateway get-rest-apis":          "apigateway:GET",
		"apigatewayv2 get-routes":           "apigateway:GET",
		"elbv2 describe-rules":              "elasticloadbalancing:DescribeRules",
		"budgets describe-budgets":          "budgets:ViewBudget",
		"keyspaces list-tables":             "cassandra:Select",
		"lambda get-function":               "lambda:GetFunction lambda:ListTags",
		"timestream-write list-databases":   "timestream:ListDatabases timestream:DescribeEndpoints",
		"sso list-accounts":                 "",
	} {
		if got := strings.Join(iam.NeedsOf(find(typed)[0]).Reads, " "); got != want {
			t.Errorf("%s needs %q, want %q", typed, got, want)
		}
	}
}

func TestEveryReadGetsOnlyIAMsReadsOrAWarning(t *testing.T) {
	isRead, reads, unlisted := isReadByAction(), 0, 0
	for _, service := range registry.Services() {
		for _, op := range service.Reads() {
			policy, warnings := iam.NewPolicy([]*registry.Operation{op}, iam.Access{})
			for _, action := range actionsOf(t, policy.String()) {
				if !isRead[action] {
					t.Errorf("the policy for %s has %s, which is no read in IAM's list; run make generate", op, action)
				}
			}
			needs := iam.NeedsOf(op)
			if isWhole := needs.Unlisted+needs.Depends == "" && len(needs.Writes) == 0; isWhole != (warnings == nil) {
				t.Errorf("%s needs %+v, and got the warnings %v", op, needs, warnings)
			}
			if session, _ := iam.SessionPolicyFor(op); session != "" {
				for _, action := range actionsOf(t, session) {
					if op.Verdict != registry.Read || !isRead[action] && action != needs.Unlisted {
						t.Errorf("a session for %s is allowed %s", op, action)
					}
				}
			}
			if reads++; needs.Unlisted != "" {
				unlisted++
			}
		}
	}
	if unlisted*100 > reads*4 {
		t.Errorf("%d of %d reads have no known action: refresh IAM's list", unlisted, reads)
	}
}

func TestWarningsNameWhatThePolicyLacks(t *testing.T) {
	for typed, want := range map[string]string{
		"ecs list-gateways":           "lacks ecs:ListGateways: awsq cannot map",
		"kms verify, kms verify":      "lacks kms:Verify, which kms verify needs",
		"cloudcontrol list-resources": "cloudcontrol:ListResources also needs the reads of the resource type",
	} {
		_, warnings := iam.NewPolicy(find(typed), iam.Access{})
		if len(warnings) != 1 || !strings.Contains(warnings[0].Error(), want) || problem.HintOf(warnings[0]) == "" {
			t.Errorf("%s: got %v, want %q", typed, warnings, want)
		}
	}
}

func TestWarnsExactlyPastTheSizeLimit(t *testing.T) {
	sized := func(length int) (int, []error) {
		policy, warnings := iam.NewPolicy(nil, iam.Access{Roles: []string{strings.Repeat("r", length)}})
		return len(policy.String()), warnings
	}
	frame, _ := sized(0)
	for size, want := range map[int]string{6144: "[]", 6145: "[the policy has 6145 characters"} {
		if _, warnings := sized(size - frame); !strings.HasPrefix(fmt.Sprint(warnings), want) {
			t.Errorf("at %d characters: got %v", size, warnings)
		}
	}
}

// inventoryReads returns every operation that the inventory may call, with a type that calls it.
func inventoryReads() map[*registry.Operation]string {
	resources, sources := inventory.AggregatorCalls()
	reads := map[*registry.Operation]string{}
	for _, op := range find(fmt.Sprintf("%s, %s, %s, ec2 describe-regions", inventory.TagsCall(), resources, sources)) {
		reads[op] = "the inventory"
	}
	for _, resourceType := range types.All() {
		for _, op := range must(resourceType.OperationsFor(resolve.Uses{IsWhole: true, Paths: resourceType.PartPaths()})) {
			reads[op] = resourceType.Name
		}
	}
	return reads
}

func TestOneSessionAllowsEveryReadOfTheInventory(t *testing.T) {
	patterns := actionsOf(t, iam.SessionPolicy())
	isManaged, isInline := readOnlyAccess(), matcher(patterns...)
	var beyond []string
	for op, user := range inventoryReads() {
		needs := iam.NeedsOf(op)
		if needs.Unlisted != "" || len(needs.Writes) > 0 {
			t.Errorf("no policy allows %s, which %s calls: it needs %+v; see registry/policy/iam.yaml", op, user, needs)
		}
		for _, action := range slices.DeleteFunc(needs.Reads, isManaged) {
			if beyond = append(beyond, action); !isInline(action) {
				t.Errorf("%s needs %s, which ReadOnlyAccess lacks: add it to session-reads.txt", user, action)
			} else if _, isShared := iam.SessionPolicyFor(op); !isShared && !t.Failed() {
				t.Errorf("%s would take a session of its own", op)
			}
		}
	}
	for _, pattern := range patterns {
		if !slices.ContainsFunc(beyond, matcher(pattern)) {
			t.Errorf("no type needs %s: remove it from session-reads.txt", pattern)
		}
	}
	// The partition is the one with the longest name.
	if size := len(iam.SessionPolicy() + "arn:aws-us-gov:iam::aws:policy/ReadOnlyAccess"); size > 2048 {
		t.Errorf("the session policies have %d characters, and STS takes 2,048", size)
	}
}

func TestTheSessionPolicyAllowsNoWriteOrSecret(t *testing.T) {
	isInline := matcher(actionsOf(t, iam.SessionPolicy())...)
	for action, isRead := range isReadByAction() {
		if !isRead && isInline(action) {
			t.Errorf("session-reads.txt allows the write %s", action)
		}
	}
	prefixes := map[string]string{}
	for _, cells := range table("actions.tsv") {
		if len(cells) > 1 {
			prefixes[cells[0]] = cells[1]
		}
	}
	for _, service := range registry.Services() {
		for _, op := range service.Operations() {
			if op.Verdict != registry.Read && isInline(prefixes[service.Name]+":"+op.Name) {
				t.Errorf("session-reads.txt allows %s, whose verdict is %s", op, op.Verdict)
			}
		}
	}
}

func TestBeyondReadOnlyAccessAgreesWithThePolicy(t *testing.T) {
	isManaged := readOnlyAccess()
	for _, service := range registry.Services() {
		for _, op := range service.Reads() {
			needs := iam.NeedsOf(op)
			want := slices.DeleteFunc(append(needs.Reads, strings.Fields(needs.Unlisted)...), isManaged)
			if got := iam.BeyondReadOnlyAccess(op); !slices.Equal(got, want) {
				t.Errorf("%s: got %v, want %v", op, got, want)
			}
		}
	}
}

func TestEachServiceIsFoundByItsIDInTheSDK(t *testing.T) {
	serviceID := regexp.MustCompile(`\nservice\t([^\t\r\n]*)`)
	for _, service := range registry.Services() {
		if reads := service.Reads(); len(reads) > 0 {
			id := serviceID.FindSubmatch(must(os.ReadFile("../../registry/catalog/" + service.Name + ".tsv")))[1]
			if got := iam.OperationOf(string(id), reads[0].Name); got != reads[0] {
				t.Errorf("%s %s: got %v", id, reads[0].Name, got)
			}
		}
	}
}
