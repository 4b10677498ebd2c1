package script

import (
	"fmt"
	"go/ast"
	"go/types"
	"slices"
)

// earlyUse refuses a statement that reaches, through a function, a variable that only a later
// statement declares. The function would silently see zero.
func (s *Session) earlyUse(k *checked, hasValue map[*types.Var]bool) *Error {
	for _, statement := range k.body.Body.List {
		isLater := func(v *types.Var) bool {
			return v.Pos() >= statement.Pos() && !hasValue[v] && slices.Contains(k.kept, types.Object(v))
		}
		seen := map[*types.Func]bool{}
		for node := range ast.Preorder(statement) {
			name, _ := node.(*ast.Ident)
			function, ok := k.info.Uses[name].(*types.Func)
			if !ok {
				continue
			}
			if v := k.variableUsed(function, isLater, seen); v != nil {
				return &Error{Kind: CompileError, Place: s.place(name.Pos()), Message: fmt.Sprintf(
					"%s uses %s, which has no value until line %d; declare it earlier", name.Name, v.Name(), s.place(v.Pos()).Line)}
			}
		}
	}
	return nil
}

// variableUsed returns a wanted variable that the function uses, itself or through the cell's other functions.
func (k *checked) variableUsed(function *types.Func, wanted func(*types.Var) bool, seen map[*types.Func]bool) *types.Var {
	declaration := k.functions[function.Origin()]
	if declaration == nil || seen[function.Origin()] {
		return nil
	}
	seen[function.Origin()] = true
	for node := range ast.Preorder(declaration) {
		name, _ := node.(*ast.Ident)
		switch used := k.info.Uses[name].(type) {
		case *types.Var:
			if wanted(used) {
				return used
			}
		case *types.Func:
			if v := k.variableUsed(used, wanted, seen); v != nil {
				return v
			}
		}
	}
	return nil
}
