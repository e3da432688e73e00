package questions_test

import (
	"fmt"
	"net/http"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/awsq/awsq/test/testenv"
)

// savedOnScript is savedOnMoto for the queries that need what moto cannot make, such as age.
var savedOnScript = map[string]struct{ column, want string }{
	"@old-access-keys": {"AccessKeyId", "hit-old"},
	"@unused-roles":    {"RoleName", "hit-idle hit-never-used"},
	"@changes":         {"Action", "hit-write"},
	"@cost":            {"SERVICE", "hit-service"},
	"@ips":             {"Address", "10.0.0.1 10.0.0.2 2001:db8::1 203.0.113.1"},
}

func daysAgo(days int) string { return time.Now().AddDate(0, 0, -days).UTC().Format(time.RFC3339) }

// members renders a list of the query protocol.
func members(list string, items ...string) string {
	return fmt.Sprintf("<%s><member>%s</member></%[1]s>", list, strings.Join(items, "</member><member>"))
}

func role(name, path string, age int) string {
	return fmt.Sprintf("<RoleName>%s</RoleName><Path>%s</Path><CreateDate>%s</CreateDate>", name, path, daysAgo(age))
}

func agedAccount(w http.ResponseWriter, call testenv.Call) {
	key := func(id, status string, age int) string {
		return fmt.Sprintf("<AccessKeyId>%s</AccessKeyId><Status>%s</Status><CreateDate>%s</CreateDate>", id, status, daysAgo(age))
	}
	name, lastUse := call.Form.Get("RoleName"), ""
	if days := map[string]int{"hit-idle": 91, "miss-in-use": 89}[name]; days > 0 {
		lastUse = "<LastUsedDate>" + daysAgo(days) + "</LastUsedDate>"
	}
	results := map[string]string{
		"ListUsers": members("Users", "<UserName>deploy</UserName>"),
		"ListAccessKeys": members("AccessKeyMetadata",
			key("hit-old", "Active", 91), key("miss-new", "Active", 89), key("miss-inactive", "Inactive", 400)),
		"ListRoles": members("Roles", role("hit-idle", "/", 400), role("hit-never-used", "/", 400), role("miss-in-use", "/", 400),
			role("miss-new", "/", 5), role("miss-linked", "/aws-service-role/ecs/", 400)),
		"GetRole": "<Role>" + role(name, "/", 400) + "<RoleLastUsed>" + lastUse + "</RoleLastUsed></Role>",
	}
	if result, ok := results[call.Operation]; ok {
		fmt.Fprintf(w, "<%sResponse><%[1]sResult>%s</%[1]sResult></%[1]sResponse>", call.Operation, result)
		return
	}
	fmt.Fprint(w, map[string]string{
		"LookupEvents": `{"Events":[{"ReadOnly":"false","EventName":"hit-write"},
			{"ReadOnly":"true","EventName":"miss-read"}]}`,
		"GetCostAndUsage": `{"ResultsByTime":[{"TimePeriod":{"Start":"2026-01-01"},
			"Groups":[{"Keys":["hit-service"],"Metrics":{"UnblendedCost":{"Amount":"1"}}}]}]}`,
		"DescribeInstances": testenv.Instances("", `<instanceId>i-1</instanceId><privateIpAddress>10.0.0.1</privateIpAddress>
			<ipAddress>203.0.113.1</ipAddress><ipv6Address>2001:db8::1</ipv6Address><networkInterfaceSet><item><privateIpAddressesSet>
			<item><privateIpAddress>10.0.0.1</privateIpAddress></item><item><privateIpAddress>10.0.0.2</privateIpAddress></item>
			</privateIpAddressesSet></item></networkInterfaceSet>`),
	}[call.Operation])
}

func TestSavedQueriesOnAnAgedAccount(t *testing.T) {
	env := testenv.New(t, testenv.Serve(t, agedAccount).URL)
	for name, c := range savedOnScript {
		if got := namesIn(env.JSON(0, name), c.column); got != c.want {
			t.Errorf("%s found %q, want %q", name, got, c.want)
		}
	}
}

// A check needs no case here: its bundle's own package tests that each of its checks has one there.
func TestEverySavedQueryIsTestedAndShownByTheDemo(t *testing.T) {
	env := testenv.New(t, "http://127.0.0.1:1")
	for _, query := range env.JSON(0, "@").Results {
		name := fmt.Sprint(query["Name"])
		if savedOnMoto[name].want+savedOnScript[name].want == "" {
			if severity, _ := query["Severity"].(string); severity == "" {
				t.Errorf("%s has no test", name)
			}
			continue
		}
		if len(env.JSON(0, "--demo", name).Results) == 0 {
			t.Errorf("the demo has nothing for %s", name)
		}
		if got := env.Run("--demo", name); strings.Contains(got.Stderr, "warning") {
			t.Errorf("%s warns of its own line: %v", name, got)
		}
	}
}

func TestASubqueryRunsOnceInEachRowsOwnRegion(t *testing.T) {
	server := testenv.Serve(t, func(w http.ResponseWriter, call testenv.Call) {
		switch {
		case call.Operation == "DescribeSubnets":
			fmt.Fprintf(w, `<DescribeSubnetsResponse><subnetSet><item><subnetId>here</subnetId><vpcId>%s</vpcId></item>
				<item><subnetId>abroad</subnetId><vpcId>us-east-1</vpcId></item></subnetSet></DescribeSubnetsResponse>`, call.Region)
		case call.Region == "us-west-2":
			testenv.Refuse(w, call, http.StatusForbidden, "UnauthorizedOperation", "no")
		default:
			fmt.Fprintf(w, "<DescribeVpcsResponse><vpcSet><item><vpcId>%s</vpcId></item></vpcSet></DescribeVpcsResponse>", call.Region)
		}
	})
	const vpcs = "(ec2 describe-vpcs -- VpcId)"
	document := testenv.New(t, server.URL).JSON(3, "ec2", "describe-subnets", "--region", "us-east-1,eu-west-1,us-west-2",
		"--join", "Vpc=VpcId in "+vpcs, "-w", "VpcId not in "+vpcs)
	if got := namesIn(document, "_Region") + " " + namesIn(document, "SubnetId"); got != "eu-west-1 abroad" {
		t.Errorf("rows: %s", got)
	}
	if len(document.Errors) != 1 || document.Errors[0].Region != "us-west-2" {
		t.Errorf("errors: %+v", document.Errors)
	}
	isOther := func(call testenv.Call) bool { return call.Operation != "DescribeVpcs" }
	if calls := slices.DeleteFunc(server.Calls(), isOther); len(calls) != 3 {
		t.Errorf("the subquery made %d calls in three regions", len(calls))
	}
}
