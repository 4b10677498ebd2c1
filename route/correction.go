package route

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/mat"

	"github.com/navarch-go/navarch/ship"
)

// ReferenceShip is a real ship to hold the formulas against. What is not known is 0.
type ReferenceShip struct {
	LaneM      float64
	SpeedKnots float64 // that its engines were sized for; needed to use its mcr_kw
	// Known holds its particulars under the keys of [CorrectableKeys].
	Known map[string]float64
}

// CorrectableKeys lists the particulars that can have a correction C(Lmt).
func CorrectableKeys() (names []string) {
	for _, p := range particulars {
		if p.correctionKey != "" {
			names = append(names, p.key)
		}
	}
	return names
}

func (r ReferenceShip) check() error {
	err := cmp.Or(ship.Positive("lane_m", r.LaneM), ship.NonNegative("speed_knots", r.SpeedKnots))
	known := 0
	for _, key := range CorrectableKeys() {
		if value, ok := r.Known[key]; ok {
			err, known = cmp.Or(err, ship.NonNegative(key, value)), known+1
		}
	}
	if err == nil && known != len(r.Known) {
		return fmt.Errorf("its particulars must be among %v", CorrectableKeys())
	}
	return err
}

// Predict returns the ship that the case's formulas and corrections give for a
// reference ship's lane metres and speed. Nothing that the case gives is kept.
// Without a speed, the case's own stands in.
func (c Case) Predict(r ReferenceShip) (Ship, error) {
	if err := cmp.Or(c.ready(), r.check()); err != nil {
		return Ship{}, err
	}
	for p := range c.in.given {
		c.in.given[p] = math.NaN()
	}
	c.in.speedKnots = cmp.Or(r.SpeedKnots, c.in.speedKnots)
	s, _, err := c.size(r.LaneM)
	return s, err
}

// WithFittedCorrections fits each correction C(Lmt) of Almeida's eq. 32, a polynomial of
// the degree (0 to 3), by least squares to what the formula misses on the reference
// ships. They are fitted in the order of the calculation, each on top of those before.
// A particular that too few ships have gets a lower degree, or is left alone.
func (c Case) WithFittedCorrections(ships []ReferenceShip, degree int) (Case, error) {
	fitted := c
	if err := cmp.Or(c.ready(), fitted.fit(ships, degree)); err != nil {
		return c, err
	}
	fitted.forgetPublished()
	for p, kind := range particulars {
		if i, ok := keyIndex[kind.correctionKey]; ok && fitted.marks[i] != c.marks[i] {
			if err := fitted.release(&keys[i]); err != nil {
				return c, err
			}
			fitted.anchors[p] = 0
		}
	}
	return fitted, nil
}

func (c *Case) fit(ships []ReferenceShip, degree int) error {
	if err := cmp.Or(c.ready(), ship.Between("degree", float64(degree), 0, 3)); err != nil {
		return err
	}
	c.marks = slices.Clone(c.marks)
	var used []float64
	for p := loa; p < particularCount; p++ {
		lanes, misses, err := c.misses(p, ships)
		if err != nil {
			return err
		}
		if lanes == nil {
			continue
		}
		if c.in.corrections[p], err = fitPolynomial(lanes, misses, degree); err != nil {
			return fmt.Errorf("cannot fit %s: %w", particulars[p].correctionKey, err)
		}
		c.marks[keyIndex[particulars[p].correctionKey]] = &mark{Source: Source{Assumed, fmt.Sprintf("fitted to reference ships (%d)", len(lanes))}}
		used = append(used, lanes...)
	}
	if used == nil {
		return errors.New("no reference ship has a particular to fit, such as loa_m, dwt_t, or mcr_kw with speed_knots")
	}
	c.in.correctedRangeM = []float64{slices.Min(used), slices.Max(used)}
	c.marks[keyIndex["corrected_lanes_m"]] = &mark{Source: Source{Assumed, "of the reference ships"}}
	return nil
}

// misses returns, for the ships that have a particular, their lane metres and real less formula value.
func (c *Case) misses(p particular, ships []ReferenceShip) (lanes, misses []float64, err error) {
	for n, r := range ships {
		if err := r.check(); err != nil {
			return nil, nil, fmt.Errorf("reference ship %d: %w", n+1, err)
		}
		actual := r.Known[particulars[p].key]
		if actual == 0 || (p == mcr && r.SpeedKnots == 0) {
			continue
		}
		s, err := c.Predict(r)
		if err != nil && s.formula[p] == 0 {
			return nil, nil, fmt.Errorf("reference ship %d: %w", n+1, err)
		}
		lanes, misses = append(lanes, r.LaneM), append(misses, actual-s.formula[p])
	}
	return lanes, misses, nil
}

func fitPolynomial(xs, ys []float64, degree int) ([]float64, error) {
	distinct := slices.Compact(slices.Sorted(slices.Values(xs)))
	terms := min(degree+1, len(distinct))
	unit := distinct[len(distinct)-1] // keeps the powers near 1
	powers := mat.NewDense(len(xs), terms, nil)
	for i, x := range xs {
		for j := range terms {
			powers.Set(i, j, math.Pow(x/unit, float64(j)))
		}
	}
	var solution mat.VecDense
	if err := solution.SolveVec(powers, mat.NewVecDense(len(ys), ys)); err != nil {
		return nil, err
	}
	coefficients := make([]float64, terms)
	for j := range coefficients {
		coefficients[j] = solution.AtVec(j) / math.Pow(unit, float64(j))
	}
	return coefficients, nil
}
