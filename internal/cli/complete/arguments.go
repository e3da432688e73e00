package complete

import (
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/cli/awscli/arguments"
	"github.com/awsq/awsq/internal/cli/cmdline"
	"github.com/awsq/awsq/registry"
)

// findArgument learns whether the word is a value of a parameter in the AWS CLI's spelling, or the location of s3 ls.
// It splits the line with the marker in the word's place, so that the rules are those of a real run.
func (c *cursor) findArgument(earlier, later []string) bool {
	name, _, isAssigned := strings.Cut(c.word, "=")
	flagText := ""
	if strings.HasPrefix(c.word, "--") && isAssigned {
		flagText = name + "="
	} else if strings.HasPrefix(c.word, "-") {
		return false
	}
	line, err := c.table.Split(slices.Concat(earlier, []string{flagText + marker}, later))
	if cmdline.NamesSavedQuery(line.Groups[0]) && len(earlier) > 0 {
		c.line = line
		line, _ = c.configOrNone().Expand(line)
	}
	if line, c.argument = line.CutArgument(marker); c.argument != nil {
		c.line, c.flagText, c.hasMistake = line, flagText, err != nil
	}
	return c.argument != nil
}

// argumentNames offers the action's parameters, required ones first. A --no-X waits until its start is typed.
func (c *call) argumentNames(typed string) []candidate {
	var required, optional []candidate
	for _, a := range arguments.All(c.op) {
		option := candidate{text: "--" + a.Name, description: a.Member.Shape.String()}
		isGiven := slices.ContainsFunc(c.flags.Arguments, func(given arguments.Argument) bool { return given.Member == a.Member })
		switch {
		case isGiven || a.IsSwitch() && a.Words[0] == "false" && !strings.HasPrefix(typed, "--no"):
		case a.Member.Required:
			option.description += ", required"
			required = append(required, option)
		default:
			optional = append(optional, option)
		}
	}
	return append(required, optional...)
}

// argumentValue completes one word of a parameter's value.
func (c *cursor) argumentValue(typed string) reply {
	call, member := c.call(), c.argument.Member
	if r := fileValue(typed); r.head != "" || call == nil {
		return r
	}
	item := member.Shape.Item()
	switch {
	case call.flags.IsS3Listing:
		return c.bucketLocations(call, typed)
	case item.Kind == registry.String:
		return offer(typed, c.unused(c.liveValues(call, member)))
	case item.Kind == registry.Enum:
		return offer(typed, c.unused(item.Choices()))
	}
	return values(typed, item)
}

// unused drops the values that the parameter has already.
func (c *cursor) unused(texts []string) []candidate {
	return plain(slices.DeleteFunc(texts, func(text string) bool { return slices.Contains(c.argument.Words, text) })...)
}

// bucketLocations completes s3://BUCKET/.
func (c *cursor) bucketLocations(call *call, typed string) reply {
	const scheme = "s3://"
	name, hasScheme := strings.CutPrefix(typed, scheme)
	if strings.Contains(name, "/") {
		return reply{}
	}
	var buckets []candidate
	for _, bucket := range c.liveValues(call, c.argument.Member) {
		buckets = append(buckets, candidate{text: bucket + "/", isOpen: true})
	}
	if hasScheme || !strings.HasPrefix(scheme, typed) {
		return offer(name, buckets).behind(typed[:len(typed)-len(name)])
	}
	for i := range buckets {
		buckets[i].text = scheme + buckets[i].text
	}
	return offer(typed, buckets)
}

// replyField completes the name at the end of a --query that is a path so far, such as Reservations[].Inst.
// After a bracket or a comma, it takes the names to be those of the last structure on the way.
func (c *call) replyField(typed string) reply {
	if c.op == nil {
		return reply{}
	}
	head, last := cutAfterLast(typed, ".[]{}()?,:&|! ")
	shape := c.op.Output()
	for name := range strings.FieldsFuncSeq(head, func(r rune) bool { return strings.ContainsRune(".[]{}()?,:&|! ", r) }) {
		if member := shape.Member(name); member != nil && member.Shape.Item().Members() != nil {
			shape = member.Shape.Item()
		}
	}
	var fields []candidate
	for _, member := range shape.Members() {
		field := candidate{text: member.Name, description: member.Shape.String(), isOpen: true}
		if member.Shape.Kind == registry.List && member.Shape.Elem.Members() != nil {
			field.text += "[]."
		}
		fields = append(fields, field)
	}
	return offer(last, fields).behind(head)
}
