package script

import (
	"fmt"
	"strings"
)

// ErrorKind says why a cell ended early. It suits Jupyter's "ename".
type ErrorKind string

// The ways in which a cell can fail.
const (
	CompileError ErrorKind = "CompileError" // nothing was run
	Unsupported  ErrorKind = "Unsupported"  // valid Go, or a GoNB command, that the interpreter refuses
	Panicked     ErrorKind = "Panic"
	Failed       ErrorKind = "Error" // a failed table was shown, or a command failed
	Exited       ErrorKind = "Exit"  // os.Exit with a status other than 0, or log.Fatal
	Interrupted  ErrorKind = "Interrupted"
)

// Error is the failure of a cell or script.
type Error struct {
	Kind    ErrorKind
	Message string // without the place
	Place          // Line is 0 when the place is unknown

	More    []*Error // further compile errors
	Callers []Place  // the calls that led to a run-time failure, innermost first
	Status  int      // the exit status when Kind is Exited
	Err     error    // the cause, if there is one
}

// Place is a position in the user's own text.
type Place struct {
	File         string // the script, or "cell 3" for an earlier cell; empty for the cell being run
	Line, Column int    // from 1; Column counts bytes, as the compiler does
	Source       string // the text of the line
}

func (p Place) position() string {
	if p.File == "" {
		return fmt.Sprintf("line %d:%d", p.Line, p.Column)
	}
	return fmt.Sprintf("%s:%d:%d", p.File, p.Line, p.Column)
}

// quote returns the line with a caret under the column.
func (p Place) quote() string {
	const margin = "    "
	before := p.Source[:min(max(p.Column-1, 0), len(p.Source))]
	blanks := strings.Map(func(r rune) rune {
		if r == '\t' {
			return r
		}
		return ' '
	}, before)
	return strings.ReplaceAll(margin+p.Source+"\n"+margin+blanks+"^", "\t", margin)
}

// Error returns the whole report: place, message and quoted line, then callers and further errors.
func (e *Error) Error() string {
	var report strings.Builder
	if e.Line > 0 {
		fmt.Fprintf(&report, "%s: %s\n%s", e.position(), e.Message, e.quote())
	} else {
		report.WriteString(e.Message)
	}
	for _, caller := range e.Callers {
		fmt.Fprintf(&report, "\ncalled from %s: %s", caller.position(), strings.TrimSpace(caller.Source))
	}
	for _, more := range e.More {
		report.WriteString("\n" + more.Error())
	}
	return report.String()
}

// Unwrap returns the cause.
func (e *Error) Unwrap() error { return e.Err }
