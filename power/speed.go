package power

import (
	"errors"
	"fmt"
	"math"

	"github.com/navarch-go/navarch/internal/solve"
	"github.com/navarch-go/navarch/ship"
)

// ErrNoSpeed is wrapped by the error of a search that finds no speed.
var ErrNoSpeed = errors.New("no speed")

// Speed returns the speed in knots at which At gives a power, allowance included. Zero power gives zero
// speed. It searches from Fn 0.001 to Fn 0.5 with Guldhammer-Harvald, and to Fn 1 with Holtrop-Mennen.
// A full hull's power curve can dip after the hump near Fn 0.32; then the lowest speed is returned.
func (m *Model) Speed(powerKW float64) (float64, error) {
	if err := m.check(); err != nil {
		return 0, err
	}
	if err := ship.NonNegative("power_kw", powerKW); err != nil || powerKW == 0 {
		return 0, err
	}
	perFn := math.Sqrt(ship.Gravity*m.Ship.LwlM) / ship.Knot
	low, hump, high := 0.001*perFn, 0.31*perFn, perFn
	if m.Method == Harvald {
		high = 0.5 * perFn
	}
	// The logarithm of the power is nearly straight, so the search takes few steps.
	excess := func(speedKnots float64) (float64, error) {
		needed, err := m.power(speedKnots)
		return math.Log(needed / powerKW), err
	}
	speed, err := solve.Rising(excess, low, 0.15*perFn, hump, 1.2)
	if errors.Is(err, solve.ErrBelow) {
		speed, err = solve.Rising(excess, hump, hump, high, 1.005)
	}
	switch {
	case errors.Is(err, solve.ErrAbove):
		return 0, m.noSpeed(powerKW, low, "the lowest speed searched")
	case errors.Is(err, solve.ErrBelow):
		return 0, m.noSpeed(powerKW, high, "the highest speed searched")
	case err != nil:
		return 0, fmt.Errorf("%w found for power_kw %.8g: %w", ErrNoSpeed, powerKW, err)
	}
	return speed, nil
}

func (m *Model) noSpeed(powerKW, speedKnots float64, which string) error {
	needed, err := m.power(speedKnots)
	if err != nil {
		return err
	}
	return fmt.Errorf("%w takes power_kw %.8g: %s, %.3g kn, takes %.4g kW", ErrNoSpeed, powerKW, which, speedKnots, needed)
}

// SpeedExponent returns n in P ∝ Vⁿ at a speed above zero: the slope d ln P/d ln V of the method's curve.
// Overrides that vary with speed are left out, since they say nothing of the slope.
func (m *Model) SpeedExponent(speedKnots float64) (float64, error) {
	const step = 1.0001
	if err := ship.Positive("speed_knots", speedKnots); err != nil {
		return 0, err
	}
	curve := m.Curve()
	if err := m.check(); err != nil {
		return 0, err
	}
	below, err := curve.power(speedKnots / step)
	if err != nil {
		return 0, err
	}
	above, err := curve.power(speedKnots * step)
	if err != nil {
		return 0, err
	}
	return math.Log(above/below) / (2 * math.Log(step)), nil
}

// Curve returns the model without the overrides that vary with speed, for use at other speeds.
func (m *Model) Curve() Model {
	curve := *m
	curve.Given = m.Given.atAnySpeed()
	return curve
}

func (m *Model) power(speedKnots float64) (float64, error) {
	var r Result
	err := m.predict(speedKnots, &r)
	return r.PowerKW, err
}
