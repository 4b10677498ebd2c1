package emissions_test

import (
	"fmt"

	"github.com/navarch-go/navarch/emissions"
	"github.com/navarch-go/navarch/ship"
)

func ExampleEstimatedEEDI() {
	attained, _ := emissions.EstimatedEEDI(14529, 100000, 14.957)
	rule, _ := emissions.RequiredEEDI(ship.Tanker, 100000, emissions.LatestPhase)
	fmt.Printf("attained %.2f, required %.2f\n", attained, rule.Required)
	// Output: attained 4.59, required 3.10
}

func ExampleCIIRating() {
	bulker := emissions.CIIShip{Type: ship.Bulker, Capacity: 50000}
	co2T, _ := emissions.CO2(emissions.HeavyFuelOil, 3000)
	attained, _ := emissions.AttainedCII(bulker, co2T, 50000)
	rule, _ := emissions.RequiredCII(bulker, 2026)
	rating, _ := emissions.CIIRating(bulker.Type, attained/rule.Required)
	fmt.Printf("%.3f against %.3f: %s\n", attained, rule.Required, rating)
	// Output: 3.737 against 5.045: A
}

func ExampleAllocateByMass() {
	passenger, _ := emissions.StandardUnit("passenger")
	lorry, _ := emissions.StandardUnit("lorry")
	mass, _ := emissions.AllocateByMass([]emissions.Traffic{passenger.Times(700), lorry.Times(18)})
	fmt.Printf("freight bears %.0f t of 50 t of CO₂\n", mass.Of(50).Freight)
	// Output: freight bears 45 t of 50 t of CO₂
}
