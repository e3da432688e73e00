package clients_test

import (
	"context"
	"errors"
	"fmt"
	"io"
	"maps"
	"net/http"
	"regexp"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/aws/aws-sdk-go-v2/aws"
	"github.com/aws/smithy-go"
	"github.com/aws/smithy-go/encoding/cbor"

	"github.com/awsq/awsq/internal/base/awserr"
	"github.com/awsq/awsq/internal/targets/transport"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/value"
)

// bothRoutes runs a call through the linked client and from the model, and requires the same account of each.
func bothRoutes(t *testing.T, call func(options registry.ClientOptions) string) string {
	t.Helper()
	linked, fromModel := call(registry.ClientOptions{Reveal: true}), call(registry.ClientOptions{Reveal: true, FromModel: true})
	if linked != fromModel {
		t.Errorf("linked:\n%.1500s\nfrom the model:\n%.1500s", linked, fromModel)
	}
	return fromModel
}

var signatureScope = regexp.MustCompile(`Credential=testing/\d+/(\S+),`)

// describeRequest leaves out the headers that differ between any two calls, or tell clients apart.
func describeRequest(request *http.Request) string {
	var body []byte
	if request.Body != nil {
		body, _ = io.ReadAll(request.Body)
	}
	header := request.Header.Clone()
	header.Set("Authorization", signatureScope.FindStringSubmatch(header.Get("Authorization"))[1])
	for _, name := range []string{"Accept-Encoding", "Amz-Sdk-Invocation-Id", "Amz-Sdk-Request", "User-Agent", "X-Amz-Date"} {
		header.Del(name)
	}
	if tree, err := cbor.Decode(body); err == nil && header.Get("Smithy-Protocol") != "" {
		body = fmt.Append(nil, slices.Sorted(maps.Keys(tree.(cbor.Map))))
	}
	return fmt.Sprintln(request.Method, request.URL, header, string(body))
}

// TestBothRoutesAgree sends each read of the linked services to its real host, on a network that is
// only a function, and decodes the SDK's recorded reply.
func TestBothRoutesAgree(t *testing.T) {
	var compared atomic.Int64
	eachRead(t, func(t *testing.T, op *registry.Operation) {
		// Kinesis is linked because its hosts follow rules that the catalog lacks; see ../README.md.
		if !isLinked(op.Service) || op.Service.Name == "kinesis" {
			return
		}
		wire, hasSnapshot := readSnapshot(t, op)
		if !hasSnapshot {
			wire = snapshot{status: http.StatusNoContent, header: http.Header{}}
		}
		// The recorded checksum belongs to no body.
		wire.header.Del("X-Amz-Crc32")
		bothRoutes(t, func(options registry.ClientOptions) (account string) {
			config := configFor(func(request *http.Request) snapshot { account = describeRequest(request); return wire })
			config.BaseEndpoint, config.Region = nil, "eu-west-1"
			request := registry.Request{Operation: op, Input: sampleInput(op), OnePage: true, Region: "us-east-1"}
			if reply := onlyReply(t, registry.NewClient(config, options), request); hasSnapshot {
				account += reply.JSON()
			}
			if !strings.Contains(account, "us-east-1/") {
				t.Errorf("the request's own region was not used: %s", account)
			}
			return idempotencyToken.ReplaceAllString(account, "")
		})
		compared.Add(1)
	})
	if t.Logf("%d operations compared", compared.Load()); compared.Load() < 600 {
		t.Error("too few operations are linked")
	}
}

var idempotencyToken = regexp.MustCompile(`\w{8}(-\w{4}){3}-\w{12}`)

// TestBothRoutesFailAlike compares what the user is told, the debug line and the number of attempts.
func TestBothRoutesFailAlike(t *testing.T) {
	jsonError := func(status int, code string) snapshot {
		return snapshot{status, http.Header{"X-Amzn-Errortype": {code}}, []byte(`{"__type":"` + code + `","message":"m"}`)}
	}
	xmlError := func(status int, body string) snapshot { return snapshot{status, http.Header{}, []byte(body)} }
	const failure = "<Error><Code>NoSuchEntity</Code><Message>m</Message></Error>"
	for _, c := range []struct {
		command string
		reply   snapshot
		want    string
	}{
		{"ecs list-clusters", jsonError(400, "AccessDeniedException"), "1 attempts"},
		{"ecs list-clusters", jsonError(500, "ServerException"), "2 attempts"},
		{"eks list-clusters", jsonError(429, "ThrottlingException"), "2 attempts"},
		{"eks describe-cluster", jsonError(404, "ResourceNotFoundException"), "ResourceNotFoundException"},
		{"ecs list-clusters", xmlError(200, `{"clusterArns":["a`), "cut short"},
		{"ecs list-clusters", xmlError(502, "<html></html>"), "web page"},
		{"iam get-role", xmlError(404, "<ErrorResponse>"+failure+"</ErrorResponse>"), "NoSuchEntity"},
		{"ec2 describe-vpcs", xmlError(400, "<Response><Errors>"+failure+"</Errors></Response>"), "NoSuchEntity"},
		{"ec2 describe-vpcs", xmlError(200, ""), "empty"},
		{"route53 get-hosted-zone", xmlError(404, "<ErrorResponse>"+failure+"</ErrorResponse>"), "NoSuchEntity"},
		{"s3 get-bucket-acl", xmlError(404, failure), "NoSuchEntity"},
		{"s3 head-object", xmlError(404, ""), "NotFound"},
	} {
		service, action, _ := strings.Cut(c.command, " ")
		op, _ := registry.Find(service, action)
		got := bothRoutes(t, func(options registry.ClientOptions) string {
			attempts, debug := 0, ""
			options.Debug = func(line string) { debug, _, _ = strings.Cut(line, " after ") }
			config := configFor(func(*http.Request) snapshot { attempts++; return c.reply })
			config.APIOptions = append(config.APIOptions, transport.Retries(2))
			err := call(t, config, options, op)
			_, isFromSDK := errors.AsType[*smithy.OperationError](err)
			return fmt.Sprintf("%+v, %v, %d attempts, %s", awserr.Describe(err), isFromSDK, attempts, debug)
		})
		if !strings.Contains(got, c.want) {
			t.Errorf("%s: got %s, want %s", c.command, got, c.want)
		}
	}
}

func call(t *testing.T, config aws.Config, options registry.ClientOptions, op *registry.Operation) error {
	request := registry.Request{Operation: op, Input: sampleInput(op)}
	return registry.NewClient(config, options).Pages(t.Context(), request, func(value.Value) error { return nil })
}

func TestBothRoutesCorrectASkewedClock(t *testing.T) {
	op, _ := registry.Find("ecs", "list-clusters")
	got := bothRoutes(t, func(options registry.ClientOptions) string {
		serverTime, attempts := time.Now().Add(3*time.Hour).UTC(), 0
		config := configFor(func(request *http.Request) snapshot {
			attempts++
			header := http.Header{"Date": {serverTime.Format(http.TimeFormat)}}
			signed, _ := time.Parse("20060102T150405Z", request.Header.Get("X-Amz-Date"))
			if serverTime.Sub(signed).Abs() > 5*time.Minute {
				return snapshot{400, header, []byte(`{"__type":"InvalidSignatureException","message":"Signature expired"}`)}
			}
			return snapshot{200, header, []byte(`{}`)}
		})
		config.APIOptions = append(config.APIOptions, transport.Retries(0))
		return fmt.Sprint(call(t, config, options, op), attempts)
	})
	if got != "<nil> 2" {
		t.Errorf("got %s, want success at the second attempt", got)
	}
}

func TestBothRoutesMaskAndAnswerAlike(t *testing.T) {
	op, _ := registry.Find("ec2", "describe-vpn-connections")
	const reply = `{"VpnConnections":[{"CustomerGatewayConfiguration":"key","VpnConnectionId":"vpn-1"}]}`
	got := bothRoutes(t, func(options registry.ClientOptions) string {
		options.Reveal = false
		options.Answer = func(*registry.Operation, value.Value) (value.Value, error) { return value.ParseJSON(reply) }
		return onlyReply(t, registry.NewClient(configFor(nil), options), registry.Request{Operation: op}).JSON()
	})
	if want := strings.Replace(reply, "key", "***", 1); got != want {
		t.Errorf("got %s", got)
	}
}

type addressingStyle string

func (s addressingStyle) GetS3AddressingStyle(context.Context) (string, bool, error) {
	return string(s), s != "", nil
}

func TestBothRoutesHonourTheAddressingStyle(t *testing.T) {
	op, _ := registry.Find("s3", "head-bucket")
	const inPath, inHost = "http://localhost:1/123456789012", "http://123456789012.localhost:1/"
	for style, want := range map[addressingStyle]string{"": inPath, "auto": inPath, "path": inPath, "virtual": inHost} {
		got := bothRoutes(t, func(options registry.ClientOptions) (address string) {
			config := configFor(func(request *http.Request) snapshot {
				address = request.URL.String()
				return snapshot{status: http.StatusOK}
			})
			config.BaseEndpoint, config.ConfigSources = new("http://localhost:1"), []any{style}
			if err := call(t, config, options, op); err != nil {
				t.Error(err)
			}
			return address
		})
		if got != want {
			t.Errorf("%q: got %s", style, got)
		}
	}
}
