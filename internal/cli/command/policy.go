package command

import (
	"bytes"
	"encoding/json"

	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/value"
)

// PrintPolicy answers --explain -o policy, for a line that may call these operations. It adds the calls that find
// and enter the line's accounts and regions, and warns of whatever the policy lacks. It calls nothing.
func (c *Context) PrintPolicy(ops []*registry.Operation) error {
	if c.gathering != nil {
		c.gathering.operations = ops
		return nil
	}
	accounts, err := c.Accounts()
	if err != nil {
		return err
	}
	document, warnings := accounts.Policy(ops)
	var indented bytes.Buffer
	if err := json.Indent(&indented, []byte(document), "", "  "); err != nil {
		return err
	}
	if err := c.Print(indented.String() + "\n"); err != nil {
		return err
	}
	for _, warning := range warnings {
		c.Console.Warn(warning)
	}
	policy, err := value.ParseJSON(document)
	switch statements := policy.Get("Statement").Fields; {
	case len(statements) == 0 && len(warnings) == 0:
		c.Console.Note("the line needs no IAM permission, so there is no policy to attach")
	case len(statements) > 1:
		c.Console.Note("you need the whole policy; the role in each other account needs only the statement Read")
	}
	return err
}
