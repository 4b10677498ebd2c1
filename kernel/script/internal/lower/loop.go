package lower

import (
	"go/ast"
	"go/constant"
	"go/token"
	"go/types"
	"reflect"

	"github.com/navarch-go/navarch/kernel/script/internal/machine"
)

func (f *function) one(t types.Type) value { return f.constant(t, constant.MakeInt64(1)) }

// forStatement gives each turn its own copy of the loop variables, by running their declarations again.
func (f *function) forStatement(s *ast.ForStmt, label string) {
	variables, carried := f.loopVariables(s.Init)
	top, test, next, end := f.fresh("L"), f.fresh("L"), f.fresh("L"), f.fresh("L")
	started := f.set(boolType, "false")
	f.label(top)
	for i, v := range variables {
		f.define(v, carried[i])
	}
	f.jumpIf(ready(boolType, started), false, test)
	f.statement(s.Post, "")
	f.label(test)
	f.line("%s = true", started)
	f.tick()
	if s.Cond != nil {
		f.scoped(s.Cond.Pos(), func() { f.jumpIf(f.expression(s.Cond), false, end) })
	}
	f.loopBody(s.Body, label, next, end)
	for i, v := range variables {
		f.assign(carried[i], f.variable(v))
	}
	f.line("goto %s", top)
	f.label(end)
}

// loopVariables lowers the init statement of a loop. It returns the variables that it would declare,
// and temporaries that hold their first values.
func (f *function) loopVariables(s ast.Stmt) (variables []*types.Var, first []value) {
	init, ok := s.(*ast.AssignStmt)
	if !ok || init.Tok != token.DEFINE {
		f.statement(s, "")
		return nil, nil
	}
	for i, initial := range f.snapshots(f.values(init.Rhs, len(init.Lhs))) {
		if v, ok := f.info.Defs[init.Lhs[i].(*ast.Ident)].(*types.Var); ok && v.Name() != "_" {
			t := f.variableType(v)
			variables, first = append(variables, v), append(first, ready(t, f.set(t, "%s", f.atom(f.convert(initial, t)))))
		}
	}
	return variables, first
}

func (f *function) loopBody(body *ast.BlockStmt, label, next, end string) {
	f.within(label, map[token.Token]string{token.BREAK: end, token.CONTINUE: next}, func() { f.statement(body, "") })
	f.label(next)
}

func (f *function) rangeStatement(s *ast.RangeStmt, label string) {
	subject := f.expression(s.X)
	top, next, end := f.fresh("L"), f.fresh("L"), f.fresh("L")
	left := []ast.Expr{s.Key, s.Value}
	for len(left) > 0 && isBlank(left[len(left)-1]) {
		left = left[:len(left)-1]
	}
	var turn func() []value
	if basic, ok := subject.typ.Underlying().(*types.Basic); ok && basic.Info()&types.IsInteger != 0 {
		turn = f.counter(f.snapshot(subject), end)
	} else if sequence := f.through(subject).typ; is[*types.Slice](sequence) || is[*types.Array](sequence) {
		turn = f.elements(subject, len(left) == 2, end)
	} else {
		turn = f.cursor(subject, end)
	}
	isIterator := is[*types.Signature](subject.typ)
	if isIterator {
		f.iterators++
	}
	f.label(top)
	f.tick()
	f.scoped(s.X.Pos(), func() {
		values := turn()
		f.assignAll(left, func() []value { return values[:len(left)] })
	})
	f.loopBody(s.Body, label, next, end)
	f.line("goto %s", top)
	f.label(end)
	if isIterator {
		f.iterators--
		f.closeIterators(f.iterators)
	}
}

func isBlank(e ast.Expr) bool {
	name, ok := e.(*ast.Ident)
	return e == nil || ok && name.Name == "_"
}

// counter starts a count up to limit, and returns what lowers the start of each turn.
func (f *function) counter(limit value, end string) func() []value {
	t := types.Default(limit.typ)
	count := ready(t, f.set(t, "%s", f.zero(t).load()))
	return func() []value {
		f.jumpIf(f.compare(count, token.GEQ, limit), true, end)
		current := ready(t, f.set(t, "%s", count.load()))
		f.line("%s = %s + %s", count.load(), current.load(), f.one(t).load())
		return []value{current}
	}
}

func (f *function) elements(sequence value, read bool, end string) func() []value {
	if read || is[*types.Slice](sequence.typ) {
		sequence = f.snapshot(sequence)
	}
	count := f.counter(f.length(sequence), end)
	return func() []value {
		index := count()[0]
		return []value{index, f.element(sequence, index, false)}
	}
}

func (f *function) cursor(subject value, end string) func() []value {
	var results []types.Type
	switch t := subject.typ.Underlying().(type) {
	case *types.Basic:
		results = []types.Type{intType, types.Typ[types.Rune]}
	case *types.Signature:
		results = parts(t.Params().At(0).Type().Underlying().(*types.Signature).Params())
	default:
		results = parts(t)
	}
	var none []reflect.Value
	for _, t := range results {
		none = append(none, reflect.Zero(f.layout(t)))
	}
	none = append(none, reflect.ValueOf(false))
	depth := f.iterators
	cursor := f.operand(f.compute(anyType, func(in []reflect.Value) reflect.Value {
		return asAny(machine.AsFrame(in[0]).Range(in[1], depth))
	}, frame, f.operand(subject)))
	return func() []value {
		values := f.helper(func(in []reflect.Value) []reflect.Value {
			if values, ok := in[0].Interface().(machine.Cursor)(); ok {
				return append(values, reflect.ValueOf(true))
			}
			return none
		}, []operand{cursor}, append(results, boolType)...)
		f.jumpIf(values[len(results)], false, end)
		return values
	}
}
