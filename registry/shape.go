package registry

import (
	"strings"
	"sync"
	"time"

	"github.com/awsq/awsq/internal/base/names"
)

// Kind is the type of a Shape.
type Kind string

// The kinds of shape. A Document is free-form JSON.
const (
	String   Kind = "string"
	Enum     Kind = "enum"
	Bool     Kind = "boolean"
	Int      Kind = "integer"
	Long     Kind = "long"
	Float    Kind = "number"
	Time     Kind = "time"
	Blob     Kind = "bytes"
	Document Kind = "document"
	List     Kind = "list"
	Map      Kind = "map"
	Struct   Kind = "structure"
	Union    Kind = "union"
)

var (
	namedKinds = map[string]Kind{"struct": Struct, "union": Union, "enum": Enum}
	scalars    = map[string]*Shape{
		"string": {Kind: String}, "bool": {Kind: Bool}, "int": {Kind: Int}, "long": {Kind: Long},
		"float": {Kind: Float}, "time": {Kind: Time}, "blob": {Kind: Blob}, "document": {Kind: Document},
	}
)

// Shape is the type of a parameter or of a part of a reply. Shapes may be recursive.
type Shape struct {
	Kind Kind
	// Name is the SDK's type name, for a structure, union or enum.
	Name string
	// Elem is a list's item or a map's value.
	Elem *Shape

	service    *Service
	definition string
	parseOnce  sync.Once
	members    []*Member
}

// Member is a field of a structure, or a variant of a union.
type Member struct {
	// Name has the API's own spelling.
	Name     string
	Shape    *Shape
	Required bool
	// EpochUnit is set for a number that counts time since 1970.
	EpochUnit time.Duration

	masked                   bool
	maskedKeys               []string
	gated, hiding, forbidden bool
}

// Members returns the members of a structure or union, and nil for other kinds.
func (s *Shape) Members() []*Member {
	if s.Kind != Struct && s.Kind != Union {
		return nil
	}
	s.parseOnce.Do(func() {
		for cell := range strings.SplitSeq(s.definition, "\t") {
			if cell != "" {
				s.members = append(s.members, s.service.parseMember(cell))
			}
		}
	})
	return s.members
}

// Member returns the member with this name in any spelling, or nil.
func (s *Shape) Member(name string) *Member {
	members := s.Members()
	for _, m := range members {
		if m.Name == name {
			return m
		}
	}
	folded := names.Fold(name)
	for _, m := range members {
		if names.Fold(m.Name) == folded {
			return m
		}
	}
	return nil
}

// MemberNames returns the names of the members.
func (s *Shape) MemberNames() []string {
	var all []string
	for _, m := range s.Members() {
		all = append(all, m.Name)
	}
	return all
}

// Choices returns the values of an enum, and nil for other kinds.
func (s *Shape) Choices() []string {
	if s.Kind != Enum || s.definition == "" {
		return nil
	}
	return strings.Split(s.definition, "\t")
}

// Item returns what a list holds, through nested lists, or else s itself.
func (s *Shape) Item() *Shape {
	for s.Kind == List {
		s = s.Elem
	}
	return s
}

// String names the type for people: "list of string".
func (s *Shape) String() string {
	if s.Elem != nil {
		return string(s.Kind) + " of " + s.Elem.String()
	}
	return string(s.Kind)
}

func (s *Service) parseMember(cell string) *Member {
	words := strings.Split(cell, " ")
	m := &Member{Name: words[0], Shape: s.parseType(words[1])}
	for _, flag := range words[2:] {
		switch flag {
		case "required":
			m.Required = true
		case "epoch=ms":
			m.EpochUnit = time.Millisecond
		case "epoch=s":
			m.EpochUnit = time.Second
		case "masked":
			m.masked = true
		case "gated":
			m.gated = true
		case "hiding":
			m.hiding = true
		case "forbidden":
			m.forbidden = true
		default:
			// The other flags are wire facts, which internal/model reads.
			if key, ok := strings.CutPrefix(flag, "maskedkey="); ok {
				m.maskedKeys = append(m.maskedKeys, key)
			}
		}
	}
	return m
}

func (s *Service) parseType(text string) *Shape {
	if rest, ok := strings.CutPrefix(text, "[]"); ok {
		return &Shape{Kind: List, Elem: s.parseType(rest)}
	}
	if rest, ok := strings.CutPrefix(text, "{}"); ok {
		return &Shape{Kind: Map, Elem: s.parseType(rest)}
	}
	if scalar := scalars[text]; scalar != nil {
		return scalar
	}
	return s.shape(text)
}
