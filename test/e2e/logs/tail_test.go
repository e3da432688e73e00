package logs_test

import (
	"fmt"
	"net/http"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/awsq/awsq/test/testenv"
)

func TestLinesEqualTheAWSCLIs(t *testing.T) {
	t.Parallel()
	l, start := newLogs(), time.Now().Truncate(time.Second).Add(-5*time.Minute)
	l.put("/app", "web-1", time.Hour, "an hour ago")
	for i, message := range []string{
		"plain", "ends with space \t\u00a0\x1c\r\n\n", "two\r\nlines\n\tand a tab", "Traceback\r  File", " ",
		"é 日本 🙂 \u200e",
		"\x1b[31mERROR\x1b[0m red",
		`{"level":"error","n":[1,2.50,1e3,-0,12345678901234567890123],"é":"🙂\n","e":{},"l":[],"z":null}`,
		`{"a":1,"b":2,"a":3}`, ` [true] `, `"text"`, "42", "null", `{"cut":`, `{} {}`,
		`{"big":1e16,"small":0.00001,"del":"\u007f"}`,
	} {
		l.putAt("/app", []string{"web-1", "web-2", "job"}[i%3], start.Add(time.Duration(i)*250*time.Millisecond),
			message)
	}
	env := l.start(t)
	aws := testenv.Require(t, "aws2")
	for _, flags := range []string{
		"", "--format short --since 2h", "--format json --color on", "--format=detailed --log-stream-names web-2 job",
		"--log-stream-name-prefix web --filter e --since " + start.Add(time.Second).UTC().Format("2006-01-02T15:04:05"),
	} {
		want := env.Exec(aws, strings.Fields("--endpoint-url "+env.Endpoint()+" logs tail /app "+flags)...)
		if got := tail(env, "/app "+flags); got != want || want.Stdout == "" {
			t.Errorf("%s:\nwant %q\n got %q\n%s", flags, want.Stdout, got.Stdout, got.Stderr)
		}
	}
}

func shop() *logs {
	l := newLogs()
	l.put("/shop/web", "w", 30*time.Minute, "old")
	l.put("/shop/web", "w", 9*time.Minute, `{"level":"error","msg":"no stock"}`)
	l.put("/shop/jobs", "j", 8*time.Minute, `{"level":"error","msg":"timeout"}`)
	l.put("eu-west-1 /shop/web", "w", 7*time.Minute, "hello")
	l.put("/shop/web", "w", 6*time.Minute, `{"level":"error","msg":"timeout"}`)
	l.put("/shop/jobs", "j", 5*time.Minute, "done")
	l.put("/aws/lambda/gone", "s", time.Minute, "last words")
	return l
}

func TestTail(t *testing.T) {
	t.Parallel()
	env := shop().start(t)
	for _, c := range []struct {
		line, want string
		exit       int
		says       string
	}{
		{"/shop/* --not level", "/shop/jobs j done", 0, ""},
		{"/shop/jobs,/shop/web,/shop/j* --format short -w message.level=error",
			`/shop/web {"level":"error","msg":"no stock"}|` +
				`/shop/jobs {"level":"error","msg":"timeout"}|/shop/web {"level":"error","msg":"timeout"}`, 0, ""},
		{"/shop/web,/shop/jobs --region us-east-1,eu-west-1 --not level",
			"eu-west-1 /shop/web w hello|us-east-1 /shop/jobs j done", 0, ""},
		{"/shop/web --until 25m", "w old", 0, ""},
		{"/shop/web --since 1h --limit 2 STOCK", `w {"level":"error","msg":"no stock"}`, 0, ""},
		{"/shop/* --limit 1 -w message.msg~o", `/shop/web w {"level":"error","msg":"timeout"}`, 0, "the newest 1"},
		{"/shop/jobs 500", "", 0, "AWS returned 2, and the filters dropped them all"},
		{"/shop/jobs --since 1m", "", 0, "no events since"},
		{"/shop/jobs done --since 4d", "j done", 0, "keeps its events for 3d"},
		{"gone", "s last words", 0, "reading /aws/lambda/gone"},
		{"/shop/jobs,/nope done", "/shop/jobs j done", 3, "for /nope"},
		{"/nope -f", "", 1, "ResourceNotFoundException"},
		{"/nope/*", "", 1, "no log group matches /nope/*"},
		{"gonee", "", 1, "did you mean gone?"},
		{"/shop/* --max-calls 1", "", 2, "2 log groups match"},
		{"", "", 2, "needs a log group"},
		{"/a,", "", 2, "is not the name"},
		{"C:/Git/ecs/web", "", 2, "MSYS_NO_PATHCONV"},
		{"/a --since soon", "", 2, "is not a time"},
		{"/a --since 1h --until 2h", "", 2, "is empty"},
		{"/a -f --count", "", 2, "--count does not go with --follow"},
		{"/a -f --sort message", "", 2, "--sort does not go with --follow"},
		{"/a --format short -o csv", "", 2, "--format shapes lines"},
		{"/a -w mesage=x", "", 2, "message"},
	} {
		got := tail(env, c.line)
		if withoutTimes(got.Stdout) != c.want || got.Exit != c.exit || !strings.Contains(got.Stderr, c.says) {
			t.Errorf("%s: want %q, exit %d and %q, got %s", c.line, c.want, c.exit, c.says, got)
		}
	}
}

func TestRowsAreThoseOfFilterLogEvents(t *testing.T) {
	t.Parallel()
	env := shop().start(t)
	for _, flags := range []string{
		"-j", "-o csv", "-o jsonl -w message.msg=timeout", "-- message.msg timestamp", "--count-by message.level",
		"--sort timestamp:desc --limit 2 -o text", "-q -- message",
	} {
		want := env.Run(strings.Fields("logs filter-log-events -p logGroupName=/shop/web " + flags)...)
		if got := tail(env, "/shop/web --since 1h "+flags); got.Stdout != want.Stdout || got.Exit != 0 ||
			got.Stdout == "" {
			t.Errorf("%s: want %s\ngot %s", flags, want, got)
		}
	}
	const want = "/shop/jobs\t1\n/shop/web\t1\n"
	if got := tail(env, "/shop/* -w message.msg=timeout --count-by logGroupName -o text"); got.Stdout != want {
		t.Error(got)
	}
}

func TestADenialIsNeverAnAbsence(t *testing.T) {
	t.Parallel()
	l := shop()
	l.fault = func(w http.ResponseWriter, call testenv.Call) bool {
		isDenied := call.Region == "eu-west-1" || call.Service != "logs" || strings.Contains(call.Body, `"gone"`)
		if isDenied {
			testenv.Refuse(w, call, http.StatusBadRequest, "AccessDeniedException", "no")
		}
		return isDenied
	}
	env := l.start(t)
	for line, exit := range map[string]int{
		"/shop/web --region us-east-1,eu-west-1": 3, "/shop/* --region us-east-1,eu-west-1 --limit 1": 3, "other": 1,
		"gone": 0,
	} {
		got := tail(env, line)
		if got.Exit != exit || strings.Contains(got.Stderr, "AccessDenied") != (exit != 0) ||
			(got.Stdout == "") != (exit == 1) {
			t.Errorf("%s: want exit %d, got %s", line, exit, got)
		}
	}
}

func TestMessagesStayText(t *testing.T) {
	t.Parallel()
	l := newLogs()
	l.put("/app", "s\x1b[2J", time.Minute, "\x1b]0;title\a \x1b[2A \u009b2J \b password=hunter2-hunter2")
	env := l.start(t)
	for _, flags := range []string{"", "--format json", "-o record", "-- message"} {
		if got := tail(env, "/app "+flags); strings.ContainsAny(got.Stdout, "\x1b\a\u009b\b") ||
			!strings.Contains(got.Stdout, "hunter2") {
			t.Errorf("%s: %q", flags, got.Stdout)
		}
	}
	env.Set("AWSQ_LOCKED", "1")
	if got := tail(env, "/app"); !strings.Contains(got.Stdout, "password=***") {
		t.Error(got)
	}
	if got := tail(env, "/app hunter2"); got.Stdout != "" {
		t.Errorf("a filter can probe the secret: %s", got)
	}
}

func TestFunctionsAndServices(t *testing.T) {
	t.Parallel()
	env := testenv.New(t, testenv.Moto(t))
	env.Python(testenv.Root() + "/test/e2e/logs/testdata/seed.py")
	for line, want := range map[string]string{
		"plain": "from plain", "web": "from web|from the proxy", "prod/web --limit 1": "from the proxy",
		"idle": "", "/busy --limit 3": "497|498|499",
	} {
		got := tail(env, line+" -o text -- ^message$")
		if strings.ReplaceAll(strings.TrimSpace(got.Stdout), "\n", "|") != want || got.Exit != 0 {
			t.Errorf("%s: want %s, got %s", line, want, got)
		}
	}
}

// moto keeps no LoggingConfig.
func TestAFunctionThatSharesAGroup(t *testing.T) {
	t.Parallel()
	l := newLogs()
	l.put("/aws/lambda/orders", "2026/01/01/[$LATEST]a", time.Minute, "from before the LoggingConfig")
	l.put("/team", "2026/01/01/orders[$LATEST]a", time.Minute, "its own")
	l.put("/team", "2026/01/01/orders-v2[$LATEST]a", time.Minute, "another function's")
	l.fault = func(w http.ResponseWriter, call testenv.Call) bool {
		if call.Service == "lambda" {
			fmt.Fprint(w, `{"FunctionName":"orders","LoggingConfig":{"LogGroup":"/team"}}`)
		}
		return call.Service == "lambda"
	}
	if got := tail(l.start(t), "orders --format short"); withoutTimes(got.Stdout) != "its own" || got.Exit != 0 {
		t.Error(got)
	}
}

func TestFollowSurvivesFaults(t *testing.T) {
	t.Parallel()
	l := newLogs()
	l.put("/app/a", "s", time.Minute, "before the limit")
	l.put("/app/a", "s", time.Second, "first")
	env := l.start(t).Set("AWS_ACCESS_KEY_ID", "").Set("AWS_SECRET_ACCESS_KEY", "").Set("AWS_MAX_ATTEMPTS", "1")
	const keys = "[default]\naws_access_key_id=%s\naws_secret_access_key=testing\n"
	env.Write(".aws/credentials", fmt.Sprintf(keys, "OLD"))
	f := follow(t, env, "/app/* --limit 1")
	f.next("/app/a s first")

	calls := 0
	l.setFault(func(w http.ResponseWriter, call testenv.Call) bool {
		switch calls++; {
		case calls == 1:
			testenv.Refuse(w, call, http.StatusBadRequest, "ThrottlingException", "Rate exceeded")
		case calls == 2:
			connection, _, _ := http.NewResponseController(w).Hijack()
			_, _ = connection.Write([]byte("HTTP/1.1 200 OK\r\nContent-Length: 99\r\n\r\n{\"events\":["))
			_ = connection.Close()
		case strings.Contains(call.Header.Get("Authorization"), "=OLD/"):
			testenv.Refuse(w, call, http.StatusBadRequest, "ExpiredTokenException", "The token has expired")
		default:
			return false
		}
		return true
	})
	env.Write(".aws/credentials", fmt.Sprintf(keys, "NEW"))
	l.put("/app/a", "s", 115*time.Second, "late")
	l.put("/app/a", "s", 0, "second")
	f.next("late", "second")
	l.put("/app/b", "s", 0, "in a new group")
	f.next("/app/b s in a new group")
	if rest := f.stop(); rest.Stdout != "" || rest.Exit != 130 || !strings.Contains(rest.Stderr, "following again") {
		t.Error(rest)
	}
}

func TestFollowPrintsRowsAsTheyCome(t *testing.T) {
	t.Parallel()
	l := newLogs()
	l.put("/app", "s", time.Second, `{"msg":"one"}`)
	env := l.start(t)
	csv, table := follow(t, env, "/app -o csv -- message.msg"), follow(t, env, "/app -- logStreamName message.msg")
	csv.next("message.msg", "one")
	table.next("logStreamName  message.msg", "s              one")
	l.put("/app", "s", 0, `{"msg":"two"}`)
	for _, f := range []following{csv, table} {
		if f.next("two"); f.stop().Stdout != "" {
			t.Error("it printed more")
		}
	}
}

func TestAHundredGroupsKeepWithinTheLimit(t *testing.T) {
	t.Parallel()
	l, limit := newLogs(), testenv.NewLimit(10, 10)
	var want []string
	for i := range 100 {
		l.put(fmt.Sprint("/app/", i), "s", time.Duration(i)*time.Second, fmt.Sprint("event ", i))
		want = append(want, fmt.Sprint("event ", i))
	}
	limited := limit.Before(l.handle)
	f := follow(t, testenv.New(t, testenv.Serve(t, func(w http.ResponseWriter, call testenv.Call) {
		if call.Operation == "FilterLogEvents" {
			limited(w, call)
		} else {
			l.handle(w, call)
		}
	}).URL), "/app/*")
	slices.Reverse(want)
	f.next(want...)
	// A busy machine may deliver a few calls together that were sent apart.
	if served, throttled := limit.Counts(); f.stop().Stderr != "" || throttled > 3 {
		t.Errorf("%d calls were served, and %d throttled", served, throttled)
	}
}

func TestGroupsAreCompleted(t *testing.T) {
	t.Parallel()
	got := shop().start(t).Set("COMP_LINE", "awsq logs tail gone,/shop/").Run()
	if got.Stdout != "gone,/shop/jobs\ngone,/shop/web\n" {
		t.Error(got)
	}
}

func TestRefusalsPointToTail(t *testing.T) {
	t.Parallel()
	for _, action := range []string{"start-live-tail", "start-query"} {
		if got := newLogs().start(t).Run("logs", action); got.Exit != 2 ||
			!strings.Contains(got.Stderr, "awsq logs tail") {
			t.Error(got)
		}
	}
}
