// Package targets turns the target flags into accounts and regions to query.
//
// New checks the flags, and returns Accounts that any number of plans may share. Each lists the accounts (list.go),
// enters several at a time (enter.go), and yields their regions in the order of the list (each.go, account.go). An
// account is listed, entered and asked for its regions only once. query.Accounts is this package's public face.
package targets

import (
	"cmp"
	"slices"
	"strings"
	"sync"

	"github.com/awsq/awsq/internal/base/pace"
	"github.com/awsq/awsq/internal/base/textfile"
	"github.com/awsq/awsq/internal/targets/accounts"
	"github.com/awsq/awsq/internal/targets/auth"
	"github.com/awsq/awsq/internal/targets/awsconfig"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
)

const defaultRole = "OrganizationAccountAccessRole"

// source is where the list of accounts comes from.
type source int

const (
	// fromProfiles is the account of each profile, or of the only one.
	fromProfiles source = iota
	fromIDs
	fromFile
	fromPlugin
	fromOrganization
	fromPortal
)

// Accounts are the accounts and regions that the flags name, with their credentials. They are safe for concurrent use.
type Accounts struct {
	options Options
	env     Env

	source source
	// listed holds the accounts of fromIDs and fromFile.
	listed     []accounts.Account
	take, skip []accounts.Selector
	regions    regionChoice
	terms      auth.Terms

	// open sets these. All stay nil in the sandbox.
	openOnce sync.Once
	openErr  error
	files    *awsconfig.Files
	clients  *awsconfig.Clients
	broker   *auth.Broker

	listing memo[[]*account]
	// known maps Labels to their *account.
	known sync.Map
}

// New checks the flags and reads the accounts file. It calls nothing.
func New(options Options, env Env) (a *Accounts, err error) {
	if err := options.tidy(); err != nil {
		return nil, err
	}
	if err := options.check(env.Sandbox != nil); err != nil {
		return nil, err
	}
	if options.MFACode != "" {
		if options.MFACode, err = auth.ParseMFACode(options.MFACode); err != nil {
			return nil, err
		}
	}
	env.Note = problem.Once(env.Note)
	env.Concurrency = max(1, env.Concurrency)
	env.Pacer = cmp.Or(env.Pacer, pace.New(pace.Options{}))
	a = &Accounts{options: options, env: env}
	if a.terms, err = options.terms(); err != nil {
		return nil, err
	}
	if err := a.chooseRegions(); err != nil {
		return nil, err
	}
	return a, a.chooseAccounts()
}

func (a *Accounts) chooseRegions() (err error) {
	if a.regions, err = parseRegions(a.options.Regions, a.options.SkipRegions); err != nil {
		return err
	}
	check := func(flag string, regions []string) error {
		for _, region := range regions {
			if region = strings.ToLower(region); accounts.IsPattern(region) || region == GlobalRegion {
				continue
			}
			// Whether the endpoint is AWS's own is not known until the profile is read.
			if err := checkRegion(region, flag, flag == "--region" && a.env.Sandbox == nil, a.env.Note); err != nil {
				return err
			}
		}
		return nil
	}
	err = cmp.Or(check("--region", a.regions.named), check("--skip-region", a.options.SkipRegions))
	a.regions.named = slices.DeleteFunc(a.regions.named, func(region string) bool { return region == GlobalRegion })
	return err
}

// Check returns a usage error if the flags name the region "global", and an operation is not global.
func (a *Accounts) Check(op *registry.Operation) error {
	isGlobalName := func(region string) bool { return strings.EqualFold(region, GlobalRegion) }
	if op != nil && !IsGlobal(op) && slices.ContainsFunc(slices.Concat(a.options.Regions, a.options.SkipRegions), isGlobalName) {
		return problem.Usagef("%s is regional, so %q is an unknown region for it", op, GlobalRegion).
			Hintf("a region looks like eu-west-1; --region all takes every enabled one")
	}
	return nil
}

func (a *Accounts) chooseAccounts() (err error) {
	if a.take, err = parseSelectors(a.options.Accounts); err != nil {
		return err
	}
	if a.skip, err = parseSelectors(a.options.SkipAccounts); err != nil {
		return err
	}
	needsListing := func(selector accounts.Selector) bool { return selector.ID == "" }
	switch o := a.options; {
	case o.AccountsFile != "":
		a.source = fromFile
		a.listed, err = a.readAccounts(o.AccountsFile)
		return err
	case o.PluginAccounts:
		a.source = fromPlugin
	case o.Org:
		a.source = fromOrganization
	case len(a.take) > 0 && !o.SSO && !slices.ContainsFunc(slices.Concat(a.take, a.skip), needsListing):
		a.source = fromIDs
		for _, selector := range a.take {
			a.listed = append(a.listed, accounts.Account{ID: selector.ID})
		}
	case o.SSO:
		a.source = fromPortal
	case len(a.take) > 0:
		a.source = fromOrganization
	}
	return nil
}

func parseSelectors(words []string) ([]accounts.Selector, error) {
	var selectors []accounts.Selector
	for _, word := range words {
		selector, err := accounts.ParseSelector(word)
		if err != nil {
			return nil, err
		}
		selectors = append(selectors, selector)
	}
	return selectors, nil
}

func (a *Accounts) parseAccounts(name, text string) ([]accounts.Account, error) {
	listed, notes, err := accounts.Parse(name, text)
	for _, note := range notes {
		a.env.Note(note)
	}
	return listed, err
}

// Labels returns the label columns that apply. It is empty if the flags can name only one target.
func (a *Accounts) Labels() []string {
	switch {
	case a.options.namesProfiles():
		return []string{rows.AccountLabel, rows.ProfileLabel, rows.RegionLabel}
	case a.source == fromProfiles && a.regions.isSeveral():
		return []string{rows.RegionLabel}
	case a.source == fromProfiles, a.source == fromIDs && len(a.listed) == 1 && !a.regions.isSeveral():
		return nil
	}
	labels := []string{rows.AccountLabel}
	if a.listed == nil || slices.ContainsFunc(a.listed, func(one accounts.Account) bool { return one.Name != "" }) {
		labels = append(labels, rows.AccountNameLabel)
	}
	if slices.ContainsFunc(a.listed, func(one accounts.Account) bool { return one.Profile != "" }) {
		labels = append(labels, rows.ProfileLabel)
	}
	return append(labels, rows.RegionLabel)
}

// Profiles returns the names of the profiles in ~/.aws, or none if the files are broken.
func Profiles() []string {
	files, err := awsconfig.Load()
	if err != nil {
		return nil
	}
	return files.Names()
}

// readAccounts also takes a file in Windows-1252, as Excel saves plain "CSV", and says so.
func (a *Accounts) readAccounts(path string) ([]accounts.Account, error) {
	data, err := textfile.ReadBytes(path)
	if err != nil {
		return nil, err
	}
	text, note, err := textfile.DecodeLegacy(path, data)
	if err != nil {
		return nil, err
	}
	if note != "" {
		a.env.Note(note)
	}
	return a.parseAccounts(path, text)
}
