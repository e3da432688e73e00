package inventory

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"errors"
	"io"
	"math"
	"os"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/awsq/awsq/internal/base/spool"
)

// content gives a snapshot's text as UTF-8, any number of times. The file may be a pipe, gzipped or in UTF-16.
type content struct {
	file interface {
		io.ReaderAt
		io.Closer
	}
	// decoded holds the text of a file that had to be decoded, once it has been read to its end. Else it is nil.
	decoded *spool.Spool
}

// openContent takes - for standard input.
func openContent(path string) (_ *content, err error) {
	file := os.Stdin
	if path != "-" {
		if file, err = os.Open(expandHome(path)); err != nil {
			return nil, err
		}
	}
	if info, err := file.Stat(); err == nil && info.Mode().IsRegular() {
		return &content{file: file}, nil
	}
	// A pipe can be read only once. It is copied while it is checked, so that an endless one is refused early.
	return &content{file: &pipe{from: file}}, nil
}

// errNoHeader is for a file whose start shows that it is no snapshot.
var errNoHeader = errors.New("its first line is not a snapshot's header")

// firstText is text for a caller that reads to the end, and must be called once, before text.
// It keeps what it decodes, since decoding takes longer than any later pass.
func (c *content) firstText() (io.Reader, error) {
	text, isDecoded, err := c.decode()
	if err != nil || !isDecoded {
		return text, err
	}
	c.decoded = &spool.Spool{}
	return io.TeeReader(text, decodedWriter{c}), nil
}

// decodedWriter gives up on a text that is very large, or finds no room. That is then decoded for each pass.
type decodedWriter struct{ *content }

func (w decodedWriter) Write(data []byte) (int, error) {
	const mostKept = 1 << 30
	if w.decoded != nil {
		if _, err := w.decoded.Write(data); err != nil || w.decoded.Size() > mostKept {
			_ = w.decoded.Close()
			w.decoded = nil
		}
	}
	return len(data), nil
}

func (c *content) text() (io.Reader, error) {
	if c.decoded != nil {
		return c.decoded.Reader(spool.Span{Length: c.decoded.Size()}), nil
	}
	text, _, err := c.decode()
	return text, err
}

// decode goes by the file's first bytes, whatever its name.
func (c *content) decode() (_ io.Reader, isDecoded bool, err error) {
	const bufferSize = 64 << 10
	text := bufio.NewReaderSize(io.NewSectionReader(c.file, 0, math.MaxInt64), bufferSize)
	start, err := peek(text, 2)
	if string(start) == "\x1f\x8b" {
		var unzipped *gzip.Reader
		if unzipped, err = gzip.NewReader(text); err == nil {
			text, isDecoded = bufio.NewReaderSize(unzipped, bufferSize), true
		}
	}
	if err == nil {
		start, err = peek(text, 4)
	}
	if err != nil {
		return nil, false, err
	}
	// PowerShell writes UTF-16, with or without a mark.
	if bytes.IndexByte(start, 0) >= 0 {
		order := unicode.LittleEndian
		if start[0] == 0 || start[0] == 0xfe {
			order = unicode.BigEndian
		}
		narrow := transform.NewReader(text, unicode.UTF16(order, unicode.UseBOM).NewDecoder())
		text, isDecoded = bufio.NewReaderSize(narrow, bufferSize), true
	}
	if start, err = peek(text, bufferSize); len(start) == bufferSize && !bytes.Contains(start, []byte(snapshotFormat)) {
		err = errNoHeader
	}
	return text, isDecoded, err
}

// peek takes a text that is shorter than count for no error.
func peek(text *bufio.Reader, count int) ([]byte, error) {
	start, err := text.Peek(count)
	if errors.Is(err, io.EOF) {
		return start, nil
	}
	return start, err
}

func (c *content) Close() error {
	if c.decoded != nil {
		_ = c.decoded.Close()
	}
	return c.file.Close()
}

// pipe keeps what has been read from a stream, to read it again.
type pipe struct {
	from io.ReadCloser
	kept spool.Spool
}

func (p *pipe) ReadAt(into []byte, offset int64) (int, error) {
	if missing := offset + int64(len(into)) - p.kept.Size(); missing > 0 {
		if _, err := io.Copy(&p.kept, io.LimitReader(p.from, missing)); err != nil {
			return 0, err
		}
	}
	return p.kept.ReadAt(into, offset)
}

func (p *pipe) Close() error {
	_ = p.from.Close()
	return p.kept.Close()
}
