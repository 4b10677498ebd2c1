package table

import (
	"bytes"
	"errors"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

func TestAHeaderOfTwoRows(t *testing.T) {
	want := Of("name", "Alfa", "type", "roro", "loa_m", 182.88, "breadth_m", 24.384, "lane_m", 3000, "IMO", 9123457)
	for _, header := range []string{
		"Vessel,Type,Dimensions (ft),,Capacity,IMO\n,,LOA,Beam,Lane metres,",
		"Fleet list\nVessel,Type,Dimensions,,Lane metres,IMO\n,,LOA (ft),Beam (ft),,",
		"Vessel,Type,Dimensions,,Lane metres,IMO\n,,LOA,Beam,,\n,,ft,ft,m,",
		"Vessel,Type,Dimensions (ft),,,IMO\n,,LOA,Beam,Lane metres,",
		"Ship,,Dimensions (ft),,Other,\nName,Type,LOA,Beam,Lane metres,IMO",
		"Vessel,Type,Length (ft),Size (ft),Capacity,IMO\n,,overall,Beam,Lane metres,",
	} {
		wantCells(t, Parse(header+"\nAlfa,Ro-Ro,600,80,3000,9123457"), want)
	}
	draughts := Parse("Type,Size,,Draught,\n,LOA,Beam,design,scantling\nroro,190,26,6.5,7")
	wantCells(t, draughts, Of("type", "roro", "loa_m", 190, "breadth_m", 26, "design_draught_m", 6.5, "Draught scantling", 7))
	wantMention(t, strings.Join(draughts.Warnings(), "\n"), "did you mean draught_m")
	wantCells(t, Parse("Type,Deadweight,Lanes\n,DWT,LM\nroro,9000,3000"), Of("type", "roro", "dwt_t", 9000, "lane_m", 3000))
}

func TestMergedCellsCountInEachRow(t *testing.T) {
	book, err := excelize.OpenReader(strings.NewReader(workbookOf(t, testSheet{"Fleet", [][]any{
		{"Vessel", "Type", "Lpp"},
		{nil, nil, "m"},
		{"Alfa", "Ro-Ro", formatted{600, `0\ \f\t`}},
		{"Beta"},
		{"Gamma", nil, 150},
		{"Delta", "Ro-Pax"},
	}})))
	if err != nil {
		t.Fatal(err)
	}
	var data bytes.Buffer
	err = errors.Join(book.MergeCell("Fleet", "B2", "B3"), book.MergeCell("Fleet", "C4", "C6"), book.MergeCell("Fleet", "D4", "D5"), book.Write(&data))
	if err != nil {
		t.Fatal(err)
	}
	got := Parse(data.String())
	wantCells(t, got, Of("name", []string{"Alfa", "Beta", "Gamma", "Delta"}, "type", []string{"roro", "roro", "roro", "ropax"},
		"lpp_m", []any{182.88, 182.88, 150, nil}))
	wantMention(t, strings.Join(got.Warnings(), "\n"), "merged", "row 5")
}
