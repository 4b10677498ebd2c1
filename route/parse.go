package route

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/pelletier/go-toml/v2"
	"github.com/pelletier/go-toml/v2/unstable"
)

// entry is one "key = value" of a case file, or a heading with no key.
type entry struct {
	line    int
	heading []string
	matrix  int // counts the [[matrix]] headings up to here
	name    string
	text    string      // a string or boolean
	rows    [][]float64 // a number or list in one row, or a list of lists; nil for text
	nested  bool
	source  Source
}

// readEntries reads TOML, keeping each line's number and the comment that marks its origin.
func readEntries(text []byte) ([]entry, error) {
	var syntaxOnly struct{}
	if err := toml.Unmarshal(text, &syntaxOnly); err != nil {
		return nil, syntaxError(text, err)
	}
	parser := unstable.Parser{KeepComments: true}
	parser.Reset(text)
	var entries []entry
	var current entry
	counted := 0
	for parser.NextExpression() {
		node := parser.Expression()
		if node.Kind == unstable.Comment {
			continue
		}
		path, offset := keyPath(node)
		current.line += bytes.Count(text[counted:offset], []byte("\n"))
		counted = offset
		e := current
		if node.Kind == unstable.KeyValue {
			e.heading, e.name = slices.Concat(current.heading, path[:len(path)-1]), path[len(path)-1]
			if err := e.readValue(node.Value()); err != nil {
				return nil, fmt.Errorf("line %d: %s %w", e.line+1, e.name, err)
			}
		} else {
			if node.Kind == unstable.ArrayTable {
				current.matrix++
			}
			current.heading = path
			e = current
		}
		if comment := node.Next(); comment != nil && comment.Valid() {
			e.source = readSource(string(comment.Data))
		}
		e.line++
		entries = append(entries, e)
	}
	return entries, parser.Error()
}

func keyPath(node *unstable.Node) (path []string, offset int) {
	for parts := node.Key(); parts.Next(); {
		path, offset = append(path, string(parts.Node().Data)), int(parts.Node().Raw.Offset)
	}
	return path, offset
}

func (e *entry) readValue(node *unstable.Node) error {
	if node.Kind == unstable.String || node.Kind == unstable.Bool {
		e.text = string(node.Data)
		return nil
	}
	if node.Kind != unstable.Array {
		n, err := readNumber(node)
		e.rows = [][]float64{{n}}
		return err
	}
	items := children(node)
	lists := []*unstable.Node{node}
	if e.nested = len(items) > 0 && !slices.ContainsFunc(items, func(n *unstable.Node) bool { return n.Kind != unstable.Array }); e.nested {
		lists = items
	}
	for _, list := range lists {
		row := []float64{}
		for _, item := range children(list) {
			n, err := readNumber(item)
			if err != nil {
				return err
			}
			row = append(row, n)
		}
		e.rows = append(e.rows, row)
	}
	return nil
}

func children(array *unstable.Node) (items []*unstable.Node) {
	for each := array.Children(); each.Next(); {
		if each.Node().Kind != unstable.Comment {
			items = append(items, each.Node())
		}
	}
	return items
}

func readNumber(node *unstable.Node) (float64, error) {
	n, err := strconv.ParseFloat(strings.ReplaceAll(string(node.Data), "_", ""), 64)
	if err != nil || (node.Kind != unstable.Integer && node.Kind != unstable.Float) {
		return 0, errors.New("must be a decimal number, a list of numbers, or text in quotes")
	}
	return n, nil
}

// readSource reads a comment such as "# paper: Table 4". Any other comment marks an assumption.
func readSource(comment string) Source {
	comment = strings.TrimSpace(strings.TrimLeft(comment, "#"))
	first, note, _ := strings.Cut(comment, ":")
	for _, origin := range []Origin{FromPaper, FromPublic, Assumed} {
		if strings.EqualFold(strings.TrimSpace(first), origin.String()) {
			return Source{origin, strings.TrimSpace(note)}
		}
	}
	return Source{Assumed, comment}
}

// syntaxError quotes the line and names the usual slips.
func syntaxError(text []byte, err error) error {
	message := strings.TrimPrefix(err.Error(), "toml: ")
	decodeError, ok := errors.AsType[*toml.DecodeError](err)
	if !ok {
		return errors.New(message)
	}
	row, _ := decodeError.Position()
	lines := strings.Split(string(text), "\n")
	line, _, _ := strings.Cut(lines[min(max(row, 1), len(lines))-1], "#")
	_, value, isPair := strings.Cut(line, "=")
	value = strings.TrimSpace(value)
	switch {
	case strings.Contains(message, "already"):
	case strings.ContainsAny(value, "“”‘’"):
		message = "use straight quotes"
	case isPair && value == "":
		message = "the value is missing"
	case isPair && strings.ContainsAny(value[:1], "+-.0123456789"):
		message = "write a number like 0.5 or 1500, with no unit or comma, and a list in brackets"
	case isPair && !strings.ContainsAny(value[:1], `["'{`):
		message = "put text in quotes"
	}
	return fmt.Errorf("line %d: cannot read %.80q: %s", row, strings.TrimSpace(line), message)
}
