package query

import (
	"context"
	"slices"
	"strings"
	"sync"
	"testing"
)

func TestACompiledQueryRunsAgainAndAtOnce(t *testing.T) {
	lets := []string{"Team=split({QueueUrl}, '-', 1)", "Size=split({QueueUrl}, '-', 2)/3", "Whole={Size}*3"}
	const others = "(sqs list-queues -- QueueUrl)"
	for want, request := range map[string]Request{
		`{"Team":"web","Count":2,"Sum":5}`: {CountBy: []string{"Team"}, Sum: "Whole", Having: []string{"Count>1"}},
		`{"_Region":"b","Whole":4} {"_Region":"a","Whole":2}`: {
			Where: []string{"QueueUrl in " + others + " and not Whole=1"}, Sort: []string{"Size:desc"}, Limit: 2, Columns: []string{"Whole"},
		},
		`{"Same.QueueUrl":"db-2","Count":1}`: {
			Join: []string{"Same=QueueUrl in " + others}, Where: []string{"Team=db"}, CountBy: []string{"Same.QueueUrl"},
		},
		`{"_Region":"a","Count":2} {"_Region":"b","Count":1} {"_Region":"c","Count":0}`: {KeepEmpty: true, CountBy: []string{"_Region"}},
	} {
		targets := regions{serving("a", nil, "web-1", "db-2"), serving("b", nil, "web-4"), serving("c", nil)}
		request.Service, request.Action, request.Let, request.Labels = "sqs", "list-queues", lets, targets.Labels()
		q, err := Compile(request)
		if err != nil {
			t.Fatal(err)
		}
		q.Targets = targets
		check := func() {
			var got []string
			for row, err := range q.Rows(context.Background()) {
				if got = append(got, row.JSON()); err != nil {
					t.Error(err)
				}
			}
			if strings.Join(got, " ") != want {
				t.Errorf("got %s, want %s", got, want)
			}
		}
		check()
		check()
		var runs sync.WaitGroup
		for _, run := range slices.Repeat([]func(){check}, 8) {
			runs.Go(run)
		}
		runs.Wait()
	}
}
