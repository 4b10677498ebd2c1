package notebooks_test

import (
	"fmt"

	"github.com/navarch-go/navarch/notebooks"
)

func ExampleCatalogue() {
	exhibits, _ := notebooks.Catalogue()
	fmt.Println(exhibits[2].Paper, exhibits[2].Tag(), exhibits[2].Subject)
	// Output: roro-data figure:A3 Length of a cargo Ro-Ro ship for its lane metres
}
