package decode

import (
	"strconv"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"github.com/aws/smithy-go"
	smithytime "github.com/aws/smithy-go/time"
	"github.com/aws/smithy-go/traits"

	"github.com/awsq/awsq/value"
)

// plainXML is the fast path for replies in XML, which smithy-go tokenizes with encoding/xml. It reads only the
// plain XML that AWS writes. On anything else it reports false, and smithy-go decides.
func plainXML(body string, envelope []string, output *smithy.Schema) (value.Value, bool) {
	r := xmlReader{scanner: scanner{text: body}}
	if !r.skipDeclaration() {
		return value.Value{}, false
	}
	root, ok := r.child("")
	isExpected := envelope[0] == "" || root.name == envelope[0]
	if !ok || !isExpected || root.isEmpty {
		return value.Value{}, false
	}
	if len(envelope) == 1 {
		reply := r.read(root, planFor(output), 0)
		return reply, !r.failed
	}
	holder, ok := r.child(root.name)
	if !ok || holder.name != envelope[1] {
		return value.Value{}, false
	}
	reply := r.read(holder, planFor(output), 0)
	r.skip(root, 0)
	return reply, !r.failed
}

// plan is what the reader needs to know of a schema, worked out once.
type plan struct {
	schema *smithy.Schema
	// isPlain is false for what only smithy-go reads: attributes and odd time formats.
	isPlain bool
	// isFlatList is set for a list whose items stand in the structure itself, with no element around them.
	isFlatList bool
	// bit is one of 64, so that most members of a structure have one of their own.
	bit uint64

	linkOnce sync.Once
	item     *plan
	members  map[string]*plan // by element name, as modelled and in lower case

	// first is the member that this structure first began with, and next the one that first followed this member.
	first, next atomic.Pointer[guess]
}

// guess is a member, by the name of its element. AWS writes members in one order, so a guess spares most look-ups.
type guess struct {
	element           string
	structure, member *plan
}

// member returns the plan of an element, or nil. It tries a guess first, or else makes one.
func (p *plan) member(element string, likely *atomic.Pointer[guess]) *plan {
	g := likely.Load()
	if g != nil && g.structure == p && g.element == element {
		return g.member
	}
	member := p.members[element]
	if member == nil {
		member = p.members[strings.ToLower(element)]
	}
	if g == nil && member != nil {
		likely.Store(&guess{strings.Clone(element), p, member})
	}
	return member
}

var (
	plans     sync.Map // *smithy.Schema → *plan
	planCount atomic.Uint64
)

func planFor(s *smithy.Schema) *plan {
	if known, ok := plans.Load(s); ok {
		return known.(*plan)
	}
	format, hasFormat := smithy.SchemaTrait[*traits.TimestampFormat](s)
	made, _ := plans.LoadOrStore(s, &plan{
		schema:     s,
		isPlain:    !hasTrait[*traits.XMLAttribute](s) && (!hasFormat || format.Format == "date-time"),
		isFlatList: s.Type() == smithy.ShapeTypeList && hasTrait[*traits.XMLFlattened](s),
		bit:        1 << (planCount.Add(1) % 64),
	})
	return made.(*plan)
}

// link finds the plans of the members or items. Shapes may be recursive, so that waits until they are needed.
func (p *plan) link() {
	if p.schema.Type() == smithy.ShapeTypeList {
		p.item = planFor(p.schema.ListMember())
		return
	}
	p.members = map[string]*plan{}
	for name, member := range p.schema.Members() {
		if renamed, ok := smithy.SchemaDirectTrait[*traits.XMLName](member); ok {
			name = renamed.Name
		}
		p.members[name], p.members[strings.ToLower(name)] = planFor(member), planFor(member)
	}
}

// A structure with many members is likely a row. It gets spare room for the fields that will be added to it.
const largeStructure, spareFields = 16, 4

type xmlReader struct {
	scanner
	// pending stacks the fields of the open containers, so that each gets one allocation of the right size.
	pending []value.Field
	// block is the unused rest of the latest allocation of fields.
	block []value.Field
}

// allocate returns room for fields. It is cut from a larger block, since a page has a hundred thousand containers.
func (r *xmlReader) allocate(size int) []value.Field {
	const largestBlock, bytesPerField = 500, 32
	if size > len(r.block) {
		r.block = make([]value.Field, max(size, min(largestBlock, len(r.text)/bytesPerField)))
	}
	room := r.block[:0:size]
	r.block = r.block[size:]
	return room
}

func (r *xmlReader) read(e element, p *plan, depth int) value.Value {
	if !p.isPlain || depth > value.MaxDepth {
		r.failed = true
		return value.Value{}
	}
	switch p.schema.Type() {
	case smithy.ShapeTypeStructure:
		return r.container(value.Object, e, p, depth)
	case smithy.ShapeTypeList:
		return r.container(value.List, e, p, depth)
	}
	v, ok := parseScalar(p.schema.Type(), r.content(e))
	r.failed = r.failed || !ok
	return v
}

func (r *xmlReader) container(kind value.Kind, e element, p *plan, depth int) value.Value {
	p.linkOnce.Do(p.link)
	start := len(r.pending)
	// A member that comes twice is left to smithy-go. met has the bits of those so far, which spares most searches.
	var met uint64
	likely := &p.first
	for !e.isEmpty {
		child, ok := r.child(e.name)
		if !ok {
			break
		}
		name, childPlan := "", p.item
		if kind == value.Object {
			if childPlan = p.member(child.name, likely); childPlan == nil {
				r.skip(child, depth)
				continue
			}
			name, likely = childPlan.schema.MemberName(), &childPlan.next
			if childPlan.isFlatList {
				r.addFlatItem(start, name, child, childPlan, depth)
				continue
			}
			for i := start; met&childPlan.bit != 0 && i < len(r.pending); i++ {
				r.failed = r.failed || r.pending[i].Name == name
			}
			met |= childPlan.bit
		}
		v := r.read(child, childPlan, depth+1)
		r.pending = append(r.pending, value.Field{Name: name, Value: v})
	}
	size := len(r.pending) - start
	if size >= largeStructure {
		size += spareFields
	}
	fields := []value.Field{}
	if size > 0 {
		fields = append(r.allocate(size), r.pending[start:]...)
	}
	r.pending = r.pending[:start]
	return value.Value{Kind: kind, Fields: fields}
}

// addFlatItem reads an item of a flat list, in the structure whose fields are pending from start on.
func (r *xmlReader) addFlatItem(start int, name string, e element, list *plan, depth int) {
	list.linkOnce.Do(list.link)
	item := value.Field{Value: r.read(e, list.item, depth+2)}
	for i := len(r.pending) - 1; i >= start; i-- {
		if r.pending[i].Name == name {
			r.pending[i].Fields = append(r.pending[i].Fields, item)
			return
		}
	}
	r.pending = append(r.pending, value.Field{Name: name, Value: value.OfList(item.Value)})
}

func parseScalar(kind smithy.ShapeType, text string) (value.Value, bool) {
	switch kind {
	case smithy.ShapeTypeString, smithy.ShapeTypeEnum:
		return value.OfString(text), true
	case smithy.ShapeTypeBoolean:
		b, err := strconv.ParseBool(text)
		return value.OfBool(b), err == nil
	case smithy.ShapeTypeInteger, smithy.ShapeTypeLong:
		n, err := strconv.ParseInt(text, 10, 64)
		return value.OfInt(n), err == nil
	case smithy.ShapeTypeFloat, smithy.ShapeTypeDouble:
		f, err := strconv.ParseFloat(text, 64)
		return value.OfFloat(f, 64), err == nil
	case smithy.ShapeTypeTimestamp:
		// Package time has a quick path for this layout, which smithy-go tries only after others.
		t, err := time.Parse(time.RFC3339, text)
		if err != nil {
			t, err = smithytime.ParseDateTime(text)
		}
		return value.OfTime(t), err == nil
	}
	return value.Value{}, false
}
