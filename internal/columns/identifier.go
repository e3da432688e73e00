package columns

import (
	"cmp"
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/base/lazy"
	"github.com/awsq/awsq/internal/base/names"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
)

// Identifier returns the path of the column that identifies an operation's rows
// in other commands, such as InstanceId or RoleName, or "" if none does.
func Identifier(op *registry.Operation) string {
	path, _ := newCandidates(op).identifier()
	return path
}

// candidates are the columns that could identify an operation's rows: those with one value, which is the row's own.
type candidates struct {
	op     *registry.Operation
	layout *rows.Layout
	// top are the paths at the top of the row, and nested those one or two levels down.
	top, nested []string
	nouns       []string
}

func newCandidates(op *registry.Operation) candidates {
	c := candidates{op: op, layout: rows.For(op), nouns: ownNouns(op)}
	for _, column := range c.layout.Columns() {
		switch {
		case column.InList || column.Open || column.Shared || column.Path == rows.ListColumn:
		case column.Depth() == 0:
			c.top = append(c.top, column.Path)
		case column.Depth() <= 2:
			c.nested = append(c.nested, column.Path)
		}
	}
	return c
}

// identifier also reports whether the column is only a guess, which may not tell all rows apart.
func (c candidates) identifier() (path string, isGuess bool) {
	if id := entryFor(c.op).ID; id != "" {
		return id, false
	}
	if key := c.layout.KeyColumn(); key != "" && !strings.HasPrefix(key, "_") {
		return key, false
	}
	if len(c.top) == 1 && c.layout.IsListing() && c.hasOneColumn() {
		return c.top[0], false
	}
	usual := c.preferred(c.named(c.usualNouns(), usualEndings, "key"))
	if usual != "" && (!c.layout.IsListing() || c.isOwn(usual)) {
		return usual, false
	}
	if own := c.own(); len(own) > 0 {
		return own[0], false
	}
	if usual != "" && !c.isParents(usual) || !c.layout.IsListing() {
		// The rows of DescribeInstanceStatus have nothing but the instance's ID.
		return usual, false
	}
	return cmp.Or(append(c.guesses(), usual)...), true
}

func (c candidates) hasOneColumn() bool {
	return !slices.ContainsFunc(c.layout.Columns(), func(other rows.Column) bool {
		return !other.Shared && other.Path != c.top[0]
	})
}

var (
	usualEndings = []string{"identifier", "id", "name", "arn", "url"}
	// The ending "" finds a column that is named like the row, as clusterVersion in DescribeClusterVersions.
	rareEndings = []string{"", "number", "code", "key", "uri", "path"}
)

// usualNouns has "" in the place of a bare Id or Name: after the name of the reply's list.
func (c candidates) usualNouns() []string {
	nouns := resourceNouns(c.op)
	return slices.Insert(nouns, min(len(nouns), len(names.Words(c.layout.Resource()))), "")
}

// named returns the top columns that are a noun and an ending, in that order, and then those with further names.
func (c candidates) named(nouns, endings []string, further ...string) (paths []string) {
	byName := make(map[string]string, len(c.top))
	for _, path := range slices.Backward(c.top) {
		byName[names.Fold(path)] = path
	}
	for _, noun := range nouns {
		for _, ending := range endings {
			paths = append(paths, byName[noun+ending])
		}
	}
	for _, name := range further {
		paths = append(paths, byName[name])
	}
	return unique(only(paths, func(path string) bool { return path != "" }))
}

// preferred returns the path that other commands are likeliest to take, or "" if there is none.
// A role has a RoleId too, but every command takes its RoleName.
func (c candidates) preferred(paths []string) string {
	isTaken := func(path string) bool { return c.parameterFor(path) != nil }
	isShort := func(path string) bool { return !isARNColumn(path) }
	return cmp.Or(slices.Concat(firstOf(paths, isTaken), firstOf(paths, isShort), paths)...)
}

func isARNColumn(path string) bool { return strings.HasSuffix(strings.ToLower(path), "arn") }

// parameterFor returns the operation's parameter for one or several values of a column, or nil.
func (c candidates) parameterFor(path string) *registry.Member {
	for _, m := range c.op.Input().Members() {
		if names.Fold(names.Singular(m.Name)) == names.Fold(path) {
			return m
		}
	}
	return nil
}

// isParents reports whether a column of a listing names what a required parameter does, so that all rows of a call
// share it. A bare Id or Arn, or one that is named after the rows, only looks like its parameter.
func (c candidates) isParents(path string) bool {
	isSame := func(m *registry.Member) bool {
		isTwin := stemOf(path) != "" && stemOf(m.Name) == stemOf(path) && identifyingColumn().MatchString(path)
		return m.Required && m.Shape.Kind != registry.List && (isTwin || names.Fold(m.Name) == names.Fold(path))
	}
	if !c.layout.IsListing() || !slices.ContainsFunc(c.op.Input().Members(), isSame) {
		return false
	}
	return len(c.versions()) > 0 || !slices.Contains(c.named(c.nouns, usualEndings, "id", "arn"), path)
}

// stemOf returns, folded, what an identifier is named after: "bot" for botId, and "" for Id.
func stemOf(name string) string { return names.Fold(identifyingColumn().ReplaceAllString(name, "")) }

// isOwn reports whether a column is named after the rows, or after nothing, and is not their parent's.
func (c candidates) isOwn(path string) bool {
	own := c.named(append(slices.Clip(c.nouns), ""), usualEndings, append(slices.Clip(c.nouns), "key")...)
	return slices.Contains(own, path) && !c.isParents(path)
}

// versions returns the columns that number the rows of a listing of versions.
func (c candidates) versions() []string {
	if !versionsOperation().MatchString(c.op.Name) {
		return nil
	}
	nouns := append(slices.Clip(c.nouns), "version", "semanticversion", "revision")
	isVersion := func(noun string) bool { return versionNoun().MatchString(noun) }
	return c.named(only(nouns, isVersion), []string{"", "number", "id", "identifier", "name"})
}

var (
	versionsOperation = lazy.Regexp(`(Versions|Revisions|History)($|By|For)`)
	versionNoun       = lazy.Regexp(`(version|revision)$`)
	identifyingColumn = lazy.Regexp(`(^(?i:id|arn|name|identifier)|I[dD]|Identifier|Name|Arn|ARN)$`)
	// borrowedColumn matches the identifiers of what owns, made or serves a resource.
	borrowedColumn = lazy.Regexp(`(?i)owner|creat|modified|updated|kms|encryption|credential|display|account|catalog|` +
		`(request|role|topic|vpc|subnet|zone|region|registry|store|type|status|state|dns)(id|name|arn)$`)
	// keyColumn matches what else may tell rows apart.
	keyColumn = lazy.Regexp(`(?i)(key|number|digest|hash|thumbprint|fingerprint|principal|address|ip|cidr\w*|prefix|` +
		`path|ur[il]|email|domain|host|version|revision|code|region|account|accountid|label|title)$`)
	// fleetingColumn matches what says something of a row, and never which row it is.
	fleetingColumn = lazy.Regexp(`(?i)(status|state|count|score|rate|message|(error|failure|status)code)$`)
)

// own returns the columns that are surely the rows' own identifiers, the likeliest first.
func (c candidates) own() []string {
	return only(unique(slices.Concat(
		c.versions(), c.named(c.nouns, usualEndings), c.named([]string{""}, usualEndings, "uuid"),
		c.endingInNoun(), c.wrapped(),
	)), func(path string) bool { return !c.isParents(path) })
}

// endingInNoun finds MonitoringJobDefinitionName in the rows of ListModelBiasJobDefinitions.
func (c candidates) endingInNoun() (paths []string) {
	const shortestNoun = len("jobrun")
	for _, noun := range only(c.nouns, func(noun string) bool { return len(noun) >= shortestNoun }) {
		for _, ending := range usualEndings {
			paths = append(paths, only(c.top, func(path string) bool {
				return strings.HasSuffix(names.Fold(path), noun+ending) && !borrowedColumn().MatchString(path)
			})...)
		}
	}
	// Of TransitGatewayAttachmentId and AccepterTransitGatewayAttachmentId, the longer is another's.
	return only(unique(paths), func(path string) bool {
		isEndOfPath := func(other string) bool { return other != path && strings.HasSuffix(path, other) }
		return !slices.ContainsFunc(paths, isEndOfPath)
	})
}

// wrapped finds the identifier of a resource that lies one level down, as CachePolicy.Id does.
func (c candidates) wrapped() (paths []string) {
	for _, ending := range usualEndings {
		paths = append(paths, only(c.nested, func(path string) bool {
			parent, leaf, _ := strings.Cut(names.Fold(path), ".")
			noun, hasEnding := strings.CutSuffix(leaf, ending)
			isOwn := slices.Contains(c.nouns, strings.TrimSuffix(names.Singular(parent), "detail"))
			// The longest noun says enough by itself, as in ASSERTION.SafetyRuleArn.
			isSpelledOut := len(c.nouns) > 0 && noun == names.Singular(c.nouns[0]) && c.layout.IsListing()
			return hasEnding && (isSpelledOut || isOwn && (noun == "" || slices.Contains(c.nouns, noun)))
		})...)
	}
	return paths
}

// guesses returns the columns that may tell a listing's rows apart, the likeliest first.
func (c candidates) guesses() []string {
	var shown []string
	for _, word := range entryFor(c.op).Columns {
		shown = append(shown, strings.Trim(word, "^$"))
	}
	isIdentifying := func(path string) bool {
		return identifyingColumn().MatchString(path) && !borrowedColumn().MatchString(path)
	}
	isKey := func(path string) bool { return isIdentifying(path) || keyColumn().MatchString(path) }
	shallow := only(c.nested, func(path string) bool { return strings.Count(path, ".") == 1 })
	return only(unique(slices.Concat(
		c.abbreviated(), c.named(c.nouns, rareEndings), only(shown, isKey), only(c.top, isIdentifying),
		only(c.top, isKey), only(c.top, identifyingColumn().MatchString), only(shallow, isIdentifying),
		only(c.top, func(path string) bool { return strings.HasSuffix(strings.ToLower(path), "type") }),
	)), c.mayIdentify)
}

// abbreviated finds the identifiers whose words all occur in the operation's name, as ImportTaskId does in
// DescribeImportImageTasks. One whose word comes later is first, since a name ends with what it is about.
func (c candidates) abbreviated() []string {
	subject := ownSubject(c.op)
	for i, word := range subject {
		subject[i] = names.Singular(word)
	}
	place := func(path string) (last int) {
		words := names.Words(path)
		for _, word := range words[:len(words)-1] {
			if last = slices.Index(subject, names.Singular(word)); last < 0 {
				break
			}
		}
		return last
	}
	paths := only(c.top, func(path string) bool { return identifyingColumn().MatchString(path) && place(path) >= 0 })
	slices.SortStableFunc(paths, func(a, b string) int { return place(b) - place(a) })
	return paths
}

// distinctions returns the guesses, and the kinds and times that tell events about one resource apart.
func (c candidates) distinctions() []string {
	paths := c.guesses()
	for _, column := range c.layout.Columns() {
		if slices.Contains(c.top, column.Path) && (column.Kind == registry.Enum || column.Kind == registry.Time) {
			paths = append(paths, column.Path)
		}
	}
	return unique(paths)
}

func (c candidates) mayIdentify(path string) bool {
	i := slices.IndexFunc(c.layout.Columns(), func(column rows.Column) bool { return column.Path == path })
	kinds := []registry.Kind{registry.String, registry.Enum, registry.Int, registry.Long}
	if i < 0 || c.isParents(path) || fleetingColumn().MatchString(path) {
		return false
	}
	column := c.layout.Columns()[i]
	return slices.Contains(kinds, column.Kind) && !column.InList && !column.Shared
}
