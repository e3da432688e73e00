package expression

import (
	"fmt"
	"math/big"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"

	"github.com/awsq/awsq/filters"
	"github.com/awsq/awsq/internal/base/unknown"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/test/testenv"
	"github.com/awsq/awsq/value"
)

var now = time.Date(2026, 3, 10, 12, 0, 0, 0, time.UTC)

func sample() value.Value {
	row, err := value.ParseJSON(`{"Size":20,"Cost":"0.1","Big":9007199254740993,"Arn":"arn:x:role/team/web","Blank":"",
		"Millis":1772971200000,"Day":"2026-03-01","Env":{"B":"1","A":"2"},"None":[],
		"Disks":[{"Size":8,"Id":"a/1"},{"Size":100,"Id":"b/2"},{"Id":"c/3"}]}`)
	if err != nil {
		panic(err)
	}
	return unknown.Mark(row.With("End", value.OfTime(now.Add(36*time.Hour))).With("Secret", value.Mask), "denied", "Unread")
}

// compute applies lets in turn to the sample. Every key is a column.
func compute(texts ...string) (row value.Value, complaint Complaint, err error) {
	scope := filters.Scope{
		Now: now, Columns: func() []rows.Column { return []rows.Column{{Path: "Size"}} },
		Find: func(_, key string) (rows.Column, error) { return rows.Column{Path: key, Kind: registry.Document}, nil },
	}
	row = sample()
	var lets []*Let
	for _, text := range texts {
		let, err := Parse(text, scope, lets)
		if err != nil {
			return row, complaint, err
		}
		lets = append(lets, let)
		row, complaint = let.Apply(row)
	}
	return row, complaint, nil
}

func TestValues(t *testing.T) {
	for text, want := range map[string]string{
		"1+2*3-4/8": "6.5", "8/4/2": "1", "2--3": "5", "{Cost}*3": "0.3", "{Big}+2": "9007199254740995", "1/3": "0.3333333333333333",
		"{End}-now": "1.5", "now-{Millis}": "2", "today-{Day}": "9", "{Day}+1.5": `"2026-03-02T12:00:00Z"`,
		"count({Disks})": "3", "count({Disks.Size})": "2", "count({Env})": "2", "count({None})": "0", "count({Missing})": "0",
		"sum({Disks.Size})": "108", "min({Disks.Size})": "8", "max({Disks.Size}, {Size})": "100", "keys({Env})": `["B","A"]`,
		"round(2.5)": "3", "round(-2.5)": "-3", "round(1.005, 2)": "1.01", "round(1250, -2)": "1300", "round(-0.2)": "0",
		"first({Missing}, {Blank}, {Size})": "20", "first(0, 1)": "0", "first({Size}, {Unread})": "20",
		"split({Arn}, '/', -1)": `"web"`, "split({Arn}, ':', 1)": `"arn"`, "split({Disks.Id}, '/', 1)": `["a","b","c"]`,
		"date({Millis})": `"2026-03-08"`, "MONTH({End})": `"2026-03"`,
	} {
		if row, complaint, err := compute("X=" + text); err != nil || complaint.Cause != "" || row.Get("X").JSON() != want {
			t.Errorf("%s gave %s (%v, %v), want %s", text, row.Get("X").JSON(), complaint, err, want)
		}
	}
}

func TestWhatCannotBeComputedHasNoValue(t *testing.T) {
	for text, want := range map[string]string{
		"{Missing}+1": "", "max({None})": "", "split({Arn}, '/', 9)": "",
		"1/({Size}-20)": "division by zero", "first(1/0, 2)": "division by zero",
		"{Arn}*2": "no number", "{Arn}+1": "no number", "sum({Disks.Id})": "no number", "5-now": "no number",
		"{Disks.Size}+1": "several values", "now+now": "cannot be added", "date({Size})": "no time", "keys({Size})": "takes a map",
		"split({Arn}, '/', 0)": "counts from 1", "round(1, 0.5)": "whole number", "count({Secret})": "masked",
		"1e300*1e300*1e300*1e300*1e300": "too large",
	} {
		row, complaint, err := compute("X=" + text)
		if err != nil || row.Get("X").Kind != value.Absent || !strings.Contains(complaint.Cause, want) || want == "" && complaint.Cause != "" {
			t.Errorf("%s gave %s (%v, %v), want no value and %q", text, row.Get("X").JSON(), complaint, err, want)
		}
	}
}

func TestWhatRestsOnAnUnreadColumnIsUnknown(t *testing.T) {
	for _, text := range []string{"count({Unread})", "first({Unread.Key}, 1)", "sum({Size}, {Unread})", "{Missing}+{Unread}"} {
		row, _, err := compute("X="+text, "Y=first({X}, 0)")
		if err != nil || row.Get("Y").Kind != value.Absent || unknown.Reason(unknown.Marks(row), "Y") != "denied" {
			t.Errorf("%s gave %s (%v)", text, row.JSON(), err)
		}
	}
}

func TestALongChainOfLetsStaysExact(t *testing.T) {
	texts := []string{"X0={Size}/3"}
	for i := range 90 {
		texts = append(texts, fmt.Sprintf("X%d=({X%d}+{X%[2]d})/2", i+1, i))
	}
	if row, _, err := compute(append(texts, "Y={X90}*3")...); err != nil || row.Get("Y").Text != "20" {
		t.Errorf("got %s (%v)", row.Get("Y").Text, err)
	}
}

func TestMistakesNameThePlaceAndTheFix(t *testing.T) {
	for text, want := range map[string]string{
		"X=(1+2": "character 3, this bracket is never closed", "X=1+2)": "character 6, this bracket closes nothing",
		"X={Size": "character 3, this brace", "X='a": "character 3, this quote", "X=1+": "character 5, a value is missing",
		"X=rund(1)": "character 3, there is no function rund", "X=Size*2": "character 3, Size is no value",
		"X={Size}>1": "character 9, an operator is missing", "X=split('a')": "character 8, the brackets hold 1",
		"{Size}*2": "needs a name", "size=1": "is a column already",
		"X=" + strings.Repeat("(", 40): "more than 32 deep", "X=1" + strings.Repeat("+1", 3000): "longer than 4000",
	} {
		if _, _, err := compute(text); !problem.IsUsage(err) || !strings.Contains(err.Error(), want) || problem.HintOf(err) == "" {
			t.Errorf("%.40s: got %v, want %q and a hint", text, err, want)
		}
	}
}

// drawTerm returns an expression with the fewest brackets, how tightly it binds, and its value: nil if it divides by 0.
func drawTerm(t *rapid.T, depth int) (text string, binding int, number *big.Rat) {
	form := rapid.IntRange(0, 5).Draw(t, "form")
	if depth == 0 || form > 3 {
		text = rapid.SampledFrom([]string{"0", "1", "7", "0.25", "-3", "1e3", "{Size}", "{Cost}"}).Draw(t, "number")
		number, _ = new(big.Rat).SetString(strings.NewReplacer("{Size}", "20", "{Cost}", "0.1").Replace(text))
		return text, 2, number
	}
	binding = form / 2
	left, leftBinding, a := drawTerm(t, depth-1)
	right, rightBinding, b := drawTerm(t, depth-1)
	if leftBinding < binding {
		left = "(" + left + ")"
	}
	if rightBinding <= binding {
		right = "( " + right + " )"
	}
	if a != nil && b != nil && (form < 3 || b.Sign() != 0) {
		z := new(big.Rat)
		number = []func(a, b *big.Rat) *big.Rat{z.Add, z.Sub, z.Mul, z.Quo}[form](a, b)
	}
	return left + "+-*/"[form:form+1] + right, binding, number
}

func TestArithmeticIsExact(t *testing.T) {
	testenv.Property(t, func(t *rapid.T) {
		text, _, want := drawTerm(t, 4)
		if want == nil {
			if row, complaint, err := compute("X=" + text); err != nil || complaint.Cause == "" || row.Get("X").Kind != value.Absent {
				t.Fatalf("%s divides by zero, and gave %s (%v)", text, row.Get("X").Text, err)
			}
			return
		}
		// Times its denominator, the value is a whole number, which shows every digit.
		row, _, err := compute("X="+text, "Y={X}*"+want.Denom().String())
		if err != nil || row.Get("Y").Text != want.Num().String() {
			t.Fatalf("%s gave %s and %s (%v), want %s", text, row.Get("X").Text, row.Get("Y").Text, err, want)
		}
	})
}

func FuzzExpression(f *testing.F) {
	for _, seed := range []string{
		"round(sum({Disks.Size})/3, -1)", "split(first({Blank}, 'a/b'), '/', -1)", "date(now-{Size}*1e9)", "max(keys({Env}), {End})",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		row, complaint, err := compute("X=" + text)
		if err != nil && (!problem.IsUsage(err) || problem.HintOf(err) == "") {
			t.Fatalf("%v is no usage error with a hint", err)
		}
		if cell := row.Get("X"); cell.Kind != value.Absent {
			if _, err := value.ParseJSON(cell.JSON()); err != nil || complaint.Cause != "" {
				t.Fatalf("the value %s: %v, %v", cell.JSON(), err, complaint)
			}
		}
	})
}
