package table

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
)

// quantityColumn names the rows of a transposed table. Numbers in such a table are shown
// at the precision of their row's quantity.
const quantityColumn = "quantity"

// Melt turns the named columns into rows: their names go to the column key and their
// values to the column value. Other columns are repeated.
func (t *Table) Melt(key, value string, names ...string) *Table {
	if _, err := t.lookup(names); err != nil {
		return Failed(err)
	}
	if len(names) == 0 {
		return Failed(fmt.Errorf("no columns to melt into %q", value))
	}
	rest := t.Drop(names...)
	var parts []Frame
	for _, name := range names {
		parts = append(parts, rest.With(key, name).WithColumns(find(t.columns, name).Named(value)).AsGiven(value))
	}
	return rest.Head(0).Append(parts...)
}

// Pivot spreads the column value into a grid: a row for each value of the column rows, and
// a column for each value of the column across.
func (t *Table) Pivot(rows, across, value string) *Table {
	columns, err := t.lookup([]string{across, value})
	if err != nil {
		return Failed(err)
	}
	heading, values, groups := columns[0], columns[1], t.GroupBy(rows)
	var headings []string
	cells := map[string][]int{}
	for group, members := range groups.rows {
		for _, i := range members {
			name := cmp.Or(heading.Text(i), "none")
			if cells[name] == nil {
				headings, cells[name] = append(headings, name), slices.Repeat([]int{-1}, len(groups.rows))
			}
			if cells[name][group] >= 0 {
				return Failed(fmt.Errorf("%s repeats the %s and %s of an earlier row: summarise with GroupBy first", t.Locate(i), rows, across))
			}
			cells[name][group] = i
		}
	}
	spread, spec := groups.heads().Columns(), values.Spec()
	for _, name := range headings {
		spec.Label = name
		spread = append(spread, values.take(cells[name]).Named(name).Described(spec))
	}
	if err := groups.table.Err(); err != nil {
		return Failed(err)
	}
	return New(spread...).derivedFrom(t).Note(values.Spec().Heading() + " by " + heading.Spec().Heading() + ".")
}

// Transpose returns a row for each column, named in "quantity", and a column for each
// row. Those are headed by the values of the column given, or else numbered from 1.
func (t *Table) Transpose(heading ...string) *Table {
	headings, err := t.lookup(heading)
	if err != nil {
		return Failed(err)
	}
	quantities := slices.DeleteFunc(t.Drop(heading...).Columns(), isRemark)
	columns := []*Column{Texts(quantityColumn, New(quantities...).Names())}
	for i := range t.rows {
		name := ""
		for _, c := range headings {
			if name != "" {
				name += " "
			}
			name += c.Text(i)
		}
		numbers, texts := make([]float64, len(quantities)), map[int]string{}
		for j, c := range quantities {
			if numbers[j] = math.NaN(); c.kind == Number && !c.IsUnreadable(i) {
				numbers[j], _ = c.Float(i)
			} else {
				texts[j] = c.Text(i)
			}
		}
		columns = append(columns, Numbers(cmp.Or(name, strconv.Itoa(i+1)), numbers).WithUnreadable(texts))
	}
	return New(columns...).derivedFrom(t).All()
}
