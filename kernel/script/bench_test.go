package script_test

import (
	"fmt"
	"io"
	"testing"

	"github.com/navarch-go/navarch/display"
	"github.com/navarch-go/navarch/kernel/script"
)

func quietSession(b *testing.B) *script.Session {
	session, err := script.New(script.Options{Stdout: io.Discard, Result: func(display.Item) error { return nil }})
	if err != nil {
		b.Fatal(err)
	}
	return session
}

func mustRun(b *testing.B, session *script.Session, cell string) {
	if err := session.Run(b.Context(), cell); err != nil {
		b.Fatal(err)
	}
}

func BenchmarkSmallCell(b *testing.B) {
	for _, earlier := range []int{0, 500} {
		b.Run(fmt.Sprintf("after %d cells", earlier), func(b *testing.B) {
			session := quietSession(b)
			defer session.Close()
			for i := range earlier {
				mustRun(b, session, fmt.Sprintf("v%d := %[1]d\nfunc f%[1]d() int { return v%[1]d }", i))
			}
			for b.Loop() {
				mustRun(b, session, "x := 1 + 2\nfmt.Println(x)")
			}
		})
	}
}

// BenchmarkOneShip is a whole script in a new session, without the start of the process.
func BenchmarkOneShip(b *testing.B) {
	for b.Loop() {
		session := quietSession(b)
		mustRun(b, session, `fmt.Println(navarch.Power(navarch.Of("type", "roro", "lane_m", 3000)).Float("mcr_kw"))`)
		session.Close()
	}
}

// BenchmarkInterpreted reports the time of one turn of a loop with the given body.
func BenchmarkInterpreted(b *testing.B) {
	for _, each := range []struct{ name, body string }{
		{"arithmetic", "sum += float64(i) * 0.5"},
		{"compiled call", "sum += math.Sqrt(sum)"},
		{"interpreted call", "sum = half(sum)"},
		{"slice", "list[i%3] = list[0] + 1"},
		{"map", "counts[i%3]++"},
		{"recovered panic", "survive()"},
	} {
		b.Run(each.name, func(b *testing.B) {
			session := quietSession(b)
			defer session.Close()
			mustRun(b, session, fmt.Sprintf(`
				func half(x float64) float64 { return x / 2 }
				func survive() { defer func() { recover() }(); panic(1) }
				sum, list, counts := 0.0, make([]int, 3), map[int]int{}
				for i := range %d { %s }`, b.N, each.body))
		})
	}
}
