//go:build bench && unix

package bench_test

import (
	"testing"
	"time"

	"github.com/awsq/awsq/test/testenv"
)

// BenchmarkConditionsSentToAWS counts the calls of a query, and of the same query with every row fetched.
func BenchmarkConditionsSentToAWS(b *testing.B) {
	for _, c := range []struct {
		name, command string
		lines         int
		goal          float64
	}{
		{"events", "cloudtrail lookup-events -w EventTime>-1h", 6, 1},
		{"instance", "ec2 describe-instances -w InstanceId=i-77777", 1, 1},
		{"bucket", "s3 list-objects-v2 -w Bucket=b7 --sum Size", 1, 2},
	} {
		b.Run(c.name, func(b *testing.B) {
			calls := func(isOff string) float64 {
				server := testenv.ServeLargeAccount(b, time.Now())
				env := testenv.New(b, server.URL).Set("AWSQ_NO_PUSHDOWN", isOff)
				awsq(b, env, c.lines, c.command, "-o", "text", "--rate", "0").run(b)
				return float64(len(server.Calls()))
			}
			report(b, map[string]float64{"calls-without": calls("1")})
			wantAtMost(b, c.goal, calls(""), "calls")
		})
	}
}
