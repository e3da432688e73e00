// Package jsonline checks a line of JSON and finds its members in one pass, without allocating.
//
// It accepts the objects that encoding/json accepts, several times as fast. Checking is most of the time that a
// question to a large snapshot takes.
package jsonline

import (
	"encoding/binary"
	"math/bits"
)

// invalid is returned in place of a position.
const invalid = -1

// maxDepth is the limit of encoding/json.
const maxDepth = 10000

// Members reports whether a line is one JSON object, with no space around it. It gives visit each member's quoted key,
// and where its value lies in the line.
//
// If last is not "", the caller knows that the member with this quoted key ends the object. Its value is not checked.
func Members(line []byte, last string, visit func(key []byte, start, end int)) bool {
	if at(line, 0) != '{' {
		return false
	}
	i := skipSpace(line, 1)
	if at(line, i) == '}' {
		return i+1 == len(line)
	}
	for at(line, i) == '"' {
		keyEnd := skipString(line, i)
		start := skipColon(line, keyEnd)
		if start == invalid {
			return false
		}
		key := line[i:keyEnd]
		if string(key) == last && start < len(line) {
			visit(key, start, len(line)-1)
			return true
		}
		end := skipValue(line, start, 1)
		if end == invalid {
			return false
		}
		visit(key, start, end)
		if i = skipSpace(line, end); at(line, i) != ',' {
			return at(line, i) == '}' && i+1 == len(line)
		}
		i = skipSpace(line, i+1)
	}
	return false
}

// at returns the byte at a position, or 0 outside the text.
func at(text []byte, i int) byte {
	if uint(i) < uint(len(text)) {
		return text[i]
	}
	return 0
}

// Each of the following functions takes the position at which something starts, and returns the one after it.

func skipSpace(text []byte, i int) int {
	for uint(i) < uint(len(text)) && text[i] <= ' ' && 1<<text[i]&uint64(1<<' '|1<<'\t'|1<<'\r'|1<<'\n') != 0 {
		i++
	}
	return i
}

func skipColon(text []byte, i int) int {
	if i = skipSpace(text, i); at(text, i) != ':' {
		return invalid
	}
	return skipSpace(text, i+1)
}

func skipValue(text []byte, i, depth int) int {
	switch at(text, i) {
	case '"':
		return skipString(text, i)
	case '{':
		return skipObject(text, i, depth+1)
	case '[':
		return skipList(text, i, depth+1)
	case 't':
		return skipWord(text, i, "true")
	case 'f':
		return skipWord(text, i, "false")
	case 'n':
		return skipWord(text, i, "null")
	}
	return skipNumber(text, i)
}

func skipObject(text []byte, i, depth int) int {
	if depth > maxDepth {
		return invalid
	}
	if i = skipSpace(text, i+1); at(text, i) == '}' {
		return i + 1
	}
	for at(text, i) == '"' {
		// Most members are a key, a colon and a string, with no space. They take the short way.
		if i = skipString(text, i); at(text, i) == ':' && at(text, i+1) == '"' {
			i = skipString(text, i+1)
		} else {
			i = skipValue(text, skipColon(text, i), depth)
		}
		if i = skipSpace(text, i); at(text, i) == '}' {
			return i + 1
		}
		if at(text, i) != ',' {
			break
		}
		i = skipSpace(text, i+1)
	}
	return invalid
}

func skipList(text []byte, i, depth int) int {
	if depth > maxDepth {
		return invalid
	}
	if i = skipSpace(text, i+1); at(text, i) == ']' {
		return i + 1
	}
	for {
		if i = skipSpace(text, skipValue(text, i, depth)); at(text, i) == ']' {
			return i + 1
		}
		if at(text, i) != ',' {
			return invalid
		}
		i = skipSpace(text, i+1)
	}
}

func skipString(text []byte, i int) int {
	const ones, highBits = 0x0101010101010101, 0x8080808080808080
	for i++; ; {
		// In eight bytes at once, the lowest bit of found marks the first quote, backslash or control character.
		for i+8 <= len(text) {
			word := binary.LittleEndian.Uint64(text[i : i+8])
			// Flipping one bit puts the quote next to the control characters, so one subtraction finds both.
			found := (((word ^ ones*2) - ones*0x21) | ((word ^ ones*'\\') - ones)) &^ word & highBits
			if found != 0 {
				i += bits.TrailingZeros64(found) >> 3
				break
			}
			i += 8
		}
		switch b := at(text, i); {
		case b == '"':
			return i + 1
		case b == '\\':
			if i = skipEscape(text, i); i == invalid {
				return invalid
			}
		case b < ' ':
			return invalid
		default:
			i++
		}
	}
}

func skipEscape(text []byte, i int) int {
	switch at(text, i+1) {
	case '"', '\\', '/', 'b', 'f', 'n', 'r', 't':
		return i + 2
	case 'u':
		for j := i + 2; j < i+6; j++ {
			if b := at(text, j); !isDigit(b) && (b|0x20 < 'a' || b|0x20 > 'f') {
				return invalid
			}
		}
		return i + 6
	}
	return invalid
}

func skipWord(text []byte, i int, word string) int {
	if end := i + len(word); end <= len(text) && string(text[i:end]) == word {
		return end
	}
	return invalid
}

func skipNumber(text []byte, i int) int {
	if at(text, i) == '-' {
		i++
	}
	if at(text, i) == '0' {
		i++
	} else {
		i = skipDigits(text, i)
	}
	if at(text, i) == '.' {
		i = skipDigits(text, i+1)
	}
	if at(text, i)|0x20 != 'e' {
		return i
	}
	if i++; at(text, i) == '+' || at(text, i) == '-' {
		i++
	}
	return skipDigits(text, i)
}

// skipDigits wants at least one.
func skipDigits(text []byte, i int) int {
	if !isDigit(at(text, i)) {
		return invalid
	}
	for isDigit(at(text, i)) {
		i++
	}
	return i
}

func isDigit(b byte) bool { return '0' <= b && b <= '9' }
