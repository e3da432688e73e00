package tail

import (
	"regexp"
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/base/lazy"
	"github.com/awsq/awsq/problem"
)

var (
	groupName    = lazy.Regexp(`^[\w.#/*?-]{1,512}$`)
	groupARN     = lazy.Regexp(`^(arn:[\w-]+:logs:([\w-]+):\d+:log-group:[\w.#/-]+)(:\*)?$`)
	functionName = lazy.Regexp(`^[\w-]{1,64}$`)
	serviceName  = lazy.Regexp(`^([\w-]{1,255}/)?[\w-]{1,255}$`)
	windowsPath  = lazy.Regexp(`^[A-Za-z]:/`)
)

// name is one word that stands for groups.
type name struct {
	text string
	// pattern is nil unless the text has * or ?.
	pattern *regexp.Regexp
	// region is that of an ARN, and otherwise "".
	region string
}

func readName(text string) (name, error) {
	switch arn := groupARN().FindStringSubmatch(text); {
	case arn != nil:
		return name{text: arn[1], region: arn[2]}, nil
	case windowsPath().MatchString(text):
		return name{}, problem.Usagef("%q is not the name of a log group", text).
			Hintf("Git Bash rewrites a word that starts with a slash; put MSYS_NO_PATHCONV=1 before awsq")
	case !groupName().MatchString(text):
		return name{}, problem.Usagef("%.100q is not the name of a log group, a function or an ECS service", text).
			Hintf("a name has letters, digits and . - _ / #, and a pattern also * and ?; commas separate several")
	case !strings.ContainsAny(text, "*?"):
		return name{text: text}, nil
	}
	expression := strings.NewReplacer(`\*`, ".*", `\?`, ".").Replace(regexp.QuoteMeta(text))
	return name{text: text, pattern: regexp.MustCompile("^" + expression + "$")}, nil
}

func (n name) isPattern() bool     { return n.pattern != nil }
func (n name) mayBeFunction() bool { return functionName().MatchString(n.text) }
func (n name) mayBeService() bool  { return serviceName().MatchString(n.text) }

// narrowing returns the parameter of DescribeLogGroups that lists the fewest groups beyond a pattern's, and its value.
func (n name) narrowing() (parameter, text string) {
	literals := strings.Split(strings.ReplaceAll(n.text, "?", "*"), "*")
	longest := slices.MaxFunc(literals, func(a, b string) int { return len(a) - len(b) })
	if len(literals[0]) > 1 || literals[0] == longest {
		return "logGroupNamePrefix", literals[0]
	}
	return "logGroupNamePattern", longest
}

// kinds says what the name may stand for.
func (n name) kinds() string {
	switch {
	case n.mayBeFunction():
		return "log group, function or ECS service"
	case n.mayBeService():
		return "log group or ECS service"
	}
	return "log group"
}
