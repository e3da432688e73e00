package resolve

import (
	"slices"
	"strings"

	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

// ParentColumn holds the listed resource that a row was called for. Rows have it only if the query names it.
const ParentColumn = "_Parent"

// IsParentPath reports whether a path is ParentColumn or lies under it.
func IsParentPath(path string) bool {
	head, _, _ := strings.Cut(path, ".")
	return strings.EqualFold(head, ParentColumn)
}

// parentStep returns the innermost list that the action takes a value from, or nil.
func (p *Plan) parentStep() *call {
	var parent *call
	for i, c := range p.lists {
		if c.isListing() && slices.ContainsFunc(p.action.bindings, func(b binding) bool { return b.step == i }) {
			parent = c
		}
	}
	return parent
}

func (p *Plan) parentColumns() []rows.Column {
	parent := p.parentStep()
	if parent == nil {
		return nil
	}
	columns := slices.Clone(typeColumns)
	if parent.op != nil {
		columns = slices.Clone(rows.For(parent.op).Columns())
	}
	for i, column := range columns {
		columns[i].Path = strings.TrimSuffix(ParentColumn+"."+column.Path, ".")
	}
	return columns
}

// addParents makes the action's rows carry their parents, or stand for the empty ones, if the uses need that.
func (p *Plan) addParents(uses Uses) error {
	if p.parentStep() == nil {
		if uses.KeepEmpty {
			return problem.Usagef("--keep-empty is for listed resources, and %s lists none first", p.action.op).
				Hintf("name the resources' listing with -i, or leave --keep-empty out")
		}
		return nil
	}
	p.keepsEmpty, p.carriesParents = uses.KeepEmpty, slices.ContainsFunc(uses.Paths, IsParentPath)
	for _, c := range uses.Conditions {
		if c.asksForAbsence() && !IsParentPath(c.Path) {
			p.keepsEmpty = p.keepsEmpty || p.identifiesRow(c.Path)
			p.countsEmpty = true
		}
	}
	// A row of a batch call does not always tell which of the batch it belongs to.
	if p.keepsEmpty || p.carriesParents {
		p.action.batch = 1
	}
	return nil
}

func (c Comparison) asksForAbsence() bool {
	return c.Operator == "not exists" || c.Operator == "=" && slices.Equal(c.Values, []string{""})
}

// identifiesRow reports whether a column is the identifier of the action's rows. No real row lacks its identifier,
// so a condition that asks for an empty one can only be about the listed resources that have no row.
func (p *Plan) identifiesRow(path string) bool {
	layout := rows.For(p.action.op)
	i := slices.IndexFunc(layout.Columns(), func(c rows.Column) bool { return strings.EqualFold(c.Path, path) })
	if i < 0 || !layout.IsListing() || slices.Contains(p.Leading(), layout.Columns()[i].Path) {
		return false
	}
	column := layout.Columns()[i]
	if column.InList || column.Open {
		return false
	}
	segments := strings.Split(column.Path, ".")
	ref := referenceOf(column.Leaf())
	if ref.isBare() && len(segments) > 1 {
		ref.resource = phraseOf(segments[len(segments)-2])
	}
	subject := slices.Concat(titleOf(p.action.op).subject, phraseOf(layout.Resource()))
	if last := len(ref.resource) - 1; ref.form == "" && slices.Contains(otherIdentifierWords, ref.resource[last]) {
		return len(segments) == 1 && (last == 0 || ref.resource[0] == "serial" || subject.endOf(ref.resource[:last]) > 0)
	}
	isOnlyColumn := len(layout.Columns()) == 1
	return isOnlyColumn || ref.form != "" && (ref.isBare() || subject.endOf(ref.resource) > 0)
}

// otherIdentifierWords end the names of identifiers that are no ID, ARN or name: Key, imageDigest, SerialNumber.
var otherIdentifierWords = []string{"key", "digest", "number"}

// withParent adds the rows that a resource was listed as: one, or a list if several gave the same parameters.
func (r *resource) withParent(row value.Value) value.Value {
	switch len(r.listedAs) {
	case 0:
		return row
	case 1:
		return row.With(ParentColumn, r.listedAs[0])
	}
	return row.With(ParentColumn, value.OfList(r.listedAs...))
}
