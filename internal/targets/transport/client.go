// Package transport decides how long awsq waits for the network, and when it
// tries again. One Client serves every target, so that connections are reused.
package transport

import (
	"bytes"
	"cmp"
	"context"
	"crypto/tls"
	"errors"
	"io"
	"net"
	"net/http"
	"time"

	"github.com/awsq/awsq/internal/base/awserr"
)

const (
	defaultConnectTimeout = 5 * time.Second
	defaultReplyTimeout   = 20 * time.Second
	// maxIdleConnections bounds memory and file descriptors when there are many hosts.
	maxIdleConnections = 192
)

// Options adjust a Client. The zero value is usable.
type Options struct {
	// ReplyTimeout is how long a connection may be silent.
	ReplyTimeout time.Duration
	// Concurrency is the number of calls in flight.
	Concurrency int
	// CABundle names a PEM file that replaces the system's root certificates.
	CABundle string
	// NoVerifySSL trusts any server.
	NoVerifySSL bool
	// ConnectTimeout bounds the making of a connection.
	ConnectTimeout time.Duration
}

// NewClient returns an HTTP client that honours HTTPS_PROXY and NO_PROXY.
func NewClient(options Options) (*http.Client, error) {
	roots, err := newRoots(options)
	if err != nil {
		return nil, err
	}
	connectTimeout := cmp.Or(options.ConnectTimeout, defaultConnectTimeout)
	// A custom dialer turns HTTP/2 off, so a retry never lands on the connection that stalled.
	base := &http.Transport{
		Proxy:       http.ProxyFromEnvironment,
		DialContext: (&net.Dialer{Timeout: connectTimeout}).DialContext,
		TLSClientConfig: &tls.Config{
			RootCAs: roots.pool, MinVersion: tls.VersionTLS12, InsecureSkipVerify: options.NoVerifySSL,
		},
		TLSHandshakeTimeout: 2 * connectTimeout,
		MaxIdleConns:        max(maxIdleConnections, options.Concurrency),
		MaxIdleConnsPerHost: options.Concurrency,
		IdleConnTimeout:     30 * time.Second,
	}
	timed := replyTimeout{bodyCopier{rootLoader{base, roots}}, cmp.Or(options.ReplyTimeout, defaultReplyTimeout)}
	return &http.Client{
		Transport: &outageDetector{base: timed, endpoints: map[string]*endpointRecord{}},
		// A redirect would carry the session token to another host.
		CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
	}, nil
}

// bodyCopier sends a copy of the request's body. The SDK closes its own once the
// reply begins, and if net/http is still checking that body's end, it drops the connection.
type bodyCopier struct{ base http.RoundTripper }

func (c bodyCopier) RoundTrip(request *http.Request) (*http.Response, error) {
	if request.Body == nil || request.Body == http.NoBody {
		return c.base.RoundTrip(request)
	}
	data, err := io.ReadAll(request.Body)
	if err = errors.Join(err, request.Body.Close()); err != nil {
		return nil, err
	}
	sent := *request
	sent.Body = io.NopCloser(bytes.NewReader(data))
	return c.base.RoundTrip(&sent)
}

// replyTimeout ends an exchange that is silent for too long, before the headers or within the body.
type replyTimeout struct {
	base  http.RoundTripper
	limit time.Duration
}

func (r replyTimeout) RoundTrip(request *http.Request) (*http.Response, error) {
	ctx, cancel := context.WithCancelCause(request.Context())
	timer := time.AfterFunc(r.limit, func() { cancel(awserr.SilenceError{Limit: r.limit}) })
	response, err := r.base.RoundTrip(request.WithContext(ctx))
	timer.Stop()
	if err != nil {
		cancel(nil)
		return nil, err
	}
	response.Body = &timedBody{response.Body, timer, r.limit, cancel}
	return response, nil
}

// timedBody runs the timer only during a Read, so a slow reader is never taken for a silent server.
type timedBody struct {
	io.ReadCloser
	timer  *time.Timer
	limit  time.Duration
	cancel context.CancelCauseFunc
}

func (b *timedBody) Read(into []byte) (int, error) {
	b.timer.Reset(b.limit)
	defer b.timer.Stop()
	return b.ReadCloser.Read(into)
}

func (b *timedBody) Close() error {
	defer b.cancel(nil)
	return b.ReadCloser.Close()
}
