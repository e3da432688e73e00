package session

import (
	"github.com/awsq/awsq/internal/cli/awscli/reply"
	"github.com/awsq/awsq/internal/cli/cmdline"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/resolve"
	"github.com/awsq/awsq/rows"
)

// fetching returns how the action is called under --query, the AWS CLI's paging options and AWSQ_LOCKED.
func fetching(service, action string, flags cmdline.Flags) (f resolve.Fetching, err error) {
	paging := reply.Paging{StartingToken: flags.StartingToken, NoPaginate: flags.NoPaginate}
	if flags.MaxItems != nil {
		paging.MaxItems = *flags.MaxItems
	}
	f.IsPartial, f.Verbatim, f.Fetch = paging != reply.Paging{}, flags.Query != nil, rows.Fetch
	if flags.PageSize != nil {
		paging.PageSize = *flags.PageSize
	}
	if f.Verbatim || paging != (reply.Paging{}) {
		op, err := registry.Find(service, action)
		if err != nil {
			return f, err
		}
		pager, err := reply.NewPager(op, paging)
		if err != nil {
			return f, err
		}
		pager.IsForText = flags.Output == "text"
		if f.Fetch = pager.FetchRows; f.Verbatim {
			f.Fetch = pager.Fetch
		}
	}
	if flags.Lock {
		f.Fetch = withoutSecrets(f.Fetch)
	}
	return f, nil
}
