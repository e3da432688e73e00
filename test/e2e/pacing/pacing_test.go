// Package pacing_test runs awsq behind rate limits, and counts its calls.
package pacing_test

import (
	"fmt"
	"net/http"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/awsq/awsq/test/testenv"
)

func words(line string, more ...string) []string { return append(strings.Fields(line), more...) }

// A busy machine may deliver paced calls in a bunch, so these tests allow a few throttles. Unpaced, there are several
// for each call.
func TestLimitsCostFewThrottlesAndNoRow(t *testing.T) {
	t.Parallel()
	for name, c := range map[string]struct {
		limit           *testenv.Limit
		handle          func(http.ResponseWriter, testenv.Call)
		line            string
		rows, throttles int
	}{
		"known":   {testenv.NewLimit(5, 5), testenv.Zones(16), "route53 list-resource-record-sets", 16, 3},
		"unknown": {testenv.NewLimit(60, 20), testenv.Tables(250), "dynamodb describe-table", 250, 75},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			rows := testenv.New(t, testenv.Serve(t, c.limit.Before(c.handle)).URL).JSON(0, words(c.line)...).Results
			served, throttled := c.limit.Counts()
			if len(rows) != c.rows || served != c.rows+1 || throttled > c.throttles {
				t.Errorf("%d rows, %d calls served and %d throttled", len(rows), served, throttled)
			}
		})
	}
}

func TestThrottlingCodesOfSingleServicesAreRetried(t *testing.T) {
	t.Parallel()
	for line, code := range map[string]string{
		"kinesisvideo list-streams":                   "ClientLimitExceededException",
		"license-manager list-license-configurations": "RateLimitExceededException",
		"sns list-topics":                             "KMSThrottling",
	} {
		var calls atomic.Int32
		server := testenv.Serve(t, func(w http.ResponseWriter, call testenv.Call) {
			if calls.Add(1) == 1 {
				testenv.Refuse(w, call, http.StatusBadRequest, code, "slow down")
			} else {
				testenv.Empty(w, call)
			}
		})
		if result := testenv.New(t, server.URL).Run(words(line)...); result.Exit != 0 || calls.Load() != 2 {
			t.Errorf("%s: %d calls, %s", code, calls.Load(), result)
		}
	}
}

// TestAThrottledServiceHoldsNoSlot has one slot, and a service that is throttled until the other one has been listed.
func TestAThrottledServiceHoldsNoSlot(t *testing.T) {
	t.Parallel()
	var throttles, others, pages atomic.Int32
	server := testenv.Serve(t, func(w http.ResponseWriter, call testenv.Call) {
		switch {
		case call.Operation == "GetCallerIdentity":
			fmt.Fprint(w, identityXML)
		case call.Service == "dynamodb" && others.Load() < 5:
			throttles.Add(1)
			testenv.Refuse(w, call, http.StatusBadRequest, "ThrottlingException", "Rate exceeded")
		case call.Service == "sqs" && (throttles.Load() == 0 || others.Add(1) < 5):
			fmt.Fprintf(w, `{"NextToken":"page%d"}`, pages.Add(1))
		default:
			testenv.Empty(w, call)
		}
	})
	result := testenv.New(t, server.URL).Run(words("inventory --type dynamodb:table,sqs:queue --concurrency 1")...)
	if result.Exit != 0 || throttles.Load() == 0 {
		t.Errorf("%d throttles, %s", throttles.Load(), result)
	}
}

const identityXML = "<GetCallerIdentityResponse><GetCallerIdentityResult><Account>111122223333</Account>" +
	"<Arn>arn:aws:iam::111122223333:user/a</Arn></GetCallerIdentityResult></GetCallerIdentityResponse>"
