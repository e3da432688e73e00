package inventory

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/base/lazy"
	"github.com/awsq/awsq/inventory/types"
	"github.com/awsq/awsq/query"
	"github.com/awsq/awsq/resolve"
	"github.com/awsq/awsq/value"
)

// This file finds the resources that a value is. It tries the likeliest types first, and stops at the first answer.

// attempt is one search among some types.
type attempt struct {
	types func() []*types.Type
	// isByID asks AWS for the ID in the value, and fetches parts only of resources whose ID the value holds.
	isByID bool
	// isLastResort is true for the types that nothing in the value points to.
	isLastResort bool
}

const (
	recordType = "route53:record-set"
	zoneType   = "route53:hosted-zone"
)

// attempts returns the searches for the value, in order.
func (s sought) attempts() []attempt {
	text := s.innermost()
	likely := attempt{types: s.likelyTypes}
	byID := attempt{types: s.likelyTypes, isByID: true}
	withAliases := attempt{isLastResort: true, types: func() []*types.Type { return types.WithAliases("") }}
	namesAccount := func(r reading) bool { return r.account != "" }
	switch {
	case strings.HasPrefix(text, "arn:"), prefixedID().MatchString(text) && len(s.likelyTypes()) > 0:
		return []attempt{byID, likely}
	case loadBalancerDimension().MatchString(text), slices.ContainsFunc(s.readings, namesAccount):
		return []attempt{likely}
	case s.network.IsValid(), slices.ContainsFunc(s.readings, func(r reading) bool { return isAWSHost(r.host) }):
		return []attempt{likely, withAliases}
	}
	nouns := attempt{types: func() (all []*types.Type) {
		for _, noun := range types.Nouns() {
			all = append(all, types.OfNoun(noun)...)
		}
		return all
	}}
	return []attempt{likely, nouns, {types: types.All, isLastResort: true}}
}

// innermost returns the value without what an alert wrapped it in, such as InstanceId=.
func (s sought) innermost() (text string) {
	for _, r := range s.readings {
		if r.typeName == "" && !r.isEnding {
			text = r.text
		}
	}
	return text
}

// likelyTypes returns the types that the form of the value points to, the likeliest first.
func (s sought) likelyTypes() (likely []*types.Type) {
	add := func(more ...*types.Type) {
		for _, t := range more {
			if !slices.Contains(likely, t) {
				likely = append(likely, t)
			}
		}
	}
	for _, r := range s.readings {
		_, isAddress := parseNetwork(r.text)
		switch {
		case r.typeName == certificateType && isAWSHost(r.host), r.isEnding:
		case r.typeName != "":
			add(types.Find(r.typeName))
		case isAddress && strings.Contains(r.text, "/"):
			add(types.WithNetworks()...)
		case isAddress:
			add(types.WithAliases(`Ip([A-Zv]|$)|^ip[A-Z]`)...)
		case isAWSHost(r.host) || strings.HasSuffix(r.host, ".cloudfront.net"):
			add(typesNamedInHost(r.host)...)
		case r.host != "":
			add(types.Find(recordType), types.Find(zoneType))
		case loadBalancerDimension().MatchString(r.text):
			add(types.Find("elbv2:load-balancer"), types.Find("elbv2:target-group"))
		case strings.Contains(r.text, ":assumed-role/"):
		default:
			add(LikelyTypes(r.text)...)
		}
	}
	return likely
}

// typesNamedInHost returns the types with host names whose service a label of one of AWS's hosts names, as elb does.
func typesNamedInHost(host string) []*types.Type {
	const shortest = 3
	labels := strings.Split(host, ".")[1:]
	return slices.DeleteFunc(types.WithAliases(""), func(t *types.Type) bool {
		return !slices.ContainsFunc(labels, func(label string) bool {
			return len(label) >= shortest && label != "com" && strings.Contains(t.Service, label)
		})
	})
}

// isUnique reports whether the value can mean one resource only.
func (s sought) isUnique() bool {
	text := s.innermost()
	return strings.HasPrefix(text, "arn:") || isGeneratedID(text) || loadBalancerDimension().MatchString(text)
}

// generatedEnding matches the last parts of an ARN that no name would look like: a task's ID, or a dimension.
var generatedEnding = lazy.Regexp(`[0-9a-f]{12}$`)

// isSettled reports whether a match by a reading ends the search. A certificate or a plain ending leaves room for a
// better one.
func (g reading) isSettled() bool {
	return g.typeName != certificateType && (!g.isEnding || generatedEnding().MatchString(g.text))
}

// lookup is the state of one search for what a value is.
type lookup struct {
	sought
	estate Estate
	limits query.Query
	// matches are the resources that answer to the reading at bestRank.
	matches  []Resource
	bestRank int
	covered  func(Coverage)
}

// try searches some types.
func (l *lookup) try(ctx context.Context, chosen []*types.Type, isByID bool) error {
	uses := resolve.Uses{Paths: []string{"Id", "Name"}}
	if text := l.innermost(); l.isUnique() || l.network.IsValid() {
		uses.Paths = []string{types.Identifiers}
	} else if strings.ContainsAny(text, ".:/") {
		uses.Paths = append(uses.Paths, types.Identifiers)
	}
	source, sweep := l.estate.open(l.limits, chosen, nil, func(string) bool { return true })
	if sweep != nil {
		zones := l.zonesOfHost(ctx, chosen)
		sweep.uses = func(t *types.Type) resolve.Uses {
			if id := lastPart(l.innermost()); isByID {
				return withIDs(uses, t, "Id", id)
			}
			return askingForEach(uses)
		}
		sweep.mayMatch = func(_ query.Target, partial value.Value, isKnown func(string) bool) bool {
			if id := partial.Get("Id").Text; isByID && id != "" {
				return strings.Contains(l.innermost(), lastPart(id))
			}
			zone := partial.Get(detailsColumn).Get("HostedZoneId").Text
			isInZone := partial.Get("Type").Text == recordType && zone != "" && isKnown(detailsColumn+".HostedZoneId")
			return !isInZone || zones == nil || zones[lastPart(zone)]
		}
	}
	return source.Read(ctx, Receiver{
		Resources: each(func(r Resource) error {
			l.examine(r)
			return nil
		}),
		Covered: func(c Coverage) error {
			l.covered(c)
			return nil
		},
	})
}

func lastPart(text string) string { return text[strings.LastIndexAny(text, ":/")+1:] }

// zonesOfHost returns the IDs of the zones that may hold a record which the value is, since Route 53 allows few calls.
// It returns nil if that is not known.
func (l *lookup) zonesOfHost(ctx context.Context, chosen []*types.Type) map[string]bool {
	if !slices.Contains(chosen, types.Find(recordType)) {
		return nil
	}
	zones, isWhole := map[string]bool{}, true
	source, sweep := l.estate.open(l.limits, []*types.Type{types.Find(zoneType)}, nil, nil)
	sweep.uses = func(*types.Type) resolve.Uses { return resolve.Uses{Paths: []string{types.OwnName}} }
	err := source.Read(ctx, Receiver{
		Resources: each(func(zone Resource) error {
			zones[zone.ID] = slices.ContainsFunc(l.readings, func(r reading) bool {
				return strings.Contains(plainHost(r.text), plainHost(zone.Name))
			})
			return nil
		}),
		Covered: func(c Coverage) error {
			isWhole = isWhole && !c.Status.IsFailure()
			return nil
		},
	})
	if err != nil || !isWhole {
		return nil
	}
	return zones
}

func (l *lookup) examine(r Resource) {
	_, rank, is := l.is(r)
	if is && rank < l.bestRank {
		l.matches, l.bestRank = nil, rank
	}
	if is && rank == l.bestRank && !slices.ContainsFunc(l.matches, r.isSame) {
		l.matches = append(l.matches, r)
	}
}

func (r Resource) isSame(other Resource) bool { return r.key() == other.key() }

// resourceKey tells a resource from all others.
type resourceKey struct {
	accountRegion
	typeName, id string
}

func (r Resource) key() resourceKey {
	return resourceKey{accountRegion{r.Account, r.Region}, r.Type, r.ID}
}

func (l *lookup) isSettled() bool { return len(l.matches) > 0 && l.readings[l.bestRank].isSettled() }

// best returns the matches without those that only repeat another, in a fixed order.
func (l *lookup) best() []Resource {
	if len(l.matches) == 0 {
		return nil
	}
	won := l.readings[l.bestRank]
	best := slices.DeleteFunc(slices.Clone(l.matches), func(r Resource) bool {
		return slices.ContainsFunc(l.matches, func(other Resource) bool {
			isSameKind := other.Type == r.Type && other.ID == r.ID && other.Region == r.Region
			isOwners := isSameKind && other.Account != r.Account && ownerOf(types.Find(r.Type), &r) == other.Account
			hasID := other.Type == r.Type && other.Place == r.Place && other.ID == won.text && r.ID != won.text
			// For a URL, the records of IPv4 and IPv6 that lead to one place are one answer.
			isTwin := won.host != "" && l.bestRank > 0 && other.Type == r.Type && strings.HasPrefix(r.ID, other.ID) &&
				other.ID != r.ID && r.sendsRequests() && slices.Equal(r.requestTargets(), other.requestTargets())
			return isOwners || hasID || isTwin || won.host != "" && other.sendsRequests() && !r.sendsRequests() ||
				r.Name != won.text && r.carriesAddressOf(other)
		})
	})
	slices.SortFunc(best, func(a, b Resource) int {
		return cmp.Or(cmp.Compare(a.Account, b.Account), cmp.Compare(a.Type, b.Type),
			cmp.Compare(a.Region, b.Region), cmp.Compare(a.ID, b.ID))
	})
	return best
}

// sendsRequests tells the record that serves a host from its other records, and from its zone.
func (r Resource) sendsRequests() bool { return len(r.requestTargets()) > 0 }

func (r Resource) requestTargets() (targets []string) {
	for _, link := range types.Find(r.Type).Links() {
		if leadsDown(link, false) {
			targets = append(targets, link.Values(r.Details, r.typesPlace())...)
		}
	}
	return targets
}

// addressCarriers have an address on behalf of another resource. The later one does so for the earlier one too.
var addressCarriers = []string{"ec2:network-interface", "ec2:elastic-ip"}

// carriesAddressOf reports whether a resource has the same address as another only because it is attached to that.
func (r Resource) carriesAddressOf(other Resource) bool {
	if slices.Index(addressCarriers, r.Type) <= slices.Index(addressCarriers, other.Type) {
		return false
	}
	names := func(holder, named Resource) bool {
		_, ok := referenceIn(holder, []term{newTerm(named.ID)})
		return ok
	}
	return names(r, other) || names(other, r)
}

// Region returns the region that an ARN or one of AWS's host names holds, or "".
func (s Sought) Region() string {
	for _, r := range s.readings {
		if region := regionNamedBy(r.text); region != "" {
			return region
		}
	}
	return ""
}

var regionInHost = lazy.Regexp(
	`\.([a-z]{2}(?:-[a-z]+)+-\d)\.(?:[a-z0-9-]+\.)?(?:amazonaws\.com|on\.aws|compute\.internal)`,
)

func regionNamedBy(text string) string {
	if parts := strings.SplitN(text, ":", 6); len(parts) == 6 && parts[0] == "arn" {
		if strings.ContainsAny(parts[3], "*?,") {
			return ""
		}
		return parts[3]
	}
	if found := regionInHost().FindStringSubmatch(text); found != nil {
		return found[1]
	}
	return ""
}
