package power

// trialWake is the share of a single-screw ship's wake that remains with a clean hull.
const trialWake = 0.7

// SingleScrewWake is Harvald's wake fraction, from CB, B/L and propeller diameter over L, all on the
// waterline. Fa is −2 for U, 0 for normal and +2 for V sections aft.
//
//	w = a + b/(c·(0.98 − CB)³ + 1) + 0.025·Fa/(100·(CB − 0.7)² + 1) + min(0.1, 0.00756/(D/L + 0.002) − 0.18)
//	a = 0.1·B/L + 0.149,  b = 0.05·B/L + 0.449,  c = 585 − 5027·B/L + 11700·(B/L)²
func SingleScrewWake(cb, bOverL, propellerOverL float64, aft Form) float64 {
	a, b, c := 0.1*bOverL+0.149, 0.05*bOverL+0.449, 585-5027*bOverL+11700*bOverL*bOverL
	w1 := a + b/(c*cube(0.98-cb)+1)
	w2 := 0.025 * 2 * aft.sign() / (100*square(cb-0.7) + 1)
	w3 := min(0.1, 0.00756/(propellerOverL+0.002)-0.18)
	return w1 + w2 + w3
}

// SingleScrewThrustDeduction is Harvald's thrust deduction fraction, from the inputs of SingleScrewWake.
//
//	t = d + e/(f·(0.98 − CB)³ + 1) − 0.01·Fa + 2·(D/L − 0.04)
//	d = 0.625·B/L + 0.08,  e = 0.165 − 0.25·B/L,  f = 825 − 8060·B/L + 20300·(B/L)²
func SingleScrewThrustDeduction(cb, bOverL, propellerOverL float64, aft Form) float64 {
	d, e, f := 0.625*bOverL+0.08, 0.165-0.25*bOverL, 825-8060*bOverL+20300*bOverL*bOverL
	t1 := d + e/(f*cube(0.98-cb)+1)
	t2 := -0.01 * 2 * aft.sign()
	t3 := 2 * (propellerOverL - 0.04)
	return t1 + t2 + t3
}

// TankerWake corrects SingleScrewWake for a tanker or bulk carrier of slenderness M: 0.7·w − 0.45 + 0.08·M.
func TankerWake(singleScrewWake, m float64) float64 { return 0.7*singleScrewWake - 0.45 + 0.08*m }

// TankerThrustDeduction corrects SingleScrewThrustDeduction likewise: t − 0.26 + 0.04·M.
func TankerThrustDeduction(singleScrewThrustDeduction, m float64) float64 {
	return singleScrewThrustDeduction - 0.26 + 0.04*m
}

// TwinScrewWake is w = 1.133·CB² − 0.797·CB + 0.215, with CB on the waterline.
func TwinScrewWake(cb float64) float64 { return 1.133*cb*cb - 0.797*cb + 0.215 }

// TwinScrewThrustDeduction is t = 0.0665 + 0.62833·w.
func TwinScrewThrustDeduction(wake float64) float64 { return 0.0665 + 0.62833*wake }

// TwinSkegWake is w = 0.7·CB − 0.2, with CB on the waterline.
func TwinSkegWake(cb float64) float64 { return 0.7*cb - 0.2 }

// TwinSkegThrustDeduction is the mean t of twelve model tests.
const TwinSkegThrustDeduction = 0.19

// HullEfficiency is ηH = (1 − t)/(1 − w).
func HullEfficiency(wake, thrustDeduction float64) float64 {
	return (1 - thrustDeduction) / (1 - wake)
}
