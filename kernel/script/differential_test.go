package script_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/navarch-go/navarch/display"
	"github.com/navarch-go/navarch/kernel/script"
	"github.com/rogpeppe/go-internal/txtar"
)

const fewestPrograms = 60

// printingSink shows items as a compiled program does in a terminal.
type printingSink struct{ bytes.Buffer }

func (s *printingSink) Show(item display.Item) error {
	_, err := fmt.Fprintln(s, item.String())
	return err
}

func (*printingSink) Progress(display.Progress) {}

// TestDifferential runs each program of testdata/*.txtar compiled and interpreted.
// A program is a Go file without its package clause and its import of fmt.
func TestDifferential(t *testing.T) {
	archives, err := filepath.Glob("testdata/*.txtar")
	if err != nil {
		t.Fatal(err)
	}
	var programs []txtar.File
	for _, path := range archives {
		archive, err := txtar.ParseFile(path)
		if err != nil {
			t.Fatal(err)
		}
		programs = append(programs, archive.Files...)
	}
	if len(programs) < fewestPrograms {
		t.Fatalf("found %d programs, want at least %d", len(programs), fewestPrograms)
	}
	compiled := compileAndRun(t, programs)
	for i, program := range programs {
		t.Run(program.Name, func(t *testing.T) {
			var output printingSink
			session, err := script.New(script.Options{Stdout: &output, Sink: &output})
			if err != nil {
				t.Fatal(err)
			}
			defer session.Close()
			if compiled[i] == "" {
				t.Error("the program prints nothing")
			}
			for _, run := range []string{"first", "second"} { // any cell can be run again
				output.Reset()
				if err := session.Run(t.Context(), string(program.Data)); err != nil {
					t.Error(err)
				}
				if difference := cmp.Diff(compiled[i], output.String()); difference != "" {
					t.Errorf("%s run, -compiled +interpreted:\n%s", run, difference)
				}
			}
		})
	}
}

// compileAndRun links the programs into one binary, as packages that an overlay puts into this module.
func compileAndRun(t *testing.T, programs []txtar.File) []string {
	const separator = "\n-- end of program --\n"
	here, err := os.Getwd()
	if err != nil {
		t.Fatal(err)
	}
	scratch, overlay := t.TempDir(), map[string]string{}
	write := func(name string, content []byte) string {
		path := filepath.Join(scratch, name+".txt")
		if err := os.WriteFile(path, content, 0o600); err != nil {
			t.Fatal(err)
		}
		return path
	}
	var imports, calls strings.Builder
	for i, program := range programs {
		name := fmt.Sprint("program", i)
		source := fmt.Sprintf("package %s; import \"fmt\"\n//line %s:1\n%s\nfunc Main() { main() }\n", name, program.Name, program.Data)
		overlay[filepath.Join(here, "compiled", name, "main.go")] = write(name, []byte(source))
		fmt.Fprintf(&imports, "import \"github.com/navarch-go/navarch/kernel/script/compiled/%s\"\n", name)
		fmt.Fprintf(&calls, "%s.Main(); fmt.Print(%q)\n", name, separator)
	}
	overlay[filepath.Join(here, "compiled", "main.go")] = write("main", fmt.Appendf(nil, "package main; import \"fmt\"\n%sfunc main() {\n%s}\n", &imports, &calls))
	description, err := json.Marshal(map[string]map[string]string{"Replace": overlay})
	if err != nil {
		t.Fatal(err)
	}
	command := exec.CommandContext(t.Context(), "go", "run", "-overlay", write("overlay", description), "./compiled")
	var messages bytes.Buffer
	command.Stderr = &messages
	output, err := command.Output()
	if err != nil {
		t.Fatalf("%v\n%s", err, &messages)
	}
	return strings.Split(regexp.MustCompile(`(github\.com/[\w/-]+/)?program\d+\.`).ReplaceAllString(string(output), "main."), separator)
}
