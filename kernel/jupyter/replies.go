package jupyter

import (
	"runtime"
	"strings"

	"github.com/navarch-go/navarch/internal/version"
)

const (
	statusOK      = "ok"
	statusError   = "error"
	statusAborted = "aborted"
)

type plainReply struct {
	Status string `json:"status"`
}

// failure describes an error. Notebooks show only its traceback.
type failure struct {
	Name      string   `json:"ename"`
	Value     string   `json:"evalue"`
	Traceback []string `json:"traceback"`
}

type errorReply struct {
	Status string `json:"status"`
	failure
}

func failedReply(name string, err error) errorReply {
	return errorReply{statusError, failure{Name: name, Value: err.Error(), Traceback: strings.Split(err.Error(), "\n")}}
}

type shutdownContent struct {
	Status  string `json:"status"`
	Restart bool   `json:"restart"`
}

type commInfoReply struct {
	Status string   `json:"status"`
	Comms  struct{} `json:"comms"`
}

type commContent struct {
	ID   string   `json:"comm_id"`
	Data struct{} `json:"data"`
}

type kernelInfoReply struct {
	Status                string       `json:"status"`
	ProtocolVersion       string       `json:"protocol_version"`
	Implementation        string       `json:"implementation"`
	ImplementationVersion string       `json:"implementation_version"`
	Language              languageInfo `json:"language_info"`
	Banner                string       `json:"banner"`
	HelpLinks             []helpLink   `json:"help_links"`
}

type languageInfo struct {
	Name           string `json:"name"`
	Version        string `json:"version"`
	MIMEType       string `json:"mimetype"`
	FileExtension  string `json:"file_extension"`
	PygmentsLexer  string `json:"pygments_lexer"`
	CodeMirrorMode string `json:"codemirror_mode"`
}

type helpLink struct {
	Text string `json:"text"`
	URL  string `json:"url"`
}

func kernelInfo() kernelInfoReply {
	return kernelInfoReply{
		Status:                statusOK,
		ProtocolVersion:       protocolVersion,
		Implementation:        BuiltInName,
		ImplementationVersion: version.Number,
		Language: languageInfo{
			Name: "go", Version: strings.TrimPrefix(runtime.Version(), "go"),
			MIMEType: "text/x-go", FileExtension: ".go", PygmentsLexer: "go", CodeMirrorMode: "go",
		},
		Banner: "navarch " + version.String() + ": concept ship design in Go. %help lists the commands; ?name explains a name.",
		HelpLinks: []helpLink{
			{Text: "A Tour of Go", URL: "https://go.dev/tour/"},
			{Text: "Go standard library", URL: "https://pkg.go.dev/std"},
		},
	}
}
