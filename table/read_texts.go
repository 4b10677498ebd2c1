package table

import (
	"fmt"
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"
	"golang.org/x/text/width"

	"github.com/navarch-go/navarch/internal/numeral"
	"github.com/navarch-go/navarch/internal/sheet"
	"github.com/navarch-go/navarch/ship"
)

// canonical gives the usual spelling of the values that tables are most often filtered by.
var canonical = map[string]func(string) (fmt.Stringer, error){
	"type":    func(text string) (fmt.Stringer, error) { return ship.ParseType(text) },
	"hull":    func(text string) (fmt.Stringer, error) { return ship.ParseHull(text) },
	"density": func(text string) (fmt.Stringer, error) { return ship.ParseDensity(text) },
}

func usualSpelling(column, text string) string {
	if parse := canonical[column]; parse != nil {
		if value, err := parse(text); err == nil {
			return value.String()
		}
	}
	return text
}

// textReader reads a column as text. Free text stays as it is; keywords and labels are tidied.
type textReader struct {
	*reading
	*field
	texts  []string
	tidied map[string]string // nil for free text
	copies strings.Builder   // many cells in one allocation
}

func (r *reading) newTextReader(f *field) *textReader {
	t := &textReader{reading: r, field: f, texts: make([]string, r.grid.Len())}
	if f.spec != nil && f.spec.Name != "name" && f.spec.Topic != RemarksTopic {
		t.tidied = map[string]string{}
	}
	return t
}

func (t *textReader) scan(from, to int) {
	const mostRemembered = 4096
	for row := from; row < to; row++ {
		raw, kind := t.grid.Cell(row, t.index)
		if kind == sheet.Number || kind == sheet.Percent {
			raw = storedNumberText(raw, kind)
		}
		text, seen := t.tidied[raw]
		if !seen {
			if text = t.tidy(raw); t.tidied != nil && len(t.tidied) < mostRemembered {
				t.tidied[raw] = text
			}
		}
		t.texts[row] = text
	}
}

// tidy returns a copy, so that the table does not keep the whole file in memory.
func (t *textReader) tidy(text string) string {
	if t.tidied != nil {
		text = norm.NFC.String(width.Fold.String(strings.TrimSpace(strings.ReplaceAll(text, "\u00a0", " "))))
		if numeral.Missing(text) {
			return ""
		}
		text = usualSpelling(t.spec.Name, text)
	}
	if t.delimiter != 0 {
		text = sheet.Unguard(text)
	}
	if t.copies.Cap()-t.copies.Len() < len(text) {
		t.copies.Reset()
		t.copies.Grow(max(len(text), min(16*len(t.texts), 1<<16)))
	}
	t.copies.WriteString(text)
	return t.copies.String()[t.copies.Len()-len(text):]
}

// storedNumberText writes a number as a spreadsheet shows it: 1.1, where the file holds 1.1000000000000001.
func storedNumberText(text string, kind sheet.Kind) string {
	value, err := strconv.ParseFloat(text, 64)
	switch {
	case err == nil && kind == sheet.Percent:
		return formatExact(asPercent.Apply(value)) + "%"
	case err == nil && strings.ContainsAny(text, ".eE"):
		return formatExact(value)
	}
	return text
}

func (t *textReader) column() *Column {
	c := Texts(t.field.name, t.texts)
	if t.spec != nil && t.spec.Kind == Bool {
		for row, text := range t.texts {
			if word, found := truthWords[strings.ToLower(text)]; found {
				t.texts[row] = word
			}
		}
		return c.As(Bool)
	}
	if t.spec == nil && t.holdsOnlyBools() {
		return c.As(Bool)
	}
	return c
}

var truthWords = map[string]string{"y": "true", "n": "false", "1.0": "true", "0.0": "false"}

func (t *textReader) holdsOnlyBools() (found bool) {
	for row, text := range t.texts {
		if text == "" {
			continue
		}
		if _, kind := t.grid.Cell(row, t.index); kind != sheet.Bare || text != "true" && text != "false" {
			return false
		}
		found = true
	}
	return found
}
