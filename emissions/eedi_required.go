package emissions

import (
	"fmt"
	"math"

	"github.com/navarch-go/navarch/ship"
)

// LatestPhase is the EEDI phase of ships contracted from 2025 on.
const LatestPhase = 3

// referenceLine is a·min(size, largest)^−c.
type referenceLine struct{ a, c, largest float64 }

func (l referenceLine) at(size float64) float64 { return l.a * math.Pow(min(size, l.largest), -l.c) }

const unlimited = math.MaxFloat64

// eediRules holds MARPOL Annex VI regulation 24. The reduction rises from
// nothing at lowerDWT to its full value at upperDWT.
var eediRules = [...]struct {
	early, fromPhase2  referenceLine
	lowerDWT, upperDWT float64
	reductionPct       [LatestPhase + 1]float64
}{
	ship.RoRo:   {referenceLine{1405.15, 0.498, unlimited}, referenceLine{1686.17, 0.498, 17000}, 1000, 2000, [...]float64{0, 5, 20, 30}},
	ship.RoPax:  {referenceLine{752.16, 0.381, unlimited}, referenceLine{902.59, 0.381, 10000}, 250, 1000, [...]float64{0, 5, 20, 30}},
	ship.Tanker: {referenceLine{1218.80, 0.488, unlimited}, referenceLine{1218.80, 0.488, unlimited}, 4000, 20000, [...]float64{0, 10, 20, 30}},
	ship.Bulker: {referenceLine{961.79, 0.477, 279000}, referenceLine{961.79, 0.477, 279000}, 10000, 20000, [...]float64{0, 10, 20, 30}},
}

// EEDIRequirement is what MARPOL Annex VI regulation 24 asks of a ship, in g CO₂/(t·nm).
type EEDIRequirement struct {
	Reference    float64      // the reference line at the ship's deadweight
	ReductionPct float64      // X
	Required     float64      // (1 − X/100)·Reference; 0 unless Applies
	Applies      bool         // false for small ships, and for Ro-Ro ships in phase 0
	Exemption    ship.Warning // why the requirement does not apply
}

// RequiredEEDI returns the reference line a·DWT^−c and the requirement in a phase:
// 0 (contracts of 2013-14), 1 (2015-19), 2 (2020-24) or 3 (2025 on).
func RequiredEEDI(shipType ship.Type, deadweightT float64, phase int) (EEDIRequirement, error) {
	if err := firstError(shipType.Check(), ship.Positive("dwt_t", deadweightT)); err != nil {
		return EEDIRequirement{}, err
	}
	if phase < 0 || phase > LatestPhase {
		return EEDIRequirement{}, ship.Refuse("phase", float64(phase), "0, 1, 2 or 3")
	}
	rule := &eediRules[shipType]
	line, smallest := rule.early, rule.lowerDWT
	if phase >= 2 {
		line = rule.fromPhase2
	}
	if phase == 0 {
		smallest = rule.upperDWT
	}
	r := EEDIRequirement{Reference: line.at(deadweightT)}
	switch {
	case phase == 0 && shipType.IsRoRo():
		r.Exemption = "no EEDI is required of Ro-Ro ships in phase 0"
	case deadweightT < smallest:
		r.Exemption = ship.Warning(fmt.Sprintf("no EEDI is required of a %s below %g t deadweight in phase %d", shipType, smallest, phase))
	default:
		r.Applies = true
		r.ReductionPct = rule.reductionPct[phase] * min(1, (deadweightT-rule.lowerDWT)/(rule.upperDWT-rule.lowerDWT))
		r.Required = (1 - r.ReductionPct/100) * r.Reference
	}
	return r, nil
}

// MarginPct returns how far an attained index lies below the required one,
// in per cent of the latter. It is negative for a ship that fails.
func MarginPct(attained, required float64) (float64, error) {
	if err := firstError(ship.NonNegative("eedi", attained), ship.Positive("eedi_required", required)); err != nil {
		return 0, err
	}
	return finite("eedi_margin_pct", 100*(1-attained/required))
}
