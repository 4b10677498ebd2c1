// Package fastmath has a logarithm and an exponential for the power methods, which spend most of their
// time in them. Small tables take the place of the standard library's division and long series.
// Results are within 1e-15 of the standard library's, relatively or, for a logarithm below 1, absolutely.
package fastmath

import "math"

const (
	tableBits    = 8
	tableSize    = 1 << tableBits
	mantissaBits = 52
	exponentBias = 1023
)

// The tables cut the range from 1 to 2 into tableSize steps.
var (
	logSteps    [tableSize]struct{ middle, inverse, log float64 }
	powersOfTwo [tableSize]uint64 // the bits of 2^(i/tableSize)
)

func init() {
	for i := range tableSize {
		middle := 1 + (float64(i)+0.5)/tableSize
		logSteps[i].middle, logSteps[i].inverse, logSteps[i].log = middle, 1/middle, math.Log(middle)
		powersOfTwo[i] = math.Float64bits(math.Exp2(float64(i) / tableSize))
	}
}

// Log returns the natural logarithm. With x = 2^k·c·(1 + r), c from the table and r tiny,
// ln x = k·ln 2 + ln c + ln(1 + r).
func Log(x float64) float64 {
	bits := math.Float64bits(x)
	exponent := bits >> mantissaBits
	if exponent-1 >= 2*exponentBias { // zero, subnormal, negative, infinite or NaN
		return math.Log(x)
	}
	step := &logSteps[bits>>(mantissaBits-tableBits)%tableSize]
	mantissa := math.Float64frombits(bits&(1<<mantissaBits-1) | exponentBias<<mantissaBits)
	r := (mantissa - step.middle) * step.inverse
	r2 := r * r
	return float64(int64(exponent)-exponentBias)*math.Ln2 + step.log + r + r2*(r*(1.0/3)-0.5) + r2*r2*(r*0.2-0.25)
}

// Exp returns e^x. With x = n·ln 2/tableSize + r, n whole and r tiny, e^x = 2^(n/tableSize)·e^r.
func Exp(x float64) float64 {
	const (
		rounder  = 3 << (mantissaBits - 1) // adding it leaves the nearest whole number in the low bits
		stepHigh = 0x1.62e42feep-1 / tableSize
		stepLow  = math.Ln2/tableSize - stepHigh
	)
	if !(x > -700 && x < 700) {
		return math.Exp(x)
	}
	shifted := x*(tableSize/math.Ln2) + rounder
	n, bits := shifted-rounder, math.Float64bits(shifted)
	r := x - n*stepHigh - n*stepLow
	scale := math.Float64frombits(powersOfTwo[bits%tableSize] + bits>>tableBits<<mantissaBits)
	r2 := r * r
	return scale * (1 + r + r2*(0.5+r*(1.0/6)+r2*(1.0/24)))
}
