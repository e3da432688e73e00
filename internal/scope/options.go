package scope

import (
	"time"

	"github.com/awsq/awsq/registry"
)

// Options are the flags as typed. Slices are already split on commas.
type Options struct {
	Regions, SkipRegions, Profiles, Accounts, SkipAccounts, PolicyARNs []string

	Org, SSO, NoCache bool

	AccountsFile, Role, ExternalID, SessionName, SessionPolicy, MFACode, EndpointURL string

	// ReplyTimeout is how long a connection may be silent. 0 is the default.
	ReplyTimeout time.Duration
	// AccountsCommand and CredentialsCommand are the plug-ins of the user's config, or nil.
	AccountsCommand, CredentialsCommand []string
	// PluginAccounts takes the accounts from AccountsCommand.
	PluginAccounts bool
}

// Env is what a Scope needs from the program around it.
type Env struct {
	// Service is the action's service, which may be global.
	Service *registry.Service
	// Client goes to every client. Its Slots bound sign-in calls too.
	Client      registry.ClientOptions
	Concurrency int
	// Note receives remarks for the user, from any goroutine.
	Note func(string)
	// Pause hides the progress line until resume is called. It may be nil.
	Pause func() (resume func())
	// Interactive allows prompts, credential helpers and plug-ins.
	Interactive bool
	// Sandbox, if set, answers in place of AWS. The account "" is the caller's own.
	Sandbox func(account, region string) registry.Caller
}
