package awscli

import (
	"encoding/base64"
	"encoding/xml"
	"fmt"
	"net/url"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/aws/smithy-go/encoding/cbor"

	"github.com/awsq/awsq/value"
)

// facts is a request as sorted lines of NAME=VALUE, free of the choices that a protocol leaves to a client.
type facts []string

// clientHeaders differ between clients, and carry no parameter.
var clientHeaders = regexp.MustCompile(`^(accept.*|authorization|content-.*|host|user-agent|amz-sdk-.*|smithy-protocol|` +
	`x-amz-(date|target|content-sha256|api-version|glacier-version|.*checksum-(algorithm|crc.*))|x-amzn-query-mode)$`)

func factsOf(r request) facts {
	var f facts
	address, _ := url.Parse(r.URL)
	for name, texts := range r.Header {
		if name = strings.ToLower(name); !clientHeaders.MatchString(name) {
			f.add("header "+name, strings.Join(texts, ", "))
		} else if name == "x-amz-target" {
			f.add("operation", path.Ext(texts[0])[1:])
		}
	}
	f.addForm(address.RawQuery)
	if document, err := cbor.Decode([]byte(r.Body)); r.Header.Get("Smithy-Protocol") != "" {
		// The AWS CLI speaks JSON to services that the SDK speaks CBOR to.
		if f.add("operation", path.Base(address.Path)); err == nil {
			f.addCBOR("", document)
		}
		address.Path = "/"
	} else {
		f.addBody(r.Body)
	}
	f.add(r.Method, strings.TrimSuffix(address.Path, "/"))
	slices.Sort(f)
	return f
}

var idempotencyToken = regexp.MustCompile(`(?i)(client|request|idempotency)token$`)

func (f *facts) add(name, text string) {
	if moment, err := time.Parse(time.RFC3339Nano, text); err == nil && strings.Count(text, ":") >= 2 {
		text = moment.UTC().Truncate(time.Millisecond).Format(time.RFC3339Nano)
	}
	// The SDK names the operation in x-id for S3's logs.
	if isMadeUp := idempotencyToken.MatchString(name) && len(text) == 36; name != "x-id" && !isMadeUp {
		*f = append(*f, name+"="+text)
	}
}

func (f *facts) addForm(text string) {
	form, _ := url.ParseQuery(text)
	for name, texts := range form {
		f.add(name, strings.Join(texts, "&"))
	}
}

func (f *facts) addBody(body string) {
	if document, err := value.ParseJSON(body); err == nil {
		f.addJSON("", document)
	} else if strings.HasPrefix(body, "<") {
		f.addXML(body)
	} else {
		f.addForm(body)
	}
}

func (f *facts) addNumber(name string, number float64) {
	f.add(name, fmt.Sprintf("number %.3f", number))
}

func (f *facts) addJSON(name string, v value.Value) {
	if number, err := strconv.ParseFloat(v.Text, 64); err == nil && v.Kind == value.Number {
		f.addNumber(name, number)
	} else if v.IsScalar() {
		f.add(name, v.Text)
	}
	for i, field := range v.Fields {
		if v.Kind == value.List {
			field.Name = strconv.Itoa(i)
		}
		f.addJSON(name+"."+field.Name, field.Value)
	}
}

func (f *facts) addCBOR(name string, v cbor.Value) {
	switch v := v.(type) {
	case cbor.Map:
		for key, item := range v {
			f.addCBOR(name+"."+key, item)
		}
	case cbor.List:
		for i, item := range v {
			f.addCBOR(name+"."+strconv.Itoa(i), item)
		}
	case *cbor.Tag:
		f.addCBOR(name, v.Value)
	case cbor.Slice:
		f.add(name, base64.StdEncoding.EncodeToString(v))
	case cbor.String, cbor.Bool:
		f.add(name, fmt.Sprint(v))
	default:
		number, _ := strconv.ParseFloat(fmt.Sprint(v), 64)
		f.addNumber(name, number)
	}
}

func (f *facts) addXML(body string) {
	var open []string
	decoder := xml.NewDecoder(strings.NewReader(body))
	for token, err := decoder.Token(); err == nil; token, err = decoder.Token() {
		switch token := token.(type) {
		case xml.StartElement:
			open = append(open, token.Name.Local)
		case xml.EndElement:
			open = open[:len(open)-1]
		case xml.CharData:
			f.add(strings.Join(open, "."), string(token))
		}
	}
}

// without returns the facts that other lacks.
func (f facts) without(other facts) facts {
	return slices.DeleteFunc(slices.Clone(f), func(fact string) bool { return slices.Contains(other, fact) })
}
