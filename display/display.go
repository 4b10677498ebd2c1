// Package display decides where shown tables and charts go: to the built-in
// kernel, to GoNB or to a terminal. It also carries progress and interruption.
package display

import (
	"context"
	"fmt"
	"os"
	"sync"
)

// Item is anything that can be shown. String is its plain-text form.
type Item interface {
	Err() error
	String() string
}

// Rich is an Item with an HTML form, in which users' text is already escaped.
type Rich interface {
	Item
	HTML() string
}

// Picture is an Item that can be drawn. Its HTML holds the picture and its caption.
type Picture interface {
	Rich
	// Blank reports that there is nothing to draw; String and HTML then say why.
	Blank() bool
	// Render draws the picture as "svg", "png" or "pdf".
	Render(format string) ([]byte, error)
}

// Captioned is an Item with a caption.
type Captioned interface {
	CaptionText() string
}

// Progress is the state of one piece of long work.
type Progress struct {
	ID          int // the same for every report on one piece of work
	Label       string
	Done, Total int
	Finished    bool
}

// Sink receives what is shown. Its methods may be called from any goroutine.
type Sink interface {
	Show(Item) error
	Progress(Progress)
}

// Host is the environment that user code runs in.
type Host struct {
	Sink    Sink            // nil selects GoNB when running under it, else the terminal
	Context context.Context // done when the user interrupts; nil is never
	Fail    func(error)     // ends the cell and does not return; nil ends the program
}

var (
	hostMutex sync.RWMutex
	host      Host
)

// Use makes h the host of this process until restore is called.
func Use(h Host) (restore func()) {
	hostMutex.Lock()
	defer hostMutex.Unlock()
	previous := host
	host = h
	return func() { Use(previous) }
}

func current() Host {
	hostMutex.RLock()
	defer hostMutex.RUnlock()
	return host
}

func sink() Sink {
	if s := current().Sink; s != nil {
		return s
	}
	return defaultSink()
}

// Show sends item to the host, or returns the item's own error.
func Show(item Item) error {
	if err := item.Err(); err != nil {
		return err
	}
	return sink().Show(item)
}

// Context is done when the user interrupts the running cell or command.
func Context() context.Context {
	if ctx := current().Context; ctx != nil {
		return ctx
	}
	return context.Background()
}

// Fail ends the cell or script with err. A compiled program prints err and exits with status 1.
func Fail(err error) {
	if fail := current().Fail; fail != nil {
		fail(err)
	}
	fmt.Fprintln(os.Stderr, "navarch:", err)
	os.Exit(1)
}
