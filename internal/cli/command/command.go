// Package command holds what all of awsq's commands share: the form of an entry in the table of commands, and the
// Context that a command runs in. The commands are in the packages below it, and the table is in package cli.
package command

import (
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/base/names"
	"github.com/awsq/awsq/internal/cli/cmdline"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/query"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/value"
)

// Command is an entry in the table. Dispatch, the check of flags, AWSQ_LOCKED, help, the manual page and completion
// know of a command only what it says here.
type Command struct {
	cmdline.Syntax
	// When, if set, takes a line by its flags, whatever its words are: --version.
	When func(cmdline.Flags) bool

	// Usage holds the ways to call it. The summary of the first stands for the command in completion.
	Usage []Form
	// Details, if set, returns the rest of its page of help.
	Details func() string
	// Describe, if set, returns the page of help for a line that starts with some words, in place of the usual one, and
	// the same as data.
	Describe func(words []string) (page string, data value.Value, err error)
	// Complete, if set, says what may follow the operands that are given. A command without a name is asked with none
	// for the words that start it.
	Complete func(operands []string) Completion

	// Relation, if set, lets a line of the command be a subquery or a join. The context is that of the outer line.
	Relation func(*Context, cmdline.Line, cmdline.Flags) (*query.Relation, error)
	// Run returns the exit code, which counts only if the error is nil.
	Run func(*Context) (int, error)
}

// Form is one way to call a command.
type Form struct {
	// Line leaves out the program's name: "diff OLD [NEW]". Summary says what it does, in at most 47 characters.
	Line, Summary string
	// IsRare is true for a form that the overview leaves to the manual page.
	IsRare bool
}

// Completion is what may stand at the cursor.
type Completion struct {
	Words []string
	// IsFile asks for the name of a file, and IsLine for what the operands would be followed by as a line of their own.
	IsFile, IsLine bool
	// IsSaved asks for the name of a saved query or a bundle.
	IsSaved bool
	// IsResource asks for the name of one of the user's resources.
	IsResource bool
	// Operation, if set, asks for the values that AWS has for one of its parameters, with commas between several.
	Operation *registry.Operation
	Parameter string
}

// Table holds all commands, and the parser for their lines.
type Table struct {
	Commands []*Command
	*cmdline.Parser
}

// NewTable returns a table whose lines are all under the lock.
func NewTable(commands []*Command, lock cmdline.Lock) Table {
	syntaxes := make([]*cmdline.Syntax, len(commands))
	for i, command := range commands {
		syntaxes[i] = &command.Syntax
	}
	return Table{commands, cmdline.NewParser(syntaxes, lock)}
}

// Of returns the entry that has a syntax, such as a line's Command, or nil.
func (t Table) Of(syntax *cmdline.Syntax) *Command {
	return t.first(func(command *Command) bool { return &command.Syntax == syntax })
}

// UnknownWord returns the error for a first word that starts no command. It suggests a near service, noun or command.
func (t Table) UnknownWord(word string) error {
	if _, err := registry.FindService(word); registry.IsLeftOut(word) {
		return err
	}
	var known []string
	for _, command := range t.Commands {
		if name, _, _ := strings.Cut(command.Name, " "); name != "" {
			known = append(known, name)
		} else if command.Complete != nil {
			known = append(known, command.Complete(nil).Words...)
		}
	}
	for _, service := range registry.Services() {
		known = append(known, service.Name)
	}
	slices.Sort(known)
	hint := names.Suggest(word, slices.Compact(known), "awsq nouns lists the nouns, and awsq -o text the services")
	return problem.Usagef("unknown service %q, and no noun either", word).
		Hintf("%s\nfor the resource of that name:\n  awsq show %s", hint, names.ShellQuote(word))
}

func (t Table) first(matches func(*Command) bool) *Command {
	if i := slices.IndexFunc(t.Commands, matches); i >= 0 {
		return t.Commands[i]
	}
	return nil
}

// QueryFlags returns the groups of flags that every command takes which asks AWS for rows, and any further ones.
func QueryFlags(further ...cmdline.Group) []cmdline.Group {
	return append([]cmdline.Group{
		cmdline.Request, cmdline.Rows, cmdline.Totals, cmdline.Output, cmdline.Targets, cmdline.SignIn, cmdline.Network,
		cmdline.Gates, cmdline.AWSCLI, cmdline.General,
	}, further...)
}
