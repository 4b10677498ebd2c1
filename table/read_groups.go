package table

import (
	"slices"
	"strings"
)

// headerRows returns the column names, and the first row after them. They are those of row header,
// or of two rows where one groups the other: "Dimensions (ft)" over "LOA" and "Beam", beside a
// "Vessel" that stands in the upper row alone.
func (r *reading) headerRows(header int) (names []string, next int) {
	g := r.grid
	names = g.Texts(header)
	if r.headerRow > 0 || r.isJSON {
		return names, header + 1
	}
	if header+1 < g.Len() {
		if lower := g.Texts(header + 1); isGroupedBy(lower, names) && leavesNameAbove(lower, names) && !isUnitRow(names, lower) {
			return ungrouped(lower, names), header + 2
		}
	}
	if header > 0 && g.Line(header-1) == g.Line(header)-1 {
		if upper := g.Texts(header - 1); isGroupedBy(names, upper) && (leavesNameAbove(names, upper) || spansAll(upper, names)) {
			return ungrouped(names, upper), header + 1
		}
	}
	return names, header + 1
}

func isGroupedBy(lower, upper []string) bool {
	below, above := shapeOf(lower), shapeOf(upper)
	return below.numbers == 0 && below.known >= 2 && above.numbers == 0 && above.filled >= 2
}

// leavesNameAbove reports whether a known column is named in the upper row only.
func leavesNameAbove(lower, upper []string) bool {
	lower = padded(slices.Clone(lower), len(upper))
	for c, name := range upper {
		if lower[c] == "" && name != "" && matchHeader(name).fits {
			return true
		}
	}
	return false
}

// spansAll reports whether each name in the upper row has one under it, as a title's words need not.
func spansAll(upper, lower []string) bool {
	for c, name := range upper {
		if name != "" && (c >= len(lower) || lower[c] == "") {
			return false
		}
	}
	return true
}

func isQuantity(header string) bool {
	specs := matchHeader(header).specs
	return len(specs) > 0 && specs[0].Kind == Number
}

// namesItsUnit is true of "Lpp (m)", lpp_m and "Lane metres".
func namesItsUnit(header string, m headerMatch) bool {
	key := headerKey(header)
	return m.unit != "" || key == headerKey(m.specs[0].Name) || key == "lm" || strings.Contains(key, "metre")
}

func ungrouped(lower, upper []string) []string {
	names, group := padded(lower, len(upper)), ""
	upper = padded(upper, len(names))
	for c, name := range names {
		switch {
		case name == "":
			names[c], group = upper[c], ""
			continue
		case upper[c] != "":
			group = upper[c]
		}
		groupName, unit := splitUnit(group)
		m := matchHeader(name)
		switch qualified := withUnit(groupName+" "+name, unit); {
		case len(m.specs) == 0 && (matchHeader(qualified).fits || isQuantity(group)): // "Draught" over "design" or "scantling"
			names[c] = qualified
		case m.fits && !namesItsUnit(name, m) && unit != "" && matchName(name, unit).fits:
			names[c] = withUnit(name, unit)
		}
	}
	return names
}
