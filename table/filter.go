package table

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"
)

// Where keeps the rows for which keep returns true.
func (t *Table) Where(keep func(Row) bool) *Table {
	var rows []int
	err := each(t, keep, func(i int, kept bool) {
		if kept {
			rows = append(rows, i)
		}
	})
	if err != nil {
		return Failed(err)
	}
	return t.take(rows)
}

// Is keeps the rows whose cell in the named column is one of the values: Is("type", "roro").
// A type, hull or density matches however it is spelt.
func (t *Table) Is(name string, values ...any) *Table {
	c, err := t.Column(name)
	if err != nil {
		return Failed(err)
	}
	if len(values) == 1 && isList(values[0]) {
		return t.isIn(c, values[0])
	}
	return t.isIn(c, values)
}

func (t *Table) isIn(c *Column, values any) *Table {
	wanted, err := columnOf(c.name, values)
	if err != nil {
		return Failed(err)
	}
	return t.Where(func(r Row) bool {
		text := usualSpelling(c.name, c.Text(r.index))
		for j := range wanted.Len() {
			a, isNumber := c.Float(r.index)
			b, wantsNumber := wanted.Float(j)
			if isNumber && wantsNumber && math.Abs(a-b) <= 1e-12*math.Abs(b) || text == usualSpelling(c.name, wanted.Text(j)) {
				return true
			}
		}
		return false
	})
}

// Known keeps the rows that have a readable value in every named column.
func (t *Table) Known(names ...string) *Table {
	columns, err := t.lookup(names)
	if err != nil {
		return Failed(err)
	}
	return t.Where(func(r Row) bool {
		return !slices.ContainsFunc(columns, func(c *Column) bool { return c.IsMissing(r.index) || c.IsUnreadable(r.index) })
	})
}

// Head keeps the first n rows.
func (t *Table) Head(n int) *Table {
	if n < 0 {
		return Failed(fmt.Errorf("the number of rows for Head is %d: must be 0 or more", n))
	}
	return t.take(sequence(0, min(n, t.Len())))
}

// Tail keeps the last n rows.
func (t *Table) Tail(n int) *Table {
	if n < 0 {
		return Failed(fmt.Errorf("the number of rows for Tail is %d: must be 0 or more", n))
	}
	return t.take(sequence(max(0, t.Len()-n), t.Len()))
}

// SortBy orders the rows by the named columns, rising, or falling for a name that starts
// with "-". Missing cells come last, and equal rows keep their order.
func (t *Table) SortBy(names ...string) *Table {
	var orders []func(a, b int) int
	for _, name := range names {
		direction := 1
		if !t.Has(name) && strings.HasPrefix(name, "-") {
			name, direction = name[1:], -1
		}
		c, err := t.Column(name)
		if err != nil {
			return Failed(err)
		}
		orders = append(orders, c.order(direction))
	}
	rows := sequence(0, t.Len())
	slices.SortFunc(rows, func(a, b int) int {
		for _, order := range orders {
			if o := order(a, b); o != 0 {
				return o
			}
		}
		return a - b
	})
	return t.take(rows)
}

func (c *Column) order(direction int) func(a, b int) int {
	absent := func(i int) int {
		if c.IsMissing(i) || c.IsUnreadable(i) {
			return 1
		}
		return 0
	}
	return func(a, b int) int {
		if o := absent(a) - absent(b); o != 0 {
			return o
		}
		if c.kind == Text {
			return direction * cmp.Compare(c.texts[c.stored(a)], c.texts[c.stored(b)])
		}
		return direction * cmp.Compare(c.numbers[c.stored(a)], c.numbers[c.stored(b)])
	}
}
