package resolve

import (
	"cmp"
	"slices"

	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
)

// bindHint finds the parameter and the source that a hint means.
func (p planner) bindHint(h hint, action *registry.Operation) (boundHint, error) {
	d := p.plan(action)
	hintTargets := p.hintTargets(d)
	groups := h.candidates(cmp.Or(h.service, action.Service), hintTargets)
	for _, group := range groups {
		var best boundHint
		var bestRank *hintRank
		for _, op := range group {
			var picked []rows.Column
			if h.field != "" {
				if picked = h.fields(op); picked == nil {
					continue
				}
			}
			for _, o := range hintTargets {
				field, confidence := o.fit(op, picked)
				if confidence == noFit {
					continue
				}
				candidate := boundHint{o.neededParam, o.sourceFrom(op, field, h.limit)}
				hinted := p
				hinted.boundHints = append(slices.Clip(p.boundHints), candidate)
				trial := hinted.plan(action)
				rank := hintRank{len(trial.unresolved), confidence, o.optional, len(trial.steps), len(op.Name)}
				if trial.indexOf(op) >= 0 && (bestRank == nil || rank.isBetterThan(*bestRank)) {
					best, bestRank = candidate, &rank
				}
			}
		}
		if bestRank != nil {
			return best, nil
		}
	}
	return boundHint{}, p.explainUnusable(h, d, slices.Concat(groups...))
}

// hintRank describes the plan that one reading of a hint gives.
type hintRank struct {
	unresolved, confidence int
	fillsOptional          bool
	steps, nameLength      int
}

// isBetterThan prefers a complete plan, then a field that is meant for the parameter, then a parameter that is
// needed, then the closer fit, and last the shorter plan and the plainer name.
func (r hintRank) isBetterThan(other hintRank) bool {
	return cmp.Or(
		other.unresolved-r.unresolved,
		min(r.confidence, byField)-min(other.confidence, byField),
		boolToInt(other.fillsOptional)-boolToInt(r.fillsOptional),
		r.confidence-other.confidence,
		other.steps-r.steps,
		other.nameLength-r.nameLength,
	) > 0
}

func boolToInt(b bool) int {
	if b {
		return 1
	}
	return 0
}

// sourceFrom keeps what the rules say about listing through op, if they say anything.
func (o hintTarget) sourceFrom(op *registry.Operation, field string, limit int) *source {
	s := source{op: op}
	for _, known := range append(o.sourcesIn(o.op.Service), o.usual) {
		if known != nil && known.op == op {
			s = *known
		}
	}
	if field != s.field {
		s.After = ""
	}
	if takesAnyResource(o.op, o.path) {
		s.Note = ""
	}
	s.field, s.limit, s.isExplicit = field, limit, true
	return &s
}

// explainUnusable explains why a hint fits nothing, and lists what would.
func (p planner) explainUnusable(h hint, d draft, candidates []*registry.Operation) error {
	action := d.steps[len(d.steps)-1].op
	service := cmp.Or(h.service, action.Service)
	advice := "no list operation of " + service.Name + " fits; give the values with -p"
	if fitting := hintsFor(action, service, p.hintTargets(d)); len(fitting) > 0 {
		advice = "these fit: " + listSome(fitting, 12)
	}
	if p.types != nil && len(candidates) == 0 {
		advice += "\nor name a noun or a type, such as functions or ec2:instance"
	}
	named := service.Operation(h.action)
	switch {
	case named != nil && named.Verdict != registry.Read:
		return h.errorf("%s cannot supply parameters: only reads that return no secret can", named).Hintf("%s", advice)
	case h.action != "" && len(candidates) == 0:
		return h.errorf("no read of %s matches %q", service.Name, h.action).Hintf("%s", advice)
	case h.field != "" && len(candidates) > 0 && h.fields(candidates[0]) == nil:
		return h.errorf("%s has no field %q", candidates[0], h.field).
			Hintf("its fields: %s\n%s", listSome(fieldsOf(candidates[0]), 25), advice)
	case h.action != "":
		return h.errorf("%s fills no open parameter of %s", candidates[0], action).Hintf("%s", advice)
	}
	return h.errorf("nothing that %s needs can be listed that way", action).Hintf("%s", advice)
}

// applyHints plans with every hint. A bare limit applies to the innermost list.
func (p planner) applyHints(texts []string, action *registry.Operation) (planner, draft, error) {
	var bare *hint
	for _, text := range texts {
		h, err := parseHint(text)
		if err != nil {
			return p, draft{}, err
		}
		if h.service == nil && h.action == "" && h.field == "" {
			bare = &h
			continue
		}
		bound, err := p.bind(h, action)
		if err != nil {
			return p, draft{}, err
		}
		p.boundHints = append(p.boundHints, bound)
	}
	d := p.plan(action)
	for _, bound := range p.boundHints {
		i := slices.IndexFunc(d.steps, func(s step) bool {
			return s.op == bound.source.op && slices.Equal(s.types, bound.source.types)
		})
		if i < 0 {
			return p, d, problem.Usagef("the hints conflict: with the later ones, nothing uses %s",
				step{source: *bound.source}.lister()).
				Hintf("leave one -i out")
		}
		d.steps[i].limit = cmp.Or(bound.source.limit, d.steps[i].limit)
	}
	if bare == nil || bare.limit == 0 || len(d.unresolved) > 0 {
		return p, d, nil
	}
	for i, s := range slices.Backward(d.steps[:len(d.steps)-1]) {
		if s.isListing() {
			d.steps[i].limit = bare.limit
			return p, d, nil
		}
	}
	return p, d, bare.errorf("%s lists nothing first, so there is nothing to limit", action).
		Hintf("to limit the rows, write --limit %d", bare.limit)
}
