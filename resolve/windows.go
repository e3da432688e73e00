package resolve

import (
	"cmp"
	_ "embed"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/awsq/awsq/internal/base/names"
	"github.com/awsq/awsq/internal/base/servicedata"
	"github.com/awsq/awsq/internal/base/timeexpr"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

//go:embed windows.yaml
var windowsYAML string

var windowRules = servicedata.New[map[string]window](windowsYAML)

// window is the stretch of time that an operation can be asked about. Its fields are explained in windows.yaml.
type window struct {
	Start, End, Minutes string
	Milliseconds        bool
	With                map[string]string
	NeedsEnd            bool `yaml:"needsEnd"`
	Keeps               string
	RefusesOlder        bool `yaml:"refusesOlder"`
	Column              string
	NamesColumn         bool `yaml:"namesColumn"`
	None                string

	op *registry.Operation
}

// windowOf returns an operation's window: what windows.yaml says, completed by the names of the parameters.
func windowOf(op *registry.Operation) (w window, ok bool) {
	service := windowRules.For(op.Service.Name)
	w, isOwn := service[op.Name]
	if !isOwn {
		w = service[everyOperation]
	}
	if w.op = op; w.None != "" {
		return w, false
	}
	if w.Start == "" {
		pairs := timePairs(op)
		if len(pairs) > 1 {
			pairs = slices.DeleteFunc(pairs, func(p timePair) bool { return !strings.Contains(p.subject, "creat") })
		}
		if len(pairs) == 1 {
			w.Start, w.End = pairs[0].start, pairs[0].end
		}
	}
	if w.NamesColumn && w.Start != "" {
		w.Column = topColumn(rows.For(op), strings.TrimSuffix(w.Start, "After"))
	}
	return w, w.Start != "" || w.Minutes != ""
}

// timePair is two parameters whose names differ only in saying "start" and "end".
type timePair struct {
	// subject is what the names share.
	subject    string
	start, end string
}

// endWords are the words for a window's two ends. Earlier ones win: StartTimeBefore is an end.
var endWords = [][2][]string{
	{{"after"}, {"before"}},
	{{"lower", "gte", "earliest", "earlier", "oldest", "from", "begin"}, {"upper", "lte", "latest", "later", "to"}},
	{{"start", "started"}, {"end", "ended"}},
}

// timePairs finds the pairs among an operation's parameters, in structures too, but not in lists.
func timePairs(op *registry.Operation) []timePair {
	var pairs []timePair
	for _, path := range timeParameters(op, op.Input(), "", false) {
		subject, side := splitEnd(path)
		i := slices.IndexFunc(pairs, func(p timePair) bool { return p.subject == subject })
		if i < 0 {
			i, pairs = len(pairs), append(pairs, timePair{subject: subject})
		}
		switch side {
		case 0:
			pairs[i].start = path
		case 1:
			pairs[i].end = path
		}
	}
	return slices.DeleteFunc(pairs, func(p timePair) bool { return p.start == "" || p.end == "" })
}

// splitEnd returns a path without its word for an end, and 0 for a start, 1 for an end, or -1 if it has no such word.
func splitEnd(path string) (subject string, side int) {
	words := slices.DeleteFunc(names.Words(path), func(w string) bool { return w == "inclusive" || w == "exclusive" })
	for _, ends := range endWords {
		for i, word := range slices.Backward(words) {
			for side, choices := range ends {
				if slices.Contains(choices, word) {
					return strings.Join(slices.Delete(words, i, i+1), " "), side
				}
			}
		}
	}
	return path, -1
}

// deepestTime is how many structures may lie around a parameter of a window.
const deepestTime = 3

// timeParameters returns the paths of the parameters that take a time, in any form.
func timeParameters(op *registry.Operation, shape *registry.Shape, prefix string, entersLists bool) (paths []string) {
	for _, m := range shape.Members() {
		path, inner := prefix+m.Name, m.Shape
		if entersLists {
			inner = inner.Item()
		}
		switch {
		case inner.Kind == registry.Time, m.EpochUnit != 0,
			inner.Kind == registry.String && dateRuleFor(op).covers(path):
			paths = append(paths, path)
		case strings.Count(path, ".") < deepestTime:
			paths = append(paths, timeParameters(op, inner, path+".", entersLists)...)
		}
	}
	return paths
}

// retention returns how far back the service keeps the window, or 0 if that is not known.
func (w window) retention() time.Duration {
	var epoch time.Time
	later, _, _ := timeexpr.Parse("+"+w.Keeps, epoch)
	return later.Sub(epoch)
}

// oldest returns the earliest start that the service takes. It leaves a little time for the call to arrive.
func (w window) oldest(now time.Time) time.Time { return now.Add(10*time.Minute - w.retention()) }

// with returns an input in which one end of the window is a moment, in the form that its parameter takes.
func (w window) with(input value.Value, end string, moment, now time.Time) value.Value {
	if end == w.Minutes {
		return input.With(end, value.OfInt(int64(math.Ceil(now.Sub(moment).Minutes()))))
	}
	text := value.OfString(moment.UTC().Format(time.RFC3339))
	if w.Milliseconds {
		text = value.OfString(strconv.FormatInt(moment.UnixMilli(), 10))
	}
	if name, isFilter := filterNameIn(end); isFilter {
		return filterListOf(w.op).with(input, name, []value.Value{text})
	}
	switch m := memberAt(w.op.Input(), end); {
	case m.EpochUnit != 0:
		text = value.OfInt(moment.UnixMilli() / m.EpochUnit.Milliseconds())
	case w.Milliseconds:
		text = value.OfInt(moment.UnixMilli())
	case m.Shape.Kind == registry.Time:
		text = value.OfTime(moment)
	default:
		text = value.OfString(moment.UTC().Format(cmp.Or(dateRuleFor(w.op).layoutFor(input), time.RFC3339)))
	}
	return withPath(input, w.op.Input(), end, text)
}

// isSet reports whether an input has one end of the window.
func (w window) isSet(input value.Value, end string) bool {
	if name, isFilter := filterNameIn(end); isFilter {
		return filterListOf(w.op).has(input, name)
	}
	return end != "" && !input.Exactly(end).IsEmpty()
}

// isRequired reports whether AWS refuses a call that has the other end, but not this one.
func (w window) isRequired(end string) bool {
	m := memberAt(w.op.Input(), end)
	return m != nil && m.Required || end == w.End && w.NeedsEnd
}

// parameterOf returns the top-level parameter that holds one end.
func (w window) parameterOf(end string) string {
	if _, isFilter := filterNameIn(end); isFilter {
		return filterListOf(w.op).parameter
	}
	name, _, _ := strings.Cut(end, ".")
	return name
}

// filterNameIn reads an end that is written "filter NAME".
func filterNameIn(end string) (name string, ok bool) { return strings.CutPrefix(end, "filter ") }

func describeWindow(op *registry.Operation) string {
	w, ok := windowOf(op)
	if !ok {
		return ""
	}
	text := "--since sets " + cmp.Or(w.Start, w.Minutes)
	if w.End != "" {
		text += ", and --until " + w.End
	}
	if w.Keeps != "" {
		text += "; AWS keeps " + w.describeRetention()
	}
	return text
}

func (w window) describeRetention() string {
	if hours := int(w.retention().Hours()); hours <= 48 {
		return fmt.Sprintf("the last %d hours", hours)
	}
	return fmt.Sprintf("the last %d days", int(w.retention().Hours())/24)
}
