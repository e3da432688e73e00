package query

import (
	"context"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/aws/aws-sdk-go-v2/aws"

	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/value"
)

func TestARoundMakesEachCallOnceInEachAccountAndRegion(t *testing.T) {
	var listings atomic.Int32
	sandbox := func(account, region string, options registry.ClientOptions) registry.Caller {
		options.Answer = func(op *registry.Operation, _ value.Value) (value.Value, error) {
			if op.Name == "GetCallerIdentity" {
				return value.ParseJSON(`{"Account":"000000000000"}`)
			}
			listings.Add(1)
			return value.ParseJSON(`{"QueueUrls":["` + account + region + `"]}`)
		}
		return registry.NewClient(aws.Config{Region: region}, options)
	}
	selection := Selection{
		Accounts: []string{"111111111111", "222222222222"}, Regions: []string{"eu-west-1", "us-east-1"},
	}
	accounts, err := NewAccounts(selection, Settings{Sandbox: sandbox})
	if err != nil {
		t.Fatal(err)
	}
	const targets, queries = 4, 10
	run := func(ctx context.Context, want int32) {
		t.Helper()
		var running sync.WaitGroup
		for range queries {
			running.Go(func() {
				for row, err := range accounts.Rows(ctx, Request{Service: "sqs", Action: "list-queues"}) {
					if err != nil || row.Get("QueueUrl").Text != row.Get(AccountLabel).Text+row.Get(RegionLabel).Text {
						t.Errorf("%s, %v", row.JSON(), err)
					}
				}
			})
		}
		running.Wait()
		if got := listings.Swap(0); got != want {
			t.Errorf("%d calls, want %d", got, want)
		}
	}
	round := accounts.NewRound(t.Context())
	run(round, targets)
	run(round, 0)
	run(accounts.NewRound(round), targets)
	run(t.Context(), targets*queries)
	if got := accounts.CallCounts()[0]; got.Action != "list-queues" || got.Calls != targets*(queries+2) {
		t.Errorf("counted %+v", got)
	}
}
