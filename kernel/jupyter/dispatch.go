package jupyter

import (
	"encoding/json"
	"fmt"
	"strings"

	"github.com/go-zeromq/zmq4"
)

type statusContent struct {
	State string `json:"execution_state"`
}

// respond answers a request with what answer returns, between the statuses busy and idle.
// A nil answer sends no reply.
func (k *kernel) respond(socket zmq4.Socket, request message, answer func(message) any) {
	k.publish(request, "status", statusContent{State: "busy"})
	if reply := answer(request); reply != nil {
		k.send(socket, request.route, request, strings.TrimSuffix(request.header.Type, "_request")+"_reply", reply)
	}
	k.publish(request, "status", statusContent{State: "idle"})
	if request.header.Type == "shutdown_request" {
		k.stop()
	}
}

func (k *kernel) workThroughQueue() {
	for {
		select {
		case <-k.life.Done():
			return
		case request := <-k.queue:
			if request.header.Type == "execute_request" {
				k.firstCell.Do(k.awaitListener)
			}
			answer := k.answerShell
			if k.toAbort > 0 {
				k.toAbort--
				answer = k.answerAfterFailure
			}
			k.respond(k.sockets.shell, request, answer)
		}
	}
}

func (k *kernel) handleControl(request message) {
	k.respond(k.sockets.control, request, k.answerControl)
}

func (k *kernel) answerShell(request message) (reply any) {
	defer func() {
		if problem := recover(); problem != nil {
			reply = failedReply("InternalError", fmt.Errorf("navarch failed on a %s: %v", request.header.Type, problem))
		}
	}()
	switch request.header.Type {
	case "execute_request":
		return answerWith(request, func(content executeRequest) executeReply { return k.execute(request, content) })
	case "complete_request":
		return answerWith(request, k.complete)
	case "inspect_request":
		return answerWith(request, k.inspect)
	case "is_complete_request":
		return answerWith(request, k.isComplete)
	case "history_request":
		return answerWith(request, k.searchHistory)
	case "comm_info_request":
		return commInfoReply{Status: statusOK}
	case "comm_open": // there are no comm targets, and the protocol has such a comm closed at once
		var comm commContent
		if json.Unmarshal(request.content, &comm) == nil {
			k.publish(request, "comm_close", comm)
		}
		return nil
	}
	return k.answerControl(request)
}

// answerControl answers what needs no session, and so can be answered while a cell runs.
func (k *kernel) answerControl(request message) any {
	switch request.header.Type {
	case "kernel_info_request":
		return kernelInfo()
	case "interrupt_request":
		k.interrupt()
		return plainReply{Status: statusOK}
	case "shutdown_request":
		return answerWith(request, func(content shutdownContent) shutdownContent {
			return shutdownContent{Status: statusOK, Restart: content.Restart}
		})
	}
	if !strings.HasSuffix(request.header.Type, "_request") {
		return nil
	}
	return failedReply("Unsupported", fmt.Errorf("this kernel does not answer %s here", request.header.Type))
}

func answerWith[Request, Reply any](request message, answer func(Request) Reply) any {
	var content Request
	if err := json.Unmarshal(request.content, &content); err != nil {
		return failedReply("BadRequest", fmt.Errorf("cannot read the %s: %w", request.header.Type, err))
	}
	return answer(content)
}
