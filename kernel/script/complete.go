package script

import (
	"go/token"
	"go/types"
	"maps"
	"slices"
	"strings"
	"unicode"

	"github.com/navarch-go/navarch/kernel/script/internal/library"
	"github.com/navarch-go/navarch/table"
)

func isNamePart(r rune) bool { return r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r) }

// Complete returns what can be typed at the cursor, a byte offset into cell.
func (s *Session) Complete(cell string, cursor int) Completion {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	defer s.scratch()()
	cursor = max(0, min(cursor, len(cell)))
	start, matches := s.candidates(cell, cursor)
	typed := strings.ToLower(cell[start:cursor])
	matches = slices.DeleteFunc(matches, func(m Match) bool { return !strings.HasPrefix(strings.ToLower(m.Text), typed) })
	exact := slices.DeleteFunc(slices.Clone(matches), func(m Match) bool { return !strings.HasPrefix(m.Text, cell[start:cursor]) })
	if len(exact) > 0 {
		matches = exact
	}
	slices.SortStableFunc(matches, func(a, b Match) int { return strings.Compare(a.Text, b.Text) })
	return Completion{start, cursor, slices.CompactFunc(matches, func(a, b Match) bool { return a.Text == b.Text })}
}

// candidates returns where the word at the cursor starts, and all that could stand there.
func (s *Session) candidates(cell string, cursor int) (start int, matches []Match) {
	text := s.separate(cell[:cursor])
	if n := len(text.commands); n > 0 && text.commands[n-1].offset+len(text.commands[n-1].text) == cursor {
		for _, name := range commandNames {
			matches = append(matches, Match{Text: name, Kind: "command"})
		}
		return text.commands[n-1].offset, matches
	}
	lexemes := slices.DeleteFunc(lex(text.code), func(l lexeme) bool { return l.text == "" })
	if n := len(lexemes); n > 0 && lexemes[n-1].end == cursor {
		switch last := lexemes[n-1]; {
		case last.token == token.STRING && last.isUnterminated() && inImport(text.code):
			for _, path := range library.Paths() {
				matches = append(matches, Match{Text: path, Kind: "package"})
			}
			return last.start + 1, matches
		case last.token == token.STRING && last.isUnterminated():
			return last.start + 1, s.columns()
		case last.token == token.COMMENT || last.token.IsLiteral() && last.token != token.IDENT:
			return cursor, nil
		}
	}
	start = len(strings.TrimRightFunc(cell[:cursor], isNamePart))
	const placeholder = "_cursor"
	k, name, selector := s.analyse(cell[:start]+placeholder+strings.TrimLeftFunc(cell[cursor:], isNamePart), start, start+len(placeholder))
	switch {
	case name == nil:
		return start, nil
	case selector != nil:
		for _, member := range s.members(k, selector.X) {
			matches = append(matches, matchFor(member))
		}
		return start, matches
	}
	for _, field := range k.literalFields(name) {
		matches = append(matches, matchFor(field))
	}
	for _, object := range s.visible(k, name.Pos()) {
		if object.Name() != placeholder {
			matches = append(matches, matchFor(object))
		}
	}
	for keyword := token.BREAK; keyword <= token.VAR; keyword++ {
		matches = append(matches, Match{Text: keyword.String(), Kind: "keyword"})
	}
	return start, matches
}

func inImport(code string) bool {
	chunks, _ := split(code)
	return len(chunks) > 0 && chunks[len(chunks)-1].keyword == token.IMPORT
}

// columns lists the registered columns, and those of the session's tables.
func (s *Session) columns() []Match {
	var matches []Match
	for _, spec := range table.Specs() {
		matches = append(matches, Match{Text: spec.Name, Kind: "column", Detail: spec.Heading()})
	}
	for _, name := range slices.Sorted(maps.Keys(s.names)) {
		if t := s.tableIn(s.names[name].object); t != nil {
			for _, column := range t.Names() {
				matches = append(matches, Match{Text: column, Kind: "column", Detail: "a column of " + name})
			}
		}
	}
	return matches
}

// tableIn returns the table that a session variable holds, unless it has failed.
func (s *Session) tableIn(object types.Object) *table.Table {
	v, ok := object.(*types.Var)
	if !ok {
		return nil
	}
	if t, ok := s.program.Value(v).(*table.Table); ok && t != nil && t.Err() == nil {
		return t
	}
	return nil
}

func matchFor(object types.Object) Match {
	match := Match{Text: object.Name(), Kind: "function"}
	switch object := object.(type) {
	case *types.PkgName:
		match.Kind, match.Detail = "package", object.Imported().Path()
	case *types.TypeName:
		match.Kind = "type"
	case *types.Func:
		if match.Detail = signatureOf(object); object.Signature().Recv() != nil {
			match.Kind = "method"
		}
	case *types.Const, *types.Nil:
		match.Kind, match.Detail = "constant", types.TypeString(object.Type(), byName)
	case *types.Var:
		if match.Kind, match.Detail = "variable", types.TypeString(object.Type(), byName); object.IsField() {
			match.Kind = "field"
		}
	}
	return match
}
