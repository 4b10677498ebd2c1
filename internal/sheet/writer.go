package sheet

import (
	"archive/zip"
	"bufio"
	"cmp"
	"compress/flate"
	"encoding/xml"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode/utf16"
	"unicode/utf8"
)

// What one sheet of an xlsx workbook holds.
const (
	SheetRows      = 1 << 20
	CellCharacters = 32_767
)

// ErrLongText refuses text that a cell cannot hold.
var ErrLongText = fmt.Errorf("longer than the %d characters that a sheet's cell holds", CellCharacters)

// Style is how a cell is shown. The zero Style is a plain cell.
type Style struct {
	Format  string // such as "0.00"
	Heading bool
}

// Writer streams an xlsx workbook (ECMA-376, SpreadsheetML) that has no formulas and no clock time in it.
type Writer struct {
	archive     *zip.Writer
	part        *bufio.Writer // keeps its first error for Flush
	err         error
	sheets      []string
	styles      []Style
	row, column int
	cell        []byte
}

const (
	mainSpace = `xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"`
	linkTypes = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
	partTypes = "application/vnd.openxmlformats-officedocument.spreadsheetml."
)

// NewWriter starts a workbook, which needs at least one Sheet and then Close.
func NewWriter(w io.Writer) *Writer {
	archive := zip.NewWriter(w)
	archive.RegisterCompressor(zip.Deflate, func(w io.Writer) (io.WriteCloser, error) { return flate.NewWriter(w, flate.BestSpeed) })
	return &Writer{archive: archive, part: bufio.NewWriterSize(io.Discard, 1<<16), styles: []Style{{}}}
}

func (w *Writer) startPart(name, text string) {
	flushErr := w.part.Flush()
	part, err := w.archive.CreateHeader(&zip.FileHeader{Name: name, Method: zip.Deflate, Modified: time.Date(1980, 1, 1, 0, 0, 0, 0, time.UTC)})
	if w.err = cmp.Or(w.err, flushErr, err); w.err != nil {
		part = io.Discard
	}
	w.part.Reset(part)
	w.print(`<?xml version="1.0" encoding="UTF-8" standalone="yes"?>`+"\n%s", text)
}

func (w *Writer) print(format string, arguments ...any) { fmt.Fprintf(w.part, format, arguments...) }

// Sheet starts a sheet. Given the widths of its columns, in characters, it also freezes the first row.
func (w *Writer) Sheet(name string, widths []int) {
	w.endSheet()
	w.sheets, w.row, w.column = append(w.sheets, name), 0, 0
	w.startPart(fmt.Sprintf("xl/worksheets/sheet%d.xml", len(w.sheets)), "<worksheet "+mainSpace+">")
	if len(widths) > 0 {
		w.print(`<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews><cols>`)
		for i, width := range widths {
			w.print(`<col min="%d" max="%[1]d" width="%d" customWidth="1"/>`, i+1, width)
		}
		w.print("</cols>")
	}
	w.print("<sheetData>")
}

func (w *Writer) endSheet() {
	if w.row > 0 {
		w.print("</row>")
	}
	if len(w.sheets) > 0 {
		w.print("</sheetData></worksheet>")
	}
}

// Row starts the next row.
func (w *Writer) Row() {
	if w.row > 0 {
		w.print("</row>")
	}
	w.row, w.column = w.row+1, 0
	w.print(`<row r="%d">`, w.row)
}

// Style returns the number by which cells take a style.
func (w *Writer) Style(style Style) int {
	if !slices.Contains(w.styles, style) {
		w.styles = append(w.styles, style)
	}
	return slices.Index(w.styles, style)
}

// Skip leaves the next cell empty.
func (w *Writer) Skip() { w.column++ }

// Number writes the next cell with every digit.
func (w *Writer) Number(v float64, style int) {
	w.endCell(append(strconv.AppendFloat(w.startCell(style, "><v>"), v, 'G', -1, 64), "</v>"...))
}

// Bool writes the next cell.
func (w *Writer) Bool(v bool) {
	digit := "0"
	if v {
		digit = "1"
	}
	w.endCell(w.startCell(0, ` t="b"><v>`+digit+"</v>"))
}

// Text writes the next cell as text, whatever it looks like.
func (w *Writer) Text(text string, style int) error {
	if len(text) > CellCharacters && len(utf16.Encode([]rune(text))) > CellCharacters {
		return ErrLongText
	}
	w.endCell(append(append(w.startCell(style, ` t="inlineStr"><is><t xml:space="preserve">`), escape(text)...), "</t></is>"...))
	return nil
}

func (w *Writer) startCell(style int, rest string) []byte {
	w.column++
	cell := append(w.cell[:0], `<c r="`...)
	letters := len(cell)
	for n := w.column; n > 0; n = (n - 1) / 26 {
		cell = slices.Insert(cell, letters, byte('A'+(n-1)%26))
	}
	cell = append(strconv.AppendInt(cell, int64(w.row), 10), '"')
	if style != 0 {
		cell = append(strconv.AppendInt(append(cell, ` s="`...), int64(style), 10), '"')
	}
	return append(cell, rest...)
}

func (w *Writer) endCell(cell []byte) {
	w.cell = append(cell, "</c>"...)
	_, _ = w.part.Write(w.cell)
}

// notForXML matches control characters, and the start of text that looks like the escape for one.
var notForXML = regexp.MustCompile(`[\x00-\x08\x0b\x0c\x0e-\x1f\x{fffe}\x{ffff}]|_x[0-9A-Fa-f]{4}`)

func escape(text string) string {
	if !strings.ContainsFunc(text, func(r rune) bool { return r < ' ' || r > '~' }) && !strings.ContainsAny(text, `<>&"`) && !strings.Contains(text, "_x") {
		return text
	}
	text = notForXML.ReplaceAllStringFunc(text, func(found string) string {
		r, size := utf8.DecodeRuneInString(found)
		return fmt.Sprintf("_x%04X_%s", r, found[size:])
	})
	var escaped strings.Builder
	_ = xml.EscapeText(&escaped, []byte(text)) // a Builder cannot fail
	return escaped.String()
}

// Close writes the styles and the index of the sheets, and returns the first error of writing.
func (w *Writer) Close() error {
	w.endSheet()
	w.writeStyles()
	const links = `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">`
	const link = `<Relationship Id="rId%d" Type="` + linkTypes + `/%s" Target="%s"/>`
	const part = `<Override PartName="/xl/%s.xml" ContentType="` + partTypes + `%s+xml"/>`
	sheets, sheetLinks, sheetParts := "", "", ""
	for i, name := range w.sheets {
		path := fmt.Sprint("worksheets/sheet", i+1)
		sheets += fmt.Sprintf(`<sheet name="%s" sheetId="%d" r:id="rId%[2]d"/>`, escape(name), i+1)
		sheetLinks += fmt.Sprintf(link, i+1, "worksheet", path+".xml")
		sheetParts += fmt.Sprintf(part, path, "worksheet")
	}
	w.startPart("xl/workbook.xml", "<workbook "+mainSpace+` xmlns:r="`+linkTypes+`"><bookViews><workbookView/></bookViews><sheets>`+sheets+"</sheets></workbook>")
	w.startPart("xl/_rels/workbook.xml.rels", links+sheetLinks+fmt.Sprintf(link, len(w.sheets)+1, "styles", "styles.xml")+"</Relationships>")
	w.startPart("_rels/.rels", links+fmt.Sprintf(link, 1, "officeDocument", "xl/workbook.xml")+"</Relationships>")
	w.startPart("[Content_Types].xml", `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">`+
		`<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>`+
		fmt.Sprintf(part, "workbook", "sheet.main")+fmt.Sprintf(part, "styles", "styles")+sheetParts+"</Types>")
	return cmp.Or(w.err, w.part.Flush(), w.archive.Close())
}

func (w *Writer) writeStyles() {
	const firstCustomFormat = 164
	var formats, cells []string
	for _, style := range w.styles {
		format, font := 0, 0
		if style.Format != "" {
			format = firstCustomFormat + len(formats)
			formats = append(formats, fmt.Sprintf(`<numFmt numFmtId="%d" formatCode="%s"/>`, format, escape(style.Format)))
		}
		if style.Heading {
			font = 1
		}
		cells = append(cells, fmt.Sprintf(`<xf numFmtId="%d" fontId="%d" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1"/>`, format, font))
	}
	w.startPart("xl/styles.xml", "<styleSheet "+mainSpace+">")
	if len(formats) > 0 {
		w.print(`<numFmts count="%d">%s</numFmts>`, len(formats), strings.Join(formats, ""))
	}
	w.print(`<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>`+
		`<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>`+
		`<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>`+
		`<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>`+
		`<cellXfs count="%d">%s</cellXfs><cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`,
		len(cells), strings.Join(cells, ""))
}
