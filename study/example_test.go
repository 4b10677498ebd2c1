package study_test

import (
	"fmt"

	"github.com/navarch-go/navarch/study"
)

// The open box of 32 m³ that takes the least plating.
func ExampleMinimise() {
	found, _ := study.Minimise(study.Problem{
		Variables: []study.Variable{{Name: "side_m", Low: 1, High: 10}, {Name: "height_m", Low: 1, High: 10}},
		Model: func(points [][]float64) ([]study.Outcome, error) {
			outcomes := make([]study.Outcome, len(points))
			for i, point := range points {
				side, height := point[0], point[1]
				outcomes[i] = study.Outcome{Cost: side*side + 4*side*height, Violation: max(0, 32-side*side*height)}
			}
			return outcomes, nil
		},
	})
	fmt.Printf("%.1f m, %.1f m² of plate\n", found.Best.Point, found.Best.Cost)
	// Output: [4.0 2.0] m, 48.0 m² of plate
}

func ExamplePareto() {
	powerAndHours := [][]float64{{9000, 12}, {14000, 10}, {15000, 11}}
	fmt.Println(study.Pareto(powerAndHours))
	// Output: [0 1] <nil>
}
