package awscli

import (
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/base/names"
	"github.com/awsq/awsq/inventory/types"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
)

// listingVerbs are the verbs that a noun can stand without. At equal merit, the earlier wins.
var listingVerbs = []string{"Describe", "List", "Get"}

// Noun returns an operation's name without its verb, as it is typed, or "" if the verb is no listing's.
func Noun(op *registry.Operation) string {
	for _, verb := range listingVerbs {
		if strings.HasPrefix(op.Name, verb) {
			_, noun, _ := strings.Cut(op.Action(), "-")
			return noun
		}
	}
	return ""
}

// Listing returns the read that a noun such as "instances" stands for, or nil.
// Of several, it takes the one that needs the fewest parameters and gives a row for each resource.
// A singular noun finds the listing of its plural too. A noun that no action has may be one of awsq's own, or the end
// of an action's.
func Listing(service *registry.Service, noun string) *registry.Operation {
	exact := readsOf(service, func(own string) bool { return own == names.Fold(noun) })
	plural := readsOf(service, func(own string) bool { return names.Singular(own) == names.Fold(noun) })
	candidates := slices.Concat(exact, plural)
	if len(candidates) == 0 {
		candidates = listingsOfTypes(service, noun)
	}
	if len(candidates) == 0 {
		candidates = listingsEndingWith(service, noun)
	}
	if len(candidates) == 0 {
		return nil
	}
	return slices.MinFunc(candidates, func(a, b *registry.Operation) int { return drawbacks(a) - drawbacks(b) })
}

// listingsOfTypes returns the service's listings of what awsq NOUN shows: route53 has records.
func listingsOfTypes(service *registry.Service, noun string) (listings []*registry.Operation) {
	if !slices.Contains(types.Nouns(), strings.ToLower(noun)) {
		return nil
	}
	for _, t := range types.OfNoun(noun) {
		if plan, err := t.Plan(); err == nil && plan.Action().Service == service {
			listings = append(listings, plan.Action())
		}
	}
	return listings
}

// searchVerbs start the names of further listings, which a noun finds only if no other has it.
var searchVerbs = []string{"Lookup", "Search", "Filter"}

// listingsEndingWith returns the listings that have the fewest words before a plural noun: the instances of rds are its
// DB instances, and not its reserved ones. Of different things, it takes only one with the usual qualifier.
func listingsEndingWith(service *registry.Service, noun string) (closest []*registry.Operation) {
	typed := names.Words(noun)
	if len(typed) == 0 || names.Singular(typed[len(typed)-1]) == typed[len(typed)-1] {
		return nil
	}
	var subjects [][]string
	for _, op := range service.Operations() {
		isVerb := func(verb string) bool { return strings.HasPrefix(op.Name, verb) }
		if op.Verdict != registry.Read || !slices.ContainsFunc(slices.Concat(listingVerbs, searchVerbs), isVerb) {
			continue
		}
		words := names.Words(strings.TrimSuffix(op.Name, "V2"))[1:]
		if len(words) < len(typed) || !slices.Equal(words[len(words)-len(typed):], typed) ||
			!rows.For(op).IsListing() || slices.Contains(words, "for") || slices.Contains(words, "by") {
			continue
		}
		if len(subjects) > 0 && len(words) < len(subjects[0]) {
			closest, subjects = nil, nil
		}
		if len(subjects) == 0 || len(words) == len(subjects[0]) {
			closest, subjects = append(closest, op), append(subjects, words)
		}
	}
	if len(slices.CompactFunc(subjects, slices.Equal)) > 1 {
		return slices.DeleteFunc(closest, func(op *registry.Operation) bool { return !hasUsualQualifier(op) })
	}
	return closest
}

// hasUsualQualifier reports whether the word after the verb is one that the service puts before most things, as rds
// does with DB.
func hasUsualQualifier(op *registry.Operation) bool {
	reads, qualifier, count := op.Service.Reads(), names.Words(op.Name)[1], 0
	for _, other := range reads {
		if words := names.Words(other.Name); len(words) > 2 && words[1] == qualifier {
			count++
		}
	}
	return 3*count > len(reads)
}

func readsOf(service *registry.Service, isWanted func(foldedNoun string) bool) []*registry.Operation {
	var reads []*registry.Operation
	for _, verb := range listingVerbs {
		for _, op := range service.Operations() {
			noun, hasVerb := strings.CutPrefix(op.Name, verb)
			if hasVerb && noun != "" && op.Verdict == registry.Read && isWanted(strings.ToLower(noun)) {
				reads = append(reads, op)
			}
		}
	}
	return reads
}

// drawbacks counts what speaks against op as the listing of its noun.
func drawbacks(op *registry.Operation) int {
	count := 0
	for _, m := range op.Input().Members() {
		if m.Required {
			count += 2
		}
	}
	if !rows.For(op).IsListing() {
		count++
	}
	return count
}
