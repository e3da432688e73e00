package command

import (
	"fmt"

	"github.com/awsq/awsq/query"
)

// PrintStats ends stderr with the calls that were made, if --stats asks for them.
func (c *Context) PrintStats() {
	if !c.Flags.Stats {
		return
	}
	var counts []query.CallCount
	if c.signedIn != nil {
		counts = c.signedIn.CallCounts()
	}
	c.Console.Say(statsLines(counts)...)
}

// statsLines lays the counts out in 80 columns. A name that is too long for that gets a line of its own.
func statsLines(counts []query.CallCount) (lines []string) {
	const widestName = 43
	nameOf := func(count query.CallCount) string { return count.Service + " " + count.Action }
	width := len("operation")
	for _, count := range counts {
		width = max(width, min(widestName, len(nameOf(count))))
	}
	add := func(name, calls, throttled, bytes, seconds string) {
		if len(name) > width {
			lines, name = append(lines, name), ""
		}
		lines = append(lines, fmt.Sprintf("%-*s %6s %9s %8s %9s", width, name, calls, throttled, bytes, seconds))
	}
	addCount := func(name string, c query.CallCount) {
		add(name, fmt.Sprint(c.Calls), fmt.Sprint(c.Throttled), size(c.Bytes), fmt.Sprintf("%.2f s", c.Time.Seconds()))
	}
	add("operation", "calls", "throttled", "bytes", "time")
	var total query.CallCount
	for _, count := range counts {
		addCount(nameOf(count), count)
		total.Calls, total.Throttled = total.Calls+count.Calls, total.Throttled+count.Throttled
		total.Bytes, total.Time = total.Bytes+count.Bytes, total.Time+count.Time
	}
	addCount("total", total)
	return lines
}

func size(bytes int64) string {
	amount, units := float64(bytes), []string{"B", "kB", "MB", "GB", "TB"}
	if bytes < 1000 {
		return fmt.Sprint(bytes, " B")
	}
	for amount >= 999.95 && len(units) > 1 {
		amount, units = amount/1000, units[1:]
	}
	return fmt.Sprintf("%.1f %s", amount, units[0])
}
