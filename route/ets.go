package route

// ets holds what the EU Emissions Trading System needs (Directive 2003/87/EC as amended in 2023).
type ets struct {
	price       float64 // of an allowance, in the case's currency
	eeaPorts    float64 // how many of the two ports lie in the EEA
	exemptUntil float64 // calendar year
	iceClass    bool
	ch4, n2o    float64 // t per t of fuel
}

const (
	etsLeastGT     = 5000
	methaneWeight  = 28
	nitrousWeight  = 265
	etsAllGasesIn  = 2026
	iceRebateUntil = 2030
)

// etsPhase is the share of a calendar year's emissions that needs allowances.
func etsPhase(year float64) float64 {
	switch {
	case year < 2024:
		return 0
	case year == 2024:
		return 0.4
	case year == 2025:
		return 0.7
	}
	return 1
}

// allowances is the tonnes to surrender for a calendar year's fuel and CO₂. With one
// port in the EEA, half of each voyage counts and one of the two stays: half of all.
func (e ets) allowances(year, gt, fuelT, co2T float64) float64 {
	if gt < etsLeastGT || year <= e.exemptUntil {
		return 0
	}
	emitted := co2T
	if year >= etsAllGasesIn {
		emitted += fuelT * (methaneWeight*e.ch4 + nitrousWeight*e.n2o)
	}
	if e.iceClass && year <= iceRebateUntil {
		emitted *= 0.95
	}
	return etsPhase(year) * e.eeaPorts / 2 * emitted
}
