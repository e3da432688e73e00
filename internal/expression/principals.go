package expression

import (
	"net/netip"
	"slices"
	"strings"

	"github.com/awsq/awsq/value"
)

// anyone is the principal that stands for the whole world.
const anyone = "*"

// callerKeys are the condition keys, in lower case, that say who calls or from where. Any other key, such as
// aws:SecureTransport, can be met by a stranger.
var callerKeys = strings.Fields(`aws:principalaccount aws:principalarn aws:principalorgid aws:principalorgpaths
	aws:principalservicename aws:userid aws:sourceaccount aws:sourcearn aws:sourceowner aws:sourceorgid
	aws:sourceorgpaths aws:sourceip aws:sourcevpc aws:sourcevpce aws:vpceaccount aws:vpceorgid aws:vpceorgpaths
	kms:calleraccount lambda:eventsourcetoken s3:dataaccesspointaccount s3:dataaccesspointarn`)

// principals gives those whom a resource's policy or a role's trust policy allows, each once. Where conditions narrow
// "*" to certain callers, their values stand in its place. Deny statements are not subtracted.
func principals(e *evaluation, arguments []term) result {
	r := arguments[0].evaluate(e)
	if r.isEmpty() {
		return result{}
	}
	statements := r.Decoded().At("Statement")
	if statements.Kind == value.Absent {
		return e.complain("principals takes a policy", r)
	}
	items := []value.Field{{Value: statements}}
	if statements.Kind == value.List {
		items = statements.Fields
	}
	var all []value.Value
	seen := map[string]bool{}
	for _, statement := range items {
		for _, principal := range allowedBy(statement.Value) {
			if !seen[principal.Text] {
				seen[principal.Text], all = true, append(all, principal)
			}
		}
	}
	return result{Value: value.OfList(all...)}
}

func allowedBy(statement value.Value) []value.Value {
	if statement.Get("Effect").Text != "Allow" {
		return nil
	}
	named := statement.Get("Principal").Scalars()
	isAnyone := func(v value.Value) bool { return v.Text == anyone }
	if !slices.ContainsFunc(named, isAnyone) && statement.Get("NotPrincipal").Kind == value.Absent {
		return named
	}
	var callers []value.Value
	for _, operator := range statement.Get("Condition").Fields {
		for _, key := range operator.Fields {
			values := key.Scalars()
			isCallerKey := slices.Contains(callerKeys, strings.ToLower(key.Name))
			if isCallerKey && demandsMatch(operator.Name) && !slices.ContainsFunc(values, fitsStrangers) {
				callers = append(callers, values...)
			}
		}
	}
	if len(callers) == 0 {
		return []value.Value{value.OfString(anyone)}
	}
	return callers
}

// demandsMatch is false for the operators that hold for a request without the key, or with another value.
func demandsMatch(operator string) bool {
	return !slices.ContainsFunc([]string{"Not", "Null", "IfExists", "ForAllValues"}, func(word string) bool {
		return strings.Contains(operator, word)
	})
}

// fitsStrangers reports whether a condition's value leaves open whose the caller is, as vpc-* and 0.0.0.0/0 do.
func fitsStrangers(v value.Value) bool {
	if network, err := netip.ParsePrefix(v.Text); err == nil {
		// The widest network that one owner has is a /8 of IPv4, and as a rule a /32 of IPv6.
		return network.Bits() < network.Addr().BitLen()/4
	}
	owner := v.Text
	if arn := strings.SplitN(v.Text, ":", 6); len(arn) == 6 {
		// A bucket's ARN has no account, so its name must tell.
		if owner = arn[4]; owner == "" || arn[2] == "s3" && owner == "*" && !strings.HasPrefix(arn[5], "accesspoint") {
			owner = arn[5]
		}
	} else if strings.HasPrefix(owner, "arn:") {
		return true
	}
	if end := strings.IndexAny(owner, ":/"); end >= 0 {
		owner = owner[:end]
	}
	return strings.ContainsAny(owner, "*?")
}
