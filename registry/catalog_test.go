package registry

import (
	"strings"
	"testing"

	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/value"
)

func TestEveryShapeResolves(t *testing.T) {
	for _, service := range Services() {
		for _, op := range service.Reads() {
			if op.Input() == nil || op.Output() == nil || service.Operation(op.Action()) != op {
				t.Errorf("%s lacks a shape, or cannot be typed", op)
			}
		}
		for line := range strings.Lines(service.shapeLines) {
			name := strings.Fields(line)[1]
			shape := service.shape(name)
			if shape == nil || shape.Kind == "" {
				t.Fatalf("%s %s is out of order, or no shape", service.Name, name)
			}
			for _, member := range shape.Members() {
				leaf := member.Shape
				for leaf != nil && (leaf.Kind == List || leaf.Kind == Map) {
					leaf = leaf.Elem
				}
				if leaf == nil {
					t.Errorf("%s %s.%s has an unknown type", service.Name, name, member.Name)
				}
			}
		}
	}
}

func TestFind(t *testing.T) {
	for _, spelling := range [][2]string{{"s3", "list-objects-v2"}, {"s3api", "list_objects_v2"}, {"S3", "ListObjectsV2"}} {
		if op, err := Find(spelling[0], spelling[1]); err != nil || op.String() != "s3 list-objects-v2" {
			t.Errorf("%v: %v", spelling, err)
		}
	}
	for command, want := range map[string]string{
		"ec3 x": "ec2", "ec2 describe-instancs": "describe-instances", "ec2 list-volumes": "describe-volumes", "sdb x": "not in this release",
		"ec2 terminate-instances": "awsq ec2 describe-instances", "stepfunctions get-activity-task": "claims", "s3 get-object": "not a query",
	} {
		service, action, _ := strings.Cut(command, " ")
		if _, err := Find(service, action); !problem.IsUsage(err) || !strings.Contains(err.Error()+problem.HintOf(err), want) {
			t.Errorf("%s: got %v (%s), want %q", command, err, problem.HintOf(err), want)
		}
	}
}

func TestPermit(t *testing.T) {
	for _, c := range []struct {
		command, pair     string
		plain, withReveal bool
	}{
		{"secretsmanager get-secret-value", "SecretId=a", false, true},
		{"ssm get-parameter", "WithDecryption=true", false, true},
		{"ssm get-parameter", "WithDecryption=false", true, true},
		{"glue get-connection", "HidePassword=false", false, true},
		{"ec2 get-console-screenshot", "WakeUp=true", false, false},
	} {
		input, err := parseInput(c.command, c.pair)
		op := find(c.command)
		if err != nil || (op.Permit(input, false) == nil) != c.plain || (op.Permit(input, true) == nil) != c.withReveal {
			t.Errorf("%+v does not hold (%v)", c, err)
		}
	}
}

func TestMaskReachesMapKeys(t *testing.T) {
	reply, _ := value.ParseJSON(`{"IdentityProvider":{"ProviderDetails":{"client_id":"a","client_secret":"b"}}}`)
	mask(&reply, find("cognito-idp describe-identity-provider").Output())
	if got := reply.At("IdentityProvider.ProviderDetails").JSON(); got != `{"client_id":"a","client_secret":"***"}` {
		t.Errorf("got %s", got)
	}
}
