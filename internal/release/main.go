// Command release builds the archives that are handed out. Run it from the root of the repository:
//
//	go run ./internal/release [-o dist] [os/arch ...]
package main

import (
	"crypto/sha256"
	"flag"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"

	"github.com/navarch-go/navarch/internal/atomicfile"
	"github.com/navarch-go/navarch/internal/version"
)

const program = "./kernel/cmd/navarch"

var allPlatforms = []string{"linux/amd64", "linux/arm64", "darwin/amd64", "darwin/arm64", "windows/amd64"}

func main() {
	folder := flag.String("o", "dist", "write the archives and SHA256SUMS to this `folder`")
	flag.Parse()
	platforms := flag.Args()
	if len(platforms) == 0 {
		platforms = allPlatforms
	}
	if err := release(*folder, platforms); err != nil {
		fmt.Fprintln(os.Stderr, "release:", err)
		os.Exit(1)
	}
}

// target is one build of the program.
type target struct {
	system, architecture string
	repository           string

	// portable builds without cgo and without this machine's paths. Every release is; a test
	// is not, since that would compile each dependency a second time.
	portable bool
}

func release(folder string, platforms []string) error {
	if _, err := os.Stat(program); err != nil {
		return fmt.Errorf("run this from the root of the repository: %w", err)
	}
	var sums strings.Builder
	for _, platform := range platforms {
		system, architecture, ok := strings.Cut(platform, "/")
		if !ok {
			return fmt.Errorf("%q is not a platform such as %s/%s", platform, runtime.GOOS, runtime.GOARCH)
		}
		path, err := target{system, architecture, ".", true}.pack(folder)
		if err != nil {
			return fmt.Errorf("%s: %w", platform, err)
		}
		content, err := os.ReadFile(path)
		if err != nil {
			return err
		}
		fmt.Fprintf(&sums, "%x  %s\n", sha256.Sum256(content), filepath.Base(path))
		fmt.Println(path)
	}
	return atomicfile.WriteBytes(filepath.Join(folder, "SHA256SUMS"), []byte(sums.String()))
}

// pack builds the program, and writes it with its companions to an archive in folder.
func (t target) pack(folder string) (path string, err error) {
	binary, err := t.build()
	if err != nil {
		return "", err
	}
	licences, err := t.licences()
	if err != nil {
		return "", err
	}
	files, err := companions(os.DirFS(t.repository))
	if err != nil {
		return "", err
	}
	files = append(files, licences, binary)
	name := fmt.Sprintf("navarch-%s-%s-%s", version.Number, t.system, t.architecture)
	extension, write := ".tar.gz", writeTar
	if t.system == "windows" {
		extension, write = ".zip", writeZip
	}
	path = filepath.Join(folder, name+extension)
	return path, atomicfile.Write(path, func(w io.Writer) error { return write(w, name, files) })
}

func (t target) build() (file, error) {
	scratch, err := os.MkdirTemp("", "navarch-release")
	if err != nil {
		return file{}, err
	}
	defer func() { _ = os.RemoveAll(scratch) }()
	binary := file{name: "navarch", mode: 0o755}
	if t.system == "windows" {
		binary.name += ".exe"
	}
	args := []string{"build", "-ldflags=-s -w", "-o", filepath.Join(scratch, binary.name)}
	if t.portable {
		args = append(args, "-trimpath")
	}
	if _, err := t.goCommand(append(args, program)...); err != nil {
		return file{}, err
	}
	binary.content, err = os.ReadFile(filepath.Join(scratch, binary.name))
	return binary, err
}

func (t target) goCommand(args ...string) (string, error) {
	command := exec.Command("go", args...)
	command.Dir, command.Stderr = t.repository, os.Stderr
	command.Env = append(os.Environ(), "GOOS="+t.system, "GOARCH="+t.architecture)
	if t.portable {
		command.Env = append(command.Env, "CGO_ENABLED=0")
	}
	printed, err := command.Output()
	if err != nil {
		return "", fmt.Errorf("go %s: %w", args[0], err)
	}
	return string(printed), nil
}
