package output

import (
	"slices"
	"time"

	"github.com/awsq/awsq/value"
)

// ShowsZone reports whether a format is for people, and so may give times in another zone than UTC.
func ShowsZone(format string) bool {
	return format == "table" || format == "record" || format == "markdown"
}

// inZone returns a writer that prints times in the terminal's zone, with their offset.
func inZone(writer Writer, format string, terminal Terminal) Writer {
	if terminal.Zone == nil || !ShowsZone(format) {
		return writer
	}
	return zoneWriter{writer, terminal.Zone, map[string]reader{}}
}

type zoneWriter struct {
	Writer
	zone *time.Location
	// readers has one for each name of a field.
	readers map[string]reader
}

func (w zoneWriter) Write(rows []value.Value) error {
	moved := make([]value.Value, len(rows))
	for i, row := range rows {
		moved[i] = w.move("", row)
	}
	return w.Writer.Write(moved)
}

func (w zoneWriter) move(name string, v value.Value) value.Value {
	if v.IsScalar() {
		if _, isKnown := w.readers[name]; !isKnown {
			w.readers[name] = newReader(Heading{Path: name})
		}
		if at, ok := w.readers[name].timeIn(v); ok {
			return value.Value{Kind: value.Time, Text: at.In(w.zone).Format(time.RFC3339)}
		}
		return v
	}
	v.Fields = slices.Clone(v.Fields)
	for i, field := range v.Fields {
		if v.Kind == value.Object {
			name = field.Name
		}
		v.Fields[i].Value = w.move(name, field.Value)
	}
	return v
}
