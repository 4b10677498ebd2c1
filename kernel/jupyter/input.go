package jupyter

import (
	"context"
	"encoding/json"
	"io"
	"sync"
)

// endOfInput is what a console sends for Ctrl-D.
const endOfInput = "\x04"

type inputRequest struct {
	Prompt   string `json:"prompt"`
	Password bool   `json:"password"`
}

type inputReply struct {
	Value string `json:"value"`
}

// input is the standard input of cells: it asks the client for a line whenever it has none left.
type input struct {
	kernel *kernel
	lines  chan string

	mutex   sync.Mutex
	cell    context.Context
	request message
	allowed bool
	unread  []byte
}

func newInput(k *kernel) *input { return &input{kernel: k, lines: make(chan string, 1)} }

func (in *input) begin(cell context.Context, request message, allowed bool) {
	in.mutex.Lock()
	defer in.mutex.Unlock()
	in.cell, in.request, in.allowed, in.unread = cell, request, allowed, nil
	select {
	case <-in.lines: // the answer to an interrupted cell
	default:
	}
}

func (in *input) accept(m message) {
	var reply inputReply
	if m.header.Type == "input_reply" && json.Unmarshal(m.content, &reply) == nil {
		select {
		case in.lines <- reply.Value:
		default:
		}
	}
}

func (in *input) Read(buffer []byte) (int, error) {
	in.mutex.Lock()
	defer in.mutex.Unlock()
	if len(in.unread) == 0 {
		line, ok := in.ask()
		if !ok {
			return 0, io.EOF
		}
		in.unread = []byte(line + "\n")
	}
	n := copy(buffer, in.unread)
	in.unread = in.unread[n:]
	return n, nil
}

func (in *input) ask() (line string, ok bool) {
	if !in.allowed || in.cell.Err() != nil {
		return "", false
	}
	k := in.kernel
	k.output.flushText() // the cell's own prompt comes first
	k.send(k.sockets.stdin, in.request.route, in.request, "input_request", inputRequest{})
	select {
	case line = <-in.lines:
		return line, line != endOfInput
	case <-in.cell.Done():
		return "", false
	}
}
