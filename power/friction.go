package power

import "math"

// FrictionCoefficient is the ITTC-1957 line, CF = 0.075/(log₁₀Rn − 2)².
func FrictionCoefficient(reynolds float64) float64 { return friction(math.Log(reynolds)) }

func friction(lnReynolds float64) float64 { return 0.075 / square(lnReynolds*math.Log10E-2) }

// IncrementalCoefficient is Harvald's allowance for hull roughness, with Δ in tonnes:
//
//	10³·CA = 0.5·log₁₀Δ − 0.1·(log₁₀Δ)²
func IncrementalCoefficient(displacementT float64) float64 {
	return incremental(math.Log(displacementT))
}

func incremental(lnDisplacement float64) float64 {
	log := lnDisplacement * math.Log10E
	return (0.5*log - 0.1*log*log) * 1e-3
}

// TankerIncrementalCoefficient is IncrementalCoefficient, but no less than −0.1·10⁻³.
func TankerIncrementalCoefficient(displacementT float64) float64 {
	return max(leastTankerCA, IncrementalCoefficient(displacementT))
}

const leastTankerCA = -0.1e-3
