package loading

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/navarch-go/navarch/internal/suggest"
	"github.com/navarch-go/navarch/ship"
)

// Part is an area of a vehicle deck at one height.
type Part struct {
	Deck, Name string
	AreaM2     float64
	HeightM    float64    // of the part's centre above the keel
	Categories []Category // those permitted; none listed permits all
}

// Permits reports whether the category may be carried on the part.
func (p Part) Permits(c Category) bool {
	return len(p.Categories) == 0 || slices.Contains(p.Categories, c)
}

// Cargo is the vehicles of one category on one part of a deck.
type Cargo struct {
	Deck, Part  string // Part may be empty on a deck of one part
	Category    Category
	WeightT     float64
	VCGM        float64 // of special freight above the deck; 0 if not known
	UnitHeightM float64 // of special freight; 0 if not known
}

// Bounds that catch a value in the wrong unit, and keep every sum finite.
const (
	maxHeightM     = 100
	maxUnitHeightM = 20
	maxWeightT     = 1e6
	maxAreaM2      = 1e6
)

// VCG returns the cargo's centre of gravity above the deck, m: that of its category, or for
// special freight the one given, else half the unit's height.
func (c Cargo) VCG() (float64, error) {
	if err := cmp.Or(
		categories.Check("category", int(c.Category)),
		ship.Between("vcg_m", c.VCGM, 0, maxUnitHeightM),
		ship.Between("unit_height_m", c.UnitHeightM, 0, maxUnitHeightM),
	); err != nil {
		return 0, err
	}
	if metres, standard := c.Category.VCG(); standard {
		return metres, nil
	}
	if c.VCGM == 0 && c.UnitHeightM == 0 {
		return 0, errors.New("special freight needs vcg_m (above the deck) or unit_height_m")
	}
	if c.UnitHeightM > 0 && c.VCGM > c.UnitHeightM {
		return 0, ship.Refuse("vcg_m", c.VCGM, fmt.Sprintf("measured from the deck, so at most unit_height_m (%g)", c.UnitHeightM))
	}
	return cmp.Or(c.VCGM, c.UnitHeightM/2), nil
}

// List names one of the inputs.
type List string

// The inputs that an EntryError can be about.
const (
	DeckList   List = "decks"
	CargoList  List = "cargo"
	WeightList List = "weights"
	LimitList  List = "limits"
)

// EntryError is a mistake in one entry of an input. Functions report all they find, with errors.Join.
type EntryError struct {
	List  List
	Index int // from 0
	Err   error
}

func (e *EntryError) Error() string { return fmt.Sprintf("%s, entry %d: %v", e.List, e.Index+1, e.Err) }

// Unwrap returns the mistake itself.
func (e *EntryError) Unwrap() error { return e.Err }

// checkEach returns the mistakes that check finds in the entries.
func checkEach[T any](list List, entries []T, check func(T) error) error {
	var mistakes []error
	for i, entry := range entries {
		if err := check(entry); err != nil {
			mistakes = append(mistakes, &EntryError{list, i, err})
		}
	}
	return errors.Join(mistakes...)
}

// Deck is a vehicle deck with its cargo.
type Deck struct {
	Name  string
	Parts []LoadedPart
}

// LoadedPart is a part with the cargo on it.
type LoadedPart struct {
	Part
	Loads []Load
}

// Load is cargo whose centre of gravity is known.
type Load struct {
	Category Category
	WeightT  float64
	VCGM     float64 // above the deck
}

// TotalName stands for all decks together, so no deck can have it.
const TotalName = "total"

// nameKey makes names match whatever their case and spacing.
func nameKey(name string) string { return strings.ToLower(strings.Join(strings.Fields(name), " ")) }

// stowage finds decks and parts by name while cargo is put on them.
type stowage struct {
	decks  []Deck
	deckAt map[string]int
	partAt map[[2]string]int
}

// Stow checks the parts and the cargo, and returns the decks in order of first appearance.
// It refuses cargo on an unknown part, or on one that does not permit its category.
func Stow(parts []Part, cargo []Cargo) ([]Deck, error) {
	if len(parts) == 0 {
		return nil, errors.New("there are no decks: give at least one part with its area_m2 and height_m")
	}
	s := stowage{deckAt: map[string]int{}, partAt: map[[2]string]int{}}
	if err := checkEach(DeckList, parts, s.addPart); err != nil {
		return nil, err
	}
	if err := checkEach(CargoList, cargo, s.addCargo); err != nil {
		return nil, err
	}
	return s.decks, nil
}

func (s *stowage) addPart(p Part) error {
	deck, part := nameKey(p.Deck), nameKey(p.Name)
	if deck == "" || deck == TotalName {
		return &ship.InputError{Quantity: "deck", Value: strconv.Quote(p.Deck), Allowed: `a name other than "total"`}
	}
	if _, listed := s.partAt[[2]string{deck, part}]; listed {
		return fmt.Errorf("part %q of deck %q is listed twice", p.Name, p.Deck)
	}
	if _, known := s.deckAt[deck]; !known {
		s.deckAt[deck], s.decks = len(s.decks), append(s.decks, Deck{Name: p.Deck})
	}
	d := &s.decks[s.deckAt[deck]]
	s.partAt[[2]string{deck, part}], d.Parts = len(d.Parts), append(d.Parts, LoadedPart{Part: p})
	for _, c := range p.Categories {
		if err := categories.Check("categories", int(c)); err != nil {
			return err
		}
	}
	return cmp.Or(positiveUpTo("area_m2", p.AreaM2, maxAreaM2), positiveUpTo("height_m", p.HeightM, maxHeightM))
}

func positiveUpTo(quantity string, value, most float64) error {
	return cmp.Or(ship.Positive(quantity, value), upTo(quantity, value, most))
}

func upTo(quantity string, value, most float64) error {
	if value > most {
		return ship.Refuse(quantity, value, "at most "+strconv.FormatFloat(most, 'f', -1, 64)+"; check its unit")
	}
	return ship.NonNegative(quantity, value)
}

func (s *stowage) addCargo(c Cargo) error {
	deckIndex, known := s.deckAt[nameKey(c.Deck)]
	if !known {
		return unknownName("deck", c.Deck, "the decks", s.decks, func(d Deck) string { return d.Name })
	}
	deck := &s.decks[deckIndex]
	partIndex, known := s.partAt[[2]string{nameKey(c.Deck), nameKey(c.Part)}]
	if !known && (nameKey(c.Part) != "" || len(deck.Parts) > 1) {
		return unknownName("part", c.Part, fmt.Sprintf("the parts of deck %q", deck.Name), deck.Parts, func(p LoadedPart) string { return p.Name })
	}
	part := &deck.Parts[partIndex]
	vcg, err := c.VCG()
	if err := cmp.Or(upTo("weight_t", c.WeightT, maxWeightT), err); err != nil {
		return err
	}
	if !part.Permits(c.Category) {
		return &ship.InputError{
			Quantity: "category",
			Value:    listCategories([]Category{c.Category}),
			Allowed:  fmt.Sprintf("one that part %q of deck %q permits: %s", part.Name, deck.Name, listCategories(part.Categories)),
		}
	}
	part.Loads = append(part.Loads, Load{c.Category, c.WeightT, vcg})
	return nil
}

func unknownName[T any](quantity, given, among string, entries []T, nameOf func(T) string) error {
	const mostListed = 20
	var names []string
	for _, entry := range entries[:min(len(entries), mostListed)] {
		names = append(names, nameOf(entry))
	}
	list := strings.Join(names, ", ")
	if len(entries) > mostListed {
		list += ", ..."
	}
	return &ship.InputError{Quantity: quantity, Value: strconv.Quote(given), Allowed: "one of " + among + " (" + list + ")" + suggest.DidYouMean(given, names)}
}

// AreaM2 returns A, the deck's whole cargo area.
func (d Deck) AreaM2() (area float64) {
	for _, p := range d.Parts {
		area += p.AreaM2
	}
	return area
}

// MeanHeightM returns Ha = Σ An·Hn / A, the deck's mean height above the keel.
func (d Deck) MeanHeightM() (height float64) {
	area := d.AreaM2()
	for _, p := range d.Parts {
		height += p.AreaM2 / area * p.HeightM
	}
	return height
}

// WeightT returns W, the weight of all cargo on the deck.
func (d Deck) WeightT() (weight float64) {
	for _, p := range d.Parts {
		for _, load := range p.Loads {
			weight += load.WeightT
		}
	}
	return weight
}

// HighestVCGs returns Gn for each part: the greatest vcg above the deck of any category that it
// permits, loaded or not. Special freight counts with the highest unit listed for this deck.
// Gn is 0 for a part that permits only special freight when none is listed.
func (d Deck) HighestVCGs() []float64 {
	special := 0.0
	for _, p := range d.Parts {
		for _, load := range p.Loads {
			if load.Category == SpecialFreight {
				special = max(special, load.VCGM)
			}
		}
	}
	highest := make([]float64, len(d.Parts))
	for i, p := range d.Parts {
		for _, c := range Categories() {
			if p.Permits(c) {
				highest[i] = max(highest[i], cmp.Or(standardVCG[c], special))
			}
		}
	}
	return highest
}
