package study

import (
	"math"
	"slices"
)

const (
	mostGenerations = 200
	crossoverRate   = 0.9
	settledSpread   = 2e-4 // of a continuous variable's span
	settledCost     = 1e-6 // relative
)

func surveySize(variables int) int     { return 100 * (variables + 1) }
func populationSize(variables int) int { return 20 + 8*variables }

// evolve is the global stage: differential evolution (Storn and Price, 1997; rand/1/bin),
// started from the best points of a survey. Each generation is one batch.
func (s *search) evolve() error {
	n := len(s.Variables)
	population, err := s.evaluate(latinHypercube(surveySize(n), n, s.random))
	if err != nil {
		return err
	}
	slices.SortStableFunc(population, byMerit)
	population = population[:populationSize(n)]
	for generation := 0; generation < mostGenerations && !s.settled(population); generation++ {
		positions := make([][]float64, len(population))
		for i, parent := range population {
			positions[i] = s.breed(parent.position, population)
		}
		children, err := s.evaluate(positions)
		if err != nil {
			return err
		}
		for i, child := range children {
			if byMerit(child, population[i]) <= 0 {
				population[i] = child
			}
		}
	}
	return nil
}

// breed moves one member along the difference of two others and crosses it with the parent.
func (s *search) breed(parent []float64, population []trial) []float64 {
	picks := s.random.Perm(len(population))
	a, b, c := population[picks[0]].position, population[picks[1]].position, population[picks[2]].position
	scale := 0.4 + 0.5*s.random.Float64()
	child := slices.Clone(parent)
	surelyCrossed := s.random.IntN(len(child))
	for i := range child {
		if i != surelyCrossed && s.random.Float64() >= crossoverRate {
			continue
		}
		child[i] = a[i] + scale*(b[i]-c[i])
		if bound := min(max(child[i], 0), 1); bound != child[i] {
			child[i] = (parent[i] + bound) / 2
		}
	}
	return child
}

// settled reports that the population has gathered on one design, or on designs of one merit.
func (s *search) settled(population []trial) bool {
	best, worst := s.found.Best, slices.MaxFunc(population, byMerit)
	alike := func(a, b float64) bool { return math.Abs(a-b) <= settledCost*math.Abs(a) }
	if alike(best.Violation, worst.Violation) && !worst.Failed && best.Warnings == worst.Warnings && alike(best.Cost, worst.Cost) {
		return true
	}
	for _, member := range population {
		for i, v := range s.Variables {
			if v.continuous() && math.Abs(member.position[i]-s.bestPosition[i]) > settledSpread ||
				!v.continuous() && v.at(member.position[i]) != best.Point[i] {
				return false
			}
		}
	}
	return true
}
