package chart

import (
	"fmt"
	"math"
	"slices"
)

// barShare is the part of the distance between categories that their bars fill.
const barShare = 0.72

// spacing returns the distinct values in order, and the least distance between two of them.
func spacing(values []float64) (distinct []float64, least float64) {
	distinct = slices.Compact(slices.Sorted(slices.Values(slices.DeleteFunc(slices.Clone(values), math.IsNaN))))
	if len(distinct) < 2 {
		return distinct, 1
	}
	least = math.Inf(1)
	for i := range distinct[1:] {
		least = min(least, distinct[i+1]-distinct[i])
	}
	return distinct, least
}

// evenlySpaced reports whether bars at these values would fill a numeric axis, as years do.
func evenlySpaced(values []float64) bool {
	distinct, least := spacing(values)
	return len(distinct) > 1 && (distinct[len(distinct)-1]-distinct[0])/least < 1.5*float64(len(distinct))
}

// arrangeBars replaces the points of a layer's series by bars in slots of the given width.
func arrangeBars(l *layer, all []*series, slot float64, nameOf func(x float64) string) error {
	above, below := map[float64]float64{}, map[float64]float64{}
	present := map[float64]int{}
	shared := false
	for _, s := range all {
		seen := map[float64]bool{}
		for i, x := range s.xs {
			if !drawable(x) || !drawable(s.ys[i]) {
				continue
			}
			if seen[x] {
				return fmt.Errorf("several bars would stand at %s = %s: split them with By, or total them with GroupBy", l.x, nameOf(x))
			}
			seen[x] = true
			present[x]++
			shared = shared || present[x] > 1
		}
	}
	for place, s := range all {
		for i, x := range s.xs {
			bar := box{x - slot*barShare/2, x + slot*barShare/2, l.baseline, s.ys[i]}
			switch {
			case l.layout == sideBySide && shared:
				width := slot * barShare / float64(len(all))
				bar.x0 += float64(place) * width
				bar.x1 = bar.x0 + width
			case l.layout == stacked && drawable(x) && drawable(bar.y1):
				pile, length := above, bar.y1-l.baseline
				if length < 0 {
					pile = below
				}
				bar.y0, bar.y1 = bar.y0+pile[x], bar.y1+pile[x]
				pile[x] += length
			}
			s.boxes = append(s.boxes, bar)
		}
	}
	if l.layout == overlapped {
		trimHiddenParts(all)
	}
	for _, s := range all {
		s.xs, s.ys = nil, nil
	}
	return nil
}

// trimHiddenParts starts each overlapped bar where the next shorter one on its side ends.
func trimHiddenParts(all []*series) {
	ends := map[float64][]float64{}
	for _, s := range all {
		for i, x := range s.xs {
			ends[x] = append(ends[x], s.ys[i])
		}
	}
	for _, s := range all {
		for i, x := range s.xs {
			bar := &s.boxes[i]
			for _, end := range ends[x] {
				if min(bar.y0, bar.y1) < end && end < max(bar.y0, bar.y1) {
					bar.y0 = end
				}
			}
		}
	}
}

// countIntoBins replaces the values of a histogram's series by bars, with the same bins for all.
// A bin holds its lower edge, and the last its upper edge too.
func countIntoBins(l *layer, all []*series, along *axis) {
	extent, total := newAxis(axisSettings{log: along.log}), 0
	for _, s := range all {
		for _, v := range s.xs {
			if extent.holds(v) {
				extent.include(v)
				total++
			}
		}
	}
	low, high := extent.ends()
	bins := l.bins
	width := (high - low) / float64(bins)
	if bins == 0 {
		width = roundStep((high - low) / min(max(2.5*math.Cbrt(float64(total)), 5), 60)) // after Rice's rule
		if extent.whole && !along.log {
			width, high = max(width, 1), high+0.5
		}
		low = math.Floor(low/width) * width
		bins = max(1, int(math.Ceil((high-low)/width-1e-9)))
	}
	edge := func(bin int) float64 {
		if along.log {
			return math.Pow(10, low+float64(bin)*width)
		}
		return low + float64(bin)*width
	}
	for _, s := range all {
		s.boxes = make([]box, bins)
		for bin := range s.boxes {
			s.boxes[bin] = box{x0: edge(bin), x1: edge(bin + 1)}
		}
		for _, v := range s.xs {
			if extent.holds(v) {
				s.boxes[min(max(int((extent.measure(v)-low)/width+1e-9), 0), bins-1)].y1++
			}
		}
		s.xs, s.boxes = nil, slices.DeleteFunc(s.boxes, func(b box) bool { return b.y1 == 0 })
	}
}
