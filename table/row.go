package table

import (
	"cmp"
	"errors"
	"fmt"
	"math"

	"github.com/navarch-go/navarch/display"
)

// Row is one row of a table. Inside With and Where, a mistyped name fails the table,
// and a missing number makes the new cell missing or leaves the row out. Anywhere else,
// either fails the cell or script: ask Has first.
type Row struct {
	table *Table
	index int
	scan  *scan
}

// scan collects what goes wrong while a user's function reads rows.
type scan struct {
	err     error
	missing bool // the current row's function read a missing number
}

func must(err error) {
	if err != nil {
		display.Fail(err)
	}
}

// Row returns row i, counted from 0.
func (t *Table) Row(i int) Row {
	must(t.Err())
	if i < 0 || i >= t.rows {
		must(fmt.Errorf("no row %d: the table has %d rows, counted from 0", i, t.rows))
	}
	return Row{table: t, index: i}
}

// Rows returns every row.
func (t *Table) Rows() []Row {
	must(t.Err())
	rows := make([]Row, t.rows)
	for i := range rows {
		rows[i] = Row{table: t, index: i}
	}
	return rows
}

// Float returns the number in a table of one row.
func (t *Table) Float(name string) float64 {
	must(t.Err())
	if t.rows != 1 {
		must(fmt.Errorf("the table has %d rows, and Float(%q) needs one: use Floats or Row(i).Float", t.rows, name))
	}
	return t.Row(0).Float(name)
}

// Floats returns a column's numbers. A missing cell fails the cell or script; leave
// such rows out first with Known.
func (t *Table) Floats(name string) []float64 {
	c, err := t.Column(name)
	must(err)
	values := make([]float64, t.rows)
	for i := range values {
		var ok bool
		if values[i], ok = c.Float(i); !ok {
			must(t.noNumber(c, i))
		}
	}
	return values
}

// Strings returns a column's cells as text, with "" for a missing one.
func (t *Table) Strings(name string) []string {
	c, err := t.Column(name)
	must(err)
	values := make([]string, t.rows)
	for i := range values {
		values[i] = c.Text(i)
	}
	return values
}

func (t *Table) noNumber(c *Column, i int) error {
	if !c.IsMissing(i) {
		return fmt.Errorf("%s: %s is %q: must be a number", t.Locate(i), c.name, c.Text(i))
	}
	if failures := t.remarkColumn(ErrorColumn); failures != nil && !failures.IsMissing(i) {
		return fmt.Errorf("%s has no %s, because it failed: %s", t.Locate(i), c.name, failures.Text(i))
	}
	return fmt.Errorf("%s has no %s; Known(%q) leaves such rows out", t.Locate(i), c.name, c.name)
}

// Index returns the row's position, from 0.
func (r Row) Index() int { return r.index }

// Has reports whether the row has a value in the named column.
func (r Row) Has(name string) bool {
	if r.table == nil {
		return false
	}
	c := cmp.Or(find(r.table.columns, name), find(r.table.hidden, name))
	return c != nil && !c.IsMissing(r.index)
}

// Lookup returns the number in the named column, and whether the row has one. It never fails.
func (r Row) Lookup(name string) (float64, bool) {
	if r.table != nil {
		if c := find(r.table.columns, name); c != nil {
			return c.Float(r.index)
		}
	}
	return 0, false
}

// Float returns the number in the named column.
func (r Row) Float(name string) float64 {
	c, err := r.table.Column(name)
	if err != nil {
		r.fail(err)
		return math.NaN()
	}
	v, ok := c.Float(r.index)
	switch {
	case ok:
	case r.scan != nil && (c.kind != Text || c.IsMissing(r.index)):
		r.scan.missing = true
	default:
		r.fail(r.table.noNumber(c, r.index))
	}
	return v
}

// Bool returns the value in the named true/false column.
func (r Row) Bool(name string) bool { return math.Abs(r.Float(name)) > 0 }

// String returns the named cell as text, or "" if it is missing.
func (r Row) String(name string) string {
	c, err := r.table.Column(name)
	if err != nil {
		r.fail(err)
		return ""
	}
	return c.Text(r.index)
}

func (r Row) fail(err error) {
	if r.scan == nil {
		must(err)
	}
	r.scan.err = cmp.Or(r.scan.err, err)
}

// each calls f for every row, then done with its value unless f read a missing number.
func each[T any](t *Table, f func(Row) T, done func(i int, value T)) error {
	ctx, state := display.Context(), &scan{err: t.Err()}
	if f == nil {
		return errors.New("the function of a row is nil")
	}
	for i := 0; i < t.Len() && state.err == nil; i++ {
		state.missing = false
		if value := f(Row{t, i, state}); !state.missing {
			done(i, value)
		}
		if i%1024 == 0 {
			state.err = cmp.Or(state.err, ctx.Err())
		}
	}
	return state.err
}
