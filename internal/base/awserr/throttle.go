package awserr

import (
	"errors"
	"net/http"
	"slices"
	"strings"

	"github.com/aws/aws-sdk-go-v2/aws/retry"
	"github.com/aws/smithy-go"
)

// IsThrottling reports whether the service asked for fewer calls.
func IsThrottling(err error) bool {
	if api, ok := errors.AsType[smithy.APIError](err); ok && IsThrottlingCode(api.ErrorCode()) {
		return true
	}
	return Status(err) == http.StatusTooManyRequests
}

// otherThrottlingCodes are those of the services' models that the SDK does not know, and that no rule finds.
var otherThrottlingCodes = []string{
	"ClientLimitExceededException", "ConnectionLimitExceededException", "DescribeAttachmentLimitExceeded",
	"TooManyRequestException",
}

// throttlingWords mark a throttling code in any service, such as KMSThrottlingException or DependencyThrottle.
var throttlingWords = []string{"Throttl", "RateLimit", "RateExceeded", "RequestLimitExceeded", "TooManyRequests"}

// IsThrottlingCode reports whether an error code asks for fewer calls.
func IsThrottlingCode(code string) bool {
	_, isKnown := retry.DefaultThrottleErrorCodes[code]
	return isKnown || slices.Contains(otherThrottlingCodes, code) ||
		slices.ContainsFunc(throttlingWords, func(word string) bool { return strings.Contains(code, word) })
}
