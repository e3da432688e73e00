package resolve

import (
	_ "embed"
	"maps"
	"net/http"
	"slices"
	"strings"
	"testing"

	"github.com/awsq/awsq/filters"
	"github.com/awsq/awsq/internal/base/awserr"
	"github.com/awsq/awsq/internal/base/awserr/awserrtest"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
)

func TestRulesMatchTheCatalog(t *testing.T) {
	all, err := rules.All()
	if err != nil {
		t.Fatal(err)
	}
	for name, entry := range all {
		service, err := registry.FindService(name)
		if err != nil || service.Name != name {
			t.Errorf("%s is no service's name", name)
			continue
		}
		if entry.Main != "" {
			checkSource(t, service, name+" main", sourceRule{From: entry.Main})
		}
		for path, rule := range merged(entry.Sources, entry.Otherwise) {
			checkSource(t, service, name+" "+path, rule)
			i := slices.IndexFunc(service.Reads(), func(op *registry.Operation) bool { return isSpelled(neededParam{op, path}) })
			if i < 0 {
				t.Errorf("no read of %s takes %s", name, path)
			} else {
				checkChoices(t, neededParam{service.Reads()[i], path}, rule)
			}
		}
		for opName, opRules := range entry.Operations {
			if op := service.Operation(opName); op == nil || op.Name != opName || op.Verdict == registry.Refused {
				t.Errorf("%s has no read %s", name, opName)
			} else {
				checkOperation(t, op, opRules)
			}
		}
	}
}

func merged(sources, otherwise map[string]sourceRule) map[string]sourceRule {
	all := map[string]sourceRule{}
	maps.Copy(all, sources)
	maps.Copy(all, otherwise)
	return all
}

func isSpelled(w neededParam) bool {
	return w.member() != nil && strings.HasSuffix(w.path, w.member().Name)
}

func checkOperation(t *testing.T, op *registry.Operation, r operationRules) {
	t.Helper()
	conditions := slices.Clone(r.Unless)
	for _, need := range r.Needs {
		conditions = append(conditions, strings.Split(need, "|")...)
	}
	if r.Scope != "" {
		conditions = append(conditions, r.Scope)
		if (neededParam{op, r.Scope}).sourcesIn(op.Service) == nil {
			t.Errorf("%s: its scope has no source", op)
		}
	}
	for path, rule := range merged(r.Sources, r.Otherwise) {
		conditions = append(conditions, path)
		checkSource(t, op.Service, op.String(), rule)
		checkChoices(t, neededParam{op, path}, rule)
	}
	for _, condition := range conditions {
		if path, _, _ := strings.Cut(condition, "~"); !isSpelled(neededParam{op, path}) {
			t.Errorf("%s has no parameter %s", op, path)
		}
	}
	checkValues(t, op, r.Fill...)
	if r.Fill == nil && (r.Note != "" || r.Unless != nil) {
		t.Errorf("%s: note and unless need a fill", op)
	}
	if r.Batch > 0 && !slices.ContainsFunc(op.Input().Members(), func(m *registry.Member) bool { return m.Shape.Kind == registry.List }) {
		t.Errorf("%s takes no list, and has a batch size", op)
	}
}

func checkValues(t *testing.T, op *registry.Operation, pairs ...string) {
	t.Helper()
	for _, pair := range pairs {
		key, text, _ := strings.Cut(pair, "=")
		if _, err := op.ParseParameters([]registry.Parameter{{Key: key, Text: text}}, testTime); err != nil || !isSpelled(neededParam{op, key}) {
			t.Errorf("%s does not take %s: %v", op, pair, err)
		}
	}
}

func checkChoices(t *testing.T, w neededParam, rule sourceRule) {
	t.Helper()
	for _, choice := range slices.Concat(rule.Each, rule.Except) {
		if choices := w.member().Shape.Item().Choices(); choices != nil && !slices.Contains(choices, choice) {
			t.Errorf("%s: %s cannot be %s", w.op, w.path, choice)
		} else if w.top() == w.path {
			checkValues(t, w.op, w.path+"="+choice)
		}
	}
	for _, alternative := range append([]sourceRule{rule}, rule.Or...) {
		for name, choice := range alternative.Sets {
			checkValues(t, w.op, name+"="+choice)
		}
	}
}

func checkSource(t *testing.T, service *registry.Service, where string, rule sourceRule) {
	t.Helper()
	for _, alternative := range rule.Or {
		checkSource(t, service, where, alternative)
	}
	if rule.From == noSource || rule.Each != nil || rule.Except != nil || rule.Types != nil {
		return
	}
	s := rule.source(service)
	if s == nil || s.op.Verdict != registry.Read {
		t.Errorf("%s: %s is no plain read", where, rule.From)
		return
	}
	fields := []string{s.field}
	for _, conditions := range []map[string]string{rule.Only, rule.Skip} {
		for field := range conditions {
			fields = append(fields, field)
		}
	}
	for _, field := range fields {
		if column, err := filters.FindKey("", field, rows.For(s.op).Columns()); err != nil || column.Path != field {
			t.Errorf("%s: %s has no field %s, only %.300v", where, s.op, field, strings.Join(fieldsOf(s.op), " "))
		}
	}
	checkValues(t, s.op, rule.With...)
	if name, parameter, ok := strings.Cut(rule.Below, "."); ok && (service.Operation(name) == nil || !isSpelled(neededParam{service.Operation(name), parameter})) {
		t.Errorf("%s: there is no %s", where, rule.Below)
	}
}

//go:embed testdata/errors.txt
var errorSamples string

func TestEveryErrorRuleMatchesASampleAndExcusesNoFailure(t *testing.T) {
	samples := awserrtest.Parse(errorSamples)
	all, err := rules.All()
	hidden, hiddenErr := hiddenRules.All()
	if err != nil || hiddenErr != nil {
		t.Fatal(err, hiddenErr)
	}
	for service, entry := range all {
		awserrtest.Check(t, service, awserr.Rules(entry.Gone), samples[service])
		for name, op := range entry.Operations {
			awserrtest.Check(t, service+" "+name, awserr.Rules(op.Unset), samples[service])
		}
	}
	for service, operations := range hidden {
		for name, opRules := range operations {
			for _, rule := range opRules {
				awserrtest.Check(t, service+" "+name, awserr.Rules(rule.Refusals), samples[service])
			}
		}
	}
}

func TestAMissingSettingIsToldFromAMissingResource(t *testing.T) {
	const notFound = "ResourceNotFoundException"
	for _, c := range []struct {
		service, action, code, message string
		want                           errorClass
	}{
		{"glacier", "get-vault-access-policy", notFound, "Nothing is set for a", notConfigured},
		{"glacier", "get-vault-access-policy", notFound, "Vault not found: a", gone},
		{"codeartifact", "get-domain-permissions-policy", notFound, "The domain has no policy.", notConfigured},
		{"codeartifact", "get-domain-permissions-policy", notFound, "There is no domain policy-archive.", gone},
		{"ecr-public", "get-repository-policy", "RepositoryPolicyNotFoundException", "", notConfigured},
		{"ecr-public", "get-repository-policy", "RepositoryNotFoundException", "", gone},
		{"amp", "describe-logging-configuration", notFound, "No logging configuration is set.", notConfigured},
		{"ds", "describe-settings", notFound, "There are no settings.", notConfigured},
		{"iam", "get-role-policy", "NoSuchEntity", "There is no policy a.", gone},
		{"iam", "get-policy", "NoSuchEntity", "There is no policy a.", gone},
		{"s3tables", "get-table-bucket-policy", "AccessDeniedException", "The policy is not for you.", denied},
	} {
		op, err := registry.Find(c.service, c.action)
		if err != nil {
			t.Fatal(err)
		}
		sample := awserrtest.Sample{Code: c.code, Message: c.message}
		if got := classify(op, sample.With(http.StatusNotFound)); got != c.want {
			t.Errorf("%s, %v: class %d, want %d", op, sample, got, c.want)
		}
		if got := classify(op, sample.With(http.StatusServiceUnavailable)); got != failed {
			t.Errorf("%s, %v from a failing server: class %d", op, sample, got)
		}
	}
}
