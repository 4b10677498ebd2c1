package study_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/navarch-go/navarch/study"
)

func TestParetoAgreesWithComparingEveryPair(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for round := range 300 {
		costs := make([][]float64, random.IntN(40))
		for i := range costs {
			for range 1 + round%4 {
				costs[i] = append(costs[i], float64(random.IntN(6)))
			}
		}
		var want []int
		for i, design := range costs {
			if !slices.ContainsFunc(costs, func(rival []float64) bool {
				better, worse := false, false
				for k := range design {
					better, worse = better || rival[k] < design[k], worse || rival[k] > design[k]
				}
				return better && !worse
			}) {
				want = append(want, i)
			}
		}
		if got, err := study.Pareto(costs); err != nil || !slices.Equal(got, want) {
			t.Fatalf("front of %v is %v, %v; want %v", costs, got, err, want)
		}
	}
	for _, costs := range [][][]float64{{{1, 2}, {1}}, {{1, math.NaN()}}} {
		if _, err := study.Pareto(costs); err == nil {
			t.Errorf("%v was accepted", costs)
		}
	}
}
