package resources

import (
	"strings"

	"github.com/awsq/awsq/internal/print/output"
	"github.com/awsq/awsq/inventory"
)

// metrics gives each main metric a line: its sparkline, and the figures that say how high that goes.
func (p page) metrics(main inventory.MainMetrics) {
	var lines [][]string
	for _, trend := range main.Trends {
		var figures []string
		for _, figure := range trend.Figures.Fields {
			figures = append(figures, strings.ToLower(figure.Name)+" "+output.Quantity(figure.Value, trend.Scale))
		}
		sparkline := output.Sparkline(trend.Points, trend.Scale)
		lines = append(lines, []string{trend.Name, sparkline, strings.Join(figures, ", ")})
	}
	switch {
	case len(lines) > 0:
		p.Section("Metrics", main.Window)
		p.Grid(lines)
	case main.WhyUnknown != "":
		p.Section("Metrics", "unknown")
	default:
		p.Section("Metrics", "no data "+main.Window)
	}
	if main.WhyUnknown != "" {
		p.Text(1, "could not be read in full: "+main.WhyUnknown, true)
	}
}
