package command

import (
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/base/lazy"
	"github.com/awsq/awsq/internal/base/names"
	"github.com/awsq/awsq/internal/cli/cmdline"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry"
)

// suggestion matches the program's name in a message, and the one or two words that may name a command.
var suggestion = lazy.Regexp(`(?:^|[ (])awsq (@?[\w.:-]*\w)(?: (\w[\w-]*))?`)

// KeepFlags gives each line that a message suggests the user's flags, so that it asks the same accounts and regions.
// They go right after the command's name, since prose may follow the line.
func (c *Context) KeepFlags(message string) string {
	matches := suggestion().FindAllStringSubmatchIndex(message, -1)
	end := len(message)
	for _, at := range slices.Backward(matches) {
		words := strings.Fields(message[at[2]:at[1]])
		if syntax, length := c.suggestedCommand(words); syntax != nil {
			after := at[2*length+1]
			flags := c.flagsFor(syntax, words[:length], strings.Fields(message[after:end]))
			message = message[:after] + flags + message[after:]
		}
		end = at[0]
	}
	return message
}

// suggestedCommand returns the command that some words start, and how many of them name it. It returns nil for prose,
// and for a command that asks AWS nothing.
func (c *Context) suggestedCommand(words []string) (syntax *cmdline.Syntax, length int) {
	syntax, length = c.Table.Find(words)
	switch {
	case syntax == nil || syntax.IgnoresFlags && !cmdline.NamesSavedQuery(words):
		return nil, 0
	case syntax.IsAction:
		if _, err := registry.Find(words[0], words[1]); err != nil {
			return nil, 0
		}
		return syntax, 2
	}
	return syntax, max(1, length)
}

// flagsFor spells the user's flags that a suggested line lacks, each word after a space. rest follows its name.
func (c *Context) flagsFor(syntax *cmdline.Syntax, name, rest []string) (text string) {
	has := func(flag string) bool { return slices.Contains(rest, "--"+flag) }
	// These lines say for themselves where the answer comes from.
	if has("help") || has("demo") || has("from") {
		return ""
	}
	op := c.Line.Operation()
	isOwnLineMended := op != nil && op.String() == strings.Join(name, " ") && len(rest) > 0 && rest[0] == "--"
	words := c.Line.FlagWords(func(d cmdline.Definition) bool {
		switch {
		// A code is good for one sign-in.
		case has(d.Name) || d.Name == "mfa-code" || !syntax.IgnoresFlags && !syntax.Takes(d):
			return false
		case isOwnLineMended:
			return true
		case d.Name == "from" || d.Name == "from-aggregator":
			return !has("save")
		// The organization is read with the user's own credentials, whichever of its accounts they chose.
		case name[0] == "organizations" && d.Name != "profile" && (d.Group == cmdline.Targets || d.Group == cmdline.SignIn):
			return false
		}
		return SaysWhere(d)
	})
	if isOwnLineMended {
		for _, argument := range c.Flags.Arguments {
			words = append(words, argument.Spelling(op)...)
		}
	}
	for _, word := range words {
		text += " " + names.ShellQuote(word)
	}
	return text
}

// SaysWhere reports whether a flag says whom to ask and how to reach them, and nothing about the question.
func SaysWhere(d cmdline.Definition) bool {
	return d.Group == cmdline.Targets || d.Group == cmdline.SignIn || slices.Contains([]string{
		"demo", "config", "from", "from-aggregator", "endpoint-url", "ca-bundle", "no-verify-ssl", "no-sign-request",
	}, d.Name)
}

// rewrittenPath matches a value that starts in a folder where Git for Windows or MSYS2 is installed. Their shell puts
// that folder before any argument that starts with a slash.
var rewrittenPath = lazy.Regexp(
	`(?i)(?:^|[=,~])([a-z]:/(?:(?:[^=,]*/)?(?:Program Files[^/]*/Git|Programs/Git|PortableGit|apps/git/[^/]+|` +
		`msys(?:32|64))|Git))(/.*)`)

// warnOfRewrittenPath warns of the first such value that is no file's name. AWS would refuse it, or find nothing.
func (c *Context) warnOfRewrittenPath() {
	for _, word := range c.Args {
		if !strings.Contains(word, ":/") {
			continue
		}
		files := c.Line.FlagWords(func(d cmdline.Definition) bool { return d.Placeholder == "FILE" })
		if match := rewrittenPath().FindStringSubmatch(word); match != nil && !slices.Contains(files, match[1]+match[2]) {
			c.Console.Warn(problem.Failf("Git Bash seems to have turned %s into %s", match[2], match[1]+match[2]).
				Hintf("put MSYS_NO_PATHCONV=1 before the line, to pass the value as you typed it"))
			return
		}
	}
}
