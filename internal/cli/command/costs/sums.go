package costs

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"strconv"

	"github.com/awsq/awsq/internal/base/names"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/value"
)

var amountColumns = []string{"Cost", "Before", "Change", "Percent"}

// sums adds up one account's days.
type sums struct {
	*comparison
	byKeys map[string]*group
}

// group is one service, or whatever else the costs are grouped by.
type group struct {
	id           string
	keys         []value.Field
	unit         value.Value
	cost, before float64
}

// add takes natural rows, which have Start, End, the keys, and then the metric in AWS's spelling.
func (s *sums) add(days []value.Value) error {
	for _, row := range days {
		at := slices.IndexFunc(row.Fields, func(f value.Field) bool {
			return names.Fold(f.Name) == names.Fold(s.metric)
		})
		amount, err := strconv.ParseFloat(row.Fields[max(at, 0)].Text, 64)
		if at < 2 || err != nil {
			return problem.Failf("AWS's reply has no amount of %s for %s", s.metric, row.Get("Start").Text)
		}
		keys := slices.Clone(row.Fields[2:min(at, 2+len(s.keys))])
		for i := range keys {
			keys[i].Name = s.keys[i]
		}
		id := value.OfObject(keys...).JSON()
		if s.byKeys[id] == nil {
			s.byKeys[id] = &group{id: id, keys: keys, unit: row.Get("Unit")}
		}
		if row.Get("Start").Text < date(s.start) {
			s.byKeys[id].before += amount
		} else {
			s.byKeys[id].cost += amount
		}
	}
	return nil
}

// rows returns a row for each group, the dearest first. One that is new has no Percent.
func (s *sums) rows() (rows []value.Value) {
	for _, g := range slices.SortedFunc(maps.Values(s.byKeys), func(a, b *group) int {
		return cmp.Or(cmp.Compare(b.cost, a.cost), cmp.Compare(b.before, a.before), cmp.Compare(a.id, b.id))
	}) {
		row := value.OfObject(g.keys...).With("Cost", rounded(g.cost, 2)).With("Before", rounded(g.before, 2)).
			With("Change", rounded(g.cost-g.before, 2))
		if math.Abs(g.before) >= 0.005 {
			row = row.With("Percent", rounded(100*(g.cost-g.before)/math.Abs(g.before), 1))
		}
		rows = append(rows, row.With("Unit", g.unit))
	}
	return rows
}

func rounded(number float64, places int) value.Value {
	if math.Abs(number) < 0.5/math.Pow10(places) {
		// Else a small credit would print as -0.00.
		number = 0
	}
	return value.Value{Kind: value.Number, Text: strconv.FormatFloat(number, 'f', places, 64)}
}
