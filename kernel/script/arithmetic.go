package script

import (
	"cmp"
	"fmt"
	"go/ast"
	"go/constant"
	"go/token"
	"go/types"
	"math"
	"slices"
	"strings"
)

// warnOfArithmetic finds valid Go that is almost never what an engineer meant.
func (s *Session) warnOfArithmetic(k *checked) {
	for _, declaration := range append(slices.Clip(k.declarations), k.body) {
		ast.PreorderStack(declaration, nil, func(node ast.Node, parents []ast.Node) bool {
			if e, ok := node.(*ast.BinaryExpr); ok {
				if message := cmp.Or(k.truncation(e, parents), xorForPower(e)); message != "" {
					s.warn(message, e.Pos())
				}
			}
			return true
		})
	}
}

// truncation describes a division such as the 1/3 of math.Pow(v, 1/3): whole-number constants that
// leave a remainder, in a place that wants a float. Those that come to 0 count anywhere.
func (k *checked) truncation(e *ast.BinaryExpr, parents []ast.Node) string {
	quotient := k.info.Types[e].Value
	if !k.truncates(e) || constant.Sign(quotient) != 0 && !k.feedsFloat(e, parents) {
		return ""
	}
	left, right := types.ExprString(e.X), types.ExprString(e.Y)
	mended := "float64(" + left + ")"
	if isDecimal(e.X) {
		mended = left + ".0"
	}
	return fmt.Sprintf("%s/%s is integer division and gives %s; write %s/%[2]s", left, right, quotient, mended)
}

// xorForPower describes such as v^3 or 10^6. Bit masks written in hexadecimal or binary pass, and so does x^1.
func xorForPower(e *ast.BinaryExpr) string {
	exponent := e.Y
	for { // * and / bind tighter than ^, so v^2/g is v^(2/g)
		product, ok := exponent.(*ast.BinaryExpr)
		if !ok || product.Op != token.MUL && product.Op != token.QUO {
			break
		}
		exponent = product.X
	}
	if e.Op != token.XOR || !isDecimal(exponent) || types.ExprString(exponent) == "1" {
		return ""
	}
	return "^ is exclusive or; " + powerHint
}

// isDecimal reports whether e is a whole number written in base ten.
func isDecimal(e ast.Expr) bool {
	literal, ok := e.(*ast.BasicLit)
	return ok && literal.Kind == token.INT && literal.Value[0] != '0'
}

func (k *checked) truncates(e *ast.BinaryExpr) bool {
	left, right := k.info.Types[e.X], k.info.Types[e.Y]
	if e.Op != token.QUO || k.info.Types[e].Value == nil || left.Value == nil || right.Value == nil {
		return false
	}
	return constant.Compare(constant.BinaryOp(left.Value, token.QUO, right.Value), token.NEQ, k.info.Types[e].Value) &&
		hasInfo(left.Type, types.IsInteger) && hasInfo(right.Type, types.IsInteger)
}

func hasInfo(t types.Type, info types.BasicInfo) bool {
	basic, ok := t.Underlying().(*types.Basic)
	return ok && basic.Info()&info != 0
}

// feedsFloat reports whether e, or the constant arithmetic that it is part of, becomes a float.
func (k *checked) feedsFloat(e ast.Expr, parents []ast.Node) bool {
	for i := len(parents) - 1; !hasInfo(k.info.TypeOf(e), types.IsFloat|types.IsComplex); i-- {
		parent, ok := parents[i].(ast.Expr)
		if call, isCall := parent.(*ast.CallExpr); isCall && k.takesAnyNumber(call, e) {
			return true
		}
		if !ok || k.info.Types[parent].Value == nil {
			return false
		}
		if _, isCall := parent.(*ast.CallExpr); isCall {
			return hasInfo(k.info.TypeOf(parent), types.IsFloat|types.IsComplex)
		}
		e = parent
	}
	return true
}

// takesAnyNumber reports whether e goes to navarch as an any, as in With("cb", 2/3). Tables hold floats.
func (k *checked) takesAnyNumber(call *ast.CallExpr, e ast.Expr) bool {
	selector, ok := call.Fun.(*ast.SelectorExpr)
	if !ok {
		return false
	}
	function, ok := k.info.Uses[selector.Sel].(*types.Func)
	at := slices.Index(call.Args, e)
	if !ok || at < 0 || function.Pkg() == nil || !strings.HasPrefix(function.Pkg().Path(), module) {
		return false
	}
	parameters := function.Signature().Params()
	parameter := parameters.At(min(at, parameters.Len()-1)).Type()
	if list, ok := parameter.(*types.Slice); ok {
		parameter = list.Elem()
	}
	return types.IsInterface(parameter)
}

// checkLastConstant finds the overflow of a constant that is shown, to which go/types has given no type.
func (k *checked) checkLastConstant() {
	last := k.last()
	if last == nil || k.info.Types[last].Value == nil {
		return
	}
	value, shownAs := k.info.Types[last].Value, types.Default(k.info.TypeOf(last))
	fits := true
	if hasInfo(shownAs, types.IsFloat) {
		x, _ := constant.Float64Val(value)
		fits = !math.IsInf(x, 0)
	} else if hasInfo(shownAs, types.IsInteger) && !hasInfo(shownAs, types.IsUnsigned) {
		_, fits = constant.Int64Val(value)
	}
	if !fits {
		k.errors = append(k.errors, types.Error{Pos: last.Pos(), Msg: fmt.Sprintf("constant %s overflows %s", types.ExprString(last), shownAs)})
	}
}
