package sizing_test

import (
	"flag"
	"fmt"
	"math"
	"os"
	"testing"

	"pgregory.net/rapid"

	"github.com/navarch-go/navarch/ship"
	"github.com/navarch-go/navarch/sizing"
)

func TestMain(m *testing.M) {
	_ = flag.Set("rapid.seed", "1")
	_ = flag.Set("rapid.checks", "5000")
	_ = flag.Set("rapid.nofailfile", "true")
	os.Exit(m.Run())
}

func TestAnyInputGivesASoundShipOrAnError(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		shipType := ship.Type(rapid.IntRange(1, 4).Draw(t, "type"))
		usual, _, _ := sizing.Size(sizing.Ship{Type: shipType, LppM: rapid.Float64Range(80, 260).Draw(t, "length")})
		given := sizing.Ship{
			Type: shipType, Hull: ship.Hull(rapid.IntRange(0, 3).Draw(t, "hull")), Density: ship.Density(rapid.IntRange(0, 3).Draw(t, "density")),
			Method: sizing.Method(rapid.IntRange(0, 2).Draw(t, "method")), ElongationPct: rapid.SampledFrom([]float64{0, 0, 4, -60}).Draw(t, "elongation"),
		}
		factors := rapid.OneOf(rapid.Float64Range(0.7, 1.4), rapid.Float64Range(0.9, 1.1), rapid.SampledFrom([]float64{-1, 1e-300, 1e-3, 1e3, 1e300, math.NaN()}))
		for _, i := range rapid.SliceOfN(rapid.IntRange(0, len(sizing.Quantities())-1), 1, 6).Draw(t, "given") {
			*given.Values()[i] = *usual.Values()[i] * factors.Draw(t, "factor")
		}
		sized, _, err := sizing.Size(given)
		if err != nil {
			return
		}
		for i, value := range sized.Values() {
			if ship.NonNegative("", *value) != nil {
				t.Fatalf("%s = %v", sizing.Quantities()[i], *value)
			}
			if was := *given.Values()[i]; was != 0 && was != *value {
				t.Fatalf("the given %s changed from %v to %v", sizing.Quantities()[i], was, *value)
			}
		}
		if sized.CB <= 0 || sized.CB > 1 || sized.CP > 1 || sized.WettedM2 == 0 || sized.PropellerM == 0 || sized.DwtT == 0 {
			t.Fatalf("an impossible or incomplete hull: %+v", sized)
		}
	})
}

func ExampleSize() {
	s, warnings, err := sizing.Size(sizing.Ship{Type: ship.RoRo, LaneM: 3000})
	fmt.Printf("%.2f m by %.2f m, CB %.3f, %v %v\n", s.LppM, s.BreadthM, s.CB, warnings, err)
	// Output: 172.83 m by 25.54 m, CB 0.653, [] <nil>
}

func ExampleRoRoLpp() {
	fmt.Println(sizing.RoRoLpp(-5))
	// Output: 0 lane_m is -5: must be above 0
}
