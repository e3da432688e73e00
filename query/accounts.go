package query

import (
	"cmp"
	"context"
	"iter"
	"time"

	"golang.org/x/sync/semaphore"

	"github.com/awsq/awsq/internal/base/pace"
	"github.com/awsq/awsq/internal/targets"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/resolve"
	"github.com/awsq/awsq/value"
)

// The limits that apply where none is given.
const (
	DefaultConcurrency = 32
	DefaultMaxCalls    = 2000
)

// Selection names accounts and regions, and how to sign in to them. Each field is the command line's flag of that
// name. The zero value is the account and region of the current credentials.
type Selection struct {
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

// Settings say how calls are made, in every account. The zero value is usable.
type Settings struct {
	// Concurrency bounds the calls in flight, over all plans. 0 is DefaultConcurrency.
	Concurrency int
	// Rate, if set, replaces AWS's known limits by this many calls a second to one service in one account and region.
	// 0 is no limit. A service that throttles is slowed down in any case.
	Rate *float64
	// Reveal allows secret operations and parameters, and turns masking off.
	Reveal bool
	// Note receives remarks for the user, and Debug a line for each call. Any goroutine may call them. Both may be nil.
	Note, Debug func(string)
	// Interactive allows prompts, credential helpers and plug-ins.
	Interactive bool
	// Pause, if set, is called before a prompt, and resume after it.
	Pause func() (resume func())
	// Wrap, if set, stands between every caller and its users.
	Wrap func(registry.Caller) registry.Caller
	// Sandbox, if set, answers in place of AWS. The account "" is the caller's own.
	Sandbox func(account, region string, options registry.ClientOptions) registry.Caller
}

// Accounts are the selected accounts and regions, with their credentials. Any number of queries may share them, also
// at the same time: accounts are listed, roles assumed and regions listed only once.
type Accounts struct {
	all      *targets.Accounts
	settings Settings
	pacer    *pace.Pacer
}

// NewAccounts checks a selection, and reads its accounts file. It calls nothing.
func NewAccounts(selection Selection, settings Settings) (*Accounts, error) {
	settings.Concurrency = cmp.Or(settings.Concurrency, DefaultConcurrency)
	pacer, err := newPacer(settings.Rate)
	if err != nil {
		return nil, err
	}
	env := targets.Env{
		Concurrency: settings.Concurrency, Note: settings.Note, Pause: settings.Pause,
		Interactive: settings.Interactive, Wrap: settings.Wrap, Pacer: pacer,
		Client: registry.ClientOptions{
			Reveal: settings.Reveal, Debug: settings.Debug, Slots: semaphore.NewWeighted(int64(settings.Concurrency)),
		},
	}
	if settings.Sandbox != nil {
		env.Sandbox = func(account, region string) registry.Caller {
			return settings.Sandbox(account, region, env.Client)
		}
	}
	all, err := targets.New(targets.Options(selection), env)
	if err != nil {
		return nil, err
	}
	return &Accounts{all, settings, pacer}, nil
}

// Labels returns the label columns that rows get. It is empty if the selection can name only one target.
func (a *Accounts) Labels() []string { return a.all.Labels() }

// Targets returns where an operation is called: once in each account if it is global, else in each region. A nil
// operation stands for any regional one.
func (a *Accounts) Targets(op *registry.Operation) Targets { return operationTargets{a, op} }

// Explain describes an operation's targets, and the calls that finding them would make. It calls nothing.
func (a *Accounts) Explain(op *registry.Operation) []string { return a.all.Explain(op) }

// URL returns where a query's action is sent, or "" unless exactly one region is known for it. It calls nothing.
func (a *Accounts) URL(q Query) string {
	if q.Plan == nil || q.compiled == nil {
		return ""
	}
	return a.all.URL(q.Plan.Action(), q.input)
}

// Compile is the package's Compile, for a query that runs in these accounts with their settings.
func (a *Accounts) Compile(request Request) (Query, error) {
	request.Labels, request.Reveal = a.Labels(), a.settings.Reveal
	q, err := Compile(request)
	if err != nil {
		return q, err
	}
	op := q.TargetOperation()
	q.Targets = planTargets{operationTargets{a, op}, q.Plan}
	q.Concurrency, q.Note = a.settings.Concurrency, a.settings.Note
	return q, a.all.Check(op)
}

// Rows compiles a request and runs it in these accounts. It yields each row with a nil error, and then each part that
// could not be read as a Failure. An error of another type ends the query. The answer is whole only if no error came.
func (a *Accounts) Rows(ctx context.Context, request Request) iter.Seq2[value.Value, error] {
	q, err := a.Compile(request)
	if err != nil {
		return func(yield func(value.Value, error) bool) { yield(value.Value{}, err) }
	}
	return q.Rows(ctx)
}

type operationTargets struct {
	*Accounts
	op *registry.Operation
}

func (t operationTargets) Each(ctx context.Context, yield func(Target) error) error {
	return t.all.Each(ctx, t.op, func(found targets.Target) error { return yield(publicTarget(found)) })
}

// planTargets runs a plan that has a home region there, once for each account. It would give the same rows in each.
type planTargets struct {
	operationTargets
	plan *resolve.Plan
}

func (t planTargets) Each(ctx context.Context, yield func(Target) error) error {
	visited := map[place]bool{}
	return t.operationTargets.Each(ctx, func(target Target) error {
		target = atHome(target, t.plan)
		if visited[target.place()] {
			return nil
		}
		visited[target.place()] = true
		return yield(target)
	})
}

// atHome returns the target's account in the plan's home region, or the target itself if the plan has none.
func atHome(target Target, plan *resolve.Plan) Target {
	if plan == nil {
		return target
	}
	home := plan.Home(targets.PartitionOf(target.Region))
	if home == "" || target.Region == GlobalRegion || target.In == nil {
		return target
	}
	target = target.In(home)
	target.IsGlobal = true
	return target
}

func publicTarget(t targets.Target) Target {
	return Target{
		Account: t.Account, AccountName: t.AccountName, Profile: t.Profile, Region: t.Region,
		Discovered: t.Discovered, Connect: t.Connect, Home: t.Home,
		In: func(region string) Target { return publicTarget(t.In(region)) },
		Related: func(ctx context.Context, op *registry.Operation) (related []Target) {
			for _, other := range t.Related(ctx, op) {
				related = append(related, publicTarget(other))
			}
			return related
		},
		Regions: func(ctx context.Context) (regions []Target) {
			for _, other := range t.Regions(ctx) {
				regions = append(regions, publicTarget(other))
			}
			return regions
		},
		Owner: func(ctx context.Context) (account, partition string, err error) {
			owner, err := t.Owner(ctx)
			return owner.Account, owner.Partition, err
		},
	}
}
