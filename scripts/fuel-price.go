//go:build ignore

// What does the price of fuel do to a ferry route's value, and to the best speed to sail at?
//
//	navarch run scripts/fuel-price.go -case madeira -scenario charter -from 300 -to 900
package main

import (
	"flag"

	"github.com/navarch-go/navarch"
)

func main() {
	name := flag.String("case", "madeira", "a case file, or the name of a shipped case")
	scenario := flag.String("scenario", "", "the case's scenario (default: its first)")
	from := flag.Float64("from", 200, "the lowest price of main-engine fuel, US dollars per tonne")
	to := flag.Float64("to", 800, "the highest price")
	step := flag.Float64("step", 100, "the step between prices")
	flag.Parse()

	route := navarch.ReadCase(*name)
	if *scenario != "" {
		route = route.Scenario(*scenario)
	}
	prices := navarch.Of("main_fuel_usd_t", navarch.Range(*from, *to, *step))
	planned := route.Evaluate(prices)
	knots := planned.Row(0).Float("speed_knots")
	terms := []navarch.Term{navarch.Maximise("npv_musd"), navarch.VaryBy("speed_knots", knots-4, knots+1, 0.25)}
	if planned.Row(0).Has("least_margin_pct") {
		terms = append(terms, navarch.AtLeast("least_margin_pct", 0)) // the tender's limits
	}
	best := navarch.Optimise(route.Evaluate, prices, terms...)

	navarch.Show(planned.Select("main_fuel_usd_t", "speed_knots", "npv_musd", "break_even_subsidy").Caption("At the planned speed"))
	navarch.Show(best.Select("main_fuel_usd_t", "speed_knots", "npv_musd", "binding").Caption("At the best speed for each price"))
	navarch.Show(navarch.Lines(planned, "main_fuel_usd_t", "npv_musd").Named("planned speed").
		Overlay(navarch.Lines(best, "main_fuel_usd_t", "npv_musd").Named("best speed")).HLine(0, "break-even"))
}
