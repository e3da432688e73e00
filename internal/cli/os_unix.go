//go:build !windows

package cli

import (
	"errors"
	"syscall"
)

// replaceProcess returns only if the program could not be started.
func replaceProcess(path string, args, env []string) (int, error) {
	return exitFailed, syscall.Exec(path, append([]string{path}, args...), env)
}

func isClosedPipe(err error) bool { return errors.Is(err, syscall.EPIPE) }

func understandsEscapes() bool { return true }
