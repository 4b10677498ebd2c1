package route

// port holds one port's fees, in the case's currency, and its rebates.
type port struct {
	name      string
	perCall   float64
	perGT     float64          // a call
	perUnit   [classes]float64 // each unit embarked or landed
	rebatePct []float64        // by year of operation; the last continues
}

// tariff is a year's fees before the rebate.
func (p *port) tariff(calls, gt float64, handled [classes]float64) float64 {
	fees := calls * (p.perCall + p.perGT*gt)
	for class, units := range handled {
		fees += p.perUnit[class] * units
	}
	return fees
}

// payable is the share of the tariff that is paid in a year of operation, from 1.
func (p *port) payable(year int) float64 { return 1 - stepOrLast(p.rebatePct, year-1)/100 }
