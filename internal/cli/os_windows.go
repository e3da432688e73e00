package cli

import (
	"errors"
	"os"
	"os/exec"

	"golang.org/x/sys/windows"
)

// replaceProcess runs the program and returns its exit code, as Windows has no exec.
func replaceProcess(path string, args, env []string) (int, error) {
	command := exec.Command(path, args...)
	command.Env, command.Stdin, command.Stdout, command.Stderr = env, os.Stdin, os.Stdout, os.Stderr
	if err := command.Run(); command.ProcessState == nil {
		return exitFailed, err
	}
	return command.ProcessState.ExitCode(), nil
}

func isClosedPipe(err error) bool {
	return errors.Is(err, windows.ERROR_BROKEN_PIPE) || errors.Is(err, windows.ERROR_NO_DATA)
}

// understandsEscapes switches escape sequences on, which old consoles refuse.
func understandsEscapes() bool {
	for _, console := range []windows.Handle{windows.Stdout, windows.Stderr} {
		var mode uint32
		if windows.GetConsoleMode(console, &mode) == nil {
			return windows.SetConsoleMode(console, mode|windows.ENABLE_VIRTUAL_TERMINAL_PROCESSING) == nil
		}
	}
	return false
}
