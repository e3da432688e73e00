package filters

// This file words the warnings of Slips, each with the likely fix as its hint.

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/awsq/awsq/internal/base/lazy"
	"github.com/awsq/awsq/internal/base/names"
	"github.com/awsq/awsq/internal/base/timeexpr"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
)

func warningf(format string, args ...any) *problem.Error { return problem.Failf(format, args...) }

// asListOfTags matches the paths that tags have in AWS's own replies.
var asListOfTags = lazy.Regexp(`(?i)(^|\.)Tags\.(Key|Value)$`)

// doubtKey suspects a key under a map or inside text that no row has.
func (w *watch) doubtKey() *problem.Error {
	if w.hasValue || w.isStructure {
		return nil
	}
	for _, key := range w.keys {
		// typed is the path down to the depth of key.
		typed, start := w.Column.Path, strings.LastIndexByte(key, '.')+1
		if end := strings.IndexByte(typed[min(len(typed), start):], '.'); end >= 0 {
			typed = typed[:start+end]
		}
		if isNear(rows.Column{Path: typed}.Leaf(), rows.Column{Path: key}.Leaf()) {
			return warningf("no row has %s", w.Column.Path).Hintf("did you mean %s?", key+w.Column.Path[len(typed):])
		}
	}
	const hint = "-k lists the columns that the rows have"
	// Inside any and all, a whole key starts at the item.
	switch isShortened := !strings.EqualFold(w.key, cmp.Or(w.left.inner, w.Column.Path)); {
	case w.mayBeText:
		return nil
	case w.parentHasKeys && asListOfTags().MatchString(w.Column.Path):
		return warningf("no row has %s: tags are a map from keys to values", w.Column.Path).
			Hintf("write Tags.KEY=VALUE, or 'Tags.KEY exists'")
	case w.parentHasText && !w.parentHasKeys:
		return warningf("no row has %s: the path goes on into text that is no JSON", w.Column.Path).Hintf(hint)
	case w.parentHasKeys && isShortened && !w.claimsAbsence() && !isTagKey(w.Column.Path):
		return warningf("no row has %s, which %s stands for", w.Column.Path, w.key).Hintf(hint)
	}
	return nil
}

// doubtTimes names text that is neither before nor after a time, though the other rows may have dates.
func (w *watch) doubtTimes() *problem.Error {
	if w.notTimeCount == 0 {
		return nil
	}
	return warningf("%d of the values of %s cannot be read as a time, such as %.100q",
		w.notTimeCount, w.Column.Path, w.notTime).
		Hintf("such a value is neither before nor after a time; a date is written like 2026-01-31")
}

// isNear reports whether one word is a slip for another: a typo, other separators, or a short form such as Env.
func isNear(typed, actual string) bool {
	a, b := names.Fold(typed), names.Fold(actual)
	isShortForm := min(len(a), len(b)) >= 3 && (strings.HasPrefix(a, b) || strings.HasPrefix(b, a))
	return !strings.EqualFold(typed, actual) && a != "" && (a == b || isShortForm || names.IsTypo(typed, actual))
}

func (s *Slips) doubtValues(w *watch) *problem.Error {
	if w.operator.text == "in" && w.Subquery == "" && len(w.Values) == 0 {
		return warningf("the file in %q has no lines", strings.TrimSpace(w.text)).Hintf("check the command that wrote it")
	}
	for _, o := range w.unmet {
		if o.text == "" {
			continue
		}
		if warning := cmp.Or(s.doubtForm(w, o.text), s.doubtMeaning(w, o.text)); warning != nil {
			return warning
		}
	}
	return nil
}

var strayWord = lazy.Regexp(
	`(?i) (or|and) +[ (]*(?:not[ (]+)?(?:a(?:ny|ll) +)?([^ =~<>!(]+)(?: *(?:!?[=~]|[<>(])| +(?:not +)?(?:in |matches |exists))`)

// straySyntax has what looks like a part of a condition within a value, each with the fix.
var straySyntax = []struct {
	form func() *regexp.Regexp
	hint string
}{
	{lazy.Regexp(`(&&|\|\|).*[=~<>]`), `join comparisons with the words "and" and "or"`},
	{lazy.Regexp(`(?i) (and|or)\(`), "put a space before the bracket"},
	{lazy.Regexp(`(?i) (and|or)( +not( +\S+)?)? *$`), "a whole comparison must follow it, such as KEY=true"},
	{lazy.Regexp(`^[^(]*\)`), "its bracket closes nothing; remove it, or add ( where the group begins"},
	{lazy.Regexp(`^'[^']*$|^"[^"]*$`), "its quote is never closed"},
}

// doubtForm suspects a value that was meant as more than one value.
func (s *Slips) doubtForm(w *watch, text string) *problem.Error {
	isEquality, isPattern := w.Operator == "=" || w.Operator == "!=", strings.HasSuffix(w.Operator, "~")
	if !isEquality && !isPattern {
		return nil
	}
	asOne := warningf("no row's %s is %q, which is read as one value", w.Column.Path, text)
	in := map[bool]string{false: " in ", true: " not in "}[w.IsNegated()]
	items := strings.FieldsFunc(orWord().ReplaceAllString(text, ","), func(r rune) bool { return r == ',' || r == '|' })
	stray := strayWord().FindStringSubmatch(text)
	key, isBraced := bracedKey(text)
	for _, syntax := range straySyntax {
		if syntax.form().MatchString(text) {
			return asOne.Hintf("%s", syntax.hint)
		}
	}
	switch {
	case isPattern && unquoted(text) != text:
		return warningf("no row's %s holds %s: after ~ the quotes are text", w.Column.Path, text).
			Hintf("write -w %s", names.ShellQuote(w.key+w.Operator+unquoted(text)))
	case stray != nil:
		_, err := ResolveKey(fmt.Sprintf("after %q", stray[1]), stray[2], s.known)
		err = cmp.Or(err, error(problem.Failf("each side of %q must be a comparison, outside any quotes", stray[1])))
		return asOne.Hintf("%v\n%s", err, problem.HintOf(err))
	case isBraced:
		_, err := ResolveKey("in braces", key, s.known)
		return asOne.Hintf("%v\n%s", err, problem.HintOf(err))
	case len(items) > 1 && isEquality:
		return asOne.Hintf("for any of several values, write -w %s", names.ShellQuote(w.key+in+strings.Join(items, ",")))
	case len(items) > 1 && strings.Contains(text, "|"):
		return asOne.Hintf(
			"for any of several patterns, write -w %s",
			names.ShellQuote(w.key+"~"+strings.Join(items, " or "+w.key+"~")),
		)
	case strings.Contains(text, "*") && strings.Trim(text, ".*") != "":
		operator := map[bool]string{false: "~", true: "!~"}[w.IsNegated()]
		return warningf("no row's %s holds %q: * is no wildcard", w.Column.Path, text).
			Hintf("write -w %s", names.ShellQuote(w.key+operator+withoutStars(text)))
	}
	return nil
}

// withoutStars turns web-* into ^web-, and *web* into web.
func withoutStars(text string) string {
	parts := strings.Split(strings.ReplaceAll(text, ".*", "*"), "*")
	longest := slices.MaxFunc(parts, func(a, b string) int { return len(a) - len(b) })
	switch {
	case longest == parts[0] && !strings.HasPrefix(longest, "^"):
		return "^" + longest
	case longest == parts[len(parts)-1] && !strings.HasSuffix(longest, "$"):
		return longest + "$"
	}
	return longest
}

// doubtMeaning suspects a value that the column cannot have.
func (s *Slips) doubtMeaning(w *watch, text string) *problem.Error {
	path, kind := w.Column.Path, w.Column.Kind
	switch {
	case strings.HasSuffix(w.Operator, "~") || w.operator.text == "matches":
		return nil
	case w.Operator[0] == '<' || w.Operator[0] == '>':
		if len(w.values) > 0 && !w.isComparable {
			return warningf("%s holds text such as %q, which is no number, time or version", path, w.values[0]).
				Hintf("use = or ~ for text")
		}
		return nil
	}
	_, isNumber := parseNumber(text)
	_, _, isTime := timeexpr.Parse(text, time.Time{})
	isNumeric := kind == registry.Int || kind == registry.Long || kind == registry.Float
	choices := w.Column.Choices()
	isChoice := slices.ContainsFunc(choices, func(choice string) bool { return strings.EqualFold(choice, text) })
	hasOtherText := slices.ContainsFunc(w.values, func(v string) bool { return !isTrueOrFalse(v) })
	isBoolean := kind == registry.Bool || len(w.values) > 0 && !hasOtherText
	other, isColumn := lookUpKey(text, s.known)
	namesColumn := isColumn && !other.Open && other.Kind != registry.Document
	switch {
	case isChoice:
		return nil
	case namesColumn && other.Path != path && (other.Kind == kind || isNumeric):
		return warningf("%s is compared with the text %q, not with that column", path, text).
			Hintf("write -w %s", names.ShellQuote(w.key+w.Operator+"{"+other.Path+"}"))
	case isBoolean && !isTrueOrFalse(text):
		return warningf("%s is true or false, and never %q", path, text).Hintf("write %s=%t", w.key, truthy().MatchString(text))
	case isNumeric && !isNumber && !isTime:
		return warningf("%s is a number, and %q is not", path, text).Hintf("write the number alone, in the column's own unit")
	case kind == registry.Time && !isTime:
		return warningf("%s is a time, and %q is not", path, text).Hintf("write %s", timeexpr.Forms)
	case len(choices) > 0:
		return warningf("%s is never %q", path, text).Hintf("%s", s.offer(w, text, choices))
	}
	if i := slices.IndexFunc(w.values, func(v string) bool { return isWordTypo(text, v) }); i >= 0 {
		return warningf("no row's %s is %q", path, text).Hintf("did you mean %s?", w.values[i])
	}
	return nil
}

var truthy = lazy.Regexp(`(?i)^(y|t|on|enable|1)`)

func isTrueOrFalse(text string) bool {
	return strings.EqualFold(text, "true") || strings.EqualFold(text, "false")
}

// isWordTypo leaves out text with digits: web-2 is no slip for web-1.
func isWordTypo(typed, actual string) bool {
	return !strings.ContainsFunc(typed, isDigit) && len(typed) > 3 && !strings.EqualFold(typed, actual) &&
		names.IsTypo(typed, actual)
}

func (s *Slips) offer(w *watch, text string, choices []string) string {
	const most = 12
	hint := "its values: " + strings.Join(choices[:min(len(choices), most)], ", ")
	if len(choices) > most {
		hint += fmt.Sprintf(", and %d more", len(choices)-most)
	}
	hint = names.Suggest(text, choices, hint)
	if _, err := FindKey("", rows.TagsColumn, s.known); err == nil && !strings.EqualFold(w.key, w.Column.Path) {
		hint += fmt.Sprintf("\n%s stands for %s; for the tag, write %s.%[1]s", w.key, w.Column.Path, rows.TagsColumn)
	}
	return hint
}

// DoubtPattern returns a warning for a filter word that is written like a wildcard, a regular expression or a
// condition, or else nil. It is for a query that kept no row.
func DoubtPattern(p Pattern) error {
	literal := warningf("the filter %s is plain text, and matched nothing", names.ShellQuote(p.word))
	switch key, operator, _ := splitAtOperator(p.word); {
	case key != "" && operator != "" && !strings.ContainsAny(key, "*|"):
		return literal.Hintf("to test a column, write -w %s", names.ShellQuote(p.word))
	case strings.Contains(p.word, "|"):
		return literal.Hintf("for either value, write -w %s", names.ShellQuote("KEY in "+strings.ReplaceAll(p.word, "|", ",")))
	case strings.Contains(p.word, "*") && strings.Trim(p.word, ".*") != "":
		return literal.Hintf("a filter matches anywhere, and ^ and $ anchor it: write %s", names.ShellQuote(withoutStars(p.word)))
	case strings.Contains(p.word, "*"):
		return literal.Hintf("leave it out to get every row")
	}
	return nil
}
