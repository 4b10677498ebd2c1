package route

import (
	"cmp"
	"math"

	"github.com/navarch-go/navarch/ship"
)

// FittedPriceFactor brings eqs. 18-25 within 1 % of the two prices that Almeida
// prints. It is fitted to those two numbers and to nothing else.
const FittedPriceFactor = 3.65

// Yard holds a shipyard's unit costs and mark-ups.
type Yard struct {
	LabourUSDPerHour     float64
	SteelUSDPerT         float64
	EquipmentUSDPerT     float64
	EquipmentHours       float64 // Z of eq. 21
	MachineryUSD         float64 // uM of eq. 23, taken as a bare coefficient
	ProfitPct, ExtrasPct float64
}

// Price is a building price item by item, in US dollars, before any calibration.
type Price struct {
	HullLabour      float64 // 227·WH^(2/3)·Lpp^(1/3)/Cb hours, eqs. 18 and 19
	Steel           float64 // WH tonnes, eq. 20
	Equipment       float64 // WE^0.95 tonnes, eq. 22
	EquipmentLabour float64 // Z·Lpp·√B hours, eqs. 21 and 22
	Machinery       float64 // 1.6·(MCR/100)^0.82·uM, eq. 23
	MachineryLabour float64 // 1600·(MCR/100)^0.6 hours, eqs. 24 and 25
	Profit          float64 // on the six items above
	Extras          float64 // on those and the profit
	Total           float64
}

// Price applies Almeida eqs. 18-25 as printed to a ship's Lpp, breadth, block
// coefficient, MCR and Weights. For the ship that the paper prices at 96.76 M$
// they give 26.54 M$: see [FittedPriceFactor].
func (y Yard) Price(s Ship) (Price, error) {
	if err := cmp.Or(
		ship.Positive("lpp_m", s.LppM), ship.Positive("breadth_m", s.BreadthM), ship.Positive("mcr_kw", s.MCRKW),
		ship.Positive("cb", s.Cb), ship.Between("cb", s.Cb, 0, 1),
		ship.Positive("hull_weight_t", s.Weights.HullT), ship.Positive("equipment_weight_t", s.Weights.EquipmentT),
		ship.NonNegative("labour_usd_h", y.LabourUSDPerHour), ship.NonNegative("steel_usd_t", y.SteelUSDPerT),
		ship.NonNegative("equipment_usd_t", y.EquipmentUSDPerT), ship.NonNegative("equipment_hours_factor", y.EquipmentHours),
		ship.NonNegative("machinery_factor_usd", y.MachineryUSD),
		ship.NonNegative("yard_profit_pct", y.ProfitPct), ship.NonNegative("extras_pct", y.ExtrasPct),
	); err != nil {
		return Price{}, err
	}
	hull := s.Weights.HullT
	p := Price{
		HullLabour:      227 * math.Cbrt(hull*hull*s.LppM) / s.Cb * y.LabourUSDPerHour,
		Steel:           hull * y.SteelUSDPerT,
		Equipment:       math.Pow(s.Weights.EquipmentT, 0.95) * y.EquipmentUSDPerT,
		EquipmentLabour: y.EquipmentHours * s.LppM * math.Sqrt(s.BreadthM) * y.LabourUSDPerHour,
		Machinery:       1.6 * math.Pow(s.MCRKW/100, 0.82) * y.MachineryUSD,
		MachineryLabour: 1600 * math.Pow(s.MCRKW/100, 0.6) * y.LabourUSDPerHour,
	}
	cost := p.HullLabour + p.Steel + p.Equipment + p.EquipmentLabour + p.Machinery + p.MachineryLabour
	p.Profit = cost * y.ProfitPct / 100
	p.Extras = (cost + p.Profit) * y.ExtrasPct / 100
	p.Total = cost + p.Profit + p.Extras
	return p, nil
}
