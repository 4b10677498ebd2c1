package mathml

import "strings"

// pairs reads "name value name value ...".
func pairs(list string) map[string]string {
	fields := strings.Fields(list)
	values := make(map[string]string, len(fields)/2)
	for i := 0; i < len(fields); i += 2 {
		values[fields[i]] = fields[i+1]
	}
	return values
}

var greek = pairs(`alpha α beta β gamma γ delta δ epsilon ϵ varepsilon ε zeta ζ eta η theta θ vartheta ϑ iota ι
	kappa κ lambda λ mu μ nu ν xi ξ pi π varpi ϖ rho ρ varrho ϱ sigma σ varsigma ς tau τ upsilon υ phi ϕ varphi φ
	chi χ psi ψ omega ω Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ Upsilon Υ Phi Φ Psi Ψ Omega Ω`)

type symbolEntry struct {
	text  string
	class class
}

// symbols is keyed by command, and by the character itself for those who type it.
var symbols = func() map[string]symbolEntry {
	all := map[string]symbolEntry{}
	for class, list := range map[class]string{
		ordinary: `\nabla ∇ \partial ∂ \infty ∞ \ell ℓ \hbar ℏ \prime ′ \degree ° \textdegree ° \angle ∠ \triangle △
			\forall ∀ \exists ∃ \emptyset ∅ \varnothing ∅ \neg ¬ \ldots … \dots … \cdots ⋯ \vdots ⋮ \ddots ⋱ \top ⊤
			\dagger † \checkmark ✓ \square □ \% % \$ $ \& & \# # \_ _ \euro € \pounds £ \backslash \
			\vert | \Vert ‖ \| ‖ / / . . ! !`,
		binary: `+ + - − * ∗ \cdot ⋅ \times × \div ÷ \pm ± \mp ∓ \ast ∗ \star ⋆ \circ ∘ \bullet ∙ \cap ∩ \cup ∪
			\setminus ∖ \wedge ∧ \land ∧ \vee ∨ \lor ∨ \oplus ⊕ \otimes ⊗`,
		relation: `= = : : \lt < \gt > \le ≤ \leq ≤ \ge ≥ \geq ≥ \leqslant ⩽ \geqslant ⩾ \ne ≠ \neq ≠ \approx ≈ \sim ∼
			\simeq ≃ \cong ≅ \equiv ≡ \propto ∝ \ll ≪ \gg ≫ \lesssim ≲ \gtrsim ≳ \coloneqq ≔ \in ∈ \notin ∉
			\subset ⊂ \subseteq ⊆ \supset ⊃ \mid ∣ \parallel ∥ \perp ⊥ \prec ≺ \preceq ⪯ \succ ≻ \therefore ∴
			\to → \rightarrow → \leftarrow ← \gets ← \leftrightarrow ↔ \Rightarrow ⇒ \Leftarrow ⇐ \Leftrightarrow ⇔
			\longrightarrow ⟶ \longleftarrow ⟵ \Longrightarrow ⟹ \Longleftrightarrow ⟺ \implies ⟹ \iff ⟺ \mapsto ↦
			\uparrow ↑ \downarrow ↓`,
		opening:       `( ( \lbrack [ \{ { \lbrace { \langle ⟨ \lfloor ⌊ \lceil ⌈ \lvert | \lVert ‖`,
		closing:       `) ) \rbrack ] \} } \rbrace } \rangle ⟩ \rfloor ⌋ \rceil ⌉ \rvert | \rVert ‖`,
		punctuation:   `, , ; ; \colon :`,
		largeOperator: `\sum ∑ \prod ∏ \bigcup ⋃ \bigcap ⋂ \int ∫ \iint ∬ \iiint ∭ \oint ∮`,
	} {
		for name, text := range pairs(list) {
			all[name] = symbolEntry{text, class}
			if !strings.Contains(`|‖:\`, text) {
				all[text] = symbolEntry{text, class}
			}
		}
	}
	all["|"] = all[`\vert`]
	return all
}()

func symbol(token string) (atom, bool) {
	if token == "~" {
		return spacer(spaces[" "]), true
	}
	s, ok := symbols[token]
	a := atom{class: s.class}
	switch s.class {
	case ordinary:
		a.markup = leaf(`mi mathvariant="normal"`, s.text)
	case opening, closing:
		a.markup = leaf(`mo stretchy="false" lspace="0" rspace="0"`, s.text)
	case largeOperator:
		if a.limits = !strings.Contains("∫∬∭∮", s.text); a.limits {
			a.markup = leaf(`mo movablelimits="true"`, s.text)
			break
		}
		fallthrough
	default:
		a.markup = leaf("mo", s.text)
	}
	return a, ok
}

// functions says of each named function whether it takes limits.
var functions = map[string]bool{
	"sin": false, "cos": false, "tan": false, "cot": false, "sec": false, "csc": false,
	"arcsin": false, "arccos": false, "arctan": false, "sinh": false, "cosh": false, "tanh": false, "coth": false,
	"exp": false, "ln": false, "log": false, "lg": false, "arg": false, "deg": false, "dim": false,
	"min": true, "max": true, "lim": true, "inf": true, "sup": true, "det": true, "Pr": true,
}

var spaces = map[string]string{
	",": thinSpace, "thinspace": thinSpace, ":": "0.222em", ">": "0.222em", ";": "0.278em", "!": "-" + thinSpace,
	" ": "0.333em", "\n": "0.333em", "enspace": "0.5em", "quad": "1em", "qquad": "2em",
}

var textStyles = map[string]string{
	"text": "", "textrm": "", "textnormal": "", "mbox": "", "textbf": "font-weight:bold",
	"textit": "font-style:italic", "texttt": "font-family:monospace", "textsf": "font-family:sans-serif",
}

var styles = map[string]string{
	"displaystyle": `displaystyle="true" scriptlevel="0"`,
	"textstyle":    `displaystyle="false" scriptlevel="0"`,
	"scriptstyle":  `displaystyle="false" scriptlevel="1"`,
}

var bigSizes = map[string]string{"big": "1.2em", "Big": "1.8em", "bigg": "2.4em", "Bigg": "3em"}

var accents = map[string]accent{
	"hat": {mark: "ˆ"}, "bar": {mark: "¯"}, "tilde": {mark: "˜"}, "dot": {mark: "˙"}, "ddot": {mark: "¨"},
	"vec": {mark: "\u20d7", wide: true}, "check": {mark: "ˇ"},
	"widehat": {mark: "\u0302", wide: true}, "widetilde": {mark: "\u0303", wide: true},
	"overrightarrow": {mark: "\u20d7", wide: true},
	"overbrace":      {mark: "⏞", wide: true, brace: true},
	"underbrace":     {mark: "⏟", wide: true, brace: true, under: true},
}
