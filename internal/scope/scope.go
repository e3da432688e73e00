// Package scope turns the target flags into accounts and regions to query.
package scope

import (
	"cmp"
	"context"
	"strings"

	"github.com/aws/aws-sdk-go-v2/config"

	"github.com/awsq/awsq/query"
	"github.com/awsq/awsq/registry"
)

// Scope is where a query runs.
type Scope struct {
	options Options
	env     Env
}

// New checks the flags.
func New(options Options, env Env) (*Scope, error) { return &Scope{options, env}, nil }

// Labels implements query.Targets.
func (s *Scope) Labels() []string { return nil }

// Each implements query.Targets.
func (s *Scope) Each(ctx context.Context, yield func(query.Target) error) error {
	region := strings.Join(s.options.Regions, ",")
	if s.env.Sandbox != nil {
		region = cmp.Or(region, "us-east-1")
		return yield(query.Target{Region: region, Connect: func(context.Context) (registry.Caller, error) { return s.env.Sandbox("", region), nil }})
	}
	loaded, err := config.LoadDefaultConfig(ctx, config.WithRegion(region), config.WithBaseEndpoint(s.options.EndpointURL),
		config.WithSharedConfigProfile(strings.Join(s.options.Profiles, ",")))
	if err != nil {
		return err
	}
	return yield(query.Target{Region: loaded.Region, Connect: func(context.Context) (registry.Caller, error) {
		return registry.NewClient(loaded, s.env.Client), nil
	}})
}

// Explain describes the targets.
func (s *Scope) Explain() []string { return nil }

// Profiles returns the names of the profiles.
func Profiles() []string { return nil }

// Region is an AWS region.
type Region struct{ Name, Place string }

// Regions returns the known regions.
func Regions() []Region { return nil }
