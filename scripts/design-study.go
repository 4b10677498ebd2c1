//go:build ignore

// From a fleet list and a brief to an optimised Ro-Pax ferry with error bars.
//
// The fleet shows how far the papers' regressions are from your ships, and replaces the one for
// breadth. It needs the type, length overall and breadth of three or more Ro-Pax ships.
//
//	navarch run scripts/design-study.go -fleet examples/data/ferry-fleet.xlsx -lanes 2400 -o ferry.xlsx
package main

import (
	"flag"
	"fmt"

	"github.com/navarch-go/navarch"
)

func voyage(ships navarch.Frame) *navarch.Table {
	return navarch.EEDI(navarch.Emissions(ships)).
		With("hours", func(r navarch.Row) float64 { return r.Float("distance_nm") / r.Float("speed_knots") })
}

func main() {
	path := flag.String("fleet", "examples/data/ferry-fleet.xlsx", "the fleet list")
	lanes := flag.Float64("lanes", 2400, "lane metres")
	passengers := flag.Float64("passengers", 800, "passenger places")
	distance := flag.Float64("distance", 210, "crossing, nautical miles")
	hours := flag.Float64("hours", 10, "the longest time for a crossing")
	length := flag.Float64("loa", 200, "the ports' greatest length overall, metres")
	breadth := flag.Float64("breadth", 30, "the ports' greatest breadth, metres")
	draught := flag.Float64("draught", 6.7, "the ports' greatest draught, metres")
	phase := flag.Int("phase", 2, "the EEDI phase to meet")
	seed := flag.Int("seed", 1, "selects the random samples")
	out := flag.String("o", "", "a file to save the best ship in, with every column")
	flag.Parse()

	fleet := navarch.Read(*path)
	navarch.Show(navarch.Compare(fleet))
	fit := navarch.Fit(fleet.Is("type", "ropax"), "loa_m", "breadth_m", "linear")
	navarch.Show(fit)

	knots := *distance / *hours
	brief := fit.Apply(navarch.Of("type", "ropax", "lane_m", *lanes, "passengers", *passengers,
		"distance_nm", *distance, "speed_knots", knots, "phase", *phase))
	best := navarch.Optimise(voyage, brief, navarch.Minimise("fuel_t"),
		navarch.Vary("speed_knots", knots-2, knots+2),
		navarch.Vary("elongation_pct", 0, 12), // a shorter ship would not hold the lanes
		navarch.Vary("deepening_pct", -8, 8),
		navarch.VaryAmong("hull", "twin_screw", "twin_skeg"),
		navarch.AtMost("hours", *hours), navarch.AtLeast("eedi_margin_pct", 0),
		navarch.AtMost("loa_m", *length), navarch.AtMost("breadth_m", *breadth), navarch.AtMost("draught_m", *draught))
	navarch.Show(voyage(brief).Append(best).With("design", []string{"usual", "best"}).
		Select("design", "hull", "loa_m", "breadth_m", "draught_m", "speed_knots", "mcr_kw", "fuel_t", "eedi_margin_pct"))
	fmt.Println("Held back by:", best.Strings("binding")[0])

	doubts := navarch.Terms(
		navarch.PowerScatter(),
		navarch.Normal("breadth_m", best.Float("breadth_m"), fit.Regression().Scatter),
		navarch.Spread("lightship_t", 5),
		navarch.Triangular("allowance_pct", 10, 15, 25))
	navarch.Show(navarch.Tornado(navarch.Sensitivity(voyage, best, "fuel_t", doubts)).Caption("What moves the fuel for a crossing."))
	samples := navarch.MonteCarlo(voyage, best, doubts, navarch.Seed(*seed))
	navarch.Show(navarch.Percentiles(samples, "mcr_kw", "fuel_t", "eedi_margin_pct").
		Note("The spread of breadth is the fleet's; those of lightship and service allowance are assumed."))
	fmt.Printf("She meets the EEDI in %.0f %% of the samples.\n", navarch.Chance(samples, navarch.AtLeast("eedi_margin_pct", 0)))

	if *out != "" {
		best.Save(*out)
	}
}
