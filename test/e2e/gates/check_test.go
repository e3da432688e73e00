package gates

import (
	"encoding/csv"
	"fmt"
	"net/http"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/awsq/awsq/test/testenv"
)

// summary returns the report's rows as CHECK:STATUS:COUNT.
func summary(env *testenv.Env, exit int, line string) string {
	var rows []string
	for _, row := range env.JSON(exit, words(line)...).Results {
		rows = append(rows, fmt.Sprint(row["Check"], ":", row["Status"], ":", row["Count"]))
	}
	return strings.Join(rows, " ")
}

func TestStatusesOrderAndExitCodes(t *testing.T) {
	env, _ := start(t, estate)
	const partly = " --region us-east-1," + deniedRegion
	for _, c := range []struct {
		line string
		exit int
		want string
	}{
		{"check @none @twins", 0, "none:pass:0 twins:pass:0"},
		{"check @disks", 4, "huge:fail:1 big:fail:2 none:pass:0"},
		{"@disks", 4, "huge:fail:1 big:fail:2 none:pass:0"},
		{"check mine BIG", 3, "huge:fail:1 big:fail:2 keys:unknown:0 none:pass:0"},
		{"check @big @none" + partly, 3, "big:fail:2 none:unknown:0"},
		{"check @vpcs", 4, "vpcs:fail:1"},
		{"check @disks --sort Count:desc --limit 1", 4, "big:fail:2"},
		{"check @disks -w Severity=medium", 4, "none:pass:0"},
		{"check @disks -w Severity=medium --fail-if rows", 0, "none:pass:0"},
		{"check @disks -w Severity=low --fail-if rows", 4, "big:fail:2"},
		{"check @mine -w Severity=low --fail-if rows", 3, "big:fail:2"},
	} {
		if got := summary(env, c.exit, c.line); got != c.want {
			t.Errorf("%s: got %s, want %s", c.line, got, c.want)
		}
	}
	expect(t, env, "check @nosuch", 2, "no saved query")
}

func TestChecksShareTheirCalls(t *testing.T) {
	env, server := start(t, estate)
	expect(t, env, "check @disks @sizes @plain --region us-east-1,us-west-2", 4)
	if got := callsTo(server, "DescribeVolumes"); got != 2 {
		t.Errorf("five checks made %d calls in two regions", got)
	}
	expect(t, env, "check @abroad @none", 4)
	if !slices.ContainsFunc(server.Calls(), func(call testenv.Call) bool { return call.Region == "eu-west-1" }) {
		t.Error("a check's own --region was not used")
	}
}

func TestABrokenCheckStopsNoOther(t *testing.T) {
	env, _ := start(t, estate)
	const line = "check @typo @graded @nested @loop"
	const want = "huge:fail:1 graded:unknown:0 loop:unknown:0 nested:unknown:0 nosuch:unknown:0 typo:unknown:0"
	if got := summary(env, 3, line); got != want {
		t.Errorf("got %s", got)
	}
	expect(t, env, line, 3, "config.yaml:12: ", "Sise", "config.yaml:13: the severity", "config.yaml:21: ",
		"config.yaml:25: the bundle loop holds itself: loop, pool, loop", "config.yaml:26: there is no saved query @nosuch")
}

func TestBundlesOfBundlesAreBounded(t *testing.T) {
	env, _ := start(t, estate)
	text := "queries: {b0: ec2 describe-vpcs}\nbundles:\n"
	for i := 1; i <= 20; i++ {
		text += fmt.Sprintf("  b%d: [%s]\n", i, strings.Repeat(fmt.Sprintf("b%d,", i-1), 16))
	}
	env.Write(".config/awsq/config.yaml", text)
	expect(t, env, "check @b16", 4, "1 check: 1 fail")
	expect(t, env, "check @b20", 3, "more than 16 deep")
}

func TestNoBuiltInCheckPassesUnread(t *testing.T) {
	env, _ := start(t, func(w http.ResponseWriter, call testenv.Call) {
		testenv.Refuse(w, call, http.StatusForbidden, "AccessDenied", "not allowed")
	})
	statuses := env.JSON(3, "check", "@security", "@health", "@waste").Column("Status")
	if len(statuses) < 20 || len(slices.Compact(statuses)) != 1 || statuses[0] != "unknown" {
		t.Errorf("got %v", statuses)
	}
}

func TestTheReportInEachFormat(t *testing.T) {
	env, _ := start(t, estate)
	records, err := csv.NewReader(strings.NewReader(expect(t, env, "check @mine -o csv", 3).Stdout)).ReadAll()
	var found []string
	for _, record := range records {
		found = append(found, record[0]+" "+record[3])
	}
	if got := strings.Join(found, ", "); err != nil || got != "Check Id, huge vol-3, big vol-2, big vol-3" {
		t.Errorf("the CSV has %s: %v", got, err)
	}
	expect(t, env, "check @mine -o markdown", 3, "| big | low | fail | 2 |", "## big (low): 2 findings",
		`=1+1 \| \<b\>\*x\*\</b\>`, `To do: Shrink \*it\*`, "- Check keys: UnauthorizedOperation")
	expect(t, env, "check @mine", 3, "big (low): 2 findings", oddName, "for @keys")
	expect(t, env, "check @mine -o text", 3, "keys\tmedium\tunknown\t0\n")
	expect(t, env, "check @mine -o yaml", 3, "VolumeId: vol-2", "check: keys")
	expect(t, env, "check @mine --jq '.results[1].Findings[].VolumeId'", 3, "vol-2\nvol-3\n")
	expect(t, env, "check @mine --count-by Status -o text", 3, "fail\t2\n")

	screen := onTerminal(t, env, "check @disks --region us-east-1,us-east-2,us-west-1,us-west-2,eu-west-1,eu-west-2").
		readUntil("2 fail, 1 pass")
	for line := range strings.SplitSeq(screen, "\n") {
		if line = line[strings.LastIndex(line, "\x1b[K")+1:]; utf8.RuneCountInString(strings.TrimPrefix(line, "[K")) > 80 {
			t.Errorf("this is too wide: %s", line)
		}
	}
	if strings.Index(screen, "huge (critical)") > strings.Index(screen, "big (low)") ||
		!strings.Contains(screen, "and 2 more: awsq @big --region") {
		t.Errorf("the terminal shows:\n%s", screen)
	}
}

func TestAcceptedFindings(t *testing.T) {
	env, _ := start(t, estate)
	env.Write("a.csv", "check,id,reason,account,region,until\n"+
		"@big,vol-2,agreed,11122223333,us-east-1,2999-01-01\n"+
		"big,vol-3,\"unclosed,,,\n"+
		"big,vol-3,expired,,,2020-01-01\n"+
		"big,vol-3,elsewhere,,eu-west-1,\n"+
		"big,vol-3,,,,\n"+
		"bgi,vol-3,mistyped,,,\n"+
		"huge,vol-3,agreed,,,\n")
	const line = "check @disks --accept a.csv"
	if got := summary(env, 4, line); got != "big:fail:1 huge:pass:0 none:pass:0" {
		t.Errorf("got %s", got)
	}
	expect(t, env, line, 4, "a.csv:3: a quotation mark", "a.csv:4: expired", "a.csv:5: unused",
		"a.csv:6: the entry has no reason",
		"a.csv:7: unused: there is no saved query @bgi", "2 findings accepted")
	if got := summary(env, 4, line+" --region us-east-1,us-west-2"); !strings.HasPrefix(got, "big:fail:3 ") {
		t.Errorf("an entry for one region gave %s", got)
	}

	env.Write("a.yaml", "- {check: huge, id: vol-3, reason: agreed, account: "+account+"}\n"+
		"- {check: vpcs, id: vpc-1, reason: kept}\n")
	expect(t, env, "check @huge @vpcs --accept a.yaml", 0)
	expect(t, env, "check @huge --accept a.yaml --region us-east-1,"+deniedRegion, 3, "unknown")
	expect(t, env, "check @huge --accept missing.csv", 2, "cannot read")

	// The report's own CSV serves, with a reason added.
	report := expect(t, env, "check @disks @plain @abroad -o csv --region us-east-1,us-west-2", 4).Stdout
	env.Write("all.csv", strings.ReplaceAll(report, "\n", ",reason\n"))
	got := expect(t, env, "check @disks @plain @abroad --accept all.csv --region us-east-1,us-west-2", 0)
	if strings.Contains(got.Stderr, "all.csv") {
		t.Error(got)
	}
	expect(t, env.Set("AWSQ_LOCKED", "1"), line, 2, "--accept is refused")
}

func TestBilledChecks(t *testing.T) {
	env, server := start(t, estate)
	env.Write(".config/awsq/config.yaml", userConfig+"  waste: [cost]\n  security: [none]\n  health: [none]\n")
	expect(t, env, "check", 0, "left out 1 check whose calls AWS bills", "@cost")
	expect(t, env, "check @cost --explain", 0, "AWS bills")
	expect(t, env.Set("AWSQ_LOCKED", "1"), "check @waste", 3, "AWSQ_LOCKED", "unknown")
	if callsTo(server, "GetCostCategories") > 0 {
		t.Error("a billed call was made")
	}
	got := expect(t, env.Set("AWSQ_LOCKED", ""), "check @waste -d", 0)
	if !strings.HasPrefix(got.Stderr, "awsq: AWS bills") {
		t.Errorf("the price does not come first: %s", got)
	}
}

func TestExplainCallsNothing(t *testing.T) {
	env, server := start(t, estate)
	expect(t, env, "check @big @vpcs --explain", 0, "awsq ec2 describe-volumes -w 'Size>100'", "ec2:DescribeVpcs")
	expect(t, env, "check @mine @vpcs --explain -o policy", 0, `"ec2:DescribeKeyPairs"`,
		`"ec2:DescribeVolumes"`, `"ec2:DescribeVpcs"`)
	expect(t, env, "check @big @typo --explain -o policy", 3, `"ec2:DescribeVolumes"`, "config.yaml:12")
	if len(server.Calls()) > 0 {
		t.Errorf("%d calls were made", len(server.Calls()))
	}
}

func TestOnTheDemoAndOnASnapshot(t *testing.T) {
	env, server := start(t, estate)
	expect(t, env, "check --demo @wide", 4, "left out 1 check that the demo has no data for: @lacking")
	expect(t, env, "check --demo @lacking", 3, "the demo has no data")
	expect(t, env, "inventory --type ec2:vpc --save s", 0)
	before := len(server.Calls())
	got := summary(env, 3, "check @vpcs @big --from s")
	if got != "vpcs:fail:1 big:unknown:0" || len(server.Calls()) > before {
		t.Errorf("got %s, with %d calls", got, len(server.Calls())-before)
	}
}

func TestCompletion(t *testing.T) {
	env, _ := start(t, estate)
	for line, want := range map[string]string{
		"chec": "check", "check @big @dis": "@disks", "check @secu": "@security", "check --acce": "--accept",
	} {
		if got := env.Set("COMP_LINE", "awsq "+line).Run(); !slices.Contains(strings.Fields(got.Stdout), want) {
			t.Errorf("%s: %s", line, got)
		}
	}
}
