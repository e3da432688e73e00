//go:build dist && linux

// Package packaging_test installs awsq outside the checkout by every route, and
// runs its main job against moto. Run it with "make test-dist".
package packaging_test

import (
	"debug/elf"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"strings"
	"testing"

	"github.com/awsq/awsq/test/testenv"
)

// routes are shell scripts that install into the current folder, and the binary that each leaves.
var routes = map[string]struct{ script, binary string }{
	"archive": {`tar -xzf "$DIST"_linux_$ARCH.tar.gz --strip-components 1`, "awsq"},
	"deb": {
		`dpkg-deb -x "$DIST"_linux_$ARCH.deb . && cd usr/share && zgrep -q '^.TH AWSQ' man/man1/awsq.1.gz &&
		ls bash-completion/completions/awsq zsh/vendor-completions/_awsq fish/vendor_completions.d/awsq.fish`,
		"usr/bin/awsq",
	},
	"clone": {`git clone "file://$ROOT" source && make -C source install PREFIX="$PWD" && rm -rf source`, "bin/awsq"},
}

// newestRelease returns the start of the paths of the files that "make dist" wrote last.
func newestRelease(t *testing.T) string {
	out, err := exec.Command("sh", "-c", `ls -t "$0"/dist/awsq_*_checksums.txt`, testenv.Root()).Output()
	if err != nil {
		t.Fatal("run make dist first:", err)
	}
	newest, _, _ := strings.Cut(string(out), "_checksums.txt")
	return newest
}

func shell(t *testing.T, dir, script string) {
	command := exec.Command("sh", "-c", script)
	command.Dir, command.Env = dir, append(os.Environ(), "DIST="+newestRelease(t), "ARCH="+runtime.GOARCH, "ROOT="+testenv.Root())
	if out, err := command.CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
}

func TestChecksums(t *testing.T) {
	shell(t, filepath.Join(testenv.Root(), "dist"), `sha256sum --check --strict "$DIST"_checksums.txt`)
}

func TestInstalledAwsqRunsTheMainJob(t *testing.T) {
	env := testenv.New(t, testenv.Moto(t))
	for _, stage := range []string{"prod", "dev"} {
		tags := "ResourceType=instance,Tags=[{Key=Env,Value=" + stage + "}]"
		if result := env.AWS("ec2", "run-instances", "--image-id", "ami-12c6146b", "--tag-specifications", tags); result.Exit != 0 {
			t.Fatal(result)
		}
	}
	if result := env.AWS("guardduty", "create-detector", "--enable"); result.Exit != 0 {
		t.Fatal(result)
	}
	// ec2 is linked. The other two are called from the catalog, and guardduty's parameter is looked up.
	jobs := map[string]*regexp.Regexp{
		"ec2 describe-instances prod -- InstanceId PrivateIp":    regexp.MustCompile(`^InstanceId +PrivateIpAddress\ni-\w+ +[\d.]+\n$`),
		"guardduty get-detector":                                 regexp.MustCompile(`^DetectorId .*\n\w+ .*ENABLED`),
		"support describe-trusted-advisor-checks -p language=en": regexp.MustCompile(`Low Utilization Amazon EC2 Instances`),
	}
	for name, route := range routes {
		t.Run(name, func(t *testing.T) {
			dir := t.TempDir()
			shell(t, dir, route.script)
			binary := filepath.Join(dir, route.binary)
			for line, want := range jobs {
				if result := env.Exec(binary, strings.Fields(line)...); result.Exit != 0 || !want.MatchString(result.Stdout) {
					t.Errorf("%s: %v", line, result)
				}
			}
			requireCommands(t, env, binary)
			if name != "clone" {
				requireStaticAndStripped(t, binary)
			}
		})
	}
}

// requireCommands runs the commands that depend on embedded data: the types, the checks and the demo.
func requireCommands(t *testing.T, env *testenv.Env, binary string) {
	for _, command := range []struct {
		line, want string
		exit       int
	}{
		{"--demo instances prod -- Id State", "running", 0},
		{"--demo volumes -w instance/State=stopped", "dev-worker-root", 0},
		{"--demo show prod-web-2", "UsedBy", 0},
		{"--demo check", "open-ssh", 4},
		{"--demo logs tail orders-api --since 1h", `"msg"`, 0},
	} {
		result := env.Exec(binary, strings.Fields(command.line)...)
		if result.Exit != command.exit || !strings.Contains(result.Stdout, command.want) {
			t.Errorf("%s: %v", command.line, result)
		}
	}
}

func requireStaticAndStripped(t *testing.T, path string) {
	binary, err := elf.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = binary.Close() }()
	for _, section := range []string{".interp", ".symtab"} {
		if binary.Section(section) != nil {
			t.Errorf("the binary has a %s section", section)
		}
	}
}
