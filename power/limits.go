package power

import (
	"math/bits"

	"github.com/navarch-go/navarch/ship"
)

// Limits is a set of a method's limits that a case lies beyond. Zero means none.
type Limits uint32

const (
	harvaldFn Limits = 1 << iota
	bulbFn
	roroSlenderness
	roroCP
	tankerSlenderness
	tankerCP
	tankerTwinScrew
	propellerTooLarge
	holtropRoRoFn
	holtropRoRoCP
	holtropRoRoLB
	holtropRoRoBT
	holtropTankerFn
	holtropTankerCP
	holtropTankerLB
	holtropTankerBT
	holtropBulbHeight
)

var limitWarnings = [...]ship.Warning{
	"Fn is above 0.33, the limit of Guldhammer-Harvald's residual resistance",
	"Fn is above 0.30, the limit of the bulb correction",
	"slenderness M is outside 4.8 to 8.3, the Ro-Ro ships behind the power method",
	"CP on Lwl is outside 0.55 to 0.78, the Ro-Ro ships behind the power method",
	"slenderness M is outside 4.0 to 6.5, the range taken for tankers and bulk carriers",
	"CP on Lwl is outside 0.65 to 0.88, the range taken for tankers and bulk carriers",
	"the tanker and bulk-carrier corrections are for a single screw: wake and thrust deduction are a Ro-Ro ship's",
	"the propeller's diameter is more than the draught: it is taken as fully immersed",
	"Fn is above 0.35, Holtrop-Mennen's usual limit for Ro-Ro ships",
	"CP on Lwl is outside 0.55 to 0.67, Holtrop-Mennen's usual range for Ro-Ro ships",
	"Lwl/B is outside 5.3 to 8.0, Holtrop-Mennen's usual range for Ro-Ro ships",
	"B/T is outside 3.2 to 4.0, Holtrop-Mennen's usual range for Ro-Ro ships",
	"Fn is above 0.24, Holtrop-Mennen's usual limit for tankers and bulk carriers",
	"CP on Lwl is outside 0.73 to 0.85, Holtrop-Mennen's usual range for tankers and bulk carriers",
	"Lwl/B is outside 5.1 to 7.1, Holtrop-Mennen's usual range for tankers and bulk carriers",
	"B/T is outside 2.4 to 3.2, Holtrop-Mennen's usual range for tankers and bulk carriers",
	"bulb_height_m is above 0.6 of the draught forward, Holtrop's 1984 limit, which is used in its place",
}

// Warnings names each limit in the set.
func (l Limits) Warnings() []ship.Warning { return l.AppendWarnings(nil) }

// AppendWarnings appends Warnings to a list, for callers that reuse one.
func (l Limits) AppendWarnings(list []ship.Warning) []ship.Warning {
	for l &= 1<<len(limitWarnings) - 1; l != 0; l &= l - 1 {
		list = append(list, limitWarnings[bits.TrailingZeros32(uint32(l))])
	}
	return list
}

func (l *Limits) add(limit Limits, passed bool) {
	if passed {
		*l |= limit
	}
}

func (l *Limits) keep(limit Limits, value, low, high float64) {
	l.add(limit, value < low || value > high)
}
