package resolve

import (
	"slices"
	"strings"
	"testing"

	"github.com/awsq/awsq/internal/base/servicedata"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
)

// forEachEntry checks that a file's keys are services and reads of the catalog, and gives check each entry.
func forEachEntry[T any](t *testing.T, table *servicedata.Table[map[string]T], check func(*registry.Operation, T)) {
	t.Helper()
	all, err := table.All()
	if err != nil {
		t.Fatal(err)
	}
	for name, entries := range all {
		service, err := registry.FindService(name)
		if err != nil || service.Name != name {
			t.Errorf("%s is no service's name", name)
			continue
		}
		for opName, entry := range entries {
			if opName == everyOperation {
				continue
			}
			if op := service.Operation(opName); op == nil || op.Name != opName || op.Verdict == registry.Refused {
				t.Errorf("%s has no read %s", name, opName)
			} else {
				check(op, entry)
			}
		}
	}
}

func checkConditions(t *testing.T, op *registry.Operation, conditions ...string) {
	t.Helper()
	for _, condition := range conditions {
		if name, _, _ := strings.Cut(condition, "~"); !isSpelled(neededParam{op, name}) {
			t.Errorf("%s has no parameter %s", op, name)
		}
	}
}

// checkColumns checks that each path is a column of the operation's rows, or has columns under it.
func checkColumns(t *testing.T, op *registry.Operation, paths ...string) {
	t.Helper()
	for _, path := range paths {
		if !slices.ContainsFunc(rows.For(op).Columns(), func(c rows.Column) bool { return strings.HasPrefix(c.Path+".", path+".") }) {
			t.Errorf("%s has no column %s", op, path)
		}
	}
}

// checkSendable checks values that awsq adds by itself: the operation takes them, and they uncover no secret.
func checkSendable(t *testing.T, op *registry.Operation, pairs ...string) {
	t.Helper()
	checkValues(t, op, pairs...)
	if t.Failed() || op.Verdict != registry.Read {
		return
	}
	if err := op.Permit(parsePairs(op, pairs, testTime), false); err != nil {
		t.Errorf("%s: %v", op, err)
	}
}

func TestHiddenRulesMatchTheCatalog(t *testing.T) {
	forEachEntry(t, hiddenRules, func(op *registry.Operation, rules []hiddenRule) {
		for _, r := range rules {
			if r.Omits == "" || boolToInt(r.Send != nil)+boolToInt(r.Also != nil)+boolToInt(r.Advice != "") != 1 {
				t.Errorf("%s: a rule needs omits, and one of send, also and advice", op)
			}
			if !slices.Contains([]string{"", noteIfAsked, noteIfEmpty, noteNever}, r.Note) {
				t.Errorf("%s: %q is no time for a note", op, r.Note)
			}
			checkSendable(t, op, r.Send...)
			for _, pair := range r.Also {
				checkSendable(t, op, pair)
			}
			checkConditions(t, op, slices.Concat(r.Unless, r.OnlyIf)...)
			// A listing of bare ARNs is asked through the columns of the call that describes them.
			described := op
			if len(rows.For(op).Columns()) == 1 {
				for _, call := range rowTypeOf(&call{step: step{source: source{op: op}}}).describeCalls() {
					described = call.op
				}
			}
			for _, text := range r.AskedBy {
				checkColumns(t, described, parseTrait(text).column)
			}
		}
	})
}

func TestDetailRulesMatchTheCatalog(t *testing.T) {
	forEachEntry(t, detailRules, func(op *registry.Operation, rules []detailRule) {
		for _, r := range rules {
			ways := boolToInt(r.Send != nil) + boolToInt(r.From != "") + boolToInt(r.Advice != "")
			if saysNoTags := r.addsTags(op) && ways == 0 && r.Why != ""; ways != 1 && !saysNoTags {
				t.Errorf("%s: a rule needs one of send, from and advice", op)
			}
			if !r.addsTags(op) {
				checkColumns(t, op, r.paths()...)
			}
			checkSendable(t, op, r.Send...)
			if r.From != "" {
				checkDetailCall(t, op, r)
			}
		}
	})
}

func checkDetailCall(t *testing.T, op *registry.Operation, r detailRule) {
	t.Helper()
	from := op.Service.Operation(r.From)
	if from == nil || from.Verdict != registry.Read {
		t.Errorf("%s: %s is no plain read", op, r.From)
		return
	}
	if checkValues(t, from, r.With...); !isTagCall(from) {
		checkColumns(t, from, r.Fields...)
	}
	input := r.call(op.Service).input
	for _, m := range from.Input().Members() {
		if m.Required && input.Get(m.Name).IsEmpty() {
			t.Errorf("%s: %s needs %s", op, from, m.Name)
		}
	}
	for _, field := range append(variablesIn(input), r.Region) {
		if field != "" && !isPlaceVariable(field) && op.Input().Member(field) == nil {
			checkColumns(t, op, joinPath(r.Under, field))
		}
	}
}

func TestItemRulesMatchTheCatalog(t *testing.T) {
	forEachEntry(t, itemRules, func(op *registry.Operation, r itemRule) {
		if r.describe() == "" || r.Why == "" {
			t.Errorf("%s: the rule is empty, or has no reason", op)
		}
		for name, field := range r.Qualifiers {
			checkColumns(t, op, field)
			isTaken := func(other *registry.Operation) bool {
				return other != op && slices.Contains(r.qualifiersOf(other), name)
			}
			if !slices.ContainsFunc(op.Service.Reads(), isTaken) {
				t.Errorf("%s: no read takes %s", op, name)
			}
		}
		for field := range r.Placeholders {
			checkColumns(t, op, field)
		}
		if r.Region != "" {
			checkColumns(t, op, r.Region)
		}
	})
}

func TestRegionRulesMatchTheCatalog(t *testing.T) {
	forEachEntry(t, regionRules, func(op *registry.Operation, r regionRule) {
		if r.Why == "" || (r.Region == "") == (r.Parameter == "") {
			t.Errorf("%s: a rule needs a reason, and either a region or a parameter", op)
		}
		if r.Parameter != "" {
			checkConditions(t, op, r.Parameter)
		}
	})
	all, _ := regionRules.All()
	for name, entries := range all {
		service, _ := registry.FindService(name)
		for _, condition := range entries[everyOperation].OnlyIf {
			isUsed := func(op *registry.Operation) bool { return slices.Contains(regionRuleFor(op).OnlyIf, condition) }
			if !slices.ContainsFunc(service.Reads(), isUsed) {
				t.Errorf("no read of %s takes %s", name, condition)
			}
		}
	}
}

func hasTextAt(shape *registry.Shape, path, end string, depth int) bool {
	if shape = shape.Item(); shape.Kind == registry.String {
		return strings.HasSuffix(path, "."+end)
	}
	return depth > 0 && slices.ContainsFunc(shape.Members(), func(m *registry.Member) bool {
		return hasTextAt(m.Shape, path+"."+m.Name, end, depth-1)
	})
}

func TestDateRulesMatchTheCatalog(t *testing.T) {
	forEachEntry(t, dateRules, func(op *registry.Operation, r dateRule) {
		if dateLayouts[r.Format] == "" {
			t.Errorf("%s: %q is no format", op, r.Format)
		}
		for _, end := range r.Parameters {
			if !hasTextAt(op.Input(), "", end, 6) {
				t.Errorf("%s has no text parameter %s", op, end)
			}
		}
		if r.TimeIf != "" {
			checkConditions(t, op, r.TimeIf)
		}
	})
}
