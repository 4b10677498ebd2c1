// Package solve finds where a function of one variable crosses zero.
package solve

import (
	"errors"
	"math"
)

// ErrAbove and ErrBelow say that the function is above, or below, zero over the whole range.
var (
	ErrAbove = errors.New("above zero at the lowest value tried")
	ErrBelow = errors.New("below zero at the highest value tried")
)

// Func is a function that may fail.
type Func func(x float64) (float64, error)

// Point is a function's value Y at X.
type Point struct{ X, Y float64 }

// Rising returns the x from low to high at which a rising f is zero. It walks from start, by the
// factor step, until the sign changes, and then narrows that bracket. All of them must be above zero.
func Rising(f Func, low, start, high, step float64) (float64, error) {
	y, err := f(start)
	from := Point{start, y}
	for err == nil && from.Y != 0 {
		var to Point
		switch {
		case from.Y > 0 && from.X <= low:
			return 0, ErrAbove
		case from.Y < 0 && from.X >= high:
			return 0, ErrBelow
		case from.Y > 0:
			to.X = max(low, from.X/step)
		default:
			to.X = min(high, from.X*step)
		}
		if to.Y, err = f(to.X); err == nil && (to.Y > 0) != (from.Y > 0) {
			return Between(f, from, to)
		}
		from = to
	}
	return from.X, err
}

// Between returns a zero of f between two points of opposite sign, to about twelve digits.
// It is Chandrupatla's method: inverse quadratic interpolation where that is safe, else bisection.
func Between(f Func, a, b Point) (float64, error) {
	const tolerance, rounds = 1e-13, 200
	var dropped Point
	t := 0.5
	for range rounds {
		if a.Y == 0 || b.Y == 0 {
			break
		}
		x := a.X + t*(b.X-a.X)
		y, err := f(x)
		if err != nil {
			return 0, err
		}
		if (y > 0) == (a.Y > 0) {
			dropped = a
		} else {
			dropped, b = b, a
		}
		a = Point{x, y}
		least := tolerance * max(math.Abs(a.X), math.Abs(b.X)) / math.Abs(b.X-a.X)
		if least > 0.5 {
			break
		}
		t = min(1-least, max(least, interpolate(a, b, dropped)))
	}
	if math.Abs(a.Y) < math.Abs(b.Y) {
		return a.X, nil
	}
	return b.X, nil
}

// interpolate returns the next trial as a share of the way from a to b.
func interpolate(a, b, c Point) float64 {
	xi, phi := (a.X-b.X)/(c.X-b.X), (a.Y-b.Y)/(c.Y-b.Y)
	if phi*phi < xi && (1-phi)*(1-phi) < 1-xi {
		return a.Y/(b.Y-a.Y)*c.Y/(b.Y-c.Y) + (c.X-a.X)/(b.X-a.X)*a.Y/(c.Y-a.Y)*b.Y/(c.Y-b.Y)
	}
	return 0.5
}
