package logs

import (
	"testing"

	"github.com/awsq/awsq/internal/print/output"
)

func TestMessagesCannotDriveATerminal(t *testing.T) {
	const message = "\x1b[31mred\x1b[0m\rnext\r\n\tlast \x1b]0;title\a\x1b[2J\u009bm\u202e"
	for name, c := range map[string]struct {
		writer lineWriter
		want   string
	}{
		"a terminal": {
			lineWriter{terminal: output.Terminal{Width: 80}},
			"red\nnext\n\tlast " + `\u001b]0;title\u0007\u001b[2J\u009bm\u202e`,
		},
		"a pipe": {
			lineWriter{},
			"\x1b[31mred\x1b[0m\rnext\r\n\tlast " + `\u001b]0;title\u0007\u001b[2J\u009bm` + "\u202e",
		},
		"awsq aws, in a pipe": {lineWriter{isVerbatim: true}, message},
	} {
		if got := c.writer.harmless(message); got != c.want {
			t.Errorf("%s got %q, want %q", name, got, c.want)
		}
	}
}
