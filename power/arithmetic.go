package power

import "math"

func square(x float64) float64 { return x * x }
func cube(x float64) float64   { return x * x * x }

// pow is x^y for x ≥ 0 and y ≠ 0, at a third of the cost of math.Pow.
func pow(x, y float64) float64 { return math.Exp(y * math.Log(x)) }

// positive and nonNegative also refuse infinity and NaN. Such numbers are in the same order as their bits,
// so one comparison does.
func positive(x float64) bool    { return math.Float64bits(x)-1 < infinityBits-1 }
func nonNegative(x float64) bool { return math.Float64bits(x) < infinityBits || x == 0 }

const infinityBits = 0x7ff << 52
