//go:build unix

package script

import (
	"context"
	"os/exec"
	"syscall"
)

// shellCommand runs in a process group of its own, so that an interrupt ends a whole pipeline.
func shellCommand(ctx context.Context, line string) *exec.Cmd {
	shell, err := exec.LookPath("bash") // as GoNB does
	if err != nil {
		shell = "/bin/sh"
	}
	process := exec.CommandContext(ctx, shell, "-c", line)
	process.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	process.Cancel = func() error { return syscall.Kill(-process.Process.Pid, syscall.SIGKILL) }
	return process
}
