package resources

import (
	"cmp"
	"context"
	"fmt"
	"path"
	"slices"
	"strings"
	"sync/atomic"

	"github.com/awsq/awsq/internal/cli/cmdline"
	"github.com/awsq/awsq/internal/cli/command"
	"github.com/awsq/awsq/internal/cli/console"
	"github.com/awsq/awsq/inventory"
	"github.com/awsq/awsq/inventory/types"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry"
)

// Find is awsq find. Its name may be left out before a word that can only be something to find.
var Find = &command.Command{
	Syntax: findSyntax(),
	Usage:  []command.Form{{Line: "[find] ID|ARN|IP|HOST", Summary: "say what it is, and what refers to it"}},
	Run:    inEstate((*estate).runFind),
}

func findSyntax() cmdline.Syntax {
	s := syntax("find", "coverage")
	s.Matches = func(start cmdline.Start) bool {
		if len(start.Words) == 0 || start.IsService || cmdline.NamesSavedQuery(start.Words) {
			return false
		}
		word := start.Words[0]
		return strings.ContainsAny(word, "-.:/") && !isSlipForHost(word) && inventory.IsIdentifier(word)
	}
	return s
}

// isSlipForHost reports whether a word in the form of a host name is rather a file, or a service and an action.
// It would otherwise start a search of every type.
func isSlipForHost(word string) bool {
	if strings.ContainsAny(word, ":/") {
		return false
	}
	first, rest, _ := strings.Cut(word, ".")
	if _, err := registry.FindService(first); err == nil && !strings.Contains(rest, ".") {
		return true
	}
	fileEndings := []string{".snapshot", ".gz", ".json", ".jsonl", ".yaml", ".yml", ".csv", ".txt"}
	return slices.Contains(fileEndings, path.Ext(word))
}

func matchTable() table {
	defaults := []string{"Relation", "Type", "Id", "Name", "Path"}
	return table{
		columns:    slices.Concat(defaults, []string{"Paths", "Value", "Arn", "Owner"}),
		onTerminal: append(defaults, "Owner"), piped: defaults, identifier: "Id",
	}
}

// finder is one run of find.
type finder struct {
	*estate
	sought string
	// isUnique is true for an ARN or a prefixed ID, whose own row is given before the search has ended.
	isUnique bool
	// waiting holds the matches that are put in order at the end.
	waiting []inventory.Match
	counts  map[inventory.Relation]int
	isWhole bool
	// announced counts the notes on what the value is.
	announced atomic.Int32
}

func (e *estate) runFind() (int, error) {
	if len(e.words) == 0 || strings.TrimSpace(e.words[0]) == "" {
		return 0, problem.Usagef("find needs a value").
			Hintf("give an ID, an ARN, a name, an address or a URL: awsq find 10.0.1.21")
	}
	f := &finder{estate: e, sought: strings.TrimSpace(e.words[0]), counts: map[inventory.Relation]int{}}
	if region := regionOfARN(f.sought); region != "" && len(e.Flags.Region) == 0 && e.Flags.From+e.Flags.FromAggregator == "" {
		e.Flags.Region = []string{region}
	}
	if err := e.openSource(); err != nil {
		return 0, err
	}
	if e.sweep != nil {
		e.sweep.AsArrived = true
		isLeftOut := func(t *types.Type) bool { return !slices.Contains(e.types, t) }
		sought := inventory.NewSought(f.sought)
		e.sweep.First = slices.DeleteFunc(sought.FirstTypes(), isLeftOut)
		f.isUnique = len(slices.DeleteFunc(inventory.LikelyTypes(f.sought), isLeftOut)) > 0
		if !f.isUnique && !e.Flags.Quiet && !e.Flags.Demo && e.Flags.Output != "jsonl" {
			e.sweep.Seen = func(r inventory.Resource) {
				if sought.IsSurely(r) {
					f.announce(r.Place, r.Type, cmp.Or(r.Name, r.ID))
				}
			}
		}
	}
	q, err := e.compile(matchTable(), 1)
	if err != nil {
		return 0, err
	}
	return e.answer(q, f.produce, f.conclude)
}

// regionOfARN returns the region that an ARN names, or "".
func regionOfARN(text string) string {
	if parts := strings.SplitN(text, ":", 6); len(parts) == 6 && parts[0] == "arn" && !strings.ContainsAny(parts[3], "*?,") {
		return parts[3]
	}
	return ""
}

func (f *finder) produce(ctx context.Context) error {
	err := inventory.Find(ctx, f.source, f.sought, f.take, f.cover)
	f.isWhole = err == nil
	// What was found before an interruption is still shown.
	slices.SortFunc(f.waiting, inventory.CompareMatches)
	for _, m := range f.waiting {
		if giveErr := f.give(m.Place, m.Row()); giveErr != nil {
			return giveErr
		}
	}
	return err
}

func (f *finder) take(m inventory.Match) error {
	f.counts[m.Relation]++
	isOwnRow := m.Relation == inventory.Is && f.isUnique
	if isOwnRow && f.waitsForAllRows() {
		f.announce(m.Place, m.Type, m.Name)
	}
	if m.Relation == inventory.Is && m.Owner != "" {
		f.Console.Note(fmt.Sprintf("the account %s owns %s, and shares it", m.Owner, m.ID))
	}
	if isOwnRow || f.Flags.Output == "jsonl" && f.Flags.Limit == nil && f.sweep != nil {
		return f.give(m.Place, m.Row())
	}
	f.waiting = append(f.waiting, m)
	return nil
}

// announce says what the value is while the search goes on. It is safe for concurrent use.
func (f *finder) announce(place inventory.Place, typeName, name string) {
	const most = 5
	if f.announced.Add(1) <= most {
		f.Console.Note(fmt.Sprintf("%s is %s in %s; looking for references",
			f.sought, strings.TrimSpace(typeName+" "+name), strings.TrimSpace(place.Account+" "+place.Region)))
	}
}

// waitsForAllRows reports whether the output shows nothing until the search has ended.
func (f *finder) waitsForAllRows() bool {
	return f.Flags.Output != "jsonl" && f.Flags.Output != "json" && !f.Flags.Quiet && !f.Flags.Demo
}

// conclude says how far the search went. It never calls a resource unused: code and other accounts may refer to it.
func (f *finder) conclude() {
	if !f.isWhole {
		return
	}
	read := 0
	for _, t := range f.summary.Types() {
		if t.Unread == 0 && (t.Listed > 0 || f.aggregatorName() == "") {
			read++
		}
	}
	where := fmt.Sprintf("in these %s, %s", counted(read, "type"), f.describeScope())
	if references := f.counts[inventory.Refers]; references > 0 {
		f.Console.Note(counted(references, "reference") + " " + where)
	} else {
		f.Console.Note("no reference " + where)
	}
	if f.counts[inventory.Is] == 0 {
		f.Console.Say(append([]string{"awsq: none of their resources is " + f.sought}, console.HintLines(f.widerSearch())...)...)
	}
	if f.summary.IsPartial() || f.aggregatorName() != "" {
		f.noteCoverage()
	}
}

// widerSearch returns the flags that would search more, as a hint, or "".
func (e *estate) widerSearch() string {
	var flags []string
	isLive := e.Flags.From+e.Flags.FromAggregator == ""
	if isLive && len(e.Flags.Region) == 0 {
		flags = append(flags, "--region all")
	}
	if isLive && len(e.summary.Accounts()) == 1 && !e.Flags.Org {
		flags = append(flags, "--org")
	}
	if len(flags) == 0 {
		return ""
	}
	return "to look further, add " + strings.Join(flags, " or ")
}
