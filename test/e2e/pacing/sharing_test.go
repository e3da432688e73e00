package pacing_test

import (
	"fmt"
	"net/http"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/awsq/awsq/test/testenv"
)

func TestSubqueriesMakeEachCallOnceInEachRegion(t *testing.T) {
	t.Parallel()
	server := testenv.Serve(t, testenv.SecurityGroups)
	got := testenv.New(t, server.URL).JSON(0, words("@unattached-groups --region eu-west-1,us-east-1")...)
	isOther := func(call testenv.Call) bool { return call.Operation != "DescribeSecurityGroups" }
	if len(got.Results) != 2 || server.Repeats() != 0 || len(slices.DeleteFunc(server.Calls(), isOther)) != 2 {
		t.Errorf("%d calls, of which %d repeats: %v", len(server.Calls()), server.Repeats(), got)
	}
}

func TestTypesShareTheListingOfTheirParents(t *testing.T) {
	t.Parallel()
	server := testenv.Serve(t, func(w http.ResponseWriter, call testenv.Call) {
		if call.Operation == "GetCallerIdentity" {
			fmt.Fprint(w, identityXML)
		} else {
			testenv.Empty(w, call)
		}
	})
	result := testenv.New(t, server.URL).Run(words("inventory --type eks:cluster,eks:nodegroup,eks:addon")...)
	if result.Exit != 0 || server.Repeats() != 0 {
		t.Errorf("%d repeats: %s", server.Repeats(), result)
	}
}

// TestSharedPagesAreWhole lists queues for a query and its subquery. Large pages are looked ahead of, and a server that
// keeps the position itself gives each page only once.
func TestSharedPagesAreWhole(t *testing.T) {
	t.Parallel()
	const pages = 6
	for name, c := range map[string]struct {
		padding     int
		isSameToken bool
	}{"small": {0, false}, "large": {200 << 10, false}, "one token": {0, true}, "one token, large": {200 << 10, true}} {
		t.Run(name, func(t *testing.T) {
			var calls atomic.Int32
			server := testenv.Serve(t, func(w http.ResponseWriter, _ testenv.Call) {
				page := calls.Add(1)
				token := fmt.Sprint(page)
				if page >= pages {
					token = ""
				} else if c.isSameToken {
					token = "same"
				}
				padding := strings.Repeat("x", c.padding)
				fmt.Fprintf(w, `{"QueueUrls":["q%d"],"Padding":%q,"NextToken":%q}`, page, padding, token)
			})
			line := words("sqs list-queues -o text -w", "QueueUrl in (sqs list-queues -- QueueUrl)")
			result := testenv.New(t, server.URL).Run(line...)
			isWhole := slices.Equal(words(result.Stdout), words("q1 q2 q3 q4 q5 q6"))
			if result.Exit != 0 || !isWhole || calls.Load() != pages {
				t.Errorf("%d calls, %s", calls.Load(), result)
			}
		})
	}
}
