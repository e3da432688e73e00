package columns

import (
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/base/lazy"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
)

// What a terminal adds to the automatic columns. Pipes keep the columns that scripts know.
var (
	addressName = lazy.Regexp(`(?i)^(endpoint(\.?(address|url|uri))?|(private|public)?ip(address)?|dnsname)$`)
	reasonName  = lazy.Regexp(`(?i)^(message|(error|failure|status|state)(message|reason))$`)
	countName   = lazy.Regexp(`(?i)^(desired|running)(count|capacity|size)$`)
	portName    = lazy.Regexp(`(?i)^(from|to)port$`)
)

// automaticOnTerminal returns the automatic columns with what a person looks for and they may lack: in front, the
// resource's own name, identifier and state; at the end, its address, counts, ports and any message.
func automaticOnTerminal(op *registry.Operation, words []string) []string {
	var paths []string
	for _, column := range rows.For(op).Columns() {
		if column.Depth() <= 1 && !column.InList && !column.Open && !isHTTPStatus(op, column.Path) {
			paths = append(paths, column.Path)
		}
	}
	front := ownField(op, paths, "name")
	if id := Identifier(op); id != "" && (!isARNColumn(id) || len(front) == 0 && !slices.Contains(words, "^UUID$")) {
		front = append(front, id)
	}
	if len(front) > 0 {
		front = append(front, ownField(op, paths, "status", "state", "status.state", "state.name")...)
	}
	end := slices.Concat(firstOf(paths, addressName().MatchString), only(paths, countName().MatchString),
		only(paths, portName().MatchString), firstOf(paths, reasonName().MatchString))
	// The ID of the request says nothing of the resource.
	isRequestID := func(word string) bool { return strings.EqualFold(word, exactly("RequestId")) }
	if len(words) > 1 && op.Output().Member("RequestId") != nil {
		words = slices.DeleteFunc(slices.Clone(words), isRequestID)
	}
	return unique(slices.Concat(exactWords(front), words, exactWords(entryFor(op).Unique), exactWords(end)))
}

// ownField returns the first path that is the resource's noun and one of the endings, or else just that ending.
func ownField(op *registry.Operation, paths []string, endings ...string) []string {
	for _, noun := range append(resourceNouns(op), "") {
		for _, ending := range endings {
			if own := firstOf(paths, func(path string) bool { return strings.EqualFold(path, noun+ending) }); own != nil {
				return own
			}
		}
	}
	return nil
}

// Brief returns the paths of the few columns that stand for a resource in another's row: its name and state.
func Brief(op *registry.Operation) []string {
	words := Defaults(op)
	if entryFor(op).Columns == nil {
		words = automaticOnTerminal(op, words)
	}
	var paths []string
	for _, word := range only(words, func(word string) bool { return word != everything }) {
		paths = append(paths, strings.Trim(word, "^$"))
	}
	return unique(slices.Concat(paths[:min(1, len(paths))], firstOf(paths, stateName().MatchString)))
}

var (
	seriesOperation = lazy.Regexp(`Metric|Statistics|TimeSeries|Cost|Usage|Utilization|Coverage|Forecast`)
	seriesTime      = lazy.Regexp(`(?i)(^|\.)(timestamps?|timeperiod\.start)$`)
	seriesValue     = lazy.Regexp(`(?i)^(values?|average|sum|maximum|minimum)$|(percentage|amount)$`)
)

// guessSeries finds the time and the values in the reply of a read for metrics or costs. The values stand beside the time.
func guessSeries(op *registry.Operation, known []rows.Column) (series Series) {
	const mostValues = 4
	if op == nil || !seriesOperation().MatchString(op.Name) {
		return series
	}
	i := slices.IndexFunc(known, func(c rows.Column) bool { return seriesTime().MatchString(c.Path) })
	if i < 0 {
		return series
	}
	parent := seriesTime().ReplaceAllString(known[i].Path, "$1")
	for _, column := range known {
		rest, isBeside := strings.CutPrefix(column.Path, parent)
		isValue := isBeside && column.InList == known[i].InList && seriesValue().MatchString(rest)
		if isValue && len(series.Values) < mostValues {
			series.Time, series.Values = []string{exactly(known[i].Path)}, append(series.Values, exactly(column.Path))
		}
	}
	return series
}

func exactWords(paths []string) []string {
	words := make([]string, len(paths))
	for i, path := range paths {
		words[i] = exactly(path)
	}
	return words
}

func unique(words []string) (kept []string) {
	for _, word := range words {
		if !slices.Contains(kept, word) {
			kept = append(kept, word)
		}
	}
	return kept
}
