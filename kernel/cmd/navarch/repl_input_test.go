package main

import (
	"bufio"
	"context"
	"errors"
	"io"
	"testing"
)

// announcingReader tells when a read has begun.
type announcingReader struct {
	io.Reader
	begun func()
}

func (r announcingReader) Read(buffer []byte) (int, error) {
	r.begun()
	return r.Reader.Read(buffer)
}

func TestLineTypedAfterAnInterruptedReadGoesToThePrompt(t *testing.T) {
	terminal, keyboard := io.Pipe()
	defer keyboard.Close()
	cell, interrupt := context.WithCancel(t.Context())
	input := &sharedInput{reader: bufio.NewReader(announcingReader{terminal, interrupt})}
	input.cell.Store(&cell)
	if _, err := input.Read(make([]byte, 1)); !errors.Is(err, context.Canceled) || !input.isAwaiting() {
		t.Fatalf("the interrupted read gave %v", err)
	}
	if _, err := io.WriteString(keyboard, "1 + 1\n"); err != nil {
		t.Fatal(err)
	}
	if line, err := input.readLine(t.Context()); line != "1 + 1\n" || err != nil || input.isAwaiting() {
		t.Errorf("the prompt read %q, %v", line, err)
	}
}
