package cmdline

import "slices"

// This file makes lines out of other lines: a saved query's under -q, a check's, and one that a hint suggests.

// Columns returns the words after the last --.
func (l Line) Columns() []string {
	if len(l.Groups) < 2 {
		return nil
	}
	return l.Groups[len(l.Groups)-1]
}

// WithColumns returns the line with other words after its last --.
func (l Line) WithColumns(words []string) Line {
	l.Groups = append(slices.Clone(l.Groups[:max(1, len(l.Groups)-1)]), words)
	return l
}

// With returns the line with a flag that takes no value, if its command has a use for that flag.
func (l Line) With(name string) Line {
	flag, ok := l.parser.flag(func(d Definition) bool { return d.Name == name })
	if ok && l.Command != nil && l.Command.Takes(flag) && !l.Has(name) {
		l.settings = append(slices.Clip(l.settings), setting{Definition: flag})
	}
	return l
}

// Without returns the line without some of awsq's flags.
func (l Line) Without(isDropped func(Definition) bool) Line {
	l.settings = slices.DeleteFunc(slices.Clone(l.settings), func(s setting) bool { return isDropped(s.Definition) })
	return l
}

// WithFlagsOf returns a saved query with some flags of another line. They add to its own or replace them, as in Extend.
func (l Line) WithFlagsOf(typed Line, isTaken func(Definition) bool) Line {
	taken := typed.Without(func(d Definition) bool { return !isTaken(d) }).settings
	isReplaced := func(s setting) bool { return slices.ContainsFunc(taken, s.yieldsTo) }
	l.settings = slices.Concat(slices.DeleteFunc(slices.Clone(l.settings), isReplaced), taken)
	return l
}

// FlagWords spells some of awsq's flags on the line, in their order. A switch that is repeated comes once.
func (l Line) FlagWords(isWanted func(Definition) bool) (words []string) {
	for _, s := range l.settings {
		switch {
		case !isWanted(s.Definition), !s.hasValue && slices.Contains(words, "--"+s.Name):
		case s.hasValue && s.Placeholder != "" && s.text != "" && s.text[0] != '-':
			words = append(words, "--"+s.Name, s.text)
		default:
			words = append(words, s.words()...)
		}
	}
	return words
}
