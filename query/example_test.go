package query_test

import (
	"context"
	"fmt"
	"log"
	"strings"

	"github.com/awsq/awsq/query"
)

// This is the command "awsq --org --region all ec2 describe-instances prod -- InstanceId PrivateIp".
func Example() {
	accounts, err := query.NewAccounts(query.Selection{Org: true, Regions: []string{"all"}}, query.Settings{})
	if err != nil {
		log.Fatal(err)
	}
	request := query.Request{
		Service: "ec2", Action: "describe-instances", Filters: []string{"prod"}, Columns: []string{"InstanceId", "PrivateIp"},
	}
	for row, err := range accounts.Rows(context.Background(), request) {
		if err != nil {
			log.Print("missing from the answer: ", err)
			continue
		}
		fmt.Println(row.Get(query.AccountLabel).Text, row.Get("InstanceId").Text, row.Get("PrivateIpAddress").Text)
	}
}

func ExampleCompile() {
	q, err := query.Compile(query.Request{
		Service: "ec2", Action: "describe-subnets", Where: []string{"VpcId not in (ec2 describe-flow-logs -- ResourceId)"},
	})
	if err != nil {
		log.Fatal(err)
	}
	var calls []string
	for _, op := range q.Operations() {
		calls = append(calls, op.Name)
	}
	fmt.Println(strings.Join(calls, ", "))
	// Output: DescribeSubnets, DescribeFlowLogs
}
