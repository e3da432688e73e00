package command

import (
	"os"
	"strings"
	"time"

	"golang.org/x/term"

	"github.com/awsq/awsq/internal/base/names"
	"github.com/awsq/awsq/internal/cli/console"
	"github.com/awsq/awsq/internal/cli/watch"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/value"
)

// repeat runs a command once, or with --watch again and again until it is interrupted.
// A failure is drawn like an answer, since the next round may succeed. A usage error ends it.
func (c *Context) repeat(command func() (int, error)) (int, error) {
	if c.Flags.Watch == 0 || c.Flags.Explain {
		return command()
	}
	if c.Terminal.Width == 0 {
		return 0, problem.Usagef("--watch needs a terminal").Hintf("in a script, call awsq in a loop")
	}
	var words []string
	for _, word := range c.Args {
		words = append(words, names.ShellQuote(word))
	}
	title := []rune(value.Printable("awsq " + strings.Join(words, " ")))
	stdout, stderr := c.Console.Streams()
	screen := &watch.Screen{
		Out: stdout, Color: c.Terminal.Color, Height: terminalHeight,
		Title: string(title[:max(0, min(len(title), c.Terminal.Width-len("00:00:00  ")))]),
	}
	defer c.Console.Redirect(stdout, stderr)
	width := c.Terminal.Width
	err := screen.Repeat(c.Ctx, c.Flags.Watch, func() (watch.Round, error) {
		if resized := console.Width(os.Stdout); resized > 0 {
			width = resized
		}
		c.Now, c.Terminal.Width = time.Now(), max(1, width-watch.Margin)
		return c.watchOnce(command)
	})
	return ExitInterrupted, err
}

func (c *Context) watchOnce(command func() (int, error)) (watch.Round, error) {
	var output, remarks strings.Builder
	c.Console.Redirect(&output, &remarks)
	code, err := command()
	if problem.IsUsage(err) {
		return watch.Round{}, err
	}
	// Any other failure is part of the round, since the next one may succeed.
	if err != nil {
		c.Console.Report("", err)
		code = ExitFailed
	}
	return watch.Round{Output: output.String(), Remarks: remarks.String(), Failed: code == ExitFailed}, nil
}

func terminalHeight() int {
	_, height, _ := term.GetSize(int(os.Stdout.Fd()))
	return height
}
