// Package metrics tests the columns Metrics.NAME.STAT with the built program.
package metrics

import (
	"fmt"
	"net/http"
	"path"
	"strings"
	"sync"
	"testing"

	"github.com/aws/smithy-go/encoding/cbor"

	"github.com/awsq/awsq/test/testenv"
)

const (
	single = "GetMetricStatistics"
	batch  = "GetMetricData"
	price  = "AWS bills cloudwatch get-metric-data"
)

// account is a scripted AWS whose instances are i-0, i-1 and so on. Each one's every statistic is its number.
type account struct {
	instances int
	// tamper, if set, may change a reply of CloudWatch. One with __type is an error.
	tamper func(input, reply cbor.Map) cbor.Map

	mu     sync.Mutex
	inputs map[string][]cbor.Map
}

func (a *account) start(t *testing.T) *testenv.Env {
	a.inputs = map[string][]cbor.Map{}
	return testenv.New(t, testenv.Serve(t, a.answer).URL)
}

// take returns the inputs of an operation since it was last asked.
func (a *account) take(operation string) []cbor.Map {
	a.mu.Lock()
	defer a.mu.Unlock()
	defer delete(a.inputs, operation)
	return a.inputs[operation]
}

func (a *account) answer(w http.ResponseWriter, call testenv.Call) {
	switch operation := path.Base(call.Operation); operation {
	case "DescribeInstances":
		var instances []string
		for i := range a.instances {
			instances = append(instances, fmt.Sprintf("<instanceId>i-%d</instanceId><instanceType>size%d</instanceType>", i, i%10))
		}
		fmt.Fprint(w, testenv.Instances("", instances...))
	case "GetCallerIdentity":
		fmt.Fprint(w, `<GetCallerIdentityResponse><GetCallerIdentityResult><Account>111122223333</Account>`+
			`<Arn>arn:aws:iam::111122223333:user/u</Arn></GetCallerIdentityResult></GetCallerIdentityResponse>`)
	case single, batch:
		decoded, _ := cbor.Decode([]byte(call.Body))
		input := decoded.(cbor.Map)
		a.mu.Lock()
		a.inputs[operation] = append(a.inputs[operation], input)
		a.mu.Unlock()
		reply := replyTo(input)
		if a.tamper != nil {
			reply = a.tamper(input, reply)
		}
		if w.Header().Set("Smithy-Protocol", "rpc-v2-cbor"); reply["__type"] != nil {
			w.WriteHeader(http.StatusForbidden)
		}
		_, _ = w.Write(cbor.Encode(reply))
	default:
		testenv.Empty(w, call)
	}
}

func numberOf(metric cbor.Map) cbor.Float64 {
	var number float64
	id := metric["Dimensions"].(cbor.List)[0].(cbor.Map)["Value"].(cbor.String)
	_, _ = fmt.Sscan(strings.TrimPrefix(string(id), "i-"), &number)
	return cbor.Float64(number)
}

func replyTo(input cbor.Map) cbor.Map {
	queries, isBatch := input["MetricDataQueries"].(cbor.List)
	if !isBatch {
		point := cbor.Map{"Timestamp": input["StartTime"]}
		for _, name := range input["Statistics"].(cbor.List) {
			point[string(name.(cbor.String))] = numberOf(input)
		}
		return cbor.Map{"Datapoints": cbor.List{point}}
	}
	var results cbor.List
	for _, query := range queries {
		metric := query.(cbor.Map)["MetricStat"].(cbor.Map)["Metric"].(cbor.Map)
		results = append(results, cbor.Map{
			"Id": query.(cbor.Map)["Id"], "StatusCode": cbor.String("Complete"),
			"Timestamps": cbor.List{input["StartTime"]}, "Values": cbor.List{numberOf(metric)},
		})
	}
	return cbor.Map{"MetricDataResults": results}
}

func wantResult(t *testing.T, got testenv.Result, exit int, stdout string, inStderr ...string) {
	t.Helper()
	isRight := got.Exit == exit && strings.Join(strings.Fields(got.Stdout), " ") == stdout
	for _, text := range inStderr {
		isRight = isRight && strings.Contains(got.Stderr, text)
	}
	if !isRight {
		t.Errorf("want exit %d, %q and %q, got %s", exit, stdout, inStderr, got)
	}
}
