package table

import (
	"bufio"
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/navarch-go/navarch/internal/sheet"
)

const (
	tableSheet = "Table"
	notesSheet = "Notes"
)

// writeWorkbook writes the table under a frozen row of labels and units, with numbers
// in full but shown rounded. The caption, warnings and notes go on a second sheet.
func (t *Table) writeWorkbook(w *bufio.Writer) error {
	columns := t.savedColumns()
	if t.rows >= sheet.SheetRows || len(columns) > sheet.MaxColumns {
		return fmt.Errorf("a sheet holds %d rows of %d columns, and the table has %d of %d: save it as CSV",
			sheet.SheetRows-1, sheet.MaxColumns, t.rows, len(columns))
	}
	book := sheet.NewWriter(w)
	err := t.writeSheet(book, columns)
	for i, line := range union(union(nil, t.caption), slices.Concat(t.warnings, t.notes)...) {
		if i == 0 {
			book.Sheet(notesSheet, nil)
		}
		book.Row()
		err = cmp.Or(err, book.Text(line, 0))
	}
	if err != nil {
		return err
	}
	return book.Close()
}

func (t *Table) writeSheet(book *sheet.Writer, columns []*Column) error {
	widths, styles := make([]int, len(columns)), make([]int, len(columns))
	for i, c := range columns {
		widths[i] = columnWidth(c)
		if decimals := c.Spec().Decimals; c.kind == Number && decimals >= 0 {
			styles[i] = book.Style(sheet.Style{Format: strings.TrimSuffix("0."+strings.Repeat("0", decimals), ".")})
		}
	}
	book.Sheet(tableSheet, widths)
	book.Row()
	for _, c := range columns {
		heading, format := workbookHeading(c)
		if err := book.Text(heading, book.Style(sheet.Style{Format: format, Heading: true})); err != nil {
			return fmt.Errorf("a column's name is %w", err)
		}
	}
	return t.writeRows(func(row int) error {
		book.Row()
		for i, c := range columns {
			switch v, isNumber := c.Float(row); {
			case isNumber && c.kind == Bool:
				book.Bool(v != 0)
			case isNumber:
				book.Number(v, styles[i])
			case c.IsMissing(row):
				book.Skip()
			default:
				if err := book.Text(c.Text(row), 0); err != nil {
					return fmt.Errorf("%s: %s is %w: save the table as CSV", t.Locate(row), c.name, err)
				}
			}
		}
		return nil
	})
}

// workbookHeading returns the label and unit if they read back as this column. Otherwise it
// returns the name, and a format that shows the unit after it.
func workbookHeading(c *Column) (heading, format string) {
	spec := c.Spec()
	m := matchHeader(spec.Heading())
	if m.fits && len(m.specs) == 1 && m.specs[0].Name == c.name && m.specs[0].Unit == spec.Unit && !c.HasUnreadable() && !holdsBadSetting(c) {
		return spec.Heading(), ""
	}
	if spec.Unit != "" {
		format = `@" [` + strings.ReplaceAll(spec.Unit, `"`, "") + `]"`
	}
	return c.name, format
}

func columnWidth(c *Column) int {
	const sampleRows, narrowest, widest = 100, 8, 50
	width := max(narrowest, utf8.RuneCountInString(c.Spec().Heading()))
	for _, text := range c.texts[:min(len(c.texts), sampleRows)] {
		width = max(width, utf8.RuneCountInString(text))
	}
	return min(width, widest) + 3
}
