package inventory

import (
	"context"
	"io"
	"math"
	"os"

	"github.com/tidwall/gjson"

	"github.com/awsq/awsq/internal/base/spool"
	"github.com/awsq/awsq/problem"
)

// Snapshot is a saved inventory, and a Source. It may be read many times, and holds no resources in memory.
type Snapshot struct {
	// Name is the path as it was given.
	Name   string
	Header Header
	// Summary adds up the whole file's coverage, whatever Keep says.
	Summary Summary
	// Places are those that the file covers, each once.
	Places []Place
	// Keep, if set, chooses what is read. For a type that is listed once an account, the region is GlobalRegion.
	Keep func(place Place, typeName string) bool
	// Needs, if set, says which of the fields Created, Tags and Details Read must give. The others stay absent, and
	// are never parsed. Find and Diff ignore it.
	Needs func(field string) bool

	content interface {
		io.ReaderAt
		io.Closer
	}
	globalTypes map[string]bool
}

// OpenSnapshot checks a whole file, so that nothing is answered from one that is cut, damaged, foreign or of a newer
// version. Its errors name the file. The path may be a pipe, or - for standard input.
func OpenSnapshot(ctx context.Context, path string) (*Snapshot, error) {
	s := &Snapshot{Name: path, globalTypes: map[string]bool{}}
	if err := s.open(); err != nil {
		return nil, err
	}
	seen := map[Place]bool{}
	err := s.scan(ctx, lineReader{checksJSON: true, covered: func(c Coverage) error {
		s.Summary.Add(c)
		if c.Region == GlobalRegion {
			s.globalTypes[c.Type] = true
		}
		if !seen[c.Place] {
			seen[c.Place], s.Places = true, append(s.Places, c.Place)
		}
		return nil
	}})
	if err != nil {
		_ = s.Close()
		return nil, err
	}
	return s, nil
}

func (s *Snapshot) open() (err error) {
	file := os.Stdin
	if s.Name != "-" {
		if file, err = os.Open(expandHome(s.Name)); err != nil {
			return s.unreadable(err)
		}
	}
	if info, err := file.Stat(); err == nil && info.Mode().IsRegular() {
		s.content = file
		return nil
	}
	// A pipe can be read only once. It is copied while it is checked, so that an endless one is refused early.
	s.content = &pipe{from: file}
	return nil
}

func (s *Snapshot) unreadable(err error) error {
	return problem.Usagef("cannot read %s: %w", s.Name, withoutPath(err)).
		Hintf("name a file that awsq inventory --save wrote")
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

// Close gives up the file.
func (s *Snapshot) Close() error { return s.content.Close() }

func (s *Snapshot) fromStart() io.Reader { return io.NewSectionReader(s.content, 0, math.MaxInt64) }

// Read implements Source.
func (s *Snapshot) Read(ctx context.Context, to Receiver) error {
	return s.readWhere(ctx, nil, s.Needs, to)
}

// readWhere is Read, but it skips the resources whose lines fail a test. A nil test passes all.
func (s *Snapshot) readWhere(ctx context.Context, mayMatter func(line []byte) bool, needs func(string) bool, to Receiver) error {
	const batchSize = 256
	var batch []Resource
	flush := func() error {
		if len(batch) == 0 {
			return nil
		}
		full := batch
		batch = nil
		return to.Resources(full)
	}
	err := s.readLines(ctx, mayMatter, to.Covered, func(line *resourceLine) error {
		if needs != nil {
			for name, field := range map[string]*gjson.Result{"Created": &line.created, "Tags": &line.tags, "Details": &line.details} {
				if !needs(name) {
					*field = gjson.Result{}
				}
			}
		}
		if batch = append(batch, line.resource()); len(batch) < batchSize {
			return nil
		}
		return flush()
	})
	if err != nil {
		return err
	}
	return flush()
}

// readLines gives the coverage and the resources that Keep chooses, and of those the ones that pass mayMatter.
func (s *Snapshot) readLines(
	ctx context.Context, mayMatter func([]byte) bool, covered func(Coverage) error, each func(*resourceLine) error,
) error {
	return s.scan(ctx, lineReader{
		covered: func(c Coverage) error {
			if !s.keeps(c.Place, c.Type) {
				return nil
			}
			return covered(c)
		},
		resource: func(text []byte) error {
			if mayMatter != nil && !mayMatter(text) {
				return nil
			}
			if line := readResourceLine(string(text)); s.keeps(line.head.Place, line.head.Type) {
				return each(&line)
			}
			return nil
		},
	})
}

func (s *Snapshot) keeps(place Place, typeName string) bool {
	if s.globalTypes[typeName] {
		place.Region = GlobalRegion
	}
	return s.Keep == nil || s.Keep(place, typeName)
}
