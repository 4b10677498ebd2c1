package power

import "math"

// waveOverWeight is the wave resistance RW over the ship's weight ρg∇.
func (h *holtropHull) waveOverWeight(fn float64) float64 {
	switch {
	case !h.revised:
		m2 := h.c15() * h.cp * h.cp * math.Exp(-0.1/(fn*fn))
		return h.wave(h.c1(), h.m1(), m2, fn)
	case fn <= 0.40:
		return h.slowWave(fn)
	case fn >= 0.55:
		return h.fastWave(fn)
	}
	slow := h.slowWave(0.40)
	return slow + (10*fn-4)*(h.fastWave(0.55)-slow)/1.5
}

func (h *holtropHull) slowWave(fn float64) float64 { return h.wave(h.c1(), h.m1(), h.m4(fn), fn) }
func (h *holtropHull) fastWave(fn float64) float64 { return h.wave(h.c17(), h.m3(), h.m4(fn), fn) }

// wave is the form that all the regressions share: c·c₂·c₅·exp(m·Fn^−0.9 + humps·cos(λ/Fn²)).
func (h *holtropHull) wave(c, m, humps, fn float64) float64 {
	return c * h.c2() * h.c5() * math.Exp(m*pow(fn, -0.9)+humps*math.Cos(h.lambda()/(fn*fn)))
}

func (h *holtropHull) c1() float64 {
	return 2223105 * pow(c7(h.b/h.l), 3.78613) * pow(h.t/h.b, 1.07961) * pow(90-h.EntranceDeg, -1.37565)
}

// c2 is what a bulb leaves of the wave resistance.
func (h *holtropHull) c2() float64 {
	root := math.Sqrt(h.BulbAreaM2)
	c3 := 0.56 * cube(root) / (h.b * h.t * (0.31*root + h.tf - h.hb))
	return math.Exp(-1.89 * math.Sqrt(c3))
}

// c5 is what a transom leaves of it.
func (h *holtropHull) c5() float64 { return 1 - 0.8*h.TransomAreaM2/(h.b*h.t*h.cm) }

func c7(bOverL float64) float64 {
	switch {
	case bOverL < 0.11:
		return 0.229577 * pow(bOverL, 0.33333)
	case bOverL <= 0.25:
		return bOverL
	}
	return 0.5 - 0.0625/bOverL
}

func (h *holtropHull) c15() float64 {
	switch {
	case cube(h.m) < 512:
		return -1.69385
	case cube(h.m) > 1726.91:
		return 0
	}
	return -1.69385 + (h.m-8)/2.36
}

func c16(cp float64) float64 {
	if cp < 0.8 {
		return 8.07981*cp - 13.8673*cp*cp + 6.984388*cube(cp)
	}
	return 1.73014 - 0.7067*cp
}

func (h *holtropHull) c17() float64 {
	return 6919.3 * pow(h.cm, -1.3346) * pow(1/cube(h.m), 2.00977) * pow(h.l/h.b-2, 1.40692)
}

func (h *holtropHull) lambda() float64 { return 1.446*h.cp - 0.03*min(h.l/h.b, 12) }

func (h *holtropHull) m1() float64 {
	return 0.0140407*h.l/h.t - 1.75254/h.m - 4.79323*h.b/h.l - c16(h.cp)
}

func (h *holtropHull) m3() float64 { return -7.2035 * pow(h.b/h.l, 0.326869) * pow(h.t/h.b, 0.605375) }

func (h *holtropHull) m4(fn float64) float64 { return 0.4 * h.c15() * math.Exp(-0.034*pow(fn, -3.29)) }
