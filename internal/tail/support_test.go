package tail_test

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/aws/smithy-go"

	"github.com/awsq/awsq/internal/tail"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/query"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/value"
)

// logged is an event that can be read from the time of its arrival.
type logged struct {
	id          int
	at, arrives time.Time
}

// logs is CloudWatch Logs in memory, for tests that run on synctest's clock.
type logs struct {
	groups map[string][]logged
	// pageSize bounds each page. descends is false for a server that ignores startFromHead.
	pageSize int
	descends bool
	// fault, if set, may fail or hold up a page.
	fault func(ctx context.Context, group string) error
	// lag is how far AWS's clock is behind.
	lag time.Duration

	mu            sync.Mutex
	calls, served int
}

func apiError(code string) error { return &smithy.GenericAPIError{Code: code, Message: code} }

func number(v value.Value, absent int64) int64 {
	if n, err := strconv.ParseInt(v.Text, 10, 64); err == nil {
		return n
	}
	return absent
}

func (l *logs) exists(group string) bool {
	events, ok := l.groups[group]
	return ok && (len(events) == 0 || slices.ContainsFunc(events, l.hasArrived))
}

func (l *logs) hasArrived(e logged) bool { return !e.arrives.After(time.Now().Add(-l.lag)) }

func (l *logs) Pages(ctx context.Context, request registry.Request, yield func(value.Value) error) error {
	input := request.Input
	if request.Operation.Name == "DescribeLogGroups" {
		var listed []value.Value
		for name := range l.groups {
			if l.exists(name) && strings.HasPrefix(name, input.Get("logGroupNamePrefix").Text) {
				listed = append(listed, value.OfObject().With("logGroupName", value.OfString(name)))
			}
		}
		return yield(value.OfObject().With("logGroups", value.OfList(listed...)))
	}
	group := input.Get("logGroupName").Text
	if !l.exists(group) {
		return apiError("ResourceNotFoundException")
	}
	start, end := number(input.Get("startTime"), 0), number(input.Get("endTime"), 1<<62)
	var found []logged
	for _, e := range l.groups[group] {
		if at := e.at.UnixMilli(); l.hasArrived(e) && start <= at && at <= end {
			found = append(found, e)
		}
	}
	if l.descends && input.Get("startFromHead").Text == "false" {
		slices.Reverse(found)
	}
	for size := min(l.pageSize, int(number(input.Get("limit"), 10_000))); ; {
		if l.fault != nil {
			if err := l.fault(ctx, group); err != nil {
				return err
			}
		}
		var events []value.Value
		for _, e := range found[:min(size, len(found))] {
			events = append(events, value.OfObject(
				value.Field{Name: "timestamp", Value: value.OfInt(e.at.UnixMilli())},
				value.Field{Name: "ingestionTime", Value: value.OfInt(max(0, e.arrives.UnixMilli()))},
				value.Field{Name: "eventId", Value: value.OfString(fmt.Sprint(e.id))},
			))
		}
		reply := value.OfObject().With("events", value.OfList(events...))
		if found = found[len(events):]; len(found) > 0 {
			reply = reply.With("nextToken", value.OfString("more"))
		}
		l.mu.Lock()
		l.calls, l.served = l.calls+1, l.served+len(events)
		l.mu.Unlock()
		if err := yield(reply); err != nil || len(found) == 0 {
			return err
		}
	}
}

func accountsOf(t *testing.T, caller registry.Caller) *query.Accounts {
	accounts, err := query.NewAccounts(query.Selection{Regions: []string{"us-east-1"}}, query.Settings{
		Sandbox: func(string, string, registry.ClientOptions) registry.Caller { return caller },
	})
	if err != nil {
		t.Fatal(err)
	}
	return accounts
}

// tail sorts the events, and returns a Tail for some names.
func (l *logs) tail(t *testing.T, since time.Time, names ...string) *tail.Tail {
	for _, events := range l.groups {
		slices.SortFunc(events, func(a, b logged) int {
			return cmp.Or(cmp.Compare(a.at.UnixMilli(), b.at.UnixMilli()), a.id-b.id)
		})
	}
	made, err := tail.New(tail.Request{Names: names, Since: since, Note: func(string) {}}, accountsOf(t, l))
	if err != nil {
		t.Fatal(err)
	}
	return made
}

// receiver takes events until it has limit of them, if that is above 0.
type receiver struct {
	limit    int
	ids      []int
	times    []int64
	printed  []time.Time
	failures []problem.Failure
}

func (r *receiver) Rows(_ query.Target, rows []value.Value) error {
	for _, row := range rows {
		r.ids, r.times = append(r.ids, int(number(row.Get("eventId"), -1))), append(r.times,
			number(row.Get("timestamp"), -1))
		if r.printed = append(r.printed, time.Now()); len(r.ids) == r.limit {
			return context.Canceled
		}
	}
	return nil
}

func (r *receiver) Fail(f problem.Failure) { r.failures = append(r.failures, f) }

// leaveY2K moves synctest's clock to a year in which AWS can give the newest events first.
func leaveY2K() { time.Sleep(26 * 365 * 24 * time.Hour) }
