package jupyter

import (
	"encoding/json"
	"regexp"
	"slices"
	"strings"
)

// historySession numbers the only session there is: history starts afresh with each kernel.
const historySession = 1

type historyEntry struct {
	line       int
	input      string
	output     *string // the plain text of the cell's result, if it had one
	withOutput bool
}

// MarshalJSON writes [session, line, input], or [session, line, [input, output]].
func (e historyEntry) MarshalJSON() ([]byte, error) {
	if e.withOutput {
		return json.Marshal([]any{historySession, e.line, []*string{&e.input, e.output}})
	}
	return json.Marshal([]any{historySession, e.line, e.input})
}

type historyRequest struct {
	Access  string `json:"hist_access_type"`
	Output  bool   `json:"output"`
	Session int    `json:"session"`
	Start   int    `json:"start"`
	Stop    int    `json:"stop"`
	Last    *int   `json:"n"`
	Pattern string `json:"pattern"`
	Unique  bool   `json:"unique"`
}

type historyReply struct {
	Status  string         `json:"status"`
	History []historyEntry `json:"history"`
}

func (k *kernel) searchHistory(request historyRequest) historyReply {
	found, wanted := []historyEntry{}, request.filter()
	seen := map[string]bool{}
	for _, entry := range slices.Backward(k.history) {
		if request.Access != "range" && request.Last != nil && len(found) >= *request.Last {
			break
		}
		if !wanted(entry) || request.Unique && seen[entry.input] {
			continue
		}
		seen[entry.input], entry.withOutput = true, request.Output
		found = append(found, entry)
	}
	slices.Reverse(found)
	return historyReply{Status: statusOK, History: found}
}

func (r historyRequest) filter() func(historyEntry) bool {
	switch {
	case r.Access == "range":
		current := r.Session == 0 || r.Session == historySession
		return func(e historyEntry) bool { return current && e.line >= r.Start && (r.Stop == 0 || e.line < r.Stop) }
	case r.Access == "search" && r.Pattern != "":
		glob := strings.NewReplacer(`\*`, ".*", `\?`, ".").Replace(regexp.QuoteMeta(r.Pattern))
		pattern, err := regexp.Compile("(?s)^" + glob + "$")
		return func(e historyEntry) bool { return err == nil && pattern.MatchString(e.input) }
	}
	return func(historyEntry) bool { return true }
}
