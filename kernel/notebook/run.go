package notebook

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"slices"
	"strings"

	"github.com/navarch-go/navarch/display"
	"github.com/navarch-go/navarch/kernel/script"
)

// ErrNotGo is why Run refuses a notebook made for another language.
var ErrNotGo = errors.New("navarch runs only Go")

// RunOptions adjusts [Notebook.Run]. The zero value stops at the first failure, in silence.
type RunOptions struct {
	KeepGoing bool                   // run the cells after one that fails
	Progress  func(display.Progress) // told of each cell, and of long work within one
}

// Run runs the code cells in order, in a new session and in the current directory, and keeps their
// outputs. It passes over cells tagged skip-execution, and lets those tagged raises-exception fail.
// The error names the first cells that failed; each cell keeps its own outputs and error.
func (n *Notebook) Run(ctx context.Context, options RunOptions) error {
	if language := n.language(); language != "" && language != "go" {
		return fmt.Errorf("%s.ipynb is a %s notebook; %w", n.Name, language, ErrNotGo)
	}
	if options.Progress == nil {
		options.Progress = func(display.Progress) {}
	}
	r := &recorder{progress: options.Progress}
	r.painters.SetLimit(runtime.GOMAXPROCS(0))
	var running *Cell
	session, err := script.New(script.Options{
		Stdout: stream{r, "stdout"}, Stderr: stream{r, "stderr"}, Sink: r,
		CellNumber: func() int { return slices.Index(n.Cells, running) + 1 }, // as place counts
	})
	if err != nil {
		return err
	}
	code := n.reset()
	for i, cell := range code {
		options.Progress(display.Progress{Label: n.Name, Done: i, Total: len(code)})
		running, cell.count = cell, i+1
		r.begin(cell)
		help, err := session.Help(cell.Source) // Jupyter shows help in its pager, and stores none
		if help == "" && err == nil {
			err = session.Run(ctx, cell.Source)
		}
		r.end(err)
		if ctx.Err() != nil || err != nil && !options.KeepGoing && !cell.has(mayFailTag) {
			break
		}
	}
	session.Close()
	_ = r.painters.Wait() // each keeps its failure in its own output
	options.Progress(display.Progress{Label: n.Name, Done: len(code), Total: len(code), Finished: true})
	if err := n.failures(); err != nil {
		return err
	}
	return ctx.Err()
}

const (
	mayFailTag = "raises-exception"
	skipTag    = "skip-execution"

	failuresNamed = 5
)

// reset clears every output and returns the cells to run.
func (n *Notebook) reset() (code []*Cell) {
	for _, cell := range n.Cells {
		cell.Outputs, cell.count = nil, 0
		if cell.Type == "code" && !cell.has(skipTag) && strings.TrimSpace(cell.Source) != "" {
			code = append(code, cell)
		}
	}
	return code
}

func (n *Notebook) failures() error {
	var all []error
	for i, cell := range n.Cells {
		for _, output := range cell.Outputs {
			if output.Err != nil && !cell.has(mayFailTag) {
				all = append(all, fmt.Errorf("%s: %w", n.place(i), output.Err))
			}
		}
	}
	if more := len(all) - failuresNamed; more > 0 { // one failed declaration brings down every cell that uses it
		all = append(all[:failuresNamed], fmt.Errorf("%s.ipynb: and %d more", n.Name, more))
	}
	return errors.Join(all...)
}
