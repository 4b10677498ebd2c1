package route_test

import (
	"fmt"
	"log"

	"github.com/navarch-go/navarch/route"
)

func Example() {
	text, _ := route.Shipped("madeira")
	scenarios, err := route.Parse(text, route.Tables{})
	if err != nil {
		log.Fatal(err)
	}
	result, err := scenarios[0].Evaluate()
	if err != nil {
		log.Fatal(err)
	}
	s := result.Ship
	fmt.Printf("Loa %.2f m, priced at %.2f M$; the formulas give %.2f M$\n", s.LoaM, s.PriceMUSD, s.Price.Total/1e6)
	// Output: Loa 163.20 m, priced at 96.76 M$; the formulas give 26.54 M$
}

func ExampleCase_Set() {
	_, err := route.New().Set("lane_n", "1500")
	fmt.Println(err)
	// Output: unknown key "lane_n"; did you mean "lane_m"?
}

func ExampleLoan_Schedule() {
	schedule, _ := route.Loan{AmountUSD: 900, Years: 3, InterestPct: 10}.Schedule()
	for _, instalment := range schedule {
		fmt.Println(instalment.TotalUSD())
	}
	// Output:
	// 390
	// 360
	// 330
}

func ExampleIRR() {
	fmt.Printf("%.2f\n", route.IRR([]float64{-100, 0, 144}))
	// Output: [0.20]
}
