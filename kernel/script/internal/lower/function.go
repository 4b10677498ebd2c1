package lower

import (
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"reflect"
	"slices"
	"strings"

	"github.com/navarch-go/navarch/kernel/script/internal/machine"
)

// function lowers one function. Its text is made of atoms (names of variables and of compiled
// values) and places (an atom followed by dereferences, fields and indexes).
type function struct {
	*Unit
	info      *types.Info
	bindings  bindings
	signature *types.Signature
	target    *machine.Function
	cell      *Cell // set for the statements of the cell itself
	silent    bool  // library code, whose places mean nothing to the user

	declarations, code strings.Builder
	parameters         []string
	places             map[*types.Var]string
	captured           []*types.Var
	count              int

	zeros map[reflect.Type]string
	live  []temporary
	free  map[reflect.Type][]string

	jumps     []jump
	labels    map[string]string
	iterators int // enclosing loops over functions
}

type temporary struct {
	name   string
	layout reflect.Type
}

// value is an expression whose calls have been emitted. Like the compiler, lowering reads
// variables only afterwards: load emits the rest and returns an atom or a place. Call it once.
type value struct {
	typ  types.Type
	load func() string
}

func ready(t types.Type, text string) value { return value{t, func() string { return text }} }

func (u *Unit) newFunction(info *types.Info, b bindings, signature *types.Signature) *function {
	return &function{
		Unit: u, info: info, bindings: b, signature: signature, target: &machine.Function{},
		places: map[*types.Var]string{}, zeros: map[reflect.Type]string{},
		free: map[reflect.Type][]string{}, labels: map[string]string{},
	}
}

func (f *function) line(format string, args ...any) {
	fmt.Fprintf(&f.code, format, args...)
	f.code.WriteByte('\n')
}

func (f *function) fresh(prefix string) string {
	f.count++
	return fmt.Sprint(prefix, f.count)
}

func (f *function) typeOf(e ast.Expr) types.Type { return f.bindings.apply(f.info.TypeOf(e)) }

func (f *function) variableType(v *types.Var) types.Type { return f.bindings.apply(v.Type()) }

// body lowers the function and adds it to the unit.
func (f *function) body(block *ast.BlockStmt) {
	f.mark(block.Pos())
	for _, v := range slices.Insert(slices.Collect(f.signature.Params().Variables()), 0, f.signature.Recv()) {
		if v != nil {
			f.places[v] = f.fresh("a")
			f.parameters = append(f.parameters, f.places[v]+" "+f.typeName(f.layout(f.variableType(v))))
		}
	}
	if f.hasNamedResults() {
		var pointers []operand
		for v := range f.signature.Results().Variables() {
			f.declareVariable(v)
			pointers = append(pointers, f.operand(f.address(f.variable(v))))
		}
		if containsDefer(block) {
			f.helper(func(in []reflect.Value) []reflect.Value {
				machine.AsFrame(in[0]).NameResults(in[1:])
				return nil
			}, append([]operand{frame}, pointers...))
		}
	}
	f.statements(block.List)
	f.finish()
}

func (f *function) hasNamedResults() bool {
	return f.signature.Results().Len() > 0 && f.signature.Results().At(0).Name() != ""
}

func containsDefer(block *ast.BlockStmt) bool {
	for node := range ast.Preorder(block) {
		if _, ok := node.(*ast.DeferStmt); ok {
			return true
		}
	}
	return false
}

func (f *function) finish() *machine.Function {
	parameters := []string{"fr " + f.typeName(frameLayout)}
	for i, v := range f.captured {
		parameters = append(parameters, fmt.Sprintf("c%d %s", i, f.typeName(reflect.PointerTo(f.layout(f.variableType(v))))))
	}
	var results []string
	for i := range f.signature.Results().Len() {
		results = append(results, fmt.Sprintf("r%d %s", i, f.typeName(f.layout(f.variableType(f.signature.Results().At(i))))))
	}
	name := fmt.Sprint("F", len(f.functions))
	f.functions[name] = f.target
	fmt.Fprintf(&f.text, "func %s(%s) (%s) {\nvar nop bool\n%s%sreturn\n}\n",
		name, strings.Join(append(parameters, f.parameters...), ", "), strings.Join(results, ", "), &f.declarations, &f.code)
	return f.target
}

// closure lowers a function literal to a function of its own that takes pointers to what it captures.
func (f *function) closure(literal *ast.FuncLit) value {
	t := f.typeOf(literal)
	inner := f.newFunction(f.info, f.bindings, f.info.TypeOf(literal).(*types.Signature))
	inner.silent = f.silent
	at := f.at
	inner.body(literal.Body)
	f.at = at
	m, code, layout := f.machine, inner.target, f.layout(t)
	if len(inner.captured) == 0 {
		return ready(t, f.symbol(m.Closure(code, layout, nil)))
	}
	var pointers []operand
	for _, v := range inner.captured {
		pointers = append(pointers, f.operand(f.address(f.variable(v))))
	}
	return f.compute(t, func(in []reflect.Value) reflect.Value { return m.Closure(code, layout, in) }, pointers...)
}

// variable returns the place of v, capturing it if it belongs to an enclosing function.
func (f *function) variable(v *types.Var) value {
	t := f.variableType(v)
	if place, ok := f.places[v]; ok {
		return ready(t, place)
	}
	pointer, ok := f.variables[v]
	if !ok {
		if pointer, ok = f.library.Value(v); ok {
			if override := f.host.Override(v.Pkg().Path() + "." + v.Name()); override != nil {
				pointer = reflect.ValueOf(override)
			}
		}
	}
	if ok {
		return ready(t, "*"+f.shared(v, pointer))
	}
	f.places[v] = fmt.Sprint("*c", len(f.captured))
	f.captured = append(f.captured, v)
	return ready(t, f.places[v])
}

// declareVariable gives v new, zeroed storage each time the declaration is reached.
func (f *function) declareVariable(v *types.Var) {
	f.places[v] = f.fresh("v")
	f.line("var %s %s", f.places[v], f.typeName(f.layout(f.variableType(v))))
}

// define declares v with its first value.
func (f *function) define(v *types.Var, first value) {
	text := f.atom(f.convert(first, f.variableType(v)))
	if v.Name() == "_" {
		return
	}
	_, outlives := f.variables[v]
	if !outlives {
		f.declareVariable(v)
	}
	f.line("%s = %s", f.variable(v).load(), text)
	if outlives {
		assigned := f.cell.Assigned
		f.line("%s()", f.symbol(reflect.ValueOf(func() { assigned(v) })))
	}
}

// scoped lowers one statement.
func (f *function) scoped(at token.Pos, lower func()) {
	f.mark(at)
	f.briefly(lower)
}

// briefly frees the temporaries of lower for what follows.
func (f *function) briefly(lower func()) {
	live := len(f.live)
	lower()
	for _, t := range f.live[live:] {
		f.free[t.layout] = append(f.free[t.layout], t.name)
	}
	f.live = f.live[:live]
}

// mark records the place to report if what follows fails.
func (f *function) mark(at token.Pos) {
	if !f.silent {
		f.at = at
		f.line("fr.At = %d", at)
	}
}

func (f *function) temporary(layout reflect.Type) string {
	// yaegi makes a variable read-only once a call has returned a function into it.
	if layout.Kind() == reflect.Func {
		return f.hoisted(layout)
	}
	var name string
	if free := f.free[layout]; len(free) > 0 {
		name, f.free[layout] = free[len(free)-1], free[:len(free)-1]
	} else {
		name = f.hoisted(layout)
	}
	f.live = append(f.live, temporary{name, layout})
	return name
}

func (f *function) hoisted(layout reflect.Type) string {
	name := f.fresh("t")
	fmt.Fprintf(&f.declarations, "var %s %s\n", name, f.typeName(layout))
	return name
}

func (f *function) zero(t types.Type) value {
	layout := f.layout(t)
	if f.zeros[layout] == "" {
		f.zeros[layout] = f.hoisted(layout)
	}
	return ready(t, f.zeros[layout])
}

// set evaluates one operation into a temporary.
func (f *function) set(t types.Type, format string, args ...any) string {
	name := f.temporary(f.layout(t))
	f.line("%s = %s", name, fmt.Sprintf(format, args...))
	return name
}

func isConstant(text string) bool { return strings.HasPrefix(text, "h.") }

// atom evaluates v to a name.
func (f *function) atom(v value) string {
	text := v.load()
	if isConstant(text) || !strings.ContainsAny(text, "*.[") {
		return text
	}
	return f.set(v.typ, "%s", text)
}

// variableAtom is atom for where yaegi would fold or convert a constant.
func (f *function) variableAtom(v value) string {
	text := f.atom(v)
	if isConstant(text) {
		return f.set(v.typ, "%s", text)
	}
	return text
}

// snapshot evaluates v now, so that later assignments do not change it.
func (f *function) snapshot(v value) value {
	if isNil(v.typ) {
		return v
	}
	text := v.load()
	if isConstant(text) || text[0] == 't' && !strings.ContainsAny(text, ".[") {
		return ready(v.typ, text)
	}
	return ready(v.typ, f.set(v.typ, "%s", text))
}

func (f *function) snapshots(values []value) []value {
	for i, v := range values {
		values[i] = f.snapshot(v)
	}
	return values
}

func (f *function) address(place value) value {
	t := types.NewPointer(place.typ)
	return value{t, func() string { return f.set(t, "&%s", place.load()) }}
}

func isNil(t types.Type) bool { return t == types.Typ[types.UntypedNil] }
