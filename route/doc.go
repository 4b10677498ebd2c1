// Package route appraises a Ro-Pax service between two ports, from demand to net
// present value, after Almeida, Sizing of Cargo and Passenger Capacity of Ro-Ro
// Passenger Ships.
//
// A [Case] holds every input under a key, with its origin. [Parse] reads cases
// from a case file, [Case.Set] changes one, and [Case.Evaluate] gives the
// [Result]. Each step is also a function of its own: [Pivot.Demand], [Yard.Price],
// [Rates.Cost], [Loan.Schedule], [NPV], [IRR] and so on.
//
// Fares, port fees, subsidy and allowance price are in the case's own currency.
// Everything else, and every result, is in US dollars at constant prices.
package route
