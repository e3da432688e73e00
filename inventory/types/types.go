// Package types is the list of resource types that the inventory covers.
//
// A type is a few lines of data in data/SERVICE.yaml; data/README.md explains the format. All, Find and Match
// choose types, ForID and ForARN guess them from a value, and Type.List reads a type's resources in one account
// and region. A service's file is parsed when it is first needed.
package types

import (
	"embed"
	"fmt"
	"maps"
	"slices"
	"strings"
	"sync"

	"gopkg.in/yaml.v3"

	"github.com/awsq/awsq/registry"
)

//go:embed data/*.yaml
var files embed.FS

// AnyRegion, as a type's Home, means that every region gives the same resources.
const AnyRegion = "any"

// Type is one kind of resource. It is immutable, and safe for concurrent use.
type Type struct {
	// Name is SERVICE:KIND, such as ec2:security-group.
	Name string
	// Service is the name of the service that lists the type.
	Service string
	// CloudFormation is the type's name there, such as AWS::EC2::SecurityGroup, or "".
	CloudFormation string
	// Home is set for a type that is listed once an account although its service is regional. It is AnyRegion, or
	// the one region of the partition aws that answers. If it is "", the service's own regions apply.
	Home string

	entry  entry
	errors errorRules

	planOnce sync.Once
	plans    *plans
	planErr  error

	partsOnce sync.Once
	allParts  []part
}

// serviceFile, entry and errorRules are explained in data/README.md.
type serviceFile struct {
	Errors errorRules       `yaml:",inline"`
	Types  map[string]entry `yaml:",inline"`
}

type entry struct {
	List    call
	Details []call
	Parts   []call
	Gathers map[string]gathering
	Join    call
	Needs   call
	Home    string

	ID, Name, Arn, State, Created, Region template
	Tags                                  string
	Aliases, Networks, Volatile           []string
	Default, Dead, Skip                   conditions

	Owner    template
	Columns  []TableColumn
	Links    links
	NotLinks map[string]string `yaml:"notLinks"`
	Problems []problemRule
	Targets  targetRule
	Metrics  []metricSource

	NamedIn                []string `yaml:"namedIn"`
	Prefixes               []string
	Arns                   string
	CloudFormation, Config string
	Errors                 errorRules `yaml:",inline"`
}

// loaders has a function for each service, which parses its file once.
var loaders = sync.OnceValue(func() map[string]func() []*Type {
	entries, _ := files.ReadDir("data") // An embedded folder can always be read.
	byService := make(map[string]func() []*Type, len(entries))
	for _, file := range entries {
		service := strings.TrimSuffix(file.Name(), ".yaml")
		byService[service] = sync.OnceValue(func() []*Type { return load(service) })
	}
	return byService
})

// load panics on malformed data, which the tests rule out.
func load(service string) []*Type {
	var parsed serviceFile
	text, err := files.ReadFile("data/" + service + ".yaml")
	if err == nil {
		decoder := yaml.NewDecoder(strings.NewReader(string(text)))
		decoder.KnownFields(true)
		err = decoder.Decode(&parsed)
	}
	if err != nil {
		panic(fmt.Sprintf("built-in resource types of %s: %v", service, err))
	}
	var all []*Type
	for _, kind := range slices.Sorted(maps.Keys(parsed.Types)) {
		e := parsed.Types[kind]
		t := &Type{Name: service + ":" + kind, Service: service, CloudFormation: e.CloudFormation, Home: e.Home}
		t.entry, t.errors = e, parsed.Errors.and(e.Errors)
		all = append(all, t)
	}
	return all
}

// Services returns the names of the services that have types, in order.
func Services() []string { return slices.Sorted(maps.Keys(loaders())) }

// All returns every type, by service and then by kind.
func All() []*Type {
	var all []*Type
	for _, service := range Services() {
		all = append(all, ofService(service)...)
	}
	return all
}

func ofService(service string) []*Type {
	if loader := loaders()[service]; loader != nil {
		return loader()
	}
	return nil
}

// Find returns the type with exactly this name, or nil.
func Find(name string) *Type {
	service, _, _ := strings.Cut(name, ":")
	for _, t := range ofService(service) {
		if t.Name == name {
			return t
		}
	}
	return nil
}

// String returns the name.
func (t *Type) String() string { return t.Name }

func (t *Type) kind() string { return t.Name[len(t.Service)+1:] }

// IsNetwork reports whether the type's resources have address ranges, which Resource.Networks gives.
//
// Deprecated: look at Resource.Networks.
func (t *Type) IsNetwork() bool { return len(t.entry.Networks) > 0 }

// ListsAllRegions reports whether one listing gives an account's resources in every region, as that of buckets does.
func (t *Type) ListsAllRegions() bool { return t.entry.Region.isSet() }

// CanHaveTags reports whether the type's resources can have tags.
func (t *Type) CanHaveTags() bool { return len(t.tagFields()) > 0 }

// NamedIn returns the fields in which other resources give this type's name rather than its ID.
func (t *Type) NamedIn() []string { return t.entry.NamedIn }

// NeedsTagPass reports whether the type can have tags that List does not read. They come from the region's
// resourcegroupstaggingapi get-resources, by ARN, and Resource.WithTags adds them.
func (t *Type) NeedsTagPass() bool { return t.entry.Tags == "" && t.entry.Arn.isSet() }

// IsVolatile reports whether a field of Resource.Details changes by itself, as a size or a time of last use does.
// The path is dotted, without indexes. Whatever lies below a volatile field is volatile too.
func (t *Type) IsVolatile(path string) bool {
	return slices.ContainsFunc(t.entry.Volatile, func(field string) bool {
		rest, ok := strings.CutPrefix(path, field)
		return ok && (rest == "" || rest[0] == '.')
	})
}

// ConfigType returns the name under which AWS Config records the type, or "" if it does not record it.
func (t *Type) ConfigType() string {
	if t.entry.Config != "" {
		return t.entry.Config
	}
	if recordedByConfig()[t.CloudFormation] {
		return t.CloudFormation
	}
	return ""
}

// recordedByConfig holds the values of AWS Config's enum of resource types.
var recordedByConfig = sync.OnceValue(func() map[string]bool {
	recorded := map[string]bool{}
	service, err := registry.FindService("config")
	if err != nil {
		return recorded
	}
	for _, op := range service.Reads() {
		if member := op.Input().Member("resourceType"); member != nil {
			for _, name := range member.Shape.Choices() {
				recorded[name] = true
			}
		}
	}
	return recorded
})
