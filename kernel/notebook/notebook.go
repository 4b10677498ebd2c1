// Package notebook reads Jupyter notebooks, runs their Go cells without Python,
// and writes the result as a notebook, a self-contained page or a whole report.
package notebook

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/navarch-go/navarch/display"
	"github.com/navarch-go/navarch/notebooks"
)

// Notebook is a Jupyter notebook in format 4.
type Notebook struct {
	Name  string // the file's name without .ipynb
	Cells []*Cell

	folder   string // where its images are; "" for a notebook that has no file
	metadata map[string]json.RawMessage
	minor    int
}

// Cell is one cell of a notebook.
type Cell struct {
	Type    string // "code", "markdown" or "raw"
	Source  string
	Tags    []string
	Outputs []*Output // filled by Run

	count  int // its place in the order of execution, or 0
	stored storedCell
}

// Output is one thing that a cell printed, showed or failed with.
type Output struct {
	Stream string            // "stdout" or "stderr", with Text
	Text   string            // what was printed
	Item   display.Item      // what was shown, with Data
	Data   map[string]string // the item's forms by MIME type
	Err    error             // what ended the cell
}

// Read reads the notebook file at path.
func Read(path string) (*Notebook, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	n, err := Parse(filepath.Base(path), data)
	if err != nil {
		return nil, err
	}
	n.folder, err = filepath.Abs(filepath.Dir(path))
	return n, err
}

// Shipped returns the notebooks inside the binary, in reading order.
func Shipped() ([]*Notebook, error) {
	names, err := fs.Glob(notebooks.FS, "*.ipynb")
	if err != nil {
		return nil, err
	}
	all := make([]*Notebook, len(names))
	for i, name := range names {
		data, err := notebooks.FS.ReadFile(name)
		if err != nil {
			return nil, err
		}
		if all[i], err = Parse(name, data); err != nil {
			return nil, err
		}
	}
	return all, nil
}

// Parse reads the content of the file called name. Stored outputs are left behind; Run makes them anew.
func Parse(name string, data []byte) (*Notebook, error) {
	file, err := decode(data)
	if err != nil {
		return nil, fmt.Errorf("%s is not a notebook that navarch can read: %w", name, err)
	}
	n := &Notebook{Name: strings.TrimSuffix(name, filepath.Ext(name)), metadata: file.Metadata, minor: file.Minor}
	for i, stored := range file.Cells {
		if !slices.Contains([]string{"code", "markdown", "raw"}, stored.Type) {
			return nil, fmt.Errorf("%s, cell %d: cell_type is %q; it must be code, markdown or raw", name, i+1, stored.Type)
		}
		cell := &Cell{Type: stored.Type, Source: strings.ReplaceAll(string(stored.Source), "\r\n", "\n"), stored: stored}
		if tags, ok := stored.Metadata["tags"]; ok && json.Unmarshal(tags, &cell.Tags) != nil {
			return nil, fmt.Errorf("%s, cell %d: tags must be a list of texts", name, i+1)
		}
		n.Cells = append(n.Cells, cell)
	}
	return n, nil
}

func decode(data []byte) (file storedNotebook, err error) {
	data, _, err = transform.Bytes(unicode.BOMOverride(transform.Nop), data)
	if err != nil || !utf8.Valid(data) {
		return file, errors.New("its text is not UTF-8; save it again from Jupyter, or as UTF-8")
	}
	err = json.Unmarshal(data, &file)
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		return file, fmt.Errorf("line %d: %w", 1+bytes.Count(data[:syntax.Offset], []byte("\n")), err)
	}
	if mismatch, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		return file, fmt.Errorf("its %s cannot be a JSON %s", cmp.Or(mismatch.Field, "content"), mismatch.Value)
	}
	if err == nil && file.Major != 4 {
		err = fmt.Errorf("its nbformat is %d, and must be 4", file.Major)
	}
	return file, err
}

var numberPrefix = regexp.MustCompile(`^\d+-`)

// ShortID is the name without its leading number: "roro-data" for 01-roro-data.ipynb.
func (n *Notebook) ShortID() string { return numberPrefix.ReplaceAllString(n.Name, "") }

// Tagged returns the first cell that carries tag, or nil.
func (n *Notebook) Tagged(tag string) *Cell {
	for _, cell := range n.Cells {
		if cell.has(tag) {
			return cell
		}
	}
	return nil
}

func (c *Cell) has(tag string) bool { return slices.Contains(c.Tags, tag) }

// label returns the two halves of a figure:<id> or table:<id> tag, or "" if the cell has none.
func (c *Cell) label() (kind, id string) {
	for _, tag := range c.Tags {
		if kind, id, _ := strings.Cut(tag, ":"); id != "" && (kind == "figure" || kind == "table") {
			return kind, id
		}
	}
	return "", ""
}

// language returns the language of the notebook's kernel, or "" if it does not say.
func (n *Notebook) language() string {
	var kernel, info struct{ Language, Name string }
	_ = json.Unmarshal(n.metadata["kernelspec"], &kernel)
	_ = json.Unmarshal(n.metadata["language_info"], &info)
	if kernel.Language != "" {
		return strings.ToLower(kernel.Language)
	}
	return strings.ToLower(info.Name)
}
