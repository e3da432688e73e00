package types

import (
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/awsq/awsq/value"
)

func exampleDetails(t *testing.T, text string) value.Value {
	t.Helper()
	details, err := value.ParseJSON(text)
	if err != nil {
		t.Fatal(err)
	}
	return details
}

func TestLinksFindWhatNoFieldNameGivesAway(t *testing.T) {
	const logGroup = "logs:log-group"
	for _, c := range []struct {
		from, to, details string
		want              []string
	}{
		{"codebuild:project", logGroup, `{"name":"ci"}`, []string{"/aws/codebuild/ci"}},
		{"codebuild:project", logGroup, `{"name":"ci","logsConfig":{"cloudWatchLogs":{"groupName":"g"}}}`, []string{"g"}},
		{"codebuild:project", logGroup, `{"name":"ci","logsConfig":{"cloudWatchLogs":{"status":"DISABLED"}}}`, nil},
		{"codebuild:project", "s3:bucket", `{"source":{"type":"S3","location":"b/src.zip"}}`, []string{"b"}},
		{"codebuild:project", "s3:bucket", `{"source":{"type":"GITHUB","location":"https://example.test/a"}}`, nil},
		{
			"apigateway:stage", logGroup, `{"restApiId":"a1","stageName":"v1","methodSettings":{"*/*":{"loggingLevel":"INFO"}}}`,
			[]string{"API-Gateway-Execution-Logs_a1/v1"},
		},
		{
			"cloudwatch:alarm", "sqs:queue",
			`{"Dimensions":[{"Name":"QueueName","Value":"jobs"},{"Name":"Team","Value":"web"}]}`, []string{"jobs"},
		},
		{
			"cloudfront:distribution", "s3:bucket",
			`{"Origins":{"Items":[{"DomainName":"b.s3.amazonaws.com"},{"DomainName":"example.test"}]}}`,
			[]string{"b.s3.amazonaws.com"},
		},
		{
			"firehose:delivery-stream", "lambda:function",
			`{"Destinations":[{"ExtendedS3DestinationDescription":{"ProcessingConfiguration":{"Processors":[{"Parameters":[
				{"ParameterName":"LambdaArn","ParameterValue":"f"},{"ParameterName":"NumberOfRetries","ParameterValue":"3"}
			]}]}}}]}`, []string{"f"},
		},
		{"cognito-identity:identity-pool", "iam:role", `{"Roles":{"authenticated":"r"}}`, []string{"r"}},
	} {
		var got []string
		for _, link := range Find(c.from).Links() {
			if link.LeadsTo(Find(c.to)) {
				got = append(got, link.Values(exampleDetails(t, c.details), anyPlace)...)
			}
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%s %s leads to %s %q, want %q", c.from, c.details, c.to, got, c.want)
		}
	}
}

func TestProblemsSpareWhatIsHealthyOrMerelyBusy(t *testing.T) {
	now := time.Date(2026, 6, 10, 12, 0, 0, 0, time.UTC)
	const certificate, stack, group = "acm:certificate", "cloudformation:stack", "autoscaling:auto-scaling-group"
	for _, c := range []struct{ typ, details, want string }{
		{certificate, `{"Status":"ISSUED","NotAfter":"2026-12-01T00:00:00Z"}`, ""},
		{certificate, `{"Status":"ISSUED","NotAfter":"2026-06-20T00:00:00Z"}`, "it expires at 2026-06-20T00:00:00Z"},
		{certificate, `{"Status":"EXPIRED","InUse":false}`, ""},
		{
			certificate, `{"Status":"EXPIRED","InUse":true,"NotAfter":"2026-06-01T00:00:00Z"}`,
			"it is in use, and expired at 2026-06-01T00:00:00Z",
		},
		{stack, `{"StackStatus":"UPDATE_IN_PROGRESS","LastUpdatedTime":"2026-06-10T11:00:00Z"}`, ""},
		{
			stack, `{"StackStatus":"UPDATE_IN_PROGRESS","LastUpdatedTime":"2026-06-01T11:00:00Z"}`,
			"it has been UPDATE_IN_PROGRESS for more than a day",
		},
		{stack, `{"StackStatus":"DELETE_FAILED","StackStatusReason":"in use"}`, "its state is DELETE_FAILED: in use"},
		{group, `{"Activities":[{"StatusCode":"Failed","StartTime":"2026-06-01T11:30:00Z"}]}`, ""},
		{
			group, `{"Activities":[{"StatusCode":"Failed","StartTime":"2026-06-10T11:30:00Z","StatusMessage":"no image"}]}`,
			"scaling failed in the last hour: no image",
		},
		{"cloudwatch:alarm", `{"AlarmName":"TargetTracking-web-AlarmLow-1","StateValue":"ALARM"}`, ""},
		{"cloudwatch:alarm", `{"AlarmName":"cpu","StateValue":"ALARM","StateReason":"99"}`, "it is in alarm: 99"},
		{"docdb:db-instance", `{"DBInstanceStatus":"stopped"}`, ""},
		{"docdb:db-instance", `{"DBInstanceStatus":"storage-full"}`, "its state is storage-full"},
	} {
		health, err := Find(c.typ).Health(now)
		if err != nil {
			t.Fatal(err)
		}
		got, _ := health.Problems(Resource{Details: exampleDetails(t, c.details)}, anyPlace)
		if strings.Join(got, "\n") != c.want {
			t.Errorf("%s %s has the problems %q, want %q", c.typ, c.details, got, c.want)
		}
	}
}
