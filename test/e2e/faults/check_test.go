package faults_test

import (
	"encoding/json"
	"fmt"
	"strconv"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/awsq/awsq/test/testenv"
)

// TestSeededFaultsInChecks runs the claims as checks that share their calls. A check is either whole, with the
// fault-free count, or it names a failure and does not pass.
func TestSeededFaultsInChecks(t *testing.T) {
	queries := map[string][]string{"clean": {"ecs", "list-services", "-w", "serviceArn=none"}}
	want := map[string]int{"clean": 0}
	for i, claim := range claims {
		if name := fmt.Sprint("claim", i); !claim.isTotal {
			queries[name], want[name] = claim.args, claim.rows
		}
	}
	config, _ := json.Marshal(map[string]any{"queries": queries})
	args := []string{"check", "-j", "--region", twoRegions, "--reply-timeout", "500ms"}
	for name := range queries {
		args = append(args, name)
	}
	var whole, incomplete atomic.Int64
	t.Run("seeds", func(t *testing.T) {
		for seed := range *seeds / 2 {
			t.Run(strconv.Itoa(seed), func(t *testing.T) {
				t.Parallel()
				env := testenv.New(t, testenv.Serve(t, unreliable(seed)).URL).Set("AWS_MAX_ATTEMPTS", "3")
				env.Write(".config/awsq/config.yaml", string(config))
				result := env.Run(args...)
				var report struct {
					Results []struct {
						Check, Status, Reason string
						Count                 int
					}
					Errors []json.RawMessage
				}
				err := json.NewDecoder(strings.NewReader(result.Stdout)).Decode(&report)
				exit := 4
				if len(report.Errors) > 0 {
					exit = 3
				}
				if err != nil || len(report.Results) != len(want) || result.Exit != exit {
					t.Fatalf("the report does not fit the exit code: %s", result)
				}
				for _, c := range report.Results {
					switch {
					case c.Reason == "" && c.Count == want[c.Check]:
						whole.Add(1)
					case c.Reason != "" && c.Status != "pass" && c.Count <= want[c.Check]:
						incomplete.Add(1)
					default:
						t.Errorf("%+v, and without faults it finds %d", c, want[c.Check])
					}
				}
			})
		}
	})
	if *seeds >= 30 && (whole.Load() == 0 || incomplete.Load() == 0) {
		t.Errorf("the seeds gave %d whole checks and %d incomplete ones, and must give both", whole.Load(), incomplete.Load())
	}
}
