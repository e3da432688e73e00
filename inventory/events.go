package inventory

import (
	"cmp"
	"slices"
	"strings"
	"time"

	"github.com/awsq/awsq/internal/base/lazy"
	"github.com/awsq/awsq/internal/base/names"
	"github.com/awsq/awsq/internal/base/timeexpr"
	"github.com/awsq/awsq/inventory/types"
	"github.com/awsq/awsq/value"
)

// event is one of CloudTrail's, as a lookup lists it and with its decoded record.
type event struct{ listed, record value.Value }

func (e event) id() string { return e.listed.Get("EventId").Text }

func (e event) action() string { return e.listed.Get("EventName").Text }

func (e event) time() time.Time {
	at, _ := timeexpr.Absolute(e.listed.Get("EventTime").Text)
	return at
}

func (e event) isWrite() bool {
	return cmp.Or(e.listed.Get("ReadOnly").Text, e.record.Get("readOnly").Text) != "true"
}

func (e event) who() string {
	identity := e.record.Get("userIdentity")
	return cmp.Or(e.listed.Get("Username").Text, identity.Get("arn").Text, identity.Get("invokedBy").Text,
		identity.Get("principalId").Text)
}

func (e event) asChange() value.Value {
	change := fields(nil).add("Time", value.OfTime(e.time())).addText("Who", e.who()).addText("Action", e.action())
	return change.addText("Error", e.record.Get("errorCode").Text).object().Clone()
}

// isOf reports whether the service of a resource sent the event.
func (e event) isOf(r *resourceRow) bool {
	source, _, _ := strings.Cut(e.listed.Get("EventSource").Text, ".")
	return source == r.t.Service || strings.Contains(r.Arn, ":"+source+":") ||
		source == "monitoring" && r.Type == alarmType
}

// concerns reports whether an event is about a resource. A plain name counts only within the resource's own service,
// where a queue and a function of one name cannot be mistaken.
func (e event) concerns(r *resourceRow) bool {
	arn := strings.TrimSuffix(r.Arn, ":*")
	isUnique := func(v value.Value) bool {
		return arn != "" && strings.TrimSuffix(v.Text, ":*") == arn || v.Text == r.ID && isGeneratedID(r.ID)
	}
	given := slices.Concat(e.record.Get("requestParameters").Scalars(), e.listed.At("Resources.ResourceName").Scalars())
	if slices.ContainsFunc(given, isUnique) {
		return true
	}
	if !e.isOf(r) {
		return false
	}
	// What a call has made is in its reply only.
	if makesResource().MatchString(e.action()) &&
		slices.ContainsFunc(e.record.Get("responseElements").Scalars(), isUnique) {
		return true
	}
	if kinds := e.kindsOf(
		r.ID,
	); len(kinds) > 0 && r.t.CloudFormation != "" &&
		!slices.Contains(kinds, r.t.CloudFormation) {
		return false
	}
	isGiven := func(name string) bool {
		name = strings.TrimSuffix(name, ".")
		return slices.ContainsFunc(given, func(v value.Value) bool {
			text := strings.TrimSuffix(v.Text, ".")
			isAddress := strings.HasPrefix(text, "arn:") && arn == "" || strings.HasPrefix(text, "https://")
			return text == name || strings.HasSuffix(text, "/"+name) && (isAddress || r.t.HasCompoundID())
		})
	}
	if !r.t.HasCompoundID() {
		return isGiven(r.ID)
	}
	return !slices.ContainsFunc(
		strings.Split(r.ID, "/"),
		func(part string) bool { return part != "" && !isGiven(part) },
	)
}

// kindsOf returns the CloudFormation types of the listed resources that have a name.
func (e event) kindsOf(name string) (kinds []string) {
	for _, listed := range e.listed.Get("Resources").Fields {
		if kind := listed.Get(
			"ResourceType",
		).Text; kind != "" &&
			lastPart(listed.Get("ResourceName").Text) == lastPart(name) {
			kinds = append(kinds, kind)
		}
	}
	return kinds
}

var (
	makesResource = lazy.Regexp(`^(Create|Run|Register|Allocate|Copy|Import|Request|Restore)`)
	// Lambda ends its actions with the date of its API.
	endsResource = lazy.Regexp(`^(?:Delete|Terminate|Deregister|Release)(\D+)\w*$`)
)

// deletes reports whether an event ended what has one of some names, and no mere setting of it such as its policy.
func (e event) deletes(called []string, likely []*types.Type) bool {
	found := endsResource().FindStringSubmatch(e.action())
	if found == nil || e.record.Get("errorCode").Text != "" {
		return false
	}
	noun := names.Fold(names.Singular(found[1]))
	isKind := func(kind string) bool { return strings.HasSuffix(names.Fold(kind), noun) }
	isCalled := func(v value.Value) bool {
		return slices.Contains(called, v.Text) ||
			strings.Contains(v.Text, ":") && slices.Contains(called, lastPart(v.Text))
	}
	for _, parameter := range e.record.Get("requestParameters").Fields {
		if strings.HasPrefix(names.Fold(parameter.Name), noun) && slices.ContainsFunc(parameter.Scalars(), isCalled) {
			return true
		}
	}
	return slices.ContainsFunc(e.listed.Get("Resources").Fields, func(listed value.Field) bool {
		return isCalled(listed.Get("ResourceName")) && (isKind(listed.Get("ResourceType").Text) ||
			slices.ContainsFunc(likely, func(t *types.Type) bool { return isKind(t.Name) }))
	})
}
