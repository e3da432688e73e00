package inventory

import (
	"cmp"
	"context"
	"fmt"
	"strings"

	"github.com/awsq/awsq/internal/base/awserr"
	"github.com/awsq/awsq/inventory/types"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/value"
)

// Aggregator is the Source that takes resources from an AWS Config aggregator, for all of its accounts and regions.
//
// Its coverage has no place, since Config does not say where a type has no resources. A type that Config cannot
// record is NotOffered, and an account or region that does not reach the aggregator is a failure of AnyType. A Listed
// type has a Reason if resources may be missing all the same.
type Aggregator struct {
	// Caller is for the aggregator's own account and region.
	Caller registry.Caller
	Name   string
	Types  []*types.Type
	// WithOthers also gives the types that Config has and package types lacks, under names made from Config's.
	WithOthers bool
	// Note receives remarks for the user. It may be nil.
	Note func(string)
}

// NotRecorded is the reason in the coverage of a type that AWS Config cannot record.
const NotRecorded = "AWS Config does not record this type"

// The reasons of a type that is Listed.
const (
	mayBeUnrecorded = "none found, but AWS Config may not be set to record this type"
	sourcesUnread   = "it is not known whether every account and region reaches the aggregator"
)

// Read implements Source.
func (a *Aggregator) Read(ctx context.Context, to Receiver) error {
	coverage, asked := map[string]*Coverage{}, map[string]bool{}
	for _, t := range a.Types {
		coverage[t.Name] = &Coverage{Type: t.Name, Status: Listed}
		for _, name := range configTypes()[t.Name].names {
			asked[name] = true
		}
	}
	var receiverErr, err error
	pages := 0
	if len(asked) > 0 || a.WithOthers {
		err = a.readPages(ctx, asked, func(resources []Resource) error {
			pages++
			for _, r := range resources {
				coverage[r.Type] = cmp.Or(coverage[r.Type], &Coverage{Type: r.Type, Status: Listed})
				coverage[r.Type].count(r)
			}
			receiverErr = to.Resources(resources)
			return receiverErr
		})
	}
	if stopped := cmp.Or(receiverErr, ctx.Err()); stopped != nil {
		return stopped
	}
	if err != nil && pages == 0 {
		return a.explain(err)
	}
	stale, areSourcesRead := a.readSources(ctx)
	var all []Coverage
	for _, name := range sortedKeys(coverage) {
		c := *coverage[name]
		switch isEmpty := c.Count+c.Defaults == 0; {
		case isEmpty && !configTypes()[name].isRecorded:
			c.Status, c.Reason = NotOffered, NotRecorded
		case err != nil:
			c.fail(problem.Failure{Stage: problem.StageList, Reason: awserr.Describe(err), Err: err})
		case isEmpty:
			c.Reason = mayBeUnrecorded
		case !areSourcesRead:
			c.Reason = sourcesUnread
		}
		all = append(all, c)
	}
	for _, c := range append(all, stale...) {
		if err := cmp.Or(ctx.Err(), to.Covered(c)); err != nil {
			return err
		}
	}
	return ctx.Err()
}

func (a *Aggregator) explain(err error) error {
	reason := awserr.Describe(err)
	if reason.Kind == problem.NotFound {
		reason.Hint = "--region must be the aggregator's own; " +
			"awsq config describe-configuration-aggregators --region all finds it"
	}
	return problem.Failf("cannot read the aggregator %s: %s", a.Name, describe(reason)).Hintf("%s", reason.Hint)
}

func (a *Aggregator) input() fields {
	return fields(nil).addText("ConfigurationAggregatorName", a.Name)
}

// expression returns the query. It names the types if they fit into the length that Config allows.
func (a *Aggregator) expression(asked map[string]bool) string {
	const (
		longest = 4096
		columns = "SELECT accountId, awsRegion, resourceType, resourceId, resourceName, arn, resourceCreationTime, " +
			"configurationItemStatus, tags, configuration, supplementaryConfiguration, relationships"
	)
	narrowed := columns + " WHERE resourceType IN ('" + strings.Join(sortedKeys(asked), "', '") + "')"
	if a.WithOthers || len(narrowed) > longest {
		return columns
	}
	return narrowed
}

func (a *Aggregator) readPages(ctx context.Context, asked map[string]bool, yield func([]Resource) error) error {
	const largestPage = 100
	call, _ := AggregatorCalls()
	input := a.input().addText("Expression", a.expression(asked)).add("Limit", value.OfInt(largestPage))
	readers, isChosen := configReaders(), map[string]bool{}
	for _, t := range a.Types {
		isChosen[t.Name] = true
	}
	// A resource of a type with several names may be recorded under more than one.
	seen := map[string]bool{}
	return call.pages(ctx, a.Caller, input, func(reply value.Value) error {
		var resources []Resource
		for _, result := range reply.Get("Results").Fields {
			fields, _ := documentIn(result.Value)
			item := configItem{fields}
			if item.typeName() == "" || item.text("resourceId")+item.text("arn") == "" {
				return problem.Failf("a result of %s names no resource", call.Action)
			}
			isOther := readers[item.typeName()] == nil && a.WithOthers && !item.isVerdict()
			if item.isDeleted() || !isOther && !asked[item.typeName()] {
				continue
			}
			r := item.resource(readers[item.typeName()])
			if !isOther && !isChosen[r.Type] || seen[r.Type+r.Arn] {
				continue
			}
			if !isOther && r.Arn != "" && len(configTypes()[r.Type].names) > 1 {
				seen[r.Type+r.Arn] = true
			}
			resources = append(resources, r.masked())
		}
		return yield(resources)
	})
}

// readSources returns the accounts and regions whose data in the aggregator is missing or old, and whether that could
// be read.
func (a *Aggregator) readSources(ctx context.Context) (failed []Coverage, isRead bool) {
	_, call := AggregatorCalls()
	err := call.pages(ctx, a.Caller, a.input(), func(reply value.Value) error {
		for _, source := range reply.Get("AggregatedSourceStatusList").Fields {
			if source.Get("LastUpdateStatus").Text != "SUCCEEDED" {
				failed = append(failed, sourceCoverage(source.Value))
			}
		}
		return nil
	})
	if err != nil && ctx.Err() == nil && a.Note != nil {
		a.Note("cannot tell whether every account and region reaches the aggregator: " + describe(awserr.Describe(err)))
	}
	return failed, err == nil
}

func sourceCoverage(source value.Value) Coverage {
	c := Coverage{Type: AnyType, Place: Place{Region: source.Get("AwsRegion").Text}}
	if source.Get("SourceType").Text != "ORGANIZATION" {
		c.Account = source.Get("SourceId").Text
	}
	status := strings.ToLower(source.Get("LastUpdateStatus").Text)
	c.fail(problem.Failure{Stage: problem.StageList, Reason: problem.Reason{
		Code: cmp.Or(source.Get("LastErrorCode").Text, "StaleSource"),
		Message: strings.TrimSuffix(
			fmt.Sprintf("the aggregator's copy is %s: %s", status, source.Get("LastErrorMessage").Text),
			": ",
		),
		Hint: "check that the account has authorized the aggregator, and that Config records there",
	}})
	return c
}
