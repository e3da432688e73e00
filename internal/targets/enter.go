package targets

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"strings"

	"github.com/aws/aws-sdk-go-v2/aws/arn"

	"github.com/awsq/awsq/internal/base/awserr"
	"github.com/awsq/awsq/internal/iam"
	"github.com/awsq/awsq/internal/targets/accounts"
	"github.com/awsq/awsq/internal/targets/auth"
	"github.com/awsq/awsq/problem"
)

const defaultPolicy = iam.ReadOnlyAccess

func (a *Accounts) narrowsByDefault() bool {
	return a.terms.Policy == "" && len(a.options.PolicyARNs) == 0
}

func (a *Accounts) usesPlugin() bool {
	return len(a.options.CredentialsCommand) > 0 && !a.options.SSO && a.env.Sandbox == nil
}

// baseProfile is the profile from which other accounts are listed and entered.
// Only the goroutine that lists may call its methods; what credentialsFor returns is safe anywhere.
type baseProfile struct {
	*Accounts
	// base has no session until openBase, since plug-ins and Identity Center need none.
	base    identity
	baseErr error
	// own is the base's account, or "" until openBase.
	own    string
	portal *auth.Portal
}

func (a *Accounts) newBaseProfile() (*baseProfile, error) {
	b := &baseProfile{Accounts: a}
	// Accounts that have profiles of their own do not need the base's region.
	b.base, b.baseErr = a.settings(a.onlyProfile())
	if b.baseErr != nil && (a.listed == nil || a.options.SSO || a.onlyProfile() != "") {
		return nil, b.baseErr
	}
	var err error
	if a.options.SSO {
		b.portal, err = a.broker.Portal(b.base.profile, b.base.config)
	}
	return b, err
}

func (b *baseProfile) openBase(ctx context.Context) (err error) {
	if b.own != "" || b.baseErr != nil {
		return b.baseErr
	}
	if b.base, err = b.signIn(b.base, auth.Use{AsSource: true}); err != nil {
		return err
	}
	b.own, err = b.base.whoAmI(ctx)
	return err
}

// prepareFor makes sure of the sign-in that an account depends on. If that is
// broken, it is broken for all, and is reported once.
func (b *baseProfile) prepareFor(ctx context.Context, account accounts.Account) error {
	if _, err := b.regionsListedFor(account); err != nil {
		return err
	}
	switch {
	case account.Profile != "" && b.env.Sandbox == nil:
		return nil
	case b.portal != nil:
		return b.portal.Check(ctx)
	case b.usesPlugin():
		return b.baseErr
	}
	return b.openBase(ctx)
}

// credentialsFor returns the function that gets an account's credentials, with the regions that the list gives it.
func (b *baseProfile) credentialsFor(account accounts.Account) enterFunc {
	enter := b.wayInto(account)
	regions, _ := b.regionsListedFor(account) // prepareFor has returned the error.
	return func(ctx context.Context, labels *Labels) (identity, error) {
		id, err := enter(ctx, labels)
		id.listedRegions = regions
		return id, err
	}
}

// wayInto chooses among the profile, Identity Center, the plug-in and AssumeRole.
func (b *baseProfile) wayInto(account accounts.Account) enterFunc {
	id, own, role := b.base, b.own, cmp.Or(account.Role, b.options.Role)
	return func(ctx context.Context, _ *Labels) (identity, error) {
		switch {
		case b.env.Sandbox != nil:
			if account.ID != own {
				id.sandboxAccount = account.ID
			}
			return id, nil
		case account.Profile != "":
			return b.enterByProfile(ctx, account)
		case b.portal != nil:
			id.session = b.portal.Session(account.ID, cmp.Or(role, id.profile.Get("sso_role_name")))
		case b.usesPlugin():
			id.session = b.broker.FromHelper(b.plugin(account, cmp.Or(role, defaultRole)))
		case account.ID == own:
			return b.enterOwn(ctx, id, account, role)
		default:
			id = b.assume(id, account, cmp.Or(role, defaultRole))
		}
		actual, err := id.open(ctx)
		if err == nil && b.usesPlugin() {
			err = checkAccount(account, actual, "credentials_command")
		}
		return id, err
	}
}

// enterOwn uses the credentials at hand, because the caller's account seldom has
// the access role. A role that was asked for by name is tried first.
func (a *Accounts) enterOwn(ctx context.Context, base identity, account accounts.Account, role string) (identity, error) {
	if role == "" || role == defaultRole {
		return base, nil
	}
	id := a.assume(base, account, role)
	_, err := id.open(ctx)
	if err != nil && awserr.Describe(err).Kind == problem.Denied {
		a.env.Note(
			fmt.Sprintf(
				"the role %s cannot be assumed in your own account %s, so your own credentials are used there",
				role,
				account.ID,
			),
		)
		return base, nil
	}
	return id, err
}

// enterByProfile uses the profile that the list names, and from it the role that the list names, if any.
func (a *Accounts) enterByProfile(ctx context.Context, account accounts.Account) (identity, error) {
	if account.Role == "" {
		id, err := a.profileIdentity(account.Profile)
		if err != nil {
			return id, err
		}
		actual, err := id.account(ctx)
		return id, cmp.Or(err, checkAccount(account, actual, "profile "+account.Profile))
	}
	id, err := a.settings(account.Profile)
	if err == nil {
		id, err = a.signIn(id, auth.Use{AsSource: true})
	}
	if err == nil {
		id = a.assume(id, account, account.Role)
		_, err = id.open(ctx)
	}
	return id, err
}

// checkAccount keeps one account's rows from being labelled as another's.
func checkAccount(account accounts.Account, actual, origin string) error {
	if actual == "" || actual == account.ID {
		return nil
	}
	return problem.Failf("%s gives credentials for account %s, not %s", origin, actual, account.ID).
		Hintf("correct it, or the list of accounts")
}

func (a *Accounts) assume(from identity, account accounts.Account, name string) identity {
	role := auth.Role{ARN: roleARN(from.partition, account.ID, name), Terms: a.terms}
	role.ExternalID = cmp.Or(account.ExternalID, role.ExternalID)
	if from.isNarrowed = a.narrowsByDefault(); !from.isNarrowed {
		from.session = a.broker.Assume(from.config, from.session, role)
		return from
	}
	if a.env.Client.Reveal {
		a.env.Note("sessions are narrowed to " + defaultPolicy + ", which denies most secrets; " +
			"--policy-arn none lifts that")
	}
	from.session = a.broker.AssumeReadOnly(from.config, from.session, role, from.partition)
	return from
}

// roleARN completes a role that is given as a name, or as a path and a name.
func roleARN(partition, account, role string) string {
	if arn.IsARN(role) {
		return role
	}
	path := strings.TrimPrefix(strings.TrimPrefix(role, "/"), "role/")
	return "arn:" + partition + ":iam::" + account + ":role/" + path
}

// plugin passes the account in variables. Only its ID, which is all digits, may enter an argument.
func (a *Accounts) plugin(account accounts.Account, role string) auth.Helper {
	helper := auth.Helper{Name: "credentials_command"}
	for _, word := range a.options.CredentialsCommand {
		helper.Argv = append(helper.Argv, strings.ReplaceAll(word, "{id}", account.ID))
	}
	metadata := map[string]string{}
	for key, texts := range account.Metadata {
		metadata[key] = strings.Join(texts, ",")
	}
	encoded, _ := json.Marshal(metadata)
	helper.Variables = []string{
		"AWSQ_ACCOUNT_ID=" + account.ID,
		"AWSQ_ACCOUNT_NAME=" + account.Name,
		"AWSQ_ROLE=" + role,
		"AWSQ_ACCOUNT_METADATA=" + string(encoded),
	}
	return helper
}
