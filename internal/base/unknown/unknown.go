// Package unknown marks the columns of a row that could not be read whole, so that they do not pass for empty.
//
// The marks travel in the row, under a name that no reply can hold, and so survive whatever copies its fields.
// Whoever prints or stores a row takes them off with Strip.
package unknown

import (
	"strings"

	"github.com/awsq/awsq/value"
)

// field holds an object: for each marked path, the reason.
const field = "\x00unknown"

// Mark returns the row with the columns at some paths marked. The path "" stands for every column.
func Mark(row value.Value, reason string, paths ...string) value.Value {
	if len(paths) == 0 {
		return row
	}
	marks := Marks(row)
	for _, path := range paths {
		if marks.Get(path).Kind == value.Absent {
			marks = marks.With(path, value.OfString(reason))
		}
	}
	return row.With(field, marks)
}

// Marks returns an object that has the reason for each marked path. It is absent for a row without marks.
func Marks(row value.Value) value.Value { return row.Get(field) }

// Strip returns the row without its marks.
func Strip(row value.Value) value.Value { return row.Without(field) }

// Reason says why the column at a path may lack values, or returns "" if it is whole. The marks are those of Marks.
// The path "" asks about the whole row.
func Reason(marks value.Value, path string) string {
	for _, mark := range marks.Fields {
		if Overlap(mark.Name, path) {
			return mark.Text
		}
	}
	return ""
}

// Overlap reports whether two paths are the same, or one lies under the other, in any letter case.
func Overlap(a, b string) bool {
	if len(a) > len(b) {
		a, b = b, a
	}
	return a == "" || strings.EqualFold(a, b[:len(a)]) && (len(a) == len(b) || b[len(a)] == '.')
}
