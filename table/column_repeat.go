package table

import (
	"math"
	"slices"
)

// A verb writes its defaults into every row, so many columns hold one value. Those store it once.

// Repeat returns the column's first cell n times over.
func (c *Column) Repeat(n int) *Column {
	if n < 2 || c.Len() == 0 {
		return c.take(make([]int, max(n, 0)))
	}
	repeated := *c
	repeated.numbers, repeated.texts = c.numbers[:min(1, len(c.numbers))], c.texts[:min(1, len(c.texts))]
	repeated.repeat, repeated.computed, repeated.allComputed = n, nil, c.IsComputed(0)
	return &repeated
}

// IsUniform reports whether every cell is the same as the first.
func (c *Column) IsUniform() bool {
	return !slices.ContainsFunc(c.numbers, func(v float64) bool { return v != c.numbers[0] && !(math.IsNaN(v) && math.IsNaN(c.numbers[0])) }) &&
		!slices.ContainsFunc(c.texts, func(text string) bool { return text != c.texts[0] })
}

// stored returns where row i is in numbers and texts.
func (c *Column) stored(i int) int {
	if uint(i) < uint(c.repeat) {
		return 0
	}
	return i
}

// spread returns the column with a stored cell for every row.
func (c *Column) spread() *Column {
	if c.repeat == 0 {
		return c
	}
	spread := *c
	spread.repeat = 0
	if c.numbers != nil {
		spread.numbers = slices.Repeat(c.numbers, c.repeat)
	}
	if c.texts != nil {
		spread.texts = slices.Repeat(c.texts, c.repeat)
	}
	return &spread
}
