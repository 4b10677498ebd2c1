package script

import (
	"fmt"
	"go/ast"
	"go/constant"
	"go/token"
	"go/types"
	"slices"
)

// warnOfTruncation finds divisions such as the 1/3 of math.Pow(v, 1/3): whole-number constants that
// leave a remainder, in a place that wants a float. Untyped constants that come to 0 count too.
func (s *Session) warnOfTruncation(k *checked) {
	for _, declaration := range append(slices.Clip(k.declarations), k.body) {
		ast.PreorderStack(declaration, nil, func(node ast.Node, parents []ast.Node) bool {
			division, ok := node.(*ast.BinaryExpr)
			if !ok || !k.truncates(division) {
				return true
			}
			quotient := k.info.Types[division].Value
			if k.feedsFloat(division, parents) || constant.Sign(quotient) == 0 && k.isUntypedConstant(division, parents) {
				left, right := types.ExprString(division.X), types.ExprString(division.Y)
				mended := "float64(" + left + ")"
				if literal, ok := division.X.(*ast.BasicLit); ok && literal.Value == k.info.Types[literal].Value.String() {
					mended = left + ".0"
				}
				s.warn(fmt.Sprintf("%s/%s is integer division and gives %s; write %s/%[2]s", left, right, quotient, mended), division.Pos())
			}
			return true
		})
	}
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

func (k *checked) isUntypedConstant(e ast.Expr, parents []ast.Node) bool {
	return hasInfo(k.info.TypeOf(e), types.IsUntyped) && slices.ContainsFunc(parents, func(parent ast.Node) bool {
		group, ok := parent.(*ast.GenDecl)
		return ok && group.Tok == token.CONST
	})
}
