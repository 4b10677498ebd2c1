package notebooks_test

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"golang.org/x/sync/errgroup"
	"golang.org/x/tools/imports"

	"github.com/navarch-go/navarch/kernel/notebook"
)

// harness runs one cell, printing each item as transcript does.
const harness = `package main

import (
	"fmt"
	"os"

	"github.com/navarch-go/navarch/display"
)

type harnessSink struct{}

func (harnessSink) Progress(display.Progress) {}

func (harnessSink) Show(item display.Item) error {
	bundle, err := display.Bundle(item)
	fmt.Println(bundle["text/plain"], bundle["text/html"], everyDigit(item))
	return err
}

func everyDigit(item display.Item) [][]string {
	if table, ok := item.(interface{ Records() [][]string }); ok {
		return table.Records()
	}
	return nil
}

func main() {
	display.Use(display.Host{Sink: harnessSink{}})
	notebookCells[os.Args[1]]()
}
`

// transcript is all that an interpreted cell printed and showed: text, pictures, and tables at full precision.
func transcript(cell *notebook.Cell) string {
	var out strings.Builder
	for _, output := range cell.Outputs {
		if output.Item == nil {
			out.WriteString(output.Text)
			continue
		}
		var everyDigit [][]string
		if table, ok := output.Item.(interface{ Records() [][]string }); ok {
			everyDigit = table.Records()
		}
		fmt.Fprintln(&out, output.Data["text/plain"], output.Data["text/html"], everyDigit)
	}
	return out.String()
}

func TestCompiledCellsGiveTheSameOutput(t *testing.T) {
	repository, err := filepath.Abs("..")
	check(t, err)
	module := t.TempDir()
	goCommand := func(args ...string) {
		command := exec.CommandContext(t.Context(), "go", args...)
		command.Dir, command.Env = module, append(os.Environ(), "GOWORK="+filepath.Join(module, "go.work"), "GOPROXY=off")
		if printed, err := command.CombinedOutput(); err != nil {
			t.Fatalf("go %s: %v\n%s", args[0], err, printed)
		}
	}
	goCommand("mod", "init", "cells")
	goCommand("work", "init", ".", repository)

	var comparisons []func() error
	for _, n := range sharedReport(t).notebooks {
		programs, err := compose(n)
		check(t, err)
		binaries := map[int]string{}
		for number, p := range programs {
			name := fmt.Sprintf("%s-part%d", n.Name, number+1)
			writeProgram(t, filepath.Join(module, name), p)
			for i := range p.cells {
				binaries[i] = filepath.Join(module, "bin", name)
			}
		}
		for i, cell := range n.Cells {
			comparisons = append(comparisons, func() error {
				compareCell(t, fmt.Sprintf("%s, cell %d", n.Name, i+1), cell, binaries[i], fmt.Sprint(i))
				return nil
			})
		}
	}
	goCommand("build", "-buildvcs=false", "-ldflags=-s -w", "-o", "bin/", "./...")
	var runners errgroup.Group
	runners.SetLimit(runtime.GOMAXPROCS(0))
	for _, comparison := range comparisons {
		runners.Go(comparison)
	}
	check(t, runners.Wait())
}

func writeProgram(t *testing.T, folder string, p program) {
	check(t, os.Mkdir(folder, 0o755))
	check(t, os.WriteFile(filepath.Join(folder, "harness.go"), []byte(harness), 0o644))
	path := filepath.Join(folder, "cells.go")
	source, err := imports.Process(path, []byte(p.source()), nil) // GoNB runs goimports
	check(t, err)
	check(t, os.WriteFile(path, source, 0o644))
}

// compareCell runs the cell in binary; a cell with no statements has none, and must show nothing.
func compareCell(t *testing.T, name string, cell *notebook.Cell, binary, key string) {
	var compiled []byte
	if binary != "" {
		command := exec.CommandContext(t.Context(), binary, key)
		command.Dir = filepath.Dir(binary)
		var err error
		if compiled, err = command.CombinedOutput(); err != nil {
			t.Errorf("%s fails when compiled: %v\n%.1000s", name, err, compiled)
			return
		}
	}
	if interpreted := transcript(cell); interpreted != string(compiled) {
		t.Errorf("%s: interpreted and compiled differ %s", name, firstDifference(interpreted, string(compiled)))
	}
}
