package resolve

import (
	_ "embed"
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/base/awserr"
	"github.com/awsq/awsq/internal/base/names"
	"github.com/awsq/awsq/internal/base/servicedata"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry"
)

//go:embed rules.yaml
var rulesYAML string

var rules = servicedata.New[serviceRules](rulesYAML)

// serviceRules, operationRules and sourceRule are explained in rules.yaml.
type serviceRules struct {
	Sources    map[string]sourceRule
	Otherwise  map[string]sourceRule
	Main       string
	Batch      int
	Gone       errorCodes
	Operations map[string]operationRules `yaml:",inline"`
}

type operationRules struct {
	Needs     []string
	Scope     string
	Sources   map[string]sourceRule
	Otherwise map[string]sourceRule
	Batch     int
	Fill      []string
	Unless    []string
	Note      string
	Unset     errorCodes
}

type sourceRule struct {
	From       string
	Each       []string
	Except     []string
	Types      []string
	With       []string
	Only, Skip map[string]string
	After      string
	Below      string
	Note       string
	Sets       map[string]string
	Or         []sourceRule
}

// noSource, as a rule's From, says that no list operation has the parameter's values.
const noSource = "none"

// UnmarshalYAML lets a rule that has only a From be written as that text.
func (r *sourceRule) UnmarshalYAML(unmarshal func(any) error) error {
	if unmarshal(&r.From) == nil {
		return nil
	}
	type fields sourceRule
	return unmarshal((*fields)(r))
}

func rulesFor(op *registry.Operation) operationRules {
	return rules.For(op.Service.Name).Operations[op.Name]
}

// source returns what the rule names, or nil if it names nothing.
func (r sourceRule) source(home *registry.Service) *source {
	if r.Each != nil {
		return &source{sourceRule: r}
	}
	from := r.From
	if name, rest, ok := strings.Cut(from, ":"); ok {
		other, err := registry.FindService(name)
		if err != nil {
			return nil
		}
		home, from = other, rest
	}
	name, field, _ := strings.Cut(from, ".")
	if op := home.Operation(name); op != nil {
		return &source{op: op, field: field, sourceRule: r}
	}
	return nil
}

// errorCodes are the errors that the data gives one meaning.
type errorCodes awserr.Rules

func (codes errorCodes) match(failure problem.Reason) bool { return awserr.Rules(codes).Match(failure) }

// errorClass is what an error says about the resource that a call asked for.
type errorClass int

const (
	failed errorClass = iota
	denied
	gone
	notConfigured
)

func classify(op *registry.Operation, err error) errorClass {
	switch failure := awserr.Describe(err); {
	case rules.For(op.Service.Name).Gone.match(failure):
		return gone
	case rulesFor(op).Unset.match(failure), lacksSetting(op, failure):
		return notConfigured
	case failure.Kind == problem.NotFound:
		return gone
	case failure.Kind == problem.Denied || failure.Kind == problem.DeniedBySCP:
		return denied
	}
	return failed
}

// settingNouns end the names of the operations that read an optional part of a resource or an account.
var settingNouns = []string{"policy", "configuration", "config", "setting", "notification", "encryption", "lock"}

// lacksSetting reports whether a "not found" is about the setting that an operation reads, and not about the resource
// that would have it: get-vault-access-policy takes no policy's name, and the error speaks of a policy.
func lacksSetting(op *registry.Operation, failure problem.Reason) bool {
	if failure.Kind != problem.NotFound {
		return false
	}
	words := phraseOf(op.Name)
	noun := words[len(words)-1]
	namesSetting := func(m *registry.Member) bool {
		ref := referenceOf(m.Name)
		return ref.isBare() || slices.Contains(ref.resource, noun)
	}
	if !slices.Contains(settingNouns, noun) || slices.ContainsFunc(op.Input().Members(), namesSetting) {
		return false
	}
	// Only a word that stands alone counts, since the resource's own name may be policy-archive.
	isNoun := func(word string) bool { return names.Singular(strings.ToLower(strings.TrimRight(word, ".,:"))) == noun }
	return slices.Contains(phraseOf(failure.Code), noun) || slices.ContainsFunc(strings.Fields(failure.Message), isNoun)
}
