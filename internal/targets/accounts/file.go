package accounts

import (
	"cmp"
	"fmt"
	"path/filepath"
	"strings"

	"github.com/awsq/awsq/internal/base/lazy"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/value"
)

// entry is an account's fields, and the line that they start on, or 0 if that is not known.
type entry struct {
	fields value.Value
	line   int
}

// parser reads one list of accounts, and collects notes on what it corrected.
type parser struct {
	name, text string
	notes      []string
}

var (
	leadingComments = lazy.Regexp(`^(?:\s*#.*\n)*\s*`)
	yamlStart       = lazy.Regexp(`^(?:---|%YAML|-\s|[^\n,;\t:]+:(?:\s|$))`)
)

// Parse reads CSV, JSON, YAML or one ID a line, and returns notes on what it
// corrected. The name is for messages, and its extension settles doubts about the format.
func Parse(name, text string) (found []Account, notes []string, err error) {
	p := &parser{name: name, text: text}
	entries, err := p.entries()
	if err != nil {
		return nil, nil, err
	}
	if len(entries) == 0 {
		return nil, nil, problem.Usagef("%s lists no accounts", name).Hintf(formatsHint)
	}
	found, err = p.accounts(entries)
	return found, p.notes, err
}

const formatsHint = "give one 12-digit ID a line, or CSV, JSON or YAML in which each account has an id"

func (p *parser) entries() ([]entry, error) {
	start := p.text[len(leadingComments().FindString(p.text)):]
	extension := strings.ToLower(filepath.Ext(p.name))
	switch {
	case strings.HasPrefix(start, "{") || strings.HasPrefix(start, "["):
		return p.fromJSON(extension == ".json")
	case extension == ".csv" || extension == ".tsv" || !yamlStart().MatchString(start):
		return p.fromTable()
	}
	entries, err := p.fromYAML()
	if err != nil && extension != ".yaml" && extension != ".yml" {
		// A title with a colon looks like YAML.
		if rows, tableErr := p.fromTable(); tableErr == nil && len(rows) > 0 {
			return rows, nil
		}
	}
	return entries, err
}

func (p *parser) accounts(entries []entry) ([]Account, error) {
	var found []Account
	var padded, repeated []string
	positions := map[string]int{}
	for i, e := range entries {
		account, written, err := fromEntry(e.fields)
		if err != nil {
			hint := cmp.Or(problem.HintOf(err), formatsHint)
			return nil, problem.Usagef("%s: %w", p.place(e, i, written), err).Hintf("%s", hint)
		}
		if len(digitsOf(written)) < idLength {
			padded = append(padded, account.ID)
		}
		position, isRepeat := positions[account.ID]
		if !isRepeat {
			positions[account.ID] = len(found)
			found = append(found, account)
			continue
		}
		if !found[position].merge(account) {
			return nil, problem.Usagef("%s: account %s is listed again, with another role, profile or state",
				p.place(e, i, ""), account.ID).Hintf("keep one of the entries")
		}
		repeated = append(repeated, account.ID)
	}
	if len(padded) > 0 {
		p.note("padded with the leading zeros that were lost: %s", Summary(padded))
	}
	if len(repeated) > 0 {
		p.note("listed more than once, and queried once: %s", Summary(repeated))
	}
	return found, nil
}

// merge adds a second entry for the same account. It returns false if they disagree on how to sign in to it.
func (a *Account) merge(other Account) bool {
	hasSameAccess := a.Role == other.Role && a.Profile == other.Profile && a.ExternalID == other.ExternalID
	if !hasSameAccess || a.Inactive != other.Inactive {
		return false
	}
	a.Name, a.Regions = cmp.Or(a.Name, other.Name), append(a.Regions, other.Regions...)
	for key, texts := range other.Metadata {
		a.Metadata[key] = append(a.Metadata[key], texts...)
	}
	return true
}

// place returns FILE:LINE for an entry. JSON and YAML entries have no line, so text, a part of the entry, is looked for.
func (p *parser) place(e entry, index int, text string) string {
	if offset := strings.Index(p.text, text); e.line == 0 && text != "" && offset >= 0 {
		e.line = 1 + strings.Count(p.text[:offset], "\n")
	}
	if e.line == 0 {
		return fmt.Sprintf("%s, entry %d", p.name, index+1)
	}
	return fmt.Sprintf("%s:%d", p.name, e.line)
}

func (p *parser) note(format string, args ...any) {
	p.notes = append(p.notes, p.name+": "+fmt.Sprintf(format, args...))
}

// Summary names the first few of a list, and counts the rest.
func Summary(items []string) string {
	const shown = 5
	if len(items) > shown {
		return fmt.Sprintf("%s and %d more", strings.Join(items[:shown], ", "), len(items)-shown)
	}
	return strings.Join(items, ", ")
}

func textField(name, text string) value.Field {
	return value.Field{Name: name, Value: value.OfString(text)}
}
