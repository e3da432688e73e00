package tail_test

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"
	"testing/synctest"
	"time"

	"github.com/awsq/awsq/internal/tail"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/query"
)

func eachSeed(t *testing.T, seeds int, test func(*testing.T, *rand.Rand)) {
	for seed := range seeds {
		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) {
				leaveY2K()
				test(t, rand.New(rand.NewPCG(uint64(seed), 1)))
			})
		})
	}
}

func upTo(random *rand.Rand, most time.Duration) time.Duration {
	return time.Duration(random.Int64N(int64(most)))
}

// bursts returns groups whose events come in bursts of any density, from an hour ago to a minute from now.
func bursts(random *rand.Rand) (l *logs, count int) {
	l = &logs{groups: map[string][]logged{}, pageSize: 1 + random.IntN(300), descends: random.IntN(2) == 0}
	for group := range 1 + random.IntN(4) {
		var events []logged
		for range random.IntN(4) {
			start, length := time.Now().Add(-upTo(random, time.Hour)), time.Minute>>random.IntN(20)
			for range random.IntN(600) {
				events, count = append(events, logged{id: count, at: start.Add(upTo(random, length))}), count+1
			}
		}
		l.groups[fmt.Sprint("/app/", group)] = events
	}
	return l, count
}

func TestNewestIsOldestBackwards(t *testing.T) {
	eachSeed(t, 40, func(t *testing.T, random *rand.Rand) {
		l, count := bursts(random)
		since := time.Now().Add(-time.Hour)
		if random.IntN(4) == 0 {
			since = time.Unix(0, 0)
		}
		var all receiver
		if err := l.tail(t, since, "/app/*", "/app/0").Oldest(t.Context(), &all); err != nil {
			t.Fatal(err)
		}
		if distinct := slices.Compact(slices.Sorted(slices.Values(all.ids))); len(all.ids) != count ||
			len(distinct) != count || !slices.IsSorted(all.times) {
			t.Fatalf("want %d events in order, got %d, of which %d differ", count, len(all.ids), len(distinct))
		}
		last := receiver{limit: 1 + random.IntN(count+10)}
		_ = l.tail(t, since, "/app/*").Newest(last.limit)(t.Context(), &last)
		slices.Reverse(last.times)
		if want := all.times[max(0, count-last.limit):]; !slices.Equal(last.times, want) {
			t.Fatalf("want the newest %d, got %d others", len(want), len(last.times))
		}
		if slices.Sort(last.ids); len(slices.Compact(last.ids)) != len(last.times) {
			t.Fatal("an event came twice")
		}
	})
}

func TestNewestReadsLittleOfABusyGroup(t *testing.T) {
	const count = 100_000
	for _, c := range []struct {
		name           string
		descends       bool
		length, silent time.Duration
		calls, served  int
	}{
		{"AWS", true, time.Hour, 0, 1, 100},
		{"an emulator", false, time.Hour, 0, 15, 1500},
		{"an emulator, after a burst", false, 10 * time.Second, 20 * time.Minute, 30, 2000},
	} {
		synctest.Test(t, func(t *testing.T) {
			leaveY2K()
			events := make([]logged, count)
			for i := range events {
				events[i] = logged{id: i, at: time.Now().Add(-c.silent - c.length + c.length/count*time.Duration(i))}
			}
			l, last := &logs{groups: map[string][]logged{"/app": events}, pageSize: 10_000,
				descends: c.descends}, receiver{limit: 20}
			_ = l.tail(t, time.Now().Add(-24*time.Hour), "/app").Newest(20)(t.Context(), &last)
			if len(last.ids) != 20 || last.ids[0] != count-1 || l.calls > c.calls || l.served > c.served {
				t.Errorf("%s: got %v with %d calls for %d events", c.name, last.ids, l.calls, l.served)
			}
		})
	}
}

type following struct {
	*tail.Follower
	receiver
	reported []problem.Failure
}

func follow(made *tail.Tail) *following {
	f := &following{}
	f.Follower = &tail.Follower{
		Tail: made, Say: func(string) {},
		Report: func(failures []problem.Failure) { f.reported = append(f.reported, failures...) },
		SignIn: func() (*query.Accounts, error) { return nil, errors.New("no other credentials") },
	}
	return f
}

func (f *following) runFor(t *testing.T, length time.Duration) {
	ctx, cancel := context.WithTimeout(t.Context(), length)
	defer cancel()
	if err := f.Follow(ctx, &f.receiver); !errors.Is(err, context.DeadlineExceeded) {
		t.Fatalf("following ended early: %v, %v", err, f.reported)
	}
}

func TestFollowGivesEachEventOnce(t *testing.T) {
	eachSeed(t, 8, func(t *testing.T, random *rand.Rand) {
		l := &logs{groups: map[string][]logged{}, pageSize: 50 + random.IntN(500), lag: upTo(random, 3*time.Minute)}
		began, count := time.Now(), 0
		for group := range 3 {
			// The later groups are created during the run. A dense one counts as busy.
			start := began.Add(time.Duration(2*group-1) * 2 * time.Minute)
			length := []time.Duration{time.Minute, 10 * time.Minute}[random.IntN(2)]
			for range random.IntN(1500) {
				at, name := start.Add(upTo(random, length)), fmt.Sprint("/app/", group)
				late := []time.Duration{0, upTo(random, 2*time.Minute), 2 * time.Minute, -time.Minute}[random.IntN(4)]
				l.groups[name], count = append(l.groups[name], logged{count, at, at.Add(late)}), count+1
			}
		}
		outage := began.Add(upTo(random, 10*time.Minute))
		l.fault = func(_ context.Context, group string) error {
			time.Sleep(100 * time.Millisecond)
			isDown := time.Since(outage) > 0 && time.Since(outage) < 8*time.Minute && group != "/app/2"
			if isDown || time.Now().UnixMilli()/100%17 == 0 {
				return apiError("ThrottlingException")
			}
			return nil
		}
		f := follow(l.tail(t, began.Add(-10*time.Minute), "/app/*"))
		f.runFor(t, 25*time.Minute)
		if distinct := slices.Compact(slices.Sorted(slices.Values(f.ids))); len(f.ids) != count ||
			len(distinct) != count {
			t.Errorf("want %d events, got %d, of which %d differ", count, len(f.ids), len(distinct))
		}
	})
}

// steady returns an event for each tick of a stretch of time that starts now.
func steady(length, tick time.Duration) (events []logged) {
	for i := range int(length / tick) {
		at := time.Now().Add(time.Duration(i) * tick)
		events = append(events, logged{i, at, at})
	}
	return events
}

func TestFollowGoesOnBesideAGroupThatHangsOrIsDenied(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		l := &logs{pageSize: 100, groups: map[string][]logged{"/a": steady(2*time.Minute, time.Second), "/hangs": nil,
			"/denied": nil}}
		l.fault = func(ctx context.Context, group string) error {
			switch group {
			case "/hangs":
				<-ctx.Done()
			case "/denied":
				return apiError("AccessDeniedException")
			}
			return ctx.Err()
		}
		f := follow(l.tail(t, time.Now(), "/a", "/hangs", "/denied"))
		f.runFor(t, 3*time.Minute)
		if len(f.ids) != 120 || f.printed[119].UnixMilli()-f.times[119] > 3000 {
			t.Errorf("got %d events, or the last one late", len(f.ids))
		}
		if len(f.reported) != 1 || len(f.failures) != 1 || f.failures[0].Resource != "/denied" {
			t.Errorf("reported %v, and failed %v", f.reported, f.failures)
		}
	})
}

func TestFollowRereadsABusyGroupSparingly(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		events := steady(10*time.Minute, 50*time.Millisecond)
		l := &logs{pageSize: 10_000, groups: map[string][]logged{"/a": events}}
		f := follow(l.tail(t, time.Now(), "/a"))
		f.runFor(t, 10*time.Minute+5*time.Second)
		// Reading all that may be late in every poll would fetch each event 75 times.
		if len(f.ids) != len(events) || l.served > 13*len(events) {
			t.Errorf("got %d of %d events by fetching %d", len(f.ids), len(events), l.served)
		}
	})
}

func TestFollowSignsInAgain(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		groups, began := map[string][]logged{"/a": steady(10*time.Minute, time.Second)}, time.Now()
		expiring := &logs{pageSize: 100, groups: groups, fault: func(context.Context, string) error {
			if time.Since(began) > time.Minute {
				return apiError("ExpiredTokenException")
			}
			return nil
		}}
		f, signIns := follow(expiring.tail(t, began, "/a")), 0
		f.SignIn = func() (*query.Accounts, error) {
			if signIns++; time.Since(began) < 7*time.Minute {
				return accountsOf(t, expiring), nil
			}
			return accountsOf(t, &logs{pageSize: 100, groups: groups}), nil
		}
		f.runFor(t, 13*time.Minute)
		if len(f.ids) != 600 || !slices.IsSorted(f.ids) || len(f.reported) != 1 || signIns > 12 {
			t.Errorf("got %d events after %d sign-ins, and reported %v", len(f.ids), signIns, f.reported)
		}
	})
}

func TestBacklogLeavesLaterEventsToFollow(t *testing.T) {
	eachSeed(t, 6, func(t *testing.T, random *rand.Rand) {
		events := steady(12*time.Minute, 200*time.Millisecond)
		l := &logs{pageSize: 200, descends: random.IntN(2) == 0, groups: map[string][]logged{"/a": events}}
		l.fault = func(context.Context, string) error {
			time.Sleep(time.Second)
			return nil
		}
		f := follow(l.tail(t, time.Now(), "/a"))
		time.Sleep(10 * time.Minute)
		f.limit = 1 + random.IntN(1500)
		_ = f.Backlog(f.limit)(t.Context(), &f.receiver)
		slices.Reverse(f.ids)
		f.runFor(t, 3*time.Minute)
		for i, id := range f.ids {
			if want := 3001 - f.limit + i; id != want {
				t.Fatalf("event %d is %d, want %d", i, id, want)
			}
		}
		if last := f.ids[len(f.ids)-1]; last != len(events)-1 {
			t.Errorf("the last event is %d", last)
		}
	})
}
