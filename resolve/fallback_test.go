package resolve

import (
	"slices"
	"strings"
	"testing"

	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/value"
)

func TestASmallEnumIsCalledWithEachValue(t *testing.T) {
	aws := scripted(map[string]string{
		"DescribeVolumes": `{"Volumes":[{"VolumeId":"v"}]}`, "DescribeVolumeAttribute": `{"VolumeId":"v"}`,
	})
	r := execute(t, aws, "ec2 describe-volume-attribute")
	expect(t, "rows", r.rows, `{"Attribute":"autoEnableIO","VolumeId":"v"}`, `{"Attribute":"productCodes","VolumeId":"v"}`)

	plan := strings.Join(planOf(t, "ec2 describe-instance-attribute").Explain(), "\n")
	if !strings.Contains(plan, "instanceType") || strings.Contains(plan, "enaSupport") {
		t.Error(plan)
	}
}

func TestAListingAndItsActionShareAChoice(t *testing.T) {
	aws := &fakeAWS{answer: func(call string, input value.Value) string {
		if strings.HasPrefix(call, "List") {
			return `{"securityPolicySummaries":[{"name":"of-` + input.Get("type").Text + `"}]}`
		}
		return `{"securityPolicyDetail":` + input.JSON() + `}`
	}}
	r := execute(t, aws, "opensearchserverless get-security-policy")
	expect(t, "rows", r.rows, `"type":"encryption","name":"of-encryption"`, `"type":"network","name":"of-network"`)
	expect(t, "notes", planOf(t, "athena get-table-metadata").Notes(), "every account has")
}

func TestEnumsThatAreNotGuessed(t *testing.T) {
	for _, command := range []string{
		"iotwireless get-wireless-device -p Identifier=a", // It says what the other parameter holds.
		"ssm describe-patch-properties",                   // Only some pairs exist.
		"sagemaker search",                                // It is large.
		"ce get-usage-forecast -p TimePeriod=Start=today,End=+7d -p Metric=USAGE_QUANTITY", // It is billed.
	} {
		spec, _ := specOf(t, command)
		if plan, err := NewPlan(spec); err == nil {
			t.Errorf("%s: %q", command, plan.Explain())
		}
	}
	eachRead(func(op *registry.Operation) {
		plan, err := NewPlan(Spec{Operation: op, Reveal: true})
		isRepeated := func(c *call) bool { return c.isFallback && len(c.Each) > 1 }
		if err == nil && slices.ContainsFunc(plan.lists, isRepeated) && slices.ContainsFunc(plan.Operations(), isBilled) {
			t.Errorf("%s is billed for each choice", op)
		}
	})
}

func TestTheMembersOfAStructureInAListComeFromOneRow(t *testing.T) {
	aws := scripted(map[string]string{
		"GetDiscoveredResourceCounts": `{"resourceCounts":[{"resourceType":"AWS::S3::Bucket"}]}`,
		"ListDiscoveredResources":     `{"resourceIdentifiers":[{"resourceType":"AWS::S3::Bucket","resourceId":"b"}]}`,
		"BatchGetResourceConfig":      `{}`,
	})
	execute(t, aws, "config batch-get-resource-config")
	expect(t, "last call", aws.calls[2:], `{"resourceKeys":[{"resourceId":"b","resourceType":"AWS::S3::Bucket"}]}`)
}
