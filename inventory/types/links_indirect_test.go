package types

import (
	"slices"
	"strconv"
	"testing"
	"time"

	"github.com/awsq/awsq/value"
)

func parsedDetails(t *testing.T, text string) value.Value {
	t.Helper()
	details, err := value.ParseJSON(text)
	if err != nil {
		t.Fatal(err)
	}
	return details
}

// These references are implied, lie in JSON text, or share their field with other kinds.
func TestIndirectReferencesAreFound(t *testing.T) {
	const (
		queue   = "arn:aws:sqs:us-east-1:111111111111:dead"
		table   = "arn:aws:dynamodb:us-east-1:111111111111:table/orders"
		mapping = `{"SourceAccessConfigurations":[{"Type":"VPC_SUBNET","URI":"subnet:subnet-1"},
			{"Type":"VPC_SECURITY_GROUP","URI":"security_group:sg-1"}]}`
		steps = `{"States":{"a":{"Branches":[{"States":{"b":{"Parameters":{"FunctionName":"resize"}}}}]}}}`
	)
	redrive := strconv.Quote(`{"deadLetterTargetArn":"` + queue + `"}`)
	for _, c := range []struct {
		from, to, details string
		want              []string
	}{
		{"lambda:function", "logs:log-group", `{"FunctionName":"f"}`, []string{"/aws/lambda/f"}},
		{"lambda:function", "logs:log-group", `{"FunctionName":"f","LoggingConfig":{"LogGroup":"g"}}`, []string{"g"}},
		{"lambda:function", "iam:role", `{"Role":"new","Versions":[{"Role":"old"}]}`, []string{"new", "old"}},
		{"lambda:event-source-mapping", "ec2:subnet", mapping, []string{"subnet-1"}},
		{"lambda:event-source-mapping", "ec2:security-group", mapping, []string{"sg-1"}},
		{"lambda:event-source-mapping", "dynamodb:table", `{"EventSourceArn":"` + table + `/stream/1"}`, []string{table}},
		{"sqs:queue", "sqs:queue", `{"Attributes":{"RedrivePolicy":` + redrive + `}}`, []string{queue}},
		{"sns:subscription", "sqs:queue", `{"Protocol":"email","Endpoint":"dead"}`, nil},
		{"scheduler:schedule", "sqs:queue", `{"Target":{"Arn":"` + queue + `"}}`, []string{queue}},
		{"scheduler:schedule", "sqs:queue", `{"Target":{"Arn":"arn:aws:scheduler:::aws-sdk:sqs:purgeQueue"}}`, nil},
		{"stepfunctions:state-machine", "lambda:function", `{"definition":` + strconv.Quote(steps) + `}`, []string{"resize"}},
		{
			"rds:db-instance", "logs:log-group", `{"DBInstanceIdentifier":"d","EnabledCloudwatchLogsExports":["error"]}`,
			[]string{"/aws/rds/instance/d/error"},
		},
		{"route53:record-set", "ec2:instance", `{"Type":"TXT","ResourceRecords":[{"Value":"10.0.0.1"}]}`, nil},
		{"route53:record-set", "ec2:instance", `{"Type":"A","ResourceRecords":[{"Value":"10.0.0.1"}]}`, []string{"10.0.0.1"}},
	} {
		var got []string
		for _, link := range Find(c.from).Links() {
			if link.LeadsTo(Find(c.to)) {
				got = append(got, link.Values(parsedDetails(t, c.details), Place{})...)
			}
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%s to %s in %s: got %q, want %q", c.from, c.to, c.details, got, c.want)
		}
	}
}

func TestBusyOrIdleIsNoProblem(t *testing.T) {
	const (
		depth  = `"Attributes":{"ApproximateNumberOfMessages":"3"}`
		failed = `{"StatusReport":{"Status":"Failure: timed out"}}`
	)
	for _, c := range []struct {
		typ, details string
		want         int
	}{
		{"sqs:queue", `{` + depth + `}`, 0},
		{"sqs:queue", `{` + depth + `,"DeadLetterSources":[{"queueUrl":"u"}]}`, 1},
		{"lambda:function", `{"Function":{"State":"Inactive","StateReasonCode":"Idle"}}`, 0},
		{"lambda:function", `{"Function":{"State":"Inactive","StateReasonCode":"DisabledKMSKey"}}`, 1},
		{"rds:db-instance", `{"DBInstanceStatus":"stopped"}`, 0},
		{"rds:db-instance", `{"DBInstanceStatus":"incompatible-network"}`, 1},
		{"route53:health-check", `{"Observations":[` + failed + `,{"StatusReport":{"Status":"Success: 200"}}]}`, 0},
		{"route53:health-check", `{"Observations":[` + failed + `]}`, 1},
		{"route53domains:domain", `{"Expiry":"2026-01-10T00:00:00Z","AutoRenew":true}`, 0},
		{"route53domains:domain", `{"Expiry":"2026-01-10T00:00:00Z","AutoRenew":false}`, 1},
		{"route53domains:domain", `{"Expiry":"2025-12-10T00:00:00Z","AutoRenew":false}`, 1},
	} {
		health, err := Find(c.typ).Health(time.Date(2026, 1, 1, 0, 0, 0, 0, time.UTC))
		if err != nil {
			t.Fatal(err)
		}
		if lines, _ := health.Problems(Resource{Details: parsedDetails(t, c.details)}, Place{}); len(lines) != c.want {
			t.Errorf("%s %s: got %q, want %d", c.typ, c.details, lines, c.want)
		}
	}
}
