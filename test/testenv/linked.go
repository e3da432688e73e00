package testenv

import (
	"fmt"
	"net/http"
	"strings"
)

// LinkedInstance is the first instance of LinkedAccount. It is an unhealthy target behind LinkedHost, and has a volume
// and a change.
const (
	LinkedInstance = "i-00000000000000000"
	LinkedHost     = "www.example.test"
)

const (
	linkedELB      = "arn:aws:elasticloadbalancing:us-east-1:111122223333:"
	linkedBalancer = linkedELB + "loadbalancer/app/web/0123456789abcdef"
	linkedGroup    = linkedELB + "targetgroup/web-%[1]d/0123456789abcdef"
)

// linkedLists holds, for an EC2 listing, the name of its list, an item in which %[1]d is its number, and their count.
var linkedLists = map[string]struct {
	set, item string
	count     int
}{
	"DescribeInstances": {"reservationSet", `<ownerId>111122223333</ownerId><instancesSet><item>` +
		`<instanceId>i-%017[1]d</instanceId><instanceState><name>running</name></instanceState>` +
		`<imageId>ami-%017[1]d</imageId><keyName>ops</keyName><subnetId>subnet-%017[1]d</subnetId>` +
		`<vpcId>vpc-00000000000000000</vpcId><privateIpAddress>10.0.0.%[1]d</privateIpAddress>` +
		`<groupSet><item><groupId>sg-%017[1]d</groupId></item></groupSet>` +
		`<iamInstanceProfile><arn>arn:aws:iam::111122223333:instance-profile/web</arn></iamInstanceProfile>` +
		`<blockDeviceMapping><item><ebs><volumeId>vol-%017[1]d</volumeId></ebs></item></blockDeviceMapping>` +
		`<networkInterfaceSet><item><networkInterfaceId>eni-%017[1]d</networkInterfaceId></item>` +
		`</networkInterfaceSet>` +
		`<tagSet><item><key>Name</key><value>web-%[1]d</value></item></tagSet></item></instancesSet>`, 8},
	"DescribeVolumes": {"volumeSet", `<volumeId>vol-%017[1]d</volumeId><status>in-use</status>` +
		`<attachmentSet><item><instanceId>i-%017[1]d</instanceId></item></attachmentSet>`, 10},
	"DescribeNetworkInterfaces": {"networkInterfaceSet", `<networkInterfaceId>eni-%017[1]d</networkInterfaceId>` +
		`<attachment><instanceId>i-%017[1]d</instanceId></attachment>`, 12},
	"DescribeSecurityGroups": {
		"securityGroupInfo",
		`<groupId>sg-%017[1]d</groupId><groupName>web-%[1]d</groupName>`,
		14,
	},
	"DescribeSubnets": {
		"subnetSet",
		`<subnetId>subnet-%017[1]d</subnetId><vpcId>vpc-00000000000000000</vpcId>`,
		8,
	},
	"DescribeVpcs":     {"vpcSet", `<vpcId>vpc-%017[1]d</vpcId>`, 2},
	"DescribeImages":   {"imagesSet", `<imageId>ami-%017[1]d</imageId><name>base-%[1]d</name>`, 3},
	"DescribeKeyPairs": {"keySet", `<keyPairId>key-%017[1]d</keyPairId><keyName>ops</keyName>`, 1},
}

// LinkedAccount answers as an account of the demo's size, whose resources link to each other. It ignores filters,
// and gives "" where it has nothing.
func LinkedAccount(call Call) string {
	repeat := func(tag, item string, count int) (text string) {
		for i := range count {
			text += fmt.Sprintf("<"+tag+">"+item+"</"+tag+">", i)
		}
		return text
	}
	result := func(text string) string {
		return fmt.Sprintf("<%[1]sResponse><%[1]sResult>%[2]s</%[1]sResult></%[1]sResponse>", call.Operation, text)
	}
	isV2 := call.Form.Get("Version") == "2015-12-01"
	if list, ok := linkedLists[call.Operation]; ok && call.Form.Get("Version") == "2016-11-15" {
		return fmt.Sprintf("<%[1]sResponse><%[2]s>%[3]s</%[2]s></%[1]sResponse>",
			call.Operation, list.set, repeat("item", list.item, list.count))
	}
	switch operation := call.Operation; {
	case operation == "GetCallerIdentity":
		return result("<Account>111122223333</Account><Arn>arn:aws:iam::111122223333:user/a</Arn>")
	case operation == "DescribeLoadBalancers" && isV2:
		return result(
			"<LoadBalancers><member><LoadBalancerName>web</LoadBalancerName><LoadBalancerArn>" + linkedBalancer +
				"</LoadBalancerArn><DNSName>web-1.us-east-1.elb.amazonaws.com</DNSName></member></LoadBalancers>",
		)
	case operation == "DescribeListeners" && isV2:
		return result(
			"<Listeners>" + repeat("member", "<ListenerArn>"+linkedELB+"listener/app/web/0123456789abcdef/%[1]d"+
				"</ListenerArn><LoadBalancerArn>"+linkedBalancer+"</LoadBalancerArn>"+
				"<DefaultActions><member><TargetGroupArn>"+
				linkedGroup+"</TargetGroupArn></member></DefaultActions>", 2) + "</Listeners>",
		)
	case operation == "DescribeTargetGroups" && isV2:
		return result(
			"<TargetGroups>" + repeat("member", "<TargetGroupName>web-%[1]d</TargetGroupName><TargetGroupArn>"+
				linkedGroup+"</TargetGroupArn><TargetType>instance</TargetType>", 4) + "</TargetGroups>",
		)
	case operation == "DescribeTargetHealth" && call.Form.Get("TargetGroupArn") == fmt.Sprintf(linkedGroup, 0):
		return result(
			"<TargetHealthDescriptions><member><Target><Id>" + LinkedInstance + "</Id><Port>80</Port></Target>" +
				"<TargetHealth><State>unhealthy</State></TargetHealth></member></TargetHealthDescriptions>",
		)
	case strings.HasSuffix(operation, "/hostedzone"):
		return "<ListHostedZonesResponse><HostedZones>" +
			"<HostedZone><Id>/hostedzone/Z0</Id><Name>example.test.</Name></HostedZone>" +
			repeat("HostedZone", "<Id>/hostedzone/Y%[1]d</Id><Name>other-%[1]d.test.</Name>", 2) +
			"</HostedZones><IsTruncated>false</IsTruncated></ListHostedZonesResponse>"
	case strings.Contains(operation, "/hostedzone/Z0/rrset"):
		return "<ListResourceRecordSetsResponse><ResourceRecordSets><ResourceRecordSet>" +
			"<Name>" + LinkedHost + ".</Name>" +
			"<Type>A</Type><AliasTarget><DNSName>dualstack.web-1.us-east-1.elb.amazonaws.com.</DNSName></AliasTarget>" +
			"</ResourceRecordSet></ResourceRecordSets><IsTruncated>false</IsTruncated></ListResourceRecordSetsResponse>"
	case operation == "ListInstanceProfiles":
		return result("<InstanceProfiles><member><InstanceProfileName>web</InstanceProfileName>" +
			"<Arn>arn:aws:iam::111122223333:instance-profile/web</Arn></member></InstanceProfiles>")
	case operation == "LookupEvents":
		return `{"Events":[{"EventId":"1","EventName":"RebootInstances","EventTime":1750000000,"Username":"on-call",` +
			`"EventSource":"ec2.amazonaws.com","Resources":[{"ResourceName":"` + LinkedInstance + `"}]}]}`
	}
	return ""
}

// AnswerAsLinkedAccount sends what LinkedAccount has for a call, or else an empty reply.
func AnswerAsLinkedAccount(w http.ResponseWriter, call Call) {
	if body := LinkedAccount(call); body != "" {
		fmt.Fprint(w, body)
	} else {
		Empty(w, call)
	}
}
