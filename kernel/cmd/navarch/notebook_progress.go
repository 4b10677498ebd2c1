package main

import (
	"fmt"
	"io"
	"os"
	"sync"
	"unicode/utf8"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/navarch-go/navarch/display"
)

// statusLine rewrites one line of a terminal as notebooks run. Anywhere else it is silent.
type statusLine struct {
	mutex    sync.Mutex
	terminal io.Writer
	width    int // of the text now on the line
}

func newStatusLine(command *cobra.Command) *statusLine {
	if file, ok := command.ErrOrStderr().(*os.File); ok && term.IsTerminal(int(file.Fd())) {
		return &statusLine{terminal: file}
	}
	return &statusLine{terminal: io.Discard}
}

func (s *statusLine) show(p display.Progress) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	text := p.String()
	fmt.Fprintf(s.terminal, "\r%-*s\r", s.width, text)
	s.width = utf8.RuneCountInString(text)
}
