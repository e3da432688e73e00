package help

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/awsq/awsq/filters"
	"github.com/awsq/awsq/internal/base/names"
	"github.com/awsq/awsq/internal/cli/cmdline"
	"github.com/awsq/awsq/inventory/types"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/resolve"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

// Action returns the page of an operation that is not refused. Defaults are its default column words.
func Action(op *registry.Operation, defaults []string, isDemo bool) string {
	var page page
	known := rows.For(op).Columns()
	plan, err := resolve.NewPlan(specOf(op))
	usage := "awsq " + op.String() + " [FILTER...] [-- COLUMN...]"
	if err == nil {
		if known = plan.Columns(); plan.IsResolved() {
			usage = "awsq " + op.String() + " [FILTER...] [[-- FILTER...] -- COLUMN...]"
		}
	}
	page.line(usage)
	if op.Verdict == registry.Secret {
		page.line("It returns a stored secret, so it needs --reveal.")
	}
	var shown []string
	for _, pick := range filters.Select(defaults, known).Picks() {
		shown = append(shown, pick.Path)
	}
	page.parameters(op)
	if err == nil && plan.IsResolved() {
		page.heading("Calls (the first filters select what is listed)")
		for _, line := range plan.Explain() {
			page.line("  " + line)
		}
	}
	if notes := resolve.Knowledge(op); len(notes) > 0 {
		page.heading("Notes")
		for _, note := range notes {
			page.bullet(note)
		}
	}
	page.columns(known)
	if err == nil {
		page.parts(plan.PartColumns())
	}
	if len(shown) > 0 {
		page.heading("Default columns")
		page.wrap("  ", shown)
	}
	// The example is last, as the columns may have filled the screen.
	page.heading("Example")
	page.line("  " + exampleLine(op, missing(op, err), shown, isDemo))
	return page.String()
}

func specOf(op *registry.Operation) resolve.Spec {
	return resolve.Spec{Operation: op, Reveal: true, Now: time.Now(), Types: types.Catalog}
}

// parts lists the top-level names of the columns that cost calls.
func (p *page) parts(columns []rows.Column) {
	var heads []string
	for _, column := range columns {
		head, _, _ := strings.Cut(column.Path, ".")
		heads = append(heads, head)
	}
	if len(heads) > 0 {
		p.heading("Parts (columns that cost further calls, fetched when named)")
		p.wrap("  ", slices.Compact(heads))
	}
}

func typeName(m *registry.Member) string {
	if m.EpochUnit != 0 {
		return string(registry.Time)
	}
	return m.Shape.String()
}

// Query returns the lines that lead the page of a saved query's action.
func Query(name, description string, line cmdline.Line) string {
	var page page
	page.line(name + ": " + description)
	page.line("It runs this line, and takes further filters, flags and columns:")
	page.wrap("  awsq ", shellPhrases(line.Typed()))
	page.line("")
	return page.String()
}

// shellPhrases quotes words for a shell. It joins each flag to the word after it, so that they share a line.
func shellPhrases(words []string) []string {
	var phrases []string
	for i, word := range words {
		if i > 0 && strings.HasPrefix(words[i-1], "-") && !strings.HasPrefix(word, "-") {
			phrases[len(phrases)-1] += " " + names.ShellQuote(word)
		} else {
			phrases = append(phrases, names.ShellQuote(word))
		}
	}
	return phrases
}

func (p *page) parameters(op *registry.Operation) {
	members := op.Input().Members()
	if len(members) == 0 {
		p.line("")
		p.line("It has no parameters.")
		return
	}
	p.heading("Parameters (-p NAME=VALUE, or --name VALUE as in the AWS CLI)")
	origins := specOf(op).Origins()
	const widestName = 28
	nameWidth := 0
	var needed, optional []*registry.Member
	for _, m := range members {
		if nameWidth = min(widestName, max(nameWidth, len(m.Name))); m.Required || origins[m.Name] != "" {
			needed = append(needed, m)
		} else {
			optional = append(optional, m)
		}
	}
	indent := strings.Repeat(" ", nameWidth+4)
	for _, m := range append(needed, optional...) {
		facts := typeName(m)
		if m.Required {
			facts += ", required"
		}
		if op.PagedByHand(value.OfObject().With(m.Name, value.OfString(""))) {
			facts += "; if given, only one page is fetched"
		}
		p.wrap(fmt.Sprintf("  %-*s  ", nameWidth, m.Name), strings.Fields(facts))
		if origin := origins[m.Name]; origin != "" {
			p.wrap(indent, strings.Fields("if missing: "+origin))
		}
		p.shape(indent, m.Shape.Item())
	}
}

// shape lists the choices of an enum, or the keys of a structure and their choices.
func (p *page) shape(indent string, shape *registry.Shape) {
	p.list(indent, "choices:", shape.Choices())
	var keys []string
	for _, m := range shape.Members() {
		if keys = append(keys, m.Name); m.Required {
			keys[len(keys)-1] += " (required)"
		}
	}
	p.list(indent, "keys:", keys)
	for _, m := range shape.Members() {
		p.list(indent, m.Name+":", m.Shape.Item().Choices())
	}
}

// list cuts a long list, such as the instance types, and says so.
func (p *page) list(indent, label string, items []string) {
	const most = 60
	if len(items) == 0 {
		return
	}
	words := []string{label}
	for _, item := range items[:min(most, len(items))] {
		words = append(words, item+",")
	}
	if len(items) > most {
		words = append(words, fmt.Sprintf("and %d more, which tab completion lists", len(items)-most))
	}
	words[len(words)-1] = strings.TrimSuffix(words[len(words)-1], ",")
	p.wrap(indent, words)
}

// columns prints whole paths, so that they can be copied or found with grep: the top level, then each parent's.
func (p *page) columns(known []rows.Column) {
	if len(known) == 0 {
		return
	}
	p.heading("Columns")
	parents, groups := []string{""}, map[string][]string{}
	for _, column := range known {
		parent, _, isNested := strings.Cut(column.Path, ".")
		if !isNested {
			parent = ""
		} else if groups[parent] == nil {
			parents = append(parents, parent)
		}
		path := column.Path
		if column.Open {
			path = strings.TrimPrefix(path+".KEY", ".")
		}
		groups[parent] = append(groups[parent], path)
	}
	for _, parent := range parents {
		if len(groups[parent]) > 0 {
			p.wrap("  ", groups[parent])
		}
	}
	if slices.ContainsFunc(known, func(c rows.Column) bool { return c.Open }) {
		p.line("  (KEY is any key that the data has; --keys lists them.)")
	}
}

// missing returns the KEY=VALUE pairs that the resolver's error asks for in the first
// line of its hint. If it names none, the required parameters replace the listing that it refused.
func missing(op *registry.Operation, err error) []string {
	advice, _, _ := strings.Cut(problem.HintOf(err), "\n")
	pairs := strings.Split(advice, " -p ")[1:]
	if err != nil && len(pairs) == 0 {
		for _, m := range op.Input().Members() {
			if m.Required {
				pairs = append(pairs, m.Name+"=VALUE")
			}
		}
	}
	return pairs
}

func exampleLine(op *registry.Operation, parameters, columns []string, isDemo bool) string {
	const mostColumns = 3
	words := []string{"awsq", op.Service.Name, op.Action()}
	if isDemo {
		words = slices.Insert(words, 1, "--demo")
	}
	if op.Verdict == registry.Secret {
		words = append(words, "--reveal")
	}
	for _, pair := range parameters {
		words = append(words, "-p", pair)
	}
	if len(columns) > 1 {
		words = slices.Concat(words, []string{"--"}, columns[:min(mostColumns, len(columns))])
	}
	for i, word := range words {
		words[i] = names.ShellQuote(word)
	}
	return strings.Join(words, " ")
}
