// Package upkeep_test tests each check of @waste and @health on a true case, a near miss and an empty account.
package upkeep_test

import (
	"encoding/csv"
	"fmt"
	"net/http"
	"os"
	"path"
	"slices"
	"strings"
	"testing"

	"gopkg.in/yaml.v3"

	"github.com/awsq/awsq/test/testenv"
)

var bundles = []string{"@waste", "@health"}

// cases are one check's part of the accounts. The near misses of all checks make a clean account, and with the true
// cases a troubled one, in which the check finds exactly the IDs of Finds.
type cases struct {
	Finds        []string
	Hits, Misses replies
}

func readCases(t *testing.T) (byCheck map[string]cases, clean, troubled account) {
	t.Helper()
	for _, bundle := range bundles {
		text, err := os.ReadFile("testdata/" + bundle[1:] + ".yaml")
		if err == nil {
			err = yaml.Unmarshal(text, &byCheck)
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	for _, c := range byCheck {
		clean, troubled = append(clean, c.Misses), append(troubled, c.Misses, c.Hits)
	}
	return byCheck, clean, troubled
}

func (a account) start(t *testing.T) *testenv.Env {
	return testenv.New(t, testenv.Serve(t, a.answer).URL)
}

func TestEveryCheckHasATrueCaseAndANearMiss(t *testing.T) {
	t.Parallel()
	byCheck, _, _ := readCases(t)
	for _, query := range testenv.New(t, "http://127.0.0.1:1").JSON(0, "@").Results {
		name := strings.TrimPrefix(fmt.Sprint(query["Name"]), "@")
		if c := byCheck[name]; slices.Contains(bundles, fmt.Sprint(query["Bundles"])) {
			if len(c.Finds) == 0 || len(c.Hits) == 0 || len(c.Misses) == 0 {
				t.Errorf("@%s needs finds, hits and misses in testdata", name)
			}
			delete(byCheck, name)
		}
	}
	for name := range byCheck {
		t.Errorf("testdata has %s, which is no check of %s", name, bundles)
	}
}

func TestEveryCheckPassesWithoutAWarning(t *testing.T) {
	t.Parallel()
	byCheck, clean, _ := readCases(t)
	for name, a := range map[string]account{"an empty account": nil, "a clean account": clean} {
		got := a.start(t).Run("check", "@waste", "@health", "-o", "csv")
		if want := fmt.Sprintf("awsq: %d checks: %[1]d pass\n", len(byCheck)); got.Exit != 0 || got.Stderr != want {
			t.Errorf("on %s: %s", name, got)
		}
	}
}

func TestEveryCheckFindsItsTrueCasesAlone(t *testing.T) {
	t.Parallel()
	byCheck, _, troubled := readCases(t)
	server := testenv.Serve(t, troubled.answer)
	got := testenv.New(t, server.URL).Run("check", "@waste", "@health", "-o", "csv")
	records, err := csv.NewReader(strings.NewReader(got.Stdout)).ReadAll()
	if err != nil || got.Exit != 4 || strings.Contains(got.Stderr, "warning") {
		t.Fatalf("%v: %s", err, got)
	}
	found := map[string][]string{}
	for _, record := range records[1:] {
		found[record[0]] = append(found[record[0]], record[slices.Index(records[0], "Id")])
	}
	for name, c := range byCheck {
		if slices.Sort(found[name]); !slices.Equal(found[name], slices.Sorted(slices.Values(c.Finds))) {
			t.Errorf("@%s found %q, want %q", name, found[name], c.Finds)
		}
	}
	if server.Repeats() > 0 {
		t.Errorf("%d of %d calls are repeats", server.Repeats(), len(server.Calls()))
	}
}

// Each denied call is all that tells a near miss from a finding.
func TestWhatWasNotReadIsNeitherAFindingNorAPass(t *testing.T) {
	t.Parallel()
	_, clean, _ := readCases(t)
	denied := []string{
		"GetMetricStatistics", "DescribeLaunchConfigurations", "DescribeSnapshotAttribute", "DescribeAutoScalingGroups",
		"ListDeadLetterSourceQueues",
	}
	server := testenv.Serve(t, func(w http.ResponseWriter, call testenv.Call) {
		if slices.Contains(denied, path.Base(call.Operation)) || call.Form.Has("lifecycle") {
			testenv.Refuse(w, call, http.StatusForbidden, "AccessDenied", "not allowed")
			return
		}
		clean.answer(w, call)
	})
	report := testenv.New(t, server.URL).JSON(3, strings.Fields(`check @idle-instances @idle-databases
		@idle-database-clusters @idle-load-balancers @idle-nat-gateways @unused-functions @unattached-groups
		@unused-key-pairs @unused-images @orphaned-snapshots @empty-target-groups @endless-uploads @dead-letters`)...)
	for _, row := range report.Results {
		if row["Status"] != "unknown" {
			t.Errorf("@%s is %s", row["Check"], row["Status"])
		}
	}
}

func TestAnAliasIntoARegionThatWasNotReadIsUnknown(t *testing.T) {
	t.Parallel()
	byCheck, _, _ := readCases(t)
	env := account{byCheck["dangling-aliases"].Misses, byCheck["dangling-aliases"].Hits}.start(t)
	got := env.Run("@dangling-aliases", "--region", "eu-west-1")
	if got.Exit != 3 || got.Stdout != "" || !strings.Contains(got.Stderr, "us-east-1, which --region leaves out") {
		t.Error(got)
	}
}

func TestADeleteOnTagThatIsNoDateGetsAWarning(t *testing.T) {
	t.Parallel()
	snapshot := func(id, date string) any {
		return map[string]any{"snapshotId": id, "tagSet": []any{map[string]any{"key": "DeleteOn", "value": date}}}
	}
	for _, date := range []string{"next week", "31/01/2020", "2020-13-01", "20991231"} {
		snapshots := []any{snapshot("snap-1", "2020-01-31"), snapshot("snap-2", date)}
		got := account{{"ec2 DescribeSnapshots": {"snapshotSet": snapshots}}}.start(t).Run("@expired-snapshots", "-q")
		if got.Stdout != "snap-1\n" || !strings.Contains(got.Stderr, "warning") || !strings.Contains(got.Stderr, date) {
			t.Errorf("%s: %s", date, got)
		}
	}
}

func TestTheDemoHasFindingsOfEachBundle(t *testing.T) {
	t.Parallel()
	env := testenv.New(t, "http://127.0.0.1:1")
	for _, bundle := range bundles {
		got := env.Run("--demo", "check", bundle)
		if got.Exit != 4 || strings.Contains(got.Stderr, "warning") {
			t.Errorf("%s: %s", bundle, got)
		}
	}
}

// awsq check relies on this, and does not ask a built-in check for its price.
func TestNoCheckOfABuiltInBundleIsBilled(t *testing.T) {
	t.Parallel()
	got := testenv.New(t, "http://127.0.0.1:1").Run("check", "@security", "@health", "@waste", "@cost", "--explain")
	_, afterCost, _ := strings.Cut(got.Stdout, "\n@cost ")
	if got.Exit != 0 || !strings.Contains(afterCost, "AWS bills") || strings.Count(got.Stdout, "AWS bills") != 1 {
		t.Error(got)
	}
}

func TestTotalsReplaceASavedSort(t *testing.T) {
	t.Parallel()
	got := testenv.New(t, "http://127.0.0.1:1").Run("--demo", "@expiring-certificates", "--count-by", "InUse", "-o", "csv")
	if got.Exit != 0 || !strings.HasPrefix(got.Stdout, "InUse,Count\nfalse,") {
		t.Error(got)
	}
}
