package output

import (
	"bytes"
	"encoding/gob"
	"fmt"
	"iter"

	"github.com/awsq/awsq/internal/base/spool"
	"github.com/awsq/awsq/value"
)

// The sizes are those of rows in memory. They are variables so that tests can pass them with few rows.
var (
	// firstPartSize holds all the rows of most answers.
	firstPartSize = 16 << 20
	laterPartSize = 2 << 20
)

// rowStore keeps the rows of a grid until its columns are known. The first part of them stays in memory, and later
// parts go to a temporary file, so that memory does not grow with the answer.
type rowStore struct {
	// first and last are in memory, and saved are the parts between them.
	first, last []value.Value
	saved       []spool.Span
	file        spool.Spool
	// size is that of the part that is being filled.
	size int
	// err is the first failure to read a part back.
	err error
	// convert, if set, changes each part as it is given.
	convert func([]value.Value) []value.Value
}

func (s *rowStore) add(rows []value.Value) error {
	for _, row := range rows {
		s.last, s.size = append(s.last, row), s.size+row.Size()
		switch {
		case s.first == nil && s.size >= firstPartSize:
			s.first, s.last, s.size = s.last, nil, 0
		case s.first != nil && s.size >= laterPartSize:
			if err := s.saveLast(); err != nil {
				return err
			}
		}
	}
	return nil
}

func (s *rowStore) saveLast() error {
	var encoded bytes.Buffer
	if err := gob.NewEncoder(&encoded).Encode(s.last); err != nil {
		return err
	}
	// Without a temporary folder the spool keeps the data in memory, which is better than no answer.
	span, _ := s.file.Add(encoded.Bytes())
	s.saved, s.last, s.size = append(s.saved, span), nil, 0
	return nil
}

// partCount returns how many parts have rows.
func (s *rowStore) partCount() int { return min(1, len(s.first)) + len(s.saved) + min(1, len(s.last)) }

// parts gives the rows in their order, some at a time. If a part cannot be read, it stops and sets err.
func (s *rowStore) parts() iter.Seq[[]value.Value] {
	return func(yield func([]value.Value) bool) {
		if give := yield; s.convert != nil {
			yield = func(part []value.Value) bool { return give(s.convert(part)) }
		}
		if len(s.first) > 0 && !yield(s.first) {
			return
		}
		for _, span := range s.saved {
			var part []value.Value
			if err := gob.NewDecoder(s.file.Reader(span)).Decode(&part); err != nil {
				s.err = fmt.Errorf("cannot read rows back from a temporary file: %w", err)
				return
			}
			if !yield(part) {
				return
			}
		}
		if len(s.last) > 0 {
			yield(s.last)
		}
	}
}
