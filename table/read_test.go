package table

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/navarch-go/navarch/internal/textfile"
)

// cellsOf lists each column as "name:kind" and then its cells.
func cellsOf(tb testing.TB, t *Table) [][]string {
	tb.Helper()
	if err := t.Err(); err != nil {
		tb.Fatal(err)
	}
	var columns [][]string
	for _, c := range t.columns {
		columns = append(columns, append([]string{c.name + ":" + c.kind.String()}, t.Strings(c.name)...))
	}
	return columns
}

func wantCells(tb testing.TB, got, want *Table) {
	tb.Helper()
	if diff := cmp.Diff(cellsOf(tb, want), cellsOf(tb, got)); diff != "" {
		tb.Errorf("-want +got:\n%s", diff)
	}
}

func wantMention(tb testing.TB, message string, parts ...string) {
	tb.Helper()
	for _, part := range parts {
		if !strings.Contains(message, part) {
			tb.Errorf("message %q lacks %q", message, part)
		}
	}
}

func wantRefusal(tb testing.TB, t *Table, parts ...string) {
	tb.Helper()
	if t.Err() == nil {
		tb.Fatalf("read as %q, want an error with %q", cellsOf(tb, t), parts)
	}
	wantMention(tb, t.Err().Error(), parts...)
}

var twoShips = Of("name", []string{"Ærø", "Skåne"}, "type", []string{"roro", "ropax"},
	"lane_m", []float64{3831, 1500}, "lpp_m", []float64{182.88, 152.4})

const twoShipsCSV = "name,type,lane_m,lpp_m\nÆrø,roro,3831,182.88\nSkåne,ropax,1500,152.4\n"

func TestFilesAsPeopleSaveThem(t *testing.T) {
	swap := func(pairs ...string) string { return strings.NewReplacer(pairs...).Replace(twoShipsCSV) }
	encoded := func(e encoding.Encoding) string {
		text, err := e.NewEncoder().String(twoShipsCSV)
		if err != nil {
			t.Fatal(err)
		}
		return text
	}
	for name, text := range map[string]string{
		"clean":              twoShipsCSV,
		"BOM":                "\ufeff" + twoShipsCSV,
		"UTF-16":             encoded(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)),
		"UTF-16 big-endian":  encoded(unicode.UTF16(unicode.BigEndian, unicode.UseBOM)),
		"UTF-16 unmarked":    encoded(unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)),
		"UTF-32":             encoded(utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)),
		"Windows-1252":       encoded(charmap.Windows1252),
		"CRLF":               swap("\n", "\r\n"),
		"CR":                 swap("\n", "\r"),
		"no last line end":   strings.TrimSpace(twoShipsCSV),
		"tabs":               swap(",", "\t"),
		"bars":               swap(",", "|"),
		"spaces":             swap(",", " , "),
		"trailing separator": swap("\n", ",\n"),
		"empty first column": "," + swap("\n", "\n,"),
		"blank rows":         swap("\n", "\n\n,,,\n  \n"),
		"sep line":           "sep=;\r\n" + swap(",", ";"),
		"decimal commas":     swap(",", ";", ".", ","),
		"thousands points":   swap(",", ";", ".", ",", "3831", "3.831", "1500", "1.500"),
		"thousands commas":   swap("3831", `"3,831"`, "1500", `"1,500"`),
		"thousands spaces":   swap(",", ";", ".", ",", "3831", "3\u00a0831", "1500", "1 500"),
		"Swiss thousands":    swap("3831", "3'831", "1500", "1’500"),
		"quoted commas":      swap("182.88", `"182,88"`, "152.4", `"152,4"`),
		"exponents":          swap("3831", "3.831E+03", "152.4", "1524e-1"),
		"all quoted":         `"` + strings.TrimSuffix(swap(",", `", "`, "\n", "\"\n\""), `"`),
		"title":              "Our fleet, 2024\nUpdated,12,May\n\n" + twoShipsCSV,
		"title over semis":   "Fleet, all ships\n" + swap(",", ";", ".", ","),
		"title is a column":  "Vessel,,,\n" + twoShipsCSV,
		"group names":        "Ship,,Size,\n" + twoShipsCSV,
		"comments":           "# Exported today\n```csv\n" + swap("Skåne", "# next\nSkåne") + "```\n",
		"joined files":       swap("Skåne", "name,type,lane_m,lpp_m\nSkåne"),
		"typed headers":      swap("name,type,lane_m,lpp_m", "Vessel,Ship Type,Lane metres,LBP"),
		"typed values":       swap("roro", "Ro-Ro", "ropax", " RO-PAX "),
		"feet":               swap("lpp_m", "Lpp (ft)", "182.88", "600", "152.4", "500"),
		"row of units":       swap("lane_m,lpp_m", "Lanes,Lpp\n,-,[km],ft", "3831", "3.8310", "1500", "1.5", "182.88", "600", "152.4", "500"),
		"row of no units":    swap("lpp_m\n", "lpp_m\n,,-,-\n"),
		"full-width letters": swap("roro", "ｒｏｒｏ", "3831", "３８３１"),
		"units in cells":     swap("182.88", "600 ft", "152.4", "152.4m"),
		"JSON records":       `[{"name":"\u00c6rø","type":"roro","lane_m":3831,"lpp_m":182.88}, {"lpp_m":"152.4","lane_m":1.5e3,"type":"Ro-Pax","name":"Skåne"}]`,
		"JSON lines":         `{"name":"Ærø","type":"roro","LM":3831,"Lpp [ft]":600}` + "\n" + `{"name":"Skåne","type":"ropax","LM":1500,"Lpp [ft]":500}`,
		"JSON columns":       `{"name":["Ærø","Skåne"],"type":["roro","ropax"],"lane_m":[3831,1500],"lpp_m":[182.88,152.4]}`,
		"JSON of pandas":     `{"name":{"0":"Ærø","1":"Skåne"},"type":{"0":"roro","1":"ropax"},"lane_m":{"0":3831,"1":1500},"lpp_m":{"0":182.88,"1":152.4}}`,
		"JSON split":         `{"columns":["name","type","lane_m","lpp_m"],"index":[0,1],"data":[["Ærø","roro",3831,182.88],["Skåne","ropax",1500,152.4]]}`,
		"JSON wrapped":       `{"version":1,"ships":[{"name":"Ærø","type":"roro","lane_m":3831,"lpp_m":182.88},{"name":"Skåne","type":"ropax","lane_m":1500,"lpp_m":152.4}]}`,
	} {
		t.Run(name, func(t *testing.T) {
			got := Parse(text)
			wantCells(t, got, twoShips)
			if len(got.Warnings()) > 0 {
				t.Errorf("warnings: %q", got.Warnings())
			}
		})
	}
}

func TestAmbiguityNamesTheOptionThatSettlesIt(t *testing.T) {
	lanes := func(v float64) *Table { return Of("type", "roro", "lane_m", v) }
	for _, c := range []struct {
		text    string
		message []string
		option  Option
		want    *Table
	}{
		{"type,lane_m\nroro,\"1,500\"", []string{`row 2: lane_m is "1,500"`, "1500", "1.5", `navarch.Decimal(".")`, "--decimal"}, Decimal("."), lanes(1500)},
		{"type;lane_m\nroro;1,500", []string{"--decimal"}, Decimal(","), lanes(1.5)},
		{"type;lane_m\nroro;1.500", []string{"--decimal"}, Decimal(","), lanes(1500)},
		{"lane_m\n1,500", []string{"--decimal"}, Decimal("."), Of("lane_m", 1500)},
		{`[{"lane_m": "1,500 m"}]`, []string{"--decimal"}, Decimal("."), Of("lane_m", 1500)},
		{"lpp_m;loa_m;lane_m\n1,5;2.5;1,500", []string{"--decimal"}, Decimal("."), Of("lpp_m", 1.5, "loa_m", 2.5, "lane_m", 1500)},
		{"Beam,Breadth\n25,26", []string{`"Beam" and "Breadth" are both breadth_m`, `navarch.Skip("Breadth")`, `--skip "Breadth"`}, Skip("breadth"), Of("breadth_m", 25)},
		{"lpp_m,lpp_m\n1,2", []string{`--skip "#2"`}, ReadAs("#2", "other"), Of("lpp_m", 1, "other", 2)},
		{"DWT (tons)\n100", []string{`states "tons"`, "long tons", `--column "DWT (tons)=dwt_t [t]"`}, ReadAs("DWT (tons)", "dwt_t [long tons]"), Of("dwt_t", 101.60469088)},
		{"Speed (Mach)\n22", []string{`states "Mach"`, "km/h"}, ReadAs("Speed (Mach)", "speed_knots"), Of("speed_knots", 22)},
		{"Lpp [kg]\n22", []string{`states "kg"`}, Verbatim(), Of("Lpp [kg]", 22)},
		{"type,Lpp [m]\n,ft\nroro,600", []string{"in m by its header but in ft"}, ReadAs("Lpp [m]", "lpp [ft]"), Of("type", "roro", "lpp_m", 182.88)},
		{"type,Lpp\n,furlongs\nroro,1", []string{`states "furlongs"`}, Skip("Lpp"), Of("type", "roro")},
		{"1000,2000\n3,4", []string{"no header", "--header-row 1"}, HeaderRow(1), Of("1000", 3, "2000", 4)},
		{"name\nÃ\xebl", []string{"line 2 mixes UTF-8", "--encoding"}, Encoding("windows-1252"), Of("name", "Ãƒël")},
	} {
		t.Run(c.text, func(t *testing.T) {
			wantRefusal(t, Parse(c.text), c.message...)
			wantCells(t, Parse(c.text, c.option), c.want)
		})
	}
}

func TestDoubtsAreWarnings(t *testing.T) {
	for _, c := range []struct {
		text, warning string
		want          *Table
	}{
		{"lpp_m\n1.5\n2,25", "mixes decimal points and decimal commas", Of("lpp_m", []float64{1.5, 2.25})},
		{"type,dwt_t\nroro,1\nroro,2\nTotal,3", "row 4 is a row of totals", Of("type", "roro", "dwt_t", []float64{1, 2})},
		{"dwt_t,type\n1,roro\n2", "row 3 has fewer cells", Of("dwt_t", []float64{1, 2}, "type", []string{"roro", ""})},
		{"name\n\xc0\xe2\xf0\xee\xf0\xe0", "--encoding", Of("name", "Àâðîðà")},
		{"type,Draft\nroro,final", `"Draft" holds no numbers`, Of("type", "roro", "Draft", "final")},
		{"power_kw,power_mw\n1000,2", "are one quantity", Of("power_kw", 1000, "power_mw", 2)},
		{"9,8,7\ntype,lane_m,gt,x\nroro,1,2,3", "numbers above it left out", Of("type", "roro", "lane_m", 1, "gt", 2, "x", 3)},
	} {
		got := Parse(c.text)
		wantCells(t, got, c.want)
		wantMention(t, strings.Join(got.Warnings(), "\n"), c.warning)
	}
	wantCells(t, Parse("name\n\xc0\xe2\xf0\xee\xf0\xe0", Encoding("windows-1251")), Of("name", "Аврора"))
}

func TestBadCellsAreKeptAsTypedAndLocated(t *testing.T) {
	for _, bad := range []string{"about 20", "inf", "1e999", "#DIV/0!", "12 kg", "1.2.3", "12,34,5", "20-22", "0x10", "1_000", "10²", "6½"} {
		got := Parse("Fleet\n\ntype;Lpp\nroro;n/a\n\nroro;-\nroro;" + bad + "\nroro;150")
		c, err := got.Column("lpp_m")
		if err != nil {
			t.Fatal(err)
		}
		if !c.IsMissing(0) || !c.IsMissing(1) || !c.IsUnreadable(2) || c.Text(2) != bad || c.Text(3) != "150" {
			t.Errorf("%s gave %q", bad, got.Strings("lpp_m"))
		}
		wantMention(t, got.Locate(2), "the text, row 7")
		wantMention(t, strings.Join(got.Warnings(), "\n"), "row 7: Lpp is", bad, "must be a number")
	}
	wantMention(t, strings.Join(Parse("Owner,type,gt\nAlfa,,pending").Warnings(), ""), `gt is "pending"`)
	wantMention(t, Parse("name,gt\n\"two\r\nlines\",1\nx,2").Locate(1), "row 4")
	wantMention(t, Parse("[\n{\"gt\": 1},\n\n{\"gt\": 2}]").Locate(1), "row 4")
}

func TestUnknownColumnsPassThrough(t *testing.T) {
	for _, cells := range [][]string{
		{"0012345", "9123456"}, {"+4512345678", "12"}, {"12345678901234567890", "1"}, {"12E3", "7"}, {"n/a", "left"},
		{"-", "-"}, {"1,2", "3"}, {"1,500", "7"}, {"123 456 789", "1"}, {"5 m", "6"}, {"2024-01-05", ""}, {"TRUE", "FALSE"},
		{"(1)", "2"}, {"1", "2 "}, {`say "hi"`, "two\nlines"},
	} {
		text := "lpp_m,code"
		for _, cell := range cells {
			if strings.ContainsAny(cell, ",\"\n") || cell != strings.TrimSpace(cell) {
				cell = `"` + strings.ReplaceAll(cell, `"`, `""`) + `"`
			}
			text += "\n1.5," + cell
		}
		wantCells(t, Parse(text), Of("lpp_m", 1.5, "code", cells))
	}
	wantCells(t, Parse("lpp_m;cost;;cost\n1,5;1.234,5;x;2,5"), Of("lpp_m", 1.5, "cost", 1234.5, "column_3", "x", "cost_2", 2.5))
	wantCells(t, Parse(`{"imo": "9123456", "tags": ["a", "]"], "bulb": "Y"}`), Of("imo", "9123456", "tags", `["a", "]"]`, "bulb", true))
	wantCells(t, Parse(`[["gt"], [1, "x"]]`), Of("gt", 1, "column_2", "x"))
	wantCells(t, Parse("name\tgt\n\"Big\" ship\t1"), Of("name", `"Big" ship`, "gt", 1))
}

func TestBrokenFilesSayWhy(t *testing.T) {
	for text, want := range map[string]string{
		"":                                 "it is empty",
		"type,lane_m\nroro,1,500":          "row 2 has 3 cells, but the header has 2",
		"name,gt\na,1\n\"b,2\nc,3":         "line 3 opens a quote",
		"name,gt\n\"a,1\n\"b\",2":          "line 2 opens a quote",
		"[{\"gt\": 1},\n{\"gt\": 2,}]":     "line 2 is not valid JSON",
		"[{\"gt\": 1}\n":                   "not valid JSON",
		`[{"gt": 1, "gt": 2}]`:             `the key "gt" twice`,
		`[{"gt": 1}, 2]`:                   "a list of records",
		`{"a": [1], "b": [1, 2]}`:          "do not have the same rows",
		`{"a": [{}], "b": [{}]}`:           "more than one table",
		"PK\x03\x04 cut short":             "the workbook is damaged",
		"\xd0\xcf\x11\xe0":                 "old xls workbook",
		"\x7fELF\x02\x01\x01\x00\x00\x00":  "not a text file",
		"a" + strings.Repeat(",a", 20_000): "limit of 16,384 columns",
	} {
		wantRefusal(t, Parse(text), "cannot read the text: ", want)
	}
	for want, option := range map[string]Option{
		`did you mean "name"`: Skip("nme"), `no sheet "A"`: Sheet("A"), "is not an encoding": Encoding("x"), "decimal mark": Decimal(";"),
		"separator": Separator("ab"), "1 or more": HeaderRow(0), "row 9 is blank": HeaderRow(9), "give a name": ReadAs("name", ""),
	} {
		wantRefusal(t, Parse(twoShipsCSV, option), want)
	}
}

func TestReadFromDisk(t *testing.T) {
	folder := t.TempDir()
	path := filepath.Join(folder, "fleet #2.CSV")
	twoShips.Save(path)
	wantCells(t, Read(path), twoShips)
	if data, _ := os.ReadFile(path); !bytes.Equal(data, []byte("\ufeff"+twoShipsCSV)) {
		t.Errorf("saved %q", data)
	}
	wantRefusal(t, Read(filepath.Join(folder, "flet #2.CSV")), `flet #2.CSV`, `did you mean "fleet #2.CSV"`)
	wantRefusal(t, Read(folder), "cannot read "+folder)

	if err := os.Truncate(path, textfile.MaxBytes+1); err != nil {
		t.Skip("no room for a sparse file:", err)
	}
	wantRefusal(t, Read(path), "limit of 2 GiB")
}
