package ship

const (
	// Gravity is the acceleration of gravity that the papers use, m/s².
	Gravity = 9.81
	// Knot is one knot in m/s.
	Knot = 1852.0 / 3600
	// SeaWaterDensity is the density of standard sea water, t/m³.
	SeaWaterDensity = 1.025
)
