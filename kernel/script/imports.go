package script

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/navarch-go/navarch/internal/suggest"
	"github.com/navarch-go/navarch/kernel/script/internal/library"
)

// imports returns the paths that the cell imports, by name.
func (s *Session) imports(c *cell) (map[string]string, *Error) {
	imported := map[string]string{}
	for _, spec := range c.imports {
		path, _ := strconv.Unquote(spec.Path.Value) // a bad literal is a syntax error already
		if _, err := s.library.Import(path); err != nil {
			return nil, &Error{Kind: Unsupported, Place: s.place(spec.Pos()), Err: err, Message: unknownPackage(path)}
		}
		name := library.Name(path)
		if spec.Name != nil {
			name = spec.Name.Name
		}
		if name == "." {
			return nil, s.unsupported("a dot import", spec.Pos())
		}
		if other := imported[name]; other != "" && other != path && name != "_" {
			return nil, &Error{Kind: CompileError, Place: s.place(spec.Pos()), Message: name + " redeclared in this block"}
		}
		imported[name] = path
	}
	delete(imported, "_")
	return imported, nil
}

func unknownPackage(path string) string {
	meant := suggest.Nearest(path, library.Paths())
	if named := pathsNamed(path[strings.LastIndex(path, "/")+1:]); len(named) > 0 {
		meant = named[0]
	}
	if meant != "" {
		return fmt.Sprintf("package %q is not built in; did you mean %q?%s", path, meant, seeGoNB)
	}
	return fmt.Sprintf("package %q is not built in%s", path, seeGoNB)
}

// pathsNamed returns the import paths of the packages with the name, the shortest first.
func pathsNamed(name string) []string {
	paths := slices.DeleteFunc(library.Paths(), func(path string) bool { return library.Name(path) != name })
	slices.SortStableFunc(paths, func(a, b string) int { return len(a) - len(b) })
	return paths
}
