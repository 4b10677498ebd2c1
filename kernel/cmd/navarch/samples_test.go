//go:build unix

package main

import (
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/text"
)

// docSample is a Go block, or one command of a shell block.
type docSample struct {
	Line     int
	Language string
	Code     string
}

// TestDocSamples runs, page by page and in order, each go block of the manual under `navarch run`,
// and each command of its sh blocks that calls navarch. They run in a copy of the repository.
func TestDocSamples(t *testing.T) {
	repository := os.DirFS("../../..")
	pages := []string{"README.md"}
	err := fs.WalkDir(repository, "docs", func(name string, _ fs.DirEntry, err error) error {
		if strings.HasSuffix(name, ".md") {
			pages = append(pages, name)
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	for _, page := range pages {
		source, err := fs.ReadFile(repository, page)
		if err != nil {
			t.Error(err)
		}
		if samples := samplesIn(source); len(samples) > 0 {
			t.Run(page, func(t *testing.T) {
				t.Parallel()
				runSamples(t, page, samples, copyOfRepository(t, repository))
			})
		}
	}
}

func runSamples(t *testing.T, page string, samples []docSample, folder string) {
	home := t.TempDir()
	// A stand-in for Jupyter, so that `navarch lab` returns.
	if err := os.WriteFile(filepath.Join(home, "jupyter-lab"), []byte("#!/bin/sh\n"), 0o755); err != nil {
		t.Fatal(err)
	}
	for _, sample := range samples {
		command := exec.CommandContext(t.Context(), "bash", "-o", "pipefail", "-c", sample.Code)
		if sample.Language == "go" {
			command = exec.CommandContext(t.Context(), "navarch", "run", "-")
			command.Stdin = strings.NewReader(sample.Code)
		}
		command.Dir = folder
		command.Env = append(os.Environ(), "HOME="+home, "XDG_DATA_HOME="+home, "JUPYTER_DATA_DIR="+home, "PATH="+home+":"+os.Getenv("PATH"))
		if printed, err := command.CombinedOutput(); err != nil {
			t.Errorf("%s:%d: %v\n%s\n---\n%s", page, sample.Line, err, sample.Code, printed[max(len(printed)-2000, 0):])
		}
	}
}

// copyOfRepository leaves out what a fresh clone lacks: hidden folders, and what .gitignore names at the top.
func copyOfRepository(t *testing.T, repository fs.FS) string {
	ignored, err := fs.ReadFile(repository, ".gitignore")
	if err != nil {
		t.Fatal(err)
	}
	folder := t.TempDir()
	err = fs.WalkDir(repository, ".", func(name string, entry fs.DirEntry, err error) error {
		unwanted := name != "." && strings.HasPrefix(name, ".") ||
			slices.ContainsFunc(strings.Fields(string(ignored)), func(line string) bool { return strings.Trim(line, "/") == name })
		switch {
		case err != nil:
			return err
		case entry.IsDir() && unwanted:
			return fs.SkipDir
		case entry.IsDir():
			return os.MkdirAll(filepath.Join(folder, name), 0o755)
		case unwanted || !entry.Type().IsRegular():
			return nil
		}
		content, err := fs.ReadFile(repository, name)
		if err != nil {
			return err
		}
		return os.WriteFile(filepath.Join(folder, name), content, 0o755)
	})
	if err != nil {
		t.Fatal(err)
	}
	return folder
}

var callsNavarch = regexp.MustCompile(`^navarch\b|^[^#]*(\| |<\()navarch `)

func samplesIn(source []byte) (samples []docSample) {
	_ = ast.Walk(goldmark.DefaultParser().Parse(text.NewReader(source)), func(node ast.Node, entering bool) (ast.WalkStatus, error) {
		block, ok := node.(*ast.FencedCodeBlock)
		if !ok || !entering || block.Lines().Len() == 0 {
			return ast.WalkContinue, nil
		}
		line := 1 + strings.Count(string(source[:block.Lines().At(0).Start]), "\n")
		switch code := string(block.Lines().Value(source)); string(block.Language(source)) {
		case "go":
			samples = append(samples, docSample{line, "go", code})
		case "sh", "bash", "shell":
			samples = append(samples, commandsIn(code, line)...)
		}
		return ast.WalkContinue, nil
	})
	return samples
}

func commandsIn(block string, line int) (samples []docSample) {
	command := ""
	for next := range strings.Lines(strings.ReplaceAll(block, "go run ./kernel/cmd/navarch", "navarch")) {
		command += next
		code, _, _ := strings.Cut(command, " # ")
		if strings.HasSuffix(command, "\\\n") || strings.HasSuffix(command, "|\n") || strings.Count(code, "'")%2 == 1 && !strings.HasPrefix(code, "#") {
			continue
		}
		if callsNavarch.MatchString(strings.ReplaceAll(command, "|\n", "| ")) {
			samples = append(samples, docSample{line, "sh", strings.TrimSpace(command)})
		}
		line, command = line+strings.Count(command, "\n"), ""
	}
	return samples
}

func TestSamplesAreFound(t *testing.T) {
	page := fmt.Sprintf("%[1]sgo\nx := 1\n%[1]s\n%[1]stext\nnavarch no\n%[1]s\n%[1]ssh\n", "```") +
		"go test ./...\ngo run ./kernel/cmd/navarch report # it's quick\nnavarch size \\\n  a=1\nnavarch run -e 'a\nb'\necho | navarch size -\n```\n"
	want := []docSample{
		{2, "go", "x := 1\n"}, {9, "sh", "navarch report # it's quick"}, {10, "sh", "navarch size \\\n  a=1"},
		{12, "sh", "navarch run -e 'a\nb'"}, {14, "sh", "echo | navarch size -"},
	}
	if difference := cmp.Diff(want, samplesIn([]byte(page))); difference != "" {
		t.Error(difference)
	}
}
