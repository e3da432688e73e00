//go:build bench && unix

package bench_test

import (
	"fmt"
	"net"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/awsq/awsq/test/testenv"
)

// account plays an empty account on many ports, and counts the calls and the connections of them all.
type account struct {
	delay                 time.Duration
	mu                    sync.Mutex
	calls, open, mostOpen int
}

func (a *account) ServeHTTP(w http.ResponseWriter, request *http.Request) {
	call := testenv.ReadCall(request)
	a.mu.Lock()
	a.calls++
	a.mu.Unlock()
	time.Sleep(a.delay)
	answerAsEmptyAccount(w, call)
}

func answerAsEmptyAccount(w http.ResponseWriter, call testenv.Call) {
	if call.Operation != "GetCallerIdentity" {
		testenv.Empty(w, call)
		return
	}
	fmt.Fprint(w, "<GetCallerIdentityResponse><GetCallerIdentityResult><Account>111122223333</Account>",
		"<Arn>arn:aws:iam::111122223333:user/a</Arn></GetCallerIdentityResult></GetCallerIdentityResponse>")
}

func (a *account) countConnection(_ net.Conn, state http.ConnState) {
	a.mu.Lock()
	defer a.mu.Unlock()
	switch state {
	case http.StateNew:
		a.open++
		a.mostOpen = max(a.mostOpen, a.open)
	case http.StateClosed:
		a.open--
	}
}

// listen returns the URL of one more port.
func (a *account) listen(b *testing.B) string {
	server := httptest.NewUnstartedServer(a)
	server.Config.ConnState = a.countConnection
	server.Start()
	b.Cleanup(server.Close)
	return server.URL
}

// endpointVariables returns the variable that sets each service's own endpoint.
func endpointVariables(b *testing.B) (names []string) {
	serviceID := regexp.MustCompile(`(?m)^service\t([^\t]+)`)
	paths, _ := filepath.Glob(filepath.Join(testenv.Root(), "registry", "catalog", "*.tsv"))
	for _, path := range paths {
		catalog, err := os.ReadFile(path)
		if err != nil {
			b.Fatal(err)
		}
		if id := serviceID.FindSubmatch(catalog); id != nil {
			names = append(names, "AWS_ENDPOINT_URL_"+strings.ToUpper(strings.ReplaceAll(string(id[1]), " ", "_")))
		}
	}
	return names
}

// BenchmarkInventory lists every type in 17 regions. Each service has a port of its own, so that connections cannot be
// shared between them. The ideal time is that of the server's delays, spread evenly over the calls in flight.
func BenchmarkInventory(b *testing.B) {
	const concurrency, socketCap = 32, 256
	aws := &account{delay: 50 * time.Millisecond}
	env := testenv.New(b, aws.listen(b))
	for _, name := range endpointVariables(b) {
		env.Set(name, aws.listen(b))
	}
	j := awsq(b, env, 0, "inventory --coverage --count-by Status -o text --region "+strings.Join(testenv.DefaultRegions, ","))
	j.shows = "listed"
	own := j.run(b)

	aws.mu.Lock()
	defer aws.mu.Unlock()
	ideal := time.Duration(aws.calls) * aws.delay / concurrency
	report(b, map[string]float64{"awsq-s": own.seconds, "calls": float64(aws.calls)})
	wantAtMost(b, 1.3, own.seconds/ideal.Seconds(), "x-ideal")
	wantAtMost(b, 300, own.megabytes, "awsq-MB")
	wantAtMost(b, socketCap, float64(aws.mostOpen), "sockets")
}
