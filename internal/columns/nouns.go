package columns

import (
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/base/names"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
)

// resourceNouns returns, folded and the likeliest first, what the resource of an operation may be called. The last
// ones may be its parent's names: of GetFunctionConfiguration "function", but also of ListBotAliases "bot".
func resourceNouns(op *registry.Operation) []string {
	if op == nil {
		return nil
	}
	subject := names.Words(op.Name)[1:]
	nouns := slices.Concat(endsOf(names.Words(rows.For(op).Resource())), endsOf(subject))
	for length := len(subject) - 1; length > 0; length-- {
		nouns = append(nouns, nounOf(subject[:length]))
	}
	return nouns
}

var (
	// prepositions start the part of an operation's name that is about a parent, as in ListAssignmentsForHIT.
	prepositions = []string{"for", "by", "in", "of", "from", "to", "with", "associated", "attached", "under"}
	// wrappers end a name without changing what it is about, as in ModelSummaryList.
	wrappers = []string{
		"summary", "list", "detail", "info", "item", "property", "description", "metadata", "record", "data", "v2",
		"attribute",
	}
)

// ownSubject returns the words of an operation's name that are about its rows.
func ownSubject(op *registry.Operation) []string {
	subject := names.Words(op.Name)[1:]
	if len(subject) > 1 && (subject[0] == "get" || subject[0] == "list" || subject[0] == "describe") {
		subject = subject[1:]
	}
	if i := slices.IndexFunc(subject, func(word string) bool { return slices.Contains(prepositions, word) }); i > 0 {
		subject = subject[:i]
	}
	return subject
}

// ownNouns returns, folded and the likeliest first, what the rows themselves may be called, and never their parent.
func ownNouns(op *registry.Operation) (nouns []string) {
	for _, words := range [][]string{names.Words(rows.For(op).Resource()), ownSubject(op)} {
		for ; len(words) > 0; words = words[:len(words)-1] {
			// DhcpOptionsId is named after the plural.
			nouns = append(nouns, strings.Join(words, ""))
			nouns = append(nouns, endsOf(words)...)
			if !slices.Contains(wrappers, names.Singular(words[len(words)-1])) {
				break
			}
		}
	}
	slices.SortStableFunc(nouns, func(a, b string) int { return len(b) - len(a) })
	return unique(nouns)
}

// endsOf gives both "securitygroup" and "group" for security, groups.
func endsOf(words []string) (nouns []string) {
	for i := range words {
		nouns = append(nouns, nounOf(words[i:]))
	}
	return nouns
}

func nounOf(words []string) string { return names.Fold(names.Singular(strings.Join(words, ""))) }
