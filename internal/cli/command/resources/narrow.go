package resources

import (
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/cli/cmdline"
	"github.com/awsq/awsq/internal/targets/accounts"
	"github.com/awsq/awsq/inventory"
	"github.com/awsq/awsq/inventory/types"
	"github.com/awsq/awsq/problem"
)

// narrow applies the flags for types and targets to snapshots that are read without credentials.
func (e *estate) narrow(snapshots ...*inventory.Snapshot) error {
	choosers := []string{"profile", "region", "skip-region", "account", "skip-account", "org", "sso"}
	name := e.Line.FlagOutside(
		func(d cmdline.Definition) bool {
			return d.Group != cmdline.Targets || slices.Contains(choosers, d.Name)
		},
	)
	if name != "" {
		return problem.Usagef("--%s does not choose within a snapshot", name).Hintf("use --account with IDs or names")
	}
	keepsPlace, err := e.placeFilter(snapshots)
	if err != nil {
		return err
	}
	keepsType, err := e.typeFilter(snapshots)
	if err != nil {
		return err
	}
	// A subquery has types of its own, and the same places.
	forSubqueries := *snapshots[len(snapshots)-1]
	forSubqueries.Keep = func(place inventory.Place, _ string) bool { return keepsPlace(place) }
	e.Snapshot, e.keepsType = &forSubqueries, keepsType
	for _, s := range snapshots {
		s.Keep = func(place inventory.Place, typeName string) bool { return keepsType(typeName) && keepsPlace(place) }
	}
	return nil
}

// typeFilter sets e.types to the chosen types that the snapshots cover. A word that chooses none of them is an error.
func (e *estate) typeFilter(snapshots []*inventory.Snapshot) (func(string) bool, error) {
	// A type that this awsq does not know stays, unless --type leaves it out.
	isKept := map[string]bool{inventory.AnyType: true}
	for _, s := range snapshots {
		for _, t := range s.Summary.Types() {
			isKept[t.Type] = len(e.typeFlags.Type) == 0
		}
	}
	for _, word := range e.typeFlags.Type {
		chosen, err := namesOfTypes(word, isKept)
		if err != nil {
			return nil, err
		}
		if len(chosen) == 0 {
			return nil, problem.Usagef("%s does not cover --type %s", snapshots[0].Name, word).
				Hintf("awsq inventory --from %s --explain lists its types", snapshots[0].Name)
		}
		for _, name := range chosen {
			isKept[name] = true
		}
	}
	for _, word := range e.typeFlags.SkipType {
		skipped, err := namesOfTypes(word, isKept)
		if err != nil {
			return nil, err
		}
		for _, name := range skipped {
			isKept[name] = false
		}
	}
	if e.Flags.Explain || e.name == "diff" && len(snapshots) == 1 {
		e.types = slices.DeleteFunc(types.All(), func(t *types.Type) bool { return !isKept[t.Name] })
	}
	return func(name string) bool { return isKept[name] }, nil
}

// namesOfTypes returns those of the covered types that a word chooses.
func namesOfTypes(word string, covered map[string]bool) (names []string, err error) {
	if _, ok := covered[word]; ok && word != inventory.AnyType {
		return []string{word}, nil
	}
	matched, err := types.Match(word)
	for _, t := range matched {
		if _, ok := covered[t.Name]; ok {
			names = append(names, t.Name)
		}
	}
	return names, err
}

// placeWord is one word of a flag that chooses accounts or regions.
type placeWord struct {
	// flag is the flag's name without "skip-".
	flag, word string
	skips      bool
	// matches tests a place. isKnown is false if the place lacks the part that the word is about.
	matches func(inventory.Place) (matches, isKnown bool)
}

// placeFilter returns the test for the flags that choose accounts and regions. A word that chooses nothing is an error.
func (e *estate) placeFilter(snapshots []*inventory.Snapshot) (func(inventory.Place) bool, error) {
	words, err := e.placeWords()
	if err != nil {
		return nil, err
	}
	var places []inventory.Place
	for _, s := range snapshots {
		places = append(places, s.Places...)
	}
	for _, w := range words {
		isMatched, isJudged := false, false
		for _, place := range places {
			matches, isKnown := w.matches(place)
			isMatched, isJudged = isMatched || matches && isKnown, isJudged || isKnown
		}
		if !w.skips && isJudged && !isMatched && snapshots[0].Header.Aggregator == "" {
			return nil, problem.Usagef("%s does not cover --%s %s", snapshots[0].Name, w.flag, w.word).
				Hintf("awsq inventory --from %s --coverage --count-by _Account,_Region shows what it has", snapshots[0].Name)
		}
	}
	return func(place inventory.Place) bool { return len(words) == 0 || keepsPlace(words, place) }, nil
}

func keepsPlace(words []placeWord, place inventory.Place) bool {
	isChosen := map[string]bool{}
	for _, w := range words {
		switch matches, isKnown := w.matches(place); {
		case !w.skips:
			isChosen[w.flag] = isChosen[w.flag] || matches || !isKnown
		case matches && isKnown:
			return false
		}
	}
	for _, chosen := range isChosen {
		if !chosen {
			return false
		}
	}
	return true
}

func (e *estate) placeWords() (all []placeWord, err error) {
	for i, word := range slices.Concat(e.Flags.Region, e.Flags.SkipRegion) {
		pattern := accounts.NewPattern(word)
		all = append(all, placeWord{"region", word, i >= len(e.Flags.Region), func(p inventory.Place) (bool, bool) {
			isKnown := p.Region != "" && p.Region != inventory.GlobalRegion
			return strings.EqualFold(word, "all") || pattern.Matches(p.Region), isKnown
		}})
	}
	for _, word := range e.Flags.Profile {
		pattern := accounts.NewPattern(word)
		all = append(all, placeWord{"profile", word, false, func(p inventory.Place) (bool, bool) {
			return pattern.Matches(p.Profile), p.Profile != ""
		}})
	}
	for i, word := range slices.Concat(e.Flags.Account, e.Flags.SkipAccount) {
		selector, err := accounts.ParseSelector(word)
		if err != nil {
			return nil, err
		}
		if selector.Unit != "" || selector.Key != "" {
			return nil, problem.Usagef("a snapshot knows accounts by ID and name only, not by %s", word).
				Hintf("give IDs or names")
		}
		all = append(all, placeWord{"account", word, i >= len(e.Flags.Account), func(p inventory.Place) (bool, bool) {
			return selector.Matches(accounts.Account{ID: p.Account, Name: p.AccountName}), p.Account != ""
		}})
	}
	return all, nil
}
