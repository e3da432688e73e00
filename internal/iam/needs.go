// Package iam knows which IAM actions each read needs, and writes policies that allow them.
//
// NeedsOf maps an operation to its actions. NewPolicy makes the policy that a list of operations needs, and
// SessionPolicy and SessionPolicyFor make those that narrow a role's sessions. None of them allows an action that IAM
// classes as a write. The data is parsed a service at a time, when it is first needed.
package iam

import (
	_ "embed"
	"slices"
	"strings"

	"github.com/awsq/awsq/registry"
)

//go:embed actions.tsv
var actionList string

// Needs is what IAM must allow for an operation. It is empty for one that IAM does not govern.
type Needs struct {
	// Reads are the actions whose access level is Read or List.
	Reads []string
	// Writes are the others. IAM classes a few operations as writes although they change nothing.
	Writes []string
	// Unlisted is the action of the operation's own name, if IAM's list has none for it. It is likely to be right,
	// since most such operations are newer than the list.
	Unlisted string
	// Depends says in words what else is needed for some inputs, or is "".
	Depends string
}

// NeedsOf returns the actions of a read. A refused operation has none.
func NeedsOf(op *registry.Operation) Needs {
	if op.Verdict == registry.Refused {
		return Needs{}
	}
	prefix, rest := lineOf(actionList, op.Service.Name)
	// The lines of a service's operations follow its own.
	for line := range strings.Lines(rest) {
		cells := strings.Split(strings.TrimRight(line, "\r\n")+"\t\t\t\t", "\t")
		service, name, _ := strings.Cut(cells[0], " ")
		if service != op.Service.Name {
			break
		}
		if name == op.Name {
			return Needs{strings.Fields(cells[1]), strings.Fields(cells[2]), cells[3], cells[4]}
		}
	}
	return Needs{Reads: []string{prefix + ":" + op.Name}}
}

// likelyReads returns the reads together with the unlisted action.
func (n Needs) likelyReads() []string {
	if n.Unlisted == "" {
		return n.Reads
	}
	return append(slices.Clip(n.Reads), n.Unlisted)
}

// lineOf returns what follows key on its line of a table, and the lines after that one. Both are "" without the key.
func lineOf(table, key string) (cells, rest string) {
	_, rest, _ = strings.Cut(table, "\n"+key+"\t")
	cells, rest, _ = strings.Cut(rest, "\n")
	return strings.TrimRight(cells, "\r"), rest
}
