package notebooks_test

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"maps"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/navarch-go/navarch/kernel/notebook"
)

// GoNB keeps the top-level declarations of every cell, a later one replacing an earlier one of the same
// name. For each cell it builds those with the statements after %% as main, and runs that afresh.
// A build for each cell would take minutes, so cells share a program until a name is declared again;
// each still runs in a process of its own.

// program is the declarations that some consecutive cells see, and the statements of those cells.
type program struct {
	declarations map[string]string // by the names declared
	cells        map[int]string    // by index in the notebook
}

var mainMarker = regexp.MustCompile(`(?m)^(//gonb:)?%%.*$`)

func compose(n *notebook.Notebook) ([]program, error) {
	programs := []program{{map[string]string{}, map[int]string{}}}
	for i, cell := range n.Cells {
		if cell.Type != "code" {
			continue
		}
		parts := append(mainMarker.Split(cell.Source, 2), "")
		declarations, err := declarationsIn(parts[0])
		if err != nil {
			return nil, fmt.Errorf("%s, cell %d: GoNB takes only declarations before %%%%: %w", n.Name, i+1, err)
		}
		for name, text := range declarations {
			last := programs[len(programs)-1]
			if earlier, ok := last.declarations[name]; ok && earlier != text && len(last.cells) > 0 {
				programs = append(programs, program{maps.Clone(last.declarations), map[int]string{}})
			}
		}
		last := programs[len(programs)-1]
		maps.Copy(last.declarations, declarations)
		if strings.TrimSpace(parts[1]) != "" {
			last.cells[i] = parts[1]
		}
	}
	return programs, nil
}

func declarationsIn(source string) (map[string]string, error) {
	source = "package main;" + source
	file, err := parser.ParseFile(token.NewFileSet(), "", source, 0)
	if err != nil {
		return nil, err
	}
	text := func(node ast.Node) string { return source[node.Pos()-1 : node.End()-1] }
	found := map[string]string{}
	for _, declaration := range file.Decls {
		switch declaration := declaration.(type) {
		case *ast.FuncDecl:
			name := declaration.Name.Name
			if declaration.Recv != nil {
				name = strings.TrimPrefix(types.ExprString(declaration.Recv.List[0].Type), "*") + "." + name
			}
			found[name] = text(declaration)
		case *ast.GenDecl:
			for _, spec := range declaration.Specs {
				whole := declaration.Tok.String() + " " + text(spec)
				switch spec := spec.(type) {
				case *ast.ImportSpec:
					found[" "+whole] = whole // the space sorts imports first
				case *ast.TypeSpec:
					found[spec.Name.Name] = whole
				case *ast.ValueSpec:
					if declaration.Tok != token.CONST {
						found[spec.Names[0].Name] = whole
					} else if spec == declaration.Specs[0] { // a block stays whole, for iota
						found[spec.Names[0].Name] = text(declaration)
					}
				}
			}
		}
	}
	return found, nil
}

// source returns the program, whose cells are in the map notebookCells.
func (p program) source() string {
	var out strings.Builder
	out.WriteString("package main\n")
	for _, name := range slices.Sorted(maps.Keys(p.declarations)) {
		out.WriteString(p.declarations[name] + "\n")
	}
	out.WriteString("var notebookCells = map[string]func(){\n")
	for _, i := range slices.Sorted(maps.Keys(p.cells)) {
		fmt.Fprintf(&out, "\"%d\": func() {%s\n},\n", i, p.cells[i])
	}
	return out.String() + "}\n"
}

func TestComposeFollowsGoNB(t *testing.T) {
	n := &notebook.Notebook{}
	for _, source := range []string{"import \"fmt\"\nvar a = 1", "%%\nfmt.Print(a)", "var a = 2\n%%\nfmt.Print(-a)"} {
		n.Cells = append(n.Cells, &notebook.Cell{Type: "code", Source: source})
	}
	programs, err := compose(n)
	check(t, err)
	if len(programs) != 2 || !strings.Contains(programs[0].source(), "var a = 1") {
		t.Fatalf("got %v", programs)
	}
	const want = "package main\nimport \"fmt\"\nvar a = 2\nvar notebookCells = map[string]func(){\n\"2\": func() {\nfmt.Print(-a)\n},\n}\n"
	if got := programs[1].source(); got != want {
		t.Errorf("got %s", got)
	}
	n.Cells[0].Source = "a := 1"
	if _, err := compose(n); err == nil {
		t.Error("a statement before %% was accepted")
	}
}
