package columns

import (
	"cmp"
	"slices"
	"strings"

	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

// portRange is the combined column of a structure with a first and a last port, such as a firewall rule.
type portRange struct {
	// prefix is the structure's path and a dot, or "" if it is the row.
	prefix   string
	from, to string
}

// The members of a rule that name its protocol, and those that lead to whom it admits.
var (
	protocolMembers = []string{"IpProtocol", "Protocol", "protocol"}
	peerPaths       = []string{
		"IpRanges.CidrIp", "Ipv6Ranges.CidrIpv6", "UserIdGroupPairs.GroupId", "PrefixListIds.PrefixListId",
		"IpRange", "cidrs", "ipv6Cidrs",
	}
)

// portRangeAt returns the range whose first port is at path, if there is one.
func portRangeAt(path string, known []rows.Column) (portRange, bool) {
	for from, to := range map[string]string{"FromPort": "ToPort", "fromPort": "toPort"} {
		prefix, isFirst := strings.CutSuffix(path, from)
		if isFirst && slices.ContainsFunc(known, func(c rows.Column) bool { return c.Path == prefix+to }) {
			return portRange{prefix, from, to}, prefix == "" || strings.HasSuffix(prefix, ".")
		}
	}
	return portRange{}, false
}

func (p portRange) title() string { return cmp.Or(strings.TrimSuffix(p.prefix, "."), "Ports") }

func (p portRange) covers(path string) bool {
	member, isWithin := strings.CutPrefix(path, p.prefix)
	return isWithin && slices.Contains(slices.Concat([]string{p.from, p.to}, protocolMembers, peerPaths), member)
}

// describe gives an item for each rule and peer: "tcp 20-25 from 0.0.0.0/0".
func (p portRange) describe(row value.Value) value.Value {
	rules := row.Exactly(strings.TrimSuffix(p.prefix, "."))
	if rules.Kind == value.Object {
		rules = value.OfList(rules)
	}
	direction := " from "
	if strings.Contains(p.prefix, "Egress") {
		direction = " to "
	}
	var items []value.Value
	for _, rule := range rules.Fields {
		var peers []value.Value
		for _, path := range peerPaths {
			peers = append(peers, rule.Exactly(path).Scalars()...)
		}
		ports := p.ports(rule.Value)
		if len(peers) == 0 && ports != "" {
			items = append(items, value.OfString(ports))
		}
		for _, peer := range peers {
			items = append(items, value.OfString(ports+direction+peer.Text))
		}
	}
	return value.OfList(items...)
}

func (p portRange) ports(rule value.Value) string {
	protocol := firstText(rule, protocolMembers)
	from, to := rule.Get(p.from).Text, rule.Get(p.to).Text
	switch {
	case protocol == "-1" || protocol == "all":
		return "all"
	case from == "" || from == "-1":
		return protocol
	case strings.HasPrefix(protocol, "icmp"):
		// ICMP has no ports. The two numbers are its type and its code.
		return strings.TrimSuffix(protocol+" type "+from+" code "+cmp.Or(to, "-1"), " code -1")
	case from == to || to == "":
		return strings.TrimSpace(protocol + " " + from)
	}
	return strings.TrimSpace(protocol + " " + from + "-" + to)
}
