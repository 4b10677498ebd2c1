package textfile

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestLoad(t *testing.T) {
	path := filepath.Join(t.TempDir(), "case.toml")
	for data, want := range map[string]string{
		"\xef\xbb\xbfé\r\n":      "é\n",
		"\xe9\x80\r":             "é€\n",
		"\xff\xfe\xe9\x00\n\x00": "é\n",
		"\x00a\x00b\x00\n":       "ab\n",
		"é\n\n\xe9":              "case.toml: line 3 mixes UTF-8 with another encoding; save it as UTF-8",
	} {
		if err := os.WriteFile(path, []byte(data), 0o644); err != nil {
			t.Fatal(err)
		}
		if got, err := Load(path); err == nil && got != want || err != nil && !strings.HasSuffix(err.Error(), want) {
			t.Errorf("%q gave %q, %v; want %q", data, got, err, want)
		}
	}
}
