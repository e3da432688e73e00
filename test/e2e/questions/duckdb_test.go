package questions_test

import (
	"encoding/json"
	"flag"
	"fmt"
	"math"
	"math/rand/v2"
	"net/http"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/awsq/awsq/test/testenv"
)

var questions = flag.Int("questions", 90, "how many random questions TestAnswersAgreeWithDuckDB asks")

func pick[T any](random *rand.Rand, choices ...T) T { return choices[random.IntN(len(choices))] }

// randomVolumes has 30 volumes in each region. Some lack a field, a tag or an attachment. It ignores filters.
func randomVolumes(w http.ResponseWriter, call testenv.Call) {
	if call.Operation != "DescribeVolumes" {
		fmt.Fprint(w, callerIdentity)
		return
	}
	random := rand.New(rand.NewPCG(uint64(call.Region[0]), 0))
	fmt.Fprint(w, "<DescribeVolumesResponse><volumeSet>")
	for i := range 30 {
		created := time.Date(2025, 1, 1, random.IntN(3000), 0, 0, 0, time.UTC).Format(time.RFC3339)
		fmt.Fprintf(w, "<item><volumeId>vol-%s-%02d</volumeId><size>%d</size>%s<volumeType>%s</volumeType><createTime>%s</createTime>",
			call.Region, i, random.IntN(12), pick(random, "", "<iops>0</iops>", "<iops>3</iops>", "<iops>3000</iops>"),
			pick(random, "gp2", "gp3", "io1"), created)
		if env := pick(random, "", "prod", "dev", "this and that", "web (old)"); env != "" {
			fmt.Fprintf(w, "<tagSet><item><key>Env</key><value>%s</value></item></tagSet>", env)
		}
		fmt.Fprint(w, "<attachmentSet>")
		for range random.IntN(3) {
			fmt.Fprintf(w, "<item><device>/dev/%s</device><status>%s</status></item>",
				pick(random, "sda", "sdb"), pick(random, "attached", "busy"))
		}
		fmt.Fprint(w, "</attachmentSet></item>")
	}
	fmt.Fprint(w, "</volumeSet></DescribeVolumesResponse>")
}

const callerIdentity = "<GetCallerIdentityResponse><GetCallerIdentityResult><Account>111122223333</Account>" +
	"<Arn>arn:aws:iam::111122223333:user/a</Arn></GetCallerIdentityResult></GetCallerIdentityResponse>"

// phrase is the same thing in awsq's words and in SQL.
type phrase struct{ awsq, sql string }

func randomComparison(random *rand.Rand) phrase {
	n, bound := random.IntN(12), pick(random, "<", "<=", ">", ">=", "=")
	env, number := pick(random, "prod", "this and that", "web (old)"), pick(random, "Size", "Iops", "X")
	const items = "len(list_filter(coalesce(Attachments, []), lambda a: %s))"
	p := pick(random,
		phrase{fmt.Sprint(number, bound, n), fmt.Sprint(number, bound, n)},
		phrase{"Size" + bound + "{Iops}", "Size" + bound + "Iops"},
		phrase{fmt.Sprint("Iops!=", n%4), fmt.Sprint("Iops is distinct from ", n%4)},
		phrase{number + "=", number + " is null"},
		phrase{"Tags.Env=" + env, "Tags.Env='" + env + "'"},
		phrase{"Tags.Env!='" + env + "'", "Tags.Env is distinct from '" + env + "'"},
		phrase{"Tags.Env not in prod,dev", "coalesce(Tags.Env, '') not in ('prod', 'dev')"},
		phrase{"Tags.Env matches ^(prod|web \\(.*)$", "regexp_matches(Tags.Env, '^(prod|web \\(.*)$')"},
		phrase{"VolumeType~^GP", "VolumeType like 'gp%'"},
		phrase{"_Region=eu-west-1", "_Region='eu-west-1'"},
		phrase{"CreateTime" + bound + "2025-02-20", "CreateTime::timestamp::date" + bound + "'2025-02-20'"},
		phrase{"Attachments.State!=busy", fmt.Sprintf(items, "a.State='busy'") + "=0"},
		phrase{"any Attachments (Device=/dev/sda and not State=busy)", fmt.Sprintf(items, "a.Device='/dev/sda' and a.State!='busy'") + ">0"},
		phrase{"all Attachments (Device~sdb or State=busy)", fmt.Sprintf(items, "a.Device='/dev/sda' and a.State!='busy'") + "=0"},
		phrase{
			"Size in (ec2 describe-volumes -w 'VolumeType=io1 and Iops>0' -- Size)",
			"Size in (select Size from volumes o where o._Region=v._Region and o.VolumeType='io1' and o.Iops>0)",
		})
	// A missing value is known, so a comparison is never null.
	return phrase{p.awsq, "coalesce(" + p.sql + ", false)"}
}

// randomTree joins leaves with operators. It leaves out brackets at random, since both languages bind alike.
func randomTree(random *rand.Rand, depth int, leaf func(*rand.Rand) phrase, forms ...phrase) phrase {
	if depth == 0 || random.IntN(5) == 0 {
		return leaf(random)
	}
	a, b, form := randomTree(random, depth-1, leaf, forms...), randomTree(random, depth-1, leaf, forms...), pick(random, forms...)
	return phrase{
		strings.NewReplacer("@a", a.awsq, "@b", b.awsq).Replace(form.awsq), strings.NewReplacer("@a", a.sql, "@b", b.sql).Replace(form.sql),
	}
}

func same(texts ...string) (phrases []phrase) {
	for _, text := range texts {
		phrases = append(phrases, phrase{text, text})
	}
	return phrases
}

func randomNumber(random *rand.Rand) phrase {
	return pick(random, phrase{"{Size}", "Size::double"}, phrase{"{Iops}", "Iops::double"}, phrase{"0.5", "0.5::double"},
		phrase{"count({Attachments})", "coalesce(len(Attachments), 0)::double"}, phrase{"count(keys({Tags}))", "(Tags.Env is not null)::double"},
		phrase{"round({Size}/4)", "round(Size/4)"}, phrase{"first({Iops}, 7)", "coalesce(Iops, 7)::double"},
		phrase{"split(month({CreateTime}), '-', -1)*1", "month(CreateTime::timestamp)::double"},
		phrase{"round({CreateTime}-'2025-01-01')", "round((epoch(CreateTime::timestamp)-epoch('2025-01-01'::timestamp))/86400)"})
}

// randomQuestion returns the flags of a question, and a query that gives the same rows.
func randomQuestion(random *rand.Rand) (flags []string, sql string) {
	x := randomTree(random, 2, randomNumber,
		append(same("@a+@b", "@a - @b", "@a*(@b)", "(@a)*@b", "(@a)/4"), phrase{"max(@a, @b)", "greatest(@a, @b)"})...)
	where := randomTree(random, 3, randomComparison, same("@a and @b", "@a or @b", "(@a or @b)", "not @a", "not (@a and @b)")...)
	flags = []string{"--let", "X=" + x.awsq, "--let", "Y={X}/{Size}", "-w", where.awsq}
	from := fmt.Sprintf(" from (select *, %s as X, X/nullif(Size, 0) as Y from volumes) v where %s", x.sql, where.sql)
	if random.IntN(2) == 0 {
		return append(flags, "--", "^VolumeId$", "X", "Y"), "select _Region, VolumeId, X, Y" + from
	}
	by, least := pick(random, "VolumeType", "_Region", "Iops", "VolumeType,X"), random.IntN(3)
	return append(flags, "--count-by", by, "--sum", "Size", "--sum", "Y", "--avg", "X", "--min", "Iops", "--max", "Y",
			"--having", fmt.Sprintf("Count>%d or Sum(Size)<5", least)),
		fmt.Sprintf(`select %s, count(*) "Count", sum(Size)::double "Sum(Size)", coalesce(sum(Y), 0) "Sum(Y)", avg(X) "Avg", `+
			`min(Iops) "Min", max(Y) "Max" %s group by all having count(*)>%d or sum(Size)<5`, by, from, least)
}

// asSortedText returns rows as sorted text, without nulls and the inventory's "Details.", and with numbers rounded.
func asSortedText(rows []map[string]any) (texts []string) {
	for _, row := range rows {
		cells := map[string]any{}
		for key, cell := range row {
			if number, ok := cell.(json.Number); ok {
				cell, _ = number.Float64()
			}
			if number, ok := cell.(float64); ok {
				// The odd offset keeps a value away from the edge between two roundings.
				cell = math.Floor(number*1e4 + 0.1234567)
			}
			if cell != nil {
				cells[strings.TrimPrefix(key, "Details.")] = cell
			}
		}
		texts = append(texts, fmt.Sprint(cells))
	}
	slices.Sort(texts)
	return texts
}

// DuckDB reads the rows that awsq prints as jsonl, and answers the same random conditions, columns and totals.
func TestAnswersAgreeWithDuckDB(t *testing.T) {
	duckdb := testenv.Require(t, "duckdb")
	env := testenv.New(t, testenv.Serve(t, randomVolumes).URL)
	regions := []string{"--region", "us-east-1,eu-west-1"}
	sources := [][]string{{"ec2", "describe-volumes"}, {"inventory", "--type", "ec2:volume"}}
	env.Write("volumes.jsonl", env.Run(slices.Concat(sources[0], regions, []string{"-o", "jsonl"})...).Stdout)
	script := "create table volumes as from 'volumes.jsonl';\n"
	var asked [][]string
	for seed := range *questions {
		flags, sql := randomQuestion(rand.New(rand.NewPCG(uint64(seed), 1)))
		asked = append(asked, slices.Concat(sources[seed%2], regions, flags))
		script += "select coalesce(to_json(list(answer)), '[]') from (" + sql + ") answer;\n"
	}
	answers := env.Exec(duckdb, "-bail", "-list", "-noheader", "-f", env.Write("questions.sql", script))
	if answers.Exit != 0 {
		t.Fatal(answers)
	}
	decoder, withRows := json.NewDecoder(strings.NewReader(answers.Stdout)), 0
	for _, args := range asked {
		var want []map[string]any
		if err := decoder.Decode(&want); err != nil {
			t.Fatal(err)
		}
		if got := asSortedText(env.JSON(0, args...).Results); !slices.Equal(got, asSortedText(want)) {
			t.Fatalf("%q\n got %v\nwant %v", args, got, asSortedText(want))
		}
		withRows += min(len(want), 1)
	}
	if withRows < len(asked)/2 {
		t.Errorf("only %d of %d questions have rows", withRows, len(asked))
	}
}
