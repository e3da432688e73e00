package inventory

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/awsq/awsq/inventory/types"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/value"
)

// configService plays AWS Config. Its sources are a JSON list, or "denied".
type configService struct {
	registry.Caller
	items   []string
	sources string
}

func (c configService) Pages(_ context.Context, request registry.Request, yield func(value.Value) error) error {
	if request.Operation.Name == "SelectAggregateResourceConfig" {
		return yield(fields(nil).addTexts("Results", c.items).object())
	}
	if c.sources == "denied" {
		return errors.New("denied")
	}
	sources, _ := value.ParseJSON(c.sources)
	return yield(value.OfObject().With("AggregatedSourceStatusList", sources))
}

func aggregator(t *testing.T, typeNames, sources string, items ...string) *Aggregator {
	t.Helper()
	chosen, err := types.Match(typeNames)
	if err != nil {
		t.Fatal(err)
	}
	return &Aggregator{Caller: configService{items: items, sources: sources}, Name: "org", Types: chosen}
}

// item returns a result of Config's. The place is an account and a region.
func item(place, typeName, id, more string) string {
	account, region, _ := strings.Cut(place, " ")
	return fmt.Sprintf(`{"accountId":%q,"awsRegion":%q,"resourceType":"AWS::%s","resourceId":%q%s}`,
		account, region, typeName, id, more)
}

func TestConfigItemsGetTheListingsTypeAndID(t *testing.T) {
	for _, c := range []struct{ typeName, id, name, arn, configuration, want string }{
		{"RDS::DBCluster", "cluster-A", "", "", `{"dbclusterIdentifier":"shop"}`, "rds:db-cluster shop"},
		{"RDS::DBCluster", "cluster-A", "", "", `{"dbclusterIdentifier":"d","engine":"docdb"}`, "docdb:db-cluster d"},
		{"RDS::DBInstance", "db", "", "", `{"dBInstanceIdentifier":"n","engine":"neptune"}`, "neptune:db-instance n"},
		{"RDS::DBInstance", "db-A", "two", "", `{}`, "rds:db-instance two"},
		{"Route53::HealthCheck", "ab-12", "", "", `{"HealthCheckId":"ab-12"}`, "route53:health-check ab-12"},
		{"IAM::Role", "AROA1", "deploy", "arn:aws:iam::1:role/a/deploy", `{"roleName":"deploy"}`, "iam:role deploy"},
		{"SQS::Queue", "https://sqs/1/jobs", "jobs", "arn:aws:sqs:r:1:jobs", `{}`, "sqs:queue jobs"},
		{"SNS::Topic", "arn:aws:sns:r:1:news", "news", "arn:aws:sns:r:1:news", `{}`, "sns:topic news"},
		{"ECS::Service", "x", "web", "arn:aws:ecs:r:1:service/main/web", `{"Cluster":"main"}`, "ecs:service main/web"},
		{"ACM::Certificate", "x", "", "arn:aws:acm:r:1:certificate/c1", `{}`, "acm:certificate c1"},
		{"DynamoDB::Table", "uuid", "orders", "", `{"tableName":"orders"}`, "dynamodb:table orders"},
		{"Elasticsearch::Domain", "1/logs", "logs", "", `{"domainName":"logs"}`, "opensearch:domain logs"},
		{"Redshift::ClusterSnapshot", "s1", "s1", "", `{}`, "redshift:snapshot s1"},
		{"EC2::Instance", "i-1", "web", "arn:aws:ec2:r:1:instance/i-1", `{}`, "ec2:instance i-1"},
		// Nothing says that Config records this type, but it has given one.
		{"Logs::LogGroup", "/a/b", "/a/b", "", `{}`, "logs:log-group /a/b"},
	} {
		more := fmt.Sprintf(`,"resourceName":%q,"arn":%q,"configuration":%s`, c.name, c.arn, c.configuration)
		typeName, id, _ := strings.Cut(c.want, " ")
		rows := strings.Join(rowsOf(t, aggregator(t, typeName, "[]", item("1 r", c.typeName, c.id, more))), "\n")
		want := fmt.Sprintf(`"Type":%q,"Id":%q`, typeName, id)
		if !strings.Contains(rows, want) || !strings.Contains(rows, `"listed"`) {
			t.Errorf("want %s, got %s", c.want, rows)
		}
	}
}

func TestAnEmptyTypeMayBeUnrecorded(t *testing.T) {
	got := rowsOf(t, aggregator(t, "route53:health-check,route53:record-set", "[]"))
	if len(got) != 2 || !strings.Contains(got[0], mayBeUnrecorded) || !strings.Contains(got[1], NotRecorded) {
		t.Errorf("got %q", got)
	}
}

func TestConfigTypesAreKnown(t *testing.T) {
	for name := range configTypesData().Names {
		if types.Find(name) == nil {
			t.Errorf("there is no type %s", name)
		}
	}
	for _, name := range configTypesData().Recorded {
		if !slices.ContainsFunc(types.All(), func(t *types.Type) bool { return t.CloudFormation == name }) {
			t.Errorf("no type is %s", name)
		}
	}
}

func TestDiffThroughAnAggregator(t *testing.T) {
	const chosen = "ec2:instance,ec2:volume,iam:role,rds:db-cluster"
	cluster := func(time string) string {
		return item("1 east", "RDS::DBCluster", "cluster-A",
			`,"arn":"arn:c","configuration":{"dbclusterIdentifier":"shop","latestRestorableTime":"`+time+`"}`)
	}
	items := map[string]string{
		"i-1": item("1 east", "EC2::Instance", "i-1", `,"configuration":{"a":1}`),
		"i-2": item("1 east", "EC2::Instance", "i-2", ""), "i-3": item("1 west", "EC2::Instance", "i-3", ""),
		"i-4": item("2 east", "EC2::Instance", "i-4", ""), "vol-1": item("1 east", "EC2::Volume", "vol-1", ""),
		"r1": item("1 global", "IAM::Role", "r1", ""), "r2": item("1 global", "IAM::Role", "r2", ""),
		"shop": cluster("1"),
	}
	// with returns the aggregator in which one item is replaced, or for "" left out.
	with := func(sources, id, replacement string) Source {
		var all []string
		for _, key := range sortedKeys(items) {
			if key != id {
				all = append(all, items[key])
			} else if replacement != "" {
				all = append(all, replacement)
			}
		}
		return aggregator(t, chosen, sources, all...)
	}
	saved := func(source Source) *Snapshot {
		snapshot := open(t, save(t, "old", source))
		snapshot.Header.Aggregator = "org"
		return snapshot
	}
	const (
		westFailed         = `[{"SourceId":"1","AwsRegion":"west","LastUpdateStatus":"FAILED"}]`
		organizationFailed = `[{"SourceType":"ORGANIZATION","LastUpdateStatus":"FAILED"}]`
	)
	unrecorded := item("1 east", "EC2::Instance", "i-1", `,"configurationItemStatus":"ResourceNotRecorded"`)
	for _, c := range []struct{ name, sources, id, replacement, want string }{
		{"one of several is gone", "[]", "i-2", "", "removed i-2"},
		{"a region no longer feeds it", "[]", "i-3", "", "unknown i-3"},
		{"an account no longer feeds it", "[]", "i-4", "", "unknown i-4"},
		{"a type is no longer recorded", "[]", "vol-1", "", "unknown vol-1"},
		{"a resource is no longer recorded", "[]", "i-1", unrecorded, "unknown i-1 a 1 null"},
		{"the sources cannot be read", "denied", "i-2", "", "unknown i-2"},
		{"another region failed", westFailed, "i-2", "", "removed i-2, unknown"},
		{"a region that may record roles failed", westFailed, "r2", "", "unknown r2, unknown"},
		{"the organization failed", organizationFailed, "i-2", "", "unknown i-2, unknown"},
		{"a field that changes by itself", "[]", "shop", cluster("2"), ""},
	} {
		for kind, now := range liveAndSaved(t, with(c.sources, c.id, c.replacement)) {
			if got := changesOf(t, saved(with("[]", "", "")), now); got != c.want {
				t.Errorf("%s, %s: got %q, want %q", c.name, kind, got, c.want)
			}
		}
	}
	if got := changesOf(t, saved(with("[]", "i-4", "")), with("[]", "", "")); got != "unknown i-4" {
		t.Errorf("an account that joined: got %q", got)
	}
	// Earlier releases saved Config's own ID.
	earlier := resource("rds:db-cluster", "cluster-A", `{"dbclusterIdentifier":"shop"}`)
	earlier.Place, earlier.Arn = Place{Account: "1", Region: "east"}, "arn:c"
	if got := changesOf(t, saved(listed(earlier)), aggregator(t, chosen, "[]", cluster("1"))); got != "" {
		t.Errorf("an earlier release's ID: got %q", got)
	}
}
