package display

// Clearer is a [Sink] that can take back what the running cell has shown.
type Clearer interface {
	Clear()
}

// Clear removes the running cell's output as soon as there is something new to show, so that a
// loop can redraw a chart in place. Only the built-in kernel can; elsewhere Clear does nothing.
func Clear() {
	if clearer, ok := sink().(Clearer); ok {
		clearer.Clear()
	}
}
