// Package accepted reads the file of awsq check --accept: the findings that somebody has decided to live with.
// A mistake in an entry makes it accept nothing, and leaves the others in force.
package accepted

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/awsq/awsq/internal/base/lazy"
	"github.com/awsq/awsq/internal/base/names"
	"github.com/awsq/awsq/internal/base/textfile"
	"github.com/awsq/awsq/internal/base/timeexpr"
	"github.com/awsq/awsq/problem"
)

// mostLines is the limit for a file.
const mostLines = 100_000

// List is a file's entries.
type List struct {
	// Name is the file's.
	Name string

	now      time.Time
	entries  []*Entry
	byKey    map[key][]*Entry
	mistakes []error
	notes    []string
	// ignored holds the columns that are the user's own.
	ignored []string
}

type key struct{ check, id string }

// Entry accepts the findings of one check that have an ID. Account and Region, if not "", narrow it.
type Entry struct {
	Check, ID, Account, Region string
	Line                       int

	file   string
	isUsed bool
}

// Source returns the entry's file and line.
func (e *Entry) Source() string { return fmt.Sprintf("%s:%d", e.file, e.Line) }

// String names the finding that the entry accepts.
func (e *Entry) String() string {
	if place := strings.TrimSpace(e.Account + " " + e.Region); place != "" {
		return e.ID + " in " + place
	}
	return e.ID
}

// Place is where a finding is. A field is "" if it is not known, and no entry that names it then matches.
type Place struct{ Account, AccountName, Region string }

// Read reads a CSV or YAML file, whichever its content is. Its error is about the file as a whole.
func Read(path string, now time.Time) (*List, error) {
	data, err := textfile.ReadBytes(path)
	if err != nil {
		return nil, err
	}
	return parse(path, data, now)
}

func parse(name string, data []byte, now time.Time) (*List, error) {
	text, note, err := textfile.DecodeLegacy(name, data)
	if err != nil {
		return nil, err
	}
	if strings.Count(text, "\n") > mostLines {
		return nil, problem.Usagef("%s has more than %d lines, which is the limit", name, mostLines).
			Hintf("change the check, so that it does not find these")
	}
	l := &List{Name: name, now: now, byKey: map[key][]*Entry{}}
	if note != "" {
		l.notes = append(l.notes, note)
	}
	if l.readTable(text) {
		return l, nil
	}
	return l, l.readYAML(text)
}

// Accepts reports whether an entry accepts a finding. It calls where only for an entry that names a place.
func (l *List) Accepts(check, id string, where func() Place) (isAccepted bool) {
	for _, e := range l.byKey[key{strings.ToLower(check), id}] {
		if e.Account == "" && e.Region == "" || e.covers(where()) {
			e.isUsed, isAccepted = true, true
		}
	}
	return isAccepted
}

func (e *Entry) covers(p Place) bool {
	return (e.Account == "" || e.Account == p.Account || strings.EqualFold(e.Account, p.AccountName)) &&
		(e.Region == "" || strings.EqualFold(e.Region, p.Region))
}

// Unused returns the entries in force that have accepted nothing so far.
func (l *List) Unused() []*Entry {
	return slices.DeleteFunc(slices.Clone(l.entries), func(e *Entry) bool { return e.isUsed })
}

// Mistakes returns an error for each entry that is bad or has expired, with its place.
func (l *List) Mistakes() []error { return slices.Clip(l.mistakes) }

// Notes returns what else the user should know of how the file was read.
func (l *List) Notes() []string {
	if len(l.ignored) == 0 {
		return l.notes
	}
	return append(slices.Clip(l.notes), l.Name+": these columns have no effect: "+strings.Join(l.ignored, ", "))
}

// cell is a value of an entry, under the heading that the file has for it.
type cell struct{ heading, text string }

var (
	required = []string{"check", "id", "reason"}
	known    = append(slices.Clip(required), "account", "region", "until")
	synonyms = map[string]string{"accountid": "account", "expires": "until", "expiry": "until", "validuntil": "until"}
	// reportColumns are those of awsq check -o csv, which people start from.
	reportColumns = []string{"severity", "status", "accountname", "profile", "finding", "remedy"}
)

// trim also takes off the spaces that are pasted with text and cannot be seen.
func trim(text string) string { return strings.Trim(text, " \t\n\u00a0\u200b") }

// keyOf returns what a heading stands for, in any case or style.
func keyOf(heading string) string {
	folded := names.Fold(strings.Join(strings.Fields(trim(heading)), ""))
	if meant, ok := synonyms[folded]; ok {
		return meant
	}
	return folded
}

func (l *List) reject(line int, mistake *problem.Error) {
	l.mistakes = append(l.mistakes, problem.Failf("%s:%d: %w", l.Name, line, mistake).Hintf("%s", mistake.Hint))
}

// add takes the cells of one entry.
func (l *List) add(line int, cells []cell) {
	fields, mistake := l.fieldsOf(cells)
	e := &Entry{
		Check: strings.TrimPrefix(fields["check"], "@"), ID: fields["id"], Region: fields["region"], Line: line, file: l.Name,
	}
	if mistake == nil {
		e.Account, mistake = readAccount(fields["account"])
	}
	if mistake == nil {
		mistake = l.checkUntil(e, fields["until"])
	}
	if mistake != nil {
		l.reject(line, mistake)
		return
	}
	k := key{strings.ToLower(e.Check), e.ID}
	l.entries, l.byKey[k] = append(l.entries, e), append(l.byKey[k], e)
}

func (l *List) fieldsOf(cells []cell) (map[string]string, *problem.Error) {
	const mostIgnored = 10
	fields := map[string]string{}
	for _, c := range cells {
		name, text := keyOf(c.heading), trim(c.text)
		// A mistyped "until" or "account" would accept more than was meant.
		meant := slices.IndexFunc(known, func(other string) bool {
			return len(name) < 10 && other != "id" && names.IsTypo(name, other)
		})
		switch {
		case text == "" || name == "" || slices.Contains(reportColumns, name):
		case fields[name] != "":
			return nil, problem.Usagef("the entry gives %s twice", name).Hintf("keep one")
		case slices.Contains(known, name):
			fields[name] = text
		case meant >= 0:
			return nil, problem.Usagef("there is no column %q", c.heading).Hintf("did you mean %s?", known[meant])
		case len(l.ignored) < mostIgnored && !slices.Contains(l.ignored, c.heading):
			l.ignored = append(l.ignored, c.heading)
		}
	}
	for _, name := range required {
		if fields[name] == "" {
			return nil, problem.Usagef("the entry has no %s, so it accepts nothing", name).
				Hintf("each needs a check, an id and a reason")
		}
	}
	return fields, nil
}

var (
	// accountDigits also matches an ID in groups, and one that a spreadsheet took for a number.
	accountDigits = lazy.Regexp(`^'?(\d[\d ,.'\x{a0}\x{202f}-]*?)([.,]0{1,2})?$`)
	roundedNumber = lazy.Regexp(`(?i)^\d([.,]\d+)?e\+?\d+$`)
	notDigit      = lazy.Regexp(`\D`)
)

// readAccount returns an account's twelve digits, or its name.
func readAccount(text string) (string, *problem.Error) {
	const length = 12
	if roundedNumber().MatchString(text) {
		return "", problem.Usagef("the account %s has lost digits", text).
			Hintf("format the column as text, and enter the ID again")
	}
	match := accountDigits().FindStringSubmatch(text)
	if match == nil {
		return text, nil
	}
	digits := notDigit().ReplaceAllString(match[1], "")
	return strings.Repeat("0", max(0, length-len(digits))) + digits, nil
}

// readDate also takes the forms that spreadsheets save, unless the day could be the month.
func readDate(text string) (date time.Time, ok bool) {
	if date, ok = timeexpr.Absolute(text); ok {
		return date, true
	}
	for _, layout := range []string{"2/1/2006", "1/2/2006", "2.1.2006", "2 Jan 2006", "2-Jan-2006", "Jan 2, 2006"} {
		if other, err := time.Parse(layout, text); err == nil && ok && !other.Equal(date) {
			return date, false
		} else if err == nil {
			date, ok = other, true
		}
	}
	return date, ok
}

// checkUntil lets an entry hold through its last day, in UTC.
func (l *List) checkUntil(e *Entry, text string) *problem.Error {
	if text == "" {
		return nil
	}
	end, ok := readDate(text)
	if !ok {
		return problem.Usagef("until is %q, which is no date that awsq can be sure of", text).
			Hintf("write it like 2027-01-31")
	}
	// A spreadsheet may add midnight to a date.
	if day := 24 * time.Hour; end.Equal(end.Truncate(day)) {
		end = end.Add(day)
	}
	if !l.now.Before(end) {
		return problem.Usagef("expired: @%s accepted %s until %s", e.Check, e, text)
	}
	return nil
}
