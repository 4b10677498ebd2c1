package machine

import (
	"fmt"
	"reflect"
)

// EncodingMethods are the methods that the encoding packages look for.
var EncodingMethods = []string{
	"MarshalJSON", "UnmarshalJSON", "MarshalText", "UnmarshalText", "MarshalXML", "UnmarshalXML",
	"MarshalBinary", "UnmarshalBinary", "GobEncode", "GobDecode",
}

// Export returns v for a compiled package that examines it by reflection: without its type's name
// and methods, and sharing its memory. It fails if the package would have called one of the methods.
func Export(v any, to string, methods []string) (any, error) {
	o, ok := AsObject(v)
	if !ok {
		return v, nil
	}
	view, obstacle := o.Type.view(methods)
	if obstacle != "" {
		return nil, &UnsupportedError{What: fmt.Sprintf("passing %s to package %s (%s)", o.Type.Name, to, obstacle)}
	}
	return Reinterpret(o.value(), view).Interface(), nil
}

// view returns the layout with the fields' own names, so that unexported fields are unexported.
func (t *Type) view(methods []string) (view reflect.Type, obstacle string) {
	if t.Native || t.Layout.Kind() == reflect.Interface {
		return t.Layout, ""
	}
	for _, name := range methods {
		if t.methodSet()[name] != nil || t.Pointer != nil && t.Pointer.methodSet()[name] != nil {
			return nil, "it would not see the method " + name + " of " + t.Name
		}
	}
	var key, elem reflect.Type
	if t.Key != nil {
		if key, obstacle = t.Key.view(methods); obstacle != "" {
			return nil, obstacle
		}
	}
	if t.Elem != nil {
		if elem, obstacle = t.Elem.view(methods); obstacle != "" {
			return nil, obstacle
		}
	}
	switch t.Layout.Kind() {
	case reflect.Pointer:
		return reflect.PointerTo(elem), ""
	case reflect.Slice:
		return reflect.SliceOf(elem), ""
	case reflect.Array:
		return reflect.ArrayOf(t.Layout.Len(), elem), ""
	case reflect.Map:
		return reflect.MapOf(key, elem), ""
	case reflect.Struct:
		return t.structView(methods)
	}
	return t.Layout, ""
}

func (t *Type) structView(methods []string) (reflect.Type, string) {
	fields := make([]reflect.StructField, len(t.Fields))
	for i, field := range t.Fields {
		stored := t.Layout.Field(i)
		fields[i] = reflect.StructField{Name: field.Name, Type: stored.Type, Tag: stored.Tag}
		if !field.Exported && !field.Embedded {
			fields[i].PkgPath = "main"
			continue
		}
		if stored.Type != field.Type.Layout {
			return nil, t.Name + " is a recursive type"
		}
		view, obstacle := field.Type.view(methods)
		if obstacle != "" {
			return nil, obstacle
		}
		isStruct := view.Kind() == reflect.Struct || view.Kind() == reflect.Pointer && view.Elem().Kind() == reflect.Struct
		switch fields[i].Type = view; {
		case field.Embedded && isStruct:
			if view.NumMethod() > 0 {
				return nil, t.Name + " embeds " + field.Type.Name
			}
			fields[i].Anonymous = true
			if !field.Exported {
				fields[i].Name = "X" + field.Name // reflect cannot embed an unexported name
			}
		case !field.Exported:
			fields[i].PkgPath = "main"
		}
	}
	return reflect.StructOf(fields), ""
}

// DeepEqual is reflect.DeepEqual. It fails for a recursive type, whose links reflection cannot follow.
func DeepEqual(a, b any) (bool, error) {
	if o, ok := AsObject(a); ok && o.Type.isRecursive() {
		return false, &UnsupportedError{What: "reflect.DeepEqual on the recursive type " + o.Type.Name}
	}
	return reflect.DeepEqual(a, b), nil
}

func (t *Type) isRecursive() bool {
	if t == nil {
		return false
	}
	for i, field := range t.Fields {
		if t.Layout.Field(i).Type != field.Type.Layout || field.Type.isRecursive() {
			return true
		}
	}
	return t.Key.isRecursive() || t.Elem.isRecursive()
}

// Bare returns v without its type, for compiled code that only moves its elements about.
func Bare(v any) any {
	if o, ok := AsObject(v); ok {
		return o.Value
	}
	return v
}
