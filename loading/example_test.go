package loading_test

import (
	"fmt"
	"log"

	"github.com/navarch-go/navarch/loading"
)

func ExampleVCG() {
	parts := []loading.Part{
		{Deck: "main", Name: "aft", AreaM2: 500, HeightM: 10},
		{Deck: "main", Name: "forward", AreaM2: 500, HeightM: 10, Categories: []loading.Category{loading.Cars}},
	}
	cargo := []loading.Cargo{
		{Deck: "main", Part: "aft", Category: loading.LadenFreight, WeightT: 400},
		{Deck: "main", Part: "forward", Category: loading.Cars, WeightT: 50},
	}
	result, err := loading.VCG(parts, cargo)
	if err != nil {
		log.Fatal(err)
	}
	for _, total := range result.Total {
		fmt.Printf("Option %d: %.0f t·m %v\n", total.Option, total.MomentTm, total.Warnings)
	}
	// Output:
	// Option 1: 5295 t·m []
	// Option 2: 5295 t·m []
	// Option 3: 5085 t·m [Option 3 is 210.0 t·m below Option 1, so it is not on the safe side]
	// Option 4: 5355 t·m []
}
