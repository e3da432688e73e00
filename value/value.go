// Package value is the typed tree that carries parameters, replies and rows.
//
// A Value keeps the order of its fields and every digit of its numbers. Treat
// one as immutable: With and Without return copies, so rows may share parts.
package value

import (
	"slices"
	"strconv"
	"strings"
	"time"
)

// Kind is the type of a Value.
type Kind uint8

// The kinds. Masked stands for a secret that was withheld.
const (
	Absent Kind = iota
	String
	Number
	Bool
	Time
	Masked
	List
	Object
)

func (k Kind) String() string {
	return [...]string{"null", "string", "number", "boolean", "time", "secret", "list", "object"}[k]
}

// Value is a scalar, a list or an object. The zero Value is absent.
type Value struct {
	Kind Kind
	// Text is a scalar as it prints. A time is RFC 3339 in UTC.
	Text string
	// Fields holds an object's members, or a list's items without names.
	Fields []Field
}

// Field is a member of an object or an item of a list.
type Field struct {
	Name string
	Value
}

// Mask stands in for a secret.
var Mask = Value{Kind: Masked, Text: "***"}

// OfString returns a string.
func OfString(s string) Value { return Value{Kind: String, Text: s} }

// OfInt returns a whole number.
func OfInt(n int64) Value { return Value{Kind: Number, Text: strconv.FormatInt(n, 10)} }

// OfBool returns a boolean.
func OfBool(b bool) Value { return Value{Kind: Bool, Text: strconv.FormatBool(b)} }

// OfTime returns a time.
func OfTime(t time.Time) Value { return Value{Kind: Time, Text: t.UTC().Format(time.RFC3339Nano)} }

// OfFloat returns the shortest number that reads back as f at the given bit
// size. JSON has no NaN or infinity, so those become strings.
func OfFloat(f float64, bits int) Value {
	switch text := strconv.FormatFloat(f, 'f', -1, bits); text {
	case "NaN":
		return OfString(text)
	case "+Inf":
		return OfString("Infinity")
	case "-Inf":
		return OfString("-Infinity")
	default:
		return Value{Kind: Number, Text: text}
	}
}

// OfList returns a list.
func OfList(items ...Value) Value {
	fields := make([]Field, len(items))
	for i, item := range items {
		fields[i].Value = item
	}
	return Value{Kind: List, Fields: fields}
}

// OfObject returns an object.
func OfObject(fields ...Field) Value { return Value{Kind: Object, Fields: fields} }

// IsScalar reports whether v is present and neither a list nor an object.
func (v Value) IsScalar() bool { return v.Kind != Absent && v.Kind < List }

// IsEmpty reports whether v is absent, "", or holds nothing but such values.
func (v Value) IsEmpty() bool {
	return v.Text == "" && !slices.ContainsFunc(v.Fields, func(f Field) bool { return !f.IsEmpty() })
}

// Get returns the member with exactly this name, or an absent value.
func (v Value) Get(name string) Value {
	if i := v.index(name); i >= 0 {
		return v.Fields[i].Value
	}
	return Value{}
}

func (v Value) index(name string) int {
	for i := range v.Fields {
		if v.Fields[i].Name == name {
			return i
		}
	}
	return -1
}

// With returns a copy of the object v in which name is set.
func (v Value) With(name string, member Value) Value {
	fields := append(make([]Field, 0, len(v.Fields)+1), v.Fields...)
	if i := v.index(name); i >= 0 {
		fields[i].Value = member
		return OfObject(fields...)
	}
	return OfObject(append(fields, Field{name, member})...)
}

// Without returns a copy of the object v that lacks name.
func (v Value) Without(name string) Value {
	if i := v.index(name); i >= 0 {
		return OfObject(slices.Concat(v.Fields[:i], v.Fields[i+1:])...)
	}
	return v
}

// At returns what a dotted path names, in any letter case. A path through a
// list gives one flat list of every value. Keys may themselves hold dots,
// and a path may go on into text that holds JSON. A * between two dots stands for every key of an object.
func (v Value) At(path string) Value {
	// Tag keys may differ in case alone, so the exact spelling goes first.
	if exact := v.Exactly(path); exact.Kind != Absent {
		return exact
	}
	return v.at(path, strings.EqualFold)
}

// Exactly is At for a path in the right letter case.
func (v Value) Exactly(path string) Value {
	return v.at(path, func(a, b string) bool { return a == b })
}

func (v *Value) at(path string, equal func(a, b string) bool) Value {
	if path == "" {
		return *v
	}
	if v.Kind == String {
		if document := v.Decoded(); document.Kind != String {
			return document.at(path, equal)
		}
	}
	var all Value
	for i := range v.Fields {
		field := &v.Fields[i]
		if v.Kind == List {
			all.collect(field.at(path, equal))
			continue
		}
		n := len(field.Name)
		if n > len(path) || (n < len(path) && path[n] != '.') || !equal(field.Name, path[:n]) {
			continue
		}
		if found := field.at(path[min(n+1, len(path)):], equal); found.Kind != Absent {
			return found
		}
	}
	if v.Kind == Object && strings.HasPrefix(path, "*.") {
		for i := range v.Fields {
			all.collect(v.Fields[i].at(path[len("*."):], equal))
		}
	}
	return all
}

func (v *Value) collect(found Value) {
	switch found.Kind {
	case Absent:
	case List:
		v.Kind, v.Fields = List, append(v.Fields, found.Fields...)
	default:
		v.Kind, v.Fields = List, append(v.Fields, Field{Value: found})
	}
}

// Clone returns a copy of v that does not keep the reply it came from in memory.
// Names are shared, since no decoder cuts them from the reply.
func (v Value) Clone() Value {
	fields, bytes := v.count()
	c := cloner{fields: make([]Field, fields)}
	c.texts.Grow(bytes)
	return c.clone(v)
}

// count returns how many fields, and how many bytes of text, lie within v.
func (v *Value) count() (fields, bytes int) {
	fields, bytes = len(v.Fields), len(v.Text)
	for i := range v.Fields {
		innerFields, innerBytes := v.Fields[i].count()
		fields, bytes = fields+innerFields, bytes+innerBytes
	}
	return fields, bytes
}

// cloner puts a whole copy into two allocations, since many small ones make the garbage collector slow.
type cloner struct {
	fields []Field
	texts  strings.Builder
}

func (c *cloner) clone(v Value) Value {
	start := c.texts.Len()
	c.texts.WriteString(v.Text)
	v.Text = c.texts.String()[start:]
	if v.Fields == nil {
		return v
	}
	own := c.fields[:len(v.Fields):len(v.Fields)]
	c.fields = c.fields[len(own):]
	for i, field := range v.Fields {
		own[i] = Field{field.Name, c.clone(field.Value)}
	}
	v.Fields = own
	return v
}

// Scalars returns every scalar in v, at any depth, in order.
func (v Value) Scalars() []Value { return v.appendScalars(nil) }

func (v Value) appendScalars(to []Value) []Value {
	if v.IsScalar() {
		return append(to, v)
	}
	for i := range v.Fields {
		to = v.Fields[i].appendScalars(to)
	}
	return to
}

// Equal reports whether two values are the same, field order included.
func (v Value) Equal(other Value) bool {
	return v.Kind == other.Kind && v.Text == other.Text &&
		slices.EqualFunc(v.Fields, other.Fields, func(a, b Field) bool { return a.Name == b.Name && a.Equal(b.Value) })
}
