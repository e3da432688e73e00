// Package awscli checks that lines written for the AWS CLI do the same in awsq, with AWS CLI v2 as the oracle.
package awscli

import (
	"bytes"
	"encoding/json"
	"net/http"
	"path/filepath"
	"testing"

	"github.com/awsq/awsq/test/testenv"
)

// cliLine is a command line for the AWS CLI, and the folder that it runs in.
type cliLine struct {
	Args   []string
	Folder string
}

// request is a request as it was sent.
type request struct {
	Method, URL, Body string
	Header            http.Header
}

// cliAnswer is what the AWS CLI made of a line. Request is set only in the mode record.
type cliAnswer struct {
	testenv.Result
	Request *request
}

// cliFolder returns the folder that AWS CLI v2 is installed in.
func cliFolder(t *testing.T) string {
	t.Helper()
	program, err := filepath.EvalSymlinks(testenv.Require(t, "aws2"))
	if err != nil {
		t.Fatal(err)
	}
	return filepath.Dir(filepath.Dir(program))
}

// driveCLI runs lines in one process of AWS CLI v2, against env's endpoint. testdata/drive.py explains the modes.
func driveCLI(t *testing.T, env *testenv.Env, mode string, lines []cliLine) []cliAnswer {
	t.Helper()
	var aimed []cliLine
	for _, line := range lines {
		aimed = append(aimed, cliLine{append([]string{"--endpoint-url", env.Endpoint()}, line.Args...), line.Folder})
	}
	input, _ := json.Marshal(aimed)
	script, _ := filepath.Abs("testdata/drive.py")
	command := env.Command(filepath.Join(cliFolder(t), "bin", "python"), script, mode)
	var stderr bytes.Buffer
	command.Stdin, command.Stderr = bytes.NewReader(input), &stderr
	output, err := command.Output()
	var answers []cliAnswer
	if err != nil || json.Unmarshal(output, &answers) != nil || len(answers) != len(lines) {
		t.Fatalf("driving the AWS CLI: %v\n%s\n%.500s", err, &stderr, output)
	}
	return answers
}
