package resolve

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/base/fanout"
	"github.com/awsq/awsq/internal/base/names"
	"github.com/awsq/awsq/internal/typeinfo"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

// This file takes a parameter's values from resource types, which can list their resources and build their ARNs.

// sourceAmong returns a source of those types that have a value for the parameter, or nil.
func (w neededParam) sourceAmong(types []typeinfo.Type, rule sourceRule) *source {
	s := &source{sourceRule: rule}
	for _, t := range types {
		if column := w.columnOf(t, ""); column != "" && cmp.Or(s.field, column) == column {
			s.field, s.types = column, append(s.types, t)
		}
	}
	if s.types == nil {
		return nil
	}
	return s
}

// columnOf returns the column of a type that suits the parameter, or "". Form, if set, goes before the parameter's own.
func (w neededParam) columnOf(t typeinfo.Type, form string) string {
	ref := referenceOf(w.path)
	columns := t.Identifiers()
	if form != "" {
		ref.form = form
	}
	for _, form := range ref.acceptedForms() {
		if column := firstThat(columns, func(column string) bool { return strings.EqualFold(column, form) }); column != "" {
			return column
		}
		// A queue has a URL, and a resource whose ID is made of several fields has its own among them.
		own := firstThat(columns, func(column string) bool {
			field := referenceOf(strings.TrimPrefix(column, typeinfo.Details+"."))
			return field.form == form && !field.isBare() && kindOf(t).endsWith(field.resource)
		})
		if own != "" {
			return own
		}
	}
	return ""
}

func kindOf(t typeinfo.Type) phrase {
	_, kind, _ := strings.Cut(t.String(), ":")
	return phraseOf(kind)
}

// fieldOf returns the column of all the types that has a name, or "".
func fieldOf(types []typeinfo.Type, name string) (column string) {
	for _, t := range types {
		own := firstThat(t.Identifiers(), func(column string) bool {
			return names.Fold(strings.TrimPrefix(column, typeinfo.Details+".")) == names.Fold(name)
		})
		if own == "" || cmp.Or(column, own) != own {
			return ""
		}
		column = own
	}
	return column
}

// bind is bindHint for a hint that may name a noun or a type. An action of that name wins over a noun. Over a type's
// name it wins only if it lists the same resources: ec2:instance never means describe-instance-connect-endpoints.
func (p planner) bind(h hint, action *registry.Operation) (boundHint, error) {
	bound, err := p.bindHint(h, action)
	if p.types == nil || h.action == "" || err == nil && h.service == nil && !p.usesFallbacks {
		return bound, err
	}
	word := h.action
	if h.service != nil {
		word = h.service.Name + ":" + word
	}
	types := p.types.Named(word)
	listsSame := func(t typeinfo.Type) bool {
		return titleOf(t.Listing()).listed().equals(titleOf(bound.source.op).listed()) &&
			t.Listing().Service == bound.source.op.Service
	}
	if types == nil || err == nil && slices.ContainsFunc(types, listsSame) {
		return bound, err
	}
	typed, typeErr := p.bindTypes(h, types, action)
	if typeErr != nil && err == nil {
		return bound, nil
	}
	return typed, typeErr
}

// anyResourceWords end the names of parameters that take resources of many types.
var anyResourceWords = []string{"resource", "target", "source", "principal", "entity"}

// fitOfType says how sure it is that a type is meant for the target.
func (o hintTarget) fitOfType(t typeinfo.Type) int {
	ref, kind := referenceOf(o.path), kindOf(t)
	isKind := func(resource phrase) bool { return kind.endsWith(resource) || resource.endsWith(kind) }
	takesAny := takesAnyResource(o.op, o.path) ||
		!ref.isBare() && ref.form != "" && slices.Contains(anyResourceWords, ref.resource[len(ref.resource)-1])
	switch {
	case o.member().Shape.Item().Kind != registry.String:
	case slices.ContainsFunc(o.resources(), isKind):
		return byResource
	case takesAny:
		return byField
	case !o.optional && (o.usual == nil || o.usual.isFallback && o.usual.Each == nil) && ref.form != "":
		return byElimination
	}
	return noFit
}

// bindTypes finds the parameter that the types are meant for. A parameter that lacks a source goes first.
func (p planner) bindTypes(h hint, types []typeinfo.Type, action *registry.Operation) (best boundHint, err error) {
	picked := fieldOf(types, h.field)
	if h.field != "" && picked == "" {
		fields := strings.ReplaceAll(listSome(types[0].Identifiers(), 25), typeinfo.Details+".", "")
		return best, h.errorf("%s has no field %q", types[0], h.field).Hintf("its fields: %s", fields)
	}
	var bestRank *hintRank
	for _, o := range p.hintTargets(p.plan(action)) {
		column, confidence := picked, noFit
		for _, t := range types {
			confidence = max(confidence, o.fitOfType(t))
		}
		if column == "" && confidence != noFit {
			column = o.sharedColumn(types)
		}
		if confidence == noFit || column == "" {
			continue
		}
		candidate := boundHint{o.neededParam, &source{types: types, field: column, limit: h.limit, isExplicit: true}}
		trial := p
		trial.boundHints = append(slices.Clip(p.boundHints), candidate)
		rank := hintRank{
			unresolved: len(trial.plan(action).unresolved), confidence: confidence, fillsOptional: o.optional,
		}
		if bestRank == nil || rank.isBetterThan(*bestRank) {
			best, bestRank = candidate, &rank
		}
	}
	if bestRank == nil {
		return best, h.errorf("%s has no open parameter that takes the ARN, ID or name of %s", action, types[0]).
			Hintf("--help lists its parameters; give one with -p")
	}
	return best, nil
}

// sharedColumn returns the column that suits the target in all the types, or "". The usual source knows the form better
// than the parameter's name does: the ResourceName of rds is an ARN.
func (o hintTarget) sharedColumn(types []typeinfo.Type) (column string) {
	form := ""
	if o.usual != nil && o.usual.After == "" && referenceOf(o.path).form != "url" {
		form = referenceOf(o.usual.field).form
	}
	for _, t := range types {
		own := o.columnOf(t, form)
		if own == "" || cmp.Or(column, own) != own {
			return ""
		}
		column = own
	}
	return column
}

// TypesThatFit reports, for completion, which of some nouns can serve as an -i, and the parameter that each would fill.
func (s Spec) TypesThatFit(words []string) map[string]string {
	p, fitting := planner{parameters: s.Parameters, types: s.catalog(), usesFallbacks: true}, map[string]string{}
	if p.types == nil {
		return nil
	}
	for _, word := range words {
		if types := p.types.Named(word); types != nil {
			if bound, err := p.bindTypes(hint{}, types, s.Operation); err == nil {
				fitting[word] = bound.top() + " from " + strings.TrimPrefix(bound.source.field, typeinfo.Details+".")
			}
		}
	}
	return fitting
}

// typeNames returns the names of the step's types, as a list.
func (s source) typeNames() string {
	var all []string
	for _, t := range s.types {
		all = append(all, t.String())
	}
	return strings.Join(all, ", ")
}

// typeColumns are those of ParentColumn where the parents are a type's resources.
var typeColumns = []rows.Column{{Path: "Type", Kind: registry.String}, {Path: typeinfo.ID, Kind: registry.String}}

func (c *call) outputFields() (fields []string) {
	for _, o := range c.outputs {
		fields = append(fields, o.field)
	}
	return fields
}

// typeOperations returns what a step calls to list its types.
func (c *call) typeOperations() (ops []*registry.Operation) {
	for _, t := range c.types {
		ops = slices.Concat(ops, []*registry.Operation{identityCall()}, t.Operations(c.outputFields()))
	}
	return ops
}

// typePlace returns the run's place as the types take it. It asks AWS for the account only if that is needed.
func (r *run) typePlace(ctx context.Context, needsAccount bool) (typeinfo.Place, error) {
	in := typeinfo.Place{
		Caller: r.Caller, Region: r.Region, Concurrency: r.Concurrency, MaxCalls: r.MaxCalls, Spend: r.spend,
	}
	if !needsAccount {
		return in, nil
	}
	place, err := r.place(ctx, r.Region)
	in.Partition, in.Account = place.Get("partition").Text, place.Get("account").Text
	return in, err
}

// fillFromTypes lists the step's types side by side, and keeps their order.
func (l *level) fillFromTypes(ctx context.Context, parents []*resource) error {
	if len(parents) == 0 {
		return nil
	}
	l.hasAnswer = false
	place, err := l.typePlace(ctx, true)
	if err != nil {
		l.Fail(failureOf(StageList, "", err))
		return ctx.Err()
	}
	type typeRows struct {
		rows     []value.Value
		failures []Failure
		err      error
	}
	list := func(ctx context.Context, t typeinfo.Type, emit func(typeRows) error) {
		var found typeRows
		found.err = t.List(ctx, place, l.call.outputFields(), func(row value.Value) error {
			found.rows = append(found.rows, row)
			return nil
		}, func(failure Failure) {
			if len(l.call.types) > 1 {
				failure.Resource = cmp.Or(failure.Resource, t.String())
			}
			failure.Stage = StageList
			found.failures = append(found.failures, failure)
		})
		_ = emit(found) // fanout.Run returns that error itself.
	}
	options := fanoutFor(len(l.call.types), l.Concurrency, func(found typeRows) rows.Page {
		return rows.Page{Rows: found.rows}
	})
	return fanout.Run(ctx, options, slices.Values(l.call.types), list, func(found typeRows) error {
		for _, failure := range found.failures {
			l.Fail(failure)
		}
		l.hasAnswer = l.hasAnswer || found.failures == nil
		for i := 0; found.err == nil && i < len(parents)*len(found.rows); i++ {
			found.err = l.add(parents[i/len(found.rows)], found.rows[i%len(found.rows)])
		}
		return found.err
	})
}
