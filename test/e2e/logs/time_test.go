package logs_test

import (
	"encoding/json"
	"fmt"
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/awsq/awsq/test/testenv"
)

func TestWindowsReachAWS(t *testing.T) {
	t.Parallel()
	const window = " --since 2026-01-02 --until 2026-01-03T04:00:00+01:00"
	for line, want := range map[string]string{
		"logs filter-log-events -p logGroupName=g" + window:                             `"startTime":1767312000000`,
		"logs get-log-events -p logGroupName=g -p logStreamName=s" + window:             `"endTime":1767409200000`,
		"rds describe-events --since 2999-01-01":                                        "StartTime=2999-01-01T00",
		"@changes" + window:                                                             `"StartTime":1767312000`,
		"ec2 describe-volumes -w VolumeId_in_(@changes_--since_2026-01-02_--_Resource)": `"StartTime":1767312000`,
	} {
		server := testenv.Serve(t, testenv.Empty)
		words := strings.Fields(line)
		words[len(words)-1] = strings.ReplaceAll(words[len(words)-1], "_", " ")
		got, sent := testenv.New(t, server.URL).Run(words...), ""
		for _, call := range server.Calls() {
			sent += call.Body
		}
		if got.Exit != 0 || !strings.Contains(sent, want) {
			t.Errorf("%s: want %s, sent %s\n%s", line, want, sent, got)
		}
	}
}

func TestWindowsThatCannotBeSet(t *testing.T) {
	t.Parallel()
	server := testenv.Serve(t, testenv.Empty)
	for line, want := range map[string]string{
		"ec2 describe-vpcs --since 1h":                         "has no time window",
		"inventory --until 1h":                                 "--until",
		"cloudtrail lookup-events --since 1h -p StartTime=-2h": "both set the window",
		"@changes --since soon":                                "is not a time",
		"@cost --since 1d --until 2d":                          "is empty",
		"@cost -p Granularity=HOURLY":                          "sets Granularity itself",
		"@changes --local-time -o csv":                         "is for tables and records",
	} {
		if got := testenv.New(t, server.URL).Run(strings.Fields(line)...); got.Exit != 2 ||
			!strings.Contains(got.Stderr, want) {
			t.Errorf("%s: want %q, got %s", line, want, got)
		}
	}
	if calls := server.Calls(); len(calls) > 0 {
		t.Errorf("%s was called", calls[0].Operation)
	}
}

func TestChanges(t *testing.T) {
	t.Parallel()
	server := testenv.Serve(t, func(w http.ResponseWriter, call testenv.Call) {
		const event = `{"EventTime":%d,"EventName":%q,"ReadOnly":%q,%s"CloudTrailEvent":%q}`
		events := map[string][]string{
			"eu-west-1": {
				fmt.Sprintf(event, 1767312003, "DescribeVpcs", "true", "", "{}"),
				fmt.Sprintf(event, 1767312000, "CreateTags", "false", `"Resources":[{"ResourceName":"i-1"}],`,
					`{"userIdentity":{"invokedBy":"autoscaling.amazonaws.com"},"sourceIPAddress":"AWS Internal"}`),
			},
			"us-east-1": {fmt.Sprintf(event, 1767312001, "DeleteRole", "false", `"Username":"ana","Resources":[],`,
				`{"errorCode":"AccessDenied","sourceIPAddress":"192.0.2.1","requestParameters":{"roleName":"admin"}}`)},
		}
		fmt.Fprintf(w, `{"Events":[%s]}`, strings.Join(events[call.Region], ","))
	})
	env := testenv.New(t, server.URL).Set("TZ", "Asia/Tokyo")
	const want = "_Region,Time,Who,Action,Resource,Error,Address\n" +
		"us-east-1,2026-01-02T00:00:01Z,ana,DeleteRole,admin,AccessDenied,192.0.2.1\n" +
		"eu-west-1,2026-01-02T00:00:00Z,autoscaling.amazonaws.com,CreateTags,i-1,,AWS Internal\n"
	if got := env.Run("@changes", "--region", "eu-west-1,us-east-1", "--sort", "Time:desc", "-o",
		"csv"); got.Stdout != want || got.Stderr != "" {
		t.Error(got)
	}
	if body := server.Calls()[0].Body; !strings.Contains(body, `"ReadOnly"`) || !strings.Contains(body, "StartTime") {
		t.Errorf("AWS was not asked for the recent writes alone: %s", body)
	}
	got := env.Run("@changes", "--region", "eu-west-1", "--local-time")
	if !strings.Contains(got.Stderr, "global services are in us-east-1") ||
		!strings.Contains(got.Stdout, "2026-01-02T09:00:00+09:00") {
		t.Error(got)
	}
}

func TestCost(t *testing.T) {
	t.Parallel()
	// EC2 costs the day of the month, S3 ends on the 9th, and Lambda begins on the 12th.
	server := testenv.Serve(t, func(w http.ResponseWriter, call testenv.Call) {
		var in struct {
			TimePeriod    struct{ Start, End string }
			NextPageToken string
		}
		if _ = json.Unmarshal([]byte(call.Body), &in); in.NextPageToken != "" {
			testenv.Refuse(w, call, http.StatusBadRequest, "AccessDeniedException", "no")
			return
		}
		var days []string
		at, _ := time.Parse(time.DateOnly, in.TimePeriod.Start)
		for ; at.Format(time.DateOnly) < in.TimePeriod.End; at = at.AddDate(0, 0, 1) {
			const group = `{"Keys":[%q],"Metrics":{"UnblendedCost":{"Amount":"%v","Unit":"USD"}}}`
			groups := fmt.Sprintf(group, "EC2", at.Day())
			if at.Day() <= 9 {
				groups += "," + fmt.Sprintf(group, "S3", 0.1)
			} else if at.Day() >= 12 {
				groups += "," + fmt.Sprintf(group, "Lambda", 2.5)
			}
			days = append(days, fmt.Sprintf(`{"TimePeriod":{"Start":%q},"Groups":[%s]}`, at.Format(time.DateOnly),
				groups))
		}
		token := map[bool]string{true: `,"NextPageToken":"more"`}[strings.Contains(call.Body, "Filter")]
		fmt.Fprintf(w, `{"GroupDefinitions":[{"Type":"DIMENSION","Key":"SERVICE"}],"ResultsByTime":[%s]%s}`,
			strings.Join(days, ","), token)
	})
	env := testenv.New(t, server.URL)
	line := strings.Fields("@cost --since 2026-01-10T15:00:00Z --until 2026-01-13 -o csv")
	const want = "SERVICE,Cost,Before,Change,Percent,Unit\nEC2,33.00,24.00,9.00,37.5,USD\n" +
		"Lambda,2.50,0.00,2.50,,USD\nS3,0.00,0.30,-0.30,-100.0,USD\n"
	if got := env.Run(line...); got.Stdout != want || !strings.Contains(got.Stderr, "AWS bills") ||
		len(server.Calls()) != 1 {
		t.Errorf("after %d calls: %s", len(server.Calls()), got)
	}
	if got := env.Run(append(line, "-p", `Filter={"Dimensions":{"Key":"REGION"}}`)...); got.Stdout != "" ||
		got.Exit != 1 {
		t.Errorf("a page is missing, so the sums are wrong: %s", got)
	}
	if got := env.Set("AWSQ_LOCKED", "1").Run(line...); got.Exit != 2 || !strings.Contains(got.Stderr, "is billed") {
		t.Error(got)
	}
}
