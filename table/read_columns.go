package table

import (
	"fmt"
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/navarch-go/navarch/display"
	"github.com/navarch-go/navarch/internal/numeral"
	"github.com/navarch-go/navarch/internal/sheet"
	"github.com/navarch-go/navarch/ship"
)

// blockRows is how many rows are read a column at a time; their text stays in the processor's cache.
const blockRows = 512

func (r *reading) columns(fields []*field) ([]*Column, error) {
	numbers, texts := make([]*numberReader, len(fields)), make([]*textReader, len(fields))
	for i, f := range fields {
		if f.spec == nil && !r.startsWithText(f) || f.spec != nil && f.spec.Kind == Number {
			numbers[i] = &numberReader{reading: r, field: f, values: make([]float64, r.grid.Len())}
		} else {
			texts[i] = r.newTextReader(f)
		}
	}
	task := display.Start("Reading "+r.name, r.grid.Len())
	defer task.Finish()
	for from := 0; from < r.grid.Len(); from += blockRows {
		to := min(from+blockRows, r.grid.Len())
		for i := range fields {
			if numbers[i] != nil {
				numbers[i].scan(from, to)
			} else {
				texts[i].scan(from, to)
			}
		}
		task.Add(to - from)
		if err := display.Context().Err(); err != nil {
			return nil, err
		}
	}
	columns, marks := make([]*Column, len(fields)), r.decimalMarks(numbers)
	for i, f := range fields {
		if numbers[i] != nil {
			var err error
			if columns[i], err = numbers[i].column(marks); err != nil {
				return nil, err
			}
		}
		if columns[i] == nil {
			if texts[i] == nil {
				texts[i] = r.newTextReader(f)
				texts[i].scan(0, r.grid.Len())
			}
			columns[i] = texts[i].column()
		}
		if f.spec == nil && f.unit != "" {
			columns[i] = columns[i].Described(Spec{Name: f.name, Label: f.name, Unit: f.unit, Kind: columns[i].kind, Decimals: AutoDecimals})
		}
		r.warnOfUnreadable(f, columns[i])
	}
	r.warnOfNearMisses(fields, columns)
	return columns, nil
}

// startsWithText spares most text columns a trial as numbers.
func (r *reading) startsWithText(f *field) bool {
	if r.grid.Len() == 0 {
		return true
	}
	text, _ := r.grid.Cell(0, f.index)
	_, isNumber := numeral.Parse(text)
	return !isNumber && !numeral.Missing(strings.TrimSpace(text))
}

func (r *reading) warnOfUnreadable(f *field, c *Column) {
	first, count := 0, 0
	for row := len(c.texts) - 1; row >= 0 && c.kind != Text; row-- {
		if c.texts[row] != "" {
			first, count = row, count+1
		}
	}
	if count == 0 {
		return
	}
	wanted := "a number"
	if c.kind == Bool {
		wanted = "true or false"
	} else if f.spec.Unit != "" {
		wanted += " in " + f.spec.Unit + " or a unit that converts to it"
	}
	r.warn("row %d%s: %s is %q: must be %s", r.grid.Line(first), andMore(count-1), f.header, c.texts[first], wanted)
}

// canonical gives the usual spelling of the values that tables are most often filtered by.
var canonical = map[string]func(string) (fmt.Stringer, error){
	"type":    func(text string) (fmt.Stringer, error) { return ship.ParseType(text) },
	"hull":    func(text string) (fmt.Stringer, error) { return ship.ParseHull(text) },
	"density": func(text string) (fmt.Stringer, error) { return ship.ParseDensity(text) },
}

// textReader reads a column as text. Free text stays as it is; keywords and labels are tidied.
type textReader struct {
	*reading
	*field
	texts  []string
	tidied map[string]string // nil for free text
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
		text = norm.NFC.String(strings.TrimSpace(strings.ReplaceAll(text, "\u00a0", " ")))
		if numeral.Missing(text) {
			return ""
		}
		if parse := canonical[t.spec.Name]; parse != nil {
			if value, err := parse(norm.NFKC.String(text)); err == nil {
				return value.String()
			}
		}
	}
	if t.delimiter != 0 {
		text = sheet.Unguard(text)
	}
	return strings.Clone(text)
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
