package script

import (
	"io"
	"os"
	"sync"

	"github.com/navarch-go/navarch/display"
	"github.com/navarch-go/navarch/kernel/script/internal/machine"
)

// gate passes output on one piece at a time, and none from code that has been stopped.
type gate struct {
	sync.Mutex
	machine *machine.Machine
}

func (g *gate) pass(send func() error) error {
	g.Lock()
	defer g.Unlock()
	if g.machine.Failure() != nil {
		return nil
	}
	return send()
}

// output is the session's standard output or standard error.
type output struct {
	gate *gate
	to   io.Writer
}

func (o output) Write(text []byte) (int, error) {
	n := len(text)
	err := o.gate.pass(func() (err error) {
		n, err = o.to.Write(text)
		return err
	})
	return n, err
}

// say writes a message of the session's own, for which a failure to write has no remedy.
func (o output) say(text string) { _, _ = io.WriteString(o, text) }

// orderedSink keeps displays in order with the rest of the output.
type orderedSink struct {
	gate *gate
	to   display.Sink
}

func (s orderedSink) Show(item display.Item) error {
	return s.gate.pass(func() error { return s.to.Show(item) })
}

// Progress always gets through, so that an interrupted task can clear its bar.
func (s orderedSink) Progress(p display.Progress) {
	s.gate.Lock()
	defer s.gate.Unlock()
	s.to.Progress(p)
}

func (s orderedSink) Clear() {
	if clearer, ok := s.to.(display.Clearer); ok {
		s.gate.Lock()
		defer s.gate.Unlock()
		clearer.Clear()
	}
}

// standardFile stands in for os.Stdin, os.Stdout or os.Stderr, so that what a cell writes to them
// reaches the session at once and in order, as it would not through a pipe.
type standardFile struct {
	*os.File
	reader io.Reader
	writer io.Writer
}

func (f *standardFile) Original() any                        { return f.File }
func (f *standardFile) Read(p []byte) (int, error)           { return f.reader.Read(p) }
func (f *standardFile) Write(p []byte) (int, error)          { return f.writer.Write(p) }
func (f *standardFile) WriteString(text string) (int, error) { return io.WriteString(f.writer, text) }
func (f *standardFile) ReadFrom(r io.Reader) (int64, error)  { return io.Copy(f.writer, r) }
func (f *standardFile) WriteTo(w io.Writer) (int64, error)   { return io.Copy(w, f.reader) }
func (f *standardFile) Sync() error                          { return nil }
func (f *standardFile) Close() error                         { return nil }

// file is what *os.File and *standardFile have in common.
type file interface {
	io.ReadWriteCloser
	io.StringWriter
	io.ReaderFrom
	io.WriterTo
	Sync() error
}
