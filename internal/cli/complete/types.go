package complete

import (
	"strings"

	"github.com/awsq/awsq/inventory/types"
)

// resourceTypes completes the last item of --type: first the service, and after its colon the kind.
func resourceTypes(typed string) reply {
	_, item := cutAfterLast(typed, ",")
	var candidates []candidate
	service, _, hasKind := strings.Cut(item, ":")
	if !hasKind {
		for _, name := range types.Services() {
			candidates = append(candidates, candidate{text: name + ":", isOpen: true})
		}
		return offerItem(typed, candidates)
	}
	matching, _ := types.Match(service + ":*")
	for _, t := range matching {
		candidates = append(candidates, candidate{text: t.Name, description: t.CloudFormation})
	}
	return offerItem(typed, candidates)
}
