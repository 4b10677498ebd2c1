package machine

import (
	"encoding/json"
	"fmt"
	"maps"
	"reflect"
	"slices"

	"github.com/navarch-go/navarch/kernel/script/internal/symbols"
)

// Object is a value of an interpreted type inside an interface. Equal values make equal Objects.
type Object struct {
	Type  *Type
	Value any // in Type.Layout
}

// Redirected is a stand-in that Machine.Redirect gave for a compiled value.
type Redirected interface{ Original() any }

// Proxied returns o itself, as the proxies that wrap it do.
func (o Object) Proxied() symbols.Target { return o }

// Method returns the named method, bound to the value, or nil.
func (o Object) Method(name string) any {
	if o.Type.methodSet()[name] == nil {
		return nil
	}
	return o.Type.Bind(o.value(), name).Interface()
}

func (o Object) value() reflect.Value { return reflect.ValueOf(o.Value) }

// MarshalJSON serves objects that lie inside a compiled container, such as a map[string]any.
func (o Object) MarshalJSON() ([]byte, error) {
	exported, err := Export(o, "encoding/json", EncodingMethods)
	if err != nil {
		return nil, err
	}
	return json.Marshal(exported)
}

// errorObject is an Object with an Error method. It forwards what package errors looks for.
type errorObject struct{ Object }

func (e errorObject) Error() string { return e.Method("Error").(func() string)() }

func (e errorObject) Is(target error) bool {
	return has[func(error) bool](e.Type, "Is") && e.Method("Is").(func(error) bool)(target)
}

func (e errorObject) As(target any) bool {
	return has[func(any) bool](e.Type, "As") && e.Method("As").(func(any) bool)(target)
}

type wrappingObject struct{ errorObject }

func (e wrappingObject) Unwrap() error { return e.Method("Unwrap").(func() error)() }

type joiningObject struct{ errorObject }

func (e joiningObject) Unwrap() []error { return e.Method("Unwrap").(func() []error)() }

// AsObject returns the interpreted value that v holds, if it holds one.
func AsObject(v any) (Object, bool) {
	if proxy, ok := v.(interface{ Proxied() symbols.Target }); ok {
		return proxy.Proxied().(Object), true
	}
	return Object{}, false
}

// Box returns v, of type t, as the empty interface holds it.
func Box(t *Type, v reflect.Value) any {
	if t.Native || t.Layout.Kind() == reflect.Interface {
		return Plain(v.Interface())
	}
	return Object{t, v.Interface()}.boxed()
}

func (o Object) boxed() any {
	switch {
	case !has[func() string](o.Type, "Error"):
		return o
	case has[func() error](o.Type, "Unwrap"):
		return wrappingObject{errorObject{o}}
	case has[func() []error](o.Type, "Unwrap"):
		return joiningObject{errorObject{o}}
	}
	return errorObject{o}
}

// Plain returns the content of any interface as the empty interface holds it.
func Plain(v any) any {
	if o, ok := AsObject(v); ok {
		return o.boxed()
	}
	if redirected, ok := v.(Redirected); ok {
		return redirected.Original()
	}
	return v
}

// Wrap stores a boxed value in an interface of the target type.
func (m *Machine) Wrap(v any, target *Type) reflect.Value {
	result := reflect.New(target.Layout).Elem()
	if v == nil {
		return result
	}
	if target.Layout.NumMethod() > 0 || len(target.methodSet()) > 0 {
		v = m.Redirect(v)
	}
	o, isObject := AsObject(v)
	if target.Layout.NumMethod() == 0 || target.Layout == reflect.TypeFor[error]() ||
		!isObject && reflect.TypeOf(v).Implements(target.Layout) {
		result.Set(reflect.ValueOf(v))
		return result
	}
	zero, ok := findProxy(target.Layout)
	if !ok || !isObject {
		m.Stop(&UnsupportedError{What: fmt.Sprintf("using %s as %s", TypeName(v), target.Name)})
	}
	proxy := reflect.New(reflect.TypeOf(zero.Value)).Elem()
	proxy.Field(0).Set(reflect.ValueOf(symbols.Proxy{Target: o}))
	result.Set(proxy)
	return result
}

func findProxy(t reflect.Type) (symbols.Symbol, bool) {
	if p := symbols.Find(t.PkgPath()); p != nil {
		return p.Proxy(t.Name())
	}
	return symbols.Symbol{}, false
}

// TypeName returns the name of the type of v's content, as %T prints it.
func TypeName(v any) string {
	if o, ok := AsObject(v); ok {
		return o.Type.Name
	}
	return fmt.Sprintf("%T", Plain(v))
}

// Assert is the expression v.(t) in its two-value form.
func (m *Machine) Assert(v any, t *Type) (reflect.Value, bool) {
	v = Plain(v)
	o, isObject := AsObject(v)
	switch {
	case v == nil:
	case t.Layout.Kind() == reflect.Interface:
		if missingMethod(v, t) == "" {
			return m.Wrap(v, t), true
		}
	case isObject && o.Type == t:
		return o.value(), true
	case !isObject && t.Native && reflect.TypeOf(v) == t.Layout:
		return reflect.ValueOf(v), true
	}
	return reflect.Zero(t.Layout), false
}

// MustAssert is the expression v.(t), where from names the interface type of v.
func (m *Machine) MustAssert(v any, from string, t *Type) reflect.Value {
	result, ok := m.Assert(v, t)
	switch isInterface := t.Layout.Kind() == reflect.Interface; {
	case ok:
		return result
	case v == nil && isInterface:
		panic(fault("interface conversion: interface is nil, not " + t.Name))
	case v == nil:
		panic(fault(fmt.Sprintf("interface conversion: %s is nil, not %s", from, t.Name)))
	case isInterface:
		panic(fault(fmt.Sprintf("interface conversion: %s is not %s: missing method %s", TypeName(v), t.Name, missingMethod(Plain(v), t))))
	}
	panic(fault(fmt.Sprintf("interface conversion: %s is %s, not %s", from, TypeName(v), t.Name)))
}

// missingMethod names a method of the interface t that v lacks, or returns "".
func missingMethod(v any, t *Type) string {
	o, isObject := AsObject(v)
	wanted := t.methodSet()
	if t.Native {
		if !isObject && reflect.TypeOf(v).Implements(t.Layout) {
			return ""
		}
		wanted = map[string]*Method{}
		for method := range t.Layout.Methods() {
			wanted[method.Name] = &Method{Layout: method.Type, Native: true}
		}
	}
	for _, name := range slices.Sorted(maps.Keys(wanted)) {
		var found *Method
		if isObject {
			found = o.Type.methodSet()[name]
		} else if method := reflect.ValueOf(v).MethodByName(name); method.IsValid() {
			found = &Method{Layout: method.Type(), Native: true}
		}
		want := wanted[name]
		if found == nil || found.Layout != want.Layout || found.Native != want.Native || !want.Native && found.Identity != want.Identity {
			return name
		}
	}
	return ""
}

// ErrorsAs is errors.As for a target that points to a variable of an interpreted type.
func (m *Machine) ErrorsAs(err error, target Object) bool {
	if target.Type.Layout.Kind() != reflect.Pointer || target.value().IsNil() {
		panic("errors: target must be a non-nil pointer")
	}
	wanted := target.Type.Elem
	if wanted.Layout.Kind() != reflect.Interface && !has[func() string](wanted, "Error") {
		panic("errors: *target must be interface or implement error")
	}
	if found, ok := m.Assert(err, wanted); ok {
		target.value().Elem().Set(found)
		return true
	}
	tree := any(err)
	if custom, ok := tree.(interface{ As(any) bool }); ok && custom.As(target) {
		return true
	}
	switch tree := tree.(type) {
	case interface{ Unwrap() error }:
		return m.ErrorsAs(tree.Unwrap(), target)
	case interface{ Unwrap() []error }:
		return slices.ContainsFunc(tree.Unwrap(), func(inner error) bool { return m.ErrorsAs(inner, target) })
	}
	return false
}
