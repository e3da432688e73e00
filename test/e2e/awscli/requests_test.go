package awscli

import (
	"fmt"
	"math/rand/v2"
	"net/http"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/awsq/awsq/test/testenv"
)

// TestExamplesSendTheSameRequest runs a seeded sample of the AWS CLI's own examples, or with AWSQ_ALL_EXAMPLES=1 all.
// With --query, awsq must send exactly the AWS CLI's request. Without it, awsq may add to that request, as it asks
// for larger pages and for what AWS hides by default, and its own flags such as --limit keep their meaning.
func TestExamplesSendTheSameRequest(t *testing.T) {
	t.Parallel()
	const sampleSize, seed, batchSize = 80, 17, 250
	examples := readExamples(t)
	if os.Getenv("AWSQ_ALL_EXAMPLES") == "" {
		examples = slices.DeleteFunc(examples, func(e example) bool { return len(e.args) == 2 })
		rand.New(rand.NewPCG(seed, seed)).Shuffle(len(examples), func(i, j int) {
			examples[i], examples[j] = examples[j], examples[i]
		})
		examples = examples[:sampleSize]
	}
	counts := map[string]int{}
	for batch := range slices.Chunk(examples, batchSize) {
		compareRequests(t, batch, counts)
	}
	t.Logf("%d examples: %v", len(examples), counts)
	for _, mode := range []string{"with --query", "as typed"} {
		agreeing := counts[mode+": same"] + counts[mode+": awsq adds to it"]
		if usable := len(examples) - counts[invalid]; agreeing*100 < usable*95 || usable*10 < len(examples)*8 {
			t.Errorf("%s, %d of %d usable examples agree", mode, agreeing, usable)
		}
	}
}

const invalid = "refused by the AWS CLI"

// keptDifferences match the examples whose requests differ on purpose. They do not count as agreeing.
var keptDifferences = regexp.MustCompile(strings.Join([]string{
	// A check that the call will create nothing comes first, or a parameter ensures it.
	`^kms describe-key .*alias/aws/`, `^resource-explorer-2 search `, `^mediaconvert describe-endpoints`,
	// awsq corrects the letter case of a choice.
	`--offering-type no upfront`, `--identifier-type WirelessDeviceID`,
	// Without a page size SQS stops at 1,000 queues. The AWS CLI adds a page size of its own for snapshots.
	`^sqs list-(queues|dead-letter-source-queues)`, `^ec2 describe-snapshots --owner-ids`,
	// awsq adds a filter that every route meets, and looks for a service in every cluster.
	`^ec2 search-transit-gateway-routes `, `^ecs describe-services --services`,
	// The SDK repeats a header for each item of a list, and the AWS CLI joins them.
	`^s3api get-object-attributes `,
}, "|"))

func compareRequests(t *testing.T, examples []example, counts map[string]int) {
	server := testenv.Serve(t, func(w http.ResponseWriter, call testenv.Call) {
		testenv.Refuse(w, call, http.StatusBadRequest, "Recorded", "the request is all that counts")
	})
	// The proxy keeps a request on loopback even if its operation puts a prefix before the host.
	env := testenv.New(t, server.URL).Set("HTTP_PROXY", server.URL).Set("AWS_MAX_ATTEMPTS", "1")
	var lines []cliLine
	for i, e := range examples {
		folder := filepath.Dir(env.Write(strconv.Itoa(i)+"/.keep", ""))
		e.writeFiles(t, folder)
		lines = append(lines, cliLine{e.args, folder})
	}
	for i, answer := range driveCLI(t, env, "record", lines) {
		if answer.Request == nil {
			counts[invalid]++
			continue
		}
		e, want := examples[i], factsOf(*answer.Request)
		for mode, extra := range map[string][]string{"with --query": {"--query", "@"}, "as typed": nil} {
			isExact := extra != nil || slices.Contains(e.args, "--query")
			before := len(server.Calls())
			command := env.Command(testenv.Binary(t), slices.Concat(extra, e.args, []string{"--reveal"})...)
			command.Dir = lines[i].Folder
			said, _ := command.CombinedOutput()
			verdict, detail := judge(want, server.Calls()[before:], isExact)
			switch {
			case verdict == "nothing sent" && command.ProcessState.ExitCode() == 2 && strings.Contains(string(said), "hint: "):
				verdict = "refused"
				t.Logf("refused %s: %s\n%.400s", mode, e, said)
			case verdict == "differs" && !isExact && slices.Contains(e.args, "--limit"):
				verdict = "--limit counts rows"
			case verdict == "differs" && keptDifferences.MatchString(e.String()):
				verdict = "kept difference"
			case detail != "":
				t.Errorf("%s %s: %s\n%s\n%.400s", verdict, mode, e, detail, said)
			}
			counts[mode+": "+verdict]++
		}
	}
}

// judge compares the closest of awsq's calls with the AWS CLI's. The detail is "" if they agree.
func judge(want facts, calls []testenv.Call, isExact bool) (verdict, detail string) {
	verdict, detail = "nothing sent", "the AWS CLI sends "+fmt.Sprint(want)
	for _, call := range calls {
		got := factsOf(request{call.Method, "http://" + call.Host + call.RequestURI, call.Body, call.Header})
		missing, added := want.without(got), got.without(want)
		switch {
		case len(missing) == 0 && len(added) == 0:
			return "same", ""
		case len(missing) == 0 && !isExact:
			return "awsq adds to it", ""
		}
		verdict, detail = "differs", fmt.Sprintf("missing %q, added %q", missing, added)
	}
	return verdict, detail
}

func TestMaxItemsSetsARequiredParameterOfThatName(t *testing.T) {
	t.Parallel()
	server := testenv.Serve(t, func(w http.ResponseWriter, _ testenv.Call) { fmt.Fprint(w, `{"SampledRequests":[]}`) })
	result := testenv.New(t, server.URL).Run(strings.Fields("wafv2 get-sampled-requests --scope REGIONAL --rule-metric-name m " +
		"--web-acl-arn arn:aws:wafv2:us-east-1:111122223333:regional/webacl/a/b --time-window StartTime=-1h,EndTime=now --max-items 7")...)
	if calls := server.Calls(); result.Exit != 0 || len(calls) != 1 || !strings.Contains(calls[0].Body, `"MaxItems":7`) {
		t.Errorf("%v\ncalls: %v", result, calls)
	}
}
