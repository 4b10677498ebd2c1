package symbols

import (
	"math"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg/draw"
)

// plotterProxy also offers the optional methods that a plot looks for in a Plotter,
// with answers that change nothing when the target lacks them.
type plotterProxy struct{ Proxy }

func (p plotterProxy) Plot(canvas draw.Canvas, plt *plot.Plot) {
	p.Target.Method("Plot").(func(draw.Canvas, *plot.Plot))(canvas, plt)
}

func (p plotterProxy) DataRange() (xMin, xMax, yMin, yMax float64) {
	if dataRange, ok := p.Target.Method("DataRange").(func() (a, b, c, d float64)); ok {
		return dataRange()
	}
	return math.Inf(1), math.Inf(-1), math.Inf(1), math.Inf(-1)
}

func (p plotterProxy) GlyphBoxes(plt *plot.Plot) []plot.GlyphBox {
	if glyphBoxes, ok := p.Target.Method("GlyphBoxes").(func(*plot.Plot) []plot.GlyphBox); ok {
		return glyphBoxes(plt)
	}
	return nil
}
