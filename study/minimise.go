package study

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
)

// Outcome is what a model makes of one point.
type Outcome struct {
	Cost      float64 // the quantity to minimise
	Violation float64 // how far the constraints are missed; 0 when all are met
	Warnings  int     // how many limits of a method's range the point lies beyond
	Failed    bool    // the model has no result here
}

// Feasible reports whether the point has a result that meets every constraint.
func (o Outcome) Feasible() bool { return !o.Failed && o.Violation == 0 }

// compare puts the better outcome first. Any result beats none, then the smaller violation wins,
// then fewer warnings, and only then the lower cost: no cost can buy off a constraint or a range.
func (o Outcome) compare(other Outcome) int {
	return cmp.Or(cmp.Compare(o.Violation, other.Violation), cmp.Compare(o.Warnings, other.Warnings), cmp.Compare(o.Cost, other.Cost))
}

// Problem is a search for the point of least cost.
type Problem struct {
	Variables []Variable
	// Model returns an outcome for each point, which holds a value for each variable.
	// An error, such as an interruption, ends the search.
	Model func(points [][]float64) ([]Outcome, error)
	// Seed selects the random numbers. The same seed gives the same search.
	Seed uint64
}

// Design is a point and its outcome.
type Design struct {
	Point []float64
	Outcome
}

// Optimum is the result of a search.
type Optimum struct {
	// Best is the feasible design with the fewest warnings and, among those, the least
	// cost. When nothing was feasible it is the design that came nearest.
	Best Design
	// Cheapest is the feasible design of least cost that the search came across, whatever
	// its warnings. It is cheaper than Best only if it has more of them.
	Cheapest    Design
	Evaluations int
	// Exhaustive reports that every possible point was tried.
	Exhaustive bool
}

const mostExhaustive = 5000

// Budget returns the most points that Minimise will evaluate.
func (p Problem) Budget() int {
	if n := p.combinations(); n <= mostExhaustive {
		return int(n)
	}
	n := len(p.Variables)
	return surveySize(n) + populationSize(n)*mostGenerations + refineSize(n)*mostRefinements
}

func (p Problem) combinations() float64 {
	n := 1.0
	for _, v := range p.Variables {
		n *= v.levels()
	}
	return n
}

// Minimise searches within the variables' bounds. Up to 5000 possible points are all tried.
// Otherwise it surveys a Latin hypercube, breeds the best points by differential evolution,
// and refines the continuous variables by CMA-ES. None of these needs a smooth model, and
// none proves that the optimum is global. Check Best.Feasible and Best.Warnings.
func Minimise(p Problem) (Optimum, error) {
	if len(p.Variables) == 0 || p.Model == nil {
		return Optimum{}, errors.New("a search needs a model and at least one variable")
	}
	for _, v := range p.Variables {
		if err := v.Check(); err != nil {
			return Optimum{}, err
		}
	}
	s := &search{Problem: p, random: seeded(p.Seed)}
	var err error
	if s.found.Exhaustive = p.combinations() <= mostExhaustive; s.found.Exhaustive {
		_, err = s.evaluate(s.everyPosition())
	} else if err = s.evolve(); err == nil {
		err = s.refine()
	}
	if err != nil {
		return Optimum{}, err
	}
	return s.found, nil
}

func seeded(seed uint64) *rand.Rand { return rand.New(rand.NewPCG(seed, 0)) }

// search works on positions, in which every variable runs from 0 to 1.
type search struct {
	Problem
	random       *rand.Rand
	found        Optimum
	bestPosition []float64
}

type trial struct {
	position []float64
	Outcome
}

func byMerit(a, b trial) int { return a.compare(b.Outcome) }

// evaluate runs the model on a batch and keeps the best designs so far.
func (s *search) evaluate(positions [][]float64) ([]trial, error) {
	points := make([][]float64, len(positions))
	for i, position := range positions {
		points[i] = s.pointAt(position)
	}
	outcomes, err := s.Model(points)
	if err != nil {
		return nil, err
	}
	if len(outcomes) != len(points) {
		return nil, fmt.Errorf("the model returned %d outcomes for %d points", len(outcomes), len(points))
	}
	trials := make([]trial, len(points))
	for i, outcome := range outcomes {
		if outcome.Failed || math.IsNaN(outcome.Cost+outcome.Violation) || math.IsInf(outcome.Cost+outcome.Violation, 0) {
			outcome = Outcome{Failed: true, Violation: math.Inf(1)}
		}
		outcome.Violation = max(0, outcome.Violation)
		trials[i] = trial{positions[i], outcome}
		s.record(trials[i])
	}
	return trials, nil
}

func (s *search) record(t trial) {
	f := &s.found
	if f.Evaluations == 0 || t.compare(f.Best.Outcome) < 0 {
		f.Best, s.bestPosition = Design{s.pointAt(t.position), t.Outcome}, slices.Clone(t.position)
	}
	if !f.Cheapest.Feasible() || f.Evaluations == 0 {
		f.Cheapest = f.Best
	} else if t.Feasible() && t.Cost < f.Cheapest.Cost {
		f.Cheapest = Design{s.pointAt(t.position), t.Outcome}
	}
	f.Evaluations++
}

func (s *search) pointAt(position []float64) []float64 {
	point := make([]float64, len(position))
	for i, v := range s.Variables {
		point[i] = v.at(position[i])
	}
	return point
}

func (s *search) everyPosition() [][]float64 {
	positions := make([][]float64, int(s.combinations()))
	for i := range positions {
		rest := i
		for _, v := range s.Variables {
			levels := int(v.levels())
			positions[i] = append(positions[i], (float64(rest%levels)+0.5)/float64(levels))
			rest /= levels
		}
	}
	return positions
}
