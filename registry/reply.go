package registry

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"slices"
	"strings"

	"github.com/aws/smithy-go/middleware"
	smithyhttp "github.com/aws/smithy-go/transport/http"

	"github.com/awsq/awsq/internal/base/lazy"
	"github.com/awsq/awsq/internal/base/pace"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry/internal/decode"
	"github.com/awsq/awsq/registry/internal/model"
)

// maxReplySize is the largest page that is read, in bytes.
const maxReplySize = 256 << 20

// BadReplyError reports a reply that did not come whole from AWS. The SDK would
// take several of these for an empty result.
type BadReplyError struct {
	reason    string
	retryable bool
	cause     error
}

func (e *BadReplyError) Error() string { return e.reason }

func (e *BadReplyError) Unwrap() error { return e.cause }

// Reason gives the failure its code and hint.
func (e *BadReplyError) Reason() problem.Reason {
	const hint = "try again; if it stays, check HTTPS_PROXY and the endpoint"
	return problem.Reason{Code: "BadReply", Message: e.reason, Hint: hint}
}

// RetryableError tells the SDK's retryer whether to try again.
func (e *BadReplyError) RetryableError() bool { return e.retryable }

// checkReply reads the body inside the SDK's retry loop, so that a cut or
// foreign reply is fetched again, and is an error if it stays so.
func checkReply(ctx context.Context, in middleware.DeserializeInput, next middleware.DeserializeHandler) (
	middleware.DeserializeOutput, middleware.Metadata, error,
) {
	out, metadata, err := next.HandleDeserialize(ctx, in)
	response, ok := out.RawResponse.(*smithyhttp.Response)
	if err != nil || !ok || in.Request.(*smithyhttp.Request).Method == http.MethodHead {
		return out, metadata, err
	}
	body, err := readBody(response)
	response.Body = decode.NewBody(body)
	if call := pace.CallIn(ctx); call != nil {
		call.Received(len(body))
	}
	if err != nil {
		return out, metadata, err
	}
	current, _ := ctx.Value(exchangeKey{}).(*exchange)
	// A client may make calls of its own on the way, such as one that discovers the host.
	if current != nil && current.op.Name != middleware.GetOperationName(ctx) {
		current = nil
	}
	if err := current.check(response, body); err != nil {
		return out, metadata, err
	}
	if current != nil && response.StatusCode/100 == 2 {
		offerEarlyToken(ctx, current.op.Paging, body)
	}
	return out, metadata, nil
}

// check returns a BadReplyError if the reply cannot be the answer to this call. The exchange may be nil.
func (e *exchange) check(response *smithyhttp.Response, body []byte) error {
	status := response.StatusCode
	var reason string
	switch {
	case e != nil && e.hasFallback && isOtherProtocol(e.protocol, response.Header, body):
		return &BadReplyError{reason: errOtherProtocol.Error(), cause: errOtherProtocol}
	case isWebPage(body):
		reason = fmt.Sprintf("the reply (HTTP %d) is a web page, perhaps from a proxy", status)
	case e == nil || status/100 != 2:
	case e.protocol == model.RestXML && xmlRoot(body) == "Error":
		// S3 sends its status before a slow answer, and so can report a failure only in the body.
		response.StatusCode = http.StatusInternalServerError
	default:
		reason = e.op.flaw(e.protocol, response, bytes.TrimSpace(body))
	}
	if reason == "" {
		return nil
	}
	return &BadReplyError{reason: reason, retryable: status/100 != 4 || status == http.StatusTooManyRequests}
}

var errOtherProtocol = errors.New("the endpoint does not speak the protocol that it was asked in")

// isOtherProtocol recognises an endpoint, usually an emulator, that did not understand a request in CBOR or JSON.
func isOtherProtocol(asked model.Protocol, header http.Header, body []byte) bool {
	if asked == model.CBOR {
		return header.Get("Smithy-Protocol") == "" && !strings.Contains(header.Get("Content-Type"), "cbor")
	}
	return asked.IsJSON() && xmlRoot(body) != ""
}

func readBody(response *smithyhttp.Response) ([]byte, error) {
	defer func() { _ = response.Body.Close() }()
	tooLarge := &BadReplyError{reason: fmt.Sprintf("the reply is larger than the limit of %d MB", maxReplySize>>20)}
	if response.ContentLength > maxReplySize {
		return nil, tooLarge
	}
	body := bytes.NewBuffer(make([]byte, 0, max(0, response.ContentLength)+bytes.MinRead))
	if _, err := body.ReadFrom(io.LimitReader(response.Body, maxReplySize+1)); err != nil {
		return nil, &BadReplyError{reason: "the reply broke off before its end", retryable: true, cause: err}
	}
	if body.Len() > maxReplySize {
		return nil, tooLarge
	}
	return body.Bytes(), nil
}

var rootElement = lazy.Regexp(`^(?:\x{FEFF}|\s|<\?[^>]*>|<![^>]*>)*<([\w:.-]+)`)

func xmlRoot(body []byte) string {
	if match := rootElement().FindSubmatch(body[:min(len(body), 1024)]); match != nil {
		return string(match[1])
	}
	return ""
}

var htmlElements = []string{"html", "head", "body", "title", "meta", "h1", "h2", "div", "p", "script"}

func isWebPage(body []byte) bool {
	return slices.Contains(htmlElements, strings.ToLower(xmlRoot(body)))
}

// flaw says why the body of a successful reply cannot be this operation's, or "".
func (op *Operation) flaw(protocol model.Protocol, response *smithyhttp.Response, body []byte) string {
	// An operation that returns a document as its whole body has no structure to check.
	isStructured := slices.ContainsFunc(op.Output().Members(), func(m *Member) bool {
		return m.Shape.Kind == List || m.Shape.Kind == Struct || m.Shape.Kind == Map
	})
	if len(body) == 0 {
		if response.StatusCode == http.StatusNoContent || op.mayBeEmpty(protocol, response, isStructured) {
			return ""
		}
		return "the reply is empty"
	}
	root, isWhole := xmlRoot(body), true
	switch {
	case protocol.IsQuery():
		isWhole = isClosed(body, root) && strings.EqualFold(root, op.Name+"Response")
	case protocol == model.RestXML && (isStructured || root != ""):
		isWhole = isClosed(body, root) && root != "ErrorResponse"
	case protocol.IsJSON() && (isStructured || body[0] == '{'):
		isWhole = json.Valid(body)
	}
	if !isWhole {
		return "the reply is cut short, or is not from this AWS service"
	}
	return ""
}

// mayBeEmpty reports whether AWS could have sent an empty body on purpose. It then declares the length,
// and it never does so for a listing, for a policy or in a query protocol.
func (op *Operation) mayBeEmpty(protocol model.Protocol, response *smithyhttp.Response, isStructured bool) bool {
	if response.ContentLength < 0 || len(op.Paging.Cursors) > 0 || protocol.IsQuery() || strings.HasSuffix(op.Name, "Policy") {
		return false
	}
	return !isStructured || hasRequestID(response.Header)
}

// isClosed reports whether XML ends with the end of its root element.
func isClosed(body []byte, root string) bool {
	isOneElement := bytes.HasSuffix(body, []byte("/>")) && bytes.Count(body, []byte("<")) <= 2
	return root != "" && (isOneElement || bytes.HasSuffix(body, []byte("</"+root+">")))
}

func hasRequestID(header http.Header) bool {
	return header.Get("X-Amzn-Requestid") != "" || header.Get("X-Amz-Request-Id") != ""
}
