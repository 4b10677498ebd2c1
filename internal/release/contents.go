package main

import (
	"fmt"
	"io/fs"
	"os"
	"path"
	"regexp"
	"slices"
	"strings"
)

// file is one entry of an archive.
type file struct {
	name    string
	mode    fs.FileMode
	content []byte
}

// companions returns what goes beside the binary: the manual, and the scripts and data that it uses.
func companions(repository fs.FS) ([]file, error) {
	var files []file
	for _, root := range []string{"README.md", "LICENSE", "CITATION.cff", "docs", "scripts", "examples"} {
		err := fs.WalkDir(repository, root, func(name string, entry fs.DirEntry, err error) error {
			if err != nil {
				return err
			}
			base := path.Base(name)
			unwanted := strings.HasPrefix(base, ".") || strings.HasSuffix(base, "_test.go") || base == "testdata" || base == "navarch-figures"
			if unwanted && entry.IsDir() {
				return fs.SkipDir
			}
			if unwanted || entry.IsDir() {
				return nil
			}
			f := file{name: name, mode: 0o644}
			if f.content, err = fs.ReadFile(repository, name); strings.HasPrefix(string(f.content), "#!") {
				f.mode = 0o755
			}
			files = append(files, f)
			return err
		})
		if err != nil {
			return nil, err
		}
	}
	return files, nil
}

var licenceName = regexp.MustCompile(`(?i)^(licen[cs]e|copying|notice)|-license\.txt$`)

// licences gathers the licence of everything that is linked into the binary, as those licences require.
func (t target) licences() (file, error) {
	modules, err := t.goCommand("list", "-deps", "-f", "{{with .Module}}{{if not .Main}}{{.Path}} {{.Version}}\t{{.Dir}}{{end}}{{end}}", program)
	if err != nil {
		return file{}, err
	}
	root, err := t.goCommand("env", "GOROOT")
	if err != nil {
		return file{}, err
	}
	modules += "Go\t" + root + "Latin Modern Math\t" + path.Join(t.repository, "kernel/notebook/assets") + "\n"
	var all strings.Builder
	for _, line := range slices.Compact(slices.Sorted(strings.Lines(modules))) {
		name, folder, ok := strings.Cut(strings.TrimSpace(line), "\t")
		if !ok {
			continue
		}
		texts, err := licencesIn(os.DirFS(folder))
		if err != nil {
			return file{}, fmt.Errorf("%s: %w", name, err)
		}
		if texts == "" {
			texts = "Its source has no licence file at the top; see that source for its terms.\n"
		}
		fmt.Fprintf(&all, "==== %s ====\n\n%s\n", name, texts)
	}
	return file{name: "THIRD-PARTY-LICENSES.txt", mode: 0o644, content: []byte(all.String())}, nil
}

func licencesIn(module fs.FS) (string, error) {
	entries, err := fs.ReadDir(module, ".")
	if err != nil {
		return "", err
	}
	var texts strings.Builder
	for _, entry := range entries {
		if !licenceName.MatchString(entry.Name()) {
			continue
		}
		err := fs.WalkDir(module, entry.Name(), func(name string, entry fs.DirEntry, err error) error {
			if err != nil || entry.IsDir() {
				return err
			}
			text, err := fs.ReadFile(module, name)
			texts.WriteString(string(text) + "\n")
			return err
		})
		if err != nil {
			return "", err
		}
	}
	return texts.String(), nil
}
