// Package registry knows what may be called, and calls it.
//
// The catalog describes every service. Find looks up an operation and enforces its verdict. Client
// calls it and fetches every page: through the service's SDK client if package clients has linked
// that, and otherwise from the catalog's model of the service.
package registry

import (
	"embed"
	"io"
	"slices"
	"strings"
	"sync"

	"github.com/aws/smithy-go"

	"github.com/awsq/awsq/internal/base/names"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry/internal/model"
)

// A catalog file has a line for each fact, with tabs between the cells:
//
//	protocol   NAME  NAME...                                     (the preferred one first)
//	service    ID  WIRE-FACT WIRE-FACT...
//	endpoints  RULES
//	regions    REGION  PARTITION...                              (where it is offered)
//	op         NAME  VERDICT  REASON  FACT FACT...  WIRE-FACT WIRE-FACT...
//	struct     NAME  MEMBER TYPE FLAG...  MEMBER TYPE FLAG...    (union alike)
//	enum       NAME  VALUE  VALUE...
//
// Package internal/model describes the wire facts, and internal/endpoint the rules.
// The shapes come last, sorted by name, and are parsed when needed.
//
//go:embed catalog/*.tsv
var catalogFiles embed.FS

//go:embed services.tsv
var serviceList string

// Service is an AWS service.
type Service struct {
	// Name is the name that the AWS CLI uses, or a shorter one.
	Name string
	// Module is the SDK's package name, and Alias a further name or "".
	Module, Alias string
	// Core services are the everyday ones. They have default columns, and lead in searches.
	Core bool

	loadOnce   sync.Once
	model      *model.Service
	regions    string
	operations []*Operation
	// shapeLines is the end of the catalog file, and shapes holds the lines of it that have been asked for.
	shapeLines string
	shapes     sync.Map
}

var loadServices = sync.OnceValues(func() (available, missing []*Service) {
	all := make([]Service, 0, strings.Count(serviceList, "\n")+1)
	available = make([]*Service, 0, cap(all))
	for line := range strings.Lines(serviceList) {
		if line[0] == '#' {
			continue
		}
		name, rest, _ := strings.Cut(strings.TrimSpace(line), "\t")
		module, rest, _ := strings.Cut(rest, "\t")
		tier, alias, _ := strings.Cut(rest, "\t")
		all = append(all, Service{Name: name, Module: module, Core: tier == "core" || tier == "linked", Alias: alias})
		if service := &all[len(all)-1]; tier == "none" {
			missing = append(missing, service)
		} else {
			available = append(available, service)
		}
	}
	return available, missing
})

// Services returns every service in the catalog, by name.
func Services() []*Service {
	available, _ := loadServices()
	return available
}

// FindService looks a service up by name, module or alias.
func FindService(word string) (*Service, error) {
	available := Services()
	if i := slices.IndexFunc(available, func(s *Service) bool { return s.Name == word }); i >= 0 {
		return available[i], nil
	}
	if i := slices.IndexFunc(available, isCalled(word)); i >= 0 {
		return available[i], nil
	}
	if IsLeftOut(word) {
		return nil, problem.Usagef("%s is not in this release of awsq", word).
			Hintf("use the AWS CLI for it; docs/services.md lists the services left out")
	}
	var known []string
	for _, s := range available {
		known = append(known, s.Name)
	}
	return nil, problem.Usagef("unknown service %q", word).
		Hintf("%s", names.Suggest(word, known, "awsq -o text lists the services"))
}

// IsLeftOut reports whether word names an AWS service that the catalog lacks.
func IsLeftOut(word string) bool {
	_, missing := loadServices()
	return slices.ContainsFunc(missing, isCalled(word))
}

func isCalled(word string) func(*Service) bool {
	folded := names.Fold(word)
	return func(s *Service) bool {
		return folded != "" && slices.Contains([]string{names.Fold(s.Name), s.Module, s.Alias}, folded)
	}
}

// Linked reports whether this build can call the service. Every build can call every service.
func (s *Service) Linked() bool { return true }

// Operations returns all of the service's operations, refused ones too.
func (s *Service) Operations() []*Operation {
	s.loadOnce.Do(s.load)
	return s.operations
}

// Reads returns the operations that can run, with or without --reveal.
func (s *Service) Reads() []*Operation {
	return slices.DeleteFunc(slices.Clone(s.Operations()), func(op *Operation) bool { return op.Verdict == Refused })
}

// Operation returns the operation with this name in any spelling, or nil.
func (s *Service) Operation(word string) *Operation {
	folded := names.Fold(word)
	for _, op := range s.Operations() {
		if len(op.Name) == len(folded) && strings.EqualFold(op.Name, folded) {
			return op
		}
	}
	return nil
}

func (s *Service) load() {
	text := readCatalog(s.Name)
	s.model = &model.Service{Shape: s.definitionOf, Operation: func(name string) *model.Operation {
		return s.Operation(name).model
	}}
	for line := range strings.Lines(text) {
		kind, cells, _ := strings.Cut(strings.TrimRight(line, "\r\n"), "\t")
		name, rest, _ := strings.Cut(cells, "\t")
		switch kind {
		case "protocol":
			for protocol := range strings.FieldsSeq(cells) {
				s.model.Protocols = append(s.model.Protocols, model.Protocol(protocol))
			}
		case "service":
			s.model.ID, s.model.Facts = name, model.Facts(rest)
		case "endpoints":
			s.model.Rules = cells
		case "regions":
			s.regions = cells
		case "op":
			s.operations = append(s.operations, parseOperation(s, name, rest))
		case "struct", "union", "enum":
			s.shapeLines = text
			return
		}
		text = text[len(line):]
	}
}

// readCatalog returns a service's file. ReadFile and a conversion would copy it twice, which EC2's size makes felt.
func readCatalog(service string) string {
	var text strings.Builder
	file, err := catalogFiles.Open("catalog/" + service + ".tsv")
	if err == nil {
		info, _ := file.Stat()
		text.Grow(int(info.Size()))
		_, err = io.CopyBuffer(&text, file, make([]byte, 4<<10))
	}
	if err != nil {
		panic("the catalog lacks " + service + ": run make generate")
	}
	return text.String()
}

// shape returns a named shape, or nil. A query needs few of a service's thousands, so each is found by a binary search.
func (s *Service) shape(name string) *Shape {
	if known, ok := s.shapes.Load(name); ok {
		return known.(*Shape)
	}
	for lines := s.shapeLines; lines != ""; {
		start := strings.LastIndexByte(lines[:len(lines)/2], '\n') + 1
		line, after, _ := strings.Cut(lines[start:], "\n")
		kind, cells, _ := strings.Cut(strings.TrimSuffix(line, "\r"), "\t")
		switch found, definition, _ := strings.Cut(cells, "\t"); {
		case name < found:
			lines = lines[:start]
		case name > found:
			lines = after
		default:
			shape := &Shape{Kind: namedKinds[kind], Name: found, service: s, definition: definition}
			known, _ := s.shapes.LoadOrStore(found, shape)
			return known.(*Shape)
		}
	}
	return nil
}

func (s *Service) definitionOf(name string) (string, smithy.ShapeType) {
	switch shape := s.shape(name); shape.Kind {
	case Enum:
		return shape.definition, smithy.ShapeTypeEnum
	case Union:
		return shape.definition, smithy.ShapeTypeUnion
	default:
		return shape.definition, smithy.ShapeTypeStructure
	}
}
