// Package canvas holds the surfaces that charts are drawn on. They stand in for
// gonum/plot's own SVG and PDF back ends, to give small files, text beyond
// Windows-1252 in PDF, and the same bytes on every run.
package canvas

import (
	"image/color"
	"math"
	"strconv"

	"gonum.org/v1/plot/vg"
)

// Surface is a canvas that can be encoded once it has been drawn on.
type Surface interface {
	vg.CanvasSizer
	Bytes() ([]byte, error)
}

type pen struct {
	colour     color.NRGBA
	width      vg.Length
	dashes     []vg.Length
	dashOffset vg.Length
}

// sheet is the state that the vector canvases share.
type sheet struct {
	width, height vg.Length
	pen           pen
	saved         []pen
}

func newSheet(width, height vg.Length) sheet {
	return sheet{width: width, height: height, pen: pen{colour: color.NRGBA{A: 255}, width: 1}}
}

func (s *sheet) Size() (width, height vg.Length) { return s.width, s.height }

func (s *sheet) SetLineWidth(width vg.Length) { s.pen.width = width }

func (s *sheet) SetLineDash(dashes []vg.Length, offset vg.Length) {
	s.pen.dashes, s.pen.dashOffset = dashes, offset
}

func (s *sheet) SetColor(c color.Color) {
	if c == nil {
		c = color.Black
	}
	s.pen.colour, _ = color.NRGBAModel.Convert(c).(color.NRGBA)
}

func (s *sheet) savePen() { s.saved = append(s.saved, s.pen) }

func (s *sheet) restorePen() {
	last := len(s.saved) - 1
	s.pen, s.saved = s.saved[last], s.saved[:last]
}

// appendNumbers appends values rounded to 1/precision, with spaces between them.
func appendNumbers(out []byte, precision float64, values ...float64) []byte {
	for i, v := range values {
		if i > 0 {
			out = append(out, ' ')
		}
		if v = math.Round(v*precision) / precision; v == 0 {
			v = 0 // not "-0"
		}
		out = strconv.AppendFloat(out, v, 'f', -1, 64)
	}
	return out
}

// appendLengths appends lengths to a hundredth of a point.
func appendLengths(out []byte, lengths ...vg.Length) []byte {
	for i, length := range lengths {
		if i > 0 {
			out = append(out, ' ')
		}
		out = appendNumbers(out, 100, length.Points())
	}
	return out
}

// onArc returns the point of an arc at an angle.
func onArc(arc vg.PathComp, angle float64) vg.Point {
	sin, cos := math.Sincos(angle)
	return arc.Pos.Add(vg.Point{X: arc.Radius * vg.Length(cos), Y: arc.Radius * vg.Length(sin)})
}

// arcPieces splits an arc into equal pieces of at most limit radians.
func arcPieces(arc vg.PathComp, limit float64) (count int, sweep float64) {
	count = max(1, int(math.Ceil(math.Abs(arc.Angle)/limit-1e-9)))
	return count, arc.Angle / float64(count)
}
