package inventory

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/base/spool"
	"github.com/awsq/awsq/inventory/types"
)

// search is the state of one Find. A first pass looks for the value itself. A second looks for the other spellings
// that the first has taught.
type search struct {
	sought
	// terms follow from the sought value itself, and learned from the resources that it turned out to be.
	terms, learned []term
	isKnown        map[term]bool
	// mayLearn is true if references may spell the resource in a way that the sought value does not show.
	mayLearn bool
	// bestRank is that of the best reading that a resource has answered to, or noRank.
	bestRank int
	// candidates answer to a later reading than the first. They wait until no better one can come.
	candidates []candidate
	hasMatch   bool
	found      func(Match) error
}

const noRank = 1 << 30

// candidate is a resource that is the sought value unless another has a better rank.
type candidate struct {
	rank int
	is   Match
	// otherwise is its match if it loses, or nil.
	otherwise *Match
	terms     []term
}

func newSearch(text string, found func(Match) error) *search {
	s := &search{sought: newSought(text), found: found, isKnown: map[term]bool{}, bestRank: noRank}
	text = s.readings[0].text
	s.terms = []term{newTerm(text)}
	// Others refer to some types by name although they have an ID, as to a key pair.
	isUsedByName := func(t *types.Type) bool { return len(t.NamedIn()) > 0 }
	s.mayLearn = !s.network.IsValid() && (!s.terms[0].isID || slices.ContainsFunc(types.ForID(text), isUsedByName))
	// The ID at the end of an ARN is looked for even if the resource is gone.
	if id := text[strings.LastIndexAny(text, ":/")+1:]; strings.HasPrefix(text, "arn:") && isGeneratedID(id) {
		s.terms = append(s.terms, newTerm(id))
	}
	for _, t := range s.terms {
		s.isKnown[t] = true
	}
	s.learn(endingsOf(text))
	return s
}

// inSnapshot parses only the lines that may match.
func (s *search) inSnapshot(ctx context.Context, snapshot *Snapshot, covered func(Coverage) error) error {
	read := func(lines *sieve, covered func(Coverage) error, examine func(Resource) error) error {
		return snapshot.read(ctx, pass{
			wants: func(_ int, text []byte) bool { return lines.passes(text) }, fields: allFields,
			covered: covered, resource: func(line *savedLine) error { return examine(line.Resource) },
		})
	}
	first := newSieve(s.terms)
	for _, r := range s.readings {
		first.add(cmp.Or(r.host, strings.TrimSuffix(r.text, ":*")), r.host != "")
	}
	if s.network.IsValid() {
		first.exact = append(first.exact, clue{[]byte(`"Networks"`)})
	}
	if err := s.endFirstPass(read(first, covered, s.examine)); err != nil || len(s.learned) == 0 {
		return err
	}
	return read(newSieve(s.learned), nil, s.examineAgain)
}

// inStream keeps the resources for the second pass, if there may be one.
func (s *search) inStream(ctx context.Context, source Source, covered func(Coverage) error) error {
	var kept spool.Spool
	defer func() { _ = kept.Close() }()
	var line []byte
	err := source.Read(ctx, Receiver{Covered: covered, Resources: each(func(r Resource) error {
		err := s.examine(r)
		if err == nil && s.mayLearn {
			line = r.appendLine(line[:0])
			_, err = kept.Write(line)
		}
		return err
	})})
	if err = s.endFirstPass(err); err != nil || len(s.learned) == 0 {
		return err
	}
	lines := newSieve(s.learned)
	scanner := newLineScanner(kept.Reader(spool.Span{Length: kept.Size()}))
	for err == nil && scanner.Scan() {
		if lines.passes(scanner.Bytes()) {
			err = s.examineAgain(readResource(scanner.Bytes()))
		}
	}
	return cmp.Or(err, scanner.Err())
}

func (s *search) examine(r Resource) error {
	m, rank, is := s.is(r)
	// What serves a host's certificate serves the host.
	if is && r.Type == certificateType {
		s.learn(termsFor(r))
	}
	if is && rank <= s.bestRank {
		if s.bestRank = rank; rank == 0 {
			s.learn(termsFor(r))
			return s.give(m)
		}
		c := candidate{rank: rank, is: m, terms: termsFor(r)}
		if other, ok := s.relate(r); ok {
			c.otherwise = &other
		}
		s.candidates = append(s.candidates, c)
		return nil
	}
	if m, ok := s.relate(r); ok {
		return s.give(m)
	}
	return nil
}

// relate returns the match of a resource that is not the sought value.
func (s *search) relate(r Resource) (Match, bool) {
	for _, network := range r.Networks {
		if network.Bits() < s.network.Bits() && network.Contains(s.network.Addr()) {
			return matchAt(r, Contains, network.String()), true
		}
	}
	return referenceIn(r, s.terms)
}

func (s *search) give(m Match) error {
	s.hasMatch = true
	return s.found(m)
}

// endFirstPass gives the candidates, also those that were found before an interruption. It takes the pass's error.
func (s *search) endFirstPass(passErr error) error {
	for _, c := range s.candidates {
		var err error
		if c.rank == s.bestRank {
			s.learn(c.terms)
			err = s.give(c.is)
		} else if c.otherwise != nil {
			err = s.give(*c.otherwise)
		}
		if err != nil {
			return cmp.Or(passErr, err)
		}
	}
	// What the value wraps is looked for too, if it is a resource or if the value itself led nowhere.
	for rank, r := range s.readings {
		if (rank == s.bestRank || !s.hasMatch) && (r.typeName == "" || r.host != "") {
			s.learn([]term{newTerm(r.text)})
		}
	}
	return passErr
}

func (s *search) learn(terms []term) {
	for _, t := range terms {
		// A term that holds the sought value whole finds nothing new, unless its letter case does not count.
		isNew := !s.terms[0].isIn(t.text, "", t.place) || t.isHost && !s.terms[0].isHost
		if s.mayLearn && isNew && !s.isKnown[t] {
			t.text, t.given = strings.Clone(t.text), strings.Clone(t.given)
			s.isKnown[t], s.learned = true, append(s.learned, t)
		}
	}
}

func (s *search) examineAgain(r Resource) error {
	terms := s.learned
	// A certificate may have taught its own ARN, without being the value.
	if r.Type == certificateType {
		terms = slices.DeleteFunc(slices.Clone(terms), func(t term) bool { return t.text == r.Arn || t.text == r.ID })
	}
	m, isMatch := referenceIn(r, terms)
	if !isMatch {
		return nil
	}
	if _, rank, is := s.is(r); is && rank == s.bestRank {
		return nil
	}
	if _, isReported := s.relate(r); isReported {
		return nil
	}
	return s.found(m)
}
