package canvas

import (
	"bytes"
	"image"
	"image/png"
	"math"
	"strconv"
	"time"

	"codeberg.org/go-pdf/fpdf"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
)

// pdf writes paths as PDF operators, whose origin is at the bottom left like vg's,
// and leaves fonts, images and the file's structure to fpdf.
type pdf struct {
	sheet
	document *fpdf.Fpdf
	fonts    map[string]bool
	images   int
}

// NewPDF returns a one-page PDF surface that embeds the glyphs it uses.
func NewPDF(width, height vg.Length, title string) Surface {
	document := fpdf.NewCustom(&fpdf.InitType{UnitStr: "pt", Size: fpdf.SizeType{Wd: width.Points(), Ht: height.Points()}})
	fixedDate := time.Unix(0, 0).UTC()
	document.SetCreationDate(fixedDate)
	document.SetModificationDate(fixedDate)
	document.SetCatalogSort(true)
	document.SetTitle(withinBasicPlane(title), true)
	document.SetAutoPageBreak(false, 0)
	document.AddPage()
	document.RawWriteStr("0 J 1 j")
	return glyphFallback{&pdf{sheet: newSheet(width, height), document: document, fonts: map[string]bool{}}}
}

func (p *pdf) Bytes() ([]byte, error) {
	var out bytes.Buffer
	err := p.document.Output(&out)
	return out.Bytes(), err
}

func (p *pdf) transform(matrix ...float64) {
	p.document.RawWriteStr(string(appendNumbers(nil, 1e5, matrix...)) + " cm")
}

func (p *pdf) Rotate(radians float64) {
	sin, cos := math.Sincos(radians)
	p.transform(cos, sin, -sin, cos, 0, 0)
}

func (p *pdf) Translate(by vg.Point) { p.transform(1, 0, 0, 1, by.X.Points(), by.Y.Points()) }
func (p *pdf) Scale(x, y float64)    { p.transform(x, 0, 0, y, 0, 0) }

func (p *pdf) Push() {
	p.savePen()
	p.document.RawWriteStr("q")
}

func (p *pdf) Pop() {
	p.restorePen()
	p.document.RawWriteStr("Q")
}

// paint runs draw with the pen's colour set by operator, and leaves the state as it was.
func (p *pdf) paint(operator string, draw func()) {
	c := p.pen.colour
	p.document.RawWriteStr("q " + string(appendNumbers(nil, 1e3, float64(c.R)/255, float64(c.G)/255, float64(c.B)/255)) + " " + operator)
	if c.A < 255 {
		p.document.SetAlpha(float64(c.A)/255, "Normal")
	}
	draw()
	p.document.RawWriteStr("Q")
}

func (p *pdf) Stroke(path vg.Path) {
	if p.pen.width <= 0 || len(path) == 0 {
		return
	}
	out := append(appendLengths(nil, p.pen.width), " w ["...)
	out = append(appendLengths(out, p.pen.dashes...), "] "...)
	out = append(appendLengths(out, p.pen.dashOffset), " d "...)
	p.paint("RG", func() { p.document.RawWriteStr(string(appendOutline(out, path)) + "S") })
}

func (p *pdf) Fill(path vg.Path) {
	if len(path) > 0 {
		p.paint("rg", func() { p.document.RawWriteStr(string(appendOutline(nil, path)) + "f") })
	}
}

func appendOutline(out []byte, path vg.Path) []byte {
	var here vg.Point
	operate := func(operator byte, points ...vg.Point) {
		for _, here = range points {
			out = append(appendLengths(out, here.X, here.Y), ' ')
		}
		out = append(out, operator, '\n')
	}
	for i, part := range path {
		switch part.Type {
		case vg.MoveComp:
			operate('m', part.Pos)
		case vg.LineComp:
			operate('l', part.Pos)
		case vg.CurveComp:
			if len(part.Control) == 1 {
				pull := part.Control[0].Scale(2.0 / 3)
				operate('c', here.Scale(1.0/3).Add(pull), part.Pos.Scale(1.0/3).Add(pull), part.Pos)
			} else {
				operate('c', part.Control[0], part.Control[1], part.Pos)
			}
		case vg.ArcComp:
			if start := onArc(part, part.Start); i == 0 {
				operate('m', start)
			} else if start != here {
				operate('l', start)
			}
			// A cubic follows a quarter circle when its handles are 4/3·tan(sweep/4) radii long.
			count, sweep := arcPieces(part, math.Pi/2)
			handle := vg.Length(4.0 / 3 * math.Tan(sweep/4))
			for piece := range count {
				from := part.Start + float64(piece)*sweep
				tangent := func(angle float64) vg.Point { return onArc(part, angle+math.Pi/2).Sub(part.Pos).Scale(handle) }
				end := onArc(part, from+sweep)
				operate('c', here.Add(tangent(from)), end.Sub(tangent(from+sweep)), end)
			}
		case vg.CloseComp:
			operate('h')
		}
	}
	return out
}

func (p *pdf) FillString(face font.Face, at vg.Point, text string) {
	name := face.Name()
	if !p.fonts[name] {
		var source bytes.Buffer
		if _, err := face.Face.WriteSourceTo(nil, &source); err != nil {
			p.document.SetError(err)
			return
		}
		p.document.AddUTF8FontFromBytes(name, "", source.Bytes())
		p.fonts[name] = true
	}
	p.paint("rg", func() {
		p.document.SetFont(name, "", face.Font.Size.Points())
		p.document.Text(at.X.Points(), (p.height - at.Y).Points(), text)
	})
}

func (p *pdf) DrawImage(place vg.Rectangle, picture image.Image) {
	var encoded bytes.Buffer
	if err := png.Encode(&encoded, picture); err != nil {
		p.document.SetError(err)
		return
	}
	p.images++
	name, options := strconv.Itoa(p.images), fpdf.ImageOptions{ImageType: "png", AllowNegativePosition: true}
	p.document.RegisterImageOptionsReader(name, options, &encoded)
	size := place.Size()
	p.document.ImageOptions(name, place.Min.X.Points(), (p.height - place.Max.Y).Points(), size.X.Points(), size.Y.Points(), false, options, 0, "")
}
