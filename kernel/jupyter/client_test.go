package jupyter

import (
	"bytes"
	"context"
	"crypto/hmac"
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"net"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/go-zeromq/zmq4"
)

const (
	testKey  = "a key for tests"
	patience = time.Minute
)

type object = map[string]any

// received is a message from the kernel, with the fields that the tests look at.
type received struct {
	Type, Parent string
	Raw          string
	Content      struct {
		Status, Name, Text, Ename, Evalue string
		State                             string `json:"execution_state"`
		Count                             int    `json:"execution_count"`
		Start                             int    `json:"cursor_start"`
		End                               int    `json:"cursor_end"`
		Traceback, Matches                []string
		Data, Transient                   map[string]string
	}
}

// client speaks the protocol without the kernel's own codec.
type client struct {
	tb         testing.TB
	connection connection
	sockets    map[string]zmq4.Socket
	inbox      map[string]chan [][]byte
	sent       int
}

func freePorts(tb testing.TB) (ports [5]int) {
	tb.Helper()
	for i := range ports {
		listener, err := net.Listen("tcp", "127.0.0.1:0")
		if err != nil {
			tb.Fatal(err)
		}
		defer listener.Close()
		ports[i] = listener.Addr().(*net.TCPAddr).Port
	}
	return ports
}

func loopbackConnection(tb testing.TB) connection {
	ports := freePorts(tb)
	return connection{
		Transport: "tcp", IP: "127.0.0.1", Key: testKey, SignatureScheme: "hmac-sha256",
		ShellPort: ports[0], ControlPort: ports[1], StdinPort: ports[2], IOPubPort: ports[3], HeartbeatPort: ports[4],
	}
}

func writeConnection(tb testing.TB, c connection) string {
	tb.Helper()
	data, err := json.Marshal(c)
	check(tb, err)
	path := filepath.Join(tb.TempDir(), "connection.json")
	check(tb, os.WriteFile(path, data, 0o600))
	return path
}

func check(tb testing.TB, err error) {
	tb.Helper()
	if err != nil {
		tb.Fatal(err)
	}
}

// startKernel serves a kernel in this process. The channel is closed when Serve has returned.
func startKernel(t *testing.T, c connection) (*client, <-chan struct{}) {
	path, ended := writeConnection(t, c), make(chan struct{})
	go func() {
		defer close(ended)
		if err := Serve(t.Context(), path); err != nil {
			t.Error(err)
		}
	}()
	t.Cleanup(func() { <-ended })
	return connect(t, c), ended
}

func newClient(t *testing.T) *client {
	c, _ := startKernel(t, loopbackConnection(t))
	return c
}

func connect(tb testing.TB, to connection) *client {
	c := &client{tb: tb, connection: to, sockets: map[string]zmq4.Socket{}, inbox: map[string]chan [][]byte{}}
	options := []zmq4.Option{
		zmq4.WithID(zmq4.SocketIdentity("client")),
		zmq4.WithDialerRetry(time.Millisecond), zmq4.WithDialerMaxRetries(int(patience / time.Millisecond)),
	}
	subscriber := zmq4.NewSub(context.Background(), options...)
	check(tb, subscriber.SetOption(zmq4.OptionSubscribe, ""))
	c.dial("iopub", subscriber, to.IOPubPort)
	c.dial("shell", zmq4.NewDealer(context.Background(), options...), to.ShellPort)
	c.dial("control", zmq4.NewDealer(context.Background(), options...), to.ControlPort)
	c.dial("stdin", zmq4.NewDealer(context.Background(), options...), to.StdinPort)
	return c
}

func (c *client) dial(channel string, socket zmq4.Socket, port int) {
	check(c.tb, socket.Dial(c.connection.endpoint(port)))
	c.tb.Cleanup(func() { _ = socket.Close() })
	inbox := make(chan [][]byte, 1<<15)
	c.sockets[channel], c.inbox[channel] = socket, inbox
	go func() {
		for m, err := socket.Recv(); err == nil; m, err = socket.Recv() {
			inbox <- m.Frames
		}
	}()
}

func signature(key string, parts [][]byte) []byte {
	mac := hmac.New(sha256.New, []byte(key))
	mac.Write(bytes.Join(parts, nil))
	return fmt.Appendf(nil, "%x", mac.Sum(nil))
}

func (c *client) send(channel, messageType string, content object) (id string) {
	return c.sendSigned(testKey, channel, messageType, content)
}

func (c *client) sendSigned(key, channel, messageType string, content object) (id string) {
	c.sent++
	id = fmt.Sprint("request-", c.sent)
	body, err := json.Marshal(content)
	check(c.tb, err)
	head := fmt.Appendf(nil, `{"msg_id":%q,"msg_type":%q,"session":"test","username":"test","version":"5.3"}`, id, messageType)
	parts := [][]byte{head, []byte("{}"), []byte("{}"), body}
	frames := append([][]byte{[]byte("<IDS|MSG>"), signature(key, parts)}, parts...)
	check(c.tb, c.sockets[channel].SendMulti(zmq4.NewMsgFrom(frames...)))
	return id
}

func (c *client) next(channel string) (m received) {
	c.tb.Helper()
	var frames [][]byte
	select {
	case frames = <-c.inbox[channel]:
	case <-time.After(patience):
		c.tb.Fatalf("nothing came on %s", channel)
	}
	frames = frames[slices.IndexFunc(frames, func(frame []byte) bool { return string(frame) == "<IDS|MSG>" })+1:]
	if !bytes.Equal(frames[0], signature(testKey, frames[1:5])) {
		c.tb.Fatalf("wrong signature on %s", frames[1])
	}
	var head, parent struct {
		ID   string `json:"msg_id"`
		Type string `json:"msg_type"`
	}
	check(c.tb, json.Unmarshal(frames[1], &head))
	check(c.tb, json.Unmarshal(frames[2], &parent))
	check(c.tb, json.Unmarshal(frames[4], &m.Content))
	m.Type, m.Parent, m.Raw = head.Type, parent.ID, string(frames[4])
	return m
}

func (c *client) ask(channel, messageType string, content object) received {
	c.tb.Helper()
	return c.replyTo(channel, c.send(channel, messageType, content))
}

func (c *client) replyTo(channel, id string) received {
	c.tb.Helper()
	reply := c.next(channel)
	if reply.Parent != id {
		c.tb.Fatalf("got the reply to %s, want the one to %s: %s", reply.Parent, id, reply.Raw)
	}
	return reply
}

// await skips what is published until a message of the type comes.
func (c *client) await(messageType string) received {
	c.tb.Helper()
	for {
		if m := c.next("iopub"); m.Type == messageType {
			return m
		}
	}
}

// finish returns the reply to a cell and the outputs still to come from it.
func (c *client) finish(id string) (reply received, outputs []received) {
	c.tb.Helper()
	for {
		switch m := c.next("iopub"); {
		case m.Parent != id, m.Type == "execute_input", m.Content.State == "busy":
		case m.Content.State == "idle":
			return c.replyTo("shell", id), outputs
		default:
			outputs = append(outputs, m)
		}
	}
}

func (c *client) start(code string) (id string) {
	return c.send("shell", "execute_request", object{"code": code, "silent": false})
}

// run runs a cell that must succeed.
func (c *client) run(code string) []received {
	c.tb.Helper()
	reply, outputs := c.finish(c.start(code))
	if reply.Content.Status != "ok" {
		c.tb.Fatalf("%s\ngave %s", code, reply.Raw)
	}
	return outputs
}

// transcript writes outputs as "stdout:text|display_data:text", joining a stream's pieces.
func transcript(outputs []received) string {
	var text strings.Builder
	stream := ""
	for _, m := range outputs {
		switch {
		case m.Type != "stream":
			text.WriteString("|" + m.Type + ":" + m.Content.Data["text/plain"] + m.Content.Ename)
		case m.Content.Name != stream:
			text.WriteString("|" + m.Content.Name + ":")
		}
		text.WriteString(m.Content.Text)
		stream = m.Content.Name
	}
	return strings.TrimPrefix(text.String(), "|")
}

func (c *client) expect(code, want string) {
	c.tb.Helper()
	if got := transcript(c.run(code)); got != want {
		c.tb.Errorf("%s\ngave %.300q\nwant %.300q", code, got, want)
	}
}

func requireAll(tb testing.TB, text string, wanted ...string) {
	tb.Helper()
	for _, want := range wanted {
		if !strings.Contains(text, want) {
			tb.Errorf("no %q in %.2000s", want, text)
		}
	}
}
