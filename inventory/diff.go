package inventory

import (
	"bytes"
	"cmp"
	"context"
	"hash/maphash"
	"strings"

	"github.com/awsq/awsq/internal/base/spool"
	"github.com/awsq/awsq/inventory/types"
	"github.com/awsq/awsq/value"
)

// ChangeKind is what happened to a resource.
type ChangeKind string

// The kinds. Unknown stands for whatever one side could not read.
const (
	Added   ChangeKind = "added"
	Removed ChangeKind = "removed"
	Changed ChangeKind = "changed"
	Unknown ChangeKind = "unknown"
)

// Change is a resource that came or went, or one field of a resource that changed.
// An Unknown one without an ID stands for all that a failure may hide of its type.
type Change struct {
	Place
	Kind                ChangeKind
	Type, ID, Name, Arn string
	// Path names the field within the details, or is "" for the resource as a whole.
	Path string
	// Old and New may be absent. Of a list they hold just the items that went and came.
	Old, New value.Value
	// IsDefault is true if AWS put the resource there itself.
	IsDefault bool
	// Reason says why an Unknown change is not known.
	Reason string
	// IsOutOfScope is true if it is not known because one side did not ask for this type in this place.
	IsOutOfScope bool
}

// Row returns the columns that diff prints, without those of the place.
func (c Change) Row() value.Value {
	row := fields(nil).addText("Change", string(c.Kind)).addText("Type", c.Type).addText("Id", c.ID)
	row = row.addText("Name", c.Name).addText("Path", c.Path).add("Old", c.Old).add("New", c.New)
	return row.addText("Reason", c.Reason).addText("Arn", c.Arn).object()
}

func newChange(kind ChangeKind, r Resource) Change {
	return Change{Place: r.Place, Kind: kind, Type: r.Type, ID: r.ID, Name: r.Name, Arn: r.Arn, IsDefault: r.IsDefault}
}

// DiffReceiver takes what Diff finds. Its functions are called by one goroutine at a time, and none may be nil.
type DiffReceiver struct {
	Change                 func(Change) error
	OldCovered, NewCovered func(Coverage) error
}

// Diff gives what changed from a snapshot to another source: first the resources that only the source has, in its
// order, and then the others in the snapshot's order. The source's secrets are masked as a snapshot's are.
//
// It keeps two hashes of each resource in memory, and parses only those whose lines differ.
func Diff(ctx context.Context, old *Snapshot, now Source, to DiffReceiver) error {
	d := &differ{
		DiffReceiver: to, seeds: [2]maphash.Seed{maphash.MakeSeed(), maphash.MakeSeed()},
		index: make(map[key]int, old.resources), entries: make([]entry, old.resources),
		isFromConfig: old.Header.Aggregator != "",
	}
	d.old.name, d.now.name = old.Name, "the current listing"
	defer func() { _ = d.differing.Close() }()

	if err := old.read(ctx, pass{covered: d.old.recorder(to.OldCovered), resource: d.remember}); err != nil {
		return err
	}
	if err := d.readNew(ctx, now); err != nil {
		return err
	}
	if d.open > 0 {
		isOpen := func(position int, _ []byte) bool { return d.entries[position].isOpen }
		if err := old.read(ctx, pass{wants: isOpen, fields: allFields, resource: d.settle}); err != nil {
			return err
		}
	}
	return d.reportUnread()
}

// differ is the state of one Diff.
type differ struct {
	DiffReceiver
	old, now side
	seeds    [2]maphash.Seed
	// isFromConfig is true for an aggregator's resources.
	isFromConfig bool
	keyText      []byte
	// entries has the old resources by their position, which index gives for a key. It is onlyNew for an added one.
	index   map[key]int
	entries []entry
	open    int
	// differing holds the new lines of resources whose lines differ.
	differing spool.Spool
	// hasUnknown holds the accounts and types for which an Unknown change was given.
	hasUnknown map[accountType]bool
}

const onlyNew = -1

// entry is what is known of one old resource.
type entry struct {
	oldHash uint64
	// newLine lies in differing. It is empty until a differing line is read.
	newLine spool.Span
	// isOpen is true unless the resource is unchanged, or is not compared.
	isOpen bool
}

// key stands for a resource's place, type and ID. It has 128 bits, so that no two resources share one.
type key [2]uint64

func (d *differ) keyOf(r *Resource) key {
	typeName, id := r.Type, r.ID
	// The type and the ID of a resource from AWS Config depend on the release of awsq. Config's own do not.
	if d.isFromConfig {
		if t := configTypes()[r.Type]; t != nil && len(t.names) > 0 {
			typeName = t.names[0]
		}
		id = cmp.Or(r.Arn, id)
	}
	d.keyText = d.keyText[:0]
	for _, part := range [...]string{r.Account, r.Region, typeName, id} {
		d.keyText = append(append(d.keyText, part...), 0)
	}
	return key{maphash.Bytes(d.seeds[0], d.keyText), maphash.Bytes(d.seeds[1], d.keyText)}
}

func (d *differ) remember(line *savedLine) error {
	d.old.sight(&line.Resource)
	key := d.keyOf(&line.Resource)
	// Two profiles may lead to one account.
	if _, isRepeat := d.index[key]; !isRepeat {
		d.index[key], d.open = line.position, d.open+1
		d.entries[line.position] = entry{oldHash: maphash.Bytes(d.seeds[0], line.text), isOpen: true}
	}
	return nil
}

func (d *differ) readNew(ctx context.Context, now Source) error {
	covered := d.now.recorder(d.NewCovered)
	if snapshot, ok := now.(*Snapshot); ok {
		d.now.name = snapshot.Name
		return snapshot.read(ctx, pass{covered: covered, resource: func(line *savedLine) error {
			return d.takeNew(&line.Resource, line.text)
		}})
	}
	var line []byte
	return now.Read(ctx, Receiver{Covered: covered, Resources: each(func(r Resource) error {
		line = r.masked().appendLine(line[:0])
		return d.takeNew(&r, bytes.TrimSpace(line))
	})})
}

func (d *differ) takeNew(r *Resource, line []byte) (err error) {
	d.now.sight(r)
	key := d.keyOf(r)
	position, isKnown := d.index[key]
	if !isKnown {
		d.index[key] = onlyNew
		return d.give(d.old.judgeAbsence(newChange(Added, *r)))
	}
	if position == onlyNew {
		return nil
	}
	switch e := &d.entries[position]; {
	case !e.isOpen || e.newLine.Length > 0:
	case e.oldHash == maphash.Bytes(d.seeds[0], line):
		e.isOpen, d.open = false, d.open-1
	default:
		e.newLine, err = d.differing.Add(line)
	}
	return err
}

// settle reports what became of a resource of the old side.
func (d *differ) settle(line *savedLine) error {
	span := d.entries[line.position].newLine
	if span.Length == 0 {
		return d.give(d.now.judgeAbsence(newChange(Removed, line.Resource)))
	}
	text := make([]byte, span.Length)
	if _, err := d.differing.ReadAt(text, span.Offset); err != nil {
		return err
	}
	return d.compare(line.Resource, readResource(text))
}

func (d *differ) compare(before, after Resource) error {
	isVolatile := func(string) bool { return false }
	if t := types.Find(after.Type); t != nil {
		if isVolatile = t.IsVolatile; d.isFromConfig {
			isVolatile = configTypes()[t.Name].isVolatile
		}
	}
	for _, field := range differencesOf(before, after, isVolatile) {
		change := newChange(Changed, after)
		change.Path, change.Old, change.New = field.path, field.old, field.new
		switch {
		case after.IsPartial && mayBeUnread(field.new, field.old):
			change.Kind, change.Reason = Unknown, "not all details were read in "+d.now.name
		case before.IsPartial && mayBeUnread(field.old, field.new):
			change.Kind, change.Reason = Unknown, "not all details were read in "+d.old.name
		}
		if err := d.give(change); err != nil {
			return err
		}
	}
	return nil
}

// mayBeUnread reports whether a partial resource's field could differ from the other's for want of a detail call.
func mayBeUnread(own, other value.Value) bool {
	return own.IsEmpty() || !own.IsScalar() && other.Kind != value.Absent
}

func (d *differ) give(change Change) error {
	if change.Kind == Unknown && !change.IsOutOfScope {
		if d.hasUnknown == nil {
			d.hasUnknown = map[accountType]bool{}
		}
		d.hasUnknown[accountType{strings.Clone(change.Account), strings.Clone(change.Type)}] = true
	}
	return d.Change(change)
}

// reportUnread gives one change for each account and type with a failure, unless a resource already stands for it.
func (d *differ) reportUnread() error {
	for _, s := range []*side{&d.old, &d.now} {
		for _, change := range s.unread {
			if d.hasUnknown[accountType{change.Account, change.Type}] {
				continue
			}
			if err := d.give(*change); err != nil {
				return err
			}
		}
	}
	return nil
}
