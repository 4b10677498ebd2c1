package chart

import (
	"image/color"
	"strings"
	"unicode"

	xfont "golang.org/x/image/font"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
)

// lettering is a size, weight and colour of Liberation Sans, which has the widths of Arial.
type lettering struct {
	size   vg.Length
	weight xfont.Weight
	colour color.Color
}

var (
	titleText      = lettering{11, xfont.WeightBold, ink}
	panelTitleText = lettering{9.5, xfont.WeightBold, ink}
	labelText      = lettering{10, xfont.WeightNormal, ink}
	smallText      = lettering{9, xfont.WeightNormal, ink}
	noteText       = lettering{8.5, xfont.WeightNormal, grey}
	pointText      = lettering{8, xfont.WeightNormal, ink}
)

func (l lettering) font() font.Font {
	return font.Font{Typeface: "Liberation", Variant: "Sans", Weight: l.weight, Size: l.size}
}

func (l lettering) face() font.Face { return font.DefaultCache.Lookup(l.font(), l.size) }

func (l lettering) leading() vg.Length { return 1.25 * l.size }

func (l lettering) width(line string) vg.Length {
	face := l.face()
	return face.Width(line)
}

func (l lettering) widestWord(s string) (widest vg.Length) {
	for word := range strings.FieldsSeq(s) {
		widest = max(widest, l.width(word))
	}
	return widest
}

func restyle(style *text.Style, l lettering) { style.Font, style.Color = l.font(), l.colour }

// oneLine turns line breaks and other control characters into single spaces.
func oneLine(s string) string {
	return strings.Join(strings.FieldsFunc(s, func(r rune) bool { return r == ' ' || unicode.IsControl(r) }), " ")
}

// wrap breaks s into lines of at most width: at its own line breaks, between words, or within a word too long.
func (l lettering) wrap(s string, width vg.Length) []string {
	var lines []string
	for paragraph := range strings.Lines(s) {
		rest := oneLine(paragraph)
		for rest != "" {
			cut := l.longestPrefix(rest, width)
			if space := strings.LastIndexByte(rest[:min(cut+1, len(rest))], ' '); cut < len(rest) && space > 0 {
				cut = space
			}
			lines, rest = append(lines, rest[:cut]), strings.TrimPrefix(rest[cut:], " ")
		}
	}
	return lines
}

// longestPrefix returns how many bytes of line fit in width: at least one character.
func (l lettering) longestPrefix(line string, width vg.Length) int {
	if len(line) < 200 && l.width(line) <= width {
		return len(line)
	}
	for at, r := range line {
		if width -= l.width(string(r)); width < 0 && at > 0 {
			return at
		}
	}
	return len(line)
}

func (l lettering) wrapped(s string, width vg.Length) string { return l.fitted(s, width, 3) }

// fitted wraps s to at most so many lines, and ends with an ellipsis if more were needed.
func (l lettering) fitted(s string, width vg.Length, most int) string {
	lines := l.wrap(s, width)
	if len(lines) > most {
		last := lines[most-1] + " " + lines[most]
		lines = append(lines[:most-1], last[:l.longestPrefix(last, width-l.size)]+"…")
	}
	return strings.Join(lines, "\n")
}

// block is lines of text in one lettering.
type block struct {
	lettering
	lines []string
}

func (l lettering) block(s string, width vg.Length) block { return block{l, l.wrap(s, width)} }

func (b block) size() vg.Point {
	size := vg.Point{Y: vg.Length(len(b.lines)) * b.leading()}
	for _, line := range b.lines {
		size.X = max(size.X, b.width(line))
	}
	return size
}

// draw writes the block downwards from at, which is its top left for align 0 and its top centre for 0.5.
func (b block) draw(c vg.Canvas, at vg.Point, align vg.Length) {
	if len(b.lines) == 0 {
		return
	}
	c.SetColor(b.colour)
	for i, line := range b.lines {
		baseline := at.Y - vg.Length(i)*b.leading() - 0.95*b.lettering.size
		c.FillString(b.face(), vg.Point{X: at.X - align*b.width(line), Y: baseline}, line)
	}
}
