// Command awsq is a read-only query tool for AWS.
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"syscall"
	"time"

	"github.com/awsq/awsq/internal/cli"
	_ "github.com/awsq/awsq/registry/clients"
)

// version is set by the Makefile.
var version = "dev"

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	// After the first signal, a second one ends the process at once.
	context.AfterFunc(ctx, stop)
	ctx = untilHangUp(ctx)
	// With the signal caught, a closed pipe is an error that a write returns.
	signal.Notify(make(chan os.Signal, 1), syscall.SIGPIPE)
	code := cli.Run(ctx, os.Args[1:], cli.System(version))
	if errors.Is(context.Cause(ctx), errHangUp) {
		code = exitHangUp
	}
	os.Exit(code)
}

// exitHangUp is what a shell reports for a process that SIGHUP ended.
const exitHangUp = 129

var errHangUp = fmt.Errorf("the terminal was closed: %w", context.Canceled)

// untilHangUp returns a context that SIGHUP ends, unless nohup has the signal ignored. The process then has a moment
// to remove unfinished files. A second SIGHUP does not cut that short, since a closing terminal often sends two.
func untilHangUp(ctx context.Context) context.Context {
	if signal.Ignored(syscall.SIGHUP) {
		return ctx
	}
	ctx, cancel := context.WithCancelCause(ctx)
	hangUps := make(chan os.Signal, 1)
	signal.Notify(hangUps, syscall.SIGHUP)
	go func() {
		<-hangUps
		cancel(errHangUp)
		time.Sleep(2 * time.Second)
		os.Exit(exitHangUp)
	}()
	return ctx
}
