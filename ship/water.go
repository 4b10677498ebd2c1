package ship

import (
	"cmp"
	"math"
)

// Water is what a ship floats in.
type Water struct {
	DensityTM3   float64 // t/m³
	ViscosityM2S float64 // kinematic, m²/s
}

// SeaWaterTempC is the temperature of standard sea water, °C.
const SeaWaterTempC = 15

var seaWater = Water{SeaWaterDensity, viscosity(SeaWaterTempC, SeaWaterDensity)}

// SeaWater returns standard sea water: 15 °C and 1.025 t/m³.
func SeaWater() Water { return seaWater }

// NewWater returns water of a temperature (−2 to 40 °C) and density (0.99 to 1.05 t/m³).
// Its viscosity is from Kristensen, "Prediction of resistance and propulsion power of Ro-Ro ships":
//
//	ν = ((43.4233 − 31.38ρ)·(t + 20)^(1.72ρ − 2.202) + 4.7478 − 5.779ρ)·10⁻⁶ m²/s
func NewWater(tempC, densityTM3 float64) (Water, error) {
	if tempC == SeaWaterTempC && densityTM3 == SeaWaterDensity {
		return seaWater, nil
	}
	if err := cmp.Or(
		Between("water_temp_c", tempC, -2, 40),
		Between("water_density_t_m3", densityTM3, 0.99, 1.05),
	); err != nil {
		return Water{}, err
	}
	return Water{densityTM3, viscosity(tempC, densityTM3)}, nil
}

func viscosity(tempC, rho float64) float64 {
	return ((43.4233-31.38*rho)*math.Pow(tempC+20, 1.72*rho-2.202) + 4.7478 - 5.779*rho) * 1e-6
}
