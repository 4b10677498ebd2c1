package script_test

import (
	"errors"
	"strings"
	"sync"
	"testing"

	"github.com/navarch-go/navarch/display"
	"github.com/navarch-go/navarch/kernel/script"
)

// recorder keeps all that a session puts out, in order.
type recorder struct {
	mutex  sync.Mutex
	text   strings.Builder
	onText func(string)
}

func (r *recorder) add(text string) {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	r.text.WriteString(text)
	if r.onText != nil {
		r.onText(text)
	}
}

func (r *recorder) take() string {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	defer r.text.Reset()
	return r.text.String()
}

func (r *recorder) Show(item display.Item) error {
	r.add("[" + item.String() + "]")
	return nil
}

func (r *recorder) Progress(display.Progress) {}

type stream struct {
	*recorder
	prefix string
}

func (s stream) Write(text []byte) (int, error) {
	s.add(s.prefix + string(text))
	return len(text), nil
}

type harness struct {
	*script.Session
	*recorder
	t *testing.T
}

// newHarness marks standard error with "!", displays with brackets and results with "=".
func newHarness(t *testing.T) harness {
	r := &recorder{}
	session, err := script.New(script.Options{
		Stdout: stream{r, ""}, Stderr: stream{r, "!"}, Sink: r,
		Result: func(item display.Item) error { r.add("=" + item.String()); return nil },
	})
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(session.Close)
	return harness{session, r, t}
}

// run returns the output of a cell, followed by the kind and message of its error.
func (h harness) run(cell string) string {
	err := h.Run(h.t.Context(), cell)
	output := h.take()
	if failure, ok := errors.AsType[*script.Error](err); ok {
		return output + string(failure.Kind) + ": " + failure.Message
	}
	return output
}

// expect runs cells, each followed by its output, in which "…" stands for any text.
func (h harness) expect(cellsAndOutputs ...string) {
	h.t.Helper()
	for i := 0; i < len(cellsAndOutputs); i += 2 {
		if got := h.run(cellsAndOutputs[i]); !matches(got, cellsAndOutputs[i+1]) {
			h.t.Fatalf("cell %d: %s\ngot  %q\nwant %q", i/2+1, cellsAndOutputs[i], got, cellsAndOutputs[i+1])
		}
	}
}

func matches(text, pattern string) bool {
	head, rest, isWild := strings.Cut(pattern, "…")
	text, starts := strings.CutPrefix(text, head)
	if !starts || !isWild {
		return starts && text == ""
	}
	for i := 0; i <= len(text); i++ {
		if matches(text[i:], rest) {
			return true
		}
	}
	return false
}

func expectEach(t *testing.T, sessions map[string][]string) {
	for name, cells := range sessions {
		t.Run(name, func(t *testing.T) { newHarness(t).expect(cells...) })
	}
}
