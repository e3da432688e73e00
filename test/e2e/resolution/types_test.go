package resolution_test

import (
	"strings"
	"testing"

	"github.com/awsq/awsq/test/testenv"
)

func TestTypesServeActions(t *testing.T) {
	endpoint := testenv.Moto(t, "MOTO_EC2_LOAD_DEFAULT_AMIS=false")
	testenv.New(t, endpoint).Python(fixture("typed.py"))
	const allowsAll = "any Statements (Effect=Allow and Action=*)"
	for _, c := range []struct{ line, where, want string }{
		{"events list-rule-names-by-target -i queues -- RuleName", "", "arn:aws:sqs:us-east-1:123456789012:orders,nightly"},
		{"glue get-tags -i glue:job -- Tags.Team", "", "arn:aws:glue:us-east-1:123456789012:job/load,data"},
		{"ec2 describe-vpc-attribute --count-by Attribute --sort Attribute", "",
			"enableDnsHostnames,1 enableDnsSupport,1 enableNetworkAddressUsageMetrics,1"},
		{"s3 list-buckets -- ^Name$ Versioning.Status", "", "kept,Enabled plain,"},
		{"s3 list-buckets -- ^Name$", "Versioning.Status!=Enabled", "plain"},
		{"s3 list-buckets --sort Versioning.Status --limit 1 -- ^Name$", "", "kept"},
		{"s3 list-buckets --count-by Versioning.Status", "Versioning.Status=Enabled", "Enabled,1"},
		{"roles deploy --each Statements -- Statements.Source Statements.Action", "",
			"inline/own,s3:GetObject inline/own,sqs:SendMessage attached/admin,*"},
		{"roles -- Name", allowsAll, "deploy"},
		{"iam list-roles -- RoleName", allowsAll, "deploy"},
		{"users -- Name Statements.Source", allowsAll, "ann,group/ops/attached/admin"},
	} {
		t.Run(c.line+" "+c.where, func(t *testing.T) {
			t.Parallel()
			args := append([]string{"-o", "csv"}, strings.Fields(c.line)...)
			if c.where != "" {
				args = append([]string{"-w", c.where}, args...)
			}
			result := testenv.New(t, endpoint).Run(args...)
			if lines := strings.Fields(result.Stdout); result.Exit != 0 || len(lines) == 0 || strings.Join(lines[1:], " ") != c.want {
				t.Errorf("want %q, got %s", c.want, result)
			}
		})
	}
}

func TestExplainAndHelpKnowAnActionsParts(t *testing.T) {
	server := testenv.Serve(t, testenv.Empty)
	for line, want := range map[string]string{
		"s3 list-buckets --explain -- Name Versioning":                   "then s3 get-bucket-versioning for each row",
		"iam list-roles --explain -o policy -- RoleName Statements":      "iam:GetPolicyVersion",
		"events list-rule-names-by-target -i queues --explain -o policy": "sqs:ListQueues",
		"s3 list-buckets --help":                                         "Versioning",
		"glue get-tags --help":                                           "if missing: from glue:",
	} {
		result := testenv.New(t, server.URL).Run(strings.Fields(line)...)
		if !strings.Contains(result.Stdout, want) || len(server.Calls()) > 0 {
			t.Errorf("%s: want %q, got %s", line, want, result)
		}
	}
}
