package awscli

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/awsq/awsq/internal/cli/cmdline"
	"github.com/awsq/awsq/registry"
)

// example is a line of a bound read from the AWS CLI's manual.
type example struct {
	args []string
	op   *registry.Operation
	// page is the text after the line, which may show the files that it names.
	page string
}

func (e example) String() string { return strings.Join(e.args, " ") }

var (
	commandStart = regexp.MustCompile(`(?m)^[ \t]+(?:\$ )?aws [a-z0-9-]+ `)
	continuation = regexp.MustCompile("[\\\\^`][ \t]*\n")
)

// readExamples reads the examples from the installed AWS CLI, without repeats.
func readExamples(t *testing.T) []example {
	pages, _ := filepath.Glob(filepath.Join(cliFolder(t), "lib/python3.*/site-packages/awscli/examples/*/*.rst"))
	var examples []example
	seen := map[string]bool{}
	for _, path := range pages {
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		page := continuation.ReplaceAllString(strings.ReplaceAll(string(data), "\r", ""), " ")
		for _, place := range commandStart.FindAllStringIndex(page, -1) {
			e := example{args: firstCommand(page[place[1]-1:]), page: page[place[1]:]}
			e.args = slices.Insert(e.args, 0, strings.Fields(strings.Trim(page[place[0]:place[1]], " \t$"))[1])
			if len(e.args) < 2 || seen[e.String()] {
				continue
			}
			// aws s3 has commands of its own, which are no operations.
			if op, err := registry.Find(e.args[0], e.args[1]); err == nil && e.args[0] != "s3" {
				e.op, seen[e.String()] = op, true
				examples = append(examples, e)
			}
		}
	}
	return examples
}

// firstCommand returns the words up to the end of the line, a pipe or a redirection.
// It drops the options that would aim at another endpoint or profile.
func firstCommand(text string) []string {
	var command string
	var words []string
	for line := range strings.Lines(text) {
		var closed bool
		command += line
		if words, closed = cmdline.Words(command); closed {
			break
		}
	}
	if i := slices.IndexFunc(words, func(word string) bool { return word == "|" || strings.HasPrefix(word, ">") }); i >= 0 {
		words = words[:i]
	}
	for i := len(words) - 1; i >= 0; i-- {
		name, _, hasValue := strings.Cut(words[i], "=")
		abbreviates := func(flag string) bool { return len(name) > len("--pr") && strings.HasPrefix(flag, name) }
		if abbreviates("--endpoint-url") || abbreviates("--profile") {
			end := min(i+2, len(words))
			if hasValue {
				end = i + 1
			}
			words = slices.Delete(words, i, end)
		}
	}
	return words
}

var indentedBlock = regexp.MustCompile(`(?s)^[^\n]*::\s*?\n((?:[ \t][^\n]*\n|\n)+)`)

// writeFiles puts the files that the example names into folder, as far as its page shows them.
func (e example) writeFiles(t *testing.T, folder string) {
	for _, arg := range e.args {
		_, name, isFile := strings.Cut(strings.Replace(arg, "fileb://", "file://", 1), "file://")
		_, after, isShown := strings.Cut(e.page, "``"+name+"``")
		if block := indentedBlock.FindStringSubmatch(after); isFile && isShown && block != nil && filepath.Base(name) == name {
			if err := os.WriteFile(filepath.Join(folder, name), []byte(strings.TrimSpace(block[1])), 0o600); err != nil {
				t.Fatal(err)
			}
		}
	}
}
