package jsonline

import (
	"encoding/json"
	"slices"
	"strings"
	"testing"
)

const sample = `{"a":"some plain text","é\"\\\u00e9\n" : [1, -0.5e+3,true,false,null,{},[]],"c":{"d":"","e" :0}}`

func agreesWithTheStandardLibrary(t *testing.T, line string) {
	t.Helper()
	want := json.Valid([]byte(line)) && line[0] == '{' && line[len(line)-1] == '}'
	if got := Members([]byte(line), "", func([]byte, int, int) {}); got != want {
		t.Fatalf("%.200q: got %v, want %v", line, got, want)
	}
}

func TestEveryChangeOfOneByteIsJudgedAsTheStandardLibraryDoes(t *testing.T) {
	for i := range len(sample) {
		agreesWithTheStandardLibrary(t, sample[:i])
		agreesWithTheStandardLibrary(t, sample[:i]+sample[i+1:])
		for b := range 256 {
			other := string([]byte{byte(b)})
			agreesWithTheStandardLibrary(t, sample[:i]+other+sample[i+1:])
			agreesWithTheStandardLibrary(t, sample[:i]+other+sample[i:])
		}
	}
	for _, depth := range []int{maxDepth - 1, maxDepth} {
		agreesWithTheStandardLibrary(t, `{"a":`+strings.Repeat("[", depth)+strings.Repeat("]", depth)+"}")
	}
}

func TestMembersAreFound(t *testing.T) {
	const line = `{"a":"b", "c" : [1,{"d":2}],"e":{"f":3}}`
	for _, last := range []string{"", `"e"`} {
		var got []string
		Members([]byte(line), last, func(key []byte, start, end int) {
			got = append(got, string(key), line[start:end])
		})
		if want := []string{`"a"`, `"b"`, `"c"`, `[1,{"d":2}]`, `"e"`, `{"f":3}`}; !slices.Equal(got, want) {
			t.Errorf("got %q", got)
		}
	}
}

func FuzzMembers(f *testing.F) {
	f.Add(sample)
	f.Fuzz(agreesWithTheStandardLibrary)
}
