package resolve

import (
	"context"
	_ "embed"
	"errors"
	"net/http"
	"os"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/aws/smithy-go"

	"github.com/awsq/awsq/internal/base/awserr"
	"github.com/awsq/awsq/internal/base/lazy"
	"github.com/awsq/awsq/internal/base/names"
	"github.com/awsq/awsq/internal/base/servicedata"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

//go:embed pushdown.yaml
var pushdownYAML string

var pushdownRules = servicedata.New[map[string]pushdownRule](pushdownYAML)

// pushdownRule says which conditions AWS can test for an operation. Its fields are explained in pushdown.yaml.
type pushdownRule struct {
	Filters, Parameters map[string]string
	Prefixes, Terms     map[string]string
	Upper, Cased        []string
	OneFilter           bool `yaml:"oneFilter"`
	Unless              []string
	Differs             []string
}

func pushdownRuleFor(op *registry.Operation) pushdownRule {
	return pushdownRules.For(op.Service.Name)[op.Name]
}

// isPushdownOff reports whether the user has asked for every row to be fetched, as for an emulator that gets a filter
// wrong.
func isPushdownOff() bool {
	text := os.Getenv("AWSQ_NO_PUSHDOWN")
	isSet, err := strconv.ParseBool(text)
	return isSet || err != nil && text != ""
}

// narrowing is what a call sends so that AWS leaves out rows which the query would reject.
type narrowing struct {
	input value.Value
	// replaces is a parameter that input takes the place of, or "".
	replaces string
	// hints name the parameters for conditions that only the user can send, who knows their letter case.
	hints []string
}

const (
	// mostValues is how many values EC2 takes in all the filters of a call.
	mostValues = 200
	// longScan is the number of pages after which a call gives its hints.
	longScan = 10
)

// narrow gives each call the conditions that AWS can test in its place. It must follow all else that changes inputs.
func (p *Plan) narrow(required []Comparison) {
	isOff := isPushdownOff() || p.fetching.Verbatim || p.fetching.IsPartial
	for _, c := range p.calls() {
		if c.narrowing = (narrowing{}); isOff || c.op.PagedByHand(c.typed) {
			continue
		}
		switch {
		case c != p.action:
			c.narrowBy(p.requiredOfList(c, required), p.now)
		case !p.keepsEmpty && !p.countsEmpty:
			// These two would take a resource whose rows AWS left out for one that has none.
			c.narrowBy(required, p.now)
		}
	}
}

func (c *call) narrowBy(required []Comparison, now time.Time) {
	if len(required) == 0 {
		return
	}
	rule := pushdownRuleFor(c.op)
	if slices.ContainsFunc(rule.Unless, c.sends) {
		return
	}
	c.narrowing.input = noInput
	isChosen := namesResources(c.typed) || slices.ContainsFunc(c.bindings, func(b binding) bool { return b.isList() })
	if isChosen && rule.Filters != nil {
		// Beside a filter, an ID that does not exist may no longer be an error.
		rule = pushdownRule{}
	}
	for _, comparison := range required {
		c.narrowByValue(rule, comparison)
	}
	if w, ok := windowOf(c.op); ok && w.Column != "" {
		c.narrowByTime(w, required, now)
	}
}

// sends reports whether the call, or one of its further calls, has a parameter without any narrowing.
func (c *call) sends(parameter string) bool {
	_, isBound := c.argument(parameter)
	return isBound || c.input.Get(parameter).Kind != value.Absent ||
		slices.ContainsFunc(c.qualifiers, func(q qualifier) bool { return q.parameter == parameter }) ||
		slices.ContainsFunc(c.further, func(f furtherCall) bool { return f.input.Get(parameter).Kind != value.Absent })
}

// narrowByValue sends an equality or a list of values, or else notes the hint for it.
func (c *call) narrowByValue(rule pushdownRule, comparison Comparison) {
	n, list := &c.narrowing, filterListOf(c.op)
	if hint := rule.hintFor(c, comparison); hint != "" {
		n.hints = append(n.hints, hint)
	}
	values := rule.valuesFor(c.op, comparison)
	if values == nil {
		return
	}
	if name := rule.Filters[comparison.Path]; name != "" {
		sent := n.input.Get(list.parameter)
		hasRoom := !rule.OneFilter || sent.Kind == value.Absent
		fits := len(values) == 1 || list.takesSeveral()
		count := len(sent.Scalars()) - len(sent.Fields) + len(values)
		if hasRoom && fits && count <= mostValues && !c.sends(list.parameter) && !list.has(n.input, name) {
			n.input = list.with(n.input, name, values)
		}
	}
	if name := rule.Parameters[comparison.Path]; name != "" && !c.sends(name) {
		if c.op.Input().Member(name).Shape.Kind == registry.List {
			n.input = n.input.With(name, value.OfList(values...))
		} else if len(values) == 1 {
			n.input = n.input.With(name, values[0])
		}
	}
}

// plainID matches the values that AWS's filters and awsq's conditions both take literally. It has no wildcard, and no
// slash, with which an item of a list would be a network.
var plainID = lazy.Regexp(`^[A-Za-z0-9][A-Za-z0-9._-]{0,254}$`)

// valuesFor returns a comparison's values as AWS spells them. It returns nil unless that is certain for each.
func (r pushdownRule) valuesFor(op *registry.Operation, c Comparison) (values []value.Value) {
	column, ok := columnAt(op, c.Path)
	if !ok || c.Operator != "=" && c.Operator != "in" || slices.Contains(r.Cased, c.Path) {
		return nil
	}
	choices := column.Choices()
	if column.Kind == registry.Bool {
		choices = []string{"true", "false"}
	}
	for _, text := range c.Values {
		i := slices.IndexFunc(choices, func(choice string) bool { return strings.EqualFold(choice, text) })
		switch {
		case !plainID().MatchString(text) || choices != nil && i < 0:
			return nil
		case choices != nil:
			text = choices[i]
		case slices.Contains(r.Upper, c.Path):
			text = strings.ToUpper(text)
		default:
			text = strings.ToLower(text)
		}
		if v := value.OfString(text); !slices.ContainsFunc(values, v.Equal) {
			values = append(values, v)
		}
		if len(values) > mostValues {
			return nil
		}
	}
	return values
}

func columnAt(op *registry.Operation, path string) (rows.Column, bool) {
	columns := rows.For(op).Columns()
	if i := slices.IndexFunc(columns, func(c rows.Column) bool { return c.Path == path }); i >= 0 {
		return columns[i], true
	}
	return rows.Column{}, false
}

// plainText matches what -p and AWS's filters read as it is written.
var plainText = lazy.Regexp(`^[\w/.:@+#-]([\w/.:@+# -]{0,200}[\w/.:@+#-])?$`)

// hintFor says how to have AWS test a condition on text whose letter case only the user knows. It may return "".
func (r pushdownRule) hintFor(c *call, comparison Comparison) string {
	text, isPattern := strings.Join(comparison.Values, ","), comparison.Operator == "~"
	isEquality, isAnchored := comparison.Operator == "=" || comparison.Operator == "in", false
	if isPattern {
		text, isAnchored = strings.CutPrefix(strings.TrimSuffix(text, "$"), "^")
	}
	list, filter := filterListOf(c.op), ""
	tag, isTag := strings.CutPrefix(comparison.Path, rows.TagsColumn+".")
	if isTag && r.Filters[rows.TagsColumn] != "" {
		filter = r.Filters[rows.TagsColumn] + tag
	} else if slices.Contains(r.Cased, comparison.Path) {
		filter = r.Filters[comparison.Path]
	}
	isSingle := len(comparison.Values) == 1 && plainText().MatchString(text)
	isPlain := text != "" && !slices.ContainsFunc(comparison.Values,
		func(v string) bool { return !plainText().MatchString(v) })
	var parameter string
	switch {
	case isEquality && isPlain && plainText().MatchString(filter) && (isSingle || list.takesSeveral()):
		parameter, text = list.parameter, list.name.Name+"="+filter+","+list.values.Name+"="+text
	case isSingle && isEquality && slices.Contains(r.Cased, comparison.Path):
		parameter = r.Parameters[comparison.Path]
	case isSingle && (isEquality || isAnchored) && r.Prefixes[comparison.Path] != "":
		parameter = r.Prefixes[comparison.Path]
	case isSingle && (isEquality || isPattern):
		parameter, text = r.Terms[comparison.Path], `"`+text+`"`
	}
	if parameter == "" || c.sends(parameter) {
		return ""
	}
	return "AWS minds letter case, so the test of " + comparison.Path + " is not sent with " + c.op.Action() +
		"; if the case is exact, this is faster: -p " + names.ShellQuote(parameter+"="+text)
}

// into returns an input with the narrowing.
func (n narrowing) into(input value.Value) value.Value {
	return overlay(input.Without(n.replaces), n.input)
}

// narrowedFetcher returns the fetcher of a call, which sends its narrowing and gives the hints of a long scan.
//
// A narrowing must never cost the answer. If it is refused, as for a value that AWS finds malformed or a filter that an
// emulator lacks, the call is made again without it.
func (r *run) narrowedFetcher(c *call) Fetcher {
	fetch, n := r.plan.fetcherOf(c), c.narrowing
	if c != r.plan.action && len(r.Select) > 0 {
		// Whether a filter word matches any resource at all decides what the word means.
		n = narrowing{}
	}
	if len(n.input.Fields) == 0 && n.hints == nil {
		return fetch
	}
	return func(ctx context.Context, caller registry.Caller, request registry.Request,
		yield func(rows.Page) error) error {
		pages := 0
		counted := func(page rows.Page) error {
			if pages++; pages == longScan && n.hints != nil {
				r.Note(n.hints[0])
			}
			return yield(page)
		}
		narrowed := request
		narrowed.Input = n.into(request.Input)
		err := fetch(ctx, caller, narrowed, counted)
		if err != nil && pages == 0 && len(n.input.Fields) > 0 && ctx.Err() == nil && mayBeAboutInput(c.op, err) {
			return fetch(ctx, caller, request, counted)
		}
		return err
	}
}

// mayBeAboutInput reports whether the same call with fewer parameters could succeed. Emulators answer a filter that
// they lack with a bare server error.
func mayBeAboutInput(op *registry.Operation, err error) bool {
	if _, isAnswer := errors.AsType[smithy.APIError](err); isAnswer {
		return !awserr.IsThrottling(err) && awserr.Describe(err).Kind == problem.Other && classify(op, err) != gone
	}
	return problem.IsUsage(err) || awserr.Status(err) == http.StatusInternalServerError
}

// describe gives the lines of --explain.
func (n narrowing) describe() (lines []string) {
	for _, field := range n.input.Fields {
		lines = append(lines, field.Name+" = "+field.JSON()+", from -w")
	}
	return append(lines, n.hints...)
}

// IsNarrowed reports whether the plan sends conditions to AWS, so that an empty reply does not mean that nothing
// exists.
func (p *Plan) IsNarrowed() bool {
	return slices.ContainsFunc(p.calls(), func(c *call) bool { return len(c.narrowing.input.Fields) > 0 })
}
