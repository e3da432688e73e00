package complete

import (
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/base/names"
	"github.com/awsq/awsq/internal/cli/awscli"
	"github.com/awsq/awsq/registry"
)

// command completes the word after those given, in the first group.
func (c *cursor) command(given []string) reply {
	if len(given) == 0 {
		return c.firstWord()
	}
	syntax, nameLength := c.table.Find(given)
	if entry := c.table.Of(syntax); nameLength > 0 && entry.Complete != nil {
		switch next := entry.Complete(given[nameLength:]); {
		case entry.LeadsAWSCLI && len(given) == nameLength:
			return services(c.word, nil)
		case next.IsLine:
			return c.command(given[nameLength:])
		case next.IsSaved:
			return c.savedNames()
		case next.IsResource:
			return c.liveResources()
		case next.Operation != nil:
			return c.liveOperand(next.Operation, next.Parameter)
		case next.IsFile:
			return files(c.word)
		default:
			return offer(c.word, plain(next.Words...))
		}
	}
	if len(given) > 1 {
		return reply{}
	}
	var reads []*registry.Operation
	if service, err := registry.FindService(given[0]); err == nil {
		reads = service.Reads()
	}
	return actionsOrNouns(c.word, reads, c.commandsAfter(given))
}

func (c *cursor) firstWord() reply {
	if strings.HasPrefix(c.word, "@") {
		return c.savedNames()
	}
	if strings.Contains(c.word, ":") {
		return resourceTypes(c.word)
	}
	others := c.commandsAfter(nil)
	for _, entry := range c.table.Commands {
		if entry.Name == "" && entry.Complete != nil {
			others = append(others, plain(entry.Complete(nil).Words...)...)
		}
	}
	return services(c.word, others)
}

// savedNames offers the bundles and the saved queries.
func (c *cursor) savedNames() reply {
	var saved []candidate
	user := c.configOrNone()
	for _, bundle := range user.Bundles() {
		saved = append(saved, candidate{text: "@" + bundle.Name, description: bundle.Description()})
	}
	for _, query := range user.Queries() {
		saved = append(saved, candidate{text: "@" + query.Name, description: query.Description()})
	}
	return offer(c.word, saved)
}

// commandsAfter returns the next word of each command whose name starts with the words given.
func (c *cursor) commandsAfter(given []string) (next []candidate) {
	for _, entry := range c.table.Commands {
		name := strings.Fields(entry.Name)
		if len(name) > len(given) && slices.Equal(name[:len(given)], given) {
			next = append(next, candidate{text: name[len(given)], description: entry.Usage[0].Summary})
		}
	}
	return next
}

// actionsOrNouns offers nouns only for a word that starts no action, since they would double the list.
func actionsOrNouns(typed string, reads []*registry.Operation, others []candidate) reply {
	r := offer(typed, append(actions(reads), others...))
	if len(r.candidates) == 0 || newMatcher(typed).tier(r.candidates[0].text, fromFirstWord) <= fromFirstWord {
		return r
	}
	var nouns []string
	for _, op := range reads {
		noun := awscli.Noun(op)
		if op.Verdict == registry.Read && strings.HasPrefix(noun, strings.ToLower(typed)) && names.Singular(noun) != noun {
			nouns = append(nouns, noun)
		}
	}
	if slices.Sort(nouns); len(nouns) > 0 {
		return offer(typed, plain(nouns...))
	}
	return r
}

// services falls back on the SDK's module names, which would otherwise double the list.
func services(typed string, others []candidate) reply {
	var called, modules []candidate
	for _, service := range registry.Services() {
		called = append(called, candidate{text: service.Name})
		if service.Alias != "" {
			called = append(called, candidate{text: service.Alias, description: "same as " + service.Name})
		}
		if strings.HasPrefix(service.Module, typed) && service.Module != service.Name {
			modules = append(modules, candidate{text: service.Module, description: "same as " + service.Name})
		}
	}
	if r := offer(typed, append(called, others...)); len(r.candidates) > 0 {
		return r
	}
	return offer(typed, modules)
}

func actions(operations []*registry.Operation) []candidate {
	candidates := make([]candidate, len(operations))
	for i, op := range operations {
		if candidates[i].text = op.Action(); op.Verdict == registry.Secret {
			candidates[i].description = "needs --reveal"
		}
	}
	slices.SortFunc(candidates, func(a, b candidate) int { return strings.Compare(a.text, b.text) })
	return candidates
}
