// Package script runs Go interactively: notebook cells, scripts and the REPL.
package script

import (
	"context"
	"errors"
	"fmt"
	"go/constant"
	"go/token"
	"io"
	"os"
	"reflect"
	"regexp"
	"strings"

	"github.com/navarch-go/navarch/display"
	"github.com/navarch-go/navarch/kernel/script/internal/symbols"
	"github.com/traefik/yaegi/interp"
)

// Session holds the imports, declarations and values of the cells run so far.
type Session struct {
	options  Options
	in       *interp.Interpreter
	imported map[string]bool
}

// New starts an empty session.
func New(options Options) (*Session, error) {
	if options.Stdout == nil {
		options.Stdout = os.Stdout
	}
	if options.Stderr == nil {
		options.Stderr = os.Stderr
	}
	s := &Session{options: options, imported: map[string]bool{}}
	s.in = interp.New(interp.Options{Stdout: options.Stdout, Stderr: io.Discard, Args: options.Args})
	exports := interp.Exports{}
	for _, p := range symbols.All() {
		values := map[string]reflect.Value{}
		for _, symbol := range p.Symbols {
			v := reflect.ValueOf(symbol.Value)
			switch symbol.Kind {
			case symbols.Generic:
				continue
			case symbols.Var:
				v = v.Elem()
			case symbols.UntypedInt:
				v = reflect.ValueOf(constant.MakeFromLiteral(fmt.Sprint(symbol.Value), token.INT, 0))
			case symbols.UntypedFloat:
				a, b, fraction := strings.Cut(v.String(), "/")
				c := constant.MakeFromLiteral(a, token.FLOAT, 0)
				if fraction {
					c = constant.BinaryOp(c, token.QUO, constant.MakeFromLiteral(b, token.FLOAT, 0))
				}
				v = reflect.ValueOf(c)
			}
			values[symbol.Name] = v
		}
		exports[p.Path+"/"+p.Name] = values
	}
	if err := s.in.Use(exports); err != nil {
		return nil, err
	}
	for _, path := range []string{"fmt", "math", "github.com/navarch-go/navarch"} {
		if symbols.Find(path) != nil {
			s.imported[`"`+path+`"`] = true
			if _, err := s.in.Eval(`import "` + path + `"`); err != nil {
				return nil, err
			}
		}
	}
	return s, nil
}

// Close gives up the session's hold on package display.
func (s *Session) Close() {}

var importPattern = regexp.MustCompile(`(?m)^import (\([^)]*\)|.*)|^package .*|^#!.*`)

// Run runs one cell. Cancelling ctx interrupts it. A failure is an *Error.
func (s *Session) Run(ctx context.Context, cell string) error {
	var failure error
	defer display.Use(display.Host{Sink: s.options.Sink, Context: ctx, Fail: func(err error) { failure = err; panic(err) }})()
	var parts []string
	for _, path := range regexp.MustCompile(`"[^"]*"`).FindAllString(strings.Join(importPattern.FindAllString(cell, -1), " "), -1) {
		if !s.imported[path] {
			s.imported[path] = true
			parts = append(parts, "import "+path)
		}
	}
	for _, part := range append(parts, regexp.MustCompile(`(?m)^%%.*`).Split(importPattern.ReplaceAllString(cell, ""), -1)...) {
		if _, err := s.in.EvalWithContext(ctx, part); err != nil {
			switch {
			case errors.Is(err, context.Canceled):
				return &Error{Kind: Interrupted, Message: "interrupted", Err: err}
			case failure != nil:
				return &Error{Kind: Failed, Message: failure.Error(), Err: failure}
			}
			return &Error{Kind: CompileError, Message: err.Error()}
		}
	}
	return nil
}

// Complete returns what can be typed at the cursor, a byte offset into cell.
func (s *Session) Complete(cell string, cursor int) Completion {
	return Completion{Start: cursor, End: cursor}
}

// Inspect returns plain-text help on the name at the cursor, a byte offset into cell.
func (s *Session) Inspect(cell string, cursor int) (help string, found bool) { return "", false }

// IsComplete says whether cell can be run as it stands, and else how to indent its next line.
func (s *Session) IsComplete(cell string) (status Completeness, indent string) {
	if strings.Count(cell, "{") > strings.Count(cell, "}") {
		return Incomplete, "\t"
	}
	return Complete, ""
}
