package cmdline_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/awsq/awsq/internal/base/names"
	"github.com/awsq/awsq/internal/cli"
	"github.com/awsq/awsq/internal/cli/cmdline"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/test/testenv"
)

func parser() *cmdline.Parser { return cli.Table(cmdline.ReadLock()).Parser }

func parse(t interface{ Fatal(...any) }, args []string) (cmdline.Line, cmdline.Flags) {
	line, err := parser().Split(args)
	if err != nil {
		t.Fatal(err)
	}
	flags, err := line.Flags()
	if err != nil {
		t.Fatal(err)
	}
	return line, flags
}

func TestFlagsMayStandAnywhere(t *testing.T) {
	words := []string{"ec2", "describe-instances", `\-a`, "--", "b", "--", "c"}
	uses := [][]string{{"-jd"}, {"-p", "A=-1,b"}, {"--not", "-x"}, {"--region=a,b"}, {"-wK=V"}, {"--limit", "3"}}
	testenv.Property(t, func(t *rapid.T) {
		var pieces [][]string
		for _, word := range words {
			pieces = append(pieces, []string{word})
		}
		for _, use := range uses {
			pieces = slices.Insert(pieces, rapid.IntRange(0, len(pieces)).Draw(t, "position"), use)
		}
		line, f := parse(t, slices.Concat(pieces...))
		got := fmt.Sprintf("%q %s %v %q %q %q %q %d", line.Groups, f.Output, f.Debug, f.Parameter, f.Not, f.Region, f.Where, *f.Limit)
		if want := `[["ec2" "describe-instances" "-a"] ["b"] ["c"]] json true ["A=-1,b"] ["-x"] ["a" "b"] ["K=V"] 3`; got != want {
			t.Fatalf("got %s", got)
		}
	})
}

func TestExtend(t *testing.T) {
	saved, _ := parse(t, strings.Fields("ec2 x f1 -w A=1 -p K=1 -p L=1 --region a -o csv -- c1"))
	typed, _ := parse(t, strings.Fields("@q f2 -w B=2 -p k=2 --region b -j -- g -- c2"))
	merged := saved.Extend(typed)
	f, err := merged.Flags()
	if got := fmt.Sprint(merged.Groups, f.Where, f.Parameter, f.Region, f.Output, err); got != "[[ec2 x f1 f2] [g] [c1 c2]] [A=1 B=2] [L=1 k=2] [b]json<nil>" {
		t.Errorf("got %s", got)
	}
}

func TestWordsUndoQuoting(t *testing.T) {
	testenv.Property(t, func(t *rapid.T) {
		want := rapid.SliceOfN(rapid.StringOf(rapid.SampledFrom([]rune("a \t\n'\"\\$=é"))), 1, 4).Draw(t, "words")
		text := ""
		for _, word := range want {
			text += " " + names.ShellQuote(word)
		}
		if got, closed := cmdline.Words(text); !closed || !slices.Equal(got, want) {
			t.Fatalf("%s split into %q", text, got)
		}
	})
}

func FuzzArguments(f *testing.F) {
	for _, seed := range []string{"ec2 x -- a -- b", "-p '' --limit=x", "--json=false -o", `--region a\,b -- -- --`, "-é", "--timeout 5"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		args, _ := cmdline.Words(text)
		line, err := parser().Split(args)
		if err == nil {
			_, err = line.Flags()
		}
		if err != nil && (!problem.IsUsage(err) || problem.HintOf(err) == "") || len(line.Groups) > 3 {
			t.Fatalf("%q: %d groups, and the error %v", args, len(line.Groups), err)
		}
	})
}
