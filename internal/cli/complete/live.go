package complete

import (
	"context"
	"os"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/awsq/awsq/internal/base/fanout"
	"github.com/awsq/awsq/internal/cli/session"
	"github.com/awsq/awsq/query"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/resolve"
)

const (
	patience        = 2 * time.Second
	liveConcurrency = 16
)

// liveOperand completes the last item of a list whose items are values of a parameter.
func (c *cursor) liveOperand(op *registry.Operation, parameter string) reply {
	flags, err := c.line.Flags()
	if err != nil {
		return reply{}
	}
	start := strings.LastIndexByte(c.word, ',') + 1
	values := c.liveValues(&call{op: op, flags: flags}, op.Input().Member(parameter))
	return offer(c.word[start:], plain(values...)).behind(c.word[:start])
}

// liveValues returns what a parameter can be in the targets on the line, as far as they answer in time.
func (c *cursor) liveValues(call *call, member *registry.Member) []string {
	// A config that cannot be read may be the one that switches this off, and
	// a line that is not understood may name another account.
	user, err := c.config()
	if err != nil || c.hasMistake || user.NoLiveCompletion || os.Getenv("AWSQ_NO_LIVE_COMPLETION") != "" {
		return nil
	}
	ctx, cancel := context.WithTimeout(c.ctx, patience)
	defer cancel()
	// An MFA code works once, and belongs to the command that is being typed.
	flags := call.flags
	flags.MFACode = ""
	var mu sync.Mutex
	var found []string
	// The search has a goroutine of its own, as not every wait honours a context: a file may be a pipe.
	go func() {
		defer cancel()
		accounts, err := session.Accounts(flags, user, query.Settings{Concurrency: liveConcurrency})
		if err != nil {
			return
		}
		each := func(yield func(query.Target) bool) {
			_ = accounts.Targets(call.op).Each(ctx, func(target query.Target) error {
				yield(target)
				return ctx.Err()
			})
		}
		options := fanout.Options[[]string]{Workers: liveConcurrency, AsArrived: true}
		_ = fanout.Run(ctx, options, each, func(ctx context.Context, target query.Target, emit func([]string) error) {
			if caller, err := target.Connect(ctx); err == nil {
				values, _ := resolve.Values(ctx, call.offlineSpec(), caller, member.Name)
				_ = emit(values)
			}
		}, func(values []string) error {
			mu.Lock()
			defer mu.Unlock()
			found = append(found, values...)
			return nil
		})
	}()
	<-ctx.Done()
	mu.Lock()
	defer mu.Unlock()
	return slices.Sorted(slices.Values(found))
}
