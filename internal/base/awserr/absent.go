package awserr

import (
	_ "embed"
	"fmt"
	"slices"
	"strings"
	"sync"

	"gopkg.in/yaml.v3"

	"github.com/awsq/awsq/problem"
)

//go:embed absent.yaml
var absentYAML []byte

// absence is one cause for which there is nothing to read. Its fields are explained in absent.yaml.
type absence struct {
	Means  string
	Hint   string
	Errors Rules
}

// The values of absence.Means.
const (
	notEnabled = "not enabled"
	notOffered = "not offered"
	unclear    = "unclear"
)

// absences panics on malformed data, which the tests rule out.
var absences = sync.OnceValue(func() (all []absence) {
	if err := yaml.Unmarshal(absentYAML, &all); err != nil {
		panic(fmt.Sprintf("built-in error rules: %v", err))
	}
	return all
})

// absenceOf returns the first cause that fits, or the zero absence.
func absenceOf(reason problem.Reason) absence {
	words := plainWords(reason.Message)
	i := slices.IndexFunc(absences(), func(a absence) bool { return a.Errors.fit(reason, words) })
	if i < 0 || leavesUnknown(reason) {
		return absence{}
	}
	return absences()[i]
}

// hintFor returns the hint, with the last region that the message names.
func (a absence) hintFor(message string) string {
	if regions := regionName().FindAllString(message, -1); regions != nil {
		return strings.ReplaceAll(a.Hint, "REGION", regions[len(regions)-1])
	}
	return a.Hint
}

// IsNotEnabled reports whether an error of a service says, in words that any service may use, that the account does
// not use the service or the feature, or cannot.
func IsNotEnabled(service string, reason problem.Reason) bool {
	means := absenceOf(reason).Means
	if means != unclear {
		return means == notEnabled
	}
	// The service macie2 calls itself Macie, and securityhub Security Hub.
	name := strings.TrimSuffix(strings.TrimSuffix(service, "v2"), "2")
	joined := func(text string) string { return strings.ReplaceAll(plainWords(text), " ", "") }
	return strings.Contains(joined(reason.Message), joined(name+" not enabled"))
}

// IsNotOffered reports whether an error says, in words that any service may use, that the region lacks the call.
func IsNotOffered(reason problem.Reason) bool { return absenceOf(reason).Means == notOffered }

// IsServiceOff reports whether the message of a denial gives a cause that no permission would mend.
func IsServiceOff(message string) bool {
	return absenceOf(problem.Reason{Code: "AccessDeniedException", Message: message}).Means != ""
}
