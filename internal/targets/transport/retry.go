package transport

import (
	"context"
	"crypto/tls"
	"errors"
	"math/rand/v2"
	"net"
	"net/http"
	"slices"
	"time"

	"github.com/aws/aws-sdk-go-v2/aws"
	"github.com/aws/aws-sdk-go-v2/aws/retry"
	"github.com/aws/smithy-go"
	"github.com/aws/smithy-go/middleware"
	smithyhttp "github.com/aws/smithy-go/transport/http"

	"github.com/awsq/awsq/internal/base/awserr"
	"github.com/awsq/awsq/internal/base/pace"
)

// fault is a class of failure. Each has its own allowance, so that a call
// which was throttled for long is not then lost to a single reset.
type fault int

const (
	permanent fault = iota
	throttled
	transient
	stalled
	refused
	faultCount
)

var allowances = [faultCount]struct {
	attempts   int
	firstDelay time.Duration
}{
	permanent: {1, 0},
	throttled: {14, 100 * time.Millisecond},
	transient: {4, 50 * time.Millisecond},
	stalled:   {2, 50 * time.Millisecond},
	refused:   {2, 100 * time.Millisecond},
}

const maxDelay = 8 * time.Second

// Retries returns an API option that gives each call a retry allowance of its
// own, in place of the SDK's shared quota. A maxAttempts above 0 replaces the allowances.
func Retries(maxAttempts int) func(*middleware.Stack) error {
	return func(stack *middleware.Stack) error {
		loop := retry.NewAttemptMiddleware(&retryer{maxAttempts: maxAttempts}, smithyhttp.RequestCloner)
		replaced, err := stack.Finalize.Swap(loop.ID(), loop)
		if standard, ok := replaced.(*retry.Attempt); ok {
			loop.ClientSkew = standard.ClientSkew
		}
		return err
	}
}

// retryer counts the failures of one call.
type retryer struct {
	aws.NopRetryer
	maxAttempts int
	failures    [faultCount]int
}

func (r *retryer) MaxAttempts() int { return r.maxAttempts }

func (r *retryer) IsErrorRetryable(err error) bool {
	kind := classify(err)
	r.failures[kind]++
	if _, isStuck := errors.AsType[pace.StuckError](err); isStuck && r.maxAttempts == 0 {
		return false
	}
	return kind != permanent && (r.maxAttempts > 0 || r.failures[kind] < allowances[kind].attempts)
}

func (r *retryer) RetryDelay(_ int, err error) (time.Duration, error) {
	kind := classify(err)
	ceiling := min(maxDelay, allowances[kind].firstDelay<<min(r.failures[kind]-1, 10))
	return ceiling/4 + rand.N(ceiling*3/4+1), nil
}

func classify(err error) fault {
	network, isNetwork := errors.AsType[net.Error](err)
	switch {
	case isPermanent(err):
		return permanent
	case awserr.IsThrottling(err):
		return throttled
	case isNetwork && network.Timeout():
		return stalled
	case isConnectFailure(err):
		return refused
	case isNetwork || isBrokenExchange(err) || isServerFault(err):
		return transient
	}
	return permanent
}

// selfJudging is an error that says whether another attempt may help.
type selfJudging interface {
	error
	RetryableError() bool
}

func isPermanent(err error) bool {
	if own, ok := errors.AsType[selfJudging](err); ok && !own.RetryableError() {
		return true
	}
	if dns, ok := errors.AsType[*net.DNSError](err); ok && dns.IsNotFound {
		return true
	}
	_, isCanceled := errors.AsType[*smithy.CanceledError](err)
	_, isUntrusted := errors.AsType[*tls.CertificateVerificationError](err)
	return isCanceled || isUntrusted || errors.Is(err, context.Canceled)
}

func isConnectFailure(err error) bool {
	connection, ok := errors.AsType[*net.OpError](err)
	return ok && (connection.Op == "dial" || connection.Op == "proxyconnect")
}

// isBrokenExchange recognises a request that did not get through, and a successful reply that could not be read.
func isBrokenExchange(err error) bool {
	own, isOwn := errors.AsType[selfJudging](err)
	_, isUnsent := errors.AsType[*smithyhttp.RequestSendError](err)
	_, isUnreadable := errors.AsType[*smithy.DeserializationError](err)
	isCutShort := isUnreadable && awserr.Status(err) == http.StatusOK
	return isOwn && own.RetryableError() || isUnsent || isCutShort
}

var transientCodes = []string{"RequestTimeout", "RequestTimeoutException", "IDPCommunicationError"}

func isServerFault(err error) bool {
	if api, ok := errors.AsType[smithy.APIError](err); ok && slices.Contains(transientCodes, api.ErrorCode()) {
		return true
	}
	status := awserr.Status(err)
	return status == http.StatusRequestTimeout ||
		status >= http.StatusInternalServerError && status != http.StatusNotImplemented
}
