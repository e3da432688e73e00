package resolve

import (
	"cmp"
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/typeinfo"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
)

// source is where the values of a parameter come from: a field in the rows of
// op. If op is nil, it is a column of the types' resources, or else the rule's own choices.
type source struct {
	op    *registry.Operation
	types []typeinfo.Type
	field string
	sourceRule
	// isExplicit is true for sources that come from a hint or a rule for the very operation. They
	// may be combined with others that are no relatives of theirs.
	isExplicit bool
	// isFallback is true for a source of fallback.go.
	isFallback bool
	limit      int
}

// neededParam is a parameter that needs values. Its path is dotted if it lies in a structure.
type neededParam struct {
	op   *registry.Operation
	path string
}

// member returns the parameter itself, or nil if the operation has none at this path.
func (w neededParam) member() *registry.Member {
	var m *registry.Member
	shape := w.op.Input()
	for name := range strings.SplitSeq(w.path, ".") {
		if m = shape.Member(name); m == nil {
			return nil
		}
		shape = m.Shape.Item()
	}
	return m
}

// top returns the name of the operation's own parameter.
func (w neededParam) top() string {
	name, _, _ := strings.Cut(w.path, ".")
	return name
}

func (w neededParam) isList() bool { return w.member().Shape.Kind == registry.List }

func isText(kind registry.Kind) bool { return kind == registry.String || kind == registry.Enum }

func isWhole(kind registry.Kind) bool { return kind == registry.Int || kind == registry.Long }

// accepts reports whether a column's values have a type that the parameter can take.
func (w neededParam) accepts(column rows.Column) bool {
	kind := w.member().Shape.Item().Kind
	return isText(kind) && (isText(column.Kind) || isWhole(column.Kind) || column.Open || column.Kind == registry.Document) ||
		isWhole(kind) && isWhole(column.Kind)
}

// sourcesIn returns the sources of a parameter in a service, the best first:
// what the rules say, or else what the names suggest.
func (w neededParam) sourcesIn(service *registry.Service) []*source {
	serviceRules := rules.For(service.Name)
	rule, isOwn := rulesFor(w.op).Sources[w.path]
	isRuled := isOwn && service == w.op.Service
	if !isRuled {
		rule, isRuled = serviceRules.Sources[w.path]
	}
	if !isRuled && takesAnyResource(w.op, w.path) {
		rule, isRuled = sourceRule{From: cmp.Or(serviceRules.Main, noSource)}, true
	}
	if !isRuled {
		return w.inferIn(service)
	}
	var sources []*source
	for _, alternative := range append([]sourceRule{rule}, rule.Or...) {
		s := alternative.source(service)
		if s == nil {
			continue
		}
		s.isExplicit = isOwn
		if s.op != nil && s.Note == "" && (!isOwn || rule.Or != nil) && takesAnyResource(w.op, w.path) {
			s.Note = w.path + " comes from " + s.op.Action() + "; for other kinds of resource, name their list operation with -i"
		}
		sources = append(sources, s)
	}
	return sources
}

// viewWords are words that turn the name of a resource into the name of a view of it.
var viewWords = []string{
	"config",
	"configuration",
	"status",
	"state",
	"attribute",
	"detail",
	"metadata",
	"history",
	"summary",
	"content",
	"property",
	"setting",
}

// resources returns what a parameter may identify, the likeliest first.
func (w neededParam) resources() []phrase {
	if ref := referenceOf(w.path); !ref.isBare() {
		return []phrase{ref.resource}
	}
	t := titleOf(w.op)
	if qualifier := referenceOf(t.qualifier.String()).resource; len(qualifier) > 0 {
		isTaken := slices.ContainsFunc(
			w.op.Input().Members(),
			func(m *registry.Member) bool { return referenceOf(m.Name).resource.equals(qualifier) },
		)
		if !isTaken {
			return []phrase{qualifier}
		}
	}
	isListing := t.verb == "list" || rows.For(w.op).IsListing() && strings.HasSuffix(w.op.Name, "s")
	if w.isList() || !isListing {
		return []phrase{t.subject, t.subject.without(viewWords...)}
	}
	// A listing is named for the children of the resource that it takes.
	var parents []phrase
	for n := len(t.subject) - 1; n > 0; n-- {
		parents = append(parents, t.subject[:n])
	}
	return parents
}

// How well the resource that an operation lists fits the one that a parameter names.
const (
	unrelated = iota
	// moreSpecific: the ClientId of an operation about user pools, and list-user-pool-clients.
	moreSpecific
	// lessSpecific: BackupVaultName, and list-vaults.
	lessSpecific
	same
	// inContext: the RunId of get-job-run, and get-job-runs. Longer names add to it.
	inContext
)

func nameMatch(resource, listed, consumer phrase) int {
	switch {
	case listed.equals(resource):
		return same
	case listed.endsWith(resource) && consumer.endOf(listed) > 0:
		return inContext + len(listed)
	case resource.endsWith(listed):
		return lessSpecific
	case listed.endsWith(resource) && slices.ContainsFunc(listed[:len(listed)-len(resource)], func(word string) bool { return slices.Contains(consumer, word) }):
		return moreSpecific
	}
	return unrelated
}

// inferIn finds sources by names and types. Only the closest names count, even
// if they turn out to be unusable: the next best would list something else.
func (w neededParam) inferIn(service *registry.Service) []*source {
	if w.member().Shape.Item().Kind != registry.String {
		return nil
	}
	for _, resource := range w.resources() {
		closest, degree := w.closestListers(service, resource)
		var sources []*source
		for _, l := range closest {
			field := w.identifierIn(l.op, resource)
			isCertain := degree >= same ||
				referenceOf(w.path).form != "" && referenceOf(field).equals(referenceOf(w.path)) && !referenceOf(field).isBare()
			if degree == moreSpecific && !l.listed().equals(closest[0].listed()) {
				return nil
			}
			if field != "" && isCertain && !w.isFormInDoubt(l.op, resource, field) {
				sources = append(sources, &source{op: l.op, field: field})
			}
		}
		if len(closest) > 0 {
			return sources
		}
	}
	return nil
}

// isFormInDoubt reports whether a parameter such as Bucket could as well mean the name as the ARN.
func (w neededParam) isFormInDoubt(list *registry.Operation, resource phrase, field string) bool {
	ref, chosen := referenceOf(w.path), referenceOf(field)
	return ref.form == "" && chosen.form != "" && slices.ContainsFunc(rows.For(list).Columns(), func(c rows.Column) bool {
		other := referenceOf(c.Path)
		return other.form != "" && other.form != chosen.form && (other.isBare() || other.resource.equals(resource))
	})
}

func (w neededParam) closestListers(service *registry.Service, resource phrase) (closest []lister, degree int) {
	consumer := phraseOf(w.op.Name)
	for _, l := range listersOf(service) {
		d := nameMatch(resource, l.listed(), consumer)
		if d == unrelated || d < degree || l.op == w.op || !w.canListWith(l) {
			continue
		}
		if d > degree {
			closest, degree = nil, d
		}
		closest = append(closest, l)
	}
	slices.SortStableFunc(closest, func(a, b lister) int {
		return cmp.Or(w.foreignParameters(a.op)-w.foreignParameters(b.op), len(a.qualifier)-len(b.qualifier),
			len(a.subject)-len(b.subject), slices.Index(listVerbs, a.verb)-slices.Index(listVerbs, b.verb),
			// Of two versions, the later one lists more.
			len(b.op.Name)-len(a.op.Name))
	})
	return closest, degree
}

// canListWith rules out operations that list nothing, that need the very
// parameter, or that list only the resources that some other one refers to.
func (w neededParam) canListWith(l lister) bool {
	if l.verb != "list" &&
		phraseOf(l.op.Name).without("v2").equals(phrase(strings.Split(strings.TrimSuffix(l.op.Action(), "-v2"), "-"))) {
		return false
	}
	ref := referenceOf(w.path)
	for _, m := range l.op.Input().Members() {
		if m.Required && !ref.isBare() && referenceOf(m.Name).resource.equals(ref.resource) {
			return false
		}
	}
	return rows.For(l.op).IsListing() && (len(l.qualifier) == 0 || w.foreignParameters(l.op) == 0)
}

// foreignParameters counts what a list operation requires and the wanting operation does not take.
func (w neededParam) foreignParameters(list *registry.Operation) int {
	count := 0
	for _, m := range list.Input().Members() {
		if m.Required && m.Name != list.Paging.Size && w.op.Input().Member(m.Name) == nil {
			count++
		}
	}
	return count
}
