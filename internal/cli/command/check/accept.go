package check

import (
	"cmp"
	"context"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/awsq/awsq/internal/cli/accepted"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/query"
	"github.com/awsq/awsq/value"
)

// acceptFindings takes out the findings that --accept names, and says which of the file's entries did nothing.
func (r *run) acceptFindings() {
	if r.accepted == nil {
		return
	}
	only := sync.OnceValue(r.onlyPlace)
	for _, c := range r.checks {
		before := len(c.Rows)
		c.Rows = slices.DeleteFunc(c.Rows, func(row value.Value) bool {
			return r.accepted.Accepts(c.Name, c.idOf(row), func() accepted.Place {
				place := accepted.Place{
					Account: row.Get(query.AccountLabel).Text, AccountName: row.Get(query.AccountNameLabel).Text,
					Region: row.Get(query.RegionLabel).Text,
				}
				// Rows have no label for what the line leaves no choice in, unless the query has targets of its own.
				if (place.Account == "" || place.Region == "") && !c.hasOwnTargets {
					place.Account, place.Region = cmp.Or(place.Account, only().Account), cmp.Or(place.Region, only().Region)
				}
				return place
			})
		})
		c.acceptedCount = before - len(c.Rows)
	}
	r.warnOfSome(append(r.accepted.Mistakes(), r.unusedEntries()...))
	for _, note := range r.accepted.Notes() {
		r.Console.Note(note)
	}
}

// onlyPlace returns the account and the region of a run that has just one of either. The other is "".
func (r *run) onlyPlace() (place accepted.Place) {
	accounts, err := r.Accounts()
	if err != nil || r.Flags.From != "" || r.Flags.FromAggregator != "" {
		return place
	}
	// A failure leaves the place unknown, and no entry that names one then matches.
	_ = accounts.Targets(nil).Each(r.Ctx, func(target query.Target) error {
		if !slices.Contains(accounts.Labels(), query.RegionLabel) {
			place.Region = target.Region
		}
		if !slices.Contains(accounts.Labels(), query.AccountLabel) && target.Owner != nil {
			place.Account, _, _ = target.Owner(r.Ctx)
		}
		return context.Canceled
	})
	return place
}

// unusedEntries returns a warning for each entry that matched nothing. One whose check did not read everything may
// still be needed, so those get only a note.
func (r *run) unusedEntries() (warnings []error) {
	var untested []string
	for _, entry := range r.accepted.Unused() {
		i := slices.IndexFunc(r.checks, func(c *check) bool { return strings.EqualFold(c.Name, entry.Check) })
		if i >= 0 && !r.checks[i].isIncomplete() {
			warnings = append(warnings, problem.Failf("%s: unused: @%s has no finding %s", entry.Source(), entry.Check, entry))
		} else if len(warnings) > mostWarnings {
			untested = append(untested, strconv.Itoa(entry.Line))
		} else if _, err := r.Config.Query("@" + entry.Check); i < 0 && err != nil {
			warnings = append(warnings, problem.Failf("%s: unused: %w", entry.Source(), err).Hintf("%s", problem.HintOf(err)))
		} else {
			untested = append(untested, strconv.Itoa(entry.Line))
		}
	}
	if len(untested) > 0 {
		r.Console.Note(r.accepted.Name + ": unused, as their checks did not run or were incomplete: line " + someOf(untested))
	}
	return warnings
}

const mostWarnings = 50

func (r *run) warnOfSome(warnings []error) {
	for _, warning := range warnings[:min(len(warnings), mostWarnings)] {
		r.Console.Warn(warning)
	}
	if rest := len(warnings) - mostWarnings; rest > 0 {
		r.Console.Note(r.accepted.Name + " has " + counted(rest, "more bad, expired or unused line"))
	}
}
