package action

import (
	"cmp"
	"os"
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/base/names"
	"github.com/awsq/awsq/internal/cli/awscli/jmespath"
	"github.com/awsq/awsq/internal/cli/awscli/reply"
	"github.com/awsq/awsq/internal/cli/cmdline"
	"github.com/awsq/awsq/internal/cli/command"
	"github.com/awsq/awsq/internal/print/output"
	"github.com/awsq/awsq/internal/targets/awsconfig"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/query"
	"github.com/awsq/awsq/registry"
)

// AWSCLI is awsq aws. The parser gives a whole line to the command that the rest names, so only mistakes run here.
var AWSCLI = &command.Command{
	Syntax:   cmdline.Syntax{Name: "aws", LeadsAWSCLI: true, IgnoresFlags: true},
	Usage:    []command.Form{{Line: "aws SERVICE ACTION ...", Summary: "print what the AWS CLI would, as for jq"}},
	Details:  func() string { return "Example:\n  awsq --demo aws ec2 describe-vpcs --output json\n" },
	Complete: func([]string) command.Completion { return command.Completion{IsLine: true} },
	Run: func(*command.Context) (int, error) {
		return 0, problem.Usagef("awsq aws needs a service and an action, as the AWS CLI does").
			Hintf("for example: awsq aws ec2 describe-vpcs; awsq's own commands go without the word aws")
	},
}

// noteOwnJSON warns whoever has put awsq in place of aws before a pipe. A filter that was written for the AWS CLI's
// JSON finds nothing in awsq's, and does not fail.
func (c call) noteOwnJSON() {
	isOwnJSON := c.Flags.Output == "json" && c.Flags.Query == nil && !c.Flags.IsS3Listing
	if isOwnJSON && c.Terminal.Width == 0 && c.Line.CouldBeAWSCLI() {
		c.Console.Note("this JSON is awsq's own, with the rows under results; for the AWS CLI's, start the line with awsq aws")
	}
}

// refuseOutputFile refuses the file that the AWS CLI takes after an action which answers with bytes. awsq would read
// its name as a filter, and print nothing.
func (c call) refuseOutputFile(q query.Query) error {
	const commandWords = 2
	isForTheCLI := len(c.Flags.Arguments) > 0 && len(c.Line.Groups) == 1 && len(c.Line.Groups[0]) == commandWords+1
	if !isForTheCLI || q.Plan == nil || q.Plan.IsResolved() {
		return nil
	}
	file := c.Line.Groups[0][commandWords]
	for _, member := range q.Plan.Action().Output().Members() {
		if member.Shape.Kind == registry.Blob {
			return problem.Usagef("%s looks like the AWS CLI's output file, and awsq writes no reply to a file", file).
				Hintf("put this in its place: --query %s --output text | base64 -d >%s\nor, to filter by it, end the line with --",
					member.Name, names.ShellQuote(file))
		}
	}
	return nil
}

// newPrinter checks --query, and returns its writer.
func (c call) newPrinter(q query.Query) (output.Writer, error) {
	if q.Plan == nil {
		return nil, problem.Usagef("--query needs an action, since it works on AWS's reply").Hintf("use --jq here")
	}
	words := slices.Concat(c.Line.Groups[1:]...)
	if !q.Plan.IsResolved() {
		words = slices.Concat(c.Line.Groups[0][2:], words)
	}
	if len(words) > 0 {
		return nil, problem.Usagef(
			"%s would filter or pick from awsq's rows, and %s works on AWS's reply", words[0], c.Flags.ReplyPrinter(),
		).
			Hintf("keep one of them; if it is a part of the expression, put the whole expression in quotes")
	}
	expression, err := jmespath.Compile(*c.Flags.Query)
	if err != nil {
		return nil, problem.Usagef("--query: %w", err).
			Hintf("it takes JMESPath, as in \"Items[?State=='ok'].Name\"; --query @ shows the whole reply")
	}
	c.warnOfUnknownField(expression.FirstField(), q.Plan.Action())
	format := c.Flags.Output
	if !c.Flags.HasFormat {
		format = c.configuredFormat()
	}
	return &reply.Printer{
		Query: expression, Format: format, Out: c.Stdout, Terminal: c.Terminal, Note: c.Console.Note,
		IsLabelled: len(q.Targets.Labels()) > 0 || q.Plan.IsResolved(),
	}, nil
}

// warnOfUnknownField warns of a query that can only give null, because it starts from a field that no reply has.
func (c call) warnOfUnknownField(field string, op *registry.Operation) {
	fields := op.Output().MemberNames()
	if field == "" || field == "NextToken" || slices.Contains(fields, field) {
		return
	}
	c.Console.Warn(problem.Usagef("--query starts from %s, which the reply of %s lacks", field, op.Action()).
		Hintf("%s", names.Suggest(field, fields, "it has: "+strings.Join(fields, ", "))))
}

// configuredFormat returns the output format that the AWS CLI would use without --output.
func (c call) configuredFormat() string {
	format := os.Getenv("AWS_DEFAULT_OUTPUT")
	// Mistakes in these files are reported when they are read for the credentials.
	if files, err := awsconfig.Load(); format == "" && err == nil && !c.Flags.Demo {
		profile, _ := files.Profile(cmp.Or(c.Flags.Profile...))
		format = profile.Get("output")
	}
	if slices.Contains([]string{"text", "table", "yaml", "yaml-stream", "off"}, format) {
		return format
	}
	return "json"
}
