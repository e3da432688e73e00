package inventory

import (
	"bytes"
	"encoding/binary"
	"slices"
	"sync"
)

// sieve tells the lines that cannot hold any of some terms, without parsing them. It is safe for concurrent use.
type sieve struct {
	// exact clues must stand in a line as they are, and folded ones in any letter case.
	exact, folded []clue
}

// clue is the parts of a text that JSON and Route 53 never escape. A line that lacks one cannot hold the text.
type clue [][]byte

func (c clue) isIn(line []byte) bool {
	// The end of an ARN or a URL is its rarest part.
	for _, part := range slices.Backward(c) {
		if !contains(line, part) {
			return false
		}
	}
	return true
}

func newSieve(terms []term) *sieve {
	s := &sieve{}
	for _, t := range terms {
		s.add(t.text, t.isHost)
	}
	return s
}

// add lets the lines pass that may hold a text.
func (s *sieve) add(text string, ignoresCase bool) {
	list, own := &s.exact, []byte(text)
	parts := bytes.FieldsFunc(own, func(r rune) bool {
		return r >= 0x80 || !isWordByte(byte(r)) && r != '.' && r != ':'
	})
	if ignoresCase {
		// The parts lie within own.
		list = &s.folded
		fold(own)
	}
	// A text that holds an earlier one lets no further line pass.
	if !hasAny(own, *list) {
		*list = append(*list, parts)
	}
}

var foldBuffers = sync.Pool{New: func() any { return new([]byte) }}

func (s *sieve) passes(line []byte) bool {
	if hasPart := hasAny(line, s.exact); hasPart || len(s.folded) == 0 {
		return hasPart
	}
	buffer := foldBuffers.Get().(*[]byte)
	defer foldBuffers.Put(buffer)
	*buffer = append((*buffer)[:0], line...)
	fold(*buffer)
	return hasAny(*buffer, s.folded)
}

func hasAny(text []byte, clues []clue) bool {
	return slices.ContainsFunc(clues, func(c clue) bool { return c.isIn(text) })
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

// fold sets the bit that makes a letter small. That changes some other bytes too, which at worst lets a line more pass.
func fold(text []byte) {
	for ; len(text) >= 8; text = text[8:] {
		binary.LittleEndian.PutUint64(text, binary.LittleEndian.Uint64(text)|0x2020202020202020)
	}
	for i := range text {
		text[i] |= 0x20
	}
}
