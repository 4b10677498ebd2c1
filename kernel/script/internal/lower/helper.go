package lower

import (
	"go/types"
	"reflect"
	"strings"
)

// operand is an atom with its layout.
type operand struct {
	text   string
	layout reflect.Type
}

var frame = operand{"fr", frameLayout}

func (f *function) operand(v value) operand { return operand{f.atom(v), f.layout(v.typ)} }

// invocation is a function and its evaluated arguments, ready to be called, deferred or started.
type invocation struct {
	function operand
	args     []operand // the last is a slice if the function is variadic
	results  []types.Type
}

// prepare makes an invocation of compiled code that has exactly the types of the operands.
func (f *function) prepare(code func([]reflect.Value) []reflect.Value, args []operand, results ...types.Type) invocation {
	var in, out []reflect.Type
	for _, arg := range args {
		in = append(in, arg.layout)
	}
	for _, result := range results {
		out = append(out, f.layout(result))
	}
	layout := reflect.FuncOf(in, out, false)
	return invocation{operand{f.symbol(reflect.MakeFunc(layout, code)), layout}, args, results}
}

func (f *function) invoke(call invocation) []value {
	var args, names []string
	for _, arg := range call.args {
		args = append(args, arg.text)
	}
	text := call.function.text + "(" + strings.Join(args, ", ")
	if call.function.layout.IsVariadic() {
		text += "..."
	}
	var results []value
	for _, t := range call.results {
		names = append(names, f.temporary(f.layout(t)))
		results = append(results, ready(t, names[len(names)-1]))
	}
	if len(names) > 0 {
		text = strings.Join(names, ", ") + " = " + text
	}
	f.line("%s)", text)
	return results
}

// helper calls compiled code.
func (f *function) helper(code func([]reflect.Value) []reflect.Value, args []operand, results ...types.Type) []value {
	return f.invoke(f.prepare(code, args, results...))
}

// compute calls compiled code that has one result.
func (f *function) compute(t types.Type, code func([]reflect.Value) reflect.Value, args ...operand) value {
	return f.helper(oneResult(code), args, t)[0]
}

func oneResult(code func([]reflect.Value) reflect.Value) func([]reflect.Value) []reflect.Value {
	return func(in []reflect.Value) []reflect.Value { return []reflect.Value{code(in)} }
}

func noResult(code func([]reflect.Value)) func([]reflect.Value) []reflect.Value {
	return func(in []reflect.Value) []reflect.Value {
		code(in)
		return nil
	}
}

// later is compute on one value, put off until the result is read.
func (f *function) later(t types.Type, v value, code func(reflect.Value) reflect.Value) value {
	return value{t, func() string {
		return f.compute(t, func(in []reflect.Value) reflect.Value { return code(in[0]) }, f.operand(v)).load()
	}}
}

// withOK returns the two results of a comma-ok expression.
func withOK(v reflect.Value, ok bool) []reflect.Value { return []reflect.Value{v, reflect.ValueOf(ok)} }

// asAny returns v in an interface, even when it is nil.
func asAny(v any) reflect.Value { return reflect.ValueOf(&v).Elem() }
