package faults_test

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"net/http"
	"slices"
	"strconv"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/awsq/awsq/test/testenv"
)

// queues has six queues in each region, on two pages. Their attributes and their tags cost a call each.
func queues(call testenv.Call) string {
	var input struct{ NextToken, QueueURL string }
	_ = json.Unmarshal([]byte(call.Body), &input)
	n, _ := strconv.Atoi(input.QueueURL[strings.LastIndexByte(input.QueueURL, '-')+1:])
	n += len(call.Region) + int(call.Region[0])
	switch call.Operation {
	case "ListQueues":
		url := "https://sqs." + call.Region + ".amazonaws.com/111122223333/" + call.Region
		if input.NextToken == "" {
			return fmt.Sprintf(`{"QueueUrls":["%s-0","%[1]s-1","%[1]s-2"],"NextToken":"more"}`, url)
		}
		return fmt.Sprintf(`{"QueueUrls":["%s-3","%[1]s-4","%[1]s-5"]}`, url)
	case "GetQueueAttributes":
		name, key := input.QueueURL[strings.LastIndexByte(input.QueueURL, '/')+1:], []string{"", `,"KmsMasterKeyId":"key"`}[n%2]
		return fmt.Sprintf(`{"Attributes":{"QueueArn":"arn:aws:sqs:%s:111122223333:%s","DelaySeconds":"%d"%s}}`, call.Region, name, n%5, key)
	case "ListQueueTags":
		return []string{`{}`, `{"Tags":{"Team":"web"}}`, `{"Tags":{"Team":"data"}}`}[n%3]
	}
	return withDetails(call)
}

// queueComparisons read the listing, each part, a computed column, and subqueries whose values rest on all their rows.
var queueComparisons = []string{
	"QueueUrl matches [135]$", "_Region=eu-west-1", "KmsMasterKeyId=", "DelaySeconds>1", "Tags.Team=web", "Tags.Team not exists",
	"Known=1", "all Tags.Team (Team=web)",
	"QueueUrl in (sqs list-queues -w Tags.Team!=web -- QueueUrl)",
	"QueueUrl in (sqs get-queue-attributes --sort DelaySeconds:desc --limit 2 -- QueueUrl)",
	"QueueArn in (inventory --type sqs:queue -w KmsMasterKeyId= -- Arn)",
	"DelaySeconds in (sqs get-queue-attributes --count-by DelaySeconds --having Count=1 -- DelaySeconds)",
}

func randomCondition(random *rand.Rand, depth int) string {
	switch form := random.IntN(5); {
	case depth == 0 || form == 0:
		return queueComparisons[random.IntN(len(queueComparisons))]
	case form == 1:
		return "not " + randomCondition(random, depth-1)
	default:
		return "(" + randomCondition(random, depth-1) + []string{" and ", " or "}[random.IntN(2)] + randomCondition(random, depth-1) + ")"
	}
}

// TestSeededFaultsUnderRandomConditions holds that an action and the inventory agree, that with any faults a printed
// row is one that the fault-free run prints, and that exit 0 means that none is missing.
func TestSeededFaultsUnderRandomConditions(t *testing.T) {
	sources := [][]string{{"sqs", "get-queue-attributes"}, {"inventory", "--type", "sqs:queue"}}
	healthy := testenv.Serve(t, func(w http.ResponseWriter, call testenv.Call) { fmt.Fprint(w, queues(call)) })
	var complete, withheld atomic.Int64
	t.Run("seeds", func(t *testing.T) {
		for seed := range *seeds {
			t.Run(strconv.Itoa(seed), func(t *testing.T) {
				t.Parallel()
				condition := randomCondition(rand.New(rand.NewPCG(uint64(seed), 0)), 2)
				if seed < len(queueComparisons) {
					condition = queueComparisons[seed]
				}
				run := func(env *testenv.Env, source []string) (testenv.Result, []string) {
					result := env.Run(slices.Concat(source, []string{
						"--region", twoRegions, "--reply-timeout", "500ms", "--let", "Known=count({Tags.Team})", "-w", condition,
						"-q", "--", "QueueUrl",
					})...)
					return result, slices.Sorted(strings.FieldsSeq(result.Stdout))
				}
				// The fault-free rows come from the other source.
				whole, want := run(testenv.New(t, healthy.URL).Set("AWS_MAX_ATTEMPTS", "10"), sources[1-seed%2])
				if whole.Exit != 0 {
					t.Fatalf("%s without faults: %s", condition, whole)
				}
				faulty := testenv.New(t, testenv.Serve(t, unreliableFor(3*seed, queues)).URL)
				result, got := run(faulty.Set("AWS_MAX_ATTEMPTS", []string{"1", "1", "3"}[seed%3]), sources[seed%2])
				switch {
				case slices.ContainsFunc(got, func(row string) bool { return !slices.Contains(want, row) }):
					t.Errorf("%s: a fault made a false row; want some of %q: %s", condition, want, result)
				case result.Exit == 0 && !slices.Equal(got, want) || result.Exit == 2:
					t.Errorf("%s: want %q: %s", condition, want, result)
				case result.Exit == 0:
					complete.Add(1)
				case strings.Contains(result.Stderr, "--keep-unknown"):
					withheld.Add(1)
				}
			})
		}
	})
	if t.Logf("%d complete, %d with withheld rows", complete.Load(), withheld.Load()); *seeds >= 30 && complete.Load()*withheld.Load() == 0 {
		t.Error("the seeds must give both complete answers and withheld rows")
	}
}
