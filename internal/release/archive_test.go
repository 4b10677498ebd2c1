package main

import (
	"archive/zip"
	"bytes"
	"io/fs"
	"strings"
	"testing"
	"testing/fstest"
)

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func TestZipHoldsTheCompanionsAndNoTests(t *testing.T) {
	repository := fstest.MapFS{"scripts/slow.go": {Data: []byte("#!/usr/bin/env -S navarch run\n")}}
	for name := range strings.FieldsSeq(`README.md LICENSE CITATION.cff docs/a.md examples/data/b.csv
		go.mod scripts/a_test.go scripts/testdata/c docs/.swap`) {
		repository[name] = &fstest.MapFile{Data: []byte(name)}
	}
	files, err := companions(repository)
	check(t, err)
	var packed bytes.Buffer
	check(t, writeZip(&packed, "top", files))
	archive, err := zip.NewReader(bytes.NewReader(packed.Bytes()), int64(packed.Len()))
	check(t, err)
	var listing []string
	for _, f := range archive.File {
		listing = append(listing, f.Name+" "+f.Mode().String())
	}
	const want = "top/README.md -rw-r--r--, top/LICENSE -rw-r--r--, top/CITATION.cff -rw-r--r--, top/docs/a.md -rw-r--r--, " +
		"top/scripts/slow.go -rwxr-xr-x, top/examples/data/b.csv -rw-r--r--"
	if got := strings.Join(listing, ", "); got != want {
		t.Errorf("got %s", got)
	}
	if content, err := fs.ReadFile(archive, "top/docs/a.md"); string(content) != "docs/a.md" {
		t.Errorf("docs/a.md holds %q, %v", content, err)
	}
}
