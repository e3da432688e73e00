package output

import (
	"slices"
	"strings"
	"time"

	"github.com/awsq/awsq/internal/base/lazy"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

const ellipsis = "…"

// shorteners returns the ways to shorten the column's values, the mildest first.
func (c *column) shorteners() []func(string) string {
	switch {
	case c.Lines:
	case c.kind == value.Time && c.isOptional() && c.spansDays():
		return []func(string) string{withoutSeconds, dateOf}
	case c.kind == value.Time && c.isOptional():
		return []func(string) string{withoutSeconds}
	case slices.ContainsFunc(c.cells, isARN):
		return []func(string) string{withoutPlace, resourceOfARN, nameInARN}
	case c.Priority == rows.Context && strings.HasPrefix(c.cells[0], "https://"):
		return []func(string) string{endOfURL}
	}
	return nil
}

func withoutSeconds(at string) string {
	if !isOneTime(at) {
		return at
	}
	return at[:len("2006-01-02T15:04")] + at[len("2006-01-02T15:04:05"):]
}

func isOneTime(cell string) bool {
	return len(cell) == len("2006-01-02T15:04:05Z") || len(cell) == len("2006-01-02T15:04:05+01:00")
}

func dateOf(at string) string {
	if !isOneTime(at) {
		return at
	}
	return at[:len(time.DateOnly)]
}

// spansDays is false if several times fall on one day, so that the date alone would not tell them apart.
func (c *column) spansDays() bool {
	var dates []string
	for _, cell := range c.cells {
		if cell != "" {
			dates = append(dates, dateOf(cell))
		}
	}
	return len(dates) == 1 || countDistinct(dates) > 1
}

var arnStart = lazy.Regexp(`^arn:[a-z-]+:[^:\s]*:[^:\s]*:[^:\s]*:`)

func isARN(text string) bool { return strings.HasPrefix(text, "arn:") && arnStart().MatchString(text) }

// withoutPlace gives iam:…:role/deploy for arn:aws:iam::111111111111:role/deploy.
func withoutPlace(text string) string {
	if !isARN(text) {
		return text
	}
	parts := strings.SplitN(text, ":", 6)
	return parts[2] + ":" + ellipsis + ":" + parts[5]
}

// resourceOfARN also leaves out the service: …role/deploy.
func resourceOfARN(text string) string {
	if !isARN(text) {
		return text
	}
	return ellipsis + text[len(arnStart().FindString(text)):]
}

var resourceType = lazy.Regexp(`^…[a-zA-Z-]+[/:]`)

// nameInARN also leaves out the type: …deploy. The ARN of an S3 object has none, and starts with its bucket.
func nameInARN(text string) string {
	resource := resourceOfARN(text)
	if !isARN(text) || strings.Contains(text, ":::") {
		return resource
	}
	return resourceType().ReplaceAllLiteralString(resource, ellipsis)
}

func endOfURL(text string) string {
	if i := strings.LastIndexByte(text, '/'); i > len("https://") {
		return ellipsis + text[i:]
	}
	return text
}
