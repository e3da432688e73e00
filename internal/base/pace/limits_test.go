package pace_test

import (
	"slices"
	"testing"

	"github.com/awsq/awsq/internal/base/pace"
	"github.com/awsq/awsq/registry"
)

func TestLimitsMatchTheCatalog(t *testing.T) {
	all, err := pace.KnownLimits()
	if err != nil {
		t.Fatal(err)
	}
	for name, limits := range all {
		if service, err := registry.FindService(name); err != nil || service.Name != name {
			t.Errorf("%s is not the name of a service: %v", name, err)
		}
		const rest = "the rest"
		named := map[string]bool{}
		for _, l := range limits {
			if l.Rate <= 0 || l.Burst != 0 && l.Burst <= l.Rate || len(l.Each) > 0 && len(l.Together) > 0 {
				t.Errorf("%s: %+v is no limit", name, l)
			}
			operations := slices.Concat(l.Each, l.Together)
			for _, operation := range operations {
				if op, err := registry.Find(name, operation); err != nil || op.Name != operation {
					t.Errorf("%s has no read %s: %v", name, operation, err)
				}
			}
			if len(operations) == 0 {
				operations = []string{rest}
			}
			for _, operation := range operations {
				if named[operation] {
					t.Errorf("%s has two limits for %s", name, operation)
				}
				named[operation] = true
			}
		}
	}
}
