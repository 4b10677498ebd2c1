// Package loading finds the vertical centre of gravity (vcg) of vehicles on the decks of a
// Ro-Ro ferry, and the loading condition that follows from it.
//
// The method is "Method of determining the vertical centres of gravity and vertical moments
// of weight of vehicles/cargo in the main vehicle spaces", an appendix to guidance for Ro-Ro
// passenger ferries. Heights are in metres above the keel, unless they are said to be above
// the deck.
//
// This is a teaching and design aid, not an approved stability instrument.
package loading

import (
	"slices"
	"strconv"
	"strings"

	"github.com/navarch-go/navarch/ship"
)

// Category is a class of vehicle with one centre of gravity above the deck.
type Category int

// The categories, numbered 1 to 5 as in the method.
const (
	LadenFreight Category = iota + 1
	UnladenFreight
	Cars
	Coaches
	SpecialFreight
)

var (
	categories = ship.Choices{
		{"laden_freight", "laden", "ladenlorries", "ladentrucks"},
		{"unladen_freight", "unladen", "emptyfreight", "emptylorries", "emptytrucks"},
		{"cars", "car", "motorcar", "motorcars"},
		{"coaches", "coach", "bus", "buses"},
		{"special_freight", "special"},
	}
	standardVCG = map[Category]float64{LadenFreight: 1.9, UnladenFreight: 1.1, Cars: 0.7, Coaches: 1.5}
)

// Categories returns the five categories in order.
func Categories() []Category {
	return []Category{LadenFreight, UnladenFreight, Cars, Coaches, SpecialFreight}
}

// String returns the category's name, such as "laden freight".
func (c Category) String() string { return strings.ReplaceAll(categories.Name(int(c)), "_", " ") }

// VCG returns the category's centre of gravity above the deck, m. Special freight has none of its own.
func (c Category) VCG() (metres float64, standard bool) {
	metres, standard = standardVCG[c]
	return metres, standard
}

// ParseCategory reads a category from its number or its name.
func ParseCategory(text string) (Category, error) {
	if number, err := strconv.ParseFloat(strings.TrimSpace(text), 64); err == nil && slices.Contains([]float64{1, 2, 3, 4, 5}, number) {
		return Category(number), nil
	}
	if n, err := categories.Parse("category", text); err == nil {
		return Category(n), nil
	}
	return 0, &ship.InputError{Quantity: "category", Value: strconv.Quote(text), Allowed: "one of " + listCategories(Categories())}
}

// ParseCategories reads a list such as "3", "1 2 3 4", "1-4" or "cars, coaches".
// Blank text and "all" give nil, which permits every category.
func ParseCategories(text string) ([]Category, error) {
	if trimmed := strings.TrimSpace(text); trimmed == "" || strings.EqualFold(trimmed, "all") {
		return nil, nil
	}
	spaced := strings.NewReplacer(",", " ", ";", " ", "/", " ", "+", " ", "&", " ", "–", "-").Replace(text)
	var list []Category
	for words := strings.Fields(spaced); len(words) > 0 || list == nil; {
		found, used := leadingCategories(words)
		if used == 0 {
			return nil, &ship.InputError{Quantity: "categories", Value: strconv.Quote(text), Allowed: "blank for all, or a list of " + listCategories(Categories())}
		}
		list, words = append(list, found...), words[used:]
	}
	slices.Sort(list)
	return slices.Compact(list), nil
}

// leadingCategories reads the name, number or range that words start with, and says how many words it took.
func leadingCategories(words []string) (found []Category, used int) {
	if len(words) == 0 {
		return nil, 0
	}
	for used = min(2, len(words)); used > 0; used-- {
		// Names match whatever their punctuation, so a second word must not be a mere dash.
		if category, err := ParseCategory(strings.Join(words[:used], " ")); err == nil && words[used-1] != "-" {
			return []Category{category}, used
		}
	}
	if w := words[0]; len(w) == 3 && w[1] == '-' && '1' <= w[0] && w[0] <= w[2] && w[2] <= '5' {
		return Categories()[w[0]-'1' : w[2]-'0'], 1
	}
	return nil, 0
}

func listCategories(list []Category) string {
	names := make([]string, len(list))
	for i, c := range list {
		names[i] = strconv.Itoa(int(c)) + " (" + c.String() + ")"
	}
	return strings.Join(names, ", ")
}
