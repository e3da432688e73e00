package targets

import (
	"fmt"
	"strings"
	"testing"
)

func TestEachAccountIsReadInTheRegionsOfItsEntry(t *testing.T) {
	aws := &fakeAWS{regions: []string{"eu-north-1", "eu-west-1", "us-east-1"}}
	env := aws.start(t)
	list := func(cells ...string) {
		text := "id,regions\n"
		for i, cell := range cells {
			text += fmt.Sprintf("%s,%s\n", accountID(i+1), cell)
		}
		env.Write("accounts.csv", text)
	}
	places := func(flags ...string) string {
		ids := env.JSON(0, vpcs(append(flags, "--accounts-file", "accounts.csv")...)...).Column("VpcId")
		return strings.ReplaceAll(strings.Join(ids, " "), "vpc-10000000000", "")
	}
	list("us-west-2 ap-south-1 global", "eu-*", "")
	equal(t, "as listed", places(), "1-us-west-2 1-ap-south-1 2-eu-north-1 2-eu-west-1 3-us-east-1")
	equal(t, "skipped", places("--skip-region", "*-west-?"), "1-ap-south-1 2-eu-north-1 3-us-east-1")
	equal(t, "--region", places("--region", "sa-east-1"), "1-sa-east-1 2-sa-east-1 3-sa-east-1")
	expect(t, env.Run(vpcs("--accounts-file", "accounts.csv", "--region", "sa-east-1")...), 0, "takes the place")
	expect(t, env.Run("inventory", "--type", "ec2:vpc", "--accounts-file", "accounts.csv", "--save", "old"), 0)
	equal(t, "changes", env.JSON(0, "diff", "old", "--accounts-file", "accounts.csv").Results, "[]")

	list("EMEA")
	equal(t, "a sales region", places(), "1-us-east-1")
	expect(t, env.Run(vpcs("--accounts-file", "accounts.csv")...), 0, "it is not used")

	list("eu-west-1", "eu-west1")
	aws.take("")
	expect(t, env.Run(vpcs("--accounts-file", "accounts.csv")...), 2, accountID(2), "did you mean eu-west-1")
	equal(t, "queries after a mistyped region", len(aws.take("DescribeVpcs")), 0)

	list("eu-west-1")
	env.Set("AWS_DEFAULT_REGION", "")
	equal(t, "without a configured region", places(), "1-eu-west-1")
}
