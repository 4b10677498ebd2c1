package notebooks

import (
	_ "embed"
	"encoding/csv"
	"fmt"
	"strings"
)

//go:embed catalogue.csv
var catalogueCSV string

// Exhibit is a figure or table of one of the five papers.
type Exhibit struct {
	Paper     string // the short id of the paper and of its notebook
	Kind      string // "figure" or "table"
	ID        string // the paper's number for it, or a name where it has none
	TakesData bool   // the user's fleet or measurements are drawn on it
	Subject   string
}

// Tag is the tag of the notebook cell that reproduces the exhibit.
func (e Exhibit) Tag() string { return e.Kind + ":" + e.ID }

// Catalogue lists every figure and table of the five papers except photographs, paper by paper.
func Catalogue() ([]Exhibit, error) {
	records, err := csv.NewReader(strings.NewReader(catalogueCSV)).ReadAll()
	if err != nil {
		return nil, fmt.Errorf("catalogue.csv: %w", err)
	}
	var exhibits []Exhibit
	for _, r := range records[1:] {
		exhibits = append(exhibits, Exhibit{Paper: r[0], Kind: r[1], ID: r[2], TakesData: r[3] == "yes", Subject: r[4]})
	}
	return exhibits, nil
}
