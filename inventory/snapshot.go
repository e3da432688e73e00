package inventory

import (
	"context"
	"runtime"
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

	content     *content
	outlines    []outline
	resources   int
	globalTypes map[string]bool
}

// OpenSnapshot checks a whole file, so that nothing is answered from one that is cut, damaged, foreign or of a newer
// version. Its errors name the file. The path may be a pipe, or - for standard input.
func OpenSnapshot(ctx context.Context, path string) (_ *Snapshot, err error) {
	s := &Snapshot{Name: path, globalTypes: map[string]bool{}}
	if s.content, err = openContent(path); err != nil {
		return nil, s.unreadable(err)
	}
	if err := s.check(ctx); err != nil {
		_ = s.Close()
		return nil, err
	}
	return s, nil
}

// Close gives up the file.
func (s *Snapshot) Close() error { return s.content.Close() }

// Read implements Source.
func (s *Snapshot) Read(ctx context.Context, to Receiver) error {
	const batchSize = 256
	fields := allFields
	if s.Needs != nil {
		fields = largeFields{created: s.Needs("Created"), tags: s.Needs("Tags"), details: s.Needs("Details")}
	}
	var batch []Resource
	err := s.read(ctx, pass{fields: fields, covered: to.Covered, resource: func(line *savedLine) error {
		if batch == nil {
			batch = make([]Resource, 0, batchSize)
		}
		if batch = append(batch, line.Resource); len(batch) < batchSize {
			return nil
		}
		full := batch
		batch = nil
		return to.Resources(full)
	}})
	if err != nil || len(batch) == 0 {
		return err
	}
	return to.Resources(batch)
}

// pass says what one reading of a snapshot wants, of the lines that Keep chooses.
type pass struct {
	// wants, if set, chooses resources before they are parsed. It is called by several goroutines at once.
	wants  func(position int, text []byte) bool
	fields largeFields
	// resource and covered are called in the file's order. The first must not keep the line; the second may be nil.
	resource func(*savedLine) error
	covered  func(Coverage) error
}

// savedLine is a resource's line, unless coverage is set.
type savedLine struct {
	Resource
	// position counts the resources before this one in the file.
	position int
	text     []byte
	coverage *coverageRecord
}

// read makes a pass over a file that has been checked.
func (s *Snapshot) read(ctx context.Context, p pass) error {
	text, err := s.content.text()
	if err != nil {
		return s.explainRead(err)
	}
	// A pass makes much garbage and keeps little, so the collector would run every few blocks. It runs when the
	// heap has doubled, and this counts towards the heap without being touched.
	const mostRoom = 32 << 20
	defer runtime.KeepAlive(make([]byte, min(len(s.outlines)*blockSize/4, mostRoom)))

	isUnchanged := func(b *block[[]savedLine]) bool {
		return b.index < len(s.outlines) && b.checksum == s.outlines[b.index].checksum
	}
	changed := s.damaged("it changed while it was read")
	var blocks int
	var receiverErr error
	err = eachBlock(ctx, text, func(b *block[[]savedLine]) {
		if isUnchanged(b) {
			p.parse(b, s.outlines[b.index])
		}
	}, func(b *block[[]savedLine]) error {
		if blocks++; !isUnchanged(b) {
			return changed
		}
		receiverErr = s.give(b.result, p)
		return receiverErr
	})
	switch {
	case receiverErr != nil:
		return receiverErr
	case err != nil:
		return s.explainRead(err)
	case blocks < len(s.outlines):
		return changed
	}
	return nil
}

func (p pass) parse(b *block[[]savedLine], o outline) {
	b.result = b.result[:0]
	kinds, position := o.kinds, o.resourcesBefore
	for _, text := range b.lines() {
		switch kind := kinds[0]; {
		case kind == coverageLine && p.covered != nil:
			r, _ := readRecord(text)
			b.result = append(b.result, savedLine{coverage: r.Coverage})
		case kind >= resourceLine:
			if p.wants == nil || p.wants(position, text) {
				b.result = append(b.result, savedLine{position: position, text: text})
				b.result[len(b.result)-1].readLine(text, kind, p.fields)
			}
			position++
		}
		kinds = kinds[1:]
	}
}

func (s *Snapshot) give(lines []savedLine, p pass) (err error) {
	// Resources come in runs of one type and place, so Keep is asked once for each run.
	var previous *savedLine
	isKept := false
	for i := 0; i < len(lines) && err == nil; i++ {
		line := &lines[i]
		if c := line.coverage; c != nil {
			if s.keeps(c.Place, c.Type) {
				err = p.covered(c.coverage())
			}
			continue
		}
		if previous == nil || line.Type != previous.Type || line.Place != previous.Place {
			previous, isKept = line, s.keeps(line.Place, line.Type)
		}
		if isKept {
			err = p.resource(line)
		}
	}
	return err
}

func (s *Snapshot) keeps(place Place, typeName string) bool {
	if s.globalTypes[typeName] {
		place.Region = GlobalRegion
	}
	return s.Keep == nil || s.Keep(place, typeName)
}
