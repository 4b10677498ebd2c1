//go:build unix

package jupyter

import (
	"fmt"
	"io"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"sync"
	"testing"
)

// The tests with real clients share one installation, in folders apart from the user's own Jupyter.
var installation struct {
	once   sync.Once
	folder string
	err    error
}

func TestMain(m *testing.M) {
	m.Run()
	if installation.folder != "" {
		_ = os.RemoveAll(installation.folder)
	}
}

// jupyterCommand runs a program that sees the kernels as `go run ... kernel install` leaves them.
func jupyterCommand(tb testing.TB, program string, args ...string) *exec.Cmd {
	tb.Helper()
	installation.once.Do(func() {
		if installation.folder, installation.err = os.MkdirTemp("", "navarch-jupyter"); installation.err != nil {
			return
		}
		install := exec.Command("go", "run", "../cmd/navarch", "kernel", "install")
		install.Env = jupyterEnvironment(installation.folder)
		if printed, err := install.CombinedOutput(); err != nil {
			installation.err = fmt.Errorf("%w\n%s", err, printed)
		}
	})
	check(tb, installation.err)
	command := exec.CommandContext(tb.Context(), program, args...)
	command.Env, command.Dir = jupyterEnvironment(installation.folder), tb.TempDir()
	return command
}

func jupyterEnvironment(folder string) []string {
	return append(os.Environ(),
		"JUPYTER_DATA_DIR="+folder,
		"JUPYTER_CONFIG_DIR="+filepath.Join(folder, "config"),
		"JUPYTER_RUNTIME_DIR="+filepath.Join(folder, "runtime"),
		"IPYTHONDIR="+filepath.Join(folder, "ipython"),
	)
}

func navarchCommand(tb testing.TB, args ...string) *exec.Cmd {
	jupyterCommand(tb, "go") // installs
	return jupyterCommand(tb, readKernelspec(tb, filepath.Join(installation.folder, "kernels", BuiltInName)).Argv[0], args...)
}

func outputOf(tb testing.TB, command *exec.Cmd) string {
	tb.Helper()
	printed, err := command.CombinedOutput()
	if err != nil {
		tb.Fatalf("%s: %v\n%s", command, err, printed)
	}
	return string(printed)
}

// skipUnlessCI skips a test for want of a tool, which CI must have.
func skipUnlessCI(tb testing.TB, reason string) {
	tb.Helper()
	if os.Getenv("CI") == "true" {
		tb.Fatal(reason)
	}
	tb.Skip(reason)
}

// pythonWith finds a Python that has a module. Debian's packages are for its own Python only.
func pythonWith(tb testing.TB, module, debianPackage string) string {
	tb.Helper()
	probe := fmt.Sprintf("import importlib.util as u; assert u.find_spec(%q)", module)
	for _, name := range []string{"python3", "/usr/bin/python3"} {
		if python, found := findProgram(name); found && exec.Command(python, "-c", probe).Run() == nil {
			return python
		}
	}
	skipUnlessCI(tb, fmt.Sprintf("needs Python's %s (Debian: %s)", module, debianPackage))
	return ""
}

func TestConformance(t *testing.T) {
	t.Parallel()
	python := pythonWith(t, "jupyter_kernel_test", "python3-jupyter-kernel-test")
	suite := filepath.Join(repository(t), "kernel", "jupyter", "testdata", "conformance.py")
	requireAll(t, outputOf(t, jupyterCommand(t, python, suite)), "\nOK\n") // a skip would give "OK (skipped=1)"
}

func TestKernelEndsWithItsJupyter(t *testing.T) {
	t.Parallel()
	to := loopbackConnection(t)
	navarch := navarchCommand(t).Path
	// The shell stands for Jupyter. The kernel holds the shell's output open for as long as it lives.
	parent := jupyterCommand(t, "sh", "-c", `JPY_PARENT_PID=$$ "$0" kernel run "$1" & wait`, navarch, writeConnection(t, to))
	parent.Stdout, parent.WaitDelay = io.Discard, patience
	check(t, parent.Start())
	connect(t, to).expect("1 + 1", "execute_result:2")
	check(t, parent.Process.Kill())
	_ = parent.Wait()
	listener, err := net.Listen("tcp", fmt.Sprint("127.0.0.1:", to.ShellPort))
	check(t, err)
	check(t, listener.Close())
}
