package targets

import (
	"slices"

	"github.com/awsq/awsq/internal/base/names"
	"github.com/awsq/awsq/internal/targets/accounts"
	"github.com/awsq/awsq/problem"
)

// resemblesRegion tells a region, also a mistyped one, from a word such as EMEA in a column that is also called Region.
func resemblesRegion(word string) bool {
	all := regionNames(func(knownRegion) bool { return true })
	return word == "all" || accounts.IsPattern(word) || regionShape().MatchString(word) ||
		len(names.Nearest(word, all, 1)) > 0
}

// regionsListedFor returns the regions that the list of accounts gives for one. It is nil if the list gives none, or if
// --region takes their place.
func (a *Accounts) regionsListedFor(account accounts.Account) (*regionChoice, error) {
	// Global services are read whatever the regions.
	words := slices.DeleteFunc(slices.Clone(account.Regions), func(word string) bool { return word == GlobalRegion })
	switch {
	case len(words) == 0:
		return nil, nil
	case !slices.ContainsFunc(words, resemblesRegion):
		a.env.Note("where the list of accounts gives a region in another form than eu-west-1, it is not used")
		return nil, nil
	case len(a.options.Regions) > 0:
		a.env.Note("--region takes the place of the regions in the list of accounts")
		return nil, nil
	}
	origin := "the entry of account " + account.ID
	choice, err := parseRegions(words, a.options.SkipRegions)
	if err != nil {
		return nil, problem.Usagef("%s: %w", origin, err).Hintf("%s", problem.HintOf(err))
	}
	for _, region := range choice.named {
		if err := checkRegion(region, origin, false, a.env.Note); err != nil {
			return nil, err
		}
	}
	return &choice, nil
}

// regionsOf returns the regions that are asked for in an account.
func (a *Accounts) regionsOf(id identity) regionChoice {
	if id.listedRegions != nil {
		return *id.listedRegions
	}
	return a.regions
}

// usesListedRegions reports whether the file of accounts chooses the regions of any.
func (a *Accounts) usesListedRegions() bool {
	return len(a.options.Regions) == 0 && slices.ContainsFunc(a.listed, func(account accounts.Account) bool {
		return slices.ContainsFunc(account.Regions, resemblesRegion)
	})
}

// discoversRegions reports whether the flags or the file have a pattern, for which enabled regions are listed.
func (a *Accounts) discoversRegions() bool {
	isPattern := func(word string) bool { return word == "all" || accounts.IsPattern(word) }
	hasPattern := func(account accounts.Account) bool { return slices.ContainsFunc(account.Regions, isPattern) }
	return len(a.regions.patterns) > 0 || len(a.options.Regions) == 0 && slices.ContainsFunc(a.listed, hasPattern)
}
