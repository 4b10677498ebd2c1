package route

import (
	"cmp"
	"math"
	"slices"

	"github.com/navarch-go/navarch/internal/solve"
	"github.com/navarch-go/navarch/ship"
)

// longestProject bounds every count of years.
const longestProject = 100

// CapitalRecoveryFactor is the yearly payment that repays 1 over the years at the
// rate (a fraction): r(1+r)ⁿ/((1+r)ⁿ − 1), and 1/n at r = 0. Almeida eq. 26.
func CapitalRecoveryFactor(rate float64, years int) (float64, error) {
	if err := cmp.Or(checkRate(rate), ship.Between("years", float64(years), 1, longestProject)); err != nil {
		return 0, err
	}
	if rate == 0 {
		return 1 / float64(years), nil
	}
	return -rate / math.Expm1(-float64(years)*math.Log1p(rate)), nil
}

// NPV is the net present value Σ flows[t]/(1+rate)ᵗ. The first flow is not discounted.
func NPV(rate float64, flows []float64) (float64, error) {
	if err := checkRate(rate); err != nil {
		return 0, err
	}
	value := presentValue(rate, flows)
	return value, ship.Finite("npv", value)
}

func checkRate(rate float64) error {
	if rate > -1 && rate <= math.MaxFloat64 {
		return nil
	}
	return ship.Refuse("rate", rate, "a fraction above -1")
}

func presentValue(rate float64, flows []float64) float64 {
	sum, discount := 0.0, 1/(1+rate)
	for _, flow := range slices.Backward(flows) {
		sum = sum*discount + flow
	}
	return sum
}

// IRR returns the rates from −95 % to 1900 % at which the flows have no present
// value, as fractions in rising order. Flows that never change sign have none,
// and flows that change sign more than once may have several.
func IRR(flows []float64) []float64 {
	const steps, widest = 200, 20.0 // 1 + rate runs from 1/widest to widest
	if len(flows) == 0 || slices.Min(flows) >= 0 || slices.Max(flows) <= 0 {
		return nil
	}
	value := func(rate float64) float64 { return presentValue(rate, flows) }
	growth := math.Pow(widest, 2.0/steps)
	var rates []float64
	low := 1/widest - 1
	atLow := value(low)
	for range steps {
		high := (1+low)*growth - 1
		atHigh := value(high)
		if (atLow < 0) != (atHigh < 0) {
			rates = append(rates, findZero(value, low, high, atLow, atHigh))
		}
		low, atLow = high, atHigh
	}
	return rates
}

// Payback is the time in years after which the sum of the flows, discounted at
// the rate, stays at or above zero. It is interpolated within the year; ok is
// false when the sum ends below zero.
func Payback(rate float64, flows []float64) (years float64, ok bool) {
	sum, discount := 0.0, 1.0
	for t, flow := range flows {
		before := sum
		sum += flow * discount
		if before < 0 && sum >= 0 {
			years = float64(t) - sum/(sum-before)
		}
		discount /= 1 + rate
	}
	if sum >= 0 {
		return years, true
	}
	return 0, false
}

// findZero narrows a bracket with opposite signs at its ends.
func findZero(f func(float64) float64, a, b, atA, atB float64) float64 {
	neverFails := func(x float64) (float64, error) { return f(x), nil }
	zero, _ := solve.Between(neverFails, solve.Point{X: a, Y: atA}, solve.Point{X: b, Y: atB})
	return zero
}

// Loan is repaid in equal parts of the principal, with interest on the balance
// (constant amortisation).
type Loan struct {
	AmountUSD    float64
	Years        int
	InterestPct  float64 // a year, of the balance
	GuaranteePct float64 // a year, of the balance
}

// Instalment is what a loan costs at the end of one year.
type Instalment struct{ RepaymentUSD, InterestUSD, GuaranteeUSD float64 }

// TotalUSD is the whole payment.
func (i Instalment) TotalUSD() float64 { return i.RepaymentUSD + i.InterestUSD + i.GuaranteeUSD }

// Schedule returns the instalments, the first year's first.
func (l Loan) Schedule() ([]Instalment, error) {
	if err := cmp.Or(
		ship.NonNegative("loan_usd", l.AmountUSD),
		ship.Between("loan_years", float64(l.Years), 1, longestProject),
		ship.NonNegative("interest_pct", l.InterestPct),
		ship.NonNegative("guarantee_pct", l.GuaranteePct),
	); err != nil {
		return nil, err
	}
	schedule := make([]Instalment, l.Years)
	repayment := l.AmountUSD / float64(l.Years)
	for paid := range schedule {
		balance := repayment * float64(l.Years-paid)
		schedule[paid] = Instalment{repayment, balance * l.InterestPct / 100, balance * l.GuaranteePct / 100}
	}
	return schedule, nil
}
