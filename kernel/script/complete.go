package script

import (
	"cmp"
	"go/ast"
	"go/token"
	"go/types"
	"maps"
	"slices"
	"strings"
	"unicode"

	"github.com/navarch-go/navarch/kernel/script/internal/library"
	"github.com/navarch-go/navarch/table"
)

func isNamePart(r rune) bool { return r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r) }

// Complete returns what can be typed at the cursor, a byte offset into cell.
func (s *Session) Complete(cell string, cursor int) Completion {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	defer s.scratch()()
	cursor = max(0, min(cursor, len(cell)))
	start, matches := s.candidates(cell, cursor)
	typed := strings.ToLower(cell[start:cursor])
	matches = slices.DeleteFunc(matches, func(m Match) bool { return !strings.HasPrefix(strings.ToLower(m.Text), typed) })
	exact := slices.DeleteFunc(slices.Clone(matches), func(m Match) bool { return !strings.HasPrefix(m.Text, cell[start:cursor]) })
	if len(exact) > 0 {
		matches = exact
	}
	slices.SortStableFunc(matches, func(a, b Match) int { return strings.Compare(a.Text, b.Text) })
	return Completion{start, cursor, slices.CompactFunc(matches, func(a, b Match) bool { return a.Text == b.Text })}
}

// candidates returns where the word at the cursor starts, and all that could stand there.
func (s *Session) candidates(cell string, cursor int) (start int, matches []Match) {
	text := s.separate(cell[:cursor])
	if n := len(text.commands); n > 0 && text.commands[n-1].offset+len(text.commands[n-1].text) == cursor {
		for _, name := range commandNames {
			matches = append(matches, Match{Text: name, Kind: "command"})
		}
		return text.commands[n-1].offset, matches
	}
	lexemes := slices.DeleteFunc(lex(text.code), func(l lexeme) bool { return l.text == "" })
	if n := len(lexemes); n > 0 && lexemes[n-1].end == cursor {
		switch last := lexemes[n-1]; {
		case last.token == token.STRING && last.isUnterminated() && inImport(text.code):
			for _, path := range library.Paths() {
				matches = append(matches, Match{Text: path, Kind: "package"})
			}
			return last.start + 1, matches
		case last.token == token.STRING && last.isUnterminated():
			return last.start + 1, s.columns()
		case last.token == token.COMMENT || last.token.IsLiteral() && last.token != token.IDENT:
			return cursor, nil
		}
	}
	start = len(strings.TrimRightFunc(cell[:cursor], isNamePart))
	const placeholder = "_cursor"
	k, name, selector := s.analyse(cell[:start]+placeholder+strings.TrimLeftFunc(cell[cursor:], isNamePart), start, start+len(placeholder))
	switch {
	case name == nil:
		return start, nil
	case selector != nil:
		for _, member := range s.members(k, selector.X) {
			matches = append(matches, matchFor(member))
		}
		return start, matches
	}
	for _, field := range k.literalFields(name) {
		matches = append(matches, matchFor(field))
	}
	for _, object := range s.visible(k, name.Pos()) {
		if object.Name() != placeholder {
			matches = append(matches, matchFor(object))
		}
	}
	for keyword := token.BREAK; keyword <= token.VAR; keyword++ {
		matches = append(matches, Match{Text: keyword.String(), Kind: "keyword"})
	}
	return start, matches
}

func inImport(code string) bool {
	chunks, _ := split(code)
	return len(chunks) > 0 && chunks[len(chunks)-1].keyword == token.IMPORT
}

// columns lists the registered columns, and those of the session's tables.
func (s *Session) columns() []Match {
	var matches []Match
	for _, spec := range table.Specs() {
		matches = append(matches, Match{Text: spec.Name, Kind: "column", Detail: spec.Heading()})
	}
	for _, name := range slices.Sorted(maps.Keys(s.names)) {
		if t := s.tableIn(s.names[name].object); t != nil {
			for _, column := range t.Names() {
				matches = append(matches, Match{Text: column, Kind: "column", Detail: "a column of " + name})
			}
		}
	}
	return matches
}

// tableIn returns the table that a session variable holds, unless it has failed.
func (s *Session) tableIn(object types.Object) *table.Table {
	v, ok := object.(*types.Var)
	if !ok {
		return nil
	}
	if t, ok := s.program.Value(v).(*table.Table); ok && t != nil && t.Err() == nil {
		return t
	}
	return nil
}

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

func matchFor(object types.Object) Match {
	match := Match{Text: object.Name(), Kind: "function"}
	switch object := object.(type) {
	case *types.PkgName:
		match.Kind, match.Detail = "package", object.Imported().Path()
	case *types.TypeName:
		match.Kind = "type"
	case *types.Func:
		if match.Detail = signatureOf(object); object.Signature().Recv() != nil {
			match.Kind = "method"
		}
	case *types.Const, *types.Nil:
		match.Kind, match.Detail = "constant", types.TypeString(object.Type(), byName)
	case *types.Var:
		if match.Kind, match.Detail = "variable", types.TypeString(object.Type(), byName); object.IsField() {
			match.Kind = "field"
		}
	}
	return match
}
