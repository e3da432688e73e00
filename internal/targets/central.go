package targets

import (
	"fmt"

	"github.com/awsq/awsq/registry"
)

// trailHomes has, for each partition, the region in which CloudTrail keeps the events of global services.
var trailHomes = map[string]string{"aws": "us-east-1", "aws-cn": "cn-north-1", "aws-us-gov": "us-gov-west-1"}

// noteGlobalEvents says so if a search of CloudTrail's events has left out the region with those of global services.
func (a *Accounts) noteGlobalEvents(op *registry.Operation, queried map[string]bool) {
	if op == nil || op.String() != "cloudtrail lookup-events" {
		return
	}
	for region := range queried {
		if home := trailHomes[PartitionOf(region)]; home != "" && !queried[home] {
			a.env.Note(fmt.Sprintf("the events of IAM, CloudFront, Route 53 and other global services are in %s, "+
				"which was not queried; add it to --region", home))
		}
	}
}
