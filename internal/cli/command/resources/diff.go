package resources

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/cli/cmdline"
	"github.com/awsq/awsq/internal/cli/command"
	"github.com/awsq/awsq/inventory"
	"github.com/awsq/awsq/inventory/types"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/query"
	"github.com/awsq/awsq/value"
)

// Diff is awsq diff.
var Diff = &command.Command{
	Syntax:   diffSyntax(),
	Usage:    []command.Form{{Line: "diff OLD [NEW]", Summary: "show what changed since a --save snapshot"}},
	Complete: func(operands []string) command.Completion { return command.Completion{IsFile: len(operands) < 2} },
	Run:      inEstate((*estate).runDiff),
}

func diffSyntax() cmdline.Syntax {
	s := syntax("diff", "coverage", "from")
	s.FlagHint = "leave it out; snapshots are given as words: awsq diff OLD [NEW]"
	s.Locked = func(line cmdline.Line) string {
		// With --demo it needs no file.
		if len(line.Operands()) == 0 {
			return ""
		}
		return "reads files"
	}
	return s
}

func changeTable() table {
	defaults := []string{"Change", "Type", "Id", "Name", "Path", "Old", "New"}
	return table{
		columns:    slices.Concat(defaults, []string{"Reason", "Arn", detailColumn}),
		onTerminal: []string{"Change", "Type", "Id", "Name", detailColumn}, piped: defaults, identifier: "Id",
	}
}

// detailColumn joins Path, Old and New, so that a narrow table keeps them together. Only a terminal's table has it.
const detailColumn = "Detail"

func detailOf(c inventory.Change) string {
	text := func(v value.Value) string {
		switch {
		case v.Kind == value.Absent:
			return "none"
		case v.IsScalar() && v.Text != "":
			return v.Text
		}
		return v.JSON()
	}
	switch {
	case c.Path == "":
		return c.Reason
	case c.Kind == inventory.Unknown:
		return c.Path + ": " + c.Reason
	}
	return c.Path + ": " + text(c.Old) + " → " + text(c.New)
}

// differ is one run of diff. The estate's source is the new side.
type differ struct {
	*estate
	old *inventory.Snapshot
	// counts has the rows of each kind, and hidden the defaults that came or went.
	counts  map[inventory.ChangeKind]int
	hidden  int
	isWhole bool
	// failed holds the accounts and types whose coverage has a failure on either side.
	failed map[[2]string]bool
}

func (e *estate) runDiff() (code int, err error) {
	d := &differ{estate: e, counts: map[inventory.ChangeKind]int{}, failed: map[[2]string]bool{}}
	switch {
	case len(e.words) == 0 && e.Flags.Demo:
		d.old, err = e.openDemoPast()
	case len(e.words) == 0:
		err = problem.Usagef("diff needs a snapshot").
			Hintf("save one with awsq inventory --save FILE, and later run awsq diff FILE")
	default:
		d.old, err = e.openSnapshot(e.words[0])
	}
	if err != nil {
		return 0, err
	}
	defer func() { _ = d.old.Close() }()
	if len(e.words) > 1 {
		err = d.openNew(e.words[1])
	} else {
		err = d.listAgain()
	}
	if err != nil {
		return 0, err
	}
	if (d.old.Header.Aggregator == "") != (e.aggregatorName() == "") {
		return 0, problem.Usagef("only one side comes from an aggregator, whose resources have other fields than a listing's").
			Hintf("compare two snapshots that were taken in the same way")
	}
	q, err := e.compile(changeTable(), min(len(e.words), 2))
	if err != nil {
		return 0, err
	}
	return e.answer(q, d.produce, d.conclude)
}

func (d *differ) openNew(path string) (err error) {
	if d.snapshot, err = d.openSnapshot(path); err != nil {
		return err
	}
	if d.snapshot.Header.Taken.Before(d.old.Header.Taken) {
		d.Console.Note(fmt.Sprintf("%s is older than %s, so added and removed are the other way round", path, d.old.Name))
	}
	d.source, d.labels = d.snapshot, mergeLabels(d.old.Header.Labels, d.snapshot.Header.Labels)
	return d.narrow(d.old, d.snapshot)
}

// listAgain sets the new side to a listing of the old one's types. Targets that the line does not name are the old ones.
func (d *differ) listAgain() error {
	keepsType, err := d.typeFilter([]*inventory.Snapshot{d.old})
	if err != nil {
		return err
	}
	if len(d.types) == 0 {
		return problem.Usagef("%s has no type left to list again", d.old.Name).Hintf("check --type and --skip-type")
	}
	// A selector that needs the organization chooses only among the new accounts.
	words, _ := d.placeWords()
	words = slices.DeleteFunc(words, func(w placeWord) bool { return w.flag == "profile" || d.old.Header.Aggregator != "" })
	d.old.Keep = func(place inventory.Place, typeName string) bool {
		return keepsType(typeName) && keepsPlace(words, place)
	}
	d.takeTargetsFrom(d.old)
	if err := d.openLive(); err != nil {
		return err
	}
	if source, ok := d.source.(aggregatorSource); ok {
		// The old side was narrowed by a --type of its own, which this line does not repeat.
		covered := d.old.Summary.Types()
		isOther := func(t inventory.TypeSummary) bool { return types.Find(t.Type) == nil }
		hadOthers := len(covered) >= len(types.All()) || slices.ContainsFunc(covered, isOther)
		source.aggregator.WithOthers = source.aggregator.WithOthers && hadOthers
		d.source = source
	}
	d.labels = mergeLabels(d.old.Header.Labels, d.labels)
	return nil
}

func (d *differ) takeTargetsFrom(old *inventory.Snapshot) {
	f, was := &d.Flags, old.Header.Targets
	f.Demo = f.Demo || was.Demo
	f.FromAggregator = cmp.Or(f.FromAggregator, old.Header.Aggregator)
	f.Role = cmp.Or(f.Role, was.Role)
	if len(f.Region) == 0 {
		f.Region, f.SkipRegion = was.Region, slices.Concat(was.SkipRegion, f.SkipRegion)
		// Several regions without a flag came from the list of accounts, which gives each account its own again.
		isFromList := (f.AccountsFile != "" || was.AccountsCommand) && len(old.Summary.Regions()) > 1
		if len(f.Region) == 0 && len(was.Profile) == 0 && !isFromList {
			f.Region = old.Summary.Regions()
		}
	}
	namesAccounts := f.Org || f.SSO || f.AccountsCommand || f.AccountsFile != ""
	if !namesAccounts && len(f.Account) == 0 && len(f.Profile) == 0 {
		f.Profile = was.Profile
	}
	if !namesAccounts {
		f.Org, f.SSO, f.AccountsCommand = was.Org, was.SSO, was.AccountsCommand
		if f.SkipAccount = slices.Concat(was.SkipAccount, f.SkipAccount); len(f.Account) == 0 {
			f.Account = was.Account
		}
	}
}

// mergeLabels returns the labels that either list has, in their usual order.
func mergeLabels(a, b []string) []string {
	all := []string{query.AccountLabel, query.AccountNameLabel, query.ProfileLabel, query.RegionLabel}
	return slices.DeleteFunc(all, func(label string) bool { return !slices.Contains(a, label) && !slices.Contains(b, label) })
}

// errNoAnswer ends a diff whose new side could not sign in anywhere. Every resource would be unknown.
var errNoAnswer = errors.New("nothing could be read")

// answering is a source that fails if it reached no account.
type answering struct {
	inventory.Source
	summary *inventory.Summary
}

func (s answering) Read(ctx context.Context, to inventory.Receiver) error {
	if err := s.Source.Read(ctx, to); err != nil || s.summary.HasAnswer() {
		return err
	}
	return errNoAnswer
}

func (d *differ) produce(ctx context.Context) error {
	source := d.source
	if d.snapshot == nil {
		source = answering{source, &d.summary}
	}
	err := inventory.Diff(ctx, d.old, source, inventory.DiffReceiver{
		Change: d.take,
		NewCovered: func(c inventory.Coverage) error {
			d.noteFailure(c)
			return d.cover(c)
		},
		OldCovered: func(c inventory.Coverage) error {
			d.noteFailure(c)
			for i := range c.Failures {
				c.Failures[i].Message += " (when " + d.old.Name + " was saved)"
			}
			d.fail(c.Failures)
			return nil
		},
	})
	if d.isWhole = err == nil; errors.Is(err, errNoAnswer) {
		return nil
	}
	return err
}

func (d *differ) take(c inventory.Change) error {
	// A change within a default, such as a rule in the default security group, is somebody's doing.
	isHidden := c.IsDefault && c.Path == "" && !d.Flags.IncludeDefaults
	if c.Kind == inventory.Unknown && (!isHidden || c.IsOutOfScope) {
		d.failUnknown(c)
	}
	if isHidden {
		d.hidden++
		return nil
	}
	d.counts[c.Kind]++
	row := c.Row()
	if detail := detailOf(c); d.isTerminalTable && detail != "" {
		row = row.With(detailColumn, value.OfString(detail))
	}
	return d.give(c.Place, row)
}

// noteFailure records that a side's coverage has a failure of its own to report.
func (d *differ) noteFailure(c inventory.Coverage) {
	if c.Status.IsFailure() {
		d.failed[[2]string{c.Account, c.Type}] = true
	}
}

// failUnknown reports an unknown resource for which no coverage has a failure, so that the exit code is never 0.
func (d *differ) failUnknown(c inventory.Change) {
	hint := "compare the same types, accounts and regions, or choose them with --type, --account and --region"
	if !c.IsOutOfScope {
		for _, account := range []string{c.Account, ""} {
			if d.failed[[2]string{account, c.Type}] || d.failed[[2]string{account, inventory.AnyType}] {
				return
			}
		}
		hint = "these resources may or may not exist; --skip-type leaves their type out"
	}
	f := problem.Failure{
		Account: c.Account, AccountName: c.AccountName, Profile: c.Profile, Region: c.Region, Resource: c.Type,
		Stage: problem.StageCall, Reason: problem.Reason{Code: "NotCovered", Message: c.Reason, Hint: hint},
	}
	if !d.reported[f] {
		d.reported[f] = true
		d.to.Fail(f)
	}
}

func (d *differ) conclude() {
	if !d.isWhole {
		return
	}
	var parts []string
	for _, kind := range []inventory.ChangeKind{inventory.Added, inventory.Removed, inventory.Changed, inventory.Unknown} {
		if d.counts[kind] > 0 {
			parts = append(parts, grouped(d.counts[kind])+" "+string(kind))
		}
	}
	d.Console.Note(fmt.Sprintf("%s since %s, in %s", cmp.Or(strings.Join(parts, ", "), "no change"),
		d.old.Header.Taken.Format("2006-01-02 15:04 MST"), counted(len(d.summary.Types()), "type")))
	if d.hidden > 0 {
		d.Console.Note(fmt.Sprintf("hid %s of AWS's own; --include-defaults shows them", counted(d.hidden, "default")))
	}
}
