//go:build ignore

// How much fuel does a voyage save, and how much time does it cost, when a ship slows down?
//
//	navarch run scripts/slow-steaming.go -type tanker -capacity 100000 -distance 5000
package main

import (
	"flag"
	"log"

	"github.com/navarch-go/navarch"
	"github.com/navarch-go/navarch/ship"
)

func main() {
	shipType := flag.String("type", "roro", "roro, ropax, tanker or bulker")
	capacity := flag.Float64("capacity", 3000, "lane metres, or tonnes of deadweight for a tanker or bulker")
	speed := flag.Float64("speed", 0, "service speed, knots (default: the usual one for the size)")
	distance := flag.Float64("distance", 500, "voyage, nautical miles")
	price := flag.Float64("price", 550, "fuel, US dollars per tonne")
	flag.Parse()

	kind, err := ship.ParseType(*shipType)
	if err != nil {
		log.Fatal(err)
	}
	design := navarch.Of("type", *shipType, "dwt_t", *capacity)
	if kind.IsRoRo() {
		design = design.Rename("dwt_t", "lane_m")
	}
	if *speed != 0 {
		design = design.With("speed_knots", *speed)
	}
	built := navarch.Emissions(design.With("distance_nm", *distance))
	serviceKnots, serviceFuel := built.Float("speed_knots"), built.Float("fuel_t")

	// The engines stay as built, and so does the auxiliary load.
	slowed := built.AsGiven("mcr_kw", "aux_kw").Cross("of_service_pct", navarch.Range(100, 60, -5)).
		With("speed_knots", func(r navarch.Row) float64 { return serviceKnots * r.Float("of_service_pct") / 100 })
	voyages := navarch.Emissions(slowed).
		With("hours", func(r navarch.Row) float64 { return *distance / r.Float("speed_knots") }).
		With("saved_pct", func(r navarch.Row) float64 { return 100 * (1 - r.Float("fuel_t")/serviceFuel) }).
		With("saved_usd", func(r navarch.Row) float64 { return *price * (serviceFuel - r.Float("fuel_t")) })

	navarch.Show(voyages.Select("speed_knots", "power_kw", "hours", "fuel_t", "co2_t", "saved_pct", "saved_usd").
		Note("Consumption per kWh is held constant; a real engine burns somewhat more at low load."))
	navarch.Show(navarch.Lines(voyages, "speed_knots", "fuel_t").Markers().Title("Fuel for one voyage"))
}
