package jupyter

import (
	"fmt"
	"net"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/go-zeromq/zmq4"
)

func TestCellIsFramedByItsStatuses(t *testing.T) {
	c := newClient(t)
	id := c.start("6 * 7")
	var got []string
	for !slices.Contains(got, "status idle") {
		if m := c.next("iopub"); m.Parent == id {
			got = append(got, m.Type+" "+m.Content.State+m.Content.Data["text/plain"])
		}
	}
	if want := []string{"status busy", "execute_input ", "execute_result 42", "status idle"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
	if reply := c.replyTo("shell", id); reply.Type != "execute_reply" || reply.Content.Status != "ok" || reply.Content.Count != 1 {
		t.Errorf("got %s %s", reply.Type, reply.Raw)
	}
}

func TestValuesPersistAndGoNBCellsRun(t *testing.T) {
	c := newClient(t)
	c.run("var lanes = 3000\n%%\nlorries := lanes / 20")
	c.expect("%%\nfmt.Println(lanes, lorries)", "stdout:3000 150\n")
}

func TestSilentCellShowsAndCountsNothing(t *testing.T) {
	c := newClient(t)
	reply, outputs := c.finish(c.send("shell", "execute_request", object{"code": "x := 5\nfmt.Println(x)\nx", "silent": true}))
	if reply.Content.Count != 0 || len(outputs) > 0 {
		t.Errorf("got %s and %s", reply.Raw, transcript(outputs))
	}
	c.expect("x", "execute_result:5")
}

func TestFailureEndsTheCellNotTheKernel(t *testing.T) {
	c := newClient(t)
	c.run("import (\"log\"; \"os\"; \"time\")\nkept := 7")
	for _, test := range []struct{ code, name, says string }{
		{"x := 1\ny := lenght", "CompileError", "y := lenght"},
		{`panic("aground")`, "Panic", "aground"},
		{`go func() { panic("adrift") }(); time.Sleep(time.Minute)`, "Panic", "adrift"},
		{"os.Exit(3)", "Exit", "3"},
		{`log.Fatal("holed")`, "Exit", ""},
		{"func deeper(n int) int { return deeper(n+1) + 1 }\ndeeper(0)", "Error", "recursion"},
		{`navarch.Show(navarch.Of("lpp_m", 100).Select("lpp"))`, "Error", "lpp_m"},
		{"?nothingAtAll", "Error", "no help"},
	} {
		reply, outputs := c.finish(c.start(test.code))
		if reply.Content.Status != "error" || !strings.HasSuffix(transcript(outputs), "error:"+test.name) {
			t.Errorf("%s\ngave %s and %s", test.code, reply.Raw, transcript(outputs))
		}
		requireAll(t, strings.Join(reply.Content.Traceback, "\n"), test.says)
		c.expect("kept", "execute_result:7")
	}
}

func TestErrorsNumberCellsAsJupyterDoes(t *testing.T) {
	c := newClient(t)
	c.run("?lane_m")
	c.run("Size?")
	c.finish(c.send("shell", "execute_request", object{"code": "1", "silent": true}))
	c.run(`func founder() { panic("holed") }`)
	reply, _ := c.finish(c.start("founder()"))
	requireAll(t, strings.Join(reply.Content.Traceback, "\n"), "cell 3:1:")
}

func TestStopOnError(t *testing.T) {
	for stop, want := range map[bool]string{true: "aborted", false: "ok"} {
		t.Run(fmt.Sprint(stop), func(t *testing.T) {
			c := newClient(t)
			// The cell waits for input, so that it cannot fail before the others have been sent.
			code := "var line string\nfmt.Scanln(&line)\npanic(line)"
			failing := c.send("shell", "execute_request", object{"code": code, "stop_on_error": stop, "allow_stdin": true})
			queued, info := c.start("1 + 1"), c.send("shell", "kernel_info_request", object{})
			c.next("stdin")
			c.send("stdin", "input_reply", object{"value": "aground"})
			var got []string
			for _, id := range []string{failing, queued, info} {
				got = append(got, c.replyTo("shell", id).Content.Status)
			}
			if !slices.Equal(got, []string{"error", want, "ok"}) {
				t.Errorf("got %q", got)
			}
			c.expect("2 + 2", "execute_result:4")
		})
	}
}

func TestInterruptByMessage(t *testing.T) {
	c := newClient(t)
	c.ask("control", "interrupt_request", object{}) // with no cell running, it does nothing
	c.run("import \"time\"\nkept := 7")
	for _, code := range []string{"for {}", "time.Sleep(time.Hour)", "var line string\nfmt.Scanln(&line)\nfor {}"} {
		id := c.send("shell", "execute_request", object{"code": "fmt.Println(\"started\")\n" + code, "allow_stdin": true})
		c.await("stream")
		if info := c.ask("control", "kernel_info_request", object{}); info.Content.Status != "ok" {
			t.Errorf("a busy kernel answered %s", info.Raw)
		}
		c.ask("control", "interrupt_request", object{})
		if reply, _ := c.finish(id); reply.Content.Ename != "Interrupted" {
			t.Errorf("%s\ngave %s", code, reply.Raw)
		}
		c.expect("kept", "execute_result:7")
	}
}

func TestProgressIsUpdatedInPlaceAndRemoved(t *testing.T) {
	c := newClient(t)
	// The interrupt leaves this task unfinished.
	id := c.start(`import ("time"; "github.com/navarch-go/navarch/display")
		task := display.Start("Voyages", 100000)
		for { task.Add(1); time.Sleep(10 * time.Millisecond) }`)
	bar := c.await("display_data")
	requireAll(t, bar.Content.Data["text/html"], "<progress", "Voyages", "of 100000")
	c.await("update_display_data")
	c.ask("control", "interrupt_request", object{})
	_, outputs := c.finish(id)
	last := outputs[len(outputs)-2]
	if last.Type != "update_display_data" || last.Content.Data["text/html"] != "" ||
		last.Content.Transient["display_id"] != bar.Content.Transient["display_id"] {
		t.Errorf("the bar was left as %s", last.Raw)
	}
}

func TestInterruptInsideAVerb(t *testing.T) {
	c := newClient(t)
	// The fleet doubles until the verb is slow enough to show progress, however fast the machine.
	id := c.start(`for step := 40.0; ; step /= 2 {
		navarch.Speed(navarch.Grid("type", "roro", "lane_m", navarch.Range(1000, 6000, step), "power_kw", navarch.Range(5000, 15000, 50)))
	}`)
	requireAll(t, c.await("display_data").Content.Data["text/html"], "<progress")
	c.ask("control", "interrupt_request", object{})
	if reply, _ := c.finish(id); reply.Content.Ename != "Interrupted" {
		t.Errorf("got %s", reply.Raw)
	}
	// A verb that went on working would report its progress to the next cell.
	c.expect("import \"time\"\ntime.Sleep(300 * time.Millisecond)", "")
}

func TestInput(t *testing.T) {
	c := newClient(t)
	const code = "var speed float64\nfmt.Print(\"Speed? \")\n_, err := fmt.Scanln(&speed)\nfmt.Println(speed, err)"
	id := c.send("shell", "execute_request", object{"code": code, "allow_stdin": true})
	if request := c.next("stdin"); request.Type != "input_request" || request.Parent != id {
		t.Fatalf("got %+v", request)
	}
	c.send("stdin", "input_reply", object{"value": "21.5"})
	if _, outputs := c.finish(id); transcript(outputs) != "stdout:Speed? 21.5 <nil>\n" {
		t.Errorf("got %q", transcript(outputs))
	}
	c.expect(code, "stdout:Speed? 0 EOF\n") // this client cannot be asked
}

func TestCompletionAndHelpCountCharacters(t *testing.T) {
	c := newClient(t)
	const code = `_ = "Ærø⛴🚢"; math.Sqr` // 21 characters
	reply := c.ask("shell", "complete_request", object{"code": code + " + 1", "cursor_pos": 21})
	if !slices.Contains(reply.Content.Matches, "Sqrt") || reply.Content.Start != 18 || reply.Content.End != 21 {
		t.Errorf("got %s", reply.Raw)
	}
	help := c.ask("shell", "inspect_request", object{"code": `_ = "🚢🚢🚢🚢🚢🚢"; navarch.Show(1)`, "cursor_pos": 24})
	requireAll(t, help.Content.Data["text/plain"], "Show displays")
	for _, cursor := range []int{-1, 1000} {
		if reply := c.ask("shell", "complete_request", object{"code": code, "cursor_pos": cursor}); reply.Content.Status != "ok" {
			t.Errorf("cursor %d gave %s", cursor, reply.Raw)
		}
	}
}

func TestHistory(t *testing.T) {
	c := newClient(t)
	for _, code := range []string{"1+2", "x := 4", "1+2"} {
		c.run(code)
	}
	c.finish(c.send("shell", "execute_request", object{"code": "5", "store_history": false}))
	for _, test := range []struct {
		request object
		want    string
	}{
		{object{"hist_access_type": "tail", "n": 2, "output": true}, `[[1,2,["x := 4",null]],[1,3,["1+2","3"]]]`},
		{object{"hist_access_type": "range", "session": 0, "start": 1, "stop": 3}, `[[1,1,"1+2"],[1,2,"x := 4"]]`},
		{object{"hist_access_type": "range", "session": -1}, `[]`},
		{object{"hist_access_type": "search", "pattern": "1?2*"}, `[[1,1,"1+2"],[1,3,"1+2"]]`},
		{object{"hist_access_type": "search", "pattern": "1+*", "unique": true}, `[[1,3,"1+2"]]`},
	} {
		requireAll(t, c.ask("shell", "history_request", test.request).Raw, `"history":`+test.want)
	}
}

func TestThereAreNoComms(t *testing.T) {
	c := newClient(t)
	c.run("")
	requireAll(t, c.ask("shell", "comm_info_request", object{}).Raw, `"status":"ok"`, `"comms":{}`)
	c.send("shell", "comm_open", object{"comm_id": "slider", "target_name": "jupyter.widget"})
	requireAll(t, c.await("comm_close").Raw, `"comm_id":"slider"`)
}

func TestBadMessagesDoNoHarm(t *testing.T) {
	c := newClient(t)
	c.run("x := 1")
	c.sendSigned("another key", "shell", "execute_request", object{"code": "x = 2"})
	c.sendSigned("another key", "control", "shutdown_request", object{})
	check(t, c.sockets["shell"].Send(zmq4.NewMsgString("not a message")))
	if reply := c.ask("control", "debug_request", object{}); reply.Content.Ename != "Unsupported" {
		t.Errorf("got %s", reply.Raw)
	}
	if reply := c.ask("shell", "execute_request", object{"code": 5}); reply.Content.Ename != "BadRequest" {
		t.Errorf("got %s", reply.Raw)
	}
	c.expect("x", "execute_result:1")
}

func TestHeartbeatWhileBusy(t *testing.T) {
	c := newClient(t)
	c.start("fmt.Println(\"started\")\nfor {}")
	c.await("stream")
	socket := zmq4.NewReq(t.Context())
	defer socket.Close()
	check(t, socket.Dial(c.connection.endpoint(c.connection.HeartbeatPort)))
	check(t, socket.Send(zmq4.NewMsgString("ping")))
	if echo, err := socket.Recv(); string(echo.Bytes()) != "ping" {
		t.Errorf("got %v, error %v", echo, err)
	}
}

func TestShutdownEndsARunningCell(t *testing.T) {
	c, ended := startKernel(t, loopbackConnection(t))
	c.start("fmt.Println(\"started\")\nfor {}")
	c.await("stream")
	requireAll(t, c.ask("control", "shutdown_request", object{"restart": true}).Raw, `"restart":true`)
	select {
	case <-ended:
	case <-time.After(patience):
		t.Error("the kernel goes on")
	}
}

func TestListensOnlyWhereTold(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("needs a second loopback address, which only Linux has by default")
	}
	c := newClient(t)
	c.run("")
	to := c.connection
	for _, port := range []int{to.ShellPort, to.ControlPort, to.StdinPort, to.IOPubPort, to.HeartbeatPort} {
		// This fails if the kernel has taken the port on every address.
		listener, err := net.Listen("tcp", fmt.Sprint("127.0.0.2:", port))
		check(t, err)
		check(t, listener.Close())
	}
}

func TestIPCTransport(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("Jupyter has no ipc transport on Windows")
	}
	t.Chdir(t.TempDir())
	to := loopbackConnection(t)
	to.Transport, to.IP = "ipc", "kernel"
	c, _ := startKernel(t, to)
	c.expect("1 + 1", "execute_result:2")
}

func TestBadConnectionFiles(t *testing.T) {
	for want, spoil := range map[string]func(*connection){
		"ip is missing":             func(c *connection) { c.IP = "" },
		"hb_port is 0":              func(c *connection) { c.HeartbeatPort = 0 },
		`transport is "udp"`:        func(c *connection) { c.Transport = "udp" },
		`signature_scheme is "md5"`: func(c *connection) { c.SignatureScheme = "md5" },
	} {
		c := loopbackConnection(t)
		spoil(&c)
		_, err := readConnection(writeConnection(t, c))
		requireAll(t, fmt.Sprint(err), want)
	}
	path := filepath.Join(t.TempDir(), "connection.json")
	requireAll(t, fmt.Sprint(Serve(t.Context(), path)), "cannot read the connection file")
	check(t, os.WriteFile(path, []byte("ports"), 0o600))
	requireAll(t, fmt.Sprint(Serve(t.Context(), path)), "not a Jupyter connection file")
	taken := loopbackConnection(t)
	taken.ShellPort = taken.ControlPort
	requireAll(t, fmt.Sprint(Serve(t.Context(), writeConnection(t, taken))), "cannot listen")
}
