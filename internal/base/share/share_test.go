package share

import (
	"context"
	"errors"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/awsq/awsq/value"
)

// server counts its calls, each of which takes a second.
type server struct {
	*Round
	calls   atomic.Int32
	err     error
	isFinal bool
}

func (s *server) get(ctx context.Context, input string) (value.Value, error) {
	return s.Get(ctx, Key{Input: input}, func() (value.Value, bool, error) {
		s.calls.Add(1)
		select {
		case <-time.After(time.Second):
			return value.OfList(value.OfString(strings.Repeat(input, 1000))), s.isFinal, s.err
		case <-ctx.Done():
			return value.Value{}, false, ctx.Err()
		}
	})
}

func TestEachCallerGetsACopyOfOneReply(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		s := &server{Round: NewRound()}
		var callers sync.WaitGroup
		for i := range 10 {
			callers.Go(func() {
				time.Sleep(time.Duration(i) * time.Second / 4)
				reply, err := s.get(t.Context(), "a")
				if err != nil || len(reply.Fields[0].Text) != 1000 {
					t.Errorf("caller %d got %.20s, %v", i, reply.JSON(), err)
				}
				reply.Fields[0].Text = "changed"
			})
		}
		if callers.Wait(); s.calls.Load() != 1 {
			t.Errorf("%d calls", s.calls.Load())
		}
	})
}

func TestAnErrorReachesThoseWhoWaitAndIsNotKept(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		s := &server{Round: NewRound(), err: errors.New("denied")}
		go func() { _, _ = s.get(t.Context(), "a") }()
		synctest.Wait()
		if _, err := s.get(t.Context(), "a"); !errors.Is(err, s.err) || s.calls.Load() != 1 {
			t.Errorf("%v after %d calls", err, s.calls.Load())
		}
		s.err = nil
		if _, err := s.get(t.Context(), "a"); err != nil || s.calls.Load() != 2 {
			t.Errorf("%v after %d calls", err, s.calls.Load())
		}
	})
}

func TestOneCallersEndIsNotAnothers(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		s := &server{Round: NewRound()}
		guess, cancel := context.WithTimeout(t.Context(), time.Second/2)
		defer cancel()
		go func() { _, _ = s.get(guess, "a") }()
		synctest.Wait()
		if reply, err := s.get(t.Context(), "a"); err != nil || reply.IsEmpty() {
			t.Errorf("got %.20s, %v", reply.JSON(), err)
		}
	})
}

func TestTheRepliesUsedLongestAgoAreDropped(t *testing.T) {
	for isFinal, want := range map[bool]int32{false: 4, true: 3} {
		synctest.Test(t, func(t *testing.T) {
			s := &server{Round: NewRound(), isFinal: isFinal}
			s.maxBytes = 3500
			for input := range strings.FieldsSeq("a b a c a b") {
				_, _ = s.get(t.Context(), input)
			}
			if s.calls.Load() != want || s.bytes > s.maxBytes {
				t.Errorf("final %v: %d calls, %d bytes", isFinal, s.calls.Load(), s.bytes)
			}
		})
	}
}

func TestOnlyRepeatedOperationsAreShared(t *testing.T) {
	if OfRepeats([][]string{{"a", "a"}, {"b"}}) != nil {
		t.Error("a round without a repeat")
	}
	round := OfRepeats([][]string{{"a", "b"}, {"b", "c"}})
	if ctx := round.Offer(t.Context()); RoundOf(ctx, "a") != nil || RoundOf(ctx, "b") != round {
		t.Error("the wrong operations are shared")
	}
	if outer := NewRound(); RoundOf(round.Offer(outer.Enter(t.Context())), "b") != outer {
		t.Error("an offer replaced a round")
	}
}
