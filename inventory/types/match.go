package types

import (
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/base/names"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry"
)

// Match returns the types that any of the patterns names, each once, in the order of All.
//
// A pattern is SERVICE:KIND, where * stands for any text; a service alone; or a CloudFormation type. Several may be
// joined by commas. Letter case, dashes and a plural do not matter, and rds:instance finds rds:db-instance.
// A pattern that names no type is a usage error.
func Match(patterns ...string) ([]*Type, error) {
	var chosen []*Type
	for _, pattern := range strings.FieldsFunc(strings.Join(patterns, ","), isSeparator) {
		found := matching(strings.ToLower(pattern))
		if len(found) == 0 {
			return nil, unknownType(pattern)
		}
		chosen = append(chosen, found...)
	}
	slices.SortFunc(chosen, func(a, b *Type) int {
		return slices.Compare([]string{a.Service, a.Name}, []string{b.Service, b.Name})
	})
	return slices.Compact(chosen), nil
}

func isSeparator(r rune) bool { return r == ',' || r == ' ' || r == '\t' || r == '\n' || r == '\r' }

func matching(pattern string) []*Type {
	if strings.HasPrefix(pattern, "aws::") {
		return keep(All(), func(t *Type) bool {
			return matchGlob(pattern, strings.ToLower(t.CloudFormation)) ||
				matchGlob(pattern, strings.ToLower(t.entry.Config))
		})
	}
	service, kind, hasKind := strings.Cut(pattern, ":")
	if strings.Contains(service, "*") {
		return keep(All(), func(t *Type) bool {
			return matchGlob(pattern, t.Name) || !hasKind && matchGlob(pattern, t.Service)
		})
	}
	candidates := ofService(serviceName(service))
	switch {
	case kind == "":
		return candidates
	case strings.Contains(kind, "*"):
		return keep(candidates, func(t *Type) bool { return matchGlob(kind, t.kind()) })
	}
	return closestKind(candidates, kind)
}

// serviceName turns an alias into the service's name.
func serviceName(word string) string {
	if service, err := registry.FindService(word); err == nil {
		return service.Name
	}
	return word
}

// closestKind returns the type of this kind, or else the only one that has a single word more in front.
func closestKind(candidates []*Type, kind string) []*Type {
	isKind := func(own string) bool {
		return names.Fold(own) == names.Fold(kind) || names.Fold(own) == names.Fold(names.Singular(kind))
	}
	if same := keep(candidates, func(t *Type) bool { return isKind(t.kind()) }); len(same) > 0 {
		return same
	}
	longer := keep(candidates, func(t *Type) bool {
		_, rest, ok := strings.Cut(t.kind(), "-")
		return ok && isKind(rest)
	})
	if len(longer) == 1 {
		return longer
	}
	return nil
}

func unknownType(pattern string) error {
	const mostSuggestions = 8
	word := strings.ToLower(pattern[strings.LastIndexByte(pattern, ':')+1:])
	service, _, _ := strings.Cut(strings.ToLower(pattern), ":")
	var known, sameKind, sameEnding []string
	for _, t := range All() {
		known = append(known, t.Name)
		switch {
		case t.Service == service && strings.HasSuffix(t.Name, "-"+names.Singular(word)):
			sameEnding = append(sameEnding, t.Name)
		case names.Fold(t.kind()) == names.Fold(names.Singular(word)):
			sameKind = append(sameKind, t.Name)
		}
	}
	near := sameEnding
	for _, name := range slices.Concat(names.Nearest(strings.ToLower(pattern), known, 3), sameKind) {
		if !slices.Contains(near, name) {
			near = append(near, name)
		}
	}
	hint := "awsq inventory --explain lists the types"
	if len(near) > 0 {
		hint = "did you mean " + strings.Join(near[:min(len(near), mostSuggestions)], ", ") + "?\n" + hint
	}
	return problem.Usagef("no resource type matches %q", pattern).Hintf("%s", hint)
}

// ForID returns the types whose identifiers begin as this one does: ec2:instance for i-0abc. Those with the longest
// prefix come first. It does not check the rest, so a name such as i-love-go gives a type too.
func ForID(id string) []*Type {
	return bestFirst(inFiles(hasPrefixOf(id)), func(t *Type) int {
		longest := 0
		for _, prefix := range t.entry.Prefixes {
			if len(id) > len(prefix) && strings.HasPrefix(id, prefix) {
				longest = max(longest, len(prefix))
			}
		}
		return longest
	})
}

// ForARN returns the types that an ARN may belong to, the likeliest first: those whose ARNs have its form, or else
// all types of its service. It returns nil for text that is no ARN.
func ForARN(arn string) []*Type {
	parts := strings.SplitN(arn, ":", 6)
	if len(parts) < 6 || parts[0] != "arn" {
		return nil
	}
	service, resource := parts[2], parts[5]
	candidates := inFiles(hasARNsOf(service))
	sameForm := bestFirst(candidates, func(t *Type) int {
		form := t.arnForm()
		switch {
		case !matchGlob(form, service+":"+resource):
			return 0
		case t.Service == service:
			// Of equal forms, rds:db-instance is likelier than docdb:db-instance.
			return 2*len(form) + 1
		}
		return 2 * len(form)
	})
	if len(sameForm) > 0 {
		return sameForm
	}
	return keep(candidates, func(t *Type) bool {
		return t.Service == service || strings.HasPrefix(t.arnForm(), service+":")
	})
}

// arnForm returns the service and the resource of the type's ARNs as a glob, such as ec2:instance/*, or "".
func (t *Type) arnForm() string {
	if parts := strings.SplitN(t.entry.Arn.glob(), ":", 6); len(parts) == 6 && t.entry.Arns == "" {
		return parts[2] + ":" + parts[5]
	}
	return t.entry.Arns
}

// bestFirst returns the types with a score above 0, the highest first.
func bestFirst(candidates []*Type, score func(*Type) int) []*Type {
	found := keep(candidates, func(t *Type) bool { return score(t) > 0 })
	slices.SortStableFunc(found, func(a, b *Type) int { return score(b) - score(a) })
	return found
}

func keep(all []*Type, wanted func(*Type) bool) []*Type {
	var kept []*Type
	for _, t := range all {
		if wanted(t) {
			kept = append(kept, t)
		}
	}
	return kept
}

// matchGlob reports whether all of text fits a pattern in which * stands for any characters, slashes included.
func matchGlob(pattern, text string) bool {
	head, rest, hasStar := strings.Cut(pattern, "*")
	if !hasStar {
		return pattern == text
	}
	text, ok := strings.CutPrefix(text, head)
	for ok {
		var part string
		if part, rest, hasStar = strings.Cut(rest, "*"); !hasStar {
			return strings.HasSuffix(text, part)
		}
		_, text, ok = strings.Cut(text, part)
	}
	return false
}
