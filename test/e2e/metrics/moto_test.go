package metrics

import (
	"encoding/json"
	"math"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/awsq/awsq/test/testenv"
)

func TestAgainstMoto(t *testing.T) {
	env := testenv.New(t, testenv.Moto(t, "MOTO_EC2_LOAD_DEFAULT_AMIS=false"))
	start := time.Now().UTC().Add(-150 * time.Minute).Truncate(time.Minute)
	since, until := start.Format(time.RFC3339), start.Add(2*time.Hour).Format(time.RFC3339)
	instance := env.Python(filepath.Join(testenv.Root(), "test/e2e/metrics/testdata/fill.py"), since)

	t.Run("each statistic equals the AWS CLI's, by either call", func(t *testing.T) {
		oracle := func(period string) (points []map[string]any) {
			got := env.AWS("cloudwatch", "get-metric-statistics", "--namespace", "AWS/EC2", "--metric-name", "CPUUtilization",
				"--dimensions", "Name=InstanceId,Value="+instance, "--start-time", since, "--end-time", until, "--period", period,
				"--statistics", "Average", "Minimum", "Maximum", "Sum", "--query", "sort_by(Datapoints, &Timestamp)", "--output", "json")
			if err := json.Unmarshal([]byte(got.Stdout), &points); err != nil || len(points) == 0 {
				t.Fatal(got)
			}
			return points
		}
		whole, steps := oracle("7200")[0], oracle("300")
		want := []any{whole["Average"], whole["Minimum"], whole["Maximum"], whole["Sum"], steps[len(steps)-1]["Average"]}
		for _, step := range steps {
			want = append(want, step["Average"])
		}
		// One call cannot hold both readings, so the second line makes a batch.
		for _, maxCalls := range []string{"0", "1"} {
			got := env.Run("instances", "--since", since, "--until", until, "--max-calls", maxCalls, "-o", "text", "--",
				"Metrics.cpu.Avg", "Metrics.cpu.Min", "Metrics.cpu.Max", "Metrics.cpu.Sum", "Metrics.cpu.Last", "Metrics.cpu.Trend")
			numbers := strings.Fields(strings.ReplaceAll(got.Stdout, ",", " "))
			if got.Exit != 0 || len(numbers) != len(want) || strings.Contains(got.Stderr, price) != (maxCalls == "1") {
				t.Fatalf("want %v, got %s", want, got)
			}
			for i, text := range numbers {
				if number, _ := strconv.ParseFloat(text, 64); math.Abs(number-want[i].(float64)) > 1e-9 {
					t.Errorf("--max-calls %s: want %v, got %v", maxCalls, want, numbers)
				}
			}
		}
	})
	window := " --since " + since + " --until " + until
	for line, want := range map[string]string{
		"instances -o table" + window + " -- Metrics.cpu.Trend":                               "Metrics.cpu.Trend ▃············▇······▂···",
		"instances --since 10d -- Metrics.cpu.Last Metrics.cpu.Max":                           "7.5 99",
		"inventory --type ec2:instance,ec2:vpc -w Metrics.cpu.Max>0 -- Type":                  "ec2:instance",
		"volumes --since 1d -- instance/Metrics.cpu.Max":                                      "99",
		"volumes --join vm=Attachments.InstanceId_in_(instances_--_Id) -- vm.Metrics.cpu.Min": "7.5",
		"load-balancers --sort Name -- Name Metrics.ProcessedBytes.Sum":                       "tcp 107 web 111",
		"target-groups --sort Name -- Name Metrics.HealthyHostCount.Last":                     "tcp 7 web 11",
		"target-groups --sort Name -- load-balancer/Metrics.ProcessedBytes.Sum":               "107 111",
		"buckets -- Metrics.BucketSizeBytes.Max Metrics.NumberOfObjects.Max":                  "5100 12",
		"tables -- Metrics.SuccessfulRequestLatency.Avg Metrics.SuccessfulRequestLatency.Max": "4 10",
		"route53:health-check --region eu-west-1 -- Metrics.HealthCheckStatus.Min":            "1",
	} {
		words := strings.Fields(line)
		for i := range words {
			words[i] = strings.ReplaceAll(words[i], "_", " ")
		}
		if !strings.Contains(line, "-o ") {
			words = append([]string{words[0], "-o", "text"}, words[1:]...)
		}
		wantResult(t, env.Run(words...), 0, want)
	}
}
