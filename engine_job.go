package navarch

import (
	"cmp"
	"math"
	"slices"
	"sync"

	"github.com/navarch-go/navarch/sizing"
	"github.com/navarch-go/navarch/table"
)

// Stages work row by row, and tables store column by column. A worker turns a block of rows,
// small enough to stay in cache, from one layout to the other and back.
const (
	blockRows = 64
	chunkRows = 16 * blockRows // what a worker takes at a time
)

// job is one run of some stages over a table.
type job struct {
	given      *Table
	stages     []*stage
	numbersIn  []*table.Column // by numberColumn; nil where none is given
	textsIn    []*table.Column
	unreadable []bool // by numberColumn: whether any given cell is
	numbersOut []output[float64]
	textsOut   []output[string]
	warnings   []string
	errors     []string
}

// output is a result column, allocated when a stage first fills a cell of it.
type output[T any] struct {
	once    sync.Once
	cells   []T
	written []bool // by block
}

func (o *output[T]) block(from, to, rows int) []T {
	o.once.Do(func() { o.cells, o.written = make([]T, rows), make([]bool, rows/blockRows+1) })
	o.written[from/blockRows] = true
	return o.cells[from:to]
}

// complete fills the blocks in which no stage touched the column.
func (o *output[T]) complete(cell func(i int) T) {
	for block, written := range o.written {
		for i := block * blockRows; !written && i < min((block+1)*blockRows, len(o.cells)); i++ {
			o.cells[i] = cell(i)
		}
	}
}

func newJob(t *Table, stages []*stage) *job {
	j := &job{
		given: t.GivenOnly(), stages: stages,
		numbersOut: make([]output[float64], len(numberNames)), textsOut: make([]output[string], len(textNames)),
		warnings: make([]string, t.Len()), errors: make([]string, t.Len()),
	}
	for _, name := range numberNames {
		in := j.input(name)
		j.numbersIn, j.unreadable = append(j.numbersIn, in), append(j.unreadable, in != nil && in.HasUnreadable())
	}
	for _, name := range textNames {
		j.textsIn = append(j.textsIn, j.input(name))
	}
	return j
}

func (j *job) input(name string) *table.Column {
	if !j.given.Has(name) {
		return nil
	}
	c, _ := j.given.Column(name)
	spec, _ := table.Lookup(name)
	return c.As(spec.Kind)
}

// columns returns the columns that the stages filled, in the registry's order.
func (j *job) columns() []*table.Column {
	filled := map[string]*table.Column{
		table.WarningsColumn: table.Texts(table.WarningsColumn, j.warnings).Computed(nil),
		table.ErrorColumn:    table.Texts(table.ErrorColumn, j.errors).Computed(nil),
	}
	for c, name := range numberNames {
		if out, in := &j.numbersOut[c], j.numbersIn[c]; out.cells != nil {
			out.complete(func(i int) float64 { return givenNumber(in, i) })
			spec, _ := table.Lookup(name)
			filled[name] = table.Numbers(name, out.cells).As(spec.Kind).WithUnreadable(unreadableCells(in)).Computed(in)
		}
	}
	for c, name := range textNames {
		if out, in := &j.textsOut[c], j.textsIn[c]; out.cells != nil {
			out.complete(func(i int) string { return givenText(in, i) })
			filled[name] = table.Texts(name, out.cells).Computed(in)
		}
	}
	var columns []*table.Column
	for _, spec := range table.Specs() {
		if c := filled[spec.Name]; c != nil {
			columns = append(columns, c)
		}
	}
	return columns
}

func givenNumber(in *table.Column, i int) float64 {
	if in == nil {
		return math.NaN()
	}
	v, _ := in.Float(i)
	return v
}

func givenText(in *table.Column, i int) string {
	if in == nil {
		return ""
	}
	return in.Text(i)
}

func unreadableCells(in *table.Column) map[int]string {
	cells := map[int]string{}
	if in != nil && in.HasUnreadable() {
		for i := range in.Len() {
			if in.IsUnreadable(i) {
				cells[i] = in.Text(i)
			}
		}
	}
	return cells
}

// worker runs blocks of rows on one goroutine.
type worker struct {
	job                        *job
	current                    row
	blockNumbers, emptyRow     []float64
	blockTexts                 []string
	numbersFilled, textsFilled []bool
	givenNumbers, givenTexts   []int
	joined                     map[string]string // each combination of warnings is stored once
	joining                    []byte
	explaining                 bool
	steps                      []sizing.Step
}

func (j *job) newWorker() *worker {
	rows := min(blockRows, j.given.Len())
	w := &worker{
		job:          j,
		blockNumbers: make([]float64, rows*len(numberNames)), blockTexts: make([]string, rows*len(textNames)),
		numbersFilled: make([]bool, len(numberNames)), textsFilled: make([]bool, len(textNames)),
		emptyRow:     slices.Repeat([]float64{math.NaN()}, len(numberNames)),
		givenNumbers: present(j.numbersIn), givenTexts: present(j.textsIn),
		joined: map[string]string{},
	}
	w.current.worker = w
	return w
}

func present(columns []*table.Column) (indices []int) {
	for i, c := range columns {
		if c != nil {
			indices = append(indices, i)
		}
	}
	return indices
}

func (w *worker) runBlock(from, to int) {
	clear(w.numbersFilled)
	clear(w.textsFilled)
	for i := from; i < to; i++ {
		w.runRow(i, i-from)
	}
	rows := w.job.given.Len()
	store(w.job.numbersOut, w.numbersFilled, w.blockNumbers, from, to, rows)
	store(w.job.textsOut, w.textsFilled, w.blockTexts, from, to, rows)
}

func store[T any](outputs []output[T], filled []bool, block []T, from, to, rows int) {
	for c := range outputs {
		if filled[c] {
			cells := outputs[c].block(from, to, rows)
			for i := range cells {
				cells[i] = block[i*len(outputs)+c]
			}
		}
	}
}

func (w *worker) runRow(index, slot int) {
	r := &w.current
	r.index, r.warnings, r.err = index, r.warnings[:0], nil
	r.numbers = w.blockNumbers[slot*len(numberNames):][:len(numberNames)]
	r.texts = w.blockTexts[slot*len(textNames):][:len(textNames)]
	w.load(r)
	for _, s := range w.job.stages {
		r.source = ""
		if err := s.run(r); err != nil || r.err != nil {
			w.job.errors[index] = cmp.Or(r.err, err).Error()
			w.load(r) // a failed row keeps only what was given
			return
		}
	}
	w.job.warnings[index] = w.joinWarnings(r)
}

func (w *worker) load(r *row) {
	copy(r.numbers, w.emptyRow)
	clear(r.texts)
	for _, c := range w.givenNumbers {
		r.numbers[c], _ = w.job.numbersIn[c].Float(r.index)
	}
	for _, c := range w.givenTexts {
		r.texts[c] = w.job.textsIn[c].Text(r.index)
	}
}

func (w *worker) joinWarnings(r *row) string {
	if len(r.warnings) == 0 {
		return ""
	}
	if len(r.warnings) == 1 {
		return string(r.warnings[0])
	}
	w.joining = append(w.joining[:0], r.warnings[0]...)
	for _, warning := range r.warnings[1:] {
		w.joining = append(append(w.joining, table.WarningSeparator...), warning...)
	}
	joined, seen := w.joined[string(w.joining)]
	if !seen {
		joined = string(w.joining)
		w.joined[joined] = joined
	}
	return joined
}
