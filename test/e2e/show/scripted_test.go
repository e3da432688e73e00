package show_test

import (
	"encoding/json"
	"fmt"
	"net/http"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/awsq/awsq/test/testenv"
)

func wantResult(t *testing.T, result testenv.Result, exit int, parts ...string) {
	t.Helper()
	text := result.Stdout + result.Stderr
	if result.Exit != exit ||
		slices.ContainsFunc(parts, func(part string) bool { return !strings.Contains(text, part) }) {
		t.Errorf("want exit code %d and %q, got %s", exit, parts, result)
	}
}

// denying returns an account that refuses one operation.
func denying(t *testing.T, operation string) (*testenv.Env, *testenv.Server) {
	server := testenv.Serve(t, func(w http.ResponseWriter, call testenv.Call) {
		if call.Operation == operation {
			testenv.Refuse(w, call, http.StatusForbidden, "AccessDenied", "scripted")
		} else {
			testenv.AnswerAsLinkedAccount(w, call)
		}
	})
	return testenv.New(t, server.URL), server
}

func TestWhatCannotBeReadIsNeverNone(t *testing.T) {
	for operation, want := range map[string]string{
		"DescribeInstanceStatus": "Problems  unknown", "LookupEvents": "Changes  unknown",
		"DescribeInstances": "may be among what could not be read", "DescribeTargetHealth": "could not be read in full",
	} {
		env, _ := denying(t, operation)
		result := env.Run("show", testenv.LinkedInstance, "--fail-if", "empty")
		wantResult(t, result, 3, want, "AccessDenied")
	}
}

func TestAnIDIsAskedForAndThePolicyCoversTheCalls(t *testing.T) {
	env, server := denying(t, "")
	wantResult(t, env.Run("show", testenv.LinkedInstance, "--fail-if", "rows"), 4, "RebootInstances")
	policy := env.Run("show", testenv.LinkedInstance, "--explain", "-o", "policy").Stdout
	for _, call := range server.Calls() {
		if call.Operation == "DescribeInstances" && !strings.Contains(call.Body, testenv.LinkedInstance) {
			t.Errorf("all instances were listed: %s", call.Body)
		}
		if call.Operation[0] != '/' && call.Service != "sts" && !strings.Contains(policy, ":"+call.Operation+`"`) {
			t.Errorf("the policy lacks %s", call.Operation)
		}
	}
}

// TestTheFirstLineWaitsForNothingElse holds back every call but those that say what the value is.
func TestTheFirstLineWaitsForNothingElse(t *testing.T) {
	for _, args := range [][]string{{"show", testenv.LinkedInstance}, {"find", testenv.LinkedInstance, "-o", "jsonl"}} {
		env := testenv.New(t, testenv.Serve(t, func(w http.ResponseWriter, call testenv.Call) {
			if call.Service == "sts" ||
				call.Operation == "DescribeInstances" && strings.Contains(call.Body, testenv.LinkedInstance) {
				testenv.AnswerAsLinkedAccount(w, call)
			} else {
				<-call.Context().Done()
			}
		}).URL)
		command := env.Command(testenv.Binary(t), args...)
		stdout, err := command.StdoutPipe()
		if err != nil || command.Start() != nil {
			t.Fatal(err)
		}
		stop := time.AfterFunc(20*time.Second, func() { _ = command.Process.Kill() })
		first := make([]byte, 200)
		n, _ := stdout.Read(first)
		stop.Reset(0)
		if _ = command.Wait(); !strings.Contains(string(first[:n]), "web-0") {
			t.Errorf("%s began with %q", args[0], first[:n])
		}
	}
}

var anHourAgo = time.Now().Add(-time.Hour).UTC()

func event(action, source, resource, record string) map[string]any {
	e := map[string]any{
		"EventId": action + source + record, "EventName": action, "EventSource": source + ".amazonaws.com",
		"EventTime": anHourAgo.Unix(), "Username": "ann", "CloudTrailEvent": record,
	}
	if kind, name, ok := strings.Cut(resource, " "); ok {
		e["Resources"] = []any{map[string]any{"ResourceType": kind, "ResourceName": name}}
	}
	return e
}

// withHistory returns an account in which every lookup gives some events, and a token if it has no end.
func withHistory(t *testing.T, token string, events ...map[string]any) *testenv.Env {
	pages := 0
	return testenv.New(t, testenv.Serve(t, func(w http.ResponseWriter, call testenv.Call) {
		if call.Operation != "LookupEvents" {
			testenv.AnswerAsLinkedAccount(w, call)
			return
		}
		reply := map[string]any{"Events": events}
		if token != "" && strings.Contains(call.Body, "ReadOnly") {
			pages++
			reply["NextToken"] = fmt.Sprint(token, pages)
		}
		_ = json.NewEncoder(w).Encode(reply)
	}).URL)
}

func TestChangesAreTheResourcesOwn(t *testing.T) {
	env := withHistory(
		t,
		"more",
		event(
			"AddRoleToInstanceProfile",
			"iam",
			"",
			`{"errorCode":"AccessDenied","requestParameters":{"instanceProfileName":"web"}}`,
		),
		event("GetInstanceProfile", "iam", "AWS::IAM::InstanceProfile web", `{"readOnly":true}`),
		event("UpdateUser", "iam", "AWS::IAM::User web", `{"requestParameters":{"userName":"web"}}`),
		event("PurgeQueue", "sqs", "", `{"requestParameters":{"queueName":"web"}}`),
	)
	args := []string{"show", "web", "--type", "iam:instance-profile", "--rate=0"}
	wantTexts(t, texts(env.JSON(0, args...).Results[0], "Changes", "Who", "Action", "Error"),
		"ann AddRoleToInstanceProfile AccessDenied")
	wantResult(
		t,
		env.Run(args...),
		0,
		"list no resource only since "+anHourAgo.Format(time.RFC3339)+"; --since searches",
	)
}

func TestNoMatchNamesADeletion(t *testing.T) {
	for action, isDeletion := range map[string]bool{"DeleteBucket": true, "DeleteBucketPolicy": false} {
		env := withHistory(
			t,
			"",
			event(action, "s3", "AWS::S3::Bucket gone", `{"requestParameters":{"bucketName":"gone"}}`),
		)
		result := env.Run("show", "gone", "--type", "s3:bucket")
		if result.Exit != 1 ||
			strings.Contains(result.Stderr, "deleted at "+anHourAgo.Format(time.RFC3339)+" by ann") != isDeletion {
			t.Errorf("after %s: %s", action, result)
		}
	}
}

func TestTheDemosIncident(t *testing.T) {
	env := testenv.New(t, "http://127.0.0.1:1")
	page := env.Run("--demo", "show", "https://www.example.test/")
	wantResult(t, page, 0, "listener-rule", "10.0.1.63:8080  unhealthy", "prod-storefront-unhealthy is ringing",
		"the rollout of storefront:43 failed")
	_, next, _ := strings.Cut(page.Stdout, "next: awsq ")
	next, _, _ = strings.Cut(next, "\n")
	wantResult(t, env.Run(strings.Fields(next)...), 0, "deploy  UpdateService", "prod-storefront-cpu")

	namesake := env.JSON(0, "--demo", "show", "dev-apps/storefront").Results[0]
	if len(texts(namesake, "Alarms")) > 0 || len(texts(namesake, "Changes")) > 0 {
		t.Errorf(
			"the service of the same name in another cluster has %v and %v",
			namesake["Alarms"],
			namesake["Changes"],
		)
	}
	wantTexts(
		t,
		env.JSON(0, "--demo", "show", "basket", "--org", "--region", "all", "--type", "ecs:service").Column("_Account"),
		"222222222222",
	)
}

func TestBadLinesCallNothing(t *testing.T) {
	env, server := denying(t, "")
	for line, want := range map[string]string{
		"show": "needs a value", "show a b": "one value", "show a --since 1h --until 2h": "is empty",
		"show a --type nothing": "no resource type", "show a -w Nothing=1": "Nothing", "show a --save x": "--save",
	} {
		wantResult(t, env.Run(strings.Fields(line)...), 2, want)
	}
	if calls := server.Calls(); len(calls) > 0 {
		t.Errorf("it called %s", calls[0].Operation)
	}
}

func TestCompletionOffersTheUsersResources(t *testing.T) {
	for line, want := range map[string]string{
		"awsq show web-7": "web-7\n", "awsq show subnet-00000000000000007": "subnet-00000000000000007\n",
		"awsq show --type ec2:image base-2": "base-2\n", "awsq show --from a.snapshot web-7": "",
		"awsq show a web-7": "",
	} {
		env, _ := denying(t, "")
		if result := env.Set("COMP_LINE", line).Set("COMP_POINT", fmt.Sprint(len(line))).Run(); result.Stdout != want {
			t.Errorf("%s: want %q, got %s", line, want, result)
		}
	}
}

func TestFindSaysEarlyWhatAValueIsAndNamesAnOwner(t *testing.T) {
	env := testenv.New(t, testenv.Serve(t, func(w http.ResponseWriter, call testenv.Call) {
		if call.Operation == "DescribeSubnets" {
			fmt.Fprint(
				w,
				strings.ReplaceAll(testenv.LinkedAccount(call), "<vpcId>", "<ownerId>999988887777</ownerId><vpcId>"),
			)
		} else {
			testenv.AnswerAsLinkedAccount(w, call)
		}
	}).URL)
	wantResult(t, env.Run("find", "https://"+testenv.LinkedHost+"/", "--type", "route53"), 0,
		"is route53:record-set www.example.test. in 111122223333 global; looking for references")
	found := env.JSON(0, "find", "subnet-00000000000000001", "--type", "ec2:subnet")
	wantTexts(t, found.Column("Owner"), "999988887777")
}
