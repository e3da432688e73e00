// Package identifiers tests that -q prints one line for each row, and different lines for different resources.
package identifiers

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/awsq/awsq/internal/base/names"
	"github.com/awsq/awsq/internal/columns"
	"github.com/awsq/awsq/internal/print/output"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

// maker makes a reply in which each outer list has two items, and no two values are the same.
type maker struct {
	count int
	// isShared tells the members that have one value throughout the reply.
	isShared func(name string) bool
	// isSparse leaves out each item's members, but for the required ones and the last.
	isSparse bool
}

func (m *maker) make(shape *registry.Shape, name string, depth, lists int) value.Value {
	switch shape.Kind {
	case registry.List, registry.Map:
		made := value.Value{Kind: value.List}
		for i := range 2 - min(1, lists) {
			made.Fields = append(made.Fields, value.Field{Value: m.make(shape.Elem, name, depth, lists+1)})
			if m.count++; shape.Kind == registry.Map {
				made.Kind, made.Fields[i].Name = value.Object, fmt.Sprint("key", m.count)
			}
		}
		return made
	case registry.Struct, registry.Union:
		object, members := value.OfObject(), shape.Members()
		for i, member := range members {
			isLeftOut := m.isSparse && lists > 0 && !member.Required && i < len(members)-1
			if depth < 5 && !isLeftOut {
				field := value.Field{Name: member.Name, Value: m.make(member.Shape, member.Name, depth+1, lists)}
				object.Fields = append(object.Fields, field)
			}
		}
		return object
	}
	if m.count++; m.isShared(name) {
		return value.OfString("shared")
	}
	if text := value.OfString(fmt.Sprint("text-", m.count)); shape.Kind != registry.Document {
		return text
	}
	return value.OfObject().With("member", value.OfInt(int64(m.count)))
}

type caller struct{ reply value.Value }

func (c caller) Pages(_ context.Context, _ registry.Request, yield func(value.Value) error) error {
	return yield(c.reply)
}

func rowsOf(t *testing.T, op *registry.Operation, m maker) (all []value.Value) {
	t.Helper()
	reply := caller{m.make(op.Output(), "", 0, 0)}
	if err := rows.Fetch(t.Context(), reply, registry.Request{Operation: op}, func(page rows.Page) error {
		all = append(all, page.Rows...)
		return nil
	}); err != nil {
		t.Fatalf("%s: %v", op, err)
	}
	return all
}

func linesOf(t *testing.T, identity columns.Identity, all []value.Value) []string {
	t.Helper()
	var out strings.Builder
	writer := output.NewQuiet(&out, func(string) {})
	for _, row := range all {
		if err := writer.Write([]value.Value{identity.ProjectLine(row)}); err != nil {
			t.Fatal(err)
		}
	}
	if err := writer.Close(nil, nil); err != nil {
		t.Fatal(err)
	}
	return slices.Collect(strings.Lines(out.String()))
}

func countDistinct(texts []string) int {
	return len(slices.Compact(slices.Sorted(slices.Values(texts))))
}

// mayRepeat names the listings whose made-up rows rightly share a line.
var mayRepeat = []string{
	// The rows are the parts of the one resource that was asked for.
	"accessanalyzer get-finding-v2", "arc-region-switch get-plan-execution", "dynamodbstreams describe-stream",
	// The rows are other resources of the parameter's kind, so AWS does not repeat the parameter, as this test does.
	"connect list-associated-contacts", "deadline list-step-consumers", "deadline list-step-dependencies",
	"directconnect describe-hosted-connections", "ec2 get-image-ancestry", "odb list-autonomous-database-clones",
	"odb list-autonomous-database-peers", "qbusiness get-user", "rekognition search-faces",
	"route53domains get-domain-suggestions",
}

func TestEveryListingPrintsALineForEachRow(t *testing.T) {
	listings := 0
	for _, service := range registry.Services() {
		for _, op := range service.Reads() {
			if rows.For(op).IsListing() {
				listings++
				checkListing(t, op)
			}
		}
	}
	if listings < 4000 {
		t.Errorf("only %d listings were checked", listings)
	}
}

func TestEachRowGoesByItsOwnIdentifier(t *testing.T) {
	for _, c := range []struct{ command, rows, want string }{
		{"ec2 describe-instances", `{"InstanceId":"i-1","ReservationId":"r-1"}`, "i-1"},
		{"iam list-roles", `{"RoleName":"ci","RoleId":"AROA1","Arn":"arn:ci"}`, "ci"},
		{"apigateway get-domain-names", `{"domainName":"a.test"}`, "a.test"},
		{"lexv2-models list-bot-aliases", `{"botId":"B","botAliasId":"A1"},{"botId":"B","botAliasId":"A2"}`, "A1 A2"},
		{"ec2 describe-dhcp-options", `{"DhcpOptionsId":"dopt-1","OwnerId":"1"}`, "dopt-1"},
		{"cognito-idp list-user-pool-clients", `{"ClientId":"c1","UserPoolId":"p"}`, "c1"},
		{"lambda list-versions-by-function", `{"FunctionName":"f","Version":"7","RevisionId":"r"}`, "7"},
		{"xray get-sampling-rules", `{"SamplingRule":{"RuleName":"all"}}`, "all"},
		{"glue get-partitions", `{"Values":["2026","03"],"CatalogId":"1"}`, "2026/03"},
		{"config select-resource-config", `{"awsRegion":"x","resourceId":"vol-1"}`, "vol-1"},
		// The usual column is missing.
		{"config describe-configuration-recorders", `{"name":"default"}`, "default"},
		{"s3 list-objects-v2", `{"Key":"a","Name":"b"},{"Prefix":"logs/","Name":"b"}`, "a logs/"},
		{"cloudwatch get-metric-statistics", `{"Sum":1,"Label":"x","_Region":"r"}`, `{"Sum":1}`},
		// Only different resources of one account, region and parent get longer lines.
		{"logs describe-metric-filters", `{"filterName":"e","logGroupName":"a"},{"filterName":"f","logGroupName":"a"},
			{"filterName":"e","logGroupName":"b"}`, "a/e f b/e"},
		{"ecs describe-services", `{"serviceName":"s","serviceArn":"arn:1"},{"serviceName":"s","serviceArn":"arn:2"}`,
			"arn:1 arn:2"},
		{"iam list-groups-for-user", `{"GroupName":"g","Arn":"arn:g"},{"GroupName":"g","Arn":"arn:g"}`, "g g"},
		{"budgets list-tags-for-resource", `{"Tags":{"Env":"prod","Team":"data"}}`, "Env Team"},
		{"iam list-roles",
			`{"RoleName":"ci","Arn":"arn:1","_Account":"1"},{"RoleName":"ci","Arn":"arn:2","_Account":"2"}`,
			"ci ci"},
		{"lambda list-aliases",
			`{"Name":"live","AliasArn":"arn:1","Bucket":"a"},{"Name":"live","AliasArn":"arn:2","Bucket":"b"}`,
			"live live"},
		// A parent without rows is never taken for one.
		{"eks list-nodegroups", `{"Bucket":"parent"}`, ""},
		{"s3 get-bucket-versioning", `{"Bucket":"logs","Status":"Enabled"}`, "logs"},
	} {
		service, action, _ := strings.Cut(c.command, " ")
		op, err := registry.Find(service, action)
		list, parseErr := value.ParseJSON("[" + c.rows + "]")
		if err != nil || parseErr != nil {
			t.Fatal(c.command, err, parseErr)
		}
		var all []value.Value
		for _, row := range list.Fields {
			all = append(all, row.Value)
		}
		lines := linesOf(t, columns.IdentityOf(op, []string{"Bucket"}), all)
		if got := strings.Join(strings.Fields(strings.Join(lines, "")), " "); got != c.want {
			t.Errorf("%s prints %q, want %q", c.command, got, c.want)
		}
	}
}

func checkListing(t *testing.T, op *registry.Operation) {
	t.Helper()
	identity := columns.IdentityOf(op, nil)
	// A member with the name of a required parameter repeats that in every row. A bare name need not.
	repeatsParameter := func(name string) bool {
		m := op.Input().Member(name)
		return m != nil && m.Required && m.Shape.Kind != registry.List && len(names.Words(name)) > 1
	}
	all := rowsOf(t, op, maker{isShared: repeatsParameter})
	natural := rows.For(op).Natural("Pairs")
	if natural != nil &&
		slices.ContainsFunc(natural.Columns(), func(c rows.Column) bool { return c.Path == identity.Path }) &&
		identity.Path != "ResourceArn" {
		// As in its table, each tag is a row.
		if lines := linesOf(t, identity, all); countDistinct(lines) != len(natural.Expander()(all[0])) {
			t.Errorf("%s: the tags %s print %q", op, all[0].JSON(), lines)
		}
		return
	}
	var texts []string
	for _, row := range all {
		texts = append(texts, row.JSON())
	}
	lines := linesOf(t, identity, all)
	isShort := countDistinct(lines) < countDistinct(texts) && !slices.Contains(mayRepeat, op.String())
	if len(lines) != len(all) || isShort {
		t.Errorf("%s: %d rows print %q, by %s", op, len(all), lines, identity.Path)
	}
	sparse := rowsOf(t, op, maker{isShared: repeatsParameter, isSparse: true})
	if lines := linesOf(t, identity, sparse); len(lines) != len(sparse) {
		t.Errorf("%s: %d rows with few fields print %q, by %s", op, len(sparse), lines, identity.Path)
	}
}
