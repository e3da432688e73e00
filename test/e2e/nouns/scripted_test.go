package nouns_test

import (
	"fmt"
	"net/http"
	"slices"
	"strings"
	"testing"

	"github.com/awsq/awsq/inventory/types"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/test/testenv"
)

const ownAccount, otherAccount = "111122223333", "444455556666"

// account plays one with a volume on an instance that is gone, and a VPC that another account shares.
func account(w http.ResponseWriter, call testenv.Call) {
	switch call.Operation {
	case "GetCallerIdentity":
		fmt.Fprintf(w, "<GetCallerIdentityResponse><GetCallerIdentityResult><Account>%s</Account>"+
			"<Arn>arn:aws:iam::%[1]s:user/a</Arn></GetCallerIdentityResult></GetCallerIdentityResponse>", ownAccount)
	case "DescribeVolumes":
		fmt.Fprint(w, "<DescribeVolumesResponse><volumeSet><item><volumeId>vol-0123456789abcdef0</volumeId>",
			"<attachmentSet><item><instanceId>i-0123456789abcdef0</instanceId></item></attachmentSet>",
			"</item></volumeSet></DescribeVolumesResponse>")
	case "DescribeVpcs":
		fmt.Fprintf(w, "<DescribeVpcsResponse><vpcSet><item><vpcId>vpc-1</vpcId><ownerId>%s</ownerId></item>"+
			"<item><vpcId>vpc-2</vpcId><ownerId>%s</ownerId></item></vpcSet></DescribeVpcsResponse>", ownAccount, otherAccount)
	default:
		testenv.Empty(w, call)
	}
}

func TestALinkToWhatIsGoneIsShownAsMissing(t *testing.T) {
	result := testenv.New(t, testenv.Serve(t, account).URL).Run("volumes")
	if result.Exit != 0 || !strings.Contains(result.Stdout, "i-0123456789abcdef0 (missing)") {
		t.Error(result)
	}
}

func TestADeniedLinkIsUnknownAndNotMissing(t *testing.T) {
	env := testenv.New(t, testenv.Serve(t, func(w http.ResponseWriter, call testenv.Call) {
		if call.Operation == "DescribeInstances" {
			testenv.Refuse(w, call, http.StatusForbidden, "UnauthorizedOperation", "not authorized")
			return
		}
		account(w, call)
	}).URL)
	if result := env.Run("volumes"); result.Exit != 3 || !strings.Contains(result.Stdout, "vol-") ||
		strings.Contains(result.Stdout, "missing") {
		t.Error(result)
	}
	if rows := env.JSON(3, "volumes", "-w", "instance/Id=").Results; len(rows) > 0 {
		t.Errorf("got %v", rows)
	}
	if why := env.JSON(3, "volumes", "-w", "instance/Id=", "--keep-unknown").Column("_Unknown"); len(why) != 1 ||
		!strings.Contains(why[0], "ec2:instance") {
		t.Errorf("got %q", why)
	}
}

func TestASharedResourceNamesItsOwner(t *testing.T) {
	env := testenv.New(t, testenv.Serve(t, account).URL)
	if got := env.JSON(0, "vpcs", "--", "Owner").Column("Owner"); !slices.Equal(got, []string{ownAccount, otherAccount}) {
		t.Errorf("got %q", got)
	}
	if result := env.Run("vpcs"); !strings.Contains(result.Stderr, "another account owns and shares: 1") {
		t.Error(result)
	}
	if result := env.Run("vpcs", "-w", "Id=vpc-1"); strings.Contains(result.Stderr, "another account") {
		t.Error(result)
	}
}

func TestASharedResourceCountsOnceInItsOwnersAccount(t *testing.T) {
	env := testenv.New(t, testenv.Serve(t, func(w http.ResponseWriter, call testenv.Call) {
		if call.Operation == "GetCallerIdentity" && strings.Contains(call.Header.Get("Authorization"), "OTHER") {
			fmt.Fprintf(w, "<GetCallerIdentityResponse><GetCallerIdentityResult><Account>%s</Account>"+
				"<Arn>arn:aws:iam::%[1]s:user/a</Arn></GetCallerIdentityResult></GetCallerIdentityResponse>", otherAccount)
			return
		}
		account(w, call)
	}).URL)
	const profile = "[%s]\naws_access_key_id=%s\naws_secret_access_key=secret\n"
	env.Set("AWS_SHARED_CREDENTIALS_FILE", env.Write("keys", fmt.Sprintf(profile+profile, "a", "OWN", "b", "OTHER")))
	got := lines(t, env, "vpcs", "--profile", "a,b", "--count-by", "_Account,Id")
	if want := []string{ownAccount + "\tvpc-1\t1", otherAccount + "\tvpc-2\t1"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestMistakesAreNamedBeforeAnyCall(t *testing.T) {
	server := testenv.Serve(t, account)
	env := testenv.New(t, server.URL)
	for line, want := range map[string]string{
		"instancs":                                "did you mean instances?",
		"prod-web":                                "awsq show prod-web",
		"ec2:instanxe":                            "ec2:instance",
		"volumes -w instnce/State=x":              "did you mean instance?",
		"volumes -w instance/Stat3=x":             "State",
		"volumes -w Encryptd!=true":               "Encrypted",
		"records -w Type=A":                       "Details.Type",
		"volumes --type ec2:instance":             "not for a noun",
		"vpcs -- subnet/vpc/subnet/vpc/subnet/Id": "4 links at most",
	} {
		if result := env.Run(strings.Fields(line)...); result.Exit != 2 || !strings.Contains(result.Stderr, want) {
			t.Errorf("awsq %s: want exit code 2 and %q, got %s", line, want, result)
		}
	}
	if calls := server.Calls(); len(calls) > 0 {
		t.Errorf("%d calls were made", len(calls))
	}
}

func TestEveryNounAnswersInAnEmptyAccount(t *testing.T) {
	env := testenv.New(t, testenv.Serve(t, func(w http.ResponseWriter, call testenv.Call) {
		if call.Operation == "GetCallerIdentity" {
			account(w, call)
			return
		}
		testenv.Empty(w, call)
	}).URL)
	for _, noun := range types.Nouns() {
		if _, err := registry.FindService(noun); err == nil {
			t.Errorf("%s is a service's name, which wins", noun)
		}
		if result := env.Run(noun); result.Exit != 0 || !strings.Contains(result.Stderr, "there are none") {
			t.Errorf("awsq %s: %s", noun, result)
		}
		if result := env.Run(noun, "--help"); result.Exit != 0 || !strings.Contains(result.Stdout, "Links (") {
			t.Errorf("awsq %s --help: %s", noun, result)
		}
	}
}
