//go:build unix

package jupyter

import (
	"encoding/json"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/navarch-go/navarch/notebooks"
)

// lines is text as a notebook file holds it: one string, or a list of them.
type lines string

func (l *lines) UnmarshalJSON(data []byte) error {
	var list []string
	if json.Unmarshal(data, &list) != nil {
		return json.Unmarshal(data, (*string)(l))
	}
	*l = lines(strings.Join(list, ""))
	return nil
}

// cellResult keeps printed text apart from what was shown, since GoNB does not order one against the other.
type cellResult struct {
	Source, Stdout, Stderr string
	Shown                  []string
}

func eachNotebook(t *testing.T, test func(t *testing.T, name string)) {
	names, err := fs.Glob(notebooks.FS, "*.ipynb")
	check(t, err)
	for _, name := range names {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			test(t, name)
		})
	}
}

// nbconvert runs a shipped notebook on a kernel, and returns the result in a format.
func nbconvert(t *testing.T, python, name, kernel, format string) []byte {
	t.Helper()
	command := jupyterCommand(t, python, "-m", "nbconvert", "--execute", "--ExecutePreprocessor.kernel_name="+kernel,
		"--ExecutePreprocessor.timeout=600", "--to", format, "--output", "result.out", name)
	command.Env = append(command.Env, "GOPROXY=off") // GoNB runs `go get` for every cell
	content, err := notebooks.FS.ReadFile(name)
	check(t, err)
	check(t, os.WriteFile(filepath.Join(command.Dir, name), content, 0o644))
	outputOf(t, command)
	results, _ := filepath.Glob(filepath.Join(command.Dir, "result.*"))
	if len(results) != 1 {
		t.Fatalf("nbconvert wrote %q", results)
	}
	result, err := os.ReadFile(results[0])
	check(t, err)
	return result
}

func resultsOf(t *testing.T, notebook []byte) (results []cellResult) {
	t.Helper()
	var file struct {
		Cells []struct {
			Source  lines
			Outputs []struct {
				Name string
				Text lines
				Data map[string]lines
			}
		}
	}
	check(t, json.Unmarshal(notebook, &file))
	for _, cell := range file.Cells {
		result := cellResult{Source: string(cell.Source)}
		for _, output := range cell.Outputs {
			switch {
			case output.Name == "stdout":
				result.Stdout += string(output.Text)
			case output.Name == "stderr":
				result.Stderr += string(output.Text)
			case output.Data["text/plain"] != "": // not a finished progress bar
				result.Shown = append(result.Shown, fmt.Sprint(output.Data["text/plain"], "\n", output.Data["text/html"]))
			}
		}
		results = append(results, result)
	}
	return results
}

func TestNbconvertExecutesAndExports(t *testing.T) {
	t.Parallel()
	python := pythonWith(t, "nbconvert", "jupyter-nbconvert")
	eachNotebook(t, func(t *testing.T, name string) {
		page := string(nbconvert(t, python, name, BuiltInName, "html"))
		requireAll(t, page, "<table", "navarch-figure", "data:image/svg+xml;base64,", "<figcaption")
		if strings.Contains(page, `data-mime-type="application/vnd.jupyter.stderr"`) {
			t.Error("a cell wrote to standard error")
		}
	})
}

func TestRealGoNBGivesTheSameOutput(t *testing.T) {
	t.Parallel()
	if _, found := findProgram("gonb"); !found {
		t.Skip("needs gonb on PATH")
	}
	python := pythonWith(t, "nbconvert", "jupyter-nbconvert")
	eachNotebook(t, func(t *testing.T, name string) {
		interpreted := resultsOf(t, nbconvert(t, python, name, BuiltInName, "notebook"))
		compiled := resultsOf(t, nbconvert(t, python, name, GoNBName, "notebook"))
		if diff := cmp.Diff(interpreted, compiled); diff != "" {
			t.Errorf("-built-in +GoNB\n%.4000s", diff)
		}
	})
}
