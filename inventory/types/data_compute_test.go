package types

import (
	"slices"
	"strings"
	"testing"
	"time"
)

func TestLinksOfComputeAndNetworkTypesChooseTheirValues(t *testing.T) {
	for _, c := range []struct{ from, to, details, want string }{
		{
			"ec2:launch-template", "ec2:image", `{"Versions":[{"LaunchTemplateData":{"ImageId":"ami-1"}},
			{"LaunchTemplateData":{"ImageId":"resolve:ssm:/golden"}}]}`, "ami-1",
		},
		{
			"ec2:launch-template", "ssm:parameter",
			`{"Versions":[{"LaunchTemplateData":{"ImageId":"resolve:ssm:/golden"}}]}`, "/golden",
		},
		{"ec2:route-table", "ec2:internet-gateway", `{"Routes":[{"GatewayId":"local"},{"GatewayId":"igw-1"}]}`, "igw-1"},
		{"ecs:task", "ecs:service", `{"clusterArn":"arn:aws:ecs:r:1:cluster/c","group":"service:web"}`, "c/web"},
		{"ecs:task", "ecs:service", `{"clusterArn":"arn:aws:ecs:r:1:cluster/c","group":"family:web"}`, ""},
		{
			"ecs:task", "ec2:subnet", `{"attachments":[{"details":[{"name":"subnetId","value":"subnet-1"},
			{"name":"macAddress","value":"0a"}]}]}`, "subnet-1",
		},
		{"ecs:service", "iam:role", `{"Definition":{"taskRoleArn":"older"}}`, "older"},
		{
			"ecs:cluster", "logs:log-group", `{"clusterName":"c","settings":[{"name":"containerInsights","value":"enabled"}]}`,
			"/aws/ecs/containerinsights/c/performance",
		},
		{
			"ecs:cluster", "logs:log-group",
			`{"clusterName":"c","settings":[{"name":"containerInsights","value":"disabled"}]}`, "",
		},
		{
			"eks:cluster", "logs:log-group", `{"name":"c","logging":{"clusterLogging":[{"enabled":false},{"enabled":true}]}}`,
			"/aws/eks/c/cluster",
		},
		{
			"elbv2:load-balancer", "s3:bucket", `{"Attributes":[{"Key":"access_logs.s3.bucket","Value":"logs"},
			{"Key":"access_logs.s3.prefix","Value":"web"}]}`, "logs",
		},
		{"glue:job", "s3:bucket", `{"DefaultArguments":{"--TempDir":"s3://b/tmp"}}`, "s3://b/tmp"},
		{"iam:role", "iam:policy", `{"AttachedManagedPolicies":[{"PolicyArn":"arn:aws:iam::aws:policy/ReadOnlyAccess"}]}`, ""},
	} {
		var got []string
		for _, link := range Find(c.from).Links() {
			if link.LeadsTo(Find(c.to)) {
				got = append(got, link.Values(mustParse(c.details), anyPlace)...)
			}
		}
		if !slices.Equal(got, strings.Fields(c.want)) {
			t.Errorf("%s %s leads to %s %q, want %q", c.from, c.details, c.to, got, c.want)
		}
	}
}

func TestProblemsOfComputeAndNetworkTypes(t *testing.T) {
	now := time.Date(2026, 6, 10, 12, 0, 0, 0, time.UTC)
	const short = `"desiredCount":2,"runningCount":1,"events":[{"message":"no room"}]`
	for _, c := range []struct{ typ, details, want string }{
		{"ec2:subnet", `{"CidrBlock":"10.0.0.0/28","AvailableIpAddressCount":10}`, ""},
		{"ec2:subnet", `{"Ipv6Native":true,"AvailableIpAddressCount":0}`, ""},
		{
			"ec2:subnet", `{"CidrBlock":"10.0.0.0/24","AvailableIpAddressCount":10}`,
			"it is short of addresses: 10 free in 10.0.0.0/24",
		},
		{"ec2:instance", `{"State":{"Name":"stopped"},"StateReason":{"Code":"Client.UserInitiatedShutdown"}}`, ""},
		{"ec2:instance", `{"State":{"Name":"stopped"},"StateReason":{"Code":"Client.InstanceInitiatedShutdown"}}`, ""},
		{
			"ec2:instance", `{"State":{"Name":"stopped"},"StateReason":{"Code":"Server.InternalError"}}`,
			"it was stopped by a fault: Server.InternalError",
		},
		{
			"ec2:instance", `{"StatusChecks":[{"Events":[{"Code":"system-reboot","Description":"[Completed] reboot"},
			{"Code":"instance-stop","Description":"old host"}]}]}`, "AWS has scheduled instance-stop: old host",
		},
		{"ecs:service", `{` + short + `,"pendingCount":1}`, ""},
		{"ecs:service", `{` + short + `,"pendingCount":0}`, "only 1 of 2 tasks are running: no room"},
		{
			"ecs:service", `{` + short + `,"pendingCount":0,
			"deployments":[{"rolloutState":"IN_PROGRESS","createdAt":"2026-06-10T11:55:00Z"}]}`, "",
		},
		{
			"ecs:service", `{"deployments":[{"rolloutState":"COMPLETED"},
			{"rolloutState":"FAILED","taskDefinition":"a/web:7","rolloutStateReason":"breaker"}]}`,
			"the rollout of web:7 failed: breaker",
		},
		{"ecs:task", `{"desiredStatus":"RUNNING","lastStatus":"PENDING","createdAt":"2026-06-10T11:55:00Z"}`, ""},
		{"eks:cluster", `{"health":{"issues":[{"code":"AccessDenied","message":"no role"}]}}`, "AccessDenied: no role"},
		{"elbv2:target-group", `{"Targets":[{"TargetHealth":{"State":"draining"}}]}`, ""},
		{"iam:server-certificate", `{"Expiration":"2027-01-01T00:00:00Z"}`, ""},
		{"iam:server-certificate", `{"Expiration":"2026-06-20T00:00:00Z"}`, "it expires at 2026-06-20T00:00:00Z"},
		{"iam:server-certificate", `{"Expiration":"2026-06-01T00:00:00Z"}`, "it expired at 2026-06-01T00:00:00Z"},
	} {
		health, err := Find(c.typ).Health(now)
		if err != nil {
			t.Fatal(err)
		}
		lines, _ := health.Problems(Resource{Details: mustParse(c.details)}, anyPlace)
		if got := strings.Join(lines, "; "); got != c.want {
			t.Errorf("%s %s has the problems %q, want %q", c.typ, c.details, got, c.want)
		}
	}
}
