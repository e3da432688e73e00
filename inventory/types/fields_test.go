package types

import (
	"context"
	"os"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"gopkg.in/yaml.v3"

	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/value"
)

// recorder answers as a sampler does, and keeps the inputs of one operation.
type recorder struct {
	sampler
	op *registry.Operation

	mu     sync.Mutex
	inputs []value.Value
}

func (r *recorder) Pages(ctx context.Context, request registry.Request, yield func(value.Value) error) error {
	if request.Operation == r.op {
		r.mu.Lock()
		r.inputs = append(r.inputs, request.Input)
		r.mu.Unlock()
	}
	return r.sampler.Pages(ctx, request, yield)
}

// sent reports whether a call had all the values of KEY=VALUE.
func (r *recorder) sent(t *testing.T, pair string) bool {
	key, text, _ := strings.Cut(pair, "=")
	want, err := r.op.ParseParameters([]registry.Parameter{{Key: key, Text: text}}, time.Now())
	if err != nil {
		t.Fatal(err)
	}
	return slices.ContainsFunc(r.inputs, func(input value.Value) bool {
		isMissing := func(text string) bool { return !slices.Contains(textsOf(input.Get(key)), text) }
		return !slices.ContainsFunc(textsOf(want), isMissing)
	})
}

func TestNoTypeSwitchesOffARuleForHiddenRows(t *testing.T) {
	var hidden map[string]map[string][]struct {
		Omits      string
		Send, Also []string
		OnlyIf     []string `yaml:"onlyIf"`
		OnRequest  bool     `yaml:"onRequest"`
	}
	text, err := os.ReadFile("../../resolve/hidden.yaml")
	if err == nil {
		err = yaml.Unmarshal(text, &hidden)
	}
	if err != nil {
		t.Fatal(err)
	}
	checked := 0
	forEachType(t, func(typ *Type, fail func(string, ...any)) {
		operations, _ := typ.Operations()
		aws := &recorder{op: operations[0]}
		for _, rule := range hidden[aws.op.Service.Name][aws.op.Name] {
			if rule.OnRequest || rule.OnlyIf != nil {
				continue
			}
			list(t, unconditional(typ), aws, testPlace)
			for _, pair := range slices.Concat(rule.Send, rule.Also) {
				if checked++; !aws.sent(t, pair) {
					fail("it does not send %s, and so omits %s", pair, rule.Omits)
				}
			}
		}
	})
	if checked == 0 {
		t.Error("no type has a rule")
	}
}

func TestAnInstanceIsAsOldAsItsEarliestAttachment(t *testing.T) {
	const started = `"InstanceId": "i-1", "LaunchTime": "2024-05-01T00:00:00Z"`
	for attachments, want := range map[string]string{
		`"NetworkInterfaces": []`: "2024-05-01T00:00:00Z",
		`"BlockDeviceMappings": [{"Ebs": {"AttachTime": "2024-05-01T00:00:00.5Z"}}]`: "2024-05-01T00:00:00Z",
		`"BlockDeviceMappings": [{"Ebs": {"AttachTime": "2023-01-01T00:00:00Z"}},
			{"Ebs": {"AttachTime": "2021-01-01T00:00:00Z"}}]`: "2021-01-01T00:00:00Z",
		`"NetworkInterfaces": [{"Attachment": {"AttachTime": "2020-01-01T00:00:00Z"}}],
			"BlockDeviceMappings": [{"Ebs": {"AttachTime": "2023-01-01T00:00:00Z"}}]`: "2020-01-01T00:00:00Z",
	} {
		row := mustParse("{" + started + ", " + attachments + "}")
		if got := Find("ec2:instance").Resource(row, testPlace).Created.Text; got != want {
			t.Errorf("%s: created %s, want %s", attachments, got, want)
		}
	}
}

func TestABlueprintInDevelopmentHasAnIDOfItsOwn(t *testing.T) {
	const own = `{"blueprintArn": "arn:aws:bedrock:eu-west-1:111122223333:blueprint/b", "blueprintStage": `
	aws := &scripted{replies: map[string]string{"ListBlueprints": `{"blueprints": [` +
		own + `"LIVE"}, ` + own + `"DEVELOPMENT"},
		{"blueprintArn": "arn:aws:bedrock:eu-west-1:aws:blueprint/public"}]}`}}
	if got := list(t, Find("bedrock-data-automation:blueprint"), aws, testPlace).ids(); got != "b b/DEVELOPMENT" {
		t.Errorf("got %q", got)
	}
}

func TestWhatAWSPatchesIsVolatileAndWhatPeopleUpgradeIsNot(t *testing.T) {
	for name, fields := range map[string][2]string{
		"redshift:cluster":              {"ClusterRevisionNumber", "NodeType"},
		"redshift-serverless:workgroup": {"patchVersion", "baseCapacity"},
		"eks:cluster":                   {"platformVersion", "version"},
		"memorydb:cluster":              {"EnginePatchVersion", "EngineVersion"},
		"lambda:function":               {"RuntimeVersionConfig.RuntimeVersionArn", "Runtime"},
	} {
		if typ := Find(name); !typ.IsVolatile(fields[0]) || typ.IsVolatile(fields[1]) {
			t.Errorf("%s: want %s to be volatile, and %s not", name, fields[0], fields[1])
		}
	}
}
