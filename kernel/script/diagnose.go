package script

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"maps"
	"slices"
	"strings"

	"github.com/navarch-go/navarch/internal/suggest"
	"github.com/navarch-go/navarch/kernel/script/internal/library"
	"github.com/navarch-go/navarch/kernel/script/internal/machine"
)

const (
	seeGoNB    = "\n(GoNB, the \"navarch-gonb\" kernel, compiles cells and has no such limit.)"
	mostErrors = 10
)

func (s *Session) unsupported(what string, pos token.Pos) *Error {
	return &Error{Kind: Unsupported, Message: "the interpreter does not support " + what + seeGoNB, Place: s.place(pos)}
}

func interrupted(cause error) *Error {
	return &Error{Kind: Interrupted, Message: "interrupted", Err: cause}
}

// compileError reports the errors of a checked cell in the order of the text, or returns nil.
func (s *Session) compileError(k *checked) *Error {
	var list []*Error
	for _, err := range k.errors {
		list = append(list, s.explain(k, err).addHint())
	}
	if len(list) == 0 {
		return nil
	}
	slices.SortStableFunc(list, func(a, b *Error) int { return cmp.Or(a.Line-b.Line, a.Column-b.Column) })
	list = slices.CompactFunc(list, func(a, b *Error) bool { return a.Place == b.Place })
	list[0].More = list[1:min(len(list), mostErrors)]
	return list[0]
}

// explain adds to the compiler's message what the session knows about a name that is not defined.
func (s *Session) explain(k *checked, err types.Error) *Error {
	result := &Error{Kind: CompileError, Message: err.Msg, Place: s.place(err.Pos)}
	if !strings.Contains(err.Msg, "undefined") || strings.Contains(err.Msg, "but does have") || strings.Contains(err.Msg, "but have") {
		return result
	}
	name, selector := k.identifierAt(err.Pos)
	if name == nil {
		return result
	}
	if selector != nil {
		if imported := k.packageOf(selector.X); imported != nil && library.IsGeneric(imported, name.Name) {
			return s.unsupported(imported.Name()+"."+name.Name+", which is generic", selector.Pos())
		}
		var members []string
		for _, member := range s.members(k, selector.X) {
			members = append(members, member.Name())
		}
		result.Message += suggest.DidYouMean(name.Name, members)
		return result
	}
	lost := k.lost[name.Name]
	if e := s.names[name.Name]; e != nil && lost == "" {
		lost = e.lost
	}
	if paths := pathsNamed(name.Name); lost != "" {
		result.Message = name.Name + " cannot be used: " + lost
	} else if len(paths) > 0 && k.isSelectedFrom(name) {
		result.Message += fmt.Sprintf("; add import %q", paths[0])
	} else if member := s.inPackageMath(name.Name, result.Place); member != "" {
		result.Message += fmt.Sprintf("; did you mean %q?", member)
	} else if len(name.Name) > 2 {
		result.Message += suggest.DidYouMean(name.Name, slices.Sorted(maps.Keys(s.visible(k, name.Pos()))))
	}
	return result
}

// nodes visits the syntax of the cell itself.
func (k *checked) nodes(yield func(ast.Node) bool) {
	for _, declaration := range append(slices.Clip(k.declarations), k.body) {
		for node := range ast.Preorder(declaration) {
			if !yield(node) {
				return
			}
		}
	}
}

// identifierAt returns the identifier that starts at pos, and the selector that it ends, if any.
func (k *checked) identifierAt(pos token.Pos) (*ast.Ident, *ast.SelectorExpr) {
	for node := range k.nodes {
		if selector, ok := node.(*ast.SelectorExpr); ok && selector.Sel.Pos() == pos {
			return selector.Sel, selector
		}
		if name, ok := node.(*ast.Ident); ok && name.Pos() == pos {
			return name, nil
		}
	}
	return nil, nil
}

func (k *checked) isSelectedFrom(name *ast.Ident) bool {
	for node := range k.nodes {
		if selector, ok := node.(*ast.SelectorExpr); ok && selector.X == name {
			return true
		}
	}
	return false
}

// exit is the cause of a failure by os.Exit.
type exit int

func (e exit) Error() string { return fmt.Sprint("exit status ", int(e)) }

// runError reports a failure at run time. os.Exit(0) is none.
func (s *Session) runError(failure *machine.Failure) *Error {
	if failure == nil || errors.Is(failure.Cause, exit(0)) {
		return nil
	}
	result := &Error{Kind: Failed, Err: failure.Cause}
	if failure.Cause == nil {
		result.Kind, result.Message = Panicked, "panic: "+s.describePanic(failure)
		result.Err, _ = failure.Value.(error)
	} else if failure.Interrupted {
		return interrupted(failure.Cause)
	} else if unsupported, ok := errors.AsType[*machine.UnsupportedError](failure.Cause); ok {
		result = s.unsupported(unsupported.What, token.NoPos)
	} else if status, ok := errors.AsType[exit](failure.Cause); ok {
		result.Kind, result.Message, result.Status = Exited, status.Error(), int(status)
	} else {
		result.Message = failure.Cause.Error()
	}
	for _, pos := range slices.Compact(failure.Trace()) {
		if result.Line == 0 {
			result.Place = s.place(pos)
		} else {
			result.Callers = append(result.Callers, s.place(pos))
		}
	}
	return result
}

// describePanic runs on the machine, because the value's Error method may be interpreted.
func (s *Session) describePanic(failure *machine.Failure) string {
	if _, isObject := machine.AsObject(failure.Value); !isObject {
		return failure.Error()
	}
	ctx, cancel := context.WithTimeout(context.Background(), patience)
	defer cancel()
	text := make(chan string, 1)
	if s.machine.Run(ctx, func() { text <- failure.Error() }) != nil {
		s.revive()
		return machine.TypeName(failure.Value)
	}
	return <-text
}

// warn prints a warning, with the line that it concerns if pos is valid.
func (s *Session) warn(message string, pos token.Pos) {
	s.host.stderr.say((&Error{Message: "warning: " + message, Place: s.place(pos)}).Error() + "\n")
}
