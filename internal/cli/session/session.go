// Package session turns a command line into what package query takes: a request, and the accounts to run it in. A
// query, a subquery, a saved query and live completion all go through it.
package session

import (
	"slices"
	"strings"
	"time"

	"github.com/aws/aws-sdk-go-v2/aws"

	"github.com/awsq/awsq/internal/cli/cmdline"
	"github.com/awsq/awsq/internal/cli/config"
	"github.com/awsq/awsq/internal/demo"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/query"
	"github.com/awsq/awsq/registry"
)

// Request returns the question that a line asks. The first commandWords words name the command: two for a service and
// an action. It reads the files that parameters name.
func Request(line cmdline.Line, commandWords int, flags cmdline.Flags, user config.Config, now time.Time) (query.Request, error) {
	parameters, err := flags.ReadParameters()
	request := query.Request{
		Parameters: parameters, Hints: flags.Input, KeepEmpty: flags.KeepEmpty, Reveal: flags.Reveal,
		Where: flags.Where, Join: flags.Join, Not: flags.Not, Each: flags.Each, Sort: flags.Sort, Keys: flags.Keys,
		Count: flags.Count, CountBy: flags.CountBy, By: flags.By,
		Sum: last(flags.Sum), Avg: last(flags.Avg), Min: last(flags.Min), Max: last(flags.Max),
		Now: now, ReadSubquery: func(text string) (query.Request, error) { return subquery(text, line.Parser(), user, now) },
	}
	if flags.Limit != nil {
		request.Limit = *flags.Limit
	}
	groups := slices.Clone(line.Groups)
	if commandWords == 2 {
		request.Service, request.Action = groups[0][0], groups[0][1]
	}
	if commandWords == 2 && err == nil {
		request.Fetching, err = fetching(request.Service, request.Action, flags)
	}
	groups[0] = groups[0][commandWords:]
	return request.WithGroups(groups), err
}

func last(values []string) string {
	if len(values) == 0 {
		return ""
	}
	return values[len(values)-1]
}

// subquery reads the text in a subquery's brackets: an awsq line without the program's name, or a saved query.
func subquery(text string, parser *cmdline.Parser, user config.Config, now time.Time) (none query.Request, err error) {
	const example = "write it like: (ec2 describe-volumes -- VolumeId)"
	words, isClosed := cmdline.Words(text)
	if !isClosed {
		return none, problem.Usagef("a quote is never closed").Hintf(example)
	}
	if len(words) > 0 && words[0] == "awsq" {
		words = words[1:]
	}
	typed, err := parser.Split(words)
	if err != nil {
		return none, err
	}
	if name := typed.FlagOutside(subqueryFlags); name != "" {
		return none, problem.Usagef("--%s cannot stand in a subquery", name).
			Hintf("a subquery runs in each row's own account and region, and prints nothing; give --%s to the main query", name)
	}
	line, err := user.Expand(typed)
	if err != nil {
		return none, err
	}
	if len(line.Groups[0]) < 2 {
		return none, problem.Usagef("a subquery needs a service and an action").Hintf(example)
	}
	flags, err := line.Flags()
	if err != nil {
		return none, err
	}
	request, err := Request(line, 2, flags, user, now)
	if !strings.HasPrefix(typed.Groups[0][0], "@") {
		return request, err
	}
	// The column that is typed replaces the saved ones.
	if len(typed.Groups) > 1 {
		request.Columns = typed.Groups[len(typed.Groups)-1]
	}
	if name := line.FlagOutside(func(d cmdline.Definition) bool { return d.Group != cmdline.Targets }); name != "" {
		return none, problem.Usagef("%s has --%s, and a subquery runs in each row's own account and region", typed.Groups[0][0], name).
			Hintf("write the query out without --%s", name)
	}
	if len(request.Columns) > 1 {
		return none, problem.Usagef("a subquery takes one column, and %s has %d", typed.Groups[0][0], len(request.Columns)).
			Hintf("name one: (%s -- %s)", typed.Groups[0][0], strings.Trim(request.Columns[0], "^$"))
	}
	return request, err
}

// subqueryFlags reports whether a flag is about the request or its rows, and so has a meaning in a subquery.
func subqueryFlags(d cmdline.Definition) bool {
	return d.Group == cmdline.Rows || d.Group == cmdline.Totals ||
		slices.Contains([]string{"parameter", "input", "since", "until", "keep-empty", "cli-input-json"}, d.Name)
}

// Accounts returns the accounts and regions that the flags name. It calls nothing.
func Accounts(flags cmdline.Flags, user config.Config, settings query.Settings) (*query.Accounts, error) {
	settings.Rate = flags.Rate
	if flags.Demo {
		settings.Sandbox = func(account, region string, options registry.ClientOptions) registry.Caller {
			options.Answer = demo.Answer(account, region)
			return registry.NewClient(aws.Config{Region: region}, options)
		}
	}
	if flags.Lock {
		settings.Wrap = func(caller registry.Caller) registry.Caller { return lockedCaller{caller, flags.Lock, flags.Demo} }
	}
	return query.NewAccounts(query.Selection{
		Regions: flags.Region, SkipRegions: flags.SkipRegion, Profiles: flags.Profile,
		Accounts: flags.Account, SkipAccounts: flags.SkipAccount, PolicyARNs: flags.PolicyARN,
		Org: flags.Org, SSO: flags.SSO, AccountsFile: flags.AccountsFile, PluginAccounts: flags.AccountsCommand,
		Role: flags.Role, ExternalID: flags.ExternalID, SessionName: flags.SessionName, SessionPolicy: flags.SessionPolicy,
		MFACode: flags.MFACode, NoCache: flags.NoCache, EndpointURL: flags.EndpointURL,
		ReplyTimeout: flags.ReplyTimeout, Timeout: flags.Timeout, ConnectTimeout: cmdline.Seconds(flags.CLIConnectTimeout),
		NoSignRequest: flags.NoSignRequest, NoVerifySSL: flags.NoVerifySSL, CABundle: flags.CABundle,
		AccountsCommand: user.AccountsCommand, CredentialsCommand: user.CredentialsCommand,
	}, settings)
}
