package action

import (
	"slices"

	"github.com/awsq/awsq/internal/cli/awscli/arguments"
	"github.com/awsq/awsq/internal/cli/awscli/s3ls"
	"github.com/awsq/awsq/internal/cli/cmdline"
	"github.com/awsq/awsq/internal/cli/command"
	"github.com/awsq/awsq/query"
)

// S3List is awsq s3 ls. The parser has turned its location into an action and its parameters.
var S3List = &command.Command{
	Syntax: cmdline.Syntax{Name: "s3 ls", Groups: command.QueryFlags(), Options: s3Options{}},
	Usage:  []command.Form{{Line: "s3 ls [s3://BUCKET/KEY]", Summary: "list buckets, or one level of objects", IsRare: true}},
	Run:    run,
}

type s3Options struct {
	Recursive     bool `rare:"" help:"List every object under the prefix, not one level."`
	HumanReadable bool `rare:"" help:"Print sizes with units."`
	Summarize     bool `rare:"" help:"End with the number of objects and their total size."`
}

func (c call) newS3Writer() *s3ls.Writer {
	var options s3Options
	c.Flags.Fill(&options)
	return &s3ls.Writer{
		Out: c.Stdout, OnTerminal: c.Terminal.Width > 0,
		Recursive: options.Recursive, HumanReadable: options.HumanReadable, Summarize: options.Summarize,
	}
}

// asksForS3Lines reports whether the line is s3 ls, and asks for nothing that the AWS CLI's lines could not show.
func (c call) asksForS3Lines() bool {
	keepsRowsWhole := func(d cmdline.Definition) bool {
		return d.Group != cmdline.Totals && !slices.Contains([]string{"quiet", "keys", "each", "join", "let"}, d.Name)
	}
	// The AWS CLI prints the same lines whatever --output says.
	isPlainFormat := c.Flags.Output == "table" || c.Flags.Output == "text" ||
		c.Flags.AsAWSCLI && !c.Flags.JSON && c.Flags.JQ == nil
	return c.Flags.IsS3Listing && isPlainFormat && len(c.Line.Groups) == 1 && c.Line.FlagOutside(keepsRowsWhole) == ""
}

func (c call) printsS3Lines(q query.Query) bool {
	return c.Flags.Query == nil && c.asksForS3Lines() && len(q.Targets.Labels()) == 0
}

// findsNoS3Key reports whether s3 ls found nothing under a prefix. Scripts test for a key by that exit code.
func (c call) findsNoS3Key(q query.Query, outcome query.Outcome) bool {
	has := func(name string) bool {
		return slices.ContainsFunc(c.Flags.Arguments, func(given arguments.Argument) bool { return given.Name == name })
	}
	return c.printsS3Lines(q) && has("bucket") && has("prefix") && outcome.Fetched == 0
}
