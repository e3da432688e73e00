package inventory

import (
	"strconv"
	"strings"

	"github.com/awsq/awsq/internal/base/lazy"
)

// hostPrefixes are what AWS puts before a load balancer's host name to choose the kinds of address.
var hostPrefixes = []string{"dualstack.", "ipv6."}

var hostName = lazy.Regexp(`^(\*\.)?([a-z0-9_]([a-z0-9_-]*[a-z0-9_])?\.)+([a-z]{2,}|xn--[a-z0-9-]+)$`)

// hostIn returns the one spelling of the host name that a text is, or "" if it is none.
func hostIn(text string) string {
	const longest = 300
	if len(text) > longest || !strings.Contains(text, ".") {
		return ""
	}
	// The name of a queue or a topic may end in .fifo, and its letter case counts.
	if host := plainHost(text); hostName().MatchString(host) && !strings.HasSuffix(host, ".fifo") {
		return host
	}
	return ""
}

// plainHost removes what makes no difference to a host name: letter case, escapes, a last dot and AWS's prefixes.
func plainHost(text string) string {
	host := strings.TrimSuffix(foldHosts(text), ".")
	for _, prefix := range hostPrefixes {
		if rest, ok := strings.CutPrefix(host, prefix); ok && isAWSHost(rest) {
			return rest
		}
	}
	return host
}

func isAWSHost(host string) bool { return strings.Contains(host, "amazonaws.com") }

// foldHosts returns a text in lower case, and reads Route 53's octal escapes, such as \052 for *.
func foldHosts(text string) string {
	before, after, hasEscape := strings.Cut(text, `\`)
	if !hasEscape {
		return strings.ToLower(text)
	}
	folded := []byte(before)
	for part := range strings.SplitSeq(after, `\`) {
		if code, err := strconv.ParseUint(part[:min(len(part), 3)], 8, 8); err == nil && len(part) >= 3 {
			folded = append(append(folded, byte(code)), part[3:]...)
		} else {
			folded = append(append(folded, '\\'), part...)
		}
	}
	return strings.ToLower(string(folded))
}

var endpointURL = lazy.Regexp(`^(?:https?|wss)://([^/:]+)(?::\d+)?(?:/|/graphql)?$`)

// ownHost returns the host name of one of a resource's own values: a host name, or a URL that is all of its host.
// It returns "" for others, such as a queue's URL, whose host serves every queue.
func ownHost(text string) string {
	if strings.Contains(text, "://") {
		if parts := endpointURL().FindStringSubmatch(text); parts != nil {
			return hostIn(parts[1])
		}
		return ""
	}
	return hostIn(text)
}
