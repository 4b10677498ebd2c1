package power

import "github.com/navarch-go/navarch/ship"

// Allowance is Harvald's range of service allowance for a sea route. Small and full ships need the upper end.
type Allowance struct {
	Route           string
	LowPct, HighPct float64
}

// MiddlePct returns the middle of the range.
func (a Allowance) MiddlePct() float64 { return (a.LowPct + a.HighPct) / 2 }

var allowances = [...]Allowance{
	{"north_atlantic_westbound", 25, 35},
	{"north_atlantic_eastbound", 20, 25},
	{"europe_australia", 20, 25},
	{"europe_east_asia", 20, 25},
	{"pacific", 20, 30},
}

var seaRoutes = ship.Choices{
	{allowances[0].Route}, {allowances[1].Route}, {allowances[2].Route},
	{allowances[3].Route, "europeeasternasia"}, {allowances[4].Route},
}

// Allowances returns the five routes.
func Allowances() []Allowance {
	list := allowances
	return list[:]
}

// AllowanceFor returns the allowance of a route named as people write it, such as "North Atlantic, westbound".
func AllowanceFor(route string) (Allowance, error) {
	n, err := seaRoutes.Parse("sea_route", route)
	if err != nil {
		return Allowance{}, err
	}
	return allowances[n-1], nil
}
