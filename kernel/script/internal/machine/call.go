package machine

import (
	"bytes"
	"fmt"
	"go/token"
	"reflect"
	"runtime"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
)

// MaxDepth is the deepest recursion allowed, well short of overflowing Go's own stack.
const MaxDepth = 10_000

// Function is an interpreted function whose body can be replaced.
type Function struct {
	body atomic.Pointer[body]
}

type body struct {
	code    reflect.Value // takes a *Frame, pointers to the captured variables, then the arguments
	missing error
}

// Define gives the function its code.
func (f *Function) Define(code reflect.Value) { f.body.Store(&body{code: code}) }

// Retire makes further calls fail with the reason.
func (f *Function) Retire(reason error) { f.body.Store(&body{missing: reason}) }

// Frame is one call of an interpreted function.
type Frame struct {
	At int // the token.Pos reached, which the code keeps current

	machine   *Machine
	life      *life
	deferred  []func()
	results   []reflect.Value // pointers to named results, which deferred calls may change
	iterators []func()        // stops each open range over a function
	offer     *unwinding      // set when this call was deferred and there is a panic to recover
}

type unwinding struct{ failure *Failure }

// Closure returns f as a Go function of the given type.
func (m *Machine) Closure(f *Function, signature reflect.Type, captured []reflect.Value) reflect.Value {
	return reflect.MakeFunc(signature, func(args []reflect.Value) []reflect.Value {
		return m.call(f, signature, captured, args)
	})
}

//go:noinline
func (m *Machine) call(f *Function, signature reflect.Type, captured, args []reflect.Value) []reflect.Value {
	frame := &Frame{machine: m, life: m.life.Load()}
	frame.Tick()
	defer m.depth.Add(-1)
	if depth := m.depth.Add(1); depth > MaxDepth && depth%1024 == 1 && callsOnStack(MaxDepth) == MaxDepth {
		m.Stop(fmt.Errorf("stack overflow: more than %d nested calls; does the recursion ever end?", MaxDepth))
	}
	if m.panicking.Load() > 0 {
		if offer, ok := m.offers.LoadAndDelete(goroutine()); ok {
			frame.offer = offer.(*unwinding)
		}
	}
	body := f.body.Load()
	if body.missing != nil {
		m.Stop(body.missing)
	}
	defer frame.abandon()
	var results []reflect.Value
	failure := attempt(func() {
		results = body.code.Call(slices.Concat([]reflect.Value{reflect.ValueOf(frame)}, captured, args))
		frame.CloseIterators(0)
	})
	if failure != nil || len(frame.deferred) > 0 {
		frame.finish(failure)
		return frame.finalResults(signature, results)
	}
	return results
}

// attempt recovers fully before the panic is raised again, which keeps unwinding linear in depth.
func attempt(action func()) (failure *Failure) {
	defer func() {
		switch value := recover().(type) {
		case nil:
		case *Failure:
			failure = value
		default:
			failure = &Failure{Value: asCompiled(value)}
		}
	}()
	action()
	return nil
}

// finish runs the deferred calls, and passes on a failure that none of them recovers.
func (f *Frame) finish(failure *Failure) {
	state := &unwinding{failure}
	counted := false
	for {
		if state.failure != nil && !counted {
			counted = true
			f.machine.panicking.Add(1)
			defer f.machine.panicking.Add(-1)
		}
		if len(f.deferred) == 0 || state.failure != nil && state.failure.Cause != nil {
			break
		}
		f.runDeferred(state)
	}
	if state.failure == nil {
		return
	}
	room := state.failure.pass(token.Pos(f.At))
	if callsOnStack(2) < 2 || state.failure.Cause != nil && !room {
		f.life.end(state.failure) // on this goroutine nothing is left that could recover
	}
	panic(state.failure)
}

func (f *Frame) runDeferred(state *unwinding) {
	if state.failure != nil {
		id := goroutine()
		f.machine.offers.Store(id, state)
		defer f.machine.offers.Delete(id)
	}
	last := len(f.deferred) - 1
	next := f.deferred[last]
	f.deferred = f.deferred[:last]
	if failure := attempt(next); failure != nil {
		state.failure = failure
	}
}

// abandon tidies up when the goroutine is exiting. After an interrupt or runtime.Goexit deferred
// calls still run, so that locks are released; after os.Exit they do not.
func (f *Frame) abandon() {
	if len(f.deferred) == 0 && len(f.iterators) == 0 {
		return
	}
	_ = attempt(func() { f.CloseIterators(0) }) // the goroutine ends whatever else fails
	if failure := f.life.failure.Load(); failure == nil || failure.Interrupted {
		for _, deferred := range f.deferred {
			defer func() { _ = attempt(deferred) }()
		}
	}
}

func (f *Frame) finalResults(signature reflect.Type, returned []reflect.Value) []reflect.Value {
	results := make([]reflect.Value, signature.NumOut())
	for i := range results {
		switch {
		case f.results != nil:
			results[i] = f.results[i].Elem()
		case returned != nil:
			results[i] = returned[i]
		default:
			results[i] = reflect.Zero(signature.Out(i))
		}
	}
	return results
}

// Tick ends the goroutine if the cell has failed or been interrupted.
func (f *Frame) Tick() {
	if f.life.failure.Load() != nil {
		runtime.Goexit()
	}
}

// Defer is the defer statement.
func (f *Frame) Defer(function reflect.Value, args []reflect.Value) {
	f.deferred = append(f.deferred, func() { Call(function, args) })
}

// Go is the go statement.
func (f *Frame) Go(function reflect.Value, args []reflect.Value) {
	at := token.Pos(f.At)
	go func() {
		f.Tick()
		if failure := attempt(func() { Call(function, args) }); failure != nil {
			failure.pass(at)
			f.life.end(failure)
		}
	}()
}

// NameResults registers pointers to the function's named results.
func (f *Frame) NameResults(pointers []reflect.Value) { f.results = pointers }

// Recover is the built-in function recover.
func (f *Frame) Recover() any {
	if f.offer == nil || f.offer.failure == nil {
		return nil
	}
	value := f.offer.failure.Value
	f.offer.failure = nil
	return value
}

// Call calls function. The last argument of a variadic function is a slice.
func Call(function reflect.Value, args []reflect.Value) []reflect.Value {
	if function.Type().IsVariadic() {
		return function.CallSlice(args)
	}
	return function.Call(args)
}

// AsFrame returns the frame that a helper function was passed.
func AsFrame(v reflect.Value) *Frame { return v.Interface().(*Frame) }

func goroutine() string {
	var header [32]byte
	id, _, _ := bytes.Cut(header[:runtime.Stack(header[:], false)], []byte("["))
	return string(id)
}

// isCall remembers which return addresses lie in Machine.call or in an iterator that it runs.
var isCall sync.Map

// callsOnStack counts, up to limit, the interpreted calls in progress on this goroutine.
func callsOnStack(limit int) int {
	for size := 32 * limit; ; size *= 4 {
		addresses := make([]uintptr, size)
		addresses = addresses[:runtime.Callers(1, addresses)]
		count := 0
		for _, address := range addresses {
			known, ok := isCall.Load(address)
			if !ok {
				name := runtime.FuncForPC(address - 1).Name()
				known = strings.HasSuffix(name, "machine.(*Machine).call") || strings.HasSuffix(name, "machine.iterate")
				isCall.Store(address, known)
			}
			if known == true {
				count++
			}
		}
		if count >= limit || len(addresses) < size {
			return min(count, limit)
		}
	}
}
