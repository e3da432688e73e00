//go:build bench && unix

package bench_test

import (
	"bytes"
	"fmt"
	"net/http"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/awsq/awsq/test/testenv"
)

// The servers render one page and repeat it. That leaves the cores to the program that is measured, and keeps this
// process small: a child's peak memory starts from its parent's size.

const (
	pageSize = 1000
	// pageMark stands for the page's number in a rendered page, so that every row has an ID of its own.
	pageMark = "#PAGE#"
)

// numbered returns a rendered page with its number in it.
func numbered(page []byte, number int) []byte {
	return bytes.ReplaceAll(page, []byte(pageMark), fmt.Appendf(nil, "%0*d", len(pageMark), number))
}

// writePage sends a body and its end, which holds the token of the next page.
func writePage(w http.ResponseWriter, body []byte, end string) {
	w.Header().Set("Content-Length", strconv.Itoa(len(body)+len(end)))
	_, _ = w.Write(body)
	fmt.Fprint(w, end)
}

// ec2Page returns the number of the page that a call asks for, and the XML that ends that page.
func ec2Page(call testenv.Call, pages int) (number int, end string) {
	number, _ = strconv.Atoi(call.Form.Get("NextToken"))
	if number+1 < pages {
		end = fmt.Sprintf("<nextToken>%d</nextToken>", number+1)
	}
	return number, end + "</" + call.Operation + "Response>"
}

// instanceXML is about 2.1 kB, as a real instance is.
const instanceXML = `<instanceId>i-%017[1]x</instanceId><imageId>ami-0123456789abcdef0</imageId>` +
	`<instanceState><code>16</code><name>running</name></instanceState>` +
	`<privateDnsName>ip-10-0-%[2]d-%[3]d.ec2.internal</privateDnsName><dnsName/><reason/><keyName>deploy</keyName>` +
	`<amiLaunchIndex>0</amiLaunchIndex><productCodes/><instanceType>m6i.large</instanceType>` +
	`<launchTime>2025-01-02T03:04:05.000Z</launchTime>` +
	`<placement><availabilityZone>us-east-1a</availabilityZone><groupName/><tenancy>default</tenancy></placement>` +
	`<monitoring><state>disabled</state></monitoring><subnetId>subnet-0123456789abcdef0</subnetId>` +
	`<vpcId>vpc-0123456789abcdef0</vpcId><privateIpAddress>10.0.%[2]d.%[3]d</privateIpAddress>` +
	`<sourceDestCheck>true</sourceDestCheck>` +
	`<groupSet><item><groupId>sg-0123456789abcdef0</groupId><groupName>web</groupName></item></groupSet>` +
	`<architecture>x86_64</architecture><rootDeviceType>ebs</rootDeviceType>` +
	`<rootDeviceName>/dev/xvda</rootDeviceName><blockDeviceMapping><item><deviceName>/dev/xvda</deviceName><ebs>` +
	`<volumeId>vol-%017[1]x</volumeId><status>attached</status><attachTime>2025-01-02T03:04:06.000Z</attachTime>` +
	`<deleteOnTermination>true</deleteOnTermination></ebs></item></blockDeviceMapping>` +
	`<virtualizationType>hvm</virtualizationType><tagSet><item><key>Name</key><value>%[4]s-web-%[1]d</value></item>` +
	`<item><key>Env</key><value>%[4]s</value></item><item><key>Team</key><value>payments</value></item></tagSet>` +
	`<hypervisor>xen</hypervisor><networkInterfaceSet><item><networkInterfaceId>eni-%017[1]x</networkInterfaceId>` +
	`<subnetId>subnet-0123456789abcdef0</subnetId><status>in-use</status><macAddress>0a:1b:2c:3d:4e:5f</macAddress>` +
	`<privateIpAddress>10.0.%[2]d.%[3]d</privateIpAddress><attachment>` +
	`<attachmentId>eni-attach-%017[1]x</attachmentId><deviceIndex>0</deviceIndex><status>attached</status>` +
	`</attachment><privateIpAddressesSet><item><privateIpAddress>10.0.%[2]d.%[3]d</privateIpAddress>` +
	`<primary>true</primary></item></privateIpAddressesSet></item></networkInterfaceSet>` +
	`<ebsOptimized>true</ebsOptimized><enaSupport>true</enaSupport>`

// instancePage renders a page of instances, half of them prod, without its end.
func instancePage(perPage int) []byte {
	var instances []string
	for i := range perPage {
		instances = append(instances, fmt.Sprintf(instanceXML, i, i/250, i%250, []string{"prod", "test"}[i%2]))
	}
	return []byte(strings.TrimSuffix(testenv.Instances("", instances...), "</DescribeInstancesResponse>"))
}

// serveInstances serves pages of instances, each after a delay.
func serveInstances(b *testing.B, pages, perPage int, delay time.Duration) *testenv.Env {
	page := instancePage(perPage)
	return testenv.New(b, testenv.Serve(b, func(w http.ResponseWriter, call testenv.Call) {
		time.Sleep(delay)
		_, end := ec2Page(call, pages)
		writePage(w, page, end)
	}).URL)
}

const (
	volumeXML = `<item><volumeId>vol-` + pageMark + `%011d</volumeId><size>%d</size><snapshotId/>` +
		`<availabilityZone>us-east-1a</availabilityZone><status>available</status>` +
		`<createTime>2025-01-02T03:04:05.000Z</createTime><attachmentSet/><volumeType>%s</volumeType>` +
		`<iops>3000</iops><encrypted>true</encrypted>` +
		`<tagSet><item><key>Team</key><value>payments</value></item></tagSet></item>`
	snapshotXML = `<item><snapshotId>snap-` + pageMark + `%011d</snapshotId>` +
		`<volumeId>vol-` + pageMark + `%011d</volumeId><status>completed</status>` +
		`<startTime>2025-01-02T03:04:05.000Z</startTime><progress>100%%</progress><ownerId>111122223333</ownerId>` +
		`<volumeSize>8</volumeSize><description>nightly</description><encrypted>true</encrypted></item>`
	volumeSize = 8
	// orphansPerPage snapshots of each page name a volume that is gone.
	orphansPerPage = 10
)

var volumeTypes = []string{"gp2", "gp3", "io2", "st1"}

// serveDisks serves pages of volumes, and as many pages of their snapshots.
func serveDisks(b *testing.B, pages int) *testenv.Env {
	volumes := []byte("<DescribeVolumesResponse><volumeSet>")
	snapshots := []byte("<DescribeSnapshotsResponse><snapshotSet>")
	for i := range pageSize {
		volumes = fmt.Appendf(volumes, volumeXML, i, volumeSize, volumeTypes[i%len(volumeTypes)])
		snapshots = fmt.Appendf(snapshots, snapshotXML, i, i+orphansPerPage)
	}
	rendered := map[string][]byte{
		"DescribeVolumes":   append(volumes, "</volumeSet>"...),
		"DescribeSnapshots": append(snapshots, "</snapshotSet>"...),
	}
	return testenv.New(b, testenv.Serve(b, func(w http.ResponseWriter, call testenv.Call) {
		if rendered[call.Operation] == nil {
			answerAsEmptyAccount(w, call)
			return
		}
		number, end := ec2Page(call, pages)
		writePage(w, numbered(rendered[call.Operation], number), end)
	}).URL)
}
