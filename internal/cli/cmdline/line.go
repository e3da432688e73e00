package cmdline

import (
	"cmp"
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/base/names"
	"github.com/awsq/awsq/internal/cli/awscli/arguments"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry"
)

// Line is a command line, taken apart.
type Line struct {
	// Groups holds the words before, between and after the -- separators. The
	// first group starts with the command.
	Groups [][]string
	// Command is the one that the first words name, or nil. nameLength counts the words of its name on the line.
	Command    *Syntax
	nameLength int

	parser    *Parser
	settings  []setting
	arguments []arguments.Argument
	// args are the words as typed, and action the service and the action, if the line has both.
	args, action          []string
	isS3Listing, asAWSCLI bool
	// mistake is an error that Extend found. Flags returns it.
	mistake error
}

// Typed returns the words and flags of the line, in the order in which they were written.
func (l Line) Typed() []string { return l.args }

// Operands returns the words after the command's name, up to the first --.
func (l Line) Operands() []string { return l.Groups[0][l.nameLength:] }

// IsIncomplete reports whether the line has no words, or only a service.
func (l Line) IsIncomplete() bool {
	bare, _ := l.parser.Find(nil)
	return l.Command == bare && !l.Has("search")
}

// Parser returns the parser that read the line, for the lines that it refers to: saved queries and subqueries.
func (l Line) Parser() *Parser { return l.parser }

// Has reports whether the line gives one of awsq's flags.
func (l Line) Has(flag string) bool {
	return slices.ContainsFunc(l.settings, func(s setting) bool { return s.Name == flag })
}

// FlagOutside returns the name of the first of awsq's flags on the line that is not allowed, or "".
func (l Line) FlagOutside(isAllowed func(Definition) bool) string {
	for _, s := range l.settings {
		if !isAllowed(s.Definition) {
			return s.Name
		}
	}
	return ""
}

// Operation returns the read that the line names, or nil.
func (l Line) Operation() *registry.Operation {
	if l.action == nil {
		return nil
	}
	op, _ := registry.Find(l.action[0], l.action[1])
	return op
}

// actionError says why the service and the action on the line name no read. It is nil for a line without them.
func (l Line) actionError() (err error) {
	if l.action != nil {
		_, err = registry.Find(l.action[0], l.action[1])
	}
	return err
}

// setting is one use of a flag.
type setting struct {
	Definition
	text              string
	hasValue, isShort bool
}

// words spells the setting for kong.
func (s setting) words() []string {
	switch {
	case s.hasValue && s.text == "":
		return []string{"--" + s.Name, ""}
	case s.hasValue:
		return []string{"--" + s.Name + "=" + s.text}
	}
	return []string{"--" + s.Name}
}

// Extend returns a saved query with the words and flags of the line that named it.
func (saved Line) Extend(typed Line) Line {
	// The typed line is read again, now that its action is known.
	again := &splitter{
		Line: Line{
			Groups: [][]string{nil}, Command: saved.Command, parser: saved.parser, args: typed.args, action: saved.action,
			asAWSCLI: saved.asAWSCLI,
		},
		whole: slices.Concat(saved.args, typed.args), knowsSavedQuery: true,
	}
	mistake := again.split()
	if mistake == nil {
		typed = again.Line
	}
	extra := slices.Clone(typed.Groups)
	extra[0] = extra[0][1:]
	size := max(len(saved.Groups), len(extra))
	merged := saved
	merged.Groups, merged.mistake = make([][]string, size), mistake
	for _, groups := range [][][]string{saved.Groups, extra} {
		for i, words := range groups {
			if i > 0 && i == len(groups)-1 {
				i = size - 1
			}
			merged.Groups[i] = append(merged.Groups[i], words...)
		}
	}
	// Totals lack the columns by which a saved line sorts its rows.
	isTotal := func(s setting) bool { return s.Group == Totals }
	dropsSort := slices.ContainsFunc(typed.settings, isTotal) && !slices.ContainsFunc(saved.settings, isTotal)
	merged.settings = append(slices.DeleteFunc(slices.Clone(saved.settings), func(s setting) bool {
		return dropsSort && s.Name == "sort" ||
			slices.ContainsFunc(typed.settings, s.yieldsTo) || typed.hasArgument(s.parameterKey())
	}), typed.settings...)
	merged.arguments = append(slices.DeleteFunc(slices.Clone(saved.arguments), func(a arguments.Argument) bool {
		key := names.Fold(a.Member.Name)
		isSame := func(s setting) bool { return s.parameterKey() == key }
		return typed.hasArgument(key) || slices.ContainsFunc(typed.settings, isSame)
	}), typed.arguments...)
	return merged
}

// parameterKey returns the folded key of a -p, and "" for another flag.
func (s setting) parameterKey() string {
	if s.Name != "parameter" {
		return ""
	}
	key, _, _ := strings.Cut(s.text, "=")
	return names.Fold(key)
}

func (line Line) hasArgument(foldedKey string) bool {
	return slices.ContainsFunc(line.arguments, func(a arguments.Argument) bool {
		return names.Fold(a.Member.Name) == foldedKey
	})
}

var formatFlags = []string{"output", "json", "jq"}

func (s setting) yieldsTo(typed setting) bool {
	if s.Name == "parameter" && typed.Name == s.Name {
		return s.parameterKey() == typed.parameterKey()
	}
	return typed.Name == s.Name && !s.adds ||
		slices.Contains(formatFlags, s.Name) && slices.Contains(formatFlags, typed.Name)
}

// Flags converts and checks the flags, and refuses those that AWSQ_LOCKED forbids. After an error, it still returns
// what it could read.
func (line Line) Flags() (Flags, error) {
	flags, err := line.readFlags()
	return flags, cmp.Or(err, line.checkLock())
}

// Mistake returns what is wrong with a line whatever is added to it, and whether or not AWSQ_LOCKED is on.
func (line Line) Mistake() error {
	flags, err := line.readFlags()
	switch {
	case err != nil || flags.Search:
		return err
	case line.Command == nil:
		_, err = registry.FindService(line.Groups[0][0])
		return err
	}
	return cmp.Or(line.actionError(), line.Command.checkFlags(line))
}

func (line Line) readFlags() (flags Flags, err error) {
	flags = defaultFlags()
	flags.line, flags.Arguments, flags.Lock = line, line.arguments, line.parser.lock
	flags.IsS3Listing, flags.AsAWSCLI = line.isS3Listing, line.asAWSCLI
	if line.mistake != nil {
		return flags, line.mistake
	}
	// The time that kong takes grows with the square of the flags.
	const mostFlags = 1500
	if len(line.settings) > mostFlags {
		return flags, problem.Usagef("a line may have %d flags at most", mostFlags).
			Hintf("for many values, write -w 'KEY in file://PATH'")
	}
	for _, s := range line.settings {
		// An unset shell variable must not turn into the default account or region.
		if s.IsList && strings.Trim(s.text, ", ") == "" {
			return flags, problem.Usagef("--%s is empty", s.Name).Hintf("write --%s %s, or leave it out", s.Name, s.Placeholder)
		}
	}
	if flags.values, err = convert(line.settings); err != nil {
		return flags, problem.Usagef("%w", err).Hintf("--help-flags describes every flag; durations are written like 30s or 2m")
	}
	flags.Fill(&flags)
	if err := flags.settle(); err != nil {
		return flags, err
	}
	return flags, cmp.Or(flags.checkPaging(), flags.checkChoices(), flags.checkCompanions())
}
