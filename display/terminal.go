package display

import (
	"fmt"
	"os"
)

type terminal struct{}

func defaultSink() Sink { return terminal{} }

func (terminal) Show(item Item) error {
	_, err := fmt.Println(item.String())
	return err
}

func (terminal) Progress(p Progress) {
	fmt.Fprintf(os.Stderr, "%s: %d of %d\n", p.Label, p.Done, p.Total)
}
