// Package machine is the run-time support of interpreted code. It keeps out of yaegi's hands
// what yaegi gets wrong or cannot stop: calls, panics, goroutines, interfaces and named types.
package machine

import (
	"context"
	"fmt"
	"go/token"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"
	"time"
)

const (
	// grace is how long a stopped cell may take to leave compiled code before it is abandoned.
	grace = 250 * time.Millisecond
	// traceLength is the number of calls that a failure remembers.
	traceLength = 8
)

// Machine runs the code of one session.
type Machine struct {
	// Redirect replaces a compiled value that is stored in an interface with methods.
	// The replacement implements Redirected.
	Redirect func(any) any

	life      atomic.Pointer[life]
	depth     atomic.Int64 // calls in progress, over all goroutines
	panicking atomic.Int64 // frames that a panic is passing through
	offers    sync.Map     // by goroutine, the *unwinding that the next call may recover
	maps      sync.Mutex   // a race on a map would end the process
}

// life lasts from one failure to the next. As in a program, a failure ends every goroutine.
type life struct {
	ctx     context.Context
	cancel  context.CancelFunc
	failure atomic.Pointer[Failure]
}

// Failure is a panic, or anything else that ends a cell early.
type Failure struct {
	Value any   // what was passed to panic
	Cause error // set instead of Value when the failure cannot be recovered

	Interrupted bool

	mutex sync.Mutex
	trace []token.Pos
}

// Error lets compiled code that recovers a Failure describe it.
func (f *Failure) Error() string {
	if f.Cause != nil {
		return f.Cause.Error()
	}
	return fmt.Sprint(f.Value)
}

// Trace returns the places that the failure passed, innermost first.
func (f *Failure) Trace() []token.Pos {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	return slices.Clone(f.trace)
}

// pass adds a place to the trace and reports whether there is room for more.
func (f *Failure) pass(at token.Pos) bool {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	if at.IsValid() && len(f.trace) < traceLength {
		f.trace = append(f.trace, at)
	}
	return len(f.trace) < traceLength
}

// UnsupportedError is valid Go that cannot be run faithfully.
type UnsupportedError struct {
	What string
	Pos  token.Pos // not known at run time
}

func (e *UnsupportedError) Error() string { return e.What }

// New returns a machine that is ready to Run.
func New() *Machine {
	m := &Machine{Redirect: func(v any) any { return v }}
	m.Revive()
	return m
}

// Revive makes the machine ready for more code after a failure.
func (m *Machine) Revive() {
	if old := m.life.Load(); old != nil {
		old.cancel()
	}
	ctx, cancel := context.WithCancel(context.Background())
	m.life.Store(&life{ctx: ctx, cancel: cancel})
}

// Context is done once the running code has failed or been interrupted.
func (m *Machine) Context() context.Context { return m.life.Load().ctx }

// Failure returns what has stopped the machine since it was last revived, or nil.
func (m *Machine) Failure() *Failure { return m.life.Load().failure.Load() }

// Run calls cell in a goroutine of its own and waits until it ends, fails or is interrupted by ctx.
func (m *Machine) Run(ctx context.Context, cell func()) *Failure {
	l := m.life.Load()
	if ctx.Err() != nil {
		m.Halt(ctx.Err())
		return l.failure.Load()
	}
	done := make(chan struct{})
	go func() {
		defer close(done)
		cell()
	}()
	select {
	case <-done:
		m.awaitPanics()
	case <-l.ctx.Done():
	case <-ctx.Done():
		m.Halt(ctx.Err())
	}
	if l.failure.Load() == nil {
		return nil
	}
	for _, settled := range []<-chan struct{}{l.ctx.Done(), done} {
		select {
		case <-settled:
		case <-time.After(grace):
		}
	}
	return l.failure.Load()
}

// awaitPanics lets a goroutine finish failing whose deferred calls have just released the cell.
func (m *Machine) awaitPanics() {
	for start := time.Now(); m.panicking.Load() > 0 && time.Since(start) < grace; {
		time.Sleep(time.Millisecond)
	}
}

// Halt interrupts all interpreted code.
func (m *Machine) Halt(cause error) {
	l := m.life.Load()
	l.failure.CompareAndSwap(nil, &Failure{Cause: cause, Interrupted: true})
	l.cancel()
}

// Stop ends all interpreted code from within it, with a cause that recover does not see.
// It does not return.
func (m *Machine) Stop(cause error) {
	l, failure := m.life.Load(), &Failure{Cause: cause}
	if l.failure.CompareAndSwap(nil, failure) && callsOnStack(1) > 0 {
		panic(failure) // to collect the trace
	}
	l.end(failure)
}

// end fails the life and ends the calling goroutine.
func (l *life) end(failure *Failure) {
	if l.failure.CompareAndSwap(nil, failure) || l.failure.Load() == failure {
		l.cancel()
	}
	runtime.Goexit()
}

// Sleep is time.Sleep that an interrupt cuts short.
func (m *Machine) Sleep(duration time.Duration) {
	select {
	case <-time.After(duration):
	case <-m.Context().Done():
		runtime.Goexit()
	}
}
