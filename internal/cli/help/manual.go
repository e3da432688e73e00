package help

import (
	"fmt"
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/cli/command"
)

// section is a part of the manual: a paragraph, then terms and their meanings.
type section struct {
	title, text string
	terms       [][2]string
}

var description = []section{
	{
		title: "DESCRIPTION",
		text: "awsq lists resources by a noun, or calls a read operation of an AWS service. " +
			"It fetches every page, and prints a row for each resource. " +
			"It refuses operations that change state or mint credentials. It finds missing parameters through list operations, " +
			"and calls the action for every match. Flags may stand anywhere.",
	},
	{title: "FILTERS", text: "A row stays if every filter matches one of its values, in any letter case. " +
		"A filter is literal text; ^ anchors its start and $ its end. Where parameters are looked up, " +
		"the first group of filters selects the listed resources, and the second filters the final rows."},
	{
		title: "COLUMNS",
		text:  "A column is a dotted path, such as State.Name or Tags.Env. Columns print in the order of the words.",
		terms: [][2]string{
			{"WORD", "The columns whose last segment contains the word, and those under a parent that it names."},
			{"^State.Name$", "A word with an anchor or a dot is matched against whole paths."},
			{"+WORD", "Adds to the default columns."},
		},
	},
	{title: "CONDITIONS", text: "-w keeps the rows that meet a condition. Several -w must all hold.", terms: [][2]string{
		{"'Size>50'", "Compares a column with a value: = != ~ !~ < <= > >=. Numbers, times and versions compare as such."},
		{"'runningCount!={desiredCount}'", "Compares two columns of a row."},
		{"'State in a,b', 'State not in a,b'", "Tests a column against a list."},
		{"'VolumeId not in (ec2 volumes -- VolumeId)'", "Tests it against another query, run in the same account and region."},
		{"'Name matches REGEX'", "Tests it against a regular expression, in which letter case counts."},
		{"'(A or B) and not C'", "Combines conditions. not binds tightest, then and."},
		{"'any IpPermissions (FromPort<=22 and ToPort>=22)'", "Holds if one item of a list meets it all; with all, every item."},
	}},
	{title: "RESOURCES", text: "awsq nouns lists the nouns, and awsq NOUN --help the columns, parts, links and metrics of " +
		"one. These keys work in conditions, columns, sorts and totals. A row for which one could not be read is " +
		"withheld, and the exit status is 3.", terms: [][2]string{
		{"Versioning.Status", "A field. One that costs a call is fetched only for the rows that need it."},
		{"subnet/vpc/Name", "A column of the linked resources."},
		{"Uses, UsedBy", "What it links to, and what links to it, in the accounts, regions and types that were read. " +
			"A mention in a tag, a policy or an environment variable is no link."},
		{"Problems", "Its signs of ill health, with AWS's reasons."},
		{"Metrics.cpu.Max", "A statistic from CloudWatch, over --since."},
	}},
	{title: "SHOW", text: "awsq show takes an ID, ARN, name, address, host name or URL. It prints that resource's fields, " +
		"problems, neighbours and alarms, the path that its requests take, and its latest changes in CloudTrail."},
	{title: "CHECKS AND GATES", text: "awsq check runs saved queries as checks, by default the bundles @security, @health " +
		"and @waste. A check fails if it has a row, and is unknown if something could not be read. --accept leaves out " +
		"known findings. --fail-if makes a gate of any command, and --wait-for repeats it until it has rows, or has none."},
	{title: "LOGS, CHANGES AND COSTS", text: "awsq logs tail prints the events of log groups, functions or ECS services, " +
		"merged by time; --follow keeps polling. awsq @changes lists the writes in CloudTrail, and awsq @cost each " +
		"service's cost beside that of the period before. All take --since."},
	{title: "THE WHOLE ESTATE", text: "awsq inventory lists the resources of every type, a row each; --coverage shows " +
		"what could be read. awsq find says what a value is, and what refers to it. inventory --save writes a snapshot, " +
		"which --from and awsq diff read. All take the flags for targets, conditions, totals and output."},
	{title: "LINES FOR THE AWS CLI", text: "Parameters may be written as for the AWS CLI: --instance-ids i-1 i-2. " +
		"With --query, awsq sends that program's request and prints what it would, as JSON or --output text; " +
		"awsq aws SERVICE ACTION does so without --query too, and prints the whole reply. " +
		"Where a parameter has the name of one of awsq's flags, -p NAME=VALUE always sets it."},
}

var reference = []section{
	{title: "COMPLETION", text: "Add one line to the shell's start-up file.", terms: setups},
	{title: "EXIT STATUS", terms: [][2]string{
		{"0", "Complete, even with no rows."},
		{"1", "Failed."},
		{"2", "A usage error or a refusal. The action was not sent."},
		{"3", "Partial: the rest is printed, and each failure is named."},
		{"4", "--fail-if held, a check failed, or --wait-for ran out of time."},
		{"129", "The terminal was closed."},
		{"130", "Interrupted."},
	}},
	{title: "ENVIRONMENT", terms: [][2]string{
		{"AWS_PROFILE, AWS_REGION, AWS_ENDPOINT_URL, ...", "The AWS variables mean what they do for the AWS CLI."},
		{"AWSQ_LOCKED", "If 1, awsq refuses --reveal, billed reads, and flags that touch files, change the endpoint " +
			"or widen a session. It also masks secrets in free text."},
		{"AWSQ_NO_LIVE_COMPLETION", "If set, tab completion never calls AWS."},
		{"AWSQ_NO_PUSHDOWN", "If 1, conditions are never sent to AWS, and only tested by awsq."},
		{"NO_COLOR", "If set, tables have no colour."},
		{"XDG_CONFIG_HOME", "The config folder."},
	}},
	{title: "FILES", terms: [][2]string{
		{"~/.aws/config, ~/.aws/credentials", "Profiles."},
		{"~/.config/awsq/config.yaml", "Saved queries, bundles of checks, plug-in commands and live_completion."},
		{"~/.config/awsq/defaults.yaml", "Default columns, laid over the built-in ones."},
	}},
}

// Manual returns the manual page, in roff.
func Manual(table command.Table, version string) string {
	synopsis := section{title: "SYNOPSIS"}
	for _, form := range formsOf(table.Commands...) {
		synopsis.terms = append(synopsis.terms, [2]string{"awsq " + form.Line, form.Summary})
	}
	sections := append([]section{synopsis}, description...)
	demos := section{title: "EXAMPLES", text: "With --demo, these answer from a built-in sample organization."}
	for _, e := range slices.Concat(firstExamples, furtherExamples) {
		demos.terms = append(demos.terms, [2]string{e.String(), e.purpose})
	}
	sections = append(sections, demos)
	for _, group := range flagGroups(table.Definitions()) {
		flags := section{title: strings.ToUpper(string(group[0].Group)) + " FLAGS"}
		for _, d := range group {
			flags.terms = append(flags.terms, [2]string{strings.TrimSpace(spelling(d)), d.Help})
		}
		sections = append(sections, flags)
	}
	var text strings.Builder
	// Without hyphenation, a flag or a path is never split.
	fmt.Fprintf(
		&text,
		".TH AWSQ 1 \"\" \"awsq %s\" \"User Commands\"\n.nh\n.ad l\n.SH NAME\nawsq \\- %s\n",
		roff.Replace(version),
		summary,
	)
	for _, s := range append(sections, reference...) {
		fmt.Fprintf(&text, ".SH %s\n", s.title)
		if s.text != "" {
			fmt.Fprintf(&text, "\\&%s\n", roff.Replace(s.text))
		}
		for _, term := range s.terms {
			fmt.Fprintf(&text, ".TP\n\\fB%s\\fR\n\\&%s\n", roff.Replace(term[0]), roff.Replace(term[1]))
		}
	}
	return text.String()
}

// roff keeps the ASCII characters that a formatter would make typographic, so that commands can be pasted.
var roff = strings.NewReplacer(`\`, `\e`, "-", `\-`, "'", `\(aq`, `"`, `\(dq`, "`", `\(ga`, "^", `\(ha`, "~", `\(ti`, "\n", " ")
