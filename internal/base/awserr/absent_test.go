package awserr_test

import (
	_ "embed"
	"net/http"
	"strings"
	"testing"

	"github.com/awsq/awsq/internal/base/awserr"
	"github.com/awsq/awsq/internal/base/awserr/awserrtest"
)

//go:embed testdata/absent.txt
var samplesText string

func TestEverySharedRuleMatchesASampleAndExcusesNoFailure(t *testing.T) {
	samples := awserrtest.Parse(samplesText)
	for means, rules := range awserr.SharedRules() {
		awserrtest.Check(t, means, rules, samples[means])
	}
	for want, group := range samples {
		for _, sample := range group {
			reason := sample.Reason()
			isOff, isLacking := awserr.IsNotEnabled("widgets", reason), awserr.IsNotOffered(reason)
			if isOff != (want == "not enabled") || isLacking != (want == "not offered") {
				t.Errorf("%v: not enabled %t, not offered %t; want %s", sample, isOff, isLacking, want)
			}
		}
	}
}

func TestTheHintGivesTheCauseThatNoPermissionMends(t *testing.T) {
	for message, want := range map[string]string{
		"You called us-west-2, but your identity region is eu-west-1.": "--region eu-west-1",
		"Widgets is no longer available to new customers.":             "closed the service",
		"This API is not available in the current Region.":             "region does not offer",
		"This is only available to the Widgets administrator.":         "management account",
	} {
		hint := awserrtest.Sample{Code: "AccessDeniedException", Message: message}.Reason().Hint
		if !strings.Contains(hint, want) || strings.Contains(hint, "credentials") || !awserr.IsServiceOff(message) {
			t.Errorf("%s: the hint is %q, want %q", message, hint, want)
		}
	}
}

func TestOnlyAnEndpointThatNamesTheCauseLacksACall(t *testing.T) {
	for code, want := range map[string]bool{"NotImplemented": true, "": false} {
		reason := awserr.Describe(awserrtest.Sample{Code: code}.With(http.StatusNotImplemented))
		if awserr.IsNotOffered(reason) != want {
			t.Errorf("%+v: not offered is %t", reason, !want)
		}
	}
}

func TestMalformedRulesAreRefused(t *testing.T) {
	for _, text := range []string{"", "/phrase", "Code/", "Code/* phrase", "Code/the", "[/phrase"} {
		if err := new(awserr.Rule).UnmarshalText([]byte(text)); err == nil {
			t.Errorf("%q is taken for a rule", text)
		}
	}
}
