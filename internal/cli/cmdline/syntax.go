package cmdline

import (
	"cmp"
	"reflect"
	"slices"
	"strings"

	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry"
)

// Syntax is what the parser knows of a command: how a line names it, and what the line may then hold.
type Syntax struct {
	// Name is the one or two words that call the command, or "" if it has none.
	Name string
	// Label stands in messages for a command without a name: "an action".
	Label string
	// Matches, if set, takes the lines that start with no command's name. The first command that matches gets the line.
	Matches func(Start) bool
	// IsAction is true if the first two words are a service and an action, whose parameters may then be flags.
	IsAction bool
	// LeadsAWSCLI is true if the name may stand before a line for the AWS CLI. The command that the rest names then runs,
	// and prints what that program would. This command gets only the lines whose rest starts with no service and action.
	LeadsAWSCLI bool

	// Groups are the shared flags that it takes, but for those named in Except.
	Groups []Group
	Except []string
	// Options is a struct of its own flags, with the tags of Definition, or nil. No other flag may have their names.
	Options any
	// IgnoresFlags is true if a flag that it does not take is no error.
	IgnoresFlags bool
	// FlagHint, if set, is the advice for a flag that it does not take.
	FlagHint string

	// Locked, if set, says why AWSQ_LOCKED refuses a line, to follow "it": "reads files". It returns "" to allow the line.
	Locked func(Line) string
}

// Start is the beginning of a line.
type Start struct {
	// Words are the first words, at most two.
	Words []string
	// IsService is true if the first word names a service.
	IsService bool
}

func (s *Syntax) String() string { return cmp.Or(s.Name, s.Label) }

// Takes reports whether a flag has an effect on the command.
func (s *Syntax) Takes(d Definition) bool {
	return d.owner == s || slices.Contains(s.Groups, d.Group) && !slices.Contains(s.Except, d.Name)
}

// Check refuses a line that AWSQ_LOCKED forbids the command, or that has a flag which it would leave without effect.
func (s *Syntax) Check(line Line) error {
	if bool(line.parser.lock) && s.Locked != nil && s.Locked(line) != "" {
		return line.parser.lock.Refuse(s.String(), s.Locked(line))
	}
	return s.checkFlags(line)
}

func (s *Syntax) checkFlags(line Line) error {
	i := slices.IndexFunc(line.settings, func(use setting) bool { return !s.Takes(use.Definition) })
	if i < 0 || s.IgnoresFlags {
		return nil
	}
	// A mistaken or refused action explains the flag, which may be one of its parameters.
	if err := line.actionError(); err != nil {
		return err
	}
	flag := line.settings[i].Definition
	var takers []string
	for _, other := range line.parser.commands {
		if other.Takes(flag) && !other.IgnoresFlags {
			takers = append(takers, other.String())
		}
	}
	if last := len(takers) - 1; last > 0 {
		takers = []string{strings.Join(takers[:last], ", "), takers[last]}
	}
	return problem.Usagef("--%s is for %s, not for %s", flag.Name, strings.Join(takers, " and "), s).
		Hintf("%s", cmp.Or(foreignFlags[flag.Name], s.FlagHint, "leave it out"))
}

// Parser reads lines for a table of commands.
type Parser struct {
	commands    []*Syntax
	lock        Lock
	definitions []Definition
}

// NewParser returns a parser whose lines are all under the lock.
func NewParser(commands []*Syntax, lock Lock) *Parser {
	p := &Parser{commands: commands, lock: lock, definitions: sharedDefinitions()}
	for _, command := range commands {
		if command.Options != nil {
			own := definitionsOf(reflect.TypeOf(command.Options), Group(command.String()), command)
			general := slices.IndexFunc(p.definitions, func(d Definition) bool { return d.Group == General })
			p.definitions = slices.Insert(p.definitions, general, own...)
		}
	}
	return p
}

// Definitions returns every flag, the commands' own too, in the order of the help.
func (p *Parser) Definitions() []Definition { return p.definitions }

// Find returns the command that some words start, or nil, and how many of the words are its name.
func (p *Parser) Find(words []string) (command *Syntax, nameLength int) {
	words = words[:min(len(words), 2)]
	for length := len(words); length > 0; length-- {
		for _, command := range p.commands {
			if slices.Equal(strings.Fields(command.Name), words[:length]) {
				return command, length
			}
		}
	}
	start := Start{Words: words}
	if len(words) > 0 && !NamesSavedQuery(words) {
		_, err := registry.FindService(words[0])
		start.IsService = err == nil
	}
	for _, command := range p.commands {
		if command.Matches != nil && command.Matches(start) {
			return command, 0
		}
	}
	return nil, 0
}

// NamesSavedQuery reports whether the first of some words is @ or @NAME.
func NamesSavedQuery(words []string) bool { return len(words) > 0 && strings.HasPrefix(words[0], "@") }

func (p *Parser) flag(matches func(Definition) bool) (Definition, bool) {
	if i := slices.IndexFunc(p.definitions, matches); i >= 0 {
		return p.definitions[i], true
	}
	return Definition{}, false
}
