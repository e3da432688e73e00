package check

import (
	"fmt"
	"runtime"
	"sync/atomic"

	"golang.org/x/sync/errgroup"

	"github.com/awsq/awsq/internal/print/output"
)

// mostAtOnce bounds the checks that run side by side. Their calls in flight are bounded by --concurrency.
const mostAtOnce = 128

// each does some work for every check that has no error so far.
func (r *run) each(atOnce int, work func(*check)) {
	var group errgroup.Group
	group.SetLimit(atOnce)
	for _, c := range r.checks {
		if c.err == nil {
			group.Go(func() error { work(c); return nil })
		}
	}
	_ = group.Wait()
}

// plan learns what each check would call. A line that names no check spends no money, so it leaves billed ones out.
func (r *run) plan() {
	isFree := r.Flags.Demo || r.Flags.From != ""
	if isFree && !r.Flags.Explain {
		return
	}
	r.each(runtime.GOMAXPROCS(0), func(c *check) {
		if c.isKnownToBeFree && !r.Flags.Explain {
			return
		}
		var err error
		c.operations, err = r.Operations(c.line)
		c.setErr(err)
	})
	r.leaveOut("that the demo has no data for", "", (*check).isBeyondDemo)
	if len(r.Line.Operands()) == 0 && !isFree {
		isBilled := func(c *check) bool { return len(c.billed()) > 0 }
		r.leaveOut("whose calls AWS bills", "; to run one, name it or its bundle", isBilled)
	}
}

// confirmPrice gives the price of each billed call before anything is called. It asks where a query would.
func (r *run) confirmPrice() error {
	accounts, err := r.Accounts()
	if err != nil || r.Flags.Lock {
		return err
	}
	var over []string
	if len(accounts.Labels()) > 0 {
		over = []string{"each account or region"}
	}
	var ask func() error
	for _, c := range r.checks {
		for _, op := range c.billed() {
			r.Console.Note(fmt.Sprintf("AWS bills %s %s", op, op.Price()))
			ask = func() error { return r.ConfirmCalls(op, over...) }
		}
	}
	if ask == nil {
		return nil
	}
	return ask()
}

// runChecks runs the checks side by side, in one round, so that each distinct call is made once.
func (r *run) runChecks() {
	// prepare has reported the error.
	accounts, _ := r.Accounts()
	round := accounts.NewRound(r.Ctx)
	var done atomic.Int64
	total := r.count(func(c *check) bool { return c.err == nil })
	r.Console.SetStatus(func(int) string {
		calls := 0
		for _, count := range accounts.CallCounts() {
			calls += count.Calls
		}
		return fmt.Sprintf("awsq: %d of %s done, %s", done.Load(), counted(total, "check"), counted(calls, "call"))
	})
	r.Console.StartProgress()
	defer r.Console.StopProgress()
	atOnce := mostAtOnce
	if r.Flags.From != "" {
		// Reading a snapshot waits for nothing, and each reader has buffers of its own.
		atOnce = runtime.GOMAXPROCS(0)
	}
	r.each(atOnce, func(c *check) {
		var err error
		c.Gathered, err = r.Gather(round, c.line, r.findingsFormat())
		c.setErr(err)
		done.Add(1)
	})
}

// findingsFormat returns the output format that gives the findings the form which the report needs.
func (r *run) findingsFormat() string {
	if output.IsGrid(r.Flags.Output) && !r.Flags.Explain {
		return r.Flags.Output
	}
	return "json"
}
