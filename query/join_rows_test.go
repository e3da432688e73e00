package query

import (
	"context"
	"strings"
	"testing"

	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/value"
)

func TestPackedRowsJoinAsPlainOnesDo(t *testing.T) {
	const join = "Same=QueueUrl in (sqs list-queues -- QueueUrl)"
	q, err := Compile(Request{Service: "sqs", Action: "list-queues", Join: []string{join}})
	if err != nil {
		t.Fatal(err)
	}
	connect := func(context.Context) (registry.Caller, error) { return serving("a", nil, "1", "2", "1"), nil }
	q.Targets = someTargets{{Connect: connect}}
	const one = `{"QueueUrl":"1","Same":[{"QueueUrl":"1"},{"QueueUrl":"1"}]}`
	const two = `{"QueueUrl":"2","Same":[{"QueueUrl":"2"}]}`
	for _, plain := range []int{0, 1, plainJoinMemory} {
		setFor(t, &plainJoinMemory, plain)
		var got strings.Builder
		_, err := Run(t.Context(), q, func(rows []value.Value) error {
			for _, row := range rows {
				got.WriteString(row.JSON())
			}
			return nil
		})
		if err != nil || got.String() != one+two+one {
			t.Errorf("with %d plain bytes: %s, %v", plain, &got, err)
		}
	}
}
