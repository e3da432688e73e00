package inventory

import (
	"net/netip"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/awsq/awsq/internal/base/lazy"
	"github.com/awsq/awsq/inventory/types"
)

// sought is a value as an alert or a log may hold it, with the ways in which it can stand for a resource.
type sought struct {
	// readings come in the order of their claim. The first is the value as it was given. A later one counts only if no
	// resource answers to an earlier one.
	readings []reading
	// network is valid if an address or a range is sought.
	network netip.Prefix
}

// reading is one way to take the sought value.
type reading struct {
	text string
	// host is the text's one spelling, if it is a host name.
	host string
	// typeName and account, if set, are those that the resource must have.
	typeName, account string
	// isEnding is true if the text is the last parts of the resource's ID or ARN.
	isEnding bool
}

// wrapping is a form of text that holds a resource's identifier, and something more.
type wrapping struct {
	pattern string
	// text and account are templates for regexp.Expand. typeName may be "".
	text, typeName, account string
}

const (
	scheme = `^(?:[a-zA-Z][a-zA-Z0-9+.:-]*://)`
	// s3Host is what follows the bucket in a bucket's host name.
	s3Host = `s3(?:[.-][a-z0-9-]+)*\.amazonaws\.com(?:\.cn)?`
)

// wrappings are tried on the sought value, and then on what they find in it.
var wrappings = []wrapping{
	// A metric's dimension, as the console and the AWS CLI write it.
	{pattern: `^(?:Name=\w+, ?Value|[A-Z]\w+) ?= ?(\S+)$`, text: "$1"},
	// A session of a role, and the principal ID that CloudTrail gives for one.
	{pattern: `^arn:[\w-]+:sts::(\d+):assumed-role/([^/]+)(?:/.*)?$`, text: "$2", typeName: "iam:role", account: "$1"},
	{pattern: `^(AROA[A-Z0-9]+):.+$`, text: "$1", typeName: "iam:role"},
	// ARNs of a version or a part.
	{pattern: `^(arn:[\w-]+:lambda:[^:]*:\d+:function:[^:]+):.+$`, text: "$1", typeName: "lambda:function"},
	{pattern: `^(arn:[\w-]+:s3:::[^/]+)/.*$`, text: "$1", typeName: "s3:bucket"},
	{pattern: `^(arn:[\w-]+:logs:[^:]*:\d+:log-group:[^:]+):log-stream:.+$`, text: "$1", typeName: "logs:log-group"},
	{pattern: `^(arn:[\w-]+:dynamodb:.*:table/[^/]+)/(?:index|stream)/.+$`, text: "$1", typeName: "dynamodb:table"},
	{
		pattern: `^arn:[\w-]+:ecs:[^:]*:(\d+):task-definition/([^:]+)(?::\d+)?$`,
		text:    "$2", typeName: "ecs:task-definition", account: "$1",
	},
	// URLs whose path names the resource.
	{pattern: `^s3[an]?://([^/]+)`, text: "$1", typeName: "s3:bucket"},
	{pattern: scheme + s3Host + `/([^/?#]+)`, text: "$1", typeName: "s3:bucket"},
	{
		pattern: scheme + `(?:sqs\.|[\w.-]*queue\.amazonaws)[^/]*/(\d{12})/([^/?#]+)`,
		text:    "$2", typeName: "sqs:queue", account: "$1",
	},
	{pattern: `^/hostedzone/(\w+)$`, text: "$1", typeName: "route53:hosted-zone"},
	{pattern: scheme + `?(\d{12}\.dkr\.ecr\.[^/]+/[^:@]+)`, text: "$1", typeName: "ecr:repository"},
	// The host of a URL, and a host with a port.
	{pattern: scheme + `(?:[^/@]*@)?(?:\[([0-9a-fA-F:.]+)\]|([^/:?#]+\.[^/:?#]+))(?:[/:?#]|$)`, text: "$1$2"},
	{pattern: `^(?:\[([0-9a-fA-F:.]+)\]|([\w.-]+\.[\w.-]+)):\d{1,5}(?:/.*)?$`, text: "$1$2"},
	{pattern: `^([\w.-]+\.[a-zA-Z]{2,})/`, text: "$1"},
	// Host names that AWS builds from an ID or a name.
	{pattern: `^([a-z0-9.-]+?)\.` + s3Host + `\.?$`, text: "$1", typeName: "s3:bucket"},
	{pattern: `^([a-z0-9]{10})\.execute-api\.[^/]+$`, text: "$1", typeName: "apigateway:rest-api"},
	{pattern: `^(?:[a-z0-9-]+\.)?(fs-[0-9a-f]+)\.efs\.[^/]+$`, text: "$1", typeName: "efs:file-system"},
	{pattern: `^(?:ip|ec2)-(\d+)-(\d+)-(\d+)-(\d+)(?:\.[\w.-]*(?:internal|amazonaws\.com)\.?)?$`, text: "$1.$2.$3.$4"},
}

var wrappingPatterns = sync.OnceValue(func() (patterns []*regexp.Regexp) {
	for _, w := range wrappings {
		patterns = append(patterns, regexp.MustCompile(w.pattern))
	}
	return patterns
})

// sharedHost matches the endpoints of AWS's own APIs, which are no resource's.
var sharedHost = lazy.Regexp(`^([a-z0-9-]+\.){1,2}(amazonaws\.com(\.cn)?|api\.aws)$`)

func newSought(text string) sought {
	s := sought{readings: []reading{{text: text, host: hostIn(text)}}}
	for i := 0; i < len(s.readings); i++ {
		// An address with a port, or in a URL, is just the address. Its host name may be an alias, so that goes first.
		if network, ok := parseNetwork(s.readings[i].text); ok && strings.Contains(text, s.readings[i].text) {
			return soughtNetwork(network)
		}
		if s.readings[i].typeName == "" {
			s.unwrap(s.readings[i].text)
		}
	}
	for _, r := range s.readings {
		if r.typeName == "" {
			s.addWeaker(r)
		}
	}
	return s
}

// addWeaker adds the readings for which a text is only near a resource's own: a wildcard, a certificate, an ending.
func (s *sought) addWeaker(r reading) {
	if _, domain, _ := strings.Cut(r.host, "."); strings.Contains(domain, ".") && !isAWSHost(domain) {
		s.add(reading{text: "*." + domain, host: "*." + domain, typeName: "route53:record-set"})
	}
	if r.host != "" {
		s.add(reading{text: r.text, host: r.host, typeName: certificateType})
	}
	if mayBeEnding(r.text) {
		s.add(reading{text: r.text, isEnding: true})
	}
}

func soughtNetwork(network netip.Prefix) sought {
	// AWS writes IPv6 in its shortest form, and in lower case.
	text := network.String()
	if network.IsSingleIP() {
		text = network.Addr().String()
	}
	return sought{readings: []reading{{text: text}}, network: network}
}

func (s *sought) unwrap(text string) {
	// Every wrapping has one of these, so a plain ID or name compiles no pattern.
	if !strings.ContainsAny(text, ".:=/") && !strings.HasPrefix(text, "ip-") {
		return
	}
	for i, w := range wrappings {
		pattern := wrappingPatterns()[i]
		found := pattern.FindStringSubmatchIndex(text)
		if found == nil {
			continue
		}
		expand := func(template string) string { return string(pattern.ExpandString(nil, template, text, found)) }
		r := reading{text: expand(w.text), typeName: w.typeName, account: expand(w.account)}
		if r.host = hostIn(r.text); !sharedHost().MatchString(r.host) {
			s.add(r)
		}
		// The rest of a URL that names a resource by its path, such as its host, stands for nothing.
		if w.typeName != "" {
			return
		}
	}
}

func (s *sought) add(r reading) {
	if !slices.Contains(s.readings, r) {
		s.readings = append(s.readings, r)
	}
}

// mayBeEnding reports whether a text can stand for the resource whose ID or ARN it ends. A record's type or a revision
// cannot. Neither can an ID such as sg-0abc12de, which ends the IDs of what is attached to its resource.
func mayBeEnding(text string) bool {
	const shortest = 4
	_, isAddress := parseNetwork(text)
	isWord := !strings.ContainsFunc(text, func(r rune) bool { return r < 'A' || r > 'Z' })
	return len(text) >= shortest && !isWord && !isAddress && !strings.HasPrefix(text, "arn:") &&
		!prefixedID().MatchString(text)
}

// is reports whether a resource is the sought value, and by which of the readings. A resource with a lower rank has
// the better claim.
func (s sought) is(r Resource) (m Match, rank int, ok bool) {
	for rank, reading := range s.readings {
		if m, ok := reading.is(r); ok {
			return m, rank, true
		}
	}
	if slices.Contains(r.Networks, s.network) {
		return matchAt(r, Is, s.network.String()), 0, true
	}
	return Match{}, 0, false
}

func (g reading) is(r Resource) (Match, bool) {
	if g.typeName != "" && r.Type != g.typeName || g.account != "" && r.Account != "" && r.Account != g.account {
		return Match{}, false
	}
	switch {
	case g.isOwn(r.ID):
		return newMatch(r, Is, g.spelling(r.ID), "Id"), true
	case g.isOwn(r.Arn), g.isOwn(strings.TrimSuffix(r.Arn, ":*")), g.text == r.Arn+":*":
		return newMatch(r, Is, g.text, "Arn"), true
	case g.isEnding:
		return Match{}, false
	case g.isOwn(r.Name) && (g.host == "" || r.Type != certificateType || g.typeName != ""):
		return newMatch(r, Is, r.Name, "Name"), true
	}
	if i := slices.IndexFunc(r.Aliases, g.isOwn); i >= 0 {
		return matchAt(r, Is, r.Aliases[i]), true
	}
	return Match{}, false
}

// certificateType is named after its host, but a record or a custom domain has the better claim to be that host.
const certificateType = "acm:certificate"

// isOwn reports whether one of a resource's own values is the reading.
func (g reading) isOwn(text string) bool {
	if g.isEnding {
		before, ok := strings.CutSuffix(text, g.text)
		return ok && (strings.HasSuffix(before, "/") || strings.HasSuffix(before, ":"))
	}
	return text == g.text || g.host != "" && len(text) >= len(g.host) && ownHost(text) == g.host
}

// spelling returns the text that matched in an ID.
func (g reading) spelling(id string) string {
	if g.isEnding {
		return g.text
	}
	return id
}

// IsIdentifier reports whether a word can only be something to find: an ARN, an address, a host name, a URL, a load
// balancer's dimension, or an ID with a prefix.
func IsIdentifier(word string) bool {
	if strings.HasPrefix(word, "arn:") || isGeneratedID(word) || loadBalancerDimension().MatchString(word) {
		return true
	}
	s := newSought(word)
	isPlace := func(r reading) bool { return r.host != "" || r.typeName != "" }
	if s.network.IsValid() || slices.ContainsFunc(s.readings, isPlace) {
		return true
	}
	// The digit tells sg-0a1b from a mistyped service.
	_, rest, _ := strings.Cut(word, "-")
	return strings.ContainsAny(rest, "0123456789") && len(types.ForID(word)) > 0
}

var loadBalancerDimension = lazy.Regexp(`^(app|net|gwy|targetgroup)/[\w-]+/[0-9a-f]+$`)

// LikelyTypes returns the types that an ARN or a prefixed ID probably belongs to, the likeliest first.
func LikelyTypes(sought string) []*types.Type {
	if likely := types.ForARN(sought); likely != nil {
		return likely
	}
	return types.ForID(sought)
}
