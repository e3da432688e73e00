// Package accounts reads lists of accounts in the forms that people keep them,
// and selects among them. It calls nothing.
package accounts

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/aws/aws-sdk-go-v2/aws/arn"

	"github.com/awsq/awsq/internal/base/lazy"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/value"
)

// Account is one entry of a list. Only the ID is always there.
type Account struct {
	ID, Name string
	// Role is a name, a path and name, or an ARN.
	Role, Profile, ExternalID string
	// Regions are the words of the field that gives the account's regions, in lower case. They are not checked.
	Regions []string
	// Inactive is true if the list says that the account is closed, or not yet open.
	Inactive bool
	// Metadata holds every field, under its key in lower case without separators.
	Metadata map[string][]string
}

// The keys that mean each field, the best first.
var (
	idKeys = []string{
		"accountid", "awsaccountid", "accountnumber", "awsaccountnumber", "accountno", "id", "account", "awsaccount",
	}
	nameKeys    = []string{"accountname", "awsaccountname", "name", "accountalias", "alias"}
	roleKeys    = []string{"role", "rolename", "rolearn"}
	profileKeys = []string{"profile", "awsprofile", "profilename"}
	regionKeys  = []string{"regions", "awsregions", "enabledregions", "region", "awsregion", "defaultregion"}
)

// inactiveStates are those of Organizations in which an account cannot be entered, or soon will not be.
var inactiveStates = []string{"suspended", "closed", "pendingclosure", "pendingactivation", "pending"}

// Add records metadata, such as a tag.
func (a *Account) Add(key, text string) {
	if a.Metadata == nil {
		a.Metadata = map[string][]string{}
	}
	if key, text = foldKey(key), trim(text); key != "" && !slices.Contains(a.Metadata[key], text) {
		a.Metadata[key] = append(a.Metadata[key], text)
	}
}

// AddTags records a list of Key and Value pairs, or a map, under each key both bare and after parent.
func (a *Account) AddTags(parent string, tags value.Value) {
	for _, field := range tags.Fields {
		key, content := field.Name, field.Value
		if pairKey := field.At("key"); tags.Kind == value.List && pairKey.IsScalar() {
			key, content = pairKey.Text, field.At("value")
		}
		for _, scalar := range content.Scalars() {
			a.Add(parent+key, scalar.Text)
			a.Add(key, scalar.Text)
		}
	}
}

// first returns the first text that is not empty under any of the keys.
func (a Account) first(keys ...string) string {
	for _, key := range keys {
		for _, text := range a.Metadata[key] {
			if text != "" {
				return text
			}
		}
	}
	return ""
}

// FromValue reads an account from an object, such as an item of a reply.
func FromValue(entry value.Value) (Account, error) {
	account, _, err := fromEntry(entry)
	return account, err
}

// fromEntry also returns the ID as it was written.
func fromEntry(entry value.Value) (a Account, written string, err error) {
	for _, field := range entry.Fields {
		if field.Kind != value.List && field.Kind != value.Object {
			a.Add(field.Name, field.Text)
		}
	}
	for _, key := range slices.Concat(idKeys, roleKeys, profileKeys) {
		if texts := slices.DeleteFunc(slices.Clone(a.Metadata[key]), isBlank); len(texts) > 1 {
			return a, texts[1], problem.Usagef("%s is given twice, as %.40q and %.40q", key, texts[0], texts[1]).
				Hintf("keep one of the two fields, or rename the other")
		}
	}
	// Nested fields come last, so that a tag called Name or Role is only metadata.
	a.Name, a.Role = a.first(nameKeys...), a.first(roleKeys...)
	a.Profile, a.ExternalID = a.first(profileKeys...), a.first("externalid")
	written, a.Regions = a.writtenID(), regionsOf(entry)
	a.Inactive = slices.Contains(inactiveStates, foldKey(a.first("state", "status")))
	for _, field := range entry.Fields {
		a.AddTags(field.Name, field.Value)
	}
	if a.ID, err = parseID(written); err != nil {
		return a, written, err
	}
	if err := CheckRole(a.Role, a.ID); err != nil {
		return a, written, problem.Usagef("%w", err).Hintf("give the role's name, or its ARN in the entry's own account")
	}
	return a, written, nil
}

// regionsOf reads the best field that gives regions: a list, or a text with any separator between them.
func regionsOf(entry value.Value) (regions []string) {
	isSeparator := func(r rune) bool {
		return unicode.IsSpace(r) || unicode.Is(unicode.Cf, r) || strings.ContainsRune(`,;|/[]"'`, r)
	}
	for _, key := range regionKeys {
		for _, field := range entry.Fields {
			if foldKey(field.Name) != key || field.Kind == value.Object {
				continue
			}
			for _, scalar := range field.Scalars() {
				regions = append(regions, strings.FieldsFunc(strings.ToLower(scalar.Text), isSeparator)...)
			}
		}
		if len(regions) > 0 {
			break
		}
	}
	return regions
}

// writtenID prefers a field that looks like an ID, since "id" may be a row number and "account" a name.
func (a Account) writtenID() string {
	for _, key := range idKeys {
		if text := a.first(key); looksLikeID(text) {
			return text
		}
	}
	for _, key := range idKeys {
		if _, present := a.Metadata[key]; present {
			return a.first(key)
		}
	}
	role, _ := arn.Parse(a.Role)
	return role.AccountID
}

var (
	// Spreadsheets protect an ID as 'text or ="text", and format it as a number.
	decoration = lazy.Regexp(`^(?:'|=")|["']$|[.,]00?$`)
	grouped    = lazy.Regexp(`^(?:\d{4}[-‐‑–\s]\d{4}[-‐‑–\s]\d{4}|\d{1,3}(?:[,.'’\s\x{a0}\x{202f}]\d{3})+)$`)
	nonDigit   = lazy.Regexp(`\D`)
	scientific = lazy.Regexp(`^\d(?:[.,]\d+)?[eE]\+?\d+$`)
	roleName   = lazy.Regexp(`^[\w+=,.@/-]+$`)
)

const idLength = 12

// digitsOf returns the digits of a number in any of its written forms, or "".
func digitsOf(text string) string {
	text = decoration().ReplaceAllString(trim(text), "")
	if grouped().MatchString(text) {
		return nonDigit().ReplaceAllString(text, "")
	}
	if nonDigit().MatchString(text) {
		return ""
	}
	return text
}

// looksLikeID also accepts an ID that lost a few leading zeros, or that a spreadsheet rounded.
func looksLikeID(text string) bool {
	return len(digitsOf(text)) >= idLength-3 || scientific().MatchString(trim(text))
}

func parseID(text string) (string, error) {
	digits := digitsOf(text)
	switch {
	case text == "":
		return "", errors.New("the account ID is missing")
	case scientific().MatchString(text):
		return "", problem.Usagef("%.40s is no account ID: a spreadsheet has rounded it, and digits are lost", text).
			Hintf("format the column as text, enter the IDs again, and save")
	case digits == "" || len(digits) > idLength:
		return "", fmt.Errorf("%.40q is no account ID, which has %d digits", text, idLength)
	}
	return strings.Repeat("0", idLength-len(digits)) + digits, nil
}

// CheckRole refuses text that names no role, or an ARN of another account than id. An empty role passes.
func CheckRole(role, id string) error {
	parsed, err := arn.Parse(role)
	switch {
	case role == "" || roleName().MatchString(role):
		return nil
	case err != nil || !strings.HasPrefix(parsed.Resource, "role/") || len(digitsOf(parsed.AccountID)) != idLength:
		return fmt.Errorf("%.80q is neither the name nor the ARN of a role", role)
	case parsed.AccountID != id:
		return fmt.Errorf("the role %.120s is not in account %s", role, id)
	}
	return nil
}

func foldKey(key string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, key)
}

// trim also removes the invisible marks that come along with text copied from a web page.
func trim(text string) string {
	return strings.TrimFunc(text, func(r rune) bool { return unicode.IsSpace(r) || unicode.Is(unicode.Cf, r) })
}

func isBlank(text string) bool { return trim(text) == "" }
