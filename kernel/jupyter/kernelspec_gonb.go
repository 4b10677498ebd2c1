package jupyter

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"

	"golang.org/x/mod/modfile"
)

const modulePath = "github.com/navarch-go/navarch"

// gonbKernelspec returns no kernelspec, and a note saying why, when GoNB cannot be registered.
func gonbKernelspec(source string) (spec *kernelspec, notes []string, err error) {
	if source != "" && !isCheckout(source) {
		return nil, nil, fmt.Errorf("%s is not a navarch checkout: it has no go.mod for %s", source, modulePath)
	}
	gonb, found := findProgram("gonb")
	if !found {
		return nil, []string{GoNBName + " is optional and was left out, since gonb is not on PATH."}, nil
	}
	if source == "" {
		source = findCheckout()
	}
	if source == "" {
		return nil, []string{GoNBName + " was left out, since GoNB needs navarch's source: " +
			"run `navarch kernel install --source DIR` with the folder of a clone."}, nil
	}
	if source, err = filepath.Abs(source); err != nil {
		return nil, nil, err
	}
	if strings.Contains(source, ",") {
		return nil, []string{GoNBName + " was left out, since GoNB cannot use a folder with a comma in its path: " + source}, nil
	}
	// Jupyter started from a desktop menu has a shorter PATH than the shell that installs.
	path := "${PATH}"
	for _, tool := range []struct{ name, install string }{
		{"go", "see https://go.dev/dl/"},
		{"goimports", "run `go install golang.org/x/tools/cmd/goimports@latest`"},
	} {
		if program, found := findProgram(tool.name); found {
			path += string(os.PathListSeparator) + filepath.Dir(program)
		} else {
			notes = append(notes, fmt.Sprintf("GoNB needs %s, which is not on PATH: %s.", tool.name, tool.install))
		}
	}
	return &kernelspec{
		Argv:        []string{gonb, "--kernel", "{connection_file}", "-go_work=" + source},
		DisplayName: "Go (navarch on GoNB)",
		Env:         map[string]string{"PATH": path},
	}, notes, nil
}

func findProgram(name string) (path string, found bool) {
	path, err := exec.LookPath(name)
	return path, err == nil
}

func isCheckout(folder string) bool {
	data, err := os.ReadFile(filepath.Join(folder, "go.mod"))
	return err == nil && modfile.ModulePath(data) == modulePath
}

// findCheckout looks around the working directory, then around where this file was compiled.
func findCheckout() string {
	working, _ := os.Getwd()
	_, compiled, _, _ := runtime.Caller(0)
	for _, folder := range []string{working, filepath.Dir(compiled)} {
		for filepath.IsAbs(folder) && folder != filepath.Dir(folder) {
			if isCheckout(folder) {
				return folder
			}
			folder = filepath.Dir(folder)
		}
	}
	return ""
}
