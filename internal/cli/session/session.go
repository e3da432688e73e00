// Package session turns a command line into what package query takes: a request, and the accounts to run it in. A
// query, a subquery, a saved query and live completion all go through it.
package session

import (
	"slices"
	"time"

	"github.com/aws/aws-sdk-go-v2/aws"

	"github.com/awsq/awsq/internal/cli/cmdline"
	"github.com/awsq/awsq/internal/cli/config"
	"github.com/awsq/awsq/internal/demo"
	"github.com/awsq/awsq/inventory/types"
	"github.com/awsq/awsq/query"
	"github.com/awsq/awsq/registry"
)

// Reader turns lines into requests.
type Reader struct {
	Config config.Config
	Now    time.Time
	// Relation returns the rows of a subquery that is no action, or a usage error if its command has none.
	Relation func(cmdline.Line, cmdline.Flags) (*query.Relation, error)
}

// Request returns the question that a line asks. The first commandWords words name the command: two for a service and
// an action. It reads the files that parameters name.
func (r Reader) Request(line cmdline.Line, commandWords int, flags cmdline.Flags) (query.Request, error) {
	parameters, err := flags.ReadParameters()
	request := query.Request{
		Parameters: parameters, Hints: flags.Input, KeepEmpty: flags.KeepEmpty, Reveal: flags.Reveal,
		Since: flags.Since, Until: flags.Until, HideSecrets: bool(flags.Lock), Types: types.Catalog,
		Where: flags.Where, Join: flags.Join, Not: flags.Not, Each: flags.Each, Let: flags.Let, Sort: flags.Sort,
		KeepUnknown: flags.KeepUnknown, Keys: flags.Keys, Count: flags.Count, CountBy: flags.CountBy, By: flags.By,
		Sums: flags.Sum, Avgs: flags.Avg, Mins: flags.Min, Maxes: flags.Max, Having: flags.Having,
		Now: r.Now, ReadSubquery: func(text string) (query.Request, error) { return r.subquery(text, line.Parser()) },
	}
	if flags.Limit != nil {
		request.Limit = *flags.Limit
	}
	if flags.Lock {
		request.ReadFile = func(string) (string, error) { return "", flags.Lock.Refuse("in file://", "reads a file") }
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
