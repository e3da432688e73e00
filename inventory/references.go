package inventory

import (
	"slices"
	"strings"

	"github.com/awsq/awsq/inventory/types"
	"github.com/awsq/awsq/value"
)

// newMatch copies its texts, so that a match does not keep a reply or a line in memory.
func newMatch(r Resource, relation Relation, text string, paths ...string) Match {
	own, owner := strings.Clone, ""
	if account := ownerOf(types.Find(r.Type), &r); account != r.Account && r.Account != "" {
		owner = own(account)
	}
	return Match{
		Place:    Place{own(r.Account), own(r.AccountName), own(r.Profile), own(r.Region)},
		Relation: relation, Type: own(r.Type), ID: own(r.ID), Name: own(r.Name), Arn: own(r.Arn),
		Paths: paths, Value: own(text), Owner: owner,
	}
}

// matchAt returns a match for one of the resource's own values, with the fields that hold it.
func matchAt(r Resource, relation Relation, text string) Match {
	if m, ok := referenceIn(r, []term{newTerm(text)}); ok {
		m.Relation = relation
		return m
	}
	return newMatch(r, relation, text, "Details")
}

// referenceIn looks for terms in a resource's details and tags.
func referenceIn(r Resource, terms []term) (Match, bool) {
	w := &walker{terms: terms, place: r.Place}
	w.walk(r.Details)
	w.path = []string{"Tags"}
	w.walk(r.Tags)
	if len(w.hits) == 0 {
		return Match{}, false
	}
	slices.SortStableFunc(w.hits, func(a, b hit) int { return a.depth - b.depth })
	paths := make([]string, len(w.hits))
	for i, h := range w.hits {
		paths[i] = h.path
	}
	return newMatch(r, Refers, w.hits[0].text, paths...), true
}

// walker visits every text of a value.
type walker struct {
	terms []term
	place Place
	// path holds the names of the fields above the current value. A list's items have none.
	path []string
	hits []hit
}

type hit struct {
	path, text string
	depth      int
}

func (w *walker) walk(v value.Value) {
	if document, ok := documentIn(v); ok && len(w.path) < value.MaxDepth {
		v = document
	}
	if v.IsScalar() {
		w.examine(v.Text)
	}
	for _, field := range v.Fields {
		if v.Kind == value.List {
			w.walk(field.Value)
			continue
		}
		w.path = append(w.path, field.Name)
		// A key with punctuation is data, as in the tag kubernetes.io/cluster/NAME. Others are AWS's field names.
		if strings.ContainsAny(field.Name, ":/-.") {
			w.examine(field.Name)
		}
		w.walk(field.Value)
		w.path = w.path[:len(w.path)-1]
	}
}

func (w *walker) examine(text string) {
	for _, t := range w.terms {
		if !strings.Contains(t.comparable(text), t.text) {
			continue
		}
		path := strings.Clone(strings.Join(w.path, "."))
		isNew := !slices.ContainsFunc(w.hits, func(h hit) bool { return h.path == path })
		if isNew && t.isIn(text, path, w.place) {
			w.hits = append(w.hits, hit{path, t.spellingIn(text), len(w.path)})
		}
	}
}
