package main

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"strings"

	"github.com/navarch-go/navarch/kernel/script"
	"github.com/spf13/cobra"
	"golang.org/x/term"
)

func init() { commands = append(commands, newReplCommand) }

func newReplCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "repl",
		Short: "Type Go at a prompt, with navarch at hand",
		Long: `Type Go at a prompt. Values last from line to line, and unfinished input goes on in the next.
Tab completes, ?NAME gives help, the arrow keys and Ctrl-R reach earlier lines, Ctrl-C interrupts,
and Ctrl-D or "exit" leaves. Input from a pipe gives exit status 1 if any of it fails.`,
		Args: cobra.NoArgs,
		RunE: func(command *cobra.Command, _ []string) error {
			interactive := term.IsTerminal(int(os.Stdin.Fd())) && term.IsTerminal(int(os.Stdout.Fd()))
			input := &sharedInput{reader: bufio.NewReader(command.InOrStdin())}
			session, err := script.New(script.Options{Stdin: input})
			if err != nil {
				return err
			}
			defer session.Close()
			if !interactive {
				return runPiped(command.Context(), session, input)
			}
			editor := newLineEditor(session, input)
			defer editor.close()
			fmt.Println("navarch, fmt and math need no import. Tab completes; ?NAME and %help explain; Ctrl-D leaves.")
			_, err = readAndRun(command.Context(), session, input, editor.readLine)
			return err
		},
	}
}

// errAbandoned is Ctrl-C at the prompt.
var errAbandoned = errors.New("input abandoned")

// lineReader returns the line that follows the unfinished input pending.
type lineReader func(pending, indent string) (string, error)

func runPiped(ctx context.Context, session *script.Session, input *sharedInput) error {
	failed, err := readAndRun(ctx, session, input, func(string, string) (string, error) {
		line, err := input.readLine(ctx)
		return strings.TrimRight(line, "\r\n"), err
	})
	if err == nil && failed {
		return exitStatus(1)
	}
	return err
}

// readAndRun runs each complete piece of input, and reports whether any failed.
func readAndRun(ctx context.Context, session *script.Session, input *sharedInput, read lineReader) (failed bool, err error) {
	pending, indent := "", ""
	for {
		line, err := read(pending, indent)
		word := strings.TrimSuffix(strings.TrimSpace(line), "()")
		switch {
		case errors.Is(err, errAbandoned):
			pending, indent = "", ""
			continue
		case errors.Is(err, io.EOF), pending == "" && (word == "exit" || word == "quit"):
			return !evaluate(ctx, session, input, pending) || failed, nil
		case err != nil:
			return failed, err
		case pending == "" && printHelp(session, line):
			continue
		}
		var status script.Completeness
		pending += line + "\n"
		if status, indent = session.IsComplete(pending); status != script.Incomplete {
			failed = !evaluate(ctx, session, input, pending) || failed
			pending = ""
		}
	}
}

func evaluate(ctx context.Context, session *script.Session, input *sharedInput, code string) (ok bool) {
	if strings.TrimSpace(code) == "" {
		return true
	}
	ctx, stop := signal.NotifyContext(ctx, os.Interrupt)
	defer stop()
	input.cell.Store(&ctx)
	err := session.Run(ctx, code)
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
	}
	return err == nil
}

// printHelp answers a line such as ?name, and reports whether it was one.
func printHelp(session *script.Session, line string) bool {
	help, err := session.Help(line)
	if err != nil {
		help = err.Error()
	}
	if help != "" {
		fmt.Println(help)
	}
	return help != ""
}
