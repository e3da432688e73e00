package metrics

import (
	"strings"
	"testing"

	"github.com/awsq/awsq/test/testenv"
)

func TestTheDemoHasMetricsInEachPlace(t *testing.T) {
	env := testenv.New(t, testenv.Serve(t, testenv.Empty).URL)
	for line, want := range map[string]string{
		"databases -w Metrics.DatabaseConnections.Max=0 --since 14d -q":    "old-reports",
		"instances -w Metrics.cpu.Max<5 --since 14d --org --region all -q": "i-0b5361b83e5b542c5 i-09b0852d4cbd015b1",
		// The bucket is in another region, and has two classes of storage.
		"buckets backups -o text -- Metrics.BucketSizeBytes.Last":       "2327872274432",
		"distributions --region eu-west-1 -w Metrics.Requests.Sum>0 -q": "E1EXAMPLECDN01",
		"tables -w Metrics.SuccessfulRequestLatency.Max>6 -q":           "prod-orders",
		"functions -w Metrics.Duration.p99>500 -q":                      "prod-thumbnails",
	} {
		wantResult(t, env.Run(append([]string{"--demo"}, strings.Fields(line)...)...), 0, want)
	}
}
