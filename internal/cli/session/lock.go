package session

import (
	"context"

	"github.com/awsq/awsq/internal/base/secrets"
	"github.com/awsq/awsq/internal/cli/cmdline"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/resolve"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

// withoutSecrets hides the secrets that come to light only when a reply's text is decoded, as in console output.
func withoutSecrets(fetch resolve.Fetcher) resolve.Fetcher {
	return func(ctx context.Context, caller registry.Caller, request registry.Request, yield func(rows.Page) error) error {
		return fetch(ctx, caller, request, func(page rows.Page) error {
			for i, row := range page.Rows {
				page.Rows[i] = secrets.HideEncoded(row)
			}
			return yield(page)
		})
	}
}

// lockedCaller enforces AWSQ_LOCKED on every call, whichever part of awsq makes it.
type lockedCaller struct {
	registry.Caller
	lock   cmdline.Lock
	isDemo bool
}

func (c lockedCaller) Pages(ctx context.Context, request registry.Request, yield func(value.Value) error) error {
	if err := CheckPrice(request.Operation, c.lock); err != nil && !c.isDemo {
		return err
	}
	return c.Caller.Pages(ctx, request, func(page value.Value) error { return yield(secrets.Hide(page)) })
}

// CheckPrice returns a usage error for a billed read if AWSQ_LOCKED is on.
func CheckPrice(op *registry.Operation, lock cmdline.Lock) error {
	if op.Price() == "" {
		return nil
	}
	return lock.Refuse(op.String(), "is billed "+op.Price())
}
