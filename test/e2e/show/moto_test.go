// Package show_test runs awsq show against moto, scripted servers and the demo.
package show_test

import (
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"net/http/httputil"
	"net/url"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/awsq/awsq/test/testenv"
)

// filledMoto returns moto with linked resources. What it has not implemented, such as CloudTrail's history, is empty.
func filledMoto(t *testing.T) *testenv.Env {
	moto := testenv.New(t, testenv.Moto(t))
	for _, script := range []string{"linked.py", "shown.py"} {
		moto.Python(filepath.Join(testenv.Root(), "testdata", "inventory", script))
	}
	address, _ := url.Parse(moto.Endpoint())
	implemented := strings.Fields("sts ec2 elasticloadbalancing route53 monitoring sqs lambda iam s3 autoscaling")
	return testenv.New(t, testenv.Serve(t, func(w http.ResponseWriter, call testenv.Call) {
		if !slices.Contains(implemented, call.Service) {
			testenv.Empty(w, call)
			return
		}
		proxy := httputil.NewSingleHostReverseProxy(address)
		proxy.ModifyResponse = func(reply *http.Response) error {
			isPage := strings.Contains(reply.Header.Get("Content-Type"), "html") &&
				reply.StatusCode == http.StatusNotFound
			// That page also tells awsq to ask CloudWatch in another protocol.
			if isPage && call.Service != "monitoring" || reply.StatusCode == http.StatusInternalServerError {
				return io.EOF
			}
			return nil
		}
		proxy.ErrorHandler = func(w http.ResponseWriter, _ *http.Request, _ error) { testenv.Empty(w, call) }
		call.Request.Body = io.NopCloser(strings.NewReader(call.Body))
		proxy.ServeHTTP(w, call.Request)
	}).URL)
}

// texts returns some members of each item of a section, joined by spaces.
func texts(row map[string]any, section string, members ...string) (all []string) {
	items, _ := row[section].([]any)
	for _, item := range items {
		var words []string
		for _, member := range members {
			if text, ok := item.(map[string]any)[member]; ok {
				words = append(words, fmt.Sprint(text))
			}
		}
		all = append(all, strings.Join(words, " "))
	}
	return all
}

func wantTexts(t *testing.T, got []string, want ...string) {
	t.Helper()
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestShowAgainstMoto(t *testing.T) {
	env := filledMoto(t)
	one := func(t *testing.T, args ...string) map[string]any {
		t.Helper()
		rows := env.JSON(0, append([]string{"show", "--rate=0"}, args...)...).Results
		if len(rows) != 1 {
			t.Fatalf("show %q has the matches %v", args, rows)
		}
		return rows[0]
	}
	awake := one(t, "awake")
	id, address := fmt.Sprint(awake["Id"]), fmt.Sprint(awake["Details"].(map[string]any)["PrivateIpAddress"])

	t.Run("a row is whole, with its sections", func(t *testing.T) {
		const keys = "Type Id Name Arn State Tags Details Problems Path Uses UsedBy Alarms Changes"
		for key := range strings.FieldsSeq(keys) {
			if awake[key] == nil {
				t.Errorf("%s is missing", key)
			}
		}
		wantTexts(t, texts(awake, "Alarms", "Name", "State", "Reason"), "awake-cpu ALARM too hot")
		if !slices.Contains(texts(awake, "Uses", "Type", "Name"), "ec2:subnet shop-a") ||
			!slices.Contains(texts(awake, "UsedBy", "Type", "Name"), "elbv2:target-group served") {
			t.Errorf("neighbours: %v and %v", awake["Uses"], awake["UsedBy"])
		}
	})

	front := env.JSON(0, "load-balancers").Results[0]
	_, dimension, _ := strings.Cut(fmt.Sprint(front["Arn"]), "loadbalancer/")
	for sought, want := range map[string]string{
		id: "awake", fmt.Sprint(awake["Arn"]): "awake", address + ":8080": "awake", "InstanceId=" + id: "awake",
		dimension: "front", fmt.Sprint(front["Details"].(map[string]any)["DNSName"]): "front",
		"arn:aws:sts::123456789012:assumed-role/runs-resize/session": "runs-resize", "s3://kept/a/key": "kept",
		"arn:aws:sqs:us-east-1:123456789012:resize": "resize", "WWW.example.test:443": "www.example.test.",
	} {
		t.Run("what an alert holds", func(t *testing.T) {
			if got := one(t, sought, "--", "^Name$")["Name"]; got != want {
				t.Errorf("%s is %v, want %s", sought, got, want)
			}
		})
	}

	t.Run("a path", func(t *testing.T) {
		path := func(host string) []string {
			return texts(one(t, "https://"+host+"/"), "Path", "Depth", "Type", "Name", "Health", "Missing")
		}
		wantTexts(t, path("www.example.test"), "0 route53:record-set www.example.test.", "1 elbv2:load-balancer front",
			"2 elbv2:listener", "3 elbv2:target-group served", "4 ec2:instance awake healthy")
		wantTexts(t, path("far.example.test"), "0 route53:record-set far.example.test.", "1 elbv2:load-balancer far")
		wantTexts(t, path("ping.example.test"), "0 route53:record-set ping.example.test.",
			"1 route53:record-set pong.example.test.", "2 route53:record-set ping.example.test.")
		wantTexts(t, path("blog.example.test"), "0 route53:record-set blog.example.test.", "1")
	})

	t.Run("each of several matches has its own alarms, and a line that shows it", func(t *testing.T) {
		const resize = "show resize --type lambda:function,sqs:queue -- ^Type$ ^Alarms.Name$ ^Changes$"
		for _, row := range env.JSON(0, strings.Fields(resize)...).Results {
			want := map[any]string{"lambda:function": "resize-errors", "sqs:queue": "resize-depth"}[row["Type"]]
			if fmt.Sprint(row["Alarms.Name"]) != "["+want+"]" || row["Changes"] != nil {
				t.Errorf("got %v", row)
			}
		}
		var regions []string
		list := env.Run("show", "jobs", "--type", "sqs:queue", "--region", "us-east-1,eu-west-1")
		for line := range strings.Lines(list.Stdout) {
			if rest, ok := strings.CutPrefix(line, "  awsq show "); ok {
				regions = append(
					regions,
					strings.Split(fmt.Sprint(one(t, strings.Fields(rest+" -- ^Arn$")...)["Arn"]), ":")[3],
				)
			}
		}
		wantTexts(t, regions, "eu-west-1", "us-east-1")
	})

	t.Run("AWS's defaults are seen", func(t *testing.T) {
		vpc := env.JSON(0, "vpcs", "--include-defaults", "-w", "IsDefault=true").Column("Id")[0]
		if got := one(t, vpc, "--", "^Id$")["Id"]; got != vpc {
			t.Errorf("got %v", got)
		}
	})

	t.Run("sections are columns", func(t *testing.T) {
		wantTexts(t, env.JSON(0, "instances", "-w", "Alarms.State=ALARM").Column("Name"), "awake")
		wantTexts(t, env.JSON(0, "records", "-w", "Path.Health=healthy").Column("Name"),
			"www.example.test.", "www.example.test.")
	})

	t.Run("a snapshot has the same path", func(t *testing.T) {
		file := filepath.Join(t.TempDir(), "estate.snapshot")
		if saved := env.Run(
			"inventory",
			"--save",
			file,
			"--type",
			"route53,elbv2,elb,ec2:instance,ecs,cloudwatch:alarm,vpc-lattice",
		); saved.Exit != 0 &&
			saved.Exit != 3 {
			t.Fatal(saved)
		}
		live, saved := one(t, "www.example.test:80", "--", "^Path$"),
			one(t, "www.example.test:80", "--from", file, "--", "^Path$")
		livePath, _ := json.Marshal(live)
		if savedPath, _ := json.Marshal(saved); string(livePath) != string(savedPath) || live["Path.Health"] == nil {
			t.Errorf("live: %s\nsaved: %v", livePath, saved)
		}
	})
}
