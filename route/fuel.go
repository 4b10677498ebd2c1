package route

import (
	"cmp"
	"fmt"

	"github.com/navarch-go/navarch/emissions"
	"github.com/navarch-go/navarch/ship"
)

// engines holds what the fuel bill needs besides the ship's powers.
type engines struct {
	count, mainSFC, auxSFC             float64
	mainPortPct, auxSeaPct, auxPortPct float64
	marginPct                          float64
	mainFuel, auxFuel                  string
	mainUSDPerT, auxUSDPerT            float64
	density, tankMarginPct, tankDays   float64
}

// Beyond these consumptions, in g/kWh, the regressions describe no real diesel engine.
const leastLikelySFC, mostLikelySFC = 150, 230

// MainConsumption is the specific consumption of 2 or 4 main engines in g/kWh, from
// Almeida's regressions of tonnes a day on their total MCR: 0.0048·MCR − 12.266 for
// two and 0.0033·MCR + 13.254 for four. The first has no value below 2556 kW.
func MainConsumption(mcrKW float64, engines int) (float64, error) {
	var tonnesADay float64
	switch engines {
	case 2:
		tonnesADay = 0.0048*mcrKW - 12.266
	case 4:
		tonnesADay = 0.0033*mcrKW + 13.254
	default:
		return 0, ship.Refuse("main_engines", float64(engines), "2 or 4, unless sfc_main_g_kwh is given")
	}
	if err := ship.Positive("mcr_kw", mcrKW); err != nil {
		return 0, err
	}
	if tonnesADay <= 0 {
		return 0, ship.Refuse("mcr_kw", mcrKW, "2556 or more for the consumption of two engines, unless sfc_main_g_kwh is given")
	}
	return tonnesADay * 1e6 / (24 * mcrKW), nil
}

// Fuel is what one crossing and the stay in port after it burn. Almeida eq. 31.
type Fuel struct {
	MainSFC             float64 // g/kWh
	MainSeaT, MainPortT float64
	AuxSeaT, AuxPortT   float64
	CO2T, CostUSD       float64
	DayTankM3, BunkerM3 float64 // for the main engines at MCR
}

// TotalT is all the fuel.
func (f Fuel) TotalT() float64 { return f.MainSeaT + f.MainPortT + f.AuxSeaT + f.AuxPortT }

func (e *engines) burn(s *Ship, service Service) (f Fuel, warnings []ship.Warning, err error) {
	mainFuel, mainErr := emissions.ParseFuel(e.mainFuel)
	auxFuel, auxErr := emissions.ParseFuel(e.auxFuel)
	if err := cmp.Or(mainErr, auxErr); err != nil {
		return f, nil, err
	}
	if f.MainSFC = e.mainSFC; !isSet(f.MainSFC) {
		if f.MainSFC, err = MainConsumption(s.MCRKW, int(e.count)); err != nil {
			return f, nil, err
		}
		if f.MainSFC < leastLikelySFC || f.MainSFC > mostLikelySFC {
			warnings = append(warnings, warnf("the regression for %g engines gives %.0f g/kWh, outside %d to %d: give sfc_main_g_kwh",
				e.count, f.MainSFC, leastLikelySFC, mostLikelySFC))
		}
		if mainFuel.DefaultSFCWarning() != "" {
			warnings = append(warnings, ship.Warning(fmt.Sprintf("the estimated consumption is for oil, not %s: give sfc_main_g_kwh", mainFuel)))
		}
	}
	tonnes := func(sfc, kW, hours, loadPct float64) float64 {
		return sfc * kW * hours * loadPct / 100 / 1e6 * (1 + e.marginPct/100)
	}
	f.MainSeaT = tonnes(f.MainSFC, s.MCRKW, service.SeaHours, s.SeaLoadPct)
	f.MainPortT = tonnes(f.MainSFC, s.MCRKW, service.PortHours, e.mainPortPct)
	f.AuxSeaT = tonnes(e.auxSFC, s.AuxKW, service.SeaHours, e.auxSeaPct)
	f.AuxPortT = tonnes(e.auxSFC, s.AuxKW, service.PortHours, e.auxPortPct)
	mainT, auxT := f.MainSeaT+f.MainPortT, f.AuxSeaT+f.AuxPortT
	f.CO2T = mainT*mainFuel.CarbonFactor() + auxT*auxFuel.CarbonFactor()
	f.CostUSD = mainT*e.mainUSDPerT + auxT*e.auxUSDPerT
	f.DayTankM3 = f.MainSFC * s.MCRKW * 24 / 1e6 / e.density * (1 + e.tankMarginPct/100)
	f.BunkerM3 = f.DayTankM3 * e.tankDays
	if service.SeaHours > 24*e.tankDays {
		warnings = append(warnings, warnf("a crossing takes longer than tank_days (%g)", e.tankDays))
	}
	return f, warnings, nil
}
