package emissions

import "github.com/navarch-go/navarch/ship"

// The years for which the CII reduction is defined, the first year in which
// ships were rated, and the smallest gross tonnage that is rated.
const (
	FirstCIIYear   = 2019
	FirstRatedYear = 2023
	LastCIIYear    = 2030
	SmallestCIIGT  = 5000.0
)

// ciiReductionPct is Z from FirstCIIYear on: MEPC.338(76), and MEPC.400(83) from 2027.
var ciiReductionPct = [...]float64{0, 1, 2, 3, 5, 7, 9, 11, 13.625, 16.25, 18.875, 21.5}

// ciiRules holds the reference lines of MEPC.353(78) and the rating boundaries of MEPC.354(78).
var ciiRules = [...]struct {
	line       referenceLine
	boundaries [4]float64
}{
	ship.RoRo:   {referenceLine{1967, 0.485, unlimited}, [4]float64{0.76, 0.89, 1.08, 1.27}},
	ship.RoPax:  {referenceLine{2023, 0.460, unlimited}, [4]float64{0.76, 0.92, 1.14, 1.30}},
	ship.Tanker: {referenceLine{5247, 0.610, unlimited}, [4]float64{0.82, 0.93, 1.08, 1.28}},
	ship.Bulker: {referenceLine{4745, 0.622, 279000}, [4]float64{0.86, 0.94, 1.06, 1.18}},
}

var highSpeedCraftLine = referenceLine{4196, 0.460, unlimited}

// CIIShip is a ship as the CII rules see it.
type CIIShip struct {
	Type           ship.Type
	Capacity       float64 // gross tonnage of a Ro-Ro or Ro-Pax ship; otherwise deadweight, t
	HighSpeedCraft bool    // a Ro-Pax built to the High-Speed Craft Code
}

func (s CIIShip) check() error {
	if s.HighSpeedCraft && s.Type != ship.RoPax {
		return &ship.InputError{Quantity: "high_speed_craft", Value: "true", Allowed: "false unless type is ropax"}
	}
	capacity := "dwt_t"
	if s.Type.IsRoRo() {
		capacity = "gt"
	}
	return firstError(s.Type.Check(), ship.Positive(capacity, s.Capacity))
}

// AttainedCII returns a year's CO₂ over capacity times distance, in g CO₂ per unit of
// capacity and nautical mile. The voyage corrections of MEPC.355(78) are left out.
func AttainedCII(s CIIShip, co2T, distanceNM float64) (float64, error) {
	if err := firstError(s.check(), ship.NonNegative("co2_t", co2T), ship.Positive("distance_nm", distanceNM)); err != nil {
		return 0, err
	}
	return finite("cii", co2T*1e6/(s.Capacity*distanceNM))
}

// CIIRequirement is what MARPOL Annex VI regulation 28 asks of a ship in one year.
type CIIRequirement struct {
	Reference    float64 // a·capacity^−c, the fleet of 2019
	ReductionPct float64 // Z
	Required     float64 // (1 − Z/100)·Reference
}

// RequiredCII returns the requirement of a year from FirstCIIYear to LastCIIYear.
func RequiredCII(s CIIShip, year int) (CIIRequirement, error) {
	if err := firstError(s.check(), ship.Between("year", float64(year), FirstCIIYear, LastCIIYear)); err != nil {
		return CIIRequirement{}, err
	}
	line := ciiRules[s.Type].line
	if s.HighSpeedCraft {
		line = highSpeedCraftLine
	}
	reference, z := line.at(s.Capacity), ciiReductionPct[year-FirstCIIYear]
	return CIIRequirement{Reference: reference, ReductionPct: z, Required: (1 - z/100) * reference}, nil
}

// CIIBoundaries returns the ratios of attained to required CII at which ratings B, C, D and E begin.
func CIIBoundaries(shipType ship.Type) ([]float64, error) {
	if err := shipType.Check(); err != nil {
		return nil, err
	}
	boundaries := ciiRules[shipType].boundaries
	return boundaries[:], nil
}

// CIIRating returns "A" (best) to "E" for a ratio of attained to required CII.
func CIIRating(shipType ship.Type, ratio float64) (string, error) {
	if err := firstError(shipType.Check(), ship.NonNegative("cii_ratio", ratio)); err != nil {
		return "", err
	}
	for i, boundary := range ciiRules[shipType].boundaries {
		if ratio < boundary {
			return "ABCD"[i : i+1], nil
		}
	}
	return "E", nil
}
