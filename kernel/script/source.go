package script

import (
	"fmt"
	"go/scanner"
	"go/token"
	"strings"
)

// source is the text of a cell or script.
type source struct {
	text   string
	number int // from 1; 0 for text that is still being typed
	label  int // the number by which the user knows the cell
}

// origin ties a parsed file to its source. The file is the source, with what belongs elsewhere
// blanked out, behind a prefix.
type origin struct {
	*source
	prefix int
}

// place finds pos in the user's text. It is the zero Place if pos lies in no cell.
func (s *Session) place(pos token.Pos) Place {
	if from, offset := s.locate(pos); from != nil {
		return s.placeIn(from, offset)
	}
	return Place{}
}

func (s *Session) locate(pos token.Pos) (*source, int) {
	file := s.files.File(pos)
	from, ok := s.origins[file]
	if !ok {
		return nil, 0
	}
	return from.source, file.Offset(pos) - from.prefix
}

func (s *Session) placeIn(from *source, offset int) Place {
	offset = max(0, min(offset, len(strings.TrimRight(from.text, " \t\r\n"))))
	start := strings.LastIndexByte(from.text[:offset], '\n') + 1
	line, _, _ := strings.Cut(from.text[start:], "\n")
	place := Place{
		File:   s.options.File,
		Line:   strings.Count(from.text[:start], "\n") + 1,
		Column: offset - start + 1,
		Source: strings.TrimRight(line, "\r"),
	}
	if from.number != s.cells {
		place.File = fmt.Sprint("cell ", from.label)
	}
	return place
}

// lexeme is a token and its extent.
type lexeme struct {
	token      token.Token
	text       string
	start, end int
}

// lex splits text into tokens, comments among them. An inserted semicolon is empty.
func lex(text string) []lexeme {
	var lexer scanner.Scanner
	file := token.NewFileSet().AddFile("", -1, len(text))
	lexer.Init(file, []byte(text), nil, scanner.ScanComments)
	var lexemes []lexeme
	for {
		pos, kind, literal := lexer.Scan()
		if kind == token.EOF {
			return lexemes
		}
		if literal == "" {
			literal = kind.String()
		} else if kind == token.SEMICOLON && literal == "\n" {
			literal = ""
		}
		start := file.Offset(pos)
		lexemes = append(lexemes, lexeme{kind, literal, start, min(start+len(literal), len(text))})
	}
}

var closers = map[token.Token]string{token.LPAREN: ")", token.LBRACK: "]", token.LBRACE: "}"}

func isCloser(t token.Token) bool { return t == token.RPAREN || t == token.RBRACK || t == token.RBRACE }

// unclosed returns the indexes of the brackets that are still open, outermost first.
func unclosed(lexemes []lexeme) []int {
	var open []int
	for i, l := range lexemes {
		if closers[l.token] != "" {
			open = append(open, i)
		} else if isCloser(l.token) && len(open) > 0 {
			open = open[:len(open)-1]
		}
	}
	return open
}

// isUnterminated reports whether l is a string or block comment that the text ends inside.
func (l lexeme) isUnterminated() bool {
	switch {
	case l.token == token.COMMENT:
		return l.text[1] == '*' && (len(l.text) < 4 || !strings.HasSuffix(l.text, "*/"))
	case l.token != token.STRING:
		return false
	case l.text[0] == '`':
		return len(l.text) < 2 || !strings.HasSuffix(l.text, "`")
	}
	unescaped := strings.NewReplacer(`\\`, "", `\"`, "").Replace(l.text[1:])
	return !strings.HasSuffix(unescaped, `"`)
}

// goesOn reports whether Go text stops in the middle of a statement, a raw string or a comment.
func goesOn(text string) bool {
	lexemes := lex(text)
	last := token.SEMICOLON
	for _, l := range lexemes {
		if l.isUnterminated() && l.text[0] != '"' {
			return true
		}
		if l.token != token.COMMENT {
			last = l.token
		}
	}
	return len(unclosed(lexemes)) > 0 || last != token.SEMICOLON && last != token.ILLEGAL
}

// blank replaces text by spaces, keeping its lines.
func blank(text []byte) {
	for i, b := range text {
		if b != '\n' {
			text[i] = ' '
		}
	}
}
