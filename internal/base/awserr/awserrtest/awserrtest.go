// Package awserrtest checks error rules, for the tests of each package whose data has some.
package awserrtest

import (
	"net/http"
	"slices"
	"strings"
	"testing"

	"github.com/aws/smithy-go"
	smithyhttp "github.com/aws/smithy-go/transport/http"

	"github.com/awsq/awsq/internal/base/awserr"
	"github.com/awsq/awsq/problem"
)

// Sample is an error as a service sends it.
type Sample struct{ Code, Message string }

// With returns the error that the SDK makes of the sample when it comes with an HTTP status.
func (s Sample) With(status int) error {
	return &smithyhttp.ResponseError{
		Response: &smithyhttp.Response{Response: &http.Response{StatusCode: status}},
		Err:      &smithy.GenericAPIError{Code: s.Code, Message: s.Message},
	}
}

// Reason describes the sample as a client's error.
func (s Sample) Reason() problem.Reason { return awserr.Describe(s.With(http.StatusBadRequest)) }

// Parse reads lines of the form "LABEL | CODE | MESSAGE" into the samples of each label. It skips other lines.
func Parse(text string) map[string][]Sample {
	samples := map[string][]Sample{}
	for line := range strings.Lines(text) {
		if cells := strings.Split(line, "|"); len(cells) == 3 && !strings.HasPrefix(line, "#") {
			label := strings.TrimSpace(cells[0])
			samples[label] = append(samples[label], Sample{strings.TrimSpace(cells[1]), strings.TrimSpace(cells[2])})
		}
	}
	return samples
}

const caller = "User: arn:aws:sts::111122223333:assumed-role/Administrator/a is not authorized to perform"

// policyDenials are the ways in which IAM blames a policy.
var policyDenials = []string{
	caller + ": a:ListB on resource: *",
	caller + " a:ListB",
	"No access, because no identity-based policy allows the a:ListB action",
	"No access, with an explicit deny in a service control policy",
}

// failures are denials that name no policy, throttles, and servers' faults.
var failures = []Sample{
	{"AccessDenied", "Access Denied"},
	{"AccessDeniedException", "Insufficient privileges to perform this action."},
	{"AccessDeniedException", "You don't have permissions to access this resource."},
	{"AccessDeniedException", "You lack the permission. Contact your account administrator."},
	{"UnauthorizedOperation", "You are not authorized to perform this operation."},
	{"UnauthorizedException", "Unauthorized"},
	{"ForbiddenException", "Forbidden"},
	{"AuthorizationError", "Not authorized"},
	{"ThrottlingException", "Rate exceeded"},
	{"TooManyRequestsException", ""},
	{"InternalFailure", ""},
	{"ServiceUnavailable", "The service is unavailable."},
	{"", ""},
}

// Check fails the test unless each rule matches a sample, and matches no denial, throttle or server's fault: not even
// one that has the words of that sample. A rule without a phrase is its own sample.
func Check(t *testing.T, where string, rules awserr.Rules, samples []Sample) {
	t.Helper()
	for _, rule := range rules {
		alone, candidates := awserr.Rules{rule}, samples
		if !strings.Contains(rule.String(), "/") {
			candidates = []Sample{{strings.ReplaceAll(rule.String(), "*", "X"), "no"}}
		}
		i := slices.IndexFunc(candidates, func(s Sample) bool { return alone.Match(s.Reason()) })
		if i < 0 {
			t.Errorf("%s: %s matches no sample", where, rule)
			continue
		}
		for _, err := range lookalikes(candidates[i]) {
			if reason := awserr.Describe(err); alone.Match(reason) {
				t.Errorf("%s: %s excuses HTTP %d, %+v", where, rule, awserr.Status(err), reason)
			}
		}
	}
}

func lookalikes(own Sample) []error {
	errs := []error{
		own.With(http.StatusInternalServerError), own.With(http.StatusServiceUnavailable),
		own.With(http.StatusTooManyRequests), Sample{"ThrottlingException", own.Message}.With(http.StatusBadRequest),
	}
	for _, denial := range policyDenials {
		errs = append(errs, Sample{own.Code, denial + ". " + own.Message}.With(http.StatusForbidden))
	}
	for _, failure := range failures {
		errs = append(errs, failure.With(http.StatusForbidden))
	}
	return errs
}
