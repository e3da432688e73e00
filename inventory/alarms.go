package inventory

import (
	"cmp"
	"slices"
	"strings"

	"github.com/awsq/awsq/inventory/types"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

const (
	alarmsColumn = "Alarms"
	alarmType    = "cloudwatch:alarm"
)

// alarmMembers are the members of an item of Alarms, each with the alarm's column that gives it.
var alarmMembers = []linkedKey{
	{"Name", "Name"}, {"State", "State"}, {"Since", "Details.StateUpdatedTimestamp"},
	{"Metric", "Details.MetricName"}, {"Reason", "Details.StateReason"},
}

// alarmsMaker gives the alarms that watch a resource: those whose link from a metric's dimension leads to it. An alarm
// that only notifies it is in UsedBy.
type alarmsMaker struct{ *linkMaker }

func (r *Resources) addAlarms() (*addedColumn, error) {
	if err := r.checkLinks(); err != nil {
		return nil, err
	}
	var members []string
	for _, member := range alarmMembers {
		members = append(members, member.path)
	}
	return listColumn(alarmsColumn, members, r.newAlarmsMaker()), nil
}

func (r *Resources) newAlarmsMaker() alarmsMaker {
	m := r.newLinkMaker([]*types.Type{types.Find(alarmType)})
	m.isInward, m.keys, m.column = true, alarmMembers, alarmsColumn
	m.follows = func(link types.Link, _ bool) bool { return strings.HasSuffix(link.Path, "Dimensions.Value") }
	return alarmsMaker{m}
}

// listColumn returns a column whose cell is a list of objects.
func listColumn(path string, members []string, maker columnMaker) *addedColumn {
	kinds := map[string]registry.Kind{
		"Since": registry.Time, "Time": registry.Time, "Depth": registry.Int, "Missing": registry.Bool,
	}
	added := &addedColumn{path: path, maker: maker}
	for _, member := range members {
		kind := cmp.Or(kinds[member], registry.String)
		added.columns = append(added.columns, rows.Column{Path: path + "." + member, Kind: kind, InList: true})
	}
	return added
}

// cells puts the alarms that ring first.
func (m alarmsMaker) cells(from reader, batch []*resourceRow) [][]cell {
	cells := make([][]cell, len(batch))
	for i, f := range m.follow(from, batch) {
		var items []value.Value
		var seen []*linkedResource
		for _, e := range f.edges {
			if slices.Contains(seen, e.to) {
				continue
			}
			var item fields
			for k, member := range alarmMembers {
				item = item.add(member.path, e.to.cells[k].Value)
			}
			seen, items = append(seen, e.to), append(items, item.object())
		}
		// ALARM, INSUFFICIENT_DATA and OK happen to be in the order of the alphabet.
		slices.SortStableFunc(
			items,
			func(a, b value.Value) int { return cmp.Compare(a.Get("State").Text, b.Get("State").Text) },
		)
		cells[i] = []cell{{path: alarmsColumn, Value: value.OfList(items...), whyUnknown: f.whyUnknown}}
	}
	return cells
}
