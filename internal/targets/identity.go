package targets

import (
	"cmp"
	"context"
	"slices"

	"github.com/aws/aws-sdk-go-v2/aws"
	"github.com/aws/aws-sdk-go-v2/aws/arn"
	smithyhttp "github.com/aws/smithy-go/transport/http"

	"github.com/awsq/awsq/internal/targets/auth"
	"github.com/awsq/awsq/internal/targets/awsconfig"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/value"
)

// identity is a set of credentials with the settings of the profile that they came from.
type identity struct {
	env *Env
	// session is nil for unsigned calls, and in the sandbox, where sandboxAccount stands in for it.
	session        *auth.Session
	sandboxAccount string

	profile awsconfig.Profile
	// config has the region for sign-in and listing calls.
	config aws.Config
	// configured is the region of the profile or the environment, or "".
	configured string
	partition  string
	// listedRegions are those that the list of accounts gives, or nil.
	listedRegions *regionChoice
	// isNarrowed is true for a role that awsq, unasked, assumed with a read-only session policy.
	isNarrowed bool
	// entered is the account that the credentials were got for, and accountID its ID if that is known. Both are unset
	// while accounts are being listed and entered.
	entered   *account
	accountID string
}

// settings reads a profile, "" being the ambient one. The identity has no session yet.
func (a *Accounts) settings(name string) (id identity, err error) {
	id = identity{env: &a.env, configured: defaultRegions("aws")[0]}
	if a.env.Sandbox == nil {
		if id.profile, err = a.files.Profile(name); err != nil {
			return id, err
		}
		if id.config, err = a.clients.Config(id.profile); err != nil {
			return id, err
		}
		id.config.APIOptions = append(id.config.APIOptions, a.env.Pacer.CountOthers)
		id.configured = id.profile.Region()
	}
	role, _ := arn.Parse(cmp.Or(id.profile.Get("role_arn"), id.profile.Get("mfa_serial")))
	partition := role.Partition
	if partition == "" && a.env.Sandbox == nil {
		partition = PartitionOf(id.profile.SSO("sso_region"))
	}
	id.config.Region = a.regions.signInRegion(id.configured, cmp.Or(partition, "aws"), a.source != fromProfiles)
	id.partition = cmp.Or(PartitionOf(id.config.Region), "aws")
	return id, a.checkRegions(id)
}

// checkRegions fails if an identity would query a mistyped region.
func (a *Accounts) checkRegions(id identity) error {
	hasEndpoint := id.config.BaseEndpoint != nil || id.profile.HasServiceEndpoints()
	for _, region := range a.regions.named {
		if err := checkRegion(region, "--region", hasEndpoint, func(string) {}); err != nil {
			return err
		}
	}
	if len(a.regions.named) > 0 || id.configured == "" {
		return nil
	}
	return checkRegion(id.configured, id.profile.RegionOrigin(), hasEndpoint, a.env.Note)
}

// missingRegion returns a usage error if a service needs a region, and neither the flags nor the profile give one.
func (a *Accounts) missingRegion(id identity, global *globalService) error {
	if global != nil || id.configured != "" || id.listedRegions != nil ||
		len(a.regions.named)+len(a.regions.patterns) > 0 {
		return nil
	}
	return problem.Usagef("no region: looked in --region, AWS_REGION, AWS_DEFAULT_REGION and profile %s of %s",
		id.profile.Name, a.files.Places).Hintf("add --region eu-west-1, or --region all")
}

// signIn gives an identity the session of its profile. It calls nothing.
func (a *Accounts) signIn(id identity, use auth.Use) (_ identity, err error) {
	if a.env.Sandbox == nil && !a.options.NoSignRequest {
		use.Config = id.config
		id.session, err = a.broker.Profile(id.profile, use)
	}
	return id, err
}

// open gets the credentials, and returns their account if they name it.
func (id identity) open(ctx context.Context) (account string, err error) {
	if id.session == nil {
		return id.sandboxAccount, nil
	}
	return id.session.Open(ctx)
}

func (id identity) caller(region string) registry.Caller {
	caller := accountCaller{Caller: id.client(region), env: id.env, entered: id.entered, accountID: id.accountID}
	if id.env.Wrap != nil {
		return id.env.Wrap(caller)
	}
	return caller
}

func (id identity) client(region string) registry.Caller {
	if id.env.Sandbox != nil {
		return id.env.Sandbox(id.sandboxAccount, region)
	}
	config := id.config
	config.Region, config.Credentials = region, id.session
	if id.session == nil {
		config.Credentials = aws.AnonymousCredentials{}
	}
	return registry.NewClient(config, id.env.Client)
}

// home returns the region in which a global service is called.
func (id identity) home(service *globalService) string {
	if service == nil {
		return id.config.Region
	}
	return cmp.Or(service.Home[id.partition], id.config.Region)
}

// read calls an operation in its home region, and yields each of its pages.
func (id identity) read(ctx context.Context, service, action string, yield func(value.Value) error, input ...value.Field) error {
	op, err := registry.Find(service, action)
	if err != nil {
		return err
	}
	return id.caller(id.home(globalServices.For(service))).
		Pages(ctx, registry.Request{Operation: op, Input: value.OfObject(input...)}, yield)
}

// whoAmI returns the account of the credentials, and sets the partition from it.
func (id *identity) whoAmI(ctx context.Context) (account string, err error) {
	if _, err := id.open(ctx); err != nil {
		return "", err
	}
	err = id.read(ctx, "sts", "GetCallerIdentity", func(reply value.Value) error {
		caller, _ := arn.Parse(reply.Get("Arn").Text)
		account, id.partition = reply.Get("Account").Text, cmp.Or(caller.Partition, id.partition)
		return nil
	})
	if err != nil {
		return "", auth.Explain("cannot tell whose the credentials are", err)
	}
	return account, nil
}

// account returns the account of the credentials, without a call if they name it.
func (id *identity) account(ctx context.Context) (string, error) {
	if account, err := id.open(ctx); account != "" || err != nil {
		return account, err
	}
	return id.whoAmI(ctx)
}

func (id identity) enabledRegions(ctx context.Context) (enabled []string, err error) {
	err = id.read(ctx, "ec2", "DescribeRegions", func(reply value.Value) error {
		for _, region := range reply.Get("Regions").Fields {
			if region.Get("OptInStatus").Text != "not-opted-in" {
				enabled = append(enabled, region.Get("RegionName").Text)
			}
		}
		return nil
	})
	enabled = slices.DeleteFunc(enabled, func(region string) bool { return !smithyhttp.ValidHostLabel(region) })
	if err == nil && len(enabled) == 0 {
		err = problem.Failf("the reply names none").Hintf("name the regions with --region")
	}
	return enabled, err
}
