package expression

import (
	"fmt"
	"strings"
	"testing"

	"github.com/awsq/awsq/value"
)

func TestWhomAStatementAllows(t *testing.T) {
	const open = `"Effect":"Allow","Principal":"*"`
	when := func(operator, key, values string) string {
		return fmt.Sprintf(`%s,"Condition":{%q:{%q:%s}}`, open, operator, key, values)
	}
	for _, c := range [][2]string{
		{open, "*"},
		{`"Effect":"Deny","Principal":"*"`, ""},
		{`"Effect":"Allow","Principal":{"AWS":["1","*"]}`, "*"},
		{`"Effect":"Allow","Principal":{"AWS":["1","2"],"Service":"s"}`, "1 2 s"},
		{`"Effect":"Allow","NotPrincipal":{"AWS":"1"}`, "*"},
		{when("StringEquals", "AWS:SourceOwner", `"1"`), "1"},
		{when("ForAnyValue:StringLike", "aws:PrincipalOrgPaths", `["o-1/*"]`), "o-1/*"},
		{when("ArnLike", "aws:SourceArn", `"arn:aws:sns:*:1:*"`), "arn:aws:sns:*:1:*"},
		{when("ArnLike", "aws:SourceArn", `"arn:aws:s3:*:*:logs"`), "arn:aws:s3:*:*:logs"},
		{when("IpAddress", "aws:SourceIp", `"203.0.113.0/24"`), "203.0.113.0/24"},
		{when("IpAddress", "aws:SourceIp", `["203.0.113.0/24","0.0.0.0/1"]`), "*"},
		{when("ArnLike", "aws:SourceArn", `"arn:aws:sns:*:*:orders"`), "*"},
		{when("ArnLike", "aws:SourceArn", `"arn:aws:s3:::*"`), "*"},
		{when("StringLike", "aws:PrincipalArn", `"arn:*"`), "*"},
		{when("StringLike", "aws:SourceVpc", `"vpc-*"`), "*"},
		{when("StringNotEquals", "aws:PrincipalAccount", `"1"`), "*"},
		{when("StringEqualsIfExists", "aws:SourceAccount", `"1"`), "*"},
		{when("ForAllValues:StringEquals", "aws:PrincipalOrgPaths", `"o-1/"`), "*"},
		{when("Null", "aws:SourceArn", `"false"`), "*"},
		{when("StringEquals", "lambda:FunctionUrlAuthType", `"NONE"`), "*"},
	} {
		var got []string
		for _, principal := range allowedBy(value.OfString("{" + c[0] + "}").Decoded()) {
			got = append(got, principal.Text)
		}
		if strings.Join(got, " ") != c[1] {
			t.Errorf("{%s} allows %q, want %q", c[0], got, c[1])
		}
	}
}
