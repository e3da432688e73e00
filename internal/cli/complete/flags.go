package complete

import (
	"slices"
	"strings"

	"github.com/posener/complete/v2/predict"

	"github.com/awsq/awsq/internal/cli/cmdline"
	"github.com/awsq/awsq/internal/print/output"
	scope "github.com/awsq/awsq/internal/targets"
)

// flagNames offers the action's parameters, and then the flags that the line's command takes.
func (c *cursor) flagNames(typed string) reply {
	var flags []candidate
	if call := c.call(); call != nil && !call.flags.IsS3Listing {
		flags = call.argumentNames(typed)
	}
	command := c.expanded().Command
	for _, d := range c.table.Definitions() {
		if typed == "-"+d.Short && d.Short != "" {
			return offer(typed, plain(typed))
		}
		if command != nil && !command.IgnoresFlags && !command.Takes(d) {
			continue
		}
		flags = append(flags, candidate{text: "--" + d.Name, description: strings.TrimSuffix(d.Help, ".")})
	}
	return offer(typed, flags)
}

func (c *cursor) flagValues(typed string) reply {
	switch c.flag.Name {
	case "output":
		if c.line.Has("explain") {
			return offer(typed, plain(append([]string{cmdline.PolicyFormat}, output.Formats...)...))
		}
		return offer(typed, plain(output.Formats...))
	case "region", "skip-region":
		return offerItem(typed, regions(c.flag.Name == "region"))
	case "profile":
		return offerItem(typed, plain(scope.Profiles()...))
	case "type", "skip-type":
		return resourceTypes(typed)
	case "policy-arn":
		return offer(typed, plain("none"))
	case "session-policy", "cli-input-json", "cli-input-yaml":
		return fileValue(typed)
	}
	if c.flag.Choices != nil {
		return offer(typed, plain(c.flag.Choices...))
	}
	if c.flag.Placeholder == "FILE" {
		return files(typed)
	}
	complete := map[string]func(*call, string) reply{
		"parameter": c.parameter, "input": (*call).hint,
		"where": c.condition, "join": c.join, "each": (*call).listPath, "query": (*call).replyField,
		"let": (*call).let, "having": c.having,
		"sort": (*call).sortKey, "count-by": (*call).countKey, "by": (*call).countKey,
		"sum": (*call).totalKey, "avg": (*call).totalKey, "min": (*call).totalKey, "max": (*call).totalKey,
	}[c.flag.Name]
	if complete == nil {
		return reply{}
	}
	if call := c.source(); call != nil && (call.op != nil || c.flag.Group != cmdline.Request) {
		return complete(call, typed)
	}
	return reply{}
}

func regions(withAll bool) []candidate {
	var candidates []candidate
	if withAll {
		candidates = append(candidates, candidate{text: "all", description: "every region enabled in the account"})
	}
	for _, region := range scope.Regions() {
		candidates = append(candidates, candidate{text: region.Name, description: region.Place})
	}
	return candidates
}

// fileValue completes the path in file://PATH, and has no candidates for other text.
func fileValue(typed string) reply {
	for _, scheme := range []string{"file://", "fileb://"} {
		if path, ok := strings.CutPrefix(typed, scheme); ok {
			return files(path).behind(scheme)
		}
	}
	return reply{}
}

func files(typed string) reply {
	var candidates []candidate
	for _, path := range slices.Sorted(slices.Values(predict.Files("*").Predict(typed))) {
		if strings.HasPrefix(path, typed) && path != "./" {
			candidates = append(candidates, candidate{text: path, isOpen: strings.HasSuffix(path, "/")})
		}
	}
	r := offer(typed, candidates)
	r.isPath = true
	return r
}
