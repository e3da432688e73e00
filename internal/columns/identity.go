package columns

import (
	"cmp"
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/base/lazy"
	"github.com/awsq/awsq/internal/base/secrets"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

// The fields that ProjectLine adds.
const (
	UniqueField = "_Unique"
	PlaceField  = "_Place"
)

// wholeRow names the column of rows that have no identifier, and so stand for themselves.
const wholeRow = "Row"

// Identity says what -q prints for the rows of one operation.
type Identity struct {
	// Path names the column. It is "" if the operation gives one row, and nothing identifies that.
	Path string
	// fallbacks stand in, in this order, where a row lacks that column.
	fallbacks []string
	// unique are the columns that together tell apart rows which share an identifier, such as a name.
	unique []string
	// place are the columns within which an identifier must be unique: the account, the region, and any parents.
	place []string
	// context are the fields that say where a row came from.
	context    []string
	isFreeForm bool
	// natural is set if the identifier is a column of the natural rows only, as the key of a tag is.
	natural *rows.Natural
}

// IdentityOf returns the identity of an operation's rows. leading are the columns of the parameters that were looked
// up for it, the outermost first.
func IdentityOf(op *registry.Operation, leading []string) Identity {
	c := newCandidates(op)
	path, isGuess := c.identifier()
	identity := Identity{Path: path, unique: entryFor(op).Unique, context: slices.Clip(leading)}
	identity.place = []string{"_Account", "_Region"}
	identity.fallbacks = slices.Concat(only(c.named(c.usualNouns(), usualEndings, "key"), c.isOwn), c.own())
	for _, column := range c.layout.Columns() {
		member, _, _ := strings.Cut(column.Path, ".")
		identity.isFreeForm = identity.isFreeForm || column.Path == ""
		if column.Shared {
			identity.context = append(identity.context, member)
		}
		// The rows of a further list are of another kind, with identifiers of their own.
		if column.Path == rows.ListColumn {
			identity.fallbacks = append(identity.fallbacks, c.guesses()...)
		}
	}
	hasPath := func(column rows.Column) bool { return column.Path == path }
	if natural := c.layout.Natural(DefaultEach(op)); path != "" && !slices.ContainsFunc(c.layout.Columns(), hasPath) {
		identity.natural = natural
	}
	switch {
	case isGuess && path != "":
		identity.fallbacks, identity.unique = c.guesses(), unique(append([]string{path}, c.distinctions()...))
	case c.layout.IsListing() && identity.unique == nil && strings.HasSuffix(strings.ToLower(path), "name"):
		identity.unique = slices.Concat(firstOf(c.own(), isARNColumn), firstOf(c.own(), isIDColumn))
		identity.unique = identity.unique[:min(1, len(identity.unique))]
		// Commands take the name beside its parent, so a twin under another parent is no reason for an ARN.
		identity.place = append(identity.place, leading...)
	case c.layout.IsListing():
		identity.Path = cmp.Or(path, wholeRow)
	case len(leading) > 0:
		// A setting, such as a bucket's versioning, goes by the resource that has it.
		identity.Path = cmp.Or(path, leading[len(leading)-1])
		identity.fallbacks = append(identity.fallbacks, leading[len(leading)-1])
	}
	return identity
}

func isIDColumn(path string) bool { return strings.HasSuffix(strings.ToLower(path), "id") }

// Project returns an object with the row's identifier under Path. A row without one stands for itself, as JSON,
// unless it only holds the place of an empty parent.
func (i Identity) Project(row value.Value) value.Value {
	return value.OfObject(value.Field{Name: i.Path, Value: i.of(row)})
}

// ProjectLine is Project for -q. Where different rows may share an identifier, it adds what output.NewQuiet needs to
// tell them apart: the line to print then, and the row's place.
func (i Identity) ProjectLine(row value.Value) value.Value {
	projected := i.Project(row)
	if len(i.unique) == 0 {
		return projected
	}
	textAt := func(paths []string) value.Value {
		var parts []string
		for _, path := range paths {
			if text := row.At(path).Text; text != "" {
				parts = append(parts, text)
			}
		}
		return value.OfString(strings.Join(parts, "/"))
	}
	return projected.With(UniqueField, textAt(i.unique)).With(PlaceField, textAt(i.place))
}

// freeKey matches the fields that identify the result of a query, such as resourceId.
var freeKey = lazy.Regexp(`^(?i:resourceid|id|arn)$`)

func (i Identity) of(row value.Value) value.Value {
	if i.natural != nil {
		return value.OfList(i.natural.Expander()(row)...).At(i.Path)
	}
	for _, path := range append([]string{i.Path}, i.fallbacks...) {
		switch id := row.At(path); {
		case id.IsEmpty() || path == wholeRow:
		case id.IsScalar():
			return id
		default:
			// A partition goes by several values.
			return value.OfString(joined(id, "/"))
		}
	}
	own := slices.DeleteFunc(slices.Clone(row.Fields), func(field value.Field) bool {
		return strings.HasPrefix(field.Name, "_") || slices.Contains(i.context, field.Name)
	})
	for _, field := range own {
		if i.isFreeForm && field.IsScalar() && field.Text != "" && freeKey().MatchString(field.Name) {
			return field.Value
		}
	}
	if len(own) == 0 {
		return value.Value{}
	}
	return value.OfString(secrets.Hide(value.OfObject(own...)).JSON())
}
