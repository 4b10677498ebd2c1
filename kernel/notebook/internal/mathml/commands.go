package mathml

import (
	"regexp"
	"strconv"
	"strings"
)

// command reads the arguments of a command whose name has been read.
func (p *parser) command(token string) atom {
	name := token[1:]
	if a, ok := symbol(token); ok {
		return a
	}
	if letter, ok := greek[name]; ok {
		return p.identifier(letter)
	}
	if width, ok := spaces[name]; ok {
		return spacer(width)
	}
	if limits, ok := functions[name]; ok {
		return operatorName(name, limits)
	}
	if f, ok := fonts[name]; ok {
		defer func(outer font) { p.font = outer }(p.font)
		p.font = f
		return atom{markup: p.argument()}
	}
	if style, ok := textStyles[name]; ok {
		return atom{markup: p.text(p.verbatim(), style)}
	}
	if a, ok := accents[name]; ok {
		return a.on(p.argument())
	}
	if style, ok := styles[name]; ok {
		return atom{markup: element("mstyle "+style, p.nested(""))}
	}
	if size, ok := bigSizes[strings.TrimRight(name, "lrm")]; ok {
		mark := p.delimiter()
		a, _ := symbol(mark)
		a.markup = leaf(`mo stretchy="true" symmetric="true" lspace="0" rspace="0" minsize="`+size+`" maxsize="`+size+`"`, mark)
		return a
	}
	return p.structure(name)
}

var (
	lengthPattern = regexp.MustCompile(`^-?[0-9]*\.?[0-9]+(em|ex|pt|px|mm|cm|in)$`)
	colourPattern = regexp.MustCompile(`^#?[0-9A-Za-z]+$`)
)

// structure reads the commands that each have a layout of their own.
func (p *parser) structure(name string) atom {
	var markup string
	switch name {
	case "frac":
		markup = element("mfrac", p.argument(), p.argument())
	case "dfrac", "cfrac":
		markup = element("mstyle "+styles["displaystyle"], element("mfrac", p.argument(), p.argument()))
	case "tfrac":
		markup = element("mstyle "+styles["textstyle"], element("mfrac", p.argument(), p.argument()))
	case "binom":
		markup = fenced("(", element(`mfrac linethickness="0"`, p.argument(), p.argument()), ")")
	case "sqrt":
		if index := p.optional(); index != "" {
			markup = element("mroot", p.argument(), index)
		} else {
			markup = element("msqrt", p.argument())
		}
	case "left":
		left, body := p.delimiter(), p.nested("")
		p.expect(`\right`)
		markup = fenced(left, body, p.delimiter())
	case "middle":
		return atom{markup: leaf(`mo stretchy="true" symmetric="true"`, p.delimiter()), class: relation}
	case "begin":
		markup = p.environment(p.verbatim())
	case "substack":
		p.expect("{")
		markup = environments["smallmatrix"].table(p.lines(false))
		p.expect("}")
	case "operatorname":
		limits := p.accept("*")
		return operatorName(p.plainText(p.verbatim()), limits)
	case "overset", "stackrel":
		over := p.argument()
		markup = element("mover", p.argument(), over)
	case "underset":
		under := p.argument()
		markup = element("munder", p.argument(), under)
	case "xrightarrow", "xleftarrow":
		arrow, _ := symbol(`\` + name[1:])
		arrow.markup, arrow.limits = strings.Replace(arrow.markup, "<mo>", `<mo stretchy="true">`, 1), true
		return attach(arrow, p.optional(), p.argument())
	case "not":
		negated := p.atom(false)
		negated.markup = strings.Replace(negated.markup, "</", "\u0338</", 1)
		return negated
	case "bmod", "mod":
		return atom{markup: leaf(`mo lspace="0.278em" rspace="0.278em"`, "mod"), class: relation}
	case "pmod":
		markup = element("mrow", gap("0.444em"), leaf("mtext", "(mod\u00a0"), p.argument(), leaf("mtext", ")"))
	case "boxed":
		markup = element(`mrow style="border:1px solid;padding:0.25em"`, p.argument())
	case "overline": // a border, since browsers stretch the character unreliably
		markup = element(`mrow style="border-top:0.05em solid;padding-top:0.12em"`, p.argument())
	case "underline":
		markup = element(`mrow style="border-bottom:0.05em solid;padding-bottom:0.12em"`, p.argument())
	case "phantom":
		markup = element("mphantom", p.argument())
	case "mathop", "mathbin", "mathrel", "mathord":
		markup = p.argument()
	case "color":
		markup = element(`mstyle mathcolor="`+p.matching(colourPattern, "colour")+`"`, p.nested(""))
	case "textcolor":
		markup = element(`mstyle mathcolor="`+p.matching(colourPattern, "colour")+`"`, p.argument())
	case "hspace":
		return spacer(p.matching(lengthPattern, "length"))
	case "tag":
		markup = element("mrow", gap("2em"), p.text("("+p.verbatim()+")", ""))
	case "label":
		p.verbatim()
	case "nonumber", "notag", "hline":
	default:
		p.fail(`\%s is not supported`, name)
	}
	return atom{markup: markup}
}

func (p *parser) matching(pattern *regexp.Regexp, what string) string {
	value := strings.TrimSpace(p.verbatim())
	if !pattern.MatchString(value) {
		p.fail("%q is not a %s", value, what)
	}
	return value
}

func spacer(width string) atom {
	if strings.HasPrefix(width, "-") { // MathML Core has no negative widths
		return atom{markup: element(`mspace style="margin-left:` + width + `"`), class: space}
	}
	return atom{markup: gap(width), class: space}
}

func operatorName(name string, limits bool) atom {
	if limits {
		return atom{markup: leaf(`mo movablelimits="true" lspace="0" rspace="0"`, name), class: function, limits: true}
	}
	return atom{markup: leaf(`mi mathvariant="normal"`, name), class: function}
}

// delimiter reads the bracket after \left, \right or \big; a full stop is none.
func (p *parser) delimiter() string {
	token := p.next()
	switch token {
	case ".":
		return ""
	case "<":
		return "⟨"
	case ">":
		return "⟩"
	}
	s, ok := symbols[token]
	if !ok || s.class != opening && s.class != closing && !strings.Contains(`|‖/\`, s.text) {
		p.fail("%q is not a bracket", token)
	}
	return s.text
}

var tall = regexp.MustCompile(`<(mfrac|mtable|msqrt|mroot|munder|mover)|[∑∏∫]|stretchy="true"`)

// fenced stretches brackets only around what is tall: Chromium sets a bracket that may stretch too wide.
func fenced(left, body, right string) string {
	stretchy := strconv.FormatBool(tall.MatchString(body))
	fence := func(mark, form string) string {
		if mark == "" {
			return ""
		}
		return leaf(`mo form="`+form+`" stretchy="`+stretchy+`" symmetric="true" lspace="0" rspace="0"`, mark)
	}
	return element("mrow", fence(left, "prefix"), body, fence(right, "postfix"))
}

// accent is a mark over or under its argument.
type accent struct {
	mark               string
	under, wide, brace bool
}

func (a accent) on(base string) atom {
	name, mark := `mover accent="true"`, `mo stretchy="false"`
	if a.under {
		name = `munder accentunder="true"`
	}
	if a.wide {
		mark = `mo stretchy="true"`
	}
	return atom{markup: element(name, base, leaf(mark, a.mark)), limits: a.brace}
}
