package notebook

import (
	"bytes"
	"fmt"
	"html"
	"html/template"
	"iter"
	"regexp"
	"slices"
	"strings"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/renderer"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"

	"github.com/navarch-go/navarch/kernel/notebook/internal/mathml"
)

// heading is an entry in a page's table of contents.
type heading struct {
	Level int
	ID    string
	Text  string
	HTML  template.HTML
}

// prose turns the Markdown cells of one notebook into HTML.
type prose struct {
	markdown goldmark.Markdown
	folder   string
	siblings []string // notebooks whose pages lie beside this one
	headings []heading
	hasMath  bool

	// Of the cell in hand:
	cell     *Cell
	formulas []formula
	warnings []string
}

func newProse(folder string, siblings []string) *prose {
	p := &prose{folder: folder, siblings: siblings}
	p.markdown = goldmark.New(
		goldmark.WithExtensions(extension.GFM),
		goldmark.WithParserOptions(parser.WithInlineParsers(util.Prioritized(placeholderParser{&p.formulas}, 50))),
		goldmark.WithRendererOptions(renderer.WithNodeRenderers(util.Prioritized(p, 50))),
	)
	return p
}

func descendants(root ast.Node) iter.Seq[ast.Node] {
	return func(yield func(ast.Node) bool) {
		_ = ast.Walk(root, func(node ast.Node, entering bool) (ast.WalkStatus, error) {
			if entering && !yield(node) {
				return ast.WalkStop, nil
			}
			return ast.WalkContinue, nil
		})
	}
}

// render returns the cell as HTML, and a warning for each thing in it that could not be set.
func (p *prose) render(cell *Cell) (template.HTML, []string, error) {
	p.cell, p.formulas, p.warnings = cell, nil, nil
	source := []byte(cell.Source)
	lifted, formulas := liftFormulas(cell.Source, codeMask(p.markdown.Parser().Parse(text.NewReader(source)), source))
	source, p.formulas = []byte(lifted), formulas
	document := p.markdown.Parser().Parse(text.NewReader(source))
	for node := range descendants(document) {
		switch node := node.(type) {
		case *ast.Heading:
			p.addHeading(node, source)
		case *ast.Link:
			if name, fragment, ok := strings.Cut(string(node.Destination), ".ipynb"); ok && slices.Contains(p.siblings, name) {
				node.Destination = []byte(name + ".html" + fragment)
			}
		}
	}
	var out bytes.Buffer
	err := p.markdown.Renderer().Render(&out, source, document)
	return template.HTML(out.String()), p.warnings, err
}

// addHeading gives the heading the anchor that Jupyter gives it: its words joined by hyphens.
func (p *prose) addHeading(node *ast.Heading, source []byte) {
	plain, rich := flatten(node, source)
	stem := strings.Join(strings.Fields(plain), "-")
	id := stem
	for repeat := 2; id == "" || slices.ContainsFunc(p.headings, func(h heading) bool { return h.ID == id }); repeat++ {
		id = fmt.Sprintf("%s-%d", stem, repeat)
	}
	node.SetAttributeString("id", []byte(id))
	p.headings = append(p.headings, heading{node.Level, id, plain, template.HTML(rich)})
}

// flatten returns the words under root, as text and as HTML that keeps only the formulas.
func flatten(root ast.Node, source []byte) (plain, rich string) {
	for node := range descendants(root) {
		switch node := node.(type) {
		case *ast.Text:
			words := html.UnescapeString(string(util.UnescapePunctuations(node.Value(source))))
			plain, rich = plain+words, rich+html.EscapeString(words)
		case *formula:
			markup, _ := node.html()
			plain, rich = plain+node.tex, rich+markup
		}
	}
	return plain, rich
}

// html returns the formula as MathML or, with the reason, as its source.
func (f *formula) html() (string, error) {
	markup, err := mathml.Convert(f.tex, f.display)
	switch {
	case err != nil:
		return `<code class="tex">` + html.EscapeString(f.source) + "</code>", err
	case f.display:
		return `<span class="formula">` + markup + "</span>", nil
	}
	return markup, nil
}

// RegisterFuncs tells goldmark which nodes prose sets itself.
func (p *prose) RegisterFuncs(registry renderer.NodeRendererFuncRegisterer) {
	for kind, set := range map[ast.NodeKind]func(ast.Node, []byte) string{
		formulaKind: p.formula, ast.KindImage: p.image, ast.KindFencedCodeBlock: fencedCode,
		ast.KindRawHTML: p.rawHTML, ast.KindHTMLBlock: p.rawHTML,
	} {
		registry.Register(kind, func(w util.BufWriter, source []byte, node ast.Node, entering bool) (ast.WalkStatus, error) {
			if !entering {
				return ast.WalkContinue, nil
			}
			_, err := w.WriteString(set(node, source))
			return ast.WalkSkipChildren, err
		})
	}
}

func (p *prose) formula(node ast.Node, _ []byte) string {
	f := node.(*formula)
	markup, err := f.html()
	if err != nil {
		p.warnings = append(p.warnings, fmt.Sprintf("the formula %s is left as TeX: %v", f.source, err))
	}
	p.hasMath = true
	return markup
}

func fencedCode(node ast.Node, source []byte) string {
	code := string(node.Lines().Value(source))
	if string(node.(*ast.FencedCodeBlock).Language(source)) == "go" {
		return `<pre class="source"><code>` + highlight(code) + "</code></pre>\n"
	}
	return `<pre class="source"><code>` + html.EscapeString(code) + "</code></pre>\n"
}

// kept matches what raw HTML may keep: comments, entities, formulas, and tags that only format text.
var kept = regexp.MustCompile(`(?is)<!--.*?-->|&#?\w+;|\$\x{E000}\d+\$|<details open>|` +
	`</?(?:b|br|center|code|details|em|hr|i|kbd|li|mark|ol|p|s|small|strong|sub|summary|sup|table|tbody|td|th|thead|tr|u|ul) ?/?>`)

// rawHTML shows every other tag as text, so that a notebook cannot put a script or a style in its page.
func (p *prose) rawHTML(node ast.Node, source []byte) string {
	var raw string
	switch node := node.(type) {
	case *ast.RawHTML:
		raw = string(node.Segments.Value(source))
	case *ast.HTMLBlock:
		raw = string(node.Lines().Value(source))
		if node.HasClosure() {
			raw += string(node.ClosureLine.Value(source))
		}
	}
	var out strings.Builder
	written := 0
	for _, span := range kept.FindAllStringIndex(raw, -1) {
		out.WriteString(html.EscapeString(raw[written:span[0]]))
		written = span[1]
		piece := raw[span[0]:span[1]]
		if f := (placeholderParser{&p.formulas}).Parse(nil, text.NewReader([]byte(piece)), nil); f != nil {
			out.WriteString(p.formula(f, nil))
		} else if !strings.HasPrefix(piece, "<!--") {
			out.WriteString(piece)
		}
	}
	return out.String() + html.EscapeString(raw[written:])
}
