package resolve

import (
	_ "embed"
	"slices"
	"strings"
	"time"

	"github.com/awsq/awsq/internal/base/servicedata"
	"github.com/awsq/awsq/internal/typeinfo"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

//go:embed details.yaml
var detailsYAML string

var detailRules = servicedata.New[map[string][]detailRule](detailsYAML)

// detailRule says how to get fields that an operation's rows lack. Its fields are explained in details.yaml.
type detailRule struct {
	Fields []string
	Under  string
	Send   []string
	From   string
	With   []string
	Region string
	Advice string
	Why    string
}

// detail is a set of fields that calls fetch for each row.
type detail struct {
	// under is the path in a row to what the fields belong to: "" for the row itself. It may lead through lists.
	under  []string
	fields []string
	// calls run in order. Each but the last only supplies values to the next.
	calls []detailCall
	// source is the step whose rows lack the fields.
	source *call
	// decides is true if a condition, sort or total needs a field. A row without it would then give a wrong answer.
	decides bool
	// part, if set, is a resource type's. It is fetched after the calls, for the row that they found.
	part *typeinfo.Part
}

// detailCall is a request whose texts are templates over the row.
type detailCall struct {
	op    *registry.Operation
	input value.Value
	// optional are the parameters that are left out if the row lacks their values.
	optional []string
	// region is a field of the row, or "" for the region of the listing.
	region string
}

func detailRulesFor(op *registry.Operation) []detailRule {
	return detailRules.For(op.Service.Name)[op.Name]
}

// paths returns the columns that the rule is about.
func (r detailRule) paths() []string {
	paths := make([]string, len(r.Fields))
	for i, field := range r.Fields {
		paths[i] = joinPath(r.Under, field)
	}
	return paths
}

func joinPath(parts ...string) string {
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), ".")
}

func splitPath(path string) []string {
	return strings.FieldsFunc(path, func(r rune) bool { return r == '.' })
}

// call returns the call that a rule with a From names.
func (r detailRule) call(service *registry.Service) detailCall {
	op := service.Operation(r.From)
	return detailCall{op: op, input: parsePairs(op, r.With, time.Time{}), region: r.Region}
}

// detailSources returns the steps whose rows a query sees, by the column that holds them.
func (p *Plan) detailSources() []detailSource {
	sources := []detailSource{{"", p.action}}
	if parent := p.parentStep(); parent != nil && parent.op != nil {
		sources = append(sources, detailSource{ParentColumn, parent})
	}
	return sources
}

type detailSource struct {
	column string
	*call
}

// tagColumns returns Tags, and the parent's, where the rows lack them and a call can fetch them.
func (p *Plan) tagColumns() []rows.Column {
	var columns []rows.Column
	for _, source := range p.detailSources() {
		if findTagCalls(source.call) != nil {
			columns = append(columns, rows.Column{Path: joinPath(source.column, rows.TagsColumn), Kind: registry.Map, Open: true})
		}
	}
	return columns
}

// addDetails makes the plan fetch each field that the query names and the rows would lack.
func (p *Plan) addDetails(uses Uses) error {
	decisive := slices.Clone(uses.Decisive)
	for _, condition := range uses.Conditions {
		decisive = append(decisive, condition.Path)
	}
	p.details = nil
	for _, source := range p.detailSources() {
		find := func(paths, columns []string) string { return firstWithin(paths, source.column, columns) }
		for _, rule := range detailRulesFor(source.op) {
			named := find(slices.Concat(decisive, uses.Paths), rule.paths())
			decides := find(decisive, rule.paths()) != ""
			switch {
			case named == "" || rule.addsTags(source.op):
			case rule.Send != nil:
				source.input = overlay(source.input, parsePairs(source.op, rule.Send, p.now))
			case rule.From != "":
				under, calls := splitPath(joinPath(source.column, rule.Under)), []detailCall{rule.call(source.op.Service)}
				p.details = append(p.details, detail{under, rule.Fields, calls, source.call, decides, nil})
			case decides:
				return problem.Usagef("%s never fills %s, so the answer would be wrong", source.op, named).
					Hintf("%s", rule.Advice)
			default:
				p.notes = append(p.notes, source.op.Action()+" never fills "+named+"; "+rule.Advice)
			}
		}
		tags := []string{rows.TagsColumn}
		if find(slices.Concat(decisive, uses.Paths), tags) == "" {
			continue
		}
		if calls := findTagCalls(source.call); calls != nil {
			decides := find(decisive, tags) != ""
			p.details = append(p.details, detail{splitPath(source.column), tags, calls, source.call, decides, nil})
		}
	}
	p.addParts(uses, decisive)
	return nil
}

// addsTags reports whether the rule is for Tags on rows whose type has none. findTagCalls deals with those.
func (r detailRule) addsTags(op *registry.Operation) bool {
	return slices.Equal(r.paths(), []string{rows.TagsColumn}) && !hasTagsColumn(op)
}

// firstWithin returns the first of the paths that lies within one of the columns under prefix, or "".
func firstWithin(paths []string, prefix string, columns []string) string {
	for _, path := range paths {
		if slices.ContainsFunc(columns, func(column string) bool { return isWithin(path, joinPath(prefix, column)) }) {
			return path
		}
	}
	return ""
}

// Fetched returns the columns that the plan fills by a call for each row. Execution.MayKeep sees rows without them.
func (p *Plan) Fetched() []string {
	var columns []string
	for _, d := range p.details {
		columns = append(columns, d.paths()...)
	}
	return columns
}

func (d detail) paths() []string {
	return detailRule{Under: strings.Join(d.under, "."), Fields: d.fields}.paths()
}
