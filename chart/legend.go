package chart

import (
	"slices"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// entry is one item of a legend: a label and the series drawn under that name.
type entry struct {
	heading, label string
	series         []*series
}

// entriesOf lists the named series. Those of one name and colour share an entry, unless
// they are of one kind and look different.
func entriesOf(all []*series) []entry {
	var entries []entry
	for _, s := range all {
		if s.label == "" {
			continue
		}
		at := slices.IndexFunc(entries, func(e entry) bool {
			return e.heading == s.heading && e.label == s.label && e.series[0].style.colour == s.style.colour &&
				!slices.ContainsFunc(e.series, func(other *series) bool { return other.layer.kind == s.layer.kind && !looksLike(other, s) })
		})
		if at < 0 {
			at, entries = len(entries), append(entries, entry{heading: s.heading, label: s.label})
		}
		if !slices.ContainsFunc(entries[at].series, func(other *series) bool { return looksLike(other, s) }) {
			entries[at].series = append(entries[at].series, s)
		}
	}
	return entries
}

func looksLike(a, b *series) bool {
	return a.layer.kind == b.layer.kind && a.style.colour == b.style.colour && a.style.hollow == b.style.hollow &&
		a.style.hatch == b.style.hatch && slices.Equal(a.style.line.Dashes, b.style.line.Dashes)
}

// Thumbnail implements plot.Thumbnailer.
func (e entry) Thumbnail(c *draw.Canvas) {
	middle := c.Center()
	for _, s := range e.series {
		switch s.layer.kind {
		case lineKind:
			c.StrokeLine2(s.style.line, c.Min.X, middle.Y, c.Max.X, middle.Y)
		case scatterKind:
		default:
			swatch := vg.Rectangle{Min: vg.Point{X: c.Min.X, Y: middle.Y - 4}, Max: vg.Point{X: c.Max.X, Y: middle.Y + 4}}
			s.style.drawBoxes(*c, []vg.Rectangle{swatch}, s.layer.kind == boxKind || s.layer.kind == histogramKind)
		}
		if s.layer.kind == scatterKind || s.layer.markers {
			s.style.drawMarkers(*c, []vg.Point{middle}, markerRadius)
		}
	}
}

func (e entry) thumbnailWidth() vg.Length {
	width := 2.5 * markerRadius
	for _, s := range e.series {
		if s.layer.kind == lineKind {
			return 24
		}
		if s.layer.kind != scatterKind {
			width = 14
		}
	}
	return width
}

// legend is entries flowed into centred rows.
type legend struct {
	rows   []legendRow
	height vg.Length
}

type legendRow struct {
	items []legendItem
	size  vg.Point
}

type legendItem struct {
	entry
	lead, text block // lead is the heading, on the first entry under it
	width      vg.Length
}

const (
	legendGap    vg.Length = 13
	thumbnailGap vg.Length = 4
	headingGap   vg.Length = 6
)

func layOutLegend(entries []entry, width vg.Length) legend {
	items := make([]legendItem, len(entries))
	total := -legendGap
	for i, e := range entries {
		item := legendItem{entry: e, width: e.thumbnailWidth() + thumbnailGap}
		if e.heading != "" && (i == 0 || entries[i-1].heading != e.heading) {
			item.lead = smallText.block(e.heading+":", width/2)
			item.lead.colour = grey
			item.width += item.lead.size().X + headingGap
		}
		item.text = smallText.block(e.label, width-item.width)
		item.width += item.text.size().X
		items[i], total = item, total+item.width+legendGap
	}
	var l legend
	for i, item := range items {
		last := len(l.rows) - 1
		// A legend of several rows starts one at each heading.
		if i == 0 || l.rows[last].size.X+legendGap+item.width > width || total > width && item.lead.lines != nil {
			l.rows, last = append(l.rows, legendRow{size: vg.Point{X: -legendGap}}), last+1
		}
		row := &l.rows[last]
		row.items = append(row.items, item)
		row.size = vg.Point{X: row.size.X + legendGap + item.width, Y: max(row.size.Y, item.text.size().Y+2, item.lead.size().Y+2)}
	}
	for _, row := range l.rows {
		l.height += row.size.Y
	}
	if l.height > 0 {
		l.height += 5
	}
	return l
}

// draw fills the bottom of c, with each row centred on the given x where it fits.
func (l legend) draw(c draw.Canvas, centre vg.Length) {
	top := c.Min.Y + l.height - 7
	for _, row := range l.rows {
		left := max(c.Min.X, min(centre-row.size.X/2, c.Max.X-row.size.X))
		for _, item := range row.items {
			at := vg.Point{X: left, Y: top}
			if item.lead.lines != nil {
				item.lead.draw(c, at, 0)
				at.X += item.lead.size().X + headingGap
			}
			item.Thumbnail(&draw.Canvas{Canvas: c.Canvas, Rectangle: vg.Rectangle{
				Min: vg.Point{X: at.X, Y: top - smallText.leading()},
				Max: vg.Point{X: at.X + item.thumbnailWidth(), Y: top},
			}})
			item.text.draw(c, vg.Point{X: at.X + item.thumbnailWidth() + thumbnailGap, Y: top}, 0)
			left += item.width + legendGap
		}
		top -= row.size.Y
	}
}
