//go:build ignore

// How many lorries can go up a deck before the ferry's centre of gravity passes its limit?
//
//	navarch run scripts/lorries-up.go -lorries 4 -weight 40
//	navarch run scripts/lorries-up.go -files examples/data/ferry -from main/midships -to upper/aft
package main

import (
	"flag"
	"fmt"
	"log"
	"strings"

	"github.com/navarch-go/navarch"
)

func main() {
	files := flag.String("files", "", "reads `NAME`-decks.csv, -cargo.csv, -weights.csv and -limits.csv (default: the example ferry)")
	from := flag.String("from", "lower/hold", "the deck/part that the lorries leave")
	to := flag.String("to", "upper/aft", "the deck/part that they go to")
	lorries := flag.Int("lorries", 6, "the most lorries to move")
	weight := flag.Float64("weight", 35, "one laden lorry, tonnes")
	flag.Parse()

	ferry := navarch.ExampleFerry()
	if *files != "" {
		ferry.Decks, ferry.Cargo = navarch.Read(*files+"-decks.csv"), navarch.Read(*files+"-cargo.csv")
		ferry.Weights, ferry.Limits = navarch.Read(*files+"-weights.csv"), navarch.Read(*files+"-limits.csv")
	}
	leaves := func(r navarch.Row) bool {
		category := r.String("category")
		return r.String("deck")+"/"+r.String("part") == *from && (category == "laden freight" || category == "1")
	}
	there := 0.0
	for _, tonnes := range ferry.Cargo.Where(leaves).Floats("weight_t") {
		there += tonnes
	}
	if *lorries < 1 || *weight <= 0 || float64(*lorries)**weight > there {
		log.Fatalf("cannot move %d lorries of %g t: %s has %g t of laden freight", *lorries, *weight, *from, there)
	}
	deck, part, _ := strings.Cut(*to, "/")

	conditions := navarch.Of()
	for count := 0; count <= *lorries; count++ {
		moved := float64(count) * *weight
		cargo := ferry.Cargo.With("weight_t", func(r navarch.Row) float64 {
			if leaves(r) {
				return r.Float("weight_t") * (1 - moved/there)
			}
			return r.Float("weight_t")
		}).Append(navarch.Of("deck", deck, "part", part, "category", "laden freight", "weight_t", moved))
		condition := navarch.LoadingCondition(ferry.Decks, cargo, ferry.Weights, ferry.Limits)
		conditions = conditions.Append(condition.With("lorries_moved", count))
	}

	exact := conditions.Is("option", 1)
	navarch.Show(exact.Select("lorries_moved", "kg_fluid_m", "kg_limit_m", "kg_margin_m"))
	within := exact.Where(func(r navarch.Row) bool { return r.Float("kg_margin_m") >= 0 })
	if within.Len() == 0 {
		fmt.Println("By Option 1, KG is above its limit in every case.")
	} else {
		fmt.Printf("Most lorries moved with KG within its limit, by Option 1: %.0f. Deck space is not checked.\n", within.Tail(1).Float("lorries_moved"))
	}
	navarch.Show(navarch.Lines(conditions.Drop("warnings").Label("lorries_moved", "Lorries moved", ""), "lorries_moved", "kg_margin_m").By("option").HLine(0, "limit"))
}
