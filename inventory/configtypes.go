package inventory

import (
	_ "embed"
	"fmt"
	"slices"
	"strings"
	"sync"

	"gopkg.in/yaml.v3"

	"github.com/awsq/awsq/inventory/types"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/value"
)

//go:embed configtypes.yaml
var configTypesText []byte

// configTypesFile is explained in configtypes.yaml.
type configTypesFile struct {
	Recorded []string
	Names    map[string][]string
}

// configTypesData panics on malformed data, which the tests rule out.
var configTypesData = sync.OnceValue(func() (data configTypesFile) {
	if err := yaml.Unmarshal(configTypesText, &data); err != nil {
		panic(fmt.Sprintf("configtypes.yaml: %v", err))
	}
	return data
})

// configType is a type as AWS Config has it. It is safe for concurrent use.
type configType struct {
	*types.Type
	// names are Config's. Unless isRecorded, they hold the CloudFormation name, which Config may have taken up since.
	names      []string
	isRecorded bool
	// spellings gives the API's spellings of a field's name in lower case.
	spellings func() map[string][]string
	// probe is the resource of a row in which each field holds its own name. It shows which fields the type reads.
	probe func() types.Resource
}

// configTypes has every type, by its name in package types.
var configTypes = sync.OnceValue(func() map[string]*configType {
	data, all := configTypesData(), map[string]*configType{}
	for _, t := range types.All() {
		c := &configType{Type: t, names: data.Names[t.Name]}
		if name := t.ConfigType(); name != "" {
			c.names = append([]string{name}, c.names...)
		}
		c.isRecorded = len(c.names) > 0 || slices.Contains(data.Recorded, t.CloudFormation)
		if len(c.names) == 0 && t.CloudFormation != "" {
			c.names = []string{t.CloudFormation}
		}
		c.spellings, c.probe = sync.OnceValue(c.readSpellings), sync.OnceValue(c.readProbe)
		all[t.Name] = c
	}
	return all
})

// configReaders returns the types that have each of Config's names. Where several share one, as those of RDS and
// Neptune do, the first is the one whose own name it is.
func configReaders() map[string][]*configType {
	own, borrowing := map[string][]*configType{}, map[string][]*configType{}
	for _, t := range types.All() {
		c := configTypes()[t.Name]
		for _, name := range c.names {
			if name == t.ConfigType() {
				own[name] = append(own[name], c)
			} else {
				borrowing[name] = append(borrowing[name], c)
			}
		}
	}
	for name, others := range borrowing {
		own[name] = append(own[name], others...)
	}
	return own
}

func (c *configType) readSpellings() map[string][]string {
	spellings, seen := map[string][]string{}, map[*registry.Shape]bool{nil: true}
	var visit func(*registry.Shape)
	visit = func(shape *registry.Shape) {
		if seen[shape] {
			return
		}
		seen[shape] = true
		visit(shape.Elem)
		for _, member := range shape.Members() {
			if key := strings.ToLower(member.Name); !slices.Contains(spellings[key], member.Name) {
				spellings[key] = append(spellings[key], member.Name)
			}
			visit(member.Shape)
		}
	}
	// A type whose calls this build lacks is read as Config spells it.
	operations, _ := c.Operations()
	for _, op := range operations {
		visit(op.Output())
		visit(op.Input())
	}
	return spellings
}

// fieldMark stands before a field's name in the probe.
const fieldMark = "\x00"

func (c *configType) readProbe() types.Resource {
	var row fields
	for _, spellings := range c.spellings() {
		for _, name := range spellings {
			row = row.addText(name, fieldMark+name)
		}
	}
	return c.Resource(row.object(), types.Place{Partition: "aws", Account: "0", Region: "r"})
}

// respelled returns a configuration with its keys also as the API spells them. Config writes DBClusterIdentifier as
// dbclusterIdentifier, and DBInstanceIdentifier as dBInstanceIdentifier.
func (c *configType) respelled(v value.Value) value.Value {
	if len(v.Fields) == 0 {
		return v
	}
	all := make([]value.Field, 0, len(v.Fields))
	for _, field := range v.Fields {
		inner := c.respelled(field.Value)
		for _, name := range c.spellingsOf(field.Name) {
			all = append(all, value.Field{Name: name, Value: inner})
		}
	}
	return value.Value{Kind: v.Kind, Fields: all}
}

func (c *configType) spellingsOf(key string) []string {
	if known := c.spellings()[strings.ToLower(key)]; known != nil {
		return known
	}
	return []string{key}
}

// isVolatile is IsVolatile for a path as Config spells it.
func (c *configType) isVolatile(path string) bool {
	keys := strings.Split(path, ".")
	for i, key := range keys {
		keys[i] = c.spellingsOf(key)[0]
	}
	return c.IsVolatile(path) || c.IsVolatile(strings.Join(keys, "."))
}
