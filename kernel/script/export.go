package script

import (
	"reflect"
	"strings"

	"github.com/navarch-go/navarch/display"
	"github.com/navarch-go/navarch/kernel/script/internal/machine"
	"github.com/navarch-go/navarch/kernel/script/internal/symbols"
	"github.com/navarch-go/navarch/table"
)

// Exporter implements lower.Host. A function that only stores or prints an argument of type any
// can take a value of an interpreted type as it is. One that reflects on it needs it unwrapped.
func (h *host) Exporter(path, function string) func(any) any {
	compiled := symbols.Find(path)
	if compiled == nil {
		return nil
	}
	unwrapped := func(methodsSought ...string) func(any) any {
		return func(v any) any { return h.must(machine.Export(v, compiled.Name, methodsSought)) }
	}
	switch family, _, _ := strings.Cut(path, "/"); {
	case path == "fmt" && strings.Contains(strings.ToLower(function), "scan"):
		return unwrapped("Scan")
	case family == "fmt", family == "log", family == "errors", family == "container", family == "sync", family == "context",
		path == "reflect" && function == "DeepEqual", compiled.Name == "navarch" && function == "Show":
		return nil
	case path == "sort", path == "runtime":
		return machine.Bare
	case path == "reflect":
		return h.onlyCompiled
	case family == "encoding":
		return unwrapped(machine.EncodingMethods...)
	case compiled.Name == "template":
		return unwrapped("String", "Error", "Format")
	case compiled.Name == "navarch" || compiled.Name == "table":
		return h.cells
	}
	return unwrapped()
}

func (h *host) must(v any, err error) any {
	if err != nil {
		h.machine.Stop(err)
	}
	return v
}

func (h *host) onlyCompiled(v any) any {
	if o, ok := machine.AsObject(v); ok {
		h.machine.Stop(&machine.UnsupportedError{What: "reflection on " + o.Type.Name + " (fmt's %T gives the name of a type)"})
	}
	return v
}

// as returns an interpreted value as the first of the interfaces that it implements.
func (h *host) as(o machine.Object, interfaces ...reflect.Type) (any, bool) {
	for _, t := range interfaces {
		if v, ok := h.machine.Assert(o, machine.NativeType(t)); ok {
			return v.Interface(), true
		}
	}
	return nil, false
}

func (h *host) cells(v any) any {
	if o, isObject := machine.AsObject(v); isObject {
		if frame, ok := h.as(o, reflect.TypeFor[table.Frame]()); ok {
			return frame
		}
	}
	return h.must(machine.ExportCells(v))
}

// showable returns v in the form in which navarch.Show knows what it is.
func (h *host) showable(v any) any {
	o, isObject := machine.AsObject(v)
	if !isObject {
		return v
	}
	known, ok := h.as(o, reflect.TypeFor[display.Picture](), reflect.TypeFor[display.Rich](),
		reflect.TypeFor[display.Item](), reflect.TypeFor[table.Frame]())
	if ok {
		return known
	}
	if layout := o.Type.Layout; layout.Kind() == reflect.Slice && layout.Elem().Kind() == reflect.Struct {
		if rows, err := machine.ExportCells(v); err == nil {
			if t := table.From(rows); t.Err() == nil && len(t.Names()) > 0 {
				return t
			}
		}
	}
	return v
}
