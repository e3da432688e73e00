// Package decode reads the SDK's replies straight into values, guided by the
// SDK's schemas. Unlike the SDK's own types, a value records exactly which
// fields the reply had.
package decode

import (
	"bytes"
	"context"
	"io"
	"net/http"
	"strings"
	"unsafe"

	"github.com/aws/smithy-go"
	"github.com/aws/smithy-go/traits"
	smithyhttp "github.com/aws/smithy-go/transport/http"

	"github.com/awsq/awsq/value"
)

type capture struct {
	operation string
	reply     value.Value
}

type captureKey struct{}

// Capture asks for the named operation's reply to be stored in the returned
// value. That stays absent if the client does not use Protocol.
func Capture(ctx context.Context, operation string) (context.Context, *value.Value) {
	c := &capture{operation: operation}
	return context.WithValue(ctx, captureKey{}, c), &c.reply
}

// Protocol decodes captured replies, and leaves all else to the SDK's protocol.
type Protocol struct{ smithyhttp.ClientProtocol }

// DeserializeResponse implements smithyhttp.ClientProtocol.
func (p Protocol) DeserializeResponse(ctx context.Context, schema *smithy.OperationSchema, types *smithy.TypeRegistry,
	response *smithyhttp.Response, out smithy.Deserializable,
) error {
	c, _ := ctx.Value(captureKey{}).(*capture)
	isCaptured := c != nil && c.operation == schema.ID().Name
	if !isCaptured || schema.Output == nil || response.StatusCode/100 != 2 {
		return p.ClientProtocol.DeserializeResponse(ctx, schema, types, response, out)
	}
	body, err := readBody(response)
	if err != nil {
		return &smithy.DeserializationError{Err: err}
	}
	protocol := p.ID().Name
	if envelope, ok := envelopeOf(protocol, schema, response.Header); ok {
		// Nothing changes a body once it is read, so the reply's texts can be parts of it.
		if c.reply, ok = plainXML(unsafe.String(unsafe.SliceData(body), len(body)), envelope, schema.Output); ok {
			return nil
		}
	}
	decode := func(body []byte) error {
		reader := &replyReader{schema: schema.Output, reply: value.OfObject()}
		response.Body = NewBody(body)
		err := p.ClientProtocol.DeserializeResponse(ctx, schema, types, response, reader)
		c.reply = reader.reply
		return err
	}
	err = decode(body)
	if err != nil && strings.Contains(protocol, "Json") {
		if retyped, ok := retypeJSON(body, schema.Output, protocol == "restJson1"); ok && decode(retyped) == nil {
			return nil
		}
	}
	return err
}

// envelopeOf returns the elements that hold an XML reply's members, the outermost first, where "" is any name.
// It reports false if the reply is not XML, or has members elsewhere.
func envelopeOf(protocol string, op *smithy.OperationSchema, header http.Header) (_ []string, ok bool) {
	name := op.ID().Name
	switch protocol {
	case "ec2Query":
		return []string{name + "Response"}, true
	case "awsQuery":
		return []string{name + "Response", name + "Result"}, true
	case "restXml":
		for _, member := range op.Output.Members() {
			bound, isHeader := smithy.SchemaTrait[*traits.HTTPHeader](member)
			isLeftOut := isHeader && header.Values(bound.Name) == nil
			if isOutsideBody(member) && !isLeftOut {
				return nil, false
			}
		}
		return []string{""}, true
	}
	return nil, false
}

// Body is a reply's body that is already in memory, and so need not be copied to be decoded.
type Body struct {
	*bytes.Reader
	data []byte
}

// NewBody returns a Body that reads data.
func NewBody(data []byte) Body { return Body{bytes.NewReader(data), data} }

// Bytes returns the whole body, however much of it has been read.
func (b Body) Bytes() []byte { return b.data }

// Close implements io.Closer.
func (Body) Close() error { return nil }

func readBody(response *smithyhttp.Response) ([]byte, error) {
	if body, ok := response.Body.(Body); ok {
		return body.data, nil
	}
	defer func(body io.Closer) { _ = body.Close() }(response.Body)
	return io.ReadAll(response.Body)
}
