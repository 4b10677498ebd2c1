package emissions

import (
	"errors"
	"fmt"

	"github.com/navarch-go/navarch/ship"
)

// Traffic is what a ferry carries of one kind, over a year or any other period.
type Traffic struct {
	Kind       string
	Freight    bool    // false for passengers and their vehicles, buses included
	Quantity   float64 // units carried
	UnitMassKg float64 // with its load
	LengthM    float64 // of deck; 0 for a person
	WidthM     float64
}

// MassT returns the mass carried, in tonnes.
func (t Traffic) MassT() float64 { return t.Quantity * t.UnitMassKg / 1000 }

// AreaM2 returns the vehicle-deck area taken, summed over every unit carried.
func (t Traffic) AreaM2() float64 { return t.Quantity * t.LengthM * t.WidthM }

// Check refuses a quantity, mass or dimension that is negative or not finite.
func (t Traffic) Check() error {
	return firstError(ship.NonNegative("quantity", t.Quantity), ship.NonNegative("unit_mass_kg", t.UnitMassKg),
		ship.NonNegative("length_m", t.LengthM), ship.NonNegative("width_m", t.WidthM),
		ship.Finite("mass_t", t.MassT()), ship.Finite("area_m2", t.AreaM2()))
}

var trafficKinds = ship.Choices{
	{"passenger_and_luggage", "passenger", "passengers"},
	{"passenger_car", "car", "cars"},
	{"bus", "buses", "coach", "coaches"},
	{"caravan_small"},
	{"caravan_medium", "caravan", "caravans"},
	{"caravan_large"},
	{"mobile_home", "mobilehomes"},
	{"motorcycle", "motorcycles"},
	{"unaccompanied_trailer", "unaccompaniedtrailers", "unaccompaniedtrailertotal", "trailer", "trailers"},
	{"accompanied_trailer", "accompaniedtrailers", "accompaniedtrailertotal", "truck", "trucks", "lorry", "lorries"},
}

// standardUnits follows trafficKinds. A trailer carries the standard's average load of 19 t.
var standardUnits = [...]Traffic{
	{UnitMassKg: 100},
	{UnitMassKg: 1500, LengthM: 6, WidthM: 3.1},
	{UnitMassKg: 15000, LengthM: 12, WidthM: 3.1},
	{UnitMassKg: 1000, LengthM: 3, WidthM: 3.1},
	{UnitMassKg: 2000, LengthM: 6, WidthM: 3.1},
	{UnitMassKg: 2500, LengthM: 10, WidthM: 3.1},
	{UnitMassKg: 3500, LengthM: 8, WidthM: 3.1},
	{UnitMassKg: 200, LengthM: 1.5, WidthM: 3.1},
	{UnitMassKg: 8000 + 19000, LengthM: 14, WidthM: 3.1, Freight: true},
	{UnitMassKg: 16000 + 19000, LengthM: 17, WidthM: 3.1, Freight: true},
}

// StandardTraffic returns a quantity of one of the kinds of EN 16258, such as
// "passenger", "car", "bus" or "accompanied_trailer", with the standard's default mass and size.
func StandardTraffic(kind string, quantity float64) (Traffic, error) {
	n, err := trafficKinds.Parse("entity", kind)
	if err != nil {
		return Traffic{}, err
	}
	t := standardUnits[n-1]
	t.Kind, t.Quantity = trafficKinds.Name(n), quantity
	return t, t.Check()
}

// Split is a mass or an area divided between freight and passengers.
type Split struct{ Freight, Passengers float64 }

// Total returns the two parts together.
func (s Split) Total() float64 { return s.Freight + s.Passengers }

// Of divides an amount, such as a ship's fuel or CO₂, in the same proportions. Of(1) gives the shares.
func (s Split) Of(amount float64) Split {
	if s.Total() == 0 {
		return Split{}
	}
	return Split{Freight: amount * (s.Freight / s.Total()), Passengers: amount * (s.Passengers / s.Total())}
}

var errNoTraffic = errors.New("nothing is carried, so nothing can be allocated: give a quantity above 0")

// AllocateByMass returns the tonnes of freight and of passengers with their vehicles (EN 16258, mass method).
func AllocateByMass(traffic []Traffic) (Split, error) {
	mass, err := sumTraffic(traffic, Traffic.MassT)
	if err == nil && mass.Total() == 0 {
		err = errNoTraffic
	}
	return mass, err
}

// AllocateByArea returns the square metres of deck that serve freight and passengers (EN 16258,
// area method). The passenger decks go to passengers, and the vehicle decks are divided as the
// vehicles carried cover them. A ship that carries only one of the two allocates everything to it.
func AllocateByArea(traffic []Traffic, passengerDeckM2, vehicleDeckM2 float64) (Split, error) {
	decks := passengerDeckM2 + vehicleDeckM2
	units, unitsErr := sumTraffic(traffic, func(t Traffic) float64 { return t.Quantity })
	covered, coveredErr := sumTraffic(traffic, Traffic.AreaM2)
	err := firstError(ship.NonNegative("passenger_deck_m2", passengerDeckM2), ship.NonNegative("vehicle_deck_m2", vehicleDeckM2),
		ship.Positive("passenger_deck_m2 + vehicle_deck_m2", decks), unitsErr, coveredErr)
	switch {
	case err != nil:
		return Split{}, err
	case units.Total() == 0:
		return Split{}, errNoTraffic
	case units.Freight == 0:
		return Split{Passengers: decks}, nil
	case units.Passengers == 0:
		return Split{Freight: decks}, nil
	case covered.Freight == 0:
		return Split{}, ship.Refuse("area_m2 of freight", 0, "above 0: give its length_m and width_m")
	case vehicleDeckM2 == 0:
		return Split{}, ship.Refuse("vehicle_deck_m2", 0, "above 0 when freight is carried")
	}
	area := covered.Of(vehicleDeckM2)
	area.Passengers += passengerDeckM2
	return area, nil
}

func sumTraffic(traffic []Traffic, measure func(Traffic) float64) (Split, error) {
	var sum Split
	for _, t := range traffic {
		if err := t.Check(); err != nil {
			return Split{}, fmt.Errorf("%s: %w", t.Kind, err)
		}
		if t.Freight {
			sum.Freight += measure(t)
		} else {
			sum.Passengers += measure(t)
		}
	}
	if err := ship.Finite("the sum of the traffic", sum.Total()); err != nil {
		return Split{}, err
	}
	return sum, nil
}
