//go:build unix

package main

import (
	"cmp"
	"flag"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"github.com/navarch-go/navarch/internal/version"
	"github.com/navarch-go/navarch/notebooks"
)

var archivePath = flag.String("archive", "", "test this release archive (an absolute path) instead of building one")

const (
	// Table A2 of Kristensen's "Analysis of technical data of Ro-Ro ships" prints this Lpp for 3000 lane metres.
	sizeOneShip = `fmt.Printf("%.2f\n", navarch.Size(navarch.Of("type", "roro", "lane_m", 3000)).Float("lpp_m"))`
	printedLpp  = "172.83\n"
)

// place is where commands run.
type place struct {
	t      *testing.T
	folder string
	env    []string
}

func (p place) command(program string, args ...string) *exec.Cmd {
	command := exec.CommandContext(p.t.Context(), program, args...)
	command.Dir, command.Env = p.folder, p.env
	return command
}

// expect runs a program, which must succeed and print want.
func (p place) expect(want, program string, args ...string) {
	p.t.Helper()
	printed, err := p.command(program, args...).CombinedOutput()
	if err != nil || !strings.Contains(string(printed), want) {
		p.t.Fatalf("%s %q: %v; want %q in:\n%s", program, args, err, want, printed)
	}
}

func (p place) write(name, content string) {
	check(p.t, os.WriteFile(filepath.Join(p.folder, name), []byte(content), 0o755))
}

func (p place) read(name string) string {
	p.t.Helper()
	content, err := os.ReadFile(filepath.Join(p.folder, name))
	check(p.t, err)
	return string(content)
}

func TestInstallFromAClone(t *testing.T) {
	t.Parallel()
	repository, err := filepath.Abs("../..")
	check(t, err)
	_, notCheckout := os.Stat(filepath.Join(repository, ".git"))
	_, noGit := exec.LookPath("git")
	if err := cmp.Or(notCheckout, noGit); err != nil && os.Getenv("CI") == "" {
		t.Skip("needs git and a git checkout:", err)
	}
	bin := t.TempDir()
	clone := place{t, t.TempDir(), append(os.Environ(), "GOBIN="+bin, "GOPROXY=off", "GOWORK=off")}
	clone.expect("", "git", "clone", "--quiet", "--depth=1", "file://"+repository, ".")
	clone.expect("", "go", "install", program)

	user := place{t, t.TempDir(), clone.env}
	user.write("main.go", "package main\nimport (\"fmt\"; \"github.com/navarch-go/navarch\")\nfunc main() {"+sizeOneShip+"}")
	user.write("go.sum", clone.read("go.sum"))
	user.expect("", "go", "mod", "init", "example.com/ferry")
	user.expect("", "go", "mod", "edit", "-replace", "github.com/navarch-go/navarch="+clone.folder, "-require", "github.com/navarch-go/navarch@v0.0.0")
	user.expect(printedLpp, "go", "run", "-mod=mod", ".")

	check(t, os.RemoveAll(clone.folder))
	useWithoutSource(t, filepath.Join(bin, "navarch"))
}

func TestInstallFromAnArchive(t *testing.T) {
	t.Parallel()
	archive := *archivePath
	if archive == "" {
		var err error
		archive, err = target{system: runtime.GOOS, architecture: runtime.GOARCH, repository: "../.."}.pack(t.TempDir())
		check(t, err)
	}
	unpacked := place{t: t, folder: t.TempDir()}
	unpacked.expect("", "tar", "-xzf", archive)
	unpacked.folder = filepath.Join(unpacked.folder, strings.TrimSuffix(filepath.Base(archive), ".tar.gz"))
	for name, want := range map[string]string{
		"LICENSE": "MIT License", "docs/notebooks.md": "navarch report", "THIRD-PARTY-LICENSES.txt": "Apache License",
	} {
		if !strings.Contains(unpacked.read(name), want) {
			t.Errorf("%s lacks %q", name, want)
		}
	}
	useWithoutSource(t, filepath.Join(unpacked.folder, "navarch"))
}

// useWithoutSource uses the binary from an empty home, with neither Go nor anything else on PATH.
func useWithoutSource(t *testing.T, navarch string) {
	folder := t.TempDir()
	home := place{t, folder, []string{"HOME=" + folder, "PATH=" + folder, "JUPYTER_DATA_DIR=" + filepath.Join(folder, "jupyter")}}
	home.expect("navarch "+version.Number, navarch, "version")
	home.write("size.go", sizeOneShip)
	home.expect(printedLpp, navarch, "run", "size.go")
	home.expect("Open report/index.html", navarch, "report")

	home.write("jupyter-lab", "#!/bin/sh\necho \"opened $1\"\n")
	home.expect("opened 00-tour.ipynb", navarch, "lab", "work")
	names, err := fs.Glob(notebooks.FS, "*.ipynb")
	check(t, err)
	for _, name := range []string{names[0], names[len(names)-1]} {
		if !strings.Contains(home.read("work/"+name), `"nbformat": 4`) || !strings.Contains(home.read("report/"+name), "display_data") {
			t.Errorf("%s was not both copied and run", name)
		}
	}

	if got := runOnKernel(home, "jupyter/kernels/navarch/kernel.json", sizeOneShip); got != printedLpp {
		t.Errorf("the kernel printed %q, want %q", got, printedLpp)
	}
}
