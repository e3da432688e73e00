package inventory

import (
	"bytes"
	"fmt"
	"net/netip"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/awsq/awsq/inventory/types"
	"github.com/awsq/awsq/test/testenv"
)

func TestFind(t *testing.T) {
	web := resource("ec2:instance", "i-0aaaaaaaa", `{"Ip":"10.0.1.21","KeyName":"ops","Groups":[{"Id":"sg-0bbbbbbbb"}]}`)
	web.Name, web.Aliases = "web", []string{"10.0.1.21"}
	subnet := resource("ec2:subnet", "subnet-0cccccccc", `{"CidrBlock":"10.0.1.0/24"}`)
	subnet.Networks = []netip.Prefix{netip.MustParsePrefix("10.0.1.0/24")}
	key := resource("ec2:key-pair", "key-0dddddddd", `{}`)
	key.Name = "ops"
	bucket := resource("s3:bucket", "logs", `{}`)
	bucket.Arn = "arn:aws:s3:::logs"
	estate := listed(
		resource("iam:role", "reader", `{"Policy":"{\"Resource\":[\"arn:aws:s3:::logs\\/*\"]}"}`),
		resource("iam:role", "other", `{"Policy":"{\"Resource\":\"arn:aws:s3:::logs-old/*\"}","Team":"ops-2"}`),
		resource("ec2:instance", "i-0eeeeeeee", `{"Ip":"10.0.1.210","Old":"110.0.1.21","Group":"sg-0bbbbbbbb1"}`),
		resource("sns:topic", "alerts", `{"Source":"arn:aws:ec2:eu-west-1:111122223333:instance/i-0aaaaaaaa"}`),
		resource("route53:record-set", "v6", `{"Value":"2001:db8::1","Next":"2001:db8::1:5"}`),
		web, subnet, key, bucket,
	)
	for sought, want := range map[string]string{
		"10.0.1.21":         "is i-0aaaaaaaa Ip, contains subnet-0cccccccc CidrBlock",
		"i-0aaaaaaaa":       "is i-0aaaaaaaa Id, refers alerts Source",
		"web":               "is i-0aaaaaaaa Name, refers alerts Source",
		"sg-0bbbbbbbb":      "refers i-0aaaaaaaa Groups.Id",
		"arn:aws:s3:::logs": "is logs Arn, refers reader Policy.Resource",
		"key-0dddddddd":     "is key-0dddddddd Id, refers i-0aaaaaaaa KeyName",
		"2001:DB8:0::1":     "refers v6 Value",
		"10.0.1.2":          "contains subnet-0cccccccc CidrBlock",
		"nothing":           "",
	} {
		for kind, source := range liveAndSaved(t, estate) {
			var got []string
			for _, m := range matchesOf(t, source, sought) {
				got = append(got, fmt.Sprint(m.Relation, " ", m.ID, " ", strings.Join(m.Paths, "+")))
			}
			if strings.Join(got, ", ") != want {
				t.Errorf("%s, %s: got %q, want %q", sought, kind, got, want)
			}
		}
	}
}

func TestFindTakesOtherSpellings(t *testing.T) {
	const (
		elb      = "arn:aws:elasticloadbalancing:eu-west-1:111122223333:"
		host     = "Web-12.eu-west-1.elb.amazonaws.com"
		task     = "0123456789abcdef0123456789abcdef"
		queueURL = "https://sqs.eu-west-1.amazonaws.com/111122223333/"
		role     = "arn:aws:iam::111122223333:role/team/deploy"
		image    = "111122223333.dkr.ecr.eu-west-1.amazonaws.com/shop/api"
		function = "arn:aws:lambda:eu-west-1:111122223333:function:resize"
	)
	named := func(typeName, id, name, arn, details string, aliases ...string) Resource {
		r := resource(typeName, id, details)
		r.Name, r.Arn, r.Aliases = name, arn, aliases
		return r
	}
	estate := listed(
		named("elbv2:load-balancer", "web", "web", elb+"loadbalancer/app/web/01ab", `{"DNSName":"`+host+`"}`, host),
		named("elbv2:listener", "app/web/01ab/23cd", "", "", `{"Of":"`+elb+`loadbalancer/app/web/01ab"}`),
		named("cloudwatch:alarm", "slow", "", "",
			`{"Dimensions":[{"Value":"app/web/01ab"},{"Value":"targetgroup/pool/45ef"}]}`),
		named("route53:hosted-zone", "Z2", "", "", `{}`),
		named("elbv2:target-group", "pool", "", elb+"targetgroup/pool/45ef", `{}`),
		named("route53:record-set", "Z1/www.example.test./A", "www.example.test.", "",
			`{"Name":"www.example.test.","Alias":"dualstack.web-12.eu-west-1.elb.amazonaws.com."}`),
		named("route53:record-set", `Z1/\052.example.test./CNAME`, `\052.example.test.`, "", `{}`),
		named("acm:certificate", "cert", "www.example.test", "arn:aws:acm:r:1:certificate/cert",
			`{"DomainName":"www.example.test"}`),
		named("acm:certificate", "lone", "vpn.other.test", "arn:aws:acm:r:1:certificate/lone", `{}`),
		named("elbv2:listener", "tls", "", "",
			`{"A":"arn:aws:acm:r:1:certificate/cert","B":"arn:aws:acm:r:1:certificate/lone"}`),
		named("ecs:task", "main/"+task, "", "arn:aws:ecs:eu-west-1:111122223333:task/main/"+task,
			`{"Ip":"10.0.1.9"}`, "10.0.1.9"),
		named("ec2:instance", "six", "", "", `{}`, "2001:db8::1"),
		named("iam:role", "deploy", "deploy", role, `{}`, "AROAEXAMPLE1"),
		named("iam:user", "deploy-user", "deploy", "", `{}`),
		named("lambda:function", "resize", "", function, `{"Role":"`+role+`"}`),
		named("lambda:url", "url", "", "", `{}`, "https://abc.lambda-url.eu-west-1.on.aws/"),
		named("cloudfront:distribution", "E1", "", "", `{"Origin":"abc.lambda-url.eu-west-1.on.aws"}`),
		named("sqs:queue", "jobs", "", "", `{"QueueUrl":"`+queueURL+`jobs"}`, queueURL+"jobs"),
		named("sqs:queue", "Jobs.fifo", "", "", `{}`),
		named("ecr:repository", "shop/api", "", "", `{}`, image),
		named("s3:bucket", "my.logs", "", "arn:aws:s3:::my.logs", `{}`),
		named("apigateway:stage", "a1b2c3d4e5/pool", "", "", `{}`),
		named("apigateway:rest-api", "a1b2c3d4e5", "", "", `{}`),
		named("ec2:attachment", "vpc-1/sg-0bbbbbbbb", "", "", `{"Group":"sg-0bbbbbbbb"}`),
	)
	const (
		balancer = "is web, refers slow, refers app/web/01ab/23cd, refers Z1/www.example.test./A"
		record   = "is Z1/www.example.test./A, refers cert, refers tls"
		wildcard = `is Z1/\052.example.test./CNAME`
	)
	for want, values := range map[string][]string{
		balancer: {
			"web", host, "dualstack." + strings.ToLower(host) + ".", "app/web/01ab", "LoadBalancer=app/web/01ab",
			"Name=LoadBalancer,Value=app/web/01ab", "http://" + host + ":8080/health?a=b", host + ":443",
		},
		record: {
			"www.example.test", "WWW.Example.Test.", "https://www.example.test/a", "www.example.test/a",
		},
		wildcard:               {"*.example.test", `\052.example.test.`, "shop.example.test"},
		"is lone, refers tls":  {"vpn.other.test"},
		"is Z2":                {"/hostedzone/Z2"},
		"refers slow":          {strings.Replace(elb, "eu-west-1", "gone", 1) + "targetgroup/pool/45ef"},
		"is pool, refers slow": {"pool", "targetgroup/pool/45ef", elb + "targetgroup/pool/45ef"},
		"is main/" + task:      {task, "10.0.1.9:5432", "redis://u:p@10.0.1.9:6379/0", "ip-10-0-1-9.ec2.internal"},
		"is six":               {"[2001:DB8::1]:443", "https://[2001:db8::1]/"},
		"is deploy, refers resize": {
			"arn:aws:sts::111122223333:assumed-role/deploy/ann@example.org", "AROAEXAMPLE1:ann",
		},
		"is resize": {function + ":live"},
		"is url, refers E1": {
			"url", "abc.lambda-url.eu-west-1.on.aws", "https://abc.lambda-url.eu-west-1.on.aws/x",
		},
		"is jobs":     {queueURL + "jobs", "https://eu-west-1.queue.amazonaws.com/111122223333/jobs"},
		"is shop/api": {image + ":v2", image + "@sha256:ab"},
		"is my.logs": {
			"s3://my.logs/a/b", "https://my.logs.s3.eu-west-1.amazonaws.com/a", "https://s3.amazonaws.com/my.logs/a",
			"arn:aws:s3:::my.logs/a",
		},
		"is a1b2c3d4e5":             {"https://a1b2c3d4e5.execute-api.eu-west-1.amazonaws.com/pool"},
		"refers vpc-1/sg-0bbbbbbbb": {"sg-0bbbbbbbb"},
		"": {
			"arn:aws:sts::999999999999:assumed-role/deploy/ann", queueURL + "gone", "jobs.fifo", "CNAME",
			"example.test",
			"eb-12.eu-west-1.elb.amazonaws.com", "https://sqs.eu-west-1.amazonaws.com/gone", task[1:],
		},
	} {
		for kind, source := range liveAndSaved(t, estate) {
			for _, sought := range values {
				var got []string
				for _, m := range matchesOf(t, source, sought) {
					got = append(got, fmt.Sprint(m.Relation, " ", m.ID))
				}
				if strings.Join(got, ", ") != want {
					t.Errorf("%s, %s: got %q, want %q", sought, kind, got, want)
				}
			}
		}
	}
}

func TestACertificateRefersByItsHost(t *testing.T) {
	record := resource("route53:record-set", "r", `{}`)
	certificate := resource(certificateType, "c", `{"Arn":"arn:c","DomainName":"a.example.test"}`)
	record.Name, certificate.Name, certificate.Arn = "a.example.test.", "a.example.test", "arn:c"
	got := matchesOf(t, listed(record, certificate), "https://a.example.test/x")
	if len(got) != 2 || !slices.Equal(got[1].Paths, []string{"DomainName"}) {
		t.Errorf("got %v", got)
	}
}

func matchesOf(t *testing.T, source Source, sought string) (matches []Match) {
	t.Helper()
	err := Find(t.Context(), source, sought, func(m Match) error {
		matches = append(matches, m)
		return nil
	}, ignoreCoverage)
	if err != nil {
		t.Fatal(err)
	}
	slices.SortFunc(matches, CompareMatches)
	return matches
}

func TestWordsThatNeedNoFind(t *testing.T) {
	for want, words := range map[bool][]string{
		true:  {"www.example.test", "A.test.", "10.0.0.1:80", "db.test:5432", "s3://logs", "app/web/01ab", "sg-0a1b"},
		false: {"ec2", "ec2:instance", "ec2.get-x", "resource-explorer-3", "v1.2", "Name=web", "./a", "a/b"},
	} {
		for _, word := range words {
			if IsIdentifier(word) != want {
				t.Errorf("%s: want %v", word, want)
			}
		}
	}
}

func TestWrappingsNameKnownTypes(t *testing.T) {
	for _, w := range wrappings {
		if w.typeName != "" && types.Find(w.typeName) == nil {
			t.Errorf("there is no type %s", w.typeName)
		}
	}
}

func TestContainsAgreesWithTheStandardLibrary(t *testing.T) {
	testenv.Property(t, func(r *rapid.T) {
		letters := rapid.SampledFrom([]byte("ab\x00\xff"))
		text, part := rapid.SliceOfN(letters, 0, 60).Draw(r, "text"), rapid.SliceOfN(letters, 0, 4).Draw(r, "part")
		if contains(text, part) != bytes.Contains(text, part) {
			r.Fatal("they differ")
		}
	})
}
