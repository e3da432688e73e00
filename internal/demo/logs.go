package demo

import (
	"cmp"
	"fmt"
	"hash/fnv"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/awsq/awsq/value"
)

// flowHistory is how far back a stream that flows has events, unless it says otherwise.
const flowHistory = 3 * time.Hour

// logEvents gives the events of the narrowed records, by time. A record is one event, or else a stream that flows: it
// writes one of its _lines about every _every seconds, from _since on and until _until. In a line, # stands for a
// number.
func (c *call) logEvents() (value.Value, error) {
	start, end := timeOf(c.input.Get("startTime").Text), timeOf(c.input.Get("endTime").Text)
	if now := time.Now(); end.IsZero() || end.After(now) {
		end = now
	}
	term := strings.Trim(c.input.Get("filterPattern").Text, `"`)
	var events []value.Value
	for _, record := range c.records {
		for _, event := range eventsOf(record, start, end) {
			at, message := timeOf(event.Get("timestamp").Text), event.Get("message")
			if !at.Before(start) && !at.After(end) && strings.Contains(cmp.Or(message.Text, message.JSON()), term) {
				id := digest(event.Get("logStreamName").Text, at.UnixMilli())
				events = append(events, event.With("eventId",
					value.OfString(fmt.Sprintf("%d%020d", at.UnixMilli(), id))))
			}
		}
	}
	slices.SortFunc(events, func(a, b value.Value) int {
		return cmp.Compare(a.Get("eventId").Text, b.Get("eventId").Text)
	})
	if c.op.Name == "FilterLogEvents" && c.input.Get("startFromHead").Text == "false" {
		slices.Reverse(events)
	}
	c.records = events
	return c.reply()
}

// eventsOf returns at least those events of a record that lie between two times. They are the same in every call.
func eventsOf(record value.Value, start, end time.Time) (events []value.Value) {
	every, lines := int64(numberAt(record, "_every")*1000), record.Get("_lines").Fields
	if every == 0 {
		return []value.Value{record}
	}
	first := cmp.Or(timeOf(record.Get("_since").Text), time.Now().Add(-flowHistory)).UnixMilli()
	last := cmp.Or(timeOf(record.Get("_until").Text), end).UnixMilli()
	stream := record.Get("logStreamName")
	for slot := max(first, start.UnixMilli()) / every; slot*every <= min(last, end.UnixMilli()); slot++ {
		chance := digest(stream.Text, slot)
		at, line := slot*every+int64(chance%uint64(every)), lines[chance>>32%uint64(len(lines))].Value
		number := strconv.FormatInt(10000+slot%90000, 10)
		message := strings.ReplaceAll(cmp.Or(line.Text, line.JSON()), "#", number)
		events = append(events, value.OfObject().With("logStreamName", stream).With("timestamp", value.OfInt(at)).
			With("message", value.OfString(message)).With("ingestionTime", value.OfInt(at)))
	}
	return events
}

func digest(stream string, number int64) uint64 {
	hash := fnv.New64a()
	fmt.Fprint(hash, number, stream)
	return hash.Sum64()
}
