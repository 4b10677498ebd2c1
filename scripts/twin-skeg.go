//go:build ignore

// Does a twin-skeg stern need less power than two screws on open shafts, and how sure is that?
//
//	navarch run scripts/twin-skeg.go -type roro -lanes 4000 -speed 21
package main

import (
	"flag"
	"fmt"

	"github.com/navarch-go/navarch"
)

func main() {
	shipType := flag.String("type", "ropax", "roro or ropax")
	lanes := flag.Float64("lanes", 2400, "lane metres")
	speed := flag.Float64("speed", 22, "service speed, knots")
	flag.Parse()

	ship := navarch.Of("type", *shipType, "lane_m", *lanes, "speed_knots", *speed)
	hulls := navarch.Power(ship.Cross("hull", []string{"twin_screw", "twin_skeg"}))
	screwKW := hulls.Row(0).Float("power_kw")
	navarch.Show(hulls.With("saved_pct", func(r navarch.Row) float64 { return 100 * (1 - r.Float("power_kw")/screwKW) }).
		Select("hull", "wetted_m2", "resistance_kn", "eta_h", "eta_o", "power_kw", "saved_pct"))

	// Different seeds, since the method errs on the two hulls independently.
	screw := navarch.MonteCarlo(navarch.Power, hulls.Head(1), navarch.PowerScatter(), navarch.Seed(1))
	skeg := navarch.MonteCarlo(navarch.Power, hulls.Tail(1), navarch.PowerScatter(), navarch.Seed(2))
	pairs := navarch.Of("screw_kw", screw.Floats("power_kw"), "skeg_kw", skeg.Floats("power_kw")).
		With("saved_kw", func(r navarch.Row) float64 { return r.Float("screw_kw") - r.Float("skeg_kw") })
	fmt.Printf("With the scatter of model tests, the twin skeg needs less power in %.0f %% of cases.\n",
		navarch.Chance(pairs, navarch.AtLeast("saved_kw", 0)))

	curves := navarch.Power(hulls.Cross("speed_knots", navarch.Range(*speed*0.7, *speed*1.05, 0.25)))
	navarch.Show(navarch.Lines(curves, "speed_knots", "power_kw").By("hull").VLine(*speed, "service"))
}
