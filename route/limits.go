package route

import (
	"cmp"
	"math"
)

// Limit is one of the tender's limits, checked.
type Limit struct {
	Key           string // the case key, such as max_loa_m
	Name          string // length, draught, gt, speed, seats, cabins, cars, crossings or window
	Limit, Actual float64
	MarginPct     float64 // of the limit; negative when it is broken
}

// Met reports whether the limit is kept.
func (l Limit) Met() bool { return l.MarginPct >= 0 }

// The tender's limits; the first two are upper limits.
const (
	lengthLimit = iota
	draughtLimit
	gtLimit
	speedLimit
	seatsLimit
	cabinsLimit
	carsLimit
	crossingsLimit
	windowLimit
	limitCount
)

var limitKinds = [limitCount]struct{ key, name, meaning string }{
	{"max_loa_m", "length", "Greatest length overall"},
	{"max_draught_m", "draught", "Greatest draught, held against the maximum draught"},
	{"min_gt", "gt", "Least gross tonnage"},
	{"min_speed_knots", "speed", "Least service speed"},
	{"min_seats", "seats", "Fewest passenger places outside cabins"},
	{"min_berths", "cabins", "Fewest passenger places in cabins"},
	{"min_cars", "cars", "Fewest cars that the lanes take"},
	{"min_crossings", "crossings", "Fewest crossings a year, counting each way"},
	{"min_window_crossings", "window", "Fewest crossings from window_from to window_to"},
}

// LimitNames lists the names of the limits that a tender can set.
func LimitNames() (names []string) {
	for _, kind := range limitKinds {
		names = append(names, kind.name)
	}
	return names
}

// checkLimits holds the ship and its schedule against each limit that the case sets.
func (in *inputs) checkLimits(s *Ship, service Service) ([]Limit, error) {
	first, firstErr := dayOfYear("window_from", in.windowFrom)
	last, lastErr := dayOfYear("window_to", in.windowTo)
	if err := cmp.Or(firstErr, lastErr); err != nil {
		return nil, err
	}
	actuals := [limitCount]float64{s.LoaM, s.DraughtM, s.GT, in.speedKnots, s.Passengers - s.Berths, s.Berths,
		math.Floor(s.LaneM/in.carLaneM + 1e-9), service.Crossings, in.crossingsBetween(first, last)}
	limits := make([]Limit, 0, limitCount)
	for i, limit := range in.limits {
		if !isSet(limit) {
			continue
		}
		spare := actuals[i] - limit
		if i <= draughtLimit {
			spare = limit - actuals[i]
		}
		if math.Abs(spare) < 1e-12*limit {
			spare = 0
		}
		limits = append(limits, Limit{limitKinds[i].key, limitKinds[i].name, limit, actuals[i], 100 * spare / limit})
	}
	return limits, nil
}
