package cmdline

import (
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/cli/awscli/arguments"
	"github.com/awsq/awsq/problem"
)

func isS3Listing(words []string) bool { return words[0] == "s3" && words[1] == "ls" }

// s3ListingOptions maps the options of aws s3 ls to the parameters of the two listings.
var s3ListingOptions = map[string]string{
	"bucket-name-prefix": "prefix", "bucket-region": "bucket-region", "request-payer": "request-payer",
}

// readS3Option reads an option of s3 ls. It is kept by name, since the location decides which action takes it.
func (s *splitter) readS3Option(name, assigned string, isAssigned bool) error {
	hasValue := len(s.rest) > 0 && !s.endsValues(s.rest[0])
	switch {
	case isAssigned:
	case name == "request-payer" && (!hasValue || s.rest[0] != "requester"):
		assigned = "requester"
	case hasValue:
		assigned, s.rest = s.rest[0], s.rest[1:]
	default:
		return problem.Usagef("--%s needs a value", name).Hintf("write --%s TEXT", name)
	}
	s.s3Options = append(s.s3Options, [2]string{name, assigned})
	return nil
}

// expandS3Listing turns s3 ls [LOCATION] into the action and the parameters that it stands for.
func (s *splitter) expandS3Listing() {
	if !s.isS3Listing {
		return
	}
	words, location := s.Groups[0][2:], ""
	if len(words) > 0 {
		location, words = words[0], words[1:]
	}
	bucket, prefix := splitLocation(strings.TrimPrefix(location, "s3://"))
	s.action = []string{"s3", "list-buckets"}
	given := map[string]string{}
	if bucket != "" {
		s.action[1], given["bucket"], given["prefix"] = "list-objects-v2", bucket, prefix
		if !s.has("recursive") {
			given["delimiter"] = "/"
		}
	}
	for _, option := range s.s3Options {
		if name := option[0]; (name == "request-payer") == (bucket != "") {
			given[s3ListingOptions[name]] = option[1]
		}
	}
	s.Groups[0] = slices.Concat(s.action, words)
	for _, argument := range arguments.All(s.Operation()) {
		if text := given[argument.Name]; text != "" {
			argument.Words = []string{text}
			s.arguments = append(s.arguments, argument)
		}
	}
}

// splitLocation parts BUCKET/PREFIX. An access point's ARN has a slash of its own.
func splitLocation(location string) (bucket, prefix string) {
	const accessPoint = "accesspoint/"
	start := 0
	if i := strings.Index(location, accessPoint); i >= 0 && strings.HasPrefix(location, "arn:") {
		start = i + len(accessPoint)
	}
	name, prefix, _ := strings.Cut(location[start:], "/")
	return location[:start] + name, prefix
}
