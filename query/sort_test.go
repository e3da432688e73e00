package query

import (
	"context"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/awsq/awsq/filters"
	"github.com/awsq/awsq/test/testenv"
	"github.com/awsq/awsq/value"
)

// setFor changes a variable until the test ends.
func setFor(t *testing.T, variable *int, to int) {
	before := *variable
	*variable = to
	t.Cleanup(func() { *variable = before })
}

func TestSortInRunsIsTheStableSort(t *testing.T) {
	setFor(t, &sortMemory, 0)
	cell := rapid.SampledFrom([]value.Value{
		{}, value.Mask, value.OfInt(9), value.OfString("9.0"), value.OfString("10"), value.OfString("a"),
		value.OfString("A"), value.OfString("10.0.0.2"), value.OfString("2025-01-02T03:04:05Z"),
		value.OfString("1.2.10"), value.OfList(value.OfString("b"), value.OfInt(1)),
	})
	type arrival struct {
		row value.Value
		position
	}
	testenv.Property(t, func(t *rapid.T) {
		sortMemory = rapid.SampledFrom([]int{1, 1500, 6000, 1 << 20}).Draw(t, "memory")
		s := sorter{limit: rapid.SampledFrom([]int{0, 0, 1, 7, 40}).Draw(t, "limit")}
		s.by = []SortBy{{"A", rapid.Bool().Draw(t, "descending")}, {"Version", false}}
		var all []arrival
		for i := range rapid.IntRange(0, 80).Draw(t, "rows") {
			row := value.OfObject().With("A", cell.Draw(t, "a")).With("Version", cell.Draw(t, "version"))
			// The rows that --each makes of one row have the same position.
			at := position{rapid.IntRange(0, 2).Draw(t, "target"), i / 9}
			next := arrival{row.With("Number", value.OfInt(int64(i))), at}
			all = append(all, next)
			s.add(next.row, next.row.Without("A"), next.position)
		}
		keyed := func(a arrival) sortedRow {
			key := func(path string) filters.SortKey { return filters.SortKeyFor(path, a.row.Get(path)) }
			return sortedRow{keys: []filters.SortKey{key("A"), key("Version")}, position: a.position}
		}
		slices.SortStableFunc(all, func(a, b arrival) int { return s.compare(keyed(a), keyed(b)) })
		if s.limit > 0 {
			all = all[:min(len(all), s.limit)]
		}
		var got []value.Value
		err := s.each(func(rows []value.Value) error {
			got = append(got, rows...)
			return nil
		})
		isSame := func(v value.Value, a arrival) bool { return v.Equal(a.row.Without("A")) }
		if err != nil || !slices.EqualFunc(got, all, isSame) {
			t.Fatalf("got %s, %v", value.OfList(got...).JSON(), err)
		}
	})
}

func TestSortWithLimitHoldsFewRows(t *testing.T) {
	s := sorter{by: []SortBy{{"", true}}, limit: 3}
	for i := range 5000 {
		s.add(value.OfInt(int64(i)), value.OfInt(int64(i)), position{index: i})
		if len(s.held) > 300 || len(s.runs) > 0 {
			t.Fatalf("%d rows and %d runs after row %d", len(s.held), len(s.runs), i)
		}
	}
}

// sortLongRows sorts so many rows of 1 MB, which come in reverse. It returns the numbers of the rows that it got, and
// counts those that were fetched.
func sortLongRows(t *testing.T, count int) (got []string, fetched int, notes string, err error) {
	setFor(t, &sortMemory, 3<<20)
	q := Query{Pipeline: Pipeline{Sort: []SortBy{{Path: "Number"}}}, Note: func(text string) { notes += text }}
	q.Source = func(_ context.Context, to Receiver) (err error) {
		for ; fetched < count && err == nil; fetched++ {
			row := value.OfObject().With("Number", value.OfInt(int64(count-fetched)))
			err = to.Rows(Target{}, []value.Value{row.With("Text", value.OfString(strings.Repeat("x", 1<<20)))})
		}
		return err
	}
	_, err = Run(t.Context(), q, func(rows []value.Value) error {
		for _, row := range rows {
			got = append(got, row.Get("Number").Text)
		}
		return nil
	})
	return got, fetched, notes, err
}

func TestLongSortWithAndWithoutTemporaryFolder(t *testing.T) {
	folder := t.TempDir()
	for temporary, hasNote := range map[string]bool{folder: false, filepath.Join(folder, "missing"): true} {
		t.Setenv("TMPDIR", temporary)
		got, _, notes, err := sortLongRows(t, 13)
		const want = "[1 2 3 4 5 6 7 8 9 10 11 12 13]"
		if err != nil || fmt.Sprint(got) != want || strings.Contains(notes, "TMPDIR") != hasNote {
			t.Errorf("in %s: %v with the notes %q, %v", temporary, got, notes, err)
		}
	}
}
