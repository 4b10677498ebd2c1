package sheet

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
)

// merge is a cell of a sheet that spans several rows, of which only the first holds its value.
type merge struct{ column, fromLine, toLine int }

// parseMerge reads a range such as "C6:C9". It reports false for one within a row, or one that is malformed.
func parseMerge(reference string) (merge, bool) {
	lineOf := func(place string) int {
		line, _ := strconv.Atoi(strings.TrimLeft(place, "ABCDEFGHIJKLMNOPQRSTUVWXYZ"))
		return line
	}
	from, to, _ := strings.Cut(reference, ":")
	column, err := columnNumber(from)
	m := merge{column - 1, lineOf(from), lineOf(to)}
	return m, err == nil && column >= 1 && column <= MaxColumns && m.fromLine < m.toLine
}

// FillMerged gives each row the value of a cell that is merged down over it, as the sheet shows it.
// Call it when only the data is left. It returns the first line that was filled, or 0.
func (g *Grid) FillMerged() (firstFilled int, err error) {
	if len(g.merges) == 0 {
		return 0, nil
	}
	merges := slices.SortedFunc(slices.Values(g.merges), func(a, b merge) int { return a.fromLine - b.fromLine })
	var filled builder
	var above, cells []cell
	var untilLine []int // by column
	for r := range g.rows {
		line := g.Line(r)
		cells = append(cells[:0], make([]cell, max(g.Width(r), len(above)))...)
		for c := range cells {
			cells[c].text, cells[c].kind = g.Cell(r, c)
			if cells[c].text == "" && c < len(above) && above[c].text != "" && line <= untilLine[c] {
				cells[c], firstFilled = above[c], cmp.Or(firstFilled, line)
			}
		}
		for ; len(merges) > 0 && merges[0].fromLine <= line; merges = merges[1:] {
			if m := merges[0]; m.fromLine == line && m.column < len(cells) {
				missing := max(m.column+1-len(above), 0)
				above, untilLine = append(above, make([]cell, missing)...), append(untilLine, make([]int, missing)...)
				above[m.column], untilLine[m.column] = cells[m.column], m.toLine
			}
		}
		if err := filled.addRow(line, cells); err != nil {
			return 0, err
		}
	}
	*g = filled.grid
	return firstFilled, nil
}
