package notebooks_test

import (
	"context"
	"flag"
	"fmt"
	"html"
	"io/fs"
	"net/url"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"strings"
	"sync"
	"testing"

	"github.com/navarch-go/navarch/internal/version"
	"github.com/navarch-go/navarch/kernel/notebook"
)

var update = flag.Bool("update", false, "rewrite the stored outputs and the README's counts")

// report is the shipped notebooks after a run, and the files that it wrote.
type report struct {
	notebooks []*notebook.Notebook
	files     map[string]string
	failure   error // of cells
}

func makeReport() (r report, err error) {
	folder, err := os.MkdirTemp("", "navarch-report")
	if err != nil {
		return r, err
	}
	defer func() { _ = os.RemoveAll(folder) }()
	if r.notebooks, err = notebook.Shipped(); err != nil {
		return r, err
	}
	var index string
	if index, r.failure = notebook.Report(context.Background(), r.notebooks, folder, notebook.ReportOptions{}); index == "" {
		return r, r.failure
	}
	r.files = map[string]string{}
	return r, fs.WalkDir(os.DirFS(folder), ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		content, err := os.ReadFile(filepath.Join(folder, name))
		r.files[name] = string(content)
		return err
	})
}

var reportOnce = sync.OnceValues(makeReport)

// sharedReport is made once for all the tests.
func sharedReport(t *testing.T) report {
	t.Helper()
	r, err := reportOnce()
	check(t, err)
	return r
}

func check(tb testing.TB, err error) {
	tb.Helper()
	if err != nil {
		tb.Fatal(err)
	}
}

func TestEveryCellRunsWithoutWarnings(t *testing.T) {
	r := sharedReport(t)
	check(t, r.failure)
	for _, n := range r.notebooks {
		for i, cell := range n.Cells {
			for _, output := range cell.Outputs {
				if output.Stream == "stderr" {
					t.Errorf("%s, cell %d: %s", n.Name, i+1, output.Text)
				}
			}
		}
	}
}

var (
	notProse    = regexp.MustCompile(`(?s)<(math|pre|code|style)\b.*?</(math|pre|code|style)>|<section class="cell".*?</section>`)
	leftoverTeX = regexp.MustCompile(`.{0,30}(\\[a-zA-Z]+|\$[^$\n]*[_^][^$\n]*\$).{0,30}`)
)

func TestEveryFormulaConverts(t *testing.T) {
	for _, n := range sharedReport(t).notebooks {
		page, warnings, err := n.HTML()
		check(t, err)
		for _, warning := range warnings {
			t.Error(warning)
		}
		if !strings.Contains(string(page), "<math") && n.Tagged("fleet") != nil {
			t.Errorf("%s has no formula", n.Name)
		}
		for _, missed := range leftoverTeX.FindAllString(notProse.ReplaceAllString(string(page), ""), -1) {
			t.Errorf("%s has TeX outside a formula: %s", n.Name, missed)
		}
	}
}

var reference = regexp.MustCompile(` (href|src)="([^"]*)"`)

func TestPagesWorkOffline(t *testing.T) {
	files := sharedReport(t).files
	for name, page := range files {
		if path.Ext(name) != ".html" {
			continue
		}
		if !strings.Contains(page, "Made by navarch "+version.String()) || strings.Contains(page, "<script") {
			t.Errorf("%s lacks the version, or has a script", name)
		}
		for _, match := range reference.FindAllStringSubmatch(page, -1) {
			address, err := url.Parse(html.UnescapeString(match[2]))
			check(t, err)
			if address.Scheme == "data" || address.Scheme == "https" && match[1] == "href" {
				continue
			}
			target, found := files[address.Path]
			if address.Path == "" {
				target, found = page, true
			}
			if !found || address.Fragment != "" && !strings.Contains(target, ` id="`+strings.ReplaceAll(address.Fragment, "&", "&amp;")+`"`) {
				t.Errorf("%s refers to %s, which the report lacks", name, address)
			}
			if match[1] == "src" && name != "index.html" {
				t.Errorf("%s needs the file %s", name, address)
			}
		}
	}
}

func TestReportIsRepeatable(t *testing.T) {
	first := sharedReport(t)
	second, err := makeReport()
	check(t, err)
	if len(first.files) != len(second.files) {
		t.Errorf("%d files, then %d", len(first.files), len(second.files))
	}
	for name, content := range first.files {
		if content != second.files[name] {
			t.Errorf("%s differs between runs: %s", name, firstDifference(content, second.files[name]))
		}
	}
}

func firstDifference(a, b string) string {
	at := 0
	for at < len(a) && at < len(b) && a[at] == b[at] {
		at++
	}
	from := max(at-80, 0)
	return fmt.Sprintf("at byte %d\n%.200q\n%.200q", at, a[from:], b[from:])
}

// BenchmarkReport is all of `navarch report` but the start of the process.
func BenchmarkReport(b *testing.B) {
	for b.Loop() {
		all, err := notebook.Shipped()
		check(b, err)
		_, err = notebook.Report(b.Context(), all, b.TempDir(), notebook.ReportOptions{})
		check(b, err)
	}
}
