package cmdline

import (
	"os"
	"slices"
	"strings"

	"github.com/awsq/awsq/problem"
)

// Lock is true if AWSQ_LOCKED is on.
type Lock bool

// ReadLock reads AWSQ_LOCKED. Any value but an explicit no turns it on, so that a typo fails safe.
func ReadLock() Lock {
	setting := strings.ToLower(strings.TrimSpace(os.Getenv("AWSQ_LOCKED")))
	return Lock(!slices.Contains([]string{"", "0", "false", "no", "off"}, setting))
}

// Refuse returns a usage error if the lock is on, and otherwise nil. The reason follows "it": "reads a file".
func (l Lock) Refuse(what, reason string) error {
	if !l {
		return nil
	}
	return problem.Usagef("%s is refused because AWSQ_LOCKED is set: it %s", what, reason).
		Hintf("leave it out, or ask the person who set AWSQ_LOCKED to run this line")
}

// checkLock refuses the first flag that the lock forbids. ReadParameters refuses file:// itself.
func (line Line) checkLock() error {
	for _, s := range line.settings {
		if s.Locked != "" {
			return line.parser.lock.Refuse("--"+s.Name, s.Locked)
		}
	}
	return nil
}
