package command

import (
	"bufio"
	"fmt"
	"strings"

	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/query"
	"github.com/awsq/awsq/registry"
)

// ConfirmPrice asks a person at a terminal before a billed read is repeated: for every resource, account or region, or
// by --watch or --wait-for. Scripts are not asked: they get only the note on the price.
func (c *Context) ConfirmPrice(q query.Query) error {
	ops := q.BilledOperations()
	if len(ops) == 0 {
		return nil
	}
	var over []string
	if q.RepeatsForResources(ops[0]) {
		over = append(over, "each resource that is listed")
	}
	if q.RepeatsForTargets() {
		over = append(over, "each account or region")
	}
	return c.ConfirmCalls(ops[0], over...)
}

// AvoidsBills reports whether a billed call must give way to many free ones: under AWSQ_LOCKED, and in a check.
func (c *Context) AvoidsBills() bool { return bool(c.Flags.Lock) || c.gathering != nil }

// ConfirmCalls is ConfirmPrice for a billed operation that is called for some things: "each account or region".
// A person is asked once in a run.
func (c *Context) ConfirmCalls(op *registry.Operation, over ...string) error {
	root := c.root()
	if c.Flags.Demo {
		return nil
	}
	// The notes of a round or a check are shown only after its calls, if at all.
	if c != root {
		root.Console.Note(fmt.Sprintf("AWS bills %s %s", op, op.Price()))
	}
	var ways []string
	if len(over) > 0 {
		ways = append(ways, "for "+strings.Join(over, ", in "))
	}
	if pace := c.describeRounds(); pace != "" {
		ways = append(ways, pace)
	}
	if len(ways) == 0 || c.Keyboard == nil || root.priceIsConfirmed {
		return nil
	}
	return root.ask(fmt.Sprintf("call %s %s", op, strings.Join(ways, ", ")))
}

func (c *Context) ask(question string) error {
	defer c.Console.Pause()()
	fmt.Fprintf(c.Stderr, "awsq: %s? [y/N] ", question)
	answer := make(chan string, 1)
	go func() {
		line, _ := bufio.NewReader(c.Keyboard).ReadString('\n')
		answer <- strings.ToLower(strings.TrimSpace(line))
	}()
	select {
	case <-c.Ctx.Done():
		fmt.Fprintln(c.Stderr)
		return c.Ctx.Err()
	case text := <-answer:
		if c.priceIsConfirmed = text == "y" || text == "yes"; c.priceIsConfirmed {
			return nil
		}
	}
	return problem.Usagef("nothing was called").
		Hintf("narrow the line, as with -p; --explain shows the calls; in a pipe awsq does not ask")
}
