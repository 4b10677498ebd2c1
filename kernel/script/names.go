package script

import (
	"cmp"
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"maps"
	"slices"
	"strings"

	"github.com/navarch-go/navarch/kernel/script/internal/lower"
)

type nameSet map[string]bool

// entry is what a name means in the session. A method is entered as "Type.Method".
type entry struct {
	object   types.Object // nil for an import, a method, or a name that is lost
	path     string       // of an import
	source   ast.Decl     // of a function, method, type or constant, which can be checked again
	mentions nameSet      // the names whose redefinition concerns this one
	captures nameSet      // of a variable: the names that its function literals use
	local    bool         // declared after %%
	lost     string       // why the name cannot be used at present
}

// declaredNames returns the session's names for what a declaration or statement declares.
func declaredNames(node ast.Node) []string {
	var names []string
	switch node := node.(type) {
	case *ast.FuncDecl:
		if node.Recv != nil && len(node.Recv.List) > 0 {
			return []string{receiverName(node.Recv.List[0].Type) + "." + node.Name.Name}
		}
		names = append(names, node.Name.Name)
	case *ast.DeclStmt:
		return declaredNames(node.Decl)
	case *ast.LabeledStmt:
		return declaredNames(node.Stmt)
	case *ast.AssignStmt:
		for _, left := range node.Lhs {
			if name, ok := left.(*ast.Ident); ok && node.Tok == token.DEFINE {
				names = append(names, name.Name)
			}
		}
	case *ast.GenDecl:
		for _, spec := range node.Specs {
			switch spec := spec.(type) {
			case *ast.TypeSpec:
				names = append(names, spec.Name.Name)
			case *ast.ValueSpec:
				for _, name := range spec.Names {
					names = append(names, name.Name)
				}
			}
		}
	}
	return slices.DeleteFunc(names, func(name string) bool { return name == "_" })
}

func receiverName(e ast.Expr) string {
	for node := range ast.Preorder(e) {
		if name, ok := node.(*ast.Ident); ok {
			return name.Name
		}
	}
	return ""
}

// identifiers calls visit for each identifier in node that is not selected with a dot.
func identifiers(node ast.Node, visit func(*ast.Ident)) {
	ast.Inspect(node, func(node ast.Node) bool {
		switch node := node.(type) {
		case *ast.SelectorExpr:
			identifiers(node.X, visit)
			return false
		case *ast.Ident:
			visit(node)
		}
		return true
	})
}

// mentionsOf returns the session's functions, types, constants and variables that node uses.
// Without info, as for code that does not compile, every identifier counts.
func mentionsOf(node ast.Node, info *types.Info) nameSet {
	mentions := nameSet{}
	identifiers(node, func(name *ast.Ident) {
		if info != nil {
			object := info.Uses[name]
			_, isImport := object.(*types.PkgName)
			if object == nil || isImport || object.Pkg() == nil || object.Parent() == nil ||
				node.Pos() <= object.Pos() && object.Pos() < node.End() && object.Parent() != object.Pkg().Scope() {
				return
			}
		}
		mentions[name.Name] = true
	})
	return mentions
}

// typeMentions returns the names of the session's types that t is made of.
func (s *Session) typeMentions(t types.Type) nameSet {
	mentions := nameSet{}
	s.typeSource(t, func(named *types.Named) string {
		if e := s.names[named.Obj().Name()]; e != nil && e.object == named.Obj() {
			mentions[named.Obj().Name()] = true
		}
		return ""
	})
	return mentions
}

// typeSource writes t as Go, with the names that name gives to uninstantiated named types.
func (s *Session) typeSource(t types.Type, name func(*types.Named) string) string {
	return lower.Spell(t, func(named *types.Named) string {
		var arguments []string
		for argument := range named.TypeArgs().Types() {
			arguments = append(arguments, s.typeSource(argument, name))
		}
		if arguments == nil {
			return name(named.Origin())
		}
		return name(named.Origin()) + "[" + strings.Join(arguments, ", ") + "]"
	})
}

// separately returns the types of a group as declarations of their own.
func separately(declaration ast.Decl) []ast.Decl {
	group, ok := declaration.(*ast.GenDecl)
	if !ok || group.Tok != token.TYPE {
		return []ast.Decl{declaration}
	}
	var list []ast.Decl
	for _, spec := range group.Specs {
		list = append(list, &ast.GenDecl{TokPos: spec.Pos(), Tok: token.TYPE, Specs: []ast.Spec{spec}})
	}
	return list
}

// enter gives a name its meaning, and warns of function values that keep the earlier one.
func (s *Session) enter(name string, e *entry, continues bool) {
	old := s.names[name]
	s.names[name] = e
	if old == nil || old.object == nil || old.object == e.object {
		return
	}
	s.program.Forget(old.object)
	switch object := old.object.(type) {
	case *types.Const:
		redefined, ok := e.object.(*types.Const)
		continues = ok && object.Val().ExactString() == redefined.Val().ExactString()
	case *types.Func, *types.TypeName:
		return
	}
	if !continues {
		s.stale[name] = true
	}
}

// warnOfStaleValues names the variables, other than fresh ones, whose function literals still use
// a constant or variable that has been replaced.
func (s *Session) warnOfStaleValues(fresh nameSet) {
	for _, replaced := range slices.Sorted(maps.Keys(s.stale)) {
		var holders []string
		for name, e := range s.names {
			if e.captures[replaced] && !fresh[name] {
				holders = append(holders, name)
			}
		}
		slices.SortFunc(holders, cmp.Compare)
		for _, name := range holders {
			s.warn(fmt.Sprintf("%s still uses the earlier %s; run the cell that makes %[1]s again", name, replaced), token.NoPos)
		}
	}
	clear(s.stale)
}
