package targets

import (
	"bytes"
	"encoding/json"
	"slices"
	"strings"
	"time"

	"github.com/aws/aws-sdk-go-v2/aws/arn"

	"github.com/awsq/awsq/internal/base/lazy"
	"github.com/awsq/awsq/internal/base/pace"
	"github.com/awsq/awsq/internal/base/textfile"
	"github.com/awsq/awsq/internal/targets/accounts"
	"github.com/awsq/awsq/internal/targets/auth"
	"github.com/awsq/awsq/internal/targets/awsconfig"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry"
)

// Options are the flags as typed. Slices are already split on commas.
type Options struct {
	Regions, SkipRegions, Profiles, Accounts, SkipAccounts, PolicyARNs []string

	Org, SSO, NoCache bool

	AccountsFile, Role, ExternalID, SessionName, SessionPolicy, MFACode, EndpointURL string

	// ReplyTimeout is how long a connection may be silent. 0 is the default.
	ReplyTimeout time.Duration
	// Timeout bounds the work of entering one account and listing its regions. 0 is no bound.
	Timeout time.Duration
	// AccountsCommand and CredentialsCommand are the plug-ins of the user's config, or nil.
	AccountsCommand, CredentialsCommand []string
	// PluginAccounts takes the accounts from AccountsCommand.
	PluginAccounts bool

	// NoSignRequest sends calls without credentials, and NoVerifySSL trusts any server.
	NoSignRequest, NoVerifySSL bool
	// CABundle names a file of certificates that beats the profile's.
	CABundle string
	// ConnectTimeout bounds the making of a connection. 0 is the default.
	ConnectTimeout time.Duration
}

// Env is what Accounts need from the program around it.
type Env struct {
	// Client goes to every client. Its Slots bound sign-in calls too.
	Client      registry.ClientOptions
	Concurrency int
	// Pacer paces and counts the calls of all accounts. Without one, New makes one that follows the known limits.
	Pacer *pace.Pacer
	// Note receives remarks for the user, from any goroutine.
	Note func(string)
	// Pause hides the progress line until resume is called. It may be nil.
	Pause func() (resume func())
	// Interactive allows prompts, credential helpers and plug-ins.
	Interactive bool
	// Wrap, if set, stands between every caller and its users.
	Wrap func(registry.Caller) registry.Caller
	// Sandbox, if set, answers in place of AWS. The account "" is the caller's own.
	Sandbox func(account, region string) registry.Caller
}

// namesAccounts reports whether a flag takes the query beyond the profile's own account.
func (o Options) namesAccounts() bool {
	return o.Org || o.SSO || o.PluginAccounts || o.AccountsFile != "" || len(o.Accounts) > 0
}

func (o Options) namesProfiles() bool {
	return len(o.Profiles) > 1 || slices.ContainsFunc(o.Profiles, accounts.IsPattern)
}

func (o Options) hasTerms() bool {
	return o.ExternalID+o.SessionName+o.SessionPolicy != "" || len(o.PolicyARNs) > 0 && o.PolicyARNs[0] != noPolicy
}

// tidy trims the lists and drops their repeats. An empty item is refused: it is
// usually an unset shell variable, and would silently change the targets.
func (o *Options) tidy() error {
	for _, list := range []struct {
		flag  string
		words *[]string
	}{
		{"--region", &o.Regions}, {"--skip-region", &o.SkipRegions}, {"--profile", &o.Profiles},
		{"--account", &o.Accounts}, {"--skip-account", &o.SkipAccounts}, {"--policy-arn", &o.PolicyARNs},
	} {
		var kept []string
		for _, word := range *list.words {
			if word = strings.TrimSpace(word); word == "" {
				return problem.Usagef("%s has an empty item", list.flag).
					Hintf("remove the stray comma, or check the shell variable")
			} else if !slices.Contains(kept, word) {
				kept = append(kept, word)
			}
		}
		*list.words = kept
	}
	if role, err := arn.Parse(o.Role); err == nil && !o.namesAccounts() {
		o.Accounts = []string{role.AccountID}
	}
	return nil
}

// check refuses flags that contradict each other, or that would do nothing.
func (o Options) check(isSandbox bool) error {
	const chooseAccounts = "add --org, --sso, --account or --accounts-file"
	switch {
	case o.Org && o.AccountsFile != "" || o.PluginAccounts && (o.Org || o.AccountsFile != ""):
		return problem.Usagef("only one of --org, --accounts-file and --accounts-command can list the accounts").
			Hintf("narrow one list with --account and --skip-account")
	case o.PluginAccounts && len(o.AccountsCommand) == 0:
		return problem.Usagef("--accounts-command needs a command in awsq's config").
			Hintf("add accounts_command: [PROGRAM, ARGUMENT...] to awsq/config.yaml")
	case isSandbox && (o.SSO || o.PluginAccounts || len(o.Profiles) > 0):
		return problem.Usagef("--demo has no profiles, Identity Center or plug-ins").Hintf("try --demo --org --region all")
	case o.namesProfiles() && o.namesAccounts():
		return problem.Usagef("accounts are entered from one profile, and --profile names several").
			Hintf("name one profile, or give each account its profile in an --accounts-file")
	case len(o.SkipAccounts) > 0 && !o.namesAccounts():
		return problem.Usagef("--skip-account has no list of accounts to skip from").Hintf(chooseAccounts)
	case o.Role != "" && !o.namesAccounts():
		return problem.Usagef("--role needs accounts to assume it in").Hintf(chooseAccounts + "; or give the role's ARN")
	case o.SSO && o.hasTerms():
		return problem.Usagef("--sso assumes no role, so an external ID, session name or session policy cannot apply").
			Hintf("choose a read-only permission set with --role")
	case o.SessionName != "" && (!sessionName().MatchString(o.SessionName) || len(o.SessionName) > 64):
		return problem.Usagef("--session-name %q is not valid", o.SessionName).Hintf("use 2 to 64 letters, digits and _+=,.@-")
	case slices.Contains(o.PolicyARNs, noPolicy) && len(o.PolicyARNs) > 1:
		return problem.Usagef("--policy-arn none cannot stand beside a policy").Hintf("remove one of them")
	}
	for _, policy := range o.PolicyARNs {
		if policy != noPolicy && !policyARN().MatchString(policy) {
			return problem.Usagef("--policy-arn %q is not the ARN of a policy", policy).
				Hintf("it looks like arn:aws:iam::aws:policy/SecurityAudit, or is none")
		}
	}
	if err := accounts.CheckRole(o.Role, strings.Join(o.Accounts, ",")); err != nil {
		return problem.Usagef("--role: %w", err).Hintf("for several accounts, give the role's name without its account")
	}
	return awsconfig.CheckEndpoint("--endpoint-url", o.EndpointURL)
}

const noPolicy = "none"

var (
	sessionName = lazy.Regexp(`^[\w+=,.@-]{2,}$`)
	policyARN   = lazy.Regexp(`^arn:[a-z-]+:iam::(aws|\d{12}):policy/.+$`)
)

// terms returns what the flags ask of AssumeRole.
func (o Options) terms() (auth.Terms, error) {
	terms := auth.Terms{ExternalID: o.ExternalID, SessionName: o.SessionName}
	if !slices.Contains(o.PolicyARNs, noPolicy) {
		terms.PolicyARNs = o.PolicyARNs
	}
	policy := strings.TrimSpace(o.SessionPolicy)
	if policy == "" {
		return terms, nil
	}
	if !strings.HasPrefix(policy, "{") {
		var err error
		if policy, err = textfile.Read(strings.TrimPrefix(policy, "file://")); err != nil {
			return terms, problem.Usagef("--session-policy: %w", err).Hintf("give a policy in JSON, or file://PATH")
		}
	}
	// STS counts white space against its limit.
	var compact bytes.Buffer
	if err := json.Compact(&compact, []byte(policy)); err != nil {
		return terms, problem.Usagef("--session-policy is not valid JSON: %w", err).Hintf("give a policy in JSON, or file://PATH")
	}
	terms.Policy = compact.String()
	return terms, nil
}
