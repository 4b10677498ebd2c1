package display

import (
	"fmt"
	"html"
)

// Err is always nil. It makes a Progress an [Item], which a notebook shows and then updates in place.
func (Progress) Err() error { return nil }

// String gives the label and the steps done, or nothing once the work has finished.
func (p Progress) String() string {
	switch {
	case p.Finished:
		return ""
	case p.Total <= 0:
		return fmt.Sprintf("%s: %d", p.Label, p.Done)
	}
	return fmt.Sprintf("%s: %d of %d", p.Label, p.Done, p.Total)
}

// HTML gives a progress bar, or nothing once the work has finished.
func (p Progress) HTML() string {
	switch {
	case p.Finished:
		return ""
	case p.Total <= 0:
		return "<progress></progress> " + html.EscapeString(p.String())
	}
	return fmt.Sprintf(`<progress value="%d" max="%d"></progress> %s`, p.Done, p.Total, html.EscapeString(p.String()))
}
