package metrics

import (
	"encoding/json"
	"math"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/awsq/awsq/test/testenv"
)

// fill makes resources, and their metrics under the dimensions that AWS uses. It prints the instance's ID.
const fill = `
import boto3, os, sys, datetime as dt
start = dt.datetime.fromisoformat(sys.argv[1].replace("Z", "+00:00"))
def client(name, region="us-east-1"): return boto3.client(name, region_name=region, endpoint_url=os.environ["AWS_ENDPOINT_URL"])
def put(namespace, name, samples, region="us-east-1", **dimensions):
    client("cloudwatch", region).put_metric_data(Namespace="AWS/" + namespace, MetricData=[
        {"MetricName": name, "Dimensions": [{"Name": k, "Value": v} for k, v in dimensions.items()],
         "Timestamp": start + dt.timedelta(minutes=minute), "Value": value} for minute, value in samples])
ec2, elb = client("ec2"), client("elbv2")
instance = ec2.run_instances(ImageId="ami-12345678", MinCount=1, MaxCount=1)["Instances"][0]["InstanceId"]
put("EC2", "CPUUtilization", [(-30, 99), (1, 10), (2, 20), (3, 30), (4, 40), (65, 80), (100, 7.5)], InstanceId=instance)

subnets = [s["SubnetId"] for s in ec2.describe_subnets()["Subnets"][:2]]
vpc = ec2.describe_vpcs()["Vpcs"][0]["VpcId"]
for name, kind, protocol, namespace in [("web", "application", "HTTP", "ApplicationELB"), ("tcp", "network", "TCP", "NetworkELB")]:
    balancer = elb.create_load_balancer(Name=name, Type=kind, Subnets=subnets)["LoadBalancers"][0]["LoadBalancerArn"]
    group = elb.create_target_group(Name=name, Protocol=protocol, Port=80, VpcId=vpc)["TargetGroups"][0]["TargetGroupArn"]
    elb.create_listener(LoadBalancerArn=balancer, Protocol=protocol, Port=80, DefaultActions=[{"Type": "forward", "TargetGroupArn": group}])
    short = balancer.split(":loadbalancer/")[1]
    put(namespace, "ProcessedBytes", [(5, 100), (50, len(kind))], LoadBalancer=short)
    put(namespace, "HealthyHostCount", [(5, 1), (50, len(kind))], LoadBalancer=short, TargetGroup=group.split(":")[-1])

client("s3", "eu-west-1").create_bucket(Bucket="far", CreateBucketConfiguration={"LocationConstraint": "eu-west-1"})
put("S3", "BucketSizeBytes", [(-2880, 100), (-1440, 200)], "eu-west-1", BucketName="far", StorageType="StandardStorage")
put("S3", "BucketSizeBytes", [(-2880, 5000), (-1440, 3000)], "eu-west-1", BucketName="far", StorageType="GlacierStorage")
put("S3", "NumberOfObjects", [(-1440, 12)], "eu-west-1", BucketName="far", StorageType="AllStorageTypes")

client("dynamodb").create_table(TableName="orders", BillingMode="PAY_PER_REQUEST", KeySchema=[{"AttributeName": "k", "KeyType": "HASH"}],
    AttributeDefinitions=[{"AttributeName": "k", "AttributeType": "S"}])
put("DynamoDB", "SuccessfulRequestLatency", [(1, 2), (2, 2), (3, 2)], TableName="orders", Operation="GetItem")
put("DynamoDB", "SuccessfulRequestLatency", [(1, 10)], TableName="orders", Operation="Query")

check = client("route53").create_health_check(CallerReference="r", HealthCheckConfig={"Type": "TCP", "IPAddress": "192.0.2.1", "Port": 1})
put("Route53", "HealthCheckStatus", [(1, 1)], HealthCheckId=check["HealthCheck"]["Id"])
print(instance)
`

func TestAgainstMoto(t *testing.T) {
	env := testenv.New(t, testenv.Moto(t, "MOTO_EC2_LOAD_DEFAULT_AMIS=false"))
	start := time.Now().UTC().Add(-150 * time.Minute).Truncate(time.Minute)
	since, until := start.Format(time.RFC3339), start.Add(2*time.Hour).Format(time.RFC3339)
	instance := strings.TrimSpace(env.Python(fill, since))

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
		"instances -o table" + window + " -- Metrics.cpu.Trend":                                            "Metrics.cpu.Trend ▃············▇······▂···",
		"instances --since 10d -- Metrics.cpu.Last Metrics.cpu.Max":                                        "7.5 99",
		"inventory --type ec2:instance,ec2:vpc -w Metrics.cpu.Max>0 -- Type":                               "ec2:instance",
		"volumes --since 1d -- instance/Metrics.cpu.Max":                                                   "99",
		"volumes --join vm=Attachments.InstanceId_in_(instances_--_Id) -- vm.Metrics.cpu.Min":              "7.5",
		"load-balancers --sort Name -- Name Metrics.ProcessedBytes.Sum":                                    "tcp 107 web 111",
		"target-groups --sort Name -- Name Metrics.HealthyHostCount.Last":                                  "tcp 7 web 11",
		"target-groups --sort Name -- load-balancer/Metrics.ProcessedBytes.Sum":                            "107 111",
		"buckets -- Metrics.BucketSizeBytes.Last Metrics.BucketSizeBytes.Max Metrics.NumberOfObjects.Last": "3200 5100 12",
		"tables -- Metrics.SuccessfulRequestLatency.Avg Metrics.SuccessfulRequestLatency.Max":              "4 10",
		"route53:health-check --region eu-west-1 -- Metrics.HealthCheckStatus.Min":                         "1",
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
