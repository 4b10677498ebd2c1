package route

import (
	"errors"
	"time"
)

// Leg is one month's traffic in one direction. Its arrays are indexed by [Class].
type Leg struct {
	Month           time.Month
	Direction       Direction
	Season          Season
	Sailings        float64
	Demand, Carried [3]float64 // the difference is turned away
	RevenueUSD      [3]float64
	LoadedTrucks    float64 // of those carried; the rest are empty
	LaneUsedM       float64 // over all the sailings
}

type legs = [months * directions]Leg

// seasonality is each month's demand over the mean month of its season.
func (in *inputs) seasonality(class Class) (ratio [months]float64) {
	shares := in.monthShares[class]
	if class == Cars && shares == nil {
		shares = in.monthShares[Passengers]
	}
	var sum, count [seasons]float64
	for month := range ratio {
		season := in.season(month)
		sum[season] += stepOrLast(shares, month)
		count[season]++
	}
	for month := range ratio {
		if season := in.season(month); sum[season] > 0 {
			ratio[month] = stepOrLast(shares, month) * count[season] / sum[season]
		}
	}
	return ratio
}

// timetable lays out the year's legs, with each demand still relative to its season's mean.
func (in *inputs) timetable() (year legs) {
	ratios := [classes][months]float64{in.seasonality(Passengers), in.seasonality(Cars), in.seasonality(Trucks)}
	for i := range year {
		month := i / directions
		sailings, _ := in.roundTripsIn(month)
		year[i] = Leg{Month: time.Month(month + 1), Direction: Direction(i % directions), Season: in.season(month), Sailings: sailings,
			Demand: [classes]float64{ratios[Passengers][month], ratios[Cars][month], ratios[Trucks][month]}}
	}
	return year
}

// fillDemand turns a timetable's relative demands into numbers, with every fare scaled.
func (in *inputs) fillDemand(year *legs, fareScale float64) error {
	var demand [len(markets)]float64
	for i, m := range markets {
		var err error
		if demand[i], err = in.seasonDemand(m, in.fare(m)*fareScale); err != nil {
			return err
		}
	}
	for i := range year {
		leg := &year[i]
		for class := range Class(classes) {
			leg.Demand[class] *= demand[Market{class, leg.Direction, leg.Season}.index()]
		}
	}
	return nil
}

// lanesForPeak is the lane length that takes the chosen shares of the busiest
// sailing's trucks and of the busiest sailing's cars.
func (in *inputs) lanesForPeak(year *legs) (float64, error) {
	var cars, trucks float64
	for i := range year {
		if leg := &year[i]; leg.Sailings > 0 && (in.peakDirection == "both" || in.peakDirection == leg.Direction.String()) {
			cars = max(cars, leg.Demand[Cars]/leg.Sailings)
			trucks = max(trucks, leg.Demand[Trucks]/leg.Sailings)
		}
	}
	lanes := in.peakTrucksPct/100*trucks*in.truckLaneM + in.peakCarsPct/100*cars*in.carLaneM
	if lanes == 0 {
		return 0, errors.New("the chosen share of peak demand has no cars or trucks to size the ship for: give lane_m")
	}
	return lanes, nil
}

// sales is a year's traffic, both ways.
type sales struct{ carried, revenueUSD [classes]float64 }

// carry loads each leg as far as the ship's lanes and passenger places allow.
// Passengers who find no berth pay for a seat.
func (in *inputs) carry(year *legs, s *Ship, fareScale float64) (total sales) {
	var faresUSD [len(markets)]float64
	for i, m := range markets {
		faresUSD[i] = in.fare(m) * fareScale * in.usdPerUnit
	}
	for i := range year {
		leg := &year[i]
		carM, truckM := leg.Demand[Cars]*in.carLaneM, leg.Demand[Trucks]*in.truckLaneM
		carPart, truckPart := shareDeck(in.deckPriority, leg.Sailings*s.LaneM, carM, truckM)
		leg.Carried = [classes]float64{min(leg.Demand[Passengers], leg.Sailings*s.Passengers), carPart * leg.Demand[Cars], truckPart * leg.Demand[Trucks]}
		leg.LaneUsedM = carPart*carM + truckPart*truckM
		leg.LoadedTrucks = leg.Carried[Trucks] * in.loadedPct[leg.Direction] / 100
		for class := range Class(classes) {
			leg.RevenueUSD[class] = leg.Carried[class] * faresUSD[Market{class, leg.Direction, leg.Season}.index()]
			if class == Passengers {
				leg.RevenueUSD[class] *= 1 + (in.cabinFactor()-1)*partThatFits(leg.Carried[class]*in.cabinPct()/100, leg.Sailings*s.Berths)
			}
			total.carried[class] += leg.Carried[class]
			total.revenueUSD[class] += leg.RevenueUSD[class]
		}
	}
	return total
}

// shareDeck returns the parts of the cars' and of the trucks' wanted lane length that fit.
func shareDeck(priority string, laneM, carM, truckM float64) (carPart, truckPart float64) {
	switch priority {
	case "trucks":
		return partThatFits(carM, laneM-truckM), partThatFits(truckM, laneM)
	case "cars":
		return partThatFits(carM, laneM), partThatFits(truckM, laneM-carM)
	}
	part := partThatFits(carM+truckM, laneM)
	return part, part
}

func partThatFits(wanted, free float64) float64 {
	if wanted <= free || wanted == 0 {
		return 1
	}
	return max(free, 0) / wanted
}
