package inventory

import (
	"fmt"
	"strings"
	"testing"
)

func TestDiff(t *testing.T) {
	const queue = "sqs:queue"
	one := func(details string) fixed { return listed(resource(queue, "a", details)) }
	none := fixed{coverage: one(`{}`).coverage}
	unread := fixed{coverage: []Coverage{denied(queue)}}
	lacksDetails := fixed{one(`{}`).resources, []Coverage{denied(queue)}}
	lacksDetails.resources[0].IsPartial, lacksDetails.coverage[0].LacksDetailsOnly = true, true
	excused := func(status Status) fixed {
		return fixed{coverage: []Coverage{{Place: home, Type: queue, Status: status}}}
	}
	for _, c := range []struct {
		name     string
		old, now fixed
		want     string
	}{
		{"a new resource", none, one(`{}`), "added a"},
		{"a resource that is gone", one(`{}`), none, "removed a"},
		{"a field", one(`{"A":{"B":1,"C":2}}`), one(`{"A":{"B":3,"C":2}}`), "changed a A.B 1 3"},
		{"an emptied tag", one(`{"Tags":{"K":"v"}}`), one(`{"Tags":{"K":""}}`), `changed a Tags.K "v" ""`},
		{"an item of a list", one(`{"L":[1,2]}`), one(`{"L":[2,3,1]}`), "changed a L null [3]"},
		{"a policy", one(`{"P":"{\"E\":\"Deny\"}"}`), one(`{"P":"{\"E\":\"Allow\"}"}`), `changed a P.E "Deny" "Allow"`},
		{"another order", one(`{"L":[1,{"A":1,"B":[2,3]}]}`), one(`{"L":[{"B":[3,2],"A":1},1]}`), ""},
		{
			"a field that changes by itself", one(`{"Attributes":{"ApproximateNumberOfMessages":"1"}}`),
			one(`{"Attributes":{"ApproximateNumberOfMessages":"2"}}`), "",
		},
		{"a secret, which is masked", one(`{"DB_PASSWORD":"hush-1"}`), one(`{"DB_PASSWORD":"hush-1"}`), ""},
		{"a denial now", one(`{}`), unread, "unknown a"},
		{"a denial then", unread, one(`{}`), "unknown a"},
		{"a denial, and nothing known", none, unread, "unknown"},
		{"a service that is now switched off", one(`{}`), excused(NotEnabled), "unknown a"},
		{"a service that was switched off", excused(NotEnabled), one(`{}`), "unknown a"},
		{"a service that is not offered", one(`{}`), excused(NotOffered), "unknown a"},
		{"a service that was never switched on", none, excused(NotEnabled), ""},
		{"a type that was not asked for", one(`{}`), fixed{}, "unknown a"},
		{"details that were denied", one(`{"A":1}`), lacksDetails, "unknown a A 1 null"},
	} {
		for kind, now := range liveAndSaved(t, c.now) {
			if got := changesOf(t, open(t, save(t, "old", c.old)), now); got != c.want {
				t.Errorf("%s, %s: got %q, want %q", c.name, kind, got, c.want)
			}
		}
	}
}

func changesOf(t *testing.T, old *Snapshot, now Source) string {
	t.Helper()
	var got []string
	err := Diff(t.Context(), old, now, DiffReceiver{
		OldCovered: ignoreCoverage, NewCovered: ignoreCoverage,
		Change: func(change Change) error {
			text := fmt.Sprint(change.Kind, " ", change.ID)
			if change.Path != "" {
				text += " " + change.Path + " " + change.Old.JSON() + " " + change.New.JSON()
			}
			got = append(got, strings.TrimSpace(text))
			return nil
		},
	})
	if err != nil {
		t.Fatal(err)
	}
	return strings.Join(got, ", ")
}
