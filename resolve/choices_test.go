package resolve

import (
	"testing"

	"github.com/awsq/awsq/registry"
)

// A plan that calls an action with each of some values must keep up with the values that AWS adds.
func TestFixedChoicesCoverTheirEnums(t *testing.T) {
	count := 0
	eachRead(func(op *registry.Operation) {
		plan, err := NewPlan(Spec{Operation: op, Reveal: true})
		if err != nil {
			return
		}
		for _, b := range plan.action.bindings {
			// A single choice goes with one source of the resources, and the others with theirs.
			if each := plan.lists[b.step].Each; len(each) > 1 && !plan.lists[b.step].isFallback {
				if missing := missingChoices(op, b.path, each); len(missing) > 0 {
					t.Errorf("%s is never called with %s = %s", op, b.path, missing)
				}
				count++
			}
		}
	})
	if count == 0 {
		t.Error("no plan has fixed choices")
	}
}
