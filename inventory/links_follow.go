package inventory

import (
	"cmp"
	"slices"
	"strings"

	"github.com/awsq/awsq/inventory/types"
)

// edge is one link between a row and another resource.
type edge struct {
	link *types.Link
	// to is nil if the row names a resource that was not found. Then value and typeName say what it names, and isMissing
	// is true if that is known not to exist.
	to              *linkedResource
	value, typeName string
	isMissing       bool
}

// followed is what the links of one row lead to. If whyUnknown is set, there may be more.
type followed struct {
	edges      []edge
	whyUnknown string
}

// follow returns the edges of some rows of one type, and first reads the linked types that those need.
func (m *linkMaker) follow(from reader, batch []*resourceRow) []followed {
	t := batch[0].t
	outward := m.outwardLinks(t)
	inward := slices.DeleteFunc(slices.Clone(m.linked.Types()), func(linked *types.Type) bool {
		return len(m.inwardLinks(linked, t)) == 0
	})
	wanted, named := slices.Clone(inward), make([][]namedTarget, len(batch))
	for i, r := range batch {
		named[i] = m.targetsOf(r, outward)
		for _, target := range named[i] {
			for _, candidate := range target.candidates {
				if !slices.Contains(wanted, candidate) {
					wanted = append(wanted, candidate)
				}
			}
		}
	}
	m.mu.Lock()
	defer m.mu.Unlock()
	m.load(from, wanted)
	var backLinks []types.Link
	for _, linked := range inward {
		backLinks = append(backLinks, m.inwardLinks(linked, t)...)
	}
	read := slices.Concat(pathsOfLinks(outward), pathsOfTargets(backLinks))
	found := make([]followed, len(batch))
	for i, r := range batch {
		f := &found[i]
		f.whyUnknown = r.whyUnread(read)
		for _, target := range named[i] {
			m.followOutward(r, target, f)
		}
		identifiers := r.identifiers(backLinks)
		for _, linked := range inward {
			m.followInward(r, identifiers, m.byType[linked], f)
		}
	}
	return found
}

// namedTarget is one value of a row's link, with the types that it may name.
type namedTarget struct {
	link       *types.Link
	value      string
	candidates []*types.Type
	// isOfOtherService is true for an ARN whose service none of them has. It counts only if it is found.
	isOfOtherService bool
}

func (m *linkMaker) targetsOf(r *resourceRow, links []types.Link) (named []namedTarget) {
	for i := range links {
		link := &links[i]
		candidates := slices.DeleteFunc(slices.Clone(m.linked.Types()), func(t *types.Type) bool {
			return !slices.Contains(link.To, t.Name)
		})
		for _, text := range r.valuesOf(link) {
			target := namedTarget{link: link, value: text, candidates: candidates}
			if parts := strings.SplitN(text[strings.LastIndex(text, "/arn:")+1:], ":", 4); len(parts) == 4 && parts[0] == "arn" {
				isOther := func(t *types.Type) bool { return !t.HasARNsOf(parts[2]) }
				if own := slices.DeleteFunc(slices.Clone(candidates), isOther); len(own) > 0 {
					target.candidates = own
				} else {
					target.isOfOtherService = !slices.Contains(link.To, types.AnyType)
				}
			}
			if slices.Contains(link.To, types.AnyType) {
				target.candidates = slices.Concat(target.candidates, m.typesOfARN(text))
			}
			if len(target.candidates) > 0 {
				named = append(named, target)
			}
		}
	}
	return named
}

// typesOfARN returns the types that an ARN may belong to, of those that the maker follows.
func (m *linkMaker) typesOfARN(text string) []*types.Type {
	const mostLikely = 3
	likely, skips := types.ForARN(text), m.linked.Estate.Skips
	likely = slices.DeleteFunc(likely, func(t *types.Type) bool {
		return m.neighbours == "" && !slices.Contains(m.linked.Types(), t) || skips != nil && skips(t)
	})
	return likely[:min(len(likely), mostLikely)]
}

func (m *linkMaker) followOutward(r *resourceRow, target namedTarget, f *followed) {
	own := accountRegion{r.Account, r.Region}
	var found []*linkedResource
	for _, ref := range referencesIn(target.value, target.link) {
		for _, t := range target.candidates {
			for _, linked := range m.byType[t].named(ref.identifier) {
				if ref.reaches(own, linked) {
					found = append(found, linked)
				}
			}
		}
		if found != nil {
			break
		}
	}
	// Each account that shares a resource lists it.
	isElsewhere := func(linked *linkedResource) bool { return linked.place.account != r.Account }
	if local := slices.DeleteFunc(slices.Clone(found), isElsewhere); len(local) > 0 {
		found = local
	}
	for _, linked := range found {
		if !r.is(linked) {
			f.edges = append(f.edges, edge{link: target.link, to: linked, value: target.value})
		}
	}
	if found != nil || target.isOfOtherService {
		return
	}
	place := placeNamedBy(target.value, own)
	unmatched := edge{link: target.link, value: target.value, typeName: likeliestType(target).Name, isMissing: true}
	for _, t := range target.candidates {
		index := m.byType[t]
		reason := index.whyUnread(func(g accountRegion) bool { return g.covers(place) || t.MayBeShared() && g.sharesRegion(place) })
		isListed := index.listed[place] || index.listed[accountRegion{place.account, GlobalRegion}]
		unmatched.isMissing = unmatched.isMissing && reason == "" && isListed && !t.LeavesOutOthers()
		f.whyUnknown = cmp.Or(f.whyUnknown, reason)
	}
	if m.neighbours == "" && m.only == nil && r.Region == GlobalRegion {
		f.whyUnknown = cmp.Or(f.whyUnknown, m.whyOutsideRun(target))
	}
	// A field that holds several kinds of thing may name none of these types, and a host may be outside AWS.
	isPlain, host := !strings.HasPrefix(target.value, "arn:") && !isGeneratedID(target.value), hostIn(target.value)
	isOutside := host != "" && !strings.HasSuffix(host, ".amazonaws.com") && !slices.Contains(target.link.To, bucketType)
	if isPlain && (len(target.link.To) > 1 || isOutside) {
		unmatched.isMissing, unmatched.typeName = false, ""
	}
	f.edges = append(f.edges, unmatched)
}

// whyOutsideRun returns a reason if a target names a region in which its types were not read, and else "".
// Otherwise a DNS record would seem to lead nowhere, only because the run covers another region.
func (m *linkMaker) whyOutsideRun(target namedTarget) string {
	region := regionNamedBy(plainHost(target.value))
	if region == "" {
		return ""
	}
	for _, t := range target.candidates {
		for place := range m.byType[t].listed {
			if place.sharesRegion(accountRegion{region: region}) {
				return ""
			}
		}
	}
	return "it leads to " + region + ", which --region leaves out"
}

func likeliestType(target namedTarget) *types.Type {
	for i := 0; i < len(target.candidates) && len(target.candidates) > 1; i++ {
		if slices.Contains(LikelyTypes(target.value), target.candidates[i]) {
			return target.candidates[i]
		}
	}
	return target.candidates[0]
}

func (m *linkMaker) followInward(r *resourceRow, identifiers []identifier, index *typeIndex, f *followed) {
	self := &linkedResource{t: r.t, place: accountRegion{r.Account, r.Region}, hasARN: r.Arn != ""}
	for _, id := range identifiers {
		for _, back := range index.byReference[id] {
			if back.link.LeadsTo(r.t) && back.reaches(back.from.place, self) && !r.is(back.from) {
				f.edges = append(f.edges, edge{link: back.link, to: back.from})
			}
		}
	}
	// An ARN or a name may be used from anywhere, but EC2's IDs only within their region.
	f.whyUnknown = cmp.Or(f.whyUnknown, index.whyUnread(func(g accountRegion) bool {
		return !r.t.HasRegionalIDs() || g.sharesRegion(self.place)
	}))
}

func (r *resourceRow) is(linked *linkedResource) bool {
	return r.t == linked.t && r.ID == linked.id && r.Region == linked.place.region &&
		(r.Account == linked.place.account || isGeneratedID(r.ID))
}

// whyUnread returns the reason of the first gap that matters, or "".
func (index *typeIndex) whyUnread(matters func(accountRegion) bool) string {
	for _, g := range index.gaps {
		if matters(g.accountRegion) {
			return g.reason
		}
	}
	return ""
}

// sharesRegion reports whether two places are in one region, or one of them in none in particular.
func (p accountRegion) sharesRegion(other accountRegion) bool {
	isAnywhere := func(region string) bool { return region == "" || region == GlobalRegion }
	return p.region == other.region || isAnywhere(p.region) || isAnywhere(other.region)
}

// covers reports whether a place, of which parts may be unknown, may be another.
func (p accountRegion) covers(other accountRegion) bool {
	return (p.account == "" || other.account == "" || p.account == other.account) && p.sharesRegion(other)
}
