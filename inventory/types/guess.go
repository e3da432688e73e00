package types

import (
	"regexp"
	"slices"
	"strings"
)

// This file chooses types by their files' text first, since parsing every file takes longer than a call to AWS.

// inFiles returns the types of the files that pass a test, in the order of All.
func inFiles(mayHave func(service, text string) bool) (found []*Type) {
	for _, service := range Services() {
		data, _ := files.ReadFile("data/" + service + ".yaml") // Services lists the embedded files.
		if mayHave(service, string(data)) {
			found = append(found, ofService(service)...)
		}
	}
	return found
}

// linesWith returns the whole lines of a text that hold a word.
func linesWith(text, word string) (lines []string) {
	for at := strings.Index(text, word); at >= 0; at = strings.Index(text, word) {
		line, rest, _ := strings.Cut(text[strings.LastIndexByte(text[:at], '\n')+1:], "\n")
		lines, text = append(lines, line), rest
	}
	return lines
}

// hasLineWith returns the test for a file that has two words on one line.
func hasLineWith(word, other string) func(service, text string) bool {
	return func(_, text string) bool {
		return slices.ContainsFunc(
			linesWith(text, word),
			func(line string) bool { return strings.Contains(line, other) },
		)
	}
}

// hasPrefixOf returns the test for a file in which a type's identifiers may begin as one does.
func hasPrefixOf(id string) func(service, text string) bool {
	return func(_, text string) bool {
		return slices.ContainsFunc(linesWith(text, "  prefixes:"), func(line string) bool {
			prefixes := strings.FieldsFunc(line, func(r rune) bool { return strings.ContainsRune(` [],"'`, r) })
			return !strings.HasSuffix(line, "]") ||
				slices.ContainsFunc(prefixes, func(prefix string) bool { return strings.HasPrefix(id, prefix) })
		})
	}
}

// hasARNsOf returns the test for a file whose types may have the ARNs of a service.
func hasARNsOf(arnService string) func(service, text string) bool {
	return func(service, text string) bool {
		return service == arnService || hasLineWith("  arn:", ":"+arnService+":")(service, text) ||
			slices.ContainsFunc(linesWith(text, "  arns:"), func(line string) bool {
				glob, _, _ := strings.Cut(strings.TrimLeft(strings.TrimPrefix(line, "  arns:"), ` "'`), ":")
				return glob == "" || matchGlob(glob, arnService)
			})
	}
}

// WithAliases returns the types that have an alias whose field matches a regular expression.
func WithAliases(pattern string) []*Type {
	field := regexp.MustCompile(pattern)
	mayHave := func(_, text string) bool {
		return slices.ContainsFunc(linesWith(text, "  aliases:"), func(line string) bool {
			words := strings.FieldsFunc(line, func(r rune) bool { return strings.ContainsRune(" [],", r) })
			return !strings.HasSuffix(line, "]") || slices.ContainsFunc(words, field.MatchString)
		})
	}
	return keep(inFiles(mayHave), func(t *Type) bool { return slices.ContainsFunc(t.entry.Aliases, field.MatchString) })
}

// WithNetworks returns the types whose resources hold address ranges.
func WithNetworks() []*Type {
	return keep(inFiles(hasLineWith("  networks:", "")), func(t *Type) bool { return len(t.entry.Networks) > 0 })
}

// IsOwnID reports whether an ID such as sg-0abc can only be the Id of one of the type's resources, and none's alias.
func (t *Type) IsOwnID(id string) bool {
	return t.HasRegionalIDs() && len(t.entry.Prefixes) == 1 && strings.HasPrefix(id, t.entry.Prefixes[0])
}

// HasCompoundID reports whether the type's IDs join several fields, such as a cluster and a name.
func (t *Type) HasCompoundID() bool { return len(t.entry.ID.fields()) > 1 }
