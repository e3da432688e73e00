package resources

import (
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/cli/cmdline"
	"github.com/awsq/awsq/internal/cli/command"
	"github.com/awsq/awsq/internal/cli/help"
	"github.com/awsq/awsq/inventory"
	"github.com/awsq/awsq/inventory/types"
	"github.com/awsq/awsq/query"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/value"
)

// Noun is awsq NOUN and awsq TYPE.
var Noun = &command.Command{
	Syntax: nounSyntax(),
	Usage: []command.Form{
		{Line: "NOUN [FILTER...]", Summary: "list instances, buckets, or any of awsq nouns"},
		{Line: "TYPE [FILTER...]", Summary: "the same for any type, such as ec2:instance", IsRare: true},
	},
	Describe: describeNoun,
	Complete: func([]string) command.Completion { return command.Completion{Words: types.Nouns()} },
	Run:      inEstate((*estate).runNoun),
	Relation: asSubquery,
}

// Nouns is awsq nouns.
var Nouns = &command.Command{
	Syntax: cmdline.Syntax{Name: "nouns", IgnoresFlags: true},
	Usage:  []command.Form{{Line: "nouns", Summary: "list the nouns and their types", IsRare: true}},
	Run: func(c *command.Context) (int, error) {
		var cells [][]string
		for _, noun := range types.Nouns() {
			cells = append(cells, []string{noun, strings.Join(namesOf(types.OfNoun(noun)), ", ")})
		}
		return command.ExitComplete, c.PrintRows([]string{"Noun", "Types"}, cells)
	},
}

func nounSyntax() cmdline.Syntax {
	s := syntax("", "type", "coverage")
	s.Label, s.FlagHint = "a noun", "leave it out; -w keeps rows"
	s.Except = slices.DeleteFunc(s.Except, func(flag string) bool { return flag == "max-calls" || flag == "watch" })
	s.Matches = func(start cmdline.Start) bool {
		if len(start.Words) == 0 || start.IsService || cmdline.NamesSavedQuery(start.Words) {
			return false
		}
		return types.IsNoun(start.Words[0]) || hasFormOfType(start.Words[0])
	}
	return s
}

// hasFormOfType reports whether a word is SERVICE:KIND, and so neither an ARN nor a host with its port.
func hasFormOfType(word string) bool {
	service, kind, _ := strings.Cut(word, ":")
	if strings.Trim(kind, "0123456789") == "" || strings.ContainsAny(kind, ":/") {
		return false
	}
	_, err := registry.FindService(service)
	return err == nil
}

// typesOfWord returns the types that a noun or a type's name stands for.
func typesOfWord(word string) ([]*types.Type, error) {
	if types.IsNoun(word) {
		return types.OfNoun(word), nil
	}
	return types.Match(word)
}

// typesOfNoun returns the types of a line that starts with a noun. --skip-type may name all of them, as it is also
// about the types that links read: then it leaves them.
func typesOfNoun(line cmdline.Line, flags cmdline.Flags) ([]*types.Type, error) {
	all, err := typesOfWord(line.Groups[0][0])
	if err != nil {
		return nil, err
	}
	skipped, err := types.Match(flags.SkipType...)
	kept := slices.DeleteFunc(slices.Clone(all), func(t *types.Type) bool { return slices.Contains(skipped, t) })
	if len(kept) == 0 {
		return all, err
	}
	return kept, err
}

func namesOf(chosen []*types.Type) (names []string) {
	for _, t := range chosen {
		names = append(names, t.Name)
	}
	return names
}

func (e *estate) runNoun() (code int, err error) {
	if e.noun, err = typesOfNoun(e.Line, e.Flags); err != nil {
		return 0, err
	}
	e.name, e.words = e.words[0], e.words[1:]
	e.typeFlags = cmdline.Flags{}
	e.typeFlags.Type = namesOf(e.noun)
	return e.runInventory()
}

// explainNoun prints what a noun's query would do. It calls nothing.
func (e *estate) explainNoun(q query.Query) error {
	e.PrintNotes(q)
	e.PrintSection("Plan", q.Explain())
	if e.sweep != nil {
		e.PrintSection("Targets", e.resources.Estate.Accounts.Explain(inventory.GlobalOperation(e.types)))
	}
	var calls []string
	for _, op := range q.Operations() {
		if call := op.Service.Name + ":" + op.Name; !slices.Contains(calls, call) {
			calls = append(calls, call)
		}
	}
	e.PrintSection("API operations", calls)
	return nil
}

func describeNoun(words []string) (string, value.Value, error) {
	chosen, err := typesOfWord(words[0])
	if err != nil {
		return "", value.Value{}, err
	}
	about := (&inventory.Resources{Types: func() []*types.Type { return chosen }, IsNoun: true}).About()
	return help.Noun(words[0], about), help.DescribeNoun(words[0], about), nil
}
