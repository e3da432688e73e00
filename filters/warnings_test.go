package filters

import (
	"strings"
	"testing"

	"github.com/awsq/awsq/problem"
)

var fleet = []string{
	`{"InstanceId":"i-1","State":{"Name":"running","Code":16},"EbsOptimized":false,"KeyName":"deploy",
		"Tags":{"Environment":"production","keep":"","Pair":"a,b"}}`,
	`{"InstanceId":"i-2","State":{"Name":"running","Code":16},"EbsOptimized":true,"Tags":{"Name":"web-1"}}`,
}

// remarksOn returns the warnings with their hints, and the notes, that a condition gets on the fleet.
func remarksOn(t *testing.T, text string) (remarks string) {
	known := instanceColumns()
	slips := NewSlips([]Condition{mustParse(t, text, known)}, known, "InstanceId", now)
	for _, row := range fleet {
		slips.Observe(parse(row))
	}
	for _, warning := range slips.Warnings() {
		remarks += warning.Error() + " " + problem.HintOf(warning)
	}
	return remarks + strings.Join(slips.Notes(), " ")
}

func TestSlipsGetTheLikelyFix(t *testing.T) {
	for text, want := range map[string]string{
		"State.Name=runnig":                            "did you mean running",
		"State.Name not in stopped,pendng":             "did you mean pending",
		"EbsOptimized=no":                              "EbsOptimized=false",
		"State.Name=running,stopped":                   "'State.Name in running,stopped'",
		"State.Name!=running|stopped":                  "'State.Name not in running,stopped'",
		"State.Code!=AmiLaunchIndex":                   "State.Code!={AmiLaunchIndex}",
		"State.Code=sixteen":                           "is a number",
		"LaunchTime=soon":                              "is a time",
		"KeyName>3":                                    "no number, time or version",
		"Tags.Name<today":                              "cannot be read as a time",
		"Tags.Env=production":                          "did you mean Tags.Environment",
		"Tags.Environmnt=":                             "did you mean Tags.Environment",
		"Tags.Environment=producton":                   "did you mean production",
		"Tags.Name=web-*":                              "Tags.Name~^web-",
		"KeyName=a and InstanceIds=i-1":                "did you mean InstanceId",
		"KeyName=a or InstanceIds=i-1":                 "did you mean InstanceId",
		"KeyName!=a && State.Code>1":                   `the words "and" and "or"`,
		"KeyName!=a and(State.Code>1)":                 "a space before the bracket",
		"KeyName!=a and":                               "a whole comparison must follow",
		"KeyName!=a and not EbsOptimized":              "a whole comparison must follow",
		"KeyName!=a or InstanceIds exists":             "did you mean InstanceId",
		"KeyName!=a and any SecurityGrups (GroupId=a)": "SecurityGrups",
		"KeyName!=a)":                                  "closes nothing",
		"KeyName!='a":                                  "never closed",
		"KeyName!~'dep'":                               "after ~ the quotes are text",
		"any Tags (Key=Name)":                          "tags are a map",
		"KeyName={InstanceI}":                          "did you mean InstanceId",
		"Tags.keep!=":                                  "on i-1, which counts as not set; to ask for the key alone, write -w 'Tags.keep exists'",
	} {
		if got := remarksOn(t, text); !strings.Contains(got, want) {
			t.Errorf("%s: got %q, want %q", text, got, want)
		}
	}
}

func TestSoundConditionsGetNoRemark(t *testing.T) {
	for _, text := range []string{
		"State.Name=stopped", "Tags.Pair=a,b", "Tags.Name=web-2", "Tags.Owner=", "Tags.Owner=ops", "State.Code>80",
		"KeyName~admin", "EbsOptimized=TRUE", "InstanceId in i-7,i-8", "Tags.keep exists", "Tags.Name=web (old)", "Tags.Name=R and D",
	} {
		if got := remarksOn(t, text); got != "" {
			t.Errorf("%s: %s", text, got)
		}
	}
}

func TestFilterWordsThatLookLikeSyntax(t *testing.T) {
	for word, want := range map[string]string{"web*": "^web", "a|b": "KEY in a,b", "Env=prod": "-w Env=prod", "prod": ""} {
		warning := DoubtPattern(NewPattern(word))
		if (warning == nil) != (want == "") || !strings.Contains(problem.HintOf(warning), want) {
			t.Errorf("%s: got %v (%s), want %q", word, warning, problem.HintOf(warning), want)
		}
	}
}
