package loading

import (
	"fmt"

	"github.com/navarch-go/navarch/ship"
)

// Disclaimer goes with every result that is shown.
const Disclaimer = "This is not an approved stability instrument. Do not use it to decide whether a ship may sail."

// Moment is the weight and vertical moment of cargo by one option.
type Moment struct {
	Option   int // 1 to 4
	WeightT  float64
	MomentTm float64 // about the keel
	ExcessTm float64 // over Option 1; below zero is the unsafe side
	Terms    []Term  // the working; nil for the total of all decks
	Warnings []ship.Warning
}

// KGM returns the cargo's centre of gravity above the keel, m. Without weight it has none.
func (m Moment) KGM() (metres float64, ok bool) {
	if m.WeightT == 0 {
		return 0, false
	}
	return m.MomentTm / m.WeightT, true
}

// DeckMoments is one deck's result. Options[0] is Option 1.
type DeckMoments struct {
	Deck    Deck
	Options [4]Moment
}

// Result is the vertical moment of the cargo, deck by deck and in total. Total[0] is Option 1.
type Result struct {
	Decks    []DeckMoments
	Total    [4]Moment
	Warnings []ship.Warning // about the input as a whole
}

// VCG works out the cargo's vertical moment by each of the four options. Options 2 to 4 are
// not always on the safe side: one that falls below Option 1 carries a warning.
func VCG(parts []Part, cargo []Cargo) (Result, error) {
	decks, err := Stow(parts, cargo)
	if err != nil {
		return Result{}, err
	}
	result := Result{Warnings: unusedVCGs(cargo)}
	for _, deck := range decks {
		one, weight := DeckMoments{Deck: deck}, deck.WeightT()
		for i, terms := range [][]Term{deck.Option1(), deck.Option2(), deck.Option3(), deck.Option4()} {
			moment := Moment{WeightT: weight, Terms: terms}
			for _, term := range terms {
				moment.MomentTm += term.MomentTm()
			}
			one.Options[i] = moment
			result.Total[i].WeightT += weight
			result.Total[i].MomentTm += moment.MomentTm
		}
		compareWithOption1(&one.Options)
		for i, highest := range deck.HighestVCGs() {
			if highest == 0 && weight > 0 {
				one.Options[2].Warnings = append(one.Options[2].Warnings, ship.Warning(fmt.Sprintf(
					"part %q permits only special freight and none is listed, so it takes the deck's highest vcg", deck.Parts[i].Name)))
			}
		}
		result.Decks = append(result.Decks, one)
	}
	compareWithOption1(&result.Total)
	return result, nil
}

func compareWithOption1(options *[4]Moment) {
	const rounding = 1e-11 // equal moments, summed in a different order, differ by less
	exact := options[0].MomentTm
	for i := range options {
		m := &options[i]
		m.Option = i + 1
		if excess := m.MomentTm - exact; max(excess, -excess) > rounding*exact {
			m.ExcessTm = excess
		}
		if m.ExcessTm < 0 {
			m.Warnings = append(m.Warnings, ship.Warning(fmt.Sprintf(
				"Option %d is %s t·m below Option 1, so it is not on the safe side", m.Option, visible(-m.ExcessTm, 1))))
		}
	}
}

// visible writes a positive amount to so many decimals, or more where it would look like zero.
func visible(amount float64, decimals int) string {
	if text := fmt.Sprintf("%.*f", decimals, amount); text != fmt.Sprintf("%.*f", decimals, 0.0) {
		return text
	}
	return fmt.Sprintf("%.1g", amount)
}

func unusedVCGs(cargo []Cargo) (warnings []ship.Warning) {
	warned := map[Category]bool{}
	for _, c := range cargo {
		if metres, standard := c.Category.VCG(); standard && c.VCGM != 0 && c.VCGM != metres && !warned[c.Category] {
			warned[c.Category] = true
			warnings = append(warnings, ship.Warning(fmt.Sprintf(
				"vcg_m %g is not used for %s, which the method puts at %g m; to use your own, list the cargo as special freight", c.VCGM, c.Category, metres)))
		}
	}
	return warnings
}
