package version

import (
	"os"
	"runtime/debug"
	"strings"
	"testing"
)

func TestDescribe(t *testing.T) {
	commit := debug.BuildSetting{Key: "vcs.revision", Value: "0123456789abcdef0123"}
	for want, settings := range map[string][]debug.BuildSetting{
		Number:                            nil,
		Number + "+0123456789ab":          {commit, {Key: "vcs.modified", Value: "false"}},
		Number + "+0123456789ab.modified": {commit, {Key: "vcs.modified", Value: "true"}},
	} {
		if got := describe(settings); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestCitationNamesThisRelease(t *testing.T) {
	citation, err := os.ReadFile("../../CITATION.cff")
	if err != nil {
		t.Fatal(err)
	}
	if !strings.Contains(string(citation), "\nversion: "+Number+"\n") {
		t.Errorf("CITATION.cff does not say version: %s", Number)
	}
}
