package policy

import (
	"encoding/json"
	"fmt"
	"net/http"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/awsq/awsq/test/testenv"
)

// ownKey is the access key that testenv gives awsq. Its account is the organization's management account.
const (
	ownKey       = "testing"
	ownAccount   = "100000000000"
	otherAccount = "100000000001"
)

// document is a policy whose statements all allow.
type document struct {
	Statement []struct {
		Sid              string
		Action, Resource []string
	}
}

func parse(t *testing.T, text string) (policy document) {
	t.Helper()
	if err := json.Unmarshal([]byte(text), &policy); err != nil {
		t.Errorf("%v in the policy %s", err, text)
	}
	return policy
}

func (d document) actions() (actions []string) {
	for _, statement := range d.Statement {
		actions = append(actions, statement.Action...)
	}
	return actions
}

func matchesAny(patterns []string, text string) bool {
	return slices.ContainsFunc(patterns, func(pattern string) bool {
		isMatch, _ := path.Match(strings.ToLower(pattern), strings.ToLower(text))
		return isMatch
	})
}

// readOnlyAccess returns the patterns of AWS's managed policy.
func readOnlyAccess(t *testing.T) (patterns []string) {
	text, err := os.ReadFile(filepath.Join(testenv.Root(), "internal/iam/read-only-access.tsv"))
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(text)) {
		if words := strings.Fields(line); words[0] != "#" {
			for _, name := range words[1:] {
				patterns = append(patterns, words[0]+":"+name)
			}
		}
	}
	return patterns
}

// enforcer is an organization of two empty accounts, which denies each call that its credentials are not allowed.
// Its roles may do anything, so only their session policies limit them.
type enforcer struct {
	// packedLimit, if set, is the most characters that STS takes in an inline policy.
	packedLimit int

	mu sync.Mutex
	// allowed holds the patterns of each access key.
	allowed map[string][]string
	// sessions are the inline policies of the sessions that were opened.
	sessions []string
	denied   []string
}

// restActions gives the actions of the calls that do not name their operation, by signing name and path.
var restActions = map[string]string{
	"s3 /":                 "s3:ListAllMyBuckets",
	"apigateway /restapis": "apigateway:GET",
	"apigateway /v2/apis":  "apigateway:GET",
	"quicksight /accounts/" + ownAccount + "/dashboards":   "quicksight:ListDashboards",
	"quicksight /accounts/" + otherAccount + "/dashboards": "quicksight:ListDashboards",
}

func actionOf(call testenv.Call) string {
	if action, ok := restActions[call.Service+" "+call.Operation]; ok {
		return action
	}
	return strings.Replace(call.Service, "tagging", "tag", 1) + ":" + call.Operation
}

var accessKey = regexp.MustCompile(`Credential=([^/]*)/`)

// start serves until the test ends, and returns a machine whose own credentials are allowed these patterns.
func (e *enforcer) start(t *testing.T, own ...string) *testenv.Env {
	e.allowed = map[string][]string{ownKey: own}
	managed := readOnlyAccess(t)
	return testenv.New(t, testenv.Serve(t, func(w http.ResponseWriter, call testenv.Call) {
		e.mu.Lock()
		defer e.mu.Unlock()
		key, action := accessKey.FindStringSubmatch(call.Header.Get("Authorization"))[1], actionOf(call)
		switch {
		case action == "sts:GetCallerIdentity":
			answer(w, call, "<Account>"+ownAccount+"</Account><Arn>arn:aws:iam::"+ownAccount+":user/test</Arn>")
		case !matchesAny(e.allowed[key], action):
			e.denied = append(e.denied, action)
			testenv.Refuse(w, call, http.StatusForbidden, "AccessDeniedException",
				"not authorized to perform: "+action+" because no identity-based policy allows the action")
		case action == "sts:AssumeRole":
			e.assume(t, w, call, managed)
		case action == "organizations:ListAccounts":
			fmt.Fprintf(w, `{"Accounts": [{"Id": %q}, {"Id": %q}]}`, ownAccount, otherAccount)
		case action == "ec2:DescribeRegions":
			fmt.Fprint(w, "<DescribeRegionsResponse><regionInfo><item><regionName>us-east-1</regionName></item>"+
				"</regionInfo></DescribeRegionsResponse>")
		default:
			testenv.Empty(w, call)
		}
	}).URL)
}

func (e *enforcer) assume(t *testing.T, w http.ResponseWriter, call testenv.Call, managed []string) {
	inline, managedARN := call.Form.Get("Policy"), call.Form.Get("PolicyArns.member.1.arn")
	switch {
	case managedARN != "arn:aws:iam::aws:policy/ReadOnlyAccess" || len(inline+managedARN) > 2048:
		testenv.Refuse(w, call, http.StatusBadRequest, "ValidationError", "unknown or overlong session policies")
		return
	case e.packedLimit > 0 && len(inline) > e.packedLimit:
		testenv.Refuse(w, call, http.StatusBadRequest, "PackedPolicyTooLarge", "the policy is too large")
		return
	}
	e.sessions = append(e.sessions, inline)
	key := fmt.Sprint("SESSION", len(e.sessions))
	if e.allowed[key] = managed; inline != "" {
		e.allowed[key] = slices.Concat(managed, parse(t, inline).actions())
	}
	answer(w, call, "<Credentials><AccessKeyId>"+key+"</AccessKeyId><SecretAccessKey>s</SecretAccessKey>"+
		"<SessionToken>t</SessionToken><Expiration>2099-01-01T00:00:00Z</Expiration></Credentials>")
}

func answer(w http.ResponseWriter, call testenv.Call, inner string) {
	fmt.Fprintf(w, "<%[1]sResponse><%[1]sResult>%s</%[1]sResult></%[1]sResponse>", call.Operation, inner)
}

// run runs a line that has no quotes, and checks its exit code.
func run(t *testing.T, env *testenv.Env, exit int, line string) testenv.Result {
	t.Helper()
	result := env.Run(strings.Fields(line)...)
	if result.Exit != exit {
		t.Fatalf("awsq %s: want exit %d, got %s", line, exit, result)
	}
	return result
}

func equal(t *testing.T, what string, got, want any) {
	t.Helper()
	if fmt.Sprint(got) != fmt.Sprint(want) {
		t.Errorf("%s:\n got %v\nwant %v", what, got, want)
	}
}
