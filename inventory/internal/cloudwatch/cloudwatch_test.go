package cloudwatch

import (
	"context"
	"errors"
	"fmt"
	"testing"
	"time"

	"pgregory.net/rapid"

	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/test/testenv"
	"github.com/awsq/awsq/value"
)

var now = time.Date(2026, 3, 10, 12, 34, 56, 0, time.UTC)

func TestEveryWindowIsOneThatCloudWatchAnswers(t *testing.T) {
	testenv.Property(t, func(t *rapid.T) {
		age := time.Duration(rapid.Int64Range(2, 600*86400).Draw(t, "age")) * time.Second
		since, until := now.Add(-age), time.Time{}
		if age < Retention && rapid.Bool().Draw(t, "ends") {
			length := rapid.Int64Range(1, int64(age/time.Second)).Draw(t, "length")
			until = since.Add(time.Duration(length) * time.Second)
		}
		w, kept := NewWindow(since, until, now), time.Minute
		if age > 63*day {
			kept = time.Hour
		} else if age > 15*day {
			kept = 5 * time.Minute
		}
		if !w.Start.Before(w.End) || !w.Start.Equal(w.Start.Truncate(kept)) ||
			age < Retention && w.Start.Sub(since).Abs() > time.Hour {
			t.Fatalf("from %s: %+v", since, w)
		}
		for most, period := range map[int]time.Duration{
			1: w.periodFor(1), mostPoints: w.periodFor(mostPoints),
			mostTrendPoints: w.TrendPeriod(false), 25: w.TrendPeriod(true),
		} {
			if period%kept != 0 || period*time.Duration(most) < w.End.Sub(w.Start) {
				t.Fatalf("%+v in %d points: the period is %s", w, most, period)
			}
		}
	})
}

// percentiles answers with p99.9 alone: the value of the one dimension, unless that is "idle".
type percentiles struct {
	registry.Caller
	inputs []value.Value
}

func (p *percentiles) Pages(_ context.Context, request registry.Request, yield func(value.Value) error) error {
	p.inputs = append(p.inputs, request.Input)
	number := request.Input.Exactly("Dimensions.Value").Scalars()[0].Text
	if number == "idle" {
		return nil
	}
	reply, _ := value.ParseJSON(fmt.Sprintf(`{"Datapoints": [{"Timestamp": %q, "ExtendedStatistics": {"p99.9": %s}}]}`,
		request.Input.Get("StartTime").Text, number))
	return yield(reply)
}

func TestAPercentileIsOfOnePeriodAndOneSeries(t *testing.T) {
	ask := func(values ...string) Question {
		q := Question{Window: NewWindow(now.Add(-14*day), time.Time{}, now), Statistics: []string{"p99.9"}}
		for _, text := range values {
			q.Dimensions = append(q.Dimensions, Dimensions{"Id": text})
		}
		return q
	}
	aws := &percentiles{}
	reader := &Reader{Caller: aws, Now: now}
	got := reader.Read(t.Context(), []Question{ask("7"), ask("idle"), ask("idle", "8"), ask("7", "8")})
	if got[0][0].Text != "7" || got[1][0].Kind != value.Absent || got[1][0].Err != nil || got[2][0].Text != "8" ||
		!errors.Is(got[3][0].Err, ErrSeveralSeries) {
		t.Errorf("got %v", got)
	}
	if input := aws.inputs[0]; input.Get("Period").Text != "1209600" || input.Get("Statistics").Kind != value.Absent {
		t.Errorf("sent %s", input.JSON())
	}
}
