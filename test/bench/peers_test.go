//go:build bench && unix

package bench_test

import (
	"fmt"
	"math"
	"net/http"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/awsq/awsq/test/testenv"
)

// The benchmarks in this file compare awsq with both versions of the AWS CLI.

const (
	mainQuery = "ec2 describe-instances prod -- InstanceId PrivateIp"
	// smallQueryMegabytes is the goal for the peak memory of a query with a few rows.
	smallQueryMegabytes = 50
)

// peer is one version of the AWS CLI.
type peer struct{ version, program, completer string }

// peers returns version 1 and version 2.
func peers(b *testing.B, env *testenv.Env) []peer {
	var found []peer
	for i, name := range []string{"aws", "aws2"} {
		p := peer{program: realProgram(b, name), completer: realProgram(b, name+"_completer")}
		words := strings.TrimPrefix(env.Exec(p.program, "--version").Stdout, "aws-cli/")
		if p.version, _, _ = strings.Cut(words, " "); !strings.HasPrefix(p.version, strconv.Itoa(i+1)+".") {
			b.Fatalf("%s should be version %d of the AWS CLI, and is %q", name, i+1, words)
		}
		found = append(found, p)
	}
	return found
}

// realProgram returns a tool's path. It looks behind a shim of pyenv, whose own start would count against the AWS CLI.
func realProgram(b *testing.B, name string) string {
	path := testenv.Require(b, name)
	folder := filepath.Dir(path)
	if filepath.Base(folder) != "shims" {
		return path
	}
	target, err := exec.Command(filepath.Join(folder, "..", "libexec", "pyenv"), "which", name).Output()
	if err != nil {
		b.Fatalf("%s is a shim; put the folder of the program itself first on PATH: %v", path, err)
	}
	return strings.TrimSpace(string(target))
}

// compare measures awsq beside each peer's job. It reports all their figures, and returns awsq's cost and how many
// times faster it is than version 1 and than version 2.
func compare(b *testing.B, runs int, ours job, theirs func(peer) job) (own cost, ratios []float64) {
	versions, jobs := peers(b, ours.env), []job{ours}
	for _, p := range versions {
		jobs = append(jobs, theirs(p))
	}
	costs := measureAll(b, runs, jobs...)
	own = costs[0]
	report(b, map[string]float64{"awsq-s": own.seconds, "awsq-MB": own.megabytes})
	for i, p := range versions {
		other, name := costs[i+1], "cli-"+p.version
		ratios = append(ratios, other.seconds/own.seconds)
		report(b, map[string]float64{name + "-s": other.seconds, name + "-MB": other.megabytes, "x-" + name: ratios[i]})
	}
	return own, ratios
}

// compareQuery compares a line of awsq with the same action and a JMESPath query, against a goal for the faster CLI.
func compareQuery(b *testing.B, goal float64, runs int, env *testenv.Env, rows int, line, jmespath string) cost {
	const header = 1
	action := strings.Fields(line)[:2]
	asTyped := job{env: env, program: testenv.Binary(b), args: strings.Fields(line), lines: rows + header}
	own, ratios := compare(b, runs, asTyped, func(p peer) job {
		args := slices.Concat(action, []string{"--endpoint-url", env.Endpoint(), "--output", "text", "--query", jmespath})
		return job{env: env, program: p.program, args: args, lines: rows}
	})
	wantAtLeast(b, goal, math.Min(ratios[0], ratios[1]), "x-faster-cli")
	return own
}

const prodInstances = "Reservations[].Instances[?Tags[?Value=='prod']][].[InstanceId,PrivateIpAddress]"

func BenchmarkFourInstances(b *testing.B) {
	own := compareQuery(b, 45, 11, serveInstances(b, 1, 4, 0), 2, mainQuery, prodInstances)
	wantAtMost(b, smallQueryMegabytes, own.megabytes, "awsq-MB")
}

const functionJSON = `{"FunctionName":"%[1]s","FunctionArn":"arn:aws:lambda:us-east-1:111122223333:function:%[1]s",` +
	`"Runtime":"python3.13","Role":"arn:aws:iam::111122223333:role/worker","Handler":"main.handle","CodeSize":52311,` +
	`"Timeout":30,"MemorySize":256,"LastModified":"2025-01-02T03:04:05.000+0000","Version":"$LATEST",` +
	`"TracingConfig":{"Mode":"PassThrough"},"PackageType":"Zip","Architectures":["arm64"]}`

// BenchmarkFourUnlinked calls Lambda, for which the binary has no SDK client.
func BenchmarkFourUnlinked(b *testing.B) {
	var functions []string
	for _, name := range []string{"prod-resize", "prod-notify", "test-resize", "test-notify"} {
		functions = append(functions, fmt.Sprintf(functionJSON, name))
	}
	env := testenv.New(b, testenv.Serve(b, func(w http.ResponseWriter, _ testenv.Call) {
		fmt.Fprintf(w, `{"Functions":[%s]}`, strings.Join(functions, ","))
	}).URL)
	own := compareQuery(b, 45, 11, env, 2, "lambda list-functions prod -- FunctionName Runtime",
		"Functions[?contains(FunctionName,'prod')].[FunctionName,Runtime]")
	wantAtMost(b, smallQueryMegabytes, own.megabytes, "awsq-MB")
}

func BenchmarkTenThousandInstances(b *testing.B) {
	compareQuery(b, 25, 3, serveInstances(b, 10, pageSize, 0), 5000, mainQuery, prodInstances)
}

func BenchmarkCompletion(b *testing.B) {
	completion := func(name, program string) job {
		line := name + " ec2 describe-inst"
		env := serveInstances(b, 1, 1, 0).Set("COMP_LINE", line).Set("COMP_POINT", strconv.Itoa(len(line)))
		return job{env: env, program: program, shows: "describe-instances\n"}
	}
	_, ratios := compare(b, 11, completion("awsq", testenv.Binary(b)), func(p peer) job {
		return completion("aws", p.completer)
	})
	wantAtLeast(b, 8, ratios[1], "x-version-2")
}
