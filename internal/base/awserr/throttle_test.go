package awserr

import (
	"strings"
	"testing"
)

func TestThrottlingCodes(t *testing.T) {
	for want, codes := range map[bool]string{
		true: `BandwidthLimitExceeded CallRateLimitExceededException ClientLimitExceededException
			ConnectionLimitExceededException DependencyThrottle DependentServiceRequestThrottlingFault
			DescribeAttachmentLimitExceeded EC2ThrottledException EKSRequestThrottledException KMSThrottling
			KMSThrottlingException KMSThrottlingFault KmsThrottled KmsThrottlingException LambdaThrottledException
			LimitExceededException PriorRequestNotComplete ProvisionedThroughputExceededException RateLimitError
			RateLimitExceededException RequestLimitExceeded RequestLimitExceededException RequestThrottled SlowDown
			Throttled ThrottledClientException ThrottledRequestException Throttling TooManyRequestException
			TooManyRequests TooManyRequestsError TooManyRequestsException`,
		false: `AccessDenied BatchLimitExceededException FilterLimitExceededException InvalidLimitException
			ResourceLimitExceeded ServiceQuotaExceededException TooManyRequestedAttributes`,
	} {
		for code := range strings.FieldsSeq(codes) {
			if IsThrottlingCode(code) != want {
				t.Errorf("%s: want %v", code, want)
			}
		}
	}
}
