// Package config reads the user's awsq/config.yaml and awsq/defaults.yaml. It
// never looks in the current folder, because a config can name commands to run.
package config

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"

	"gopkg.in/yaml.v3"

	"github.com/awsq/awsq/internal/base/textfile"
)

// Config is the user's configuration.
type Config struct {
	// AccountsCommand and CredentialsCommand are the plug-ins' argument lists, or nil.
	AccountsCommand, CredentialsCommand []string
	// NoLiveCompletion switches off the completion of values from AWS.
	NoLiveCompletion bool

	queries map[string]Query
	bundles map[string]Bundle
}

// userFile returns the path of a file in awsq's config folder, or "" if there is no such folder.
func userFile(name string) string {
	dir := os.Getenv("XDG_CONFIG_HOME")
	if !filepath.IsAbs(dir) {
		dir, _ = os.UserConfigDir()
	}
	if !filepath.IsAbs(dir) {
		return ""
	}
	return filepath.Join(dir, "awsq", name)
}

// readDocument returns nil for an empty file, and for a missing one that the user did not name.
func readDocument(path string, isNamed bool) (*yaml.Node, error) {
	if path == "" {
		return nil, nil
	}
	text, err := textfile.Read(path)
	if errors.Is(err, fs.ErrNotExist) && !isNamed {
		return nil, nil
	}
	if err != nil {
		return nil, err
	}
	return textfile.ParseYAML(path, text)
}

// Load reads the config at path, or with "" the one in the user's config folder.
func Load(path string) (Config, error) {
	isNamed := path != ""
	if !isNamed {
		path = userFile("config.yaml")
	}
	root, err := readDocument(path, isNamed)
	if err != nil {
		return Config{}, err
	}
	return parse(file(path), root)
}

func parse(f file, root *yaml.Node) (c Config, err error) {
	err = f.fields(root, map[string]func(*yaml.Node) error{
		"version": func(node *yaml.Node) error {
			if node.Value != "1" {
				return f.errorf(node, "this awsq reads config version 1, not %s", node.Value).Hintf("upgrade awsq")
			}
			return nil
		},
		"queries": func(node *yaml.Node) (err error) {
			c.queries, err = f.queries(node)
			return err
		},
		"bundles": func(node *yaml.Node) (err error) {
			c.bundles, err = f.bundles(node)
			return err
		},
		"accounts_command":    func(node *yaml.Node) (err error) { c.AccountsCommand, err = f.command(node); return err },
		"credentials_command": func(node *yaml.Node) (err error) { c.CredentialsCommand, err = f.command(node); return err },
		"live_completion": func(node *yaml.Node) error {
			var isOn bool
			if node.Decode(&isOn) != nil {
				return f.errorf(node, "live_completion must be true or false").Hintf("write live_completion: false")
			}
			c.NoLiveCompletion = !isOn
			return nil
		},
	})
	return c, err
}
