package gates

import (
	"fmt"
	"net/http"
	"regexp"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/awsq/awsq/test/testenv"
)

func TestFailIf(t *testing.T) {
	env, _ := start(t, estate)
	for line, exit := range map[string]int{
		"@big --fail-if rows":                                          4,
		"@big --fail-if empty":                                         0,
		"@big -w Size=1 --fail-if empty -j":                            4,
		"@none --fail-if rows":                                         0,
		"@big --count --fail-if rows":                                  4,
		"@twins --fail-if rows":                                        0,
		"@twins --region us-east-1,eu-west-1 --fail-if rows":           4,
		"@big --region us-east-1," + deniedRegion + " --fail-if rows":  3,
		"@none --region us-east-1," + deniedRegion + " --fail-if rows": 3,
		"@keys --fail-if empty":                                        1,
		"inventory --type ec2:volume --fail-if rows":                   4,
		"diff --demo --fail-if rows":                                   4,
		"diff --demo -w Id=x --fail-if rows":                           0,
		"ec2 --fail-if rows":                                           4,
		"@big --fail-if rows --explain":                                0,
		"@big --fail-if some":                                          2,
		"ec2 describe-volumes --query Volumes --fail-if rows":          2,
		"@big --wait-timeout 1s":                                       2,
	} {
		expect(t, env, line, exit)
	}
}

func TestWaitForPrintsOnlyTheAnswerThatEndsIt(t *testing.T) {
	var rounds atomic.Int64
	env, server := start(t, func(w http.ResponseWriter, call testenv.Call) {
		switch rounds.Add(1) {
		case 1:
			volumes(w)
		case 2:
			testenv.Refuse(w, call, http.StatusBadRequest, "InvalidVolume.NotFound", "not yet")
		default:
			volumes(w, volume("vol-9", 900, "new"))
		}
	})
	got := expect(t, env, "@big -q --wait-for rows --watch 1s", 0)
	if got.Stdout != "vol-9\n" || got.Stderr != "" || len(server.Calls()) != 3 {
		t.Errorf("after %d calls: %s", len(server.Calls()), got)
	}
}

func TestEachRoundOfACheckAsksAgain(t *testing.T) {
	var isMended atomic.Bool
	env, server := start(t, func(w http.ResponseWriter, call testenv.Call) {
		if isMended.Swap(true) {
			volumes(w)
		} else {
			estate(w, call)
		}
	})
	if expect(t, env, "check @disks --wait-for empty", 0, "3 checks: 3 pass"); len(server.Calls()) != 2 {
		t.Errorf("two rounds made %d calls", len(server.Calls()))
	}
}

func TestWhatEndsAWait(t *testing.T) {
	env, server := start(t, func(w http.ResponseWriter, call testenv.Call) {
		switch call.Region {
		case "eu-west-1":
			testenv.Refuse(w, call, http.StatusBadRequest, "Broken", "try later")
		case "eu-west-2":
			<-call.Context().Done()
		default:
			estate(w, call)
		}
	})
	if expect(t, env, "@keys --wait-for rows", 1, "UnauthorizedOperation"); len(server.Calls()) != 1 {
		t.Errorf("a denied call was made %d times", len(server.Calls()))
	}
	expect(t, env, "@none --wait-for empty --region us-east-1,"+deniedRegion, 3)
	expect(t, env, "@typo --wait-for rows", 2)
	expect(t, env, "@big --wait-for rows --fail-if rows", 4, "vol-2")
	// No rows from a part of the regions is not yet empty.
	expect(t, env, "@none --wait-for empty --wait-timeout 1s --region us-east-1,eu-west-1", 4, "gave up")
	expect(t, env, "@big --wait-for empty --wait-timeout 100ms --region eu-west-2", 4, "no answer had come")
}

func TestWatchKeepsTheRowsOfARegionThatFails(t *testing.T) {
	var rounds atomic.Int64
	env, _ := start(t, func(w http.ResponseWriter, call testenv.Call) {
		if call.Region == "eu-west-1" && rounds.Add(1) == 2 {
			testenv.Refuse(w, call, http.StatusBadRequest, "Broken", "try later")
			return
		}
		volumes(w, volume("vol-"+call.Region[:2], 8, "web"))
	})
	term := onTerminal(t, env, "ec2 describe-volumes --region eu-west-1,us-east-1 --watch 1s -- VolumeId")
	const clearScreen = "\x1b[2J"
	term.readUntil(clearScreen)
	term.readUntil(clearScreen)
	failed, next := term.readUntil(clearScreen), term.readUntil(clearScreen)
	if !regexp.MustCompile(`(?s)\n\? [^\n]*vol-eu.*stale`).MatchString(failed) || strings.Contains(failed, "\n- ") {
		t.Errorf("the round that failed shows:\n%s", failed)
	}
	if !regexp.MustCompile(`\n  [^\n]*vol-eu`).MatchString(next) || strings.Contains(next, "stale") {
		t.Errorf("the next round shows:\n%s", next)
	}
}

func TestABilledReadIsRepeatedOnlyAfterAsking(t *testing.T) {
	env, server := start(t, estate)
	for _, line := range []string{"@cost --watch 1s", "@cost --wait-for rows", "check @cost --watch 1s"} {
		term := onTerminal(t, env, line)
		if asked := term.readUntil("[y/N] "); !strings.Contains(asked, "AWS bills") || !strings.Contains(asked, "every") {
			t.Errorf("%s asks: %s", line, asked)
		}
		fmt.Fprintln(term, "n")
		term.readUntil("nothing was called")
	}
	if len(server.Calls()) > 0 {
		t.Errorf("%d calls were made", len(server.Calls()))
	}
	term := onTerminal(t, env, "@cost --watch 1s")
	term.readUntil("[y/N] ")
	fmt.Fprintln(term, "y")
	if rounds := term.readUntil("--watch 1s") + term.readUntil("--watch 1s"); strings.Contains(rounds, "[y/N]") {
		t.Errorf("it asked again: %s", rounds)
	}
}

func TestASuggestedLineKeepsTheUsersFlags(t *testing.T) {
	env, _ := start(t, estate)
	for line, want := range map[string]string{
		"ec2 terminate-instances --region eu-west-1 --profile 'a b' -j": "awsq ec2 describe-instances " +
			"--region eu-west-1 --profile 'a b'\n",
		"diff --org --role Audit --mfa-code 123456": "awsq inventory --org --role Audit --save FILE, " +
			"and later run awsq diff --org --role Audit FILE\n",
		"@big @huge --region=all":               "awsq check --region all @big @huge\n",
		"ec2 describe-vpcs --region x --nosuch": "awsq ec2 describe-vpcs --help lists",
		"inventory --demo --from-aggregator a":  "awsq inventory --demo --org --region all\n",
	} {
		expect(t, env, line, 2, want)
	}
	got := env.Run(words("--demo dynamodb scan nosuch -o csv --region us-east-1 --consistent-read")...)
	const want = "awsq dynamodb scan --demo --output csv --region us-east-1 --consistent-read -- nosuch --"
	if !strings.Contains(got.Stderr, want) {
		t.Errorf("want %s, got %s", want, got)
	}
}

func TestAPathThatGitBashRewroteGetsAHint(t *testing.T) {
	env, _ := start(t, estate)
	const hint = "MSYS_NO_PATHCONV"
	for _, line := range []string{
		"logs describe-log-streams --log-group-name 'C:/Program Files/Git/ecs/web'",
		"logs describe-log-streams -p logGroupName=C:/Users/ann/AppData/Local/Programs/Git/ecs/web",
		"logs describe-log-groups D:/msys64/ecs/web",
	} {
		expect(t, env, line, 0, hint, "turned /ecs/web into")
	}
	for _, line := range []string{
		"logs describe-log-groups C:/Users/ann/git/x", "inventory --from 'C:/Program Files/Git/a.snapshot'",
	} {
		if got := env.Run(words(line)...); strings.Contains(got.Stderr, hint) {
			t.Errorf("%s: %s", line, got)
		}
	}
}

func TestAQueryThatGrowsIsRefused(t *testing.T) {
	env, _ := start(t, estate)
	expect(t, env, "ec2 describe-volumes --query '"+strings.Repeat("[@,@]|", 50)+"@'", 2, "64 MB")
}

func TestQuietOnASavedQuery(t *testing.T) {
	env, _ := start(t, estate)
	for line, want := range map[string]string{
		"@sizes": "8 200 300", "@big": "vol-2 vol-3", "@huge": "vol-3", "@plain": "vol-1 vol-2 vol-3",
		"@big -- Size": "200 300", "@big --count": "2", "@vpcs": "vpc-1",
	} {
		if got := expect(t, env, "-q "+line, 0); strings.Join(strings.Fields(got.Stdout), " ") != want {
			t.Errorf("%s: want %s, got %s", line, want, got)
		}
	}
	expect(t, env, "@big @huge", 2, "awsq check")
	expect(t, env, "@big @hgue", 2, "awsq check")
	expect(t, env, "@big @example.com", 0)
}
