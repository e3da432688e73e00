package types

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/awsq/awsq/internal/base/names"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/resolve"
	"github.com/awsq/awsq/rows"
)

// everything returns the uses that name every part of a type.
func everything(typ *Type) resolve.Uses {
	return resolve.Uses{IsWhole: true, Paths: typ.PartPaths()}
}

// fieldsOfType returns the columns of a type's details, with paths from there.
func fieldsOfType(typ *Type) (all fieldSet) {
	for _, column := range typ.Columns() {
		column.Path = strings.TrimPrefix(strings.TrimPrefix(column.Path, detailsColumn), ".")
		all = append(all, column)
	}
	return all
}

// mayBeInText reports whether a path goes on into a text column, which may hold JSON.
func (s fieldSet) mayBeInText(path string) bool {
	return slices.ContainsFunc(s, func(c rows.Column) bool { return c.Kind == registry.String && strings.HasPrefix(path, c.Path+".") })
}

func TestEveryLinkJoinsAFieldToAType(t *testing.T) {
	count := 0
	forEachType(t, func(typ *Type, fail func(string, ...any)) {
		fields := fieldsOfType(typ)
		for _, link := range typ.Links() {
			if count++; !fields.has(link.Path) && !fields.mayBeInText(link.Path) {
				fail("the link %s is no field", link.Path)
			}
			for _, field := range slices.Concat(conditions{link.when}.fields(), link.cut.fields()) {
				if field != "value" && !strings.HasPrefix(field, pairPrefix) && !fields.has(link.parent()+field) && !fields.has(field) {
					fail("the link %s reads %s, which is no field", link.Path, field)
				}
			}
			for _, name := range link.To {
				switch target := Find(name); {
				case name == AnyType:
					if !slices.Contains(LinkingTo(Find("sqs:queue")), typ) {
						fail(`write the link %s on a line of its own, with "*" in double quotes`, link.Path)
					}
				case target == nil:
					fail("the link %s leads to %s, which is no type", link.Path, name)
				case link.By != "" && !fieldsOfType(target).has(link.By):
					fail("%s has no field %s", name, link.By)
				}
			}
		}
	})
	t.Logf("%d links", count)
}

// reference matches the ends of paths, folded, that look like a reference to what people delete on awsq's word.
var reference = regexp.MustCompile(`(securitygroup|subnet|vpc|role|kmskey|kmsmasterkey|encryptionkey|cmk|certificate|` +
	`snapshot|bucket|queue|topic|function|lambda|loggroup)(id|arn|name|identifier|url|uri)?(s|list|set)?$|` +
	`(image|ami)(id)s?$|s3(uri|url|path|location)$`)

// references returns the text columns that look like references. A plain Id or Arn is judged with its parent's name.
func references(columns []rows.Column) (paths []string) {
	for _, column := range columns {
		segments := strings.Split(column.Path, ".")
		end := names.Fold(column.Leaf())
		if slices.Contains([]string{"id", "arn", "name", "groupid", "items"}, end) && len(segments) > 1 {
			end = names.Fold(names.Singular(segments[len(segments)-2])) + strings.TrimSuffix(strings.TrimPrefix(end, "group"), "items")
		}
		if column.Kind == registry.String && reference.MatchString(end) && !slices.Contains(paths, column.Path) {
			paths = append(paths, column.Path)
		}
	}
	return paths
}

// describingCalls returns the reads that are named for one resource of a type, and that the type does not make.
func describingCalls(typ *Type) (ops []*registry.Operation) {
	used, _ := typ.OperationsFor(everything(typ))
	for _, verb := range []string{"describe-", "get-"} {
		op := used[0].Service.Operation(verb + typ.kind())
		if op != nil && op.Verdict == registry.Read && !slices.Contains(used, op) {
			ops = append(ops, op)
		}
	}
	return ops
}

// A resource that nothing seems to use gets deleted, so no reference may go unnoticed.
func TestWhatLooksLikeAReferenceIsALinkOrIsExcused(t *testing.T) {
	byService := map[string][]string{}
	forEachType(t, func(typ *Type, fail func(string, ...any)) {
		e, fields, used := typ.entry, fieldsOfType(typ), map[string]bool{}
		isExcused := func(path string) (found bool) {
			for glob, reason := range e.NotLinks {
				if matchGlob(glob, path) && reason != "" {
					used[glob], found = true, true
				}
			}
			return found
		}
		own := slices.Concat([]string{e.ID.field(), e.Name.field(), e.Arn.field()}, e.Aliases)
		for _, path := range references(fields) {
			isLink := slices.ContainsFunc(e.Links, func(l Link) bool { return l.Path == path })
			if !isLink && !slices.Contains(own, path) && !isExcused(path) {
				byService[typ.Service] = append(byService[typ.Service], typ.kind()+" "+path)
			}
		}
		for _, op := range describingCalls(typ) {
			hidden := slices.DeleteFunc(references(rows.For(op).Columns()), func(path string) bool {
				leaf := rows.Column{Path: path}.Leaf()
				return slices.ContainsFunc(fields, func(c rows.Column) bool { return strings.EqualFold(c.Leaf(), leaf) })
			})
			if len(hidden) > 0 && !isExcused(op.Action()) {
				byService[typ.Service] = append(byService[typ.Service], fmt.Sprintf("%s lacks %s, which has %s", typ.kind(), op.Action(), hidden))
			}
		}
		for glob := range e.NotLinks {
			if !used[glob] {
				fail("notLinks excuses %s, which does not look like a reference", glob)
			}
		}
	})
	for _, service := range slices.Sorted(maps.Keys(byService)) {
		t.Run(service, func(t *testing.T) {
			t.Error("\n" + strings.Join(byService[service], "\n"))
		})
	}
}

func TestEveryTableColumnAndProblemNamesFields(t *testing.T) {
	forEachType(t, func(typ *Type, fail func(string, ...any)) {
		fields := fieldsOfType(typ)
		require := func(where string, paths []string) {
			for _, path := range paths {
				if !fields.has(path) && !fields.mayBeInText(path) {
					fail("%s names %s, which is no field", where, path)
				}
			}
		}
		for _, column := range typ.Table() {
			if field, isDetail := strings.CutPrefix(column.Path, detailsColumn+"."); isDetail {
				require("a column", []string{field})
			}
			require("the column "+column.Path, column.text.fields())
			isTaken := func(name string) bool { return strings.EqualFold(headOf(name), column.Path) }
			if column.IsMade() && (slices.ContainsFunc(commonNames, isTaken) ||
				slices.ContainsFunc(fields, func(c rows.Column) bool { return isTaken(c.Path) })) {
				fail("the title %s is a column already", column.Path)
			}
		}
		if _, err := typ.Health(time.Now()); err != nil {
			fail("%v", err)
		}
		for _, rule := range typ.entry.Problems {
			require("a problem", rule.Say.fields())
		}
	})
}

func TestEveryNounStandsForTypes(t *testing.T) {
	for _, noun := range Nouns() {
		if _, err := registry.FindService(noun); err == nil {
			t.Errorf("%s is a service", noun)
		}
		if i := slices.Index(OfNoun(noun), nil); i >= 0 {
			t.Errorf("%s: there is no type %s", noun, nouns()[noun][i])
		}
	}
}
