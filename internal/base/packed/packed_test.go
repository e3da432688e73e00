package packed

import (
	"bytes"
	"io"
	"os"
	"path/filepath"
	"reflect"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/awsq/awsq/internal/base/spool"
	"github.com/awsq/awsq/test/testenv"
	"github.com/awsq/awsq/value"
)

var anyText = rapid.OneOf(rapid.String(), rapid.SampledFrom([]string{"", "Id", "\xff\x00", strings.Repeat("x", 300)}))

func anyValue(t *rapid.T, depth int) value.Value {
	v := value.Value{Kind: value.Kind(rapid.IntRange(0, int(value.Object)).Draw(t, "kind"))}
	if v.IsScalar() {
		v.Text = anyText.Draw(t, "text")
	} else if v.Kind != value.Absent && depth > 0 {
		v.Fields = make([]value.Field, rapid.IntRange(0, 5).Draw(t, "count"))
	}
	for i := range v.Fields {
		v.Fields[i] = value.Field{Name: anyText.Draw(t, "name"), Value: anyValue(t, depth-1)}
	}
	return v
}

func TestValuesComeBackAsTheyWere(t *testing.T) {
	var full Packer
	for i := range 2 * mostShared {
		full.Pack(value.OfString(strconv.Itoa(i)))
	}
	if len(full.table) != mostShared {
		t.Fatalf("the table has %d texts", len(full.table))
	}
	testenv.Property(t, func(t *rapid.T) {
		first, second := anyValue(t, 3), anyValue(t, 3)
		for _, p := range []*Packer{{}, &full} {
			a, b := p.Pack(first), p.Pack(second)
			if !reflect.DeepEqual(p.Unpack(a), first) || !reflect.DeepEqual(p.Unpack(b), second) {
				t.Fatalf("got %s and %s", p.Unpack(a).JSON(), p.Unpack(b).JSON())
			}
		}
	})
}

func TestFileHidesItsDataAndGivesAnySpanBack(t *testing.T) {
	folder, part := t.TempDir(), bytes.Repeat([]byte("hunter2"), 300_001)
	for temporary, isInMemory := range map[string]bool{folder: false, filepath.Join(folder, "missing"): true} {
		t.Setenv("TMPDIR", temporary)
		var f File
		for range 5 {
			if _, err := f.Write(part); err != nil {
				t.Fatal(err)
			}
		}
		want := bytes.Repeat(part, 5)
		for _, offset := range []int64{0, 17, f.Size() - 3} {
			got, err := io.ReadAll(f.Reader(spool.Span{Offset: offset, Length: f.Size() - offset}))
			if err != nil || !bytes.Equal(got, want[offset:]) {
				t.Errorf("from %d on: %.20q, %v", offset, got, err)
			}
		}
		stored, _ := io.ReadAll(f.spool.Reader(spool.Span{Length: f.Size()}))
		if len(stored) != len(want) || bytes.Contains(stored, []byte("hunter2")) {
			t.Errorf("%d bytes are stored as %.20q", len(stored), stored)
		}
		if named, _ := os.ReadDir(folder); len(named) > 0 || f.IsInMemory() != isInMemory {
			t.Errorf("in %s: %d files have a name, and IsInMemory is %t", temporary, len(named), f.IsInMemory())
		}
		if err := f.Close(); err != nil {
			t.Error(err)
		}
	}
}
