// Package auth gets credentials: those of a profile, by the AWS CLI's rules,
// and from there those of other accounts.
//
// A Broker hands out Sessions, and shares what they have in common, so that a
// role is assumed and an MFA code asked for once. A Session calls nothing until
// it is opened, and renews itself before it expires.
package auth

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/aws/aws-sdk-go-v2/aws"
	"github.com/aws/smithy-go/middleware"
	"golang.org/x/sync/semaphore"

	"github.com/awsq/awsq/internal/base/awserr"
	"github.com/awsq/awsq/internal/base/guard"
	"github.com/awsq/awsq/internal/targets/awsconfig"
	"github.com/awsq/awsq/problem"
)

// Options adjust a Broker. Pause, Debug and Slots may be nil.
type Options struct {
	// MFACode answers the first request for a code.
	MFACode string
	// NoCache neither reads nor writes the cache of MFA sessions.
	NoCache bool
	// Interactive allows prompts and helper programs.
	Interactive bool
	// Pause clears the terminal for a prompt, until resume is called.
	Pause       func() (resume func())
	Note, Debug func(string)
	// Slots bounds the calls in flight.
	Slots *semaphore.Weighted
}

// Broker makes sessions. It is safe for concurrent use.
type Broker struct {
	files   *awsconfig.Files
	options Options
	// terminal admits one prompt or helper at a time.
	terminal turn
	// unusedCode holds options.MFACode until it is sent.
	unusedCode atomic.Pointer[string]

	sessions shared[*Session]
	portals  shared[*Portal]
}

// NewBroker returns a broker for the profiles in files.
func NewBroker(files *awsconfig.Files, options Options) *Broker {
	b := &Broker{files: files, options: options, terminal: newTurn()}
	if options.MFACode != "" {
		b.unusedCode.Store(&options.MFACode)
	}
	return b
}

// shared keeps the first value offered under each key.
type shared[T any] struct {
	mu     sync.Mutex
	values map[string]T
}

func (s *shared[T]) keep(key string, offered T) T {
	s.mu.Lock()
	defer s.mu.Unlock()
	if kept, ok := s.values[key]; ok {
		return kept
	}
	if s.values == nil {
		s.values = map[string]T{}
	}
	s.values[key] = offered
	return offered
}

// Session is a source of credentials, and an aws.CredentialsProvider.
type Session struct {
	broker *Broker
	// key is equal for sessions that are the same.
	key     string
	secrets *renewing[aws.Credentials]
	// portal is the Identity Center sign-in that the session descends from, or nil.
	portal *Portal
	// forCall, if set, returns the session that signs the call of ctx in place of this one, or nil.
	forCall func(ctx context.Context) *Session
}

func (b *Broker) newSession(key string, fetch aws.CredentialsProviderFunc) *Session {
	return &Session{broker: b, key: key, secrets: newRenewing(func(ctx context.Context) (aws.Credentials, time.Time, error) {
		credentials, err := fetch(ctx)
		if !credentials.CanExpire {
			return credentials, time.Time{}, err
		}
		return credentials, credentials.Expires, err
	})}
}

// Retrieve is for the SDK. It takes no slot, because the call that it serves holds one.
func (s *Session) Retrieve(ctx context.Context) (aws.Credentials, error) {
	credentials, err := s.secrets.get(ctx)
	if err == nil && s.forCall != nil {
		if other := s.forCall(ctx); other != nil {
			return other.Retrieve(ctx)
		}
	}
	return credentials, err
}

// Open gets the credentials ahead of a call, and returns their account if they name it.
func (s *Session) Open(ctx context.Context) (account string, err error) {
	if held := s.secrets.current(); held != nil {
		return held.secret.AccountID, held.err
	}
	err = s.broker.inSlot(ctx, func() error {
		credentials, err := s.Retrieve(ctx)
		account = credentials.AccountID
		return err
	})
	return account, err
}

// CheckSignIn fails if the session rests on an Identity Center sign-in that has expired.
func (s *Session) CheckSignIn(ctx context.Context) error {
	if s.portal == nil {
		return nil
	}
	return s.portal.Check(ctx)
}

// inSlot must be entered before any lock is taken. Then whoever holds a lock
// has a slot too, and waiting for it cannot deadlock.
func (b *Broker) inSlot(ctx context.Context, work func() error) error {
	if slots := b.options.Slots; slots != nil {
		if err := slots.Acquire(ctx, 1); err != nil {
			return err
		}
		defer slots.Release(1)
	}
	return work()
}

// atTerminal runs work that may talk to the user.
func (b *Broker) atTerminal(ctx context.Context, work func() error) error {
	if err := b.terminal.take(ctx); err != nil {
		return err
	}
	defer b.terminal.release()
	if b.options.Pause != nil {
		defer b.options.Pause()()
	}
	return work()
}

// signInCalls are all that this package's clients may send, by the SDK's service ID.
var signInCalls = map[string][]string{
	"STS":      {"AssumeRole", "AssumeRoleWithWebIdentity", "GetSessionToken"},
	"SSO":      {"GetRoleCredentials", "ListAccounts", "ListAccountRoles"},
	"SSO OIDC": {"CreateToken"},
	"Signin":   {"CreateOAuth2Token"},
}

var signInGuard = guard.Only(func(service, operation string) bool { return slices.Contains(signInCalls[service], operation) })

// forSignIn returns config for a client that may only sign in. The credentials may be nil.
func (b *Broker) forSignIn(config aws.Config, credentials aws.CredentialsProvider) aws.Config {
	config.Credentials = credentials
	config.APIOptions = append(slices.Clone(config.APIOptions), signInGuard, b.logCalls)
	return config
}

func (b *Broker) logCalls(stack *middleware.Stack) error {
	if b.options.Debug == nil {
		return nil
	}
	return stack.Initialize.Add(middleware.InitializeMiddlewareFunc(
		"awsq:log",
		func(ctx context.Context, in middleware.InitializeInput, next middleware.InitializeHandler) (middleware.InitializeOutput, middleware.Metadata, error) {
			start, outcome := time.Now(), "ok"
			out, metadata, err := next.HandleInitialize(ctx, in)
			if err != nil {
				outcome = "failed"
			}
			b.options.Debug(
				fmt.Sprintf("sign-in call %s: %s after %s", stack.ID(), outcome, time.Since(start).Round(time.Millisecond)),
			)
			return out, metadata, err
		},
	), middleware.After)
}

// reworded shows a message of awsq's, and keeps the SDK's error for its code.
type reworded struct {
	message string
	cause   error
}

func (r reworded) Error() string { return r.message }
func (r reworded) Unwrap() error { return r.cause }

// Explain puts what was being done before the cause of a failed call.
func Explain(doing string, err error) *problem.Error {
	failure := awserr.Describe(err)
	return &problem.Error{Cause: reworded{doing + ": " + failure.Message, err}, Hint: failure.Hint}
}

// roleError marks the failure to enter one role, from a sign-in that worked.
type roleError struct{ error }

func (r roleError) Unwrap() error { return r.error }

// IsRoleError tells a role that could not be entered from a sign-in that is missing or broken.
func IsRoleError(err error) bool {
	_, ok := errors.AsType[roleError](err)
	return ok
}
