package power_test

import (
	"fmt"

	"github.com/navarch-go/navarch/power"
	"github.com/navarch-go/navarch/ship"
)

var freighter = power.Ship{
	Type: ship.RoRo, Hull: ship.TwinScrew, LwlM: 178.878, BreadthM: 25.538, DraughtM: 6.71,
	DisplacementT: 19809.4, CM: 0.97337, WettedM2: 5295.9, PropellerM: 4.504,
}

func ExampleModel_At() {
	model := power.Model{Ship: freighter}
	result, err := model.At(20.136)
	if err != nil {
		fmt.Println(err)
		return
	}
	fmt.Printf("%.0f kN, %.1f MW\n", result.ResistanceKN, result.PowerKW/1000)
	// Output: 795 kN, 12.2 MW
}

func ExampleModel_Speed() {
	model := power.Model{Ship: freighter}
	knots, err := model.Speed(12236)
	fmt.Printf("%.2f kn, %v\n", knots, err)
	// Output: 20.14 kn, <nil>
}

func ExampleOverrides() {
	model := power.Model{Ship: freighter, Given: &power.Overrides{Wake: power.Known(0.1)}}
	result, err := model.At(20)
	fmt.Printf("t = %.3f follows the given wake, %v\n", result.ThrustDeduction, err)
	// Output: t = 0.129 follows the given wake, <nil>
}
