package notebook

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"

	"golang.org/x/sync/errgroup"

	"github.com/navarch-go/navarch/display"
	"github.com/navarch-go/navarch/internal/atomicfile"
)

// ReportOptions adjusts [Report].
type ReportOptions struct {
	Formats  []string               // further formats for the figures besides SVG: "pdf", "png"
	Progress func(display.Progress) // as in RunOptions
}

const (
	indexName     = "index.html"
	figuresFolder = "figures"
	generatorMark = `<meta name="generator" content="navarch `
)

// Report runs the notebooks and writes to folder an index.html, a page and an executed notebook for each,
// and figures/<short id>/<id>.svg. The same notebooks and the same build give the same bytes.
//
// A cell that fails is shown as such on its page and named in the error; the rest is still written.
// Report replaces an earlier report, but no other files. It returns the path of the index, if it wrote one.
func Report(ctx context.Context, all []*Notebook, folder string, options ReportOptions) (indexPath string, err error) {
	if err := errors.Join(CheckFormats(options.Formats), checkReplaceable(folder, all)); err != nil {
		return "", err
	}
	var failures []error
	for _, n := range all {
		failures = append(failures, n.Run(ctx, RunOptions{KeepGoing: true, Progress: options.Progress}))
		if ctx.Err() != nil {
			return "", ctx.Err()
		}
	}
	pages, err := linkedPages(all)
	if err != nil {
		return "", err
	}
	// The index goes first, since it marks the folder as a report's own.
	indexPath = filepath.Join(folder, indexName)
	if err := writeIndex(indexPath, all, pages); err != nil {
		return "", err
	}
	var writers errgroup.Group
	for i, n := range all {
		writers.Go(func() error { return n.writeToReport(folder, pages[i], options.Formats) })
	}
	if err := writers.Wait(); err != nil {
		return "", err
	}
	return indexPath, errors.Join(failures...)
}

func checkReplaceable(folder string, all []*Notebook) error {
	if info, err := os.Stat(folder); err == nil && !info.IsDir() {
		return fmt.Errorf("%s is a file; the report needs a folder", folder)
	}
	if earlier, _ := os.ReadFile(filepath.Join(folder, indexName)); bytes.Contains(earlier, []byte(generatorMark)) {
		return nil
	}
	names := []string{indexName}
	for _, n := range all {
		names = append(names, n.Name+".ipynb", n.Name+".html", filepath.Join(figuresFolder, n.ShortID()))
	}
	for _, name := range names {
		if _, err := os.Lstat(filepath.Join(folder, name)); err == nil {
			return fmt.Errorf("%s is not part of an earlier report, and would be replaced; choose another folder", filepath.Join(folder, name))
		}
	}
	return nil
}

// linkedPages sets each notebook's page, with links to its neighbours.
func linkedPages(all []*Notebook) ([]*page, error) {
	var names []string
	for _, n := range all {
		names = append(names, n.Name)
	}
	var pages []*page
	for i, n := range all {
		p, err := n.page(names)
		if err != nil {
			return nil, err
		}
		if p.Name = n.Name; i > 0 {
			before := pages[i-1]
			p.Previous, before.Next = &pageLink{before.Name, before.Title}, &pageLink{p.Name, p.Title}
		}
		pages = append(pages, p)
	}
	return pages, nil
}

func (n *Notebook) writeToReport(folder string, p *page, formats []string) error {
	if err := writeTemplate(filepath.Join(folder, n.Name+".html"), "page.html", p); err != nil {
		return err
	}
	executed, err := n.JSON()
	if err != nil {
		return err
	}
	if err := atomicfile.WriteBytes(filepath.Join(folder, n.Name+".ipynb"), executed); err != nil {
		return err
	}
	_, err = n.SaveFigures(filepath.Join(folder, figuresFolder, n.ShortID()), append([]string{"svg"}, formats...)...)
	return err
}

func writeTemplate[T page | index](path, name string, data *T) error {
	content, err := execute(name, data)
	if err != nil {
		return err
	}
	return atomicfile.WriteBytes(path, content)
}
