package columns

import (
	"reflect"
	"testing"

	"github.com/awsq/awsq/internal/base/servicedata"
)

func TestEachEntryReadsAloneAsInTheWholeFile(t *testing.T) {
	all, err := builtIn.All()
	if err != nil {
		t.Fatal(err)
	}
	for service, entries := range all {
		for action, want := range entries {
			if got := servicedata.Item(builtIn, service, action); !reflect.DeepEqual(got, want) {
				t.Errorf("%s %s: got %+v, want %+v", service, action, got, want)
			}
		}
	}
}
