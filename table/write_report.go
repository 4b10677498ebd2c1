package table

import (
	"bufio"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"
)

// reportView lays out every row as Show would: rounded, with errors, warnings and notes under the table.
func (t *Table) reportView() view {
	v := t.All().view()
	v.footer = append(v.footer, t.Messages()...)
	return v
}

var markdownEscapes = strings.NewReplacer(
	`\`, `\\`, "|", `\|`, "*", `\*`, "_", `\_`, "`", "\\`", "[", `\[`, "]", `\]`, "~", `\~`, "$", `\$`, "#", `\#`,
	"<", "&lt;", ">", "&gt;", "&", "&amp;",
)

func markdownText(text string) string { return markdownEscapes.Replace(printable(text)) }

// markdownParagraph also keeps a leading "-" or "1." from starting a list.
func markdownParagraph(text string) string {
	text = markdownText(strings.TrimSpace(text))
	if at := len(text) - len(strings.TrimLeft(text, "0123456789")); at < len(text) && strings.IndexByte("-+=.)", text[at]) >= 0 {
		return text[:at] + `\` + text[at:]
	}
	return text
}

func (t *Table) writeMarkdown(w *bufio.Writer) error {
	v := t.reportView()
	if t.caption != "" {
		fmt.Fprintf(w, "%s\n\n", markdownParagraph(t.caption))
	}
	var padded [][]string // by column: heading, rule, cells
	for _, c := range v.columns {
		const widestPadded = 40
		cells, width := []string{markdownText(c.label), ""}, 3
		if c.unit != "" {
			cells[0] += " [" + markdownText(c.unit) + "]"
		}
		for _, cell := range c.cells {
			cells = append(cells, markdownText(cell))
		}
		for _, cell := range cells {
			width = max(width, min(utf8.RuneCountInString(cell), widestPadded))
		}
		if cells[1] = strings.Repeat("-", width); c.numeric {
			cells[1] = cells[1][1:] + ":"
		} else {
			width = -width
		}
		for i, cell := range cells {
			cells[i] = fmt.Sprintf("%*s", width, cell)
		}
		padded = append(padded, cells)
	}
	for row := 0; len(padded) > 0 && row < len(padded[0]); row++ {
		for _, cells := range padded {
			fmt.Fprintf(w, "| %s ", cells[row])
		}
		fmt.Fprintln(w, "|")
	}
	for _, line := range v.footer {
		fmt.Fprintf(w, "\n%s\n", markdownParagraph(line))
	}
	return nil
}

// latexEscapes also spells the signs in navarch's own labels that pdfLaTeX lacks. The braces
// keep a leading [ or * from being read as an argument of the \\ before it.
var latexEscapes = strings.NewReplacer(slices.Concat([]string{
	`\`, `\textbackslash{}`, "&", `\&`, "%", `\%`, "$", `\$`, "#", `\#`, "_", `\_`, "{", `\{`, "}", `\}`,
	"~", `\textasciitilde{}`, "^", `\textasciicircum{}`, "<", `\textless{}`, ">", `\textgreater{}`, "|", `\textbar{}`,
	"[", "{[}", "]", "{]}", "*", "{*}", "--", "-{}-{}", "`", `\textasciigrave{}`,
	"²", `\textsuperscript{2}`, "³", `\textsuperscript{3}`, "ⁿ", `\textsuperscript{n}`, "₂", `\textsubscript{2}`, "₀", `\textsubscript{0}`, "ₓ", `\textsubscript{x}`, "−", "$-$",
}, mathSigns(`· cdot × times ≤ leq ≥ geq ≈ approx ± pm ∇ nabla ∝ propto √ surd → rightarrow Δ Delta Σ Sigma
	α alpha β beta γ gamma δ delta η eta λ lambda μ mu ν nu π pi ρ rho σ sigma`))...)

func mathSigns(signsAndCommands string) []string {
	pairs := strings.Fields(signsAndCommands)
	for i := 1; i < len(pairs); i += 2 {
		pairs[i] = `$\` + pairs[i] + "$"
	}
	return pairs
}

func latexText(text string) string { return latexEscapes.Replace(printable(text)) }

// writeLaTeX writes a tabular for the booktabs package, inside a table if there is a caption or a note.
func (t *Table) writeLaTeX(w *bufio.Writer) error {
	v := t.reportView()
	if len(v.columns) == 0 {
		return nil
	}
	isFloat := t.caption != "" || len(v.footer) > 0
	fmt.Fprintln(w, `% Needs \usepackage{booktabs}`)
	if isFloat {
		fmt.Fprintln(w, "\\begin{table}[htbp]\n\\centering")
	}
	if t.caption != "" {
		fmt.Fprintf(w, "\\caption{%s}\n", latexText(t.caption))
	}
	line := func(cell func(viewColumn) string) {
		cells := make([]string, len(v.columns))
		for i, c := range v.columns {
			if cells[i] = latexText(cell(c)); c.numeric && strings.HasPrefix(cells[i], "-") {
				cells[i] = "$-$" + cells[i][1:]
			}
		}
		fmt.Fprintln(w, strings.Join(cells, " & "), `\\`)
	}
	alignment := ""
	for _, c := range v.columns {
		if c.numeric {
			alignment += "r"
		} else {
			alignment += "l"
		}
	}
	fmt.Fprintf(w, "\\begin{tabular}{%s}\n\\toprule\n", alignment)
	line(func(c viewColumn) string { return c.label })
	if slices.ContainsFunc(v.columns, func(c viewColumn) bool { return c.unit != "" }) {
		line(func(c viewColumn) string { return strings.TrimSpace(withUnit("", c.unit)) })
	}
	fmt.Fprintln(w, `\midrule`)
	for row := range v.columns[0].cells {
		line(func(c viewColumn) string { return c.cells[row] })
	}
	fmt.Fprintln(w, "\\bottomrule\n\\end{tabular}")
	for _, note := range v.footer {
		fmt.Fprintf(w, "\\par\\smallskip{\\footnotesize %s\\par}\n", latexText(note))
	}
	if isFloat {
		fmt.Fprintln(w, `\end{table}`)
	}
	return nil
}
