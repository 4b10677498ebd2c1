// Package mathml converts the TeX of lecture notes to MathML Core, which
// browsers draw with no script and no network.
package mathml

import (
	"fmt"
	"html"
	"strings"
)

// Convert returns tex as a <math> element, set on a line of its own when display is true.
// TeX that it does not know is an error, never dropped.
func Convert(tex string, display bool) (string, error) {
	p := &parser{source: []rune(tex)}
	body := p.formula()
	if p.err != nil {
		return "", p.err
	}
	mode := ""
	if display {
		mode = ` display="block"`
	}
	return fmt.Sprintf(`<math%s><semantics>%s<annotation encoding="application/x-tex">%s</annotation></semantics></math>`,
		mode, body, html.EscapeString(strings.TrimSpace(tex))), nil
}

// class is TeX's kind of atom, which decides the space around it.
type class int

const (
	ordinary class = iota
	binary
	relation
	opening
	closing
	punctuation
	function
	largeOperator
	space
)

// atom is one MathML element.
type atom struct {
	markup string
	class  class
	limits bool // scripts go under and over it
}

func element(name string, children ...string) string {
	tag, _, _ := strings.Cut(name, " ")
	return "<" + name + ">" + strings.Join(children, "") + "</" + tag + ">"
}

func leaf(name, text string) string { return element(name, html.EscapeString(text)) }

func gap(width string) string { return element(`mspace width="` + width + `"`) }

const thinSpace = "0.167em"

// row sets atoms side by side, adding the spacing that MathML does not infer:
// none after a sign, and a thin space around the name of a function.
func row(atoms []atom) string {
	var children []string
	previous := opening
	for i, a := range atoms {
		afterOperand := previous == ordinary || previous == closing
		switch {
		case a.class == binary && !afterOperand && previous != function:
			a.markup = strings.Replace(a.markup, "<mo>", `<mo lspace="0" rspace="0">`, 1)
		case i > 0 && atoms[i-1].class == function && (a.class == ordinary || a.class == function),
			a.class == function && afterOperand && atoms[i-1].class != space:
			children = append(children, gap(thinSpace))
		}
		children = append(children, a.markup)
		if a.class != space {
			previous = a.class
		}
	}
	if len(children) == 1 {
		return children[0]
	}
	return element("mrow", children...)
}
