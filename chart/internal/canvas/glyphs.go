package canvas

import (
	"strings"

	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
)

const missingGlyph = '□'

// glyphFallback draws what the font lacks: ∇, the sign for displaced volume, as an
// upturned Δ, and any other character as a box. An SVG viewer finds its own fallback.
type glyphFallback struct{ Surface }

func (g glyphFallback) FillString(face font.Face, at vg.Point, text string) {
	const capitalHeight = 0.69 // of the font size
	for i, run := range strings.Split(text, "∇") {
		if i > 0 {
			g.Push()
			g.Translate(vg.Point{X: at.X, Y: at.Y + capitalHeight*face.Font.Size})
			g.Scale(1, -1)
			g.Surface.FillString(face, vg.Point{}, "Δ")
			g.Pop()
			at.X += face.Width("Δ")
		}
		if run == "" {
			continue
		}
		run = strings.Map(func(r rune) rune {
			if index, err := face.Face.GlyphIndex(nil, r); err != nil || index == 0 {
				return missingGlyph
			}
			return r
		}, withinBasicPlane(run))
		g.Surface.FillString(face, at, run)
		at.X += face.Width(run)
	}
}

// withinBasicPlane replaces the characters that fpdf cannot encode.
func withinBasicPlane(text string) string {
	return strings.Map(func(r rune) rune {
		if r > 0xFFFF {
			return missingGlyph
		}
		return r
	}, text)
}
