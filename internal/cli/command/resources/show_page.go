package resources

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/awsq/awsq/internal/base/names"
	"github.com/awsq/awsq/internal/base/secrets"
	"github.com/awsq/awsq/internal/cli/cmdline"
	"github.com/awsq/awsq/internal/cli/command"
	"github.com/awsq/awsq/internal/print/output"
	"github.com/awsq/awsq/inventory"
	"github.com/awsq/awsq/inventory/types"
	"github.com/awsq/awsq/query"
	"github.com/awsq/awsq/value"
)

// This file prints what show has found for a person.

// pageSection says how one of inventory.Shown's sections is printed.
type pageSection struct {
	name  string
	print func(p page, items []value.Field)
	// saysNone is true if the lack of items is an answer in itself. Otherwise an empty section is left out.
	saysNone bool
}

var pageSections = []pageSection{
	{"Problems", page.problems, true},
	{"Path", page.path, false},
	{"Uses", page.neighbours, false},
	{"UsedBy", page.neighbours, true},
	{"Alarms", page.alarms, true},
	{"Changes", page.changes, true},
}

type page struct {
	output.Page
	*shower
	// sendsRequests is true for a resource that may have a path, and so problems further down.
	sendsRequests bool
}

// printPage prints what a match is at once, and each section as soon as those before it are there.
func (s *shower) printPage(match inventory.Resource) error {
	p := page{Page: output.NewPage(s.Stdout, s.Terminal), shower: s}
	p.Title(cmp.Or(match.Name, match.ID), strings.Join(s.describeMatch(match), "  "))
	if err := p.wait("its details"); err != nil {
		return err
	}
	// The notes wait for the end of the page, as the sections are read in no order.
	var notes sync.Map
	s.show.Estate.Note = func(text string) { notes.Store(text, true) }
	defer func() {
		s.Console.StopProgress()
		var texts []string
		for text := range notes.Range {
			texts = append(texts, text.(string))
		}
		for _, text := range slices.Sorted(slices.Values(texts)) {
			s.Console.Note(text)
		}
	}()
	s.show.WithMetrics = true
	all, err := s.show.Read(s.ctx, []inventory.Resource{match}, s.fail)
	if err != nil || s.Ctx.Err() != nil {
		return err
	}
	p.fields(all[0])
	p.sendsRequests = len(types.Find(match.Type).Downstream()) > 0
	for _, read := range all[0].Sections {
		if err := p.wait("its next section"); err != nil {
			return err
		}
		section := read()
		if s.Ctx.Err() != nil {
			break
		}
		if p.section(section); section.Name == "Alarms" && all[0].Metrics != nil {
			p.metrics(all[0].Metrics())
		}
	}
	return p.Flush()
}

// wait writes the page so far, and says what is being read if that proves slow.
func (p page) wait(what string) error {
	err := p.Flush()
	p.Console.StopProgress()
	p.Console.SetStatus(func(int) string { return "awsq: reading " + what })
	p.Console.StartProgress()
	return err
}

// describeMatch returns what follows a match's name: its type, its ID and its place.
func (s *shower) describeMatch(match inventory.Resource) []string {
	words := []string{match.Type}
	if match.Name != "" && match.ID != match.Name && !strings.Contains(match.ID, match.Name+"/") {
		words = append(words, match.ID)
	}
	return append(words, strings.TrimSpace(cmp.Or(match.AccountName, match.Account)+" "+match.Region))
}

func (p page) fields(shown inventory.Shown) {
	if !p.Flags.Reveal {
		shown.Fields = secrets.Hide(shown.Fields)
	}
	var lines [][]string
	for _, field := range shown.Fields.Fields {
		lines = append(lines, []string{value.Printable(field.Name), p.Cell(field.Name, field.Value)})
	}
	if p.Grid(lines); shown.WhyUnknown != "" {
		p.Text(1, "some details could not be read: "+shown.WhyUnknown, true)
		p.checkWhole("Details", shown.WhyUnknown)
	}
}

func (p page) section(section inventory.Section) {
	style := pageSections[slices.IndexFunc(pageSections, func(s pageSection) bool { return s.name == section.Name })]
	switch items := section.Items.Fields; {
	case len(items) > 0:
		p.Section(section.Name, "")
		style.print(p, items)
	case section.WhyUnknown != "":
		p.Section(section.Name, "unknown")
	case section.Name == "Problems" && p.sendsRequests:
		p.Section(section.Name, "none of its own")
	case style.saysNone:
		p.Section(section.Name, "none")
	}
	if section.Remark != "" {
		p.Text(1, "("+section.Remark+")", false)
	}
	if section.WhyUnknown != "" {
		p.Text(1, "could not be read in full: "+section.WhyUnknown, true)
		p.checkWhole(section.Name, section.WhyUnknown)
	}
}

func (p page) cell(item value.Field, member string) string { return p.Cell(member, item.Get(member)) }

func (p page) problems(items []value.Field) {
	for _, item := range items {
		p.Text(1, item.Text, true)
	}
}

// path draws the steps as a tree, and ends with the line that shows the last one in trouble.
func (p page) path(items []value.Field) {
	var troubled value.Field
	isOwnProblem, home := false, p.homeRegion()
	lastRegion := cmp.Or(home, items[0].Get("Region").Text)
	for i, item := range items {
		depth, _ := strconv.Atoi(item.Get("Depth").Text)
		_, kind, _ := strings.Cut(p.cell(item, "Type"), ":")
		name, facts := p.cell(item, "Name"), p.cell(item, "Facts")
		health := cmp.Or(p.cell(item, "Health"), missing(item))
		if i == 0 {
			facts = ""
		}
		if name == "" && facts == "" {
			name = p.cell(item, "Id")
		}
		region := p.cell(item, "Region")
		if region == lastRegion || region == inventory.GlobalRegion || i == 0 {
			region = ""
		}
		lastRegion = cmp.Or(region, lastRegion)
		state := p.cell(item, "State")
		if slices.Contains([]string{"active", "running", "available"}, strings.ToLower(item.Get("State").Text)) {
			state = ""
		}
		p.Line(depth+1, kind, name, region, facts, state, health)
		if reason := item.Get("Reason").Text; reason != "" {
			p.Text(depth+2, reason, item.Get("Health").Text == "unhealthy")
		}
		for _, alarm := range item.Get("Alarms").Fields {
			// An alarm with several dimensions stands at the last step that it watches.
			isAlarm := func(other value.Field) bool { return other.Text == alarm.Text }
			if !slices.ContainsFunc(items[i+1:], func(below value.Field) bool {
				return slices.ContainsFunc(below.Get("Alarms").Fields, isAlarm)
			}) {
				p.Text(depth+2, "the alarm "+alarm.Text+" is ringing", true)
			}
		}
		if item.Get("Health").Text == "unhealthy" && !isOwnProblem {
			troubled = item
		}
		for _, line := range item.Get("Problems").Fields {
			// The targets' own lines say that.
			if i+1 == len(items) || !isAboutTarget(line.Text, items[i+1:]) {
				troubled, isOwnProblem = item, true
				p.Text(depth+2, line.Text, true)
			}
		}
	}
	if troubled.Get("Type").Text != "" {
		words := []string{troubled.Get("Id").Text, "--type", troubled.Get("Type").Text}
		if region := troubled.Get(
			"Region",
		).Text; region != home && region != inventory.GlobalRegion &&
			p.snapshot == nil {
			words = append(words, "--region", region)
		}
		p.Command("next: " + p.lineFor(words...))
	}
}

// homeRegion returns the one region that a line of show reads unless it names others, or "".
func (s *shower) homeRegion() (region string) {
	if where := s.show.Estate; where.Accounts != nil && len(s.Flags.Region) == 0 {
		_ = where.Accounts.Targets(nil).Each(s.ctx, func(target query.Target) error {
			region = target.Region
			return nil
		})
	}
	return region
}

func isAboutTarget(line string, below []value.Field) bool {
	return slices.ContainsFunc(below, func(item value.Field) bool {
		return item.Get("Health").Text != "" && strings.Contains(line, " "+item.Get("Facts").Text+" ")
	})
}

func missing(item value.Field) string {
	if item.Get("Missing").Text == "true" {
		return "(missing)"
	}
	return ""
}

// neighbours gives each type a line, with the names of its first few resources.
func (p page) neighbours(items []value.Field) {
	const mostNames = 8
	var order []string
	byType := map[string][]string{}
	for _, item := range items {
		name := p.cell(item, "Type")
		if byType[name] == nil {
			order = append(order, name)
		}
		byType[name] = append(
			byType[name],
			strings.TrimSpace(cmp.Or(p.cell(item, "Name"), p.cell(item, "Id"))+" "+missing(item)),
		)
	}
	var lines [][]string
	for _, name := range order {
		shown := byType[name]
		if len(shown) > mostNames+1 {
			shown = append(shown[:mostNames], fmt.Sprintf("and %d more, which -j lists", len(shown)-mostNames))
		}
		lines = append(lines, []string{name, strings.Join(shown, ", ")})
	}
	p.Grid(lines)
}

func (p page) alarms(items []value.Field) {
	for _, item := range items {
		since := p.cell(item, "Since")
		if since != "" {
			since = "since " + since
		}
		p.Line(1, p.cell(item, "State"), p.cell(item, "Name"), since)
		if reason := item.Get("Reason").Text; reason != "" && item.Get("State").Text == "ALARM" {
			p.Text(2, reason, false)
		}
	}
}

func (p page) changes(items []value.Field) {
	var lines [][]string
	for _, item := range items {
		lines = append(
			lines,
			[]string{p.cell(item, "Time"), p.cell(item, "Who"), p.cell(item, "Action"), p.cell(item, "Error")},
		)
	}
	p.Grid(lines)
}

// listMatches prints each of several matches with the line that shows it.
func (s *shower) listMatches(matches []inventory.Resource) error {
	p := page{Page: output.NewPage(s.Stdout, s.Terminal), shower: s}
	p.Title(s.show.Value, "is "+counted(len(matches), "resource"))
	for _, match := range matches {
		p.Section(
			cmp.Or(match.Name, match.ID),
			strings.TrimSpace(strings.Join(s.describeMatch(match), "  ")+"  "+match.State),
		)
		words := []string{match.ID, "--type", match.Type}
		for _, other := range matches {
			switch {
			case other.ID != match.ID || other.Type != match.Type:
			case other.Account != match.Account && !slices.Contains(words, "--account"):
				words = append(words, "--account", match.Account)
			case other.Region != match.Region && !slices.Contains(words, "--region"):
				words = append(words, "--region", match.Region)
			}
		}
		p.Command(s.lineFor(words...))
	}
	return p.Flush()
}

// lineFor returns a line of show with some words, and the user's flags that say where to look.
func (s *shower) lineFor(words ...string) string {
	kept := s.Line.FlagWords(func(d cmdline.Definition) bool {
		return command.SaysWhere(d) && d.Name != "mfa-code" && !slices.Contains(words, "--"+d.Name)
	})
	line := "awsq show"
	for _, word := range slices.Concat(words, kept) {
		line += " " + names.ShellQuote(word)
	}
	return line
}
