package main

import (
	"go/version"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"testing"
)

// generatedWith is the release of Go whose standard library the tables list.
const generatedWith = "go1.26"

func TestSymbolsAreCurrent(t *testing.T) {
	if release := version.Lang(runtime.Version()); release != generatedWith && os.Getenv("CI") == "" {
		t.Skipf("the tables list the standard library of %s, not of %s", generatedWith, release)
	}
	if err := run("../symbols", true); err != nil {
		t.Fatal(err)
	}
}

func TestStaleFiles(t *testing.T) {
	dir := t.TempDir()
	for name, content := range map[string]string{
		"same_gen.go": "a\n", "windows_gen.txt": "a\r\n", "changed_gen.go": "old", "dropped_gen.txt": "", "symbols.go": "",
	} {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	wanted := []byte("a\n")
	stale, err := staleFiles(dir, map[string][]byte{"same_gen.go": wanted, "windows_gen.txt": wanted, "changed_gen.go": wanted, "new_gen.go": wanted})
	if want := []string{"dropped_gen.txt", "changed_gen.go", "new_gen.go"}; err != nil || !slices.Equal(stale, want) {
		t.Errorf("got %v, %v; want %v", stale, err, want)
	}
}
