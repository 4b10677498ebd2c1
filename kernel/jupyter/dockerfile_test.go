//go:build unix

package jupyter

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// TestDockerfile runs the Dockerfile's RUN lines without Docker: the checkout stands for the copy
// in the image, and temporary folders for those of the base image.
func TestDockerfile(t *testing.T) {
	t.Parallel()
	root, image := repository(t), t.TempDir()
	dockerfile, err := os.ReadFile(filepath.Join(root, "Dockerfile"))
	check(t, err)
	programs := emptyPrograms(t, "gonb", "goimports")
	environment := append(jupyterEnvironment(image),
		"GOBIN="+programs, "PATH="+programs+":"+os.Getenv("PATH"), "NOTEBOOKS="+filepath.Join(image, "notebooks"))
	for _, step := range regexp.MustCompile(`(?m)^RUN (.*)$`).FindAllSubmatch(dockerfile, -1) {
		command := exec.CommandContext(t.Context(), "sh", "-c", string(step[1]))
		command.Dir, command.Env = root, environment
		outputOf(t, command)
	}

	builtIn := readKernelspec(t, filepath.Join(image, "kernels", BuiltInName))
	requireAll(t, outputOf(t, exec.Command(builtIn.Argv[0], "run", "-e", "fmt.Println(6 * 7)")), "42")
	if gonb := readKernelspec(t, filepath.Join(image, "kernels", GoNBName)); !slices.Contains(gonb.Argv, "-go_work="+root) {
		t.Errorf("GoNB starts as %q", gonb.Argv)
	}
	shipped, _ := filepath.Glob(filepath.Join(root, "notebooks", "*.ipynb"))
	if copied, _ := filepath.Glob(filepath.Join(image, "notebooks", "navarch", "*.ipynb")); len(copied) != len(shipped) {
		t.Errorf("the image has %q of %q", copied, shipped)
	}
	if users := regexp.MustCompile(`(?m)^USER .*`).FindAllString(string(dockerfile), -1); !slices.Equal(users, []string{"USER ${NB_USER}"}) {
		t.Errorf("the image runs as %q", users)
	}
	if strings.Contains(string(dockerfile), ".token") || strings.Contains(string(dockerfile), "JUPYTER_TOKEN") {
		t.Error("the image sets or clears Jupyter's token")
	}
}
