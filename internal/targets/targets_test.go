package targets

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/test/testenv"
	"github.com/awsq/awsq/value"
)

// standIn answers for an organization of 100 accounts. The region ap-east-1 of account 2 is enabled, and account 3 hangs.
type standIn struct{ account, region string }

func (s standIn) Pages(ctx context.Context, request registry.Request, yield func(value.Value) error) error {
	text := `{"Account": "000000000000", "Arn": "arn:aws:iam::000000000000:root"}`
	switch request.Operation.Name {
	case "ListAccounts":
		var items []string
		for i := range 100 {
			items = append(items, fmt.Sprintf(`{"Id": "%012d", "Name": "n%[1]d", "Status": %q}`, i, map[bool]string{true: "SUSPENDED", false: "ACTIVE"}[i == 99]))
		}
		text = `{"Accounts": [` + strings.Join(items, ",") + `]}`
	case "DescribeRegions":
		if s.account == "000000000003" {
			<-ctx.Done()
			return ctx.Err()
		}
		text = fmt.Sprintf(`{"Regions": [{"RegionName": "us-east-1"}, {"RegionName": "ap-east-1", "OptInStatus": %q}]}`,
			map[bool]string{true: "opted-in", false: "not-opted-in"}[s.account == "000000000002"])
	}
	reply, err := value.ParseJSON(text)
	if err != nil {
		return err
	}
	return yield(reply)
}

// sandboxed is the accounts of a sandbox, with an operation to find targets for.
type sandboxed struct {
	*Accounts
	op *registry.Operation
}

func (s sandboxed) Each(ctx context.Context, yield func(Target) error) error {
	return s.Accounts.Each(ctx, s.op, yield)
}

func sandbox(t *testing.T, action string, options Options) (sandboxed, error) {
	service, name, _ := strings.Cut(action, " ")
	op, err := registry.Find(service, name)
	if err != nil {
		t.Fatal(err)
	}
	all, err := New(options, Env{Concurrency: 8, Sandbox: func(account, region string) registry.Caller { return standIn{account, region} }})
	return sandboxed{all, op}, err
}

func TestTargets(t *testing.T) {
	list := strings.Fields
	for _, c := range []struct {
		action  string
		options Options
		want    string
	}{
		{"ec2 describe-vpcs", Options{}, "[] us-east-1={ us-east-1}"},
		{"ec2 describe-vpcs", Options{Regions: list("US-WEST-2 eu-west-1 us-west-2")}, "[_Region] us-west-2={ us-west-2} eu-west-1={ eu-west-1}"},
		{"ec2 describe-vpcs", Options{Accounts: list("n2 n0 n99"), Regions: list("all")},
			"[_Account _AccountName _Region] us-east-1={ us-east-1} ap-east-1={000000000002 ap-east-1} us-east-1={000000000002 us-east-1}"},
		{"ec2 describe-vpcs", Options{Accounts: list("000000000007 000000000005")}, "[_Account _Region] us-east-1={000000000007 us-east-1} us-east-1={000000000005 us-east-1}"},
		{"iam list-users", Options{Regions: list("eu-west-1 eu-west-2")}, "[_Region] global={ us-east-1}"},
		{"iam list-users", Options{Regions: list("cn-northwest-1")}, "[] global={ cn-north-1}"},
		{"iam list-users", Options{Regions: list("global")}, "[] global={ us-east-1}"},
		{"globalaccelerator list-accelerators", Options{}, "[] global={ us-west-2}"},
		{"s3 list-buckets", Options{Regions: list("all")}, "[_Region] global={ us-east-1}"},
		{"s3 list-buckets", Options{Regions: list("af-south-1")}, "[] global={ af-south-1}"},
		{"s3 list-directory-buckets", Options{Regions: list("eu-west-1 us-west-2")}, "[_Region] eu-west-1={ eu-west-1} us-west-2={ us-west-2}"},
	} {
		s, err := sandbox(t, c.action, c.options)
		if err != nil {
			t.Fatal(err)
		}
		got := fmt.Sprint(s.Labels())
		err = s.Each(t.Context(), func(target Target) error {
			caller, err := target.Connect(t.Context())
			routed := caller.(*router)
			got += fmt.Sprintf(" %s=%v", target.Region, routed.callerIn(routed.region).(accountCaller).Caller)
			return err
		})
		if got != c.want || err != nil {
			t.Errorf("%s %+v:\n got %s, %v\nwant %s", c.action, c.options, got, err, c.want)
		}
	}
}

func TestOrderIsFixedAndTimeoutFreesAHangingAccount(t *testing.T) {
	s, _ := sandbox(t, "ec2 describe-vpcs", Options{Org: true, Regions: []string{"us-east-1*"}, Timeout: time.Second})
	var got []string
	err := s.Each(t.Context(), func(target Target) error {
		got = append(got, target.Account+target.Region)
		return nil
	})
	if err != nil || len(got) != 100 || !slices.IsSorted(got) || got[3] != "000000000003" {
		t.Errorf("got %v, %v", got, err)
	}
}

func TestStoppingEndsTheWorkAhead(t *testing.T) {
	s, _ := sandbox(t, "ec2 describe-vpcs", Options{Org: true, Regions: []string{"all"}})
	enough := errors.New("enough")
	if err := s.Each(t.Context(), func(Target) error { return enough }); !errors.Is(err, enough) {
		t.Errorf("got %v", err)
	}
}

func TestUsageErrors(t *testing.T) {
	for want, options := range map[string]Options{
		"only one of":           {Org: true, AccountsFile: "a"},
		"no list of accounts":   {SkipAccounts: []string{"a"}},
		"empty item":            {Accounts: []string{" "}},
		"unknown region":        {SkipRegions: []string{"us-east-1a"}},
		"no region matches":     {Regions: []string{"europe-*"}},
		"six digits":            {MFACode: "12345"},
		"--session-name":        {Org: true, SessionName: "a b"},
		"not the ARN":           {Org: true, PolicyARNs: []string{"ReadOnlyAccess"}},
		"is not in account":     {Org: true, Role: "arn:aws:iam::111122223333:role/R"},
		"--demo has no profile": {Profiles: []string{"p"}},
	} {
		if _, err := sandbox(t, "ec2 describe-vpcs", options); !problem.IsUsage(err) || !strings.Contains(err.Error(), want) || problem.HintOf(err) == "" {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestCheckRegion(t *testing.T) {
	for _, c := range []struct {
		region               string
		hasEndpoint, allowed bool
	}{
		{"eu-west-9", false, true}, {"ue-west-1", true, false}, {"us-east1", true, false}, {"garage", true, true}, {"garage", false, false}, {"a/b", true, false},
	} {
		if err := checkRegion(c.region, "--region", c.hasEndpoint, func(string) {}); (err == nil) != c.allowed {
			t.Errorf("%+v: %v", c, err)
		}
	}
}

func TestSignInRegion(t *testing.T) {
	for _, c := range []struct {
		take, skip, configured string
		entersAccounts         bool
		want                   string
	}{
		{"all", "", "", true, "us-east-1"}, {"all", "us-east-1", "us-east-1", true, "ap-northeast-1"}, {"eu-*", "", "", true, "eu-central-1"},
		{"eu-west-1 eu-west-2", "", "us-west-2", true, "us-west-2"}, {"eu-west-1", "", "us-west-2", true, "eu-west-1"},
		{"af-south-1", "", "eu-west-1", true, "eu-west-1"}, {"", "", "af-south-1", false, "af-south-1"}, {"", "", "af-south-1", true, "us-east-1"},
		{"cn-*", "", "us-east-1", true, "cn-northwest-1"}, {"all", "", "us-gov-east-1", true, "us-gov-east-1"},
		{"garage", "", "us-east-1", false, "garage"}, {"", "", "garage", false, "garage"},
	} {
		choice, _ := parseRegions(strings.Fields(c.take), strings.Fields(c.skip))
		if got := choice.signInRegion(c.configured, "aws", c.entersAccounts); got != c.want {
			t.Errorf("%+v: got %s", c, got)
		}
	}
}

func TestGlobalServicesFitTheCatalog(t *testing.T) {
	entries, err := globalServices.All()
	if err != nil {
		t.Fatal(err)
	}
	for name, entry := range entries {
		service, err := registry.FindService(name)
		if err != nil || service.Name != name {
			t.Fatalf("%s: %v", name, err)
		}
		for partition, region := range entry.Home {
			if !slices.Contains(defaultRegions(partition), region) {
				t.Errorf("%s: %s is no default region of %s", name, region, partition)
			}
		}
		for _, action := range entry.Regional {
			if op := service.Operation(action); op == nil || op.Name != action {
				t.Errorf("%s has no %s", name, action)
			}
		}
	}
}

func TestDataAgreesWithBotocore(t *testing.T) {
	var known struct {
		Regions map[string]string
		Homes   map[string]map[string]string
	}
	text := testenv.New(t, "").Python(filepath.Join(testenv.Root(), "testdata/targets/endpoints.py"))
	if err := json.Unmarshal([]byte(text), &known); err != nil || len(known.Homes) == 0 {
		t.Fatal(err)
	}
	for region, partition := range known.Regions {
		if got := PartitionOf(region); got != partition {
			t.Errorf("%s is in %s, not %q", region, partition, got)
		}
	}
	for name, homes := range known.Homes {
		service, err := registry.FindService(name)
		if err != nil {
			continue
		}
		for partition, region := range homes {
			if entry := globalServices.For(service.Name); entry == nil || region != "" && entry.Home[partition] != region {
				t.Errorf("%s lives in %s, and global.yaml has %v", name, region, entry)
			}
		}
	}
}
