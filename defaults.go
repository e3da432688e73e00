// Package awsq is the root of a read-only query tool for AWS, and holds only its default columns.
//
// The program is cmd/awsq. To ask AWS from Go, start with package query, which runs an action in many accounts and
// regions, or with package inventory, which lists resources of every type. Neither can change anything in AWS.
package awsq

import _ "embed"

// Defaults is the text of defaults.yaml.
//
//go:embed defaults.yaml
var Defaults string
