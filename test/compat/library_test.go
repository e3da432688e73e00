// Package compat_test checks what others rely on: the files that a release stored, and the public Go packages as
// another module sees them.
package compat_test

import (
	"fmt"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/awsq/awsq/test/testenv"
)

const module = "github.com/awsq/awsq"

func goTool(t *testing.T, folder string, args ...string) string {
	t.Helper()
	var stderr strings.Builder
	command := exec.Command("go", args...)
	command.Dir, command.Stderr = folder, &stderr
	out, err := command.Output()
	if err != nil {
		t.Fatalf("go %q: %v\n%s", args, err, &stderr)
	}
	return string(out)
}

// buildOutside builds a program of testdata/library in a module of its own, with this module's requirements.
func buildOutside(t *testing.T, name string) string {
	folder := t.TempDir()
	for _, path := range []string{"go.mod", "go.sum", "testdata/library/" + name + "/main.go"} {
		content, err := os.ReadFile(filepath.Join(testenv.Root(), path))
		if err != nil || os.WriteFile(filepath.Join(folder, filepath.Base(path)), content, 0o600) != nil {
			t.Fatal("cannot copy", path, err)
		}
	}
	goTool(t, folder, "mod", "edit", "-module", "example.com/outside",
		"-require", module+"@v0.0.0", "-replace", module+"="+testenv.Root())
	goTool(t, folder, "build", "-ldflags", "-s -w", "-o", "program")
	return filepath.Join(folder, "program")
}

// organization has three accounts with two instances each. The role in the last cannot be assumed.
func organization(w http.ResponseWriter, call testenv.Call) {
	const instance = "<instanceId>i-%s-%s</instanceId><privateIpAddress>10.0.0.1</privateIpAddress>"
	switch key := keyOf(call); {
	case call.Operation == "ListAccounts":
		fmt.Fprint(w, `{"Accounts":[{"Id":"111111111111"},{"Id":"222222222222"},{"Id":"333333333333"}]}`)
	case strings.Contains(call.Form.Get("RoleArn"), "333333333333"):
		testenv.Refuse(w, call, http.StatusForbidden, "AccessDenied", "no")
	case call.Operation == "DescribeInstances":
		fmt.Fprint(w, testenv.Instances("", fmt.Sprintf(instance, key, "prod"), fmt.Sprintf(instance, key, "dev")))
	default:
		tellKey(w, call)
	}
}

func TestAnotherModuleQueriesSeveralAccounts(t *testing.T) {
	wantOutput(t, testenv.New(t, testenv.Serve(t, organization).URL).Exec(buildOutside(t, "accounts")),
		"111111111111 i-testing-prod 10.0.0.1\n222222222222 i-VIAtesting-prod 10.0.0.1\n"+
			"333333333333 is missing: AccessDenied\n")
}

func TestAProgramOfTheFirstReleaseStillWorks(t *testing.T) {
	wantOutput(t, testenv.New(t, testenv.Serve(t, tellKey).URL).Exec(buildOutside(t, "released")),
		"sts get-caller-identity true Arn\n"+`{"UserId":"testing"}`+"\n1 true true\n")
}
