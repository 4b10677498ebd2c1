package chart

import (
	"bytes"
	"encoding/xml"
	"errors"
	"image"
	"image/color"
	"image/png"
	"math"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"

	"github.com/navarch-go/navarch/table"
)

func typical() *Chart {
	return Lines(ships, "lane_m", "lpp_m").By("density").Overlay(Band(ships.Head(3), "lane_m", "breadth_m", "lpp_m")).
		Points(fleet).Labels("name").VLine(2200, "limit η ∇").Title("Length").Note("Assumed")
}

func render(t testing.TB, c *Chart, format string) []byte {
	t.Helper()
	picture, err := c.Render(format)
	if err != nil {
		t.Fatal(err)
	}
	return picture
}

type svgFile struct {
	Width  string   `xml:"width,attr"`
	Height string   `xml:"height,attr"`
	Texts  []string `xml:"text"`
	Paths  []struct {
		Stroke  string `xml:"stroke,attr"`
		Outline string `xml:"d,attr"`
	} `xml:"path"`
}

func parseSVG(t *testing.T, c *Chart) (file svgFile) {
	t.Helper()
	if err := xml.Unmarshal(render(t, c, "svg"), &file); err != nil {
		t.Fatal(err)
	}
	return file
}

func decodePNG(t *testing.T, c *Chart) image.Image {
	t.Helper()
	picture, err := png.Decode(bytes.NewReader(render(t, c, "png")))
	if err != nil {
		t.Fatal(err)
	}
	return picture
}

func TestSameChartSameBytes(t *testing.T) {
	for _, format := range []string{"svg", "png", "pdf"} {
		first := render(t, typical().DPI(50), format)
		for range 4 {
			if !bytes.Equal(first, render(t, typical().DPI(50), format)) {
				t.Fatalf("two renderings as %s differ", format)
			}
		}
	}
	if pdf := render(t, typical(), "pdf"); bytes.Count(pdf, []byte("Date (D:19700101000000")) != 2 {
		t.Error("the PDF's dates are not fixed")
	}
}

func TestChosenSize(t *testing.T) {
	c := typical().Size(12.7, 7.62) // 5 by 3 inches
	if file := parseSVG(t, c); file.Width != "360pt" || file.Height != "216pt" {
		t.Errorf("SVG is %s by %s", file.Width, file.Height)
	}
	if size := decodePNG(t, c.DPI(100)).Bounds().Size(); size != image.Pt(500, 300) {
		t.Errorf("PNG is %v", size)
	}
	if !bytes.Contains(render(t, c, "pdf"), []byte("/MediaBox [0 0 360.00 216.00]")) {
		t.Error("the PDF's page is not 360 by 216 points")
	}
	if _, err := Panels(1, c, c, c).Size(4, 3).Render("svg"); !errors.Is(err, errTooSmall) {
		t.Errorf("three panels on a stamp: %v", err)
	}
	if _, err := c.Size(120, 120).DPI(1200).Render("png"); err == nil {
		t.Error("a PNG of three billion pixels was accepted")
	}
}

var awkwardNames = []string{"=SUM(A1)", "<b>", "50% & co", `(a\b) $x$ "q"`, "Ærø η² CO₂"}

func awkwardChart() *Chart {
	return Scatter(table.Of("name", awkwardNames, "x", 1, "y", 2), "x", "y").By("name").Title("</title><b>\x00🚢").Caption("<b> & co")
}

func TestUsersTextStaysText(t *testing.T) {
	texts := parseSVG(t, awkwardChart()).Texts
	for _, name := range awkwardNames {
		if !slices.Contains(texts, name) {
			t.Errorf("the SVG lacks %q; it has %q", name, texts)
		}
	}
	if page := awkwardChart().HTML(); strings.Contains(page, "<b>") || !strings.Contains(page, "&lt;b&gt; &amp; co") {
		t.Errorf("HTML = %s", page)
	}
}

func TestPDFTextCanBeCopied(t *testing.T) {
	path := filepath.Join(t.TempDir(), "figure.PDF")
	if err := awkwardChart().Save(path); err != nil {
		t.Fatal(err)
	}
	if _, err := exec.LookPath("pdftotext"); err != nil {
		t.Skip("pdftotext (poppler-utils) is not installed")
	}
	text, err := exec.Command("pdftotext", "-enc", "UTF-8", path, "-").Output()
	for _, name := range awkwardNames {
		if err != nil || !strings.Contains(string(text), name) {
			t.Errorf("the PDF lacks %q; it has %q (%v)", name, text, err)
		}
	}
}

func TestFailedSaveKeepsTheFile(t *testing.T) {
	path := filepath.Join(t.TempDir(), "figure.jpg")
	if err := os.WriteFile(path, []byte("old"), 0o600); err != nil {
		t.Fatal(err)
	}
	err := typical().Save(path)
	if kept, _ := os.ReadFile(path); err == nil || !strings.Contains(err.Error(), "svg, png or pdf") || string(kept) != "old" {
		t.Errorf("error %v, file %q", err, kept)
	}
}

func TestMissingValueBreaksTheLine(t *testing.T) {
	var outlines string
	for _, path := range parseSVG(t, Lines(table.Of("x", []int{1, 2, 3, 4, 5}, "y", []float64{1, 2, nan, 2, 1}), "x", "y")).Paths {
		if path.Stroke == "#0072b2" {
			outlines += path.Outline
		}
	}
	if strings.Count(outlines, "M") != 2 || strings.Count(outlines, "L") != 2 {
		t.Errorf("the line is %q, want two separate segments", outlines)
	}
}

func TestSimplifyKeepsCornersAndTurns(t *testing.T) {
	line := []vg.Point{{X: 0}, {X: 1}, {X: 2}, {X: 9}, {X: 5}, {X: 5, Y: 3}, {X: 5, Y: 6}}
	if got, want := simplify(line), []vg.Point{{X: 0}, {X: 9}, {X: 5}, {X: 5, Y: 6}}; !slices.Equal(got, want) {
		t.Errorf("simplify = %v, want %v", got, want)
	}
}

func TestUnderlyingPlot(t *testing.T) {
	edited := typical().Edit(func(p *plot.Plot) { p.X.Label.Text = "edited" })
	if !slices.Contains(parseSVG(t, edited).Texts, "edited") {
		t.Error("Edit did not reach the plot")
	}
	own := plot.New()
	own.Title.Text = "by hand"
	own.Add(plotter.NewFunction(math.Sin), plotter.NewImage(image.NewGray(image.Rect(0, 0, 2, 2)), 0, 0, 1, 1))
	if !slices.Contains(parseSVG(t, FromPlot(own)).Texts, "by hand") || !bytes.Contains(render(t, FromPlot(own), "pdf"), []byte("/Subtype /Image")) {
		t.Error("FromPlot did not draw the plot")
	}
	own.X.Scale = plot.LogScale{}
	if _, err := FromPlot(own).Render("svg"); err == nil {
		t.Error("a log axis through zero was drawn")
	}
}

func TestNothingIsClipped(t *testing.T) {
	long := "A very long name that goes on and on, far beyond what fits under a bar or beside a marker"
	rows := table.Of("name", []string{long, strings.Repeat("W", 120), "short"}, "x", []float64{-1e6, 5, 1e6}, "y", []float64{3e9, -2e9, 1})
	for name, c := range map[string]*Chart{
		"legend and labels": Scatter(rows, "x", "y").By("name").Labels("name").VLine(1e6, long).Title(long).Note(long).XLabel(long).YLabel(long),
		"bars":              Bars(rows, "name", "y").Labels("y"),
		"horizontal bars":   Bars(rows, "name", "y").Horizontal().Labels("y").Size(9, 6),
		"log axis":          Curve("x", "y", 1, 1e6, math.Sqrt).LogX().XLabel(long),
		"panels":            Panels(3, typical(), typical().Title(long), Bars(rows, "name", "x")),
	} {
		picture := decodePNG(t, c.DPI(72))
		inner := picture.Bounds().Inset(1)
		for i := range picture.Bounds().Dx() * picture.Bounds().Dy() {
			at := image.Pt(i%picture.Bounds().Dx(), i/picture.Bounds().Dx())
			if !at.In(inner) && color.GrayModel.Convert(picture.At(at.X, at.Y)) != (color.Gray{Y: 255}) {
				t.Errorf("%s: ink at the edge, at %v", name, at)
				break
			}
		}
	}
}

func TestAnyNumbersDrawOrFail(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	pool := []float64{nan, 0, 1, -1, 2, 1 + 1e-15, 0.3, 2020, 1e-9, 1e-310, 1e15, 1e15 + 2, -1e299, 1e299, math.MaxFloat64, math.Inf(1)}
	value := func() float64 { return pool[random.IntN(len(pool))] }
	drawn := 0
	for range 1500 {
		values := func() []float64 { return []float64{value(), value(), value()} }
		rows := table.Of("x", values(), "y", values(), "z", values(), "name", []string{"a", "b", ""})
		c := []*Chart{
			Lines(rows, "x", "y", "z").Labels("name"), Scatter(rows, "x", "y").By("name").OneToOne(), Band(rows, "x", "y", "z"), Histogram(rows, "x"),
			Bars(rows, "x", "y", "z").Stacked().Labels("name"), Bars(rows, "name", "y", "z").Horizontal().Overlapped(), Boxes(rows, "x", "y", "y", "z"),
		}[random.IntN(7)]
		for _, changed := range random.Perm(7)[:random.IntN(3)] {
			c = []*Chart{c.LogX(), c.LogY(), c.XRange(value(), value()), c.YRange(value(), value()), c.HLine(value(), "h"), c.VLine(value(), "v"), c.Annotate(value(), value(), "a")}[changed]
		}
		if picture, err := c.Render("svg"); err == nil {
			drawn++
			picture = bytes.ReplaceAll(picture, []byte(">+Inf<"), nil) // a category, named as given
			if bytes.Contains(picture, []byte("NaN")) || bytes.Contains(picture, []byte("Inf")) {
				t.Fatalf("not finite: %+v\n%s\n%s", c.settings, rows, picture)
			}
		}
	}
	if drawn < 750 {
		t.Errorf("only %d of 1500 charts were drawn", drawn)
	}
}

func BenchmarkRender(b *testing.B) {
	for _, format := range []string{"svg", "png", "pdf"} {
		b.Run(format, func(b *testing.B) {
			for b.Loop() {
				render(b, typical(), format)
			}
		})
	}
}

func BenchmarkMillionPoints(b *testing.B) {
	random := rand.New(rand.NewPCG(5, 6))
	xs, ys := make([]float64, 1e6), make([]float64, 1e6)
	for i := range xs {
		xs[i], ys[i] = random.NormFloat64(), random.NormFloat64()
	}
	rows := table.Of("x", xs, "y", ys)
	for b.Loop() {
		b.ReportMetric(float64(len(render(b, Scatter(rows, "x", "y"), "svg"))), "svg-bytes")
	}
}
