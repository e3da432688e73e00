package secrets

import (
	"slices"
	"strings"

	"github.com/awsq/awsq/value"
)

// columnLists are what the replies to SQL queries call the list of their columns.
var columnLists = []string{"ColumnInfo", "columnInfo", "ColumnMetadata", "columns", "columnDescriptions"}

// hideColumns masks the secret-like columns in a query's results, where the cells stand apart from their names.
func hideColumns(results value.Value) value.Value {
	if names := columnNames(results); slices.ContainsFunc(names, IsName) {
		return hideCells(value.Field{Value: results}, names)
	}
	return results
}

// columnNames looks through objects for a list of columns.
func columnNames(v value.Value) (names []string) {
	for i := 0; v.Kind == value.Object && i < len(v.Fields) && names == nil; i++ {
		field := &v.Fields[i]
		if field.Kind != value.List || !slices.Contains(columnLists, field.Name) {
			names = columnNames(field.Value)
			continue
		}
		for _, column := range field.Fields {
			names = append(names, column.At("name").Text)
		}
	}
	return names
}

// hideCells returns a copy in which each record, a list named Data or a list in a list, lacks its secret cells.
// A header, whose cells are the names, stays.
func hideCells(v value.Field, names []string) value.Value {
	isRecord := v.Kind == value.List && len(v.Fields) == len(names) &&
		(v.Name == "" || strings.HasSuffix(strings.ToLower(v.Name), "data")) && !slices.Contains(columnLists, v.Name)
	v.Fields = slices.Clone(v.Fields)
	for i, field := range v.Fields {
		isName := func(text value.Value) bool { return text.Text == names[i] }
		switch {
		case !isRecord:
			v.Fields[i].Value = hideCells(field, names)
		case IsName(names[i]) && !slices.ContainsFunc(field.Scalars(), isName):
			v.Fields[i].Value = maskAll(field.Value)
		}
	}
	return v.Value
}

// maskAll keeps the members that wrap a cell, such as VarCharValue.
func maskAll(v value.Value) value.Value {
	if v.IsScalar() && !isHarmless(v.Text) {
		return value.Mask
	}
	v.Fields = slices.Clone(v.Fields)
	for i, field := range v.Fields {
		v.Fields[i].Value = maskAll(field.Value)
	}
	return v
}
