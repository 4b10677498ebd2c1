//go:build unix

package main

import (
	"context"
	"crypto/hmac"
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"net"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/go-zeromq/zmq4"
)

const signingKey = "install test"

// runOnKernel starts a kernel as its kernelspec says, and returns what it prints for one line of code.
func runOnKernel(home place, kernelspec, code string) string {
	t := home.t
	var spec struct{ Argv []string }
	check(t, json.Unmarshal([]byte(home.read(kernelspec)), &spec))
	spec.Argv[slices.Index(spec.Argv, "{connection_file}")] = "connection.json"

	addresses, listeners := map[string]string{}, []net.Listener{}
	connection := `{"transport": "tcp", "ip": "127.0.0.1", "signature_scheme": "hmac-sha256", "key": "` + signingKey + `"`
	for _, channel := range []string{"shell", "iopub", "control", "stdin", "hb"} {
		listener, err := net.Listen("tcp", "127.0.0.1:0")
		check(t, err)
		addresses[channel], listeners = "tcp://"+listener.Addr().String(), append(listeners, listener)
		connection += fmt.Sprintf(`, "%s_port": %d`, channel, listener.Addr().(*net.TCPAddr).Port)
	}
	for _, listener := range listeners {
		check(t, listener.Close())
	}
	home.write("connection.json", connection+"}")
	kernel := home.command(spec.Argv[0], spec.Argv[1:]...)
	check(t, kernel.Start())
	defer func() { _, _ = kernel.Process.Kill(), kernel.Wait() }()

	ctx, cancel := context.WithTimeout(t.Context(), 2*time.Minute)
	defer cancel()
	patient := zmq4.WithDialerMaxRetries(200)
	shell, iopub := zmq4.NewDealer(ctx, patient), zmq4.NewSub(ctx, patient)
	defer shell.Close()
	defer iopub.Close()
	check(t, shell.Dial(addresses["shell"]))
	check(t, iopub.Dial(addresses["iopub"]))
	check(t, iopub.SetOption(zmq4.OptionSubscribe, ""))

	// A subscription takes effect unannounced, so the request is repeated until its output is seen.
	go func() {
		for id := 0; ctx.Err() == nil && shell.Send(executeRequest(id, code)) == nil; id++ {
			time.Sleep(time.Second)
		}
	}()
	for {
		message, err := iopub.Recv()
		check(t, err)
		var content struct{ Text, Evalue string }
		check(t, json.Unmarshal(message.Frames[len(message.Frames)-1], &content))
		if printed := content.Text + content.Evalue; printed != "" {
			return printed
		}
	}
}

func executeRequest(id int, code string) zmq4.Msg {
	parts := []string{
		fmt.Sprintf(`{"msg_id": "%d", "session": "test", "msg_type": "execute_request", "version": "5.3"}`, id),
		"{}", "{}", `{"code": ` + strconv.Quote(code) + `}`,
	}
	signature := hmac.New(sha256.New, []byte(signingKey))
	signature.Write([]byte(strings.Join(parts, "")))
	return zmq4.NewMsgFromString(append([]string{"<IDS|MSG>", fmt.Sprintf("%x", signature.Sum(nil))}, parts...))
}
