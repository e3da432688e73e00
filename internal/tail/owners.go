package tail

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/value"
)

// functionGroups starts the name of a function's group, unless its LoggingConfig names another.
const functionGroups = "/aws/lambda/"

// function returns the group of the function with this name.
func (s seeker) function(ctx context.Context, n name) ([]match, error) {
	if !n.mayBeFunction() {
		return nil, nil
	}
	m := match{name: functionGroups + n.text, owner: "the function " + n.text}
	request := registry.Request{Operation: getFunction(), Input: inputOf("FunctionName", n.text)}
	configs, err := collect(ctx, s.caller, request, "LoggingConfig")
	if err != nil {
		return nil, unlessNotFound(err)
	}
	for _, config := range configs {
		if other := config.Get("LogGroup").Text; other != "" && other != m.name {
			m.name, m.streams = other, streams{function: n.text}
		}
	}
	s.Note(m.owner + " logs to " + m.name)
	return []match{m}, nil
}

// usualGroup returns the group that a function with this name would have, for one that is deleted or cannot be read.
func (s seeker) usualGroup(ctx context.Context, n name) ([]match, error) {
	if !n.mayBeFunction() {
		return nil, nil
	}
	matches, err := s.group(ctx, name{text: functionGroups + n.text})
	if len(matches) > 0 {
		s.Note("reading " + matches[0].name + ", since no function " + n.text + " could be asked where it logs")
	}
	return matches, err
}

// service returns the groups of the ECS services with this name, in every cluster unless the name is CLUSTER/SERVICE.
func (s seeker) service(ctx context.Context, n name) (matches []match, err error) {
	if !n.mayBeService() {
		return nil, nil
	}
	cluster, service, hasCluster := strings.Cut(n.text, "/")
	clusters := []value.Value{value.OfString(cluster)}
	if !hasCluster {
		service = n.text
		request := registry.Request{Operation: listClusters(), Input: value.OfObject()}
		clusters, err = collect(ctx, s.caller, request, "clusterArns")
	}
	for _, cluster := range clusters {
		input := inputOf("cluster", cluster.Text).With("services", value.OfList(value.OfString(service)))
		request := registry.Request{Operation: describeServices(), Input: input}
		services, callErr := collect(ctx, s.caller, request, "services")
		err = cmp.Or(err, unlessNotFound(callErr))
		for _, described := range services {
			if described.Get("status").Text != "INACTIVE" {
				owner := "the ECS service " + cluster.Text[strings.LastIndexByte(cluster.Text, '/')+1:] + "/" + service
				own, ownErr := s.groupsOfService(ctx, described, owner)
				matches, err = append(matches, own...), cmp.Or(err, ownErr)
			}
		}
	}
	return matches, err
}

// groupsOfService looks at every task definition in use, since the old and the new one both run during a rollout.
func (s seeker) groupsOfService(ctx context.Context, service value.Value, owner string) (matches []match, err error) {
	var definitions, groups []string
	for _, path := range []string{"taskDefinition", "deployments.taskDefinition", "taskSets.taskDefinition"} {
		for _, arn := range service.Exactly(path).Scalars() {
			definitions = append(definitions, arn.Text)
		}
	}
	slices.Sort(definitions)
	for _, arn := range slices.Compact(definitions) {
		request := registry.Request{Operation: describeTaskDefinition(), Input: inputOf("taskDefinition", arn)}
		described, callErr := collect(ctx, s.caller, request, "taskDefinition")
		err = cmp.Or(err, callErr)
		for _, container := range value.OfList(described...).Exactly("containerDefinitions").Fields {
			m := groupOfContainer(container.Value)
			if m.owner = owner; m.region == s.region {
				m.region = ""
			}
			if m.name != "" {
				matches, groups = append(matches, m), append(groups, m.name)
			} else if driver := container.Exactly("logConfiguration.logDriver").Text; driver != "" {
				s.Note("the container " + container.Get("name").Text + " of " + owner + " logs through " + driver +
					", which awsq cannot follow to a log group")
			}
		}
	}
	if slices.Sort(groups); len(groups) > 0 {
		s.Note(owner + " logs to " + strings.Join(slices.Compact(groups), ", "))
	} else if err == nil {
		err = problem.Failf("%s names no log group in its task definition", owner).
			Hintf("if its logs reach CloudWatch in another way, name their group")
	}
	return matches, err
}

// groupOfContainer returns a match without a name for a container whose logs go elsewhere.
func groupOfContainer(container value.Value) match {
	config := container.Get("logConfiguration")
	option := func(key string) string { return config.Get("options").Get(key).Text }
	switch config.Get("logDriver").Text {
	case "awslogs":
		m := match{name: option("awslogs-group"), region: option("awslogs-region")}
		if prefix := option("awslogs-stream-prefix"); prefix != "" {
			m.streams.prefix = prefix + "/" + container.Get("name").Text + "/"
		}
		return m
	case "awsfirelens":
		// A name with a variable in it is known only to the log router.
		if text := option("log_group_name"); groupName().MatchString(text) {
			return match{name: text, region: option("region"), streams: streams{prefix: option("log_stream_prefix")}}
		}
	}
	return match{}
}
