package table

import (
	"fmt"
	"math"

	"gonum.org/v1/gonum/floats"
)

// Groups is a table split by the values of some columns, in order of first appearance.
// Its summaries skip missing cells.
type Groups struct {
	table *Table
	keys  []string
	rows  [][]int
}

// GroupBy splits the rows by the named columns. With none, all rows form one group.
func (t *Table) GroupBy(names ...string) Groups {
	keys, err := t.lookup(names)
	if err != nil {
		return Groups{table: Failed(err)}
	}
	g, position := Groups{table: t, keys: names}, map[string]int{}
	for i := range t.rows {
		key := keyOf(keys, i)
		at, seen := position[key]
		if !seen {
			at, position[key] = len(g.rows), len(g.rows)
			g.rows = append(g.rows, nil)
		}
		g.rows[at] = append(g.rows[at], i)
	}
	return g
}

// Tables returns the rows of each group.
func (g Groups) Tables() []*Table {
	if err := g.table.Err(); err != nil {
		return []*Table{Failed(err)}
	}
	tables := make([]*Table, len(g.rows))
	for i, rows := range g.rows {
		tables[i] = g.table.take(rows)
	}
	return tables
}

// Count returns the number of rows of each group, in the column "count".
func (g Groups) Count() *Table {
	counts := make([]float64, len(g.rows))
	for i, rows := range g.rows {
		counts[i] = float64(len(rows))
	}
	return g.heads().WithColumns(Numbers("count", counts))
}

// Sum returns each group's total of the named columns.
func (g Groups) Sum(names ...string) *Table { return g.summarise(names, floats.Sum) }

// Mean returns each group's mean of the named columns.
func (g Groups) Mean(names ...string) *Table {
	return g.summarise(names, func(values []float64) float64 { return floats.Sum(values) / float64(len(values)) })
}

// Min returns each group's least value of the named columns.
func (g Groups) Min(names ...string) *Table { return g.summarise(names, floats.Min) }

// Max returns each group's greatest value of the named columns.
func (g Groups) Max(names ...string) *Table { return g.summarise(names, floats.Max) }

// heads returns a row for each group with its keys, and the rows' remarks as table warnings.
func (g Groups) heads() *Table {
	first := make([]int, len(g.rows))
	for i, rows := range g.rows {
		first[i] = rows[0]
	}
	return g.table.Select(g.keys...).take(first).derivedFrom(g.table)
}

// derivedFrom cuts a reshaped table loose from the rows of its source, whose errors and
// warnings it keeps as warnings on the whole.
func (t *Table) derivedFrom(source *Table) *Table {
	return t.AsGiven().edit(func(t *Table) error {
		t.hidden, t.verbs, t.lines = nil, nil, nil
		t.caption, t.notes, t.warnings = source.caption, source.notes, source.warnings
		inSource := func(rows []int) string { return "source " + rowList(rows) }
		t.warnings = union(t.warnings, listRemarks("failed", source.RowErrors(), inSource)...)
		for _, remark := range source.RowWarnings() {
			if len(t.warnings) < 2*remarksListed {
				t.warnings = union(t.warnings, remark.Text+" ("+inSource(remark.Rows)+")")
			}
		}
		return nil
	})
}

func (g Groups) summarise(names []string, summary func([]float64) float64) *Table {
	columns, err := g.table.lookup(names)
	if err != nil {
		return Failed(err)
	}
	result := g.heads()
	for _, c := range columns {
		if c.kind == Text {
			return Failed(fmt.Errorf("column %q holds text: only numbers can be summarised", c.name))
		}
		summaries := make([]float64, len(g.rows))
		for i, rows := range g.rows {
			var values []float64
			for _, row := range rows {
				if v, ok := c.Float(row); ok {
					values = append(values, v)
				} else if c.IsUnreadable(row) {
					return Failed(g.table.noNumber(c, row))
				}
			}
			if summaries[i] = math.NaN(); len(values) > 0 {
				summaries[i] = summary(values)
			}
		}
		summarised := Numbers(c.name, summaries)
		summarised.spec = c.spec
		result = result.WithColumns(summarised)
	}
	return result
}
