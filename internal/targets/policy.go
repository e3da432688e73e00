package targets

import (
	"cmp"
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/iam"
	"github.com/awsq/awsq/internal/targets/accounts"
	"github.com/awsq/awsq/registry"
)

// mostNamedAccounts keeps a policy short: beyond it, a role's ARN has * for the account.
const mostNamedAccounts = 20

// Policy returns the IAM policy for calling some operations in these accounts and regions, and a warning for each thing
// that it lacks. It calls nothing.
func (a *Accounts) Policy(ops []*registry.Operation) (iam.Policy, []error) {
	// Regions are listed if any operation is regional, since a subquery can be so beside a global action.
	var deciding *registry.Operation
	for _, op := range ops {
		if deciding == nil || IsGlobal(deciding) {
			deciding = op
		}
	}
	if deciding == nil {
		return iam.NewPolicy(nil, iam.Access{})
	}
	var access iam.Access
	for _, call := range a.calls(deciding) {
		service, name, _ := strings.Cut(call, ":")
		// Find refuses the calls that mint credentials. Only AssumeRole needs a permission, and rolesAssumed has it.
		switch op, err := registry.Find(service, name); {
		case err != nil:
		case service == "ec2":
			ops = append(slices.Clip(ops), op)
		default:
			access.Finding = append(access.Finding, op)
		}
	}
	access.Roles = a.rolesAssumed()
	return iam.NewPolicy(ops, access)
}

// rolesAssumed returns the ARNs of the roles by which other accounts are entered. It follows wayInto.
func (a *Accounts) rolesAssumed() (roles []string) {
	if a.source == fromProfiles {
		return nil
	}
	listed := slices.DeleteFunc(slices.Clone(a.listed), a.isRuledOut)
	if a.listed == nil {
		listed = []accounts.Account{{ID: "*"}}
	}
	partition := a.basePartition()
	for _, account := range listed {
		if len(listed) > mostNamedAccounts {
			account.ID = "*"
		}
		switch {
		case account.Profile != "" && account.Role != "":
			roles = append(roles, roleARN(partition, account.ID, account.Role))
		case account.Profile == "" && !a.options.SSO && !a.usesPlugin():
			roles = append(roles, roleARN(partition, account.ID, cmp.Or(account.Role, a.options.Role, defaultRole)))
		}
	}
	return roles
}

// isRuledOut reports whether a listed account is known, without a call, not to be selected.
func (a *Accounts) isRuledOut(account accounts.Account) bool {
	matches := func(selector accounts.Selector) bool { return selector.Matches(account) }
	mayMatch := func(selector accounts.Selector) bool { return selector.Unit != "" || matches(selector) }
	return account.Inactive || slices.ContainsFunc(a.skip, matches) ||
		len(a.take) > 0 && !slices.ContainsFunc(a.take, mayMatch)
}

// basePartition returns the partition that the flags and the profile point to, or * if ~/.aws cannot be read.
func (a *Accounts) basePartition() string {
	if a.open() != nil {
		return "*"
	}
	id, _ := a.settings(a.onlyProfile())
	return cmp.Or(id.partition, "*")
}
