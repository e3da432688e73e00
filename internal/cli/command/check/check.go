// Package check runs saved queries as checks: each row of a query is a finding, and what was not read never passes.
package check

import (
	"fmt"
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/cli/accepted"
	"github.com/awsq/awsq/internal/cli/cmdline"
	"github.com/awsq/awsq/internal/cli/command"
	"github.com/awsq/awsq/problem"
)

// Command is awsq check.
var Command = &command.Command{
	Syntax: cmdline.Syntax{
		Name: "check", Groups: command.QueryFlags(cmdline.Inventory), Options: options{},
		Except: []string{
			"parameter", "input", "keep-empty", "since", "until", "join", "each", "let", "keep-unknown", "defaults", "type",
			"include-defaults", "coverage", "save", "fail-fast", "query", "max-items", "starting-token", "page-size",
			"no-paginate", "cli-input-json", "cli-input-yaml", "no-sign-request",
		},
		FlagHint: "leave it out; to change one check, run it alone, or save a query of its name",
	},
	Usage:    []command.Form{{Line: "check [@NAME...]", Summary: "look for waste, exposure and ill health"}},
	Details:  func() string { return details },
	Complete: func([]string) command.Completion { return command.Completion{IsSaved: true} },
	Run:      runCommand,
}

const details = `Each NAME is a saved query, whose rows are findings, or a bundle of them.
Without one it runs @security, @health and @waste. awsq @ lists them all.
The exit code is 3 if a check could not read everything, else 4 if one fails.

Examples:
  awsq --demo check
  awsq --demo check @security --org --region all -o markdown
  awsq --demo check -w 'Severity in critical,high' --fail-if rows
`

type options struct {
	Accept string `locked:"reads a file" placeholder:"FILE" help:"Leave out the findings that a CSV or YAML file accepts."`
}

// run is one run of awsq check.
type run struct {
	*command.Context
	checks []*check
	// accepted is nil without --accept.
	accepted *accepted.List
}

func runCommand(c *command.Context) (int, error) {
	r := &run{Context: c}
	if err := r.prepare(); err != nil {
		return 0, err
	}
	report, err := r.compileReport()
	if err != nil {
		return 0, err
	}
	r.plan()
	if c.Flags.Explain {
		return r.explain()
	}
	if err := r.confirmPrice(); err != nil {
		return 0, err
	}
	r.runChecks()
	r.leaveOut("that the demo has no data for", "", (*check).isBeyondDemo)
	if c.Ctx.Err() == nil {
		r.acceptFindings()
	}
	slices.SortStableFunc(r.checks, worstFirst)
	if err := report.print(); err != nil {
		return command.ExitFailed, err
	}
	r.reportUnread()
	r.noteTotals()
	return r.exitCode(), nil
}

// prepare reads the user's files, and chooses the checks. It calls nothing.
func (r *run) prepare() error {
	if err := r.LoadConfig(); err != nil {
		return err
	}
	chosen, err := r.Config.Checks(r.Line.Operands())
	if err != nil {
		return err
	}
	for _, saved := range chosen {
		r.checks = append(r.checks, r.newCheck(saved))
	}
	if r.Line.Has("accept") {
		var o options
		if r.Flags.Fill(&o); o.Accept == "" {
			return problem.Usagef("--accept is empty").Hintf("give it a file, or leave it out")
		}
		if r.accepted, err = accepted.Read(o.Accept, r.Now); err != nil {
			return err
		}
	}
	_, err = r.Accounts()
	return err
}

// leaveOut drops checks from the run, and names them in a note. why follows "left out 2 checks".
func (r *run) leaveOut(why, advice string, isLeftOut func(*check) bool) {
	var names []string
	r.checks = slices.DeleteFunc(r.checks, func(c *check) bool {
		if isLeftOut(c) {
			names = append(names, "@"+c.Name)
			return true
		}
		return false
	})
	if len(names) > 0 {
		r.Console.Note(fmt.Sprintf("left out %s %s%s: %s", counted(len(names), "check"), why, advice, someOf(names)))
	}
}

func (r *run) noteTotals() {
	var parts []string
	for _, s := range statuses {
		if n := r.count(func(c *check) bool { return c.status() == s }); n > 0 {
			parts = append(parts, fmt.Sprintf("%d %s", n, s))
		}
	}
	text := counted(len(r.checks), "check")
	if len(parts) > 0 {
		text += ": " + strings.Join(parts, ", ")
	}
	if n := r.count(func(c *check) bool { return c.status() == fail && c.isIncomplete() }); n > 0 {
		text += fmt.Sprintf("; %d of those that fail may have more findings", n)
	}
	acceptedCount := 0
	for _, c := range r.checks {
		acceptedCount += c.acceptedCount
	}
	if acceptedCount > 0 {
		text += "; " + counted(acceptedCount, "finding") + " accepted"
	}
	r.Console.Note(text)
}

func (r *run) count(matches func(*check) bool) (n int) {
	for _, c := range r.checks {
		if matches(c) {
			n++
		}
	}
	return n
}

func (r *run) exitCode() int {
	switch {
	case r.Ctx.Err() != nil:
		return command.ExitInterrupted
	case slices.ContainsFunc(r.checks, (*check).isIncomplete):
		return command.ExitPartial
	case r.count(func(c *check) bool { return c.status() == fail }) > 0:
		return command.ExitGate
	}
	return command.ExitComplete
}

// counted writes a count and a noun whose plural ends in s.
func counted(count int, noun string) string {
	if count != 1 {
		noun += "s"
	}
	return fmt.Sprintf("%d %s", count, noun)
}

// someOf joins the first distinct texts, and counts the rest.
func someOf(texts []string) string {
	const most = 6
	isSeen := map[string]bool{"": true}
	texts = slices.DeleteFunc(slices.Clone(texts), func(text string) bool {
		isRepeat := isSeen[text]
		isSeen[text] = true
		return isRepeat
	})
	if len(texts) <= most {
		return strings.Join(texts, ", ")
	}
	return fmt.Sprintf("%s, and %d more", strings.Join(texts[:most], ", "), len(texts)-most)
}
