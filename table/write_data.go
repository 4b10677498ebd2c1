package table

import (
	"bufio"
	"encoding/json"
	"math"
	"strconv"
	"strings"

	"github.com/navarch-go/navarch/internal/numeral"
	"github.com/navarch-go/navarch/internal/sheet"
)

// appendExact is formatExact without its allocation, which counts over millions of cells.
func appendExact(line []byte, v float64) []byte {
	switch size := math.Abs(v); {
	case size >= 1 && size < 1e15 && v == math.Trunc(v):
		return strconv.AppendInt(line, int64(v), 10)
	case size >= 1e-6 && size < 1e15:
		return strconv.AppendFloat(line, v, 'f', -1, 64)
	}
	return append(line, formatExact(v)...)
}

func (t *Table) writeDelimited(w *bufio.Writer, separator byte) error {
	columns := t.savedColumns()
	if len(columns) == 0 {
		return nil
	}
	var line []byte
	isKnown := make([]bool, len(columns))
	for i, c := range columns {
		line = append(appendDelimitedText(line, c.name, false), separator)
		_, isKnown[i] = Lookup(c.name)
	}
	endLine := func() error {
		line[len(line)-1] = '\n'
		_, err := w.Write(line)
		line = line[:0]
		return err
	}
	if err := endLine(); err != nil {
		return err
	}
	return t.writeRows(func(row int) error {
		for i, c := range columns {
			switch v, isNumber := c.Float(row); {
			case c.kind == Number && isNumber:
				start := len(line)
				if line = appendExact(line, v); separator != ',' {
					if _, _, doubtful, _ := numeral.Plain(string(line[start:])); doubtful {
						line = append(line, '0') // 1.2340 cannot be taken for 1234
					}
				}
			case isNumber:
				line = append(line, c.Text(row)...)
			default:
				text := c.Text(row)
				line = appendDelimitedText(line, text, !isKnown[i] && looksTyped(text))
			}
			line = append(line, separator)
		}
		return endLine()
	})
}

// looksTyped reports whether text would read back as a number or as true or false.
func looksTyped(text string) bool {
	if text == "" || text[0]-'0' > 9 && text[0] != '.' {
		return text == "true" || text == "false"
	}
	number, isNumber := numeral.Parse(text)
	return isNumber && number.Unit == ""
}

// appendDelimitedText guards text that a spreadsheet would run, and quotes it where any
// common separator would split it: Excel splits by the reader's locale, not by the file's.
func appendDelimitedText(line []byte, text string, quoted bool) []byte {
	if sheet.NeedsGuard(text) {
		text = "'" + text
	}
	if !quoted && !strings.ContainsAny(text, ",;|\t\"\r\n#`") && text == strings.TrimSpace(text) {
		return append(line, text...)
	}
	return append(append(append(line, '"'), strings.ReplaceAll(text, `"`, `""`)...), '"')
}

// writeJSON writes a list of records, one a line, with null for a missing cell.
func (t *Table) writeJSON(w *bufio.Writer) error {
	columns := t.savedColumns()
	keys := make([][]byte, len(columns))
	for i, c := range columns {
		if i > 0 {
			keys[i] = []byte(", ")
		}
		keys[i] = append(appendJSONText(keys[i], c.name), ": "...)
	}
	line := []byte("[")
	err := t.writeRows(func(row int) error {
		if row > 0 {
			line = append(line, ',')
		}
		line = append(line, "\n{"...)
		for i, c := range columns {
			line = append(line, keys[i]...)
			switch v, isNumber := c.Float(row); {
			case isNumber && c.kind == Bool:
				line = strconv.AppendBool(line, v != 0)
			case isNumber:
				line = appendExact(line, v)
			case c.IsMissing(row):
				line = append(line, "null"...)
			default:
				line = appendJSONText(line, c.Text(row))
			}
		}
		_, err := w.Write(append(line, '}'))
		line = line[:0]
		return err
	})
	if err == nil {
		_, err = w.Write(append(line, "\n]\n"...))
	}
	return err
}

func appendJSONText(line []byte, text string) []byte {
	quoted, _ := json.Marshal(text) // a string cannot fail
	return append(line, quoted...)
}
