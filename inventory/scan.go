package inventory

import (
	"bufio"
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"

	"github.com/tidwall/gjson"

	"github.com/awsq/awsq/inventory/internal/jsonline"
	"github.com/awsq/awsq/problem"
)

// This file makes the first pass over a snapshot, which refuses a file that is not one whole snapshot.

// lineKind is what a line holds.
type lineKind uint8

const (
	// otherLine is the header, the line of columns or the end.
	otherLine lineKind = iota
	coverageLine
	resourceLine
	// reorderedLine is a resource's, in which a tool has put other members after Details.
	reorderedLine
)

// outline is what the first pass notes of a block, so that later ones need check and classify nothing.
type outline struct {
	checksum uint32
	// resourcesBefore counts the resources of the earlier blocks.
	resourcesBefore int
	kinds           []lineKind
}

// checkedLine is what can be told of a line by itself.
type checkedLine struct {
	text []byte
	// number counts within the block.
	number int
	kind   lineKind
	record record
	// fault is what is wrong with the line, or "".
	fault string
}

const notJSON = "it is not JSON"

func checkLine(text []byte) checkedLine {
	line := checkedLine{text: text, kind: resourceLine}
	var hasType, hasID, hasDetails, hasColumns bool
	isObject := jsonline.Members(text, "", func(key []byte, start, _ int) {
		if hasDetails {
			line.kind = reorderedLine
		}
		switch string(key) {
		case `"Type"`:
			hasType = text[start] == '"'
		case `"Id"`:
			hasID = text[start] == '"'
		case detailsKey:
			hasDetails = true
		case `"` + columnsKey + `"`:
			hasColumns = true
		}
	})
	if isObject && hasType && hasID {
		return line
	}
	switch line.kind = otherLine; {
	case !isObject && !json.Valid(text):
		line.fault = notJSON
	case !hasColumns:
		line.record, line.fault = readRecord(text)
	}
	if line.record.Coverage != nil {
		line.kind = coverageLine
	}
	return line
}

// readRecord reads a line of coverage or the end. Else it says what is wrong.
func readRecord(text []byte) (r record, fault string) {
	if err := json.Unmarshal(text, &r); err != nil || r.Coverage == nil && r.End == nil {
		return record{}, "it is neither a resource nor coverage"
	}
	if r.Coverage != nil {
		if err := r.Coverage.check(); err != nil {
			return record{}, err.Error()
		}
	}
	return r, ""
}

// checker is the state of the first pass.
type checker struct {
	*Snapshot
	linesBefore int
	hasHeader   bool
	counts      endRecord
	end         *endRecord
	// brokenLine is the number of a line that is not JSON, or 0. If no other follows, the file was cut there.
	brokenLine int
	hasPlace   map[Place]bool
}

// check reads the whole file, and fills in what the snapshot says about itself.
func (s *Snapshot) check(ctx context.Context) error {
	c := &checker{Snapshot: s, hasPlace: map[Place]bool{}}
	text, err := s.content.firstText()
	if err == nil {
		err = eachBlock(ctx, text, checkBlock, c.takeBlock)
	}
	switch {
	case err != nil:
		return s.explainRead(err)
	case !c.hasHeader && c.brokenLine == 0:
		return s.foreign("it is empty")
	case c.end == nil:
		return s.cut()
	case *c.end != c.counts:
		return s.damaged(fmt.Sprintf("it has %d resources and %d lines of coverage, and was saved with %d and %d",
			c.counts.Resources, c.counts.Coverage, c.end.Resources, c.end.Coverage))
	}
	s.resources = c.counts.Resources
	return nil
}

func checkBlock(b *block[[]checkedLine]) {
	b.result = b.result[:0]
	faults := 0
	for number, text := range b.lines() {
		line := checkLine(text)
		line.number = number
		b.result = append(b.result, line)
		// The header looks faulty by itself, and one line must follow a broken one. No more are needed.
		if line.fault != "" {
			if faults++; faults == 3 {
				return
			}
		}
	}
}

func (c *checker) takeBlock(b *block[[]checkedLine]) error {
	o := outline{checksum: b.checksum, resourcesBefore: c.counts.Resources, kinds: make([]lineKind, len(b.result))}
	for i := range b.result {
		line := &b.result[i]
		line.number += c.linesBefore
		if err := c.take(line); err != nil {
			return err
		}
		o.kinds[i] = line.kind
	}
	c.linesBefore += bytes.Count(b.text, []byte("\n"))
	c.outlines = append(c.outlines, o)
	return nil
}

func (c *checker) take(line *checkedLine) error {
	switch {
	case c.brokenLine > 0:
		return c.damagedAt(c.brokenLine, notJSON)
	case c.end != nil:
		return c.damagedAt(line.number, "it follows the snapshot's end")
	case !c.hasHeader && gjson.GetBytes(line.text, "Snapshot.Format").Str != snapshotFormat:
		return errNoHeader
	case line.fault == notJSON:
		c.brokenLine = line.number
	case !c.hasHeader:
		line.kind = otherLine
		return c.takeHeader(line)
	case line.fault != "":
		return c.damagedAt(line.number, line.fault)
	case line.kind >= resourceLine:
		c.counts.Resources++
	case line.kind == coverageLine:
		c.takeCoverage(line.record.Coverage.coverage())
	}
	c.end = line.record.End
	return nil
}

func (c *checker) takeHeader(line *checkedLine) error {
	// The version is read first, as a newer header may have another form.
	if version := gjson.GetBytes(line.text, "Snapshot.Version").Int(); version > SnapshotVersion {
		return problem.Usagef("%s is a snapshot of version %d, and this awsq reads up to version %d",
			c.Name, version, SnapshotVersion).Hintf("upgrade awsq to read it")
	}
	var r record
	if err := json.Unmarshal(line.text, &r); err != nil || r.Snapshot == nil || r.Snapshot.Version < 1 {
		return c.damagedAt(line.number, "the header cannot be read")
	}
	c.hasHeader, c.Header = true, r.Snapshot.Header
	return nil
}

func (c *checker) takeCoverage(coverage Coverage) {
	c.counts.Coverage++
	c.Summary.Add(coverage)
	if coverage.Region == GlobalRegion {
		c.globalTypes[coverage.Type] = true
	}
	if !c.hasPlace[coverage.Place] {
		c.hasPlace[coverage.Place], c.Places = true, append(c.Places, coverage.Place)
	}
}

func (s *Snapshot) damagedAt(line int, why string) error {
	return s.damaged(fmt.Sprintf("line %d: %s", line, why))
}

func (s *Snapshot) explainRead(err error) error {
	_, isOwn := errors.AsType[*problem.Error](err)
	_, isUnreadable := errors.AsType[*fs.PathError](err)
	switch {
	case isOwn, errors.Is(err, context.Canceled), errors.Is(err, context.DeadlineExceeded):
		return err
	case errors.Is(err, errNoHeader):
		return s.foreign(err.Error())
	case isUnreadable:
		return s.unreadable(err)
	case errors.Is(err, io.ErrUnexpectedEOF):
		return s.cut()
	case errors.Is(err, bufio.ErrTooLong):
		return s.damaged(fmt.Sprintf("a line is longer than the limit of %d MB", maxLine>>20))
	}
	return s.damaged(err.Error())
}

func (s *Snapshot) unreadable(err error) error {
	return problem.Usagef("cannot read %s: %w", s.Name, withoutPath(err)).
		Hintf("name a file that awsq inventory --save wrote")
}

func (s *Snapshot) foreign(why string) error {
	return problem.Usagef("%s is not an awsq snapshot: %s", s.Name, why).
		Hintf("write one with awsq inventory --save FILE; printed rows, or a snapshot reformatted by jq, do not serve")
}

func (s *Snapshot) cut() error {
	return problem.Usagef("%s is cut short: the snapshot's last line is missing", s.Name).
		Hintf("copy the file again, or save a new one; a part would make the rest look deleted")
}

func (s *Snapshot) damaged(why string) error {
	return problem.Usagef("%s is damaged or was edited: %s", s.Name, why).
		Hintf("use the file as it was saved; --type, --account, --region and -w choose a part of it")
}
