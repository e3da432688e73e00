package resolve

import (
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/typeinfo"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/value"
)

// This file has the sources that are tried only if a line has no plan without them. They are guesses at what is
// meant, so they must never take the place of a hint, or of a source that is certain.

// mostChoices is the size of the largest enum that is called with each value unasked.
const mostChoices = 16

// fallbackRule returns what "otherwise" in rules.yaml says about a parameter.
func (p planner) fallbackRule(w neededParam) (rule sourceRule, isRuled bool) {
	if !p.usesFallbacks {
		return rule, false
	}
	if rule, isRuled = rulesFor(w.op).Otherwise[w.path]; !isRuled {
		rule, isRuled = rules.For(w.op.Service.Name).Otherwise[w.path]
	}
	return rule, isRuled
}

// sourcesOf is sourcesIn for the parameter's own service, with the fallbacks.
func (p planner) sourcesOf(w neededParam, consumers []*registry.Operation) []*source {
	rule, isRuled := p.fallbackRule(w)
	if !isRuled {
		if sources := w.sourcesIn(w.op.Service); len(sources) > 0 || !p.usesFallbacks {
			return sources
		}
	}
	var s *source
	switch {
	case rule.Types != nil:
		var types []typeinfo.Type
		for i := 0; p.types != nil && i < len(rule.Types); i++ {
			types = append(types, p.types.Named(rule.Types[i])...)
		}
		s = w.sourceAmong(types, rule)
	case rule.Except != nil:
		s = w.eachChoice(rule)
	case isRuled:
		s = rule.source(w.op.Service)
	case p.types != nil && isTagCall(w.op) && takesAnyResource(w.op, w.path) && referenceOf(w.path).form == "arn" &&
		len(titleOf(w.op).qualifier) <= 1:
		cannotBeTagged := func(t typeinfo.Type) bool { return !t.CanHaveTags() }
		s = w.sourceAmong(slices.DeleteFunc(p.types.OfService(w.op.Service.Name), cannotBeTagged), rule)
	case p.isSmallChoice(w) && !slices.ContainsFunc(consumers, isBilled):
		s = w.eachChoice(rule)
	}
	if s == nil {
		return nil
	}
	_, s.isExplicit = rulesFor(w.op).Otherwise[w.path]
	s.isFallback = true
	return []*source{s}
}

func isBilled(op *registry.Operation) bool { return op.Price() != "" }

// isSmallChoice reports whether every value of a parameter is a question worth asking. That is not so if it says what
// kind of thing another parameter holds, or if only some of its combinations with another enum exist.
func (p planner) isSmallChoice(w neededParam) bool {
	own := w.member()
	stem, saysKind := strings.CutSuffix(strings.ToLower(own.Name), "type")
	isTied := func(other *registry.Member) bool {
		holdsThing := saysKind && stem != "" && strings.HasPrefix(strings.ToLower(other.Name), stem) &&
			(other.Required || p.isGiven(other.Name))
		isOpenChoice := other.Required && len(other.Shape.Choices()) > 1 && !p.isGiven(other.Name)
		return other != own && len(own.Shape.Choices()) > 1 && (holdsThing || isOpenChoice)
	}
	count := len(own.Shape.Choices())
	return count > 0 && count <= mostChoices && !slices.ContainsFunc(w.op.Input().Members(), isTied)
}

// eachChoice returns a source of an enum's values, but for the rule's exceptions and those that ask for a secret.
func (w neededParam) eachChoice(rule sourceRule) *source {
	var secret []string
	for _, choice := range w.member().Shape.Choices() {
		switch {
		case slices.Contains(rule.Except, choice):
		case w.op.Verdict == registry.Read && w.op.Permit(noInput.With(w.path, value.OfString(choice)), false) != nil:
			secret = append(secret, choice)
		default:
			rule.Each = append(rule.Each, choice)
		}
	}
	if secret != nil {
		note := "for what may be a secret, give --reveal and -p " + w.path + "=" + strings.Join(secret, " or ")
		rule.Note = strings.TrimPrefix(rule.Note+"; "+note, "; ")
	}
	if rule.Each == nil {
		return nil
	}
	return &source{sourceRule: rule}
}
