// Package awserr turns the SDK's chains of wrapped errors into a code, one line of cause, and a hint with the fix.
//
// service.go handles the errors that AWS sends, and network.go the failures to reach it. rule.go and absent.go
// recognise the errors that only mean that there is nothing to read.
package awserr

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net/http"
	"strings"

	"github.com/aws/aws-sdk-go-v2/aws/protocol/restjson"
	"github.com/aws/smithy-go"
	smithyhttp "github.com/aws/smithy-go/transport/http"

	"github.com/awsq/awsq/problem"
)

// Describe classifies an error. A problem.Error in the chain keeps its own message and hint.
func Describe(err error) problem.Reason {
	reason := classify(err)
	// Whatever a silent connection led to, such as half a reply, the fix is the same.
	if silence, ok := errors.AsType[SilenceError](err); ok {
		reason.Hint = silence.hint()
	}
	if own, ok := errors.AsType[*problem.Error](err); ok {
		reason.Message, reason.Hint = own.Error(), cmp.Or(own.Hint, reason.Hint)
	}
	return reason
}

// WithReason returns an error that wraps err, and that Describe describes with reason.
func WithReason(err error, reason problem.Reason) error { return &describedError{err, reason} }

type describedError struct {
	error
	reason problem.Reason
}

func (e *describedError) Unwrap() error          { return e.error }
func (e *describedError) Reason() problem.Reason { return e.reason }

// selfDescribing is an error of awsq's own that knows its code.
type selfDescribing interface {
	error
	Reason() problem.Reason
}

func classify(err error) problem.Reason {
	if errors.Is(err, context.Canceled) {
		return problem.Reason{Code: "Interrupted", Message: "stopped before it was complete"}
	}
	if own, ok := errors.AsType[selfDescribing](err); ok {
		return own.Reason()
	}
	if api, ok := errors.AsType[smithy.APIError](err); ok {
		return fromService(api, err)
	}
	if invalid, ok := errors.AsType[smithy.InvalidParamsError](err); ok {
		return problem.Reason{
			Code: "InvalidParameters", Message: oneLine(invalid.Error()),
			Hint: "--help after the action lists its parameters",
		}
	}
	if reason, ok := fromNetwork(err); ok {
		return reason
	}
	if status := Status(err); status >= http.StatusMultipleChoices {
		message := fmt.Sprintf("the endpoint answered HTTP %d %s", status, http.StatusText(status))
		// The body could not be read, but the JSON protocols repeat the code in a header.
		if code := restjson.SanitizeErrorCode(Response(err).Header.Get("X-Amzn-Errortype")); code != "" {
			return fromService(&smithy.GenericAPIError{Code: code, Message: message}, err)
		}
		return problem.Reason{
			Code:    fmt.Sprint("HTTP", status),
			Message: message,
			Hint:    cmp.Or(statusHint(status), "try again; if it stays, check HTTPS_PROXY and the endpoint"),
		}
	}
	if decoding, ok := errors.AsType[*smithy.DeserializationError](err); ok {
		return problem.Reason{
			Code: "BadReply", Message: "cannot read the reply: " + oneLine(decoding.Err.Error()),
			Hint: "check the endpoint; a newer awsq may be needed",
		}
	}
	message := oneLine(innermost(err).Error())
	return problem.Reason{Code: problem.GenericCode, Message: message, Hint: endpointRuleHint(message)}
}

// endpointRuleHint names the setting behind a refusal by the SDK's endpoint rules, or returns "".
func endpointRuleHint(message string) string {
	lower := strings.ToLower(message)
	switch {
	case !strings.Contains(lower, "support") && !strings.Contains(lower, "cannot be combined"):
		return ""
	case strings.Contains(lower, "fips"):
		return "use_fips_endpoint is on: turn it off for this call with " + fipsOff
	case strings.Contains(lower, "dualstack") || strings.Contains(lower, "dual-stack"):
		return "use_dualstack_endpoint is on: turn it off for this call with " + dualStackOff
	}
	return ""
}

// Response returns the HTTP response that an error came in, or nil.
func Response(err error) *smithyhttp.Response {
	failed, ok := errors.AsType[*smithyhttp.ResponseError](err)
	if ok && failed.Response != nil && failed.Response.Response != nil {
		return failed.Response
	}
	return nil
}

// Status returns the HTTP status of the reply behind an error, or 0 if there was no reply.
func Status(err error) int {
	if response := Response(err); response != nil {
		return response.StatusCode
	}
	return 0
}

// IsOutage reports whether a call failed because the service was unreachable, broken or overloaded. Such a failure
// says nothing about the request or the credentials.
func IsOutage(err error) bool {
	if _, isNetwork := fromNetwork(err); isNetwork {
		return true
	}
	return Status(err) >= http.StatusInternalServerError || IsThrottling(err)
}

func innermost(err error) error {
	for errors.Unwrap(err) != nil {
		err = errors.Unwrap(err)
	}
	return err
}

func oneLine(text string) string { return strings.Join(strings.Fields(text), " ") }
