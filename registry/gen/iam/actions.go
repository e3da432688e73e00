package main

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
)

const actionsHeader = generatedMark +
	`# From registry/policy/iam.yaml and iam-levels.tsv, which credit their sources. Tabs part the cells.
#
#   SERVICE  PREFIX                                      a read needs PREFIX:OPERATION, unless it has a line:
#   SERVICE OPERATION  READS  WRITES  UNLISTED  DEPENDS  the fields of iam.Needs
`

// anyRead is the key in iam.yaml that stands for several reads, and noAction the value for a read that IAM ignores.
const (
	anyRead  = "*"
	noAction = "none"
)

// actionMap is the text of actionsFile, with what was found in making it.
type actionMap struct {
	text     strings.Builder
	reads    int
	unlisted []string
	problems []error
}

// mapActions finds the IAM actions that each bound operation needs.
func mapActions(catalog map[string][]operation, levels accessLevels, explained map[string]explanations) *actionMap {
	m := &actionMap{}
	m.text.WriteString(actionsHeader)
	for _, service := range slices.Sorted(maps.Keys(catalog)) {
		entry := explained[service]
		entry.Prefix = cmp.Or(entry.Prefix, service)
		fmt.Fprintf(&m.text, "%s\t%s\n", service, entry.Prefix)
		isKey := map[string]bool{anyRead: true}
		for _, op := range catalog[service] {
			if op.bound() {
				isKey[op.name] = true
				m.addRead(service, op.name, levels, entry)
			}
		}
		for _, entries := range []map[string]string{entry.Actions, entry.Also, entry.Depends} {
			for _, name := range slices.Sorted(maps.Keys(entries)) {
				if !isKey[name] {
					m.fail("%s %s is no read: remove it from %s", service, name, explanationsFile)
				}
			}
		}
	}
	return m
}

// addRead writes a read's line, unless it needs just the action of its own name.
func (m *actionMap) addRead(service, name string, levels accessLevels, entry explanations) {
	m.reads++
	namesake, main := entry.Prefix+":"+name, entry.Actions[name]
	if _, isListed := levels.find(namesake); isListed {
		main = cmp.Or(main, namesake)
	}
	var reads, writes []string
	var unlisted string
	if main = cmp.Or(main, entry.Actions[anyRead]); main == "" {
		unlisted, m.unlisted = namesake, append(m.unlisted, service+" "+name)
	}
	for word := range strings.FieldsSeq(main + " " + entry.Also[name] + " " + entry.Also[anyRead]) {
		if word == noAction {
			continue
		}
		if !strings.Contains(word, ":") {
			word = entry.Prefix + ":" + word
		}
		switch needed, isListed := levels.find(word); {
		case !isListed:
			m.fail("%s %s: IAM has no action %s; correct %s", service, name, word, explanationsFile)
		case !isRead(needed.level):
			writes = append(writes, needed.name)
		case !slices.Contains(reads, needed.name):
			reads = append(reads, needed.name)
		}
	}
	cells := []string{strings.Join(reads, " "), strings.Join(writes, " "), unlisted, entry.Depends[name]}
	if needs := strings.TrimRight(strings.Join(cells, "\t"), "\t"); needs != namesake {
		fmt.Fprintln(&m.text, strings.TrimSpace(service+" "+name+"\t"+needs))
	}
}

func (m *actionMap) fail(format string, args ...any) {
	m.problems = append(m.problems, fmt.Errorf(format, args...))
}

// find looks up PREFIX:NAME.
func (levels accessLevels) find(word string) (found action, isListed bool) {
	prefix, name, _ := strings.Cut(word, ":")
	found, isListed = levels[prefix][strings.ToLower(name)]
	return found, isListed
}
