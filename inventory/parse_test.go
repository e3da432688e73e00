package inventory

import (
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/awsq/awsq/test/testenv"
	"github.com/awsq/awsq/value"
)

func drawValue(r *rapid.T, depth int) value.Value {
	text := rapid.StringOfN(rapid.RuneFrom([]rune("a\"\\,:]}é\n ")), 0, 4, -1)
	switch kind := rapid.IntRange(0, 3+min(depth, 2)).Draw(r, "kind"); kind {
	case 0:
		return value.Value{}
	case 1:
		return value.OfBool(rapid.Bool().Draw(r, "bool"))
	case 2:
		number := rapid.SampledFrom([]string{"0", "-1.50", "2e+9"}).Draw(r, "number")
		return value.Value{Kind: value.Number, Text: number}
	case 3:
		return value.OfString(text.Draw(r, "text"))
	default:
		container := value.Value{Kind: value.List + value.Kind(kind-4)}
		for range rapid.IntRange(0, 3).Draw(r, "length") {
			field := value.Field{Value: drawValue(r, depth-1)}
			if container.Kind == value.Object {
				field.Name = text.Draw(r, "name")
			}
			container.Fields = append(container.Fields, field)
		}
		return container
	}
}

func TestAnyValueIsParsedAsItWasWritten(t *testing.T) {
	testenv.Property(t, func(r *rapid.T) {
		v := drawValue(r, 4)
		for _, indent := range []string{"", "\t"} {
			if got := parseValue(string(v.AppendJSON(nil, "", indent))); !got.Equal(v) {
				r.Fatalf("got %s, want %s", got.JSON(), v.JSON())
			}
		}
	})
}

func TestWhatIsNestedTooDeepStaysText(t *testing.T) {
	const inner = `{"a":["]",1]}`
	v := parseValue(strings.Repeat("[", value.MaxDepth) + inner + ",2" + strings.Repeat("]", value.MaxDepth))
	if got := v.Scalars(); len(got) != 2 || got[0].Text != inner || got[1].Text != "2" {
		t.Errorf("got %v", got)
	}
}
