package fastmath

import (
	"math"
	"math/rand/v2"
	"testing"
)

func TestAgainstTheStandardLibrary(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for i := range 300_000 {
		x := (2*random.Float64() - 1) * []float64{0.01, 3, 705}[i%3]
		want := math.Exp(x)
		if got := Exp(x); !(math.Abs(got-want) <= 1e-15*want) {
			t.Fatalf("Exp(%v) = %v, want %v", x, got, want)
		}
		if got := Log(want); !(math.Abs(got-math.Log(want)) <= 1e-15*max(1, math.Abs(x))) {
			t.Fatalf("Log(%v) = %v, want %v", want, got, math.Log(want))
		}
	}
}

func TestSpecialValues(t *testing.T) {
	same := func(a, b float64) bool { return a == b || math.IsNaN(a) && math.IsNaN(b) }
	for _, x := range []float64{0, 5e-324, -800, math.Inf(1), math.Inf(-1), math.NaN()} {
		if !same(Log(x), math.Log(x)) || !same(Exp(x), math.Exp(x)) {
			t.Errorf("at %v: Log %v, Exp %v", x, Log(x), Exp(x))
		}
	}
}
