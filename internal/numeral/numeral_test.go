package numeral

import (
	"math"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

func TestParseUnderEachMark(t *testing.T) {
	none := math.NaN()
	for text, want := range map[string]Number{
		"12": {12, 12, ""}, "12.5": {12.5, none, ""}, "12,5": {none, 12.5, ""}, ".5": {0.5, none, ""},
		"1,500": {1500, 1.5, ""}, "1.500": {1.5, 1500, ""}, "0,500": {none, 0.5, ""}, "1234,500": {none, 1234.5, ""},
		"1,234,567": {1234567, none, ""}, "1.234,5": {none, 1234.5, ""}, "1\u202f234": {1234, 1234, ""},
		"−3": {-3, -3, ""}, "(3)": {-3, -3, ""}, "+3": {3, 3, ""}, "1,500e3": {none, 1500, ""},
		"20 kn": {20, 20, "kn"}, "5 m²": {5, 5, "m2"}, "15%": {15, 15, "%"}, "-$ 7": {-7, -7, "$"}, "5 euro": {5, 5, "euro"},
	} {
		got, ok := Parse(text)
		if same := func(a, b float64) bool { return a == b || a != a && b != b }; !ok || !same(got.WithPoint, want.WithPoint) || !same(got.WithComma, want.WithComma) || got.Unit != want.Unit {
			t.Errorf("%q is %v, %v; want %v", text, got, ok, want)
		}
	}
	for _, text := range []string{"", "-", ".", "x1", "1 2", "1,2,3", "1.2,3", "NaN", "Inf", "1e999", "--1", "10³", "1½"} {
		if got, ok := Parse(text); ok {
			t.Errorf("%q is %v, want no number", text, got)
		}
	}
}

func checkPlain(t *testing.T, text string) {
	value, mark, doubtful, ok := Plain(text)
	if !ok {
		return
	}
	want, err := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64)
	number, _ := Parse(text)
	if err != nil || value != want || number.Under(mark) != want || doubtful != number.Ambiguous() {
		t.Errorf("%q is %v (doubtful: %v) by Plain, %v by Parse and %v by strconv", text, value, doubtful, number, want)
	}
}

func TestPlainAgreesWithStrconv(t *testing.T) {
	texts := rapid.StringMatching(`-?[0-9]{1,10}([.,][0-9]{1,10})?`)
	for seed := range 2000 {
		checkPlain(t, texts.Example(seed))
	}
	for _, nearTie := range []string{"9007199254740993", "9007199254740993.001", "9007199254740995", "4503599627370496.500", "4503599627370496.501", "9999999999999999999"} {
		checkPlain(t, nearTie)
	}
	random := rand.New(rand.NewPCG(7, 8))
	for range 50_000 {
		digits := strconv.FormatUint(random.Uint64()>>random.IntN(16), 10)
		at := 1 + random.IntN(len(digits))
		checkPlain(t, digits[:at]+"."+digits[at:])
		checkPlain(t, strconv.FormatFloat(random.Float64(), 'f', -1, 64))
	}
}

func FuzzPlain(f *testing.F) {
	for _, seed := range []string{"1.500", "-0,25", "123456789012345678.9", "1 500 kn"} {
		f.Add(seed)
	}
	f.Fuzz(checkPlain)
}
