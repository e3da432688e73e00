package awscli

import (
	"strings"
	"testing"

	"github.com/awsq/awsq/registry"
)

func TestANounThatNoActionHasFindsItsListing(t *testing.T) {
	for line, want := range map[string]string{
		"rds instances": "describe-db-instances", "rds databases": "describe-db-instances",
		"rds clusters": "describe-db-clusters", "rds snapshots": "describe-db-snapshots",
		"route53 records": "list-resource-record-sets", "route53 zones": "list-hosted-zones",
		"cloudtrail events": "lookup-events", "logs events": "filter-log-events", "logs groups": "describe-log-groups",
		"elasticache clusters": "describe-cache-clusters", "autoscaling groups": "describe-auto-scaling-groups",
		"docdb instances": "describe-db-instances", "apigateway apis": "get-rest-apis", "firehose streams": "list-delivery-streams",
		// These are ambiguous, or no plural.
		"ec2 gateways": "", "ec2 groups": "", "rds maintenance": "", "s3 ls": "",
	} {
		name, noun, _ := strings.Cut(line, " ")
		service, err := registry.FindService(name)
		if err != nil {
			t.Fatal(err)
		}
		got := ""
		if op := Listing(service, noun); op != nil {
			got = op.Action()
		}
		if got != want {
			t.Errorf("%s: got %q, want %q", line, got, want)
		}
	}
}
