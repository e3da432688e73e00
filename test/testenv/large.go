package testenv

import (
	"encoding/json"
	"fmt"
	"net/http"
	"net/url"
	"strconv"
	"strings"
	"testing"
	"time"
)

// ServeLargeAccount starts an account in which a condition saves many calls, if it is sent. It has 100,000 instances,
// i-0 to i-99999; 200 buckets, b0 to b199, of one object each; and 10,000 CloudTrail events, e0 to e9999, of which the
// newest was five minutes before now, and each other ten minutes before the last.
func ServeLargeAccount(t testing.TB, now time.Time) *Server {
	return Serve(t, func(w http.ResponseWriter, call Call) {
		switch call.Operation {
		case "DescribeInstances":
			fmt.Fprint(w, pageOfInstances(call.Form))
		case "LookupEvents":
			_ = json.NewEncoder(w).Encode(pageOfEvents(call.Body, now))
		case "/":
			fmt.Fprint(w, "<ListAllMyBucketsResult><Buckets>")
			for i := range 200 {
				fmt.Fprintf(w, "<Bucket><Name>b%d</Name></Bucket>", i)
			}
			fmt.Fprint(w, "</Buckets></ListAllMyBucketsResult>")
		default:
			size := strings.Trim(call.Operation, "/b")
			fmt.Fprintf(w, "<ListBucketResult><Contents><Key>k</Key><Size>%s</Size></Contents></ListBucketResult>",
				size)
		}
	})
}

func pageOfInstances(form url.Values) string {
	const count, pageSize = 100_000, 1000
	var instances []string
	next, _ := strconv.Atoi(form.Get("NextToken"))
	for ; next < count && len(instances) < pageSize; next++ {
		id := "i-" + strconv.Itoa(next)
		if form.Get("Filter.1.Name") != "instance-id" || form.Get("Filter.1.Value.1") == id {
			instances = append(instances, "<instanceId>"+id+"</instanceId>")
		}
	}
	if next == count {
		return Instances("", instances...)
	}
	return Instances(strconv.Itoa(next), instances...)
}

type event struct {
	ID   string `json:"EventId"`
	Time int64  `json:"EventTime"`
}

type eventPage struct {
	Events    []event
	NextToken string `json:",omitempty"`
}

// pageOfEvents leaves out both ends of the window, which is the least that a service may send.
func pageOfEvents(body string, now time.Time) (page eventPage) {
	const count, pageSize = 10_000, 50
	request := struct {
		StartTime, EndTime float64
		NextToken          string
	}{EndTime: float64(now.Unix())}
	_ = json.Unmarshal([]byte(body), &request)
	for i, _ := strconv.Atoi(request.NextToken); i < count; i++ {
		at := now.Unix() - 300 - 600*int64(i)
		switch {
		case float64(at) <= request.StartTime || float64(at) >= request.EndTime:
		case len(page.Events) == pageSize:
			page.NextToken = strconv.Itoa(i)
			return page
		default:
			page.Events = append(page.Events, event{"e" + strconv.Itoa(i), at})
		}
	}
	return page
}
