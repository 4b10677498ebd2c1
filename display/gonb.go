package display

import (
	"encoding/gob"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"sync"
	"time"
)

// GoNB runs each cell as a program and takes its rich output as gob messages on a named pipe.
const (
	gonbPipeVariable     = "GONB_PIPE"
	gonbPipeBackVariable = "GONB_PIPE_BACK"
	gonbCommValueName    = "github.com/janpfeifer/gonb/gonbui/protocol.CommValue"
	gonbCommValueMIME    = "gonb/comm_value"
	gonbSyncAddress      = "#gonbui/sync"
	gonbAckAddress       = "#gonbui/sync_ack"
	gonbPatience         = 10 * time.Second
)

// gonbData is a type of our own because gob numbers types once per process: GoNB would refuse
// a type that gonbui, writing to the same pipe, had already described.
type gonbData map[string]any

type gonbMessage struct {
	Data      gonbData
	DisplayID string
	Padding   string // unknown to GoNB, which skips it
}

type gonbCommValue struct {
	Address string
	Request bool
	Value   any
}

var defaultSink = sync.OnceValue(func() Sink {
	path := os.Getenv(gonbPipeVariable)
	if info, err := os.Stat(path); err != nil || info.Mode()&fs.ModeNamedPipe == 0 {
		return &console
	}
	return &gonb{
		pipePath:     path,
		pipeBackPath: os.Getenv(gonbPipeBackVariable),
		shared:       !registerCommValue(),
		patience:     gonbPatience,
		idPrefix:     fmt.Sprintf("navarch-%d-%d", os.Getpid(), time.Now().UnixNano()),
	}
})

// registerCommValue reports false when the name is taken, as it is in a program that imports gonbui.
func registerCommValue() (registered bool) {
	defer func() { registered = recover() == nil }()
	gob.RegisterName(gonbCommValueName, gonbCommValue{})
	return true
}

// gonb is the sink of a program that GoNB runs.
type gonb struct {
	pipePath, pipeBackPath string
	shared                 bool // gonbui is in this program, and the pipe back is its alone
	patience               time.Duration
	idPrefix               string

	mutex   sync.Mutex
	encoder *gob.Encoder
	decoder *gob.Decoder
	sent    int
	broken  error
}

func (g *gonb) Show(item Item) error { return g.display(item, "") }

func (g *gonb) Progress(p Progress) {
	_ = g.display(p, fmt.Sprintf("%s-progress-%d", g.idPrefix, p.ID)) // the next Show reports a broken pipe
}

func (g *gonb) display(item Item, id string) error {
	bundle, err := Bundle(item, "png")
	if err != nil {
		return err
	}
	message := gonbMessage{Data: gonbData{}, DisplayID: id}
	for mime, content := range bundle {
		message.Data[mime] = content
	}
	g.mutex.Lock()
	defer g.mutex.Unlock()
	if g.broken != nil {
		return g.broken
	}
	// Not every system honours deadlines on a named pipe, and none does while opening one.
	delivered := make(chan error, 1)
	go func() { delivered <- g.deliver(message) }()
	select {
	case err = <-delivered:
	case <-time.After(g.patience):
		err = errors.New("it does not answer")
	}
	if err != nil {
		g.broken = fmt.Errorf("cannot show output in GoNB: %w", err)
	}
	return g.broken
}

// deliver returns once GoNB has published message: it drops what is unread when the program exits.
func (g *gonb) deliver(message gonbMessage) error {
	if err := g.open(); err != nil {
		return err
	}
	g.sent++
	if g.shared {
		return g.sendAndOverfill(message)
	}
	return g.sendAndSync(message)
}

// open leaves the pipes open for good, since GoNB stops reading at the first end of file.
func (g *gonb) open() error {
	if g.encoder != nil {
		return nil
	}
	pipe, err := os.OpenFile(g.pipePath, os.O_WRONLY, 0)
	if err != nil {
		return err
	}
	g.encoder = gob.NewEncoder(pipe)
	if g.shared {
		return nil
	}
	back, err := os.Open(g.pipeBackPath)
	if err != nil {
		return err
	}
	g.decoder = gob.NewDecoder(back)
	return nil
}

func (g *gonb) sendAndSync(message gonbMessage) error {
	if err := g.encoder.Encode(message); err != nil {
		return err
	}
	request := gonbCommValue{Address: gonbSyncAddress, Value: g.sent}
	if err := g.encoder.Encode(gonbMessage{Data: gonbData{gonbCommValueMIME: request}}); err != nil {
		return err
	}
	for {
		var reply gonbCommValue
		if err := g.decoder.Decode(&reply); err != nil {
			return err
		}
		if reply.Address == gonbAckAddress && reply.Value == g.sent {
			return nil
		}
	}
}

// sendAndOverfill needs no answer. It repeats the message as an update of itself, too large for
// the pipe to hold: that write ends only when GoNB, which works in order, is done with the first.
func (g *gonb) sendAndOverfill(message gonbMessage) error {
	const pagesInPipe = 16
	if message.DisplayID == "" {
		message.DisplayID = fmt.Sprintf("%s-%d", g.idPrefix, g.sent)
	}
	if err := g.encoder.Encode(message); err != nil {
		return err
	}
	message.Padding = string(make([]byte, 2*pagesInPipe*os.Getpagesize()))
	return g.encoder.Encode(message)
}
