package route

import (
	"fmt"
	"slices"
	"time"

	"github.com/navarch-go/navarch/ship"
)

const months, hoursInYear = 12, 365 * 24

var daysInMonth = [months]float64{31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31}

// Service is the time that the ship gives to the route.
type Service struct {
	SpeedKnots          float64
	SeaHours, PortHours float64 // of one crossing
	Crossings           float64 // a year, counting each way
	Days                float64 // a year, at sea and in port
	Share               float64 // of capital and operating costs that the route bears, 0 to 1
}

func (in *inputs) season(month int) Season {
	if slices.Contains(in.highSeasonMonths, float64(month+1)) {
		return HighSeason
	}
	return LowSeason
}

// roundTripsIn returns a month's round trips and the key that sets them.
func (in *inputs) roundTripsIn(month int) (trips float64, key string) {
	season := in.season(month)
	if trips := in.seasonRoundTrips[season]; isSet(trips) {
		return trips, seasonRoundTripKeys[season]
	}
	return stepOrLast(in.roundTrips, month), "round_trips"
}

var seasonRoundTripKeys = [seasons]string{"round_trips_high", "round_trips_low"}

func (in *inputs) service() (Service, error) {
	s := Service{SpeedKnots: in.speedKnots, SeaHours: in.distanceNM / in.speedKnots, PortHours: in.portHours}
	roundTrip := 2 * (s.SeaHours + s.PortHours)
	for month, days := range daysInMonth {
		trips, key := in.roundTripsIn(month)
		if trips*roundTrip > 24*days*(1+1e-12) {
			return s, ship.Refuse(key, trips, fmt.Sprintf("at most %.4g in %s, which has %g h: a round trip takes %.1f h at %.4g kn",
				24*days/roundTrip, time.Month(month+1), 24*days, roundTrip, in.speedKnots))
		}
		s.Crossings += 2 * trips
	}
	if s.Crossings == 0 {
		return s, ship.Refuse("round_trips", 0, "above 0 in some month")
	}
	hours := s.Crossings * roundTrip / 2
	s.Days, s.Share = hours/24, hours/hoursInYear
	if isSet(in.costSharePct) {
		s.Share = in.costSharePct / 100
	}
	return s, nil
}

// dayOfYear reads a date such as "09-15", counting from 1 in a year of 365 days.
func dayOfYear(key, date string) (int, error) {
	day, err := time.Parse("2006-1-2", "2001-"+date)
	if err != nil {
		return 0, refuseText(key, date, `a month and day, such as "09-15"`)
	}
	return day.YearDay(), nil
}

// crossingsBetween counts the crossings from the first day of the year to the last,
// which may lie past New Year. A month's sailings are spread evenly over its days.
func (in *inputs) crossingsBetween(first, last int) float64 {
	if last < first {
		return in.crossingsBetween(first, 365) + in.crossingsBetween(1, last)
	}
	crossings, before := 0.0, 0.0
	for month, days := range daysInMonth {
		if inside := min(float64(last), before+days) - max(float64(first-1), before); inside > 0 {
			trips, _ := in.roundTripsIn(month)
			crossings += 2 * trips * inside / days
		}
		before += days
	}
	return crossings
}
