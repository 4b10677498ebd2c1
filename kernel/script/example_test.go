package script_test

import (
	"context"
	"fmt"
	"log"

	"github.com/navarch-go/navarch/kernel/script"
)

func Example() {
	session, err := script.New(script.Options{})
	if err != nil {
		log.Fatal(err)
	}
	defer session.Close()
	for _, cell := range []string{
		"func area(length float64) float64 { return length * breadth }\nbreadth := 25.0",
		"area(180)",
		"area(lenght)",
	} {
		if err := session.Run(context.Background(), cell); err != nil {
			fmt.Println(err)
		}
	}
	// Output:
	// 4500
	// line 1:6: undefined: lenght
	//     area(lenght)
	//          ^
}
