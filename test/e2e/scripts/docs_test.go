package scripts_test

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/awsq/awsq/test/testenv"
)

var (
	codeBlock = regexp.MustCompile("(?s)```(sh|console)\n(.*?)```")
	awsqCall  = regexp.MustCompile(`(^|\| |\$\()awsq `)
	// needsMore matches the examples that need files, profiles or programs of the reader's.
	needsMore = regexp.MustCompile(`--(profile|sso|accounts-|config|defaults|session-policy|endpoint-url)|file://|duckdb|awsq (completion|manual)`)
	// readsSnapshot matches the examples that need the file which another one saves.
	readsSnapshot = regexp.MustCompile(`(?:diff|--from) (\S+\.snapshot)`)
	// beyondDemo matches the demo's ways of saying that it lacks something.
	beyondDemo = regexp.MustCompile(`\bdemo\b|no saved query`)
)

// TestExamplesInTheDocs runs each awsq example on the demo. A console block
// shows output, which must match. An example in an sh block must succeed,
// unless it is a check with findings, or the demo says that it lacks what the example needs.
func TestExamplesInTheDocs(t *testing.T) {
	pages, _ := filepath.Glob(filepath.Join(testenv.Root(), "docs", "*.md"))
	compared := 0
	for _, page := range append(pages, filepath.Join(testenv.Root(), "README.md")) {
		text, err := os.ReadFile(page)
		if err != nil {
			t.Fatal(err)
		}
		for _, block := range codeBlock.FindAllStringSubmatch(strings.ReplaceAll(string(text), "\\\n", ""), -1) {
			isShown, separator := block[1] == "console", "\n"
			if isShown {
				separator = "\n$ "
			}
			for example := range strings.SplitSeq("\n"+block[2], separator) {
				command, want, _ := strings.Cut(example, "\n")
				if !awsqCall.MatchString(command) || needsMore.MatchString(command) {
					continue
				}
				isCompared := isShown && strings.Contains(command, "--demo")
				if isCompared {
					compared++
				}
				t.Run(filepath.Base(page)+" "+command, func(t *testing.T) {
					t.Parallel()
					runExample(t, command, want, isCompared)
				})
			}
		}
	}
	if compared < 10 {
		t.Errorf("only %d examples with output were found", compared)
	}
}

func runExample(t *testing.T, command, want string, isCompared bool) {
	if strings.Contains(command, "| jq ") {
		testenv.Require(t, "jq")
	}
	env := offline(t)
	if match := readsSnapshot.FindStringSubmatch(command); match != nil {
		env.JSON(0, "--demo", "inventory", "--save", match[1])
	}
	// Examples pipe IDs into "aws" to make changes; here that only prints its arguments.
	stub := env.Write("bin/aws", "#!/bin/sh\necho aws \"$@\"\n")
	if err := os.Chmod(stub, 0o755); err != nil {
		t.Fatal(err)
	}
	result := env.PrependPath(filepath.Dir(stub)).Exec("bash", "-o", "pipefail", "-c", `awsq() { command awsq --demo "$@"; }; exec 2>&1; `+command)
	if isCompared && strings.TrimSpace(result.Stdout) != strings.TrimSpace(want) {
		t.Errorf("the docs show\n%s\nbut awsq prints\n%s", want, result.Stdout)
	}
	hasFindings := result.Exit == 4 && strings.HasPrefix(command, "awsq check")
	if !isCompared && result.Exit != 0 && !hasFindings && !beyondDemo.MatchString(result.Stdout) {
		t.Error(result)
	}
}
