package config

import (
	"maps"
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"github.com/awsq/awsq/problem"
)

// The limits of awsq check: how deep bundles may lie within bundles, and how many checks one line may run.
const (
	mostNesting = 16
	mostChecks  = 1000
)

// Bundle is a named list of saved queries and other bundles. A mistake in it breaks only its own use.
type Bundle struct {
	Name string

	description string
	members     []string
	file        file
	key         *yaml.Node
	mistake     error
}

// Description returns the bundle's description, or else its members.
func (b Bundle) Description() string {
	if b.description != "" {
		return b.description
	}
	return strings.Join(b.members, " ")
}

// bundles reads the entries under "bundles", by their names in lower case.
func (f file) bundles(node *yaml.Node) (map[string]Bundle, error) {
	bundles := map[string]Bundle{}
	err := f.pairs(node, func(key, entry *yaml.Node) error {
		b := Bundle{Name: strings.TrimPrefix(key.Value, "@"), file: f, key: key}
		readMembers := func(node *yaml.Node) (err error) {
			b.members, err = f.words(node)
			return err
		}
		if entry.Kind == yaml.MappingNode {
			b.mistake = f.fields(entry, map[string]func(*yaml.Node) error{
				"checks": readMembers, "description": f.text("a description", &b.description),
			})
		} else {
			b.mistake = readMembers(entry)
		}
		if earlier, isRepeat := bundles[keyOf(b.Name)]; isRepeat {
			b.mistake = f.repeated(key, earlier.key.Line)
		}
		if b.mistake == nil && len(b.members) == 0 {
			b.mistake = f.errorf(key, "the bundle %s has no checks", b.Name).
				Hintf("write it like: %s: [open-ssh, waste]", b.Name)
		}
		bundles[keyOf(b.Name)] = b
		return nil
	})
	return bundles, err
}

// bundle returns the user's bundle of a name, or else the built-in one.
func (c Config) bundle(word string) (Bundle, bool) {
	if b, ok := c.bundles[keyOf(word)]; ok {
		return b, true
	}
	if i := slices.Index(BuiltInBundles, keyOf(word)); i >= 0 {
		return builtInFiles[i]().bundle, true
	}
	return Bundle{}, false
}

// IsBundle reports whether @NAME names a bundle. A query of the user's wins over a bundle of the same name.
func (c Config) IsBundle(word string) bool {
	_, isQuery := c.queries[keyOf(word)]
	_, isBundle := c.bundle(word)
	return isBundle && !isQuery
}

// Bundles returns the built-in bundles and the user's, by name.
func (c Config) Bundles() (all []Bundle) {
	names := slices.AppendSeq(slices.Clone(BuiltInBundles), maps.Keys(c.bundles))
	slices.Sort(names)
	for _, name := range slices.Compact(names) {
		b, _ := c.bundle(name)
		all = append(all, b)
	}
	return all
}

// Check is a saved query that was chosen to run as a check.
type Check struct {
	Query
	// IsNamed is true if it was chosen by its own name, and not only through a bundle.
	IsNamed bool
}

// Checks returns the queries that some names of queries and bundles stand for, each once. Without names it gives those
// of BuiltInBundles. An unknown name is an error. A mistake in a bundle gives a check whose Line returns that mistake.
func (c Config) Checks(words []string) ([]Check, error) {
	s := &selection{config: c, positions: map[string]int{}, opened: map[string]bool{}}
	if len(words) == 0 {
		for _, name := range BuiltInBundles {
			b, _ := c.bundle(name)
			s.open(b, nil)
		}
	}
	for _, word := range words {
		if err := s.choose(word, nil); err != nil {
			return nil, err
		}
	}
	if len(s.checks) > mostChecks {
		return nil, problem.Usagef("the line names %d checks, and the limit is %d", len(s.checks), mostChecks).
			Hintf("run the bundles one at a time")
	}
	return s.checks, nil
}

// selection gathers checks. It opens each bundle once, so that bundles of bundles cannot multiply the work.
type selection struct {
	config    Config
	checks    []Check
	positions map[string]int
	opened    map[string]bool
}

// choose adds a query or a bundle. within names the bundles that lead to it.
func (s *selection) choose(word string, within []string) error {
	if s.config.IsBundle(word) {
		b, _ := s.config.bundle(word)
		s.open(b, within)
		return nil
	}
	query, err := s.config.Query("@" + strings.TrimPrefix(word, "@"))
	if err == nil {
		s.add(query, len(within) == 0)
	}
	return err
}

func (s *selection) add(query Query, isNamed bool) {
	i, isKnown := s.positions[keyOf(query.Name)]
	if !isKnown {
		i, s.positions[keyOf(query.Name)] = len(s.checks), len(s.checks)
		s.checks = append(s.checks, Check{Query: query})
	}
	s.checks[i].IsNamed = s.checks[i].IsNamed || isNamed
}

func (s *selection) open(b Bundle, within []string) {
	name := keyOf(b.Name)
	broken := func(name string, mistake error) {
		s.add(Query{Name: name, file: b.file, command: b.key, mistake: mistake}, false)
	}
	switch start := slices.Index(within, name); {
	case b.mistake != nil:
		broken(b.Name, b.mistake)
	case start >= 0:
		cycle := strings.Join(within[start:], ", ") + ", " + name
		broken(b.Name, b.file.errorf(b.key, "the bundle %s holds itself: %s", b.Name, cycle).
			Hintf("take it out of %s", within[len(within)-1]))
	case s.opened[name]:
	case len(within) >= mostNesting:
		broken(b.Name, b.file.errorf(b.key, "bundles lie more than %d deep, which is the limit", mostNesting).
			Hintf("list the checks in fewer bundles"))
	default:
		s.opened[name] = true
		for _, member := range b.members {
			if len(s.checks) > mostChecks {
				return
			}
			if _, isChosen := s.positions[keyOf(member)]; isChosen {
				continue
			}
			if err := s.choose(member, append(slices.Clip(within), name)); err != nil {
				broken(strings.TrimPrefix(member, "@"), b.file.errorf(b.key, "%v", err).Hintf("%s", problem.HintOf(err)))
			}
		}
	}
}
