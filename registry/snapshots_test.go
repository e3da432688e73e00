//go:build all

package registry

import (
	"context"
	"errors"
	"net/http"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/aws/smithy-go/middleware"
	smithyhttp "github.com/aws/smithy-go/transport/http"

	"github.com/awsq/awsq/registry/internal/endpoint"
	"github.com/awsq/awsq/value"
)

var errCaptured = errors.New("the request was captured")

// TestRequestsAgreeWithSDKSnapshots gives the model the input of each module's own test, and
// captures the request where that test does: before the endpoint is applied.
func TestRequestsAgreeWithSDKSnapshots(t *testing.T) {
	var compared atomic.Int64
	eachService(t, func(t *testing.T, service *Service) {
		var sent *smithyhttp.Request
		config := configOn(nil)
		config.APIOptions = append(config.APIOptions, func(stack *middleware.Stack) error {
			return stack.Finalize.Add(middleware.FinalizeMiddlewareFunc("capture",
				func(_ context.Context, in middleware.FinalizeInput, _ middleware.FinalizeHandler) (
					out middleware.FinalizeOutput, metadata middleware.Metadata, _ error,
				) {
					sent = in.Request.(*smithyhttp.Request)
					return out, metadata, errCaptured
				}), middleware.Before)
		})
		connection := NewClient(config, ClientOptions{Reveal: true, FromModel: true}).connect(service, config.Region)
		recorded := recordings(t, service, "request")
		for _, op := range service.Reads() {
			want, ok := recorded[op.Name]
			if !ok {
				continue
			}
			// The recorded input of a recursive shape stops short of required members, so it is not validated.
			ctx := context.WithValue(t.Context(), exchangeKey{}, &exchange{op: op})
			_, err := connection.model().Call(ctx, op.model, service.model.Protocols[0], literalValue(t, want.literal, op.Input()))
			if !errors.Is(err, errCaptured) {
				t.Errorf("%s: %v", op, err)
				continue
			}
			method, target, _ := strings.Cut(want.start, " ")
			got := describe(sent.Method, sent.URL.EscapedPath()+"?"+sent.URL.RawQuery, sent.Header, readAll(t, sent.GetStream()))
			requireEqual(t, op, got, describe(method, target, want.header, want.body))
			compared.Add(1)
		}
	})
	if t.Logf("%d requests compared", compared.Load()); compared.Load() < 6500 {
		t.Error("too few snapshots were found")
	}
}

var zeroMember = regexp.MustCompile(`\{"\w+":0\}`)

// TestRepliesAgreeWithSDKSnapshots decodes each recorded reply to exactly the value that the module's own test wants.
func TestRepliesAgreeWithSDKSnapshots(t *testing.T) {
	var compared atomic.Int64
	eachService(t, func(t *testing.T, service *Service) {
		recorded := recordings(t, service, "response")
		for _, op := range service.Reads() {
			want, ok := recorded[op.Name]
			if !ok {
				continue
			}
			status, _ := strconv.Atoi(want.start)
			reply, err := replyTo(t, op, status, want.header, want.body)
			if err != nil {
				t.Errorf("%s: %v", op, err)
				continue
			}
			// A literal leaves out a number that is zero. No literal sets one to zero.
			got := zeroMember.ReplaceAllString(sorted(reply).JSON(), "{}")
			requireEqual(t, op, got, sorted(literalValue(t, want.literal, op.Output())).JSON())
			compared.Add(1)
		}
	})
	if t.Logf("%d replies compared", compared.Load()); compared.Load() < 6000 {
		t.Error("too few snapshots were found")
	}
}

// replyTo calls an operation from the model, on a network that gives this reply.
func replyTo(t *testing.T, op *Operation, status int, header http.Header, body []byte) (value.Value, error) {
	config := configOn(func(*http.Request) (*http.Response, error) { return respond(status, header, body) })
	config.BaseEndpoint = new("https://127.0.0.1:1")
	client := NewClient(config, ClientOptions{Reveal: true, FromModel: true})
	return client.invoke(t.Context(), op, config.Region, sampleInput(op, false))
}

var (
	endpointParameter = regexp.MustCompile(`(?m)^\t\t(\w+): +(?:ptr\.(\w+)\((.*)\)|\[\]string\{\s*(".*?")?)`)
	expectedURL       = regexp.MustCompile(`uri, _ := url\.Parse\("(.*)"\)`)
)

// keptDifferences match the cases in which a module's rules and botocore's differ. README.md explains each.
var keptDifferences = map[string]string{
	"acm":      `us-gov.*ACM-ACME`,
	"dynamodb": byAccount, "dynamodbstreams": byAccount + "|" + isolatedDualStack,
	"organizations":         `us-gov.*"UseFIPS":true,"UseDualStack":true`,
	"kinesis":               `(?i)queue`,
	"bedrock-agent-runtime": isolatedDualStack, "iotevents": isolatedDualStack, "translate": isolatedDualStack,
}

const (
	isolatedDualStack = `us-iso.*"UseDualStack":true`
	byAccount         = `"AccountIdEndpointMode":"(preferred|required)"`
)

func isKeptDifference(service *Service, parameters value.Value) bool {
	pattern := keptDifferences[service.Name]
	return pattern != "" && regexp.MustCompile(pattern).MatchString(parameters.JSON())
}

// TestEndpointRulesPassSDKCases runs the cases of each module's endpoints_test.go, which are newer than botocore's rules.
func TestEndpointRulesPassSDKCases(t *testing.T) {
	var compared atomic.Int64
	eachService(t, func(t *testing.T, service *Service) {
		dir := moduleDir(t, service)
		if dir == "" || len(service.Reads()) == 0 {
			return
		}
		source, err := os.ReadFile(filepath.Join(dir, "endpoints_test.go"))
		rules, parseErr := endpoint.Parse(service.model.Rules)
		if err := errors.Join(err, parseErr); err != nil {
			t.Fatal(err)
		}
		for _, test := range strings.Split(string(source), "func TestEndpointCase")[1:] {
			literal, _, _ := strings.Cut(test, "resolver :=")
			parameters := value.OfObject()
			for _, match := range endpointParameter.FindAllStringSubmatch(literal, -1) {
				text, _ := strconv.Unquote(match[3] + match[4])
				given := map[string]value.Value{"String": value.OfString(text), "Bool": value.OfBool(match[3] == "true")}
				if given[""] = value.OfList(); match[4] != "" {
					given[""] = value.OfList(value.OfString(text))
				}
				parameters = parameters.With(match[1], given[match[2]])
			}
			want := append(expectedURL.FindStringSubmatch(test), "", "")[1]
			if isKeptDifference(service, parameters) {
				continue
			}
			if got, err := rules.Resolve(parameters); got.URL != want {
				t.Errorf("%s: %s gives %q (%v), want %q", service.Name, parameters.JSON(), got.URL, err, want)
			}
			compared.Add(1)
		}
	})
	if t.Logf("%d cases compared", compared.Load()); compared.Load() < 5000 {
		t.Error("too few cases were found")
	}
}
