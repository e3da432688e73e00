package cmdline

import (
	"cmp"
	"reflect"
	"slices"
	"strings"

	"github.com/alecthomas/kong"

	"github.com/awsq/awsq/internal/base/names"
)

// Definition describes a flag. It is read from the tags of a struct's field:
//
//	name, short   the spelling; without a name, the field's own in kebab case
//	placeholder   names the value; a flag without one takes none
//	help          one sentence
//	choices       the only values, with commas between them
//	sep:"none"    a list that grows only by repeating the flag, since its values may hold commas
//	many          it also takes the words after its value, up to the next flag, as a list does in the AWS CLI
//	adds          it adds to a saved query's values; other flags replace them
//	yields        an action's parameter of that name wins; every new flag needs this, so that old lines keep their meaning
//	rare          the overview leaves it to --help-flags
//	locked        why AWSQ_LOCKED refuses it, to follow "it": "reads a file"
type Definition struct {
	Name, Short, Placeholder, Help, Locked string
	Group                                  Group
	Choices                                []string
	// IsList is true if commas separate several values.
	IsList bool
	IsRare bool

	// owner is the command whose own flag it is, or nil for a shared one.
	owner              *Syntax
	adds, yields, many bool
	kind               reflect.Type
}

// sharedDefinitions returns the flags of each group in Flags, in order.
func sharedDefinitions() (all []Definition) {
	for field := range reflect.TypeFor[Flags]().Fields() {
		if field.Anonymous {
			all = append(all, definitionsOf(field.Type, Group(field.Tag.Get("group")), nil)...)
		}
	}
	return all
}

func definitionsOf(flags reflect.Type, group Group, owner *Syntax) (all []Definition) {
	for field := range flags.Fields() {
		tag := field.Tag
		has := func(key string) bool { _, ok := tag.Lookup(key); return ok }
		d := Definition{
			Name: flagName(field), Short: tag.Get("short"), Placeholder: tag.Get("placeholder"), Help: tag.Get("help"),
			Locked: tag.Get("locked"), Group: group, IsList: field.Type.Kind() == reflect.Slice && !has("sep"),
			IsRare: has("rare"), owner: owner, adds: has("adds"), yields: has("yields") || owner != nil, kind: field.Type,
			many: has("many"),
		}
		if has("choices") {
			d.Choices = strings.Split(tag.Get("choices"), ",")
		}
		all = append(all, d)
	}
	return all
}

func flagName(field reflect.StructField) string {
	return cmp.Or(field.Tag.Get("name"), names.Kebab(field.Name))
}

// values holds the converted value of each flag on a line, by name.
type values map[string]reflect.Value

// convert gives kong a model of only the flags that are used. One of all flags would be a good part of awsq's start.
func convert(settings []setting) (values, error) {
	if len(settings) == 0 {
		return nil, nil
	}
	var used, args []string
	var fields []reflect.StructField
	for _, s := range settings {
		args = append(args, s.words()...)
		if slices.Contains(used, s.Name) {
			continue
		}
		tag := `name:"` + s.Name + `"`
		if !s.IsList {
			tag += ` sep:"none"`
		}
		used = append(used, s.Name)
		fields = append(fields, reflect.StructField{
			Name: "Flag_" + strings.ReplaceAll(s.Name, "-", "_"), Type: s.kind, Tag: reflect.StructTag(tag),
		})
	}
	model := reflect.New(reflect.StructOf(fields))
	if _, err := kong.Must(model.Interface(), kong.NoDefaultHelp()).Parse(args); err != nil {
		return nil, err
	}
	converted := values{}
	for i, name := range used {
		converted[name] = model.Elem().Field(i)
	}
	return converted, nil
}

// fill sets the fields of a struct of flags, and of the groups in it, that the line has values for.
func (v values) fill(flags reflect.Value) {
	if len(v) == 0 {
		return
	}
	for field, target := range flags.Fields() {
		if field.Anonymous {
			v.fill(target)
		} else if given, ok := v[flagName(field)]; ok && field.Tag != "" {
			target.Set(given)
		}
	}
}

// Fill sets a command's own flags. It takes a pointer to a struct of the type of Syntax.Options, and leaves the
// fields that the line does not give as they are.
func (f Flags) Fill(options any) { f.values.fill(reflect.ValueOf(options).Elem()) }
