package script

import (
	"errors"
	"go/ast"
	"go/parser"
	"go/scanner"
	"go/token"
	"slices"
	"strings"
)

// cell is a parsed cell.
type cell struct {
	*source
	imports      []*ast.ImportSpec
	declarations []ast.Decl
	body         *ast.FuncDecl // holds the statements
	// asFile is set when only declarations precede any %% line. Variables are then
	// initialised in the order of their dependencies, as in a Go file.
	asFile bool
	marker int  // the offset of the %% line, or the length of the text
	quiet  bool // ends with a semicolon
}

// chunk is a declaration or statement at the top level of a cell, or a part of a statement's header.
type chunk struct {
	lexemes []lexeme
	keyword token.Token // of a declaration; else ILLEGAL
}

func (c chunk) start() int { return c.lexemes[0].start }
func (c chunk) end() int   { return c.lexemes[len(c.lexemes)-1].end }

// split cuts Go text at its outermost semicolons. It also returns the offset of a bracket
// that closes nothing, or -1.
func split(code string) (chunks []chunk, stray int) {
	var current []lexeme
	depth := 0
	lexemes := slices.DeleteFunc(lex(code), func(l lexeme) bool { return l.token == token.COMMENT })
	for i, l := range lexemes {
		current = append(current, l)
		if closers[l.token] != "" {
			depth++
		} else if isCloser(l.token) {
			depth--
		}
		if depth < 0 {
			return chunks, l.start
		}
		if depth == 0 && l.token == token.SEMICOLON || i == len(lexemes)-1 {
			chunks, current = append(chunks, chunk{current, keywordOf(current)}), nil
		}
	}
	return chunks, -1
}

func keywordOf(lexemes []lexeme) token.Token {
	switch first := lexemes[0].token; first {
	case token.PACKAGE, token.IMPORT, token.CONST, token.TYPE, token.VAR:
		return first
	case token.FUNC:
		rest := lexemes[1:]
		if len(rest) > 0 && rest[0].token == token.IDENT {
			return first
		}
		// After the first brackets, a method has its name and parameters; a function literal does not.
		end := 1
		for end < len(rest) && len(unclosed(rest[:end])) > 0 {
			end++
		}
		if end+1 < len(rest) && rest[end].token == token.IDENT && rest[end+1].token == token.LPAREN {
			return first
		}
	}
	return token.ILLEGAL
}

// updatesItself reports whether c is as `var fleet = fleet.Head(3)`, which no Go file may hold.
func (s *Session) updatesItself(c chunk) bool {
	if len(c.lexemes) < 2 || s.names[c.lexemes[1].text] == nil {
		return false
	}
	for i := 2; i < len(c.lexemes)-1 && c.lexemes[i].token != token.FUNC; i++ {
		if c.lexemes[i].text == c.lexemes[1].text && c.lexemes[i-1].token != token.PERIOD && c.lexemes[i+1].token != token.COLON {
			return true
		}
	}
	return false
}

// parse reads the Go text of a cell, in which declarations and statements may alternate.
// After a syntax error the cell holds what could be read.
func (s *Session) parse(from *source, code string, marker int) (*cell, *Error) {
	c := &cell{source: from, marker: marker, asFile: true}
	chunks, stray := split(code)
	var failure *Error
	if stray >= 0 {
		failure = &Error{Kind: CompileError, Message: "syntax error: unexpected " + code[stray:stray+1], Place: s.placeIn(from, stray)}
		code = code[:stray]
	}
	for _, each := range chunks {
		if each.start() < marker && (each.keyword == token.ILLEGAL || each.keyword == token.VAR && s.updatesItself(each)) {
			c.asFile = false
		}
		c.quiet = each.lexemes[len(each.lexemes)-1].text == ";"
	}
	statements, imports, declarations := []byte(code), []byte(code), []byte(code)
	blank(imports)
	blank(declarations)
	for _, each := range chunks {
		start, end := each.start(), each.end()
		switch {
		case each.keyword == token.PACKAGE:
		case each.keyword == token.IMPORT:
			copy(imports[start:], code[start:end])
		case each.keyword == token.FUNC, each.keyword != token.ILLEGAL && start < marker && (each.keyword != token.VAR || c.asFile):
			copy(declarations[start:], code[start:end])
		default:
			continue
		}
		blank(statements[start:end])
	}
	read := func(prefix string, text []byte, suffix string) *ast.File {
		file, err := s.parseFile(from, prefix, string(text)+suffix)
		if err != nil && (failure == nil || err.Line < failure.Line) {
			failure = err
		}
		return file
	}
	c.imports = read("", imports, "").Imports
	c.declarations = read("", declarations, "").Decls
	c.body = &ast.FuncDecl{Name: ast.NewIdent("_"), Type: &ast.FuncType{Params: &ast.FieldList{}}, Body: &ast.BlockStmt{}}
	if parsed := read("func _() {", statements, "\n}").Decls; len(parsed) > 0 {
		c.body = parsed[0].(*ast.FuncDecl)
	}
	return c, failure
}

func (s *Session) parseFile(from *source, prefix, text string) (*ast.File, *Error) {
	prefix = "package main;" + prefix
	base := token.Pos(s.files.Base())
	file, err := parser.ParseFile(s.files, "", prefix+text, parser.SkipObjectResolution)
	s.origins[s.files.File(base)] = origin{from, len(prefix)}
	list, ok := errors.AsType[scanner.ErrorList](err)
	if !ok {
		return file, nil
	}
	message, offset := list[0].Msg, list[0].Pos.Offset-len(prefix)
	if offset >= len(strings.TrimRight(from.text, " \t\r\n")) && goesOn(from.text) {
		message = "unexpected end of input"
		if lexemes := lex(from.text); len(unclosed(lexemes)) > 0 {
			open := lexemes[slices.Max(unclosed(lexemes))]
			message, offset = "this "+open.text+" is never closed", open.start
		}
	}
	failure := &Error{Kind: CompileError, Message: "syntax error: " + message, Place: s.placeIn(from, offset)}
	return file, failure.addHint()
}

// last returns the expression that ends the cell, or nil.
func (c *cell) last() ast.Expr {
	if list := c.body.Body.List; len(list) > 0 {
		if statement, ok := list[len(list)-1].(*ast.ExprStmt); ok {
			return statement.X
		}
	}
	return nil
}

// IsComplete says whether cell can be run as it stands, and else how to indent its next line.
func (s *Session) IsComplete(cell string) (status Completeness, indent string) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	defer s.scratch()()
	text := s.separate(cell)
	if text.continued || goesOn(text.code) {
		lexemes := lex(text.code)
		if slices.ContainsFunc(lexemes, func(l lexeme) bool { return l.isUnterminated() && l.text[0] == '"' }) {
			return Invalid, ""
		}
		if slices.ContainsFunc(lexemes, lexeme.isUnterminated) {
			return Incomplete, ""
		}
		return Incomplete, strings.Repeat("\t", len(unclosed(lexemes)))
	}
	if _, err := s.parse(&source{text: cell}, text.code, text.marker); err != nil {
		return Invalid, ""
	}
	return Complete, ""
}

// scratch returns a function that forgets the text parsed in the meantime.
func (s *Session) scratch() (forget func()) {
	base := s.files.Base()
	return func() {
		for file := s.files.File(token.Pos(base)); file != nil; file = s.files.File(token.Pos(base)) {
			base = file.Base() + file.Size() + 1
			if _, isCell := s.origins[file]; isCell {
				delete(s.origins, file)
				s.files.RemoveFile(file)
			}
		}
	}
}
