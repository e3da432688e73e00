package secrets

import (
	"bytes"
	"compress/gzip"
	"encoding/base64"
	"io"
	"net/url"
	"strings"
	"unicode/utf8"

	"github.com/awsq/awsq/internal/base/lazy"
	"github.com/awsq/awsq/value"
)

// Text that is encoded more often than this, or that unpacks to more, cannot be checked and is hidden whole.
const (
	mostLayers   = 6
	mostUnpacked = 4 << 20
)

// HideEncoded is Hide that also finds the secrets in base64, gzip, percent-encoding and JSON text, in any nesting.
// Base64 of text stays base64, and JSON stays JSON, so that what is not secret can still be decoded.
func HideEncoded(v value.Value) value.Value {
	hidden, _ := hide(hideColumns(v), false, layer(0).inText)
	return hidden
}

// layer counts the encodings that have been taken off a text.
type layer int

// base64Run matches base64 on one line, or on several as in a MIME part.
var base64Run = lazy.Regexp(`(?:[A-Za-z0-9+/]{60,}\r?\n)*[A-Za-z0-9+/]{8,}={0,2}`)

func (l layer) inText(text string) string {
	if l > mostLayers {
		return value.Mask.Text
	}
	inner := l + 1
	if document := value.OfString(text).Decoded(); document.Kind != value.String {
		if hidden, changed := hide(document, false, inner.inText); changed {
			return hidden.JSON()
		}
	}
	if decoded, ok := fromBase64(text); ok && utf8.ValidString(decoded) && !strings.ContainsRune(decoded, 0) {
		if hidden := inner.inText(decoded); hidden != decoded {
			return base64.StdEncoding.EncodeToString([]byte(hidden))
		}
	}
	text = base64Run().ReplaceAllStringFunc(InText(text), func(run string) string {
		if decoded, ok := fromBase64(run); ok && inner.holdsSecret(decoded) {
			return value.Mask.Text
		}
		return run
	})
	if decoded := withoutPercents(text); decoded != text {
		if hidden := inner.inText(decoded); hidden != decoded {
			return hidden
		}
	}
	return text
}

// holdsSecret judges bytes, which may be gzip, or UTF-16 as PowerShell encodes a command.
func (l layer) holdsSecret(data string) bool {
	if strings.HasPrefix(data, "\x1f\x8b") {
		if reader, err := gzip.NewReader(strings.NewReader(data)); err == nil {
			// What a damaged stream gave before the error is checked too.
			unpacked, _ := io.ReadAll(io.LimitReader(reader, mostUnpacked+1))
			if len(unpacked) > mostUnpacked {
				return true
			}
			data = string(bytes.ToValidUTF8(unpacked, nil))
		}
	}
	text := strings.ToValidUTF8(strings.ReplaceAll(data, "\x00", ""), " ")
	return l.inText(text) != text
}

func fromBase64(text string) (string, bool) {
	data, err := base64.RawStdEncoding.DecodeString(strings.TrimRight(text, "=\r\n"))
	return string(data), err == nil && len(data) >= shortestText
}

var percentEscape = lazy.Regexp(`%[0-9A-Fa-f]{2}`)

// withoutPercents decodes each escape by itself, so that a stray percent sign does not stop it.
func withoutPercents(text string) string {
	return percentEscape().ReplaceAllStringFunc(text, func(escape string) string {
		decoded, _ := url.PathUnescape(escape)
		return decoded
	})
}
