package route

import (
	"go/ast"
	"go/parser"
	"go/token"
	"math"
	"regexp"
	"strconv"
	"strings"
	"testing"
)

var powerPattern = regexp.MustCompile(`(\([^()]*\)|[\w.]+)\^(\([^()]*\)|[\w.]+)`)

// calculate works out a step's formula from the inputs printed beside it. A formula in words gives NaN.
func calculate(step Step) float64 {
	values := map[string]float64{}
	for input := range strings.SplitSeq(step.Inputs, ", ") {
		name, text, _ := strings.Cut(input, " = ")
		if value, err := strconv.ParseFloat(text, 64); err == nil {
			values[name] = value
		}
	}
	var value func(ast.Expr) float64
	value = func(e ast.Expr) float64 {
		switch e := e.(type) {
		case *ast.BasicLit:
			n, _ := strconv.ParseFloat(e.Value, 64)
			return n
		case *ast.ParenExpr:
			return value(e.X)
		case *ast.Ident:
			if n, ok := values[e.Name]; ok {
				return n
			}
		case *ast.CallExpr:
			if len(e.Args) == 2 {
				return math.Pow(value(e.Args[0]), value(e.Args[1]))
			}
		case *ast.BinaryExpr:
			x, y := value(e.X), value(e.Y)
			return map[token.Token]float64{token.ADD: x + y, token.SUB: x - y, token.MUL: x * y, token.QUO: x / y}[e.Op]
		}
		return math.NaN()
	}
	formula, err := parser.ParseExpr(powerPattern.ReplaceAllString(step.Formula, "pow($1, $2)"))
	if err != nil || strings.Contains(step.Formula, "^") && !powerPattern.MatchString(step.Formula) {
		return math.NaN()
	}
	return value(formula)
}

func TestTheWorkingCanBeRedoneByHand(t *testing.T) {
	madeira := shippedCases(t, "madeira")
	for _, c := range []Case{madeira[0], with(t, madeira[1], "lane_m=1200 hull=single_screw"), shippedCases(t, "strait")[0]} {
		steps, err := c.Explain()
		if err != nil {
			t.Fatal(err)
		}
		checked := 0
		for _, step := range steps {
			if byHand := calculate(step); !math.IsNaN(byHand) {
				near(t, step.Quantity+" = "+step.Formula, byHand, step.Value, 2e-5*math.Abs(step.Value)+1e-9)
				checked++
			}
		}
		if checked < 50 {
			t.Errorf("only %d of %d steps are formulas", checked, len(steps))
		}
	}
}
