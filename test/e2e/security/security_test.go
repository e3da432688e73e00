// Package security_test runs the checks of @security on true cases, near misses, and clean and empty accounts.
package security_test

import (
	"encoding/json"
	"net/http"
	"net/http/httputil"
	"net/url"
	"slices"
	"strings"
	"testing"

	"github.com/awsq/awsq/test/testenv"
)

const (
	account = "123456789012"
	region  = "us-east-1"
)

// outcome is what a run says of one check.
type outcome struct {
	Check, Status string
	Findings      []map[string]any
}

// has reports whether a finding has this ID in one of its columns.
func (o outcome) has(id string) bool {
	return slices.ContainsFunc(o.Findings, func(finding map[string]any) bool {
		for _, cell := range finding {
			if cell == id {
				return true
			}
		}
		return false
	})
}

// check runs checks in one process. They must end with this exit code, and without a warning.
func check(t *testing.T, env *testenv.Env, wantExit int, names ...string) map[string]outcome {
	t.Helper()
	result := env.Run(append([]string{"check", "-j"}, names...)...)
	var report struct{ Results []outcome }
	if err := json.Unmarshal([]byte(result.Stdout), &report); err != nil || len(report.Results) == 0 {
		t.Fatalf("no report (%v): %s", err, result)
	}
	if result.Exit != wantExit || strings.Contains(result.Stderr, "warning") {
		t.Errorf("want exit %d and no warning, got %d and %s", wantExit, result.Exit, result.Stderr)
	}
	outcomes := map[string]outcome{}
	for _, o := range report.Results {
		outcomes[o.Check] = o
	}
	return outcomes
}

// cases has, for a check, the IDs that it must find and those that it must spare.
type cases map[string]struct{ Finds, Spares []string }

func seed(t *testing.T, env *testenv.Env, phase string) (made cases) {
	t.Helper()
	script := testenv.Root() + "/test/e2e/security/testdata/seed.py"
	if err := json.Unmarshal([]byte(env.Python(script, phase)), &made); err != nil {
		t.Fatal(err)
	}
	return made
}

// securedRoot stands before moto, and answers what moto cannot: the root user has MFA, and there is an analyzer.
func securedRoot(t *testing.T, moto string) string {
	target, err := url.Parse(moto)
	if err != nil {
		t.Fatal(err)
	}
	proxy := httputil.NewSingleHostReverseProxy(target)
	return testenv.Serve(t, func(w http.ResponseWriter, call testenv.Call) {
		if call.Operation == "GetAccountSummary" || call.Operation == "/analyzer" {
			careful.answer(w, call)
			return
		}
		request, err := http.NewRequestWithContext(call.Context(), call.Method, call.RequestURI, strings.NewReader(call.Body))
		if err != nil {
			t.Error(err)
			return
		}
		request.Header, request.Host = call.Header, target.Host
		proxy.ServeHTTP(w, request)
	}).URL
}

func TestEveryCheckFindsItsTrueCasesAndSparesNearMisses(t *testing.T) {
	t.Parallel()
	moto := testenv.Moto(t, "MOTO_EC2_LOAD_DEFAULT_AMIS=false", "MOTO_IAM_LOAD_MANAGED_POLICIES=true")
	seeder, env := testenv.New(t, moto), testenv.New(t, securedRoot(t, moto))

	nearMisses := seed(t, seeder, "clean")
	for name, o := range check(t, env, 0, "@security") {
		if o.Status != "pass" {
			t.Errorf("on a clean account, @%s is %s: %v", name, o.Status, o.Findings)
		}
	}

	exposed := seed(t, seeder, "exposed")
	for name, o := range check(t, env, 4, "@security") {
		finds, spares := exposed[name].Finds, slices.Concat(nearMisses[name].Spares, exposed[name].Spares)
		for _, id := range slices.Concat(finds, spares) {
			if want := slices.Contains(finds, id); o.has(id) != want {
				t.Errorf("@%s must find %s: %t, but found %v", name, id, want, o.Findings)
			}
		}
		if _, isScripted := inCareless[name]; !isScripted && (len(finds) == 0 || len(spares) == 0) {
			t.Errorf("@%s lacks a true case or a near miss", name)
		}
	}
}

// lacking has the checks for which the lack of a thing is a finding, and the place that the finding names.
var lacking = map[string]string{
	"root-without-mfa": account, "short-passwords": account, "reusable-passwords": account, "no-support-role": account,
	"no-default-encryption": region, "no-trail": region, "no-object-write-log": region, "no-object-read-log": region,
	"no-config-recorder": region, "no-access-analyzer": region, "no-security-hub": region,
}

func TestInAnAccountThatHasNothingOnlyWhatIsLackingIsFound(t *testing.T) {
	t.Parallel()
	for name, o := range check(t, testenv.New(t, testenv.Serve(t, script{}.answer).URL), 4, "@security") {
		place, isLacking := lacking[name]
		if isLacking && (len(o.Findings) != 1 || !o.has(place)) || !isLacking && o.Status != "pass" {
			t.Errorf("@%s is %s: %v", name, o.Status, o.Findings)
		}
	}
}

func TestWhereEverythingIsDeniedEveryCheckIsUnknown(t *testing.T) {
	t.Parallel()
	server := testenv.Serve(t, func(w http.ResponseWriter, call testenv.Call) {
		if call.Service == "sts" {
			script{}.answer(w, call)
		} else {
			testenv.Refuse(w, call, http.StatusForbidden, "AccessDenied", "no")
		}
	})
	for name, o := range check(t, testenv.New(t, server.URL), 3, "@security") {
		if o.Status != "unknown" {
			t.Errorf("@%s is %s: %v", name, o.Status, o.Findings)
		}
	}
}

func TestTheDemoShowsTheBundle(t *testing.T) {
	t.Parallel()
	result := testenv.New(t, "http://127.0.0.1:1").Run("--demo", "check", "@security")
	for _, want := range []string{"example-prod-assets", "contractor", "DB_PASSWORD"} {
		if result.Exit != 4 || strings.Contains(result.Stderr, "warning") || !strings.Contains(result.Stdout, want) {
			t.Fatalf("want a finding with %s, and no warning, got %s", want, result)
		}
	}
}
