// Picture prints the README's picture: an SVG of what some --demo commands show on a terminal.
//
//	go run ./packaging/picture >docs/demo.svg
package main

import (
	"context"
	"fmt"
	"io"
	"log"
	"strings"
	"time"

	"github.com/awsq/awsq/internal/cli"
	"github.com/awsq/awsq/internal/print/output"
)

const (
	terminalWidth = 88
	// checkFailed is the exit code of a check that has findings.
	checkFailed = 4
)

// commands must not show times that follow the clock, or the picture would change by itself.
var commands = []string{
	"awsq --demo services prod",
	"awsq --demo show www.example.test",
	"awsq --demo check @public-buckets @open-ssh @gp2 -- Check Severity Status Count",
}

func main() {
	svg, err := picture(context.Background())
	if err != nil {
		log.Fatal(err)
	}
	fmt.Print(svg)
}

func picture(ctx context.Context) (string, error) {
	var screen strings.Builder
	for _, command := range commands {
		fmt.Fprintf(&screen, "\n\x1b[32m$\x1b[0m \x1b[1m%s\x1b[0m\n", command)
		env := cli.Env{
			Stdout: &screen, Stderr: io.Discard, Now: time.Now(),
			Terminal: output.Terminal{Width: terminalWidth, Color: true},
		}
		if code := cli.Run(ctx, strings.Fields(command)[1:], env); code != 0 && code != checkFailed {
			return "", fmt.Errorf("%s exits %d", command, code)
		}
	}
	return draw(strings.Split(strings.Trim(screen.String(), "\n"), "\n")), nil
}
