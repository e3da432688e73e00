package transport

import (
	"bytes"
	"crypto/x509"
	"encoding/pem"
	"net/http"
	"sync"
	"unicode"

	"github.com/awsq/awsq/internal/base/textfile"
	"github.com/awsq/awsq/problem"
)

// roots are the certificates that are trusted. Parsing a hundred takes as long as the rest of a small query, so it is
// put off until a request needs TLS.
type roots struct {
	// pool is nil for the system's certificates, and otherwise empty until load has returned.
	pool *x509.CertPool
	load func()
}

func newRoots(options Options) (roots, error) {
	if options.CABundle == "" {
		// The handshake would load them only once the server has answered. This way, both take their time side by side.
		return roots{load: sync.OnceFunc(func() { go func() { _, _ = x509.SystemCertPool() }() })}, nil
	}
	bundle, err := readBundle(options.CABundle)
	pool := x509.NewCertPool()
	return roots{pool, sync.OnceFunc(func() { pool.AppendCertsFromPEM(bundle) })}, err
}

func readBundle(path string) ([]byte, error) {
	const hint = "--ca-bundle, AWS_CA_BUNDLE, or ca_bundle in the profile, must name a file of PEM certificates"
	data, err := textfile.ReadBytes(path)
	if err != nil {
		return nil, problem.Usagef("%w", err).Hintf(hint)
	}
	// Comments between certificates may be in any encoding, so text that does not decode is tried as it is.
	if !startsInASCII(data) {
		if text, err := textfile.Decode(path, data); err == nil {
			data = []byte(text)
		}
	}
	for block, rest := pem.Decode(data); block != nil; block, rest = pem.Decode(rest) {
		if x509.NewCertPool().AppendCertsFromPEM(pem.EncodeToMemory(block)) {
			return data, nil
		}
	}
	return nil, problem.Usagef("%s holds no PEM certificate", path).Hintf(hint)
}

// startsInASCII reports whether text has no byte order mark and no wide characters, and so can be read as it is.
func startsInASCII(text []byte) bool {
	line, _, hasLine := bytes.Cut(text, []byte("\n"))
	isOther := func(r rune) bool { return r == 0 || r > unicode.MaxASCII }
	return hasLine && len(line) > 1 && !bytes.ContainsFunc(line, isOther)
}

// rootLoader loads the roots before the first request that may need them.
type rootLoader struct {
	base  *http.Transport
	roots roots
}

func (l rootLoader) RoundTrip(request *http.Request) (*http.Response, error) {
	if proxy, _ := l.base.Proxy(request); request.URL.Scheme == "https" || proxy != nil {
		l.roots.load()
	}
	return l.base.RoundTrip(request)
}
