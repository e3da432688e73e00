// Package arguments reads the parameters of an operation as the AWS CLI spells
// them: --instance-ids i-1 i-2, --filters Name=a,Values=b, --no-dry-run.
//
// Find and Take run while a command line is split, and touch no file.
// Read then turns the words into the parameters that -p would have given.
package arguments

import (
	"slices"
	"strconv"
	"strings"

	"github.com/awsq/awsq/internal/base/names"
	"github.com/awsq/awsq/internal/cli/awscli"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry"
)

// Argument is one use of a parameter.
type Argument struct {
	// Name is the AWS CLI's spelling, without the leading dashes.
	Name   string
	Member *registry.Member
	// Words is the value. A switch has its word from the start.
	Words    []string
	isSwitch bool
}

// IsSwitch reports whether the argument stands without a value.
func (a Argument) IsSwitch() bool { return a.isSwitch }

// Spelling returns words that give an operation this argument again.
func (a Argument) Spelling(op *registry.Operation) []string {
	switch alone, _ := Find(op, a.Name); {
	case !a.isSwitch:
		return append([]string{"--" + a.Name}, a.Words...)
	case !slices.Equal(a.Words, alone.Words):
		return []string{"--" + a.Name + "=false"}
	}
	return []string{"--" + a.Name}
}

// All returns the arguments that an operation takes, in the order of its parameters.
func All(op *registry.Operation) []Argument {
	customs := awscli.CustomsOf(op)
	var all []Argument
	for _, m := range op.Input().Members() {
		name := names.Kebab(m.Name)
		for own, member := range customs.Renamed {
			if member == m.Name {
				name = own
			}
		}
		if m.Shape.Kind == registry.Bool {
			all = append(all, Argument{name, m, []string{"true"}, true}, Argument{"no-" + name, m, []string{"false"}, true})
		} else {
			all = append(all, Argument{Name: name, Member: m})
		}
	}
	for name, pair := range customs.Switches {
		member, text, _ := strings.Cut(pair, "=")
		all = append(all, Argument{name, op.Input().Member(member), []string{text}, true})
	}
	return all
}

// Find returns the argument with this name in any spelling.
func Find(op *registry.Operation, name string) (Argument, bool) {
	all := All(op)
	if i := slices.IndexFunc(all, func(a Argument) bool { return names.Fold(a.Name) == names.Fold(name) }); i >= 0 {
		return all[i], true
	}
	return Argument{}, false
}

// Take reads the argument's value from the words that follow it, and returns the rest.
// A list takes every word up to the next flag. isFlag tells flags from values such as -2h.
func (a *Argument) Take(words []string, isFlag func(string) bool) (rest []string, err error) {
	count := 0
	for count < len(words) && !isFlag(words[count]) && (count == 0 || a.Member.Shape.Kind == registry.List) {
		count++
	}
	switch {
	case a.isSwitch && count > 0 && isTruthValue(words[0]):
		// The AWS CLI refuses this form. Left alone, the word would filter the rows.
		return words[1:], a.Assign(words[0])
	case a.isSwitch:
		return words, nil
	case count == 0:
		return words, problem.Usagef("--%s needs a value", a.Name).
			Hintf("it takes a %s; if a shell variable stands there, check that it is set", a.Member.Shape)
	}
	a.Words = words[:count]
	return words[count:], nil
}

// Assign sets the value that was written after an equals sign.
func (a *Argument) Assign(text string) error {
	switch {
	case !a.isSwitch:
		a.Words = []string{text}
	case a.Member.Shape.Kind == registry.Bool && isTruthValue(text):
		a.Words = []string{strconv.FormatBool(strings.EqualFold(text, a.Words[0]))}
	default:
		return problem.Usagef("--%s takes no value", a.Name).Hintf("write --%s alone", a.Name)
	}
	return nil
}

func isTruthValue(word string) bool {
	return strings.EqualFold(word, "true") || strings.EqualFold(word, "false")
}
