//go:build bench && unix

package bench_test

import (
	"fmt"
	"net/http"
	"strings"
	"testing"

	"github.com/awsq/awsq/test/testenv"
)

const bucketCount = 2000

// answerWithBuckets plays an account with the buckets b0000 to b1999. Each has a tag, and all but b0007 keep versions.
func answerWithBuckets(w http.ResponseWriter, call testenv.Call) {
	switch query := call.URL.Query(); {
	case call.Operation == "/":
		fmt.Fprint(w, "<ListAllMyBucketsResult><Buckets>")
		for i := range bucketCount {
			fmt.Fprintf(w, "<Bucket><Name>b%04d</Name><BucketRegion>us-east-1</BucketRegion></Bucket>", i)
		}
		fmt.Fprint(w, "</Buckets></ListAllMyBucketsResult>")
	case query.Has("tagging"):
		fmt.Fprint(w, "<Tagging><TagSet><Tag><Key>Team</Key><Value>payments</Value></Tag></TagSet></Tagging>")
	case query.Has("versioning"):
		status := map[bool]string{false: "Enabled", true: "Suspended"}[strings.Contains(call.Operation, "b0007")]
		fmt.Fprintf(w, "<VersioningConfiguration><Status>%s</Status></VersioningConfiguration>", status)
	default:
		answerAsEmptyAccount(w, call)
	}
}

// BenchmarkParts counts the calls of queries that need a bucket's parts for no row, for some, or for all. Each goal is
// the listing, the inventory's call for the account's ID, and one call for each part that a row needs.
func BenchmarkParts(b *testing.B) {
	const buckets, versioning = "inventory --type s3:bucket ", "Details.Versioning.Status"
	const suspended = "-w " + versioning + "=Suspended"
	for _, c := range []struct {
		name, command, shows string
		lines                int
		goal                 float64
	}{
		{"count", buckets + "--count", "2000", 1, 2},
		{"listed-columns", buckets + "-- Id", "b1999", bucketCount, 2},
		{"one-column", buckets + "-- Id " + versioning, "b1999\tEnabled", bucketCount, 2 + bucketCount},
		{"ten-rows", buckets + "-w Id~^b199 -- Id Tags.Team " + versioning, "payments\tEnabled", 10, 2 + 2*10},
		{"deciding-first", buckets + suspended + " -- Id Tags.Team", "b0007\tpayments", 1, 3 + bucketCount},
		{"action", "s3 list-buckets -w Name~^b199 -- ^Name Tags.Team", "b1999\tpayments", 10, 1 + 10},
	} {
		b.Run(c.name, func(b *testing.B) {
			server := testenv.Serve(b, answerWithBuckets)
			j := awsq(b, testenv.New(b, server.URL), c.lines, c.command, "-o", "text", "--rate", "0")
			j.shows = c.shows
			j.run(b)
			wantAtMost(b, c.goal, float64(len(server.Calls())), "calls")
		})
	}
}
