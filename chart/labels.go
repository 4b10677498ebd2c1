package chart

import (
	"image/color"
	"math"
	"strings"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// space records which parts of the plot are drawn on, so that labels can keep clear.
// A nil space records nothing.
type space struct {
	bounds        vg.Rectangle
	columns, rows int
	taken         []uint8 // the cost of writing over each cell
}

const (
	cellSize            vg.Length = 2
	markCost, labelCost uint8     = 1, 5
)

func newSpace(bounds vg.Rectangle) *space {
	s := &space{bounds: bounds, columns: int(bounds.Size().X/cellSize) + 1, rows: int(bounds.Size().Y/cellSize) + 1}
	s.taken = make([]uint8, s.columns*s.rows)
	return s
}

func around(at vg.Point, reach vg.Length) vg.Rectangle {
	corner := vg.Point{X: reach, Y: reach}
	return vg.Rectangle{Min: at.Sub(corner), Max: at.Add(corner)}
}

func (s *space) eachCell(area vg.Rectangle, visit func(cell *uint8)) {
	from, to := area.Min.Sub(s.bounds.Min), area.Max.Sub(s.bounds.Min)
	for row := max(0, int(from.Y/cellSize)); row <= min(s.rows-1, int(to.Y/cellSize)); row++ {
		for column := max(0, int(from.X/cellSize)); column <= min(s.columns-1, int(to.X/cellSize)); column++ {
			visit(&s.taken[row*s.columns+column])
		}
	}
}

func (s *space) take(area vg.Rectangle) {
	if s != nil {
		s.eachCell(area, func(cell *uint8) { *cell = max(*cell, markCost) })
	}
}

func (s *space) takeLines(lines [][]vg.Point) {
	if s == nil {
		return
	}
	for _, line := range lines {
		for i := 1; i < len(line); i++ {
			step := line[i].Sub(line[i-1])
			steps := vg.Length(math.Ceil(math.Hypot(float64(step.X), float64(step.Y))/float64(cellSize))) + 1
			for done := vg.Length(0); done <= steps; done++ {
				s.take(around(line[i-1].Add(step.Scale(done/steps)), 0))
			}
		}
	}
}

// inside moves area as little as will bring it within the plot.
func (s *space) inside(area vg.Rectangle) (moved vg.Rectangle, distance vg.Length) {
	shift := vg.Point{
		X: max(0, s.bounds.Min.X+2-area.Min.X) + min(0, s.bounds.Max.X-area.Max.X),
		Y: max(0, s.bounds.Min.Y+1-area.Min.Y) + min(0, s.bounds.Max.Y-area.Max.Y),
	}
	return area.Add(shift), max(shift.X, -shift.X) + max(shift.Y, -shift.Y)
}

// label is text with the places it may go, best first.
type label struct {
	block
	places []place
}

// place puts a label at a point, on the side given by -1, 0 or 1 in each direction.
type place struct {
	at, side vg.Point
	gap      vg.Length
	upright  bool
}

func newLabel(text string, style lettering) label {
	return label{block: block{style, strings.Split(style.wrapped(text, 190), "\n")}}
}

func pointLabel(text string, at vg.Point) label {
	l := newLabel(text, pointText)
	for _, side := range []vg.Point{{X: 1}, {Y: 1}, {X: -1}, {Y: -1}, {X: 1, Y: 1}, {X: 1, Y: -1}, {X: -1, Y: 1}, {X: -1, Y: -1}} {
		gap := markerRadius + 2.5
		if side.X != 0 && side.Y != 0 {
			gap--
		}
		l.places = append(l.places, place{at: at, side: side, gap: gap})
	}
	return l
}

func guideLabel(g guide, from, to vg.Point) label {
	l := newLabel(g.label, noteText)
	for _, upright := range []bool{false, true} {
		for _, share := range []vg.Length{1, 0, 0.8, 0.6, 0.4, 0.2} {
			at, inward := from.Add(to.Sub(from).Scale(share)), vg.Length(-1)
			if share == 0 {
				inward = 1
			}
			for _, side := range []vg.Length{1, -1} {
				switch {
				case g.direction == vertical:
					l.places = append(l.places, place{at, vg.Point{X: side, Y: inward}, 2.5, upright})
				case g.direction == horizontal && !upright:
					l.places = append(l.places, place{at: at, side: vg.Point{X: inward, Y: side}, gap: 2})
				case !upright && share > 0 && share < 1:
					l.places = append(l.places, place{at: at, side: vg.Point{X: -side, Y: side}, gap: 2})
				}
			}
		}
	}
	return l
}

// boxLabel goes beyond the head of a bar, and in the middle of a stacked bar or of a box with room for it.
func (p *page) boxLabel(s *series, text string, shape vg.Rectangle, foot, head vg.Point) label {
	l := newLabel(text, pointText)
	spot := place{at: shape.Min.Add(shape.Max).Scale(0.5), gap: 2}
	outward := func(from, to vg.Length) vg.Length { return vg.Length(math.Copysign(1, float64(to-from))) }
	switch {
	case s.layer.kind == boxKind && l.size().X > shape.Size().X:
		l.places = []place{
			{at: vg.Point{X: spot.at.X, Y: shape.Min.Y}, side: vg.Point{Y: -1}, gap: 2},
			{at: vg.Point{X: shape.Max.X, Y: spot.at.Y}, side: vg.Point{X: 1}, gap: 3},
			{at: vg.Point{X: spot.at.X, Y: shape.Max.Y}, side: vg.Point{Y: 1}, gap: 2},
		}
		return l
	case s.layer.kind == boxKind:
	case s.layer.layout == stacked:
		l.colour = color.White
	case p.sideways:
		spot.at.X, spot.side.X, spot.gap = head.X, outward(foot.X, head.X), 3
	default:
		spot.at.Y, spot.side.Y = head.Y, outward(foot.Y, head.Y)
	}
	l.places = []place{spot}
	return l
}

// draw writes the label in the first of its places that covers least.
func (l label) draw(c draw.Canvas, s *space) {
	var best vg.Rectangle
	upright, least, flatSize := false, math.MaxInt, l.size()
	for _, p := range l.places {
		size := flatSize
		if p.upright {
			size.X, size.Y = size.Y, size.X
		}
		half := size.Scale(0.5)
		centre := p.at.Add(vg.Point{X: p.side.X * (half.X + p.gap), Y: p.side.Y * (half.Y + p.gap)})
		area, moved := s.inside(vg.Rectangle{Min: centre.Sub(half), Max: centre.Add(half)})
		cost := int(moved)
		s.eachCell(area, func(cell *uint8) { cost += int(*cell) })
		if cost < least {
			best, upright, least = area, p.upright, cost
		}
	}
	s.eachCell(best, func(cell *uint8) { *cell = labelCost })
	middle := best.Min.Add(best.Max).Scale(0.5)
	if !upright {
		l.block.draw(c, vg.Point{X: middle.X, Y: best.Max.Y}, 0.5)
		return
	}
	c.Push()
	c.Translate(vg.Point{X: best.Min.X, Y: middle.Y})
	c.Rotate(math.Pi / 2)
	l.block.draw(c, vg.Point{}, 0.5)
	c.Pop()
}
