package types

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

// forEachType runs a check on every type. Subtests would bury a failure among a thousand passes.
func forEachType(t *testing.T, check func(typ *Type, fail func(format string, args ...any))) {
	t.Helper()
	for _, typ := range All() {
		check(typ, func(format string, args ...any) {
			t.Helper()
			t.Errorf("%s: "+format, append([]any{typ}, args...)...)
		})
	}
}

func TestEveryTypePlansWithFreeReadsOnly(t *testing.T) {
	kebab := regexp.MustCompile(`^[a-z0-9]+(-[a-z0-9]+)*$`)
	forEachType(t, func(typ *Type, fail func(string, ...any)) {
		if service, err := registry.FindService(typ.Service); err != nil || service.Name != typ.Service {
			fail("the file is not named for a service")
		}
		if !kebab.MatchString(typ.kind()) {
			fail("the kind is not in kebab case")
		}
		operations, err := typ.OperationsFor(everything(typ))
		if err != nil {
			fail("%v", err)
		}
		for _, op := range operations {
			if op.Verdict != registry.Read {
				fail("%s is %s", op, op.Verdict)
			}
			if op.Price() != "" {
				fail("AWS bills %s %s", op, op.Price())
			}
		}
	})
}

// fieldSet holds the columns that a type's rows have so far.
type fieldSet []rows.Column

// has reports whether a path is a column, lies above one, or lies in a map or document.
func (s fieldSet) has(path string) bool {
	if path == "partition" || path == "account" || path == "region" {
		return true
	}
	if inVPC, ok := strings.CutPrefix(path, defaultVPCPrefix); ok {
		plan, _ := Find(vpcType).Plan()
		return fieldSet(plan.Columns()).has(inVPC)
	}
	return slices.ContainsFunc(s, func(c rows.Column) bool {
		isWithin := c.Open && (c.Path == "" || strings.HasPrefix(path, c.Path+"."))
		return isWithin || strings.HasPrefix(c.Path+".", path+".")
	})
}

func (s fieldSet) with(t *testing.T, typ *Type, c call) fieldSet {
	op, err := c.operation(typ.Service)
	if err != nil {
		t.Fatalf("%s: %v", typ, err)
	}
	s = slices.Clone(s)
	for _, column := range rows.For(op).Columns() {
		if c.as != "" {
			column.Path = strings.TrimSuffix(c.as+"."+column.Path, ".")
		}
		s = append(s, column)
	}
	return s
}

func (c call) fields() []string {
	fields := conditions{c.when}.fields()
	for _, p := range c.parameters {
		fields = append(fields, p.text.fields()...)
	}
	return fields
}

func TestEveryFieldExists(t *testing.T) {
	forEachType(t, func(typ *Type, fail func(string, ...any)) {
		plan, err := typ.Plan()
		if err != nil {
			return
		}
		require := func(s fieldSet, where string, fields ...string) {
			for _, field := range fields {
				if !s.has(field) {
					fail("%s lacks the field %s", where, field)
				}
			}
		}
		e, listed := typ.entry, fieldSet(plan.Columns())
		require(nil, "the place", e.List.fields()...)
		// A row must keep its identifier when a detail call is denied.
		require(listed, "the listing", e.ID.fields()...)
		whole := listed
		for _, c := range slices.Concat(e.Details, e.Parts) {
			require(listed, "the listing", c.fields()...)
			whole = whole.with(t, typ, c)
			if op, _ := c.operation(typ.Service); rows.For(op).IsListing() && c.as == "" {
				fail("%s gives many rows, and needs a name to go under", op)
			}
		}
		if e.Join.isSet() {
			require(listed, "the listing", e.Join.on)
			require(fieldSet{}.with(t, typ, e.Join), "the join", e.Join.on)
			whole = whole.with(t, typ, e.Join)
		}
		if e.Needs.isSet() {
			require(fieldSet{}.with(t, typ, e.Needs), "needs", e.Needs.fields()...)
		}
		require(whole, "the row", slices.Concat(e.Name, e.Arn, e.State, e.Created, e.Region, e.Owner).fields()...)
		require(whole, "the row", slices.Concat(e.Default, e.Dead, e.Skip).fields()...)
		require(whole, "the row", slices.Concat(e.Aliases, e.Networks, e.Volatile)...)
		if e.Tags != "" && e.Tags != noTags {
			require(whole, "the row", e.Tags)
		}
	})
}

// choicesOf collects the values of the enums with this name in a shape. isFree is true if one such member is no enum.
func choicesOf(shape *registry.Shape, name string, seen map[*registry.Shape]bool) (choices []string, isFree bool) {
	if seen[shape] {
		return nil, false
	}
	seen[shape] = true
	for _, m := range shape.Members() {
		item := m.Shape.Item()
		inner, isInnerFree := choicesOf(item, name, seen)
		choices, isFree = append(choices, inner...), isFree || isInnerFree
		if m.Name == name {
			choices, isFree = append(choices, item.Choices()...), isFree || item.Kind != registry.Enum
		}
	}
	return choices, isFree
}

func TestConditionsOnEnumsNameAValueOfTheEnum(t *testing.T) {
	forEachType(t, func(typ *Type, fail func(string, ...any)) {
		operations, _ := typ.Operations()
		for _, c := range slices.Concat(slices.Concat(typ.entry.Default, typ.entry.Dead, typ.entry.Skip)...) {
			leaf := c.field[strings.LastIndexByte(c.field, '.')+1:]
			choices, isFree := choicesOf(operations[0].Output(), leaf, map[*registry.Shape]bool{})
			for _, glob := range c.globs {
				// Some services send their enums in another letter case than their model has.
				isChoice := func(choice string) bool { return strings.EqualFold(choice, glob.glob()) }
				if !isFree && choices != nil && !slices.ContainsFunc(choices, isChoice) {
					fail("%s is never %s, only %v", c.field, glob.glob(), choices)
				}
			}
		}
	})
}

func TestThereAreEnoughTypes(t *testing.T) {
	if count, services := len(All()), len(Services()); count < 600 || services < 150 {
		t.Errorf("%d types in %d services, want at least 600 in 150", count, services)
	}
}

func TestNoListingIsUsedTwiceWithoutTellingItsRowsApart(t *testing.T) {
	seen := map[string]*Type{}
	forEachType(t, func(typ *Type, fail func(string, ...any)) {
		key := typ.Service + " " + typ.entry.List.action
		for _, p := range typ.entry.List.parameters {
			key += " " + p.text.fill(value.Value{}, anyPlace)
		}
		if other := seen[key]; other != nil && (other.entry.Skip == nil || typ.entry.Skip == nil) {
			fail("%s has the same listing", other)
		}
		seen[key] = typ
		if other := seen[typ.CloudFormation]; other != nil && other.Service != typ.Service {
			fail("%s is %s too", other, typ.CloudFormation)
		}
		if typ.CloudFormation != "" {
			seen[typ.CloudFormation] = typ
		}
	})
}
