package route

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/navarch-go/navarch/ship"
)

// How far from its pivot a demand is drawn, and trusted without a warning.
const pivotSpeedReach, pivotFareReach = 0.2, 0.5

// tariff is the four fares, in the case's currency.
type tariff struct{ seat, car, loadedTruck, emptyTruck float64 }

// of is the fare that a class's demand answers to.
func (t tariff) of(class Class, loadedPct float64) float64 {
	switch class {
	case Passengers:
		return t.seat
	case Cars:
		return t.car
	}
	return t.emptyTruck + loadedPct/100*(t.loadedTruck-t.emptyTruck)
}

// fare is what a market is charged; 0 for a class that is not carried and has no fare.
func (in *inputs) fare(m Market) float64 {
	fare := in.fares.of(m.Class, in.loadedPct[m.Direction]) * in.fareLevelPct / 100
	if !isSet(fare) {
		return 0
	}
	if m.Season == HighSeason {
		fare *= 1 + in.surchargePct[m.Class]/100
	}
	return fare
}

// cabinPct is the share of passengers who want a berth.
func (in *inputs) cabinPct() float64 { return in.twoBerthPct + in.fourBerthPct }

// cabinFactor is the mean passenger fare over the seat fare, while the berths last.
func (in *inputs) cabinFactor() float64 {
	return 1 + in.twoBerthPct/100*(in.twoBerthFactor-1) + in.fourBerthPct/100*(in.fourBerthFactor-1)
}

func (in *inputs) pivot(m Market) Pivot {
	return Pivot{
		Monthly: in.pivotDemand[m.index()], SpeedKnots: in.pivotSpeedKnots, Fare: in.pivotFares.of(m.Class, in.loadedPct[m.Direction]),
		SpeedElasticity: in.speedElasticity[m.Class], FareElasticity: in.fareElasticity[m.Class],
	}
}

// seasonDemand is a market's demand in a mean month of its season.
func (in *inputs) seasonDemand(m Market, fare float64) (demand float64, err error) {
	if matrix := in.matrices[m.index()]; matrix != nil {
		demand, err = matrix.interpolate(in.speedKnots, fare)
	} else if pivot := in.pivot(m); pivot.Monthly > 0 {
		demand, err = pivot.Demand(in.speedKnots, fare)
	}
	return demand * in.demandLevelPct / 100, err
}

// pivotWarnings names the classes whose demand is extrapolated far from the pivot.
func (in *inputs) pivotWarnings(fareScale float64) (warnings []ship.Warning) {
	var far []string
	pivoted := false
	for _, m := range markets {
		pivot := in.pivot(m)
		if in.matrices[m.index()] != nil || pivot.Monthly == 0 {
			continue
		}
		pivoted = true
		if math.Abs(in.fare(m)*fareScale/pivot.Fare-1) > pivotFareReach+1e-9 {
			far = append(far, m.Class.String())
		}
	}
	if pivoted && math.Abs(in.speedKnots/in.pivotSpeedKnots-1) > pivotSpeedReach+1e-9 {
		warnings = append(warnings, warnf("speed_knots is more than %g %% from pivot_speed_knots: demand is extrapolated", 100*pivotSpeedReach))
	}
	if far != nil {
		warnings = append(warnings, warnf("fares for %s are more than %g %% from the pivot fares: demand is extrapolated",
			strings.Join(slices.Compact(far), ", "), 100*pivotFareReach))
	}
	return warnings
}

// ParseMarket reads a market as people write it. The direction is out, back or
// the case's own name for one of them.
func (c Case) ParseMarket(class, direction, season string) (Market, error) {
	names := ship.Choices{
		append([]string{c.in.directionName[Out]}, directionNames[Out]...),
		append([]string{c.in.directionName[Back]}, directionNames[Back]...),
	}
	k, classErr := classNames.Parse("class", class)
	d, directionErr := names.Parse("direction", direction)
	s, seasonErr := seasonNames.Parse("season", season)
	return Market{Class(k - 1), Direction(d - 1), Season(s - 1)}, cmp.Or(classErr, directionErr, seasonErr)
}

// DirectionName is the case's own name for a direction, such as southbound.
func (c Case) DirectionName(d Direction) string {
	if d == Out {
		return c.in.directionName[Out]
	}
	return c.in.directionName[Back]
}

// WithMatrix returns the case with a matrix in place of its market's pivot.
func (c Case) WithMatrix(m Matrix, source Source) (Case, error) {
	if err := cmp.Or(c.ready(), m.check()); err != nil {
		return c, err
	}
	c.forgetPublished()
	c.in.matrices[m.index()] = m.clone()
	c.matrixSources[m.index()] = &source
	return c, nil
}

// Matrices returns all twelve, at the case's demand_level_pct. Those that come
// from a pivot are tabulated over 20 % either side of its speed and 50 % of its fare.
func (c Case) Matrices() ([]Matrix, error) {
	if err := c.complete(); err != nil {
		return nil, err
	}
	all := make([]Matrix, len(markets))
	for i, m := range markets {
		if given := c.in.matrices[i]; given != nil {
			all[i] = *given.clone()
		} else if err := all[i].tabulate(m, c.in.pivot(m)); err != nil {
			return nil, fmt.Errorf("%s: %w", m, err)
		}
		for _, row := range all[i].Monthly {
			for j := range row {
				row[j] *= c.in.demandLevelPct / 100
			}
		}
	}
	return all, nil
}

func (m *Matrix) tabulate(market Market, p Pivot) (err error) {
	m.Market = market
	if p.Monthly == 0 { // a market that is not served may have no pivot speed or fare
		return nil
	}
	m.SpeedsKnots, m.Fares = around(p.SpeedKnots, pivotSpeedReach, 2), around(p.Fare, pivotFareReach, 5)
	for _, speed := range m.SpeedsKnots {
		row := make([]float64, len(m.Fares))
		for j, fare := range m.Fares {
			if row[j], err = p.Demand(speed, fare); err != nil {
				return err
			}
		}
		m.Monthly = append(m.Monthly, row)
	}
	return nil
}

// around returns equal steps either side of a centre, out to a fraction of it.
func around(centre, reach float64, steps int) (axis []float64) {
	for i := -steps; i <= steps; i++ {
		axis = append(axis, centre+centre*reach*float64(i)/float64(steps))
	}
	return axis
}
