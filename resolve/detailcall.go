package resolve

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/aws/aws-sdk-go-v2/aws/arn"

	"github.com/awsq/awsq/internal/base/template"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

// placeVariables stand for the partition, region and account of the listing, in the input of a detail call.
var placeVariables = []string{"partition", "region", "account"}

func isPlaceVariable(name string) bool { return slices.Contains(placeVariables, name) }

// rowScope is where a <Field> is looked up, in order: an item, the row around it, and the input that returned the row.
type rowScope []value.Value

func (s rowScope) within(item value.Value) rowScope { return slices.Concat(rowScope{item}, s) }

// text returns the value of a variable.
func (s rowScope) text(variable string) string {
	for _, v := range s {
		if text := v.At(variable).Text; text != "" {
			return text
		}
	}
	return ""
}

// fill returns the text that a template makes, or "" if one of its variables has no value.
func (s rowScope) fill(source string) string {
	return parseTemplate(source).Fill(func(variable string) value.Value { return value.OfString(s.text(variable)) })
}

// parseTemplate reads a template of the built-in data. It panics on a malformed one, which the data's tests rule out.
func parseTemplate(source string) template.Template {
	parsed, err := template.Parse(source)
	if err != nil {
		panic("built-in data: " + err.Error())
	}
	return parsed
}

func variablesIn(v value.Value) []string {
	var variables []string
	for _, scalar := range v.Scalars() {
		variables = append(variables, parseTemplate(scalar.Text).Fields()...)
	}
	return variables
}

func (c detailCall) buildsARN() bool {
	return slices.ContainsFunc(variablesIn(c.input), isPlaceVariable)
}

// missingFor returns a variable that a call needs and the row has no value for, or "".
func (s rowScope) missingFor(call detailCall, source *registry.Operation) string {
	for _, parameter := range call.input.Fields {
		for _, variable := range variablesIn(parameter.Value) {
			text := s.text(variable)
			isNeeded := !isPlaceVariable(variable) && !slices.Contains(call.optional, parameter.Name)
			if isNeeded && (text == "" || isPlaceholder(source, variable, text)) {
				return variable
			}
		}
	}
	return ""
}

// valuesFor returns the values that a call takes from the row.
func (s rowScope) valuesFor(call detailCall) []string {
	var texts []string
	for _, scalar := range call.input.Scalars() {
		switch variables := variablesIn(scalar); {
		case slices.ContainsFunc(variables, isPlaceVariable):
			for _, variable := range slices.DeleteFunc(variables, isPlaceVariable) {
				texts = append(texts, s.text(variable))
			}
		case len(variables) > 0:
			texts = append(texts, s.fill(scalar.Text))
		}
	}
	return texts
}

// nameFor names the resource of a call in failures and notes.
func (s rowScope) nameFor(call detailCall) string {
	return strings.Join(slices.DeleteFunc(s.valuesFor(call), func(text string) bool { return text == "" }), " / ")
}

// fetch makes a detail's calls for one resource, and returns the fields that they found.
func (d *detailRun) fetch(ctx context.Context, detail detail, scope rowScope) (fields []value.Field, err error) {
	found, err := d.fetchLast(ctx, detail, scope)
	for _, name := range detail.fields {
		if v := found.Get(name); v.Kind != value.Absent {
			fields = append(fields, value.Field{Name: name, Value: v.Clone()})
		}
	}
	return fields, err
}

// fetchLast makes a detail's calls, and returns the row of the last.
func (d *detailRun) fetchLast(ctx context.Context, detail detail, scope rowScope) (found value.Value, _ error) {
	for _, call := range detail.calls {
		request, err := d.detailRequest(ctx, detail, call, scope.within(found))
		if err != nil {
			return value.Value{}, err
		}
		if isTagCall(call.op) {
			found, err = d.fetchTags(ctx, request)
		} else {
			found, err = d.fetchRow(ctx, request)
		}
		if err == nil {
			continue
		}
		switch classify(call.op, err) {
		case notConfigured:
			found = value.Value{}
		case gone:
			return value.Value{}, notFoundError{err}
		default:
			return value.Value{}, err
		}
	}
	return found, nil
}

func (d *detailRun) detailRequest(ctx context.Context, detail detail, call detailCall, scope rowScope) (registry.Request, error) {
	request := registry.Request{Operation: call.op, Input: call.input, Region: d.regionOf(detail.source), Note: d.Note}
	if call.region != "" {
		request.Region = cmp.Or(scope.text(call.region), request.Region)
	}
	if call.buildsARN() {
		place, err := d.place(ctx, cmp.Or(request.Region, d.Region))
		if err != nil {
			return request, err
		}
		scope = scope.within(place)
	}
	if missing := scope.missingFor(call, detail.source.op); missing != "" {
		return request, problem.Failf("a row has no %s, which %s needs to fetch its %s",
			missing, call.op.Action(), strings.Join(detail.fields, ", "))
	}
	request.Input = withScalars(request.Input, "", func(_ string, scalar value.Value) value.Value {
		scalar.Text = scope.fill(scalar.Text)
		return scalar
	})
	for _, name := range call.optional {
		if request.Input.Get(name).IsEmpty() {
			request.Input = request.Input.Without(name)
		}
	}
	return request, nil
}

func (d *detailRun) fetchTags(ctx context.Context, request registry.Request) (value.Value, error) {
	var tags []value.Field
	err := d.Caller.Pages(ctx, request, func(reply value.Value) error {
		tags = append(tags, tagsIn(reply, request.Operation.Output())...)
		return nil
	})
	return noInput.With(rows.TagsColumn, value.OfObject(tags...)), err
}

// fetchRow returns the first row of a call. A reply without one has not found the resource.
func (r *run) fetchRow(ctx context.Context, request registry.Request) (row value.Value, err error) {
	err = rows.Fetch(ctx, r.Caller, request, func(page rows.Page) error {
		if len(page.Failures) > 0 {
			return errorOf(page.Failures[0])
		}
		if len(page.Rows) > 0 && row.Kind == value.Absent {
			row = page.Rows[0]
		}
		return nil
	})
	if err == nil && row.Kind == value.Absent && rows.For(request.Operation).IsListing() {
		err = errorOf(Failure{Reason: problem.Reason{Code: "NotFound", Message: request.Operation.Action() + " returned no row"}})
	}
	return row, err
}

// identityCall returns the operation that tells the account and the partition, for ARNs that a listing lacks.
func identityCall() *registry.Operation {
	return sourceRule{From: "sts:GetCallerIdentity"}.source(nil).op
}

// place returns the values of placeVariables. It asks for the caller's identity once in a run.
func (r *run) place(ctx context.Context, region string) (place value.Value, err error) {
	r.identityOnce.Do(func() {
		r.identity, r.identityErr = r.fetchRow(ctx, registry.Request{Operation: identityCall(), Input: noInput})
	})
	if r.identityErr != nil {
		return place, r.identityErr
	}
	caller, err := arn.Parse(r.identity.Get("Arn").Text)
	if err != nil || region == "" {
		return place, problem.Failf("the resource's ARN cannot be built without its account and region")
	}
	for i, text := range []string{caller.Partition, region, caller.AccountID} {
		place = place.With(placeVariables[i], value.OfString(text))
	}
	return place, nil
}
