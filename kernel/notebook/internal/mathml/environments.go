package mathml

import (
	"regexp"
	"strings"
)

// environment is the layout of a \begin ... \end block.
type environment struct {
	columns     string // l, c or r for each column, repeated as needed
	left, right string
	display     bool
	paired      bool // columns meet in pairs at a relation, as in aligned
}

var environments = map[string]environment{
	"aligned":     {columns: "rl", display: true, paired: true},
	"align":       {columns: "rl", display: true, paired: true},
	"split":       {columns: "rl", display: true, paired: true},
	"eqnarray":    {columns: "rcl", display: true},
	"gathered":    {columns: "c", display: true},
	"gather":      {columns: "c", display: true},
	"multline":    {columns: "c", display: true},
	"equation":    {columns: "c", display: true},
	"cases":       {columns: "l", left: "{"},
	"dcases":      {columns: "l", left: "{", display: true},
	"array":       {},
	"matrix":      {columns: "c"},
	"smallmatrix": {columns: "c"},
	"pmatrix":     {columns: "c", left: "(", right: ")"},
	"bmatrix":     {columns: "c", left: "[", right: "]"},
	"Bmatrix":     {columns: "c", left: "{", right: "}"},
	"vmatrix":     {columns: "c", left: "|", right: "|"},
}

var columnsPattern = regexp.MustCompile(`^[| ]*[lcr][lcr| ]*$`)

func (p *parser) environment(name string) string {
	e, known := environments[strings.TrimSuffix(name, "*")]
	if !known {
		p.fail("the environment %s is not supported", name)
	}
	if name == "array" {
		e.columns = strings.NewReplacer("|", "", " ", "").Replace(p.matching(columnsPattern, "list of columns"))
	}
	lines := p.lines(e.paired)
	if !p.accept(`\end`) || p.verbatim() != name {
		p.fail(`\end{%s} is missing`, name)
	}
	if p.err != nil {
		return ""
	}
	if e.left == "" {
		return e.table(lines)
	}
	return fenced(e.left, e.table(lines), e.right)
}

// lines reads cells parted by & and lines parted by \\.
func (p *parser) lines(paired bool) [][]string {
	lines := [][]string{nil}
	for {
		last := len(lines) - 1
		atoms := p.list("")
		if paired && len(lines[last])%2 == 1 && len(atoms) > 0 {
			atoms = append([]atom{{markup: element("mi")}}, atoms...) // as TeX does, so that a leading + is no sign
		}
		lines[last] = append(lines[last], row(atoms))
		switch {
		case p.accept("&"):
		case p.accept(`\\`):
			if p.holds(p.at, func(r rune) bool { return r == '[' }) {
				p.optional() // extra leading, which rows have already
			}
			lines = append(lines, nil)
		case last > 0 && len(lines[last]) == 1 && len(atoms) == 0:
			return lines[:last]
		default:
			return lines
		}
	}
}

// Chromium aligns mathematics in a cell only by its prefixed values.
var alignments = map[byte]string{
	'l': "text-align:left;text-align:-webkit-left",
	'c': "text-align:center;text-align:-webkit-center",
	'r': "text-align:right;text-align:-webkit-right",
}

func (e environment) table(lines [][]string) string {
	rows := make([]string, len(lines))
	for i, cells := range lines {
		for j, cell := range cells {
			indent := "1em"
			if j == 0 || e.paired && j%2 == 1 {
				indent = "0"
			}
			rows[i] += element(`mtd style="`+alignments[e.columns[j%len(e.columns)]]+`;padding:0.2em 0 0.2em `+indent+`"`, cell)
		}
		rows[i] = element("mtr", rows[i])
	}
	if e.display {
		return element(`mtable displaystyle="true"`, rows...)
	}
	return element("mtable", rows...)
}
