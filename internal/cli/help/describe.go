package help

import (
	"slices"

	"github.com/awsq/awsq/filters"
	"github.com/awsq/awsq/internal/cli/awscli/arguments"
	"github.com/awsq/awsq/internal/cli/cmdline"
	"github.com/awsq/awsq/internal/cli/command"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/resolve"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

// maxKeyDepth bounds the keys of a parameter that are described, since shapes may be recursive.
const maxKeyDepth = 3

// DescribeAction returns what Action says, as data for --help -j. docs/scripts.md describes its members.
func DescribeAction(op *registry.Operation, defaults []string) value.Value {
	known, steps := rows.For(op).Columns(), []string(nil)
	plan, err := resolve.NewPlan(specOf(op))
	if err == nil {
		known, steps = plan.Columns(), plan.Explain()
	}
	var shown []string
	for _, pick := range filters.Select(defaults, known).Picks() {
		shown = append(shown, pick.Path)
	}
	return object("service", op.Service.Name, "action", op.Action(), "price", op.Price()).
		With("needs_reveal", value.OfBool(op.Verdict == registry.Secret)).
		With("parameters", describeParameters(op)).
		With("columns", describeColumns(known, shown)).
		With("plan", texts(steps)).
		With("notes", texts(resolve.Knowledge(op))).
		With("example", value.OfString(exampleLine(op, missing(op, err), shown, false)))
}

func describeColumns(known []rows.Column, shown []string) value.Value {
	var columns []value.Value
	for _, column := range known {
		columns = append(columns, object("name", column.Path, "type", string(column.Kind)).
			With("list", value.OfBool(column.InList)).With("open", value.OfBool(column.Open)).
			With("default", value.OfBool(slices.Contains(shown, column.Path))))
	}
	return value.OfList(columns...)
}

func describeParameters(op *registry.Operation) value.Value {
	origins, flags := resolve.Origins(op), map[string]string{}
	for _, argument := range arguments.All(op) {
		if flags[argument.Member.Name] == "" {
			flags[argument.Member.Name] = "--" + argument.Name
		}
	}
	var parameters []value.Value
	for _, m := range op.Input().Members() {
		spelling := object("flag", flags[m.Name], "if_missing", origins[m.Name])
		parameters = append(parameters, value.OfObject(append(describeMember(m, 0).Fields, spelling.Fields...)...))
	}
	return value.OfList(parameters...)
}

func describeMember(m *registry.Member, depth int) value.Value {
	described := object("name", m.Name, "type", typeName(m)).With("required", value.OfBool(m.Required))
	item := m.Shape.Item()
	if choices := item.Choices(); len(choices) > 0 {
		described = described.With("choices", texts(choices))
	}
	if len(item.Members()) == 0 || depth == maxKeyDepth {
		return described
	}
	var keys []value.Value
	for _, key := range item.Members() {
		keys = append(keys, describeMember(key, depth+1))
	}
	return described.With("keys", value.OfList(keys...))
}

// DescribeService returns a service's actions, as data for SERVICE --help -j.
func DescribeService(service *registry.Service) value.Value {
	var actions []value.Value
	for _, op := range service.Reads() {
		actions = append(actions, object("name", op.Action()).With("needs_reveal", value.OfBool(op.Verdict == registry.Secret)))
	}
	return object("service", service.Name).With("actions", value.OfList(actions...))
}

// DescribeProgram returns the forms and the flags, as data for --help -j.
func DescribeProgram(table command.Table) value.Value {
	return describeUsage(formsOf(table.Commands...), table.Definitions())
}

// DescribeCommand returns a command's forms and flags, as data for COMMAND --help -j.
func DescribeCommand(table command.Table, entry *command.Command) value.Value {
	return describeUsage(entry.Usage, flagsOf(table, entry))
}

func describeUsage(forms []command.Form, definitions []cmdline.Definition) value.Value {
	var usage, flags []value.Value
	for _, form := range forms {
		usage = append(usage, object("form", "awsq "+form.Line, "help", form.Summary))
	}
	for _, d := range definitions {
		flags = append(flags, object("name", "--"+d.Name, "short", d.Short, "value", d.Placeholder,
			"group", string(d.Group), "help", d.Help, "locked", d.Locked))
	}
	return value.OfObject().With("usage", value.OfList(usage...)).With("flags", value.OfList(flags...))
}

// object makes an object of names and texts in turn, and leaves out the empty texts.
func object(pairs ...string) value.Value {
	result := value.OfObject()
	for i := 0; i+1 < len(pairs); i += 2 {
		if pairs[i+1] != "" || i == 0 {
			result = result.With(pairs[i], value.OfString(pairs[i+1]))
		}
	}
	return result
}

func texts(all []string) value.Value {
	items := make([]value.Value, len(all))
	for i, text := range all {
		items[i] = value.OfString(text)
	}
	return value.OfList(items...)
}
