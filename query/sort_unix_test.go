//go:build unix

package query

import (
	"strings"
	"syscall"
	"testing"

	"github.com/awsq/awsq/problem"
)

func TestFullDiskEndsASortWithoutRows(t *testing.T) {
	var before syscall.Rlimit
	if err := syscall.Getrlimit(syscall.RLIMIT_FSIZE, &before); err != nil {
		t.Fatal(err)
	}
	if err := syscall.Setrlimit(syscall.RLIMIT_FSIZE, &syscall.Rlimit{Cur: 12 << 20, Max: before.Max}); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = syscall.Setrlimit(syscall.RLIMIT_FSIZE, &before) })
	got, fetched, _, err := sortLongRows(t, 100)
	if err == nil || !strings.Contains(problem.HintOf(err), "make room") || len(got) > 0 || fetched > 20 {
		t.Errorf("%d rows of %d that were fetched, and %v", len(got), fetched, err)
	}
}
