package script

import (
	"context"
	"os/exec"
	"syscall"
)

// shellCommand passes the line as it is, since cmd has quoting rules of its own.
func shellCommand(ctx context.Context, line string) *exec.Cmd {
	process := exec.CommandContext(ctx, "cmd")
	process.SysProcAttr = &syscall.SysProcAttr{CmdLine: `cmd /S /C "` + line + `"`}
	return process
}
