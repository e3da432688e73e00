package columns

import (
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/base/lazy"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

// trouble is the combined column that says why a row is in a bad state. It also names a bad state that the default
// columns would hide, such as a function's failed update.
type trouble struct{ view *View }

var (
	badState    = lazy.Regexp(`(?i)^[\w-]*(fail(ed|ure)?|error|invalid|unhealthy|degraded|impaired)([_-][\w-]*)?$`)
	reasonField = lazy.Regexp(`(?i)(reasons?|message|cause|^(status|state|failure|error)\w*(details?|description))$`)
	// reasonHolder matches the structures in which a resource explains its state.
	reasonHolder = lazy.Regexp(`(?i)^(health|issues|errors?|(error|failure|status|state)\w*)$`)
	// pastField matches what holds earlier states, or a user's own words.
	pastField = lazy.Regexp(`(?i)^(tags|environment|variables|parameters|events|attempts|\w*history)$`)
)

func (trouble) title() string { return "Problem" }

func (trouble) covers(string) bool { return false }

func (t trouble) describe(row value.Value) value.Value {
	const mostPhrases = 5
	phrases := unique(t.within(row, ""))
	list := value.OfList()
	for _, phrase := range phrases[:min(len(phrases), mostPhrases)] {
		list.Fields = append(list.Fields, value.Field{Value: value.OfString(phrase)})
	}
	return list
}

// within returns a phrase for each bad state in an object or a list, whose path ends in a dot unless it is the row.
func (t trouble) within(v value.Value, prefix string) (phrases []string) {
	const deepest = 2
	for _, field := range v.Fields {
		switch path := prefix + field.Name; {
		case field.Kind == value.String && isBadState(path, field.Text):
			phrases = append(phrases, t.phrase(path, field.Text, t.reasons(v, prefix))...)
		case len(field.Fields) == 0:
		case v.Kind == value.List:
			phrases = append(phrases, t.within(field.Value, prefix)...)
		case strings.Count(prefix, ".") < deepest && t.isOwn(path) && !pastField().MatchString(field.Name):
			phrases = append(phrases, t.within(field.Value, path+".")...)
		}
	}
	return phrases
}

// isOwn is false for a parent, a join, and the keys of a document.
func (t trouble) isOwn(path string) bool {
	isOwn, isKnown := t.view.isStructure[path]
	if !isKnown {
		isOwn = slices.ContainsFunc(rows.For(t.view.Operation).Columns(), func(c rows.Column) bool {
			return strings.HasPrefix(c.Path, path+".")
		})
		t.view.isStructure[path] = isOwn
	}
	return isOwn
}

func isBadState(path, text string) bool {
	// This runs for every text of every row, so the cheap test is first.
	const longestState = 40
	lower := strings.ToLower(text[:min(len(text), longestState)])
	has := func(stem string) bool { return strings.Contains(lower, stem) }
	return slices.ContainsFunc([]string{"fail", "error", "invalid", "unhealthy", "degraded", "impaired"}, has) &&
		stateName().MatchString(path) && badState().MatchString(text)
}

// phrase leaves out what a column shows, and has the table keep that column.
func (t trouble) phrase(path, state string, reasons []string) []string {
	text := strings.Join(reasons, "; ")
	if t.view.used[path] {
		t.view.troubled = unique(append(t.view.troubled, path))
	} else {
		text = path + " " + state + around(": ", text, "")
	}
	if text == "" {
		return nil
	}
	return []string{text}
}

// reasons returns the texts that explain the state of an object, except those that a column shows.
func (t trouble) reasons(v value.Value, prefix string) (texts []string) {
	for _, field := range v.Fields {
		path := prefix + field.Name
		switch isReason := field.Text != "" && reasonField().MatchString(strings.TrimSuffix(path, ".")); {
		case isReason && t.view.used[path]:
			t.view.troubled = unique(append(t.view.troubled, path))
		case isReason:
			texts = append(texts, strings.Join(strings.Fields(field.Text), " "))
		case v.Kind == value.List:
			texts = append(texts, t.reasons(field.Value, prefix)...)
		case reasonHolder().MatchString(field.Name):
			texts = append(texts, t.reasons(field.Value, path+".")...)
		}
	}
	return unique(texts)
}
