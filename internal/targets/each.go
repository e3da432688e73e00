package targets

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/base/fanout"
	"github.com/awsq/awsq/internal/targets/accounts"
	"github.com/awsq/awsq/internal/targets/auth"
	"github.com/awsq/awsq/internal/targets/awsconfig"
	"github.com/awsq/awsq/internal/targets/transport"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry"
)

// maxWaitingAccounts lets a listing run to its end while its tokens are fresh, however slow the query is.
const maxWaitingAccounts = 1 << 16

// Each yields the targets of an operation in a fixed order, while later accounts are still being listed and entered.
// A nil operation stands for any regional one. Each returns yield's error, or why the list of targets is incomplete.
func (a *Accounts) Each(ctx context.Context, op *registry.Operation, yield func(Target) error) error {
	if err := a.open(); err != nil {
		return err
	}
	global := globalServiceOf(op)
	if err := a.checkHasRegion(global); err != nil {
		return err
	}
	if global != nil && global.Note != "" && a.regions.isSomeButNotAll() {
		a.env.Note(global.Note)
	}
	ctx, stopListing := context.WithCancel(ctx)
	defer stopListing()
	var listErr error
	listed := make(chan *account, maxWaitingAccounts)
	go func() {
		defer close(listed)
		listErr = a.list(ctx, func(found *account) {
			select {
			case listed <- found:
			case <-ctx.Done():
			}
		})
	}()

	count, regions := 0, map[string]bool{}
	var unlisted []string
	type entered struct {
		*account
		targets []Target
	}
	options := fanout.Options[entered]{Workers: a.env.Concurrency, Backlog: a.env.Concurrency}
	err := fanout.Run(ctx, options, valuesOf(listed), func(ctx context.Context, next *account, emit func(entered) error) {
		_ = emit(entered{next, next.targets(ctx, global)}) // fanout.Run returns that error itself.
	}, func(e entered) error {
		if global == nil && e.mayNotListRegions.Load() {
			unlisted = append(unlisted, e.describe(e.targets))
		}
		for _, target := range e.targets {
			regions[target.Region] = true
			if count++; ctx.Err() != nil {
				return ctx.Err()
			}
			if err := yield(target); err != nil {
				return err
			}
		}
		return nil
	})
	// The listing sets listErr before it closes the channel.
	for stopListing(); ; {
		if _, isOpen := <-listed; !isOpen {
			break
		}
	}
	if slices.Sort(unlisted); len(unlisted) > 0 {
		a.env.Note(fmt.Sprintf("ec2:DescribeRegions is denied for %s, so only the regions enabled by default are queried; "+
			"name any others with --region", accounts.Summary(unlisted)))
	}
	if err == nil {
		a.noteGlobalEvents(op, regions)
	}
	switch {
	case err != nil:
		return err
	case listErr == nil && count == 0:
		return problem.Usagef("no region is left to query").
			Hintf("check --region and --skip-region; all and patterns take only the regions that an account has enabled")
	}
	return listErr
}

func valuesOf[T any](channel <-chan T) func(yield func(T) bool) {
	return func(yield func(T) bool) {
		for item := range channel {
			if !yield(item) {
				return
			}
		}
	}
}

// describe names an account in a note, by the labels that entering it completed.
func (c *account) describe(targets []Target) string {
	labels := c.labels
	if len(targets) > 0 {
		labels = targets[0].Labels
	}
	if name := strings.TrimSpace(labels.Account + " " + labels.Profile); name != "" {
		return name
	}
	return "these credentials"
}

// open reads ~/.aws and prepares the sign-in, the first time that it is called. It calls nothing.
func (a *Accounts) open() error {
	a.openOnce.Do(func() {
		if a.env.Sandbox != nil {
			return
		}
		if a.files, a.openErr = awsconfig.Load(); a.openErr != nil {
			return
		}
		a.clients = &awsconfig.Clients{
			EndpointURL: a.options.EndpointURL, Debug: a.env.Client.Debug,
			Transport: transport.Options{
				ReplyTimeout: a.options.ReplyTimeout, ConnectTimeout: a.options.ConnectTimeout, Concurrency: a.env.Concurrency,
				CABundle: a.options.CABundle, NoVerifySSL: a.options.NoVerifySSL,
			},
		}
		a.broker = auth.NewBroker(a.files, auth.Options{
			MFACode: a.options.MFACode, NoCache: a.options.NoCache, Interactive: a.env.Interactive,
			Pause: a.env.Pause, Note: a.env.Note, Debug: a.env.Client.Debug, Slots: a.env.Client.Slots,
		})
	})
	return a.openErr
}

// checkHasRegion refuses a query before any call if every account would take its region from a profile that has none.
func (a *Accounts) checkHasRegion(global *globalService) error {
	hasOwnProfile := func(listed accounts.Account) bool { return listed.Profile != "" }
	if a.options.namesProfiles() || a.usesListedRegions() ||
		a.onlyProfile() == "" && slices.ContainsFunc(a.listed, hasOwnProfile) {
		return nil
	}
	// A profile that cannot be read is reported by the listing.
	id, _ := a.settings(a.onlyProfile())
	if id.partition == "" {
		return nil
	}
	return a.missingRegion(id, global)
}

// list gives found each selected account, in order. Only the first complete listing makes calls.
func (a *Accounts) list(ctx context.Context, found func(*account)) error {
	given := 0
	all, err := a.listing.get(ctx, func() (all []*account, err error) {
		find := a.findAccounts
		if a.options.namesProfiles() {
			find = a.findProfiles
		} else if a.source == fromProfiles {
			find = a.findOwn
		}
		err = find(ctx, func(labels Labels, enter enterFunc) {
			// A listing that was cut short and begun again keeps the accounts that it had entered.
			known, _ := a.known.LoadOrStore(labels, &account{Accounts: a, labels: labels, enter: enter})
			all, given = append(all, known.(*account)), given+1
			found(known.(*account))
		})
		if err == nil {
			err = ctx.Err()
		}
		return all, err
	})
	for _, remembered := range all[given:] {
		found(remembered)
	}
	return err
}
