package filters

import (
	"slices"
	"strings"
	"time"

	"github.com/awsq/awsq/internal/base/unknown"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

// Truth is what a condition says of a row. The order makes "and" the least of its sides, and "or" the greatest.
type Truth int

// The truths. A missing value is known. Unknown is for what could not be read.
const (
	False Truth = iota
	Unknown
	True
)

// Condition is one --where: a tree of comparisons. It is immutable, and safe for concurrent use.
type Condition struct {
	root *node
	// comparisons are the leaves, with each "not" pushed down to them.
	comparisons []Comparison
}

// nodeKind is how a node combines its children.
type nodeKind int

const (
	comparisonNode nodeKind = iota
	notNode
	andNode
	orNode
	bracketsNode
	anyNode
	allNode
)

// node is a part of a condition. A comparison has no children, "and" and "or" have several, and the others one.
type node struct {
	kind       nodeKind
	children   []*node
	comparison *Comparison
	// list is what any and all look into.
	list reference
}

// Answers holds what a condition needs from other queries, for one account and region. The zero value has nothing.
type Answers struct {
	// Sets has the values of each subquery, by its text.
	Sets map[string]*Set
	// Partial names the top-level columns that may lack some of their values, because a join was incomplete.
	Partial []string
}

// ParseCondition reads a condition over the known columns. Relative times count from now. Its errors are usage errors.
// It reads no file: for "in file://PATH", use a Scope.
func ParseCondition(text string, known []rows.Column, now time.Time) (Condition, error) {
	return scopeOf("--where", known, now).ParseCondition(text)
}

// Holds reports whether a condition that has no subquery is true of a row.
func (c Condition) Holds(row value.Value) bool { return c.HoldsWith(row, Answers{}) }

// HoldsWith reports whether the condition is true of a row, and so neither false nor unknown.
func (c Condition) HoldsWith(row value.Value, answers Answers) bool {
	truth, _ := c.Test(row, answers)
	return truth == True
}

// Test returns what the condition says of a row, and for Unknown the reason.
func (c Condition) Test(row value.Value, answers Answers) (truth Truth, reason string) {
	s := subject{row: row, answers: answers, marks: unknown.Marks(row)}
	for _, path := range answers.Partial {
		s.marks = s.marks.With(path, value.OfString("the join "+path+" could not read everything"))
	}
	return c.root.test(&s)
}

// MayHold reports whether the condition can still be true of a row of which only some columns are known yet.
func (c Condition) MayHold(partial value.Value, answers Answers, isKnown func(path string) bool) bool {
	truth, _ := c.root.test(&subject{row: partial, answers: answers, marks: unknown.Marks(partial), isKnown: isKnown})
	return truth != False
}

func (n *node) test(s *subject) (truth Truth, reason string) {
	switch {
	case n == nil:
		return False, ""
	case n.kind == comparisonNode:
		return n.comparison.evaluate(s)
	case n.kind == anyNode || n.kind == allNode:
		return n.testItems(s)
	case n.kind == notNode:
		truth, reason = n.children[0].test(s)
		return True - truth, reason
	}
	result := combination{decisive: False, truth: True}
	if n.kind == orNode {
		result = combination{decisive: True, truth: False}
	}
	for _, child := range n.children {
		if result.add(child.test(s)) {
			break
		}
	}
	return result.truth, result.reason
}

// combination is an "and" or an "or" under way.
type combination struct {
	// decisive is the truth of which one side is enough.
	decisive, truth Truth
	reason          string
}

// add takes one more side, and reports whether that settles the result.
func (c *combination) add(truth Truth, reason string) bool {
	switch {
	case truth == c.decisive:
		c.truth, c.reason = truth, ""
	case truth == Unknown && c.truth != Unknown:
		c.truth, c.reason = truth, reason
	}
	return c.truth == c.decisive
}

// testItems is test for any and all. A list that may lack items counts as having one more, which is unknown.
func (n *node) testItems(s *subject) (Truth, string) {
	if !s.knows(n.list) {
		return Unknown, ""
	}
	result := combination{decisive: False, truth: True}
	if n.kind == anyNode {
		result = combination{decisive: True, truth: False}
	}
	inner := *s
	inner.items = append(slices.Clip(s.items), value.Value{})
	for _, item := range itemsOf(s.at(n.list)) {
		if inner.items[len(s.items)] = item.Value; result.add(n.children[0].test(&inner)) {
			return result.truth, ""
		}
	}
	if reason := s.whyPartial(n.list); reason != "" {
		result.add(Unknown, reason)
	}
	return result.truth, result.reason
}

// itemsOf takes a single value for a list of one, as policies do.
func itemsOf(v value.Value) []value.Field {
	if v = v.Decoded(); v.Kind == value.List || v.Kind == value.Absent {
		return v.Fields
	}
	return []value.Field{{Value: v}}
}

// String returns the condition in a form that reads back as the same tree.
func (c Condition) String() string { return c.root.write(false) }

// Explain is String with each comparison in square brackets, and each "and" within an "or" in round ones. It shows
// how the text was divided.
func (c Condition) Explain() string { return c.root.write(true) }

func (n *node) write(showsExtents bool) string {
	if n == nil {
		return ""
	}
	parts := make([]string, len(n.children))
	for i, child := range n.children {
		if parts[i] = child.write(showsExtents); showsExtents && n.kind == orNode && child.kind == andNode {
			parts[i] = "(" + parts[i] + ")"
		}
	}
	switch {
	case n.kind == comparisonNode && showsExtents:
		return "[" + n.comparison.text + "]"
	case n.kind == comparisonNode:
		return n.comparison.text
	case n.kind == andNode || n.kind == orNode:
		return strings.Join(parts, " "+keywords[n.kind]+" ")
	case n.kind == notNode:
		return "not " + parts[0]
	case n.kind == anyNode || n.kind == allNode:
		return keywords[n.kind] + " " + n.list.key + " (" + parts[0] + ")"
	}
	return "(" + parts[0] + ")"
}

var keywords = [...]string{andNode: "and", orNode: "or", anyNode: "any", allNode: "all"}

// leaves appends the comparisons as they were typed.
func (n *node) leaves(to []*Comparison) []*Comparison {
	if n == nil {
		return to
	}
	if n.kind == comparisonNode {
		return append(to, n.comparison)
	}
	for _, child := range n.children {
		to = child.leaves(to)
	}
	return to
}
