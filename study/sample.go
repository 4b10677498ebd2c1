package study

import (
	"errors"
	"math"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/stat"
	"gonum.org/v1/gonum/stat/distmv"
	"gonum.org/v1/gonum/stat/samplemv"

	"github.com/navarch-go/navarch/ship"
)

// MostSamples is the largest sample that Sample draws.
const MostSamples = 1_000_000

// Distribution is how an uncertain input is spread. Those of gonum's stat/distuv qualify.
type Distribution interface {
	// Quantile returns the value that the input stays below with probability p.
	Quantile(p float64) float64
}

// Sample returns n values of each of several independent inputs, as one slice per input.
// It draws a Latin hypercube: each input has one value in each of n bands of equal probability.
func Sample(inputs []Distribution, n int, seed uint64) ([][]float64, error) {
	if len(inputs) == 0 || slices.Contains(inputs, nil) {
		return nil, errors.New("a sample needs at least one input, and a distribution for each")
	}
	if err := ship.Between("the number of samples", float64(n), 2, MostSamples); err != nil {
		return nil, err
	}
	const tail = 1e-12 // keeps an unbounded distribution finite
	positions := latinHypercube(n, len(inputs), seeded(seed))
	values := make([][]float64, len(inputs))
	for k, input := range inputs {
		values[k] = make([]float64, n)
		for i, position := range positions {
			values[k][i] = input.Quantile(min(max(position[k], tail), 1-tail))
		}
	}
	return values, nil
}

func latinHypercube(n, dimensions int, random *rand.Rand) [][]float64 {
	batch := mat.NewDense(n, dimensions, nil)
	samplemv.LatinHypercube{Q: distmv.NewUnitUniform(dimensions, nil), Src: random}.Sample(batch)
	positions := make([][]float64, n)
	for i := range positions {
		positions[i] = batch.RawRowView(i)
	}
	return positions
}

// Summary describes a sample of one result. Nine samples in ten lie from P5 to P95.
type Summary struct {
	Count           int
	Mean, StdDev    float64
	P5, Median, P95 float64
}

// Summarise describes the values that are not NaN, of which it needs two.
func Summarise(values []float64) (Summary, error) {
	known := slices.DeleteFunc(slices.Clone(values), math.IsNaN)
	if len(known) < 2 {
		return Summary{}, ship.Refuse("the number of samples with a result", float64(len(known)), "2 or more")
	}
	slices.Sort(known)
	s := Summary{Count: len(known), P5: percentile(known, 5), Median: percentile(known, 50), P95: percentile(known, 95)}
	s.Mean, s.StdDev = stat.MeanStdDev(known, nil)
	if err := ship.Finite("the standard deviation", s.StdDev); err != nil {
		return Summary{}, err
	}
	return s, nil
}

// percentile interpolates as spreadsheets and NumPy do, which stat.Quantile does not offer.
func percentile(sorted []float64, pct float64) float64 {
	whole, fraction := math.Modf(pct / 100 * float64(len(sorted)-1))
	below := int(whole)
	return sorted[below] + fraction*(sorted[below+1]-sorted[below])
}
