package awserr

import (
	"cmp"
	"errors"
	"fmt"
	"net/http"
	"slices"
	"strings"

	"github.com/aws/smithy-go"

	"github.com/awsq/awsq/internal/base/lazy"
	"github.com/awsq/awsq/problem"
)

var (
	deniedCode = lazy.Regexp(
		`(?i)AccessDenied|^Unauthorized|NotAuthorized|^AuthorizationError|^Forbidden|^AllAccessDisabled|^HTTP403$`)
	notFoundCode = lazy.Regexp(`(?i)NotFound|^NoSuch|NonExistent|DoesNotExist`)
	expiredCodes = []string{"ExpiredToken", "ExpiredTokenException", "TokenRefreshRequired"}
	clockCodes   = []string{"RequestTimeTooSkewed", "RequestInTheFuture"}
	clockMessage = lazy.Regexp(`(?i)signature (expired|not yet current)`)
)

// badCredentialHints has the codes with which AWS rejects credentials, each with its likely cause.
var badCredentialHints = map[string]string{
	"AuthFailure":                 unknownKeyHint,
	"InvalidClientTokenId":        unknownKeyHint,
	"UnrecognizedClientException": unknownKeyHint,
	"InvalidAccessKeyId":          unknownKeyHint,
	"InvalidToken":                "check that the session token belongs to the keys, and that the region is enabled",
	"SignatureDoesNotMatch":       wrongSecretHint,
	"InvalidSignatureException":   wrongSecretHint,
	"IncompleteSignature":         "check the access key ID for stray quotes, spaces or slashes",
	"MissingAuthenticationToken":  "the request arrived unsigned; check --no-sign-request and the endpoint",
}

const (
	unknownKeyHint  = "check the profile or the AWS_* variables, and that the region is enabled"
	wrongSecretHint = "check that the secret key is whole and belongs to the access key; a proxy may also alter requests"
	serverFaultHint = "the fault is on the service's side: try again later"
	throttleHint    = "AWS kept throttling: try again later, or with a lower --rate or --concurrency"
)

// unknownError is what the SDK puts for a code or a message that the reply lacks.
const unknownError = "UnknownError"

// fromService describes an error that the service sent.
func fromService(api smithy.APIError, err error) problem.Reason {
	r := problem.Reason{Code: api.ErrorCode(), Message: oneLine(api.ErrorMessage())}
	status := Status(err)
	if r.Code == unknownError || r.Code == "" {
		r.Code, r.Message = fmt.Sprint("HTTP", status), http.StatusText(status)
	}
	switch {
	case IsThrottling(err):
		r.Hint = throttleHint
	case status >= http.StatusInternalServerError:
		// Whatever its code says, such a reply tells nothing about the account.
		r.Hint = statusHint(status)
	case slices.Contains(expiredCodes, r.Code) || strings.Contains(r.Message, "token included in the request is expired"):
		r.Kind, r.Hint = problem.Expired, "the credentials have expired: sign in again, or refresh the AWS_* variables"
	case r.Code == "RequestExpired":
		// EC2 has this one code for both causes.
		r.Hint = "the credentials have expired: sign in again; or else this computer's clock is wrong: synchronize it"
	case slices.Contains(clockCodes, r.Code) || clockMessage().MatchString(r.Message):
		r.Hint = "this computer's clock is probably wrong: synchronize it"
	case badCredentialHints[r.Code] != "":
		r.Kind, r.Hint = problem.BadCredentials, "AWS does not accept the credentials: "+badCredentialHints[r.Code]
		if strings.Contains(r.Message, "should be scoped to") {
			r.Hint = "the endpoint is of another region or service than the request: check --region and the endpoint"
		}
		// AWS echoes the signed request, session token included, after the first sentence.
		r.Message, _, _ = strings.Cut(r.Message, " The Canonical String")
	case r.Code == "OptInRequired" || r.Code == "SubscriptionRequiredException":
		r.Kind, r.Hint = problem.NotOptedIn, subscriptionHint(r.Message, err)
	case strings.Contains(r.Message, "service control policy"):
		r.Kind = problem.DeniedBySCP
		r.Hint = "a service control policy denies this: leave the region or account out with --skip-region or --skip-account"
	case deniedCode().MatchString(r.Code):
		r.Kind, r.Hint = problem.Denied, denialHint(r.Message, err)
	case notFoundCode().MatchString(r.Code):
		r.Kind = problem.NotFound
	case strings.HasPrefix(r.Code, "HTTP"):
		r.Hint = statusHint(status)
	}
	if r.Hint == "" || r.Kind == problem.Denied {
		r.Hint = cmp.Or(absenceOf(r).hintFor(r.Message), r.Hint)
	}
	r.Message = cmp.Or(r.Message, r.Code)
	return r
}

// statusHint returns the fix for an HTTP status that came without an error code, or "".
func statusHint(status int) string {
	switch {
	case status == http.StatusProxyAuthRequired:
		return proxyPasswordHint
	case status == http.StatusNotImplemented || status == http.StatusMethodNotAllowed:
		return "the endpoint does not implement this call, as is common with emulators: check the endpoint"
	case status >= http.StatusInternalServerError:
		return serverFaultHint
	case status/100 == 3:
		return "awsq follows no redirect: check the region, and the endpoint's https:// or http://"
	}
	return ""
}

func subscriptionHint(message string, err error) string {
	service, _ := failedCall(err)
	if service == "Support" || service == "Health" || strings.Contains(message, "Support") {
		return "this API needs a paid AWS Support plan, which the account does not have"
	}
	return "enable the region or the service for the account, or leave the region out with --skip-region"
}

var (
	deniedAction = lazy.Regexp(`authorized to perform:? ([\w-]+:\w+)`)
	// Most denials end in "because no TYPE allows" or "with an explicit deny in a TYPE".
	denyingPolicy = lazy.Regexp(
		`(?:because no|explicit deny in an?) ((?:[\w-]+ ){1,2}policy|permissions boundary)`)
)

// SessionPolicy is what DenyingPolicy returns for a policy that was passed to AssumeRole.
const SessionPolicy = "session policy"

// DenyingPolicy returns the type of policy that the message of a denial blames, such as "permissions boundary". It
// returns "" if the message does not say, as with many services.
func DenyingPolicy(message string) string {
	if match := denyingPolicy().FindStringSubmatch(message); match != nil {
		return match[1]
	}
	return ""
}

func denialHint(message string, err error) string {
	hint := "these credentials are not allowed to call it"
	if match := deniedAction().FindStringSubmatch(message); match != nil {
		// It need not be the call's own action: reading a secret also takes kms:Decrypt.
		hint = "these credentials are not allowed to call " + match[1]
	} else if service, operation := failedCall(err); service != "" {
		hint = "these credentials are not allowed to call " + service + " " + operation
	}
	if policy := DenyingPolicy(message); policy != "" {
		return hint + ": the " + policy + " must allow it"
	}
	return hint + ": have it allowed, or use another --profile or --role"
}

// failedCall names the innermost call in the chain, which is a sign-in call if that is what failed.
func failedCall(err error) (service, operation string) {
	for ; err != nil; err = errors.Unwrap(err) {
		if call, ok := errors.AsType[*smithy.OperationError](err); ok {
			service, operation = call.ServiceID, call.OperationName
		}
	}
	return service, operation
}
