package targets

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/targets/accounts"
	"github.com/awsq/awsq/registry"
)

// Explain describes the targets of an operation, and the calls that finding them would make. It calls nothing.
func (a *Accounts) Explain(op *registry.Operation) []string {
	lines := []string{"accounts: " + a.describeAccounts()}
	if a.source != fromProfiles {
		lines = append(lines, "access: "+a.describeAccess())
	}
	lines = append(lines, "regions: "+a.describeRegions(op))
	if calls := a.calls(op); len(calls) > 0 {
		lines = append(lines, "found with: "+strings.Join(calls, ", "))
	}
	return lines
}

func (a *Accounts) describeAccounts() string {
	var text string
	switch a.source {
	case fromProfiles:
		if len(a.options.Profiles) == 0 {
			return "that of the current credentials"
		}
		return "that of each profile in " + strings.Join(a.options.Profiles, ", ")
	case fromIDs:
		text = strings.Join(a.options.Accounts, ", ")
	case fromFile:
		text = fmt.Sprintf("the %d in %s", len(a.listed), a.options.AccountsFile)
	case fromPlugin:
		text = "those that accounts_command prints"
	case fromOrganization:
		text = "the active ones of the organization"
	case fromPortal:
		text = "those that the Identity Center sign-in reaches"
	}
	if len(a.take) > 0 && a.source != fromIDs {
		text += ", only " + strings.Join(a.options.Accounts, " or ")
	}
	if len(a.skip) > 0 {
		text += ", without " + strings.Join(a.options.SkipAccounts, " or ")
	}
	return text
}

func (a *Accounts) describeAccess() string {
	var text string
	switch {
	case a.options.SSO:
		text = "the permission set " + cmp.Or(a.options.Role, "of the profile")
	case a.usesPlugin():
		text = "credentials_command"
	default:
		text = "the role " + cmp.Or(a.options.Role, defaultRole)
		if a.narrowsByDefault() {
			text += ", narrowed to " + defaultPolicy
		} else if a.terms.Policy != "" || len(a.terms.PolicyARNs) > 0 {
			text += ", narrowed by the given policies"
		}
	}
	if slices.ContainsFunc(a.listed, func(one accounts.Account) bool { return one.Role+one.Profile != "" }) {
		text += ", unless the file names a role or profile"
	}
	return text
}

func (a *Accounts) describeRegions(op *registry.Operation) string {
	text := cmp.Or(strings.Join(a.options.Regions, ", "), "the configured one")
	switch {
	case IsGlobal(op):
		return "global, so once an account"
	case len(a.regions.patterns) > 0:
		text += ", as enabled in each account"
	case a.usesListedRegions():
		text = "those that the file gives each account, else " + text
	}
	if len(a.options.SkipRegions) > 0 {
		text += ", without " + strings.Join(a.options.SkipRegions, ", ")
	}
	return text
}

func (a *Accounts) calls(op *registry.Operation) (calls []string) {
	add := func(applies bool, names ...string) {
		if applies {
			calls = append(calls, names...)
		}
	}
	assumes := a.source != fromProfiles && !a.options.SSO && !a.usesPlugin()
	add(assumes || a.options.namesProfiles(), "sts:GetCallerIdentity")
	add(a.source == fromOrganization, "organizations:ListAccounts")
	add(len(a.units()) > 0, "organizations:ListAccountsForParent", "organizations:ListOrganizationalUnitsForParent")
	add(a.needsTags(), "organizations:ListTagsForResource")
	add(a.source == fromPortal, "sso:ListAccounts")
	add(a.options.SSO, "sso:GetRoleCredentials")
	add(assumes, "sts:AssumeRole")
	add(!IsGlobal(op) && a.discoversRegions(), "ec2:DescribeRegions")
	return calls
}
