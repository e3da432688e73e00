package pace

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/aws/smithy-go"
	"golang.org/x/sync/semaphore"
)

// These tests run on synctest's clock, so their times are computed, and the machine's load cannot change them.

var errThrottled = &smithy.GenericAPIError{Code: "Throttling"}

// tokenBucket returns a limit as AWS enforces it: a function that says whether a request is served.
func tokenBucket(rate, burst float64) func() bool {
	var mu sync.Mutex
	tokens, filledAt := burst, time.Now()
	return func() bool {
		mu.Lock()
		defer mu.Unlock()
		tokens, filledAt = min(burst, tokens+time.Since(filledAt).Seconds()*rate), time.Now()
		if tokens < 1 {
			return false
		}
		tokens--
		return true
	}
}

// eachSecond returns a limit that is counted anew in each second.
func eachSecond(rate int) func() bool {
	var mu sync.Mutex
	counts := map[int64]int{}
	return func() bool {
		mu.Lock()
		defer mu.Unlock()
		counts[time.Now().Unix()]++
		return counts[time.Now().Unix()] <= rate
	}
}

// load is a number of calls by 32 workers, each tried up to 14 times.
type load struct {
	account Account
	op      operation
	calls   int
	latency time.Duration
	serves  func() bool
	slots   []Slot
}

type outcome struct{ seconds, throttledPerCall, lost float64 }

func (l load) run() outcome {
	if l.account.Pacer == nil {
		l.account.Pacer = New(Options{})
	}
	ctx, start := WithAccount(context.Background(), l.account), time.Now()
	var started, throttled, lost atomic.Int64
	var workers sync.WaitGroup
	for worker := range 32 {
		random := rand.New(rand.NewPCG(1, uint64(worker)))
		workers.Go(func() {
			for started.Add(1) <= int64(l.calls) {
				throttles, err := l.call(ctx, random)
				if throttled.Add(throttles); err != nil {
					lost.Add(1)
				}
			}
		})
	}
	workers.Wait()
	return outcome{time.Since(start).Seconds(), float64(throttled.Load()) / float64(l.calls), float64(lost.Load())}
}

func (l load) call(ctx context.Context, random *rand.Rand) (throttles int64, err error) {
	call := NewCall(ctx, l.op.service, l.op.name, "us-east-1", l.slots...)
	travel := func() { time.Sleep(time.Duration(float64(l.latency) * (0.4 + 0.2*random.Float64()))) }
	for {
		if err := call.Begin(ctx); err != nil {
			return throttles, err
		}
		travel()
		isServed := l.serves()
		if travel(); isServed {
			return throttles, call.End(nil)
		}
		err = call.End(errThrottled)
		if throttles++; throttles == 14 || errors.As(err, new(StuckError)) {
			return throttles, err
		}
		time.Sleep(min(5*time.Second, 60*time.Millisecond<<(throttles-1)))
	}
}

// otherTool calls once in each interval until stop is called, which returns the share of its calls that were throttled.
func otherTool(serves func() bool, interval time.Duration) (stop func() float64) {
	done, share := make(chan struct{}), make(chan float64)
	go func() {
		for calls, throttled := 1.0, 0.0; ; calls++ {
			if !serves() {
				throttled++
			}
			select {
			case <-time.After(interval):
			case <-done:
				share <- throttled / calls
				return
			}
		}
	}()
	return func() float64 { close(done); return <-share }
}

func simulate(t *testing.T, name string, test func(*testing.T)) {
	t.Run(name, func(t *testing.T) { synctest.Test(t, test) })
}

func TestKnownLimitsLeaveRoom(t *testing.T) {
	for _, c := range []struct {
		op          operation
		rate, burst float64
	}{
		{operation{"route53", "ListResourceRecordSets"}, 5, 5}, {operation{"cloudtrail", "LookupEvents"}, 2, 2},
		{operation{"iam", "GetRole"}, 15, 15}, {operation{"ec2", "DescribeVpcAttribute"}, 20, 100},
		{operation{"apigateway", "GetResources"}, 2.5, 5}, {operation{"lambda", "ListTags"}, 15, 15},
	} {
		simulate(t, c.op.service, func(t *testing.T) {
			serves := tokenBucket(c.rate, c.burst)
			stop := otherTool(serves, time.Duration(5/c.rate*float64(time.Second)))
			got := load{op: c.op, calls: 300, latency: 30 * time.Millisecond, serves: serves}.run()
			ratio, other := got.seconds/((300-c.burst)/c.rate), stop()
			if got.lost > 0 || got.throttledPerCall > 0.02 || ratio > 1.5 || other > 0.02 {
				t.Errorf("%+v, %.2f× the limit's time, and the other tool was throttled %.2f", got, ratio, other)
			}
		})
	}
}

func TestUnknownLimitsAreLearnt(t *testing.T) {
	const calls = 600
	for _, rate := range []float64{1, 2, 5, 10, 20, 50, 100} {
		for _, latency := range []time.Duration{time.Millisecond, 30 * time.Millisecond, 150 * time.Millisecond} {
			// A burst of 0 stands for a limit that is counted in each second.
			for _, burst := range []float64{0, max(2, rate/4), rate, min(200, 5*rate)} {
				simulate(t, fmt.Sprint(rate, "/", burst, "/", latency), func(t *testing.T) {
					serves, allowed := tokenBucket(rate, burst), (calls-burst)/rate
					if burst == 0 {
						serves = eachSecond(int(rate))
					}
					throttles, slowdown := 0.2, 1.5
					if burst == 0 && rate >= 50 {
						// The search then takes some seconds, which are all that so quick a run has.
						throttles, slowdown = 0.4, 1.75
					}
					op := operation{"dynamodb", "DescribeTable"}
					got := load{op: op, calls: calls, latency: latency, serves: serves}.run()
					if got.lost > 0 || got.throttledPerCall > throttles || got.seconds > slowdown*allowed {
						t.Errorf("%+v, %.2f× the limit's time", got, got.seconds/allowed)
					}
				})
			}
		}
	}
}

func TestALimitThatAnotherToolHalvesIsLearnt(t *testing.T) {
	for _, op := range []operation{{"iam", "GetRole"}, {"dynamodb", "DescribeTable"}} {
		simulate(t, op.service, func(t *testing.T) {
			serves := tokenBucket(15, 15)
			stop := otherTool(serves, time.Second/7)
			got := load{op: op, calls: 600, latency: 30 * time.Millisecond, serves: serves}.run()
			other := stop()
			if got.lost > 0 || got.throttledPerCall > 0.2 || got.seconds > 1.5*600/8 || other > 0.1 {
				t.Errorf("%+v, and the other tool was throttled %.2f", got, other)
			}
		})
	}
}

func TestThrottlesThatAreNoLimit(t *testing.T) {
	for name, c := range map[string]struct {
		isThrottled   func(request int64, elapsed time.Duration) bool
		seconds, lost float64
	}{
		"never":        {func(int64, time.Duration) bool { return false }, 0.2, 0},
		"once":         {func(n int64, _ time.Duration) bool { return n == 50 }, 1, 0},
		"every tenth":  {func(n int64, _ time.Duration) bool { return n%10 == 0 }, 2, 0},
		"every third":  {func(n int64, _ time.Duration) bool { return n%3 == 0 }, 120, 0},
		"five seconds": {func(_ int64, elapsed time.Duration) bool { return elapsed < 5*time.Second }, 20, 0},
		"always":       {func(int64, time.Duration) bool { return true }, 40 + 300/slowest, 300},
	} {
		simulate(t, name, func(t *testing.T) {
			var requests atomic.Int64
			start := time.Now()
			serves := func() bool { return !c.isThrottled(requests.Add(1), time.Since(start)) }
			op := operation{"sqs", "ListQueueTags"}
			got := load{op: op, calls: 300, latency: 10 * time.Millisecond, serves: serves}.run()
			if got.seconds > c.seconds || got.lost != c.lost {
				t.Errorf("%+v", got)
			}
		})
	}
}

func always() bool { return true }

func TestOptions(t *testing.T) {
	for name, c := range map[string]struct {
		options        Options
		isUnpaced      bool
		least, longest float64
		cause          string
	}{
		"known":    {Options{}, false, 25, 26, "route53 has a rate limit: 3.8 calls/s"},
		"lower":    {Options{Rate: 0.5}, false, 198, 199, "route53 waits for --rate 0.5"},
		"higher":   {Options{Rate: 20}, false, 4.9, 5, "route53 waits for --rate 20"},
		"lifted":   {Options{NoKnownLimits: true}, false, 0, 0, ""},
		"the demo": {Options{Rate: 1}, true, 0, 0, ""},
	} {
		simulate(t, name, func(t *testing.T) {
			pacer, cause := New(c.options), make(chan string, 1)
			time.AfterFunc(3*time.Second, func() { cause <- pacer.Waiting() })
			account := Account{Pacer: pacer, IsUnpaced: c.isUnpaced}
			got := load{account: account, op: operation{"route53", "GetHostedZone"}, calls: 100, serves: always}.run()
			if said := <-cause; got.seconds < c.least || got.seconds > c.longest || said != c.cause {
				t.Errorf("%+v, waiting for %q", got, said)
			}
			if time.Sleep(2 * longWait); pacer.Waiting() != "" || pacer.Counts()[0].Calls != 100 {
				t.Errorf("at the end: waiting for %q, %+v", pacer.Waiting(), pacer.Counts())
			}
		})
	}
}

func oneSlot() (Slot, *semaphore.Weighted) {
	slots := semaphore.NewWeighted(1)
	return Slot{func(ctx context.Context) error { return slots.Acquire(ctx, 1) }, func() { slots.Release(1) }}, slots
}

func TestWaitingHoldsNoSlot(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		slot, _ := oneSlot()
		slow := load{op: operation{"route53", "GetHostedZone"}, calls: 100, serves: always, slots: []Slot{slot}}
		slow.account.Pacer = New(Options{})
		var running sync.WaitGroup
		running.Go(func() { slow.run() })
		time.Sleep(time.Second)
		quick := slow
		quick.op = operation{"sqs", "ListQueues"}
		if got := quick.run(); got.seconds > 0 {
			t.Errorf("the other service waited: %+v", got)
		}
		running.Wait()
	})
}

func TestCallsThatWaitedForASlotDoNotGoOutAtOnce(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		slot, slots := oneSlot()
		slots.TryAcquire(1)
		time.AfterFunc(20*time.Second, slot.Release)
		op := operation{"route53", "GetHostedZone"}
		got := load{op: op, calls: 40, serves: tokenBucket(5, 5), slots: []Slot{slot}}.run()
		if got.throttledPerCall > 0 {
			t.Errorf("%+v", got)
		}
	})
}

func TestWhichCallsShareALimit(t *testing.T) {
	pacer := New(Options{})
	bucketOf := func(call string) *bucket {
		words := strings.Fields(call)
		account := Account{Pacer: pacer, ID: words[0], IsGlobal: words[2] == "iam"}
		return account.bucketOf(words[1], operation{words[2], words[3]})
	}
	for pair, want := range map[[2]string]bool{
		{"a east iam GetRole", "a west iam ListUsers"}:              true,
		{"a east iam GetRole", "b east iam GetRole"}:                false,
		{"a east ec2 DescribeVpcs", "a east ec2 DescribeSubnets"}:   true,
		{"a east ec2 DescribeVpcs", "a west ec2 DescribeVpcs"}:      false,
		{"a east ecs ListTasks", "a east ecs DescribeTasks"}:        true,
		{"a east ecs ListTasks", "a east ecs ListServices"}:         false,
		{"a east lambda GetPolicy", "a east lambda ListTags"}:       false,
		{"a east logs GetLogEvents", "a east logs GetQueryResults"}: false,
	} {
		if got := bucketOf(pair[0]) == bucketOf(pair[1]); got != want {
			t.Errorf("%q share a limit: %v", pair, got)
		}
	}
}

func TestIdleBucketsAreDropped(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		pacer := New(Options{})
		for account := range 10 * fewBuckets {
			Account{Pacer: pacer, ID: fmt.Sprint(account)}.bucketOf("us-east-1", operation{"ec2", "DescribeVpcs"})
			time.Sleep(20 * time.Millisecond)
		}
		if kept := len(pacer.buckets); kept > fewBuckets || kept < 1500 {
			t.Errorf("%d buckets are kept", kept)
		}
	})
}
