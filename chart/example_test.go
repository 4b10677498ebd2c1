package chart_test

import (
	"fmt"
	"math"

	"github.com/navarch-go/navarch/chart"
	"github.com/navarch-go/navarch/table"
)

func ExampleChart_Points() {
	fleet := table.Of("lane_m", []float64{1500, 2600, math.NaN()}, "lpp_m", []float64{140, 175, 190})
	length := func(laneMetres float64) float64 { return 11 * math.Pow(laneMetres, 0.35) }
	fmt.Println(chart.Curve("lane_m", "lpp_m", 1000, 4000, length).Points(fleet).Caption("An illustration."))
	// Output:
	// Chart: Lpp [m] against Lane metres [m]
	// An illustration. 2 ships drawn.
}

func ExampleChart_Render() {
	flows := table.Of("year", []int{1, 2, 3}, "income", []int{8, 9, 10}, "costs", []int{-9, -8, -7})
	pdf, err := chart.Bars(flows, "year", "income", "costs").Stacked().Size(12, 8).Render("pdf")
	fmt.Printf("%.4s %v\n", pdf, err)
	// Output: %PDF <nil>
}
