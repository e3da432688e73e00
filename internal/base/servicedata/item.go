package servicedata

import (
	"strings"

	"github.com/awsq/awsq/internal/base/names"
)

// Item returns the part of a service's entry under one key, in any spelling, or the zero T. It parses only that part,
// which for EC2 is a hundredth of the entry. The keys must be indented by two spaces, and anchors cannot span them.
func Item[T any](t *Table[map[string]T], service, key string) (item T) {
	t.mu.Lock()
	defer t.mu.Unlock()
	folded := names.Fold(key)
	name := service + " " + folded
	if _, ok := t.parsed[name]; !ok {
		var err error
		if t.parsed[name], err = decode[T](part(t.block(service), folded)); err != nil {
			panic("built-in data for " + name + ": " + err.Error())
		}
	}
	for _, item = range t.parsed[name] {
		break
	}
	return item
}

// part returns the lines of a block that belong to a folded key.
func part(block, key string) string {
	var lines strings.Builder
	isWithin := false
	for line := range strings.Lines(block) {
		if len(line) > 2 && strings.HasPrefix(line, "  ") && !strings.ContainsRune(" #\r\n", rune(line[2])) {
			name, _, _ := strings.Cut(line[2:], ":")
			isWithin = names.Fold(name) == key
		}
		if isWithin {
			lines.WriteString(line)
		}
	}
	return lines.String()
}
