package inventory

import (
	"cmp"
	"slices"
	"strings"

	"github.com/awsq/awsq/inventory/types"
)

// This file decides whether the value of a link names a resource.

// identifier is a text that stands for a resource. by is the TargetKey of the links that may use it.
type identifier struct{ by, text string }

// identifiers returns what some links may call the resource.
func (r *resourceRow) identifiers(links []types.Link) (all []identifier) {
	add := func(by, text string) {
		// A log group's listing ends its ARN with :*, and a record's name ends with a dot.
		text = strings.TrimSuffix(text, ":*")
		if id := (identifier{by, cmp.Or(hostIn(text), text)}); text != "" && !slices.Contains(all, id) {
			all = append(all, id)
		}
	}
	done := make([]string, 0, 2)
	for _, link := range links {
		key := link.TargetKey()
		if slices.Contains(done, key) || !link.CanName(r.Details, r.typesPlace()) {
			continue
		}
		if done = append(done, key); link.By != "" {
			for _, v := range r.Details.At(link.By).Scalars() {
				add(key, v.Text)
			}
			continue
		}
		all = slices.Grow(all, 3+len(r.Aliases))
		for _, text := range [...]string{r.ID, r.Arn, r.t.OwnName(r.Details)} {
			add(key, text)
		}
		for _, text := range r.Aliases {
			add(key, text)
		}
	}
	return all
}

// valuesOf returns what one of the resource's links holds. Some fields join several values with commas.
func (r *resourceRow) valuesOf(link *types.Link) []string {
	values := link.Values(r.Details, r.typesPlace())
	for i := len(values) - 1; i >= 0; i-- {
		if strings.ContainsAny(values[i], ",)") {
			values = slices.Replace(values, i, i+1, piecesOf(values[i])...)
		}
	}
	return values
}

// piecesOf splits a list of IDs, ARNs or S3 URLs. It also takes an ARN from what follows it in a structure that AWS
// sends as text: "arn:aws:iam::1:role/a, applyStatus=in-sync)". Any other text is one piece.
func piecesOf(text string) []string {
	if arn, _, _ := strings.Cut(text, ", "); strings.HasPrefix(text, "arn:") && strings.HasSuffix(text, ")") &&
		!strings.Contains(text, "(") {
		return []string{strings.TrimSuffix(arn, ")")}
	}
	var pieces []string
	for piece := range strings.SplitSeq(text, ",") {
		piece = strings.TrimSpace(piece)
		if !isGeneratedID(piece) && !strings.HasPrefix(piece, "arn:") && !strings.HasPrefix(piece, "s3://") {
			return []string{text}
		}
		pieces = append(pieces, piece)
	}
	return pieces
}

// reference is one way to read a link's value.
type reference struct {
	identifier
	// isUnique is true if the text means one resource wherever it stands. Another is a name within a place: the one that
	// is set here, or else that of the resource which has the link.
	isUnique bool
	place    accountRegion
	// typeName, if set, is the type that it can name. isARNsEnd is true for the name at the end of an ARN.
	typeName  string
	isARNsEnd bool
}

// reaches reports whether a reference that a resource in some place holds can mean another resource.
func (ref reference) reaches(from accountRegion, to *linkedResource) bool {
	switch {
	case ref.typeName != "" && ref.typeName != to.t.Name:
		return false
	case ref.isARNsEnd:
		// An ARN that differs from the resource's own is another's. IAM's may be written without the path.
		return (!to.hasARN || ref.place.region == "") && ref.place.covers(to.place) && ref.place.account != "aws"
	case ref.isUnique || to.t.ListsAllRegions():
		return true
	}
	return accountRegion{cmp.Or(ref.place.account, from.account), cmp.Or(ref.place.region, from.region)}.covers(to.place)
}

// referencesIn returns the ways to read the value of a link, the closest first.
func referencesIn(text string, link *types.Link) (all []reference) {
	add := func(ref reference) {
		if ref.by = link.TargetKey(); ref.text != "" && !slices.Contains(all, ref) {
			all = append(all, ref)
		}
	}
	// An integration's URI holds the ARN of its function.
	if i := strings.LastIndex(text, "/arn:"); i > 0 {
		text = strings.TrimSuffix(text[i+1:], "/invocations")
	}
	if strings.HasPrefix(text, "arn:") {
		for _, ref := range referencesInARN(text) {
			add(ref)
		}
		return all
	}
	if !slices.Contains(link.To, types.AnyType) || len(link.To) > 1 {
		add(plainReference(text))
	}
	if !strings.ContainsAny(text, ".:/") {
		return all
	}
	for _, r := range newSought(text).readings[1:] {
		// A wildcard or a certificate covers a host name, and is not what the name leads to.
		if !r.isEnding && !strings.HasPrefix(r.text, "*.") && r.typeName != certificateType {
			ref := plainReference(r.text)
			ref.typeName, ref.place.account = r.typeName, r.account
			add(ref)
		}
	}
	// A function or a task definition may have a version after its name, and a bucket a key.
	if name, _, hasVersion := strings.Cut(text, ":"); hasVersion && !strings.Contains(text, "://") {
		add(reference{identifier: identifier{text: name}})
	}
	if name, _, hasKey := strings.Cut(strings.TrimPrefix(text, "/"), "/"); hasKey {
		add(reference{identifier: identifier{text: name}, typeName: bucketType})
	}
	return all
}

const bucketType = "s3:bucket"

func plainReference(text string) reference {
	host := hostIn(text)
	isUnique := isGeneratedID(text) || host != "" && !strings.HasSuffix(host, ".internal") || strings.Contains(text, "://")
	if network, isAddress := parseNetwork(text); isAddress {
		isUnique = !network.Addr().IsPrivate()
	}
	return reference{identifier: identifier{text: cmp.Or(host, text)}, isUnique: isUnique}
}

// referencesInARN returns the ARN, the ARNs that it starts with, and the name at its end. A version, an index, a stream
// or an object is written after its resource's ARN.
func referencesInARN(arn string) (all []reference) {
	parts := strings.SplitN(arn, ":", 6)
	if len(parts) < 6 {
		return []reference{{identifier: identifier{text: arn}, isUnique: true}}
	}
	separators := ":/"
	if slices.Contains([]string{"iam", "logs", "ssm", "secretsmanager", "ecr", "kms"}, parts[2]) {
		// Here a slash is a part of the name.
		separators = ":"
	}
	start := len(arn) - len(parts[5])
	for end := len(arn); end > start; end = strings.LastIndexAny(arn[:end], separators) {
		all = append(all, reference{identifier: identifier{text: arn[:end]}, isUnique: true})
	}
	for _, r := range newSought(arn).readings[1:] {
		if r.typeName != "" {
			isARN := strings.HasPrefix(r.text, "arn:")
			all = append(all, reference{identifier{text: r.text}, isARN, accountRegion{parts[4], parts[3]}, r.typeName, false})
		}
	}
	name := parts[5][strings.LastIndexAny(parts[5], ":/")+1:]
	if parts[2] == "secretsmanager" {
		// A secret's ARN may be written without its random ending.
		name, _, _ = strings.Cut(strings.TrimPrefix(parts[5], "secret:"), ":")
		return append(all, reference{identifier: identifier{text: name}, place: accountRegion{parts[4], parts[3]}})
	}
	if parts[4] == "" {
		return all
	}
	return append(all, reference{identifier: identifier{text: name}, place: accountRegion{parts[4], parts[3]}, isARNsEnd: true})
}

// placeNamedBy returns where the resource that a value names would be: in an ARN's place, or else beside its user.
func placeNamedBy(text string, own accountRegion) accountRegion {
	if parts := strings.SplitN(text, ":", 6); len(parts) == 6 && parts[0] == "arn" {
		return accountRegion{cmp.Or(parts[4], own.account), cmp.Or(parts[3], GlobalRegion)}
	}
	return own
}
