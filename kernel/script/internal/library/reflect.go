package library

import (
	"fmt"
	"go/constant"
	"go/token"
	"go/types"
	"reflect"
	"strings"

	"github.com/navarch-go/navarch/kernel/script/internal/symbols"
)

func (l *Library) object(p *types.Package, symbol symbols.Symbol) types.Object {
	value := reflect.ValueOf(symbol.Value)
	untyped := func(kind types.BasicKind, v constant.Value) types.Object {
		return types.NewConst(token.NoPos, p, symbol.Name, types.Typ[kind], v)
	}
	switch symbol.Kind {
	case symbols.Func:
		function := types.NewFunc(token.NoPos, p, symbol.Name, l.signature(nil, value.Type(), 0))
		l.values[function] = value
		return function
	case symbols.Var:
		variable := types.NewVar(token.NoPos, p, symbol.Name, l.typeOf(value.Type().Elem()))
		l.values[variable] = value
		return variable
	case symbols.Type:
		t := l.typeOf(value.Type().Elem())
		if named, ok := t.(*types.Named); ok && named.Obj().Pkg() == p && named.Obj().Name() == symbol.Name {
			return named.Obj()
		}
		return types.NewTypeName(token.NoPos, p, symbol.Name, t)
	case symbols.UntypedBool:
		return untyped(types.UntypedBool, constantOf(value))
	case symbols.UntypedText:
		return untyped(types.UntypedString, constantOf(value))
	case symbols.UntypedRune:
		return untyped(types.UntypedRune, constantOf(value))
	case symbols.UntypedInt:
		return untyped(types.UntypedInt, constant.MakeFromLiteral(fmt.Sprint(symbol.Value), token.INT, 0))
	case symbols.UntypedFloat:
		numerator, denominator, isFraction := strings.Cut(value.String(), "/")
		number := constant.MakeFromLiteral(numerator, token.FLOAT, 0)
		if isFraction {
			number = constant.BinaryOp(number, token.QUO, constant.MakeFromLiteral(denominator, token.FLOAT, 0))
		}
		return untyped(types.UntypedFloat, number)
	}
	return types.NewConst(token.NoPos, p, symbol.Name, l.typeOf(value.Type()), constantOf(value))
}

func constantOf(v reflect.Value) constant.Value {
	switch {
	case v.CanInt():
		return constant.MakeInt64(v.Int())
	case v.CanUint():
		return constant.MakeUint64(v.Uint())
	case v.CanFloat():
		return constant.MakeFloat64(v.Float())
	case v.Kind() == reflect.Bool:
		return constant.MakeBool(v.Bool())
	}
	return constant.MakeString(v.String())
}

// typeOf describes a compiled type.
func (l *Library) typeOf(t reflect.Type) types.Type {
	if known := l.types[t]; known != nil {
		return known
	}
	var described types.Type
	switch isIterator := t.PkgPath() == "iter"; {
	case t == reflect.TypeFor[error]():
		described = types.Universe.Lookup("error").Type()
	case t == reflect.TypeFor[any]():
		described = types.Universe.Lookup("any").Type()
	case t.PkgPath() == "" || isIterator: // unnamed, an iterator suits the iter.Seq of the source packages
		described = l.structure(t)
	default:
		return l.named(t)
	}
	l.types[t], l.layouts[described] = described, t
	return described
}

func (l *Library) named(t reflect.Type) *types.Named {
	packageName, _, _ := strings.Cut(t.String(), ".")
	p := l.compiledPackage(t.PkgPath(), packageName)
	named := types.NewNamed(types.NewTypeName(token.NoPos, p, t.Name(), nil), nil, nil)
	l.types[t], l.layouts[named] = named, t
	named.SetUnderlying(l.structure(t))
	if t.Kind() == reflect.Struct {
		l.layouts[named.Underlying()] = t
	}
	if t.Kind() == reflect.Interface {
		return named
	}
	for method := range reflect.PointerTo(t).Methods() {
		var receiver types.Type = named
		if _, onValue := t.MethodByName(method.Name); !onValue {
			receiver = types.NewPointer(named)
		}
		signature := l.signature(types.NewParam(token.NoPos, p, "", receiver), method.Type, 1)
		named.AddMethod(types.NewFunc(token.NoPos, p, method.Name, signature))
	}
	return named
}

// structure describes the type that underlies t.
func (l *Library) structure(t reflect.Type) types.Type {
	switch t.Kind() {
	case reflect.Pointer:
		return types.NewPointer(l.typeOf(t.Elem()))
	case reflect.Slice:
		return types.NewSlice(l.typeOf(t.Elem()))
	case reflect.Array:
		return types.NewArray(l.typeOf(t.Elem()), int64(t.Len()))
	case reflect.Map:
		return types.NewMap(l.typeOf(t.Key()), l.typeOf(t.Elem()))
	case reflect.Chan:
		directions := map[reflect.ChanDir]types.ChanDir{reflect.SendDir: types.SendOnly, reflect.RecvDir: types.RecvOnly}
		return types.NewChan(directions[t.ChanDir()], l.typeOf(t.Elem()))
	case reflect.Func:
		return l.signature(nil, t, 0)
	case reflect.Struct:
		return l.fields(t)
	case reflect.Interface:
		var methods []*types.Func
		for method := range t.Methods() {
			if method.IsExported() { // reflection does not list the others for a concrete type
				methods = append(methods, types.NewFunc(token.NoPos, nil, method.Name, l.signature(nil, method.Type, 0)))
			}
		}
		return types.NewInterfaceType(methods, nil).Complete()
	case reflect.UnsafePointer:
		return types.Typ[types.UnsafePointer]
	}
	return types.Universe.Lookup(t.Kind().String()).Type()
}

// fields describes a struct. Of a hidden field only its comparability matters, and leaving
// out its type keeps the insides of every package from being loaded.
func (l *Library) fields(t reflect.Type) *types.Struct {
	var fields []*types.Var
	var tags []string
	for field := range t.Fields() {
		var owner *types.Package
		if !field.IsExported() {
			owner = l.compiledPackage(field.PkgPath, Name(field.PkgPath))
		}
		var fieldType types.Type
		switch {
		case field.IsExported() || field.Anonymous:
			fieldType = l.typeOf(field.Type)
		case field.Type.Comparable():
			fieldType = types.Typ[types.Uintptr]
		default:
			fieldType = types.NewSlice(types.Typ[types.Uintptr])
		}
		fields = append(fields, types.NewField(token.NoPos, owner, field.Name, fieldType, field.Anonymous))
		tags = append(tags, string(field.Tag))
	}
	return types.NewStruct(fields, tags)
}

// signature describes a function, leaving out the first skip parameters.
func (l *Library) signature(receiver *types.Var, t reflect.Type, skip int) *types.Signature {
	var parameters, results []*types.Var
	for i := skip; i < t.NumIn(); i++ {
		parameters = append(parameters, types.NewParam(token.NoPos, nil, "", l.typeOf(t.In(i))))
	}
	for result := range t.Outs() {
		results = append(results, types.NewParam(token.NoPos, nil, "", l.typeOf(result)))
	}
	return types.NewSignatureType(receiver, nil, nil, types.NewTuple(parameters...), types.NewTuple(results...), t.IsVariadic())
}
