package cmdline

import (
	"cmp"
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/base/names"
	"github.com/awsq/awsq/internal/cli/awscli"
	"github.com/awsq/awsq/internal/cli/awscli/arguments"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry"
)

// actionOf returns the action that a noun stands for, and any other word as it is.
func actionOf(serviceWord, word string) string {
	service, err := registry.FindService(serviceWord)
	if err != nil || service.Operation(word) != nil {
		return word
	}
	if op := awscli.Listing(service, word); op != nil {
		return op.Action()
	}
	return word
}

// mayYield reports whether one of awsq's flags gives way to a parameter of the same name.
// It does only where awsq's own meaning cannot be the one intended, or after awsq aws.
func (s *splitter) mayYield(flag Definition, assigned string) bool {
	if s.asAWSCLI && !flag.isInAWSCLI() && flag.Name != "version" {
		return true
	}
	text := assigned
	if text == "" && len(s.rest) > 0 {
		text = s.rest[0]
	}
	switch flag.Name {
	case "role", "external-id", "session-name", "policy-arn":
		assumesRoles := s.has("org", "sso", "account", "accounts-file", "accounts-command") ||
			flag.Name != "role" && s.has("role") || flag.Name == "role" && strings.HasPrefix(text, "arn:")
		return !assumesRoles && text != "none"
	case "sort":
		return s.has("query") || strings.ContainsAny(text, "={")
	case "max-items":
		op := s.Operation()
		if op == nil {
			return false
		}
		parameter := op.Input().Member("MaxItems")
		return parameter != nil && parameter.Required
	}
	return flag.yields || (flag.Group == Rows || flag.Group == Totals) && s.has("query")
}

// sharedFlags are the flags outside the group "AWS CLI" that the AWS CLI has too.
var sharedFlags = []string{"debug", "endpoint-url", "output", "profile", "region"}

func (d Definition) isInAWSCLI() bool {
	return d.Group == AWSCLI || slices.Contains(sharedFlags, d.Name)
}

// settleAWSCLI ends a line that started with awsq aws. An action gets --query @, unless it has a query.
func (s *splitter) settleAWSCLI() {
	if s.lead == nil {
		return
	}
	words := s.Groups[0]
	if len(words) > 0 && s.Command != nil {
		if _, err := registry.FindService(words[0]); err != nil {
			words = nil
		}
	}
	switch {
	case len(words) < 2:
		s.Groups[0], s.Command, s.nameLength = append([]string{s.lead.Name}, s.Groups[0]...), s.lead, 1
	case s.action != nil && !s.Has("query"):
		query, _ := s.parser.flag(func(d Definition) bool { return d.Name == "query" })
		s.settings = append(s.settings, setting{Definition: query, text: "@", hasValue: true})
	}
}

// CouldBeAWSCLI reports whether the line is an action with no word or flag that the AWS CLI lacks, but for --demo.
func (l Line) CouldBeAWSCLI() bool {
	isOwn := func(s setting) bool { return s.isShort || !s.isInAWSCLI() && s.Name != "demo" }
	return l.action != nil && len(l.Groups) == 1 && len(l.Groups[0]) == 2 && !slices.ContainsFunc(l.settings, isOwn)
}

// ReplyPrinter names what makes a line print AWS's reply in place of awsq's rows, for a message.
func (f Flags) ReplyPrinter() string {
	if f.AsAWSCLI {
		return "awsq aws"
	}
	return "--query"
}

// expandAbbreviation returns the one parameter or flag of the AWS CLI that starts with name, as that program does.
func (s *splitter) expandAbbreviation(name string) (string, error) {
	var parameters, flags []string
	op := s.Operation()
	if op != nil {
		for _, argument := range arguments.All(op) {
			parameters = append(parameters, argument.Name)
		}
	}
	for _, d := range s.parser.definitions {
		if d.isInAWSCLI() {
			flags = append(flags, d.Name)
		}
	}
	matches := slices.DeleteFunc(slices.Concat(parameters, flags), func(whole string) bool {
		return name == "" || !strings.HasPrefix(whole, name)
	})
	if len(matches) == 0 && name != "" {
		matches = s.ownFlagsStarting(name)
	}
	slices.Sort(matches)
	switch matches = slices.Compact(matches); {
	case len(matches) == 1:
		return matches[0], nil
	case len(matches) > 1:
		return "", problem.Usagef("--%s is ambiguous", name).Hintf("write one of --%s", strings.Join(matches, ", --"))
	case op == nil && s.action != nil:
		// A mistaken or refused action explains the unknown flag.
		return "", s.actionError()
	}
	return "", s.unknownFlag(name, op, parameters)
}

// ownFlagsStarting returns flags of the line's own command, such as logs tail's --filter-pattern for --filter.
func (s *splitter) ownFlagsStarting(name string) (flags []string) {
	for _, d := range s.parser.definitions {
		if d.owner != nil && d.owner == s.Command && strings.HasPrefix(d.Name, name) {
			flags = append(flags, d.Name)
		}
	}
	return flags
}

// foreignFlags says what to write for flags of the AWS CLI and of awsquery.
var foreignFlags = map[string]string{
	"format":                "write -o FORMAT",
	"allow-unsafe":          "no flag allows a change; use the AWS CLI for that",
	"generate-cli-skeleton": "SERVICE ACTION --help -j describes the parameters as JSON",
	"cli-auto-prompt":       "awsq has tab completion instead: see awsq completion --help",
}

func (s *splitter) unknownFlag(name string, op *registry.Operation, parameters []string) error {
	var known []string
	for _, parameter := range parameters {
		known = append(known, "--"+parameter)
	}
	for _, d := range s.parser.definitions {
		known = append(known, "--"+d.Name)
	}
	fallback := "--help lists the flags; a parameter stands after its action, or is written -p " + name + "=VALUE"
	if op != nil {
		fallback = "awsq " + op.String() + " --help lists its parameters, and awsq --help the flags"
	}
	return problem.Usagef("unknown flag --%s", name).
		Hintf("%s", cmp.Or(foreignFlags[name], names.Suggest("--"+name, known, fallback)))
}
