package chart

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"gonum.org/v1/plot"

	"github.com/navarch-go/navarch/table"
)

var (
	nan   = math.NaN()
	ships = table.Of(
		"lane_m", []float64{1000, 2000, 3000, 1000, 2000, 3000},
		"density", []string{"low", "low", "low", "high", "high", "high"},
		"lpp_m", []float64{120, 160, 190, 125, 165, 195},
		"breadth_m", []float64{19, 23, 26, 21, 25, 28})
	fleet = table.Of("name", []string{"A", "B", "C"}, "lane_m", []float64{1500, nan, 2500}, "lpp_m", []float64{140, 150, 180})
)

func legendOf(t *testing.T, c *Chart) (labels []string) {
	t.Helper()
	if err := c.Err(); err != nil {
		t.Fatal(err)
	}
	for _, e := range entriesOf(c.figure().series) {
		labels = append(labels, strings.TrimPrefix(e.heading+": "+e.label, ": "))
	}
	return labels
}

func TestAxisLabelsAndLegend(t *testing.T) {
	low := ships.Is("density", "low")
	for _, c := range []struct {
		chart  *Chart
		y      string
		legend []string
	}{
		{Lines(low, "lane_m", "lpp_m"), "Lpp [m]", nil},
		{Lines(low.Label("lpp_m", "Length", "ft"), "lane_m", "lpp_m"), "Length [ft]", nil},
		{Lines(low, "lane_m", "lpp_m", "breadth_m"), "[m]", []string{"Lpp", "Breadth"}},
		{Lines(low, "lane_m", "lpp_m").Points(fleet), "Lpp [m]", []string{"Model", "Ships"}},
		{Lines(ships, "lane_m", "lpp_m").By("density").Overlay(Scatter(ships, "lane_m", "lpp_m").By("density")), "Lpp [m]",
			[]string{"Density class: low", "Density class: high"}},
		{Lines(low, "lane_m", "lpp_m", "breadth_m").Dashed().Named("Limits").Overlay(Lines(low, "lane_m", "lpp_m").Named("Mean")), "Lpp [m]",
			[]string{"Limits", "Mean"}},
	} {
		if got := legendOf(t, c.chart); !slices.Equal(got, c.legend) {
			t.Errorf("legend = %q, want %q", got, c.legend)
		}
		if f := c.chart.figure(); f.xAxis.label != "Lane metres [m]" || f.yAxis.label != c.y {
			t.Errorf("axes are %q and %q, want y %q", f.xAxis.label, f.yAxis.label, c.y)
		}
	}
}

func TestLinesDifferInColourAndDashes(t *testing.T) {
	all := Lines(table.Grid("x", []float64{1, 2}, "y", 1, "case", []int{1, 2, 3, 4, 5, 6, 7}), "x", "y").By("case").figure().series
	colours, dashes := map[string]bool{}, map[string]bool{}
	for _, s := range all {
		colours[fmt.Sprint(s.style.colour)], dashes[fmt.Sprint(s.style.line.Dashes)] = true, true
	}
	if len(colours) != 7 || len(dashes) != 7 {
		t.Errorf("seven lines have %d colours and %d dash patterns", len(colours), len(dashes))
	}
}

func TestAGroupKeepsItsColourAcrossPanels(t *testing.T) {
	parts := Panels(2, Lines(ships, "lane_m", "lpp_m").By("density"), Lines(ships.Is("density", "high"), "lane_m", "lpp_m").By("density")).figure().parts
	if first, second := parts[0].series[1], parts[1].series[0]; first.style.colour != second.style.colour {
		t.Errorf("%s is %v in one panel and %v in the other", first.group, first.style.colour, second.style.colour)
	}
}

func TestGroupsInDifferentPanelsShareOneLegend(t *testing.T) {
	panel := func(cases ...string) *Chart {
		return Lines(table.Grid("x", []int{1, 2}, "y", 1, "case", cases), "x", "y").By("case")
	}
	entries, shared := sharedEntries(Panels(3, panel("a", "b"), panel("a", "c"), panel("c", "b")).figure().parts)
	if !shared || len(entries) != 3 || entries[1].series[0].style.colour == entries[2].series[0].style.colour {
		t.Errorf("shared is %v, with %d entries; want three of different colours", shared, len(entries))
	}
}

func TestChartsAreImmutable(t *testing.T) {
	base := Lines(ships, "lane_m", "lpp_m").HLine(1, "").HLine(2, "").HLine(3, "")
	first, second := base.HLine(4, "first").By("density"), base.HLine(5, "second")
	if len(base.figure().series) != 1 || len(base.guides) != 3 || first.guides[3].label != "first" || second.guides[3].label != "second" {
		t.Error("a method changed the chart it was called on")
	}
}

func TestCaptionSaysWhatIsNotDrawn(t *testing.T) {
	line := Lines(ships, "lane_m", "lpp_m")
	troubled := ships.With("error", []string{"", "too short", "", "", "", ""}).With("warnings", []string{"far out", "", "far out", "odd", "", ""})
	for want, c := range map[string]*Chart{
		"Fig. 1. Computed. 2 ships drawn.":                                                            line.Points(fleet).Caption("Fig. 1.", "Computed."),
		"No ships drawn: a fleet needs the columns lane_m and breadth_m.":                             Lines(ships, "lane_m", "breadth_m").Points(fleet),
		"1 ship drawn. Beyond the axes: 1 point.":                                                     line.Points(fleet).XRange(nan, 2000),
		"0 to 2 ships drawn in a panel; for the rest a fleet needs the columns lane_m and breadth_m.": Panels(2, line, Lines(ships, "lane_m", "breadth_m")).Points(fleet),
		"2 ships drawn.":         Lines(ships, "lane_m", "breadth_m").Points(fleet, "lpp_m"),
		"No values for depth_m.": Lines(ships, "lane_m", "lpp_m", "depth_m"),
		"1 row failed: too short. 3 rows with warnings, such as: far out.":                        Lines(troubled.Select("lane_m", "lpp_m"), "lane_m", "lpp_m"),
		"Warning: check the units.":                                                               Lines(ships.Warn("check the units"), "lane_m", "lpp_m"),
		"Left out: 2 points that the scale cannot hold (infinite, or not above 0 on a log axis).": Scatter(table.Of("x", 1, "y", []float64{-1, 0, 5}), "x", "y").LogY(),
		"Left out: 1 cell of y that could not be read as a number.":                               Scatter(table.Of("x", 1, "y", []string{"2", "about 3"}), "x", "y"),
	} {
		if got := c.CaptionText(); got != want || c.Err() != nil {
			t.Errorf("caption = %q (error %v), want %q", got, c.Err(), want)
		}
	}
}

func TestNothingToDrawIsBlank(t *testing.T) {
	for _, c := range []*Chart{
		Scatter(fleet, "lane_m", "depth_m").HLine(5, "level"),
		Bars(table.Of(), "lane_m", "depth_m"),
		Panels(2, Lines(fleet, "lane_m", "depth_m"), Band(fleet, "lane_m", "depth_m", "depth_m")),
	} {
		const want = "Nothing to draw: it needs rows with values in the columns lane_m and depth_m."
		if _, err := c.Render("svg"); !c.Blank() || c.String() != want || err == nil || strings.Contains(c.HTML(), "<img") {
			t.Errorf("blank %v, text %q, Render's error %v", c.Blank(), c, err)
		}
	}
}

func TestMistakes(t *testing.T) {
	line := Lines(ships, "lane_m", "lpp_m")
	for want, c := range map[string]*Chart{
		`did you mean "lpp_m"?`:                     Lines(ships, "lane_m", "lp_m"),
		`did you mean "density"?`:                   line.By("densty"),
		"no such file":                              Lines(table.Failed(errors.New("no such file")), "x", "y").Title("kept"),
		"bad fleet":                                 line.Points(table.Failed(errors.New("bad fleet"))),
		"name at least one column":                  Lines(ships, "lane_m"),
		`it holds text, such as "low"`:              Lines(ships, "lane_m", "density"),
		"several bars would stand at lane_m = 1000": Bars(ships, "lane_m", "lpp_m"),
		"Stacked: it must directly follow Bars":     line.Stacked(),
		"XRange: the range is 5 to 1":               line.XRange(5, 1),
		"a log axis must stay above 0":              line.YRange(0, 10).LogY(),
		"the axis holds categories":                 Scatter(ships, "density", "lpp_m").LogX(),
		"width_cm is 800: must be from 4 to 120":    line.Size(800, 600),
		"HLine: value is NaN":                       line.HLine(nan, ""),
		"Curve: the range is 2 to 2":                Curve("x", "y", 2, 2, math.Sqrt),
		"panels cannot hold panels":                 Panels(1, Panels(1, line)),
		"the chart is nil":                          line.Overlay(nil),
		"the chart has no data":                     new(Chart),
		"gives 100 series":                          Lines(table.Of("x", samplePoints(0, 1)[:100], "y", 1), "x", "y").By("x"),
	} {
		if _, err := c.Render("svg"); err == nil || !strings.Contains(err.Error(), want) || c.Err() == nil || c.Blank() {
			t.Errorf("error = %v, want %q", err, want)
		}
	}
}

func TestBarGeometry(t *testing.T) {
	one := table.Of("case", "only", "a", 3, "b", -2, "c", 5)
	bars := Bars(one, "case", "a", "b", "c")
	for name, c := range map[string]struct {
		chart *Chart
		want  []box
	}{
		"side by side": {bars, []box{{-0.36, -0.12, 0, 3}, {-0.12, 0.12, 0, -2}, {0.12, 0.36, 0, 5}}},
		"stacked":      {bars.Stacked(), []box{{-0.36, 0.36, 0, 3}, {-0.36, 0.36, 0, -2}, {-0.36, 0.36, 3, 8}}},
		"tornado":      {bars.Horizontal().Overlapped().Baseline(1), []box{{1, 3, -0.36, 0.36}, {1, -2, -0.36, 0.36}, {3, 5, -0.36, 0.36}}},
		"years":        {Bars(table.Of("year", []int{2020, 2022}, "v", 1), "year", "v"), []box{{2019.28, 2020.72, 0, 1}, {2021.28, 2022.72, 0, 1}}},
		"histogram":    {Histogram(table.Of("v", []float64{0, 1, 2, 3, 3.5, 4, nan}), "v").Bins(2), []box{{0, 2, 0, 2}, {2, 4, 0, 4}}},
		"whole values": {Histogram(table.Of("v", []int{1, 2, 2, 3}), "v"), []box{{1, 2, 0, 1}, {2, 3, 0, 2}, {3, 4, 0, 1}}},
	} {
		var got []box
		for _, s := range c.chart.figure().series {
			got = append(got, s.boxes...)
		}
		if diff := cmp.Diff(c.want, got, cmp.AllowUnexported(box{}), cmpopts.EquateApprox(0, 1e-9)); diff != "" {
			t.Errorf("%s: %s", name, diff)
		}
	}
}

func TestIncludeWidensButNeverCuts(t *testing.T) {
	p, err := Lines(ships, "lane_m", "lpp_m").YInclude(0, 150).XInclude(5000).Plot()
	if err != nil {
		t.Fatal(err)
	}
	if p.Y.Min != 0 || p.Y.Max < 195 || p.X.Min != 1000 || p.X.Max != 5000 {
		t.Errorf("x runs from %g to %g, y from %g to %g", p.X.Min, p.X.Max, p.Y.Min, p.Y.Max)
	}
}

func TestTicksAreRound(t *testing.T) {
	for _, c := range []struct {
		from, to float64
		log      bool
		want     string
	}{
		{1971, 2010, false, "1970 1975 1980 1985 1990 1995 2000 2005 2010"},
		{2019, 2022, false, "2019 2020 2021 2022"},
		{0, 48000, false, "0 5,000 10,000 15,000 20,000 25,000 30,000 35,000 40,000 45,000 50,000"},
		{-0.3, 0.3, false, "−0.3 −0.2 −0.1 0 0.1 0.2 0.3"},
		{-2e7, 1e7, false, "−20 M −15 M −10 M −5 M 0 5 M 10 M"},
		{0.00125, 0.0015, false, "0.00125 0.00130 0.00135 0.00140 0.00145 0.00150"},
		{4000, 320000, true, "5,000 10,000 20,000 50,000 100,000 200,000"},
		{0.001, 1000, true, "0.001 0.01 0.1 1 10 100 1000"},
	} {
		figure := Lines(table.Of("x", []float64{c.from, c.to}, "y", 1), "x", "y")
		if c.log {
			figure = figure.LogX()
		}
		p, err := figure.Plot()
		if err != nil {
			t.Fatal(err)
		}
		var labels []string
		for _, tick := range slices.DeleteFunc(p.X.Tick.Marker.Ticks(p.X.Min, p.X.Max), plot.Tick.IsMinor) {
			labels = append(labels, tick.Label)
		}
		if got := strings.Join(labels, " "); got != c.want {
			t.Errorf("ticks from %g to %g = %s, want %s", c.from, c.to, got, c.want)
		}
	}
}
