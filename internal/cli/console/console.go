// Package console writes to stderr: errors, notes and the progress line.
package console

import (
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"sync"
	"time"

	"golang.org/x/term"

	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/query"
	"github.com/awsq/awsq/value"
)

const (
	progressDelay = 500 * time.Millisecond
	progressTick  = 100 * time.Millisecond
	eraseLine     = "\r\x1b[K"
)

// Console writes everything that goes to stderr. It is also the writer for stdout, so that
// the progress line is gone before data appears. It is safe for concurrent use.
type Console struct {
	stdout, stderr io.Writer
	width          int
	stdoutErr      error
	// Note prints a remark once, however many targets make it.
	Note func(string)
	// rewrite, if set, changes each line that Say prints.
	rewrite func(string) string

	mu       sync.Mutex
	progress query.Progress
	// status, if set, gives the progress line in place of progress.
	status func(width int) string
	// cause, if set, says why the work is waiting, or gives "".
	cause   func() string
	timer   *time.Timer
	pauses  int
	isDrawn bool
}

// New returns a console. The width is that of stderr, or 0 if that is no terminal.
func New(stdout, stderr io.Writer, width int) *Console {
	c := &Console{stdout: stdout, stderr: stderr, width: width}
	c.Note = problem.Once(func(text string) { c.Say("awsq: " + text) })
	return c
}

// Width returns the width of a terminal, and 0 for any other file.
func Width(file *os.File) int {
	const usual = 80
	if !term.IsTerminal(int(file.Fd())) {
		return 0
	}
	if width, _, err := term.GetSize(int(file.Fd())); err == nil && width > 0 {
		return width
	}
	return usual
}

// WriteError returns the last error in writing to stdout, or nil.
func (c *Console) WriteError() error { return c.stdoutErr }

// Write sends data to stdout. Only one goroutine at a time may call it.
func (c *Console) Write(data []byte) (int, error) {
	c.mu.Lock()
	// A sweep into a file keeps its progress line. One into a pipe does not, as the reader may print to the screen.
	keepsProgress := c.status != nil && isFile(c.stdout)
	c.mu.Unlock()
	if !keepsProgress {
		c.StopProgress()
	}
	n, err := c.stdout.Write(data)
	if err != nil {
		c.stdoutErr = err
	}
	return n, err
}

func isFile(out io.Writer) bool {
	file, ok := out.(*os.File)
	if !ok {
		return false
	}
	info, err := file.Stat()
	return err == nil && info.Mode().IsRegular()
}

// Say prints lines, none of which can drive the terminal.
func (c *Console) Say(lines ...string) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.erase()
	for _, line := range lines {
		if c.rewrite != nil {
			line = c.rewrite(line)
		}
		fmt.Fprintln(c.stderr, value.Printable(line))
	}
}

// SetRewrite passes each line of stderr through a function. Call it before anything is printed.
func (c *Console) SetRewrite(rewrite func(line string) string) { c.rewrite = rewrite }

// Warn prints an error that does not end the command.
func (c *Console) Warn(err error) { c.Report("warning: ", err) }

// Report prints an error after a label, and then its hint.
func (c *Console) Report(label string, err error) {
	// The SDK may have wrapped it in a prefix of its own.
	if own, ok := errors.AsType[*problem.Error](err); ok {
		err = own
	}
	c.Say(append([]string{"awsq: " + label + err.Error()}, HintLines(problem.HintOf(err))...)...)
}

// HintLines lays out a hint for Say.
func HintLines(hint string) []string {
	var lines []string
	lead := "hint: "
	for line := range strings.Lines(hint) {
		lines = append(lines, lead+strings.TrimSuffix(line, "\n"))
		lead = strings.Repeat(" ", len(lead))
	}
	return lines
}

// Debug prints a line of --debug.
func (c *Console) Debug(text string) {
	c.Say(time.Now().UTC().Format("2006-01-02T15:04:05.000Z") + " debug: " + text)
}

// StartProgress shows a progress line on a terminal, once a query proves slow.
func (c *Console) StartProgress() {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.width > 0 {
		c.timer = time.AfterFunc(progressDelay, c.draw)
	}
}

// SetProgress gives the progress line its numbers.
func (c *Console) SetProgress(progress query.Progress) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.progress = progress
}

// SetStatus replaces the text of the progress line. Nil restores it.
func (c *Console) SetStatus(status func(width int) string) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.status = status
}

func (c *Console) draw() {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.timer == nil {
		return
	}
	c.timer.Reset(progressTick)
	if c.pauses > 0 {
		return
	}
	line := "awsq: working"
	if p := c.progress; p.Targets > 1 {
		line += fmt.Sprintf(", %d of %d targets", p.TargetsDone, p.Targets)
	}
	if p := c.progress; p.Calls > p.Targets {
		line += fmt.Sprintf(", %d of %d calls", p.CallsDone, p.Calls)
	}
	if rows := c.progress.Rows; rows > 0 {
		line += fmt.Sprintf(", %d rows", rows)
	}
	if c.status != nil {
		line = value.Printable(c.status(c.width))
	}
	line = c.withCause(line)
	fmt.Fprint(c.stderr, eraseLine+line[:min(len(line), c.width-1)])
	c.isDrawn = true
}

func (c *Console) erase() {
	if c.isDrawn {
		fmt.Fprint(c.stderr, eraseLine)
		c.isDrawn = false
	}
}

// StopProgress takes the progress line away.
func (c *Console) StopProgress() {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.erase()
	c.timer = nil
}

// Pause hides the progress line while something else uses the terminal.
func (c *Console) Pause() (resume func()) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.erase()
	c.pauses++
	return func() {
		c.mu.Lock()
		defer c.mu.Unlock()
		c.pauses--
	}
}
