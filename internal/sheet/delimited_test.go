package sheet

import (
	"encoding/csv"
	"errors"
	"strings"
	"testing"
)

// FuzzSplit checks that what encoding/csv writes is split into the same cells.
func FuzzSplit(f *testing.F) {
	f.Add("a", `say "hi", twice`, " two\nlines")
	f.Add(`"`, "", ",")
	f.Fuzz(func(t *testing.T, a, b, c string) {
		record := []string{"x", a, b, c}
		var text strings.Builder
		if err := csv.NewWriter(&text).WriteAll([][]string{record, record}); err != nil {
			t.Fatal(err)
		}
		g, err := Split(text.String(), ',', 0)
		if err != nil || g.Len() != 2 || g.Width(1) != len(record) {
			t.Fatalf("%q: %d rows, %v", text.String(), g.Len(), err)
		}
		for i, got := range g.Texts(1) {
			if got != strings.TrimSpace(record[i]) {
				t.Errorf("cell %d of %q is %q", i, text.String(), got)
			}
		}
	})
}

func TestTooManyRowsAreRefused(t *testing.T) {
	if _, err := Split(strings.Repeat("1\n", MaxRows+2), ',', 0); !errors.Is(err, ErrRows) {
		t.Errorf("got %v", err)
	}
}
