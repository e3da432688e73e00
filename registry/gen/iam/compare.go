package main

import (
	"bytes"
	"cmp"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"gopkg.in/yaml.v3"
)

// operation is an "op" line of the catalog.
type operation struct{ name, verdict, reason string }

func (op operation) bound() bool { return op.verdict == "read" || op.verdict == "secret" }

// readCatalog returns each service's operations.
func readCatalog(dir string) (map[string][]operation, error) {
	paths, err := filepath.Glob(filepath.Join(dir, "*.tsv"))
	if err != nil {
		return nil, err
	}
	catalog := map[string][]operation{}
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil {
			return nil, err
		}
		service := strings.TrimSuffix(filepath.Base(path), ".tsv")
		for line := range strings.Lines(string(text)) {
			// The padding stands for the empty cells that a line leaves off its end.
			if cells := strings.Split(strings.TrimSpace(line)+"\t\t\t", "\t"); cells[0] == "op" {
				catalog[service] = append(catalog[service], operation{cells[1], cells[2], cells[3]})
			}
		}
	}
	if len(catalog) == 0 {
		return nil, fmt.Errorf("%s has no operations: run from the repository's root, or name it with -root", dir)
	}
	return catalog, nil
}

// explanations is a service's entry in iam.yaml, which describes the keys.
type explanations struct {
	Prefix, Absent string
	Bound, Refused map[string]string

	Actions, Also, Depends map[string]string
}

func readExplanations(path string) (map[string]explanations, error) {
	text, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	decoder := yaml.NewDecoder(bytes.NewReader(text))
	decoder.KnownFields(true)
	var explained map[string]explanations
	if err := decoder.Decode(&explained); err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return explained, nil
}

// comparison is what a run found. The counts of disagreements include the explained ones.
type comparison struct {
	operations, matched                         int
	boundWrites, refusedReads, reasonedRefusals int
	unmatchedBound                              int
	problems                                    []error
}

// compare checks every service of the catalog. Explanations for other services are ignored.
func compare(catalog map[string][]operation, levels accessLevels, explained map[string]explanations) comparison {
	var c comparison
	for _, service := range slices.Sorted(maps.Keys(catalog)) {
		entry := explained[service]
		prefix := cmp.Or(entry.Prefix, service)
		switch actions := levels[prefix]; {
		case actions == nil && entry.Absent == "":
			c.fail("%s: IAM has no prefix %q; give the service's prefix in %s", service, prefix, explanationsFile)
		case actions != nil && entry.Absent != "":
			c.fail("%s: IAM has the prefix %q; remove absent from %s", service, prefix, explanationsFile)
		default:
			c.compareService(service, catalog[service], actions, entry)
		}
	}
	return c
}

func (c *comparison) compareService(service string, ops []operation, actions map[string]action, entry explanations) {
	boundWrites, refusedReads := map[string]string{}, map[string]string{}
	for _, op := range ops {
		c.operations++
		namesake, found := actions[strings.ToLower(op.name)]
		if !found {
			if op.bound() {
				c.unmatchedBound++
			}
			continue
		}
		c.matched++
		switch level := namesake.level; {
		case op.bound() && !isRead(level):
			boundWrites[op.name] = level
		case op.verdict == "refused" && isRead(level) && op.reason != "":
			c.reasonedRefusals++
		case op.verdict == "refused" && isRead(level):
			refusedReads[op.name] = level
		}
	}
	c.boundWrites += len(boundWrites)
	c.refusedReads += len(refusedReads)
	c.requireReasons(service, "bound", boundWrites, entry.Bound)
	c.requireReasons(service, "refused", refusedReads, entry.Refused)
}

// requireReasons fails unless reasons names exactly the disagreements, which map an operation to its access level.
func (c *comparison) requireReasons(service, key string, disagreements, reasons map[string]string) {
	for _, name := range slices.Sorted(maps.Keys(disagreements)) {
		if reasons[name] == "" {
			c.fail("%s %s is %s, but IAM says %s: correct policy.yaml, or explain it in %s",
				service, name, key, disagreements[name], explanationsFile)
		}
	}
	for _, name := range slices.Sorted(maps.Keys(reasons)) {
		if disagreements[name] == "" {
			c.fail("%s %s needs no explanation under %s: remove it from %s", service, name, key, explanationsFile)
		}
	}
}

func (c *comparison) fail(format string, args ...any) {
	c.problems = append(c.problems, fmt.Errorf(format, args...))
}
