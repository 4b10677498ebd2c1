package route

import (
	"cmp"
	"math"

	"github.com/navarch-go/navarch/ship"
)

// Rates holds the coefficients of the operating costs, in US dollars a year.
type Rates struct {
	Crew                                float64   // K of eq. 27
	StoresCrew, StoresSize, StoresPower float64   // K1, K2, K3 of eq. 28
	RepairsPct, RepairsPower            float64   // 100·K1, K2 of eq. 29
	InsurancePct, InsuranceGT           float64   // 100·K1, K2 of eq. 30
	Administration                      float64   // a fixed sum
	PeriodicPct                         []float64 // of the price, by five years of age; the last continues
}

// OperatingCost is the six operating costs of one year, in US dollars.
type OperatingCost struct {
	Manning        float64 // K·N^0.95, eq. 27
	Stores         float64 // K1·N + K2·(Lpp·B·T)^0.25 + K3·MCR^0.7, eq. 28
	Repairs        float64 // K1·price + K2·MCR^0.66, eq. 29
	Insurance      float64 // K1·price + K2·GT, eq. 30
	Administration float64
	Periodic       float64 // a share of the price that grows with age, Table 2
}

// Total is their sum.
func (o OperatingCost) Total() float64 {
	return o.Manning + o.Stores + o.Repairs + o.Insurance + o.Administration + o.Periodic
}

func (o OperatingCost) times(k float64) OperatingCost {
	return OperatingCost{k * o.Manning, k * o.Stores, k * o.Repairs, k * o.Insurance, k * o.Administration, k * o.Periodic}
}

// Cost is what the ship costs to keep for the whole of its nth year, from 1.
func (r Rates) Cost(s Ship, year int) (OperatingCost, error) {
	if err := cmp.Or(
		ship.Positive("crew", s.Crew), ship.Positive("lpp_m", s.LppM), ship.Positive("breadth_m", s.BreadthM),
		ship.Positive("design_draught_m", s.DesignDraughtM), ship.Positive("mcr_kw", s.MCRKW), ship.Positive("gt", s.GT),
		ship.NonNegative("price_musd", s.PriceMUSD), ship.Positive("year", float64(year)),
	); err != nil {
		return OperatingCost{}, err
	}
	price := s.PriceMUSD * 1e6
	cost := OperatingCost{
		Manning: r.Crew * math.Pow(s.Crew, 0.95),
		Stores: r.StoresCrew*s.Crew + r.StoresSize*math.Pow(s.LppM*s.BreadthM*s.DesignDraughtM, 0.25) +
			r.StoresPower*math.Pow(s.MCRKW, 0.7),
		Repairs:        r.RepairsPct/100*price + r.RepairsPower*math.Pow(s.MCRKW, 0.66),
		Insurance:      r.InsurancePct/100*price + r.InsuranceGT*s.GT,
		Administration: r.Administration,
		Periodic:       r.periodicPct(year) / 100 * price,
	}
	return cost, ship.NonNegative("operating_usd", cost.Total())
}

func (r Rates) periodicPct(year int) float64 { return stepOrLast(r.PeriodicPct, (year-1)/5) }

// stepOrLast reads a schedule whose last value continues. An empty one is zero.
func stepOrLast(schedule []float64, i int) float64 {
	if len(schedule) == 0 {
		return 0
	}
	return schedule[min(i, len(schedule)-1)]
}
