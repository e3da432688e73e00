package types

import (
	"context"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/value"
)

// sampler answers every call with a reply made from the catalog, in which each member has a value.
type sampler struct {
	// arnField is the member that holds the type's ARN, and arn its value.
	arnField, arn string
}

func (s sampler) Pages(_ context.Context, request registry.Request, yield func(value.Value) error) error {
	op := request.Operation
	for _, m := range op.Input().Members() {
		if m.Required && m.Name != op.Paging.Size && request.Input.Get(m.Name).IsEmpty() {
			return refusal("MissingParameter", op.String()+" needs "+m.Name)
		}
	}
	if request.Input.Get("ParentId").Text == "sample-Id" && op.Name == "ListOrganizationalUnitsForParent" {
		// Units are listed below each unit in turn, so they need an end.
		return yield(mustParse(`{"OrganizationalUnits": [{"Id": "ou-1", "Arn": "` + s.arn + `"}]}`))
	} else if op.Name == "ListOrganizationalUnitsForParent" {
		return yield(value.OfObject())
	}
	return yield(s.sample("", op.Output(), nil))
}

func (s sampler) sample(name string, shape *registry.Shape, open []*registry.Shape) value.Value {
	const deepest = 5
	switch shape.Kind {
	case registry.List:
		return value.OfList(s.sample(strings.TrimSuffix(name, "s"), shape.Elem, open))
	case registry.Map:
		return value.OfObject(value.Field{Name: "key", Value: s.sample(name, shape.Elem, open)})
	case registry.Struct, registry.Union:
		var fields []value.Field
		for _, m := range shape.Members() {
			if len(open) < deepest && !slices.Contains(open, shape) {
				fields = append(fields,
					value.Field{Name: m.Name, Value: s.sample(m.Name, m.Shape, append(open, shape))})
			}
		}
		return value.OfObject(fields...)
	case registry.Time:
		return value.OfTime(time.Date(2024, 5, 1, 0, 0, 0, 0, time.UTC))
	case registry.Bool:
		return value.OfBool(false)
	case registry.Int, registry.Long, registry.Float:
		return value.OfInt(1)
	case registry.Enum:
		return value.OfString(append(shape.Choices(), "sample")[0])
	}
	if name == s.arnField {
		return value.OfString(s.arn)
	}
	return value.OfString("sample-" + name)
}

// unconditional returns a copy of a type that keeps every row, since a sample meets no condition.
func unconditional(typ *Type) *Type {
	e := typ.entry
	e.Needs, e.Dead, e.Skip = call{}, nil, nil
	return &Type{Name: typ.Name, Service: typ.Service, entry: e}
}

var wellFormedARN = regexp.MustCompile(`^arn:aws-cn:[a-z0-9-]+:(cn-north-1)?:(111122223333|sample-\w+)?:[^\s<>{}$]+$`)

func TestEveryTypeRunsOnASampleReply(t *testing.T) {
	place := Place{Partition: "aws-cn", Account: "111122223333", Region: "cn-north-1"}
	forEachType(t, func(typ *Type, fail func(string, ...any)) {
		var aws sampler
		if arn := typ.entry.Arn; len(arn) == 1 {
			field := arn.fields()[0]
			service, resource, _ := strings.Cut(typ.entry.Arns, ":")
			aws.arnField = field[strings.LastIndexByte(field, '.')+1:]
			aws.arn = "arn:aws-cn:" + service + ":cn-north-1:111122223333:" + resource
			aws.arn = strings.ReplaceAll(aws.arn, "*", "x")
		}
		got := list(t, unconditional(typ), aws, place)
		// Other failures are expected, since a sample fills a reply's list of failed items too.
		for _, failure := range got.failures {
			if failure.Code == "MissingParameter" || failure.Code == "InvalidParameters" {
				fail("%v", failure)
			}
		}
		if len(got.resources) == 0 {
			fail("no resource")
			return
		}
		r := got.resources[0]
		if r.ID == "" || typ.entry.ID.fill(r.Details, place) == "" {
			fail("no identifier")
		}
		if typ.entry.Arn.isSet() && !wellFormedARN.MatchString(r.Arn) {
			fail("the ARN %q is malformed", r.Arn)
		}
		if typ.entry.Arn.isSet() && !slices.Contains(ForARN(r.Arn), typ) {
			fail("%s is taken for %v", r.Arn, ForARN(r.Arn))
		}
	})
}
