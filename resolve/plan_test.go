package resolve

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry"
)

// outline writes a plan as "list-a > list-b(p=field) > action(q=field)".
func outline(p *Plan) string {
	var steps []string
	for _, c := range append(slices.Clone(p.lists), p.action) {
		if c.op == nil {
			continue
		}
		var parts []string
		for _, b := range c.bindings {
			parts = append(parts, b.path+"="+strings.Join(append([]string{b.field}, p.lists[b.step].Each...), ""))
		}
		if c.limit > 0 {
			parts = append(parts, fmt.Sprint(c.limit))
		}
		steps = append(steps, strings.TrimSuffix(c.op.Action()+"("+strings.Join(parts, " ")+")", "()"))
	}
	return strings.Join(steps, " > ")
}

func TestPlans(t *testing.T) {
	for command, want := range map[string]string{
		"ec2 describe-instances":                      "describe-instances",
		"cognito-idp list-user-pools":                 "list-user-pools",
		"eks describe-nodegroup":                      "list-clusters > list-nodegroups(clusterName=cluster) > describe-nodegroup(clusterName=cluster nodegroupName=nodegroup)",
		"eks describe-nodegroup -p cluster-name=a":    "list-nodegroups > describe-nodegroup(nodegroupName=nodegroup)",
		"guardduty get-detector":                      "list-detectors > get-detector(DetectorId=DetectorId)",
		"sagemaker describe-space":                    "list-spaces > describe-space(SpaceName=SpaceName DomainId=DomainId)",
		"events list-targets-by-rule":                 "list-event-buses > list-rules(EventBusName=Name) > list-targets-by-rule(EventBusName=Name Rule=Name)",
		"elbv2 describe-listeners -p ListenerArns=a":  "describe-listeners",
		"ecr describe-image-scan-findings":            "describe-repositories > list-images(repositoryName=repositoryName) > describe-image-scan-findings(repositoryName=repositoryName imageId.imageDigest=imageDigest)",
		"budgets describe-budget":                     "get-caller-identity > describe-budgets(AccountId=Account) > describe-budget(AccountId=Account BudgetName=BudgetName)",
		"route53 list-tags-for-resource":              "list-hosted-zones > list-tags-for-resource(ResourceType=hostedzone ResourceId=Id)",
		"route53 list-tags-for-resource -i list-heal": "list-health-checks > list-tags-for-resource(ResourceType=healthcheck ResourceId=Id)",

		"route53 list-tags-for-resource -p ResourceType=healthcheck": "list-health-checks > list-tags-for-resource(ResourceId=Id)",
		"cloudfront get-invalidation-for-distribution-tenant":        "list-distribution-tenants > list-invalidations-for-distribution-tenant(Id=Id) > get-invalidation-for-distribution-tenant(DistributionTenantId=Id Id=Id)",

		"ecs list-tasks -i desc-clus":                                    "list-clusters > describe-clusters(clusters=clusterArn) > list-tasks(cluster=clusterArn)",
		"ecs list-tasks -i desc-clus:clustername:2":                      "list-clusters > describe-clusters(clusters=clusterArn 2) > list-tasks(cluster=clusterName)",
		"ecs describe-services -i list-clus::1 -i ::3":                   "list-clusters(1) > list-services(cluster=clusterArn 3) > describe-services(cluster=clusterArn services=serviceArn)",
		"lambda get-policy -i :arn":                                      "list-functions > get-policy(FunctionName=FunctionArn)",
		"lambda get-policy -i ::0":                                       "list-functions > get-policy(FunctionName=FunctionName)",
		"lambda get-policy -i list-func:5":                               "list-functions(5) > get-policy(FunctionName=FunctionName)",
		"ec2 describe-volumes -i describe-instances":                     "describe-instances > describe-volumes(VolumeIds=BlockDeviceMappings.Ebs.VolumeId)",
		"iam list-access-keys -i list-users":                             "list-users > list-access-keys(UserName=UserName)",
		"events describe-event-bus -i list-event-buses":                  "list-event-buses > describe-event-bus(Name=Name)",
		"elbv2 describe-tags -i desc-targ-gr:arn":                        "describe-target-groups > describe-tags(ResourceArns=TargetGroupArn)",
		"elbv2 describe-target-health -i desc-load":                      "describe-load-balancers > describe-target-groups(LoadBalancerArn=LoadBalancerArn) > describe-target-health(TargetGroupArn=TargetGroupArn)",
		"ec2 describe-volumes -i desc-inst:volumeid":                     "describe-instances > describe-volumes(VolumeIds=BlockDeviceMappings.Ebs.VolumeId)",
		"ssm describe-instance-patch-states -i ec2:desc-inst:instanceid": "describe-instances > describe-instance-patch-states(InstanceIds=InstanceId)",
		"ssm describe-instance-patch-states -i ec2::instanceid:7":        "describe-instances(7) > describe-instance-patch-states(InstanceIds=InstanceId)",
		"ssm describe-instance-patch-states -i ec2":                      "describe-instances > describe-instance-patch-states(InstanceIds=InstanceId)",
		"ssm get-connection-status -i ec2::instanceid":                   "describe-instances > get-connection-status(Target=InstanceId)",
		"ssm get-parameter -i ec2:desc-inst:Tags.Name":                   "describe-instances > get-parameter(Name=Tags.Name)",
		"cloudwatch list-tags-for-resource -i list-dash":                 "list-dashboards > list-tags-for-resource(ResourceARN=DashboardArn)",
	} {
		t.Run(command, func(t *testing.T) {
			if got := outline(planOf(t, command)); got != want {
				t.Errorf("\n got %s\nwant %s", got, want)
			}
		})
	}
}

func TestRefusalsNameTheFix(t *testing.T) {
	for command, wants := range map[string][]string{
		"sagemaker search":                                          {"needs Resource", "-p Resource=", "TrainingJob"},
		"xray get-time-series-service-statistics":                   {"StartTime (time)", "-p StartTime=-2h"},
		"ce get-usage-forecast":                                     {"-p TimePeriod=", "Start=VALUE"},
		"events describe-partner-event-source":                      {"NamePrefix (string) for list-partner-event-sources", "-p Name=VALUE"},
		"glue get-tags":                                             {"ResourceArn (string)", "-i list-registries:RegistryArn"},
		"route53 list-tags-for-resource -p ResourceId=Z":            {"needs ResourceType", "hostedzone"},
		"ssm list-tags-for-resource -p ResourceType=OpsItem":        {"needs ResourceId"},
		"secretsmanager get-secret-value":                           {"--reveal"},
		"ssm get-parameter -p WithDecryption=true":                  {"--reveal"},
		"eks describe-nodegroup -p clusterNam=a":                    {"no parameter", "clusterName"},
		"lambda get-function -p MaxItems=5":                         {"-i ::5"},
		"eks describe-nodegroup -i nothing":                         {`matches "nothing"`, "-i list-nodegroups:nodegroup"},
		"lambda get-policy -i :nothing":                             {`no field "nothing"`, "FunctionArn"},
		"lambda get-policy -i list-layers":                          {"fills no open parameter", "-i list-functions:FunctionName"},
		"lambda get-policy -i ec3:a:b":                              {"unknown service", "ec2"},
		"lambda get-policy -i ::-1":                                 {"not a count"},
		"lambda get-policy -i create-function":                      {"cannot supply"},
		"ec2 describe-instances -i ::5":                             {"--limit 5"},
		"ssm get-parameter -i secretsmanager:get-secret-value:name": {"cannot supply"},
	} {
		t.Run(command, func(t *testing.T) {
			spec, _ := specOf(t, command)
			_, err := NewPlan(spec)
			if !problem.IsUsage(err) {
				t.Fatalf("want a usage error, got %v", err)
			}
			for _, want := range wants {
				if text := err.Error() + "\n" + problem.HintOf(err); !strings.Contains(text, want) {
					t.Errorf("%q lacks %q", text, want)
				}
			}
		})
	}
}

func TestFilledValues(t *testing.T) {
	for _, c := range []struct {
		command, input string
		notes          int
	}{
		{"ec2 describe-snapshots", `{"OwnerIds":["self"]}`, 1},
		{"ec2 describe-snapshots -p SnapshotIds=s", `{"SnapshotIds":["s"]}`, 0},
		{"ec2 describe-images -p Owners=amazon", `{"Owners":["amazon"],"IncludeDisabled":true}`, 1},
		{"ec2 describe-images -p Filters=Name=owner-alias,Values=a", `{"Filters":[{"Name":"owner-alias","Values":["a"]}],"IncludeDisabled":true}`, 1},
		{"ec2 describe-images -p Filters=Name=name,Values=a", `{"Filters":[{"Name":"name","Values":["a"]}],"Owners":["self"],"IncludeDisabled":true}`, 1},
		{"ssm list-documents -p Filters=Key=DocumentType,Values=a", `{"Filters":[{"Key":"DocumentType","Values":["a"]},{"Key":"Owner","Values":["Self"]}]}`, 1},
		{"sqs get-queue-attributes -p QueueUrl=u", `{"QueueUrl":"u","AttributeNames":["All"]}`, 0},
		{"logs get-log-events -p logGroupName=g -p logStreamName=s -p limit=5", `{"logGroupName":"g","logStreamName":"s","limit":5}`, 0},
		{"iam list-policies", `{}`, 0},
		{"events list-rules", `{}`, 1},
	} {
		if plan := planOf(t, c.command); plan.action.input.JSON() != c.input || len(plan.Notes()) != c.notes {
			t.Errorf("%s: got %s and notes %q", c.command, plan.action.input.JSON(), plan.Notes())
		}
	}
}

func TestLeadingColumns(t *testing.T) {
	for command, want := range map[string]string{
		"s3 get-bucket-tagging":                                 "Bucket",
		"dynamodb describe-table":                               "",
		"ecs describe-services":                                 "clusterArn",
		"iam get-policy-version":                                "PolicyArn",
		"ecr get-repository-policy":                             "repositoryName",
		"cloudfront list-invalidations-for-distribution-tenant": "DistributionTenantId",
	} {
		if got := strings.Join(planOf(t, command).Leading(), " "); got != want {
			t.Errorf("%s: got %q, want %q", command, got, want)
		}
	}
}

// Every read of every service gets a sound plan or a usage error, and most core ones a plan.
func TestWholeCatalog(t *testing.T) {
	needy, planned := 0, 0
	for _, service := range registry.Services() {
		for _, op := range service.Reads() {
			plan, err := NewPlan(Spec{Operation: op, Reveal: true, Now: testTime})
			if service.Core && slices.ContainsFunc(op.Input().Members(), func(m *registry.Member) bool { return m.Required }) {
				needy, planned = needy+1, planned+boolToInt(err == nil)
			}
			if err == nil {
				checkSound(t, plan)
			} else if !problem.IsUsage(err) || !strings.Contains(problem.HintOf(err), "-p ") {
				t.Errorf("%s: %v", op, err)
			}
		}
	}
	if planned*100 < needy*70 {
		t.Errorf("only %d of %d core operations get a plan", planned, needy)
	}
}

func checkSound(t interface{ Errorf(string, ...any) }, plan *Plan) {
	for _, c := range append(slices.Clone(plan.lists), plan.action) {
		if c.op == nil {
			continue
		}
		input := newRun(plan, Execution{Region: "eu-west-1"}).request(c, []*resource{{values: make([]string, plan.slots)}}).Input
		if err := c.op.Permit(input, c == plan.action); err != nil {
			t.Errorf("%s: %v", outline(plan), err)
		}
		for _, m := range c.op.Input().Members() {
			if m.Required && m.Name != c.op.Paging.Size && input.Without(m.Name).Equal(input) {
				t.Errorf("%s: %s lacks %s", outline(plan), c.op, m.Name)
			}
		}
	}
}

func TestInspection(t *testing.T) {
	spec, _ := specOf(t, "eks describe-nodegroup")
	if got := Origins(spec.Operation)["clusterName"]; got != "from list-clusters (cluster)" {
		t.Errorf("origin: %q", got)
	}
	if inputs := Inputs(spec.Operation, spec.Operation.Service); inputs[0].Operation.Name != "ListNodegroups" || inputs[0].Parameter != "nodegroupName" {
		t.Errorf("inputs: %+v", inputs)
	}
	aws := scripted(map[string]string{
		"DescribeStacks":                     `{"Stacks":[{"StackName":"a"},{"StackName":"b"}]}`,
		"ListUsers":                          `{"Users":[{"UserName":"u"}]}`,
		"DescribeVpcs":                       `{"Vpcs":[{"VpcId":"v"}]}`,
		`ListNodegroups {"clusterName":"c"}`: `{"nodegroups":["n"]}`,
	})
	for _, c := range [][3]string{
		{"cloudformation describe-stack-events", "stack-name", "a b"},
		{"cloudformation describe-stacks", "StackName", "a b"},
		{"iam list-access-keys", "UserName", "u"},
		{"ec2 describe-vpcs", "VpcIds", "v"},
		{"eks describe-nodegroup -p clusterName=c", "nodegroupName", "n"},
	} {
		spec, _ := specOf(t, c[0])
		if values, err := Values(t.Context(), spec, aws, c[1]); err != nil || strings.Join(values, " ") != c[2] {
			t.Errorf("%s: got %q, %v", c[0], values, err)
		}
	}
}

func BenchmarkNewPlan(b *testing.B) {
	for _, command := range []string{"ec2 describe-instances", "ec2 get-console-output", "ecs describe-services -i desc-clus"} {
		b.Run(command, func(b *testing.B) {
			for b.Loop() {
				listersByService.Clear()
				planOf(b, command)
			}
		})
	}
}
