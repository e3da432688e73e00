// Package gates tests --fail-if, --wait-for, --watch and the mechanism of awsq check, with queries of its own.
package gates

import (
	"fmt"
	"net/http"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/creack/pty"

	"github.com/awsq/awsq/internal/cli/cmdline"
	"github.com/awsq/awsq/test/testenv"
)

const (
	account = "011122223333"
	// deniedRegion refuses every call but those to STS.
	deniedRegion = "sa-east-1"
	oddName      = "=1+1 | <b>*x*</b>"
)

func volumes(w http.ResponseWriter, items ...string) {
	fmt.Fprintf(w, "<DescribeVolumesResponse><volumeSet>%s</volumeSet></DescribeVolumesResponse>", strings.Join(items, ""))
}

func volume(id string, size int, name string) string {
	return fmt.Sprintf("<item><volumeId>%s</volumeId><size>%d</size><volumeType>gp3</volumeType>"+
		"<tagSet><item><key>Name</key><value><![CDATA[%s]]></value></item></tagSet></item>", id, size, name)
}

// estate has three volumes and a default VPC in each region, and may not list its keys.
func estate(w http.ResponseWriter, call testenv.Call) {
	switch {
	case call.Operation == "GetCallerIdentity":
		fmt.Fprintf(w, "<GetCallerIdentityResponse><GetCallerIdentityResult><Account>%[1]s</Account>"+
			"<Arn>arn:aws:iam::%[1]s:user/u</Arn></GetCallerIdentityResult></GetCallerIdentityResponse>", account)
	case call.Region == deniedRegion || call.Operation == "DescribeKeyPairs":
		testenv.Refuse(w, call, http.StatusForbidden, "UnauthorizedOperation", "not allowed")
	case call.Operation == "DescribeVolumes":
		volumes(w, volume("vol-1", 8, "web"), volume("vol-2", 200, oddName), volume("vol-3", 300, "db"))
	case call.Operation == "DescribeVpcs":
		fmt.Fprint(w, "<DescribeVpcsResponse><vpcSet><item><vpcId>vpc-1</vpcId><isDefault>true</isDefault></item>"+
			"</vpcSet></DescribeVpcsResponse>")
	default:
		testenv.Empty(w, call)
	}
}

// Tests name the lines of this file.
const userConfig = `version: 1
queries:
  big:
    description: volumes over 100 GiB
    severity: low
    id: VolumeId
    remedy: "Shrink *it*, after reading a sentence that is long enough not to fit on one line of a terminal."
    command: ec2 describe-volumes -w Size>100 -- Tags.Name Size VolumeId
  huge: {severity: Critical, id: VolumeId, command: ec2 describe-volumes -w Size>250 -- Size Tags.Name}
  none: ec2 describe-volumes -w Size>999 --count
  keys: ec2 describe-key-pairs
  typo: ec2 describe-volumes -w Sise>1
  graded: {severity: awful, command: ec2 describe-vpcs}
  vpcs: {severity: high, command: inventory --type ec2:vpc -- Id}
  sizes: ec2 describe-volumes -- Size
  plain: ec2 describe-volumes -- Size VolumeType
  twins: ec2 describe-volumes --count-by VolumeType --having Count>3
  abroad: ec2 describe-volumes --region eu-west-1 -w Size=8
  cost: ce get-cost-categories -p TimePeriod=Start=2026-01-01,End=2026-02-01
  lacking: emr list-clusters
  nested: check @big
bundles:
  disks: [big, "@huge", none]
  mine: {description: all of it, checks: [disks, big, keys]}
  loop: [pool, huge]
  pool: [loop, nosuch]
  wide: [lacking, sizes]
`

func start(t *testing.T, handle func(http.ResponseWriter, testenv.Call)) (*testenv.Env, *testenv.Server) {
	t.Parallel()
	server := testenv.Serve(t, handle)
	env := testenv.New(t, server.URL)
	env.Write(".config/awsq/config.yaml", userConfig)
	return env, server
}

func words(line string) []string {
	split, _ := cmdline.Words(line)
	return split
}

// expect runs a line, and checks its exit code and that stdout or stderr has each text.
func expect(t *testing.T, env *testenv.Env, line string, exit int, texts ...string) testenv.Result {
	t.Helper()
	got := env.Run(words(line)...)
	isMissing := func(text string) bool { return !strings.Contains(got.Stdout+got.Stderr, text) }
	if got.Exit != exit || slices.ContainsFunc(texts, isMissing) {
		t.Errorf("awsq %s: want exit %d and %q, got %s", line, exit, texts, got)
	}
	return got
}

func callsTo(server *testenv.Server, operation string) int {
	return len(slices.DeleteFunc(server.Calls(), func(call testenv.Call) bool { return call.Operation != operation }))
}

// terminal is awsq on a terminal of 80 columns.
type terminal struct {
	*os.File
	t *testing.T
}

func onTerminal(t *testing.T, env *testenv.Env, line string) terminal {
	command := env.Set("NO_COLOR", "1").Command(testenv.Binary(t), words(line)...)
	file, err := pty.StartWithSize(command, &pty.Winsize{Rows: 50, Cols: 80})
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		_ = command.Process.Kill()
		_ = command.Wait()
		_ = file.Close()
	})
	return terminal{file, t}
}

// readUntil returns the output up to and with a text.
func (term terminal) readUntil(text string) string {
	term.t.Helper()
	var seen []byte
	for next := make([]byte, 1); !strings.HasSuffix(string(seen), text); seen = append(seen, next[0]) {
		if _, err := term.Read(next); err != nil {
			term.t.Fatalf("the terminal never showed %q, only %s", text, seen)
		}
	}
	return strings.ReplaceAll(string(seen), "\r\n", "\n")
}
