package rows

import (
	_ "embed"
	"strings"

	"github.com/awsq/awsq/internal/base/servicedata"
	"github.com/awsq/awsq/value"
)

//go:embed replies.yaml
var repliesYAML string

// replies holds what shapes do not tell. The head of replies.yaml explains each field below.
var replies = servicedata.New[serviceRules](repliesYAML)

type serviceRules struct {
	Decode     map[string]string
	Operations map[string]operationRules `yaml:",inline"`
}

type operationRules struct {
	// Where the rows are.
	Rows     []string
	Fallback string
	Key      string
	Beside   string
	Counts   []string
	Summary  string

	// How a reply says that it is not whole.
	Asks       value.Value
	Failures   *[]string
	Job        *jobRule
	Gaps       []gapRule
	Rest       *restRule
	NeverEmpty bool              `yaml:"neverEmpty"`
	NotReady   map[string]string `yaml:"notReady"`

	// How pages combine.
	Joins    []string
	Adds     []string
	Repeats  []string
	Series   map[string][]string
	Separate bool

	// How values are encoded.
	Decode     map[string]string
	URLEncoded []string `yaml:"urlEncoded"`
	Values     map[string]map[string]string
	Results    *tableRule
	Natural    *naturalRule
}

type jobRule struct{ Status, Detail string }

type gapRule struct {
	At, Is, Total string
	Holds         int
	Empty         bool
	Given, Unless string
	Final         bool

	Why, Hint string
	Detail    []string
	Note      bool
}

type restRule struct {
	Call, By     string
	Holds        int
	Pass, Rename map[string]string
	Copy         []string
}

type tableRule struct {
	Records, Record, Names, Cells string
	Header                        bool
}

type naturalRule struct {
	Name          string
	Table         *tableRule
	Zip, Text     []string
	Costs, Pairs  bool
	Keep, Columns []string
}

// segments splits a dotted path. The path "." has none.
func segments(path string) []string {
	return strings.FieldsFunc(path, func(r rune) bool { return r == '.' })
}
