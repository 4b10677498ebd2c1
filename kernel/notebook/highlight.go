package notebook

import (
	"go/scanner"
	"go/token"
	"go/types"
	"html"
	"regexp"
	"strings"
)

var specialLine = regexp.MustCompile(`^(%%.*|%[a-z].*|![a-z./*].*)`)

// highlight returns Go source as HTML, with its tokens in spans for the style sheet to colour.
func highlight(source string) string {
	source = strings.ReplaceAll(source, "\r", "") // the scanner drops them from tokens, which would shift ends
	file := token.NewFileSet().AddFile("", -1, len(source))
	var lexer scanner.Scanner
	lexer.Init(file, []byte(source), nil, scanner.ScanComments)
	var out strings.Builder
	written := 0
	for {
		position, kind, text := lexer.Scan()
		if kind == token.EOF {
			return out.String() + html.EscapeString(source[written:])
		}
		start := file.Offset(position)
		class := tokenClass(kind, text, source[start:])
		if start == 0 || source[start-1] == '\n' {
			if special := specialLine.FindString(source[start:]); special != "" {
				class, text = "special", special
			}
		}
		if class == "" || start < written {
			continue
		}
		out.WriteString(html.EscapeString(source[written:start]) + `<span class="` + class + `">` + html.EscapeString(text) + "</span>")
		written = start + len(text)
	}
}

func tokenClass(kind token.Token, text, from string) string {
	switch {
	case kind == token.COMMENT:
		return "comment"
	case kind == token.STRING || kind == token.CHAR:
		return "string"
	case kind == token.IDENT && strings.HasPrefix(from, text+"("):
		return "call"
	case kind.IsKeyword() || kind == token.IDENT && isPredeclared(text):
		return "keyword"
	case kind.IsLiteral() && kind != token.IDENT:
		return "number"
	}
	return ""
}

func isPredeclared(name string) bool {
	object := types.Universe.Lookup(name)
	_, isFunction := object.(*types.Builtin)
	return object != nil && !isFunction
}
