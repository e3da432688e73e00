package registry

import (
	"bytes"
	"context"
	"strings"

	"github.com/awsq/awsq/value"
)

const (
	// largePage is the size from which decoding takes long enough to hide a request behind it.
	largePage = 128 << 10
	// tokenWindow is how far from either end of a reply its token is looked for.
	tokenWindow = 4 << 10
)

// lookahead fetches the pages of one request. While a large page is being decoded, it already asks for the
// next, with a token found in the raw bytes. That token is only a guess: the page that it leads to is used
// if the caller then asks for the same input, and is dropped otherwise.
type lookahead struct {
	client  *Client
	request Request
	history *pageHistory
	// pending is the call that was started on a guess, or nil.
	pending *pageFetch
}

// fetch returns the page for this input.
func (l *lookahead) fetch(ctx context.Context, input value.Value) (value.Value, error) {
	if l.pending == nil || !l.pending.input.Equal(input) {
		l.stop()
		l.pending = l.start(ctx, input)
	}
	current := l.pending
	l.pending = nil
	if token := current.awaitEarlyToken(); token != "" {
		paging := l.request.Operation.Paging
		guess := value.OfObject(value.Field{Name: paging.Cursors[0].Parameter, Value: value.OfString(token)})
		// The first page is often all that is wanted, so looking ahead starts with the second.
		if !l.history.isEmpty() && !l.history.hasSent(guess) {
			l.pending = l.start(ctx, paging.advance(input, guess))
		}
	}
	<-current.done
	return current.reply, current.err
}

// stop cancels the call that was started on a guess, and waits until it has ended.
func (l *lookahead) stop() {
	if l.pending != nil {
		l.pending.cancel()
		<-l.pending.done
		l.pending = nil
	}
}

func (l *lookahead) start(ctx context.Context, input value.Value) *pageFetch {
	f := &pageFetch{input: input, earlyToken: make(chan string, 1), done: make(chan struct{})}
	ctx, f.cancel = context.WithCancel(context.WithValue(ctx, pageFetchKey{}, f))
	repeats := l.history.repeats
	go func() {
		defer close(f.done)
		defer f.cancel()
		f.reply, f.err = l.client.page(ctx, l.request, input, repeats)
	}()
	return f
}

// pageFetch is the call for one page, under way on a goroutine of its own.
type pageFetch struct {
	input value.Value
	// earlyToken gets the token that the raw reply seems to hold, before that is decoded.
	earlyToken chan string
	cancel     context.CancelFunc

	// reply and err are set when done is closed.
	done  chan struct{}
	reply value.Value
	err   error
}

type pageFetchKey struct{}

// awaitEarlyToken returns the token of the raw reply, or "" if the call fails or ends without one.
func (f *pageFetch) awaitEarlyToken() string {
	select {
	case token := <-f.earlyToken:
		return token
	case <-f.done:
		if len(f.earlyToken) > 0 && f.err == nil {
			return <-f.earlyToken
		}
		return ""
	}
}

// offerEarlyToken gives the fetch that ctx belongs to what looks like a large reply's token.
func offerEarlyToken(ctx context.Context, paging Paging, body []byte) {
	f, _ := ctx.Value(pageFetchKey{}).(*pageFetch)
	hasOneCursor := len(paging.Cursors) == 1 && paging.Cursors[0].Parameter != ""
	if f == nil || len(body) < largePage || !hasOneCursor {
		return
	}
	if token := findToken(body, lastName(paging.Cursors[0].Paths[0])); token != "" {
		select {
		case f.earlyToken <- token:
		default:
		}
	}
}

// findToken reads a member of XML or JSON that needs no unescaping.
func findToken(body []byte, member string) string {
	// EC2 starts its elements in lower case.
	openings := []string{"<" + member + ">", "<" + strings.ToLower(member[:1]) + member[1:] + ">", `"` + member + `":"`}
	for _, window := range [][]byte{body[len(body)-tokenWindow:], body[:tokenWindow]} {
		for _, opening := range openings {
			_, rest, _ := bytes.Cut(window, []byte(opening))
			if end := bytes.IndexAny(rest, `<"&\`); end > 0 && (rest[end] == '<' || rest[end] == '"') {
				return string(rest[:end])
			}
		}
	}
	return ""
}
