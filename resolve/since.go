package resolve

import (
	"cmp"
	"slices"
	"strings"
	"time"

	"github.com/awsq/awsq/internal/base/timeexpr"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

// askedWindow is what --since and --until add to a spec.
type askedWindow struct {
	// parameters hold the window, each with whatever else the user's -p of the same name held.
	parameters []registry.Parameter
	// typed are the user's -p.
	typed []registry.Parameter
	notes []string
}

// askWindow turns a spec's Since and Until into parameters. Its errors are usage errors.
func askWindow(spec Spec) (asked askedWindow, err error) {
	if spec.Since == "" && spec.Until == "" {
		return asked, nil
	}
	op, now := spec.Operation, cmp.Or(spec.Now, time.Now())
	w, ok := windowOf(op)
	if !ok {
		return asked, problem.Usagef("%s has no time window for --since or --until to set", op).
			Hintf("%s", w.instead(">"))
	}
	since, sinceErr := timeexpr.ReadFlag("--since", spec.Since, now)
	until, untilErr := timeexpr.ReadFlag("--until", spec.Until, now)
	input, inputErr := op.ParseParameters(spec.Parameters, now)
	if err := cmp.Or(sinceErr, untilErr, inputErr); err != nil {
		return asked, err
	}
	if err := w.check(input, since, until, now); err != nil {
		return asked, err
	}
	since, until, asked.notes = w.complete(input, since, until, now)
	asked.typed = spec.Parameters
	var changed []string
	for i, moment := range []time.Time{since, until} {
		if end := []string{cmp.Or(w.Start, w.Minutes), w.End}[i]; !moment.IsZero() {
			input, changed = w.with(input, end, moment, now), append(changed, w.parameterOf(end))
		}
	}
	for path, text := range w.With {
		if !w.isSet(input, path) {
			input = withPath(input, op.Input(), path, value.OfString(text))
		}
	}
	for _, name := range slices.Compact(changed) {
		v := input.Get(name)
		asked.parameters = append(asked.parameters, registry.Parameter{Key: name, Text: cmp.Or(v.Text, v.JSON())})
	}
	return asked, nil
}

func latest(a, b time.Time) time.Time {
	if b.After(a) {
		return b
	}
	return a
}

// check returns a usage error for ends that the operation cannot take beside an input.
func (w window) check(input value.Value, since, until, now time.Time) error {
	for _, given := range []struct {
		flag   string
		moment time.Time
		end    string
	}{
		{"--since", since, w.Start}, {"--since", since, w.Minutes},
		{"--until", until, w.End}, {"--until", until, w.Minutes},
	} {
		if !given.moment.IsZero() && w.isSet(input, given.end) {
			return problem.Usagef("%s and the parameter %s both set the window", given.flag, given.end).
				Hintf("keep one of them")
		}
	}
	endsNow := w.End == "" || w.isRequired(w.End) && !w.isSet(input, w.End)
	switch {
	case !until.IsZero() && w.End == "":
		return problem.Usagef("%s takes only the start of a window, and so no --until", w.op).
			Hintf("%s", w.instead("<"))
	case since.IsZero() && w.isRequired(w.Start) && !w.isSet(input, w.Start):
		return problem.Usagef("%s needs the start of the window too", w.op).Hintf("add --since, as in --since 7d")
	case !until.IsZero() && !since.Before(until), until.IsZero() && endsNow && !since.Before(now):
		return problem.Usagef("the window from %s to %s is empty", formatMoment(since),
			formatMoment(cmp.Or(until, now))).
			Hintf("--since must be the earlier time, as in --since 2h --until 1h")
	case w.RefusesOlder && !until.IsZero() && until.Before(w.oldest(now)):
		return problem.Usagef("AWS keeps only %s for %s, and --until is before that", w.describeRetention(), w.op).
			Hintf("choose a later window")
	}
	return nil
}

func formatMoment(t time.Time) string { return t.UTC().Format(time.RFC3339) }

// complete returns the ends to send, with the one that AWS needs besides those that the user gave.
func (w window) complete(input value.Value, since, until, now time.Time) (start, end time.Time, notes []string) {
	if w.Keeps != "" && cmp.Or(since, until).Before(now.Add(-w.retention())) {
		notes = []string{"AWS keeps only " + w.describeRetention() + " for " + w.op.Action() +
			", so what is older is missing"}
	}
	// Without a start, an operation that counts minutes would answer for its last hour alone.
	isOpen := since.IsZero() && w.Minutes != "" && !w.isSet(input, w.Start)
	if isOpen || w.RefusesOlder && !since.IsZero() {
		since = latest(since, w.oldest(now))
	}
	if until.IsZero() && w.isRequired(w.End) && !w.isSet(input, w.End) {
		until = now
		// A window of whole days needs one at least.
		if layout := dateRuleFor(w.op).layoutFor(input); layout == time.DateOnly &&
			since.UTC().Format(layout) == now.UTC().Format(layout) {
			until = now.Add(day)
		}
	}
	return since, until, notes
}

// instead says how to choose rows by time without the window.
func (w window) instead(operator string) string {
	columns := rows.For(w.op).Columns()
	i := slices.IndexFunc(columns, func(c rows.Column) bool {
		return c.Path == w.Column && c.Path != "" || w.Column == "" && c.Kind == registry.Time && c.Depth() == 0
	})
	if i < 0 {
		return cmp.Or(w.None, "leave the flag out")
	}
	advice := "to keep rows by a time, write -w '" + columns[i].Path + operator + "-1h'"
	return strings.TrimPrefix(w.None+"; "+advice, "; ")
}

// has reports whether a parameter holds the window.
func (a askedWindow) has(name string) bool {
	return slices.ContainsFunc(a.parameters, func(p registry.Parameter) bool { return p.Key == name })
}

// isAllOf reports whether a parameter holds the window, and nothing that the user gave with -p.
func (a askedWindow) isAllOf(op *registry.Operation, name string) bool {
	isSame := func(p registry.Parameter) bool { return op.Input().Member(p.Key) == op.Input().Member(name) }
	return a.has(name) && !slices.ContainsFunc(a.typed, isSame)
}

// into returns the user's parameters with the window's in the place of those that they hold.
func (a askedWindow) into(op *registry.Operation, typed []registry.Parameter) []registry.Parameter {
	return append(slices.DeleteFunc(slices.Clone(typed), func(p registry.Parameter) bool {
		m := op.Input().Member(p.Key)
		return m != nil && a.has(m.Name)
	}), a.parameters...)
}

// forList returns the parameters for a list step. The window is about the action's rows, so a list step gets it only
// if it cannot do without.
func (a askedWindow) forList(op *registry.Operation, all []registry.Parameter) []registry.Parameter {
	isHeldBack := func(p registry.Parameter) bool {
		m := op.Input().Member(p.Key)
		return m != nil && !m.Required && slices.ContainsFunc(a.parameters, func(own registry.Parameter) bool {
			return op.Input().Member(own.Key) == m
		})
	}
	kept := slices.DeleteFunc(slices.Clone(all), isHeldBack)
	return append(kept, slices.DeleteFunc(slices.Clone(a.typed),
		func(p registry.Parameter) bool { return !isHeldBack(p) })...)
}
