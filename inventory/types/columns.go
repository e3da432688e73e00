package types

import (
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/base/unknown"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/resolve"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

// This file translates between the inventory's columns, such as Name or Details.Size, and the fields of a type's rows.

const (
	detailsColumn = "Details"
	nameColumn    = "Name"
)

// These paths are no columns. A query's uses name them to get a resource's name without asking for its tags, or all that
// a link may call it: its ID, ARN, own name and aliases.
const (
	OwnName     = "(own name)"
	Identifiers = "(identifiers)"
)

// IdentifierPaths returns the columns that Identifiers stands for.
func (t *Type) IdentifierPaths() []string { return underDetails(t.fieldsOf(Identifiers)) }

func underDetails(fields []string) (paths []string) {
	for _, field := range fields {
		paths = append(paths, detailsColumn+"."+field)
	}
	return paths
}

// commonColumn is one that every type has, with the template that makes it.
type commonColumn struct {
	name     string
	template template
	text     func(Resource) string
}

func (t *Type) commonColumns() []commonColumn {
	e := &t.entry
	id := e.ID
	if !id.isSet() {
		id = e.Arn
	}
	return []commonColumn{
		{"Id", id, func(r Resource) string { return r.ID }},
		{nameColumn, e.Name, func(r Resource) string { return r.Name }},
		{"Arn", e.Arn, func(r Resource) string { return r.Arn }},
		{"State", e.State, func(r Resource) string { return r.State }},
		{"Created", e.Created, func(r Resource) string { return r.Created.Text }},
		{"Owner", e.Owner, func(r Resource) string { return e.Owner.fill(r.Details, Place{}) }},
	}
}

// tagFields returns the fields that the tags come from, or that the region's tagging pass finds them by.
func (t *Type) tagFields() []string {
	switch t.entry.Tags {
	case noTags:
		return nil
	case "":
		return t.entry.Arn.fields()
	}
	return []string{t.entry.Tags}
}

// fieldsOf returns the fields of a row that a column is made from, the tag Name aside. "" stands for all.
func (t *Type) fieldsOf(path string) []string {
	head, rest, _ := strings.Cut(path, ".")
	switch {
	case path == "" || strings.EqualFold(head, detailsColumn):
		return []string{rest}
	case strings.EqualFold(head, rows.TagsColumn):
		return t.tagFields()
	case path == OwnName:
		return t.entry.Name.fields()
	case path == Identifiers:
		return slices.Concat(slices.Concat(t.entry.ID, t.entry.Arn, t.entry.Name).fields(), t.entry.Aliases)
	}
	for _, column := range t.commonColumns() {
		if strings.EqualFold(head, column.name) {
			return column.template.fields()
		}
	}
	return nil
}

// Columns returns every column under Details: those of the listing, and then those of each part.
func (t *Type) Columns() (columns []rows.Column) {
	plan, err := t.Plan()
	if err != nil {
		return nil
	}
	columns = slices.Clone(plan.Columns())
	for _, p := range t.parts() {
		columns = append(columns, p.columns...)
	}
	for i := range columns {
		columns[i].Path = strings.TrimSuffix(detailsColumn+"."+columns[i].Path, ".")
	}
	return columns
}

// PartPaths returns the columns that only a part gives, and that therefore cost a call.
func (t *Type) PartPaths() (paths []string) {
	plan, err := t.Plan()
	if err != nil {
		return nil
	}
	var fields []string
	for _, p := range t.parts() {
		for _, field := range p.fields {
			if !slices.ContainsFunc(plan.Columns(), func(c rows.Column) bool { return headOf(c.Path) == field }) && field != "" {
				fields, paths = append(fields, field), append(paths, detailsColumn+"."+field)
			}
		}
	}
	for _, column := range t.commonColumns() {
		if slices.ContainsFunc(column.template.fields(), func(path string) bool { return slices.Contains(fields, headOf(path)) }) {
			paths = append(paths, column.name)
		}
	}
	return paths
}

// needs is what a listing must have of each row, as paths in it.
type needs struct {
	isWhole bool
	// ifUnnamed are needed only of a row without a name of its own. deciding are read by conditions.
	fields, ifUnnamed, deciding []string
	required                    []resolve.Comparison
}

func (n needs) uses(p part) bool {
	return n.isWhole && !p.isOptional || p.gives(n.fields) || p.gives(n.ifUnnamed)
}

// needsOf translates a query's uses, which are nil for everything. What tells whether a row is a live resource of the
// account's own is always needed.
func (t *Type) needsOf(uses *resolve.Uses) needs {
	if uses == nil {
		return needs{isWhole: true}
	}
	e := &t.entry
	n := needs{isWhole: uses.IsWhole}
	n.fields = slices.Concat(t.fieldsOf("Id"), e.Region.fields(), slices.Concat(e.Dead, e.Skip, e.Default).fields())
	for _, path := range uses.Paths {
		if n.fields = append(n.fields, t.fieldsOf(path)...); strings.EqualFold(path, nameColumn) {
			n.ifUnnamed = t.tagFields()
		}
	}
	deciding := slices.Concat(uses.Searched, uses.Decisive)
	for i := 0; i < len(deciding) && len(uses.Conditions)+len(uses.Searched) > 0; i++ {
		if n.deciding = append(n.deciding, t.fieldsOf(deciding[i])...); strings.EqualFold(deciding[i], nameColumn) && !e.Name.isSet() {
			n.deciding = append(n.deciding, t.tagFields()...)
		}
	}
	for _, c := range uses.Required {
		// Times are left out, as a type's plan counts them from its own start.
		if c.Path = t.listedField(c.Path); c.Path != "" && (c.Operator == "=" || c.Operator == "in") {
			n.required = append(n.required, c)
		}
	}
	return n
}

// listedField returns the field of a listed row that a column repeats as it is, or "".
func (t *Type) listedField(path string) string {
	if head, rest, _ := strings.Cut(path, "."); head == detailsColumn {
		return rest
	}
	for _, column := range t.commonColumns() {
		// A name may be a tag's, unless it is the ID too.
		if column.name == path && (path != nameColumn || column.template.field() == t.entry.ID.field()) {
			return column.template.field()
		}
	}
	return ""
}

// OperationsFor is Operations for the parts that a query uses.
func (t *Type) OperationsFor(uses resolve.Uses) ([]*registry.Operation, error) {
	all, err := t.Operations()
	if err != nil {
		return nil, err
	}
	n, plan := t.needsOf(&uses), t.plans.list
	isListed := func(path string) bool {
		return slices.ContainsFunc(plan.Columns(), func(c rows.Column) bool { return c.Path == path && !c.Open && !c.InList })
	}
	if slices.ContainsFunc(t.entry.Name.fields(), isListed) {
		n.ifUnnamed = nil
	}
	operations := slices.DeleteFunc(slices.Clone(all), func(op *registry.Operation) bool {
		return slices.ContainsFunc(t.parts(), func(p part) bool { return p.op == op }) && !slices.Contains(plan.Operations(), op)
	})
	for _, p := range t.parts() {
		for _, op := range slices.Concat(p.calls(), p.further()) {
			if n.uses(p) && !slices.Contains(operations, op) {
				operations = append(operations, op)
			}
		}
	}
	return operations, nil
}

// mayMatch asks whether a listed row, of which some fields are not fetched yet, can still be wanted.
func (l *lister) mayMatch(row value.Value, isFetched func(path string) bool) bool {
	marks := unknown.Marks(row)
	r := l.t.Resource(unknown.Strip(row), l.Place)
	return l.MayMatch(r, func(path string) bool {
		fields := l.t.fieldsOf(path)
		if strings.EqualFold(path, nameColumn) && l.t.entry.Name.fill(row, l.Place) == "" {
			fields = slices.Concat(fields, l.t.tagFields())
		}
		return !slices.ContainsFunc(fields, func(field string) bool {
			return !isFetched(field) || unknown.Reason(marks, field) != ""
		})
	})
}

// mayMatchParent is mayMatch before a parent's rows are listed. Only the parent's own identifiers are known then.
func (l *lister) mayMatchParent(partial value.Value, isKnown func(path string) bool) bool {
	return l.MayMatch(Resource{Details: partial}, func(path string) bool {
		head, field, _ := strings.Cut(path, ".")
		isReplaced := slices.ContainsFunc(l.t.parts(), func(p part) bool { return p.gives([]string{field}) })
		return head == detailsColumn && field != "" && isKnown(field) && !isReplaced
	})
}

// unknownColumns returns Resource.Unknown, given the reason for each field that may lack values.
func (t *Type) unknownColumns(r Resource, marks value.Value) (columns value.Value) {
	if marks.Kind == value.Absent {
		return columns
	}
	for _, mark := range marks.Fields {
		columns = columns.With(strings.TrimSuffix(detailsColumn+"."+mark.Name, "."), mark.Value)
	}
	mark := func(name string, fields []string) {
		for _, field := range fields {
			if reason := unknown.Reason(marks, field); reason != "" {
				columns = columns.With(name, value.OfString(reason))
			}
		}
	}
	for _, column := range t.commonColumns() {
		if column.text(r) == "" {
			mark(column.name, column.template.fields())
		}
	}
	if r.Tags.Kind == value.Absent && (t.entry.Tags != "" || r.Arn == "") {
		if mark(rows.TagsColumn, t.tagFields()); r.Name == "" {
			mark(nameColumn, t.tagFields())
		}
	}
	return columns
}

// Unread returns Resource.Unknown for a resource that was saved. It lacks the optional parts that some paths name.
// If it is partial, the snapshot does not say which other part failed, so whatever one could have added is unknown.
// lacks, if set, names the operations that count as answering nothing.
func (t *Type) Unread(r Resource, named []string, lacks func(*registry.Operation) bool) value.Value {
	fields := t.needsOf(&resolve.Uses{Paths: named}).fields
	var row value.Value
	for _, p := range t.parts() {
		if lacks != nil && lacks(p.op) {
			continue
		}
		reason := PartlySaved
		if p.isOptional {
			reason = NotSaved + p.op.Action()
		}
		if p.isOptional && p.gives(fields) && p.when.holds(r.Details, anyPlace) || !p.isOptional && r.IsPartial {
			row = unknown.Mark(row, reason, resolve.Part{Fields: p.fields}.Lacking(r.Details)...)
		}
	}
	return t.unknownColumns(r, unknown.Marks(row))
}

// The reasons why a column of a saved resource is unknown. An action follows NotSaved.
const (
	PartlySaved = "not all details were read when the snapshot was saved"
	NotSaved    = "a snapshot does not hold the answer of "
)
