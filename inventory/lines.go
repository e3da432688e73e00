package inventory

import (
	"bufio"
	"encoding/json"
	"errors"
	"io"
	"net/netip"
	"strings"

	"github.com/tidwall/gjson"

	"github.com/awsq/awsq/internal/base/secrets"
	"github.com/awsq/awsq/inventory/internal/jsonline"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/query"
	"github.com/awsq/awsq/value"
)

// This file turns resources and coverage into lines of JSON, and back. docs/inventory.md describes the lines.

// maxLine is the longest line that is read, in bytes. A reply from AWS is far smaller.
const maxLine = 64 << 20

func newLineScanner(from io.Reader) *bufio.Scanner {
	scanner := bufio.NewScanner(from)
	scanner.Buffer(nil, maxLine)
	return scanner
}

// appendLine appends the resource as one line. Details come last, so that a reader can stop before them.
func (r Resource) appendLine(to []byte) []byte {
	var networks []string
	for _, network := range r.Networks {
		networks = append(networks, network.String())
	}
	row := make(fields, 0, 16).addText(query.AccountLabel, r.Account).addText(query.AccountNameLabel, r.AccountName)
	row = r.addColumns(row.addText(query.ProfileLabel, r.Profile).addText(query.RegionLabel, r.Region))
	row = row.addTexts("Aliases", r.Aliases).addTexts("Networks", networks)
	row = row.addFlag("Default", r.IsDefault).addFlag("Partial", r.IsPartial).add("Details", r.Details)
	return append(row.object().AppendJSON(to, "", ""), '\n')
}

// largeFields says which of a resource's fields that take long to parse are wanted.
type largeFields struct{ created, tags, details bool }

var allFields = largeFields{created: true, tags: true, details: true}

const detailsKey = `"Details"`

// readLine fills an empty resource from a line that is valid JSON. The resource does not refer to the line's memory.
func (r *Resource) readLine(line []byte, kind lineKind, wanted largeFields) {
	last := detailsKey
	if kind == reorderedLine {
		last = ""
	}
	// The short texts share one allocation.
	type shortText struct {
		field      *string
		start, end int
	}
	texts, textsEnd := make([]shortText, 0, 9), 0
	jsonline.Members(line, last, func(key []byte, start, end int) {
		switch field := r.textField(key); {
		case field == nil:
			r.setField(key, line[start:end], wanted)
		case line[start] == '"':
			texts, textsEnd = append(texts, shortText{field, start, end}), end
		default:
			*field = gjson.ParseBytes(line[start:end]).String()
		}
	})
	head := string(line[:textsEnd])
	hasEscape := strings.Contains(head, `\`)
	for _, text := range texts {
		if *text.field = head[text.start+1 : text.end-1]; hasEscape {
			*text.field = gjson.Parse(head[text.start:text.end]).Str
		}
	}
}

// textField returns the field for a quoted key, or nil if that is not one of the short texts.
func (r *Resource) textField(key []byte) *string {
	switch string(key[1 : len(key)-1]) {
	case query.AccountLabel:
		return &r.Account
	case query.AccountNameLabel:
		return &r.AccountName
	case query.ProfileLabel:
		return &r.Profile
	case query.RegionLabel:
		return &r.Region
	case "Type":
		return &r.Type
	case "Id":
		return &r.ID
	case "Name":
		return &r.Name
	case "Arn":
		return &r.Arn
	case "State":
		return &r.State
	}
	return nil
}

func (r *Resource) setField(key, text []byte, wanted largeFields) {
	parse := func(isWanted bool) value.Value {
		if !isWanted {
			return value.Value{}
		}
		return parseValue(string(text))
	}
	switch string(key[1 : len(key)-1]) {
	case "Created":
		r.Created = parse(wanted.created)
	case "Tags":
		r.Tags = parse(wanted.tags)
	case "Details":
		r.Details = parse(wanted.details)
	case "Default":
		r.IsDefault = gjson.ParseBytes(text).Bool()
	case "Partial":
		r.IsPartial = gjson.ParseBytes(text).Bool()
	case "Aliases":
		gjson.ParseBytes(text).ForEach(func(_, alias gjson.Result) bool {
			r.Aliases = append(r.Aliases, alias.String())
			return true
		})
	case "Networks":
		for _, item := range gjson.ParseBytes(text).Array() {
			if network, err := netip.ParsePrefix(item.Str); err == nil {
				r.Networks = append(r.Networks, network)
			}
		}
	}
}

// readResource reads all of a line that is valid JSON.
func readResource(line []byte) (r Resource) {
	r.readLine(line, reorderedLine, allFields)
	return r
}

// readResources reads lines that appendLine wrote.
func readResources(from io.Reader) ([]Resource, error) {
	var resources []Resource
	scanner := newLineScanner(from)
	for scanner.Scan() {
		resources = append(resources, readResource(scanner.Bytes()))
	}
	return resources, scanner.Err()
}

// documentIn returns the object or list that a text holds as JSON, as a policy's does. Else ok is false.
func documentIn(v value.Value) (document value.Value, ok bool) {
	text := strings.TrimSpace(v.Text)
	isBracketed := strings.HasPrefix(text, "{") || strings.HasPrefix(text, "[")
	if v.Kind != value.String || !isBracketed || !json.Valid([]byte(text)) {
		return v, false
	}
	return parseValue(text), true
}

// coverageRecord is a Coverage as a snapshot holds it.
type coverageRecord struct {
	Place
	Type             string
	Status           Status
	Count            int
	Defaults         int             `json:",omitempty"`
	Reason           string          `json:",omitempty"`
	LacksDetailsOnly bool            `json:",omitempty"`
	Failures         []failureRecord `json:",omitempty"`
}

type failureRecord struct {
	Resource      string `json:",omitempty"`
	Stage         problem.Stage
	Code, Message string
}

func (c Coverage) record() *coverageRecord {
	record := &coverageRecord{
		Place: c.Place, Type: c.Type, Status: c.Status, Count: c.Count, Defaults: c.Defaults,
		Reason: secrets.InText(c.Reason), LacksDetailsOnly: c.LacksDetailsOnly,
	}
	for _, f := range c.Failures {
		record.Failures = append(record.Failures, failureRecord{f.Resource, f.Stage, f.Code, secrets.InText(f.Message)})
	}
	return record
}

func (r *coverageRecord) check() error {
	isKnownFailure := r.Status == Denied || r.Status == Failed
	switch {
	case r.Type == "":
		return errors.New("the coverage names no type")
	case r.Status.IsFailure() && !isKnownFailure:
		return errors.New("the coverage has an unknown status")
	case isKnownFailure && len(r.Failures) == 0:
		return errors.New("the coverage does not say what failed")
	}
	return nil
}

func (r *coverageRecord) coverage() Coverage {
	c := Coverage{Place: r.Place, Type: r.Type, Count: r.Count, Defaults: r.Defaults, LacksDetailsOnly: r.LacksDetailsOnly}
	for _, f := range r.Failures {
		reason := problem.Reason{Code: f.Code, Message: f.Message}
		if r.Status == Denied {
			reason.Kind = problem.Denied
		}
		c.fail(problem.Failure{Resource: f.Resource, Stage: f.Stage, Reason: reason})
	}
	c.Status, c.Reason = r.Status, r.Reason
	return c
}
