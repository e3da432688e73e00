package inventory

import (
	"cmp"
	"strings"

	"github.com/awsq/awsq/internal/base/names"
	"github.com/awsq/awsq/internal/base/timeexpr"
	"github.com/awsq/awsq/inventory/types"
	"github.com/awsq/awsq/value"
)

// configItem is a resource as AWS Config records it.
type configItem struct{ value.Value }

func (c configItem) text(field string) string { return c.Get(field).Text }

// typeName returns Config's name of the type, such as AWS::EC2::Instance.
func (c configItem) typeName() string { return c.text("resourceType") }

func (c configItem) isDeleted() bool {
	return strings.HasPrefix(c.text("configurationItemStatus"), "ResourceDeleted")
}

// isUnrecorded reports whether Config knows of the resource, but no longer records what it is like.
func (c configItem) isUnrecorded() bool {
	return c.text("configurationItemStatus") == "ResourceNotRecorded"
}

// isVerdict reports whether the item only records whether another resource complies with some rules.
func (c configItem) isVerdict() bool { return strings.HasSuffix(c.typeName(), "Compliance") }

// resource converts the item. Several types may share Config's name: it takes the first that accepts the item.
func (c configItem) resource(candidates []*configType) Resource {
	configuration, _ := documentIn(c.Get("configuration"))
	if configuration.Kind != value.Object {
		configuration = value.OfObject()
	}
	r := Resource{Place: Place{Account: c.text("accountId"), Region: c.text("awsRegion")}, Type: c.derivedType()}
	var own types.Resource
	for i, t := range candidates {
		if read := c.readAs(t, configuration); i == 0 || own.IsDead && !read.IsDead {
			own, r.Type = read, t.Name
		}
	}
	r.Arn, r.IsPartial = cmp.Or(c.text("arn"), own.Arn), c.isUnrecorded()
	r.ID = cmp.Or(own.ID, c.text("resourceId"), r.Arn)
	r.State, r.Aliases, r.Networks, r.IsDefault = own.State, own.Aliases, own.Networks, own.IsDefault
	if id := c.text("resourceId"); id != "" && id != r.ID {
		r.Aliases = append(r.Aliases, id)
	}
	if r.Created = own.Created; c.text("resourceCreationTime") != "" {
		if created, ok := timeexpr.Absolute(c.text("resourceCreationTime")); ok {
			r.Created = value.OfTime(created)
		}
	}
	tagged := types.Resource{Name: cmp.Or(c.text("resourceName"), own.Name)}.WithTags(c.Get("tags"))
	r.Name, r.Tags, r.Details = tagged.Name, tagged.Tags, configuration.Without("tags")
	for _, field := range []string{"supplementaryConfiguration", "relationships"} {
		if !c.Get(field).IsEmpty() {
			r.Details = r.Details.With(field, c.Get(field))
		}
	}
	return r
}

// readAs reads a configuration as a row of a type, so that it gets the ID that a listing would give it.
func (c configItem) readAs(t *configType, configuration value.Value) types.Resource {
	place := types.Place{Partition: "aws", Account: c.text("accountId"), Region: c.text("awsRegion")}
	arn := strings.SplitN(c.text("arn"), ":", 6)
	if len(arn) == 6 {
		place.Partition = arn[1]
	}
	// Many configurations have CloudFormation's fields, and leave the name and the ARN to the item.
	row, probe := t.respelled(configuration), t.probe()
	for _, known := range [][2]string{{probe.Arn, c.text("arn")}, {probe.Name, c.text("resourceName")}} {
		field, isField := strings.CutPrefix(known[0], fieldMark)
		if isField && known[1] != "" && !strings.Contains(field, fieldMark) && row.Get(field).IsEmpty() {
			row = row.With(field, value.OfString(known[1]))
		}
	}
	r := t.Resource(row, place)
	if hasNoID := r.ID == r.Arn && probe.ID != probe.Arn; !hasNoID && r.ID != "" {
		return r
	}
	// An ID such as CLUSTER/SERVICE follows the kind in the ARN.
	r.ID = ""
	if count := strings.Count(probe.ID, "/") + 1; count > 1 && probe.ID != probe.Arn && len(arn) == 6 {
		if parts := strings.Split(arn[5], "/"); len(parts) == count+1 {
			r.ID = strings.Join(parts[1:], "/")
		}
	}
	return r
}

// derivedType turns AWS::SSM::PatchBaseline into ssm:patch-baseline.
func (c configItem) derivedType() string {
	parts := strings.Split(c.typeName(), "::")
	return strings.ToLower(parts[max(0, len(parts)-2)]) + ":" + names.Kebab(parts[len(parts)-1])
}
