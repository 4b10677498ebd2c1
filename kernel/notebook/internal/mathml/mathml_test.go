package mathml

import (
	"encoding/xml"
	"errors"
	"io"
	"regexp"
	"strings"
	"testing"
)

var (
	attributes = regexp.MustCompile(` [a-z]+="[^"]*"`)
	wrapper    = regexp.MustCompile(`(?s)^<math><semantics>(.*)<annotation>.*$`)
	token      = regexp.MustCompile(`<m(?:i|n|o|text)>([^<]*)</\w+>`)
	closer     = regexp.MustCompile(` ?</\w+>`)
	opener     = regexp.MustCompile(`<m(\w+)>`)
)

// outline writes MathML briefly, as in "frac(a row(b + 1))". A space is "_".
func outline(markup string) string {
	markup = wrapper.FindStringSubmatch(attributes.ReplaceAllString(markup, ""))[1]
	markup = strings.NewReplacer("<mspace></mspace>", "_ ", "<mi></mi>", "", "\u00a0", "~").Replace(markup)
	markup = token.ReplaceAllString(markup, "$1 ")
	for closer.MatchString(markup) {
		at := closer.FindStringIndex(markup)
		markup = markup[:at[0]] + ") " + markup[at[1]:]
	}
	return strings.TrimSpace(opener.ReplaceAllString(markup, "$1("))
}

var examples = map[string]string{
	`x`:                             "x",
	`0.075 ab`:                      "row(0.075 a b)",
	`x^23`:                          "row(sup(x 2) 3)",
	`C_{F}^2`:                       "subsup(C F 2)",
	`C^2_F`:                         "subsup(C F 2)",
	`{}^{14}C`:                      "row(sup(row() 14) C)",
	`f''`:                           "row(f ′′)",
	`\frac12`:                       "frac(1 2)",
	`\dfrac{a}{b+1}`:                "style(frac(a row(b + 1)))",
	`{a \over b}`:                   "frac(a b)",
	`\sqrt{gL}`:                     "sqrt(row(g L))",
	`\sqrt[3]\nabla`:                "root(∇ 3)",
	`a - b \le \Delta \cdot \rho`:   "row(a − b ≤ Δ ⋅ ρ)",
	`a<b`:                           "row(a &lt; b)",
	`2\ln x`:                        "row(2 _ ln _ x)",
	`\log_{10}(x)`:                  "row(sub(log 10) ( x ))",
	`\max_i x`:                      "row(under(max i) _ x)",
	`\sum_{t=1}^N`:                  "underover(∑ row(t = 1) N)",
	`\sum\nolimits_t`:               "sub(∑ t)",
	`\int_0^L`:                      "subsup(∫ 0 L)",
	`\int\limits_0`:                 "under(∫ 0)",
	`\operatorname{sgn} x`:          "row(sgn _ x)",
	`\left[ x \right.`:              "row([ x)",
	`\left\{ a \middle| b \right\}`: "row({ row(a | b) })",
	`\bigl( x`:                      "row(( x)",
	`\mathrm{CO_2} a b`:             "row(sub(CO 2) a b)",
	`{\rm kW} h`:                    "row(kW h)",
	`\mathbf{Av1}`:                  "row(𝐀 𝐯 𝟏)",
	`\mathbb R \mathcal{LA}`:        "row(ℝ row(ℒ 𝒜))",
	`\text{if } x`:                  "row(if~ x)",
	`\text{5 \% of $x$!}`:           "row(5~%~of~ x !)",
	`\bar z`:                        "over(z ¯)",
	`\underbrace{a}_{b}`:            "under(under(a ⏟) b)",
	`\overset{!}{=}`:                "over(= !)",
	`\xrightarrow{k}`:               "over(→ k)",
	`\not\in`:                       "∈\u0338",
	`\binom nk`:                     "row(( frac(n k) ))",
	"a % remark\n\\, b \\label{c}":  "row(a _ b)",
	`a \tag{3}`:                     "row(a row(_ (3)))",
	`a \\ b`:                        "table(tr(td(a)) tr(td(b)))",

	`\begin{cases} 1 & x \\[2pt] 2 & y \\ \end{cases}`: "row({ table(tr(td(1) td(x)) tr(td(2) td(y))))",
	`\begin{align*} a &= b \end{align*}`:               "table(tr(td(a) td(row(= b))))",
	`\begin{array}{l|r} a & b \end{array}`:             "table(tr(td(a) td(b)))",
}

func TestStructure(t *testing.T) {
	for tex, want := range examples {
		markup, err := Convert(tex, false)
		if err != nil {
			t.Errorf("%s: %v", tex, err)
		} else if got := outline(markup); got != want {
			t.Errorf("%s\n got %s\nwant %s", tex, got, want)
		}
	}
}

func TestAttributes(t *testing.T) {
	for tex, want := range map[string]string{
		`a = -b`:                      `<mo lspace="0" rspace="0">−</mo>`,
		`a - b`:                       `<mo>−</mo>`,
		`1{,}500`:                     `<mo lspace="0" rspace="0">,</mo>`,
		`\Delta`:                      `<mi mathvariant="normal">Δ</mi>`,
		`\delta`:                      `<mi>δ</mi>`,
		`V^3`:                         `<msup><mi style="padding-right:0.16em">V</mi>`,
		`V_A`:                         `<msub><mi>V</mi>`,
		`(x)`:                         `stretchy="false"`,
		`\left(\frac ab\right)`:       `stretchy="true"`,
		`\overline{KG}`:               `border-top`,
		`\textcolor{red}{x}`:          `mathcolor="red"`,
		`\text{<script>}`:             `<mtext>&lt;script&gt;</mtext>`,
		`\begin{array}{r}\end{array}`: `text-align:right`,
	} {
		if got, err := Convert(tex, true); !strings.Contains(got, want) || !strings.HasPrefix(got, `<math display="block">`) {
			t.Errorf("%s gives %s, %v; want %s in it", tex, got, err, want)
		}
	}
}

func TestRefusals(t *testing.T) {
	for tex, want := range map[string]string{
		`\frobnicate`:                 `\frobnicate is not supported`,
		`\frac{a}`:                    "an argument is missing",
		`x^`:                          "an argument is missing",
		`x^a^b`:                       "double superscript",
		`{a`:                          "} is missing",
		`a}`:                          "} has no beginning",
		`a & b`:                       "& belongs inside",
		`\left( a`:                    `\right is missing`,
		`\left a \right)`:             `"a" is not a bracket`,
		`\begin{cases} a \end{array}`: `\end{cases} is missing`,
		`\begin{tikz}`:                "environment tikz is not supported",
		`\text{\foo}`:                 `\foo is not supported in text`,
		`\color{" onclick="x}`:        "is not a colour",
		strings.Repeat("{", 10_000):   "nested more than",
	} {
		if _, err := Convert(tex, false); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.30s: got %v, want %q", tex, err, want)
		}
	}
}

// FuzzConvert requires an error, or well-formed MathML in which each layout has its number of children.
func FuzzConvert(f *testing.F) {
	for tex := range examples {
		f.Add(tex)
	}
	children := map[string]int{"mfrac": 2, "mroot": 2, "msub": 2, "msup": 2, "munder": 2, "mover": 2, "msubsup": 3, "munderover": 3, "semantics": 2}
	f.Fuzz(func(t *testing.T, tex string) {
		markup, err := Convert(tex, false)
		if err != nil || strings.ContainsFunc(tex, func(r rune) bool { return r < ' ' && r != '\n' || r >= 0xFFFD && r <= 0xFFFF }) {
			return
		}
		counts := []int{0}
		for decoder := xml.NewDecoder(strings.NewReader(markup)); ; {
			next, err := decoder.Token()
			if errors.Is(err, io.EOF) {
				return
			} else if err != nil {
				t.Fatalf("%s: %v", markup, err)
			}
			switch last := len(counts) - 1; next := next.(type) {
			case xml.StartElement:
				counts[last]++
				counts = append(counts, 0)
			case xml.EndElement:
				if want, fixed := children[next.Name.Local]; fixed && counts[last] != want {
					t.Fatalf("%s has %d children in %s", next.Name.Local, counts[last], markup)
				}
				counts = counts[:last]
			}
		}
	})
}
