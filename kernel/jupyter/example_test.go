package jupyter_test

import (
	"fmt"
	"log"
	"os"
	"path/filepath"

	"github.com/navarch-go/navarch/kernel/jupyter"
)

func ExampleInstall() {
	environment, err := os.MkdirTemp("", "venv")
	if err != nil {
		log.Fatal(err)
	}
	defer os.RemoveAll(environment)

	installed, err := jupyter.Install(jupyter.InstallOptions{Prefix: environment})
	if err != nil {
		log.Fatal(err)
	}
	folder, _ := filepath.Rel(environment, installed.BuiltIn)
	fmt.Println(filepath.ToSlash(folder))
	// Output: share/jupyter/kernels/navarch
}
