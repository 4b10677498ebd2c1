package table_test

import (
	"context"
	"errors"
	"fmt"
	"math"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/navarch-go/navarch/display"
	"github.com/navarch-go/navarch/table"
)

func threeShips() *table.Table {
	return table.Of("name", []string{"A", "B", "C"}, "type", []string{"roro", "ropax", "roro"}, "lpp_m", []float64{200, math.NaN(), 100})
}

// flatten writes a table as "a,b;1,2".
func flatten(t *table.Table) string {
	if t.Err() != nil {
		return "error: " + t.Err().Error()
	}
	var rows []string
	for _, record := range t.Records() {
		rows = append(rows, strings.Join(record, ","))
	}
	return strings.Join(rows, ";")
}

func TestOperations(t *testing.T) {
	ships, half := threeShips(), func(r table.Row) float64 { return r.Float("lpp_m") / 2 }
	long := func(r table.Row) bool { return r.Float("lpp_m") > 150 }
	for name, c := range map[string]struct {
		table *table.Table
		want  string
	}{
		"of":            {table.Of("a", []int{1, 2}, "b", true, "c", "x"), "a,b,c;1,true,x;2,true,x"},
		"grid":          {table.Grid("a", []int{1, 2}, "b", []string{"x", "y"}), "a,b;1,x;1,y;2,x;2,y"},
		"cross":         {ships.Head(1).Select("name").Cross("v", []float64{1, 2}), "name,v;A,1;A,2"},
		"drop, rename":  {ships.Drop("type", "lpp_m").Rename("name", "id"), "id;A;B;C"},
		"with function": {ships.With("lpp_m", half).Select("lpp_m"), "lpp_m;100;NaN;50"},
		"with flag":     {ships.With("long", long).Select("long"), "long;true;NaN;false"},
		"where":         {ships.Where(long).Select("name"), "name;A"},
		"is":            {ships.Is("type", "roro").Is("lpp_m", 100, 300).Select("name"), "name;C"},
		"is, in a list": {ships.Is("name", []string{"B", "C"}).Select("name"), "name;B;C"},
		"known":         {ships.Known("lpp_m").Tail(5).Select("name"), "name;A;C"},
		"sort":          {ships.SortBy("lpp_m").Select("name"), "name;C;A;B"},
		"sort down":     {ships.SortBy("-type", "-lpp_m").Select("name"), "name;A;C;B"},
		"append":        {table.Of("a", 1).Append(table.Of("b", "x"), table.Of("a", "two")), "a,b;1,NaN;NaN,x;two,NaN"},
		"join":          {ships.Select("name", "type").Join(table.Of("type", "roro", "name", []string{"p", "q"}), "type"), "name,type,name_right;A,roro,p;A,roro,q;B,ropax,NaN;C,roro,p;C,roro,q"},
		"join nothing":  {ships.Head(1).Select("name").Join(table.Of("name", []string{}, "x", []float64{}), "name"), "name,x;A,NaN"},
		"count":         {ships.GroupBy("type").Count(), "type,count;roro,2;ropax,1"},
		"mean":          {ships.GroupBy("type").Mean("lpp_m"), "type,lpp_m;roro,150;ropax,NaN"},
		"sum of all":    {ships.GroupBy().Sum("lpp_m"), "lpp_m;300"},
		"min, max":      {ships.GroupBy().Min("lpp_m").Append(ships.GroupBy().Max("lpp_m")), "lpp_m;100;200"},
		"melt":          {table.Of("k", "x", "a", 1, "b", 2).Melt("what", "v", "a", "b"), "k,what,v;x,a,1;x,b,2"},
		"pivot":         {table.Grid("r", []int{1, 2}, "c", []string{"x", "y"}).With("v", []int{5, 6, 7, 8}).Pivot("r", "c", "v"), "r,x,y;1,5,6;2,7,8"},
		"transpose":     {ships.Head(2).Transpose("name"), "quantity,A,B;type,roro,ropax;lpp_m,200,NaN"},
		"precision":     {table.Of("a", []float64{0.1 + 1e-15, 1e-9, 1e21}), "a;0.100000000000001;1e-09;1e+21"},

		"mistyped":        {ships.Select("lpp").Head(1).SortBy("x"), `error: no column "lpp"; did you mean "lpp_m"?`},
		"mistyped in row": {ships.With("x", func(r table.Row) float64 { return r.Float("lp_m") }), `error: no column "lp_m"; did you mean "lpp_m"?`},
		"text as number":  {ships.With("x", func(r table.Row) float64 { return r.Float("name") }), `error: row 1: name is "A": must be a number`},
		"wrong length":    {ships.With("x", []int{1}), `error: column "x" has 1 values, but the table has 3 rows`},
		"no value":        {table.Of("a", 1, "b"), `error: column "b" has no value: names and values must alternate`},
		"twice":           {table.Grid("a", 1, "a", 2), `error: column "a" is given twice`},
		"odd value":       {table.Of("a", struct{}{}), `error: column "a" cannot hold a struct {}: use numbers, text or true/false`},
		"nil":             {(*table.Table)(nil).With("a", 1).Transpose().GroupBy("a").Count(), "error: the table is nil: assign it before using it"},
		"huge grid":       {table.Grid("a", make([]float64, 10000), "b", make([]float64, 10000)), `error: combining 10000 rows with 10000 values of "b" gives 100000000 rows; at most 20000000 are allowed`},
	} {
		if got := flatten(c.table); got != c.want {
			t.Errorf("%s:\n got %s\nwant %s", name, got, c.want)
		}
	}
	if got := flatten(ships); got != flatten(threeShips()) {
		t.Errorf("the operations changed their input: %s", got)
	}
}

func TestTablesDoNotShareTheCallersSlices(t *testing.T) {
	values := []float64{1}
	ships := table.Of("a", values)
	values[0], ships.Floats("a")[0] = 2, 3
	if ships.Float("a") != 1 {
		t.Error("the table changed")
	}
}

func TestNaNAndInfinityStayVisible(t *testing.T) {
	results := table.Of("a", []float64{0, 1}).With("b", func(r table.Row) float64 { return r.Float("a") / (r.Float("a") - r.Float("a")) })
	if got := results.Strings("b"); !cmp.Equal(got, []string{"NaN", "+Inf"}) {
		t.Errorf("got %q", got)
	}
	if err := results.GroupBy().Sum("b").Err(); err == nil {
		t.Error("they were summed")
	}
}

func failureOf(f func()) (err error) {
	defer display.Use(display.Host{Fail: func(err error) { panic(err) }})()
	defer func() { err, _ = recover().(error) }()
	f()
	return nil
}

func TestReadingWhatIsNotThereFailsTheCell(t *testing.T) {
	ships := threeShips().With("error", []string{"", "lane_m is -1", ""}).Select("lpp_m")
	for want, f := range map[string]func(){
		"row 2 has no lpp_m, because it failed: lane_m is -1": func() { ships.Floats("lpp_m") },
		`Known("lpp_m")`: func() { threeShips().Row(1).Float("lpp_m") },
		"no row 3":       func() { ships.Row(3) },
		"has 3 rows":     func() { ships.Float("lpp_m") },
		"did you mean":   func() { ships.Strings("lpp") },
	} {
		if err := failureOf(f); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestInterruptStopsAFunctionOfRows(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer display.Use(display.Host{Context: ctx})()
	calls := 0
	err := table.Of("a", make([]float64, 5000)).With("b", func(table.Row) float64 { calls++; cancel(); return 0 }).Err()
	if !errors.Is(err, context.Canceled) || calls == 5000 {
		t.Errorf("%d calls, %v", calls, err)
	}
}

// foreignFrame has the method set and error field of a gota DataFrame.
type foreignFrame struct{ Err error }

func (foreignFrame) Names() []string { return []string{"n", "x", "s", "b"} }
func (foreignFrame) Maps() []map[string]any {
	return []map[string]any{{"n": 1, "x": 0.123456789012, "s": "a", "b": true}, {"n": nil, "x": math.NaN(), "s": nil, "b": nil}}
}

func TestFromFramesAndStructs(t *testing.T) {
	frame := table.From(foreignFrame{})
	want := []map[string]any{{"n": 1.0, "x": 0.123456789012, "s": "a", "b": true}, {"n": nil, "x": nil, "s": nil, "b": nil}}
	if diff := cmp.Diff(want, frame.Maps()); diff != "" {
		t.Error(diff)
	}
	broken := errors.New("broken")
	if err := table.From(foreignFrame{broken}).Err(); !errors.Is(err, broken) {
		t.Errorf("got %v", err)
	}
	type design struct {
		LaneM  float64
		Owner  string `dataframe:"owner"`
		Berths *int
		Secret string `dataframe:"-"`
	}
	if got := flatten(table.From([]design{{LaneM: 3000, Owner: "x"}})); got != "lane_m,owner,berths;3000,x,NaN" {
		t.Error(got)
	}
	if table.From(42).Err() == nil || table.From(nil).Err() == nil {
		t.Error("a number or nil became a table")
	}
}

func TestRemarksAreShownEvenWhenNotSelected(t *testing.T) {
	ships := threeShips().With("error", []string{"", "bad <b>", ""}).With("warnings", []string{"far | odd", "", "far"}).Select("name", "lpp_m")
	want := `     name   lpp_m
1 !  A     200.00
2 x  B
3 !  C     100.00
Error, row 2: bad <b>
Warning, rows 1, 3: far
Warning, row 1: odd`
	if got := ships.String(); got != want {
		t.Errorf("got\n%s", got)
	}
	for _, reshaped := range []*table.Table{ships.SortBy("-name"), ships.Append(threeShips()), ships.Transpose("name"), ships.GroupBy().Mean("lpp_m"), threeShips().Join(ships, "name")} {
		if page := reshaped.HTML(); !strings.Contains(page, "bad &lt;b&gt;") || !strings.Contains(page, "odd") {
			t.Errorf("remarks lost in\n%s", reshaped)
		}
	}
}

func TestUsersTextStaysText(t *testing.T) {
	hostile := table.Of(`<i>"`, "<script>\x1b[2J\n").Caption("<u>").Note("<em>")
	if page := hostile.HTML(); regexp.MustCompile(`<(i|script|u|em)>`).MatchString(page) {
		t.Error(page)
	}
	if text := hostile.String(); strings.Contains(text, "\x1b") || strings.Count(text, "\n") != 3 {
		t.Errorf("%q", text)
	}
}

func TestLongTablesShowHeadAndTail(t *testing.T) {
	values := make([]float64, 1000)
	for i := range values {
		values[i] = float64(5001 + i)
	}
	long := table.Of("a", values)
	for _, shown := range []string{long.String(), long.HTML()} {
		if !strings.Contains(shown, "5010") || strings.Contains(shown, "5011") || !strings.Contains(shown, "6000") || !strings.Contains(shown, "1000 rows") {
			t.Error(shown)
		}
	}
	if !strings.Contains(long.All().String(), "5500") {
		t.Error("All left rows out")
	}
}

func TestFormatNumber(t *testing.T) {
	for want, got := range map[string]string{
		"0.00": table.FormatNumber(-0.001, 2), "12346": table.FormatNumber(12345.6, table.AutoDecimals), "0.001235": table.FormatNumber(0.00123456, table.AutoDecimals),
		"2.5": table.FormatNumber(2.5, table.AutoDecimals), "1.188e-06": table.FormatNumber(1.1883e-6, table.AutoDecimals), "0": table.FormatNumber(math.Copysign(0, -1), table.AutoDecimals),
	} {
		if got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestRegistryIsSound(t *testing.T) {
	seen, snake := map[string]bool{}, regexp.MustCompile(`^[a-z][a-z0-9_]*$`)
	for _, spec := range table.Specs() {
		if seen[spec.Name] || !snake.MatchString(spec.Name) || spec.Label == "" || spec.Doc == "" || spec.Source == "" {
			t.Errorf("repeated or incomplete: %+v", spec)
		}
		seen[spec.Name] = true
	}
}

func ExampleTable_With() {
	ships := table.Of("name", []string{"A", "B"}, "lpp_m", []float64{150, 180}, "breadth_m", 25)
	fmt.Println(ships.With("lpp_over_b", func(r table.Row) float64 { return r.Float("lpp_m") / r.Float("breadth_m") }))
	// Output:
	// name   lpp_m  breadth_m  lpp_over_b
	// A     150.00      25.00        6.00
	// B     180.00      25.00        7.20
}

func TestIsMatchesATypeHoweverItIsSpelt(t *testing.T) {
	ships := table.Of("type", []string{"Ro-Ro", "roro", "bulker", "tug"}, "name", []string{"Ro-Ro", "roro", "c", "d"})
	for _, c := range []struct {
		column, value string
		want          int
	}{{"type", "roro", 2}, {"type", "Bulk carrier", 1}, {"type", "tug", 1}, {"name", "roro", 1}} {
		if got := ships.Is(c.column, c.value).Len(); got != c.want {
			t.Errorf("%s is %q in %d rows, want %d", c.column, c.value, got, c.want)
		}
	}
}
