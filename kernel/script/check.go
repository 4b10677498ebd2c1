package script

import (
	"errors"
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"maps"
	"slices"
	"strings"

	"github.com/navarch-go/navarch/kernel/script/internal/library"
)

// checked is a cell that go/types has checked as a package. The package also declares again
// whatever depends on a name that the cell redefines.
type checked struct {
	*cell
	pkg      *types.Package
	earlier  *types.Scope // encloses that of pkg, and holds the names of earlier cells
	info     *types.Info
	imported map[string]string // path by name
	declared nameSet           // at package level, by the cell itself
	carried  map[ast.Decl][]string
	lost     map[string]string // dependents that no longer compile, and why
	kept     []types.Object    // what the statements declare for later cells

	functions map[*types.Func]*ast.FuncDecl
	errors    []types.Error
}

// check checks c, and with it the dependents of the names that it redefines or that have changed.
func (s *Session) check(c *cell, changed nameSet) (k *checked, err *Error) {
	defer func() {
		if problem := recover(); problem != nil { // a fault of the checker must not end the kernel
			k, err = nil, s.unsupported(fmt.Sprintf("this code (%v)", problem), token.NoPos)
		}
	}()
	k = &checked{cell: c, pkg: s.main, declared: nameSet{}, lost: map[string]string{}}
	if k.imported, err = s.imports(c); err != nil {
		return nil, err
	}
	for _, declaration := range c.declarations {
		for _, name := range declaredNames(declaration) {
			k.declared[name] = true
		}
	}
	if err := s.checkFunctions(k); err != nil {
		return nil, err
	}
	changed = maps.Clone(changed)
	maps.Copy(changed, k.declared)
	replaced := maps.Clone(k.declared)
	for name := range k.imported {
		replaced[name] = true
	}
	if !c.asFile {
		for _, statement := range c.body.Body.List {
			for _, name := range declaredNames(statement) {
				changed[name] = true
			}
		}
	}
	dependents := s.dependents(changed, replaced)
	for {
		s.attempt(k, dependents)
		if !s.dropBroken(k) {
			return k, nil
		}
	}
}

// checkFunctions finds the faults in function declarations that go/types lets pass.
func (s *Session) checkFunctions(k *checked) *Error {
	for _, declaration := range k.declarations {
		function, ok := declaration.(*ast.FuncDecl)
		if ok && function.Body == nil && k.number > 0 {
			return &Error{Kind: CompileError, Place: s.place(function.Name.Pos()), Message: "missing function body"}
		}
		if ok && function.Recv.NumFields() > 0 {
			owner := receiverName(function.Recv.List[0].Type)
			if e := s.names[owner]; e != nil && e.local && !k.declared[owner] {
				return &Error{Kind: CompileError, Place: s.place(function.Recv.Pos()),
					Message: owner + " cannot have methods, because it was declared after %%"}
			}
		}
	}
	return nil
}

// attempt checks the cell with those of the dependents that are not lost.
func (s *Session) attempt(k *checked, dependents []string) {
	k.earlier = types.NewScope(types.Universe, token.NoPos, token.NoPos, "earlier cells")
	k.emptyScope()
	k.info, k.errors = library.NewInfo(), nil
	k.functions = map[*types.Func]*ast.FuncDecl{}
	declarations := slices.Concat(k.declarations, s.carry(k, dependents))
	s.populate(k, append(declarations, k.body), dependents)
	config := &types.Config{Error: func(err error) {
		checkError, _ := errors.AsType[types.Error](err) // always one
		k.errors = append(k.errors, checkError)
	}}
	checker := types.NewChecker(config, s.files, k.pkg, k.info)
	checkFile := func(declarations []ast.Decl) {
		_ = checker.Files([]*ast.File{{Name: ast.NewIdent("main"), Decls: declarations}}) // errors go to the config
	}

	// Functions may use what the statements declare, so then their bodies are checked afterwards.
	var bodies []ast.Decl
	headers := map[*ast.Ident]*ast.FuncDecl{}
	for i, declaration := range declarations {
		function, ok := declaration.(*ast.FuncDecl)
		if !ok {
			continue
		}
		headers[function.Name] = function
		if !k.asFile && function.Body != nil {
			header, body := *function, *function
			header.Body = &ast.BlockStmt{List: []ast.Stmt{&ast.ForStmt{Body: &ast.BlockStmt{}}}}
			body.Name = &ast.Ident{NamePos: function.Name.NamePos, Name: "_"}
			declarations[i], bodies, headers[function.Name] = &header, append(bodies, &body), &body
		}
	}
	checkFile(append(declarations, k.body))
	s.keep(k)
	if len(bodies) > 0 {
		k.replaceInScope(k.kept)
		checkFile(bodies)
	}
	for name, function := range headers {
		if object, ok := k.info.Defs[name].(*types.Func); ok {
			k.functions[object] = function
		}
	}
	k.errors = slices.DeleteFunc(k.errors, k.isTolerated)
	k.checkLastConstant()
}

// populate brings into scope the session's names that the declarations use,
// and loads the members that they select from imported packages.
func (s *Session) populate(k *checked, declarations []ast.Decl, dependents []string) {
	scope := k.earlier
	for _, declaration := range declarations {
		identifiers(declaration, func(identifier *ast.Ident) {
			name := identifier.Name
			e := s.names[name]
			if path := k.imported[name]; path != "" {
				e = &entry{path: path}
			} else if e == nil || k.declared[name] || slices.Contains(dependents, name) {
				return
			}
			if e.object != nil {
				scope.Insert(e.object)
			} else if imported, err := s.library.Import(e.path); err == nil && scope.Lookup(name) == nil {
				scope.Insert(types.NewPkgName(token.NoPos, k.pkg, name, imported))
			}
		})
		for node := range ast.Preorder(declaration) {
			if selector, ok := node.(*ast.SelectorExpr); ok {
				if imported := k.packageOf(selector.X); imported != nil {
					s.library.Member(imported, selector.Sel.Name)
				}
			}
		}
	}
}

// packageOf returns the imported package that e names, or nil.
func (k *checked) packageOf(e ast.Expr) *types.Package {
	name, ok := e.(*ast.Ident)
	if !ok {
		return nil
	}
	object := k.info.Uses[name]
	if object == nil {
		object = k.earlier.Lookup(name.Name)
	}
	if imported, ok := object.(*types.PkgName); ok {
		return imported.Imported()
	}
	return nil
}

// keep finds what the statements declare for later cells. What follows %% is kept only if it
// hides nothing, since in GoNB the hidden name would be back in the next cell.
func (s *Session) keep(k *checked) {
	k.kept = nil
	scope := k.info.Scopes[k.body.Type]
	for _, name := range scope.Names() {
		object, earlier := scope.Lookup(name), s.names[name]
		hides := earlier != nil && !earlier.local || k.declared[name] || k.imported[name] != "" || types.Universe.Lookup(name) != nil
		if !hides || !s.followsMarker(k.cell, object.Pos()) {
			k.kept = append(k.kept, object)
		}
	}
}

func (s *Session) followsMarker(c *cell, pos token.Pos) bool {
	_, offset := s.locate(pos)
	return offset > c.marker
}

// emptyScope overwrites the scope of the package, which has no way to delete. Every cell must be checked
// in the same package, or it could not set the unexported fields of earlier types.
func (k *checked) emptyScope() {
	*k.pkg.Scope() = *types.NewScope(k.earlier, token.NoPos, token.NoPos, "package main")
}

// replaceInScope adds the objects to the package, in place of any with the same names.
func (k *checked) replaceInScope(objects []types.Object) {
	scope := k.pkg.Scope()
	objects = slices.Clone(objects)
	for _, name := range scope.Names() {
		objects = append(objects, scope.Lookup(name))
	}
	k.emptyScope()
	for _, object := range objects {
		scope.Insert(object)
	}
}

// isTolerated reports whether err is normal in a cell, or only continues another error.
func (k *checked) isTolerated(err types.Error) bool {
	if last := k.last(); last != nil && err.Pos == last.Pos() && strings.HasSuffix(err.Msg, " is not used") {
		return true
	}
	return strings.HasPrefix(err.Msg, "\t") || err.Soft &&
		(strings.Contains(err.Msg, "declared and not used") || strings.HasSuffix(err.Msg, "defined and not used"))
}

// defined returns the package-level object with the name that a declaration declares. It is nil for a method.
func (k *checked) defined(declaration ast.Decl, name string) (object types.Object) {
	identifiers(declaration, func(identifier *ast.Ident) {
		if found := k.info.Defs[identifier]; identifier.Name == name && found != nil && found.Parent() == k.pkg.Scope() {
			object = found
		}
	})
	return object
}
