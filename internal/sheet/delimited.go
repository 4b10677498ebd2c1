package sheet

import (
	"fmt"
	"strings"
)

// NoSeparator splits text into lines only.
const NoSeparator = '\n'

// Split reads delimited text, stopping after limit rows if limit is above 0.
// Unlike encoding/csv it takes any line ends and spaces around quotes, and copies no cell.
func Split(text string, separator byte, limit int) (*Grid, error) {
	g := &Grid{text: text}
	var stops [256]bool
	stops[separator], stops['\n'], stops['\r'] = true, true, true
	const sampleRows = 1000
	for at, line := 0, 1; at < len(text) && (limit <= 0 || len(g.rows) < limit); line++ {
		start, firstCell, firstLine := at, len(g.ends), line
		for {
			for at < len(text) && text[at] == ' ' && separator != ' ' {
				at++
			}
			if at < len(text) && text[at] == '"' {
				length, lines, closed := quotedLength(text[at:], &stops)
				if !closed {
					return g, fmt.Errorf("line %d opens a quote that is never closed", line)
				}
				at, line = at+length, line+lines
			}
			for at < len(text) && !stops[text[at]] {
				at++
			}
			g.ends = append(g.ends, uint32(at))
			if at == len(text) || text[at] == '\n' || text[at] == '\r' || len(g.ends)-firstCell > MaxColumns {
				break
			}
			at++
		}
		if strings.HasPrefix(text[at:], "\r\n") {
			at++
		}
		at++
		if err := g.endRow(start, firstCell, firstLine); err != nil {
			return g, err
		}
		if len(g.rows) == sampleRows && cap(g.rows) < 2*sampleRows && limit <= 0 {
			g.reserve(1.05 * float64(len(text)) / float64(at))
		}
	}
	return g, nil
}

// reserve makes room for factor times the rows so far, which saves copying them as they grow.
func (g *Grid) reserve(factor float64) {
	if factor > 2 {
		g.rows = append(make([]row, 0, int(min(factor*float64(len(g.rows)), MaxRows+2))), g.rows...)
		g.ends = append(make([]uint32, 0, int(min(factor*float64(len(g.ends)), MaxCells))), g.ends...)
	}
}

// quotedLength measures the quoted cell that text starts with, and counts the line ends in it.
// The length is 0 when the quotes are part of the cell, as in `"Big" ship`.
func quotedLength(text string, stops *[256]bool) (length, lines int, closed bool) {
	for at := 1; at < len(text); at++ {
		switch text[at] {
		case '\n':
			lines++
		case '\r':
			if !strings.HasPrefix(text[at:], "\r\n") {
				lines++
			}
		case '"':
			if at++; at < len(text) && text[at] == '"' {
				continue
			}
			if after := strings.TrimLeft(text[at:], " "); after == "" || stops[after[0]] || stops[text[at]] {
				return at, lines, true
			}
			return 0, 0, lines == 0
		}
	}
	return 0, 0, false
}

func unquote(text string) (string, Kind) {
	if len(text) < 2 || text[0] != '"' || text[len(text)-1] != '"' {
		return text, Bare
	}
	if text = text[1 : len(text)-1]; strings.IndexByte(text, '"') >= 0 {
		text = strings.ReplaceAll(text, `""`, `"`)
	}
	return text, Quoted
}

// StatedSeparator returns the separator that a first line such as "sep=;" gives for Excel, or 0.
func StatedSeparator(text string) byte {
	text = strings.TrimPrefix(text, `"`)
	if len(text) > 5 && strings.EqualFold(text[:4], "sep=") && strings.IndexByte(",;\t|", text[4]) >= 0 {
		return text[4]
	}
	return 0
}

// NeedsGuard reports whether a spreadsheet could run text as a formula, or text looks guarded already.
// Such text is written with an apostrophe before it.
func NeedsGuard(text string) bool {
	text = strings.TrimLeft(text, "' ")
	return text != "" && strings.IndexByte("=+-@\t\r", text[0]) >= 0
}

// Unguard removes the apostrophe that guards text against being run as a formula.
func Unguard(text string) string {
	if text != "" && text[0] == '\'' && NeedsGuard(text) {
		return text[1:]
	}
	return text
}
