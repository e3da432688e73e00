package action

import (
	"github.com/awsq/awsq/query"
	"github.com/awsq/awsq/resolve"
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
	c.PrintSection("Plan", q.Explain())
	c.PrintSection("Good to know", knowledge)
	targets := accounts.Explain(q.TargetOperation())
	if url := accounts.URL(q); url != "" && !c.Flags.Demo {
		targets = append(targets, "endpoint: "+url)
	}
	c.PrintSection("Targets", targets)
	c.PrintSection("API operations", calls)
	return nil
}
