package iam

import (
	_ "embed"
	"path"
	"slices"
	"strings"
	"sync"

	"github.com/awsq/awsq/internal/base/names"
	"github.com/awsq/awsq/registry"
)

// ReadOnlyAccess is the name of AWS's managed policy for reading. It lacks about a fifth of the reads.
const ReadOnlyAccess = "ReadOnlyAccess"

var (
	//go:embed read-only-access.tsv
	readOnlyList string
	//go:embed session-reads.txt
	sessionReadList string
)

// sessionReads returns the patterns of session-reads.txt.
var sessionReads = sync.OnceValue(func() (patterns []string) {
	for line := range strings.Lines(sessionReadList) {
		if !strings.HasPrefix(line, "#") {
			patterns = append(patterns, strings.Fields(line)...)
		}
	}
	return patterns
})

// matchesAny compares as IAM does: * stands for any text, and case is ignored.
func matchesAny(patterns []string, action string) bool {
	action = strings.ToLower(action)
	return slices.ContainsFunc(patterns, func(pattern string) bool {
		isMatch, _ := path.Match(strings.ToLower(pattern), action) // An action has no brackets to be malformed.
		return isMatch
	})
}

func inReadOnlyAccess(action string) bool {
	prefix, name, _ := strings.Cut(action, ":")
	patterns, _ := lineOf(readOnlyList, prefix)
	return matchesAny(strings.Fields(patterns), name)
}

// BeyondReadOnlyAccess returns those of an operation's reads that ReadOnlyAccess does not allow. The facts are those
// of the partition aws.
func BeyondReadOnlyAccess(op *registry.Operation) []string {
	return slices.DeleteFunc(NeedsOf(op).likelyReads(), inReadOnlyAccess)
}

// SessionPolicy returns the inline policy that, added to ReadOnlyAccess, allows every read of the inventory.
func SessionPolicy() string { return sessionPolicy(sessionReads()) }

// SessionPolicyFor returns the inline policy that, added to ReadOnlyAccess, allows one operation. It is "" if none is
// needed, and for an operation that returns a secret. isShared reports whether SessionPolicy would do as well.
func SessionPolicyFor(op *registry.Operation) (policy string, isShared bool) {
	missing := BeyondReadOnlyAccess(op)
	if op.Verdict != registry.Read || len(missing) == 0 {
		return "", true
	}
	isLacking := func(action string) bool { return !matchesAny(sessionReads(), action) }
	return sessionPolicy(missing), !slices.ContainsFunc(missing, isLacking)
}

func sessionPolicy(actions []string) string {
	policy := emptyPolicy()
	policy.allow("", actions, "*")
	return policy.String()
}

// OperationOf returns the operation that the SDK knows by a service ID and a name, or nil.
func OperationOf(serviceID, name string) *registry.Operation {
	module := names.Fold(strings.ReplaceAll(serviceID, " ", ""))
	for _, service := range registry.Services() {
		if service.Module == module {
			return service.Operation(name)
		}
	}
	return nil
}
