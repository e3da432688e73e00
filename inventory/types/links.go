package types

import (
	"fmt"
	"slices"
	"strings"
	"sync"

	"gopkg.in/yaml.v3"

	"github.com/awsq/awsq/value"
)

// Link is a field of a type that holds another resource's ID, ARN, name, address or host name.
type Link struct {
	// Path is the field, under Details.
	Path string
	// To are the names of the types that it may lead to. AnyType stands for whatever type an ARN has.
	To []string
	// By is the target's field that the value equals, or "" for any of the target's identifiers.
	By string
	// CarriesRequests is true if traffic flows from the resource to the target, and IsReversed if it flows the other way.
	CarriesRequests, IsReversed bool

	// cut takes the identifier from one value, which it knows as <value>. when chooses the items that hold a link.
	cut  template
	when condition
	// whose chooses the targets that it can name, and whoseText is its source.
	whose     condition
	whoseText string
}

// AnyType is the target of a link that holds ARNs of any kind.
const AnyType = "*"

// links keep the order of the file.
type links []Link

// UnmarshalYAML reads "FIELD: TYPE[,TYPE...] [by FIELD] [whose CONDITION] [via TEMPLATE] [sends | receives]
// [if CONDITION]".
func (all *links) UnmarshalYAML(node *yaml.Node) error {
	for i := 0; i+1 < len(node.Content); i += 2 {
		texts := []string{node.Content[i+1].Value}
		if node.Content[i+1].Kind == yaml.SequenceNode {
			if err := node.Content[i+1].Decode(&texts); err != nil {
				return err
			}
		}
		for _, text := range texts {
			link, err := parseLink(node.Content[i].Value, text)
			if err != nil {
				return fmt.Errorf("the link %s: %w", link.Path, err)
			}
			*all = append(*all, link)
		}
	}
	return nil
}

func parseLink(path, text string) (link Link, err error) {
	text, when, hasCondition := strings.Cut(text, " if ")
	words := splitWords(text)
	link = Link{Path: path, To: strings.Split(words[0], ",")}
	if hasCondition {
		err = link.when.UnmarshalText([]byte(when))
	}
	for words = words[1:]; len(words) > 0 && err == nil; words = words[1:] {
		switch word := words[0]; {
		case word == "sends" || word == "receives":
			link.CarriesRequests, link.IsReversed = true, word == "receives"
		case word == "by" && len(words) > 1:
			words, link.By = words[1:], words[1]
		case word == "whose" && len(words) > 1:
			words, link.whoseText = words[1:], words[1]
			err = link.whose.UnmarshalText([]byte(link.whoseText))
		case word == "via" && len(words) > 1:
			words = words[1:]
			link.cut, err = parseTemplate(words[0])
		default:
			err = fmt.Errorf("%s is none of by FIELD, whose CONDITION, via TEMPLATE, sends, receives and if", word)
		}
	}
	return link, err
}

// Links returns the type's links. Callers must not change them.
func (t *Type) Links() []Link { return t.entry.Links }

// LeadsTo reports whether the link may lead to a type.
func (l Link) LeadsTo(t *Type) bool {
	return slices.Contains(l.To, t.Name) || slices.Contains(l.To, AnyType) && t.entry.Arn.isSet()
}

// Fields returns the paths under Details that Values reads.
func (l Link) Fields() []string {
	fields := []string{l.Path}
	for _, field := range slices.Concat(conditions{l.when}.fields(), l.cut.fields()) {
		if strings.HasPrefix(field, pairPrefix) {
			field = "Name"
		}
		fields = append(fields, field, l.parent()+field)
	}
	return fields
}

// pairPrefix starts a template's name for the value of another item in a list of names and values.
const pairPrefix = "pair."

// pairsNear returns a list of names and values as an object. Of two with one name it has the one nearer to an item, as
// the lists of several metrics may have been joined.
func pairsNear(items []value.Field, at int) value.Value {
	pairs := value.OfObject()
	for distance := len(items) - 1; distance > 0; distance-- {
		for _, i := range []int{at + distance, at - distance} {
			if i >= 0 && i < len(items) {
				pairs = pairs.With(items[i].Get("Name").Text, items[i].Get("Value"))
			}
		}
	}
	return pairs
}

// TargetKey is the same for links that find their targets in the same way.
func (l Link) TargetKey() string {
	if l.whose == nil {
		return l.By
	}
	return l.By + " whose " + l.whoseText
}

// TargetFields returns the paths under a target's Details that CanName reads.
func (l Link) TargetFields() []string { return conditions{l.whose}.fields() }

// CanName reports whether the link can mean a resource of one of its types.
func (l Link) CanName(details value.Value, place Place) bool { return l.whose.holds(details, place) }

// parent returns the path of the structure around the field with its dot, or "".
func (l Link) parent() string { return l.Path[:strings.LastIndexByte(l.Path, '.')+1] }

// Values returns what the link holds in a resource's details. Its condition and its template see the fields beside
// it, and then those of the whole row.
func (l Link) Values(details value.Value, place Place) (values []string) {
	if l.when == nil && l.cut == nil {
		return textsOf(details.At(l.Path))
	}
	holders := details.At(strings.TrimSuffix(l.parent(), ".")).Decoded()
	if holders.Kind != value.List {
		holders = value.OfList(holders)
	}
	for i, holder := range holders.Fields {
		scope := details
		if l.parent() != "" {
			scope = value.OfObject(slices.Concat(holder.Fields, details.Fields)...)
		}
		if l.cut != nil && slices.ContainsFunc(l.cut.fields(), func(field string) bool { return strings.HasPrefix(field, pairPrefix) }) {
			scope = scope.With(strings.TrimSuffix(pairPrefix, "."), pairsNear(holders.Fields, i))
		}
		for _, text := range textsOf(holder.At(l.Path[len(l.parent()):])) {
			if l.cut != nil {
				text = l.cut.fill(scope.With("value", value.OfString(text)), place)
			}
			if text != "" && l.when.holds(scope, place) {
				values = append(values, text)
			}
		}
	}
	return values
}

// LinkingTo returns the types that have a link which may lead to one of these, in the order of All. It parses only
// the files that name one.
func LinkingTo(targets ...*Type) []*Type {
	search := sync.OnceValue(func() []*Type { return searchLinksTo(targets) })
	known, _ := linkSearches.LoadOrStore(fmt.Sprint(targets), search)
	return slices.Clone(known.(func() []*Type)())
}

// linkSearches holds LinkingTo's search for each list of targets, since each link in a line asks again.
var linkSearches sync.Map

func searchLinksTo(targets []*Type) (found []*Type) {
	for _, service := range Services() {
		data, _ := files.ReadFile("data/" + service + ".yaml") // Services lists the embedded files.
		text := string(data)
		isNamed := func(t *Type) bool { return strings.Contains(text, t.Name) }
		if !slices.ContainsFunc(targets, isNamed) && !strings.Contains(text, `: "`+AnyType) && !strings.Contains(text, `- "`+AnyType) {
			continue
		}
		found = append(found, keep(ofService(service), func(t *Type) bool {
			return slices.ContainsFunc(t.Links(), func(l Link) bool { return slices.ContainsFunc(targets, l.LeadsTo) })
		})...)
	}
	return found
}

// HasARNsOf reports whether the type's ARNs may have a service's name.
func (t *Type) HasARNsOf(service string) bool {
	return t.Service == service || t.arnForm() == "" || strings.HasPrefix(t.arnForm(), service+":")
}

// OwnName returns the name that a resource has apart from its tags, or "".
func (t *Type) OwnName(details value.Value) string { return t.entry.Name.fill(details, Place{}) }

// HasRegionalIDs reports whether the type has IDs such as sg-0abc, which mean nothing outside their region.
func (t *Type) HasRegionalIDs() bool { return len(t.entry.Prefixes) > 0 && t.Service == "ec2" }

// LeavesOutOthers reports whether a link may name a resource of this kind that the type does not list, such as a public
// image. One that is not found is then not known to be missing.
func (t *Type) LeavesOutOthers() bool {
	return len(t.entry.Skip) > 0 || len(t.entry.List.parameters) > 0
}

// MayBeShared reports whether the type's listing includes what other accounts own.
func (t *Type) MayBeShared() bool { return t.entry.Owner.isSet() }

// Owner returns the account that owns a resource, or "" if its details do not say.
func (t *Type) Owner(details value.Value) string {
	const accountLength = 12
	text := t.entry.Owner.fill(details, Place{})
	if parts := strings.SplitN(text, ":", 6); len(parts) == 6 {
		text = parts[4]
	}
	if len(text) != accountLength || strings.Trim(text, "0123456789") != "" {
		return ""
	}
	return text
}
