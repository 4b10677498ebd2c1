package study

import (
	"fmt"
	"math"
	"slices"
)

// Pareto returns, in rising order, the indices of the designs that no other design dominates.
// Each design has one cost per objective, and dominates another when it is no worse in any
// and better in one. Designs with equal costs are all kept.
func Pareto(costs [][]float64) ([]int, error) {
	order := make([]int, len(costs))
	for i, design := range costs {
		if len(design) == 0 || len(design) != len(costs[0]) || slices.ContainsFunc(design, math.IsNaN) {
			return nil, fmt.Errorf("design %d has costs %v: every design needs one number per objective", i, design)
		}
		order[i] = i
	}
	// In lexical order a design can be dominated only by one before it.
	slices.SortFunc(order, func(a, b int) int { return slices.Compare(costs[a], costs[b]) })
	var front []int
	for _, i := range order {
		rivals := front
		if len(costs[i]) == 2 {
			rivals = front[max(0, len(front)-1):] // it has the least second cost so far
		}
		if !slices.ContainsFunc(rivals, func(rival int) bool { return dominates(costs[rival], costs[i]) }) {
			front = append(front, i)
		}
	}
	slices.Sort(front)
	return front, nil
}

func dominates(a, b []float64) bool {
	for i := range a {
		if a[i] > b[i] {
			return false
		}
	}
	return !slices.Equal(a, b)
}
