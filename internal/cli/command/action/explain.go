package action

import (
	"fmt"
	"strings"

	"github.com/awsq/awsq/query"
	"github.com/awsq/awsq/resolve"
	"github.com/awsq/awsq/value"
)

// explain prints what a query would do. It calls nothing.
func (c call) explain(q query.Query, accounts *query.Accounts) error {
	if c.Flags.AsksForPolicy() {
		return c.PrintPolicy(q.Operations())
	}
	// A mistake in --jq or --query is reported here too.
	if _, err := c.writerFor(q); err != nil {
		return err
	}
	c.PrintNotes(q)
	for _, warning := range q.Warnings() {
		c.Console.Warn(warning)
	}
	var calls, knowledge []string
	for _, op := range q.Operations() {
		calls = append(calls, op.Service.Name+":"+op.Name)
		for _, line := range resolve.Knowledge(op) {
			knowledge = append(knowledge, op.Action()+": "+line)
		}
	}
	c.printSection("Plan", q.Explain())
	c.printSection("Good to know", knowledge)
	targets := accounts.Explain(q.TargetOperation())
	if url := accounts.URL(q); url != "" && !c.Flags.Demo {
		targets = append(targets, "endpoint: "+url)
	}
	c.printSection("Targets", targets)
	c.printSection("API operations", calls)
	return nil
}

// printSection prints indented lines under a title, or nothing if there are none.
func (c call) printSection(title string, lines []string) {
	if len(lines) > 0 {
		fmt.Fprintf(c.Stdout, "%s:\n  %s\n", title, value.PrintableLines(strings.Join(lines, "\n  ")))
	}
}
