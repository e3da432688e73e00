// Package complete answers a shell that asks what may stand at the cursor.
//
// A request is parsed into a cursor, which gives a reply: the candidates of the
// best tier that matches. Each shell then gets the reply in its own form. All
// of it comes from the catalog, except the values in live.go. Errors are never
// shown, as they would land in the prompt: they only mean fewer candidates.
package complete

import (
	"context"
	"embed"
	"io"
	"os"
	"slices"
	"strconv"
	"strings"

	"github.com/awsq/awsq/internal/cli/command"
	"github.com/awsq/awsq/problem"
)

// Shells are those that Script knows.
var Shells = []string{"bash", "zsh", "fish"}

//go:embed scripts
var scripts embed.FS

// Script returns the code that makes a shell complete awsq.
func Script(shell string) (string, error) {
	if !slices.Contains(Shells, shell) {
		return "", problem.Usagef("there is no completion script for %q", shell).
			Hintf("write awsq completion %s", strings.Join(Shells, "|"))
	}
	script, err := scripts.ReadFile("scripts/awsq." + shell)
	return string(script), err
}

// Request is a shell's question.
type Request struct {
	// before and after are the command's text on each side of the cursor.
	before, after string
	// script is the shell whose script asks, or "" for a bare COMP_LINE.
	script string
	// readline is nil unless bash asks.
	readline *readline
}

// Requested returns the request in the environment, if COMP_LINE is set and meant for awsq.
// Another program's completion function may run awsq too, which then inherits that program's COMP_LINE.
func Requested(table command.Table, args []string) (Request, bool) {
	line := os.Getenv("COMP_LINE")
	if line == "" {
		return Request{}, false
	}
	r := Request{before: line, after: os.Getenv("AWSQ_COMP_AFTER"), script: os.Getenv("AWSQ_COMP_SHELL")}
	// The scripts cut the line themselves, as only the shell knows whether it counts bytes or characters.
	if point, err := strconv.Atoi(os.Getenv("COMP_POINT")); r.script == "" && err == nil {
		if runes := []rune(line); point >= 0 && point < len(runes) {
			r.before, r.after = string(runes[:point]), string(runes[point:])
		}
	}
	if r.script == "" && !isMeantForAwsq(table.Parser, line, args) {
		return Request{}, false
	}
	// bash passes the command, the text that it will replace, and the word before.
	if len(args) == 3 {
		r.readline = &readline{replaced: args[1], action: os.Getenv("COMP_TYPE")}
	}
	return r, true
}

// Answer writes the candidates, one a line.
func (r Request) Answer(ctx context.Context, table command.Table, to io.Writer) {
	c, ok := newCursor(ctx, table, r.before, r.after)
	if !ok {
		return
	}
	var lines []string
	switch reply := c.reply(); {
	case r.script == "zsh":
		lines = forZsh(reply)
	case r.script == "fish":
		lines = forFish(reply)
	case r.readline != nil:
		lines = r.readline.lines(reply, r.before, r.script != "")
	default:
		for _, option := range reply.candidates {
			lines = append(lines, reply.head+option.text)
		}
	}
	if len(lines) > 0 {
		_, _ = io.WriteString(to, strings.Join(lines, "\n")+"\n")
	}
}
