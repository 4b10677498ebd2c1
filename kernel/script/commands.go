package script

import (
	"context"
	"errors"
	"fmt"
	"go/ast"
	"go/parser"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/navarch-go/navarch/internal/suggest"
)

const commandHelp = `A cell is Go: imports, declarations and statements in any order. Values last from cell to
cell, and a last expression is shown. navarch, fmt and math need no import.

Commands stand at the start of a line, and run before the Go code of their cell:

  %%               what follows is the body of main, as in GoNB
  %env NAME VALUE  set an environment variable; %env NAME shows it
  %cd DIR          change the working directory; %cd alone shows it
  %reset           forget all imports, declarations and values
  %help            this text
  !COMMAND         run a shell command

Code runs with your full rights.
`

var commandNames = []string{"%%", "%cd", "%env", "%help", "%reset"}

var gonbCommands = strings.Fields(`%args %autoget %noautoget %capture %exec %goflags %goworkfix %list %ls %main
	%remove %rm %test %track %untrack %version %wasm %widgets %widgets_hb %with_inputs %with_password %writefile
	%%bash %%script %%sh %%writefile`)

// command is a line that starts with % or !.
type command struct {
	text   string
	offset int
}

// cellText is a cell with its commands taken out.
type cellText struct {
	code      string // as long as the cell
	commands  []command
	marker    int  // the offset of the %% line, or the length of the cell
	continued bool // the last command ends with a backslash
}

func (s *Session) separate(cell string) cellText {
	code := []byte(cell)
	if strings.HasPrefix(cell, "\uFEFF") {
		blank(code[:3])
	}
	text := cellText{marker: len(cell)}
	offset := 0
	for line := range strings.Lines(string(code)) {
		start := offset
		offset += len(line)
		content := strings.TrimPrefix(strings.TrimSpace(line), "//gonb:")
		switch {
		case text.continued:
			text.commands[len(text.commands)-1].text += "\n" + content
		case start == 0 && strings.HasPrefix(content, "#!"):
		case !s.isCommand(content) || goesOn(string(code[:start])):
			continue
		default:
			text.commands = append(text.commands, command{content, start + strings.Index(line, content)})
			if strings.Fields(content)[0] == "%%" {
				text.marker = min(text.marker, start)
			}
		}
		text.continued = len(text.commands) > 0 && strings.HasSuffix(content, `\`)
		blank(code[start:offset])
	}
	text.code = string(code)
	return text
}

// isCommand tells the shell's !ls from Go's !ok by whether the session knows the name.
func (s *Session) isCommand(line string) bool {
	if !strings.HasPrefix(line, "!") {
		return strings.HasPrefix(line, "%")
	}
	expression, err := parser.ParseExpr(line)
	if err != nil {
		return true
	}
	if strings.HasPrefix(line, "!(") {
		return false
	}
	for node := range ast.Preorder(expression) {
		if name, ok := node.(*ast.Ident); ok {
			return s.names[name.Name] == nil
		}
	}
	return true
}

func (s *Session) runCommand(ctx context.Context, from *source, c command) *Error {
	kind, err := Failed, error(nil)
	name := strings.Fields(c.text)[0]
	argument := strings.TrimSpace(c.text[len(name):])
	switch {
	case slices.Contains(gonbCommands, name) || strings.HasPrefix(name, "!*"):
		kind, err = Unsupported, fmt.Errorf("%s is a GoNB command that the built-in kernel does not have; %%help lists those it has%s", name, seeGoNB)
	case name[0] == '!':
		err = s.shell(ctx, c.text[1:])
	case name == "%%":
		s.host.setArgs(strings.Fields(argument))
	case name == "%help":
		s.host.stdout.say(commandHelp)
	case name == "%reset":
		s.reset()
	case name == "%env":
		err = s.environment(argument)
	case name == "%cd":
		err = s.changeDirectory(unquoted(argument))
	default:
		err = fmt.Errorf("unknown command %s (%%help lists the commands)%s", name, suggest.DidYouMean(name, commandNames))
	}
	switch {
	case err == nil:
		return nil
	case ctx.Err() != nil:
		return interrupted(ctx.Err())
	}
	return &Error{Kind: kind, Message: err.Error(), Place: s.placeIn(from, c.offset), Err: err}
}

func unquoted(text string) string {
	if inner, err := strconv.Unquote(text); err == nil {
		return inner
	}
	return strings.Trim(text, `"`)
}

func (s *Session) environment(argument string) error {
	if argument == "" {
		return errors.New("%env needs a name and a value, as in %env FUEL mgo")
	}
	end := strings.IndexAny(argument, "= \t")
	if end < 0 {
		value, isSet := os.LookupEnv(argument)
		if !isSet {
			return fmt.Errorf("%s is not set", argument)
		}
		s.host.stdout.say(fmt.Sprintf("%s=%q\n", argument, value))
		return nil
	}
	return os.Setenv(argument[:end], unquoted(strings.TrimSpace(strings.TrimPrefix(strings.TrimSpace(argument[end:]), "="))))
}

func (s *Session) changeDirectory(path string) error {
	if rest, fromHome := strings.CutPrefix(path, "~"); fromHome && (rest == "" || os.IsPathSeparator(rest[0])) {
		home, err := os.UserHomeDir()
		if err != nil {
			return err
		}
		path = filepath.Join(home, rest)
	}
	if path != "" {
		if err := os.Chdir(path); err != nil {
			return err
		}
	}
	current, err := os.Getwd()
	if err == nil {
		s.host.stdout.say(current + "\n")
	}
	return err
}

func (s *Session) shell(ctx context.Context, line string) error {
	process := shellCommand(ctx, line)
	process.Stdout, process.Stderr = s.host.stdout, s.host.stderr
	process.WaitDelay = time.Second // for children that keep the output open
	if err := process.Run(); err != nil && (process.ProcessState == nil || !process.ProcessState.Success()) {
		return fmt.Errorf("the shell command failed: %w", err)
	}
	return nil
}
