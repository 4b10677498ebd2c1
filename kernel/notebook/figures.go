package notebook

import (
	"fmt"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"

	"golang.org/x/sync/errgroup"

	"github.com/navarch-go/navarch/display"
	"github.com/navarch-go/navarch/internal/atomicfile"
)

const svgType = "image/svg+xml"

// figure is a picture that a notebook showed, and the name of its file.
type figure struct {
	name   string
	output *Output
}

var unsafeInName = regexp.MustCompile(`^\.|[^\pL\pN._-]`)

// figures lists the pictures that have something drawn. Each is named by its cell's
// figure:<id> tag, or else cell-<number>; further ones of the same name get -2, -3 ...
func (n *Notebook) figures() []figure {
	var all []figure
	taken := map[string]bool{}
	for i, cell := range n.Cells {
		kind, stem := cell.label()
		switch kind {
		case "":
			stem = fmt.Sprintf("cell-%d", i+1)
		case "table":
			stem = "table-" + stem
		}
		stem = unsafeInName.ReplaceAllString(stem, "_")
		for _, output := range cell.Outputs {
			if output.Data[svgType] == "" {
				continue
			}
			name := stem
			for repeat := 2; taken[strings.ToLower(name)]; repeat++ {
				name = fmt.Sprintf("%s-%d", stem, repeat)
			}
			taken[strings.ToLower(name)] = true
			all = append(all, figure{name, output})
		}
	}
	return all
}

func (f figure) render(format string) ([]byte, error) {
	if picture, ok := f.output.Item.(display.Picture); ok && format != "svg" {
		return picture.Render(format)
	}
	return []byte(f.output.Data[svgType]), nil
}

// CheckFormats returns an error unless figures can be saved in each of formats.
func CheckFormats(formats []string) error {
	for _, format := range formats {
		if !slices.Contains([]string{"svg", "png", "pdf"}, format) {
			return fmt.Errorf("figures cannot be saved as %q; use svg, png or pdf", format)
		}
	}
	return nil
}

// SaveFigures writes each picture that Run drew to folder, in each of formats ("svg", "png", "pdf"),
// and returns the paths. A file is named by its cell's figure:<id> tag, or else cell-<number>.
func (n *Notebook) SaveFigures(folder string, formats ...string) ([]string, error) {
	if err := CheckFormats(formats); err != nil {
		return nil, err
	}
	var paths []string
	var writers errgroup.Group
	writers.SetLimit(runtime.GOMAXPROCS(0))
	for _, f := range n.figures() {
		for _, format := range slices.Compact(slices.Sorted(slices.Values(formats))) {
			path := filepath.Join(folder, f.name+"."+format)
			paths = append(paths, path)
			writers.Go(func() error {
				data, err := f.render(format)
				if err != nil {
					return fmt.Errorf("%s: %w", path, err)
				}
				return atomicfile.WriteBytes(path, data)
			})
		}
	}
	if err := writers.Wait(); err != nil {
		return nil, err
	}
	return paths, nil
}
