package chart

import (
	"math"

	"gonum.org/v1/plot/vg"
)

// runs returns the stretches of a series between missing values.
func runs(count int, at func(i int) (vg.Point, bool)) [][]vg.Point {
	var all [][]vg.Point
	broken := true
	for i := range count {
		point, ok := at(i)
		if ok && broken {
			all = append(all, nil)
		}
		if broken = !ok; ok {
			all[len(all)-1] = append(all[len(all)-1], point)
		}
	}
	return all
}

// simplify drops the points that lie within a hair of the line through their neighbours.
// It keeps the range of directions from the last point kept that pass close to every point since.
func simplify(line []vg.Point) []vg.Point {
	const hair = 0.04 // points
	kept := []vg.Point{line[0]}
	var heading, low, high, reach float64
	for i := 1; i < len(line); i++ {
		step := line[i].Sub(kept[len(kept)-1])
		distance, angle := math.Hypot(float64(step.X), float64(step.Y)), math.Atan2(float64(step.Y), float64(step.X))
		if reach == 0 {
			if distance <= hair {
				continue
			}
			heading, low, high = angle, -math.Pi, math.Pi
		}
		turn := math.Remainder(angle-heading, 2*math.Pi)
		if turn < low || turn > high || distance < reach-hair {
			kept, reach = append(kept, line[i-1]), 0
			i--
			continue
		}
		low, high, reach = max(low, turn-hair/distance), min(high, turn+hair/distance), max(reach, distance)
	}
	return append(kept, line[len(line)-1])
}
