// Package awsq embeds the default columns. The program is in cmd/awsq.
package awsq

import _ "embed"

// Defaults is the text of defaults.yaml.
//
//go:embed defaults.yaml
var Defaults string
