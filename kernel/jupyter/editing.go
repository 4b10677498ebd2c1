package jupyter

import (
	"unicode/utf8"

	"github.com/navarch-go/navarch/kernel/script"
)

// cursorRequest asks about a place in a cell. Jupyter counts characters where a session counts bytes.
type cursorRequest struct {
	Code   string `json:"code"`
	Cursor int    `json:"cursor_pos"`
}

func (r cursorRequest) byteOffset() int {
	characters := 0
	for offset := range r.Code {
		if characters >= r.Cursor {
			return offset
		}
		characters++
	}
	return len(r.Code)
}

func (r cursorRequest) charactersBefore(offset int) int {
	return utf8.RuneCountInString(r.Code[:offset])
}

type completeReply struct {
	Status   string   `json:"status"`
	Matches  []string `json:"matches"`
	Start    int      `json:"cursor_start"`
	End      int      `json:"cursor_end"`
	Metadata struct {
		Types []matchType `json:"_jupyter_types_experimental"`
	} `json:"metadata"`
}

// matchType is what JupyterLab shows beside a match.
type matchType struct {
	Start     int    `json:"start"`
	End       int    `json:"end"`
	Text      string `json:"text"`
	Type      string `json:"type"`
	Signature string `json:"signature"`
}

func (k *kernel) complete(request cursorRequest) completeReply {
	completion := k.session.Complete(request.Code, request.byteOffset())
	reply := completeReply{
		Status:  statusOK,
		Matches: make([]string, len(completion.Matches)),
		Start:   request.charactersBefore(completion.Start),
		End:     request.charactersBefore(completion.End),
	}
	reply.Metadata.Types = make([]matchType, len(completion.Matches))
	for i, match := range completion.Matches {
		reply.Matches[i] = match.Text
		reply.Metadata.Types[i] = matchType{Start: reply.Start, End: reply.End, Text: match.Text, Type: match.Kind, Signature: match.Detail}
	}
	return reply
}

type inspectReply struct {
	Status   string            `json:"status"`
	Found    bool              `json:"found"`
	Data     map[string]string `json:"data"`
	Metadata struct{}          `json:"metadata"`
}

func (k *kernel) inspect(request cursorRequest) inspectReply {
	help, found := k.session.Inspect(request.Code, request.byteOffset())
	reply := inspectReply{Status: statusOK, Found: found, Data: map[string]string{}}
	if found {
		reply.Data["text/plain"] = help
	}
	return reply
}

type isCompleteReply struct {
	Status script.Completeness `json:"status"`
	Indent *string             `json:"indent,omitempty"`
}

func (k *kernel) isComplete(request cursorRequest) isCompleteReply {
	if help, err := k.session.Help(request.Code); help != "" || err != nil {
		return isCompleteReply{Status: script.Complete}
	}
	status, indent := k.session.IsComplete(request.Code)
	if status != script.Incomplete {
		return isCompleteReply{Status: status}
	}
	return isCompleteReply{Status: status, Indent: &indent}
}
