package route

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/navarch-go/navarch/ship"
)

// Class is what is carried. It indexes the arrays in a [Leg].
type Class int

// The classes.
const (
	Passengers Class = iota
	Cars
	Trucks
)

// Direction is Out from the origin or Back to it.
type Direction int

// The directions.
const (
	Out Direction = iota
	Back
)

// Season divides the months in two.
type Season int

// The seasons.
const (
	HighSeason Season = iota
	LowSeason
)

const classes, directions, seasons = 3, 2, 2

var (
	classNames     = ship.Choices{{"passengers", "passenger", "pax"}, {"cars", "car"}, {"trucks", "truck", "lorries", "lorry", "trailers"}}
	directionNames = ship.Choices{{"out", "outbound", "outward"}, {"back", "return", "inbound", "homeward"}}
	seasonNames    = ship.Choices{{"high", "highseason", "peak"}, {"low", "lowseason", "offpeak"}}
)

// String returns passengers, cars or trucks.
func (c Class) String() string { return classNames.Name(int(c) + 1) }

// String returns out or back.
func (d Direction) String() string { return directionNames.Name(int(d) + 1) }

// String returns high or low.
func (s Season) String() string { return seasonNames.Name(int(s) + 1) }

// Market is one of the twelve demands: a class in one direction in one season.
type Market struct {
	Class     Class
	Direction Direction
	Season    Season
}

// Markets lists all twelve.
func Markets() []Market { return slices.Clone(markets[:]) }

var markets = func() (all [classes * directions * seasons]Market) {
	for i := range all {
		all[i] = Market{Class(i / (directions * seasons)), Direction(i / seasons % directions), Season(i % seasons)}
	}
	return all
}()

func (m Market) index() int {
	return (int(m.Class)*directions+int(m.Direction))*seasons + int(m.Season)
}

// String returns the case key of the market's pivot demand, such as trucks_out_high.
func (m Market) String() string {
	return m.Class.String() + "_" + m.Direction.String() + "_" + m.Season.String()
}

// Pivot is one known point of a demand, and its elasticities.
type Pivot struct {
	Monthly, SpeedKnots, Fare       float64
	SpeedElasticity, FareElasticity float64
}

// Demand is Q₀·(V/V₀)^eV·(fare/fare₀)^eF, a month.
func (p Pivot) Demand(speedKnots, fare float64) (float64, error) {
	if err := cmp.Or(ship.NonNegative("demand", p.Monthly), ship.Positive("pivot_speed_knots", p.SpeedKnots),
		ship.Positive("pivot_fare", p.Fare), ship.Positive("speed_knots", speedKnots), ship.Positive("fare", fare)); err != nil {
		return 0, err
	}
	demand := p.Monthly * math.Exp(p.SpeedElasticity*math.Log(speedKnots/p.SpeedKnots)+p.FareElasticity*math.Log(fare/p.Fare))
	return demand, ship.Finite("demand", demand)
}

// Matrix is a market's demand in a mean month of its season, by speed and fare.
// The fare is that of a seat, of a car, or the mean of loaded and empty trucks.
type Matrix struct {
	Market
	SpeedsKnots []float64   // rising
	Fares       []float64   // rising
	Monthly     [][]float64 // a row per speed, a value per fare
}

// Demand interpolates linearly in speed and fare. Beyond the matrix it is an error.
func (m Matrix) Demand(speedKnots, fare float64) (float64, error) {
	if err := m.check(); err != nil {
		return 0, err
	}
	return m.interpolate(speedKnots, fare)
}

func (m *Matrix) interpolate(speedKnots, fare float64) (float64, error) {
	slow, fast, u, speedErr := bracket("speed_knots", m.SpeedsKnots, speedKnots)
	cheap, dear, v, fareErr := bracket("fare", m.Fares, fare)
	if err := cmp.Or(speedErr, fareErr); err != nil {
		return 0, fmt.Errorf("%w, the range of the demand matrix %s", err, m.Market)
	}
	atFare := func(row []float64) float64 { return row[cheap] + v*(row[dear]-row[cheap]) }
	return (1-u)*atFare(m.Monthly[slow]) + u*atFare(m.Monthly[fast]), nil
}

// bracket finds the points of a rising axis either side of x, and how far between them x lies.
func bracket(quantity string, axis []float64, x float64) (below, above int, part float64, err error) {
	const rounding = 1e-9 // a fare that is a product may miss the edge by this much
	first, last := axis[0], axis[len(axis)-1]
	if !(x >= first*(1-rounding) && x <= last*(1+rounding)) {
		return 0, 0, 0, ship.Between(quantity, x, first, last)
	}
	above, exact := slices.BinarySearch(axis, min(max(x, first), last))
	if exact {
		return above, above, 0, nil
	}
	return above - 1, above, (x - axis[above-1]) / (axis[above] - axis[above-1]), nil
}

func (m *Matrix) check() error {
	err := cmp.Or(classNames.Check("class", int(m.Class)+1), directionNames.Check("direction", int(m.Direction)+1),
		seasonNames.Check("season", int(m.Season)+1), checkAxis("speeds_knots", m.SpeedsKnots), checkAxis("fares", m.Fares))
	if err == nil && len(m.Monthly) != len(m.SpeedsKnots) {
		err = fmt.Errorf("demand has %d rows: must have %d, one for each speed", len(m.Monthly), len(m.SpeedsKnots))
	}
	for i, row := range m.Monthly {
		if err == nil && len(row) != len(m.Fares) {
			err = fmt.Errorf("row %d of demand has %d values: must have %d, one for each fare", i+1, len(row), len(m.Fares))
		}
		for _, demand := range row {
			err = cmp.Or(err, ship.NonNegative("demand", demand))
		}
	}
	if err != nil {
		return fmt.Errorf("demand matrix %s: %w", m.Market, err)
	}
	return nil
}

func checkAxis(quantity string, axis []float64) error {
	if len(axis) == 0 {
		return fmt.Errorf("%s is missing", quantity)
	}
	for i, x := range axis {
		if err := ship.Positive(quantity, x); err != nil {
			return err
		}
		if i > 0 && x <= axis[i-1] {
			return ship.Refuse(quantity, x, "above the value before it")
		}
	}
	return nil
}

func (m *Matrix) clone() *Matrix {
	rows := make([][]float64, len(m.Monthly))
	for i, row := range m.Monthly {
		rows[i] = slices.Clone(row)
	}
	return &Matrix{m.Market, slices.Clone(m.SpeedsKnots), slices.Clone(m.Fares), rows}
}
