package inventory

import (
	"net/netip"
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/base/lazy"
	"github.com/awsq/awsq/internal/base/names"
	"github.com/awsq/awsq/inventory/types"
)

// term is a text that refers to the sought resource, wherever it stands as a whole value.
type term struct {
	text string
	// given is the text before a host name got its one spelling.
	given string
	// isID is true for an identifier that AWS made up, which means nothing else anywhere.
	isID bool
	// isIPv6 is true if a colon continues the text rather than ends it.
	isIPv6 bool
	// isHost is true for a host name. The text is then its one spelling, and any other counts too.
	isHost bool
	// isEnding is true for the last parts of an ARN. They count only by themselves, and not within another ARN.
	isEnding bool
	// field is set for a plain name, which many things may have. Such a term counts only as the whole value of a
	// field whose path has this word, in the resource's own place.
	field string
	place Place
}

func newTerm(text string) term {
	if host := hostIn(text); host != "" {
		return term{text: host, given: text, isHost: true}
	}
	address, isAddress := parseNetwork(text)
	return term{text: text, isID: isGeneratedID(text), isIPv6: isAddress && address.Addr().Is6()}
}

var (
	prefixedID = lazy.Regexp(`^[a-z][a-z0-9]*(-[a-z]+)*-[0-9a-f]{8,}$`)
	uuid       = lazy.Regexp(`^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$`)
)

// isGeneratedID reports whether text has the form of an identifier that AWS makes up: i-0abc12de, or a UUID.
func isGeneratedID(text string) bool {
	// Links ask this of every row, and most IDs are settled without a pattern.
	prefix, rest, _ := strings.Cut(text, "-")
	if len(rest) >= 8 && prefix != "" && allIn(prefix, 'a', 'z') && isHex(rest) {
		return true
	}
	return rest != "" && (prefixedID().MatchString(text) || uuid().MatchString(text))
}

func allIn(text string, first, last rune) bool {
	return !strings.ContainsFunc(text, func(r rune) bool { return r < first || r > last })
}

func isHex(text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool { return (r < '0' || r > '9') && (r < 'a' || r > 'f') })
}

// parseNetwork reads a range in CIDR form, or an address as the range of itself alone.
func parseNetwork(text string) (netip.Prefix, bool) {
	if address, err := netip.ParseAddr(text); err == nil {
		return netip.PrefixFrom(address, address.BitLen()), true
	}
	network, err := netip.ParsePrefix(text)
	return network, err == nil
}

var arnEnding = lazy.Regexp(`^arn:.*?[:/]((?:app|net|gwy|targetgroup)/[\w-]+/[0-9a-f]+|[0-9a-f]{32})$`)

// endingsOf returns the end of an ARN that is used by itself: a load balancer's dimension in CloudWatch, or a bare ID.
func endingsOf(arn string) []term {
	if parts := arnEnding().FindStringSubmatch(arn); parts != nil {
		return []term{{text: parts[1], isEnding: true}}
	}
	return nil
}

// termsFor returns the other ways in which a resource is referred to.
func termsFor(r Resource) []term {
	terms := endingsOf(r.Arn)
	for _, text := range slices.Concat([]string{r.Arn}, r.Aliases) {
		// An address passes from one resource to another, so a mention of it is no reference to its holder.
		if _, isAddress := parseNetwork(text); text != "" && !isAddress {
			terms = append(terms, newTerm(text))
		}
		if host := ownHost(text); host != "" {
			terms = append(terms, newTerm(host))
		}
	}
	if t := types.Find(r.Type); t != nil && r.Name != "" {
		for _, field := range t.NamedIn() {
			terms = append(terms, term{text: r.Name, field: names.Fold(field), place: r.Place})
		}
	}
	if isGeneratedID(r.ID) {
		return append(terms, newTerm(r.ID))
	}
	kind := r.Type[strings.LastIndexAny(r.Type, ":-")+1:]
	return append(terms, term{text: r.ID, field: kind, place: r.Place})
}

// isIn reports whether the term refers to the resource from the text at a path of a resource in a place.
func (t term) isIn(text, path string, place Place) bool {
	if t.field != "" {
		return text == t.text && place.Account == t.place.Account && t.reaches(place.Region) &&
			strings.Contains(names.Fold(path), t.field)
	}
	text = t.comparable(text)
	for start := 0; ; start++ {
		i := strings.Index(text[start:], t.text)
		if i < 0 {
			return false
		}
		start += i
		if t.beginsAfter(text[:start]) && t.endsBefore(text[start+len(t.text):]) {
			return true
		}
	}
}

// comparable returns a text in the form in which the term is looked for.
func (t term) comparable(text string) string {
	if t.isHost {
		return foldHosts(text)
	}
	return text
}

// spellingIn returns the term for a match in a text: as it was given, if the text spells it so.
func (t term) spellingIn(text string) string {
	if t.isHost && strings.Contains(text, t.given) {
		return t.given
	}
	return t.text
}

// reaches reports whether a plain name means the same resource in a region.
func (t term) reaches(region string) bool {
	return region == t.place.Region || region == GlobalRegion || t.place.Region == GlobalRegion
}

// beginsAfter reports whether a value can begin after this text.
func (t term) beginsAfter(before string) bool {
	n := len(before)
	switch {
	case n == 0 || !isWordByte(t.text[0]):
		return true
	case t.isEnding && (before[n-1] == '/' || before[n-1] == ':'):
		return false
	case t.isHost && isAWSHost(t.text) && endsWithHostPrefix(before):
		return true
	case t.isJoiner(before[n-1]):
		return n == 1 || !t.continuesWith(before[n-2])
	}
	return !isWordByte(before[n-1])
}

func endsWithHostPrefix(text string) bool {
	return slices.ContainsFunc(hostPrefixes, func(prefix string) bool { return strings.HasSuffix(text, prefix) })
}

// endsBefore reports whether a value can end before this text.
func (t term) endsBefore(after string) bool {
	switch {
	case after == "" || !isWordByte(t.text[len(t.text)-1]) && !t.isIPv6:
		return true
	case strings.HasPrefix(after, ".s3.") || strings.HasPrefix(after, ".s3-"):
		// A bucket's host name.
		return true
	case t.isJoiner(after[0]):
		return len(after) == 1 || !t.continuesWith(after[1])
	}
	return !isWordByte(after[0])
}

// continuesWith reports whether the byte beyond a joiner belongs to the same value.
func (t term) continuesWith(b byte) bool { return isWordByte(b) || t.isIPv6 && b == ':' }

// isJoiner reports whether a byte between two words makes one value of them, as the dot does in 10.0.1.21.
func (t term) isJoiner(b byte) bool {
	return !t.isID && (b == '.' || b == '+' || b == '@') || t.isIPv6 && b == ':'
}

// isWordByte reports whether a byte can be part of a name. All beyond ASCII can.
func isWordByte(b byte) bool {
	return isLetterOrDigit(b) || b == '-' || b == '_' || b >= 0x80
}

func isLetterOrDigit(b byte) bool {
	isLetter := 'a' <= b|0x20 && b|0x20 <= 'z'
	return isLetter || '0' <= b && b <= '9'
}
