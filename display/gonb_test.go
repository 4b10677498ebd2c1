//go:build unix

package display

import (
	"encoding/gob"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/sys/unix"
)

// These tests play GoNB's side of the pipes, and run this test program again as the cell.
// They spell the protocol out anew, so that a slip in the sink's constants shows.

type peerMessage struct {
	Data      map[string]any
	DisplayID string
}

type peerCommValue struct {
	Address string
	Request bool
	Value   any
}

func registerPeerCommValue() {
	gob.RegisterName("github.com/janpfeifer/gonb/gonbui/protocol.CommValue", peerCommValue{})
}

func TestMain(m *testing.M) {
	switch os.Getenv("DISPLAY_TEST_CELL") {
	case "alone":
		showOneOfEach()
	case "beside another client":
		showBesideAnotherClient()
	default:
		registerPeerCommValue()
		m.Run()
	}
}

func must(err error) {
	if err != nil {
		Fail(err)
	}
}

func showOneOfEach() {
	must(Show(richItem{textItem{text: "table"}}))
	sink().Progress(Progress{ID: 7, Label: "Power", Done: 1, Total: 2})
	sink().Progress(Progress{ID: 7, Label: "Power", Done: 2, Total: 2, Finished: true})
	must(Show(newPicture("chart", "Fig. 1")))
}

// showBesideAnotherClient has a second user of both pipes, as a program that imports gonbui has.
func showBesideAnotherClient() {
	registerPeerCommValue()
	pipe, err := os.OpenFile(os.Getenv("GONB_PIPE"), os.O_WRONLY, 0)
	must(err)
	back, err := os.Open(os.Getenv("GONB_PIPE_BACK"))
	must(err)
	encoder, decoder := gob.NewEncoder(pipe), gob.NewDecoder(back)
	for i := range 2 {
		must(encoder.Encode(peerMessage{Data: map[string]any{"text/plain": "other"}}))
		must(encoder.Encode(peerMessage{Data: map[string]any{"gonb/comm_value": peerCommValue{Address: "#gonbui/sync", Value: i}}}))
		must(decoder.Decode(new(peerCommValue)))
		must(Show(textItem{text: fmt.Sprint("ours ", i)}))
	}
}

func makePipes(t *testing.T) (pipe, back string) {
	t.Helper()
	folder := t.TempDir()
	pipe, back = filepath.Join(folder, "pipe"), filepath.Join(folder, "back")
	for _, path := range []string{pipe, back} {
		if err := unix.Mkfifo(path, 0o600); err != nil {
			t.Fatal(err)
		}
	}
	return pipe, back
}

// slowGoNB takes its time to publish, so a cell that does not wait for it loses output.
type slowGoNB struct {
	mutex   sync.Mutex
	outputs []peerMessage
}

func (g *slowGoNB) serve(pipe, back *os.File) {
	decoder, encoder := gob.NewDecoder(pipe), gob.NewEncoder(back)
	for {
		var m peerMessage
		if decoder.Decode(&m) != nil {
			return
		}
		if request, ok := m.Data["gonb/comm_value"].(peerCommValue); !ok {
			time.Sleep(30 * time.Millisecond)
			g.publish(m)
		} else if request.Address == "#gonbui/sync" {
			_ = encoder.Encode(peerCommValue{Address: "#gonbui/sync_ack", Value: request.Value})
		}
	}
}

func (g *slowGoNB) publish(m peerMessage) {
	g.mutex.Lock()
	defer g.mutex.Unlock()
	for i, earlier := range g.outputs {
		if m.DisplayID != "" && earlier.DisplayID == m.DisplayID {
			g.outputs[i] = m
			return
		}
	}
	g.outputs = append(g.outputs, m)
}

// runCell returns what was published by the time the cell's program exited.
func runCell(t *testing.T, cell string) (outputs []peerMessage, texts []any) {
	t.Helper()
	pipePath, backPath := makePipes(t)
	var ends [2]*os.File
	for i, path := range []string{pipePath, backPath} {
		end, err := os.OpenFile(path, os.O_RDWR, 0) // unlike one end alone, this opens at once
		if err != nil {
			t.Fatal(err)
		}
		defer end.Close()
		ends[i] = end
	}
	var peer slowGoNB
	go peer.serve(ends[0], ends[1])
	program := exec.CommandContext(t.Context(), os.Args[0])
	program.Env = append(os.Environ(), "DISPLAY_TEST_CELL="+cell, "GONB_PIPE="+pipePath, "GONB_PIPE_BACK="+backPath, "GOCOVERDIR="+t.TempDir())
	if printed, err := program.CombinedOutput(); err != nil || len(printed) > 0 {
		t.Fatalf("the cell printed %q, error %v", printed, err)
	}
	peer.mutex.Lock()
	defer peer.mutex.Unlock()
	for _, output := range peer.outputs {
		outputs, texts = append(outputs, output), append(texts, output.Data["text/plain"])
	}
	return outputs, texts
}

func TestGoNBGetsEverythingBeforeTheCellExits(t *testing.T) {
	outputs, texts := runCell(t, "alone")
	if diff := cmp.Diff([]any{"table", "", "chart"}, texts); diff != "" {
		t.Fatal(diff)
	}
	if got := outputs[0].Data["text/html"]; got != "<b>table</b>" {
		t.Errorf("the table is %q", got)
	}
	figure, _ := outputs[2].Data["text/html"].(string)
	if !strings.Contains(figure, "data:image/svg+xml") || !strings.Contains(figure, "Fig. 1") || outputs[2].Data["image/png"] == nil {
		t.Errorf("the chart is %v", outputs[2].Data)
	}
}

func TestGoNBPipesCanBeShared(t *testing.T) {
	_, texts := runCell(t, "beside another client")
	if diff := cmp.Diff([]any{"other", "ours 0", "other", "ours 1"}, texts); diff != "" {
		t.Error(diff)
	}
}

func TestSilentGoNBIsAnErrorNotAHang(t *testing.T) {
	pipe, back := makePipes(t)
	sink := &gonb{pipePath: pipe, pipeBackPath: back, patience: 20 * time.Millisecond}
	for range 2 {
		if err := sink.Show(textItem{text: "3"}); err == nil || !strings.Contains(err.Error(), "GoNB: it does not answer") {
			t.Errorf("got %v", err)
		}
	}
}
