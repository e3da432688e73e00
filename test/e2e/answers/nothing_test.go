package answers_test

import (
	"fmt"
	"net/http"
	"strings"
	"testing"

	"github.com/awsq/awsq/test/testenv"
)

// refusing starts a server that knows the caller, and refuses every other call.
func refusing(t *testing.T, status int, code, message string) *testenv.Env {
	server := testenv.Serve(t, func(w http.ResponseWriter, call testenv.Call) {
		if call.Operation == "GetCallerIdentity" {
			fmt.Fprint(w, xmlReply(call.Operation,
				"<Account>111122223333</Account><Arn>arn:aws:iam::111122223333:user/a</Arn>"))
			return
		}
		testenv.Refuse(w, call, status, code, message)
	})
	return testenv.New(t, server.URL).Set("AWS_MAX_ATTEMPTS", "1")
}

func TestTheInventoryTellsNothingHereFromAFailure(t *testing.T) {
	const denied, invalid = "AccessDeniedException", "ValidationException"
	for _, c := range []struct {
		typ           string
		status        int
		code, message string
		want          string
	}{
		{"backup:framework", 403, denied, "This API is not available in current Region.", "not offered"},
		{"config:conformance-pack", 400, denied, "The API isn’t supported in this region", "not offered"},
		{"bedrock:custom-model", 400, invalid, "Unknown operation", "not offered"},
		{"bedrock:imported-model", 403, denied, "Your account is not authorized to invoke it.", "not offered"},
		{"cloudtrail:event-data-store", 400, "UnsupportedOperationException", "Not supported.", "not offered"},
		{"glue:dev-endpoint", 400, "InvalidInputException", "This operation is not supported.", "not offered"},
		{"redshift-serverless:snapshot", 400, invalid, "The operation isn’t supported.", "not offered"},
		{"rekognition:stream-processor", 400, denied, "", "not offered"},
		{"securityhub:hub", 401, "InvalidAccessException", "It is not enabled for securityhub.", "not enabled"},
		{"securityhub:automation-rule", 403, denied,
			"Account 111122223333 is not authorized to perform this operation", "not enabled"},
		{"fms:policy", 400, denied, "This is only available to Firewall Manager Administrators.", "not enabled"},
		{"quicksight:dashboard", 400, "PreconditionNotMetException", "A precondition failed.", "not enabled"},
		{"macie2:allow-list", 403, denied, "Macie isn’t enabled", "not enabled"},
		{"ecs:cluster", 400, denied, "", "denied"},
		{"backup:framework", 403, denied,
			"User: a is not authorized to perform: backup:ListFrameworks. It is not available in this region", "denied"},
		{"backup:framework", 503, "BackupException", "Backup is not available in this region", "failed"},
	} {
		t.Run(c.typ+" "+c.want, func(t *testing.T) {
			t.Parallel()
			r := refusing(t, c.status, c.code, c.message).Run("inventory", "--type", c.typ, "--coverage", "-o", "csv")
			if !strings.Contains(r.Stdout, ","+c.want+",") || (r.Exit == 0) != strings.HasPrefix(c.want, "not ") {
				t.Error(r)
			}
		})
	}
}

func TestAnActionNamesTheCauseOfARefusal(t *testing.T) {
	t.Parallel()
	const message = "You called us-east-1, but your identity region is eu-west-2."
	r := refusing(t, http.StatusUnauthorized, "AccessDeniedException", message).
		Run("quicksight", "describe-account-settings")
	if r.Exit != 1 || !strings.Contains(r.Stderr, "--region eu-west-2") || strings.Contains(r.Stderr, "credentials") {
		t.Error(r)
	}
}

func TestAFailingServerIsNoRegionWithoutTheService(t *testing.T) {
	t.Parallel()
	for status, wantExit := range map[int]int{http.StatusBadRequest: 0, http.StatusServiceUnavailable: 3} {
		server := testenv.Serve(t, func(w http.ResponseWriter, call testenv.Call) {
			switch {
			case call.Operation == "DescribeRegions":
				fmt.Fprint(w, "<DescribeRegionsResponse><regionInfo><item><regionName>us-east-1</regionName></item>"+
					"<item><regionName>eu-west-1</regionName></item></regionInfo></DescribeRegionsResponse>")
			case call.Region == "eu-west-1":
				testenv.Refuse(w, call, status, "ClientException", "This isn’t available in eu-west-1.")
			default:
				testenv.Empty(w, call)
			}
		})
		r := testenv.New(t, server.URL).Set("AWS_MAX_ATTEMPTS", "1").Run("ecs", "list-clusters", "--region", "all")
		if r.Exit != wantExit || strings.Contains(r.Stderr, "not offered in eu-west-1") != (wantExit == 0) {
			t.Errorf("HTTP %d: %s", status, r)
		}
	}
}

func TestInfrequentAccessGroupsAreNotAskedForSubscriptionFilters(t *testing.T) {
	t.Parallel()
	server := testenv.Serve(t, func(w http.ResponseWriter, call testenv.Call) {
		switch {
		case call.Operation == "DescribeLogGroups":
			fmt.Fprint(w, `{"logGroups": [{"logGroupName": "old"}, {"logGroupName": "hot", "logGroupClass": "STANDARD"},
				{"logGroupName": "cold", "logGroupClass": "INFREQUENT_ACCESS"}]}`)
		case strings.Contains(call.Body, "cold"):
			t.Error("the group cold was asked")
		default:
			fmt.Fprint(w, `{"subscriptionFilters": [{"filterName": "f"}]}`)
		}
	})
	r := testenv.New(t, server.URL).Run("logs", "describe-subscription-filters", "-o", "csv", "--", "^logGroupName$")
	if r.Exit != 0 || r.Stdout != "logGroupName\nold\nhot\n" {
		t.Error(r)
	}
}

func TestAVaultWithoutAPolicyHasARow(t *testing.T) {
	t.Parallel()
	server := testenv.Serve(t, func(w http.ResponseWriter, call testenv.Call) {
		if strings.HasSuffix(call.Operation, "/vaults") {
			fmt.Fprint(w, `{"VaultList": [{"VaultName": "tapes"}]}`)
			return
		}
		testenv.Refuse(w, call, http.StatusNotFound, "ResourceNotFoundException", "No access policy is set.")
	})
	r := testenv.New(t, server.URL).
		Run("glacier", "get-vault-access-policy", "-p", "accountId=-", "-w", "Policy=", "-o", "jsonl")
	if r.Exit != 0 || !strings.Contains(r.Stdout, "tapes") || strings.Contains(r.Stderr, "not found") {
		t.Error(r)
	}
}

func TestDocumentDBAndNeptuneGiveOnlyTheirOwnEngine(t *testing.T) {
	t.Parallel()
	env := testenv.New(t, testenv.Moto(t))
	env.Python(script("engines.py"))
	for line, want := range map[string]string{
		"neptune describe-db-clusters":                                   "neptune\n",
		"neptune describe-db-cluster-snapshots -p SnapshotType=manual":   "neptune\n",
		"neptune describe-db-instances":                                  "",
		"docdb describe-db-clusters":                                     "",
		"docdb describe-db-clusters -p DBClusterIdentifier=aurora-mysql": "aurora-mysql\n",
	} {
		if r := env.Run(strings.Fields(line + " -q")...); r.Exit != 0 || r.Stdout != want {
			t.Errorf("%s: %s", line, r)
		}
	}
}
