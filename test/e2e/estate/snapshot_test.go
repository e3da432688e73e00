package estate_test

import (
	"net/http"
	"os"
	ossignal "os/signal"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"testing"

	"github.com/awsq/awsq/test/testenv"
)

func read(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func TestSnapshotIsWholeMaskedAndPrivate(t *testing.T) {
	server := testenv.Serve(t, answer)
	env := testenv.New(t, server.URL)
	path := filepath.Join(env.Home, "a.snapshot")
	env.JSON(0, "inventory", "--type", "ec2:instance,lambda:function", "--reveal", "--save", path, "orders", "--limit", "1")
	if text := read(t, path); strings.Contains(text, "hush-") || !strings.Contains(text, `"Id":"`+instanceID) {
		t.Errorf("the snapshot has a secret, or lacks a row that the filter dropped:\n%s", text)
	}
	if info, err := os.Stat(path); err != nil || info.Mode().Perm() != 0o600 {
		t.Errorf("the file is %v, %v", info, err)
	}
	calls := len(server.Calls())
	found := env.Set("AWS_ACCESS_KEY_ID", "").JSON(0, "find", instanceID, "--from", path)
	if len(found.Results) != 2 || len(server.Calls()) != calls {
		t.Errorf("got %v, after %d calls", found.Results, len(server.Calls())-calls)
	}
}

func TestInterruptionKeepsTheOlderFile(t *testing.T) {
	for signal, code := range map[syscall.Signal]int{syscall.SIGINT: 130, syscall.SIGTERM: 130, syscall.SIGHUP: 129} {
		t.Run(signal.String(), func(t *testing.T) { interruptSaving(t, signal, code) })
	}
}

func interruptSaving(t *testing.T, signal os.Signal, wantCode int) {
	// A child inherits a signal that is ignored, as under nohup, but not one that is caught.
	caught := make(chan os.Signal, 1)
	ossignal.Notify(caught, signal)
	defer ossignal.Stop(caught)
	asked := make(chan struct{}, 1)
	env := testenv.New(t, testenv.Serve(t, func(w http.ResponseWriter, call testenv.Call) {
		if call.Service != "sqs" {
			answer(w, call)
			return
		}
		asked <- struct{}{}
		<-call.Context().Done()
	}).URL)
	path := env.Write("saved/a.snapshot", "older")
	command := env.Command(testenv.Binary(t), "inventory", "--type", "ec2:instance,sqs:queue", "--save", path)
	if err := command.Start(); err != nil {
		t.Fatal(err)
	}
	<-asked
	_ = command.Process.Signal(signal)
	_ = command.Wait()
	files, _ := os.ReadDir(filepath.Dir(path))
	if code := command.ProcessState.ExitCode(); code != wantCode || read(t, path) != "older" || len(files) != 1 {
		t.Errorf("exit %d, and the folder has %v", code, files)
	}
}

// refusing returns an account in which EC2 answers with an error, or for "" lists its instance.
func refusing(t *testing.T, code string) *testenv.Env {
	return testenv.New(t, testenv.Serve(t, func(w http.ResponseWriter, call testenv.Call) {
		if call.Service == "ec2" && code != "" {
			testenv.Refuse(w, call, http.StatusUnauthorized, code, "no")
		} else {
			answer(w, call)
		}
	}).URL)
}

func TestAFailedListingKeepsTheOlderFile(t *testing.T) {
	path := filepath.Join(t.TempDir(), "a.snapshot")
	refusing(t, "").JSON(0, "inventory", "--type", "ec2:instance", "--save", path)
	older := read(t, path)
	for _, c := range []struct{ code, types string }{
		{"UnauthorizedOperation", "ec2:instance"},
		{"OptInRequired", "ec2:instance"},
		{"UnauthorizedOperation", "ec2:instance,sqs:queue"},
	} {
		result := refusing(t, c.code).Run("inventory", "--type", c.types, "--save", path)
		if result.Exit == 0 || !strings.Contains(result.Stderr, "was not replaced") || read(t, path) != older {
			t.Errorf("%v: %s", c, result)
		}
	}
	// With no older file, the failure itself is worth saving.
	refusing(t, "UnauthorizedOperation").JSON(3, "inventory", "--type", "ec2:instance", "--save", path+"2")
	refusing(t, "").JSON(0, "inventory", "--type", "sqs:queue", "--save", path)
	if !strings.Contains(read(t, path+"2"), "denied") || strings.Contains(read(t, path), instanceID) {
		t.Error("a new file, or an account that is empty, was not saved")
	}
}

func TestAnUnknownRowOfADiffIsAPartialAnswer(t *testing.T) {
	path := filepath.Join(t.TempDir(), "a.snapshot")
	refusing(t, "").JSON(0, "inventory", "--type", "ec2:instance,sqs:queue", "--save", path)
	for _, code := range []string{"OptInRequired", "InvalidAction", "UnauthorizedOperation"} {
		got := refusing(t, code).JSON(3, "diff", path)
		if !slices.Equal(got.Column("Change"), []string{"unknown"}) || len(got.Errors) != 1 {
			t.Errorf("%s: got %v, %+v", code, got.Results, got.Errors)
		}
	}
}

func TestAHostNameNeedsNoFind(t *testing.T) {
	env := testenv.New(t, "http://127.0.0.1:1")
	got := env.JSON(0, "--demo", "Web-1.Internal.Example:443", "-w", "Relation=is")
	if !slices.Equal(got.Column("Type"), []string{"route53:record-set"}) {
		t.Errorf("got %v", got.Results)
	}
	for _, slip := range []string{"monday.snapshot", "ec2.instances"} {
		if result := env.Run("--demo", slip); result.Exit != 2 {
			t.Error(result)
		}
	}
}

func TestFullDiskKeepsTheOlderFile(t *testing.T) {
	env := testenv.New(t, testenv.Serve(t, answer).URL)
	path := env.Write("saved/a.snapshot", "older")
	// A limit on the size of files makes a write fail as a full disk does.
	result := env.Exec("sh", "-c", `trap '' XFSZ; ulimit -f 1; exec "$@"`, "sh",
		testenv.Binary(t), "inventory", "--type", "ec2:instance", "--save", path)
	files, _ := os.ReadDir(filepath.Dir(path))
	if result.Exit != 1 || !strings.Contains(result.Stderr, "cannot write") || read(t, path) != "older" || len(files) != 1 {
		t.Errorf("the folder has %v after %s", files, result)
	}
}

func TestOtherProgramsReadASnapshot(t *testing.T) {
	env := testenv.New(t, "http://127.0.0.1:1")
	count := env.JSON(0, "--demo", "inventory", "--include-defaults", "--count", "--save", "a.jsonl").Column("Count")[0]
	env.JSON(0, "--demo", "inventory", "--save", "a.jsonl.gz")
	for program, args := range map[string][]string{
		"jq": {"-s", "map(select(.Type)) | length", "a.jsonl"},
		"duckdb": {
			"-csv", "-noheader", "-c", "SELECT count(Type) FROM read_json('a.jsonl.gz')",
		},
	} {
		t.Run(program, func(t *testing.T) {
			if result := env.Exec(testenv.Require(t, program), args...); strings.TrimSpace(result.Stdout) != count {
				t.Errorf("want %s resources, got %s", count, result)
			}
		})
	}
}
