package main

import (
	"bufio"
	"context"
	"sync"
	"sync/atomic"
)

// sharedInput is standard input as the REPL and the code that it runs share it. A read of the
// terminal cannot be called off, so the line that interrupted code waited for goes to the next reader.
type sharedInput struct {
	reader *bufio.Reader
	cell   atomic.Pointer[context.Context] // of the code that is running

	mutex   sync.Mutex
	awaited chan inputLine // nil unless a read is under way
	rest    string         // of a line that code has read in part
}

type inputLine struct {
	text string
	err  error
}

// Read serves running code, until its cell ends.
func (in *sharedInput) Read(buffer []byte) (int, error) {
	ctx := *in.cell.Load()
	in.mutex.Lock()
	defer in.mutex.Unlock()
	text, err := in.next(ctx)
	n := copy(buffer, text)
	in.rest = text[n:]
	return n, err
}

func (in *sharedInput) readLine(ctx context.Context) (string, error) {
	in.mutex.Lock()
	defer in.mutex.Unlock()
	return in.next(ctx)
}

// isAwaiting reports whether the next line will go to a read that is already under way.
func (in *sharedInput) isAwaiting() bool {
	in.mutex.Lock()
	defer in.mutex.Unlock()
	return in.awaited != nil
}

func (in *sharedInput) next(ctx context.Context) (string, error) {
	if err := ctx.Err(); err != nil {
		return "", err
	}
	if text := in.rest; text != "" {
		in.rest = ""
		return text, nil
	}
	if in.awaited == nil {
		in.awaited = make(chan inputLine, 1)
		go func(to chan<- inputLine) {
			text, err := in.reader.ReadString('\n')
			if text != "" {
				err = nil
			}
			to <- inputLine{text, err}
		}(in.awaited)
	}
	select {
	case line := <-in.awaited:
		in.awaited = nil
		return line.text, line.err
	case <-ctx.Done():
		return "", ctx.Err()
	}
}
