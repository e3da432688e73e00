package cmdline_test

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/awsq/awsq/internal/cli/cmdline"
	"github.com/awsq/awsq/problem"
)

// read returns a line's groups of words and its action's input, or its error and hint.
func read(line cmdline.Line, err error) string {
	var flags cmdline.Flags
	if err == nil {
		flags, err = line.Flags()
	}
	if err == nil {
		err = line.Command.Check(line)
	}
	if err == nil {
		parameters, readErr := flags.ReadParameters()
		input, parseErr := line.Operation().ParseParameters(parameters, time.Date(2024, 1, 2, 0, 0, 0, 0, time.UTC))
		if err = cmp.Or(readErr, parseErr); err == nil {
			return fmt.Sprint(line.Groups, " ", input.JSON(), flags.Notes())
		}
	}
	return fmt.Sprint(err, " | ", problem.HintOf(err))
}

func split(text string) (cmdline.Line, error) {
	args, _ := cmdline.Words(text)
	return parser().Split(args)
}

func check(t *testing.T, cases map[string]string) {
	t.Helper()
	for text, want := range cases {
		if got := read(split(text)); !strings.Contains(got, want) {
			t.Errorf("%s\n gave %s\n want %s", text, got, want)
		}
	}
}

func TestParametersOfTheAWSCLI(t *testing.T) {
	check(t, map[string]string{
		"ec2 describe-instances a --instance-ids i-1 i-2 -j b -- c": `a b] [c]] {"InstanceIds":["i-1","i-2"]}`,
		"ec2 describe-instances --instance-id=i-1,i-2 a":            `a]] {"InstanceIds":["i-1,i-2"]}`,
		"ec2 describe-vpcs --no-dry-run a":                          `a]] {"DryRun":false}`,
		"ec2 describe-vpcs --no-dry-run False":                      `vpcs]] {"DryRun":true}`,
		"ec2 describe-vpcs --vpc-ids a --vpc-ids b":                 `{"VpcIds":["b"]}[--vpc-ids is given twice`,
		"ec2 describe-vpcs --vpc-ids a -p VpcIds=b":                 `{"VpcIds":["a","b"]}`,
		"ec2 describe-vpcs --vpc-ids -j":                            "--vpc-ids needs a value",
		"ec2 describe-vpcs --vpc-idz a":                             "did you mean --vpc-ids",
		"ec2 describe-security-groups --group a":                    "one of --group-ids, --group-names",
		"ec2 terminate-instances --instance-ids a":                  "is refused",
		"ec2 describe-vpcs --filters Name=a,Values=b prod":          "put words that filter before --filters",
		"ec2 describe-vpcs --filters Name=a,Values=b,Name=c":        "a space separates",
		"elb describe-instance-health --instances i-1":              `{"Instances":[{"InstanceId":"i-1"}]}`,
		"codepipeline get-pipeline --pipeline-version 2":            `{"version":2}`,
		"logs filter-log-events --start-time -1d":                   `{"startTime":1704067200000}`,
		"logs filter-log-events --filter-pattern '-p -q'":           `{"filterPattern":"-p -q"}`,
		"cloudtrail lookup-events --start-time '5/1/2024, 3:04 PM'": `"2024-05-01T15:04:00Z"`,
		"cloudtrail lookup-events --start-time 1714575840.5":        `"2024-05-01T15:04:00.5Z"`,

		`ssm get-parameter --cli-input-json '{"Name":"a","WithDecryption":false}' --name b`: `{"WithDecryption":false,"Name":"b"}`,
		`ssm get-parameters --cli-input-yaml 'Names: [a, 007]'`:                             `{"Names":["a","007"]}`,
		`dynamodb get-item --key id={B=hi} --cli-binary-format raw-in-base64-out`:           `{"Key":{"id":{"B":"aGk="}}}`,
	})
}

func TestFlagsYieldOnlyWhereTheyCannotApply(t *testing.T) {
	check(t, map[string]string{
		"iam get-policy --policy-arn arn:x":                     `{"PolicyArn":"arn:x"}`,
		"iam get-policy --policy-arn arn:x --org":               `{}`,
		"iam get-policy --policy-arn none":                      `{}`,
		"logs describe-log-groups --limit 5":                    `{}`,
		"logs describe-log-groups --limit 5 --query @":          `{"limit":5}`,
		"ec2 describe-vpcs --limit 5 --query @":                 "--max-items",
		"accessanalyzer list-analyzers --type ACCOUNT":          `{"type":"ACCOUNT"}`,
		"accessanalyzer list-findings --sort id":                `{}`,
		"accessanalyzer list-findings --sort attributeName=id":  `{"sort":{"attributeName":"id"}}`,
		"ssm get-parameters-by-path --recursive":                `{"Recursive":true}`,
		"ssm put-parameter --type String":                       "is refused",
		"lambda list-functions --type x":                        "inventory, find and diff, not for an action",
		"cloudformation list-hook-results --type x":             `{"TypeArn":"x"}`,
		"ec2 describe-vpcs --recursive":                         "is for s3 ls",
		"redshift describe-endpoint-authorization --account 12": `{}`,
	})
}

func TestParametersWinAfterTheWordAWS(t *testing.T) {
	check(t, map[string]string{
		"aws redshift describe-endpoint-authorization --account 12": `{"Account":"12"}`,
		"--region eu-west-1 aws logs describe-log-groups --limit 5": `[[logs describe-log-groups]] {"limit":5}`,
		"aws --region eu-west-1 s3 ls b":                            `[[s3 list-objects-v2]] {"Bucket":"b","Delimiter":"/"}`,
		"aws ec2 describe-vpcs -w A=1":                              "awsq aws on AWS's reply",
	})
}

func TestNounsAndS3Listings(t *testing.T) {
	check(t, map[string]string{
		"ec2 instances prod":                 "[[ec2 describe-instances prod]]",
		"ec2 security-group":                 "[[ec2 describe-security-groups]]",
		"lambda functions":                   "[[lambda list-functions]]",
		"lambda function":                    "[[lambda list-functions]]",
		"apigateway rest-apis":               "[[apigateway get-rest-apis]]",
		"s3 ls --bucket-name-prefix a":       `[[s3 list-buckets]] {"Prefix":"a"}`,
		"s3 ls --request-payer s3://b/c/d x": `x]] {"Bucket":"b","Delimiter":"/","Prefix":"c/d","RequestPayer":"requester"}`,
		"s3 ls --recursive b":                `[[s3 list-objects-v2]] {"Bucket":"b"}`,
	})
}

func TestLostQuotesGetAHint(t *testing.T) {
	const hint = "double quotes the shell removed"
	check(t, map[string]string{
		"ec2 describe-vpcs --filters [{Name:a,Values:[b]}]":            hint,
		"ec2 describe-vpcs -p Filters=[{Name:a,Values:[b]}]":           hint,
		"ec2 describe-vpcs --vpc-ids [a,b]":                            hint,
		`dynamodb get-item --key "'{id: {S: a}}'"`:                     hint,
		"dynamodb query --expression-attribute-values {:v:{S:a}}":      hint,
		"ssm get-parameter --cli-input-json {Name:a}":                  hint,
		"accessanalyzer validate-policy --policy-document {Version:1}": hint,
		"ec2 describe-vpcs -p VpcIds=[a,b]":                            `{"VpcIds":["a","b"]}[]`,
	})
}

func TestSavedQueriesTakeParameters(t *testing.T) {
	saved, _ := split("ec2 describe-vpcs a --vpc-ids v-1 -p DryRun=true --filters Name=n,Values=1")
	typed, err := split("@q b --no-dry-run --vpc-ids v-2 v-3 -- c")
	want := `[[ec2 describe-vpcs a b] [c]] {"Filters":[{"Name":"n","Values":["1"]}],"DryRun":false,"VpcIds":["v-2","v-3"]}[]`
	if got := read(saved.Extend(typed), err); got != want {
		t.Errorf("got %s", got)
	}
	typed, err = split("@q --nonsense")
	if got := read(saved.Extend(typed), err); !strings.Contains(got, "unknown flag --nonsense") {
		t.Errorf("got %s", got)
	}
}

func TestFilesAndTheLock(t *testing.T) {
	t.Chdir(t.TempDir())
	for name, content := range map[string]string{"ids": "\ufeff[\"a\", \"b\"]\r\n", "one": "a\n", "input": `{"VpcIds": ["a"]}`} {
		if err := os.WriteFile(filepath.Clean(name), []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	cases := map[string]string{
		"ec2 describe-vpcs --vpc-ids file://ids":                `{"VpcIds":["a","b"]}`,
		"ec2 describe-vpcs -p VpcIds=file://one":                `{"VpcIds":["a"]}`,
		"ec2 describe-vpcs --filters Name@=file://one,Values=b": `{"Name":"a",`,
		"ec2 describe-vpcs --cli-input-json file://input":       `{"VpcIds":["a"]}`,
		"dynamodb get-item --key id={B@=fileb://one}":           `{"B":"YQo="}`,
		"s3 ls file://one": `"Bucket":"file:"`,
	}
	check(t, cases)
	t.Setenv("AWSQ_LOCKED", "yes")
	delete(cases, "s3 ls file://one")
	for text := range cases {
		cases[text] = "AWSQ_LOCKED"
	}
	for _, d := range parser().Definitions() {
		isRisky := d.Placeholder == "FILE" || strings.Contains(d.Name, "policy") || d.Name == "reveal" || d.Name == "endpoint-url"
		if text := "ec2 describe-vpcs --" + d.Name + " x"; isRisky {
			cases[text] = "--" + d.Name + " is refused because AWSQ_LOCKED"
		}
	}
	cases["ec2 describe-vpcs --endpoint x"] = "--endpoint-url is refused"
	cases["iam get-policy --policy-arn arn:x"] = `{"PolicyArn":"arn:x"}`
	check(t, cases)
}
