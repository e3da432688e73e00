package complete

import (
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/cli/cmdline"
	"github.com/awsq/awsq/registry"
)

// isMeantForAwsq reports whether a COMP_LINE that none of awsq's scripts set asks for completion.
// It does if awsq was started as bash's `complete -C` starts it, or with no arguments for a line that runs awsq.
func isMeantForAwsq(parser *cmdline.Parser, line string, args []string) bool {
	words, _ := cmdline.Words(line)
	at := programIndex(words)
	if at < 0 {
		return false
	}
	program, rest := words[at], words[at+1:]
	switch len(args) {
	case 0:
		return isAwsq(program) || isAlias(parser, program, rest)
	case 3:
		command, word, previous := args[0], args[1], args[2]
		quotesLine := strings.Contains(line, word) && strings.Contains(line, previous)
		return isAwsq(command) || strings.Contains(line, command) && quotesLine
	}
	return isAwsq(args[0])
}

// programIndex skips the NAME=VALUE words that may lead a command. It returns -1 if nothing follows them.
func programIndex(words []string) int {
	return slices.IndexFunc(words, func(word string) bool { return !strings.Contains(word, "=") })
}

func isAwsq(program string) bool {
	name := filepath.Base(program)
	return strings.HasPrefix(name, "awsq") || name == filepath.Base(os.Args[0])
}

// isAlias reports whether program is no other program on the PATH, and its arguments start as awsq's do.
func isAlias(parser *cmdline.Parser, program string, args []string) bool {
	if path, err := exec.LookPath(program); err == nil {
		return isThisProgram(path)
	}
	line, _ := parser.Split(args)
	if len(line.Groups[0]) == 0 {
		return false
	}
	first := line.Groups[0][0]
	return strings.HasPrefix(first, "@") || slices.ContainsFunc(registry.Services(), func(s *registry.Service) bool {
		return strings.HasPrefix(s.Name, first) || s.Alias == first
	})
}

func isThisProgram(path string) bool {
	self, _ := os.Executable()
	this, _ := os.Stat(self)
	other, err := os.Stat(path)
	return err == nil && this != nil && os.SameFile(this, other)
}
