package upkeep_test

import (
	"encoding/json"
	"fmt"
	"html"
	"net/http"
	"net/url"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/aws/smithy-go/encoding/cbor"

	"github.com/awsq/awsq/test/testenv"
)

// replies maps a request to a part of its reply, in the names that go over the wire.
//
// A request is "SERVICE OPERATION", and then any words that its URL or body must contain. In XML, "LIST/ITEM" names a
// list's items. now-90d is a time, and today-90d is a date as text.
type replies map[string]map[string]any

// account is a scripted AWS. A reply joins the lists of all the parts that fit, and is empty without any.
type account []replies

func (a account) answer(w http.ResponseWriter, call testenv.Call) {
	operation := path.Base(call.Operation)
	if operation == "GetCallerIdentity" {
		fmt.Fprint(w, "<GetCallerIdentityResponse><GetCallerIdentityResult><Account>111122223333</Account>",
			"<Arn>arn:aws:iam::111122223333:user/a</Arn></GetCallerIdentityResult></GetCallerIdentityResponse>")
		return
	}
	reply := a.replyTo(call, operation)
	switch {
	case len(reply) == 0:
		testenv.Empty(w, call)
	case call.Header.Get("Smithy-Protocol") != "":
		w.Header().Set("Smithy-Protocol", call.Header.Get("Smithy-Protocol"))
		_, _ = w.Write(cbor.Encode(asCBOR(reply)))
	case call.Service == "ec2":
		fmt.Fprint(w, asXML(operation+"Response", reply, "item"))
	case call.Form.Has("Action"):
		fmt.Fprint(w, asXML(operation+"Response", map[string]any{operation + "Result": reply}, "member"))
	case call.Service == "s3" || call.Service == "route53":
		fmt.Fprint(w, asXML("Result", reply, ""))
	default:
		_ = json.NewEncoder(w).Encode(reply)
	}
}

func (a account) replyTo(call testenv.Call, operation string) map[string]any {
	request, err := url.QueryUnescape(call.URL.String() + call.Body)
	if err != nil {
		request = call.URL.String() + call.Body
	}
	isLacking := func(word string) bool { return !strings.Contains(request, word) }
	reply := map[string]any{}
	for _, parts := range a {
		for key, part := range parts {
			words := strings.Fields(key)
			if words[0] != call.Service || words[1] != operation || slices.ContainsFunc(words[2:], isLacking) {
				continue
			}
			for name, field := range withTimes(part).(map[string]any) {
				if list, isList := reply[name].([]any); isList {
					field = slices.Concat(list, field.([]any))
				}
				reply[name] = field
			}
		}
	}
	return reply
}

// moment is a time that JSON writes as AWS does.
type moment struct{ time.Time }

func (m moment) MarshalJSON() ([]byte, error) { return json.Marshal(m.Unix()) }

var relativeTime = regexp.MustCompile(`(now|today)([-+]\d+)([dh])`)

// withTimes returns a copy in which the times are those of this run.
func withTimes(node any) any {
	switch node := node.(type) {
	case map[string]any:
		fields := map[string]any{}
		for name, field := range node {
			fields[name] = withTimes(field)
		}
		return fields
	case []any:
		var items []any
		for _, item := range node {
			items = append(items, withTimes(item))
		}
		return items
	case string:
		if match := relativeTime.FindStringSubmatch(node); match != nil {
			count, _ := strconv.Atoi(match[2])
			unit := map[string]time.Duration{"h": time.Hour, "d": 24 * time.Hour}[match[3]]
			at := time.Now().UTC().Add(time.Duration(count) * unit)
			if match[1] == "now" {
				return moment{at}
			}
			return strings.Replace(node, match[0], at.Format(time.DateOnly), 1)
		}
	}
	return node
}

// asXML writes an element. A list's items are named item, or else repeat the element.
func asXML(name string, node any, item string) string {
	name, ownItem, hasOwnItem := strings.Cut(name, "/")
	if !hasOwnItem {
		ownItem = item
	}
	var inner strings.Builder
	switch node := node.(type) {
	case map[string]any:
		for key, field := range node {
			inner.WriteString(asXML(key, field, item))
		}
	case []any:
		for _, each := range node {
			if ownItem == "" {
				inner.WriteString(asXML(name, each, item))
			} else {
				inner.WriteString(asXML(ownItem, each, item))
			}
		}
		if ownItem == "" {
			return inner.String()
		}
	case moment:
		inner.WriteString(node.Format(time.RFC3339))
	default:
		inner.WriteString(html.EscapeString(fmt.Sprint(node)))
	}
	return "<" + name + ">" + inner.String() + "</" + name + ">"
}

func asCBOR(node any) cbor.Value {
	switch node := node.(type) {
	case map[string]any:
		fields := cbor.Map{}
		for name, field := range node {
			fields[name] = asCBOR(field)
		}
		return fields
	case []any:
		var items cbor.List
		for _, item := range node {
			items = append(items, asCBOR(item))
		}
		return items
	case moment:
		return &cbor.Tag{ID: 1, Value: cbor.Float64(node.Unix())}
	case bool:
		return cbor.Bool(node)
	case int:
		return cbor.Float64(node)
	}
	return cbor.String(fmt.Sprint(node))
}
