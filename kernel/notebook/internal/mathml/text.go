package mathml

import "strings"

// text sets the argument of \text, in which $...$ returns to mathematics.
func (p *parser) text(source, style string) string {
	name := "mtext"
	if style != "" {
		name += ` style="` + style + `"`
	}
	parts := splitAtDollars(source)
	if len(parts)%2 == 0 {
		p.fail("$ is missing")
	}
	var atoms []atom
	for i, part := range parts {
		if i%2 == 0 {
			atoms = append(atoms, atom{markup: leaf(name, p.plainText(part))})
			continue
		}
		inner := &parser{source: []rune(part), depth: p.depth}
		atoms = append(atoms, atom{markup: inner.formula()})
		if inner.err != nil {
			p.fail("%w", inner.err)
		}
	}
	return row(atoms)
}

func splitAtDollars(source string) []string {
	var parts []string
	start := 0
	for i := 0; i < len(source); i++ {
		switch source[i] {
		case '\\':
			i++
		case '$':
			parts, start = append(parts, source[start:i]), i+1
		}
	}
	return append(parts, source[start:])
}

// Spaces become no-break ones, since MathML trims the others from the ends of an element.
var textCharacters = strings.NewReplacer("---", "—", "--", "–", " ", "\u00a0", "\n", "\u00a0", "~", "\u00a0", "{", "", "}", "")

// plainText resolves the escapes and symbols of text mode.
func (p *parser) plainText(source string) string {
	var text strings.Builder
	for {
		before, after, found := strings.Cut(source, `\`)
		text.WriteString(textCharacters.Replace(before))
		if !found {
			return text.String()
		}
		rest := &parser{source: []rune(`\` + after)}
		token := rest.next()
		source = string(rest.source[rest.at:])
		if s, ok := symbols[token]; ok {
			text.WriteString(s.text)
		} else if letter, ok := greek[token[1:]]; ok {
			text.WriteString(letter)
		} else if width, ok := spaces[token[1:]]; !ok {
			p.fail("%s is not supported in text", token)
		} else if width == thinSpace {
			text.WriteString("\u202f")
		} else {
			text.WriteString("\u00a0")
		}
	}
}

// font is an alphabet. MathML Core has no mathvariant but "normal", so the others
// are written as Unicode's mathematical alphanumeric symbols.
type font struct {
	capitalA, smallA, zero rune
	exceptions             string // pairs of a letter and its older code point
}

var (
	italic     = font{}
	upright    = font{capitalA: 'A', smallA: 'a'}
	bold       = font{capitalA: '𝐀', smallA: '𝐚', zero: '𝟎'}
	boldItalic = font{capitalA: '𝑨', smallA: '𝒂', zero: '𝟎'}
	script     = font{capitalA: '𝒜', smallA: '𝒶', exceptions: "BℬEℰFℱHℋIℐLℒMℳRℛeℯgℊoℴ"}

	fonts = map[string]font{
		"mathrm": upright, "mathit": italic, "mathnormal": italic, "mathbf": bold,
		"boldsymbol": boldItalic, "bm": boldItalic, "mathcal": script, "mathscr": script,
		"mathsf": {capitalA: '𝖠', smallA: '𝖺', zero: '𝟢'},
		"mathtt": {capitalA: '𝙰', smallA: '𝚊', zero: '𝟶'},
		"mathbb": {capitalA: '𝔸', smallA: '𝕒', zero: '𝟘', exceptions: "CℂHℍNℕPℙQℚRℝZℤ"},
	}
	fontSwitches = map[string]font{`\rm`: upright, `\it`: italic, `\bf`: bold, `\cal`: script}
)

func (f font) apply(text string) string {
	return strings.Map(func(r rune) rune {
		if _, after, found := strings.Cut(f.exceptions, string(r)); found && isLetter(r) {
			return []rune(after)[0]
		}
		switch {
		case isDigit(r) && f.zero != 0:
			return f.zero + r - '0'
		case 'A' <= r && r <= 'Z' && f != italic:
			return f.capitalA + r - 'A'
		case 'a' <= r && r <= 'z' && f != italic:
			return f.smallA + r - 'a'
		case 'α' <= r && r <= 'ω' && f == boldItalic:
			return '𝜶' + r - 'α'
		}
		return r
	}, text)
}
