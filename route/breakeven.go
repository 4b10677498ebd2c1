package route

import (
	"math"
	"slices"

	"github.com/navarch-go/navarch/ship"
)

// BreakEven says what would bring the net present value to zero, with the same ship and schedule.
type BreakEven struct {
	// Subsidy is the whole yearly subsidy needed, in the case's currency; 0 when the route pays without one.
	Subsidy float64
	// HasFare reports that some level of all fares together breaks even, with demand
	// answering to it. It is sought from a fifth to five times the case's fares,
	// within any demand matrices, and the level nearest the case's own is taken.
	HasFare                bool
	FareLevelPct, SeatFare float64
	FareWarnings           []ship.Warning
}

const (
	widestFareScale = 5.0
	fareSearchSteps = 16 // each way
)

func (in *inputs) breakEven(r *Result, timetable *legs, sold sales) (b BreakEven) {
	scratch := slices.Clone(r.Years)
	b.Subsidy = leastSubsidy(func(subsidy float64) float64 { return in.settle(scratch, r, sold, subsidy) })

	low, high := in.fareScaleRange()
	scale, found := nearestZero(low, high, r.NPVUSD, func(scale float64) float64 {
		year := *timetable
		if in.fillDemand(&year, scale) != nil {
			return math.NaN()
		}
		return in.settle(scratch, r, in.carry(&year, &r.Ship, scale), in.subsidy)
	})
	if found {
		b.HasFare, b.FareLevelPct = true, scale*in.fareLevelPct
		b.SeatFare, b.FareWarnings = scale*in.fare(Market{Passengers, Out, LowSeason}), in.pivotWarnings(scale)
	}
	return b
}

// leastSubsidy solves npv = 0. The value grows without bound with the subsidy, since tax takes less than all.
func leastSubsidy(npv func(subsidy float64) float64) float64 {
	without := npv(0)
	if without >= 0 {
		return 0
	}
	enough := -without
	for npv(enough) < 0 {
		enough *= 2
	}
	return findZero(npv, 0, enough, without, npv(enough))
}

// fareScaleRange is how far all fares can be scaled without leaving a demand matrix.
func (in *inputs) fareScaleRange() (low, high float64) {
	low, high = 1/widestFareScale, widestFareScale
	for _, m := range in.matrices {
		if m != nil {
			fare := in.fare(m.Market)
			low, high = max(low, m.Fares[0]/fare), min(high, m.Fares[len(m.Fares)-1]/fare)
		}
	}
	return low, high
}

// nearestZero walks outwards from 1, where f is atOne, to the first change of sign.
func nearestZero(low, high, atOne float64, f func(float64) float64) (zero float64, found bool) {
	if atOne == 0 {
		return 1, true
	}
	step := math.Pow(widestFareScale, 1.0/fareSearchSteps)
	type walk struct{ x, at, step float64 }
	walks := [2]walk{{1, atOne, step}, {1, atOne, 1 / step}}
	for range fareSearchSteps {
		for i := range walks {
			w := &walks[i]
			next := min(max(w.x*w.step, low), high)
			atNext := f(next)
			if w.at*atNext <= 0 {
				return findZero(f, w.x, next, w.at, atNext), true
			}
			w.x, w.at = next, atNext
		}
	}
	return 0, false
}
