package mathml

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"
)

const maxDepth = 200

// parser reads TeX by recursive descent. After the first error it sees only the end of input.
type parser struct {
	source []rune
	at     int
	depth  int
	font   font
	err    error
}

func (p *parser) fail(format string, args ...any) {
	if p.err == nil {
		p.err = fmt.Errorf(format, args...)
	}
	p.at = len(p.source)
}

func isLetter(r rune) bool { return r < unicode.MaxASCII && unicode.IsLetter(r) }
func isDigit(r rune) bool  { return '0' <= r && r <= '9' }

// holds reports whether the character at index i passes test.
func (p *parser) holds(i int, test func(rune) bool) bool {
	return i < len(p.source) && test(p.source[i])
}

// peek skips spaces and comments and returns the next character or command, or "" at the end.
func (p *parser) peek() string {
	for inComment := false; p.at < len(p.source); p.at++ {
		r := p.source[p.at]
		inComment = r == '%' || inComment && r != '\n'
		if !inComment && !unicode.IsSpace(r) {
			return string(p.source[p.at:p.tokenEnd()])
		}
	}
	return ""
}

func (p *parser) tokenEnd() int {
	end := p.at + 1
	if p.source[p.at] != '\\' {
		return end
	}
	for p.holds(end, isLetter) {
		end++
	}
	return min(max(end, p.at+2), len(p.source))
}

func (p *parser) next() string {
	token := p.peek()
	if token != "" {
		p.at = p.tokenEnd()
	}
	return token
}

func (p *parser) accept(token string) bool { return p.peek() == token && p.next() != "" }

func (p *parser) expect(token string) {
	if !p.accept(token) {
		p.fail("%s is missing", token)
	}
}

// formula reads the whole source, whose lines may be broken by \\.
func (p *parser) formula() string {
	lines := p.lines(false)
	if token := p.peek(); token != "" {
		p.fail("%s has no beginning", token)
	}
	if slices.ContainsFunc(lines, func(cells []string) bool { return len(cells) > 1 }) {
		p.fail(`& belongs inside \begin{aligned} or another environment`)
	}
	if len(lines) == 1 {
		return lines[0][0]
	}
	return environments["gathered"].table(lines)
}

var listEnds = []string{"", "}", "&", `\\`, `\right`, `\end`}

// list reads atoms up to the end of the group, cell or line, or up to stop.
func (p *parser) list(stop string) []atom {
	defer func(outer font) { p.font = outer }(p.font)
	var atoms []atom
	for token := p.peek(); token != stop && !slices.Contains(listEnds, token); token = p.peek() {
		if f, ok := fontSwitches[token]; ok {
			p.next()
			p.font = f
		} else if token == `\over` {
			p.next()
			return []atom{{markup: element("mfrac", row(atoms), p.nested(stop))}}
		} else if a := p.scripted(); a.markup != "" {
			atoms = append(atoms, a)
		}
	}
	return atoms
}

// nested reads a list one level down.
func (p *parser) nested(stop string) string {
	defer p.descend()()
	return row(p.list(stop))
}

func (p *parser) descend() (ascend func()) {
	if p.depth++; p.depth > maxDepth {
		p.fail("the formula is nested more than %d deep", maxDepth)
	}
	return func() { p.depth-- }
}

// overhanging matches the italic capitals that lean into what follows, which Chromium does not correct for.
var overhanging = regexp.MustCompile(`^<mi>([FPTVWY])</mi>$`)

// scripted reads an atom with its subscript, superscript and primes.
func (p *parser) scripted() atom {
	base := atom{markup: element("mrow")}
	if token := p.peek(); token != "^" && token != "_" && token != "'" {
		base = p.atom(true)
	}
	var sub, sup, primes string
	for {
		switch {
		case p.accept(`\limits`):
			base.limits = true
			base.markup = strings.Replace(base.markup, `movablelimits="true"`, `movablelimits="false"`, 1)
		case p.accept(`\nolimits`):
			base.limits = false
		case p.accept("'") || p.accept("’"):
			primes += "′"
		case p.accept("_"):
			sub = p.script(sub, "subscript")
		case p.accept("^"):
			sup = p.script(sup, "superscript")
		default:
			if sub == "" {
				base.markup = overhanging.ReplaceAllString(base.markup, `<mi style="padding-right:0.16em">$1</mi>`)
			}
			if primes != "" { // a font's prime is small and raised already
				base.markup = element("mrow", base.markup, leaf(`mi mathvariant="normal"`, primes))
			}
			return attach(base, sub, sup)
		}
	}
}

func (p *parser) script(earlier, kind string) string {
	if earlier != "" {
		p.fail("double %s: use braces", kind)
	}
	return p.argument()
}

func attach(base atom, sub, sup string) atom {
	if sub == "" && sup == "" {
		return base
	}
	names := [3]string{"msub", "msup", "msubsup"}
	if base.limits {
		names = [3]string{"munder", "mover", "munderover"}
	}
	name := names[2]
	if sup == "" {
		name = names[0]
	} else if sub == "" {
		name = names[1]
	}
	if base.markup == "" {
		base.markup = element("mrow")
	}
	base.markup = element(name, base.markup, sub, sup)
	return base
}

// argument reads a group or a single token, as in \frac12.
func (p *parser) argument() string {
	if slices.Contains(listEnds, p.peek()) {
		p.fail("an argument is missing")
	}
	if markup := p.atom(false).markup; markup != "" {
		return markup
	}
	return element("mrow")
}

// verbatim reads a group, or else one token, without interpreting it.
func (p *parser) verbatim() string {
	if !p.accept("{") {
		if slices.Contains(listEnds, p.peek()) {
			p.fail("an argument is missing")
		}
		return p.next()
	}
	for start, depth := p.at, 1; p.at < len(p.source); p.at = p.tokenEnd() {
		switch p.source[p.at] {
		case '{':
			depth++
		case '}':
			if depth--; depth == 0 {
				p.at++
				return string(p.source[start : p.at-1])
			}
		}
	}
	p.fail("} is missing")
	return ""
}

// optional reads an argument in square brackets, or returns "".
func (p *parser) optional() string {
	if !p.accept("[") {
		return ""
	}
	defer p.expect("]")
	return p.nested("]")
}

// atom reads one atom. With whole, a number or an upright word is one atom, else only its first character.
func (p *parser) atom(whole bool) atom {
	defer p.descend()()
	token := p.next()
	if token == "" {
		return atom{}
	}
	first := []rune(token)[0]
	switch {
	case token == "{":
		return p.group()
	case first == '\\':
		return p.command(token)
	case isDigit(first):
		for whole && (p.holds(p.at, isDigit) || p.holds(p.at+1, isDigit) && p.source[p.at] == '.') {
			token += p.next()
		}
		return atom{markup: leaf("mn", p.font.apply(token))}
	case unicode.IsLetter(first):
		for whole && p.font == upright && p.holds(p.at, isLetter) {
			token += p.next()
		}
		return p.identifier(token)
	case strings.ContainsRune("^_#$", first):
		p.fail("%s is out of place", token)
	}
	if a, ok := symbol(token); ok {
		return a
	}
	return atom{markup: leaf(`mi mathvariant="normal"`, token)}
}

// group reads what follows an opening brace. A lone operator loses its spacing, as in 1{,}500.
func (p *parser) group() atom {
	atoms := p.list("")
	p.expect("}")
	if len(atoms) == 1 && (atoms[0].class == punctuation || atoms[0].class == relation) {
		atoms[0].class = binary
	}
	return atom{markup: row(atoms)}
}

func (p *parser) identifier(name string) atom {
	if p.font == upright || p.font == italic && unicode.Is(unicode.Greek, []rune(name)[0]) && name != strings.ToLower(name) {
		return atom{markup: leaf(`mi mathvariant="normal"`, name)}
	}
	return atom{markup: leaf("mi", p.font.apply(name))}
}
