package inventory

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/awsq/awsq/internal/base/unknown"
	"github.com/awsq/awsq/inventory/types"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/query"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/resolve"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

// Show finds what a value is, and reads all about it. Its methods repeat calls, so give them the context of one
// query.Accounts.NewRound.
type Show struct {
	Estate Estate
	// Value is as for Find.
	Value string
	// Types, if set, are the only ones that it may be of.
	Types []*types.Type
	// Wants, if set, chooses the sections by their names.
	Wants func(section string) bool
	// WithMetrics gives a single match its main metrics.
	WithMetrics bool
	// Concurrency and Timeout are as in a Sweep.
	Concurrency int
	Timeout     time.Duration
}

// showSections are the added columns that a shown resource gets, in the order of its page.
var showSections = []string{problemsColumn, pathColumn, usesColumn, usedByColumn, alarmsColumn, changesColumn}

func (s Show) limits() query.Query {
	return query.Query{Concurrency: s.Concurrency, Timeout: s.Timeout}
}

// Found is what a value is.
type Found struct {
	Matches []Resource
	// Summary covers what was searched. Failures are those that may hide a match.
	Summary  Summary
	Failures []problem.Failure
	// MayExist is true if a type that the value is likely of could not be read.
	MayExist bool
}

// attempts returns the searches for the value, each with types that no earlier one had in full.
func (s Show) attempts(yield func(attempt, []*types.Type) bool) {
	all := newSought(s.Value).attempts()
	if s.Types != nil {
		all = []attempt{{types: func() []*types.Type { return s.Types }}}
	}
	tried := map[*types.Type]bool{}
	for _, a := range all {
		var chosen []*types.Type
		for _, t := range a.types() {
			isSaved := s.Estate.Snapshot == nil || s.Estate.Snapshot.Summary.types[t.Name] != nil
			if !tried[t] && (isSaved || a.isByID || s.Types != nil) && (s.Estate.Skips == nil || !s.Estate.Skips(t)) {
				chosen, tried[t] = append(chosen, t), !a.isByID
			}
		}
		if len(chosen) > 0 && !yield(a, chosen) {
			return
		}
	}
}

// Find returns the resources that the value is, as they were listed. It stops at the first types that have one: those
// that the form of the value points to, then the nouns, then all others.
func (s Show) Find(ctx context.Context) (found Found, err error) {
	l := &lookup{sought: newSought(s.Value), estate: s.Estate, limits: s.limits(), bestRank: noRank}
	s.startHistory(ctx, l.sought)
	for a, chosen := range s.attempts {
		var coverage []Coverage
		l.covered = func(c Coverage) { coverage = append(coverage, c) }
		if err := l.try(ctx, chosen, a.isByID); err != nil {
			return found, err
		}
		hasFailed := slices.ContainsFunc(coverage, func(c Coverage) bool { return c.Status.IsFailure() })
		if a.isByID && !l.isSettled() && !hasFailed {
			continue
		}
		for _, c := range coverage {
			found.Summary.Add(c)
			if c.Type != certificateType || !l.isSettled() {
				found.Failures = append(found.Failures, c.Failures...)
			}
		}
		found.MayExist = found.MayExist || hasFailed && !a.isLastResort
		// Where nothing has answered, the rest would only repeat the failure some hundred times.
		if l.isSettled() || a.isByID || hasFailed && !found.Summary.HasAnswer() && len(chosen) > mostLikely {
			break
		}
	}
	if found.Matches = l.best(); len(found.Matches) > 0 && l.isUnique() {
		found.Failures = nil
	}
	return found, nil
}

// startHistory starts to read the region's latest writes, if the value is sure to need them: for its changes, or else
// for its deletion. CloudTrail answers so few calls a second that the page would otherwise wait for it.
func (s Show) startHistory(ctx context.Context, sought sought) {
	isRegional := prefixedID().MatchString(sought.innermost()) || (Sought{sought}).Region() != ""
	if s.Estate.Snapshot != nil || !s.wants(changesColumn) || !isRegional || len(s.Estate.Accounts.Labels()) > 0 {
		return
	}
	go func() {
		// The round keeps the replies, and whoever asks again reports a failure.
		_ = s.Estate.Accounts.Targets(nil).Each(ctx, func(target query.Target) error {
			return trail{s.Estate, target, s.limits()}.read(ctx, nil).err
		})
	}()
}

func (s Show) wants(section string) bool { return s.Wants == nil || s.Wants(section) }

// mostLikely is how many types the form of a value usually points to. Their failure says nothing about the others.
const mostLikely = 3

// List gives found each resource of Types with its ID and its name, for a choice among them. What cannot be read
// is left out.
func (s Show) List(ctx context.Context, found func(Resource)) {
	source, sweep := s.Estate.open(s.limits(), s.Types, nil, nil)
	if sweep != nil {
		sweep.AsArrived = true
		sweep.uses = func(*types.Type) resolve.Uses { return resolve.Uses{Paths: []string{types.OwnName}} }
	}
	_ = source.Read(ctx, Receiver{Covered: func(Coverage) error { return nil }, Resources: each(func(r Resource) error {
		found(r)
		return nil
	})})
}

// Deletion says when and by whom CloudTrail saw the value deleted, or returns "". It is a courtesy, so a failure to ask
// is none of the answer's.
func (s Show) Deletion(ctx context.Context) string {
	sought := newSought(s.Value)
	if s.Estate.Snapshot != nil || sought.network.IsValid() {
		return ""
	}
	called := []string{sought.innermost()}
	if strings.HasPrefix(called[0], "arn:") {
		called = append(called, lastPart(called[0]))
	}
	var mu sync.Mutex
	var asking sync.WaitGroup
	var latest event
	slots := make(chan struct{}, max(s.Concurrency, query.DefaultConcurrency))
	_ = s.Estate.Accounts.Targets(nil).Each(ctx, func(target query.Target) error {
		slots <- struct{}{}
		asking.Go(func() {
			defer func() { <-slots }()
			for _, e := range (trail{s.Estate, target, s.limits()}).read(ctx, called).writes {
				mu.Lock()
				if e.time().After(latest.time()) && e.deletes(called, sought.likelyTypes()) {
					latest = e
				}
				mu.Unlock()
			}
		})
		return ctx.Err()
	})
	if asking.Wait(); latest.action() == "" {
		return ""
	}
	return fmt.Sprintf(
		"it was deleted at %s by %s, with %s",
		latest.time().UTC().Format(time.RFC3339),
		latest.who(),
		latest.action(),
	)
}

// Section is a part of what is shown of a resource.
type Section struct {
	Name string
	// Items is a list. If WhyUnknown is set, it may lack some.
	Items      value.Value
	WhyUnknown string
	// Remark says how far the section looked, if that is not plain.
	Remark string
}

// Shown is a resource, whole.
type Shown struct {
	Resource
	// Fields are its main ones, by their titles. WhyUnknown is set if some of its details could not be read.
	Fields     value.Value
	WhyUnknown string
	// Sections are in the order of the page. Each waits until it has been read.
	Sections []func() Section
	// Metrics waits for its main metrics. It is nil if it has none, or none were asked for.
	Metrics func() MainMetrics
}

// resourcesOf returns the resources of a type with the sections as added columns. Only a single match has changes.
func (s Show) resourcesOf(t *types.Type, isSingle bool) (*Resources, error) {
	r := &Resources{Types: func() []*types.Type { return []*types.Type{t} }, IncludeDefaults: true, Estate: s.Estate}
	for _, name := range showSections {
		if !s.wants(name) || name == changesColumn && (!isSingle || s.Estate.Snapshot != nil) {
			continue
		}
		if _, err := r.addColumn(name); err != nil {
			return nil, err
		}
	}
	return r, nil
}

func (r *Resources) usesOfShown(t *types.Type) resolve.Uses {
	uses := resolve.Uses{IsWhole: true, Paths: slices.Clone(showSections)}
	for _, column := range t.Table() {
		uses.Paths = append(append(uses.Paths, column.Path), column.Paths()...)
	}
	return uses
}

// Read returns some matches, whole, and starts to read their sections. fail is called concurrently.
func (s Show) Read(ctx context.Context, matches []Resource, fail func(problem.Failure)) ([]Shown, error) {
	all := make([]Shown, len(matches))
	positions := map[string][]int{}
	for i, m := range matches {
		positions[m.Type], all[i].Resource = append(positions[m.Type], i), m
	}
	var reading sync.WaitGroup
	defer reading.Wait()
	for name, own := range positions {
		t := types.Find(name)
		r, err := s.resourcesOf(t, len(matches) == 1)
		if err != nil {
			return nil, err
		}
		var listed []Resource
		for _, i := range own {
			listed = append(listed, matches[i])
		}
		reading.Go(func() {
			batch, from := r.reread(
				reader{ctx: ctx, limits: s.limits(), fail: fail},
				t,
				listed,
				r.usesOf(t, r.usesOfShown(t)),
			)
			for k, i := range own {
				all[i] = Shown{
					Resource:   *batch[k].Resource,
					Fields:     batch[k].mainFields(),
					WhyUnknown: batch[k].whyPartial(),
				}
			}
			if s.WithMetrics && len(matches) == 1 {
				all[0].Metrics = startMainMetrics(from, s.Estate, batch[0])
			}
			for _, added := range r.added {
				read := startSection(from, added, batch)
				for k, i := range own {
					all[i].Sections = append(all[i].Sections, func() Section { return read()[k] })
				}
			}
		})
	}
	return all, nil
}

// startSection starts to make a section of some rows. The function that it returns waits for them.
func startSection(from reader, added *addedColumn, batch []*resourceRow) func() []Section {
	var remark string
	switch m := added.maker.(type) {
	case *linkMaker:
		m.only = batch
	case alarmsMaker:
		m.only = batch
	case *changesMaker:
		m.searched = func(window string) { remark = window }
	}
	read := sync.OnceValue(func() (sections []Section) {
		for _, cells := range added.maker.cells(from, batch) {
			sections = append(sections, Section{added.path, cells[0].Value, cells[0].whyUnknown, remark})
		}
		return sections
	})
	go read()
	return read
}

// whyPartial says why a resource lacks some of what a whole row has, or returns "".
func (r *resourceRow) whyPartial() string {
	if marks := unknown.Marks(r.markedRow(r.t, nil, Estate{})); len(marks.Fields) > 0 {
		return marks.Fields[0].Text
	}
	return unknown.Marks(r.row).Get(detailsColumn).Text
}

// mainFields returns the cells of a resource's table, and what else it is known by.
func (r *resourceRow) mainFields() value.Value {
	main := fields(nil).addText("State", r.State)
	for _, column := range r.t.Table() {
		title, isDetail := strings.CutPrefix(column.Path, detailsColumn+".")
		if cell := r.row.At(column.Path); isDetail && !cell.IsEmpty() {
			main = main.add(title, cell)
		} else if column.IsMade() {
			main = main.addText(title, column.Text(r.Details, r.typesPlace()))
		}
	}
	aliases := slices.DeleteFunc(slices.Clone(r.Aliases), func(alias string) bool {
		return alias == r.Arn || slices.ContainsFunc(main, func(f value.Field) bool { return f.Text == alias })
	})
	main = main.addTexts("Aliases", aliases).add("Created", r.Created)
	if owner := ownerOf(r.t, r.Resource); owner != r.Account {
		main = main.addText(ownerColumn, owner)
	}
	return main.addText("Arn", r.Arn).add(rows.TagsColumn, r.Tags).object()
}

// Plan returns the operations that showing the value may call, and lines that describe them. Unless its form or Types
// say what it is, that is every type's.
func (s Show) Plan() (all []*registry.Operation, lines []string, err error) {
	var searched []*types.Type
	for _, chosen := range s.attempts {
		chosen = slices.DeleteFunc(chosen, func(t *types.Type) bool { return slices.Contains(searched, t) })
		if len(chosen) > 0 {
			searched, lines = append(searched, chosen...), append(lines, describeAttempt(chosen, len(lines) == 0))
		}
	}
	if len(searched) == 0 || s.Estate.Snapshot != nil {
		return nil, lines, nil
	}
	r := &Resources{Types: func() []*types.Type { return searched }, Estate: s.Estate}
	uses := resolve.Uses{IsWhole: true, Paths: slices.Clone(showSections)}
	for _, name := range showSections {
		if !s.wants(name) {
			continue
		}
		if _, err := r.addColumn(name); err != nil {
			return nil, nil, err
		}
	}
	for _, t := range searched {
		own, err := r.Operations(t, r.usesOfShown(t))
		if err != nil {
			return nil, nil, err
		}
		all = append(all, own...)
	}
	for _, maker := range r.used(uses) {
		more, described, err := maker.describe()
		if err != nil {
			return nil, nil, err
		}
		all, lines = append(all, more...), append(lines, described...)
	}
	more, described, err := planMainMetrics(s.Estate, searched)
	return append(all, more...), append(lines, described...), err
}

func describeAttempt(chosen []*types.Type, isFirst bool) string {
	const mostNamed = 6
	var named []string
	for _, t := range chosen[:min(len(chosen), mostNamed)] {
		named = append(named, t.Name)
	}
	text := "look among " + strings.Join(named, ", ")
	if len(chosen) > mostNamed {
		text += fmt.Sprintf(" and %d more types", len(chosen)-mostNamed)
	}
	if !isFirst {
		return "without a match, " + text
	}
	return text
}
