package secrets

import (
	"bytes"
	"compress/gzip"
	"encoding/base64"
	"net/url"
	"strings"
	"testing"

	"github.com/awsq/awsq/value"
)

func inBase64(text string) string { return base64.StdEncoding.EncodeToString([]byte(text)) }

func zipped(text string) string {
	var packed bytes.Buffer
	writer := gzip.NewWriter(&packed)
	_, _ = writer.Write([]byte(text))
	_ = writer.Close()
	return packed.String()
}

func TestEncodedSecretsAreHidden(t *testing.T) {
	const script = "#!/bin/sh\nexport DB_PASSWORD=hunter2\necho visible\n"
	const hiddenScript = "#!/bin/sh\nexport DB_PASSWORD=***\necho visible\n"
	for text, want := range map[string]string{
		inBase64(script):                                inBase64(hiddenScript),
		inBase64(inBase64(script)):                      inBase64(inBase64(hiddenScript)),
		inBase64(zipped(script)):                        "***",
		inBase64(zipped(strings.Repeat(" ", 5<<20))):    "***",
		"echo " + inBase64(script) + " | base64 -d":     "echo *** | base64 -d",
		"-enc " + inBase64("p\x00w\x00d\x00=\x00x\x00"): "-enc ***",
		url.PathEscape(`{"password":"hunter2","a":1}`):  `{"password":"***","a":1}`,
		"100% of db%5Fpassword%3Dhunter2":               "100% of db_password=***",
		`{"p\u0061ssword": 1234}`:                       `{"password":"***"}`,
		`[{"value":"hunter2","name":"API_KEY"}]`:        `[{"value":"***","name":"API_KEY"}]`,
	} {
		if got := HideEncoded(value.OfString(text)).Text; got != want {
			t.Errorf("%.80q became %q, want %q", text, got, want)
		}
	}
}

func TestEncodedTextWithoutSecretsStaysAsItIs(t *testing.T) {
	for _, text := range []string{
		inBase64("echo visible"), inBase64(zipped("echo visible")), `{ "a": [1, 2] }`, "%7B%22a%22%3A1%7D", "a%20b",
		"arn:aws:iam::111111111111:role/AWSServiceRoleForAutoScaling", "0123456789abcdef0123456789abcdef",
	} {
		if got := HideEncoded(value.OfString(text)).Text; got != text {
			t.Errorf("%q became %q", text, got)
		}
	}
}

func TestSecretColumnsOfResultsAreHidden(t *testing.T) {
	for _, results := range []string{
		`{"ResultSet":{"Rows":[{"Data":[{"VarCharValue":"user"},{"VarCharValue":"password"}]},
			{"Data":[{"VarCharValue":"visible"},{"VarCharValue":"hunter2"}]}],
			"ResultSetMetadata":{"ColumnInfo":[{"Name":"user"},{"Name":"password"}]}}}`,
		`{"ColumnMetadata":[{"name":"user"},{"name":"password"}],
			"Records":[[{"stringValue":"visible"},{"stringValue":"hunter2"}],[{"isNull":true},{"isNull":true}]]}`,
		`{"results":[[{"field":"user","value":"visible"},{"field":"password","value":"hunter2"}]]}`,
	} {
		v, err := value.ParseJSON(results)
		if err != nil {
			t.Fatal(err)
		}
		before := v.JSON()
		if got := Hide(v).JSON(); got != strings.ReplaceAll(before, "hunter2", "***") || v.JSON() != before {
			t.Errorf("got %s", got)
		}
	}
}
