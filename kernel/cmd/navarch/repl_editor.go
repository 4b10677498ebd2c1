package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"path/filepath"
	"strings"

	"github.com/navarch-go/navarch/internal/atomicfile"
	"github.com/navarch-go/navarch/kernel/script"
	"github.com/peterh/liner"
	"golang.org/x/term"
)

const indentStep = "    "

// lineEditor reads the REPL's input from a terminal.
type lineEditor struct {
	state           *liner.State
	session         *script.Session
	input           *sharedInput
	normal, editing liner.ModeApplier // nil where the terminal has no modes
	history         string            // the file; empty when there is nowhere to keep it
}

func newLineEditor(session *script.Session, input *sharedInput) *lineEditor {
	e := &lineEditor{session: session, input: input}
	normal, errNormal := liner.TerminalMode()
	e.state = liner.NewLiner()
	if editing, err := liner.TerminalMode(); err == nil && errNormal == nil {
		e.normal, e.editing = normal, editing
	}
	e.state.SetCtrlCAborts(true)
	e.state.SetMultiLineMode(true)
	e.state.SetTabCompletionStyle(liner.TabPrints)
	if folder, err := os.UserConfigDir(); err == nil {
		e.history = filepath.Join(folder, "navarch", "history")
		if file, err := os.Open(e.history); err == nil {
			defer file.Close()
			_, _ = e.state.ReadHistory(file) // what was read before a bad line is kept
		}
	}
	return e
}

// readLine leaves the terminal in its normal mode, in which running code can read input.
func (e *lineEditor) readLine(pending, indent string) (string, error) {
	prompt := "> "
	if pending != "" {
		prompt = ". " + strings.ReplaceAll(indent, "\t", indentStep)
	}
	startLine()
	if e.input.isAwaiting() {
		return e.readUnedited(prompt)
	}
	if e.editing != nil {
		if err := e.editing.ApplyMode(); err != nil {
			return "", err
		}
		defer func() { _ = e.normal.ApplyMode() }()
	}
	e.state.SetWordCompleter(func(line string, position int) (string, []string, string) {
		return completeLine(e.session, pending, line, position)
	})
	line, err := e.state.Prompt(prompt)
	switch {
	case errors.Is(err, liner.ErrPromptAborted):
		return "", errAbandoned
	case errors.Is(err, io.EOF):
		fmt.Println()
	case strings.TrimSpace(line) != "":
		e.state.AppendHistory(line)
		e.saveHistory()
	}
	return line, err
}

// readUnedited takes the line that interrupted code was waiting for.
func (e *lineEditor) readUnedited(prompt string) (string, error) {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	defer stop()
	fmt.Print(prompt)
	line, err := e.input.readLine(ctx)
	if errors.Is(err, context.Canceled) {
		return "", errAbandoned
	}
	return strings.TrimRight(line, "\r\n"), err
}

// startLine keeps the prompt from erasing output that did not end its line. A row of spaces
// wraps to the next line unless the cursor stands at the start of one.
func startLine() {
	if width, _, err := term.GetSize(int(os.Stdout.Fd())); err == nil {
		fmt.Print(strings.Repeat(" ", width), "\r")
	}
}

// completeLine splits line around the word at position, which counts characters. At the start
// of a line Tab indents, so that code can be pasted.
func completeLine(session *script.Session, pending, line string, position int) (head string, words []string, tail string) {
	head = string([]rune(line)[:position])
	tail = line[len(head):]
	if strings.TrimSpace(head) == "" {
		return head, []string{indentStep}, tail
	}
	code := head
	if pending == "" && strings.HasPrefix(head, "?") {
		code = " " + head[1:]
	}
	completion := session.Complete(pending+code+tail, len(pending+code))
	if completion.Start < len(pending) {
		return head, nil, tail
	}
	for _, match := range completion.Matches {
		words = append(words, match.Text)
	}
	return head[:completion.Start-len(pending)], words, tail
}

func (e *lineEditor) saveHistory() {
	if e.history == "" {
		return
	}
	err := os.MkdirAll(filepath.Dir(e.history), 0o700)
	if err == nil {
		err = atomicfile.Write(e.history, func(w io.Writer) error {
			_, err := e.state.WriteHistory(w)
			return err
		})
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "navarch: history is not being saved:", err)
		e.history = ""
	}
}

func (e *lineEditor) close() { _ = e.state.Close() }
