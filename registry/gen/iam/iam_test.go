package main

import (
	"archive/tar"
	"bytes"
	"compress/gzip"
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func write(t *testing.T, path, text string) {
	t.Helper()
	if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o755), os.WriteFile(path, []byte(text), 0o644)); err != nil {
		t.Fatal(err)
	}
}

// newRoot makes a repository whose catalog has one operation.
func newRoot(t *testing.T, service, op, explained string) string {
	const levels = "bank\tRead\tGetRate\nshop\tRead\tGetItem Scan\nshop\tList\tFind\n" +
		"shop\tWrite\tGetTicket\nshop\tTagging, Write\tListTags\n"
	root := t.TempDir()
	write(t, filepath.Join(root, catalogDir, service+".tsv"), "protocol\tjson\nop\t"+op+"\n")
	write(t, filepath.Join(root, levelsFile), levels)
	write(t, filepath.Join(root, explanationsFile), explained)
	write(t, filepath.Join(root, actionsFile), "")
	return root
}

func TestActionsOfARead(t *testing.T) {
	for _, c := range []struct{ op, explained, want string }{
		{"GetItem", "{}", "shop\tshop\n"},
		{"GetITEM", "{}", "shop\tshop\nshop GetITEM\tshop:GetItem\n"},
		{"GetNew", "{}", "shop\tshop\nshop GetNew\t\t\tshop:GetNew\n"},
		{"GetNew", "shop: {actions: {GetNew: none}}", "shop\tshop\nshop GetNew\n"},
		{"GetNew", "shop: {actions: {'*': Scan}}", "shop\tshop\nshop GetNew\tshop:Scan\n"},
		{"GetItem", "shop: {actions: {'*': Scan}}", "shop\tshop\n"},
		{
			"Scan", "shop: {also: {Scan: bank:GetRate ListTags}}",
			"shop\tshop\nshop Scan\tshop:Scan bank:GetRate\tshop:ListTags\n",
		},
		{"Scan", "shop: {depends: {Scan: a key}}", "shop\tshop\nshop Scan\tshop:Scan\t\t\ta key\n"},
		{"Scan", "shop: {also: {Scan: Skim}}", "IAM has no action shop:Skim"},
		{"Scan", "shop: {also: {Skim: Scan}}", "shop Skim is no read"},
	} {
		root := newRoot(t, "shop", c.op+"\tread", c.explained)
		if err := run(options{root: root}, io.Discard); err != nil {
			if !strings.Contains(err.Error(), c.want) {
				t.Errorf("%s with %s: got %v, want %q", c.op, c.explained, err, c.want)
			}
		} else if text, _ := os.ReadFile(filepath.Join(root, actionsFile)); string(text) != actionsHeader+c.want {
			t.Errorf("%s with %s: got %q, want %q", c.op, c.explained, text, c.want)
		}
	}
}

func TestCheckFailsOnStaleActions(t *testing.T) {
	root := newRoot(t, "shop", "Scan\tread", "{}")
	if err := run(options{root: root, check: true}, io.Discard); err == nil {
		t.Error("an empty file passed")
	}
	written := run(options{root: root}, io.Discard)
	if err := errors.Join(written, run(options{root: root, check: true}, io.Discard)); err != nil {
		t.Error(err)
	}
}

func TestDisagreementsNeedExactlyTheirExplanations(t *testing.T) {
	for _, c := range []struct{ name, service, op, explained, want string }{
		{"agreed read", "shop", "GetItem\tread", "{}", ""},
		{"agreed write", "shop", "GetTicket\trefused", "{}", ""},
		{"no such action", "shop", "GetOther\tread", "{}", ""},
		{"bound write", "shop", "GetTicket\tread", "{}", "GetTicket is bound, but IAM says Write"},
		{"other case", "shop", "GetTICKET\tread", "{}", "is bound"},
		{"secret tagging", "shop", "ListTags\tsecret\ta key", "{}", "ListTags is bound"},
		{"explained write", "shop", "GetTicket\tread", "shop: {bound: {GetTicket: why}}", ""},
		{"empty reason", "shop", "GetTicket\tread", "shop: {bound: {GetTicket: ''}}", "is bound"},
		{"wrong key", "shop", "GetTicket\tread", "shop: {refused: {GetTicket: why}}", "is bound"},
		{"refused read", "shop", "Find\trefused", "{}", "Find is refused, but IAM says List"},
		{"reason in the catalog", "shop", "Scan\trefused\tstarts a job", "{}", ""},
		{"explained refusal", "shop", "Scan\trefused", "shop: {refused: {Scan: why}}", ""},
		{"stale", "shop", "Scan\tread", "shop: {refused: {Scan: why}}", "Scan needs no explanation"},
		{"service not in the catalog", "shop", "Scan\tread", "other: {bound: {Get: why}}", ""},
		{"unknown prefix", "shopv2", "GetTicket\tread", "{}", `no prefix "shopv2"`},
		{"given prefix", "shopv2", "GetTicket\tread", "shopv2: {prefix: shop}", "is bound"},
		{"absent", "shopv2", "GetTicket\tread", "shopv2: {absent: retired}", ""},
		{"stale absent", "shop", "GetItem\tread", "shop: {absent: retired}", "remove absent"},
		{"misspelt key", "shop", "GetItem\tread", "shop: {bond: {}}", "bond"},
	} {
		t.Run(c.name, func(t *testing.T) {
			err := run(options{root: newRoot(t, c.service, c.op, c.explained)}, io.Discard)
			if (err == nil) != (c.want == "") || err != nil && !strings.Contains(err.Error(), c.want) {
				t.Errorf("got %v, want %q", err, c.want)
			}
		})
	}
}

func TestAnEmptyCatalogFails(t *testing.T) {
	if _, err := readCatalog(t.TempDir()); err == nil {
		t.Error("a directory without operations passed")
	}
}

// pack writes an npm archive with one file of data.
func pack(t *testing.T, dataName, data string) (path string) {
	var archive bytes.Buffer
	zipped := gzip.NewWriter(&archive)
	files := tar.NewWriter(zipped)
	for name, text := range map[string]string{
		"package/package.json": `{"name": "iam-data", "version": "1.2"}`,
		"package/LICENSE.txt":  "MIT License\n\nCopyright",
		dataName:               data,
	} {
		headerErr := files.WriteHeader(&tar.Header{Name: name, Size: int64(len(text))})
		if _, err := io.WriteString(files, text); errors.Join(headerErr, err) != nil {
			t.Fatal(headerErr, err)
		}
	}
	if err := errors.Join(files.Close(), zipped.Close()); err != nil {
		t.Fatal(err)
	}
	path = filepath.Join(t.TempDir(), "data.tgz")
	write(t, path, archive.String())
	return path
}

func TestReadOnlyAccessKeepsWhatIsAlwaysAllowed(t *testing.T) {
	source := pack(t, "package/dist/managedPolicies.json", `{"ReadOnlyAccess": {"latestVersionId": "v2", "versions": {
		"v1": {"document": {"Statement": [{"Effect": "Allow", "Action": ["old:Get*"], "Resource": "*"}]}},
		"v2": {"document": {"Statement": [
			{"Effect": "Allow", "Action": ["shop:List*", "shop:Get*"], "Resource": "*"},
			{"Effect": "Allow", "Action": "bank:Get*", "Resource": "*", "Condition": {"Bool": {}}},
			{"Effect": "Allow", "Action": "bank:List*", "Resource": "arn:aws:bank:::one"}]}}}}}`)
	file := filepath.Join(t.TempDir(), "allowed.tsv")
	err := refreshReadOnlyAccess(source, file)
	if text, _ := os.ReadFile(file); err != nil || !bytes.HasSuffix(text, []byte("# Copyright\nshop\tGet* List*\n")) {
		t.Errorf("got %s, %v", text, err)
	}
}

func TestRefreshKeepsLevelsAndCredit(t *testing.T) {
	source := pack(t, "package/data/actions/shop.json", `{"tag": {"name": "Tag", "accessLevel": "Tagging, Write"}}`)
	file := filepath.Join(t.TempDir(), "levels.tsv")
	if err := refreshLevels(source, file); err != nil {
		t.Fatal(err)
	}
	if levels, err := readLevels(file); err != nil || levels["shop"]["tag"] != (action{"shop:Tag", "Tagging, Write"}) {
		t.Errorf("got %v, %v", levels, err)
	}
	text, _ := os.ReadFile(file)
	if !bytes.Contains(text, []byte("iam-data 1.2, under this licence:\n#\n# MIT License\n#\n# Copyright\n")) {
		t.Errorf("the credit or the licence is missing:\n%s", text)
	}
}
