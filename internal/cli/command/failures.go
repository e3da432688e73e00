package command

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/base/awserr"
	"github.com/awsq/awsq/internal/base/lazy"
	"github.com/awsq/awsq/internal/cli/console"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/query"
	"github.com/awsq/awsq/value"
)

// ErrorRows returns the "errors" of the JSON and YAML documents.
func ErrorRows(failures []query.Failure) []value.Value {
	var rows []value.Value
	for _, f := range failures {
		row := value.OfObject()
		for _, field := range [][2]string{
			{"account", f.Account}, {"region", f.Region}, {"resource", f.Resource},
			{"stage", string(f.Stage)}, {"code", f.Code}, {"message", f.Message},
		} {
			row = row.With(field[0], value.OfString(field[1]))
		}
		if f.Profile != "" && f.Account == "" {
			row = row.With("profile", value.OfString(f.Profile))
		}
		rows = append(rows, row)
	}
	return rows
}

// FailureOf describes an error that ended a command.
func FailureOf(err error) query.Failure {
	return query.Failure{Stage: problem.StageCall, Reason: awserr.Describe(err), Err: err}
}

// GroupByCause divides failures into those that are reported together. It returns their indexes.
func GroupByCause(failures []query.Failure) (groups [][]int) {
	positions := map[sameCause]int{}
	for i, f := range failures {
		key := causeOf(f)
		if _, isKnown := positions[key]; !isKnown {
			positions[key], groups = len(groups), append(groups, nil)
		}
		groups[positions[key]] = append(groups[positions[key]], i)
	}
	return groups
}

// ReportFailures prints each cause once, with every place where it struck.
func (c *Context) ReportFailures(outcome query.Outcome, hasLabels bool) {
	groups := GroupByCause(outcome.Failures)
	for _, indexes := range groups {
		var group []query.Failure
		for _, i := range indexes {
			group = append(group, outcome.Failures[i])
		}
		lines := []string{"awsq: " + Cause(group[0])}
		if places := places(group, hasLabels); places != "" {
			lines = append(lines, "  for "+places)
		}
		c.Console.Say(append(lines, console.HintLines(group[0].Hint)...)...)
	}
	if outcome.Answered && len(groups) > 0 && c.Ctx.Err() == nil {
		c.Console.Note(fmt.Sprintf("the result is partial (failures: %d)", len(outcome.Failures)))
	}
}

// sameCause is what failures share if they are reported together.
type sameCause struct {
	stage         problem.Stage
	kind          problem.Kind
	code, message string
}

// particulars matches the words of a message that differ from place to place: ARNs, IDs, numbers and quoted names.
var particulars = lazy.Regexp(`"[^"]*"|'[^' ]*'|\S*[\d/]\S*`)

// causeOf leaves out of the message what names the place, so that one code with two causes still shows both.
func causeOf(f query.Failure) sameCause {
	message := f.Message
	if f.Code != problem.GenericCode {
		message = particulars().ReplaceAllString(message, "")
		own := strings.Split(f.Resource, " / ")
		isOwn := func(word string) bool { return slices.Contains(own, strings.Trim(word, ".,:;()[]")) }
		message = strings.Join(slices.DeleteFunc(strings.Fields(message), isOwn), " ")
	}
	return sameCause{f.Stage, f.Kind, f.Code, message}
}

// Cause says what went wrong, without the place.
func Cause(f query.Failure) string {
	if f.Code == problem.GenericCode {
		return f.Message
	}
	text := f.Code
	if f.Message != f.Code {
		text += ": " + f.Message
	}
	leads := map[problem.Stage]string{problem.StageCredentials: "cannot sign in: ", problem.StageList: "cannot list: "}
	return leads[f.Stage] + text
}

// places names the failures of a group, those of one account together.
func places(group []query.Failure, hasLabels bool) string {
	var accounts []string
	within := map[string][]string{}
	for _, f := range group {
		account, place := "", f.Resource
		if hasLabels {
			account, place = cmp.Or(f.Account, f.Profile), strings.TrimSpace(f.Region+" "+f.Resource)
			if name := cmp.Or(f.AccountName, f.Profile); name != "" && name != account {
				account += " (" + name + ")"
			}
		}
		if _, seen := within[account]; !seen {
			accounts = append(accounts, account)
		}
		if within[account] = append(within[account], place); place == "" {
			within[account] = within[account][:len(within[account])-1]
		}
	}
	var parts []string
	for _, account := range accounts {
		parts = append(parts, strings.TrimSpace(account+" "+strings.Join(within[account], ", ")))
	}
	return strings.Join(parts, "; ")
}
