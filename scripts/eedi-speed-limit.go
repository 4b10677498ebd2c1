//go:build ignore

// How fast may a new ship be in each EEDI phase, and how much does a longer hull win back?
//
//	navarch run scripts/eedi-speed-limit.go -type bulker -capacity 75000 -sfc 170
package main

import (
	"flag"
	"log"

	"github.com/navarch-go/navarch"
	"github.com/navarch-go/navarch/ship"
)

func main() {
	shipType := flag.String("type", "tanker", "roro, ropax, tanker or bulker")
	capacity := flag.Float64("capacity", 100000, "tonnes of deadweight, or lane metres for a roro or ropax")
	fuel := flag.String("fuel", "hfo", "hfo, diesel, lng, methanol and so on")
	sfc := flag.Float64("sfc", 190, "main-engine consumption of that fuel, g/kWh")
	longer := flag.Float64("longer", 6, "the most length added at constant deadweight, per cent")
	flag.Parse()

	kind, err := ship.ParseType(*shipType)
	if err != nil {
		log.Fatal(err)
	}
	design := navarch.Of("type", *shipType, "dwt_t", *capacity, "fuel", *fuel, "sfc_main_g_kwh", *sfc)
	if kind.IsRoRo() {
		design = design.Rename("dwt_t", "lane_m")
	}
	limits := navarch.MaxSpeed(design.Cross("phase", []int{1, 2, 3}).Cross("elongation_pct", []float64{0, *longer / 2, *longer}))
	usualKnots := limits.Row(0).Float("speed_knots")

	navarch.Show(limits.Select("phase", "elongation_pct", "lpp_m", "eedi_required", "max_speed_knots", "max_mcr_kw"))
	navarch.Show(navarch.Lines(limits, "elongation_pct", "max_speed_knots").By("phase").HLine(usualKnots, "usual speed"))
}
