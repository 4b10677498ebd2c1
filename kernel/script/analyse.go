package script

import (
	"cmp"
	"go/ast"
	"go/token"
	"go/types"
	"maps"
	"slices"
	"strings"

	"github.com/navarch-go/navarch/kernel/script/internal/library"
)

// analyse checks a cell that may be unfinished, and finds in it the identifier from start to end.
func (s *Session) analyse(cell string, start, end int) (*checked, *ast.Ident, *ast.SelectorExpr) {
	closing := func(afterInnermost string) string {
		lexemes := lex(s.separate(cell[:end]).code)
		text := ""
		for _, open := range slices.Backward(unclosed(lexemes)) {
			if lexemes[open].token == token.LBRACE {
				text, afterInnermost = text+afterInnermost, ""
			}
			text += closers[lexemes[open].token]
		}
		return cell[:end] + text + afterInnermost
	}
	c := s.bestParse(cell, closing(""), closing(" {}"), closing("; {}"), closing(":"))
	c.imports = slices.DeleteFunc(c.imports, func(spec *ast.ImportSpec) bool {
		return !slices.Contains(library.Paths(), strings.Trim(spec.Path.Value, "\"`"))
	})
	k, err := s.check(c, nameSet{})
	if err != nil {
		return nil, nil, nil
	}
	for node := range k.nodes {
		if name, ok := node.(*ast.Ident); ok {
			if _, offset := s.locate(name.Pos()); offset == start && len(name.Name) == end-start {
				_, selector := k.identifierAt(name.Pos())
				return k, name, selector
			}
		}
	}
	return nil, nil, nil
}

// bestParse parses the first of the texts that has no syntax error, else what it can of the second.
func (s *Session) bestParse(texts ...string) *cell {
	var parsed []*cell
	for _, each := range texts {
		text := s.separate(each)
		c, err := s.parse(&source{text: each}, text.code, text.marker)
		if err == nil {
			return c
		}
		parsed = append(parsed, c)
	}
	return parsed[1]
}

// members returns what can be selected from e: a package's names, or fields and methods.
func (s *Session) members(k *checked, e ast.Expr) []types.Object {
	var members []types.Object
	if imported := k.packageOf(e); imported != nil {
		for _, name := range s.library.Names(imported) {
			members = append(members, s.library.Member(imported, name))
		}
		return members
	}
	t := k.info.TypeOf(e)
	if t == nil {
		return nil
	}
	for _, receiver := range []types.Type{t, types.NewPointer(t)} {
		for selection := range types.NewMethodSet(receiver).Methods() {
			members = append(members, selection.Obj())
		}
	}
	return append(members, fieldsOf(t, map[types.Type]bool{})...)
}

// fieldsOf returns the accessible fields of a struct, promoted ones too.
func fieldsOf(t types.Type, seen map[types.Type]bool) []types.Object {
	if pointer, ok := t.Underlying().(*types.Pointer); ok {
		t = pointer.Elem()
	}
	structure, ok := t.Underlying().(*types.Struct)
	if !ok || seen[structure] {
		return nil
	}
	seen[structure] = true
	var fields []types.Object
	for field := range structure.Fields() {
		if field.Exported() || field.Pkg().Path() == "main" {
			fields = append(fields, field)
		}
		if field.Embedded() {
			fields = append(fields, fieldsOf(field.Type(), seen)...)
		}
	}
	return fields
}

// literalOf returns the type of the composite literal in which name is an element or a key, or nil.
func (k *checked) literalOf(name *ast.Ident) types.Type {
	for node := range k.nodes {
		literal, ok := node.(*ast.CompositeLit)
		if ok && slices.ContainsFunc(literal.Elts, func(element ast.Expr) bool {
			pair, isPair := element.(*ast.KeyValueExpr)
			return element == name || isPair && pair.Key == name
		}) {
			return k.info.TypeOf(literal)
		}
	}
	return nil
}

func (k *checked) literalFields(name *ast.Ident) []types.Object {
	if t := k.literalOf(name); t != nil {
		return fieldsOf(t, map[types.Type]bool{})
	}
	return nil
}

// visible returns the objects that are in scope at pos.
func (s *Session) visible(k *checked, pos token.Pos) map[string]types.Object {
	objects := map[string]types.Object{}
	add := func(scope *types.Scope, isLocal bool) {
		for _, name := range scope.Names() {
			if object := scope.Lookup(name); !isLocal || object.Pos() < pos {
				objects[name] = object
			}
		}
	}
	addImport := func(name, path string) {
		objects[name] = types.NewPkgName(token.NoPos, k.pkg, name, types.NewPackage(path, name))
	}
	add(types.Universe, false)
	for name, e := range s.names {
		if e.object != nil {
			objects[name] = e.object
		} else if e.path != "" {
			addImport(name, e.path)
		}
	}
	for name, path := range k.imported {
		addImport(name, path)
	}
	add(k.pkg.Scope(), false)
	for _, scope := range slices.SortedFunc(maps.Values(k.info.Scopes), func(a, b *types.Scope) int { return cmp.Compare(a.Pos(), b.Pos()) }) {
		if scope.Contains(pos) {
			add(scope, true)
		}
	}
	maps.DeleteFunc(objects, func(name string, _ types.Object) bool { return strings.HasPrefix(name, "_type") })
	return objects
}
