package security_test

import (
	"cmp"
	"fmt"
	"maps"
	"net/http"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/awsq/awsq/test/testenv"
)

// This file has the cases that moto cannot make: age, the root user, and settings that are almost right.

// script is an account, as the reply to each operation. A key may add a space and the user, role or key that the call
// names. An S3 call's key is its subresource, as in ?acl. What a script leaves out, the account does not have.
type script map[string]string

const (
	denied       = "denied"
	accountBlock = "/v20180820/configuration/publicAccessBlock"
)

// unsetErrors are how AWS says that there is no such setting.
var unsetErrors = map[string][2]string{
	"GetAccountPasswordPolicy": {"NoSuchEntity", "The Password Policy cannot be found."},
	"GetLoginProfile":          {"NoSuchEntity", "Login Profile for User cannot be found."},
	"/accounts":                {"InvalidAccessException", "Account is not subscribed to AWS Security Hub"},
	"?policy":                  {"NoSuchBucketPolicy", "none"},
	"?policyStatus":            {"NoSuchBucketPolicy", "none"},
	"?publicAccessBlock":       {"NoSuchPublicAccessBlockConfiguration", "none"},
}

var inEveryAccount = script{
	"GetCallerIdentity": "<Account>" + account + "</Account><Arn>arn:aws:iam::" + account + ":user/auditor</Arn>",
	"GetAccountSummary": summary(0, 0, 1),
}

func (s script) answer(w http.ResponseWriter, call testenv.Call) {
	key := call.Operation
	for _, subresource := range []string{"acl", "policy", "policyStatus", "publicAccessBlock"} {
		if call.Form.Has(subresource) {
			key = "?" + subresource
		}
	}
	subject := cmp.Or(call.Form.Get("UserName"), call.Form.Get("RoleName"), call.Form.Get("AccessKeyId"))
	reply := cmp.Or(s[key+" "+subject], s[key], inEveryAccount[key])
	unset, isSetting := unsetErrors[key]
	switch {
	case reply == denied:
		testenv.Refuse(w, call, http.StatusForbidden, "AccessDenied", "no")
	case reply == "" && isSetting:
		testenv.Refuse(w, call, http.StatusNotFound, unset[0], unset[1])
	case reply == "" && key == accountBlock:
		w.WriteHeader(http.StatusNotFound)
		fmt.Fprint(w, "<ErrorResponse><Error><Code>NoSuchPublicAccessBlockConfiguration</Code></Error></ErrorResponse>")
	case reply == "":
		testenv.Empty(w, call)
	case call.Service == "ec2":
		fmt.Fprintf(w, "<%sResponse>%s</%[1]sResponse>", key, reply)
	case call.Form.Has("Action"):
		fmt.Fprintf(w, "<%sResponse><%[1]sResult>%s</%[1]sResult></%[1]sResponse>", key, reply)
	default:
		fmt.Fprint(w, reply)
	}
}

func (s script) with(changes script) script {
	changed := maps.Clone(s)
	maps.Copy(changed, changes)
	return changed
}

// xml renders names and values in turn.
func xml(pairs ...any) (text string) {
	for i := 0; i < len(pairs); i += 2 {
		text += fmt.Sprintf("<%s>%v</%[1]s>", pairs[i], pairs[i+1])
	}
	return text
}

func members(list string, items ...string) string {
	return xml(list, "<member>"+strings.Join(items, "</member><member>")+"</member>")
}

func daysAgo(days int) string { return time.Now().AddDate(0, 0, -days).UTC().Format(time.RFC3339) }

func summary(keys, mfa, password int) string {
	return xml("SummaryMap", xml(
		"entry", xml("key", "AccountAccessKeysPresent", "value", keys),
		"entry", xml("key", "AccountMFAEnabled", "value", mfa),
		"entry", xml("key", "AccountPasswordPresent", "value", password)))
}

func passwordPolicy(length, remembered int) string {
	return xml("PasswordPolicy", xml("MinimumPasswordLength", length, "PasswordReusePrevention", remembered))
}

func user(name string, more ...any) string {
	return xml("UserName", name, "Arn", "arn:aws:iam::"+account+":user/"+name) + xml(more...)
}

func password(age int) string { return xml("LoginProfile", xml("CreateDate", daysAgo(age))) }

func accessKey(id, status string, age int) string {
	return xml("AccessKeyId", id, "Status", status, "CreateDate", daysAgo(age))
}

func keyUsed(days int) string { return xml("AccessKeyLastUsed", xml("LastUsedDate", daysAgo(days))) }

func role(name, path string, age int) string {
	return xml("RoleName", name, "Path", path, "Arn", "arn:aws:iam::"+account+":role"+path+name, "CreateDate", daysAgo(age))
}

func roleUsed(days int) string {
	return xml("Role", role("app", "/", 400)+xml("RoleLastUsed", xml("LastUsedDate", daysAgo(days))))
}

func roleWith(policy string) string {
	return members("RoleDetailList", role("app", "/", 400)+members("AttachedManagedPolicies", xml("PolicyArn", policy)))
}

func certificate(expired int) string {
	return members("ServerCertificateMetadataList", xml("ServerCertificateName", "site", "Expiration", daysAgo(expired)))
}

func database(encryption, engine string) string {
	return xml("DBInstances", xml("DBInstance", xml("DBInstanceIdentifier", "orders", "Engine", engine,
		"StorageEncrypted", false, "StorageEncryptionType", encryption, "AutoMinorVersionUpgrade", false)))
}

func blocks(on bool) string {
	return xml("PublicAccessBlockConfiguration",
		xml("BlockPublicAcls", true, "BlockPublicPolicy", true, "IgnorePublicAcls", on, "RestrictPublicBuckets", on))
}

// objectEvents renders a trail's advanced selector of S3 objects, with further field selectors.
func objectEvents(more string) string {
	return `{"AdvancedEventSelectors":[{"FieldSelectors":[{"Field":"eventCategory","Equals":["Data"]},
		{"Field":"resources.type","Equals":["AWS::S3::Object"]}` + more + `]}]}`
}

// careful is an account that just passes the checks of inCareless.
var careful = script{
	"GetAccountSummary":        summary(0, 1, 1),
	"GetAccountPasswordPolicy": passwordPolicy(14, 24),
	"ListUsers": members("Users",
		user("ann", "PasswordLastUsed", daysAgo(44)), user("new"), user("no-password", "PasswordLastUsed", daysAgo(400))),
	"GetLoginProfile ann": password(400),
	"GetLoginProfile new": password(44),
	"ListAccessKeys ann": members("AccessKeyMetadata",
		accessKey("AKIAEXAMPLEINUSE", "Active", 89), accessKey("AKIAEXAMPLEINACTIVE", "Inactive", 400)),
	"ListAccessKeys new":                    members("AccessKeyMetadata", accessKey("AKIAEXAMPLEUNUSED", "Active", 44)),
	"GetAccessKeyLastUsed AKIAEXAMPLEINUSE": keyUsed(44),
	"ListRoles": members("Roles", role("app", "/", 400), role("new", "/", 89),
		role("linked", "/aws-service-role/ecs/", 400), role("sign-in", "/aws-reserved/sso.amazonaws.com/", 400)),
	"GetRole app":                    roleUsed(89),
	"GetAccountAuthorizationDetails": roleWith("arn:aws-us-gov:iam::aws:policy/AWSSupportAccess"),
	"ListServerCertificates":         certificate(-1),
	"DescribeDBInstances":            database("sse-rds", "custom-oracle-ee"),
	"GetEbsEncryptionByDefault":      xml("ebsEncryptionByDefault", true),
	"DescribeTrails": `{"trailList":[{"Name":"all","HomeRegion":"eu-west-1","IsMultiRegionTrail":true,
		"TrailARN":"arn:aws:cloudtrail:eu-west-1:111122223333:trail/all"}]}`,
	"GetTrailStatus":                      `{"IsLogging":true}`,
	"GetEventSelectors":                   objectEvents(""),
	"DescribeConfigurationRecorderStatus": `{"ConfigurationRecordersStatus":[{"recording":true,"lastStatus":"Pending"}]}`,
	"/analyzer":                           `{"analyzers":[{"name":"all","type":"ORGANIZATION","status":"ACTIVE"}]}`,
	"/accounts":                           `{"HubArn":"arn:aws:securityhub:us-east-1:` + account + `:hub/default"}`,
	"/":                                   xml("Result", xml("Buckets", xml("Bucket", xml("Name", "site", "BucketRegion", region)))),
	"?acl":                                xml("AccessControlPolicy", xml("Owner", xml("ID", "owner"))),
	"?policyStatus":                       xml("PolicyStatus", xml("IsPublic", true)),
	accountBlock:                          blocks(true),
}

// careless just fails them.
var careless = careful.with(script{
	"GetAccountSummary":        summary(1, 0, 1),
	"GetAccountPasswordPolicy": passwordPolicy(13, 23),
	"ListUsers":                members("Users", user("ann", "PasswordLastUsed", daysAgo(46)), user("new")),
	"GetLoginProfile new":      password(46),
	"ListAccessKeys ann":       members("AccessKeyMetadata", accessKey("AKIAEXAMPLEINUSE", "Active", 91)),
	"ListAccessKeys new":       members("AccessKeyMetadata", accessKey("AKIAEXAMPLEUNUSED", "Active", 46)),

	"GetAccessKeyLastUsed AKIAEXAMPLEINUSE": keyUsed(46),
	"GetRole app":                           roleUsed(91),
	"GetAccountAuthorizationDetails":        roleWith("arn:aws:iam::" + account + ":policy/AWSSupportAccess"),
	"ListServerCertificates":                certificate(1),
	"DescribeDBInstances":                   database("none", "postgres"),
	"GetEbsEncryptionByDefault":             xml("ebsEncryptionByDefault", false),
	"GetTrailStatus":                        `{"IsLogging":false}`,
	"DescribeConfigurationRecorderStatus":   `{"ConfigurationRecordersStatus":[{"recording":false}]}`,
	"/analyzer": `{"analyzers":[{"name":"idle","type":"ACCOUNT_UNUSED_ACCESS","status":"ACTIVE"},
		{"name":"off","type":"ACCOUNT","status":"DISABLED"}]}`,
	"/accounts":  "",
	accountBlock: blocks(false),
})

// inCareless has the IDs that each check must find there.
var inCareless = map[string][]string{
	"root-keys": {account}, "root-without-mfa": {account}, "short-passwords": {account}, "reusable-passwords": {account},
	"idle-passwords": {"ann", "new"}, "idle-access-keys": {"AKIAEXAMPLEINUSE", "AKIAEXAMPLEUNUSED"},
	"old-access-keys": {"AKIAEXAMPLEINUSE"}, "unused-roles": {"app"}, "no-support-role": {account},
	"expired-server-certificates": {"site"}, "public-buckets": {"site"}, "unblocked-buckets": {"site"},
	"unencrypted-databases": {"orders"}, "databases-without-upgrades": {"orders"}, "no-default-encryption": {region},
	"no-trail": {region}, "no-object-write-log": {region}, "no-object-read-log": {region},
	"no-config-recorder": {region}, "no-access-analyzer": {region}, "no-security-hub": {region},
}

func TestAccountsThatJustPassAndJustFail(t *testing.T) {
	t.Parallel()
	var names []string
	for name := range inCareless {
		names = append(names, "@"+name)
	}
	for name, o := range check(t, testenv.New(t, testenv.Serve(t, careful.answer).URL), 0, names...) {
		if o.Status != "pass" {
			t.Errorf("@%s is %s: %v", name, o.Status, o.Findings)
		}
	}
	found := check(t, testenv.New(t, testenv.Serve(t, careless.answer).URL), 4, names...)
	for name, ids := range inCareless {
		for _, id := range ids {
			if o := found[name]; !o.has(id) || len(o.Findings) != len(ids) {
				t.Errorf("@%s must find just %v, but found %v", name, ids, o.Findings)
			}
		}
	}
}

func TestTheAccountsPublicAccessBlockIsReadInOneRegion(t *testing.T) {
	t.Parallel()
	server := testenv.Serve(t, careful.answer)
	got := testenv.New(t, server.URL).Run("@unblocked-buckets", "-q", "--region", "us-east-1,eu-west-1,us-west-2")
	calls := slices.DeleteFunc(server.Calls(), func(call testenv.Call) bool { return call.Operation != accountBlock })
	if got.Exit != 0 || got.Stdout != "" || len(calls) != 1 {
		t.Errorf("want no finding and one call, got %d calls and %s", len(calls), got)
	}
}

func TestOneAccountsRecorderDoesNotCoverAnother(t *testing.T) {
	t.Parallel()
	got := testenv.New(t, "http://127.0.0.1:1").JSON(0, "--demo", "@no-config-recorder", "--org", "--region", region)
	if lacking := got.Column("_Account"); slices.Contains(lacking, "111111111111") || !slices.Contains(lacking, "222222222222") {
		t.Errorf("only the first account has a recorder, but these are said to lack one: %v", lacking)
	}
}

func TestOneChangeToACarefulAccount(t *testing.T) {
	t.Parallel()
	const events = "GetEventSelectors"
	classic := func(kind, arn string) string {
		return fmt.Sprintf(`{"EventSelectors":[{"ReadWriteType":%q,"DataResources":[{"Values":[%q]}]}]}`, kind, arn)
	}
	for _, c := range []struct{ operation, reply, want string }{
		{"GetAccountSummary", summary(0, 0, 0), "root-without-mfa=pass"},
		{events, classic("WriteOnly", "arn:aws:s3:::"), "no-object-write-log=pass no-object-read-log=fail"},
		{events, classic("ReadOnly", "arn:aws:s3"), "no-object-write-log=fail no-object-read-log=pass"},
		{events, classic("All", "arn:aws:s3:::site/"), "no-object-write-log=fail no-object-read-log=fail"},
		{events, objectEvents(`,{"Field":"readOnly","Equals":["true"]}`), "no-object-write-log=fail no-object-read-log=pass"},
		{events, objectEvents(`,{"Field":"resources.ARN","StartsWith":["arn:aws:s3:::site/"]}`), "no-object-read-log=fail"},
		{events, objectEvents(`,{"Field":"resources.ARN","NotStartsWith":["arn:aws:s3:::logs/"]}`), "no-object-read-log=pass"},
		{"DescribeConfigurationRecorderStatus", `{"ConfigurationRecordersStatus":[{"recording":true,"lastStatus":"Failure"}]}`,
			"no-config-recorder=fail"},

		// What was not read neither passes nor is taken for absent.
		{events, denied, "no-object-write-log=unknown no-trail=pass"},
		{"GetTrailStatus", denied, "no-trail=unknown"},
		{accountBlock, denied, "public-buckets=unknown unblocked-buckets=unknown"},
		{"?policy", denied, "buckets-allowing-http=unknown"},
		{"GetAccountAuthorizationDetails", denied, "no-support-role=unknown users-with-policies=unknown inline-admin-policies=unknown"},
		{"GetLoginProfile new", denied, "idle-passwords=unknown"},
		{"ListMFADevices", denied, "passwords-without-mfa=unknown users-without-mfa=unknown"},
		{"GetAccessKeyLastUsed AKIAEXAMPLEINUSE", denied, "idle-access-keys=unknown"},
		{"GetRole app", denied, "unused-roles=unknown"},
	} {
		names, want := []string{}, map[string]string{}
		for pair := range strings.FieldsSeq(c.want) {
			name, status, _ := strings.Cut(pair, "=")
			names, want[name] = append(names, "@"+name), status
		}
		server := testenv.Serve(t, careful.with(script{c.operation: c.reply}).answer)
		wantExit := 0
		if c.reply == denied {
			wantExit = 3
		} else if strings.Contains(c.want, "=fail") {
			wantExit = 4
		}
		for name, o := range check(t, testenv.New(t, server.URL), wantExit, names...) {
			if o.Status != want[name] {
				t.Errorf("with %s as %s, @%s is %s, want %s", c.operation, c.reply, name, o.Status, want[name])
			}
		}
	}
}
