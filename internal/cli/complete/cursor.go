package complete

import (
	"context"
	"io"
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/cli/awscli/arguments"
	"github.com/awsq/awsq/internal/cli/cmdline"
	"github.com/awsq/awsq/internal/cli/command"
	"github.com/awsq/awsq/internal/cli/config"
	"github.com/awsq/awsq/query"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
)

// marker stands for the word at the cursor. No real word can hold it.
const marker = "\x00"

// cursor is a command line, seen from the word that is being typed.
type cursor struct {
	ctx   context.Context
	table command.Table
	// word is unquoted, and ends at the cursor.
	word string
	// flag is the flag whose value the word holds, or nil. flagText is the word's start that names it, as in --output=.
	flag     *cmdline.Definition
	flagText string
	// argument is the parameter in the AWS CLI's spelling whose value the word holds, or nil.
	argument *arguments.Argument
	// earlier holds the words before the cursor, and line all but the word and its flag.
	earlier, line cmdline.Line
	hasMistake    bool
}

// newCursor fails if the cursor is still in the program's name.
func newCursor(ctx context.Context, table command.Table, before, after string) (*cursor, bool) {
	words, _ := cmdline.Words(strings.TrimSuffix(before, `\`) + marker + after)
	at := slices.IndexFunc(words, func(word string) bool { return strings.Contains(word, marker) })
	program := programIndex(words)
	if program < 0 || at <= program {
		return nil, false
	}
	c := &cursor{ctx: ctx, table: table}
	c.word, _, _ = strings.Cut(words[at], marker)
	earlier, later := words[program+1:at], words[at+1:]
	if c.findArgument(earlier, later) {
		return c, true
	}
	if n := len(earlier); n > 0 {
		if flag, text := c.valueFlag(earlier[n-1]); text == earlier[n-1] && flag != nil && !strings.HasSuffix(text, "=") {
			c.flag, earlier = flag, earlier[:n-1]
		}
	}
	if c.flag == nil {
		// A bare --region is a flag still being typed, and may become --region-something.
		if flag, text := c.valueFlag(c.word); flag != nil && (text != c.word || strings.HasSuffix(text, "=")) {
			c.flag, c.flagText = flag, text
		}
	}
	// After a mistake, the words before it are still worth using.
	c.earlier, _ = table.Split(earlier)
	line, err := table.Split(slices.Concat(earlier, later))
	c.line, c.hasMistake = line, err != nil
	return c, true
}

// valueFlag returns the flag in word that takes a value, and the word up to that value.
func (c *cursor) valueFlag(word string) (*cmdline.Definition, string) {
	if !strings.HasPrefix(word, "-") {
		return nil, ""
	}
	upTo := func(end int) string {
		if strings.HasPrefix(word[end:], "=") {
			end++
		}
		return word[:end]
	}
	definitions := c.table.Definitions()
	name, _, _ := strings.Cut(word, "=")
	i := slices.IndexFunc(definitions, func(d cmdline.Definition) bool { return "--"+d.Name == name })
	if i >= 0 && definitions[i].Placeholder != "" {
		return &definitions[i], upTo(len(name))
	}
	for end := 2; end <= len(word); end++ {
		i := slices.IndexFunc(definitions, func(d cmdline.Definition) bool { return d.Short == word[end-1:end] })
		if i < 0 {
			break
		}
		if definitions[i].Placeholder != "" {
			return &definitions[i], upTo(end)
		}
	}
	return nil, ""
}

func (c *cursor) reply() reply {
	group := len(c.earlier.Groups) - 1
	switch {
	case c.argument != nil:
		return c.argumentValue(c.word[len(c.flagText):]).behind(c.flagText)
	case c.flag != nil:
		return c.flagValues(c.word[len(c.flagText):]).behind(c.flagText)
	case strings.HasPrefix(c.word, "-"):
		return c.flagNames(c.word)
	case group == 0:
		return c.command(c.earlier.Groups[0])
	case group == len(c.line.Groups)-1:
		return c.columnWords()
	}
	return reply{}
}

// call is what the rest of the line asks for.
type call struct {
	// Either op or table is set: the line is an action, or a command that has a relation.
	op    *registry.Operation
	table *query.Table
	flags cmdline.Flags
	// joined returns the columns of a join's query.
	joined func(subquery string) []rows.Column
}

// expanded returns the line, with its saved query written out.
func (c *cursor) expanded() cmdline.Line {
	if !cmdline.NamesSavedQuery(c.line.Groups[0]) {
		return c.line
	}
	line, _ := c.configOrNone().Expand(c.line)
	return line
}

// call returns nil unless the line names an action that can run.
func (c *cursor) call() *call {
	line := c.expanded()
	if len(line.Groups[0]) < 2 {
		return nil
	}
	service, err := registry.FindService(line.Groups[0][0])
	if err != nil {
		return nil
	}
	op := service.Operation(line.Groups[0][1])
	if op == nil || op.Verdict == registry.Refused {
		return nil
	}
	flags, err := line.Flags()
	if err != nil {
		c.hasMistake = true
	}
	return &call{op: op, flags: flags, joined: c.columnsOf}
}

// source is call, also for a command that has a relation. It reads no snapshot.
func (c *cursor) source() *call {
	line := c.expanded()
	entry := c.table.Of(line.Command)
	if entry == nil || entry.Relation == nil {
		return c.call()
	}
	flags, _ := line.Flags() // After a mistake, the other flags are still worth using.
	quiet := command.NewContext(c.ctx, c.table, nil, command.Env{Stdout: io.Discard, Stderr: io.Discard})
	quiet.Line = line
	relation, err := entry.Relation(quiet, line, flags)
	if err != nil {
		return nil
	}
	table := relation.Table
	if line.Command.Name == "inventory" && len(flags.Type) == 0 {
		// The columns of every type would be slow to find, and too many to choose from.
		table.NestedColumns = nil
	} else if table.Offer != nil {
		table.Columns = slices.Concat(table.Columns, table.Offer(c.word))
	}
	return &call{table: &table, flags: flags, joined: c.columnsOf}
}

// columnsOf returns the columns of a subquery's rows.
func (c *cursor) columnsOf(subquery string) []rows.Column {
	if inner, ok := newCursor(c.ctx, c.table, "awsq "+strings.TrimPrefix(subquery, "awsq ")+" -", ""); ok {
		if source := inner.source(); source != nil {
			return source.columns()
		}
	}
	return nil
}

// config fails for a mistake in the flags too, since they may name another file.
func (c *cursor) config() (config.Config, error) {
	flags, err := c.line.Flags()
	if err != nil {
		return config.Config{}, err
	}
	return config.Load(flags.Config)
}

// configOrNone leaves the built-in queries when the user's file is broken.
func (c *cursor) configOrNone() config.Config {
	if user, err := c.config(); err == nil {
		return user
	}
	return config.Config{}
}
