package resolve

import (
	"cmp"
	"slices"
	"strings"

	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

// rowType is what the catalog tells of a step's rows: which resource they are, and the values that identify one.
type rowType struct {
	op *registry.Operation
	// resources are the names that the resource goes by, the likeliest first.
	resources []phrase
	// fields are the row's own top-level texts, and parameters those of the call that returned it.
	fields, parameters []string
	// nestedFields are the texts one level down.
	nestedFields []string
}

// listWords end the name of a list without changing what it holds: DomainStatusList holds domains.
var listWords = []string{"list", "summary", "info", "description", "detail", "status"}

func rowTypeOf(c *call) rowType {
	t := rowType{op: c.op}
	listed := titleOf(c.op).listed()
	t.resources = []phrase{listed}
	if layout := rows.For(c.op); !layout.IsListing() {
		t.resources = append(t.resources, listed.without(viewWords...))
	} else if item := phraseOf(layout.Resource()).without(listWords...); listed.endsWith(item) {
		t.resources = append(t.resources, item)
	}
	for _, b := range c.bindings {
		t.parameters = append(t.parameters, b.column)
	}
	for _, field := range c.baseInput.Fields {
		if field.Kind == value.String {
			t.parameters = append(t.parameters, field.Name)
		}
	}
	return t.with(c.op)
}

// with adds the fields of an operation that returns the same resource.
func (t rowType) with(op *registry.Operation) rowType {
	t.fields, t.nestedFields = slices.Clone(t.fields), slices.Clone(t.nestedFields)
	for _, column := range rows.For(op).Columns() {
		switch {
		case !isText(column.Kind) || column.InList:
		case column.Depth() == 0:
			t.fields = append(t.fields, column.Path)
		case column.Depth() == 1:
			t.nestedFields = append(t.nestedFields, column.Path)
		}
	}
	return t
}

// is reports whether a name can mean the rows' resource: "vault" and "backup vault" are one.
func (t rowType) is(name phrase) bool {
	return slices.ContainsFunc(t.resources, name.equals) || name.endsWith(t.resources[0]) || t.resources[0].endsWith(name)
}

// identifier returns the field that holds the resource's own identifier in one of the forms, or "".
func (t rowType) identifier(forms ...string) string {
	fields := t.fields
	if !rows.For(t.op).IsListing() {
		// The one row is about what the call's parameters name.
		fields = slices.Concat(fields, t.parameters)
	}
	isNamed := func(path string) bool { return slices.ContainsFunc(t.resources, referenceAt(path).resource.equals) }
	for _, form := range forms {
		hasOtherForm := func(path string) bool { return referenceAt(path).form != form }
		own := slices.DeleteFunc(slices.Clone(fields), hasOtherForm)
		nested := slices.DeleteFunc(slices.Clone(t.nestedFields), hasOtherForm)
		found := cmp.Or(
			firstThat(own, isNamed),
			firstThat(own, func(path string) bool { return referenceAt(path).isBare() }),
			firstThat(own, func(path string) bool { return t.resources[0].endsWith(referenceAt(path).resource) }),
			// A longer name is often another resource's: a version's SigningProfileVersionArn.
			firstThat(own, func(path string) bool { return len(own) == 1 && t.is(referenceAt(path).resource) }),
			firstThat(nested, isNamed),
		)
		if found != "" {
			return found
		}
	}
	return ""
}

// referenceAt is referenceOf for a path: FunctionMetadata.Arn is the ARN of a function.
func referenceAt(path string) reference {
	parent, leaf, isNested := strings.Cut(path, ".")
	if !isNested {
		return referenceOf(path)
	}
	ref := referenceOf(leaf)
	if ref.isBare() {
		ref.resource = phraseOf(parent).without(viewWords...)
	}
	return ref
}

func firstThat(texts []string, accepts func(string) bool) string {
	if i := slices.IndexFunc(texts, accepts); i >= 0 {
		return texts[i]
	}
	return ""
}

// callOf fills the parameters of op from a row. It fails unless one of them identifies the row's own resource.
func (t rowType) callOf(op *registry.Operation, takesAny bool) (call detailCall, isIdentified bool) {
	call = detailCall{op: op, input: noInput, region: itemRuleFor(t.op).Region}
	set := func(m *registry.Member, field string) {
		v := value.OfString("<" + field + ">")
		if m.Shape.Kind == registry.List {
			v = value.OfList(v)
		}
		call.input = call.input.With(m.Name, v)
	}
	members := slices.Clone(op.Input().Members())
	slices.SortStableFunc(members, func(a, b *registry.Member) int { return boolToInt(b.Required) - boolToInt(a.Required) })
	qualifiers := itemRuleFor(t.op).qualifiersOf(op)
	for _, m := range members {
		var own, parent string
		if m.Shape.Item().Kind == registry.String && !isPaging(op, m) {
			own = t.identifierFor(m, takesAny)
		}
		// The ResourceType of a call for any resource is not the row's field of that name.
		canInherit := m.Shape.Kind == registry.String || m.Shape.Kind == registry.Enum && !takesAny
		if canInherit && !isPaging(op, m) {
			parent = t.contextFor(m)
		}
		switch {
		case own != "" && (m.Required || !isIdentified):
			set(m, own)
			isIdentified = true
		case slices.Contains(qualifiers, m.Name):
			set(m, itemRuleFor(t.op).Qualifiers[m.Name])
			call.optional = append(call.optional, m.Name)
		case parent != "" && own == "":
			set(m, parent)
		case m.Required && m.Name != op.Paging.Size:
			return call, false
		}
	}
	return call, isIdentified
}

// identifierFor returns the row's field for a parameter that is about the row's own resource, or "".
func (t rowType) identifierFor(m *registry.Member, takesAny bool) string {
	ref := referenceOf(m.Name)
	isAnyResource := takesAny && (ref.isBare() || ref.resource.equals(phrase{"resource"}))
	switch {
	case isAnyResource && ref.form == "id":
		return t.identifier("id")
	case isAnyResource:
		// A ResourceName is an ARN too.
		return t.identifier("arn")
	case ref.isBare() && !m.Required || !ref.isBare() && !t.is(ref.resource):
		return ""
	case len(t.fields) == 1 && referenceOf(t.fields[0]).form == "":
		// The listing gives bare identifiers, which its service's calls take in whatever form they name.
		return t.fields[0]
	case ref.form == "":
		return t.identifier("name", "id", "arn")
	}
	return t.identifier(ref.acceptedForms()...)
}

// contextFor returns the value for a parameter that names a parent of the row's resource, or "".
func (t rowType) contextFor(m *registry.Member) string {
	candidates := t.parameters
	if m.Required {
		candidates = slices.Concat(t.parameters, t.fields)
	}
	ref := referenceOf(m.Name)
	for _, name := range candidates {
		// A cluster that was listed by its ARN is in the column clusterArn.
		other := referenceOf(name)
		isFormOfResource := ref.form == "" && other.form != "" && other.resource.equals(ref.resource)
		if other.equals(ref) || isFormOfResource {
			return name
		}
	}
	return ""
}
