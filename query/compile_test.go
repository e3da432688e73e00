package query

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

var costs = Table{Columns: []rows.Column{
	{Path: "Service", Kind: registry.String}, {Path: "Amount", Kind: registry.String},
	{Path: "Teams", Kind: registry.String, InList: true}, {Path: "Position", Kind: registry.Int},
}}

// over runs a request on rows given as JSON, and returns the result as JSON lines.
func over(t *testing.T, request Request, lines ...string) (string, Outcome) {
	t.Helper()
	q, err := CompileRows(request, costs)
	if err != nil {
		t.Fatal(err)
	}
	q.Source = func(_ context.Context, to Receiver) error {
		var page []value.Value
		for _, line := range lines {
			row, err := value.ParseJSON(line)
			if err != nil {
				return err
			}
			page = append(page, row)
		}
		return to.Rows(Target{}, page)
	}
	var got []string
	outcome, err := Run(t.Context(), q, func(rows []value.Value) error {
		for _, row := range rows {
			got = append(got, row.JSON())
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	return strings.Join(got, " "), outcome
}

func TestTotals(t *testing.T) {
	lines := []string{
		`{"Service":"ec2","Amount":"0.1","Teams":["a","b","a"]}`, `{"Service":"ec2","Amount":"0.2","Teams":["a"]}`,
		`{"Service":"s3","Amount":"9007199254740993.0000000001"}`, `{"Service":"s3"}`,
	}
	for want, request := range map[string]Request{
		`{"Service":"s3","Sum":9007199254740993.0000000001} {"Service":"ec2","Sum":0.3}`: {Sum: "Amount", By: []string{"Service"}},
		`{"Count":2,"Avg":0.15,"Min":0.1,"Max":0.2}`: {
			Filters: []string{"ec2"}, Count: true, Avg: "Amount", Min: "Amount", Max: "Amount",
		},
		`{"Teams":"b","Sum":0.1} {"Teams":"a","Sum":0.3}`: {Sum: "Amount", By: []string{"Teams"}, Sort: []string{"Sum"}, Limit: 2},
		`{"Count":0,"Sum":0}`:                             {Filters: []string{"rds"}, Count: true, Sum: "Amount", Avg: "Amount"},
	} {
		if got, outcome := over(t, request, lines...); got != want || len(outcome.Failures) > 0 {
			t.Errorf("got %s (%v), want %s", got, outcome.Failures, want)
		}
	}
}

func TestASumThatLeavesOutTextFails(t *testing.T) {
	got, outcome := over(t, Request{Sum: "Amount"}, `{"Amount":"2"}`, `{"Amount":"n/a"}`)
	if got != `{"Sum":2}` || len(outcome.Failures) != 1 || !strings.Contains(outcome.Failures[0].Message, `"n/a"`) {
		t.Errorf("got %s with the failures %v", got, outcome.Failures)
	}
}

func TestTopRowsAreThoseOfAFullSort(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	var lines []string
	for i := range 3000 {
		lines = append(lines, fmt.Sprintf(`{"Amount":"%d","Position":%d}`, random.IntN(40), i))
	}
	all, _ := over(t, Request{Sort: []string{"Amount:desc"}}, lines...)
	for _, limit := range []int{1, 100, 700} {
		top, _ := over(t, Request{Sort: []string{"Amount:desc"}, Limit: limit}, lines...)
		if !slices.Equal(strings.Fields(top), strings.Fields(all)[:limit]) {
			t.Errorf("--limit %d gives other rows", limit)
		}
	}
}

func TestBadRequestsAreRefusedBeforeAnyCall(t *testing.T) {
	nested := "ec2 describe-vpcs -- VpcId"
	readNested := func(string) (Request, error) {
		request, err := ParseWords(nested)
		request.Where = []string{"VpcId in (" + nested + ")"}
		return request, err
	}
	var many []string
	for i := range MaxSubqueries + 1 {
		many = append(many, fmt.Sprintf("VpcId in (ec2 describe-vpcs word%d -- VpcId)", i))
	}
	for want, request := range map[string]Request{
		"takes one column, and has 2": {Where: []string{"VpcId in (ec2 describe-vpcs -- VpcId CidrBlock)"}},
		"needs a column":              {Where: []string{"VpcId in (ec2 describe-vpcs)"}},
		"in (ec2 delete-vpc":          {Where: []string{"VpcId in (ec2 delete-vpc -- VpcId)"}},
		"nest 4 deep at most":         {Where: []string{"VpcId in (" + nested + ")"}, ReadSubquery: readNested},
		"16 subqueries and joins":     {Where: many},
		"State is a column already":   {Join: []string{"State=VpcId in (" + nested + ")"}},
		"cannot take \"not in\"":      {Join: []string{"Vpc=VpcId not in (" + nested + ")"}},
		"InstanceType is text":        {Sum: "InstanceType"},
		"LaunchTime is a time":        {Avg: "LaunchTime"},
		"--by needs something":        {By: []string{"VpcId"}},
		"--having tests totals":       {Having: []string{"Count>1"}},
		"1000 conditions at most":     {Where: slices.Repeat([]string{"VpcId=a"}, 1001)},
	} {
		request.Service, request.Action = "ec2", "describe-instances"
		if _, err := Compile(request); !problem.IsUsage(err) || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
