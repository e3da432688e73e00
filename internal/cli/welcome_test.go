package cli_test

import (
	"io"
	"strings"
	"testing"

	"github.com/awsq/awsq/internal/cli"
	"github.com/awsq/awsq/internal/print/output"
	"github.com/awsq/awsq/registry"
)

func TestAwsqAlone(t *testing.T) {
	t.Setenv("HOME", t.TempDir())
	t.Setenv("XDG_CONFIG_HOME", "")
	run := func(width int, args ...string) []string {
		var out strings.Builder
		env := cli.Env{Stdout: &out, Stderr: io.Discard, Terminal: output.Terminal{Width: width}}
		if code := cli.Run(t.Context(), args, env); code != 0 {
			t.Fatalf("awsq %v exits %d", args, code)
		}
		return strings.Split(strings.TrimSpace(out.String()), "\n")
	}
	welcome := run(80)
	if text := strings.Join(welcome, "\n"); len(welcome) > 23 || !strings.Contains(text, "awsq --demo show ") {
		t.Errorf("a terminal does not get the first steps on one screen:\n%s", text)
	}
	services := registry.Services()
	for name, lines := range map[string][]string{"a pipe": run(0), "-o text": run(80, "-o", "text")} {
		if len(lines) != len(services) || lines[0] != services[0].Name {
			t.Errorf("%s gets %d lines, starting with %q, and not the services", name, len(lines), lines[0])
		}
	}
}
