package route

import (
	"cmp"
	"math"

	"github.com/navarch-go/navarch/ship"
)

// Weights are the three parts of the lightship, in tonnes.
type Weights struct{ HullT, MachineryT, EquipmentT float64 }

// LightshipT is their sum.
func (w Weights) LightshipT() float64 { return w.HullT + w.MachineryT + w.EquipmentT }

// EstimateWeights applies Almeida eqs. 15-17. They come from cargo ships, and
// give 25 % less than the lightship in the paper's own tables.
//
//	hull       0.0313·Lpp^1.675·B^0.85·D^0.28
//	machinery  1.88·MCR^0.6
//	equipment  0.5166·(Lpp·B·D)^0.75
func EstimateWeights(lppM, breadthM, depthM, mcrKW float64) (Weights, error) {
	if err := cmp.Or(ship.Positive("lpp_m", lppM), ship.Positive("breadth_m", breadthM),
		ship.Positive("depth_m", depthM), ship.Positive("mcr_kw", mcrKW)); err != nil {
		return Weights{}, err
	}
	return Weights{
		HullT:      0.0313 * math.Pow(lppM, 1.675) * math.Pow(breadthM, 0.85) * math.Pow(depthM, 0.28),
		MachineryT: 1.88 * math.Pow(mcrKW, 0.6),
		EquipmentT: 0.5166 * math.Pow(lppM*breadthM*depthM, 0.75),
	}, nil
}

// ElectricLoad is the electric power in kW, 2432 + 0.14944·MCR. Almeida eq. 14.
func ElectricLoad(mcrKW float64) (float64, error) {
	if err := ship.Positive("mcr_kw", mcrKW); err != nil {
		return 0, err
	}
	return 2432 + 0.14944*mcrKW, nil
}
