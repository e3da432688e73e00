package types

import (
	_ "embed"
	"maps"
	"slices"
	"strings"
	"sync"

	"gopkg.in/yaml.v3"

	"github.com/awsq/awsq/internal/base/names"
)

//go:embed nouns.yaml
var nounsYAML []byte

var nouns = sync.OnceValue(func() (byNoun map[string][]string) {
	if err := yaml.Unmarshal(nounsYAML, &byNoun); err != nil {
		panic("built-in nouns: " + err.Error())
	}
	return byNoun
})

// Nouns returns the words that stand for types, such as instances, in order.
func Nouns() []string { return slices.Sorted(maps.Keys(nouns())) }

// IsNoun reports whether OfNoun would find types, and loads none of them.
func IsNoun(word string) bool {
	return slices.ContainsFunc(Nouns(), func(noun string) bool { return isSameNoun(noun, word) })
}

// OfNoun returns the types that a noun stands for, or nil. Its singular does too, in any letter case.
func OfNoun(word string) (found []*Type) {
	for noun, typeNames := range nouns() {
		if isSameNoun(noun, word) {
			for _, name := range typeNames {
				found = append(found, Find(name))
			}
		}
	}
	return found
}

func isSameNoun(plural, word string) bool {
	return strings.EqualFold(plural, word) || strings.EqualFold(names.Singular(plural), word)
}

// Noun returns the noun that stands for the type, or "".
func (t *Type) Noun() string {
	for noun, typeNames := range nouns() {
		if slices.Contains(typeNames, t.Name) {
			return noun
		}
	}
	return ""
}
