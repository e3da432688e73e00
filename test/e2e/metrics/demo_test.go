package metrics

import (
	"regexp"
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

func TestShowDrawsTheMainMetricsWithFreeCalls(t *testing.T) {
	aws := &account{instances: 1}
	env := aws.start(t)
	for value, want := range map[string]string{
		"prod-web-1":          `cpu +[▁-█]{17}.  avg [\d.]+%, max [\d.]+%`,
		"prod-store":          `HTTPCode_ELB_5XX_Count +▁{15}\S*[▇█]\S*  sum \d+`,
		"example-prod-assets": `BucketSizeBytes +█{6}.  last 37.5 GiB`,
		"dev-worker":          `Metrics  no data from`,
	} {
		if got := env.Run("--demo", "show", value, "-o", "table"); got.Exit != 0 || !regexp.MustCompile(want).MatchString(got.Stdout) {
			t.Errorf("want %s, got %s", want, got)
		}
	}
	show := []string{"show", "i-0", "--type", "ec2:instance"}
	env.JSON(0, show...)
	inJSON := len(aws.take(single))
	if got := env.Run(append(show, "-o", "table")...); got.Exit != 0 || inJSON > 0 || len(aws.take(single)) != 3 {
		t.Errorf("%d calls for JSON, and the page is %s", inJSON, got)
	}
	if got := env.Run(append(show, "--explain", "-o", "policy")...).Stdout; !strings.Contains(got, single) || strings.Contains(got, batch) {
		t.Errorf("the policy is %s", got)
	}
}
