package filters

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/test/testenv"
	"github.com/awsq/awsq/value"
)

func textColumns(paths ...string) (known []rows.Column) {
	for _, path := range paths {
		known = append(known, rows.Column{Path: path, Kind: registry.String})
	}
	return known
}

func mustParse(t interface{ Fatalf(string, ...any) }, text string, known []rows.Column) Condition {
	condition, err := ParseCondition(text, known, now)
	if err != nil {
		t.Fatalf("%q: %v", text, err)
	}
	return condition
}

func TestListsAlternativesAndOtherColumns(t *testing.T) {
	row := parse(`{"InstanceId":"i-1","State":{"Name":"running","Code":16},"AmiLaunchIndex":16,"KeyName":"i-1",
		"PrivateIpAddress":"10.0.1.21","Ipv6Address":"2001:db8::7","Placement":{"AvailabilityZone":"eu-west-1a"},
		"SecurityGroups":[{"GroupId":"sg-1"},{"GroupId":"sg-2"}],"Tags":{"keep":"","Note":"a, b"}}`)
	for text, want := range map[string]bool{
		"State.Name in stopped,RUNNING":              true,
		"State.Name IN ('stopped', 'running')":       true,
		"State.Name not in stopped, running":         false,
		"State.Code in 016.0,80":                     true,
		`Tags.Note in "a, b",c`:                      true,
		"Tags.Note in a,b":                           false,
		"SecurityGroups.GroupId in sg-2,sg-9":        true,
		"SecurityGroups.GroupId not in sg-2,sg-9":    false,
		"VpcId not in vpc-1,vpc-2":                   true,
		"PrivateIpAddress in 10.0.0.0/16":            true,
		"PrivateIpAddress in 10.0.1.210,10.1.0.0/16": false,
		"Ipv6Address in 10.0.0.0/8,2001:db8::/32":    true,

		"State.Name=stopped or InstanceId=i-1":               true,
		"State.Name=stopped OR InstanceId=i-2 or VpcId!=":    false,
		"State.Name in stopped,pending or State.Code>15":     true,
		"InstanceId=i-2 or Tags.keep exists":                 true,
		"Tags.keep!=":                                        false,
		"Tags.keep not exists or Tags.Owner exists":          false,
		"AvailabilityZone=eu-west-1a":                        true,
		"State.Code={AmiLaunchIndex}":                        true,
		"State.Code!={AmiLaunchIndex}":                       false,
		"State.Code<{AmiLaunchIndex}":                        false,
		"State.Code>={AmiLaunchIndex} or InstanceId={VpcId}": true,
		"InstanceId~{KeyName}":                               true,
	} {
		if got := mustParse(t, text, instanceColumns()).Holds(row); got != want {
			t.Errorf("%s: got %v", text, got)
		}
	}
}

func TestVersionsCompareByPart(t *testing.T) {
	known := textColumns("EngineVersion", "Runtime", "Amount")
	row := parse(`{"EngineVersion":"13.15","Runtime":"python3.12","Amount":"13.15"}`)
	for text, want := range map[string]bool{
		"EngineVersion<13.9": false, "EngineVersion>13.9": true, "EngineVersion<14": true, "EngineVersion>=13.15.0": true,
		"Runtime>python3.9": true, "Runtime<nodejs20": false, "Amount<13.9": true,
	} {
		if got := mustParse(t, text, known).Holds(row); got != want {
			t.Errorf("%s: got %v", text, got)
		}
	}
	want := []string{"5.7.44", "8.0.9", "8.0.36", "13.9", "13.15"}
	got := slices.SortedFunc(slices.Values(slices.Sorted(slices.Values(want))), func(a, b string) int {
		return SortKeyFor("EngineVersion", value.OfString(a)).Compare(SortKeyFor("EngineVersion", value.OfString(b)), false)
	})
	if !slices.Equal(got, want) {
		t.Errorf("sorted: %q", got)
	}
}

func TestPathsGoOnIntoJSONText(t *testing.T) {
	policy := `{"Statement":[{"Effect":"Deny","Principal":"*"},{"Effect":"Allow","Principal":{"AWS":"111122223333"}}]}`
	row, known := value.OfObject().With("Policy", value.OfString(policy)), textColumns("Bucket", "Policy")
	if !mustParse(t, "Policy.Statement.Effect=Allow", known).Holds(row) {
		t.Error("the path does not reach the statements")
	}
	each, err := ParseEach("Policy.Statement", known)
	if err != nil {
		t.Fatal(err)
	}
	var got []bool
	for _, statement := range each.Apply(row) {
		got = append(got, mustParse(t, "Principal=*", each.Known(known)).Holds(statement))
	}
	if !slices.Equal(got, []bool{true, false}) {
		t.Errorf("Principal=* on each statement: %v", got)
	}
}

func TestMistakesNameThePlaceAndTheFix(t *testing.T) {
	for text, want := range map[string]string{
		"VpcId in (ec2 describe-vpcs -- VpcId":         "at character 10, this bracket is never closed",
		"VpcId in (ec2 describe-vpcs -w 'a) -- VpcId)": "never closed",
		"VpcId in ()": "the brackets are empty",
		"VpcId in (ec2 describe-vpcs -- VpcId) but KeyName=": "at character 39, text follows",
		"VpcId in ":            "is empty",
		"Vpc in a,b":           `no column "Vpc"`,
		"State.Code<{Nothing}": `no column "Nothing"`,
		"Status=attached":      "ends several paths",
		"KeyName=a" + strings.Repeat(" or KeyName=a", MaxAlternatives+1): "more than 200 alternatives",
	} {
		known := instanceColumns()
		if strings.HasPrefix(text, "Status") {
			known = textColumns("Attachment.Status", "Health.Status", "Health.Last.Status")
		}
		_, err := ParseCondition(text, known, now)
		if !problem.IsUsage(err) || !strings.Contains(err.Error(), want) || problem.HintOf(err) == "" {
			t.Errorf("%.60s: got %v, want %q and a hint", text, err, want)
		}
	}
}

// Before "or", "in" and braces had a meaning, a value could hold them. It still can.
func TestPlainValuesKeepTheirMeaning(t *testing.T) {
	words := []string{"or", "in", "not", "exists", "this", "(that)", "(", "{x}", "{", "a,b", "'", "x=y", "KeyName", "10.0.0.0/8"}
	known := instanceColumns()
	testenv.Property(t, func(t *rapid.T) {
		text := strings.Join(rapid.SliceOfN(rapid.SampledFrom(words), 1, 6).Draw(t, "words"), " ")
		if _, rest, ok := strings.Cut(" "+text, " or KeyName "); ok && rest != "" {
			t.Skip("a column after \"or\" may start a comparison")
		}
		operator := rapid.SampledFrom([]string{"=", "~"}).Draw(t, "operator")
		condition := mustParse(t, "ClientToken"+operator+text, known)
		same, other := value.OfObject().With("ClientToken", value.OfString(text)), parse(`{"ClientToken":"z","KeyName":"z"}`)
		if !condition.Holds(same) || condition.Holds(other) {
			t.Fatalf("%q is not read as one value: %+v", text, condition.Comparisons())
		}
	})
}

// drawComparison returns a comparison over the columns A and B, and whether it holds in a row with these values.
func drawComparison(t *rapid.T, cells map[string]int) (text string, holds bool) {
	number := rapid.IntRange(0, 3)
	key, n, m := rapid.SampledFrom([]string{"A", "B"}).Draw(t, "key"), number.Draw(t, "n"), number.Draw(t, "m")
	cell := cells[key]
	switch rapid.IntRange(0, 6).Draw(t, "form") {
	case 0:
		return fmt.Sprintf("%s=%d", key, n), cell == n
	case 1:
		return fmt.Sprintf("%s < %d", key, n), cell < n
	case 2:
		return fmt.Sprintf("%s in %d, %d", key, n, m), cell == n || cell == m
	case 3:
		return fmt.Sprintf("%s not in (%d,%d)", key, n, m), cell != n && cell != m
	case 4:
		return key + ">={B}", cell >= cells["B"]
	case 5:
		return key + " in (ec2 describe-vpcs -w 'a=(b) or c' -- X)", cell%2 == 1
	}
	return key + " not in (ec2 describe-vpcs -w 'a=(b) or c' -- X)", cell%2 == 0
}

func TestAlternativesHoldIfAnyDoes(t *testing.T) {
	known := []rows.Column{{Path: "A", Kind: registry.Int}, {Path: "B", Kind: registry.Int}}
	odd := NewSet()
	odd.AddRow(parse(`[1,3]`), value.Value{})
	answers := Answers{Sets: map[string]*Set{"ec2 describe-vpcs -w 'a=(b) or c' -- X": odd}}
	testenv.Property(t, func(t *rapid.T) {
		cells := map[string]int{"A": rapid.IntRange(0, 3).Draw(t, "A"), "B": rapid.IntRange(0, 3).Draw(t, "B")}
		var parts []string
		want := false
		for range rapid.IntRange(1, 4).Draw(t, "count") {
			text, holds := drawComparison(t, cells)
			parts, want = append(parts, text), want || holds
		}
		text := strings.Join(parts, " or ")
		condition, row := mustParse(t, text, known), parse(fmt.Sprintf(`{"A":%d,"B":%d}`, cells["A"], cells["B"]))
		if len(condition.Comparisons()) != len(parts) || condition.HoldsWith(row, answers) != want {
			t.Fatalf("%q on %v: want %v, and read %+v", text, cells, want, condition.Comparisons())
		}
	})
}

func TestAbsenceIsNeverClaimedFromAPartialAnswer(t *testing.T) {
	const subquery = "ec2 describe-vpcs -- VpcId"
	set := NewSet()
	set.AddRow(value.OfString("vpc-1"), value.Value{})
	set.IsPartial = true
	answers := Answers{Sets: map[string]*Set{subquery: set}, Partial: []string{"Vpc"}}
	known := textColumns("VpcId", "Vpc.State", "Name")
	for text, want := range map[string]string{
		"VpcId in (" + subquery + ")":               "true false",
		"VpcId not in (" + subquery + ")":           "false false",
		"VpcId not in (" + subquery + ") or Name=b": "false true",
		"Vpc.State=available":                       "true false",
		"Vpc=":                                      "false false",
		"Vpc.State!=pending":                        "false false",
	} {
		condition := mustParse(t, text, known)
		matched, unmatched := parse(`{"VpcId":"vpc-1","Vpc":[{"State":"available"}]}`), parse(`{"VpcId":"vpc-2","Name":"b"}`)
		if got := fmt.Sprint(condition.HoldsWith(matched, answers), condition.HoldsWith(unmatched, answers)); got != want {
			t.Errorf("%s: got %s, want %s", text, got, want)
		}
	}
}

func FuzzCondition(f *testing.F) {
	for _, seed := range []string{
		"Tags.Env=prod", "LaunchTime<-30d", "State.Code>=1e999", "Tags.!~^$", "LaunchTime>-99999999999999y",
		"VpcId not in (ec2 describe-vpcs -- VpcId) or KeyName!={InstanceId}", "PrivateIpAddress in 10.0.0.0/8,'a,b'",
		"Tags.Env not exists", "Vpc=VpcId in (@ips -w 'a in (b)')",
	} {
		f.Add(seed)
	}
	known := instanceColumns()
	f.Fuzz(func(t *testing.T, text string) {
		if _, err := ParseJoin(text, known); err != nil && !problem.IsUsage(err) {
			t.Fatalf("as a join: %v is no usage error", err)
		}
		condition, err := ParseCondition(text, known, now)
		if err != nil {
			if !problem.IsUsage(err) {
				t.Fatalf("%v is no usage error", err)
			}
			return
		}
		slips := NewSlips([]Condition{condition}, known, "InstanceId", now)
		slips.Observe(instance)
		for _, warning := range slips.Warnings() {
			if problem.HintOf(warning) == "" {
				t.Fatalf("%v has no hint", warning)
			}
		}
		checkNegation(t, text, condition, known)
	})
}

// checkNegation requires that KEY!=V and KEY!~V hold exactly where KEY=V and KEY~V do not.
func checkNegation(t *testing.T, text string, condition Condition, known []rows.Column) {
	key, operator, operand := splitAtOperator(text)
	isPlain := len(condition.Comparisons()) == 1 && condition.Comparisons()[0].Operator == operator
	if !isPlain || operator[0] != '!' || strings.HasPrefix(operand, "=") || strings.ContainsAny(key[len(key)-1:], "!<>=") {
		return
	}
	opposite, err := ParseCondition(key+operator[1:]+operand, known, now)
	if err != nil || opposite.Holds(instance) == condition.Holds(instance) {
		t.Fatalf("%q is not the negation of its opposite (%v)", text, err)
	}
}
