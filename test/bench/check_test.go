//go:build bench && unix

package bench_test

import (
	"fmt"
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/awsq/awsq/test/testenv"
)

// BenchmarkChecks runs the built-in checks in 17 regions of an account that has nothing. The ideal is the time that
// their distinct calls take with every slot busy.
func BenchmarkChecks(b *testing.B) {
	const concurrency, delay = 32, 50 * time.Millisecond
	server := testenv.Serve(b, func(w http.ResponseWriter, call testenv.Call) {
		time.Sleep(delay)
		answerAsNewAccount(w, call)
	})
	// The gate keeps no check, so the exit code says only whether all were whole.
	const line = "check -w Count<0 --fail-if rows --count -o text --region "
	own := awsq(b, testenv.New(b, server.URL), 1, line+strings.Join(testenv.DefaultRegions, ",")).run(b)

	distinct := len(server.Calls()) - server.Repeats()
	report(b, map[string]float64{"awsq-s": own.seconds, "calls": float64(distinct)})
	wantAtMost(b, 0, float64(server.Repeats()), "repeats")
	wantAtMost(b, 1.3, own.seconds/(time.Duration(distinct)*delay/concurrency).Seconds(), "x-ideal")
}

// answerAsNewAccount is answerAsEmptyAccount, with AWS's errors for the settings that are not set.
func answerAsNewAccount(w http.ResponseWriter, call testenv.Call) {
	switch {
	case call.Operation == "GetAccountPasswordPolicy":
		testenv.Refuse(w, call, http.StatusNotFound, "NoSuchEntity", "The Password Policy cannot be found.")
	case strings.HasSuffix(call.Operation, "/publicAccessBlock"):
		w.WriteHeader(http.StatusNotFound)
		fmt.Fprint(w, "<ErrorResponse><Error><Code>NoSuchPublicAccessBlockConfiguration</Code></Error></ErrorResponse>")
	default:
		answerAsEmptyAccount(w, call)
	}
}
