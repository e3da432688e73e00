package output_test

import (
	"strings"
	"testing"
	"time"

	"github.com/awsq/awsq/internal/print/output"
	"github.com/awsq/awsq/value"
)

func TestZoneMovesTimesOnlyInFormatsForPeople(t *testing.T) {
	at := time.Date(2026, 3, 10, 22, 0, 0, 0, time.UTC)
	row := value.OfObject().With("Start", value.OfTime(at)).With("timestamp", value.OfInt(at.UnixMilli())).
		With("LastModified", value.OfString("2026-03-10T22:00:00.000+0000")).With("Size", value.OfInt(at.Unix()))
	headings := []output.Heading{{Path: "Start"}, {Path: "timestamp", Word: 1}, {Path: "LastModified", Word: 2},
		{Path: "Size", Word: 3}}
	for format, want := range map[string]int{"table": 3, "record": 3, "markdown": 3, "csv": 0, "json": 0} {
		for _, width := range []int{0, 120} {
			var out strings.Builder
			writer := output.New(format, &out, output.Terminal{Width: width, Zone: time.FixedZone("", 19800)},
				func(string) {})
			if err := writer.Write([]value.Value{row}); err != nil {
				t.Fatal(err)
			}
			if err := writer.Close(headings, nil); err != nil ||
				strings.Count(out.String(), "2026-03-11T03:30:00+05:30") != want {
				t.Errorf("%s at width %d: want %d local times, got %v\n%s", format, width, want, err, &out)
			}
		}
	}
}
