package columns

import (
	"cmp"
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/base/lazy"
	"github.com/awsq/awsq/value"
)

// itemPhrases is the combined column of a list whose items each read as one phrase.
type itemPhrases struct {
	list string
	// phrase returns "" for an item that has nothing to tell.
	phrase func(item value.Value) string
	// isShort is true if several phrases may share a line.
	isShort bool
}

// phrasesByColumn has each such list under the default column whose place it takes.
var phrasesByColumn = map[string]itemPhrases{
	"Routes.DestinationCidrBlock": {"Routes", routePhrase, true},
	"Conditions.Field":            {"Conditions", conditionPhrase, false},
	"Actions.TargetGroupArn":      {"Actions", actionPhrase, false},
	"DefaultActions.Type":         {"DefaultActions", actionPhrase, false},
	"containers.exitCode":         {"containers", exitPhrase, false},
}

func (p itemPhrases) title() string { return p.list }

func (p itemPhrases) covers(path string) bool { return strings.HasPrefix(path, p.list+".") }

func (p itemPhrases) describe(row value.Value) value.Value {
	var items []value.Value
	for _, item := range row.Get(p.list).Fields {
		if text := p.phrase(item.Value); text != "" {
			items = append(items, value.OfString(text))
		}
	}
	return value.OfList(items...)
}

// A route has one destination. Of its targets the first counts: a route to an instance also names the interface.
var (
	routeDestinations = []string{"DestinationCidrBlock", "DestinationIpv6CidrBlock", "DestinationPrefixListId"}
	routeTargets      = []string{
		"GatewayId", "NatGatewayId", "TransitGatewayId", "VpcPeeringConnectionId", "EgressOnlyInternetGatewayId",
		"InstanceId", "NetworkInterfaceId", "CarrierGatewayId", "LocalGatewayId", "CoreNetworkArn", "OdbNetworkArn",
		"IpAddress",
	}
)

// routePhrase gives "0.0.0.0/0 via nat-0a1b", and the route's state unless it is active.
func routePhrase(route value.Value) string {
	text := firstText(route, routeDestinations) + around(" via ", firstText(route, routeTargets), "")
	if state := route.Get("State").Text; state != "active" {
		text += around(" (", state, ")")
	}
	return text
}

// conditionPhrase gives "path-pattern /api/*" for a load balancer's rule. Only older rules have Values at the top.
func conditionPhrase(condition value.Value) string {
	var header string
	var values []string
	for _, config := range condition.Fields {
		header = cmp.Or(header, config.Get("HttpHeaderName").Text)
		for _, item := range slices.Concat(config.Get("Values").Fields, config.Get("RegexValues").Fields) {
			values = append(values, cmp.Or(item.Text, around("", item.Get("Key").Text, "=")+item.Get("Value").Text))
		}
	}
	return condition.Get("Field").Text + around(" ", header, "") +
		around(" ", cmp.Or(strings.Join(values, ", "), inWords(condition.Without("Field"))), "")
}

var targetGroupARN = lazy.Regexp(`^arn:.*:targetgroup/([^/]+)/\w+$`)

// actionPhrase gives "forward to web", with each target group's weight if there are several, or where it redirects.
func actionPhrase(action value.Value) string {
	nameOf := func(group value.Value) string {
		return targetGroupARN().ReplaceAllString(group.Get("TargetGroupArn").Text, "$1")
	}
	var targets []string
	groups := action.Get("ForwardConfig").Get("TargetGroups").Fields
	for _, group := range groups {
		if targets = append(targets, nameOf(group.Value)); len(groups) > 1 {
			targets[len(targets)-1] += around(" (", group.Get("Weight").Text, ")")
		}
	}
	redirect := action.Get("RedirectConfig")
	address := around("", redirect.Get("Protocol").Text, "://") + redirect.Get("Host").Text +
		around(":", redirect.Get("Port").Text, "") + redirect.Get("Path").Text
	return action.Get("Type").Text + around(" to ", cmp.Or(strings.Join(targets, ", "), nameOf(action), address), "") +
		around(" ", action.Get("FixedResponseConfig").Get("StatusCode").Text, "")
}

// exitPhrase gives "app exited 137: OutOfMemoryError" for a task's container that has ended or could not start.
func exitPhrase(container value.Value) string {
	ending := around(" exited ", container.Get("exitCode").Text, "") + around(": ", container.Get("reason").Text, "")
	return around(container.Get("name").Text, ending, "")
}
