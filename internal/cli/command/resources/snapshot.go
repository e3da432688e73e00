package resources

import (
	"cmp"
	"context"
	"errors"
	"io/fs"
	"slices"

	"github.com/awsq/awsq/inventory"
	"github.com/awsq/awsq/problem"
)

// startSaving makes the source write a snapshot of all that it gives. It fails before any call if it cannot write.
func (e *estate) startSaving() (*inventory.SnapshotWriter, error) {
	if e.snapshot != nil {
		return nil, problem.Usagef("--save is for a new listing, and this one comes from a snapshot").
			Hintf("copy the file instead")
	}
	f := e.Flags
	header := inventory.Header{
		Taken: e.Now, Program: "awsq " + e.Version, Labels: e.labels, Aggregator: f.FromAggregator,
		Targets: inventory.TargetFlags{
			Profile: f.Profile, Region: f.Region, SkipRegion: f.SkipRegion, Account: f.Account, SkipAccount: f.SkipAccount,
			Org: f.Org, SSO: f.SSO, AccountsCommand: f.AccountsCommand, Demo: f.Demo, Role: f.Role,
		},
	}
	writer, err := inventory.CreateSnapshot(f.Save, header)
	if err == nil {
		e.source = savingSource{e, e.source, writer}
		// The file goes at the signal, since the process may be killed before a blocked write lets it end.
		context.AfterFunc(e.Ctx, writer.Discard)
	}
	return writer, err
}

// savingSource reads its source to the end for the snapshot, also once --limit or a closed pipe wants no more rows.
type savingSource struct {
	e      *estate
	source inventory.Source
	writer *inventory.SnapshotWriter
}

func (s savingSource) Read(_ context.Context, to inventory.Receiver) error {
	var unwanted error
	var summary inventory.Summary
	err := s.source.Read(s.e.Ctx, inventory.Receiver{
		Resources: func(resources []inventory.Resource) error {
			if unwanted == nil {
				unwanted = to.Resources(resources)
			}
			return s.writer.Resources(resources)
		},
		Covered: func(c inventory.Coverage) error {
			// A failure is still reported, as the snapshot lacks that part.
			if summary.Add(c); unwanted == nil || c.Status.IsFailure() {
				unwanted = cmp.Or(unwanted, to.Covered(c))
			}
			return s.writer.Covered(c)
		},
	})
	switch {
	case s.e.Ctx.Err() != nil:
		return s.e.Ctx.Err()
	case err != nil || !summary.HasAnswer():
	case s.wouldLoseOlder(&summary):
		s.e.to.Fail(problem.Failure{Stage: problem.StageList, Reason: problem.Reason{
			Code:    problem.GenericCode,
			Message: "no resource could be listed, so " + s.e.Flags.Save + " was not replaced",
			Hint:    "inventory --coverage says why; to save the empty result, give --save another name",
		}})
	default:
		if err = s.writer.Commit(); err == nil {
			s.e.savedTo = s.e.Flags.Save
		}
	}
	return cmp.Or(err, unwanted)
}

// wouldLoseOlder reports whether a listing that is empty because it failed would replace a file that is not.
func (s savingSource) wouldLoseOlder(now *inventory.Summary) bool {
	hasResources := func(t inventory.TypeSummary) bool { return t.Count+t.Defaults > 0 }
	isAnyListed := now.Statuses[inventory.Listed] > 0
	if slices.ContainsFunc(now.Types(), hasResources) || isAnyListed && !now.IsPartial() {
		return false
	}
	path := s.e.Flags.Save
	if path == "-" {
		path = "./-"
	}
	older, err := inventory.OpenSnapshot(s.e.Ctx, path)
	if err != nil {
		return !isAnyListed && !errors.Is(err, fs.ErrNotExist)
	}
	defer func() { _ = older.Close() }()
	isUnread := map[string]bool{}
	for _, t := range now.Types() {
		isUnread[t.Type] = t.Unread > 0
	}
	return slices.ContainsFunc(older.Summary.Types(), func(t inventory.TypeSummary) bool {
		return hasResources(t) && (!isAnyListed || isUnread[t.Type])
	})
}

func (e *estate) noteSaved() {
	switch {
	case e.savedTo != "" && e.summary.IsPartial():
		e.Console.Note("saved " + e.savedTo + ", which records what was not read")
	case e.savedTo != "":
		e.Console.Note("saved " + e.savedTo)
	case e.Flags.Save != "":
		e.Console.Note("no snapshot was saved, and an older " + e.Flags.Save + " is unchanged")
	}
}

// openSnapshot opens a snapshot, and shows that the check of a large one takes a while.
func (e *estate) openSnapshot(path string) (*inventory.Snapshot, error) {
	e.Console.SetStatus(func(int) string { return "awsq: reading " + path })
	e.Console.StartProgress()
	defer e.Console.SetStatus(nil)
	defer e.Console.StopProgress()
	return inventory.OpenSnapshot(e.Ctx, path)
}
