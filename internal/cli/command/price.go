package command

import (
	"bufio"
	"fmt"
	"slices"
	"strings"

	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/query"
	"github.com/awsq/awsq/registry"
)

// ConfirmPrice asks a person at a terminal before a billed read is repeated for every resource, account or region.
// Scripts are not asked: they get only the note on the price.
func (c *Context) ConfirmPrice(q query.Query) error {
	ops := q.Operations()
	i := slices.IndexFunc(ops, func(op *registry.Operation) bool { return op.Price() != "" })
	if i < 0 || c.Keyboard == nil || c.Flags.Demo || c.priceIsConfirmed {
		return nil
	}
	var over []string
	if q.RepeatsForResources(ops[i]) {
		over = append(over, "each resource that is listed")
	}
	if q.RepeatsForTargets() {
		over = append(over, "each account or region")
	}
	if len(over) == 0 {
		return nil
	}
	fmt.Fprintf(c.Stderr, "awsq: call %s for %s? [y/N] ", ops[i], strings.Join(over, ", in "))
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
		Hintf("name one resource with -p; --explain shows the calls; in a pipe awsq does not ask")
}
