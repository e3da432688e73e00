package faults_test

import (
	"encoding/json"
	"net/http"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/awsq/awsq/test/testenv"
)

// linkedAccount returns an account with the faults of a seed, or with none if that is negative. Of the listings
// that are empty only a few have faults, or no answer would ever be whole.
func linkedAccount(t *testing.T, seed int) *testenv.Env {
	faulty := unreliableFor(max(seed, 0), testenv.LinkedAccount)
	return testenv.New(t, testenv.Serve(t, func(w http.ResponseWriter, call testenv.Call) {
		switch {
		case seed >= 0 && testenv.LinkedAccount(call) != "":
			faulty(w, call)
		case seed%5 == 4 && len(call.Operation)%4 == seed%4:
			testenv.Refuse(w, call, http.StatusForbidden, "AccessDenied", "scripted")
		default:
			testenv.AnswerAsLinkedAccount(w, call)
		}
	}).URL).Set("AWS_MAX_ATTEMPTS", "2")
}

// underFaults runs each seed on one of some lines, and gives check the result beside the rows without faults.
func underFaults(
	t *testing.T,
	lines []string,
	check func(*testing.T, testenv.Result, testenv.Document, testenv.Document),
) {
	args := func(line string) []string {
		return append([]string{"-j", "--reply-timeout", "500ms", "--rate", "0"}, strings.Fields(line)...)
	}
	var whole []testenv.Document
	for _, line := range lines {
		if whole = append(whole, linkedAccount(t, -1).JSON(0, args(line)...)); len(whole[len(whole)-1].Results) == 0 {
			t.Fatalf("%s has no rows without faults", line)
		}
	}
	var complete, partial atomic.Int64
	t.Run("seeds", func(t *testing.T) {
		for seed := range *seeds * 2 / 3 {
			t.Run(strconv.Itoa(seed), func(t *testing.T) {
				t.Parallel()
				result, want := linkedAccount(t, seed).Run(args(lines[seed%len(lines)])...), whole[seed%len(lines)]
				var got testenv.Document
				decoder := json.NewDecoder(strings.NewReader(result.Stdout))
				decoder.UseNumber()
				if err := decoder.Decode(&got); err != nil {
					t.Fatalf("%v: %s", err, result)
				}
				switch {
				case result.Exit == 0 && reflect.DeepEqual(got.Results, want.Results):
					complete.Add(1)
				case result.Exit == 3 && len(got.Errors) > 0,
					result.Exit == 1 && len(got.Errors) > 0 && len(got.Results) == 0:
					partial.Add(1)
					check(t, result, got, want)
				default:
					t.Errorf("the answer is neither whole nor called partial: %s", result)
				}
			})
		}
	})
	if t.Logf(
		"%d whole, %d partial",
		complete.Load(),
		partial.Load(),
	); *seeds >= 30 &&
		complete.Load()*partial.Load() == 0 {
		t.Error("the seeds must give both whole and partial answers")
	}
}

// TestSeededFaultsInLinks holds that a fault never makes a resource look unused, or unattached.
func TestSeededFaultsInLinks(t *testing.T) {
	lines := []string{
		"volumes -w instance/Id= -- ^Id$", "images -w instance/State=running -- ^Id$",
		"ec2:network-interface -w UsedBy= -- ^Id$", "target-groups -w listener/load-balancer/Name= -- ^Id$",
	}
	underFaults(t, lines, func(t *testing.T, result testenv.Result, got, want testenv.Document) {
		for _, id := range got.Column("Id") {
			if !slices.Contains(want.Column("Id"), id) {
				t.Errorf("%s is in the answer only because of a fault: %s", id, result)
			}
		}
	})
}

// TestSeededFaultsInShow holds that a section which lacks something says so, and is never an empty list.
func TestSeededFaultsInShow(t *testing.T) {
	lines := []string{"show " + testenv.LinkedInstance, "show https://" + testenv.LinkedHost + "/"}
	underFaults(t, lines, func(t *testing.T, result testenv.Result, got, want testenv.Document) {
		if strings.Contains(result.Stderr, "nothing is") || strings.Contains(result.Stdout, `"Missing"`) {
			t.Errorf("a fault passes for absence: %s", result)
		}
		for _, row := range got.Results {
			for _, section := range []string{"Problems", "Path", "Uses", "UsedBy", "Alarms", "Changes"} {
				items, isList := row[section].([]any)
				isFlagged := strings.Contains(result.Stderr, section+" could not be read")
				if isFlagged && isList && len(items) == 0 ||
					!isFlagged && !reflect.DeepEqual(row[section], want.Results[0][section]) {
					t.Errorf(
						"%s is %v, and without faults %v: %s",
						section,
						row[section],
						want.Results[0][section],
						result,
					)
				}
			}
		}
	})
}
