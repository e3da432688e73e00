package accepted

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
	"time"
)

var now = time.Date(2027, 1, 31, 23, 0, 0, 0, time.UTC)

func accepts(l *List) bool {
	return l.Accepts("open-ssh", "sg-1", func() Place { return Place{"011122223333", "shop", "eu-west-1"} })
}

func TestFormsThatAccept(t *testing.T) {
	for _, text := range []string{
		"check,id,reason\nopen-ssh,sg-1,bastion",
		"\ufeffsep=;\r\nAccepted risks\r\n\r\n" +
			"ID; Check ;Reason;Account ID\r\n sg-1\u00a0;@Open-SSH;a, b;11122223333\r\n;;;\r\n",
		"check\tid\treason\tuntil\n# a comment\nopen-ssh\tsg-1\t\"two\nlines\"\t2027-01-31\n",
		"check,id,reason,_Account,ticket\nopen-ssh,sg-1,r,=\"011122223333\",T-1\n",
		"check,id,reason,account\nopen-ssh,sg-1,r,0111-2222-3333\n",
		"check,id,reason,account,expires\nopen-ssh,sg-1,r,Shop,2027-01-31 00:00:00\n",
		"check,id,reason,until\nopen-ssh,sg-1,r,31/01/2027\nopen-ssh,sg-1,r,1/31/2027\nopen-ssh,sg-1,r,1.2.2027\n",
		"- check: open-ssh\n  id: sg-1\n  reason: r\n  account: 011122223333\n  until:\n",
		"accepted:\n- {<<: {check: open-ssh, id: sg-0, reason: r}, id: sg-1}\n",
		`[{"check": "open-ssh", "id": "sg-1", "reason": "r", "region": "eu-west-1"}]`,
	} {
		l, err := parse("f", []byte(text), now)
		if err != nil || len(l.Mistakes()) > 0 || !accepts(l) || len(l.Unused()) > 0 {
			t.Errorf("%q: %v, %+v", text, err, l)
		}
	}
}

func TestEntriesThatAcceptNothing(t *testing.T) {
	for text, want := range map[string]string{
		"check,id,reason,until\nopen-ssh,sg-1,r,2027-01-30":            "f:2: expired",
		"check,id,reason,until\nopen-ssh,sg-1,r,01/02/2028":            "f:2: until is",
		"check,id,reason,untul\nopen-ssh,sg-1,r,2020-01-01":            "f:2: there is no column",
		"check,id,reason,account\n\nopen-ssh,sg-1,r,1.11222E+10":       "f:3: the account 1.11222E+10 has lost digits",
		"check,id,reason\na,\"b,c\nx,y\"z,r\nopen-ssh,sg-1,a, b":       "f:4: the row has 4 cells",
		"- {check: open-ssh, id: sg-1}":                                "f:1: the entry has no reason",
		"- {check: a, id: b, reason: c}\n- {check: open-ssh, id: [a]}": "f:2: an entry is",
		"check,id,reason,account\nopen-ssh,sg-1,r,999999999999":        "[]",
		"# nothing yet\n": "[]",
	} {
		l, err := parse("f", []byte(text), now)
		if err != nil || accepts(l) || !strings.Contains(fmt.Sprint(l.Mistakes()), want) {
			t.Errorf("%q: want %s, got %v, %+v", text, want, err, l)
		}
	}
	tooLong := "check,id,reason" + strings.Repeat("\n", mostLines+1)
	for _, text := range []string{"open-ssh,sg-1,no header", "- [unclosed", tooLong} {
		if _, err := parse("f", []byte(text), now); err == nil {
			t.Errorf("%.40q was read", text)
		}
	}
}

func TestNoiseBeforeARowDoesNotHideIt(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	pieces := []string{`"`, `""`, ",", "\n", "a", " ", "#", "=", "-"}
	for range 2000 {
		text := "check,id,reason\n"
		for range random.IntN(12) {
			text += pieces[random.IntN(len(pieces))]
		}
		if l, err := parse("f", []byte(text+"\nopen-ssh,sg-1,r\n"), now); err != nil || !accepts(l) {
			t.Fatalf("after %q: %v", text, err)
		}
	}
}
