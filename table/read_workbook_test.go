package table

import (
	"archive/zip"
	"bytes"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

type testSheet struct {
	name string
	rows [][]any
}

// formatted is a cell with a number format.
type formatted struct {
	value  any
	format string
}

// workbookOf puts each sheet's rows at B2. Text that starts with = is a formula with no saved result.
func workbookOf(tb testing.TB, sheets ...testSheet) string {
	tb.Helper()
	book := excelize.NewFile()
	err := book.SetSheetName("Sheet1", sheets[0].name)
	for _, s := range sheets {
		_, sheetErr := book.NewSheet(s.name)
		err = errors.Join(err, sheetErr)
		for r, row := range s.rows {
			for c, value := range row {
				at, _ := excelize.CoordinatesToCellName(c+2, r+2)
				if cell, ok := value.(formatted); ok {
					style, styleErr := book.NewStyle(&excelize.Style{CustomNumFmt: &cell.format})
					value, err = cell.value, errors.Join(err, styleErr, book.SetCellStyle(s.name, at, at, style))
				}
				if text, ok := value.(string); ok && strings.HasPrefix(text, "=") {
					err = errors.Join(err, book.SetCellFormula(s.name, at, text[1:]))
				} else {
					err = errors.Join(err, book.SetCellValue(s.name, at, value))
				}
			}
		}
	}
	var data bytes.Buffer
	if err := errors.Join(err, book.Write(&data), book.Close()); err != nil {
		tb.Fatal(err)
	}
	return data.String()
}

func TestWorkbookCellsMeanWhatTheyShow(t *testing.T) {
	got := Parse(workbookOf(t, testSheet{"Fleet", [][]any{
		{"Fleet list"},
		{},
		{"IMO", "Delivered on", "Draft", "Beam", "Lane metres", "Sea margin", "eta_s", "Lpp", "bulb"},
		{formatted{12345, "0000000"}, formatted{45292, "dd/mm/yyyy"}, 6.125, "26,5", "3.831", formatted{0.15, "0%"}, formatted{0.98, "0.0%"}, formatted{600, `0.0 "ft"`}, true},
	}}))
	wantCells(t, got, Of("IMO", "0012345", "Delivered on", "2024-01-01", "draught_m", 6.125, "breadth_m", 26.5, "lane_m", 3831,
		"allowance_pct", 15, "eta_s", 0.98, "lpp_m", 182.88, "bulb", true))
	wantMention(t, got.Locate(0), "row 5")

	got = Parse(workbookOf(t, testSheet{"Fleet", [][]any{{"type", "gt", "lpp_m"}, {"roro", "=1+1", formatted{45292, "d-mmm"}}}}))
	wantMention(t, strings.Join(got.Warnings(), "\n"), "formula with no saved result", `lpp_m is "2024-01-01"`)
}

func TestChoiceOfSheet(t *testing.T) {
	notes := testSheet{"Read me", [][]any{{"Exported today"}}}
	ships := func(name string, lanes int) testSheet {
		return testSheet{name, [][]any{{"type", "lane_m"}, {"roro", lanes}}}
	}
	got := Parse(workbookOf(t, notes, ships("New", 1000)))
	if wantCells(t, got, Of("type", "roro", "lane_m", 1000)); len(got.Warnings()) > 0 {
		t.Errorf("warnings %q", got.Warnings())
	}
	path := filepath.Join(t.TempDir(), "book.xlsx")
	if err := os.WriteFile(path, []byte(workbookOf(t, notes, ships("New", 1000), ships("Old", 2000))), 0o644); err != nil {
		t.Fatal(err)
	}
	wantMention(t, strings.Join(Read(path).Warnings(), ""), `sheet "New" was read, and not "Old"`, `--sheet "Old"`)
	wantCells(t, Read(path, Sheet("old")), Of("type", "roro", "lane_m", 2000))
	wantMention(t, Read(path+"#Old").Locate(0), "book.xlsx#Old, row 3")
	wantRefusal(t, Read(path+"#Cargo"), `no sheet "Cargo"; its sheets are "Read me", "New", "Old"`)
}

func TestWorkbookThatUnpacksTooFarIsRefusedUnread(t *testing.T) {
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	for _, name := range []string{"xl/workbook.xml", "xl/worksheets/sheet1.xml"} {
		if _, err := archive.CreateRaw(&zip.FileHeader{Name: name, Method: zip.Deflate, UncompressedSize64: 600 << 20}); err != nil {
			t.Fatal(err)
		}
	}
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	wantRefusal(t, Parse(data.String()), "limit of 1 GiB")
}
