package console

import "strings"

// SetCause gives the progress line a function that says why the work is waiting, or returns "".
func (c *Console) SetCause(cause func() string) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.cause = cause
}

// withCause adds the cause of a wait to a progress line, which gives up its last parts to make room.
func (c *Console) withCause(line string) string {
	if c.cause == nil {
		return line
	}
	cause := c.cause()
	if cause == "" {
		return line
	}
	cause = "; " + cause
	for len(line)+len(cause) >= c.width {
		last := max(strings.LastIndex(line, ", "), strings.LastIndex(line, "; "))
		if last < 0 {
			break
		}
		line = line[:last]
	}
	return line + cause
}
