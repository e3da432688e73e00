package testenv

import (
	"encoding/json"
	"fmt"
	"net/http"
	"strings"
)

// Zones is a handler for Route 53 that has so many hosted zones, with one record each.
func Zones(count int) func(http.ResponseWriter, Call) {
	return func(w http.ResponseWriter, call Call) {
		if strings.HasSuffix(call.Operation, "/rrset") {
			fmt.Fprint(w, "<ListResourceRecordSetsResponse><ResourceRecordSets><ResourceRecordSet>",
				"<Name>www.example.com.</Name><Type>A</Type></ResourceRecordSet></ResourceRecordSets>",
				"<IsTruncated>false</IsTruncated></ListResourceRecordSetsResponse>")
			return
		}
		fmt.Fprint(w, "<ListHostedZonesResponse><HostedZones>")
		for i := range count {
			fmt.Fprintf(w, "<HostedZone><Id>/hostedzone/Z%[1]d</Id><Name>z%[1]d.example.com.</Name></HostedZone>", i)
		}
		fmt.Fprint(w, "</HostedZones><IsTruncated>false</IsTruncated></ListHostedZonesResponse>")
	}
}

// Tables is a handler for DynamoDB that lists so many tables, and describes each.
func Tables(count int) func(http.ResponseWriter, Call) {
	var tables []string
	for i := range count {
		tables = append(tables, fmt.Sprint("table", i))
	}
	return func(w http.ResponseWriter, call Call) {
		if call.Operation == "ListTables" {
			_ = json.NewEncoder(w).Encode(map[string][]string{"TableNames": tables})
		} else {
			fmt.Fprintf(w, `{"Table":%s}`, call.Body)
		}
	}
}

// SecurityGroups is a handler for an account that has only an unused security group and a launch template.
func SecurityGroups(w http.ResponseWriter, call Call) {
	if call.Service != "ec2" && call.Service != "sts" {
		Empty(w, call)
		return
	}
	fmt.Fprintf(w, "<%[1]sResponse>%[2]s</%[1]sResponse>", call.Operation, map[string]string{
		"GetCallerIdentity": "<GetCallerIdentityResult><Account>111122223333</Account>" +
			"<Arn>arn:aws:iam::111122223333:user/a</Arn></GetCallerIdentityResult>",
		"DescribeSecurityGroups": "<securityGroupInfo><item><groupId>sg-1</groupId><groupName>idle</groupName></item>" +
			"</securityGroupInfo>",
		"DescribeLaunchTemplates": "<launchTemplates><item><launchTemplateId>lt-1</launchTemplateId>" +
			"<launchTemplateName>web</launchTemplateName></item></launchTemplates>",
	}[call.Operation])
}

// Repeats counts the calls so far that are the same as an earlier one, in the same region.
func (s *Server) Repeats() int {
	calls, distinct := s.Calls(), map[[5]string]bool{}
	for _, call := range calls {
		distinct[[5]string{call.Region, call.Service, call.Operation, call.URL.RawQuery, call.Body}] = true
	}
	return len(calls) - len(distinct)
}
