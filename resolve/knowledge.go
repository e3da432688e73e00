package resolve

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
)

// Knowledge returns what awsq knows of an operation beyond its shapes, in lines for --explain and --help: what it
// adds to the request, what AWS leaves out, and what the call costs.
func Knowledge(op *registry.Operation) []string {
	lines := []string{rulesFor(op).Note}
	for _, rule := range hiddenRulesFor(op) {
		lines = append(lines, rule.describe())
	}
	for _, rule := range detailRulesFor(op) {
		if !rule.addsTags(op) {
			lines = append(lines, rule.describe(op.Service))
		}
	}
	action := &call{step: step{source: source{op: op}}}
	if plan, err := NewPlan(Spec{Operation: op, Reveal: true}); err == nil {
		action = plan.action
	}
	lines = append(lines, describeTagCalls(findTagCalls(action)))
	lines = append(lines, itemRuleFor(op).describe(), regionRuleFor(op).describe(), dateRuleFor(op).describe())
	lines = append(lines, describeWindow(op))
	lines = slices.DeleteFunc(lines, func(line string) bool { return line == "" })
	return slices.Concat(lines, op.Knowledge(), rows.For(op).Knowledge())
}

func (r hiddenRule) describe() string {
	text := r.note()
	switch {
	case r.OnRequest && r.AskedBy != nil:
		text += ", or a -w on " + parseTrait(r.AskedBy[0]).column
	case r.OnRequest:
	case r.Send != nil:
		text = "awsq sends " + strings.Join(r.Send, " and ") + ", or AWS would leave out " + r.Omits
	case r.Also != nil:
		text = "awsq calls again with " + strings.Join(r.Also, ", then ") + ", or AWS would leave out " + r.Omits
	}
	return asCondition(r.OnlyIf) + text
}

// asCondition words the conditions of an onlyIf, as the start of a sentence.
func asCondition(conditions []string) string {
	if conditions == nil {
		return ""
	}
	return "with " + strings.ReplaceAll(strings.Join(conditions, " or "), "~", " containing ") + ", "
}

func (r detailRule) describe(service *registry.Service) string {
	text := "AWS does not fill " + strings.Join(r.paths(), ", ") + "; "
	switch {
	case r.Send != nil:
		return text + "when a query names one, awsq sends " + strings.Join(r.Send, " and ")
	case r.From != "":
		return text + "when a query names one, awsq calls " + service.Operation(r.From).Action() + " for each row"
	}
	return text + r.Advice
}

func describeTagCalls(calls []detailCall) string {
	if calls == nil {
		return ""
	}
	var actions []string
	for _, call := range calls {
		actions = append(actions, call.op.Action())
	}
	return "the rows have no Tags; when a query names them, awsq calls " + strings.Join(actions, " and ") + " for each row"
}

func (r itemRule) describe() string {
	switch {
	case r.Qualifiers != nil:
		return "calls about these rows also get " + strings.Join(slices.Sorted(maps.Keys(r.Qualifiers)), " and ") + ": " + r.Why
	case r.Region != "":
		return "calls about these rows go to their " + r.Region + ": " + r.Why
	case r.Placeholders != nil:
		return "no call is made for a row whose " + strings.Join(slices.Sorted(maps.Keys(r.Placeholders)), " or ") +
			" is a placeholder: " + r.Why
	}
	return ""
}

func (r regionRule) describe() string {
	if r.Why == "" {
		return ""
	}
	return asCondition(r.OnlyIf) + "the call goes to " + cmp.Or(r.Region, "the region in "+r.Parameter) + ": " + r.Why
}

func (r dateRule) describe() string {
	if r.Parameters == nil {
		return ""
	}
	return "a time such as -30d or today in " + strings.Join(r.Parameters, " or ") + " is sent as a " + r.Format
}
