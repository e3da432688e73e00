package query

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/awsq/awsq/filters"
	"github.com/awsq/awsq/internal/columns"
	"github.com/awsq/awsq/internal/expression"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/rows"
)

// compileEitherRows compiles a request over the operation's own rows or its natural ones, such as a row for each cost
// group. It returns the compiler that was used.
//
// A grid without column words gets the natural rows, unless a flag names a column that only the own rows have. Any
// other layout gets the own rows, unless the request makes sense only for the natural ones.
func (c compiler) compileEitherRows() (*compiler, error) {
	own, natural := c, c
	ownErr := own.compile()
	natural.Each = c.defaultEach()
	isDefault := natural.Each != "" && (c.Layout == Grid || c.Layout == TerminalTable) && own.choiceOf(c.Columns).ShowsDefaults()
	if names := rows.For(c.op).NaturalNames(); !isDefault {
		natural.Each = cmp.Or(names...)
	}
	ownFits := ownErr == nil && (len(c.Columns) == 0 || own.entersText(c.Columns) || own.choiceOf(c.Columns).NamesAny(nil))
	if c.Each != "" || natural.Each == "" || ownFits && !isDefault {
		return &own, ownErr
	}
	natural.eachIsDefault = true
	naturalErr := natural.compile()
	isCompiled := naturalErr == nil
	switch {
	case ownErr == nil && (!isCompiled || !natural.hasAll(own.decisive, own.known)):
		return &own, nil
	case !isCompiled && !isDefault:
		return nil, ownErr
	}
	return &natural, naturalErr
}

func (c *compiler) defaultEach() string {
	if c.Defaults != nil {
		return c.Defaults.Each
	}
	return columns.DefaultEach(c.op)
}

// hasAll reports whether these rows declare each path that other rows do. Free-form rows would accept any path, and
// have nothing there.
func (c *compiler) hasAll(paths []string, others []rows.Column) bool {
	declares := func(known []rows.Column, path string) bool {
		_, err := filters.FindKey(
			"",
			path,
			slices.DeleteFunc(slices.Clone(known), func(c rows.Column) bool { return c.Path == "" }),
		)
		return err == nil
	}
	return !slices.ContainsFunc(paths, func(path string) bool { return declares(others, path) && !declares(c.known, path) })
}

// compileStages compiles --each, the joins and each --let, in that order. One that names a column which another adds
// waits for it.
func (c *compiler) compileStages() error {
	var waiting []func() (isFinal bool, err error)
	if c.Each != "" {
		waiting = append(waiting, c.compileEach)
	}
	for _, text := range c.Join {
		waiting = append(waiting, func() (bool, error) {
			parsed, err := c.scope("--join").ParseJoin(text)
			if err != nil || c.awaitsLet(parsed.Path) {
				return false, err
			}
			return true, c.addJoin(parsed)
		})
	}
	for _, text := range c.Let {
		waiting = append(waiting, func() (bool, error) { return c.compileLet(text) })
	}
	var firstErr error
	for i := 0; i < len(waiting); i++ {
		switch isDone, err := waiting[i](); {
		case isDone && err != nil:
			return err
		case isDone:
			waiting, i, firstErr = slices.Delete(waiting, i, i+1), -1, nil
		case firstErr == nil || i >= len(waiting)-len(c.Let)+len(c.added) && c.isAboutLet(firstErr):
			firstErr = err
		}
	}
	if len(waiting) > 0 && firstErr == nil {
		return problem.Usagef("--each, --join and --let wait for each other's columns").Hintf("rename a column")
	}
	return firstErr
}

// awaitsLet reports whether a path names a --let that is still to come. Free-form rows would take it for their own.
func (c *compiler) awaitsLet(path string) bool {
	return slices.ContainsFunc(c.Let, func(text string) bool {
		name := expression.Name(text)
		return strings.EqualFold(name, path) && !slices.Contains(c.added, name)
	})
}

// isAboutLet reports whether an error only says that the column of a --let is missing, whose own mistake matters more.
func (c *compiler) isAboutLet(err error) bool {
	return slices.ContainsFunc(c.Let, func(text string) bool {
		return strings.Contains(err.Error(), fmt.Sprintf("no column %q", expression.Name(text)))
	})
}

func (c *compiler) compileLet(text string) (bool, error) {
	let, err := expression.Parse(text, c.scope("--let"), c.lets)
	if err != nil {
		return false, err
	}
	c.uses.Paths = append(c.uses.Paths, let.Paths...)
	c.lets = append(c.lets, let)
	c.query.Pipeline.stages = append(c.query.Pipeline.stages, letStage{let})
	c.addColumn(let.Column)
	return true, nil
}

func (c *compiler) compileEach() (bool, error) {
	if c.compileNatural() {
		return true, nil
	}
	each, err := c.scope("--each").ParseEach(c.Each)
	if err != nil || slices.ContainsFunc(each.Paths(), c.awaitsLet) {
		return false, err
	}
	p := &c.query.Pipeline
	c.uses.Paths = append(c.uses.Paths, each.Paths()...)
	p.Each, p.stages, c.known, c.nested = each, append(p.stages, eachStage{each}), each.Known(c.known), nil
	return true, nil
}

// compileNatural reports whether --each names the operation's natural rows, and if so goes on with their columns.
func (c *compiler) compileNatural() bool {
	if c.op == nil {
		return false
	}
	layout := rows.For(c.op)
	if c.query.natural = layout.Natural(strings.TrimSpace(c.Each)); c.query.natural == nil {
		return false
	}
	added := slices.DeleteFunc(
		slices.Clone(c.known),
		func(column rows.Column) bool { return slices.Contains(layout.Columns(), column) },
	)
	c.known = slices.Concat(added, c.query.natural.Columns())
	return true
}

// defaultWords returns the column words of a grid for which the user gave none.
func (c *compiler) defaultWords() (words []string) {
	switch {
	case c.op == nil:
		words = c.table.Defaults
	case c.query.natural != nil && (c.Defaults == nil || c.Defaults.Columns == nil || !strings.EqualFold(c.Each, c.Defaults.Each)):
		// The user's default columns, if any, are those of other rows.
		words = columns.DefaultsFor(c.op, c.Each)
	default:
		words = c.Defaults.ColumnsFor(c.op)
	}
	if each := c.query.Pipeline.Each; each != nil && !c.eachIsDefault {
		words = slices.Concat(words, each.Words())
	}
	for _, j := range c.query.Pipeline.joins() {
		words = slices.Concat(words, j.defaultWords)
	}
	return words
}
