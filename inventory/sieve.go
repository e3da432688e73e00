package inventory

import (
	"bytes"
	"encoding/binary"
	"slices"
	"strings"
	"sync"
)

// sieve tells the lines that cannot hold any of some terms, without parsing them. It is safe for concurrent use.
type sieve struct {
	// parts must stand in a line as they are, and folded ones in any letter case.
	parts, folded [][]byte
}

func newSieve(terms []term) *sieve {
	s := &sieve{}
	for _, t := range terms {
		s.add(t.text, t.isHost)
	}
	return s
}

// add lets the lines pass that hold the longest part of a text that JSON and Route 53 never escape.
func (s *sieve) add(text string, ignoresCase bool) {
	var longest []byte
	isEscapable := func(r rune) bool { return r >= 0x80 || !isWordByte(byte(r)) && r != '.' && r != ':' }
	for part := range strings.FieldsFuncSeq(text, isEscapable) {
		if len(part) >= len(longest) {
			longest = []byte(part)
		}
	}
	list := &s.parts
	if ignoresCase {
		list, longest = &s.folded, appendFolded(nil, longest)
	}
	if !slices.ContainsFunc(*list, func(part []byte) bool { return bytes.Contains(longest, part) }) {
		*list = append(*list, longest)
	}
}

var foldBuffers = sync.Pool{New: func() any { return new([]byte) }}

func (s *sieve) passes(line []byte) bool {
	if hasPart := hasAny(line, s.parts); hasPart || len(s.folded) == 0 {
		return hasPart
	}
	buffer := foldBuffers.Get().(*[]byte)
	defer foldBuffers.Put(buffer)
	*buffer = appendFolded((*buffer)[:0], line)
	return hasAny(*buffer, s.folded)
}

func hasAny(text []byte, parts [][]byte) bool {
	return slices.ContainsFunc(parts, func(part []byte) bool { return contains(text, part) })
}

// contains is bytes.Contains, which is slow where the part's first byte is frequent, as every letter is in JSON.
// This tests eight positions at once for the part's first, middle and last byte.
func contains(text, part []byte) bool {
	const ones, highBits = 0x0101010101010101, 0x8080808080808080
	if len(part) == 0 || len(text) < len(part) {
		return len(part) == 0
	}
	middle, last := len(part)/2, len(part)-1
	a, b, c := ones*uint64(part[0]), ones*uint64(part[middle]), ones*uint64(part[last])
	third := text[last:]
	first, second := text[:len(third)], text[middle:][:len(third)]
	i := 0
	for ; i+8 <= len(third); i += 8 {
		differing := (binary.LittleEndian.Uint64(first[i:i+8]) ^ a) | (binary.LittleEndian.Uint64(second[i:i+8]) ^ b) |
			(binary.LittleEndian.Uint64(third[i:i+8]) ^ c)
		if (differing-ones)&^differing&highBits != 0 && bytes.Contains(text[i:i+8+last], part) {
			return true
		}
	}
	return bytes.Contains(text[i:], part)
}

// appendFolded appends a text with the bit set that makes a letter small. That changes some other bytes too, which at
// worst lets a line more pass.
func appendFolded(to, text []byte) []byte {
	to = append(to, text...)
	rest := to[len(to)-len(text):]
	for ; len(rest) >= 8; rest = rest[8:] {
		binary.LittleEndian.PutUint64(rest, binary.LittleEndian.Uint64(rest)|0x2020202020202020)
	}
	for i := range rest {
		rest[i] |= 0x20
	}
	return to
}
