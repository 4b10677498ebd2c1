package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"path/filepath"

	"github.com/navarch-go/navarch/kernel/script"
	"github.com/spf13/cobra"
)

const interruptedStatus = 130 // as shells report a program ended by Ctrl-C

func init() { commands = append(commands, newRunCommand) }

func newRunCommand() *cobra.Command {
	var code string
	command := &cobra.Command{
		Use:   "run FILE.go [ARGS] | -e CODE [ARGS]",
		Short: "Interpret a Go script",
		Long: `Interpret a Go script: bare statements or a full program, with or without a #! line.
navarch, fmt and math need no import. What follows FILE is passed on in os.Args; FILE - is
standard input. The script runs with your full rights.`,
		Example: `  navarch run what-if.go 18
  navarch run -e 'navarch.Size(navarch.Of("type", "roro", "lane_m", 3000))'`,
		RunE: func(command *cobra.Command, args []string) error {
			if command.Flags().Changed("eval") {
				return runScript(command, "", code, append([]string{"navarch"}, args...))
			}
			if len(args) == 0 {
				return usageError{errors.New("give a script file, or code with -e")}
			}
			if filepath.Ext(args[0]) == ".ipynb" {
				return usageError{fmt.Errorf("%s is a notebook; use: navarch notebook run %[1]s -o OUT.html", args[0])}
			}
			text, err := readScript(command, args[0])
			if err != nil {
				return err
			}
			return runScript(command, args[0], string(text), args)
		},
	}
	command.Flags().StringVarP(&code, "eval", "e", "", "run this `CODE` instead of a file")
	command.Flags().SetInterspersed(false)
	return command
}

func readScript(command *cobra.Command, path string) ([]byte, error) {
	if path == "-" {
		return io.ReadAll(command.InOrStdin())
	}
	return os.ReadFile(path)
}

func runScript(command *cobra.Command, file, code string, args []string) error {
	session, err := script.New(script.Options{Stdin: command.InOrStdin(), Args: args, File: file})
	if err != nil {
		return err
	}
	defer session.Close()
	ctx, stop := signal.NotifyContext(command.Context(), os.Interrupt)
	defer stop()
	err = session.Run(ctx, code)
	failure, ok := errors.AsType[*script.Error](err)
	if !ok {
		return err
	}
	if failure.Kind == script.Exited {
		return exitStatus(failure.Status)
	}
	fmt.Fprintln(command.ErrOrStderr(), failure)
	if failure.Kind == script.Interrupted {
		return exitStatus(interruptedStatus)
	}
	return exitStatus(1)
}
