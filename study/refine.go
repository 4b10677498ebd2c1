package study

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/optimize"
)

const (
	mostRefinements = 40
	firstSpread     = 3e-4 // of a variable's span
	finalSpread     = 1e-7
)

func refineSize(variables int) int { return 8 + 4*variables }

// refine is the local stage: gonum's CMA-ES on the continuous variables of the best design.
// The method is driven directly, not by optimize.Minimize, so that a generation is one batch
// on the caller's goroutine. It is given ranks for costs, which is all that it uses.
func (s *search) refine() error {
	var free []int
	var start []float64
	for i, v := range s.Variables {
		if v.continuous() {
			free, start = append(free, i), append(start, s.bestPosition[i])
		}
	}
	if len(free) == 0 || s.found.Best.Failed {
		return nil
	}
	// The method works in units of firstSpread around the start.
	origin := slices.Clone(s.bestPosition)
	positionOf := func(x []float64) []float64 {
		position := slices.Clone(origin)
		for k, i := range free {
			position[i] = start[k] + firstSpread*x[k]
		}
		return position
	}
	method := &optimize.CmaEsChol{InitStepSize: 1, Population: refineSize(len(s.Variables)), ForgetBest: true, Src: s.random}
	tasks := make([]optimize.Task, method.Init(len(free), method.Population))
	for i := range tasks {
		tasks[i].Location = &optimize.Location{X: make([]float64, len(free))}
	}
	requests, answers := make(chan optimize.Task, len(tasks)), make(chan optimize.Task, len(tasks))
	go method.Run(requests, answers, tasks)
	defer func() {
		answers <- optimize.Task{Op: optimize.PostIteration}
		close(answers)
		for range requests {
		}
	}()

	for range mostRefinements {
		generation, positions := make([]optimize.Task, len(tasks)), make([][]float64, len(tasks))
		for i := range generation {
			generation[i] = <-requests
			positions[i] = positionOf(generation[i].X)
		}
		trials, err := s.evaluate(positions)
		if err != nil {
			return err
		}
		ranked := slices.SortedFunc(slices.Values(trials), byMerit)
		for i, task := range generation {
			rank, _ := slices.BinarySearchFunc(ranked, trials[i], byMerit)
			task.F = float64(rank)
			answers <- task
		}
		iteration := <-requests
		if iteration.Op != optimize.MajorIteration || spread(trials) < finalSpread {
			break
		}
		answers <- iteration
	}
	return nil
}

// spread returns the largest difference in any variable between the first trial and another.
func spread(trials []trial) float64 {
	largest := 0.0
	for _, t := range trials {
		largest = max(largest, floats.Distance(t.position, trials[0].position, math.Inf(1)))
	}
	return largest
}
