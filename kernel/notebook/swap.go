package notebook

import (
	"fmt"
	"regexp"
	"strconv"
)

var (
	fleetLine    = regexp.MustCompile(`(?m)^var fleet = .*$`)
	measuredLine = regexp.MustCompile(`(?m)^var measured = .*$`)
)

// UseFleet makes the cell tagged "fleet" read the file at path, and reports whether there is such a cell.
func (n *Notebook) UseFleet(path string) bool {
	return n.replaceLine("fleet", fleetLine, fmt.Sprintf("var fleet = navarch.Observed(navarch.Read(%s))", strconv.Quote(path)))
}

// UseMeasurements makes the cell tagged "measured" read the file at path, and reports whether there is such a cell.
func (n *Notebook) UseMeasurements(path string) bool {
	return n.replaceLine("measured", measuredLine, fmt.Sprintf("var measured = navarch.Read(%s)", strconv.Quote(path)))
}

func (n *Notebook) replaceLine(tag string, line *regexp.Regexp, with string) bool {
	cell := n.Tagged(tag)
	if cell == nil || !line.MatchString(cell.Source) {
		return false
	}
	cell.Source = line.ReplaceAllLiteralString(cell.Source, with)
	return true
}
