package cmdline

import (
	"cmp"
	"slices"
	"strings"
	"time"

	"github.com/awsq/awsq/internal/print/output"
	"github.com/awsq/awsq/problem"
)

// awsCLIFormats are the AWS CLI's output formats that awsq's rows have no use for.
var awsCLIFormats = []string{"off", "yaml-stream"}

// PolicyFormat is the output format of --explain that gives an IAM policy.
const PolicyFormat = "policy"

// AsksForPolicy reports whether the line has --explain -o policy.
func (f *Flags) AsksForPolicy() bool { return f.Output == PolicyFormat }

// noLimit stands for the AWS CLI's timeout of 0.
const noLimit = 24 * time.Hour

// Seconds converts one of the AWS CLI's timeouts.
func Seconds(count float64) time.Duration { return time.Duration(count * float64(time.Second)) }

const mostConcurrency = 1024

// settle checks the flags that every command takes, and fills in what follows from them.
func (f *Flags) settle() error {
	f.Output = strings.ToLower(f.Output)
	wantsJSON := f.JSON || f.JQ != nil
	f.HasFormat = wantsJSON || f.Output != ""
	if f.CLIReadTimeout != nil {
		f.ReplyTimeout = cmp.Or(Seconds(*f.CLIReadTimeout), noLimit)
	}
	switch {
	case f.AsksForPolicy() && !f.Explain:
		return problem.Usagef("-o policy needs --explain").
			Hintf("--explain -o policy prints the IAM policy for the line")
	case f.Output != "" && !f.AsksForPolicy() &&
		!slices.Contains(output.Formats, f.Output) && !slices.Contains(awsCLIFormats, f.Output):
		return problem.Usagef("unknown output format %q", f.Output).Hintf("valid: %s", strings.Join(output.Formats, ", "))
	case wantsJSON && f.Output != "" && f.Output != "json":
		return problem.Usagef("-o %s does not go with -j or --jq", f.Output).Hintf("keep one of them")
	case f.Keys && (f.Count || len(f.CountBy) > 0):
		return problem.Usagef("--keys does not go with --count or --count-by").Hintf("keep one of them")
	case f.Limit != nil && *f.Limit < 1:
		return problem.Usagef("--limit must be 1 or more").Hintf("leave it out to get every row")
	case f.Concurrency < 1 || f.Concurrency > mostConcurrency:
		return problem.Usagef("--concurrency must be from 1 to %d", mostConcurrency).Hintf("the default is 32")
	case f.MaxCalls < 0 || f.Timeout < 0 || min(f.ReplyTimeout, Seconds(f.CLIConnectTimeout)) < 0:
		return problem.Usagef("--max-calls and timeouts cannot be negative").Hintf("0 means no limit")
	case wantsJSON:
		f.Output = "json"
	case f.Output == "yaml-stream" && f.Query == nil:
		f.Output = "yaml"
	case f.Output == "":
		f.Output = "table"
	}
	return nil
}

func (f *Flags) checkPaging() error {
	switch {
	case f.MaxItems != nil && *f.MaxItems < 1:
		return problem.Usagef("--max-items must be 1 or more").Hintf("leave it out to get every item")
	case f.PageSize != nil && *f.PageSize < 1:
		return problem.Usagef("--page-size must be 1 or more").Hintf("leave it out to let awsq choose")
	case f.NoPaginate && f.StartingToken != "":
		return problem.Usagef("--no-paginate does not go with --starting-token").Hintf("use --max-items to stop early")
	}
	return nil
}

func (f *Flags) checkChoices() error {
	for _, s := range f.line.settings {
		if s.Choices != nil && !slices.Contains(s.Choices, s.text) {
			return problem.Usagef("--%s cannot be %q", s.Name, s.text).Hintf("valid: %s", strings.Join(s.Choices, ", "))
		}
	}
	return nil
}

// checkCompanions refuses a flag that the rest of the line would leave without effect.
func (f *Flags) checkCompanions() error {
	for _, s := range f.line.settings {
		worksOnRows := s.Group == Rows || s.Group == Totals || s.Group == Gates ||
			slices.Contains([]string{"jq", "keys", "quiet"}, s.Name)
		switch {
		case f.Query != nil && worksOnRows:
			return problem.Usagef("--%s works on awsq's rows, and %s on AWS's reply", s.Name, f.ReplyPrinter()).
				Hintf("keep one of them; beside %s, --max-items N fetches the first N items", f.ReplyPrinter())
		case f.Quiet && (f.HasFormat || f.Keys):
			return problem.Usagef("-q does not go with -o, -j, --jq or --keys").Hintf("keep one of them")
		case s.Name == "local-time" && (!output.ShowsZone(f.Output) || f.Query != nil || f.Quiet):
			return problem.Usagef("--local-time is for tables and records; other output keeps UTC").Hintf("leave it out")
		case s.Name == "watch" && f.Watch < time.Second:
			return problem.Usagef("--watch must be 1s or more").Hintf("write --watch 5s")
		case s.Name == "wait-timeout" && (f.WaitFor == "" || *f.WaitTimeout < 0):
			return problem.Usagef("--wait-timeout needs --wait-for, and cannot be negative").
				Hintf("write --wait-for empty --wait-timeout 5m")
		case s.Name == "fail-if" && f.Watch > 0 && f.WaitFor == "":
			return problem.Usagef("--fail-if does not go with --watch, which never ends").
				Hintf("--wait-for ends when the rows are so")
		}
	}
	if f.NoSignRequest && f.line.FlagOutside(worksUnsigned) != "" {
		return problem.Usagef("--no-sign-request does not go with --%s", f.line.FlagOutside(worksUnsigned)).
			Hintf("other accounts cannot be entered without credentials")
	}
	if f.CLIInputJSON != "" && f.CLIInputYAML != "" {
		return problem.Usagef("--cli-input-json does not go with --cli-input-yaml").Hintf("keep one of them")
	}
	return nil
}

func worksUnsigned(d Definition) bool {
	return !slices.Contains([]string{"org", "sso", "account", "accounts-file", "accounts-command", "role"}, d.Name)
}
