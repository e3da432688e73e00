package complete

import (
	"slices"
	"strings"

	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/resolve"
)

// hint completes [SERVICE:]ACTION[:FIELD].
func (c *call) hint(typed string) reply {
	head, last := cutAfterLast(typed, ":")
	given, service := strings.Split(head, ":"), c.op.Service
	given = given[:len(given)-1]
	if len(given) > 0 {
		if other, err := registry.FindService(given[0]); err == nil {
			given, service = given[1:], other
		}
	}
	inputs := resolve.Inputs(c.op, service)
	var listers []candidate
	for _, input := range inputs {
		if input.Operation != c.op {
			listers = append(listers, candidate{text: input.Operation.Action(), description: input.Parameter + " from " + input.Field})
		}
	}
	switch len(given) {
	case 0:
		r := offer(last, listers)
		if len(r.candidates) == 0 && head == "" && last != "" {
			r = services(last, nil)
			for i := range r.candidates {
				r.candidates[i].text, r.candidates[i].isOpen = r.candidates[i].text+":", true
			}
		}
		return r.behind(head)
	case 1:
		return offer(last, plain(fields(inputs, offer(given[0], listers))...)).behind(head)
	}
	return reply{}
}

// fields returns those of the action that is named in full, or else of the likeliest match. The usual field leads.
func fields(inputs []resolve.Input, matches reply) []string {
	for _, match := range slices.Concat(plain(matches.typed), matches.candidates) {
		for _, input := range inputs {
			if input.Operation == input.Operation.Service.Operation(match.text) {
				return slices.Concat([]string{input.Field}, input.Fields)
			}
		}
	}
	return nil
}
