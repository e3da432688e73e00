package registry

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/awsq/awsq/internal/base/names"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry/internal/model"
)

// Verdict is what the read-only policy says of an operation.
type Verdict string

// The verdicts. A Secret operation runs only with --reveal.
const (
	Read    Verdict = "read"
	Secret  Verdict = "secret"
	Refused Verdict = "refused"
)

// Operation is one API operation.
type Operation struct {
	Service *Service
	// Name is the API's name: DescribeInstances.
	Name    string
	Verdict Verdict
	Paging  Paging

	reason string
	masks  bool
	// model is nil for a refused operation.
	model *model.Operation
}

func parseOperation(service *Service, name, definition string) *Operation {
	verdict, rest, _ := strings.Cut(definition, "\t")
	reason, rest, _ := strings.Cut(rest, "\t")
	facts, request, _ := strings.Cut(rest, "\t")
	op := &Operation{Service: service, Name: name, Verdict: Verdict(verdict), reason: reason}
	if op.Verdict != Read && op.Verdict != Secret && op.Verdict != Refused {
		op.Verdict, op.reason = Refused, "is new, and has not been checked against the read-only policy"
	}
	if op.Verdict != Refused {
		op.model = &model.Operation{Service: service.model, Name: name, Facts: model.Facts(request)}
	}
	for fact := range strings.FieldsSeq(facts) {
		switch key, text, _ := strings.Cut(fact, "="); key {
		case "cursor":
			parameter, paths, _ := strings.Cut(text, "<")
			op.Paging.Cursors = append(op.Paging.Cursors, Cursor{parameter, strings.Split(paths, "|")})
		case "size":
			op.Paging.Size = text
		case "largest":
			op.Paging.largest, _ = strconv.Atoi(text)
		case "more":
			op.Paging.More = text
		case "drops":
			op.Paging.drops = append(op.Paging.drops, text)
		case "endless":
			op.Paging.endless = true
		case "sized":
			op.Paging.sized = true
		case "echoes":
			op.Paging.echoes = true
		case "masks":
			op.masks = true
		}
	}
	return op
}

// Action returns the name as it is typed: describe-instances.
func (op *Operation) Action() string { return names.Kebab(op.Name) }

// String returns the service and the action.
func (op *Operation) String() string { return op.Service.Name + " " + op.Action() }

// Input returns the parameters. It is nil for a refused operation.
func (op *Operation) Input() *Shape { return op.Service.shape(op.Name + ".in") }

// Output returns the reply. It is nil for a refused operation.
func (op *Operation) Output() *Shape { return op.Service.shape(op.Name + ".out") }

// Find returns an operation that is not refused. Its errors are usage errors
// that say why, and offer near names.
func Find(serviceWord, action string) (*Operation, error) {
	service, err := FindService(serviceWord)
	if err != nil {
		return nil, err
	}
	op := service.Operation(action)
	if op == nil {
		return nil, problem.Usagef("%s has no action %q", service.Name, action).Hintf("%s", service.suggest(action))
	}
	if op.Verdict == Refused {
		return nil, op.refusal()
	}
	return op, nil
}

// polledInstead names the command that answers the same question as a refused operation.
var polledInstead = map[string]string{
	"logs start-live-tail": "to follow a log by polling: awsq logs tail GROUP --follow",
	"logs start-query":     "to search and count log events: awsq logs tail GROUP --since 1h -w message.level=error",
}

func (op *Operation) refusal() error {
	hint := "awsq only reads"
	if instead := polledInstead[op.String()]; instead != "" {
		hint += "; " + instead
	} else if reads := op.Service.readsAbout(op.Name); len(reads) > 0 {
		hint += "; the nearest read is: awsq " + op.Service.Name + " " + reads[0]
	}
	reason := cmp.Or(op.reason, "changes state, or is otherwise not a read")
	return problem.Usagef("%s is refused: it %s", op, reason).Hintf("%s", hint)
}

func (s *Service) suggest(action string) string {
	var actions []string
	for _, op := range s.Reads() {
		actions = append(actions, op.Action())
	}
	near := names.Nearest(action, actions, 3)
	if about := s.readsAbout(action); len(about) > 0 && !slices.Contains(near, about[0]) {
		near = append(near, about[0])
	}
	if len(near) == 0 {
		return "awsq " + s.Name + " lists its actions"
	}
	return "did you mean " + strings.Join(near, ", ") + "?"
}

// readsAbout returns the actions of the reads that share nouns with name, the closest first.
func (s *Service) readsAbout(name string) []string {
	wanted := nouns(name)
	scores := map[string]int{}
	var actions []string
	for _, op := range s.Reads() {
		own := nouns(op.Name)
		total := len(own)
		shared := len(slices.DeleteFunc(own, func(word string) bool { return !slices.Contains(wanted, word) }))
		if shared > 0 && op.Verdict == Read {
			scores[op.Action()] = 4*shared - total
			actions = append(actions, op.Action())
		}
	}
	slices.SortStableFunc(actions, func(a, b string) int { return scores[b] - scores[a] })
	return actions
}

// nouns returns the distinct words of a name after its verb, in the singular.
func nouns(name string) []string {
	words := names.Words(name)
	if len(words) > 1 {
		words = words[1:]
	}
	for i := range words {
		words[i] = names.Singular(words[i])
	}
	slices.Sort(words)
	return slices.Compact(words)
}
