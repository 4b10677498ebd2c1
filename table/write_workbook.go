package table

import (
	"bufio"
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"
)

const (
	tableSheet = "Table"
	notesSheet = "Notes"
)

// writeWorkbook writes the table under a frozen row of labels and units, with numbers
// in full but shown rounded. The caption, warnings and notes go on a second sheet.
func (t *Table) writeWorkbook(w *bufio.Writer) error {
	columns := t.savedColumns()
	if t.rows >= excelize.TotalRows || len(columns) > excelize.MaxColumns {
		return fmt.Errorf("a sheet holds %d rows of %d columns, and the table has %d of %d: save it as CSV",
			excelize.TotalRows-1, excelize.MaxColumns, t.rows, len(columns))
	}
	book := excelize.NewFile()
	defer book.Close()
	properties := &excelize.DocProperties{Creator: "navarch"}
	if err := cmp.Or(book.SetSheetName("Sheet1", tableSheet), book.SetDocProps(properties), t.writeSheet(book, columns)); err != nil {
		return err
	}
	if lines := union(union(nil, t.caption), slices.Concat(t.warnings, t.notes)...); len(lines) > 0 {
		_, err := book.NewSheet(notesSheet)
		for i, line := range lines {
			err = cmp.Or(err, book.SetCellStr(notesSheet, fmt.Sprint("A", i+1), line))
		}
		if err != nil {
			return err
		}
	}
	return book.Write(w)
}

func (t *Table) writeSheet(book *excelize.File, columns []*Column) error {
	stream, err := book.NewStreamWriter(tableSheet)
	if err != nil {
		return err
	}
	cells, styles := make([]any, len(columns)), make([]int, len(columns))
	for i, c := range columns {
		heading, style := workbookHeading(c)
		headerStyle, styleErr := book.NewStyle(style)
		cells[i] = excelize.Cell{StyleID: headerStyle, Value: escapeForWorkbook(heading)}
		if decimals := c.Spec().Decimals; c.kind == Number && decimals >= 0 {
			format := strings.TrimSuffix("0."+strings.Repeat("0", decimals), ".")
			styles[i], err = book.NewStyle(&excelize.Style{CustomNumFmt: &format})
		}
		if err = cmp.Or(err, styleErr, stream.SetColWidth(i+1, i+1, columnWidth(c))); err != nil {
			return err
		}
	}
	frozen := &excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"}
	if err := cmp.Or(stream.SetPanes(frozen), stream.SetRow("A1", cells)); err != nil {
		return err
	}
	err = t.writeRows(func(row int) error {
		for i, c := range columns {
			switch v, isNumber := c.Float(row); {
			case isNumber && c.kind == Bool:
				cells[i] = v != 0
			case isNumber:
				cells[i] = excelize.Cell{StyleID: styles[i], Value: v}
			case c.IsMissing(row):
				cells[i] = nil
			default:
				text := escapeForWorkbook(c.Text(row))
				if len(text) > excelize.TotalCellChars && len(utf16.Encode([]rune(text))) > excelize.TotalCellChars {
					return fmt.Errorf("%s: %s is longer than the %d characters that a sheet's cell holds: save the table as CSV", t.Locate(row), c.name, excelize.TotalCellChars)
				}
				cells[i] = text
			}
		}
		return stream.SetRow(fmt.Sprint("A", row+2), cells)
	})
	return cmp.Or(err, stream.Flush())
}

// workbookHeading returns the label and unit if they read back as this column. Otherwise it
// returns the name, in a style that shows the unit after it.
func workbookHeading(c *Column) (string, *excelize.Style) {
	spec := c.Spec()
	style := &excelize.Style{Font: &excelize.Font{Bold: true}, Border: []excelize.Border{{Type: "bottom", Style: 1, Color: "000000"}}}
	if m := matchHeader(spec.Heading()); m.fits && len(m.specs) == 1 && m.specs[0].Name == c.name && m.specs[0].Unit == spec.Unit && !c.HasUnreadable() {
		return spec.Heading(), style
	}
	if spec.Unit != "" {
		format := `@" [` + strings.ReplaceAll(spec.Unit, `"`, "") + `]"`
		style.CustomNumFmt = &format
	}
	return c.name, style
}

func columnWidth(c *Column) float64 {
	const sampleRows, narrowest, widest = 100, 8, 50
	width := max(narrowest, utf8.RuneCountInString(c.Spec().Heading()))
	for _, text := range c.texts[:min(len(c.texts), sampleRows)] {
		width = max(width, utf8.RuneCountInString(text))
	}
	return float64(min(width, widest) + 2)
}

// notForXML matches control characters, and the start of text that looks like the escape for one.
var notForXML = regexp.MustCompile(`[\x00-\x08\x0b\x0c\x0e-\x1f\x{fffe}\x{ffff}]|_x`)

func escapeForWorkbook(text string) string {
	return notForXML.ReplaceAllStringFunc(text, func(found string) string {
		r, size := utf8.DecodeRuneInString(found)
		return fmt.Sprintf("_x%04X_%s", r, found[size:])
	})
}
