package script_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/navarch-go/navarch/kernel/script"
)

const typed = `import "strings"
import "github.com/navarch-go/navarch/ship"
// Ferry is a ship with decks.
type Ferry struct { Hull; decks int }
type Hull struct{ breadth float64 }
// Area is the deck area.
// It is in square metres.
func (f *Ferry) Area() float64 { return 0 }
ferry := Ferry{}
fleet := navarch.Of("lane_m", []float64{1, 2}, "my_owner", "x")`

// atCursor takes out the | that marks the cursor.
func atCursor(cell string) (string, int) {
	return strings.Replace(cell, "|", "", 1), strings.Index(cell, "|")
}

func TestComplete(t *testing.T) {
	h := newHarness(t)
	h.expect(typed, "")
	for _, each := range []struct{ cell, want, kind string }{
		{"nava|", "navarch", "package"},
		{"navarch.Si|", "navarch.Size", "function"},
		{"navarch.si|", "navarch.Size", "function"},
		{"x := math.Sqrt(math.P|)", "x := math.Sqrt(math.Pi)", "constant"},
		{"fmt.Println(\"größe\", strings.ToU|", "fmt.Println(\"größe\", strings.ToUpper", "function"},
		{"import \"slices\"\nslices.Rev|", "import \"slices\"\nslices.Reverse", "function"},
		{"ferry.|", "ferry.Area", "method"},
		{"ferry.br|", "ferry.breadth", "field"},
		{"Ferry{de|", "Ferry{decks", "field"},
		{"navarch.Size(fleet).\n\tSel|", "navarch.Size(fleet).\n\tSelect", "method"},
		{"%%\nt := fleet.Head(1)\nif t.Le|", "%%\nt := fleet.Head(1)\nif t.Len", "method"},
		{"for _, f := range []Ferry{} {\n\tf.de|", "for _, f := range []Ferry{} {\n\tf.decks", "field"},
		{`fleet.With("a", func(row navarch.Row) float64 { return row.Fl|`, `fleet.With("a", func(row navarch.Row) float64 { return row.Float`, "method"},
		{"func f(speed float64) { spe|", "func f(speed float64) { speed", "variable"},
		{"fle|", "fleet", "variable"},
		{"retu|", "return", "keyword"},
		{`fleet.Select("lpp|`, `fleet.Select("lpp_m`, "column"},
		{`fleet.Select("lane_m", "my_|")`, `fleet.Select("lane_m", "my_owner")`, "column"},
		{"import (\n\t\"gonum.org/v1/plot/plott|", "import (\n\t\"gonum.org/v1/plot/plotter", "package"},
		{"%re|", "%reset", "command"},
	} {
		cell, cursor := atCursor(each.cell)
		completion := h.Complete(cell, cursor)
		if !slices.ContainsFunc(completion.Matches, func(m script.Match) bool {
			return cell[:completion.Start]+m.Text+cell[completion.End:] == each.want && m.Kind == each.kind
		}) {
			t.Errorf("%q does not complete to the %s of %q: %v", each.cell, each.kind, each.want, completion)
		}
	}
	for _, each := range []string{"// fle|", "nothing.|", "1.|", "fleet.zz|", "{ hidden := 1 }; hid|", "!ls fle|", ")))fleet.|"} {
		if completion := h.Complete(atCursor(each)); len(completion.Matches) > 0 {
			t.Errorf("%q completes to %v", each, completion.Matches)
		}
	}
	h.expect("fleet.Len()", "=2")
}

func TestInspect(t *testing.T) {
	h := newHarness(t)
	h.expect(typed, "")
	for cell, want := range map[string]string{
		"navarch.Sh|ow(1)":          "func Show(values ...any)\n\nShow displays…",
		"navarch.Show(1, |":         "func Show(…",
		"navarch.Show(1)|":          "func Show(…",
		"fleet.With|":               "func (*Table).With(name string, value any) *Table\n\nWith adds…",
		`fleet.Select("lane|_m")`:   "column lane_m: …[m]…",
		`fleet.Select("unkn|own")`:  "func (*Table).Select(…",
		"fleet|":                    "var fleet *table.Table\n\nRows: 2. Columns: lane_m, my_owner.",
		"ferry.Area|()":             "func (*Ferry).Area() float64\n\nArea is the deck area.\nIt is in square metres.",
		"Ferry|":                    "type Ferry struct {…decks int\n}\n\nFerry is a ship with decks.\n\nMethods: Area.",
		"navarch.Table|":            "type table.Table…Methods: …With…",
		"ship|":                     "package ship…Package ship…",
		"math.Pow(2, |3)":           "func Pow(x float64, y float64) float64\n\nSee https://pkg.go.dev/math#Pow",
		"math.Pi|":                  "const math.Pi untyped float = 3.14159…",
		"speed := 20.0\nspe|ed + 1": "var speed float64",
	} {
		if help, found := h.Inspect(atCursor(cell)); !found || !matches(help, want) {
			t.Errorf("%q gives %q, want %q", cell, help, want)
		}
	}
	if help, found := h.Inspect(atCursor("unheardOf|")); found {
		t.Errorf("an unknown name gives %q", help)
	}
}

func TestIsComplete(t *testing.T) {
	h := newHarness(t)
	for want, cells := range map[script.Completeness][]string{
		script.Complete:   {"", "x := 1", "undefined + 1", "func f() {}\nf() // {", "%help", "!echo it's (", "x++", `"("`},
		script.Incomplete: {"for {", "func f(", "x := 1 +", "fleet.", "x := `text", "/* note", "[]int{1,\n2,", "!echo \\", "x := // note"},
		script.Invalid:    {"x := )", "1 2", `f("text`, "import 3", "a @"},
	} {
		for _, cell := range cells {
			if got, _ := h.IsComplete(cell); got != want {
				t.Errorf("%q is %s, want %s", cell, got, want)
			}
		}
	}
	if _, indent := h.IsComplete("for {\n\tif true {"); indent != "\t\t" {
		t.Errorf("indent is %q, want two tabs", indent)
	}
}

// FuzzEditing asks about every kind of unfinished text, none of which may cause a panic.
func FuzzEditing(f *testing.F) {
	for i := range len(typed) / 7 {
		f.Add(typed[:7*i], 7*i)
		f.Add(typed, 7*i)
	}
	f.Add("switch x := y.(type) { case int: x.", 35)
	f.Add("%% a\n!ls \\\nfunc (", -1)
	session, err := script.New(script.Options{})
	if err != nil {
		f.Fatal(err)
	}
	f.Fuzz(func(t *testing.T, cell string, cursor int) {
		session.IsComplete(cell)
		session.Inspect(cell, cursor)
		if c := session.Complete(cell, cursor); c.Start < 0 || c.Start > c.End || c.End > len(cell) {
			t.Errorf("completion replaces %d to %d of %d bytes", c.Start, c.End, len(cell))
		}
	})
}
