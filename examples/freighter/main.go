// Freighter takes a Ro-Ro cargo ship from its lane metres to its power and EEDI, as a compiled
// program: first with the table verbs, then with a typed function and ordinary Go errors.
//
//	go run ./examples/freighter -lanes 3000 -speed 20
package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"os"

	"github.com/navarch-go/navarch"
	"github.com/navarch-go/navarch/emissions"
	"github.com/navarch-go/navarch/ship"
)

func main() {
	lanes := flag.Float64("lanes", 3000, "lane metres")
	speed := flag.Float64("speed", 20, "service speed, knots")
	flag.Parse()
	if err := describe(os.Stdout, *lanes, *speed); err != nil {
		fmt.Fprintln(os.Stderr, "freighter:", err)
		os.Exit(1)
	}
}

func describe(out io.Writer, laneM, speedKnots float64) error {
	ships := navarch.EEDI(navarch.Grid("type", "roro", "lane_m", laneM, "speed_knots", speedKnots,
		"density", []string{"low", "normal", "high"}))
	if err := ships.Err(); err != nil {
		return err
	}
	if failures := ships.RowErrors(); len(failures) > 0 {
		return errors.New(failures[0].Text)
	}
	fmt.Fprintln(out, ships.Select("density", "lpp_m", "breadth_m", "draught_m", "dwt_t", "mcr_kw", "eedi"))

	normal := ships.Is("density", "normal")
	for phase := 1; phase <= emissions.LatestPhase; phase++ {
		rule, err := emissions.RequiredEEDI(ship.RoRo, normal.Float("dwt_t"), phase)
		switch {
		case err != nil:
			return err
		case rule.Applies:
			fmt.Fprintf(out, "Normal density, phase %d: at most %.2f; met: %t\n", phase, rule.Required, normal.Float("eedi") <= rule.Required)
		default:
			fmt.Fprintln(out, rule.Exemption)
		}
	}
	return nil
}
