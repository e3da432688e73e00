package config

import (
	"embed"
	"errors"
	"strings"
	"sync"

	"gopkg.in/yaml.v3"

	"github.com/awsq/awsq/internal/base/textfile"
)

//go:embed queries.yaml checks/*.yaml
var builtInText embed.FS

// BuiltInBundles names the bundles that come with awsq. Each is a file in checks/.
var BuiltInBundles = []string{"security", "health", "waste"}

// builtInFile is a file of saved queries. Its bundle has them all, in their order.
type builtInFile struct {
	queries map[string]Query
	bundle  Bundle
}

// builtInFiles has a loader for the file of each of BuiltInBundles, and last for the queries that are in no bundle.
// A file is parsed when it is first needed.
var builtInFiles = func() (files []func() builtInFile) {
	for _, name := range BuiltInBundles {
		files = append(files, sync.OnceValue(func() builtInFile { return readBuiltIn(name, "checks/"+name+".yaml") }))
	}
	return append(files, sync.OnceValue(func() builtInFile { return readBuiltIn("", "queries.yaml") }))
}()

func readBuiltIn(bundleName, path string) builtInFile {
	text, readErr := builtInText.ReadFile(path)
	root, syntaxErr := textfile.ParseYAML(path, string(text))
	f := file(path)
	b := builtInFile{bundle: Bundle{Name: bundleName, file: f, key: root}}
	err := f.fields(root, map[string]func(*yaml.Node) error{
		"description": f.text("a description", &b.bundle.description),
		"queries": func(node *yaml.Node) (err error) {
			for _, key := range ownKeys(node) {
				b.bundle.members = append(b.bundle.members, strings.ToLower(key.Value))
			}
			b.queries, err = f.queries(node)
			return err
		},
	})
	if err = errors.Join(readErr, syntaxErr, err); err != nil {
		panic(err)
	}
	for name, query := range b.queries {
		query.isBuiltIn = true
		b.queries[name] = query
	}
	return b
}
