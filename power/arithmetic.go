package power

import "github.com/navarch-go/navarch/internal/fastmath"

func square(x float64) float64 { return x * x }
func cube(x float64) float64   { return x * x * x }
func ln(x float64) float64     { return fastmath.Log(x) }
func exp(x float64) float64    { return fastmath.Exp(x) }

// pow is x^y for x ≥ 0 and y ≠ 0.
func pow(x, y float64) float64 { return exp(y * ln(x)) }
