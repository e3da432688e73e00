package cli

import "github.com/awsq/awsq/registry"

func (a *app) helpWithAction(*registry.Operation) error { return nil }
