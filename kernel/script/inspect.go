package script

import (
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"slices"
	"strings"

	"github.com/navarch-go/navarch/kernel/script/internal/symbols"
	"github.com/navarch-go/navarch/table"
)

// Inspect returns plain-text help on the name or column at the cursor, a byte offset into cell.
// Between the arguments of a call, it describes the function.
func (s *Session) Inspect(cell string, cursor int) (help string, found bool) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	defer s.scratch()()
	cursor = max(0, min(cursor, len(cell)))
	lexemes := lex(s.separate(cell).code)
	var subjects []lexeme
	before := 0
	for _, l := range lexemes {
		if l.start <= cursor && cursor <= l.end {
			subjects = append(subjects, l)
		}
		if l.end <= cursor && l.text != "" || l.end < cursor {
			before++
		}
	}
	if before > 0 && lexemes[before-1].token == token.RPAREN {
		before-- // just after a call counts as within it
	}
	for _, open := range slices.Backward(unclosed(lexemes[:before])) {
		if open > 0 && lexemes[open].token == token.LPAREN {
			subjects = append(subjects, lexemes[open-1])
		}
	}
	for _, subject := range subjects {
		switch subject.token {
		case token.STRING:
			help = columnHelp(strings.Trim(subject.text, "\"`"))
		case token.IDENT:
			if k, name, selector := s.analyse(cell, subject.start, subject.end); name != nil {
				help = s.help(k, name, selector)
			}
		}
		if help != "" {
			return help, true
		}
	}
	return "", false
}

func paragraphs(texts ...string) string {
	return strings.Join(slices.DeleteFunc(texts, func(text string) bool { return text == "" }), "\n\n")
}

func columnHelp(name string) string {
	spec, known := table.Lookup(name)
	if !known {
		return ""
	}
	source := ""
	if spec.Source != "" {
		source = "Source: " + spec.Source
	}
	return paragraphs(fmt.Sprintf("column %s: %s", spec.Name, spec.Heading()), spec.Doc, source)
}

// byName qualifies a type by its package's name, and the session's own types not at all.
func byName(p *types.Package) string {
	if p.Path() == "main" {
		return ""
	}
	return p.Name()
}

func (s *Session) help(k *checked, name *ast.Ident, selector *ast.SelectorExpr) string {
	object := k.info.ObjectOf(name)
	if object == nil {
		return ""
	}
	switch object := object.(type) {
	case *types.PkgName:
		_, doc := symbols.Help(object.Imported().Path(), "")
		return paragraphs(fmt.Sprintf("package %s // import %q", object.Name(), object.Imported().Path()), doc, reference(object.Imported(), ""))
	case *types.Func:
		owner, key := helpKey(object)
		return paragraphs(signatureOf(object), s.doc(object, owner, key))
	case *types.TypeName:
		return s.typeHelp(object)
	case *types.Const:
		return paragraphs(types.ObjectString(object, byName)+" = "+object.Val().String(), s.doc(object, object.Pkg(), object.Name()))
	case *types.Var:
		owner, key := object.Pkg(), object.Name()
		holder := k.literalOf(name)
		if selection := k.info.Selections[selector]; selection != nil {
			holder = selection.Recv()
		}
		if named := declarer(holder, object); named != nil {
			owner, key = named.Obj().Pkg(), named.Obj().Name()+"."+key
		}
		return paragraphs(types.ObjectString(object, byName), s.doc(object, owner, key), tableSummary(s.tableIn(object)))
	}
	return types.ObjectString(object, byName)
}

func tableSummary(t *table.Table) string {
	if t == nil {
		return ""
	}
	return fmt.Sprintf("Rows: %d. Columns: %s.", t.Len(), strings.Join(t.Names(), ", "))
}

func namedIn(t types.Type) *types.Named {
	if pointer, ok := types.Unalias(t).(*types.Pointer); ok {
		t = pointer.Elem()
	}
	named, _ := types.Unalias(t).(*types.Named)
	return named
}

// declarer returns the named struct, t or one embedded in it, that declares the field.
func declarer(t types.Type, field *types.Var) *types.Named {
	if t == nil || !field.IsField() {
		return nil
	}
	_, path, _ := types.LookupFieldOrMethod(t, true, field.Pkg(), field.Name())
	for _, i := range path[:max(len(path)-1, 0)] {
		if named := namedIn(t); named != nil {
			t = named.Underlying().(*types.Struct).Field(i).Type()
		}
	}
	return namedIn(t)
}

// helpKey returns where the help on a function or method is filed.
func helpKey(function *types.Func) (*types.Package, string) {
	if receiver := function.Signature().Recv(); receiver != nil {
		if named := namedIn(receiver.Type()); named != nil {
			return named.Obj().Pkg(), named.Obj().Name() + "." + function.Name()
		}
	}
	return function.Pkg(), function.Name()
}

// signatureOf gives the names of the parameters where they are on record.
func signatureOf(function *types.Func) string {
	if owner, key := helpKey(function); owner != nil {
		if signature, _ := symbols.Help(owner.Path(), key); signature != "" {
			return signature
		}
	}
	return types.ObjectString(function, byName)
}

// doc returns the doc comment of an object, or for other projects' packages where to read it.
func (s *Session) doc(object types.Object, owner *types.Package, key string) string {
	if owner == nil {
		return ""
	}
	if owner.Path() == "main" {
		return s.commentAbove(object.Pos())
	}
	_, doc := symbols.Help(owner.Path(), key)
	return paragraphs(doc, reference(owner, key))
}

func reference(p *types.Package, key string) string {
	if strings.HasPrefix(p.Path(), module) {
		return ""
	}
	return strings.TrimSuffix("See https://pkg.go.dev/"+p.Path()+"#"+key, "#")
}

func (s *Session) commentAbove(pos token.Pos) string {
	from, offset := s.locate(pos)
	if from == nil || offset > len(from.text) {
		return ""
	}
	lines := strings.Split(from.text[:offset], "\n")
	var comment []string
	for _, line := range slices.Backward(lines[:len(lines)-1]) {
		text, isComment := strings.CutPrefix(strings.TrimSpace(line), "//")
		if !isComment {
			break
		}
		comment = slices.Insert(comment, 0, strings.TrimPrefix(text, " "))
	}
	return strings.Join(comment, "\n")
}

func (s *Session) typeHelp(name *types.TypeName) string {
	t, doc := name.Type(), s.doc(name, name.Pkg(), name.Name())
	heading := "type " + types.TypeString(t, byName)
	if structure, ok := t.Underlying().(*types.Struct); ok {
		heading += " struct {"
		for field := range structure.Fields() {
			if field.Exported() || field.Pkg().Path() == "main" {
				heading += "\n    " + field.Name() + " " + types.TypeString(field.Type(), byName)
				if named := namedIn(t); named != nil {
					if _, comment := symbols.Help(named.Obj().Pkg().Path(), named.Obj().Name()+"."+field.Name()); comment != "" {
						heading += " // " + strings.ReplaceAll(comment, "\n", " ")
					}
				}
			}
		}
		heading = strings.TrimSuffix(heading+"\n}", " {\n}")
	} else if t != t.Underlying() {
		heading += " " + types.TypeString(t.Underlying(), byName)
	}
	if named := namedIn(t); named != nil && named.Obj() != name {
		doc = paragraphs(doc, s.doc(named.Obj(), named.Obj().Pkg(), named.Obj().Name()))
	}
	var methods []string
	for selection := range types.NewMethodSet(types.NewPointer(t)).Methods() {
		methods = append(methods, selection.Obj().Name())
	}
	if methods != nil {
		doc = paragraphs(doc, "Methods: "+strings.Join(methods, ", ")+".")
	}
	return paragraphs(heading, doc)
}

// Help answers a cell that is just ?name or name?, as in IPython. The name may be a column's, and may leave
// out "navarch.". For any other cell it returns "" and no error.
func (s *Session) Help(cell string) (string, error) {
	cell = strings.TrimSpace(cell)
	name := strings.TrimSpace(strings.Trim(cell, "?"))
	if name == cell || strings.ContainsAny(name, " \t\n/!%") {
		return "", nil
	}
	for _, subject := range []string{name, `"` + name + `"`, "navarch." + name} {
		if help, found := s.Inspect(subject, len(subject)); found {
			return help, nil
		}
	}
	return "", fmt.Errorf("no help on %q; try a name such as ?navarch.Size, a column such as ?lane_m, or %%help", name)
}
