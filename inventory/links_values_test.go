package inventory

import (
	"slices"
	"testing"
)

func TestAFieldMayHoldSeveralReferences(t *testing.T) {
	const role = "arn:aws:iam::111122223333:role/load"
	for text, want := range map[string][]string{
		"subnet-0a1b2c3d, subnet-0e4f5a6b": {"subnet-0a1b2c3d", "subnet-0e4f5a6b"},
		"s3://a/x.py,s3://b/y.py":          {"s3://a/x.py", "s3://b/y.py"},
		role + "," + role + "2":            {role, role + "2"},
		role + ")":                         {role},
		role + ", applyStatus=in-sync)":    {role},
		role + ",copy":                     {role + ",copy"},
		"orders, old":                      {"orders, old"},
	} {
		if got := piecesOf(text); !slices.Equal(got, want) {
			t.Errorf("%s: got %q, want %q", text, got, want)
		}
	}
}
