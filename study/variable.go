package study

import (
	"fmt"
	"math"

	"github.com/navarch-go/navarch/ship"
)

// Variable is an input that a search may set from Low to High, both included.
// With a Step it takes only the values Low, Low + Step and so on.
type Variable struct {
	Name      string
	Low, High float64
	Step      float64 // 0 for a continuous variable
}

// Check refuses bounds that are not finite or not in order, and a negative step.
func (v Variable) Check() error {
	if !(v.Low <= v.High) || ship.Finite(v.Name, v.High-v.Low) != nil {
		return fmt.Errorf("%s is to vary from %g to %g: the bounds must be finite, and the lower one first", v.Name, v.Low, v.High)
	}
	return ship.NonNegative("the step of "+v.Name, v.Step)
}

// levels returns how many values the variable can take, which is infinite for a continuous one.
func (v Variable) levels() float64 {
	switch {
	case v.Low == v.High:
		return 1
	case v.Step == 0:
		return math.Inf(1)
	}
	const rounding = 1e-9 // 0.3/0.1 is just under 3
	return math.Floor((v.High-v.Low)/v.Step+rounding) + 1
}

func (v Variable) continuous() bool { return math.IsInf(v.levels(), 1) }

// at returns the value at a position from 0 to 1, of which each level has an equal share.
func (v Variable) at(position float64) float64 {
	switch {
	case position <= 0:
		return v.Low
	case v.continuous() && position >= 1:
		return v.High
	case v.continuous():
		return v.Low + position*(v.High-v.Low)
	}
	level := min(math.Floor(position*v.levels()), v.levels()-1)
	return min(v.Low+level*v.Step, v.High)
}
