package questions_test

import (
	"fmt"
	"net/http"
	"slices"
	"strings"
	"testing"

	"github.com/awsq/awsq/internal/cli/cmdline"
	"github.com/awsq/awsq/test/testenv"
)

// smallAccount has what the demo lacks: a listing with a second page, a denial, and a setting that is not configured.
func smallAccount(w http.ResponseWriter, call testenv.Call) {
	query := func(result string) {
		fmt.Fprintf(w, "<%sResponse><%[1]sResult>%s</%[1]sResult></%[1]sResponse>", call.Operation, result)
	}
	volume := func(id, kind string, size int, env string) string {
		return fmt.Sprintf("<item><volumeId>%s</volumeId><volumeType>%s</volumeType><size>%d</size><iops>%[3]d0</iops>"+
			"<tagSet><item><key>Env</key><value>%s</value></item></tagSet></item>", id, kind, size, env)
	}
	isBucket := func(name, part string) bool { return strings.Trim(call.URL.Path, "/") == name && call.Form.Has(part) }
	switch op := call.Operation; {
	case op == "GetCallerIdentity":
		fmt.Fprint(w, callerIdentity)
	case call.Region == "ap-south-1", isBucket("closed", "tagging"):
		testenv.Refuse(w, call, http.StatusForbidden, "AccessDenied", "no")
	case call.Region == "eu-west-1":
		testenv.Empty(w, call)
	case op == "DescribeVolumes" && call.Form.Get("NextToken") == "":
		fmt.Fprintf(w, "<DescribeVolumesResponse><volumeSet>%s%s</volumeSet><nextToken>2</nextToken></DescribeVolumesResponse>",
			volume("vol-1", "gp2", 20, "prod"), volume("vol-2", "gp3", 5, `"quoted"`))
	case op == "DescribeVolumes":
		fmt.Fprintf(w, "<DescribeVolumesResponse><volumeSet>%s</volumeSet></DescribeVolumesResponse>", volume("vol-3", "gp3", 50, "a and b"))
	case op == "DescribeSnapshots":
		fmt.Fprint(w, "<DescribeSnapshotsResponse><snapshotSet>")
		for _, n := range []int{1, 3, 9} {
			fmt.Fprintf(w, "<item><snapshotId>snap-%d</snapshotId><volumeId>vol-%[1]d</volumeId></item>", n)
		}
		fmt.Fprint(w, "</snapshotSet></DescribeSnapshotsResponse>")
	case op == "GetAccountPasswordPolicy":
		testenv.Refuse(w, call, http.StatusNotFound, "NoSuchEntity", "The Password Policy with domain name 111122223333 cannot be found.")
	case op == "ListRoles":
		query(members("Roles", role("new", "/", 1)))
	case op == "/":
		fmt.Fprint(w, "<ListAllMyBucketsResult><Buckets>")
		for _, name := range []string{"bare", "closed", "tagged"} {
			fmt.Fprintf(w, "<Bucket><Name>%s</Name><BucketRegion>us-east-1</BucketRegion></Bucket>", name)
		}
		fmt.Fprint(w, "</Buckets></ListAllMyBucketsResult>")
	case isBucket("tagged", "tagging"):
		fmt.Fprint(w, "<Tagging><TagSet><Tag><Key>Team</Key><Value>web</Value></Tag></TagSet></Tagging>")
	case isBucket("bare", "tagging"):
		testenv.Refuse(w, call, http.StatusNotFound, "NoSuchTagSet", "none")
	case call.Form.Has("versioning"):
		fmt.Fprint(w, "<VersioningConfiguration><Status>Enabled</Status></VersioningConfiguration>")
	case call.Form.Has("policy"):
		fmt.Fprint(w, `{"Statement":[{"Sid":"own","Principal":{"AWS":"arn:aws:iam::111122223333:root"}},
			{"Sid":"other","Principal":{"AWS":"arn:aws:iam::999999999999:root"}}]}`)
	default:
		testenv.Empty(w, call)
	}
}

func runLine(env *testenv.Env, line string) testenv.Result {
	words, _ := cmdline.Words(line)
	return env.Run(words...)
}

// A want has the lines of stdout with spaces between them.
func TestUnreadIsNotTakenForAbsent(t *testing.T) {
	env := testenv.New(t, testenv.Serve(t, smallAccount).URL)
	env.Write("ids.txt", "\ufeffVOL-1\r\n\r\n vol-3 \r\n")
	env.Write(".config/awsq/config.yaml", "queries:\n  big: inventory --type ec2:volume -w 'Size>10' -- Id\n  broken: ec2 nothing\n")
	const volumes, snapshots, buckets = "ec2 describe-volumes ", "ec2 describe-snapshots -q ", "inventory --type s3:bucket "
	const onePage, places = "ec2 describe-volumes --max-results 5", "--region us-east-1,eu-west-1 --keep-empty -o csv "
	for _, c := range []struct {
		line, want string
		exit       int
		note       string
	}{
		{line: volumes + "-q -w 'VolumeType!=gp2 and Size>10'", want: "vol-3"},
		{line: volumes + `-q -w "Tags.Env!='prod'"`, want: "vol-2 vol-3"},
		{line: volumes + `-q -w 'Tags.Env="quoted" or Tags.Env="a and b"'`, want: "vol-2 vol-3"},
		{line: volumes + "-q -w 'Tags.Env=a and b'", want: "vol-3"},
		{line: volumes + "-q -w 'VolumeId not in file://ids.txt'", want: "vol-2"},
		{line: volumes + "-q -w 'VolumeType matches ^GP'"},
		{line: volumes + "--sum Size --sum Iops -o csv", want: "Sum(Size),Sum(Iops) 75,750"},
		{line: volumes + "--let 'A={Size}/3' --let 'Type={A}*3' -w Size=5 -o csv -- ^VolumeId Type", want: "VolumeId,Type vol-2,5"},
		{line: volumes + "--let 'X=1/({Size}-5)' -w X= -q", want: "vol-2", note: "division by zero"},

		{line: snapshots + "-w 'VolumeId not in (ec2 describe-volumes -- VolumeId)'", want: "snap-9"},
		{line: snapshots + "-w 'VolumeId not in (ec2 describe-volumes --limit 1 -- VolumeId)'", want: "snap-3 snap-9"},
		{line: snapshots + "-w 'VolumeId not in (" + onePage + " -- VolumeId)'", exit: 3, note: "--keep-unknown"},
		{line: snapshots + "-w 'VolumeId in (" + onePage + " -- VolumeId)'", want: "snap-1", exit: 3},
		{line: snapshots + "-w 'VolumeId in (" + onePage + " --sort Size:desc --limit 1 -- VolumeId)'", exit: 3},
		{line: snapshots + "-w 'SnapshotId!=snap-1 or VolumeId in (" + onePage + " -- VolumeId)'", want: "snap-1 snap-3 snap-9"},
		{line: snapshots + "-w 'SnapshotId=snap-1 and VolumeId not in (" + onePage + " -- VolumeId)'"},
		{line: snapshots + "-w 'VolumeId not in (@big)'", want: "snap-9"},
		{line: "@big -q", want: "vol-1 vol-3"},
		{line: "@broken", exit: 2},

		{line: buckets + "-q -w Tags.Team=", want: "bare", exit: 3, note: "--keep-unknown"},
		{line: "s3 list-buckets -q -w Tags.Team=", want: "bare", exit: 3, note: "--keep-unknown"},
		{line: buckets + "-q --let 'N=count({Tags})' --let 'M={N}+1' -w M=1", want: "bare", exit: 3},
		{line: buckets + "-w Tags.Team= --keep-unknown -o csv -- Id", want: "Id,_Unknown bare, closed,get-bucket-tagging failed: AccessDenied", exit: 3},
		{line: "s3 get-bucket-policy tagged --each Policy.Statement -w 'Principal.AWS!~{_Account}' -q -- Sid", want: "other"},
		{line: "iam list-roles -w 'CreateDate<-90d' -- RoleLastUsed", note: "the filters dropped"},

		{line: "iam get-account-password-policy -w MinimumPasswordLength= --count -o csv", want: "Count 1"},
		{line: "iam get-account-password-policy -w 'not MinimumPasswordLength>=14' -o jsonl", want: "{}"},
		{line: "iam get-account-password-policy -w 'MinimumPasswordLength<14' -o jsonl"},
		{line: volumes + places + "-w VolumeId= -- ^VolumeId", want: "_Account,_Region,VolumeId 111122223333,eu-west-1,"},
		{line: volumes + places + "--count-by _Region", want: "_Region,Count us-east-1,3 eu-west-1,0"},
		{line: volumes + places + "--count-by _Region -w 'not Size>10'", want: "_Region,Count us-east-1,1 eu-west-1,0"},
		{line: volumes + places + "--count-by _Region -w Tags.Owner=", want: "_Region,Count us-east-1,3 eu-west-1,0"},
		{line: volumes + places + "--count-by _Region -w VolumeId=", want: "_Region,Count eu-west-1,1 us-east-1,0"},
		{line: volumes + places + "--region us-east-1,eu-west-1,ap-south-1 --count-by _Region", want: "_Region,Count us-east-1,3 eu-west-1,0", exit: 3},
		{line: "inventory --type ec2:volume " + places + "--count-by _Region", want: "_Region,Count us-east-1,3 eu-west-1,0"},

		{line: "--demo elbv2 describe-target-health unhealthy --count -o csv", want: "Count 3"},
		{line: "--demo sqs get-queue-attributes -w KmsMasterKeyId= --count -o csv", want: "Count 3"},
	} {
		got := runLine(env, c.line)
		if strings.Join(strings.Fields(got.Stdout), " ") != c.want || got.Exit != c.exit || !strings.Contains(got.Stderr, c.note) {
			t.Errorf("%s\nwant %q, exit %d and %q, got %s", c.line, c.want, c.exit, c.note, got)
		}
	}
}

func TestGlobalRowsMeetASubqueryInEveryRegionOfTheRun(t *testing.T) {
	env := testenv.New(t, "http://127.0.0.1:1")
	const unused = " --demo -w 'Arn not in (lambda list-functions -- Role)' -q -- Arn"
	sorted := func(r testenv.Result) []string { return slices.Sorted(strings.FieldsSeq(r.Stdout)) }
	everywhere := sorted(runLine(env, "iam list-roles --region all"+unused))
	if got := runLine(env, "inventory --region all --include-defaults -w Type=iam:role"+unused); !slices.Equal(sorted(got), everywhere) {
		t.Errorf("want %q, got %s", everywhere, got)
	}
	one := runLine(env, "inventory --region eu-west-1 --include-defaults --type iam:role"+unused)
	if len(everywhere) == 0 || len(sorted(one)) <= len(everywhere) || !strings.Contains(one.Stderr, "asks only eu-west-1") {
		t.Errorf("want more than %q, and a note, got %s", everywhere, one)
	}
}

func TestOnlyWhatARowNeedsIsCalled(t *testing.T) {
	const buckets = "inventory --type s3:bucket "
	for line, want := range map[string]int{
		buckets + "--count":                                                                            2,
		buckets + "-- Id Versioning.Status":                                                            2 + 3,
		buckets + "-w Id=bare -- Id Tags":                                                              2 + 1,
		buckets + "-w 'Id=bare and not Versioning.Status=Enabled' -q":                                  2 + 1,
		buckets + "-w 'Id!=closed and Tags.Team=web' -- Id Versioning.Status":                          2 + 2 + 1,
		"s3 list-buckets -w 'Name=tagged and Tags.Team=web' -q":                                        1 + 1,
		"ec2 describe-volumes --region us-east-1,eu-west-1,ap-south-1 -w _Region=eu-west-1":            1,
		"ec2 describe-volumes --region us-east-1,eu-west-1,ap-south-1 -w 'not _Region~ap- and Size>1'": 2 + 1,
		"inventory --type ec2:volume --region us-east-1,eu-west-1,ap-south-1 -w _Region=eu-west-1":     1 + 1,
	} {
		server := testenv.Serve(t, smallAccount)
		if got := runLine(testenv.New(t, server.URL), line); got.Exit != 0 || len(server.Calls()) != want {
			t.Errorf("%s made %d calls, want %d: %s", line, len(server.Calls()), want, got)
		}
	}
}

func TestALooseColumnWordFetchesNoOptionalPart(t *testing.T) {
	env := testenv.New(t, "http://127.0.0.1:1")
	for word, want := range map[string]string{"Runtime": "Details.Runtime", "Function.Runtime": "Details.Function.Runtime"} {
		got := env.Run("--demo", "inventory", "--type", "lambda:function", "-o", "csv", "--", word)
		if header, _, _ := strings.Cut(got.Stdout, "\n"); header != want {
			t.Errorf("%s: want the column %s, got %s", word, want, got)
		}
	}
}

func TestALooseColumnWordMakesUpNoKeyOfAMap(t *testing.T) {
	got := testenv.New(t, "http://127.0.0.1:1").Run("--demo", "inventory", "--type", "sqs:queue", "-o", "csv", "--", "Id", "Visibility")
	if header, _, _ := strings.Cut(got.Stdout, "\n"); header != "Id,Details.Attributes.VisibilityTimeout" {
		t.Error(got)
	}
}

func TestBadInputIsRefusedBeforeAnyCall(t *testing.T) {
	server := testenv.Serve(t, smallAccount)
	env := testenv.New(t, server.URL)
	// Each saved query has 16 different subqueries of the next: 4,096 of the last in all.
	config := "queries:\n  level3: ec2 describe-volumes -- VolumeId\n"
	for level := range 3 {
		config += fmt.Sprintf("  level%d: ec2 describe-volumes", level)
		for i := range 16 {
			config += fmt.Sprintf(" -w 'VolumeId in (@level%d --limit %d)'", level+1, i+1)
		}
		config += " -- VolumeId\n"
	}
	env.Write(".config/awsq/config.yaml", config)
	for flags, want := range map[string]string{
		"-w '(Size>1 or Iops>1'":                        "at character 1, this bracket is never closed",
		"-w '(Size>1)) or Iops>1'":                      "at character 9, this bracket closes nothing",
		"-w 'Size>1 and any Attachments (Device=a'":     "at character 28, this bracket is never closed",
		"-w 'any Attachments (Size>1)'":                 "in an item of Attachments: there is no column",
		"-w 'Size>1 and VolumeId matches a(?=b)'":       "at character 30, the regular expression is not valid",
		"-w '" + strings.Repeat("not ", 40) + "Size>1'": "more than 32 deep",
		"-w 'VolumeId in file://missing'":               "cannot read missing",
		"-w Encryptd!=true":                             "Encrypted?",
		"-w Details.Encryptd!=true":                     "there is no column",
		"--let 'X=rund({Size})'":                        "did you mean round",
		"--let 'X={Sise}' -w 'X>1'":                     "Size?",
		"--having 'Count>1'":                            "there are none",
		"--sum Size --sum Iops --having 'Sum>1'":        "Sum(Size), Sum(Iops)",
		strings.Repeat("-w Size=1 ", 10_000):            "at most",
		"-w 'VolumeId in (@level0)'":                    "300 subqueries and joins in all",
	} {
		for _, source := range []string{"ec2 describe-volumes ", "inventory --type ec2:volume "} {
			got := runLine(env, source+flags)
			if said := strings.Join(strings.Fields(got.Stderr), " "); got.Exit != 2 || !strings.Contains(said, want) || !strings.Contains(said, "hint: ") {
				t.Errorf("%s%.60s: want %q and a hint, got %s", source, flags, want, got)
			}
		}
	}
	if calls := server.Calls(); len(calls) > 0 {
		t.Errorf("%s was called", calls[0].Operation)
	}
}
