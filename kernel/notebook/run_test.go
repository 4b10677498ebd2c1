package notebook

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/navarch-go/navarch/display"
)

func code(source string, tags ...string) *Cell {
	return &Cell{Type: "code", Source: source, Tags: tags}
}

// summary lists each cell's count and outputs.
func summary(n *Notebook) (text string) {
	for _, cell := range n.Cells {
		text += fmt.Sprintf("[%d]", cell.count)
		for _, output := range cell.Outputs {
			text += " " + output.store().Type + ":" + output.Stream + output.Text
		}
	}
	return text
}

const showChart = `navarch.Show(navarch.Lines(navarch.Of("a", []float64{1, 2}, "b", 3), "a", "b").Caption("<i>.", navarch.Computed))`

func TestOutputsKeepTheirOrder(t *testing.T) {
	n := &Notebook{Cells: []*Cell{code(`import "os"`), code(`fmt.Print(1); fmt.Print(2); fmt.Fprint(os.Stderr, 3); ` + showChart + `; fmt.Print(4)`)}}
	for range 2 {
		check(t, n.Run(t.Context(), RunOptions{}))
		if got := summary(n); got != "[1][2] stream:stdout12 stream:stderr3 display_data: stream:stdout4" {
			t.Error(got)
		}
	}
}

func TestFailures(t *testing.T) {
	n := &Notebook{Name: "n", Cells: []*Cell{
		code(`panic(1)`, mayFailTag), code(`panic(2)`, skipTag), code(`fmt.Print(3); panic(3)`, "figure:7"), code(`fmt.Print(4)`),
	}}
	for keepGoing, last := range map[bool]string{false: "[0]", true: "[3] stream:stdout4"} {
		err := n.Run(t.Context(), RunOptions{KeepGoing: keepGoing})
		if err == nil || !strings.HasPrefix(err.Error(), "n.ipynb, cell 3 (figure:7): ") {
			t.Errorf("got %v", err)
		}
		if got := summary(n); got != "[1] error:[0][2] stream:stdout3 error:"+last {
			t.Error(got)
		}
	}
}

func TestOnlyTheFirstFailuresAreNamed(t *testing.T) {
	n := &Notebook{Name: "n"}
	for range 7 {
		n.Cells = append(n.Cells, code("panic(1)"))
	}
	if err := fmt.Sprint(n.Run(t.Context(), RunOptions{KeepGoing: true})); strings.Count(err, "n.ipynb, cell") != 5 || !strings.HasSuffix(err, "and 2 more") {
		t.Error(err)
	}
}

func TestAnInterruptedReportWritesNothing(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	folder := filepath.Join(t.TempDir(), "report")
	n := &Notebook{Cells: []*Cell{code(`x := 1`), code(`for {}`)}}
	_, err := Report(ctx, []*Notebook{n}, folder, ReportOptions{Progress: func(p display.Progress) {
		if p.Done == 1 {
			cancel()
		}
	}})
	if _, absent := os.Stat(folder); !errors.Is(err, context.Canceled) || absent == nil {
		t.Errorf("got %v, and a folder: %v", err, absent == nil)
	}
}

func TestAFloodIsCappedAndClearTakesBack(t *testing.T) {
	n := &Notebook{Cells: []*Cell{
		code(`import ("strings"; "github.com/navarch-go/navarch/display")`),
		code(`for i := 0; i < 9; i++ { fmt.Print(strings.Repeat("x", 1<<20)) }`),
		code(`fmt.Print("old"); display.Clear(); fmt.Print("new"); display.Clear()`),
	}}
	check(t, n.Run(t.Context(), RunOptions{}))
	if flood := n.Cells[1].Outputs; len(flood) != 2 || len(flood[0].Text) != printLimit || !strings.Contains(flood[1].Text, "9437184 bytes") {
		t.Errorf("the flood left %d outputs", len(flood))
	}
	if cleared := n.Cells[2].Outputs; len(cleared) != 1 || cleared[0].Text != "new" {
		t.Errorf("Clear left %v", cleared)
	}
}

func TestFigureFilesStayInTheirFolderAndApart(t *testing.T) {
	n := &Notebook{Cells: []*Cell{code(showChart, "figure:../a"), code(showChart+";"+showChart, "figure:B"), code(showChart, "figure:b"), code(showChart)}}
	check(t, n.Run(t.Context(), RunOptions{}))
	t.Chdir(t.TempDir())
	paths, err := n.SaveFigures(".", "svg", "svg")
	if got := strings.Join(paths, " "); got != "_._a.svg B.svg B-2.svg b-3.svg cell-4.svg" {
		t.Errorf("got %s, %v", got, err)
	}
}

func TestAReportShowsWhatFailedAndReplacesOnlyItself(t *testing.T) {
	folder := t.TempDir()
	all := []*Notebook{{Name: "03-vehicle-vcg", Cells: []*Cell{
		{Type: "markdown", Source: "# Decks `<i>`"}, code(`panic("<i>")`, "table:Section-1"), code(showChart+`; fmt.Print("<i>")`, "figure:APP.2"),
	}}}
	for range 2 {
		index, err := Report(t.Context(), all, folder, ReportOptions{Formats: []string{"pdf"}})
		if index == "" || err == nil || !strings.Contains(err.Error(), "cell 2 (table:Section-1)") {
			t.Fatalf("got %q, %v", index, err)
		}
	}
	for name, wants := range map[string][]string{
		"index.html":                    {">Failed<", `src="figures/vehicle-vcg/APP.2.svg"`, "Computed</span></label></td><td>1<", "Decks &lt;i&gt;"},
		"03-vehicle-vcg.html":           {`id="figure-APP.2"`, `class="printed error"`, "<samp>&lt;i&gt;"},
		"figures/vehicle-vcg/APP.2.pdf": {"%PDF"},
	} {
		content, err := os.ReadFile(filepath.Join(folder, name))
		check(t, err)
		for _, want := range wants {
			if !strings.Contains(string(content), want) || strings.Contains(string(content), "<i>") {
				t.Errorf("%s lacks %s, or lets markup through", name, want)
			}
		}
	}
	check(t, os.Remove(filepath.Join(folder, "index.html")))
	if _, err := Report(t.Context(), all, folder, ReportOptions{}); err == nil || !strings.Contains(err.Error(), "would be replaced") {
		t.Errorf("a notebook outside a report was not protected: %v", err)
	}
}

func TestHelpCellsPassAndErrorsNameCellsByTheirPlace(t *testing.T) {
	n := &Notebook{Name: "study", Cells: []*Cell{
		{Type: "markdown", Source: "# Study"},
		{Type: "code", Source: "?navarch.Size"},
		{Type: "code", Source: `func founder() { panic("holed") }`},
		{Type: "code", Source: "founder()"},
	}}
	const want = "study.ipynb, cell 4: cell 3:1:18: panic: holed"
	if err := n.Run(t.Context(), RunOptions{}); err == nil || !strings.HasPrefix(err.Error(), want) {
		t.Errorf("got %v, want %s", err, want)
	}
}
