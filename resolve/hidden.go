package resolve

import (
	"context"
	_ "embed"
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/base/awserr"
	"github.com/awsq/awsq/internal/base/names"
	"github.com/awsq/awsq/internal/base/servicedata"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

//go:embed hidden.yaml
var hiddenYAML string

var hiddenRules = servicedata.New[map[string][]hiddenRule](hiddenYAML)

// hiddenRule describes rows that AWS leaves out by default. Its fields are explained in hidden.yaml.
type hiddenRule struct {
	Omits       string
	Send, Also  []string
	Refusals    errorCodes
	OnRequest   bool     `yaml:"onRequest"`
	AskedBy     []string `yaml:"askedBy"`
	Note        string
	Advice      string
	Unless      []string
	OnlyIf      []string `yaml:"onlyIf"`
	NotAsParent bool     `yaml:"notAsParent"`
}

// The values of hiddenRule.Note. Without one, the note is always given.
const (
	noteIfAsked = "asked"
	noteIfEmpty = "empty"
	noteNever   = "never"
)

// furtherCall repeats a call with other values, for rows that no single request can include.
type furtherCall struct {
	input    value.Value
	refusals errorCodes
}

func hiddenRulesFor(op *registry.Operation) []hiddenRule {
	return hiddenRules.For(op.Service.Name)[op.Name]
}

// includeHidden widens each call to the rows that AWS would leave out, and writes the notes for those that stay out.
func (p *Plan) includeHidden(conditions []Comparison) {
	p.hiddenNotes, p.notesIfEmpty = nil, nil
	for _, c := range p.calls() {
		c.input, c.further = c.baseInput, nil
		isParent := c != p.action && !p.describesRowsOf(c)
		for _, rule := range hiddenRulesFor(c.op) {
			if p.applies(rule, c) {
				p.applyHiddenRule(rule, c, isParent, p.conditionsOn(c, conditions))
			}
		}
	}
}

func (p *Plan) applies(rule hiddenRule, c *call) bool {
	switch {
	case c == p.action && p.fetching.rulesOut(rule):
		return false
	case slices.ContainsFunc(rule.Unless, c.sets):
		return false
	case rule.OnlyIf != nil && !slices.ContainsFunc(rule.OnlyIf, c.sets):
		return false
	case rule.Also != nil:
		// A page token belongs to one call, and cannot be sent with the further ones.
		return !c.op.PagedByHand(c.typed) && !c.setsAnyOf(parsePairs(c.op, rule.Also[:1], p.now))
	}
	return !c.setsAnyOf(parsePairs(c.op, rule.Send, p.now))
}

func (p *Plan) applyHiddenRule(rule hiddenRule, c *call, isParent bool, conditions []Comparison) {
	isAsked, isRuledOut := rule.judge(conditions)
	canWiden := rule.Send != nil || rule.Also != nil
	switch {
	case isParent && !isAsked && (rule.OnRequest || rule.NotAsParent):
	case canWiden && (isAsked || !rule.OnRequest):
		c.input = overlay(c.input, parsePairs(c.op, rule.Send, p.now))
		for _, pair := range rule.Also {
			c.further = append(c.further, furtherCall{parsePairs(c.op, []string{pair}, p.now), rule.Refusals})
		}
	case isRuledOut:
	case rule.Note == "" || rule.Note == noteIfAsked && isAsked:
		p.hiddenNotes = append(p.hiddenNotes, rule.note())
	case rule.Note == noteIfEmpty:
		p.notesIfEmpty = append(p.notesIfEmpty, rule.note())
	}
}

// describesRowsOf reports whether the action's rows are the resources that a list step finds, as those of
// describe-tasks are the ones of list-tasks.
func (p *Plan) describesRowsOf(list *call) bool {
	return list == p.parentStep() && titleOf(p.action.op).subject.equals(titleOf(list.op).listed())
}

// conditionsOn returns the conditions that are about the rows of a call, with paths as in those rows.
func (p *Plan) conditionsOn(c *call, conditions []Comparison) []Comparison {
	var own []Comparison
	for _, condition := range conditions {
		switch {
		case IsParentPath(condition.Path) && c == p.parentStep():
			_, condition.Path, _ = strings.Cut(condition.Path, ".")
			own = append(own, condition)
		case !IsParentPath(condition.Path) && (c == p.action || p.describesRowsOf(c)):
			own = append(own, condition)
		}
	}
	return own
}

// judge reports whether a condition asks for the hidden rows, or else whether one is about what tells them apart,
// and so would reject them anyway.
func (r hiddenRule) judge(conditions []Comparison) (isAsked, isRuledOut bool) {
	for _, text := range r.AskedBy {
		trait := parseTrait(text)
		for _, condition := range conditions {
			if isWithin(condition.Path, trait.column) {
				isAsked, isRuledOut = isAsked || trait.mayMeet(condition), true
			}
		}
	}
	return isAsked, isRuledOut && !isAsked
}

func (r hiddenRule) note() string {
	return "AWS leaves out " + r.Omits + "; " + r.remedy()
}

func (r hiddenRule) remedy() string {
	switch {
	case r.Send != nil:
		return "to include them, give " + asFlags(r.Send, " ")
	case r.Also != nil:
		return "to list them, give " + asFlags(r.Also, " or ")
	}
	return r.Advice
}

func asFlags(pairs []string, separator string) string {
	flags := make([]string, len(pairs))
	for i, pair := range pairs {
		flags[i] = "-p " + names.ShellQuote(pair)
	}
	return strings.Join(flags, separator)
}

// trait is what hidden rows have in a column: one of the values, or, if isExcept, anything but those.
type trait struct {
	column   string
	values   []string
	isExcept bool
}

// parseTrait reads "Column=a|b", "Column!=a|b" or "Column", which is short for "Column!=".
func parseTrait(text string) trait {
	column, values, hasValues := strings.Cut(text, "=")
	column, isExcept := strings.CutSuffix(column, "!")
	return trait{column, strings.Split(values, "|"), isExcept || !hasValues}
}

// mayMeet reports whether a row with the trait can meet a condition on its column. In doubt it says yes, since a
// wider request only costs time.
func (t trait) mayMeet(c Comparison) bool {
	values := c.Values
	if c.Operator == "exists" || c.Operator == "not exists" {
		values = []string{""}
	}
	if len(values) == 0 {
		return true
	}
	isAmong := func(text string, texts []string) bool {
		return slices.ContainsFunc(texts, func(other string) bool { return strings.EqualFold(text, other) })
	}
	switch c.Operator {
	case "=", "in", "not exists":
		return slices.ContainsFunc(values, func(v string) bool { return isAmong(v, t.values) != t.isExcept })
	case "!=", "not in", "exists":
		return t.isExcept || slices.ContainsFunc(t.values, func(v string) bool { return !isAmong(v, values) })
	case "!~":
		return true
	}
	// A pattern or a bound holds for no empty value.
	return t.isExcept || !slices.Equal(t.values, []string{""})
}

// isWithin reports whether a path is a column, or lies under it, in any letter case.
func isWithin(path, column string) bool {
	rest, ok := strings.CutPrefix(strings.ToLower(path), strings.ToLower(column))
	return ok && (rest == "" || rest[0] == '.')
}

// fetchAll gives yield the pages of a request, and then those of its call's further calls. A row that two calls
// return is given once: some services, and most emulators, ignore the parameter that tells the calls apart.
func (r *run) fetchAll(ctx context.Context, c *call, request registry.Request, yield func(rows.Page) error) error {
	fetch := r.narrowedFetcher(c)
	if c.further == nil {
		return fetch(ctx, r.Caller, request, yield)
	}
	firstCallOf := map[string]int{}
	for i, further := range slices.Concat([]furtherCall{{}}, c.further) {
		widened := request
		widened.Input = overlay(request.Input, further.input)
		err := fetch(ctx, r.Caller, widened, func(page rows.Page) error {
			page.Rows = slices.DeleteFunc(page.Rows, func(row value.Value) bool {
				text := row.JSON()
				first, isSeen := firstCallOf[text]
				if !isSeen {
					firstCallOf[text] = i
				}
				return isSeen && first < i
			})
			return yield(page)
		})
		if err != nil && !further.refusals.match(awserr.Describe(err)) {
			return err
		}
	}
	return nil
}
