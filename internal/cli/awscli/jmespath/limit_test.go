package jmespath

import (
	"slices"
	"strings"
	"testing"

	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/value"
)

func TestWhatGrowsWithoutEndIsRefused(t *testing.T) {
	const pair = "`[1,2]`"
	for name, text := range map[string]string{
		"lists":     strings.Repeat("[@,@] | ", 60) + "@",
		"objects":   strings.Repeat("{a: @, b: @} | ", 60) + "@",
		"flattened": strings.Repeat("[@,@][] | ", 60) + "length(@)",
		"text":      strings.Repeat("join('', [@,@]) | ", 60) + "length(@)",
		"escapes":   strings.Repeat("to_string([@]) | ", 60) + "length(@)",
		"separator": strings.Repeat("[@,@][] | ", 16) + "join(to_string(@), @)",
		"maps":      strings.Repeat("map(&", 60) + "@" + strings.Repeat(", "+pair+")", 60),
		"filters":   strings.Repeat(pair+"[?", 60) + "@" + strings.Repeat("]", 60),
	} {
		expression, err := Compile(text)
		if err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		_, err = expression.Search(value.OfString("x"))
		if !problem.IsUsage(err) || !strings.Contains(err.Error(), "64 MB") {
			t.Errorf("%s: got %v", name, err)
		}
	}
}

func TestALargeReplyRaisesTheLimit(t *testing.T) {
	const count = 200_000
	item := value.OfObject().With("Key", value.OfString("logs/2026/a.gz")).With("Size", value.OfInt(7))
	expression, _ := Compile("sort_by([?Size > `1`], &Key)[].{k: Key, s: Size, both: [Key, Size]} | length(@)")
	got, err := expression.Search(value.OfList(slices.Repeat([]value.Value{item}, count)...))
	if err != nil || got.Text != "200000" {
		t.Errorf("got %s: %v", got.Text, err)
	}
}
