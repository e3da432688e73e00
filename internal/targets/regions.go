package targets

import (
	_ "embed"
	"slices"
	"strings"
	"sync"

	smithyhttp "github.com/aws/smithy-go/transport/http"

	"github.com/awsq/awsq/internal/base/lazy"
	"github.com/awsq/awsq/internal/base/names"
	"github.com/awsq/awsq/internal/base/servicedata"
	"github.com/awsq/awsq/internal/targets/accounts"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry"
)

var (
	//go:embed regions.tsv
	regionList string
	//go:embed global.yaml
	globalText string
)

// globalService is an entry of global.yaml.
type globalService struct {
	Home     map[string]string
	Regional []string
	Note     string
}

var globalServices = servicedata.New[*globalService](globalText)

// globalServiceOf returns nil for an operation that is called in each region, and for a nil operation.
func globalServiceOf(op *registry.Operation) *globalService {
	if op == nil {
		return nil
	}
	if service := globalServices.For(op.Service.Name); service != nil && !slices.Contains(service.Regional, op.Name) {
		return service
	}
	return nil
}

// IsSameEverywhere reports whether an operation of a regional service reads a setting of the whole account, so that
// one region's answer serves for all.
func IsSameEverywhere(op *registry.Operation) bool {
	return op != nil && op.Service.Name == "s3control" && op.Name == "GetPublicAccessBlock"
}

// IsGlobal reports whether an operation is called once an account, whatever regions were asked for.
func IsGlobal(op *registry.Operation) bool { return globalServiceOf(op) != nil }

// GlobalRegion stands for the region of a global service.
const GlobalRegion = "global"

// Region is an AWS region.
type Region struct{ Name, Place string }

type knownRegion struct {
	Region
	partition string
	optIn     bool
}

var knownRegions = sync.OnceValue(func() (known []knownRegion) {
	for line := range strings.Lines(regionList) {
		if cells := strings.Split(strings.TrimSpace(line), "\t"); line[0] != '#' {
			known = append(known, knownRegion{Region{cells[0], cells[3]}, cells[1], cells[2] == "opt-in"})
		}
	}
	return known
})

// Regions returns the regions of every partition that this release knows.
func Regions() []Region {
	var regions []Region
	for _, known := range knownRegions() {
		regions = append(regions, known.Region)
	}
	return regions
}

func regionNames(keep func(knownRegion) bool) (found []string) {
	for _, known := range knownRegions() {
		if keep(known) {
			found = append(found, known.Name)
		}
	}
	return found
}

// defaultRegions returns the regions that every account of a partition has.
func defaultRegions(partition string) []string {
	return regionNames(func(r knownRegion) bool { return r.partition == partition && !r.optIn })
}

var regionShape = lazy.Regexp(`^([a-z-]+-)(?:central|(?:north|south)(?:east|west)?|east|west)-\d+$`)

// PartitionOf places a region by its prefix, which also serves for one that is
// newer than this release. It returns "" for a name of no known form.
func PartitionOf(region string) string {
	shape := regionShape().FindStringSubmatch(region)
	for _, known := range knownRegions() {
		if shape != nil && strings.HasPrefix(known.Name, shape[1]) &&
			strings.Count(known.Name, "-") == strings.Count(region, "-") {
			return known.partition
		}
	}
	return ""
}

// checkRegion refuses a mistyped region. It lets through one that may be new,
// and, for an endpoint that is not AWS's, any name unlike AWS's own.
func checkRegion(region, origin string, hasEndpoint bool, note func(string)) error {
	all := regionNames(func(knownRegion) bool { return true })
	if slices.Contains(all, region) || region == "aws-global" {
		return nil
	}
	isNear := len(names.Nearest(region, all, 1)) > 0
	hint := names.Suggest(region, all, "a region looks like eu-west-1; --region all takes every enabled one")
	switch {
	case PartitionOf(region) != "" || !isNear && regionShape().MatchString(region):
		note("this release does not know the region " + region + "; " + hint)
	case isNear || !hasEndpoint || !smithyhttp.ValidHostLabel(region):
		return problem.Usagef("%s names an unknown region %q", origin, region).Hintf("%s", hint)
	}
	return nil
}

// regionChoice is what --region and --skip-region ask for.
type regionChoice struct {
	named           []string
	patterns, skips []accounts.Pattern
	isAll           bool
}

func parseRegions(take, skip []string) (c regionChoice, err error) {
	for _, word := range take {
		switch word = strings.ToLower(word); {
		case word == "all" || word == "*":
			c.isAll, c.patterns = true, append(c.patterns, accounts.NewPattern("*"))
		case accounts.IsPattern(word):
			c.patterns = append(c.patterns, accounts.NewPattern(word))
		case !slices.Contains(c.named, word):
			c.named = append(c.named, word)
		}
	}
	for _, word := range skip {
		c.skips = append(c.skips, accounts.NewPattern(word))
	}
	for _, word := range slices.Concat(take, skip) {
		pattern := accounts.NewPattern(word)
		if accounts.IsPattern(word) && len(regionNames(func(r knownRegion) bool { return pattern.Matches(r.Name) })) == 0 {
			return c, problem.Usagef("no region matches %q", word).Hintf("a pattern looks like 'eu-*' or '*-west-?'")
		}
	}
	return c, nil
}

func (c regionChoice) isSeveral() bool { return len(c.named) > 1 || len(c.patterns) > 0 }

func (c regionChoice) isSomeButNotAll() bool { return c.isSeveral() && !c.isAll || len(c.skips) > 0 }

func (c regionChoice) isSkipped(region string) bool { return matchesAny(c.skips, region) }

// discover returns, sorted, those of an account's regions that only a pattern asks for.
func (c regionChoice) discover(enabled []string) []string {
	return slices.DeleteFunc(slices.Compact(slices.Sorted(slices.Values(enabled))), func(region string) bool {
		return !matchesAny(c.patterns, region) || slices.Contains(c.named, region)
	})
}

func matchesAny(patterns []accounts.Pattern, name string) bool {
	return slices.ContainsFunc(patterns, func(p accounts.Pattern) bool { return p.Matches(name) })
}

// signInRegion picks the region for sign-in and listing calls. Other accounts can only
// be entered where they need not opt in. The partition is the one to assume if no region tells.
func (c regionChoice) signInRegion(configured, partition string, entersAccounts bool) string {
	candidates := append([]string{configured}, c.named...)
	first := configured
	if len(c.named) > 0 {
		first = c.named[0]
	}
	if PartitionOf(first) != "" {
		partition = PartitionOf(first)
	} else if smithyhttp.ValidHostLabel(first) {
		return first
	}
	if !c.isSeveral() && len(c.named) == 1 {
		slices.Reverse(candidates)
	}
	matching := regionNames(func(r knownRegion) bool { return matchesAny(c.patterns, r.Name) })
	if len(c.named) == 0 && len(matching) > 0 &&
		!slices.ContainsFunc(matching, func(name string) bool { return PartitionOf(name) == partition }) {
		partition = PartitionOf(matching[0])
	}
	defaults := defaultRegions(partition)
	if len(defaults) == 0 {
		defaults = defaultRegions("aws")
	}
	for i, region := range slices.Concat(candidates, matching, defaults) {
		mayOptIn := !entersAccounts && (i == 0 || !c.isSeveral() && i < len(candidates))
		if !c.isSkipped(region) && (slices.Contains(defaults, region) || mayOptIn && PartitionOf(region) == partition) {
			return region
		}
	}
	return defaults[0]
}
