package notebook

import (
	"fmt"
	"strings"
	"sync"

	"golang.org/x/sync/errgroup"

	"github.com/navarch-go/navarch/display"
)

// printLimit is the most that one cell's prints add to a notebook, in bytes.
const printLimit = 8 << 20

// recorder collects the outputs of the running cell. A process runs one cell at a time,
// so pictures, which cost the most, are drawn on the other cores meanwhile.
type recorder struct {
	progress func(display.Progress)
	painters errgroup.Group

	mutex    sync.Mutex
	cell     *Cell // nil between cells
	stream   string
	pending  strings.Builder // printed to stream, and not yet an Output
	printed  int
	clearing bool
}

func (r *recorder) begin(cell *Cell) {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	r.cell, r.printed, r.clearing = cell, 0, false
}

func (r *recorder) end(err error) {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	r.flush()
	if r.printed > printLimit {
		notice := fmt.Sprintf("This cell printed %d bytes; only the first %d are kept.\n", r.printed, printLimit)
		r.cell.Outputs = append(r.cell.Outputs, &Output{Stream: "stderr", Text: notice})
	}
	if err != nil {
		r.cell.Outputs = append(r.cell.Outputs, &Output{Err: err})
	}
	r.cell = nil
}

func (r *recorder) flush() {
	if r.pending.Len() > 0 {
		text := strings.ToValidUTF8(r.pending.String(), "\uFFFD")
		r.cell.Outputs = append(r.cell.Outputs, &Output{Stream: r.stream, Text: text})
		r.pending.Reset()
	}
}

// ready prepares for more output, and reports whether there is a cell to take it.
func (r *recorder) ready() bool {
	if r.cell != nil && r.clearing {
		r.cell.Outputs, r.printed, r.clearing = nil, 0, false
		r.pending.Reset()
	}
	return r.cell != nil
}

func (r *recorder) Clear() {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	r.clearing = true
}

func (r *recorder) Progress(p display.Progress) { r.progress(p) }

func (r *recorder) Show(item display.Item) error {
	output := &Output{Item: item}
	if _, isPicture := item.(display.Picture); isPicture {
		r.painters.Go(func() error {
			output.Data, output.Err = paint(item)
			return nil
		})
	} else if output.Data, output.Err = display.Bundle(item); output.Err != nil {
		return output.Err
	}
	r.mutex.Lock()
	defer r.mutex.Unlock()
	if r.ready() {
		r.flush()
		r.cell.Outputs = append(r.cell.Outputs, output)
	}
	return nil
}

// paint runs outside the session, which would otherwise be the one to catch a panic.
func paint(item display.Item) (data map[string]string, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("the picture cannot be drawn: %v", cause)
		}
	}()
	return display.Bundle(item, "svg")
}

// stream is the recorder as standard output or standard error.
type stream struct {
	*recorder
	name string
}

func (s stream) Write(text []byte) (int, error) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if s.ready() {
		if s.stream != s.name {
			s.flush()
			s.stream = s.name
		}
		s.pending.Write(text[:min(len(text), max(printLimit-s.printed, 0))])
		s.printed += len(text)
	}
	return len(text), nil
}
