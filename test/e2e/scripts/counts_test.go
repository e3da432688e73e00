package scripts_test

import (
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/awsq/awsq/inventory/types"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/test/testenv"
)

// TestCountsInTheDocs compares each phrase that counts what awsq has with the catalog, wherever it stands.
func TestCountsInTheDocs(t *testing.T) {
	reads, withTypes := 0, map[string]bool{}
	for _, service := range registry.Services() {
		reads += len(service.Reads())
	}
	for _, resourceType := range types.All() {
		withTypes[resourceType.Service] = true
	}
	pages, _ := filepath.Glob(filepath.Join(testenv.Root(), "docs", "*.md"))
	var manual string
	for _, page := range append(pages, filepath.Join(testenv.Root(), "README.md")) {
		text, err := os.ReadFile(page)
		if err != nil {
			t.Fatal(err)
		}
		manual += " " + strings.Join(strings.Fields(string(text)), " ")
	}
	for phrase, want := range map[string]int{
		`reads of (\d+) services`:       len(registry.Services()),
		`(\d,\d{3}) reads\b`:            reads,
		`(\d{3,}) types of resource`:    len(types.All()),
		`of resource in (\d+) services`: len(withTypes),
	} {
		matches := regexp.MustCompile(phrase).FindAllStringSubmatch(manual, -1)
		if len(matches) == 0 {
			t.Errorf("no page says %s", phrase)
		}
		for _, match := range matches {
			if strings.ReplaceAll(match[1], ",", "") != strconv.Itoa(want) {
				t.Errorf("a page says %q, and there are %d", match[0], want)
			}
		}
	}
}
