package cmdline

import (
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/base/names"
	"github.com/awsq/awsq/internal/cli/awscli/arguments"
	"github.com/awsq/awsq/problem"
)

// Split separates flags and parameters from words. After an error, the line holds what came before it.
// A noun or s3 ls comes back as the action that it stands for.
func (p *Parser) Split(args []string) (Line, error) {
	s := &splitter{Line: Line{Groups: [][]string{nil}, parser: p, args: args}, whole: args}
	s.Command, _ = p.Find(nil)
	err := s.split()
	s.settleAWSCLI()
	s.expandS3Listing()
	return s.Line, err
}

// splitter builds a Line.
type splitter struct {
	Line
	// rest holds the words that are still to be read.
	rest []string
	// whole is the whole command line, with a saved query's words.
	whole []string
	// isProvisional is true once a flag was passed over that only the saved query's action can explain.
	knowsSavedQuery, isProvisional bool
	s3Options                      [][2]string
	// lead is the command whose name stood before a line for the AWS CLI, or nil.
	lead *Syntax
}

func (s *splitter) split() error {
	for s.rest = s.args; len(s.rest) > 0; {
		word := s.rest[0]
		s.rest = s.rest[1:]
		var err error
		switch {
		case word == "--" && len(s.Groups) == 3:
			return problem.Usagef("there are more than two -- separators").
				Hintf("the form is SERVICE ACTION [FILTER...] -- [FILTER...] -- [COLUMN...]")
		case word == "--":
			s.Groups = append(s.Groups, nil)
		case strings.HasPrefix(word, `\-`):
			s.addWord(word[1:])
		case len(word) < 2 || word[0] != '-':
			s.addWord(word)
		case strings.HasPrefix(word, "--"):
			err = s.readLong(word[2:])
		default:
			err = s.readShort(word)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (s *splitter) addWord(word string) {
	last := len(s.Groups) - 1
	s.Groups[last] = append(s.Groups[last], word)
	words := s.Groups[0]
	if last > 0 || len(words) > 2 || s.knowsSavedQuery {
		return
	}
	s.Command, s.nameLength = s.parser.Find(words)
	if len(words) == 1 && s.Command != nil && s.Command.LeadsAWSCLI && !s.asAWSCLI {
		s.Groups[0], s.lead, s.asAWSCLI = nil, s.Command, true
	}
	if len(words) < 2 || s.has("search") && !s.asAWSCLI {
		return
	}
	if s.isS3Listing = isS3Listing(words); s.Command == nil || s.Command.IsAction {
		words[1] = actionOf(words[0], words[1])
		s.action = slices.Clone(words)
	}
}

// has reports whether the whole line has one of these flags.
func (s *splitter) has(flags ...string) bool {
	return slices.ContainsFunc(s.whole, func(word string) bool {
		name, _, _ := strings.Cut(word, "=")
		return strings.HasPrefix(name, "--") && slices.Contains(flags, name[2:])
	})
}

// readLong reads name or name=value: one of awsq's flags, a parameter of the action, or the start of either.
func (s *splitter) readLong(text string) error {
	name, assigned, isAssigned := strings.Cut(text, "=")
	flag, isOwn := s.parser.flag(func(d Definition) bool { return d.Name == name })
	use := setting{Definition: flag, text: assigned, hasValue: isAssigned}
	if isOwn && !s.mayYield(flag, assigned) {
		return s.addSetting(use)
	}
	if op := s.Operation(); op != nil {
		if argument, ok := arguments.Find(op, name); ok {
			return s.addArgument(argument, assigned, isAssigned)
		}
		// The start of a parameter wins too, as it did before the flag was added.
		if flag.yields {
			if whole, err := s.expandAbbreviation(name); err == nil && whole != name {
				return s.readLong(whole + text[len(name):])
			}
		}
	}
	if isOwn {
		return s.addSetting(use)
	}
	if s.isS3Listing && s3ListingOptions[name] != "" {
		return s.readS3Option(name, assigned, isAssigned)
	}
	if s.namesSavedQuery() {
		// Extend reads the line again, once it knows the action.
		s.isProvisional = true
		return nil
	}
	whole, err := s.expandAbbreviation(name)
	if err != nil {
		return err
	}
	return s.readLong(whole + text[len(name):])
}

func (s *splitter) namesSavedQuery() bool {
	return NamesSavedQuery(s.Groups[0]) && !s.knowsSavedQuery
}

// readShort reads a run of short flags, such as -jd or -ocsv.
func (s *splitter) readShort(word string) error {
	for i := 1; i < len(word); i++ {
		flag, ok := s.parser.flag(func(d Definition) bool { return d.Short == word[i:i+1] })
		switch {
		case !ok && s.isProvisional:
			return nil
		case !ok:
			return problem.Usagef("unknown flag %s", word).
				Hintf(`--help lists the flags; a filter that starts with a dash is written %s`, names.ShellQuote(`\`+word))
		case flag.Placeholder != "":
			text := strings.TrimPrefix(word[i+1:], "=")
			return s.addSetting(setting{Definition: flag, text: text, hasValue: i+1 < len(word), isShort: true})
		}
		s.settings = append(s.settings, setting{Definition: flag, isShort: true})
	}
	return nil
}

func (s *splitter) addSetting(use setting) error {
	if use.Placeholder != "" && !use.hasValue {
		if len(s.rest) == 0 || s.rest[0] == "--" || s.isFlag(s.rest[0]) {
			return problem.Usagef("--%s needs a value", use.Name).Hintf("write --%s %s", use.Name, use.Placeholder)
		}
		use.text, use.hasValue, s.rest = s.rest[0], true, s.rest[1:]
	}
	s.settings = append(s.settings, use)
	for use.many && len(s.rest) > 0 && !s.endsValues(s.rest[0]) {
		use.text, s.rest = s.rest[0], s.rest[1:]
		s.settings = append(s.settings, use)
	}
	return nil
}

func (s *splitter) addArgument(argument arguments.Argument, assigned string, isAssigned bool) (err error) {
	if isAssigned {
		err = argument.Assign(assigned)
	} else {
		s.rest, err = argument.Take(s.rest, s.endsValues)
	}
	if err == nil {
		s.arguments = append(s.arguments, argument)
	}
	return err
}

// endsValues reports whether a word is a flag or a separator, and not a value such as -2h, -1 or "-a b".
func (s *splitter) endsValues(word string) bool {
	name, _, _ := strings.Cut(word, "=")
	if strings.HasPrefix(word, "--") {
		return !strings.ContainsAny(name, " \n")
	}
	isShort := s.hasFlag(func(d Definition) bool { return d.Short != "" && strings.HasPrefix(word, "-"+d.Short) })
	return isShort && !strings.Contains(name, " ")
}

// hasFlag reports whether a shared flag matches, or one of the line's own command. Another command's flag may be
// a value.
func (s *splitter) hasFlag(matches func(Definition) bool) bool {
	_, ok := s.parser.flag(func(d Definition) bool { return (d.owner == nil || d.owner == s.Command) && matches(d) })
	return ok
}

func (s *splitter) isFlag(word string) bool {
	return s.hasFlag(func(d Definition) bool { return word == "--"+d.Name || d.Short != "" && word == "-"+d.Short })
}
