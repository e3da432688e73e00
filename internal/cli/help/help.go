// Package help writes what awsq says about itself and about the API: the
// overview, the flags, the page of an action, the manual, and search results.
// It needs no credentials, no network and no config.
package help

import (
	"fmt"
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/cli/cmdline"
	"github.com/awsq/awsq/internal/cli/command"
	"github.com/awsq/awsq/registry"
)

const (
	width   = 80
	summary = "query AWS resources, read-only"
)

// example is a command that runs as it stands.
type example struct{ command, purpose string }

// firstExamples are what most people need. They lead the overview, and are all that awsq alone shows on a terminal.
var firstExamples = []example{
	{"instances prod", "list resources by a noun, and filter them by a word"},
	{"show prod-web-2", "one resource, by name, ID, ARN or URL: problems, neighbours, changes"},
	{"check", "look for exposure, ill health and waste"},
	{"logs tail orders-api ERROR --limit 5", "read the logs of a group, a function or a service"},
	{"ec2 describe-instances prod -- InstanceId PrivateIp", "call any read of AWS, and name the columns after --"},
}

// furtherExamples follow those in the manual page.
var furtherExamples = []example{
	{"volumes -w instance/State=stopped --sum Size", "follow a link, and add up"},
	{"security-groups -w UsedBy=", "find what nothing uses"},
	{
		"cloudformation describe-stack-resources prod -- Lambda",
		"a missing parameter is looked up: here, every stack with prod in it",
	},
	{"ec2 describe-volumes -w 'Size>50' --sort Size:desc -o csv", "compare, sort and export"},
	{"ec2 describe-volumes --query 'Volumes[].Size' --output text", "with --query, a line for the AWS CLI works as it is"},
	{"ec2 describe-instances --org --region all --count-by InstanceType", "ask every account and region"},
}

func (e example) String() string { return "awsq --demo " + e.command }

func (p *page) introduction() {
	p.line("awsq: " + summary + ". With --demo, these need no account:")
	p.line("")
	for _, e := range firstExamples {
		p.line("  # " + e.purpose)
		p.line("  " + e.String())
	}
}

// Welcome returns what awsq alone shows on a terminal.
func Welcome() string {
	var page page
	page.introduction()
	page.heading("More")
	page.forms([]command.Form{
		{Line: "nouns", Summary: "the nouns"},
		{Line: "-o text", Summary: fmt.Sprintf("the %d services", len(registry.Services()))},
		{Line: "SERVICE", Summary: "a service's actions"},
		{Line: "@", Summary: "the saved queries and checks"},
		{Line: "--help", Summary: "all commands and flags"},
	})
	return page.String()
}

// Overview returns the text of awsq --help.
func Overview(table command.Table) string {
	var page page
	page.introduction()
	page.heading("Usage")
	page.forms(slices.DeleteFunc(formsOf(table.Commands...), func(form command.Form) bool { return form.IsRare }))
	page.heading("Flags, anywhere on the line (--help-flags describes these and a few more)")
	page.flagNames(table.Definitions())
	return page.String()
}

// Command returns the text of awsq COMMAND --help. It describes the flags that an action does not have.
func Command(table command.Table, entry *command.Command) string {
	var page page
	page.heading("Usage")
	page.forms(entry.Usage)
	if entry.Details != nil {
		page.WriteString("\n" + entry.Details())
	}
	var common, special []cmdline.Definition
	for _, d := range flagsOf(table, entry) {
		if slices.Contains(command.QueryFlags(), d.Group) {
			common = append(common, d)
		} else {
			special = append(special, d)
		}
	}
	if len(special) > 0 {
		page.heading("Flags")
		page.flags(special)
	}
	if len(common) > 0 {
		page.heading("Common flags (awsq --help-flags describes them)")
		page.flagNames(common)
	}
	return page.String()
}

// Flags returns the text of awsq --help-flags.
func Flags(table command.Table) string {
	var page page
	for _, group := range flagGroups(table.Definitions()) {
		page.heading(string(group[0].Group))
		page.flags(group)
	}
	return page.String()
}

func formsOf(commands ...*command.Command) (forms []command.Form) {
	for _, entry := range commands {
		forms = append(forms, entry.Usage...)
	}
	return forms
}

func flagsOf(table command.Table, entry *command.Command) []cmdline.Definition {
	return slices.DeleteFunc(slices.Clone(table.Definitions()), func(d cmdline.Definition) bool { return !entry.Takes(d) })
}

func (p *page) forms(forms []command.Form) {
	for _, form := range forms {
		p.term("awsq "+form.Line, 31, form.Summary)
	}
}

func (p *page) flags(flags []cmdline.Definition) {
	for _, d := range flags {
		p.term(spelling(d), 32, d.Help)
	}
}

// flagNames writes a line for each group, with the names of the flags that are not rare.
func (p *page) flagNames(flags []cmdline.Definition) {
	for _, group := range flagGroups(flags) {
		var spellings []string
		for _, d := range group {
			if !d.IsRare {
				spellings = append(spellings, strings.TrimPrefix("-"+d.Short+"/", "-/")+"--"+d.Name)
			}
		}
		if len(spellings) > 0 {
			p.wrap(fmt.Sprintf("  %-8s ", group[0].Group), spellings)
		}
	}
}

func flagGroups(flags []cmdline.Definition) [][]cmdline.Definition {
	var groups [][]cmdline.Definition
	for _, d := range flags {
		if n := len(groups); n > 0 && groups[n-1][0].Group == d.Group {
			groups[n-1] = append(groups[n-1], d)
		} else {
			groups = append(groups, []cmdline.Definition{d})
		}
	}
	return groups
}

func spelling(d cmdline.Definition) string {
	text := strings.TrimSpace("--" + d.Name + " " + d.Placeholder)
	if d.IsList {
		text += ",..."
	}
	if d.Short == "" {
		return "    " + text
	}
	return "-" + d.Short + ", " + text
}

// Service returns the text of awsq SERVICE --help.
func Service(service *registry.Service) string {
	var reads, secrets []string
	for _, op := range service.Reads() {
		if op.Verdict == registry.Secret {
			secrets = append(secrets, op.Action())
		} else {
			reads = append(reads, op.Action())
		}
	}
	var page page
	page.line("awsq " + service.Name + " ACTION [FILTER...] [-- COLUMN...]")
	page.line(fmt.Sprintf("awsq %s ACTION --help shows an action's parameters and columns.", service.Name))
	for i, actions := range [][]string{reads, secrets} {
		if len(actions) > 0 {
			page.heading([]string{"Actions", "Actions that need --reveal"}[i])
		}
		for _, action := range slices.Sorted(slices.Values(actions)) {
			page.line("  " + action)
		}
	}
	if refused := len(service.Operations()) - len(reads) - len(secrets); refused > 0 {
		page.line("")
		page.line(fmt.Sprintf("Other operations (%d) are refused: awsq only reads.", refused))
	}
	return page.String()
}

// CompletionSetup says how to switch tab completion on.
func CompletionSetup() string {
	var page page
	page.heading("Add one line")
	for _, setup := range setups {
		page.line(fmt.Sprintf("  %-28s%s", setup[0], setup[1]))
	}
	return page.String()
}

// setups are the start-up file of each shell, and the line to add to it.
var setups = [][2]string{
	{"~/.bashrc", `eval "$(awsq completion bash)"`},
	{"~/.zshrc", `eval "$(awsq completion zsh)"`},
	{"~/.config/fish/config.fish", "awsq completion fish | source"},
}
