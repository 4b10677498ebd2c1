package lower

import (
	"go/ast"
	"go/constant"
	"go/token"
	"go/types"
	"reflect"

	"github.com/navarch-go/navarch/kernel/script/internal/machine"
)

func (f *function) binary(e *ast.BinaryExpr) value {
	t, left := f.typeOf(e), f.expression(e.X)
	switch e.Op {
	case token.LAND, token.LOR:
		result, end := f.set(t, "%s", f.atom(f.convert(left, t))), f.fresh("L")
		f.jumpIf(ready(t, result), e.Op == token.LOR, end)
		f.line("%s = %s", result, f.atom(f.convert(f.expression(e.Y), t)))
		f.label(end)
		return ready(t, result)
	case token.EQL, token.NEQ, token.LSS, token.LEQ, token.GTR, token.GEQ:
		return f.convert(f.compare(left, e.Op, f.expression(e.Y)), t)
	}
	return f.arithmetic(f.convert(left, t), e.Op, f.rightOperand(e.Op, e.Y))
}

func (f *function) rightOperand(op token.Token, e ast.Expr) value {
	if op != token.SHL && op != token.SHR {
		return f.expression(e)
	}
	unsigned := types.Typ[types.Uint64]
	if count := f.info.Types[e].Value; count != nil {
		return f.constant(unsigned, constant.ToInt(count))
	}
	count := f.expression(e)
	if count.typ.Underlying().(*types.Basic).Info()&types.IsUnsigned != 0 {
		return f.convert(count, unsigned)
	}
	return f.later(unsigned, count, func(n reflect.Value) reflect.Value { return reflect.ValueOf(machine.ShiftCount(n.Int())) })
}

// arithmetic applies an operator whose result has the type of its left operand.
func (f *function) arithmetic(left value, op token.Token, right value) value {
	return value{left.typ, func() string { return f.set(left.typ, "%s %s %s", f.variableAtom(left), op, f.atom(right)) }}
}

func (f *function) compare(left value, op token.Token, right value) value {
	if isNil(left.typ) {
		left, right = right, left
	}
	wanted := op == token.EQL
	switch {
	case isNil(right.typ):
		return f.later(boolType, left, func(v reflect.Value) reflect.Value { return reflect.ValueOf(v.IsNil() == wanted) })
	case is[*types.Basic](left.typ) && is[*types.Basic](right.typ):
		right = f.convert(right, left.typ)
		return value{boolType, func() string { return f.set(boolType, "%s %s %s", f.variableAtom(left), op, f.atom(right)) }}
	case types.IsInterface(left.typ) || types.IsInterface(right.typ):
		left, right = f.convert(left, anyType), f.convert(right, anyType)
	case types.AssignableTo(right.typ, left.typ):
		right = f.convert(right, left.typ)
	default:
		left = f.convert(left, right.typ)
	}
	return value{boolType, func() string {
		return f.compute(boolType, func(in []reflect.Value) reflect.Value {
			return reflect.ValueOf((in[0].Interface() == in[1].Interface()) == wanted)
		}, f.operand(left), f.operand(right)).load()
	}}
}

// jumpIf goes to the label when condition has the value when.
func (f *function) jumpIf(condition value, when bool, label string) {
	text := f.variableAtom(f.convert(condition, boolType))
	if !when {
		text = "!" + text
	}
	f.line("if %s { goto %s }", text, label)
}

// label needs a statement to stand on.
func (f *function) label(name string) { f.line("%s: nop = true", name) }
