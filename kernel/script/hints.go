package script

import (
	"regexp"
	"strings"
)

const powerHint = "x to the power y is math.Pow(x, y)"

// habit is a mistake that comes from Python, MATLAB or a spreadsheet, and what Go wants instead.
type habit struct {
	message string // a pattern for the compiler's message
	text    string // a pattern for the line, with ‸ at the place of the error
	hint    string
}

var habits = []habit{
	{`operator \^ not defined`, ``, powerHint},
	{`cannot indirect`, `\*\*\s*‸`, powerHint},
	{`mismatched types (int and float64|float64 and int)|of type int\) as float64`, ``,
		"convert the whole number with float64(...), or give it a decimal point where it is made"},
	{`^undefined: \w+$`, `^\s*‸\w+\s*=[^=]`, "a new variable is made with :="},
	{`illegal rune literal`, ``, `text stands in double quotes, as in "roro"`},
	{`^syntax error`, `‸#`, "a comment starts with //"},
	{`^syntax error`, `^\s*‸\.`, "put the dot at the end of the line before"},
	{`^syntax error`, `^\s*‸else\b`, "else stands on the line of the } before it"},
	{`^syntax error`, `^\s*type\s*‸:?=`, "type is a keyword, so the variable needs another name"},
	{`^syntax error`, `^\s*for\s+\w+\s+‸in\b`, "a loop is written for i := range 3 {...} or for _, x := range list {...}"},
	{`^syntax error`, `[=(,]\s*\[[^\]]*‸,`, "a list is written []float64{1, 2, 3}"},
}

// addHint names the habit that the error comes from, if there is one.
func (e *Error) addHint() *Error {
	at := min(max(e.Column-1, 0), len(e.Source))
	marked := e.Source[:at] + "‸" + e.Source[at:]
	for _, h := range habits {
		if regexp.MustCompile(h.message).MatchString(e.Message) && regexp.MustCompile(h.text).MatchString(marked) {
			e.Message += "; " + h.hint
			break
		}
	}
	return e
}

// inPackageMath returns the member of package math that pi, or a called name such as sqrt, stands for; else "".
func (s *Session) inPackageMath(name string, at Place) string {
	isCalled := strings.Contains(at.Source, name+"(")
	name = strings.ToUpper(name[:1]) + strings.ToLower(name[1:])
	if math, err := s.library.Import("math"); err == nil && (isCalled || name == "Pi") && s.library.Member(math, name) != nil {
		return "math." + name
	}
	return ""
}
