package power

import (
	"math"

	"github.com/navarch-go/navarch/internal/fastmath"
	"github.com/navarch-go/navarch/ship"
)

// DiagramResidual is Guldhammer's 1978 fit to the Guldhammer-Harvald diagrams of CR, for B/T = 2.5,
// normal sections and no bulb. It takes slenderness M, CP and Fn on the waterline, and holds to Fn 0.33.
//
//	10³·CR = E + G + H + K
//	E = (A₀ + 1.5·Fn^1.8 + A₁·Fn^N₁)·(0.98 + 2.5/(M − 2)⁴) + (M − 5)⁴·(Fn − 0.1)⁴
//	A₀ = 1.35 − 0.23M + 0.012M²,  A₁ = 0.0011·M^9.1,  N₁ = 2M − 3.7
//	G = (7 − 0.09M²)·(5CP − 2.5)²/(600·(Fn − 0.315)² + 1)^1.5
//	H = exp(80·(Fn − (0.04 + 0.59CP) − 0.015·(M − 5)))
//	K = 180·Fn^3.7·exp(20CP − 16)
func DiagramResidual(m, cp, fn float64) float64 {
	return diagramResidual(m, cp, fn, math.Log(m), max(math.Log(fn), -1e300)) // so that Fn may be 0
}

// diagramResidual writes x^y as exp(y·ln x), so that the four powers share two logarithms.
func diagramResidual(m, cp, fn, lnM, lnFn float64) float64 {
	a0 := 1.35 - 0.23*m + 0.012*m*m
	a1FnN1 := 0.0011 * fastmath.Exp(9.1*lnM+(2*m-3.7)*lnFn)
	e := (a0+1.5*fastmath.Exp(1.8*lnFn)+a1FnN1)*(0.98+2.5/square(square(m-2))) + square(square((m-5)*(fn-0.1)))
	hump := 600*square(fn-0.315) + 1
	g := (7 - 0.09*m*m) * square(5*cp-2.5) / (hump * math.Sqrt(hump))
	h := fastmath.Exp(80 * (fn - (0.04 + 0.59*cp) - 0.015*(m-5)))
	k := 180 * fastmath.Exp(3.7*lnFn+20*cp-16)
	return (g + h + k + e) * 1e-3
}

// BreadthDraughtCorrection is the addition to CR for a B/T other than 2.5: 0.16·(B/T − 2.5)·10⁻³.
func BreadthDraughtCorrection(bOverT float64) float64 { return 0.16e-3 * (bOverT - 2.5) }

// FormCorrection is the addition to CR for extreme sections: times 1000, −0.1 for U and +0.1 for V
// in the fore body, and the opposite in the aft body.
func FormCorrection(fore, aft Form) float64 { return 0.1e-3 * (fore.sign() - aft.sign()) }

// BulbCorrection is the addition to CR for a Ro-Ro ship's bulbous bow, fitted up to Fn 0.30:
// times 1000, 0.52 − 2.6·Fn for a twin-skeg hull and −0.2 − 1.1·Fn for the others.
func BulbCorrection(hull ship.Hull, fn float64) float64 {
	if hull == ship.TwinSkeg {
		return (0.52 - 2.6*fn) * 1e-3
	}
	return (-0.2 - 1.1*fn) * 1e-3
}

// TankerBulbCorrection is the addition to CR for the bulbous bow of a tanker or bulk carrier:
// times 1000, max(−0.4, −0.1 − 1.6·Fn).
func TankerBulbCorrection(fn float64) float64 { return max(-0.4, -0.1-1.6*fn) * 1e-3 }

// AppendageCorrection is the addition to CR for open shafts and brackets: 0.3·10⁻³ for a
// conventional twin-screw hull and nothing for the others.
func AppendageCorrection(hull ship.Hull) float64 {
	if hull == ship.TwinScrew {
		return 0.3e-3
	}
	return 0
}
