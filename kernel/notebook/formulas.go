package notebook

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
)

// As in Jupyter, formulas are lifted out before Markdown is read, so that their
// underscores, bars and leading minus signs are not taken for markup.

// formula is TeX found in a Markdown cell, and the node that stands for it.
type formula struct {
	ast.BaseInline
	source  string // with its delimiters
	tex     string
	display bool
}

var formulaKind = ast.NewNodeKind("Formula")

func (*formula) Kind() ast.NodeKind           { return formulaKind }
func (f *formula) Dump(source []byte, at int) { ast.DumpHelper(f, source, at, nil, nil) }

var (
	inlineFormula  = regexp.MustCompile(`(?s)^\$((?:\\.|[^\\$])+)\$`)
	displayFormula = regexp.MustCompile(`(?s)^\$\$((?:\\.|[^\\])+?)\$\$`)
	environment    = regexp.MustCompile(`^\\begin(\{[a-zA-Z]+\*?\})`)
	blankLine      = regexp.MustCompile(`\n[ \t]*\n`)
	quoteMarks     = regexp.MustCompile(`\n[ \t]*>+`)
	placeholder    = regexp.MustCompile(`^\$\x{E000}(\d+)\$`)
)

// liftFormulas replaces each formula outside code by a numbered placeholder.
func liftFormulas(source string, inCode []bool) (string, []formula) {
	var rest strings.Builder
	var found []formula
	for at := 0; at < len(source); {
		step := 1
		if !inCode[at] && (source[at] == '$' || source[at] == '\\') {
			if f := formulaAt(source[at:]); f.source != "" && !inCode[at+len(f.source)-1] {
				line := source[strings.LastIndexByte(source[:at], '\n')+1:]
				if strings.HasPrefix(strings.TrimSpace(line), ">") {
					f.tex = quoteMarks.ReplaceAllString(f.tex, "\n")
				}
				fmt.Fprintf(&rest, "$\uE000%d$", len(found))
				found, at = append(found, f), at+len(f.source)
				continue
			}
			if source[at] == '\\' { // an escaped dollar opens nothing
				step = min(2, len(source)-at)
			}
		}
		rest.WriteString(source[at : at+step])
		at += step
	}
	return rest.String(), found
}

// formulaAt returns the formula that source starts with, if any. None runs past its paragraph.
func formulaAt(source string) formula {
	if end := blankLine.FindStringIndex(source); end != nil {
		source = source[:end[0]]
	}
	if match := displayFormula.FindStringSubmatch(source); match != nil {
		return formula{source: match[0], tex: match[1], display: true}
	}
	if match := environment.FindStringSubmatch(source); match != nil {
		if body, _, found := strings.Cut(source, `\end`+match[1]); found {
			whole := body + `\end` + match[1]
			return formula{source: whole, tex: whole, display: true}
		}
	}
	if match := inlineFormula.FindStringSubmatch(source); match != nil && !isMoney(match[1], source[len(match[0]):]) {
		return formula{source: match[0], tex: match[1]}
	}
	return formula{}
}

// isMoney tells "$5 to $9" and "5 M$ or 9 M$" from a formula.
func isMoney(between, after string) bool {
	startsOpen := strings.TrimLeft(between, " \n,.;)/") != between && !strings.HasPrefix(between, ".")
	endsOpen := strings.TrimRight(between, " \n") != between && !strings.HasSuffix(between, `\ `)
	digitFollows := after != "" && '0' <= after[0] && after[0] <= '9'
	startsWithDigit := '0' <= between[0] && between[0] <= '9'
	return startsOpen != endsOpen || digitFollows && startsWithDigit
}

// placeholderParser turns placeholders back into formulas.
type placeholderParser struct{ formulas *[]formula }

func (placeholderParser) Trigger() []byte { return []byte{'$'} }

func (p placeholderParser) Parse(_ ast.Node, block text.Reader, _ parser.Context) ast.Node {
	line, _ := block.PeekLine()
	match := placeholder.FindSubmatch(line)
	if match == nil {
		return nil
	}
	i, err := strconv.Atoi(string(match[1]))
	if err != nil || i >= len(*p.formulas) {
		return nil
	}
	block.Advance(len(match[0]))
	node := (*p.formulas)[i]
	return &node
}

// codeMask marks the bytes of source that are in code spans and code blocks.
func codeMask(document ast.Node, source []byte) []bool {
	mask := make([]bool, len(source))
	mark := func(segment text.Segment) {
		for i := segment.Start; i < segment.Stop; i++ {
			mask[i] = true
		}
	}
	for node := range descendants(document) {
		switch node := node.(type) {
		case *ast.CodeBlock, *ast.FencedCodeBlock:
			for i := range node.Lines().Len() {
				mark(node.Lines().At(i))
			}
		case *ast.Text:
			if node.Parent().Kind() == ast.KindCodeSpan {
				mark(node.Segment)
			}
		}
	}
	return mask
}
