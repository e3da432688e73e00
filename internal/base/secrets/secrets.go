// Package secrets hides what looks like a secret in data that users wrote
// themselves: environment variables, tags, parameters, scripts and log lines.
//
// It guesses from names and from the forms of well-known credentials, so it can
// miss a secret or hide a harmless value. Fields that are secret by AWS's design
// are not its job: the registry masks those as it decodes a reply.
package secrets

import (
	"slices"
	"strings"
	"time"

	"github.com/awsq/awsq/value"
)

// Hide returns v without its secrets. A value under a secret-like name becomes
// value.Mask, as does the value of a Name/Value or Key/Value pair with such a
// name, and a cell in such a column of a query's results. In any other text, just the secret part becomes ***.
//
// v is not changed, and is returned without a copy if it holds no secret.
func Hide(v value.Value) value.Value {
	hidden, _ := hide(hideColumns(v), false, InText)
	return hidden
}

// HideAt is Hide for the value that a dotted path names in a row, such as a
// table's cell. A cell cut from a pair has lost the pair's name, so prefer to
// call Hide on the row.
func HideAt(path string, v value.Value) value.Value {
	hidden, _ := hide(v, IsName(path[strings.LastIndexByte(path, '.')+1:]), InText)
	return hidden
}

// hide does the work of Hide. isNamed says that v stands under a secret-like name, and inText covers a text's secrets.
func hide(v value.Value, isNamed bool, inText func(string) string) (hidden value.Value, changed bool) {
	switch v.Kind {
	case value.String, value.Number:
		if isNamed && !isHarmless(v.Text) {
			return value.Mask, true
		}
		text := inText(v.Text)
		return value.Value{Kind: v.Kind, Text: text}, text != v.Text
	case value.List, value.Object:
		for i, field := range v.Fields {
			member, memberChanged := hide(field.Value, isSecretField(v, i, isNamed), inText)
			if !memberChanged {
				continue
			}
			if !changed {
				hidden, changed = value.Value{Kind: v.Kind, Fields: slices.Clone(v.Fields)}, true
			}
			hidden.Fields[i].Value = member
		}
	}
	if changed {
		return hidden, true
	}
	return v, false
}

// isSecretField reports whether a name marks the i-th field of parent as a secret.
func isSecretField(parent value.Value, i int, parentIsNamed bool) bool {
	if parent.Kind == value.List {
		return parentIsNamed || i > 0 && isSecretOption(parent.Fields[i-1].Text) && !isOption(parent.Fields[i].Text)
	}
	name := parent.Fields[i].Name
	if hasSuffixFold(name, "value") || hasSuffixFold(name, "values") {
		if parentIsNamed || slices.ContainsFunc(parent.Fields, namesSecretPair) {
			return true
		}
	}
	return IsName(name)
}

// namesSecretPair reports whether a field is the name of a pair, and is secret-like.
func namesSecretPair(field value.Field) bool {
	isName := hasSuffixFold(field.Name, "name") || hasSuffixFold(field.Name, "key") || field.Name == "field"
	return isName && IsName(field.Text)
}

func isOption(word string) bool { return strings.HasPrefix(word, "-") }

// isSecretOption reports whether a word of a command line, such as --password, is followed by a secret.
func isSecretOption(word string) bool {
	return isOption(word) && !strings.ContainsAny(word, "= ") && IsName(word)
}

// isHarmless reports whether a value is no secret whatever its name: it is
// empty, a switch or a time, or says where the secret is kept.
func isHarmless(text string) bool {
	isWord := func(word string) bool { return strings.EqualFold(text, word) }
	if slices.ContainsFunc([]string{"", "true", "false", "null", "none", "enabled", "disabled", "n/a"}, isWord) {
		return true
	}
	if strings.HasPrefix(text, "arn:aws") || strings.HasPrefix(text, "{{resolve:") {
		return true
	}
	_, err := time.Parse(time.RFC3339, text)
	return err == nil
}

func hasSuffixFold(text, suffix string) bool {
	return len(text) >= len(suffix) && strings.EqualFold(text[len(text)-len(suffix):], suffix)
}
