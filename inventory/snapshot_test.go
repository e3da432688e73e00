package inventory

import (
	"compress/gzip"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"
	"pgregory.net/rapid"

	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/test/testenv"
	"github.com/awsq/awsq/value"
)

// rowsOf returns the resources and the coverage of a source as JSON.
func rowsOf(t testing.TB, source Source) (rows []string) {
	t.Helper()
	err := source.Read(t.Context(), Receiver{
		Resources: each(func(r Resource) error {
			rows = append(rows, r.Account+r.Region+r.Row().JSON())
			return nil
		}),
		Covered: func(c Coverage) error {
			rows = append(rows, c.Account+c.Region+c.Row(false).JSON())
			return nil
		},
	})
	if err != nil {
		t.Fatal(err)
	}
	slices.Sort(rows)
	return rows
}

func sampleEstate() fixed {
	estate := listed(resource("sqs:queue", "a", `{"Size":12345678901234567890,"Tags":{"Ort":"Zürich\n"}}`),
		resource("sqs:queue", "b", `{"On":true,"List":[1.50,"x"]}`))
	estate.coverage = append(estate.coverage, denied("iam:role"))
	return estate
}

func writeFile(t testing.TB, content string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "given.snapshot")
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func savedText(t testing.TB, name string) string {
	t.Helper()
	data, err := os.ReadFile(save(t, name, sampleEstate()))
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func TestSavedFormsReadAlike(t *testing.T) {
	text, want := savedText(t, "plain"), rowsOf(t, sampleEstate())
	wide, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(text)
	for name, content := range map[string]string{
		"as saved": text, "gzipped": savedText(t, "s.gz"), "with a mark": "\ufeff" + text, "UTF-16": wide,
		"CRLF": strings.ReplaceAll(text, "\n", "\r\n"), "blank lines": strings.ReplaceAll(text, "\n", "\n\n"),
		"no last newline": strings.TrimSpace(text),
	} {
		snapshot := open(t, writeFile(t, content))
		if got := rowsOf(t, snapshot); !slices.Equal(got, want) || !snapshot.Summary.IsPartial() {
			t.Errorf("%s: got %q, want %q", name, got, want)
		}
	}
}

func TestAnyTextSurvivesASnapshot(t *testing.T) {
	testenv.Property(t, func(r *rapid.T) {
		text := rapid.StringN(1, 12, -1).Draw(r, "text")
		saved := Resource{Place: home, Type: "a:b", ID: text, Details: value.OfObject().With(text, value.OfString(text))}
		read, err := readResources(strings.NewReader(string(saved.appendLine(nil))))
		if err != nil || len(read) != 1 || read[0].Row().JSON() != saved.Row().JSON() {
			r.Fatalf("got %v (%v)", read, err)
		}
	})
}

func TestBadFilesAreRefusedByName(t *testing.T) {
	text := savedText(t, "plain")
	lines := strings.SplitAfter(text, "\n")
	for want, content := range map[string]string{
		"it is empty":            "",
		"not an awsq snapshot":   `{"results":[]}`,
		"upgrade awsq":           strings.Replace(text, `"Version":1`, `"Version":2`, 1),
		"was saved with 2":       strings.Join(slices.Delete(slices.Clone(lines), 4, 5), ""),
		"follows the snapshot's": text + text,
		"line 3: it is not JSON": strings.Replace(text, lines[2], "{\n", 1),
	} {
		_, err := OpenSnapshot(t.Context(), writeFile(t, content))
		if !problem.IsUsage(err) || !strings.Contains(err.Error(), "given.snapshot") ||
			!strings.Contains(err.Error()+problem.HintOf(err), want) {
			t.Errorf("want %q, got %v", want, err)
		}
	}
}

func TestEveryCutIsRefused(t *testing.T) {
	path := writeFile(t, "")
	for _, whole := range []string{strings.TrimSpace(savedText(t, "plain")), savedText(t, "s.gz")} {
		for length := len(whole) - 1; length >= 0; length -= 1 + (len(whole)-length)/50 {
			if err := os.WriteFile(path, []byte(whole[:length]), 0o600); err != nil {
				t.Fatal(err)
			}
			if _, err := OpenSnapshot(t.Context(), path); !problem.IsUsage(err) {
				t.Fatalf("%d of %d bytes: %v", length, len(whole), err)
			}
		}
	}
}

func gzipped(t *testing.T, text string) string {
	t.Helper()
	var out strings.Builder
	writer := gzip.NewWriter(&out)
	if _, err := io.WriteString(writer, text); err != nil || writer.Close() != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestZerosAreRefusedAtTheirStart(t *testing.T) {
	zeros := strings.Repeat("\x00", 1<<20)
	packed := gzipped(t, zeros)
	// Whoever read to the end of the gzipped ones would find them cut.
	for _, content := range []string{zeros, packed[:len(packed)-4]} {
		_, err := OpenSnapshot(t.Context(), writeFile(t, content))
		if !strings.Contains(fmt.Sprint(err), "not an awsq snapshot") {
			t.Errorf("got %v", err)
		}
	}
}

// largeEstate fills many blocks, and has a line that is longer than one.
func largeEstate() fixed {
	var resources []Resource
	for i := range 3000 {
		resources = append(resources, resource("sqs:queue", strconv.Itoa(i), `{"A":"`+strings.Repeat("x", 1000)+`"}`))
	}
	resources[1000].Details = value.OfObject().With("A", value.OfString(strings.Repeat("y", 3*blockSize)))
	return listed(resources...)
}

func TestALargeSnapshotIsReadWholeAndInOrder(t *testing.T) {
	estate := largeEstate()
	for _, name := range []string{"plain", "s.gz"} {
		var got []Resource
		err := open(t, save(t, name, estate)).Read(t.Context(), Receiver{
			Covered: ignoreCoverage, Resources: func(resources []Resource) error {
				got = append(got, resources...)
				return nil
			},
		})
		isSame := func(a, b Resource) bool { return a.Row().Equal(b.Row()) }
		if err != nil || !slices.EqualFunc(got, estate.resources, isSame) {
			t.Errorf("%s: got %d resources (%v)", name, len(got), err)
		}
	}
}

func TestDamageInALaterBlockIsRefused(t *testing.T) {
	path := save(t, "plain", largeEstate())
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	broken := strings.Replace(string(data), `"Id":"2500","Details":{`, `"Id":"2500","Details":[`, 1)
	_, err = OpenSnapshot(t.Context(), writeFile(t, broken))
	if !strings.Contains(fmt.Sprint(err), "line 2504: it is not JSON") {
		t.Errorf("got %v", err)
	}
	snapshot := open(t, path)
	if err := os.WriteFile(path, []byte(broken), 0o600); err != nil {
		t.Fatal(err)
	}
	err = snapshot.Read(t.Context(), Receiver{Covered: ignoreCoverage, Resources: each(func(Resource) error {
		return nil
	})})
	if !strings.Contains(fmt.Sprint(err), "changed while it was read") {
		t.Errorf("got %v", err)
	}
}

func TestMembersMayComeInAnyOrder(t *testing.T) {
	text := strings.Replace(savedText(t, "plain"), `"Id":"b","Details":{"On":true,"List":[1.50,"x"]}`,
		`"Details": {"On":true,"List":[1.50,"x"]} , "Id" : "\u0062"`, 1)
	got := rowsOf(t, open(t, writeFile(t, text)))
	if !strings.Contains(text, `u0062`) || !slices.Equal(got, rowsOf(t, sampleEstate())) {
		t.Errorf("got %q", got)
	}
}

func TestOnlyNeededFieldsAreRead(t *testing.T) {
	snapshot := open(t, save(t, "plain", sampleEstate()))
	snapshot.Needs = func(field string) bool { return field == "Tags" }
	got := strings.Join(rowsOf(t, snapshot), "")
	if !strings.Contains(got, "Zürich") || strings.Contains(got, "Details") {
		t.Errorf("got %s", got)
	}
}

func FuzzOpenSnapshot(f *testing.F) {
	f.Add(savedText(f, "plain"))
	f.Fuzz(func(t *testing.T, content string) {
		snapshot, err := OpenSnapshot(t.Context(), writeFile(t, content))
		if err == nil {
			defer func() { _ = snapshot.Close() }()
			rowsOf(t, snapshot)
		} else if !problem.IsUsage(err) {
			t.Errorf("not a usage error: %v", err)
		}
	})
}
