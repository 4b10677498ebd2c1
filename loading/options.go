package loading

import (
	"cmp"
	"slices"
)

// Term is one weight at one height: a line of the working.
type Term struct {
	Part        string   // empty where the term covers the whole deck
	Category    Category // 0 where it covers every category
	AreaM2      float64  // An, where the weight is shared out by area; else 0
	WeightT     float64
	DeckHeightM float64 // Hn or Ha, above the keel
	VCGM        float64 // above the deck
}

// KGM returns the height of the weight above the keel, m.
func (t Term) KGM() float64 { return t.DeckHeightM + t.VCGM }

// MomentTm returns the vertical moment about the keel, t·m.
func (t Term) MomentTm() float64 { return t.WeightT * t.KGM() }

// Option1 puts each category on each part at its own height, and is the most accurate:
//
//	M = Σ parts Σ categories Wnc·(Hn + vcg)
func (d Deck) Option1() []Term {
	var terms []Term
	for _, p := range d.Parts {
		terms = append(terms, byCategory(p.Loads, p.Name, p.HeightM)...)
	}
	return terms
}

// Option2 spreads each category over the whole deck:
//
//	M = Σ categories Wc·(Ha + vcg)
func (d Deck) Option2() []Term {
	var loads []Load
	for _, p := range d.Parts {
		loads = append(loads, p.Loads...)
	}
	return byCategory(loads, "", d.MeanHeightM())
}

// byCategory totals the loads of each category. Special units of different vcg stay apart.
func byCategory(loads []Load, part string, heightM float64) []Term {
	var terms []Term
	for _, load := range slices.SortedStableFunc(slices.Values(loads), func(a, b Load) int {
		return cmp.Or(cmp.Compare(a.Category, b.Category), cmp.Compare(a.VCGM, b.VCGM))
	}) {
		if last := len(terms) - 1; last >= 0 && terms[last].Category == load.Category && terms[last].VCGM == load.VCGM {
			terms[last].WeightT += load.WeightT
		} else if load.WeightT > 0 {
			terms = append(terms, Term{Part: part, Category: load.Category, WeightT: load.WeightT, DeckHeightM: heightM, VCGM: load.VCGM})
		}
	}
	return terms
}

// Option3 shares the deck's weight among its parts by area, each at the highest vcg it permits:
//
//	M = W/A · Σ An·(Hn + Gn)
//
// A part whose Gn is not known takes the deck's G.
func (d Deck) Option3() []Term {
	weight, area, highest := d.WeightT(), d.AreaM2(), d.HighestVCGs()
	if weight == 0 {
		return nil
	}
	terms, deckHighest := make([]Term, len(d.Parts)), slices.Max(highest)
	for i, p := range d.Parts {
		terms[i] = Term{Part: p.Name, AreaM2: p.AreaM2, WeightT: weight * (p.AreaM2 / area), DeckHeightM: p.HeightM, VCGM: cmp.Or(highest[i], deckHighest)}
	}
	return terms
}

// Option4 puts the deck's whole weight at the highest vcg that any of its parts permits:
//
//	M = W·(Ha + G)
func (d Deck) Option4() []Term {
	weight := d.WeightT()
	if weight == 0 {
		return nil
	}
	return []Term{{WeightT: weight, DeckHeightM: d.MeanHeightM(), VCGM: slices.Max(d.HighestVCGs())}}
}
