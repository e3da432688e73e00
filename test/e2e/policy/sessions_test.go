package policy

import (
	"strings"
	"testing"
)

// mixedTypes are one type that ReadOnlyAccess allows, and four that it does not.
const mixedTypes = "ec2:vpc,glue:connection,quicksight:dashboard,textract:adapter,b2bi:profile"

func TestOneNarrowedSessionReadsTheInventory(t *testing.T) {
	aws := &enforcer{}
	run(t, aws.start(t, "*"), 0, "inventory --org --type "+mixedTypes)
	equal(t, "sessions", len(aws.sessions), 1)
}

func TestAReadBeyondTheSessionGetsOneOfItsOwn(t *testing.T) {
	for line, action := range map[string]string{
		// awsq calls the first through its model of the service, and the second through the SDK's client.
		"glue list-usage-profiles":        "glue:ListUsageProfiles",
		"ec2 list-volumes-in-recycle-bin": "ec2:ListVolumesInRecycleBin",
	} {
		aws := &enforcer{}
		run(t, aws.start(t, "*"), 0, line+" --org --region us-east-1,eu-west-1")
		if equal(t, "sessions", len(aws.sessions), 2); !t.Failed() {
			equal(t, "the second session", parse(t, aws.sessions[1]).actions(), []string{action})
		}
	}
}

func TestNoSessionIsWidenedForASecretOrAWrite(t *testing.T) {
	for _, line := range []string{
		"secretsmanager get-secret-value --secret-id s --reveal", "glue list-connection-types",
	} {
		aws := &enforcer{}
		run(t, aws.start(t, "*"), 1, line+" --account "+otherAccount)
		equal(t, "sessions", len(aws.sessions), 1)
		equal(t, "denials", len(aws.denied), 1)
	}
}

func TestSmallerSessionsStandInForOneThatIsTooLarge(t *testing.T) {
	aws := &enforcer{packedLimit: 300}
	run(t, aws.start(t, "*"), 0, "inventory --org --type "+mixedTypes)
	if len(aws.sessions) != 5 || aws.sessions[0] != "" {
		t.Errorf("want a session without an inline policy, and one for each of four reads; got\n%s",
			strings.Join(aws.sessions, "\n"))
	}
}
