package command

import (
	"os"
	"strings"

	"golang.org/x/term"

	"github.com/awsq/awsq/internal/base/names"
	"github.com/awsq/awsq/internal/cli/console"
	"github.com/awsq/awsq/internal/cli/watch"
	"github.com/awsq/awsq/value"
)

// newScreen returns where --watch draws its rounds.
func (c *Context) newScreen() *watch.Screen {
	var words []string
	for _, word := range c.Args {
		words = append(words, names.ShellQuote(word))
	}
	title := []rune(value.Printable("awsq " + strings.Join(words, " ")))
	return &watch.Screen{
		Out: c.Stdout, Color: c.Terminal.Color, Height: terminalHeight,
		Title: string(title[:max(0, min(len(title), c.Terminal.Width-len("00:00:00  ")))]),
	}
}

// watchWidth returns the columns that a round's output has, beside the marks. The terminal may have been resized.
func (c *Context) watchWidth() int {
	width := console.Width(os.Stdout)
	if width == 0 {
		width = c.Terminal.Width
	}
	return max(1, width-watch.Margin)
}

func terminalHeight() int {
	_, height, _ := term.GetSize(int(os.Stdout.Fd()))
	return height
}

// forScreen returns what --watch draws of a round.
func (r *round) forScreen() watch.Round {
	isWhole := r.answer.isWhole(r.code, nil)
	drawn := watch.Round{Output: r.output.String(), Remarks: r.remarks.String(), Failed: r.code == ExitFailed && !isWhole}
	if r.answer != nil {
		for _, f := range r.answer.failures {
			part := watch.Part{Account: f.Account + f.Profile, Region: f.Region, Resource: f.Resource}
			drawn.Unread = append(drawn.Unread, part)
		}
	}
	return drawn
}
