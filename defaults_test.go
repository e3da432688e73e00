package awsq_test

import (
	"fmt"
	"log"
	"slices"
	"strings"
	"testing"

	"gopkg.in/yaml.v3"

	"github.com/awsq/awsq"
	"github.com/awsq/awsq/filters"
	"github.com/awsq/awsq/internal/base/servicedata"
	"github.com/awsq/awsq/internal/columns"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
)

type actions map[string]columns.Entry

func readDefaults(t *testing.T) map[string]actions {
	t.Helper()
	defaults, err := servicedata.New[actions](awsq.Defaults).All()
	if err != nil {
		t.Fatal(err)
	}
	return defaults
}

func TestDefaultsCoverEveryCoreService(t *testing.T) {
	defaults, total := readDefaults(t), 0
	for _, service := range registry.Services() {
		total += len(defaults[service.Name])
		if service.Core && len(defaults[service.Name]) == 0 {
			t.Errorf("%s has no default columns", service.Name)
		}
	}
	if total < 400 {
		t.Errorf("%d operations have default columns, want at least 400", total)
	}
}

func TestDefaultsNameRealOperationsAndColumns(t *testing.T) {
	for service, entries := range readDefaults(t) {
		for action, entry := range entries {
			op, err := registry.Find(service, action)
			if err != nil {
				t.Errorf("%s %s: %v", service, action, err)
				continue
			}
			if want := strings.ReplaceAll(op.Action(), "-", "_"); service != op.Service.Name || action != want {
				t.Errorf("%s %s: write it as %s %s", service, action, op.Service.Name, want)
			}
			checkColumns(t, op, entry.Columns)
			checkOtherKeys(t, op, entry)
		}
	}
}

// checkColumns passes an entry without columns, which leaves them to the automatic choice.
func checkColumns(t *testing.T, op *registry.Operation, words []string) {
	t.Helper()
	if words == nil {
		return
	}
	known := rows.For(op).Columns()
	if len(words) == 0 {
		t.Errorf("%s has no columns", op)
	}
	for i, word := range words {
		picks := filters.Select([]string{word}, known).Picks()
		if len(picks) != 1 || word != "^"+picks[0].Path+"$" {
			t.Errorf("%s: %s picks %v, want the one column that it spells", op, word, picks)
		}
		if slices.Contains(words[:i], word) {
			t.Errorf("%s: %s is repeated", op, word)
		}
	}
	hasSeveralLists := slices.ContainsFunc(known, func(c rows.Column) bool { return c.Path == rows.ListColumn })
	if hasSeveralLists && !slices.Contains(words, "^"+rows.ListColumn+"$") {
		t.Errorf("%s has several lists, so it needs ^%s$", op, rows.ListColumn)
	}
}

func checkOtherKeys(t *testing.T, op *registry.Operation, entry columns.Entry) {
	t.Helper()
	layout := rows.For(op)
	known, natural := layout.Columns(), layout.Natural(columns.DefaultEach(op))
	if natural != nil {
		known = slices.Concat(known, natural.Columns())
	} else if _, err := filters.ParseEach(entry.Each, known); entry.Each != "" && err != nil {
		t.Errorf("%s: each: %v", op, err)
	}
	for _, path := range append(entry.Unique, entry.ID) {
		if _, err := filters.FindKey("id or unique", path, known); path != "" && err != nil {
			t.Errorf("%s: %v", op, err)
		}
	}
	for _, word := range slices.Concat(entry.Keep, entry.Spare) {
		if natural == nil && strings.HasSuffix(word, "$") && !slices.Contains(columns.Defaults(op), word) {
			t.Errorf("%s: %s is no default column", op, word)
		}
	}
	// Where the query decides the columns, any word may name one.
	if slices.ContainsFunc(known, func(c rows.Column) bool { return c.Path == "" }) {
		return
	}
	words := slices.Concat(entry.Natural, entry.Omit, entry.Keep, entry.Spare, entry.Bytes, entry.Series.Time, entry.Series.Values)
	for _, word := range filters.Select(words, known).Unmatched() {
		if !strings.HasSuffix(word, ".") {
			t.Errorf("%s: %s picks no column", op, word)
		}
	}
}

// The default columns are column words, by service and action.
func Example() {
	var defaults map[string]map[string]struct{ Columns []string }
	if err := yaml.Unmarshal([]byte(awsq.Defaults), &defaults); err != nil {
		log.Fatal(err)
	}
	fmt.Println(defaults["ec2"]["describe_instances"].Columns[:2])
	// Output: [^Tags.Name$ ^InstanceId$]
}
