package sheet

import (
	"bytes"
	"cmp"
	"testing"

	"github.com/xuri/excelize/v2"
)

// TestWhatExcelizeStreamsLose holds the reasons for this package's own xlsx code.
// If excelize ever fails it, that code can go.
func TestWhatExcelizeStreamsLose(t *testing.T) {
	var data bytes.Buffer
	theirs := excelize.NewFile()
	defer theirs.Close()
	stream, err := theirs.NewStreamWriter("Sheet1")
	if err != nil {
		t.Fatal(err)
	}
	if err := cmp.Or(stream.SetRow("A1", []any{2.0 / 3, 3.831, "3.831"}), stream.Flush(), theirs.Write(&data)); err != nil {
		t.Fatal(err)
	}
	rows, err := theirs.GetRows("Sheet1", excelize.Options{RawCellValue: true})
	if err != nil || rows[0][0] != "0.666666666666666" || rows[0][1] != rows[0][2] {
		t.Errorf("excelize gave %q, %v", rows, err)
	}

	ours, err := OpenWorkbook(data.Bytes())
	if err != nil {
		t.Fatal(err)
	}
	g, err := ours.Grid(ours.Sheets[0], 0)
	if err != nil {
		t.Fatal(err)
	}
	for c, want := range []Kind{Number, Number, Text} {
		if text, kind := g.Cell(0, c); kind != want || text != rows[0][c] {
			t.Errorf("cell %d is %q of kind %d, want kind %d", c, text, kind, want)
		}
	}
}
