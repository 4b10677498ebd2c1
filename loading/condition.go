package loading

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/navarch-go/navarch/ship"
)

// Weight is anything on board besides the vehicles: lightship, a tank, passengers, stores.
type Weight struct {
	Name          string
	WeightT       float64
	KGM           float64 // above the keel
	FreeSurfaceTm float64 // a slack tank's free-surface moment: liquid density × transverse inertia
}

func (w Weight) check() error {
	const maxFreeSurfaceTm = 1e8
	return cmp.Or(upTo("weight_t", w.WeightT, maxWeightT), upTo("kg_m", w.KGM, maxHeightM), upTo("fsm_tm", w.FreeSurfaceTm, maxFreeSurfaceTm))
}

// Limit is one row of a ship's limiting-KG table: the highest KG, corrected for free
// surfaces, that is allowed at a displacement.
type Limit struct {
	DisplacementT float64
	KGM           float64
}

// Condition is the whole ship's weight and centre of gravity by one option.
type Condition struct {
	Option        int
	DisplacementT float64
	MomentTm      float64 // about the keel, without free surfaces
	KGM           float64 // MomentTm / DisplacementT
	FreeSurfaceTm float64
	FluidKGM      float64 // (MomentTm + FreeSurfaceTm) / DisplacementT
	HasLimit      bool    // the limiting-KG table covers the displacement
	LimitKGM      float64
	MarginM       float64 // LimitKGM − FluidKGM; below zero the limit is exceeded
	Warnings      []ship.Warning
}

// Conditions adds the other weights to the cargo, by each option; element 0 is Option 1.
// The limit is interpolated linearly in displacement and never extrapolated. Limits may be nil.
func Conditions(cargo Result, weights []Weight, limits []Limit) ([4]Condition, error) {
	var conditions [4]Condition
	if err := cmp.Or(checkEach(WeightList, weights, Weight.check), checkLimits(limits)); err != nil {
		return conditions, err
	}
	var others Condition
	for _, w := range weights {
		others.DisplacementT += w.WeightT
		others.MomentTm += w.WeightT * w.KGM
		others.FreeSurfaceTm += w.FreeSurfaceTm
	}
	if others.DisplacementT == 0 {
		return conditions, errors.New("the weights add up to nothing: list at least the lightship")
	}
	limits = slices.SortedFunc(slices.Values(limits), func(a, b Limit) int { return cmp.Compare(a.DisplacementT, b.DisplacementT) })
	for i, vehicles := range cargo.Total {
		c := others
		c.Option, c.Warnings = i+1, slices.Clone(vehicles.Warnings)
		c.DisplacementT += vehicles.WeightT
		c.MomentTm += vehicles.MomentTm
		c.KGM, c.FluidKGM = c.MomentTm/c.DisplacementT, (c.MomentTm+c.FreeSurfaceTm)/c.DisplacementT
		if len(limits) > 0 {
			c.compareWith(limits)
		}
		conditions[i] = c
	}
	return conditions, nil
}

func checkLimits(limits []Limit) error {
	listed := map[float64]bool{}
	return checkEach(LimitList, limits, func(l Limit) error {
		if listed[l.DisplacementT] {
			return ship.Refuse("displacement_t", l.DisplacementT, "listed only once")
		}
		listed[l.DisplacementT] = true
		return cmp.Or(positiveUpTo("displacement_t", l.DisplacementT, maxWeightT), positiveUpTo("kg_limit_m", l.KGM, maxHeightM))
	})
}

func (c *Condition) compareWith(sorted []Limit) {
	const rounding = 1e-9 // of sums that should land exactly on a row or on the limit
	first, last := sorted[0].DisplacementT, sorted[len(sorted)-1].DisplacementT
	if c.DisplacementT < first*(1-rounding) || c.DisplacementT > last*(1+rounding) {
		c.Warnings = append(c.Warnings, ship.Warning(fmt.Sprintf(
			"no margin is known: the displacement, %.1f t, is outside the limiting-KG table (%.10g to %.10g t)", c.DisplacementT, first, last)))
		return
	}
	at := slices.IndexFunc(sorted, func(l Limit) bool { return l.DisplacementT >= min(c.DisplacementT, last) })
	c.HasLimit, c.LimitKGM = true, sorted[at].KGM
	if at > 0 {
		below, above := sorted[at-1], sorted[at]
		c.LimitKGM = below.KGM + (above.KGM-below.KGM)*(c.DisplacementT-below.DisplacementT)/(above.DisplacementT-below.DisplacementT)
	}
	if margin := c.LimitKGM - c.FluidKGM; max(margin, -margin) > rounding {
		c.MarginM = margin
	}
	if c.MarginM < 0 {
		c.Warnings = append(c.Warnings, ship.Warning(fmt.Sprintf("KG exceeds the limit by %s m", visible(-c.MarginM, 3))))
	}
}
