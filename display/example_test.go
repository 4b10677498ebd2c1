package display_test

import (
	"fmt"

	"github.com/navarch-go/navarch/display"
)

type draught float64

func (draught) Err() error       { return nil }
func (d draught) String() string { return fmt.Sprintf("T = %.2f m", float64(d)) }
func (d draught) HTML() string   { return fmt.Sprintf("<i>T</i> = %.2f m", float64(d)) }

// A type of your own shows as HTML in a notebook and as text elsewhere.
func ExampleShow() {
	if err := display.Show(draught(6.5)); err != nil {
		display.Fail(err)
	}
	// Output: T = 6.50 m
}

func ExampleBundle() {
	bundle, err := display.Bundle(draught(6.5))
	fmt.Println(bundle["text/html"], err)
	// Output: <i>T</i> = 6.50 m <nil>
}

// A long loop shows its progress, and stops when the user interrupts.
func ExampleStart() {
	const voyages = 1000
	task := display.Start("Voyages", voyages)
	defer task.Finish()
	miles := 0
	for i := 0; i < voyages && display.Context().Err() == nil; i++ {
		miles += 520
		task.Add(1)
	}
	fmt.Println(miles)
	// Output: 520000
}
