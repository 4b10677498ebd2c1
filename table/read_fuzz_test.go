package table

import (
	"archive/zip"
	"bytes"
	"io"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

// checkSound fails unless what was read is an error or a table that can be shown and written.
func checkSound(t *testing.T, got *Table) {
	if got.Err() != nil {
		return
	}
	if err := New(got.columns...).Err(); err != nil {
		t.Fatal(err)
	}
	for _, c := range got.columns {
		for i := range c.Len() {
			if v, _ := c.Float(i); math.IsInf(v, 0) || c.Len() != got.Len() {
				t.Fatalf("%s has %d of %d rows, and holds %v", c.name, c.Len(), got.Len(), v)
			}
		}
	}
	for _, format := range []string{"csv", "json", "md", "tex"} {
		written(t, got, format)
	}
}

// TestShuffledPieces reaches the odd layouts in an ordinary test run, without the fuzzer.
func TestShuffledPieces(t *testing.T) {
	pieces := slices.Concat(strings.Fields(`type Lpp gt bulb name x Total 1 1.500 1,500 1.5 1e308 n/a - ft km [ ] ( ) { } : " "" ' # = % é sep= true null "a":`),
		slices.Repeat([]string{",", ",", ";", "\t", "\n", "\n", "\r", " "}, 2), []string{"\xe9", "\x00", "\u00a0"})
	random := rand.New(rand.NewPCG(5, 6))
	for range 5000 {
		var text strings.Builder
		for range random.IntN(24) {
			text.WriteString(pieces[random.IntN(len(pieces))])
		}
		checkSound(t, Parse(text.String()))
	}
}

func FuzzParse(f *testing.F) {
	for _, seed := range []string{
		twoShipsCSV, "sep=;\nFleet\r\nType;Lpp (ft);x\r\n;[m];t\r\n\"Ro-Pax\";1.234,5;(5)\r\nTotal;1;2", "\xff\xfea\x00\t\x00",
		"# c\nbulb\tSpeed km/h\ty\nY\t1 500 kn\t'=1", `[{"gt": 1e3, "a": {"b": ["\""]}}, {"c": null}]`, `{"a": [1], "b": ["2"]}`,
		`{"columns": ["a"], "data": [[1]]}`, "{\"a\": 1}\n{\"b\": true}",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) { checkSound(t, Parse(text)) })
}

// FuzzWorksheet changes the sheet inside a sound archive; changes to the archive would stop at its checksums.
func FuzzWorksheet(f *testing.F) {
	const part = "xl/worksheets/sheet1.xml"
	book := workbookOf(f, testSheet{"A", [][]any{{"gt", "Lpp", "x"}, {formatted{1, "0%"}, formatted{2, "h:mm"}, formatted{3, "yy"}}, {"=1", true, formatted{1, `0 "m"`}}}})
	original, err := zip.NewReader(strings.NewReader(book), int64(len(book)))
	if err != nil {
		f.Fatal(err)
	}
	seed, _ := original.Open(part)
	text, _ := io.ReadAll(seed)
	f.Add(text[bytes.Index(text, []byte("<sheetData")):bytes.Index(text, []byte("</worksheet"))])
	f.Fuzz(func(t *testing.T, worksheet []byte) {
		var data bytes.Buffer
		archive := zip.NewWriter(&data)
		for _, file := range original.File {
			if file.Name != part {
				_ = archive.Copy(file)
			}
		}
		changed, _ := archive.CreateHeader(&zip.FileHeader{Name: part})
		_, _ = changed.Write(worksheet)
		if err := archive.Close(); err != nil {
			t.Fatal(err)
		}
		checkSound(t, Parse(data.String()))
	})
}
