package inventory

import (
	"slices"
	"strings"
	"sync"

	"github.com/awsq/awsq/inventory/types"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/resolve"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

// This file has the columns that rows get only where a query names them. To add a kind, write a columnMaker, and give
// it a line in addColumn.

// addedColumn is a top-level column, with the columns under it and the maker of its cells.
type addedColumn struct {
	columns []rows.Column
	// path is the field that rows get.
	path  string
	maker columnMaker
}

// columnMaker makes the cells of one or more added columns. It is safe for concurrent use.
type columnMaker interface {
	// needs returns the common columns that it reads of a type's resources.
	needs(t *types.Type) []string
	// describe returns the operations that it calls itself, and lines for --explain.
	describe() ([]*registry.Operation, []string, error)
	// cells returns, for each of some rows of one type and place, what to add to it. It must not change them.
	cells(from reader, batch []*resourceRow) [][]cell
}

// cell is an added column's value in one row. If whyUnknown is set, the value may lack items.
type cell struct {
	path string
	value.Value
	whyUnknown string
	// from has, for each item of a link's list, the resource that it is of.
	from []*linkedResource
}

// addColumn implements query.Table.Add.
func (r *Resources) addColumn(key string) (columns []rows.Column, err error) {
	head, _, _ := strings.Cut(key, ".")
	for _, known := range r.added {
		if known.path == key || !strings.Contains(head, "/") && strings.EqualFold(known.path, head) {
			return known.columns, nil
		}
	}
	var added *addedColumn
	switch {
	case strings.Contains(head, "/"):
		added, err = r.addLink(key)
	case strings.EqualFold(head, usesColumn), strings.EqualFold(head, usedByColumn):
		added, err = r.addNeighbours(strings.EqualFold(head, usesColumn))
	case strings.EqualFold(head, pathColumn):
		added, err = r.addPath()
	case strings.EqualFold(head, alarmsColumn):
		added, err = r.addAlarms()
	case strings.EqualFold(head, changesColumn):
		added, err = r.addChanges()
	case strings.EqualFold(head, metricsColumn) && (key != head || r.IsNoun && r.metrics() != nil):
		added, err = r.addMetric(key)
	case strings.EqualFold(key, problemsColumn):
		added = plainColumn(problemsColumn, true, &problemsMaker{estate: r.Estate})
	case strings.EqualFold(key, ownerColumn):
		added = plainColumn(ownerColumn, false, ownerMaker{})
	default:
		added, err = r.addTableColumn(key)
	}
	if added == nil || err != nil {
		return nil, err
	}
	r.added = append(r.added, added)
	return added.columns, nil
}

func plainColumn(path string, isList bool, maker columnMaker) *addedColumn {
	return &addedColumn{[]rows.Column{{Path: path, Kind: registry.String, InList: isList}}, path, maker}
}

// used returns the makers of the added columns that a query reads, each once.
func (r *Resources) used(uses resolve.Uses) (makers []columnMaker) {
	for _, added := range r.added {
		if reads(uses.Paths, added.path) && !slices.Contains(makers, added.maker) {
			makers = append(makers, added.maker)
		}
	}
	return makers
}

// usesOf returns a query's uses of a type, with what its added columns are made from.
func (r *Resources) usesOf(t *types.Type, uses resolve.Uses) resolve.Uses {
	for _, maker := range r.used(uses) {
		uses.Paths = slices.Concat(uses.Paths, maker.needs(t))
	}
	if t.MayBeShared() && r.hasSeveralAccounts() {
		uses.Paths = append(slices.Clip(uses.Paths), ownerColumn)
	}
	return uses
}

// addColumns adds the cells of each maker. The makers work side by side, as each may wait for AWS.
func addColumns(from reader, makers []columnMaker, batch []*resourceRow) {
	if len(batch) == 0 {
		return
	}
	made := make([][][]cell, len(makers))
	var making sync.WaitGroup
	for i, maker := range makers {
		making.Go(func() { made[i] = maker.cells(from, batch) })
	}
	making.Wait()
	for _, cells := range made {
		for i, r := range batch {
			for _, c := range cells[i] {
				r.add(c.path, c.Value)
				r.markUnknown(c.whyUnknown, c.path)
				if c.from != nil {
					r.linked = append(r.linked, c)
				}
			}
		}
	}
}

// eachCell makes one cell for each row.
func eachCell(batch []*resourceRow, of func(*resourceRow) cell) [][]cell {
	cells := make([][]cell, len(batch))
	for i, r := range batch {
		cells[i] = []cell{of(r)}
	}
	return cells
}

// callsNothing is for a maker that reads only the rows.
type callsNothing struct{}

func (callsNothing) describe() ([]*registry.Operation, []string, error) { return nil, nil, nil }

const ownerColumn = "Owner"

type ownerMaker struct{ callsNothing }

func (ownerMaker) needs(*types.Type) []string { return []string{ownerColumn} }

func (ownerMaker) cells(_ reader, batch []*resourceRow) [][]cell {
	return eachCell(batch, func(r *resourceRow) cell {
		if reason := r.whyUnknown(ownerColumn); reason != "" {
			return cell{path: ownerColumn, whyUnknown: reason}
		}
		return cell{path: ownerColumn, Value: value.OfString(ownerOf(r.t, r.Resource))}
	})
}

const problemsColumn = "Problems"

// problemsMaker gives the lines of a type's conditions of ill health.
type problemsMaker struct {
	callsNothing
	estate Estate
	// byType holds a *types.Health for each *types.Type.
	byType sync.Map
}

func (m *problemsMaker) healthOf(t *types.Type) *types.Health {
	health, isKnown := m.byType.Load(t)
	if !isKnown {
		compiled, err := t.Health(m.estate.Now)
		if err != nil {
			panic(err) // The tests of the types' data rule it out.
		}
		health, _ = m.byType.LoadOrStore(t, compiled)
	}
	return health.(*types.Health)
}

func (m *problemsMaker) needs(t *types.Type) []string { return m.healthOf(t).Paths }

func (m *problemsMaker) cells(_ reader, batch []*resourceRow) [][]cell {
	return eachCell(batch, func(r *resourceRow) cell {
		lines, whyUnknown := m.healthOf(r.t).Problems(r.withMarks(), r.typesPlace())
		return cell{path: problemsColumn, Value: listOf(lines), whyUnknown: whyUnknown}
	})
}

func listOf(texts []string) value.Value {
	items := make([]value.Value, len(texts))
	for i, text := range texts {
		items[i] = value.OfString(text)
	}
	return value.OfList(items...)
}

// addTableColumn adds a column that a type's table makes, such as Running, or returns nil.
func (r *Resources) addTableColumn(title string) (*addedColumn, error) {
	for i := 0; r.IsNoun && i < len(r.Types()); i++ {
		column, ok := r.Types()[i].MadeColumn(title)
		switch {
		case ok && column.Link != "":
			return r.addLinkedNames(column.Path, column.Link)
		case ok:
			return plainColumn(column.Path, false, templateMaker{title: column.Path}), nil
		}
	}
	return nil, nil
}

type templateMaker struct {
	callsNothing
	title string
}

func (m templateMaker) needs(t *types.Type) []string {
	column, _ := t.MadeColumn(m.title)
	return column.Paths()
}

func (m templateMaker) cells(_ reader, batch []*resourceRow) [][]cell {
	column, _ := batch[0].t.MadeColumn(m.title)
	return eachCell(batch, func(r *resourceRow) cell {
		if text := column.Text(r.Details, r.typesPlace()); text != "" {
			return cell{path: m.title, Value: value.OfString(text)}
		}
		return cell{path: m.title, whyUnknown: r.whyUnknown(column.Paths()...)}
	})
}
