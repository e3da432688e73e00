// Package cmdline parses awsq's command line into a command, flags and groups of words. It separates the flags from the
// words itself, since flags may stand anywhere and -- may repeat. Kong then converts the values.
package cmdline

import (
	"time"

	"github.com/awsq/awsq/internal/cli/awscli/arguments"
)

// Group is the title of some flags in the help. A command names the groups that it takes.
type Group string

// The groups that commands share. Each is a struct in Flags.
const (
	Request   Group = "Request"
	Rows      Group = "Rows"
	Totals    Group = "Totals"
	Output    Group = "Output"
	Gates     Group = "Gates"
	Inventory Group = "Estate"
	Targets   Group = "Targets"
	SignIn    Group = "Sign-in"
	Network   Group = "Network"
	AWSCLI    Group = "AWS CLI"
	General   Group = "General"
)

// Flags holds the flags that commands share. Definition explains their tags, and Fill gives a command its own flags.
type Flags struct {
	RequestFlags   `group:"Request"`
	RowFlags       `group:"Rows"`
	TotalFlags     `group:"Totals"`
	OutputFlags    `group:"Output"`
	GateFlags      `group:"Gates"`
	InventoryFlags `group:"Estate"`
	TargetFlags    `group:"Targets"`
	SignInFlags    `group:"Sign-in"`
	NetworkFlags   `group:"Network"`
	AWSCLIFlags    `group:"AWS CLI"`
	GeneralFlags   `group:"General"`

	// HasFormat is true if the line names an output format. Otherwise Output is the default.
	HasFormat bool
	// IsS3Listing is true if the line was written as s3 ls.
	IsS3Listing bool
	// AsAWSCLI is true if the line was written as awsq aws.
	AsAWSCLI bool
	// Arguments are the parameters in the AWS CLI's spelling. ReadParameters returns them with those of -p.
	Arguments []arguments.Argument
	// Lock says whether AWSQ_LOCKED is on.
	Lock Lock

	line   Line
	values values
}

// defaultFlags returns what holds for a line without flags.
func defaultFlags() Flags {
	return Flags{RequestFlags: RequestFlags{MaxCalls: 2000}, NetworkFlags: NetworkFlags{Concurrency: 32}}
}

// RequestFlags say what is asked of AWS.
type RequestFlags struct {
	Parameter []string `short:"p" sep:"none" adds:"" placeholder:"KEY=VALUE" help:"Set a parameter of the operation."`
	Input     []string `short:"i" sep:"none" adds:"" placeholder:"HINT" help:"Say where a missing parameter comes from: [SERVICE:]ACTION[:FIELD][:LIMIT]."`
	Since     string   `yields:"" placeholder:"TIME" help:"Start the time window at a time, or this long ago, such as 1h."`
	Until     string   `yields:"" placeholder:"TIME" help:"End the time window at a time, or this long ago."`
	KeepEmpty bool     `help:"Give a listed resource that has no rows one row, with just its parameters."`
	Explain   bool     `help:"Print the plan, or with -o policy the IAM policy; call nothing."`
	MaxCalls  int      `placeholder:"N" help:"Refuse a plan that needs more calls in one target (2000; 0 is no limit)."`
	Reveal    bool     `locked:"shows secrets" help:"Allow reads of stored secrets, and unmask secret fields."`
	Demo      bool     `help:"Answer from a built-in sample organization, offline."`
}

// RowFlags choose, shape and order the rows.
type RowFlags struct {
	Where       []string `short:"w" sep:"none" adds:"" placeholder:"KEY=V" help:"Keep rows that meet a condition: = != ~ !~ < <= > >=, KEY in a,b, KEY not in (QUERY), A or B."`
	Join        []string `sep:"none" adds:"" placeholder:"JOIN" help:"Nest the matching rows of another query: 'NAME=KEY in (QUERY)'."`
	Not         []string `sep:"none" adds:"" placeholder:"PATTERN" help:"Drop rows in which any value matches."`
	Each        string   `placeholder:"PATH" help:"Make a row of each item of a nested list: [NAME=]PATH[,PATH...]."`
	Let         []string `sep:"none" adds:"" yields:"" placeholder:"NAME=EXPRESSION" help:"Add a computed column, such as GiB={storedBytes}/1024/1024/1024."`
	Sort        []string `placeholder:"KEY[:desc]" help:"Sort by columns."`
	Limit       *int     `placeholder:"N" help:"Keep the first N rows."`
	KeepUnknown bool     `yields:"" help:"Also print the rows that a condition could not judge, with the reason in _Unknown."`
}

// TotalFlags turn the rows into totals.
type TotalFlags struct {
	Count   bool     `help:"Count the rows."`
	CountBy []string `placeholder:"KEY" help:"Count the rows for each value of columns."`
	Sum     []string `sep:"none" placeholder:"KEY" help:"Add up a column."`
	Avg     []string `sep:"none" placeholder:"KEY" help:"Give the mean of a column."`
	Min     []string `sep:"none" placeholder:"KEY" help:"Give the least value of a column."`
	Max     []string `sep:"none" placeholder:"KEY" help:"Give the greatest value of a column."`
	By      []string `placeholder:"KEY" help:"Give the totals for each value of columns."`
	Having  []string `sep:"none" adds:"" yields:"" placeholder:"CONDITION" help:"Keep the totals that meet a condition, such as Count>1."`
}

// OutputFlags say how the answer is printed.
type OutputFlags struct {
	Output    string        `short:"o" placeholder:"FORMAT" help:"Print table, record, json, jsonl, csv, tsv, text, yaml or markdown."`
	JSON      bool          `short:"j" name:"json" help:"Short for -o json."`
	JQ        *string       `name:"jq" placeholder:"EXPR" help:"Run a jq expression over the JSON, and print strings raw."`
	Quiet     bool          `short:"q" help:"Print only each row's identifier, or the one column named, one a line."`
	Keys      bool          `short:"k" help:"List the columns that the reply has, with types and examples."`
	Watch     time.Duration `placeholder:"D" help:"Repeat on a terminal this often, such as 5s, and mark what changed."`
	LocalTime bool          `yields:"" rare:"" help:"Show times in the local zone in tables and records."`
	Defaults  string        `locked:"reads a file" placeholder:"FILE" help:"Lay a file of default columns over the built-in ones."`
}

// GateFlags make the exit code, or the end of the run, depend on whether the answer has rows.
type GateFlags struct {
	FailIf      string         `yields:"" choices:"rows,empty" placeholder:"rows|empty" help:"Exit with 4 if the answer has rows, or has none."`
	WaitFor     string         `yields:"" choices:"rows,empty" placeholder:"rows|empty" help:"Ask again until a whole answer has rows, or has none."`
	WaitTimeout *time.Duration `yields:"" placeholder:"D" help:"End --wait-for with exit code 4 after this long (10m; 0 is no limit)."`
}

// InventoryFlags choose resource types, and where their resources come from.
type InventoryFlags struct {
	Type            []string `yields:"" placeholder:"TYPE" help:"Choose resource types: names or patterns, such as ec2:*."`
	SkipType        []string `yields:"" adds:"" placeholder:"TYPE" help:"Leave out resource types."`
	IncludeDefaults bool     `yields:"" help:"Also list what AWS put there itself, such as default VPCs."`
	Coverage        bool     `yields:"" help:"Show for each type and target whether it could be listed."`
	Save            string   `yields:"" locked:"writes a file" placeholder:"FILE" help:"Also write a snapshot of the inventory, for --from and diff."`
	From            string   `yields:"" locked:"reads a file" placeholder:"FILE" help:"Answer from a snapshot, with no credentials."`
	FromAggregator  string   `yields:"" placeholder:"NAME" help:"Take the resources from an AWS Config aggregator."`
}

// TargetFlags choose accounts and regions.
type TargetFlags struct {
	Profile         []string `placeholder:"NAME" help:"Use profiles from ~/.aws: names or patterns."`
	Region          []string `placeholder:"REGION" help:"Query regions: names, patterns or all."`
	SkipRegion      []string `adds:"" placeholder:"REGION" help:"Leave out regions."`
	Org             bool     `help:"Query every active account of the organization."`
	SSO             bool     `name:"sso" help:"Query every account that the Identity Center sign-in reaches."`
	AccountsFile    string   `locked:"reads a file" placeholder:"FILE" help:"Query the accounts in a CSV, JSON, YAML or text file."`
	AccountsCommand bool     `help:"Query the accounts that the config's accounts_command prints."`
	Account         []string `placeholder:"ACCOUNT" help:"Choose accounts by ID, name pattern, ou-ID or key=value."`
	SkipAccount     []string `adds:"" placeholder:"ACCOUNT" help:"Leave out accounts."`
}

// SignInFlags say how an account is entered.
type SignInFlags struct {
	Role          string   `placeholder:"NAME" help:"Use this role or permission set in each account (OrganizationAccountAccessRole)."`
	ExternalID    string   `name:"external-id" placeholder:"ID" help:"Pass an external ID to AssumeRole."`
	SessionName   string   `placeholder:"NAME" help:"Name the role sessions."`
	SessionPolicy string   `locked:"can widen a session" placeholder:"JSON" help:"Narrow role sessions with a policy, or file://PATH."`
	PolicyARN     []string `locked:"can widen a session" name:"policy-arn" placeholder:"ARN" help:"Narrow role sessions with managed policies (ReadOnlyAccess), or none."`
	MFACode       string   `name:"mfa-code" placeholder:"CODE" help:"Give the MFA code instead of being asked."`
	NoCache       bool     `help:"Neither read nor write cached credentials."`
}

// NetworkFlags bound the calls, and say where they go.
type NetworkFlags struct {
	Concurrency  int           `placeholder:"N" help:"Allow this many calls in flight (32)."`
	Rate         *float64      `yields:"" placeholder:"N" help:"Allow a service N calls a second in each account and region; 0 lifts AWS's known limits."`
	Stats        bool          `yields:"" help:"End with the calls, throttled calls, bytes and time of each operation, on stderr."`
	Timeout      time.Duration `placeholder:"D" help:"Give up on a target after this long, such as 30s."`
	ReplyTimeout time.Duration `placeholder:"D" help:"Retry a call whose connection is silent for this long."`
	FailFast     bool          `help:"Stop at the first failure."`
	EndpointURL  string        `locked:"sends signed requests elsewhere" name:"endpoint-url" placeholder:"URL" help:"Send every call to this endpoint."`
}

// AWSCLIFlags are the AWS CLI's options that awsq has no flag of its own for.
type AWSCLIFlags struct {
	Query             *string  `placeholder:"JMESPATH" help:"Print what the AWS CLI would: the reply in AWS's shape, through a JMESPath expression."`
	MaxItems          *int     `placeholder:"N" help:"Fetch this many items, and give a token for the rest."`
	StartingToken     string   `placeholder:"TOKEN" help:"Go on from the token that --max-items gave."`
	PageSize          *int     `placeholder:"N" help:"Ask for pages of this size; all are fetched."`
	NoPaginate        bool     `help:"Fetch only the first page."`
	Color             string   `choices:"on,off,auto" placeholder:"WHEN" help:"Use colour: on, off or auto."`
	CLIInputJSON      string   `name:"cli-input-json" rare:"" placeholder:"JSON" help:"Take parameters from a JSON object, or file://PATH."`
	CLIInputYAML      string   `name:"cli-input-yaml" rare:"" placeholder:"YAML" help:"Take parameters from YAML, or file://PATH."`
	CLIBinaryFormat   string   `name:"cli-binary-format" rare:"" choices:"base64,raw-in-base64-out" placeholder:"FORMAT" help:"Read bytes as base64, or as typed with raw-in-base64-out."`
	NoSignRequest     bool     `rare:"" help:"Send requests without credentials, as for a public bucket."`
	CABundle          string   `name:"ca-bundle" rare:"" locked:"reads a file" placeholder:"FILE" help:"Trust the certificates in this file."`
	NoVerifySSL       bool     `name:"no-verify-ssl" rare:"" locked:"trusts any server" help:"Do not check the server's certificate."`
	CLIReadTimeout    *float64 `name:"cli-read-timeout" rare:"" placeholder:"SECONDS" help:"The same as --reply-timeout."`
	CLIConnectTimeout float64  `name:"cli-connect-timeout" rare:"" placeholder:"SECONDS" help:"Give up on making a connection after this long."`
	CLIErrorFormat    string   `name:"cli-error-format" rare:"" placeholder:"FORMAT" help:"No effect: errors are always text."`
	NoCLIPager        bool     `name:"no-cli-pager" rare:"" help:"No effect: awsq starts no pager."`
	NoCLIAutoPrompt   bool     `name:"no-cli-auto-prompt" rare:"" help:"No effect: awsq prompts for no parameter."`
}

// GeneralFlags are about awsq itself.
type GeneralFlags struct {
	Search    bool   `help:"Find actions in all services by the words given."`
	Config    string `locked:"reads a file" placeholder:"FILE" help:"Read this config file instead of awsq/config.yaml."`
	Debug     bool   `short:"d" help:"Log each call to stderr."`
	Version   bool   `help:"Print the version."`
	Help      bool   `short:"h" help:"Show help, or after an action its parameters and columns."`
	HelpFlags bool   `help:"Describe every flag."`
}
