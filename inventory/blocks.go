package inventory

import (
	"bufio"
	"bytes"
	"context"
	"errors"
	"hash/crc32"
	"io"
	"iter"
	"runtime"
	"slices"
)

// blockSize is small enough for a block to stay in a processor's cache while it is worked on.
const blockSize = 256 << 10

// block is some whole lines of a text, and what was made of them. One text is always cut into the same blocks.
type block[T any] struct {
	index    int
	text     []byte
	checksum uint32
	result   T
	isDone   chan struct{}
}

// eachBlock cuts a text into blocks, runs work on several of them at once, and then gives them to take in order.
// Blocks are used again with their text's memory and their result, so take must keep neither.
func eachBlock[T any](ctx context.Context, from io.Reader, work func(*block[T]), take func(*block[T]) error) error {
	// The limit bounds the memory that long lines take.
	const mostAhead, mostBytesAhead = 32, 32 << 20
	var (
		working    []*block[T]
		bytesAhead int
		free       *block[T]
	)
	defer func() {
		for _, b := range working {
			<-b.isDone
		}
	}()
	cutter := blockCutter{from: from}
	for index := 0; ctx.Err() == nil; {
		hasRoom := len(working) < min(4*runtime.GOMAXPROCS(0), mostAhead) && bytesAhead < mostBytesAhead
		if cutter.err == nil && hasRoom {
			b := free
			if free = nil; b == nil {
				b = &block[T]{isDone: make(chan struct{}, 1)}
			}
			b.index, b.text = index, cutter.next(b.text)
			index, working, bytesAhead = index+1, append(working, b), bytesAhead+len(b.text)
			go func() {
				b.checksum = crc32.Checksum(b.text, crc32.MakeTable(crc32.Castagnoli))
				work(b)
				b.isDone <- struct{}{}
			}()
			continue
		}
		if len(working) == 0 {
			if errors.Is(cutter.err, io.EOF) {
				return nil
			}
			return cutter.err
		}
		free, working = working[0], working[1:]
		<-free.isDone
		if err := take(free); err != nil {
			return err
		}
		bytesAhead -= len(free.text)
	}
	return ctx.Err()
}

// blockCutter reads a text a block at a time.
type blockCutter struct {
	from io.Reader
	// rest is the start of the line that the previous block could not hold.
	rest []byte
	// err is set with the last block. It is io.EOF if that is the text's end.
	err error
}

// next reads a block into the memory of an earlier one.
func (c *blockCutter) next(text []byte) []byte {
	text = append(text[:0], c.rest...)
	for {
		start := len(text)
		text = c.read(text)
		if errors.Is(c.err, io.EOF) {
			return text
		}
		if last := bytes.LastIndexByte(text[start:], '\n'); last >= 0 {
			c.rest = append(c.rest[:0], text[start+last+1:]...)
			return text[:start+last+1]
		}
		if c.err == nil && len(text) > maxLine {
			c.err = bufio.ErrTooLong
		}
		if c.err != nil {
			return nil
		}
	}
}

// read appends blockSize bytes. Unlike io.ReadFull, it tells the text's end from a reader's io.ErrUnexpectedEOF.
func (c *blockCutter) read(text []byte) []byte {
	end := len(text) + blockSize
	if cap(text) < end {
		text = slices.Grow(text, len(text)+blockSize+blockSize/8)
	}
	for len(text) < end && c.err == nil {
		var n int
		n, c.err = c.from.Read(text[len(text):end])
		text = text[:len(text)+n]
	}
	return text
}

// lines yields the block's lines that are not blank, each with its number within the block.
func (b *block[T]) lines() iter.Seq2[int, []byte] {
	return func(yield func(int, []byte) bool) {
		number := 0
		for line := range bytes.Lines(b.text) {
			number++
			line = bytes.TrimSuffix(line, []byte("\n"))
			if n := len(line); n > 0 && (line[0] != '{' || line[n-1] != '}') {
				// Editors and old Windows tools add blank lines, marks and Ctrl-Z.
				line = bytes.Trim(line, " \t\r\x1a\ufeff")
			}
			if len(line) > 0 && !yield(number, line) {
				return
			}
		}
	}
}
