// Command awsq is a read-only query tool for AWS.
package main

import (
	"context"
	"os"
	"os/signal"
	"syscall"

	"github.com/awsq/awsq/internal/cli"
	_ "github.com/awsq/awsq/registry/clients"
)

// version is set by the Makefile.
var version = "dev"

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	// After the first signal, a second one ends the process at once.
	context.AfterFunc(ctx, stop)
	// With the signal caught, a closed pipe is an error that a write returns.
	signal.Notify(make(chan os.Signal, 1), syscall.SIGPIPE)
	os.Exit(cli.Run(ctx, os.Args[1:], cli.System(version)))
}
