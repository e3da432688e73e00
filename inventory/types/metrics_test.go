package types

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

func TestMetricsNameRealFieldsAndKnownUnits(t *testing.T) {
	units, count := strings.Fields("count percent bytes bytes/s bit/s MiB /s s ms days"), 0
	forEachType(t, func(typ *Type, fail func(string, ...any)) {
		if typ.entry.Metrics == nil {
			return
		}
		count++
		for _, path := range typ.MetricPaths() {
			if !fieldSet(typ.Columns()).has(path) && path != "Details.account" {
				fail("the row lacks %s", path)
			}
		}
		for _, s := range typ.entry.Metrics {
			var names []string
			for _, m := range s.metrics() {
				if !slices.Contains(units, m.Unit) || slices.Contains(names, strings.ToLower(m.Name)) {
					fail("%s is named twice, or has the unknown unit %q", m.Name, m.Unit)
				}
				names = append(names, strings.ToLower(m.Name))
			}
			if slices.ContainsFunc(append(slices.Clip(s.Main), s.CPU), func(name string) bool { return name != "" && !s.has(name) }) {
				fail("%s lacks its cpu, or one of %v", s.Namespace, s.Main)
			}
			if s.Namespace == "" || len(s.Dimensions) == 0 || len(s.Main) > 3 || len(s.Across) > 1 || s.Shares && !s.Daily {
				fail("%q breaks a rule of data/README.md", s.Namespace)
			}
			// A field's name without brackets would be sent as it is.
			if len(s.fields()) == len(conditions{s.If}.fields()) {
				fail("no dimension of %s comes from the row", s.Namespace)
			}
		}
	})
	if count < 40 {
		t.Errorf("%d types have metrics, want at least 40", count)
	}
}

func TestSeriesHaveTheDimensionsThatAWSUses(t *testing.T) {
	const elb = "arn:aws:elasticloadbalancing:eu-west-1:111122223333:"
	for _, c := range []struct{ typ, name, row, want string }{
		{"ecs:service", "cpu", `{"clusterArn": "arn:aws:ecs:r:1:cluster/c", "serviceName": "s"}`,
			"AWS/ECS CPUUtilization [map[ClusterName:c ServiceName:s]]"},
		{"elbv2:load-balancer", "NewFlowCount", `{"Type": "gateway", "LoadBalancerArn": "` + elb + `loadbalancer/gwy/g/1"}`,
			"AWS/GatewayELB NewFlowCount [map[LoadBalancer:gwy/g/1]]"},
		{"elbv2:target-group", "RequestCount", `{"TargetGroupArn": "` + elb + `targetgroup/t/1",
			"LoadBalancerArns": ["` + elb + `loadbalancer/app/a/1", "` + elb + `loadbalancer/app/b/2"]}`,
			"AWS/ApplicationELB RequestCount [map[LoadBalancer:app/a/1 TargetGroup:targetgroup/t/1] " +
				"map[LoadBalancer:app/b/2 TargetGroup:targetgroup/t/1]]"},
		{"elbv2:target-group", "RequestCount", `{"TargetGroupArn": "` + elb + `targetgroup/t/1"}`, "AWS/ApplicationELB RequestCount []"},
		{"cloudfront:distribution", "Requests", `{"Id": "E1"}`, "AWS/CloudFront Requests [map[DistributionId:E1 Region:Global]]"},
		{"sqs:queue", "Unlisted", `{"QueueUrl": "https://host/1/q.fifo"}`, "AWS/SQS Unlisted [map[QueueName:q.fifo]]"},
		{"sns:topic", "PublishSize", `{"TopicArn": "arn:aws:sns:r:1:t"}`, "AWS/SNS PublishSize [map[TopicName:t]]"},
		{"autoscaling:auto-scaling-group", "GroupMaxSize", `{"AutoScalingGroupName": "g"}`,
			"AWS/AutoScaling GroupMaxSize [map[AutoScalingGroupName:g]]"},
		{"events:rule", "Invocations", `{"Arn": "arn:aws:events:r:1:rule/n", "Name": "n", "EventBusName": "default"}`,
			"AWS/Events Invocations [map[RuleName:n]]"},
		{"events:rule", "Invocations", `{"Arn": "arn:aws:events:r:1:rule/b/n", "Name": "n", "EventBusName": "b"}`,
			"AWS/Events Invocations [map[EventBusName:b RuleName:n]]"},
		{"opensearch:domain", "Nodes", `{"DomainName": "d"}`, "AWS/ES Nodes [map[ClientId:" + testPlace.Account + " DomainName:d]]"},
		{"ec2:volume", "cpu", `{"VolumeId": "vol-1"}`, "  []"},
	} {
		s := Find(c.typ).Series(c.name, mustParse(c.row), testPlace)
		if got := fmt.Sprint(s.Namespace, " ", s.Name, " ", s.Dimensions); got != c.want {
			t.Errorf("%s %s: got %q, want %q", c.typ, c.name, got, c.want)
		}
	}
}
