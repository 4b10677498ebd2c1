package table

import (
	"strings"
	"unicode"

	"github.com/mattn/go-runewidth"
)

// textWidth is the line length beyond which further columns go into a block below.
const textWidth = 140

// String returns the table as aligned text, with its errors, warnings and notes below.
func (t *Table) String() string {
	lines := []string{t.Aligned()}
	for _, message := range t.Messages() {
		lines = append(lines, printable(message))
	}
	return strings.Join(lines, "\n")
}

// Aligned is String without the Messages.
func (t *Table) Aligned() string {
	if err := t.Err(); err != nil {
		return "error: " + err.Error()
	}
	v := t.view()
	var lines, block []string
	if t.caption != "" {
		lines = append(lines, printable(t.caption))
	}
	var first []string
	width, keys := 0, 1 // each block repeats the first column, with the row numbers if there are any
	if len(v.columns) > 0 && v.columns[0].name == "" {
		keys = 2
	}
	for i, c := range v.columns {
		cells, w := c.padded()
		switch {
		case i == 0:
			first, block, width = cells, append([]string(nil), cells...), w
			continue
		case i > keys && c.numeric && width+2+w > textWidth:
			lines = append(append(lines, block...), "")
			copy(block, first)
			width = runewidth.StringWidth(first[0])
		}
		for row, cell := range cells {
			block[row] += "  " + cell
		}
		if width += 2 + w; i < keys {
			copy(first, block)
		}
	}
	lines = append(lines, block...)
	lines = append(lines, v.footer...)
	for i, line := range lines {
		lines[i] = strings.TrimRight(line, " ")
	}
	return strings.Join(lines, "\n")
}

// padded returns the header and the cells at one width.
func (c viewColumn) padded() (cells []string, width int) {
	for _, cell := range append([]string{c.name}, c.cells...) {
		cell = printable(cell)
		cells, width = append(cells, cell), max(width, runewidth.StringWidth(cell))
	}
	for i, cell := range cells {
		if c.numeric {
			cells[i] = runewidth.FillLeft(cell, width)
		} else {
			cells[i] = runewidth.FillRight(cell, width)
		}
	}
	return cells, width
}

// printable turns control characters into spaces, so that users' text breaks no line of a table
// and sends no escape code to a terminal.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, text)
}
