package complete

import (
	"slices"
	"strings"

	"github.com/awsq/awsq/inventory/types"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/resolve"
	"github.com/awsq/awsq/rows"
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
	// The usual source is listed whatever its service, but cannot follow another service's name.
	inputs := slices.DeleteFunc(resolve.Inputs(c.op, service), func(input resolve.Input) bool {
		return input.Operation == c.op || service != c.op.Service && input.Operation.Service != service
	})
	if len(inputs) == 0 && service != c.op.Service {
		inputs = listings(service)
	}
	var listers []candidate
	for _, input := range inputs {
		lister := candidate{text: input.Operation.Action()}
		if input.Field != "" {
			lister.description = input.Parameter + " from " + input.Field
		}
		if input.Operation.Service != service {
			lister.text = input.Operation.Service.Name + ":" + lister.text
		}
		listers = append(listers, lister)
	}
	switch len(given) {
	case 0:
		if head == "" && (last != "" || len(listers) == 0) {
			listers = append(listers, c.nouns(last)...)
		}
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

// nouns returns those that start with a text and can fill a parameter. Each costs the reading of a service's types.
func (c *call) nouns(typed string) (fitting []candidate) {
	nouns := slices.DeleteFunc(types.Nouns(), func(noun string) bool {
		return !strings.HasPrefix(noun, strings.ToLower(typed))
	})
	uses := c.offlineSpec().TypesThatFit(nouns)
	for _, noun := range nouns {
		if use := uses[noun]; use != "" {
			fitting = append(fitting, candidate{text: noun, description: use})
		}
	}
	return fitting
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

// listings returns every list operation of a service: where no name fits, the user can still choose a field.
func listings(service *registry.Service) []resolve.Input {
	var inputs []resolve.Input
	for _, op := range service.Reads() {
		if layout := rows.For(op); layout.IsListing() {
			input := resolve.Input{Operation: op}
			for _, column := range layout.Columns() {
				input.Fields = append(input.Fields, column.Path)
			}
			inputs = append(inputs, input)
		}
	}
	return inputs
}
