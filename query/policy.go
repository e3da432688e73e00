package query

import "github.com/awsq/awsq/registry"

// Policy returns, as JSON, the IAM policy for calling some operations in these accounts, such as a Query's Operations.
// It includes the calls that find the accounts and their regions, and sts:AssumeRole for the roles that enter them.
// Each warning names something that the policy lacks, or says that it is too large for IAM. It calls nothing.
func (a *Accounts) Policy(ops []*registry.Operation) (document string, warnings []error) {
	policy, warnings := a.all.Policy(ops)
	return policy.String(), warnings
}
