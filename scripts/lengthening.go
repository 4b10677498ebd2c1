//go:build ignore

// What does a Ro-Ro ship gain and lose when it is cut in two and a new midbody is put in?
//
//	navarch run scripts/lengthening.go -lanes 3800 -speed 22 -insert 30
package main

import (
	"flag"

	"github.com/navarch-go/navarch"
)

func main() {
	shipType := flag.String("type", "roro", "roro or ropax")
	lanes := flag.Float64("lanes", 3000, "lane metres as built")
	speed := flag.Float64("speed", 20, "service speed, knots")
	insert := flag.Float64("insert", 30, "the longest new midbody, metres")
	flag.Parse()

	built := navarch.Size(navarch.Of("type", *shipType, "lane_m", *lanes, "speed_knots", *speed))
	lpp := built.Float("lpp_m")
	tonnesPerMetre := 1.025 * built.Float("cm") * built.Float("breadth_m") * built.Float("draught_m")

	// grown returns a column's value as built, plus so much for each metre put in.
	grown := func(column string, perMetre float64) func(navarch.Row) float64 {
		return func(r navarch.Row) float64 { return built.Float(column) + perMetre*r.Float("insert_m") }
	}
	lightshipPerMetre := built.Float("lightship_t") / lpp
	longer := built.AsGiven("breadth_m", "draught_m", "depth_m", "cm", "propeller_m").
		Cross("insert_m", []float64{0, *insert / 3, *insert * 2 / 3, *insert}).
		With("lpp_m", grown("lpp_m", 1)).With("lwl_m", grown("lwl_m", 1)).With("loa_m", grown("loa_m", 1)).
		With("lane_m", grown("lane_m", *lanes/lpp)).
		With("lightship_t", grown("lightship_t", lightshipPerMetre)).
		With("dwt_t", grown("dwt_t", tonnesPerMetre-lightshipPerMetre))

	sameSpeed := navarch.Emissions(longer)
	samePower := navarch.Speed(longer.Drop("speed_knots").With("power_kw", sameSpeed.Row(0).Float("power_kw")))
	navarch.Show(sameSpeed.With("knots_on_old_power", samePower.Floats("speed_knots")).
		Select("insert_m", "loa_m", "lane_m", "dwt_t", "cb", "power_kw", "fuel_g_lane_m_nm", "knots_on_old_power").
		Note("Assumed: lane metres and lightship grow in proportion to Lpp. Hull strength and stability are not checked."))
}
