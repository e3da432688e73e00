package pacing_test

import (
	"fmt"
	"net/http"
	"regexp"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/awsq/awsq/test/testenv"
)

func TestRateReplacesTheKnownLimits(t *testing.T) {
	t.Parallel()
	// SES is known to allow one call a second, at which these runs would be taken for hanging.
	const calls = 300
	handle := func(w http.ResponseWriter, call testenv.Call) {
		if call.Operation != "ListConfigurationSets" {
			testenv.Empty(w, call)
			return
		}
		fmt.Fprint(w, "<ListConfigurationSetsResponse><ListConfigurationSetsResult><ConfigurationSets>")
		for i := range calls {
			fmt.Fprintf(w, "<member><Name>s%d</Name></member>", i)
		}
		fmt.Fprint(w, "</ConfigurationSets></ListConfigurationSetsResult></ListConfigurationSetsResponse>")
	}
	for _, rate := range []string{"0", "1000"} {
		server := testenv.Serve(t, handle)
		result := testenv.New(t, server.URL).Run("ses", "describe-configuration-set", "--rate", rate)
		if result.Exit != 0 || len(server.Calls()) != calls+1 {
			t.Errorf("--rate %s: %d calls, %s", rate, len(server.Calls()), result)
		}
	}
}

func TestRateKeepsUnderALimit(t *testing.T) {
	t.Parallel()
	limit := testenv.NewLimit(20, 10)
	env := testenv.New(t, testenv.Serve(t, limit.Before(testenv.Tables(40))).URL)
	rows := env.JSON(0, words("dynamodb describe-table --rate 15")...).Results
	if _, throttled := limit.Counts(); len(rows) != 40 || throttled > 3 {
		t.Errorf("%d rows, %d throttled", len(rows), throttled)
	}
}

func TestBadRates(t *testing.T) {
	t.Parallel()
	server := testenv.Serve(t, testenv.Empty)
	for _, rate := range []string{"-1", "fast", "NaN", "Inf", ""} {
		result := testenv.New(t, server.URL).Run("sqs", "list-queues", "--rate="+rate)
		if result.Exit != 2 || !strings.Contains(result.Stderr, "--rate") || len(server.Calls()) > 0 {
			t.Errorf("--rate %s: %s", rate, result)
		}
	}
}

func TestTheDemoIsCountedAndNeverPaced(t *testing.T) {
	t.Parallel()
	result := testenv.New(t, "http://127.0.0.1:1").Run(words("--demo eks describe-nodegroup --rate 0.001 --stats")...)
	if result.Exit != 0 || !regexp.MustCompile(`\neks describe-nodegroup +3 +0 `).MatchString(result.Stderr) {
		t.Error(result)
	}
}

const credentialsXML = "<AssumeRoleResponse><AssumeRoleResult><Credentials><AccessKeyId>other</AccessKeyId>" +
	"<SecretAccessKey>other</SecretAccessKey><SessionToken>other</SessionToken>" +
	"<Expiration>2999-01-01T00:00:00Z</Expiration></Credentials></AssumeRoleResult></AssumeRoleResponse>"

func TestStatsCountEveryRequestAndComeLast(t *testing.T) {
	t.Parallel()
	const action = "describe-local-gateway-route-table-virtual-interface-group-associations"
	var calls atomic.Int32
	server := testenv.Serve(t, func(w http.ResponseWriter, call testenv.Call) {
		switch {
		case call.Operation == "GetCallerIdentity":
			fmt.Fprint(w, identityXML)
		case call.Operation == "AssumeRole":
			fmt.Fprint(w, credentialsXML)
		case calls.Add(1) <= 2:
			testenv.Refuse(w, call, http.StatusServiceUnavailable, "RequestLimitExceeded", "slow down")
		default:
			testenv.Refuse(w, call, http.StatusForbidden, "UnauthorizedOperation", "no")
		}
	})
	result := testenv.New(t, server.URL).Run("ec2", action, "--account", "444455556666", "--stats")
	_, table, _ := strings.Cut(result.Stderr, "\noperation")
	want := fmt.Sprintf(`^ calls throttled bytes time ec2 %s 3 2 \d+ B TIME sts assume-role 1 0 %d B TIME `+
		`sts get-caller-identity 1 0 %d B TIME total 5 2 [\d.]+ k?B TIME$`,
		action, len(credentialsXML), len(identityXML))
	pattern := regexp.MustCompile(strings.ReplaceAll(want, "TIME", `[\d.]+ s`))
	if result.Exit != 1 || !pattern.MatchString(" "+strings.Join(words(table), " ")) || len(server.Calls()) != 5 {
		t.Error(result)
	}
	for line := range strings.Lines(table) {
		if len(line) > 80 {
			t.Errorf("too wide: %s", line)
		}
	}
}
